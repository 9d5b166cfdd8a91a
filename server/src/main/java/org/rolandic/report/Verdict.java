package org.rolandic.report;

/** Whether a decoder's success came from the brain. */
enum Verdict {
    BRAIN(
            "brain",
            "The decoder still tells the classes apart once eyes and muscle are accounted for, so its control appears to come from the brain."),
    EYES(
            "may be the eyes",
            "Eye movements alone tell the classes apart and may explain what the decoder does, so its score cannot be credited to the brain."),
    MUSCLE(
            "may be muscle",
            "Muscle activity alone tells the classes apart and may explain what the decoder does, so its score cannot be credited to the brain."),
    OPEN(
            "open to artefacts",
            "This decoder reads channels or frequencies in which eyes or muscles are strong, so its score cannot be credited to the brain."),
    NO_CONTROL("no control", "The decoder does not tell the classes apart, so there is no control to explain."),
    WEAK(
            "too weak to tell",
            "The decoder tells the classes apart too weakly to say whether brain, eyes or muscle is the cause."),
    NO_EYES("cap cannot tell", "This cap cannot tell brain from artefact: it has no sound channels near both eyes."),
    NO_MUSCLE(
            "cap cannot tell",
            "This cap cannot tell brain from muscle: that needs outer channels on both sides, sampled at 90 Hz or more."),
    TOO_FEW("too few trials", "There are too few sound trials of each class to tell brain from artefact.");

    final String brief;
    final String sentence;

    Verdict(String brief, String sentence) {
        this.brief = brief;
        this.sentence = sentence;
    }

    boolean suspect() {
        return this == EYES || this == MUSCLE || this == OPEN;
    }
}
