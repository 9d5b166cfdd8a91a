package org.rolandic.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rolandic.Rig;
import org.rolandic.decoding.Model;
import org.rolandic.simulation.SimulatedSubject;
import org.rolandic.stream.Cueing;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.stream.MarkerTally;
import org.rolandic.stream.MarkerTally.Seen;

class CuesTest {
    private static final Model MODEL = Model.builtIn("left-right");
    private static final Map<String, String> EVENTS = Map.of("1", "left", "3", "right");

    private static void mark(Engine engine, String... labels) {
        List.of(labels).forEach(label -> engine.mark(new Marker(0, label)));
    }

    @Test
    void markersAreCountedWithWhatTheyMeanAndWarnedOfUntilOneCues() {
        Engine engine = new Rig(MODEL, Mapping.NONE, null).engine;
        assertThat(engine.markerWarning()).isEmpty();
        mark(engine, "2.0", "2", "fists");
        assertThat(engine.markerWarning()).contains("none cues", "2, fists", "left, right", "--events");
        mark(engine, "LEFT");
        assertThat(engine.markerWarning()).isEmpty();
        assertThat(engine.markersSeen())
                .containsExactly(new Seen("2", 2, null), new Seen("fists", 1, null), new Seen("LEFT", 1, "left"));
        engine.use(Model.builtIn("fists-feet"));
        assertThat(engine.markersSeen()).contains(new Seen("fists", 1, "fists"), new Seen("LEFT", 1, null));
        engine.use(Model.builtIn("p300"));
        assertThat(engine.markerWarning()).isEmpty();
        mark(engine, "left");
        assertThat(engine.markerWarning()).contains("none cues");
    }

    @Test
    void aFloodOfMarkersLeavesRoomForTheCues() {
        Engine engine = new Rig(MODEL, Mapping.NONE, null).engine;
        IntStream.range(0, 1000).forEach(i -> mark(engine, i + "x".repeat(500)));
        mark(engine, "right");
        assertThat(engine.markersSeen())
                .hasSize(102)
                .contains(new Seen("right", 1, "right"), new Seen("(others)", 900, null))
                .allMatch(seen -> seen.label().length() < 100);
    }

    @Test
    void aMistypedCodeAndAButtonsBitAreNamed() {
        Engine engine = new Rig(MODEL, Mapping.ofEvents(EVENTS), null).engine;
        IntStream.range(0, 10).forEach(i -> mark(engine, "1", "2"));
        assertThat(engine.markerWarning()).contains("No marker has cued 'right'", "cue nothing: 2");
        mark(engine, "3", "257");
        assertThat(engine.markerWarning()).contains("257", "--trigger-mask 255").doesNotContain("'right'");
    }

    @Test
    void flashesCountAsOneMarkerAndCueOnlyASpeller() {
        Cueing speller = Cueing.ofSpeller(Mapping.NONE);
        MarkerTally tally = new MarkerTally();
        IntStream.range(0, 200).forEach(i -> tally.count("{\"type\":\"flash\",\"symbols\":[\"" + i + "\"]}", speller));
        assertThat(tally.seen(speller)).containsExactly(new Seen("{\"type\":\"flash\"}", 200, "flash"));
        assertThat(tally.warning(speller)).isEmpty();
        assertThat(tally.warning(Cueing.ofClasses(Mapping.NONE, MODEL.classes())))
                .contains("none cues", "--model p300");
    }

    /** A session of version 1 took every step as a cue, and must replay so. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSlopedTriggerCuesOneTrialAtItsOnset(boolean literal) {
        Mapping mapping = new Mapping(EVENTS, List.of(), List.of(), "Fp1", null, null, null, literal);
        Rig rig = new Rig(MODEL, mapping, new SimulatedSubject(SimulatedSubject.CAP, 250, 0.6, 1));
        rig.engine.connect(rig.subject.layout());
        rig.fault = (time, sample) -> sample[Rig.channel("Fp1")] = time == 1 ? 1 : time > 1 && time < 1.1 ? 3 : 0;
        assertThat(rig.run(6).trials.stream().map(trial -> trial.label() + "@" + trial.time()))
                .containsExactlyElementsOf(literal ? List.of("left@1.0", "right@1.004") : List.of("right@1.0"));
    }
}
