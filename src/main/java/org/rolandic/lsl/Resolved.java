package org.rolandic.lsl;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rolandic.stream.StreamHeader;
import org.rolandic.support.InputException;

/** The answers to one search for streams. */
final class Resolved implements AutoCloseable {
    private final long[] infos = new long[1024];
    private final int count;
    private final Map<StreamHeader, Long> found = new LinkedHashMap<>();

    Resolved(double seconds) {
        count = Math.max(0, LibLsl.lsl_resolve_all(infos, infos.length, seconds));
        for (int i = 0; i < count; i++) {
            try {
                found.put(Lsl.headerOf(infos[i]), infos[i]);
            } catch (InputException unusable) {
                // A stream with a senseless header must not hide the others.
            }
        }
    }

    List<StreamHeader> headers() {
        return found.keySet().stream()
                .sorted(Comparator.comparing(StreamHeader::selector))
                .toList();
    }

    Inlet open(StreamHeader header) {
        return new Inlet(requireNonNull(found.get(header)));
    }

    @Override
    public void close() {
        for (int i = 0; i < count; i++) {
            LibLsl.lsl_destroy_streaminfo(infos[i]);
        }
    }
}
