package org.rolandic.signal;

import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;

/**
 * A {@link TangentSpace} for each of some matrices of one size, whose vectors lie one after another. Each matrix is read
 * before the next is asked for. Nothing is allocated after construction, except by {@link #centre}.
 */
public interface TangentSpaces {
    static TangentSpaces of(int size, int count, Rounding rounding) {
        return rounding == Rounding.FAST && size <= LaneTangentSpaces.LARGEST
                ? new LaneTangentSpaces(size, count, MatrixKernels.FASTEST)
                : new SeparateTangentSpaces(size, count);
    }

    DMatrixRMaj centre(int index);

    void centreAt(IntFunction<DMatrixRMaj> matrices);

    void project(IntFunction<DMatrixRMaj> matrices, double[] vectors);

    void move(double[] vectors, double share);
}
