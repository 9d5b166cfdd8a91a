package org.rolandic.recording;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;

/** Reads GDF 1 and 2 (Schlögl, arXiv cs/0608052). */
final class GdfReader {
    private static final int BLOCK = 256;
    private static final int MOST_EVENTS = 1 << 24;
    private static final Map<Integer, String> UNITS = Map.of(4256, "V", 4274, "mV", 4275, "uV", 4276, "nV");

    private GdfReader() {}

    static Recording read(FileInput in, Mapping mapping) throws IOException {
        ByteBuffer header = in.header(BLOCK);
        String versionText = FileInput.text(header, 4, 4);
        InputException.require(versionText.matches("[12]\\.\\d+"), "GDF version '" + versionText + "' is unknown");
        double version = Double.parseDouble(versionText);
        boolean first = version < 1.9;
        long headerBytes = first ? header.getLong(184) : (header.getShort(184) & 0xFFFFL) * BLOCK;
        int count = first ? header.getInt(252) : header.getShort(252) & 0xFFFF;
        InputException.require(
                count > 0 && headerBytes >= BLOCK * (count + 1L) && headerBytes <= 0xFFFFL * BLOCK,
                "its header claims " + count + " signals in " + headerBytes + " bytes");
        List<Signal> signals = signals(in.header((int) headerBytes - BLOCK), count, first);
        double recordSeconds = version >= 2.21
                ? header.getDouble(244)
                : ValueType.UINT32.read(header, 244) / ValueType.UINT32.read(header, 248);
        RecordAssembler assembler = new RecordAssembler(in, signals, recordSeconds);
        long declared = header.getLong(236);
        for (ByteBuffer record;
                assembler.records() != declared && (record = assembler.next(Signal.recordBytes(signals))) != null; ) {
            assembler.add(record);
        }
        return assembler.finish(declared, events(in, version, assembler.rate()), mapping);
    }

    private static List<Signal> signals(ByteBuffer fields, int count, boolean first) {
        List<Signal> signals = new ArrayList<>();
        ValueType digitalType = first ? ValueType.INT64 : ValueType.FLOAT64;
        for (int i = 0; i < count; i++) {
            String unit = first
                    ? FileInput.text(fields, 96 * count + 8 * i, 8)
                    : UNITS.getOrDefault(
                            fields.getShort(102 * count + 2 * i) & 0xFFFF,
                            FileInput.text(fields, 96 * count + 6 * i, 6));
            double[] physical = {fields.getDouble(104 * count + 8 * i), fields.getDouble(112 * count + 8 * i)};
            double[] digital = {
                digitalType.read(fields, 120 * count + 8 * i), digitalType.read(fields, 128 * count + 8 * i)
            };
            signals.add(Signal.after(
                    signals,
                    new Channel(FileInput.text(fields, 16 * i, 16), unit, ""),
                    valueType(fields.getInt(220 * count + 4 * i)),
                    fields.getInt(216 * count + 4 * i),
                    physical,
                    digital));
        }
        return signals;
    }

    private static ValueType valueType(int code) {
        return switch (code) {
            case 1 -> ValueType.INT8;
            case 2 -> ValueType.UINT8;
            case 3 -> ValueType.INT16;
            case 4 -> ValueType.UINT16;
            case 5 -> ValueType.INT32;
            case 6 -> ValueType.UINT32;
            case 7 -> ValueType.INT64;
            case 16 -> ValueType.FLOAT32;
            case 17 -> ValueType.FLOAT64;
            case 279 -> ValueType.INT24;
            default -> throw new InputException("GDF sample type " + code + " is not supported");
        };
    }

    private static List<Marker> events(FileInput in, double version, double signalRate) throws IOException {
        ByteBuffer head = in.upTo(8);
        if (head.remaining() < 8) {
            return List.of();
        }
        int threeBytes = head.getInt(0) >>> 8;
        long count = version < 1.94 ? Integer.toUnsignedLong(head.getInt(4)) : threeBytes;
        double declaredRate = version < 1.94 ? threeBytes : head.getFloat(4);
        double rate = declaredRate > 0 ? declaredRate : signalRate;
        ByteBuffer table = in.upTo(6 * (int) Math.min(count, MOST_EVENTS));
        // The table holds all positions first, then all types.
        long whole = Math.max(0, Math.min(count, (table.remaining() - 4 * count) / 2));
        if (whole < count) {
            in.warn("the event table is cut off after " + whole + " of " + count + " events");
        }
        List<Marker> markers = new ArrayList<>();
        for (int i = 0; i < whole; i++) {
            int code = table.getShort(4 * (int) count + 2 * i) & 0xFFFF;
            markers.add(new Marker((ValueType.UINT32.read(table, 4 * i) - 1) / rate, Integer.toString(code)));
        }
        return markers;
    }
}
