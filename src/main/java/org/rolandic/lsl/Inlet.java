package org.rolandic.lsl;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.MarkerColumns;
import org.rolandic.stream.SampleFormat;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.InputException;
import org.rolandic.support.Threads;

/** An open stream. One thread pulls and another may measure the clock; close it only when both are done. */
final class Inlet implements AutoCloseable {
    private static final double TIMEOUT_SECONDS = 3;
    private static final long CLOSING_MILLISECONDS = 500;
    private static final int BUFFER_SECONDS = 360;

    /** A sample of a marker stream, stamped on this computer's clock. */
    record Row(double time, List<String> values) {}

    private final long handle;
    private final StreamHeader header;
    private final Memory values;
    private final Memory error = new Memory(Integer.BYTES);
    private final double[] sample;
    private final double created;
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
                created = LibLsl.lsl_get_created_at(full);
            } finally {
                LibLsl.lsl_destroy_streaminfo(full);
            }
            LibLsl.lsl_open_stream(handle, TIMEOUT_SECONDS, code);
            InputException.require(code[0] == LibLsl.NO_ERROR, "it does not accept a connection");
            InputException.require(measureClock(TIMEOUT_SECONDS), "its computer does not answer clock queries");
        } catch (InputException e) {
            destroy(handle);
            throw e;
        }
        sample = new double[header.channels().size()];
        values = new Memory((long) sample.length * Double.BYTES);
    }

    StreamHeader header() {
        return header;
    }

    boolean reads(StreamHeader stream) {
        return stream.uid().equals(header.uid());
    }

    /** When the outlet was made, on this computer's clock. */
    double created() {
        return created + clockOffset;
    }

    boolean hasSamples() {
        return LibLsl.lsl_samples_available(handle) > 0;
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

    /** The next sample of a marker stream that is there. */
    @Nullable
    Row pullRow() {
        if (header.format() != SampleFormat.STRING) {
            double stamp = pullNumbers(0);
            return stamp == 0 ? null : new Row(stamp + clockOffset, MarkerColumns.texts(sample));
        }
        double stamp = pullStrings();
        List<String> texts = stamp == 0 ? null : new ArrayList<>();
        // liblsl allocates a string for every channel, even when no sample came.
        for (int c = 0; c < sample.length; c++) {
            long address = values.getLong((long) c * Long.BYTES);
            if (texts == null) {
                LibLsl.lsl_destroy_string(address);
            } else {
                texts.add(Lsl.takeString(address));
            }
        }
        return texts == null ? null : new Row(stamp + clockOffset, texts);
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

    private double checked(double stamp) {
        if (error.getInt(0) != LibLsl.NO_ERROR) {
            lost = true;
            return 0;
        }
        return stamp;
    }

    @Override
    public void close() {
        destroy(handle);
    }

    /** liblsl may never return from this if the sender vanished while it connected, so nobody waits for long. */
    private static void destroy(long handle) {
        Thread closing = Threads.start("close-inlet", () -> LibLsl.lsl_destroy_inlet(handle));
        try {
            closing.join(CLOSING_MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
