package org.rolandic.report;

import org.jspecify.annotations.Nullable;
import org.rolandic.erp.SpellerEvent;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;

/** One unbroken stream of a file: it fills the tape, and has it read for the ongoing EEG and for each flash. */
final class Connection {
    final Tape tape;
    private final Welch welch;
    private double lostSeconds;
    private @Nullable String target;

    Connection(Tape tape) {
        this.tape = tape;
        welch = new Welch(tape.cap.rate(), Alpha.SEGMENT_SECONDS, Alpha.HIGHEST_HERTZ);
    }

    void add(double time, double[] values, Signal signal) {
        tape.add(time, values);
        signal.pass(1 / tape.cap.rate(), tape.lostSeconds() - lostSeconds);
        lostSeconds = tape.lostSeconds();
        if (tape.count() % welch.length == 0) {
            signal.inspect(tape, welch);
        }
    }

    void mark(Marker marker, Run run) {
        SpellerEvent event;
        try {
            event = SpellerEvent.parse(marker.label()).orElse(null);
        } catch (InputException malformed) {
            run.remark("a speller's marker is malformed: " + malformed.getMessage());
            target = null;
            return;
        }
        if (event instanceof SpellerEvent.Start start) {
            target = start.target();
        } else if (event instanceof SpellerEvent.End) {
            target = null;
        } else if (event instanceof SpellerEvent.Flash flash && target != null) {
            boolean lit = flash.symbols().contains(target);
            Responses responses = run.brain(tape.cap).responses;
            tape.around(marker.time(), Responses.AFTER_SECONDS + 0.1, stretch -> responses.add(lit, stretch));
        }
    }
}
