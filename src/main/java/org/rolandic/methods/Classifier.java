package org.rolandic.methods;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.function.Function;
import org.rolandic.learning.Boosting;
import org.rolandic.learning.CrossValidation;
import org.rolandic.learning.Data;
import org.rolandic.learning.Linear;
import org.rolandic.signal.Rows;
import org.rolandic.support.Packed;

/** The result of a {@link Fitter}, put together from a few parts that can be stored. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Classifier.Affine.class, name = "affine"),
    @JsonSubTypes.Type(value = Classifier.After.class, name = "after"),
    @JsonSubTypes.Type(value = Classifier.Joined.class, name = "joined"),
    @JsonSubTypes.Type(value = Classifier.Boosted.class, name = "boosted"),
    @JsonSubTypes.Type(value = Classifier.Custom.class, name = "custom")
})
interface Classifier extends CrossValidation.Scorer {
    /** How much each of the input's features counts. */
    double[] weights(int size);

    /** A transform, and a linear classifier fitted to what it gives. */
    static Classifier of(Transform transform, Data data, Function<Data, Linear> fit) {
        return after(transform, data, transformed -> new Affine(fit.apply(transformed)));
    }

    static Classifier after(Transform transform, Data data, Function<Data, Classifier> fit) {
        Data transformed = data.map(transform::apply);
        return new After(transform, transformed.dimension(), fit.apply(transformed));
    }

    record Affine(Linear linear) implements Classifier {
        @Override
        public double[] scores(double[] x) {
            return linear.scores(x);
        }

        @Override
        public double[] weights(int size) {
            return linear.contrast();
        }
    }

    record After(Transform transform, int outputs, Classifier then) implements Classifier {
        @Override
        public double[] scores(double[] x) {
            return then.scores(transform.apply(x));
        }

        @Override
        public double[] weights(int size) {
            return transform.credit(then.weights(outputs), size);
        }
    }

    /** The sum of the parts' scores, each raised to a power with its sign kept. */
    record Joined(List<Classifier> parts, int power) implements Classifier {
        @Override
        public double[] scores(double[] x) {
            double sum = parts.stream()
                    .map(part -> part.scores(x))
                    .mapToDouble(z -> Math.copySign(Math.pow(Math.abs(z[1] - z[0]), power), z[1] - z[0]))
                    .sum();
            return new double[] {0, Math.copySign(Math.pow(Math.abs(sum), 1.0 / power), sum)};
        }

        @Override
        public double[] weights(int size) {
            return Rows.mean(parts.stream().map(part -> part.weights(size)).toList());
        }
    }

    record Boosted(Boosting.Result result) implements Classifier {
        @Override
        public double[] scores(double[] x) {
            return new double[] {
                0,
                result.slope()
                        * result.votes().stream()
                                .mapToDouble(vote -> vote.of(x))
                                .sum()
            };
        }

        @Override
        public double[] weights(int size) {
            double[] weights = new double[size];
            result.votes().forEach(vote -> vote.credit(weights));
            return weights;
        }
    }

    record Custom(String method, Packed parameters) implements Classifier {
        @Override
        public double[] scores(double[] x) {
            return CustomMethods.named(method).scores(parameters.values(), x);
        }

        @Override
        public double[] weights(int size) {
            return new double[size];
        }
    }
}
