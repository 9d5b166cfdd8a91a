package org.rolandic.paradigm;

/** A place on the person's screen, from -1 to 1: x to the right, y downward. */
public record Point(double x, double y) {}
