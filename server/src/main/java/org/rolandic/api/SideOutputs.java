package org.rolandic.api;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.engine.Window;
import org.rolandic.lsl.Outlet;
import org.rolandic.net.ActiveWindow;
import org.rolandic.net.OscSender;
import org.rolandic.protocol.Message;
import org.rolandic.store.Recorder;
import org.rolandic.stream.Chunk;
import org.rolandic.stream.Marker;
import org.rolandic.stream.StreamHeader;

/** The ways out besides the sockets: two LSL outlets, OSC, and the keyboard. The engine's thread uses them. */
final class SideOutputs implements AutoCloseable {
    /** An inlet that loses its outlet takes any other with the same source id, which must not be another server's. */
    private final String serverId = UUID.randomUUID().toString();

    private final @Nullable OscSender osc;
    private final @Nullable ActiveWindow keyboard;
    private final @Nullable Outlet decisions;
    private @Nullable Outlet probabilities;
    private @Nullable StreamHeader published;

    SideOutputs(boolean outlets, @Nullable String oscTarget, @Nullable ActiveWindow keyboard) {
        this.keyboard = keyboard;
        osc = oscTarget == null ? null : new OscSender(oscTarget);
        decisions = outlets ? outlet(Recorder.texts("Rolandic-Decisions", "Decisions", "decision"), "") : null;
    }

    private Outlet outlet(StreamHeader header, String variant) {
        return new Outlet(header.withSourceId(header.sourceId() + variant + ":" + serverId));
    }

    /** An outlet's channels are fixed, so other classes need a new one. */
    void prepare(Model model) {
        StreamHeader header = Recorder.probabilitiesOf(model);
        // The first comparison of two records takes Java 30 ms, which the start is spared.
        if (decisions != null && (published == null || !header.equals(published))) {
            Outlet next = outlet(header, ":" + String.join(",", model.classes()));
            if (probabilities != null) {
                probabilities.close();
            }
            probabilities = next;
            published = header;
        }
    }

    void window(Window window, Chunk row) {
        if (probabilities != null) {
            probabilities.push(row);
        }
        if (osc != null) {
            osc.send(
                    "/rolandic/probabilities",
                    IntStream.range(0, row.channels())
                            .mapToObj(window::probability)
                            .toList());
            osc.send("/rolandic/quality", List.of(window.quality()));
        }
    }

    void send(Message message) {
        if (message instanceof Message.Trial trial && osc != null) {
            osc.send(
                    "/rolandic/trial",
                    List.of(requireNonNullElse(trial.label(), ""), requireNonNullElse(trial.predicted(), "")));
        } else if (message instanceof Message.Run run && keyboard != null) {
            keyboard.follow(run.text());
            if (!Set.of("running", "paused").contains(run.state())) {
                keyboard.follow(null);
            }
        } else if (message instanceof Message.Decision decision) {
            decided(decision.time(), "/rolandic/decision", decision.label());
        } else if (message instanceof Message.Selection selection && selection.sure() && selection.symbol() != null) {
            decided(selection.time() + selection.seconds(), "/rolandic/selection", selection.symbol());
        }
    }

    private void decided(double time, String address, String label) {
        if (decisions != null) {
            decisions.push(new Marker(time, label));
        }
        if (osc != null) {
            osc.send(address, List.of(label));
        }
    }

    @Override
    public void close() {
        if (keyboard != null) {
            keyboard.close();
        }
        if (osc != null) {
            osc.close();
        }
        Stream.of(decisions, probabilities).filter(Objects::nonNull).forEach(Outlet::close);
    }
}
