package org.rolandic.engine;

import java.util.Map;
import org.rolandic.support.Stable;

/** The moment at which the accumulated evidence for a class reached the threshold. */
@Stable
public record Decision(long sample, double time, String label, Map<String, Double> p) {}
