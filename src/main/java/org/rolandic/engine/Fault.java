package org.rolandic.engine;

import java.util.Locale;

/** What can be wrong with a channel. */
enum Fault {
    /** NaN, infinite, or beyond any amplifier's range. */
    INVALID,
    /** Constant, railed, or far weaker than it was. */
    FLAT,
    /** Far more slow activity than usual: a blink or a movement. */
    BLINK,
    /** Far more fast activity than usual. */
    MUSCLE,
    /** Far more fast activity than the other channels: a loose electrode. */
    NOISY;

    final String label = name().toLowerCase(Locale.ROOT);
}
