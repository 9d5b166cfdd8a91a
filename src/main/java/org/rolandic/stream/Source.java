package org.rolandic.stream;

import java.util.List;

/** Where live EEG comes from. One thread polls it. */
public interface Source extends AutoCloseable {
    /** What a source delivers, on the polling thread. */
    interface Sink {
        /** A stream begins, or begins again. Its samples count from zero. */
        void connected(StreamHeader header);

        /** The chunk is reused after the call. */
        void samples(Chunk chunk);

        void marker(Marker marker);

        /** What markers mean at present, by which a source chooses among marker streams. */
        default Cueing cueing() {
            return Cueing.ofClasses(Mapping.NONE, List.of());
        }
    }

    /** Waits for samples, at most this long, and delivers all that has come. */
    void poll(double seconds, Sink sink);

    /** The time now, on the clock of the time stamps. */
    double now();

    /** Why no EEG stream is connected and what to do, or nothing when one is. Any thread may ask. */
    String advice();

    @Override
    void close();
}
