package org.rolandic.api;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Model;
import org.rolandic.net.Refusal;
import org.rolandic.store.DataFolder;
import org.rolandic.store.ModelLibrary;
import org.rolandic.store.ModelWatch;
import org.rolandic.store.Profiles;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Changes which model runs for whom. The slow part, loading and rehearsing, stays on the caller's thread. */
final class Operator implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Operator.class);

    /** What runs now. */
    record Selection(ModelLibrary.Choice choice, @Nullable String subject) {}

    private final DataFolder data;
    private final EngineThread engine;
    private final Profiles profiles;
    private final Scoreboard scoreboard;
    private final ModelWatch watch;
    private volatile Selection selection;

    Operator(
            DataFolder data,
            Selection first,
            EngineThread engine,
            Profiles profiles,
            Scoreboard scoreboard,
            Consumer<String> refusals) {
        this.data = data;
        this.engine = engine;
        this.profiles = profiles;
        this.scoreboard = scoreboard;
        selection = first;
        engine.keepWith(model -> profiles.keep(first.subject(), first.choice(), model));
        watch = new ModelWatch(data.models(), file -> {
            try {
                use(ModelLibrary.Choice.of(file));
            } catch (RuntimeException e) {
                refusals.accept(
                        "The model " + file.getFileName() + " is refused, and the old one runs on. " + e.getMessage());
            }
        });
    }

    Selection selection() {
        return selection;
    }

    synchronized void use(ModelLibrary.Choice choice) {
        if (!choice.key().equals(selection.choice().key())) {
            change(new Selection(choice, selection.subject()), profiles.resume(selection.subject(), choice));
        }
    }

    synchronized void useSubject(@Nullable String subject) {
        if (!Objects.equals(subject, selection.subject())) {
            change(new Selection(selection.choice(), subject), profiles.resume(subject, selection.choice()));
        }
    }

    /** Goes back to the model as it was trained. A subject's profile is set aside first. */
    synchronized void reset() {
        Selection now = selection;
        if (now.subject() != null) {
            profiles.setAside(
                    now.subject(),
                    now.choice(),
                    engine.call(session -> session.engine().model()));
        }
        change(now, now.choice().model());
        profiles.keep(now.subject(), now.choice(), now.choice().model());
    }

    private void change(Selection next, Model model) {
        Rehearsal.run(model, model.pipeline().features().window() + 1, 1);
        byte[] json = model.toJson();
        engine.call(session -> {
            session.use(model, json, next.subject());
            selection = next;
            scoreboard.clear();
            engine.keepWith(adapted -> profiles.keep(next.subject(), next.choice(), adapted));
            return next;
        });
        LOG.info(
                "Running {}{}, adapted to {} trials",
                model.name(),
                next.subject() == null ? "" : " for " + next.subject(),
                model.learned());
    }

    /** Saves the adapted model under a new name. */
    synchronized void save(String name) {
        Path file = data.models().resolve(DataFolder.checked(name, "a model's name") + ".json");
        if (Files.exists(file) || Model.BUILT_IN.contains(name)) {
            throw new Refusal(409, "There is already a model '" + name + "'. Choose another name");
        }
        watch.save(engine.call(session -> session.engine().model()), file);
    }

    @Override
    public void close() {
        watch.close();
    }
}
