package org.rolandic.methods;

import java.util.List;
import java.util.stream.Stream;
import org.rolandic.decoding.Trial;
import org.rolandic.learning.Data;

/**
 * The trials from which a prior is trained again.
 *
 * @param earlier those of each task in the prior
 * @param current those learned since
 */
record Sessions(List<List<KeptTrial>> earlier, List<KeptTrial> current) {
    static Sessions of(List<Data> tasks) {
        return new Sessions(tasks.stream().map(KeptTrial::all).toList(), List.of());
    }

    Sessions with(Trial trial) {
        return new Sessions(
                earlier,
                Stream.concat(current.stream(), Stream.of(KeptTrial.of(trial))).toList());
    }

    /** The earlier tasks, and then these. */
    List<Data> followedBy(List<Data> added, int classes) {
        return Stream.concat(earlier.stream().map(task -> KeptTrial.data(task, classes)), added.stream())
                .toList();
    }
}
