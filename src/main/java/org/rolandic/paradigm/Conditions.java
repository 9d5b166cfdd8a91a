package org.rolandic.paradigm;

/**
 * What a run needs in order to go on.
 *
 * @param signal whether EEG that the model can read is coming
 * @param visible whether a page that displays runs can be seen
 */
public record Conditions(boolean signal, boolean visible) {}
