package org.rolandic.learning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;
import org.rolandic.signal.SymmetricEigen;

/** Common spatial patterns. Filters are the rows w of the generalised eigenproblem A w = lambda B w. */
public final class Csp {
    private Csp() {}

    /** The filters, with w' B w = 1, from the largest w' A w to the smallest. */
    public static List<double[]> byRatio(DMatrixRMaj a, DMatrixRMaj b) {
        DMatrixRMaj whitener = Matrices.whitener(b);
        return Matrices.rows(
                Matrices.times(SymmetricEigen.of(Matrices.sandwich(whitener, a)).sortedVectors(), whitener));
    }

    /** The filters along which the variances of two classes differ most, in pyRiemann's order. */
    public static List<double[]> mostDiverging(DMatrixRMaj a, DMatrixRMaj b, int count) {
        List<double[]> filters = byRatio(a, Matrices.sum(1, a, 1, b));
        double[] divergence = filters.stream()
                .mapToDouble(w -> Math.abs(Matrices.quadratic(w, a) - 0.5))
                .toArray();
        return Arrays.stream(Rows.highest(divergence, count))
                .mapToObj(filters::get)
                .toList();
    }

    /** The best filters for each class, with a share of the mean variance added to both diagonals. */
    public static List<double[]> loaded(DMatrixRMaj a, DMatrixRMaj b, double share, int perClass) {
        double load = share * (Matrices.meanDiagonal(a) + Matrices.meanDiagonal(b)) / 2;
        DMatrixRMaj total = Matrices.loaded(Matrices.sum(1, a, 1, b), 2 * load);
        return ends(byRatio(Matrices.loaded(a, load), total), byRatio(Matrices.loaded(b, load), total), perClass);
    }

    /** Tikhonov's form (Lotte and Guan 2011): w' A w / w' (B + alpha I) w, and the same with the classes swapped. */
    public static List<double[]> tikhonov(DMatrixRMaj a, DMatrixRMaj b, double share, int perClass) {
        double alpha = share * (Matrices.meanDiagonal(a) + Matrices.meanDiagonal(b)) / 2;
        return ends(byRatio(a, Matrices.loaded(b, alpha)), byRatio(b, Matrices.loaded(a, alpha)), perClass);
    }

    private static List<double[]> ends(List<double[]> first, List<double[]> second, int perClass) {
        int count = Math.max(1, Math.min(perClass, first.size() / 2));
        return Stream.concat(first.stream().limit(count), second.stream().limit(count))
                .toList();
    }

    /** The mean covariance of each class, from vectors that hold triangles. */
    public static List<DMatrixRMaj> classMeans(Data data, int band, int size) {
        return IntStream.range(0, data.classes())
                .mapToObj(k -> Matrices.fromTriangle(Rows.mean(data.of(k)), band, size))
                .toList();
    }
}
