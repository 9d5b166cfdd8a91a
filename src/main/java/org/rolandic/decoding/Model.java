package org.rolandic.decoding;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.rolandic.erp.Responses;
import org.rolandic.learning.Calibration;
import org.rolandic.signal.Rounding;
import org.rolandic.signal.Rows;
import org.rolandic.stream.Montage;
import org.rolandic.support.AtomicFile;
import org.rolandic.support.InputException;
import org.rolandic.support.Internal;
import org.rolandic.support.Json;
import org.rolandic.support.Stable;
import org.rolandic.support.Text;

/** A pipeline, its classes and all that was learned. A model never changes: learning gives a new one. */
@Stable
public final class Model {
    @Internal
    public static final List<String> BUILT_IN = List.of("left-right", "fists-feet", "move-rest", P300Decoder.NAME);

    /** The built-in models that have been asked for. They never change, so everybody may share them. */
    private static final Map<String, Model> READ = new ConcurrentHashMap<>();

    private final String name;
    private final ModelFile content;

    private Model(String name, ModelFile content) {
        this.name = name;
        this.content = content;
    }

    /** {@code left-right}, {@code fists-feet}, {@code move-rest} or {@code p300}. */
    public static Model builtIn(String name) {
        InputException.require(
                BUILT_IN.contains(name), "There is no built-in model '" + name + "'. There are " + Text.list(BUILT_IN));
        return name.equals(P300Decoder.NAME)
                ? P300Decoder.model(Responses.NONE, "", List.of())
                : READ.computeIfAbsent(name, unread -> new Model(name, ModelFile.parse(builtInJson(name))));
    }

    private static byte[] builtInJson(String name) {
        return Text.resource(Model.class, name + ".json");
    }

    /** Reads and checks a model or a profile. Its name is the file's, without {@code .json}. */
    public static Model load(Path file) {
        try {
            return parse(String.valueOf(file.getFileName()).replaceFirst("(?i)\\.json$", ""), Files.readAllBytes(file));
        } catch (IOException e) {
            throw InputException.of("read", file, e);
        } catch (InputException e) {
            throw e.in(file);
        }
    }

    @Internal
    public static Model parse(String name, byte[] json) {
        Model model = new Model(name, ModelFile.parse(json));
        model.check();
        return model;
    }

    /** Learns a prior from one list of trials per task. The pipeline must be {@link Pipeline#on} their channels. */
    @Internal
    public static Model train(
            Pipeline pipeline, List<String> classes, List<List<Trial>> tasks, String credit, List<String> sources) {
        InputException.require(classes.size() >= 2, "A model needs two classes or more, not " + Text.list(classes));
        return new Model(pipeline.method(), ModelFile.train(pipeline, classes, tasks, credit, sources));
    }

    /** A model whose decoder weighs its own evidence. */
    static Model of(
            Pipeline pipeline,
            List<String> classes,
            Decoder decoder,
            Calibration calibration,
            String credit,
            List<String> sources) {
        return new Model(
                pipeline.method(), ModelFile.of(pipeline, classes, decoder, calibration, null, credit, sources));
    }

    /** The default method with no prior, for any classes on any cap. It learns from the first trial. */
    @Internal
    public static Model blank(List<String> classes, Montage montage) {
        return blank(Pipeline.named(Methods.DEFAULT), classes, montage);
    }

    @Internal
    public static Model blank(Pipeline pipeline, List<String> classes, Montage montage) {
        InputException.require(!montage.names().isEmpty(), montage.describe());
        InputException.require(
                classes.stream().noneMatch(String::isBlank)
                        && Set.copyOf(classes).size() == classes.size(),
                "The classes need distinct names, such as left,right, not '" + String.join(",", classes) + "'");
        // A block asks for two channels and drops repeats, so a headband's only one is offered twice.
        List<String> channels = montage.names().size() > 1
                ? montage.names()
                : Collections.nCopies(2, montage.names().get(0));
        return train(pipeline.on(channels), List.copyOf(classes), List.of(), "", List.of())
                .named(String.join("-", classes));
    }

    /** The prior with more tasks in it. What a profile had adapted to is not part of its prior. */
    @Internal
    public Model extend(List<List<Trial>> tasks, String credit, List<String> added) {
        return new Model(
                name,
                content.extend(
                        tasks,
                        (content.credit() + " " + credit).strip(),
                        Stream.concat(sources().stream(), added.stream()).toList()));
    }

    /**
     * A version 1 model or profile with learned evidence and a rest detector, and with all that it had learned; any
     * other as it is. Where the model that it began from has since gained those, or more members, they come from there.
     */
    @Internal
    public Model upgraded(Model origin) {
        return content.version() > 1 ? this : new Model(name, content.upgraded(origin.content));
    }

    /** Runs the model once, so that a file whose parts do not fit is refused before it is used. */
    private void check() {
        double[] p;
        try {
            InputException.require(
                    classes().size() >= 2
                            && Set.copyOf(classes()).size() == classes().size(),
                    "its classes are not distinct");
            requireNonNull(credit(), "no credit");
            requireNonNull(sources(), "no sources");
            double[][] probe = pipeline().features().newWindow();
            Random random = new Random(1);
            Arrays.stream(probe).forEach(block -> Arrays.setAll(block, i -> random.nextDouble()));
            Course course = new Course(
                    List.of(new Course.Glimpse(pipeline().trialEnd(), probe)), 1, List.of(probe[probe.length - 1]));
            p = learn(new Trial(probe, Control.active(classes())[0], course), List.<double[][]>of(probe))
                    .predictor()
                    .trial(probe);
            weights();
        } catch (RuntimeException e) {
            throw new InputException(
                    "it is a damaged model: its parts do not fit together (" + InputException.reason(e) + ")", e);
        }
        InputException.require(
                Rows.finite(p) && (!learnsControl() || predictor().weighing().finite()),
                "it is a damaged model: its weights are not finite");
    }

    /** Writes the file whole or not at all. */
    public void save(Path file) {
        AtomicFile.write(file, toJson());
    }

    public String name() {
        return name;
    }

    public List<String> classes() {
        return Collections.unmodifiableList(content.classes());
    }

    /** The channels that it uses where the stream has them. */
    public List<String> channels() {
        return pipeline().features().channels();
    }

    @Internal
    public byte[] toJson() {
        // Every session records its first model, and the first writing of one would slow the start.
        return READ.get(name) == this ? builtInJson(name) : Json.bytes(content);
    }

    @Internal
    public Model named(String other) {
        return new Model(other, content);
    }

    @Internal
    public Pipeline pipeline() {
        return content.pipeline();
    }

    @Internal
    public String credit() {
        return content.credit();
    }

    @Internal
    public List<String> sources() {
        return content.sources();
    }

    @Internal
    public long learned() {
        return content.learned();
    }

    /** Whether it follows a speller's flashes, and gives selections instead of windows and trials. */
    @Internal
    public boolean spells() {
        return content.decoder() instanceof P300Decoder;
    }

    Decoder decoder() {
        return content.decoder();
    }

    /** The model once its decoder has learned one more selection. */
    Model taught(Decoder decoder) {
        return new Model(name, content.with(learned() + 1, decoder));
    }

    @Internal
    public Predictor predictor() {
        return new Predictor(content);
    }

    /** Learns a trial. Some of its windows teach how far a single window can be trusted. */
    @Internal
    public Model learn(Trial trial, List<double[][]> windows) {
        return new Model(name, content.learn(trial, windows));
    }

    /** Whether it knows how its evidence grows. One of version 1 does not. */
    @Internal
    public boolean learnsControl() {
        return content.control() != null;
    }

    @Internal
    public Rounding rounding() {
        return content.rounding();
    }

    /** The slow refit that is due, if any. Its result changes this model, or one that has learned more since. */
    @Internal
    public Optional<Supplier<UnaryOperator<Model>>> refit(boolean forced) {
        return content.decoder().refit(pipeline(), forced).map(work -> () -> {
            UnaryOperator<Decoder> change = work.get();
            return later ->
                    new Model(later.name, later.content.with(later.learned(), change.apply(later.content.decoder())));
        });
    }

    @Internal
    public Weights weights() {
        return Weights.of(
                        pipeline().features(),
                        content.decoder().weights(pipeline(), content.trials().shares()))
                .withSigns(
                        pipeline().features(),
                        classes(),
                        content.decoder().signedWeights(content.trials().shares()));
    }

    /** The model with which the same person's next session starts. With {@code retrain} this takes seconds. */
    @Internal
    public Model nextSession() {
        return new Model(name, content.with(learned(), content.decoder().nextSession(pipeline())));
    }

    /** What the user should know of its training. */
    @Internal
    public List<String> notes() {
        return content.decoder().notes();
    }

    /** Refuses events that name a class which this model lacks. */
    @Internal
    public void requireClasses(List<String> mapped) {
        List<String> unknown =
                mapped.stream().filter(label -> !classes().contains(label)).toList();
        InputException.require(
                unknown.isEmpty(),
                "--events names " + Text.list(unknown) + ", but the classes of " + name + " are "
                        + Text.list(classes()));
    }
}
