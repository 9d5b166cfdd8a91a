package org.rolandic.store;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.Locale;
import java.util.Map;
import org.rolandic.engine.Selection;
import org.rolandic.paradigm.RunState;
import org.rolandic.paradigm.View;
import org.rolandic.protocol.Message;
import org.rolandic.support.Json;

/** The results that a replay compares, as clients get them and the session file keeps them. */
public final class Events {
    private static final TypeReference<Map<String, Object>> FIELDS = new TypeReference<>() {};

    private Events() {}

    public static Message.Selection of(Selection selection) {
        return new Message.Selection(
                selection.symbol(),
                selection.p(),
                selection.seconds(),
                selection.sure(),
                selection.target(),
                selection.time(),
                null);
    }

    public static Message.Run of(RunState state) {
        View view = state.view();
        return new Message.Run(
                state.state().name().toLowerCase(Locale.ROOT),
                state.reason(),
                state.paradigm(),
                state.run(),
                state.number(),
                state.runs(),
                state.task(),
                state.feedback().name().toLowerCase(Locale.ROOT),
                state.instructions(),
                view.phase(),
                view.trial(),
                view.trials(),
                state.hits(),
                view.cue(),
                state.draw(),
                view.text(),
                Json.MAPPER.convertValue(view.details(), FIELDS));
    }
}
