package org.rolandic.learning;

import de.bwaldvogel.liblinear.Feature;
import de.bwaldvogel.liblinear.FeatureNode;
import de.bwaldvogel.liblinear.Model;
import de.bwaldvogel.liblinear.Parameter;
import de.bwaldvogel.liblinear.Problem;
import de.bwaldvogel.liblinear.SolverType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rolandic.signal.Rows;
import org.rolandic.support.Packed;

/** LIBLINEAR's support vector machine with the squared hinge loss, one class against the rest, on centred features. */
public final class Svm {
    private static final List<Double> COSTS = List.of(0.01, 0.1, 1.0, 10.0, 100.0);

    static {
        de.bwaldvogel.liblinear.Linear.disableDebugOutput();
    }

    private Svm() {}

    public static Linear tuned(Data data) {
        return CrossValidation.fitBest(data, 3, COSTS, part -> cost -> fit(part, cost));
    }

    public static Linear fit(Data data, double cost) {
        double[] centre = Rows.mean(data.x());
        Problem problem = new Problem();
        problem.l = data.size();
        problem.n = centre.length + 1;
        problem.bias = 1;
        problem.x = data.x().stream()
                .map(x -> IntStream.rangeClosed(0, x.length)
                        .mapToObj(i -> new FeatureNode(i + 1, i < x.length ? x[i] - centre[i] : 1))
                        .toArray(Feature[]::new))
                .toArray(Feature[][]::new);
        problem.y = Arrays.stream(data.labels()).asDoubleStream().toArray();
        Model model =
                de.bwaldvogel.liblinear.Linear.train(problem, new Parameter(SolverType.L2R_L2LOSS_SVC, cost, 1e-4));
        Packed[] weights = new Packed[data.classes()];
        double[] bias = new double[data.classes()];
        for (int index = 0; index < bias.length; index++) {
            int found = index;
            double[] w = IntStream.rangeClosed(1, centre.length)
                    .mapToDouble(i -> model.getDecfunCoef(i, found))
                    .toArray();
            weights[model.getLabels()[index]] = new Packed(w);
            bias[model.getLabels()[index]] = model.getDecfunBias(index) - Rows.dot(w, centre);
        }
        return new Linear(List.of(weights), bias);
    }
}
