package org.rolandic.methods;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rolandic.decoding.Decoder;
import org.rolandic.decoding.Pipeline;
import org.rolandic.decoding.Trial;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Kind;
import org.rolandic.features.Reference;
import org.rolandic.learning.Calibration;
import org.rolandic.learning.Standardiser;
import org.rolandic.learning.Transfer;
import org.rolandic.signal.Band;
import org.rolandic.signal.Rows;
import org.rolandic.support.Packed;

/** The default method: one {@link Transfer} learner per block, which the model's calibration blends by evidence. */
@JsonTypeName("adaptive")
record AdaptiveDecoder(List<Member> members) implements Decoder {
    /** Keeps the time of training linear in the number of tasks. */
    private static final int MOST_LEFT_OUT = 16;

    /** A vector's mean square is cut to this, so that an outlier neither shouts nor is learned at full weight. */
    private static final double MOST_MEAN_SQUARE = 2;

    static final FeatureSpec FEATURES = FeatureSpec.of(
            120,
            Block.of(Reference.NONE, Block.MU_AND_BETA, Kind.TANGENT).limitedTo(13),
            Block.of(
                            Reference.NONE,
                            List.of(new Band(7, 10.5), new Band(10.5, 14), new Band(14, 21), new Band(21, 30)),
                            Kind.TANGENT)
                    .limitedTo(9),
            Block.of(Reference.AVERAGE, Block.MU_AND_BETA, Kind.AM, Kind.FM));

    record Member(Standardiser standardiser, Transfer learner) {
        void prepare(double[] x, double[] result) {
            standardiser.apply(x, result);
            Rows.scale(result, Math.min(1, Math.sqrt(MOST_MEAN_SQUARE * result.length / Rows.dot(result, result))));
        }

        double[] prepare(double[] x) {
            double[] result = new double[x.length];
            prepare(x, result);
            return result;
        }

        Member withTasks(List<Transfer.Task> tasks) {
            return new Member(
                    standardiser,
                    Transfer.of(
                            tasks, learner.counts().length, standardiser.mean().values().length));
        }
    }

    static Decoder train(Pipeline pipeline, int classes, List<List<Trial>> tasks) {
        List<Trial> all = tasks.stream().flatMap(List::stream).toList();
        List<Member> members = new ArrayList<>();
        for (int b = 0; b < pipeline.features().blocks().size(); b++) {
            int block = b;
            int size = pipeline.features().size(b);
            Decoder.requireAdaptable(size);
            Standardiser each = Standardiser.of(
                    all.isEmpty()
                            ? List.of(new double[size])
                            : Trial.data(all, classes, x -> x[block]).x());
            // One scale per kind and band keeps the geometry of the tangent space.
            double[] scale = each.deviation().values();
            for (Block.Group group : pipeline.features().groups(b)) {
                double[] part = Arrays.copyOfRange(scale, group.start(), group.start() + group.size());
                Arrays.fill(
                        scale,
                        group.start(),
                        group.start() + group.size(),
                        Math.sqrt(Rows.dot(part, part) / part.length));
            }
            members.add(new Member(each, Transfer.of(List.of(), classes, size)));
        }
        return new AdaptiveDecoder(members).extend(pipeline, tasks);
    }

    private AdaptiveDecoder map(IntFunction<Member> member) {
        return new AdaptiveDecoder(
                IntStream.range(0, members.size()).mapToObj(member).toList());
    }

    private int classes() {
        return members.get(0).learner().counts().length;
    }

    @Override
    public Decoder extend(Pipeline pipeline, List<List<Trial>> tasks) {
        return map(b -> {
            Member member = members.get(b);
            Stream<Transfer.Task> added = tasks.stream()
                    .map(task -> Transfer.Task.of(Trial.data(task, classes(), x -> member.prepare(x[b]))));
            return member.withTasks(
                    Stream.concat(member.learner().tasks().stream(), added).toList());
        });
    }

    /** Runs some training tasks as new people, each from the prior of the others, to see which members to trust. */
    @Override
    public Calibration calibration(Pipeline pipeline, List<List<Trial>> tasks) {
        Calibration uniform = Calibration.of(members.size());
        int count = tasks.size() > 2 && members.size() > 1 ? Math.min(MOST_LEFT_OUT, tasks.size()) : 0;
        return uniform.informedBy(IntStream.range(0, count)
                .map(i -> i * tasks.size() / count)
                .mapToObj(left -> {
                    Decoder decoder = map(b -> {
                        List<Transfer.Task> others =
                                new ArrayList<>(members.get(b).learner().tasks());
                        others.remove(left);
                        return members.get(b).withTasks(others);
                    });
                    Calibration evidence = uniform;
                    for (Trial trial : tasks.get(left)) {
                        double[][] scores = new double[members.size()][classes()];
                        decoder.scorer(pipeline).score(trial.features(), scores);
                        evidence = evidence.learn(List.<double[][]>of(scores), trial.label());
                        decoder = decoder.learn(pipeline, trial);
                    }
                    return evidence;
                })
                .toList());
    }

    @Override
    public Scorer scorer(Pipeline pipeline) {
        List<BiConsumer<double[], double[]>> scorers =
                members.stream().map(member -> member.learner().scorer()).toList();
        double[][] prepared = members.stream()
                .map(member -> member.standardiser().mean().values().clone())
                .toArray(double[][]::new);
        return (features, scores) -> {
            for (int b = 0; b < prepared.length; b++) {
                members.get(b).prepare(features[b], prepared[b]);
                scorers.get(b).accept(prepared[b], scores[b]);
            }
        };
    }

    @Override
    public Decoder learn(Pipeline pipeline, Trial trial) {
        return map(b -> {
            Member member = members.get(b);
            return new Member(
                    member.standardiser(),
                    member.learner().learn(member.prepare(trial.features()[b]), trial.label(), pipeline.forget()));
        });
    }

    @Override
    public double[] weights(Pipeline pipeline, double[] shares) {
        return IntStream.range(0, members.size())
                .mapToObj(b -> {
                    List<Packed> means = members.get(b).learner().current().means();
                    double[] squares = new double[means.get(0).values().length];
                    means.forEach(mean -> Rows.addSquares(squares, mean.values()));
                    return Rows.times(squares, shares[b]);
                })
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
