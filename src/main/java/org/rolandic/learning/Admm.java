package org.rolandic.learning;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;

/**
 * Minimises |A x - y|^2 + lambda |x|_1 + nu |D x|_1 by the alternating direction method of multipliers, with the
 * stopping rule and the adaptive rho of Boyd et al. (2011).
 *
 * <p>With F = [I; D] and z = F x, the x-update solves (rho I + M' S M) x = 2 A' y + rho F' (z - u), where M = [A; D]
 * and the diagonal S is 2 for A and rho for D. The Woodbury identity turns that into a system with one row per row of M.
 */
public final class Admm {
    private static final double IMBALANCE = 10;
    private static final int ROUNDS_PER_RHO = 10;

    private final List<double[]> directions;
    private final List<double[]> stacked;
    private final DMatrixRMaj gram;
    private final double[] pull;

    public Admm(List<double[]> a, double[] y, List<double[]> directions) {
        this.directions = directions;
        stacked = Stream.concat(a.stream(), directions.stream()).toList();
        gram = Matrices.gram(stacked);
        pull = Rows.times(Rows.combine(a, y), 2);
    }

    /** The lambda from which on the solution without directions is zero. */
    public double largestLambda() {
        return Arrays.stream(pull).map(Math::abs).max().orElseThrow();
    }

    public double[] solve(double lambda, double nu, double tolerance, int rounds) {
        int size = pull.length;
        double rho = Matrices.meanDiagonal(gram) / 10;
        UnaryOperator<double[]> solver = solver(rho);
        double[] z = new double[size + directions.size()];
        double[] u = new double[z.length];
        for (int round = 1; round <= rounds; round++) {
            double[] right = Rows.times(transposed(Rows.minus(z, u)), rho);
            Rows.addScaled(right, 1, pull);
            double[] x = Rows.times(
                    Rows.minus(right, Rows.combine(stacked, solver.apply(products(stacked, right)))), 1 / rho);
            double[] fx = Rows.concat(x, products(directions, x));
            double[] before = z.clone();
            for (int i = 0; i < z.length; i++) {
                double free = fx[i] + u[i];
                z[i] = Math.copySign(Math.max(0, Math.abs(free) - (i < size ? lambda : nu) / rho), free);
                u[i] = free - z[i];
            }
            double primal = norm(Rows.minus(fx, z)) / (1e-9 + Math.max(norm(fx), norm(z)));
            double dual = norm(transposed(Rows.minus(z, before))) / (1e-9 + norm(transposed(u)));
            if (primal < tolerance && dual < tolerance) {
                break;
            }
            double factor = primal > IMBALANCE * dual ? 2 : dual > IMBALANCE * primal ? 0.5 : 1;
            if (factor != 1 && round % ROUNDS_PER_RHO == 0) {
                rho *= factor;
                Rows.scale(u, 1 / factor);
                solver = solver(rho);
            }
        }
        return Arrays.copyOf(z, size);
    }

    /** (rho S^-1 + M M')^-1. */
    private UnaryOperator<double[]> solver(double rho) {
        DMatrixRMaj system = gram.copy();
        for (int i = 0; i < stacked.size(); i++) {
            system.add(i, i, i < stacked.size() - directions.size() ? rho / 2 : 1);
        }
        return Matrices.solver(system);
    }

    /** F' v. */
    private double[] transposed(double[] v) {
        double[] result = Arrays.copyOf(v, pull.length);
        for (int k = 0; k < directions.size(); k++) {
            Rows.addScaled(result, v[pull.length + k], directions.get(k));
        }
        return result;
    }

    /** Each row times x. Four sums run side by side, because a single one waits for each addition. */
    private static double[] products(List<double[]> rows, double[] x) {
        double[] products = new double[rows.size()];
        int r = 0;
        for (; r + 4 <= products.length; r += 4) {
            double[] a = rows.get(r);
            double[] b = rows.get(r + 1);
            double[] c = rows.get(r + 2);
            double[] d = rows.get(r + 3);
            double sumA = 0;
            double sumB = 0;
            double sumC = 0;
            double sumD = 0;
            for (int i = 0; i < x.length; i++) {
                sumA += a[i] * x[i];
                sumB += b[i] * x[i];
                sumC += c[i] * x[i];
                sumD += d[i] * x[i];
            }
            products[r] = sumA;
            products[r + 1] = sumB;
            products[r + 2] = sumC;
            products[r + 3] = sumD;
        }
        for (; r < products.length; r++) {
            products[r] = Rows.dot(rows.get(r), x);
        }
        return products;
    }

    private static double norm(double[] x) {
        return Math.sqrt(Rows.dot(x, x));
    }
}
