package org.rolandic.recording;

import java.nio.ByteBuffer;
import java.util.List;
import org.rolandic.stream.Channel;
import org.rolandic.support.InputException;

/** A signal of an EDF, BDF or GDF file: where it lies in a record, and how its numbers become physical values. */
record Signal(Channel channel, ValueType type, int start, int count, double gain, double offset) {
    static final int MOST_RECORD_BYTES = 1 << 27;

    /** The signal that follows others in a record. The ranges are {minimum, maximum}. */
    static Signal after(
            List<Signal> earlier, Channel channel, ValueType type, long count, double[] physical, double[] digital) {
        int start = recordBytes(earlier);
        InputException.require(
                count >= 0 && count <= MOST_RECORD_BYTES && start + count * type.bytes <= MOST_RECORD_BYTES,
                "its header claims " + count + " samples a record for '" + channel.label() + "'");
        double gain = (physical[1] - physical[0]) / (digital[1] - digital[0]);
        // Trigger codes are bits, whatever range the header gives them.
        return !Double.isFinite(gain) || gain == 0 || (type == ValueType.INT24 && channel.carriesTriggers())
                ? new Signal(channel, type, start, (int) count, 1, 0)
                : new Signal(channel, type, start, (int) count, gain, physical[0] - gain * digital[0]);
    }

    static int recordBytes(List<Signal> signals) {
        return signals.isEmpty() ? 0 : signals.get(signals.size() - 1).end();
    }

    int end() {
        return start + count * type.bytes;
    }

    double value(ByteBuffer record, int index) {
        return gain * type.read(record, start + index * type.bytes) + offset;
    }
}
