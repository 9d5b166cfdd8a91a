package org.rolandic.stream;

import java.util.Arrays;
import java.util.Locale;
import org.rolandic.support.InputException;

/** The value formats of LSL and XDF, with liblsl's code and the bytes of a value. */
public enum SampleFormat {
    FLOAT32(1, 4),
    DOUBLE64(2, 8),
    STRING(3, 0),
    INT32(4, 4),
    INT16(5, 2),
    INT8(6, 1),
    INT64(7, 8);

    private final int code;
    private final int bytes;

    SampleFormat(int code, int bytes) {
        this.code = code;
        this.bytes = bytes;
    }

    static SampleFormat named(String label) {
        return Arrays.stream(values())
                .filter(format -> format.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new InputException("a stream header has the unknown format '" + label + "'"));
    }

    public int code() {
        return code;
    }

    public int bytes() {
        return bytes;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
