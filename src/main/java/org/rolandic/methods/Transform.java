package org.rolandic.methods;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.rolandic.decoding.Pipeline;
import org.rolandic.learning.Data;
import org.rolandic.learning.SpatialFilter;
import org.rolandic.learning.Standardiser;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;
import org.rolandic.signal.Shrinkage;
import org.rolandic.signal.TangentSpace;
import org.rolandic.support.Packed;

/** A fitted step from one vector to another, in front of a {@link Classifier}. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Transform.Scaled.class, name = "scaled"),
    @JsonSubTypes.Type(value = Transform.Log.class, name = "log"),
    @JsonSubTypes.Type(value = Transform.Pick.class, name = "pick"),
    @JsonSubTypes.Type(value = Transform.Oas.class, name = "oas"),
    @JsonSubTypes.Type(value = Transform.LogVariance.class, name = "log-variance"),
    @JsonSubTypes.Type(value = Transform.TangentAt.class, name = "tangent"),
    @JsonSubTypes.Type(value = SourceFeatures.class, name = "sources")
})
interface Transform {
    double[] apply(double[] x);

    /** Hands the weights of the outputs back to the inputs. */
    default double[] credit(double[] weights, int inputs) {
        return weights;
    }

    record Scaled(Standardiser standardiser) implements Transform {
        static Scaled standard(Data data) {
            return new Scaled(Standardiser.of(data.x()));
        }

        static Scaled centred(Data data) {
            return new Scaled(Standardiser.of(data.x()).withoutScaling());
        }

        @Override
        public double[] apply(double[] x) {
            return standardiser.apply(x);
        }
    }

    record Log() implements Transform {
        @Override
        public double[] apply(double[] x) {
            return Arrays.stream(x)
                    .map(value -> Math.log(Math.max(value, Double.MIN_NORMAL)))
                    .toArray();
        }
    }

    record Pick(int[] indices) implements Transform {
        @Override
        public double[] apply(double[] x) {
            return Rows.pick(x, indices);
        }

        @Override
        public double[] credit(double[] weights, int inputs) {
            double[] credited = new double[inputs];
            IntStream.range(0, indices.length).forEach(i -> credited[indices[i]] = weights[i]);
            return credited;
        }
    }

    /** Shrinks each band's covariance as suits an estimate from this many samples. */
    record Oas(int channels, double samples) implements Transform {
        static Oas of(Pipeline pipeline) {
            return new Oas(
                    pipeline.channelCount(),
                    (pipeline.trialEnd() - pipeline.trialStart())
                            * pipeline.features().rate());
        }

        @Override
        public double[] apply(double[] x) {
            return IntStream.range(0, 2 * x.length / (channels * (channels + 1)))
                    .mapToObj(band -> {
                        DMatrixRMaj covariance = Matrices.fromTriangle(x, band, channels);
                        Matrices.shrink(covariance, Shrinkage.oracle(covariance, samples));
                        return Matrices.triangle(covariance);
                    })
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
        }
    }

    record LogVariance(List<SpatialFilter> filters) implements Transform {
        static LogVariance of(List<double[]> filters) {
            return new LogVariance(SpatialFilter.all(0, filters));
        }

        @Override
        public double[] apply(double[] x) {
            return filters.stream().mapToDouble(filter -> filter.logVariance(x)).toArray();
        }

        @Override
        public double[] credit(double[] weights, int inputs) {
            double[] credited = new double[inputs];
            IntStream.range(0, weights.length).forEach(f -> filters.get(f).credit(weights[f], credited));
            return credited;
        }
    }

    /** The tangent space at a mean covariance, given as its triangle. */
    record TangentAt(int channels, Packed centre) implements Transform {
        static TangentAt meanOf(Data data, int channels) {
            TangentSpace space = TangentSpace.atMean(data.x().stream()
                    .map(x -> Matrices.fromTriangle(x, 0, channels))
                    .toList());
            return new TangentAt(channels, new Packed(Matrices.triangle(space.centre())));
        }

        @Override
        public double[] apply(double[] x) {
            TangentSpace space = new TangentSpace(channels);
            space.centreAt(Matrices.fromTriangle(centre.values(), 0, channels));
            return space.project(Matrices.fromTriangle(x, 0, channels));
        }
    }
}
