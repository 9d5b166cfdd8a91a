package org.rolandic.api;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Pipeline;
import org.rolandic.protocol.Message;
import org.rolandic.session.EngineThread;
import org.rolandic.session.Session;
import org.rolandic.session.Station;
import org.rolandic.simulation.Simulator;
import org.rolandic.store.Command;
import org.rolandic.stream.Marker;
import org.rolandic.support.InputException;
import org.rolandic.support.Json;
import org.rolandic.support.Text;

/** Turns what clients send into commands and markers, and into instructions for the simulated subject if there is one. */
record ClientMessages(EngineThread engine, Station station) {
    void receive(Message message, Consumer<Message> client) {
        double now = station.source().now();
        if (message instanceof Message.Clock clock) {
            client.accept(new Message.Clock(clock.sent(), now));
        } else if (message instanceof Message.Display display) {
            station.display(client, display.visible());
        } else if (!(message instanceof Message.Auth)) {
            engine.post(current -> carryOut(message, now), problem -> client.accept(new Message.Problem(problem)));
        }
    }

    void left(Consumer<Message> client) {
        station.display(client, false);
    }

    private void carryOut(Message message, double arrival) {
        Session session = station.session();
        if (message instanceof Message.TrialStart start) {
            startTrial(session, start);
        } else if (message instanceof Message.TrialEnd end) {
            session.apply(new Command.EndTrial(end.label()));
        } else if (message instanceof Message.Drawn drawn) {
            if (session.conductor().running()) {
                session.apply(new Command.Drawn(drawn.id(), finite(drawn.time(), arrival), drawn.dropped()));
            }
        } else if (message instanceof Message.Simulate simulate) {
            steer(session, simulate.label());
        } else if (message instanceof Message.Flash flash) {
            mark(session, flash, finite(flash.time(), arrival));
        } else if (message instanceof Message.SelectionStart || message instanceof Message.SelectionEnd) {
            mark(session, message, arrival);
        } else {
            throw new InputException("A client sends the types trial.start, trial.end, selection.start, flash,"
                    + " selection.end, display, drawn, clock and simulate");
        }
    }

    private static double finite(@Nullable Double time, double otherwise) {
        return time != null && Double.isFinite(time) ? time : otherwise;
    }

    private void startTrial(Session session, Message.TrialStart start) {
        Double duration = start.duration();
        InputException.require(
                duration == null || (duration > 0 && duration <= Pipeline.LONGEST_TRIAL_SECONDS),
                "A trial's duration is above 0 and at most " + Text.number(Pipeline.LONGEST_TRIAL_SECONDS)
                        + " seconds");
        InputException.require(station.silentSeconds() < 2, "No EEG is streaming, so no trial can start");
        session.conductor().requireNoRun();
        // The simulated subject's own cue of a moment ago would pass for this one.
        if (station.source() instanceof Simulator alone && alone.cue(null)) {
            session.apply(new Command.EndTrial(null));
        }
        session.apply(new Command.StartTrial(start.label(), duration, start.untilDecision()));
        if (station.source() instanceof Simulator simulator) {
            simulator.cue(start.label());
        }
    }

    private void steer(Session session, @Nullable String label) {
        if (!(station.source() instanceof Simulator simulator)) {
            throw new InputException("Only the demo has a simulated subject");
        }
        // The trial that the subject had cued for itself would get a wrong label.
        if (simulator.steer(label) && !session.conductor().running()) {
            session.apply(new Command.EndTrial(null));
        }
    }

    /** A stimulus program's message is the marker that it could have sent. */
    private void mark(Session session, Message message, double time) {
        session.conductor().requireNoRun();
        Marker marker = new Marker(time, Json.text(message));
        session.marker(marker);
        if (station.source() instanceof Simulator simulator) {
            simulator.see(marker);
        }
    }
}
