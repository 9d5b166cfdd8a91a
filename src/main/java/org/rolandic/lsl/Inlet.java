package org.rolandic.lsl;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Marker;
import org.rolandic.stream.MarkerRepeats;
import org.rolandic.stream.SampleFormat;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** An open stream. One thread pulls and another may measure the clock; close it only when both are done. */
final class Inlet implements AutoCloseable {
    private static final double TIMEOUT_SECONDS = 3;
    private static final int BUFFER_SECONDS = 360;

    private final long handle;
    private final StreamHeader header;
    private final Memory values;
    private final Memory error = new Memory(Integer.BYTES);
    private final double[] sample;
    private final MarkerRepeats repeats;
    private volatile double clockOffset;
    private volatile boolean lost;

    Inlet(long info) {
        // liblsl's own recovery needs a source id and hides a change of channels, so StreamWatch reconnects instead.
        handle = LibLsl.lsl_create_inlet(info, BUFFER_SECONDS, 0, 0);
        InputException.require(handle != 0, "liblsl could not create an inlet");
        try {
            int[] code = new int[1];
            long full = LibLsl.lsl_get_fullinfo(handle, TIMEOUT_SECONDS, code);
            InputException.require(full != 0 && code[0] == LibLsl.NO_ERROR, "it does not send its description");
            try {
                header = Lsl.headerOf(full);
            } finally {
                LibLsl.lsl_destroy_streaminfo(full);
            }
            LibLsl.lsl_open_stream(handle, TIMEOUT_SECONDS, code);
            InputException.require(code[0] == LibLsl.NO_ERROR, "it does not accept a connection");
            InputException.require(measureClock(TIMEOUT_SECONDS), "its computer does not answer clock queries");
        } catch (InputException e) {
            LibLsl.lsl_destroy_inlet(handle);
            throw e;
        }
        sample = new double[header.channels().size()];
        values = new Memory((long) sample.length * Double.BYTES);
        repeats = new MarkerRepeats(header.rate());
    }

    StreamHeader header() {
        return header;
    }

    boolean lost() {
        return lost;
    }

    boolean measureClock(double timeout) {
        int[] code = new int[1];
        double offset = LibLsl.lsl_time_correction(handle, timeout, code);
        if (code[0] == LibLsl.NO_ERROR) {
            clockOffset = offset;
        }
        return code[0] == LibLsl.NO_ERROR;
    }

    /** Waits for one sample, then takes whatever else is there, with the stamps on this computer's clock. */
    void pull(double timeout, Chunk chunk) {
        chunk.clear();
        for (double stamp; !chunk.full() && (stamp = pullNumbers(chunk.size() == 0 ? timeout : 0)) != 0; ) {
            chunk.add(stamp + clockOffset, sample);
        }
    }

    /** The next marker that is there, from the first channel. */
    @Nullable
    Marker pullMarker() {
        while (true) {
            boolean text = header.format() == SampleFormat.STRING;
            double stamp = text ? pullStrings() : pullNumbers(0);
            String label = text ? takeFirstString(stamp != 0) : stamp == 0 ? "" : Text.number(sample[0]);
            if (stamp == 0) {
                return null;
            }
            if (repeats.isEvent(stamp, label)) {
                return new Marker(stamp + clockOffset, label);
            }
        }
    }

    private double pullNumbers(double timeout) {
        double stamp = LibLsl.lsl_pull_sample_d(
                handle, Pointer.nativeValue(values), sample.length, timeout, Pointer.nativeValue(error));
        values.read(0, sample, 0, sample.length);
        return checked(stamp);
    }

    private double pullStrings() {
        values.clear();
        return checked(LibLsl.lsl_pull_sample_str(
                handle, Pointer.nativeValue(values), sample.length, 0, Pointer.nativeValue(error)));
    }

    /** liblsl allocates a string for every channel, even when no sample came. */
    private String takeFirstString(boolean wanted) {
        for (int c = wanted ? 1 : 0; c < sample.length; c++) {
            LibLsl.lsl_destroy_string(values.getLong((long) c * Long.BYTES));
        }
        return wanted ? Lsl.takeString(values.getLong(0)) : "";
    }

    private double checked(double stamp) {
        if (error.getInt(0) != LibLsl.NO_ERROR) {
            lost = true;
            return 0;
        }
        return stamp;
    }

    @Override
    public void close() {
        LibLsl.lsl_destroy_inlet(handle);
    }
}
