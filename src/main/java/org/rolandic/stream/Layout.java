package org.rolandic.stream;

import java.util.List;
import org.rolandic.support.InputException;
import org.rolandic.support.Stable;

/** The name, the nominal rate in Hz and the channels of an EEG stream. */
@Stable
public record Layout(String name, double rate, List<Channel> channels) {
    public Layout {
        InputException.require(
                rate > 0 && rate <= 1e6, "'" + name + "' has a rate of " + rate + " Hz, but EEG needs a regular rate");
        InputException.require(!channels.isEmpty(), "'" + name + "' has no channels");
        channels = List.copyOf(channels);
    }

    /** A stream of EEG channels in microvolts. */
    public static Layout of(String name, double rate, List<String> labels) {
        return new Layout(name, rate, labels.stream().map(Channel::eeg).toList());
    }

    public List<String> labels() {
        return channels.stream().map(Channel::label).toList();
    }
}
