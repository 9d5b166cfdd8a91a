package org.rolandic.recording;

import java.nio.ByteBuffer;

/** A binary number format. */
enum ValueType {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT24(3),
    INT32(4),
    UINT32(4),
    INT64(8),
    FLOAT32(4),
    FLOAT64(8);

    final int bytes;

    ValueType(int bytes) {
        this.bytes = bytes;
    }

    double read(ByteBuffer from, int at) {
        return switch (this) {
            case INT8 -> from.get(at);
            case UINT8 -> from.get(at) & 0xFF;
            case INT16 -> from.getShort(at);
            case UINT16 -> from.getShort(at) & 0xFFFF;
            case INT24 -> (from.getShort(at) & 0xFFFF) | from.get(at + 2) << 16;
            case INT32 -> from.getInt(at);
            case UINT32 -> (double) Integer.toUnsignedLong(from.getInt(at));
            case INT64 -> (double) from.getLong(at);
            case FLOAT32 -> from.getFloat(at);
            case FLOAT64 -> from.getDouble(at);
        };
    }
}
