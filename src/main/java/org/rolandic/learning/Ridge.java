package org.rolandic.learning;

import java.util.List;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;

/** Ridge regression, solved in the smaller of its primal and dual forms. */
public final class Ridge {
    private Ridge() {}

    /** The w that minimises |X w - y|^2 + penalty |w|^2. */
    public static double[] solve(List<double[]> x, double[] y, double penalty) {
        if (x.size() < x.get(0).length) {
            return Rows.combine(
                    x,
                    Matrices.solver(Matrices.loaded(Matrices.gram(x), penalty)).apply(y));
        }
        return Matrices.solver(Matrices.loaded(Matrices.scatter(x), penalty)).apply(Rows.combine(x, y));
    }
}
