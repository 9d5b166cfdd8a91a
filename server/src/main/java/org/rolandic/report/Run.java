package org.rolandic.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.rolandic.paradigm.Feedback;
import org.rolandic.study.StudyFile;

/** A paradigm's run, or what a file holds outside any, under one model. */
final class Run {
    /** Runs of one condition may be pooled. */
    record Condition(String task, Feedback feedback, boolean simulated) {
        @Override
        public String toString() {
            return task
                    + (feedback == Feedback.SHAM ? ", sham feedback" : feedback == Feedback.OFF ? ", no feedback" : "")
                    + (simulated ? ", simulated" : "");
        }
    }

    private static final int MOST_REMARKS = 200;

    final StudyFile file;
    final Person person;

    /** Empty outside a paradigm. */
    final String name;

    final Decoding decoding;
    final Condition condition;
    final Signal signal = new Signal();
    final List<Trial> trials = new ArrayList<>();
    final Set<String> remarks = new LinkedHashSet<>();
    String text = "";
    int decisions;

    /** Its place among the person's runs, from 1, once all are known. */
    int number;

    /** Whether its paradigm went on under another model. */
    boolean handedOver;

    Run(StudyFile file, Person person, String name, Decoding decoding, Feedback feedback) {
        this.file = file;
        this.person = person;
        this.name = name;
        this.decoding = decoding;
        condition = new Condition(decoding.task(), feedback, file.simulated());
    }

    Brain brain(Cap cap) {
        return person.brain(cap, file.simulated());
    }

    void remark(String remark) {
        remarks.add(remarks.size() < MOST_REMARKS ? remark : "and more");
    }

    /** The wait before a paradigm, for one, is not worth a row. */
    boolean eventful() {
        return (!handedOver && (!name.isEmpty() || decisions > 0)) || !trials.isEmpty() || !remarks.isEmpty();
    }

    int uncuedDecisions() {
        return decisions
                - trials.stream().mapToInt(trial -> trial.decisions().size()).sum();
    }

    /** Its number and name, with the file's name without its endings, and without the date that the day already gives. */
    String title() {
        String stem = file.name().replaceFirst("(?i)\\.[a-z0-9]+(\\.gz)?$", "");
        String brief = file.session()
                ? stem.replaceFirst("^\\d{4}-\\d\\d-\\d\\d_(\\d\\d)-(\\d\\d)-(\\d\\d)-\\d{3}.*", "$1:$2:$3")
                : stem;
        return number + ". " + (name.isEmpty() ? brief : brief + " " + name);
    }
}
