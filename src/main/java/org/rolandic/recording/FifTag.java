package org.rolandic.recording;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/**
 * An item of a FIF file.
 *
 * @param block the kind of the innermost block that holds it
 */
record FifTag(int block, int kind, int type, ByteBuffer data) {
    private static final int HEAD_BYTES = 16;
    private static final int BLOCK_START = 104;
    private static final int BLOCK_END = 105;
    private static final int LAST = -1;

    static void forEach(FileInput in, Consumer<FifTag> visitor) throws IOException {
        Deque<Integer> blocks = new ArrayDeque<>(List.of(0));
        long position = 0;
        for (ByteBuffer head = in.upTo(HEAD_BYTES); head.limit() == HEAD_BYTES; head = in.upTo(HEAD_BYTES)) {
            int size = head.order(ByteOrder.BIG_ENDIAN).getInt(8);
            int next = head.getInt(12);
            ByteBuffer data = in.upTo(Math.max(0, size)).order(ByteOrder.BIG_ENDIAN);
            position += HEAD_BYTES + data.limit();
            if (data.limit() != size || (next > 0 && next < position)) {
                break;
            }
            FifTag tag = new FifTag(blocks.element(), head.getInt(0), head.getInt(4), data);
            if (tag.kind == BLOCK_START) {
                blocks.push((int) tag.number());
            } else if (tag.kind == BLOCK_END && blocks.size() > 1) {
                blocks.pop();
            } else {
                visitor.accept(tag);
            }
            if (next == LAST) {
                break;
            }
            position += next > 0 ? in.upTo((int) (next - position)).limit() : 0;
        }
        if (blocks.size() > 1) {
            in.warn("the file is damaged or cut off after " + position + " bytes");
        }
    }

    boolean is(int inBlock, int ofKind) {
        return block == inBlock && kind == ofKind;
    }

    ValueType valueType() {
        return switch (type) {
            case 2, 16 -> ValueType.INT16;
            case 3 -> ValueType.INT32;
            case 4 -> ValueType.FLOAT32;
            case 5 -> ValueType.FLOAT64;
            default -> throw new InputException("FIF data type " + type + " is not supported where numbers belong");
        };
    }

    double[] numbers() {
        ValueType values = valueType();
        return IntStream.range(0, data.limit() / values.bytes)
                .mapToDouble(i -> values.read(data, i * values.bytes))
                .toArray();
    }

    double number() {
        InputException.require(data.limit() >= valueType().bytes, "its item " + kind + " lacks its number");
        return valueType().read(data, 0);
    }

    String text() {
        return Text.decodeEightBit(data.array());
    }

    List<String> names() {
        return data.limit() == 0
                ? List.of()
                : Arrays.stream(text().split(":", -1))
                        .map(name -> name.replace("{COLON}", ":"))
                        .toList();
    }
}
