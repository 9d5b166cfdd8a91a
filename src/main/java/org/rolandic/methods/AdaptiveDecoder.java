package org.rolandic.methods;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rolandic.decoding.Decoder;
import org.rolandic.decoding.Member;
import org.rolandic.decoding.Pipeline;
import org.rolandic.decoding.Trial;
import org.rolandic.features.Block;
import org.rolandic.features.FeatureSpec;
import org.rolandic.features.Kind;
import org.rolandic.features.Reference;
import org.rolandic.learning.Transfer;
import org.rolandic.signal.Band;
import org.rolandic.signal.Rounding;
import org.rolandic.signal.Rows;
import org.rolandic.support.Packed;

/** The default method: one {@link Transfer} learner per block, which the model's calibration blends by evidence. */
@JsonTypeName("adaptive")
record AdaptiveDecoder(List<Member> members) implements Decoder {
    private static final List<Band> FOUR_BANDS =
            List.of(new Band(7, 10.5), new Band(10.5, 14), new Band(14, 21), new Band(21, 30));

    /** The C and P rows from ear to ear, filled up from the motor rows on a cap that lacks some of them. */
    private static final List<String> WIDE = Stream.concat(
                    Stream.of("C3 C4 Cz P3 P4 Pz T7 T8 P7 P8".split(" ")), Block.MOTOR.stream())
            .toList();

    /** The rest detector reads the last block. */
    static final FeatureSpec FEATURES = FeatureSpec.of(
            120,
            Block.of(Reference.NONE, Block.MU_AND_BETA, Kind.TANGENT).limitedTo(13),
            Block.of(Reference.NONE, FOUR_BANDS, Kind.TANGENT).limitedTo(9),
            Block.of(Reference.AVERAGE, Block.MU_AND_BETA, Kind.AM, Kind.FM),
            new Block(List.of(Kind.AM), WIDE, 10, Reference.AVERAGE, FOUR_BANDS),
            new Block(List.of(Kind.TANGENT), WIDE, 10, Reference.NONE, List.of(new Band(8, 30))));

    static Decoder train(Pipeline pipeline, int classes, List<List<Trial>> tasks) {
        List<Trial> all = tasks.stream().flatMap(List::stream).toList();
        return new AdaptiveDecoder(
                        IntStream.range(0, pipeline.features().blocks().size())
                                .mapToObj(b -> Member.of(pipeline.features(), b, classes, all))
                                .toList())
                .extend(pipeline, tasks);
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
            return member.withTasks(tasks.stream()
                    .map(task -> Transfer.Task.of(Trial.data(task, classes(), x -> member.prepare(x[b])))));
        });
    }

    @Override
    public int memberCount() {
        return members.size();
    }

    @Override
    public Optional<Decoder> withoutTask(int index) {
        return Optional.of(map(b -> members.get(b).withoutTask(index)));
    }

    @Override
    public Optional<Decoder> widened(Decoder later) {
        return later instanceof AdaptiveDecoder other
                ? Optional.of(other.map(b -> (b < members.size() ? members : other.members).get(b)))
                : Optional.empty();
    }

    @Override
    public Scorer scorer(Pipeline pipeline) {
        return scorer(Rounding.FAST);
    }

    @Override
    public Scorer scorerOfVersion1(Pipeline pipeline) {
        return scorer(Rounding.VERSION_1);
    }

    private Scorer scorer(Rounding rounding) {
        List<BiConsumer<double[], double[]>> scorers = members.stream()
                .map(member -> member.learner().scorer(rounding))
                .toList();
        double[][] prepared =
                members.stream().map(member -> new double[member.size()]).toArray(double[][]::new);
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
            return member.learn(member.prepare(trial.features()[b]), trial.label(), pipeline.forget());
        });
    }

    @Override
    public List<double[]> signedWeights(double[] shares) {
        List<List<double[]>> byMember =
                members.stream().map(member -> member.learner().classWeights()).toList();
        return IntStream.range(0, classes())
                .mapToObj(k -> Rows.concat(IntStream.range(0, members.size())
                        .mapToObj(b -> Rows.times(byMember.get(b).get(k), shares[b]))
                        .toArray(double[][]::new)))
                .toList();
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
