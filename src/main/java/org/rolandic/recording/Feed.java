package org.rolandic.recording;

import org.rolandic.stream.Chunk;
import org.rolandic.stream.Cue;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Marker;

/** Takes recorded runs as an engine takes a stream. Markers and cues come up to a second before their samples. */
public interface Feed {
    /** A run begins. */
    void connect(Layout layout);

    /** A trial of a recorded session. */
    void cue(Cue cue);

    void mark(Marker marker);

    /** The chunk is reused after the call. */
    void push(Chunk chunk);

    /** The run has ended. Cues that lie after its last sample have been given. */
    void finish();
}
