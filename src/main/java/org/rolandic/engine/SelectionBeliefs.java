package org.rolandic.engine;

import java.util.Map;

/**
 * What an open selection's flashes say so far.
 *
 * @param time that of its {@code selection.start}
 * @param p each symbol's probability, prior included, if the person attends to one of them
 * @param attending the probability that they do
 */
public record SelectionBeliefs(double time, int flashes, Map<String, Double> p, double attending) {}
