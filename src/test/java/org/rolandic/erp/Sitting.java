package org.rolandic.erp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Engine;
import org.rolandic.engine.Selection;
import org.rolandic.engine.SelectionBeliefs;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Mapping;

/** An engine that is given no targets, and all that it said. */
public final class Sitting implements Engine.Listener {
    public final Engine engine;
    public final List<Selection> answers = new ArrayList<>();
    public final List<SelectionBeliefs> beliefs = new ArrayList<>();
    public final List<String> notices = new ArrayList<>();
    public final List<String> voided = new ArrayList<>();
    private int sample;
    private int marker;

    public Sitting(Model model) {
        engine = new Engine(model, Mapping.NONE, this);
        engine.setAdapting(false);
    }

    public Sitting() {
        this(Model.builtIn("p300"));
    }

    public Sitting play(Take take) {
        return connect(take).until(take, take.seconds(), 0, 8);
    }

    public Sitting connect(Take take) {
        engine.connect(take.layout());
        sample = 0;
        marker = 0;
        return this;
    }

    /** Plays on to a time, in chunks of a size, with the markers this many seconds after their samples. */
    public Sitting until(Take take, double time, double markersLate, int chunkSize) {
        Chunk chunk = new Chunk(take.labels().size(), chunkSize);
        int end = (int) Math.min(take.eeg().length, Math.round(time * take.rate()));
        while (sample < end) {
            for (chunk.clear(); !chunk.full() && sample < end; sample++) {
                chunk.add(sample / take.rate(), take.eeg()[sample]);
            }
            engine.push(chunk);
            while (marker < take.markers().size()
                    && (sample == take.eeg().length
                            || take.markers().get(marker).time() + markersLate <= sample / take.rate())) {
                engine.mark(take.markers().get(marker++));
            }
        }
        return this;
    }

    /** The sure answers, with a question mark for each guess. */
    public String typed() {
        return answers.stream()
                .map(answer -> answer.sure() ? answer.symbol() : "?")
                .collect(Collectors.joining());
    }

    @Override
    public void selection(Selection selection) {
        answers.add(selection);
    }

    @Override
    public void beliefs(SelectionBeliefs newest) {
        beliefs.add(newest);
    }

    @Override
    public void selectionVoided(double time, String why) {
        voided.add(why);
    }

    @Override
    public void notice(String message) {
        notices.add(message);
    }
}
