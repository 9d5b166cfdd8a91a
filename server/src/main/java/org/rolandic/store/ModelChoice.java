package org.rolandic.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rolandic.decoding.Methods;
import org.rolandic.decoding.Model;
import org.rolandic.decoding.Pipeline;
import org.rolandic.stream.Layout;
import org.rolandic.stream.Mapping;
import org.rolandic.stream.Montage;
import org.rolandic.support.InputException;
import org.rolandic.support.Json;
import org.rolandic.support.Text;

/**
 * A model before any adaptation.
 *
 * @param key names its profiles. A file's key follows its content; a built-in model's stays across releases.
 * @param forCap makes a model without a prior for the cap that is there; null for one that was trained
 */
public record ModelChoice(Model model, String key, @Nullable Function<Montage, Model> forCap) {
    /** What a model without a prior is made for until a cap is there. */
    private static final Montage NO_CAP_YET =
            Montage.of(Layout.of("No stream", 250, List.of("C3", "Cz", "C4", "Fz", "Pz")), Mapping.NONE);

    public static ModelChoice of(Path file) {
        Model model = Model.load(file);
        try {
            // From the file, since a later release may write the same model with more fields.
            byte[] content = Json.bytes(Json.MAPPER.readTree(Text.read(file)));
            return new ModelChoice(model.upgraded(model), model.name() + "-" + Text.fingerprint(content), null);
        } catch (JsonProcessingException e) {
            throw new InputException(file + " changed while it was read", e);
        }
    }

    static ModelChoice builtIn(String name) {
        return new ModelChoice(Model.builtIn(name), name, null);
    }

    /** The default method with no prior, for these classes. */
    public static ModelChoice blank(List<String> classes) {
        return blank(classes, Methods.DEFAULT);
    }

    /** A method or a preset with no prior, for these classes. */
    public static ModelChoice blank(List<String> classes, String pipeline) {
        InputException.require(
                !pipeline.matches("(?is).*\\.ya?ml"),
                "A paradigm's `pipeline` is a method or a preset, not a file. Train a model with " + pipeline
                        + ", and name that");
        List<String> names = classes.stream().map(String::strip).toList();
        // The name must differ from that of a trained model with the same classes, since runs ask for models by name.
        return untrained(
                cap -> Model.blank(Pipeline.named(pipeline), names, cap)
                        .named(String.join("-", names) + " ("
                                + (pipeline.equals(Methods.DEFAULT) ? "" : pipeline + ", ") + "no prior)"),
                NO_CAP_YET);
    }

    private static ModelChoice untrained(Function<Montage, Model> forCap, Montage cap) {
        Model model = forCap.apply(cap);
        // Classes are users' text, which stays out of paths.
        return new ModelChoice(
                model,
                "no-prior-" + Text.fingerprint(Json.bytes(List.of(model.name(), model.classes(), model.channels()))),
                forCap);
    }

    /** This choice for a stream. */
    public ModelChoice on(Layout layout, Mapping mapping) {
        return forCap == null ? this : untrained(forCap, Montage.of(layout, mapping));
    }
}
