package org.rolandic.session;

import org.rolandic.decoding.Model;
import org.rolandic.engine.Window;
import org.rolandic.protocol.Message;
import org.rolandic.stream.Chunk;

/** Where a session's results go besides its file. The engine's thread calls it, and any thread may {@link #send}. */
public interface Audience {
    /** A message that no client may miss. */
    void send(Message message);

    /** This model runs from now on. */
    void prepare(Model model);

    void chunkArrived();

    /** A window's features are done, and its decoding begins. */
    void featuresReady();

    /** A window that ends at this sample of the amplifier's stream. Gives its probabilities as a row, which is reused. */
    Chunk window(Window window, long sample);

    void cursor(Message.Cursor cursor);

    void chunkRecorded(int samples, long nanos);

    void lost(long samples);

    /** A line about a labelled trial or a selection, for the terminal. */
    void trialLine(String line);
}
