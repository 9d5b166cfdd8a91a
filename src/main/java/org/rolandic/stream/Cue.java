package org.rolandic.stream;

/** A labelled trial as a session ran it: its start, its length in seconds, and its class. */
public record Cue(double time, double seconds, String label) {}
