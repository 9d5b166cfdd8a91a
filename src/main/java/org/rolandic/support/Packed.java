package org.rolandic.support;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** A long array of numbers, stored exactly as base64 of little-endian doubles. Nobody changes the array. */
public record Packed(double[] values) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Packed fromBytes(byte[] bytes) {
        double[] values = new double[bytes.length / Double.BYTES];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(values);
        return new Packed(values);
    }

    @JsonValue
    public byte[] toBytes() {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        return bytes.array();
    }

    public static List<Packed> all(List<double[]> rows) {
        return rows.stream().map(Packed::new).toList();
    }
}
