package org.rolandic.methods;

import java.util.List;
import java.util.stream.IntStream;
import org.rolandic.decoding.Trial;
import org.rolandic.learning.Data;
import org.rolandic.signal.Rows;
import org.rolandic.support.Packed;

/** A trial as a model stores it, with its blocks in a row. */
record KeptTrial(Packed x, int label) {
    static KeptTrial of(Trial trial) {
        return new KeptTrial(new Packed(Rows.concat(trial.features())), trial.label());
    }

    static List<KeptTrial> all(Data data) {
        return IntStream.range(0, data.size())
                .mapToObj(i -> new KeptTrial(new Packed(data.x().get(i)), data.labels()[i]))
                .toList();
    }

    static Data data(List<KeptTrial> trials, int classes) {
        return new Data(
                trials.stream().map(trial -> trial.x().values()).toList(),
                trials.stream().mapToInt(KeptTrial::label).toArray(),
                classes);
    }
}
