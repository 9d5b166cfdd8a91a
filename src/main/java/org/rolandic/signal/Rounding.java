package org.rolandic.signal;

/** Which of two equivalent ways to compute is taken. Their results differ in the last digits. */
public enum Rounding {
    FAST,

    /** For models of format version 1, so that their sessions replay bit for bit. */
    VERSION_1
}
