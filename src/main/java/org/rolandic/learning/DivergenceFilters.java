package org.rolandic.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.rolandic.signal.JointDiagonaliser;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;
import org.rolandic.signal.SymmetricEigen;

/** Spatial filters as the optimum of a {@link Divergence}. Each search runs in the whitened space. */
public final class DivergenceFilters {
    private static final int JAD_STEPS = 400;
    private static final int REFINING_STEPS = 25;

    /** How far a search goes. */
    public enum Search {
        TO_MINIMUM,
        /** Near enough to compare settings. */
        NEAR_MINIMUM,
        /** A fixed number of steps of steepest descent, with which version 1 models are refitted. */
        FEW_STEPS
    }

    private final Search search;
    private final DMatrixRMaj whitener;
    private final List<List<DMatrixRMaj>> trials;
    private final List<DMatrixRMaj> means;

    /** Takes each class's trial covariances. */
    public DivergenceFilters(List<List<DMatrixRMaj>> classes, Search search) {
        this.search = search;
        whitener = Matrices.whitener(
                Matrices.mean(classes.stream().map(Matrices::mean).toList()));
        trials = classes.stream()
                .map(list ->
                        list.stream().map(c -> Matrices.sandwich(whitener, c)).toList())
                .toList();
        means = trials.stream().map(Matrices::mean).toList();
    }

    private Divergence withinSession() {
        return Divergence.mean(trials.stream().map(Divergence::spread).toList());
    }

    private DMatrixRMaj refine(Divergence cost, DMatrixRMaj start) {
        return switch (search) {
            case TO_MINIMUM -> Descent.toMinimum(cost, start, 1e-4);
            case NEAR_MINIMUM -> Descent.toMinimum(cost, start, 1e-2);
            case FEW_STEPS -> Descent.steepest(cost, start, REFINING_STEPS);
        };
    }

    private List<double[]> inChannels(DMatrixRMaj rotation, int count) {
        return Matrices.rows(Matrices.times(rotation, whitener)).stream()
                .limit(count)
                .toList();
    }

    /** All CSP filters of a class against the rest, as an orthogonal matrix. */
    private static DMatrixRMaj cspRotation(DMatrixRMaj own, DMatrixRMaj rest) {
        List<double[]> axes = Matrices.rows(SymmetricEigen.of(own).sortedVectors());
        double[] divergence = axes.stream()
                .mapToDouble(w -> Math.abs(Math.log(Matrices.quadratic(w, own) / Matrices.quadratic(w, rest))))
                .toArray();
        return Matrices.of(Arrays.stream(Rows.highest(divergence, axes.size()))
                .mapToObj(axes::get)
                .toList());
    }

    /** For each class against the rest, maximises (1 - lambda) symmetric KL - lambda spread. Zero gives plain CSP. */
    public List<double[]> oneAgainstRest(int perClass, double lambda) {
        // With two classes both problems are the same one.
        int problems = means.size() == 2 ? 1 : means.size();
        int count = perClass * means.size() / problems;
        List<double[]> filters = new ArrayList<>();
        for (int k = 0; k < problems; k++) {
            List<DMatrixRMaj> others = new ArrayList<>(means);
            DMatrixRMaj own = others.remove(k);
            DMatrixRMaj rest = Matrices.mean(others);
            Divergence cost = Divergence.sum(lambda - 1, Divergence.symmetric(own, rest), lambda, withinSession());
            filters.addAll(inChannels(refine(cost.ofFirst(count), cspRotation(own, rest)), count));
        }
        return filters;
    }

    private Divergence offDiagonal() {
        return Divergence.mean(means.stream().map(Divergence::fromDiagonal).toList());
    }

    /** The rotation that diagonalises the class means jointly, with its most informative rows first. */
    private DMatrixRMaj jointRotation() {
        List<double[]> axes = Matrices.rows(
                search != Search.FEW_STEPS
                        ? new JointDiagonaliser(means, 1e-8, 500).solve()
                        : Descent.steepest(
                                offDiagonal(), SymmetricEigen.of(means.get(0)).sortedVectors(), JAD_STEPS));
        return Matrices.of(Arrays.stream(Rows.highest(
                        axes.stream().mapToDouble(this::information).toArray(), axes.size()))
                .mapToObj(axes::get)
                .toList());
    }

    /** For any lambda, minimises (1 - lambda) JAD + lambda spread from Cardoso's solution, which zero gives itself. */
    public DoubleFunction<List<double[]>> jointly(int count) {
        DMatrixRMaj start = jointRotation();
        Divergence spread = withinSession().ofFirst(count);
        return lambda -> inChannels(
                lambda == 0 ? start : refine(Divergence.sum(1 - lambda, offDiagonal(), lambda, spread), start), count);
    }

    /** The mutual information of a white source and the class, as Grosse-Wentrup and Buss (2008) approximate it. */
    private double information(double[] w) {
        double[] variances =
                means.stream().mapToDouble(mean -> Matrices.quadratic(w, mean)).toArray();
        double kurtosis = Arrays.stream(variances).map(v -> v * v - 1).sum() / variances.length;
        return -Arrays.stream(variances).map(Math::log).sum() / 2 / variances.length - 3.0 / 16 * kurtosis * kurtosis;
    }

    /**
     * Two classes, by deflation: maximises (1 - lambda) symmetric KL, less lambda times the mean divergence from other
     * subjects' class means. Those are scaled to this subject's power, since amplifiers differ in gain.
     */
    public List<double[]> acrossSubjects(List<List<DMatrixRMaj>> others, int count, double lambda) {
        List<Divergence> terms = new ArrayList<>();
        for (List<DMatrixRMaj> subject : others) {
            List<DMatrixRMaj> white =
                    subject.stream().map(c -> Matrices.sandwich(whitener, c)).toList();
            double power = Matrices.meanDiagonal(Matrices.mean(white));
            for (int k = 0; k < 2; k++) {
                Rows.scale(white.get(k).data, 1 / power);
                terms.add(Divergence.between(means.get(k), white.get(k)));
            }
        }
        Divergence cost = Divergence.sum(
                        lambda - 1, Divergence.symmetric(means.get(0), means.get(1)), lambda, Divergence.mean(terms))
                .ofFirst(1);
        List<double[]> remaining = Matrices.rows(cspRotation(means.get(0), means.get(1)));
        List<double[]> found = new ArrayList<>();
        while (found.size() < count && !remaining.isEmpty()) {
            List<double[]> rotated = Matrices.rows(refine(cost, Matrices.of(remaining)));
            found.add(rotated.get(0));
            remaining = rotated.subList(1, rotated.size());
        }
        return inChannels(Matrices.of(found), count);
    }
}
