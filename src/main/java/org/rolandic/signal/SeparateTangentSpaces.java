package org.rolandic.signal;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;

/** One matrix after another, with EJML. */
final class SeparateTangentSpaces implements TangentSpaces {
    private final TangentSpace[] spaces;
    private final double[] vector;

    SeparateTangentSpaces(int size, int count) {
        spaces = new TangentSpace[count];
        Arrays.setAll(spaces, index -> new TangentSpace(size));
        vector = new double[spaces[0].dimension()];
    }

    @Override
    public DMatrixRMaj centre(int index) {
        return spaces[index].centre();
    }

    @Override
    public void centreAt(IntFunction<DMatrixRMaj> matrices) {
        for (int index = 0; index < spaces.length; index++) {
            spaces[index].centreAt(matrices.apply(index));
        }
    }

    @Override
    public void project(IntFunction<DMatrixRMaj> matrices, double[] vectors) {
        for (int index = 0; index < spaces.length; index++) {
            spaces[index].project(matrices.apply(index), vector);
            System.arraycopy(vector, 0, vectors, index * vector.length, vector.length);
        }
    }

    @Override
    public void move(double[] vectors, double share) {
        for (int index = 0; index < spaces.length; index++) {
            System.arraycopy(vectors, index * vector.length, vector, 0, vector.length);
            spaces[index].move(vector, share);
        }
    }
}
