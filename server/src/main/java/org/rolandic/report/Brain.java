package org.rolandic.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rolandic.engine.TrialResult;

/** All that one person's trials on one cap show of the EEG itself. */
final class Brain {
    final Cap cap;
    final boolean simulated;
    final Responses responses;
    final Map<List<String>, Rhythms> rhythms = new LinkedHashMap<>();
    final Map<Decoding, Confounds> confounds = new LinkedHashMap<>();
    private final Artefacts artefacts;

    Brain(Cap cap, boolean simulated) {
        this.cap = cap;
        this.simulated = simulated;
        responses = new Responses(cap);
        artefacts = new Artefacts(cap);
    }

    /** Takes a labelled trial once the tape holds it. Of one that was not sound, it notes only that it was tried. */
    void await(Tape tape, Decoding decoding, Trial trial) {
        Confounds check = confounds.computeIfAbsent(decoding, key -> new Confounds(artefacts, key));
        TrialResult result = trial.result();
        List<String> classes = decoding.classes();
        int label = classes.indexOf(result.label());
        if (label < 0 || !trial.sound()) {
            return;
        }
        double[] p = classes.stream()
                .mapToDouble(name -> result.p().getOrDefault(name, 0.0))
                .toArray();
        tape.around(result.time(), result.seconds(), stretch -> {
            rhythms.computeIfAbsent(classes, key -> new Rhythms(cap, key)).add(label, stretch, result.seconds());
            artefacts.of(stretch, result.seconds()).ifPresent(measures -> check.add(label, p, measures));
        });
    }
}
