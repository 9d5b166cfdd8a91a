package org.rolandic.engine;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rolandic.cleaning.Removed;
import org.rolandic.features.Wiring;

/**
 * The state of the connected stream.
 *
 * @param quality each EEG channel's recent fault, or {@code ok}
 * @param used the channels that the model reads; none if it cannot run on this stream
 * @param excluded channels that it would read, but that are left out while they are faulty
 * @param trueRate the rate at which samples come, if that is far from the declared one
 * @param removed what cleaning takes out of the signal, if the model cleans
 */
public record SignalReport(
        long newestSample,
        long lostSamples,
        Map<String, String> quality,
        List<String> used,
        List<String> excluded,
        Map<String, String> standIns,
        @Nullable Double trueRate,
        @Nullable Removed removed) {
    static SignalReport of(FrontEnd.Connection connection, Map<String, String> sites) {
        SignalPath path = connection.signal();
        Wiring wiring = connection.windows().wiring();
        return new SignalReport(
                path.newest(),
                path.clock.lostSamples(),
                path.channelQuality(),
                wiring == null ? List.copyOf(sites.values()) : wiring.used(),
                connection.windows().excluded(),
                wiring == null ? Map.of() : wiring.standIns(),
                path.clock.rateIsWrong() ? path.clock.measuredRate() : null,
                path.removed());
    }
}
