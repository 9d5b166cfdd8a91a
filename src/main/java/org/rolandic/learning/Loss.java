package org.rolandic.learning;

import java.util.ArrayList;
import java.util.List;
import org.rolandic.signal.Rows;

/** How an output f is compared with a label y of -1 or 1. */
public enum Loss {
    /** (f - y)^2 / 2. */
    SQUARED,
    /** log(1 + exp(-y f)). */
    LOGISTIC;

    static double sigmoid(double x) {
        return 1 / (1 + Math.exp(-x));
    }

    double value(double f, double y) {
        return this == SQUARED ? (f - y) * (f - y) / 2 : Math.max(0, -y * f) + Math.log1p(Math.exp(-Math.abs(f)));
    }

    double slope(double f, double y) {
        return this == SQUARED ? f - y : -y * sigmoid(-y * f);
    }

    double curvature(double f) {
        return this == SQUARED ? 1 : Math.max(1e-9, sigmoid(f) * sigmoid(-f));
    }

    /** The v that minimises the summed loss of {@code offset + Z v}, plus penalty |v|^2 / 2, by Newton's method. */
    double[] minimise(List<double[]> z, double[] offset, double[] y, double penalty) {
        if (this == LOGISTIC && z.size() < z.get(0).length) {
            Span span = Span.of(z);
            return span.expand(minimise(span.coordinates(), offset, y, penalty));
        }
        double[] v = new double[z.get(0).length];
        double cost = cost(z, offset, y, penalty, v);
        for (int round = 0; round < (this == SQUARED ? 1 : 20); round++) {
            List<double[]> weighted = new ArrayList<>();
            double[] targets = new double[y.length];
            for (int i = 0; i < y.length; i++) {
                double moved = Rows.dot(z.get(i), v);
                double root = Math.sqrt(curvature(offset[i] + moved));
                weighted.add(Rows.times(z.get(i), root));
                targets[i] = root * moved - slope(offset[i] + moved, y[i]) / root;
            }
            double[] next = Ridge.solve(weighted, targets, penalty);
            double nextCost = cost(z, offset, y, penalty, next);
            for (int halvings = 0; nextCost > cost && halvings < 30; halvings++) {
                next = Rows.mean(List.of(v, next));
                nextCost = cost(z, offset, y, penalty, next);
            }
            v = next;
            if (cost - nextCost < 1e-4 * cost) {
                break;
            }
            cost = nextCost;
        }
        return v;
    }

    private double cost(List<double[]> z, double[] offset, double[] y, double penalty, double[] v) {
        double sum = penalty * Rows.dot(v, v) / 2;
        for (int i = 0; i < y.length; i++) {
            sum += value(offset[i] + Rows.dot(z.get(i), v), y[i]);
        }
        return sum;
    }
}
