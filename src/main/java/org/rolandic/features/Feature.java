package org.rolandic.features;

/** One kind of feature on the channels of a block that are present. */
interface Feature {
    /** Takes in the newest filtered row. */
    default void slide() {}

    /** Writes the newest window's values, and changes nothing that a later window depends on. */
    void compute(double[] values);

    /** Makes the newest window the centre. */
    default void restart() {}

    /** Moves the centre by a share of the way to the mean of recent values. */
    default void move(double[] mean, double share) {}

    /** Takes over the centre of the same kind, whose channel {@code kept[c]} is channel c here. */
    default void inherit(Feature earlier, int[] kept) {}
}
