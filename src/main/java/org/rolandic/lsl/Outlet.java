package org.rolandic.lsl;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.StringArray;
import java.lang.ref.Reference;
import org.rolandic.stream.Channel;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Marker;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.InputException;

/** A stream that this program publishes. One thread uses it. */
public final class Outlet implements AutoCloseable {
    private static final int BUFFER_SECONDS = 360;

    private final long handle;
    private final Memory values;

    public Outlet(StreamHeader header) {
        long info = LibLsl.lsl_create_streaminfo(
                Lsl.cString(header.name()),
                Lsl.cString(header.type()),
                header.channels().size(),
                header.rate(),
                header.format().code(),
                Lsl.cString(header.sourceId()));
        InputException.require(info != 0, "liblsl refuses a stream called '" + header.name() + "'");
        long channels = LibLsl.lsl_append_child(LibLsl.lsl_get_desc(info), Lsl.cString("channels"));
        for (Channel channel : header.channels()) {
            long element = LibLsl.lsl_append_child(channels, Lsl.cString("channel"));
            LibLsl.lsl_append_child_value(element, Lsl.cString("label"), Lsl.cString(channel.label()));
            LibLsl.lsl_append_child_value(element, Lsl.cString("unit"), Lsl.cString(channel.unit()));
            LibLsl.lsl_append_child_value(element, Lsl.cString("type"), Lsl.cString(channel.type()));
        }
        handle = LibLsl.lsl_create_outlet(info, 0, BUFFER_SECONDS);
        LibLsl.lsl_destroy_streaminfo(info);
        InputException.require(handle != 0, "liblsl could not publish '" + header.name() + "': no free port");
        values = new Memory((long) header.channels().size() * Double.BYTES);
    }

    public boolean hasConsumers() {
        return LibLsl.lsl_have_consumers(handle) != 0;
    }

    public void push(Chunk chunk) {
        for (int i = 0; i < chunk.size(); i++) {
            for (int c = 0; c < chunk.channels(); c++) {
                values.setDouble((long) c * Double.BYTES, chunk.value(i, c));
            }
            LibLsl.lsl_push_sample_dtp(
                    handle, Pointer.nativeValue(values), chunk.time(i), i == chunk.size() - 1 ? 1 : 0);
        }
    }

    /** Pushes to a string stream of one channel. */
    public void push(Marker marker) {
        StringArray strings = new StringArray(new String[] {marker.label()}, "UTF-8");
        try {
            LibLsl.lsl_push_sample_strtp(handle, Pointer.nativeValue(strings), marker.time(), 1);
        } finally {
            Reference.reachabilityFence(strings);
        }
    }

    @Override
    public void close() {
        LibLsl.lsl_destroy_outlet(handle);
    }
}
