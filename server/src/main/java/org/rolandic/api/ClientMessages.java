package org.rolandic.api;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Pipeline;
import org.rolandic.protocol.Message;
import org.rolandic.simulation.Simulator;
import org.rolandic.store.Command;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** Turns what clients send into commands, and into instructions for the simulated subject if there is one. */
record ClientMessages(EngineThread engine, @Nullable Simulator simulator) {
    void receive(Message message, Consumer<Message> answer) {
        if (message instanceof Message.TrialStart start) {
            Double duration = start.duration();
            if (duration != null && !(duration > 0 && duration <= Pipeline.LONGEST_TRIAL_SECONDS)) {
                answer.accept(new Message.Problem("A trial's duration is above 0 and at most "
                        + Text.number(Pipeline.LONGEST_TRIAL_SECONDS) + " seconds"));
                return;
            }
            run(answer, session -> {
                InputException.require(session.silentSeconds() < 2, "No EEG is streaming, so no trial can start");
                session.apply(new Command.StartTrial(start.label(), duration, start.untilDecision()));
                if (simulator != null) {
                    simulator.cue(start.label());
                }
            });
        } else if (message instanceof Message.TrialEnd end) {
            run(answer, session -> session.apply(new Command.EndTrial(end.label())));
        } else if (message instanceof Message.Simulate simulate) {
            run(answer, session -> {
                InputException.require(simulator != null, "Only the demo has a simulated subject");
                // The trial that the subject had cued for itself would get a wrong label.
                if (requireNonNull(simulator).steer(simulate.label())) {
                    session.apply(new Command.EndTrial(null));
                }
            });
        } else if (!(message instanceof Message.Auth)) {
            answer.accept(new Message.Problem("A client sends the types trial.start, trial.end and simulate"));
        }
    }

    private void run(Consumer<Message> answer, Consumer<Session> task) {
        engine.post(task, problem -> answer.accept(new Message.Problem(problem)));
    }
}
