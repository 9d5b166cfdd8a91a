package org.rolandic.signal;

import static org.rolandic.signal.MatrixKernels.LANES;
import static org.rolandic.signal.TangentSpace.ROOT_TWO;
import static org.rolandic.signal.TangentSpace.SMALLEST;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Four matrices at once, one in each vector lane. Lanes that are left over hold zeros. */
final class LaneTangentSpaces implements TangentSpaces {
    /** Beyond this size, four matrices no longer fit the nearest caches. */
    static final int LARGEST = 32;

    private final MatrixKernels kernels;
    private final int size;
    private final int dimension;
    private final LaneEigen eigen;
    private final Group[] groups;
    private final double[] half;
    private final double[] work;

    /** The spaces from index {@code first} on. */
    private record Group(int first, int lanes, double[] centre, double[] root, double[] inverseRoot) {}

    LaneTangentSpaces(int size, int count, MatrixKernels kernels) {
        this.kernels = kernels;
        this.size = size;
        dimension = size * (size + 1) / 2;
        eigen = new LaneEigen(size, kernels);
        half = new double[size * size * LANES];
        work = half.clone();
        groups = new Group[(count + LANES - 1) / LANES];
        Arrays.setAll(
                groups,
                g -> new Group(
                        g * LANES, Math.min(LANES, count - g * LANES), half.clone(), half.clone(), half.clone()));
        DMatrixRMaj identity = CommonOps_DDRM.identity(size);
        centreAt(index -> identity);
    }

    @Override
    public DMatrixRMaj centre(int index) {
        DMatrixRMaj centre = new DMatrixRMaj(size, size);
        Arrays.setAll(centre.data, at -> groups[index / LANES].centre[at * LANES + index % LANES]);
        return centre;
    }

    @Override
    public void centreAt(IntFunction<DMatrixRMaj> matrices) {
        for (Group group : groups) {
            gather(group, matrices);
            centreAtWork(group);
        }
    }

    private void gather(Group group, IntFunction<DMatrixRMaj> matrices) {
        Arrays.fill(work, 0);
        for (int lane = 0; lane < group.lanes; lane++) {
            double[] entries = matrices.apply(group.first + lane).data;
            for (int at = 0; at < size * size; at++) {
                work[at * LANES + lane] = entries[at];
            }
        }
    }

    private void centreAtWork(Group group) {
        System.arraycopy(work, 0, group.centre, 0, work.length);
        eigen.decompose(work);
        eigen.map(value -> Math.sqrt(Math.max(value, SMALLEST)), group.lanes, half, group.root);
        eigen.map(value -> 1 / Math.sqrt(Math.max(value, SMALLEST)), group.lanes, half, group.inverseRoot);
    }

    @Override
    public void project(IntFunction<DMatrixRMaj> matrices, double[] vectors) {
        for (Group group : groups) {
            gather(group, matrices);
            sandwich(group.inverseRoot);
            eigen.decompose(work);
            eigen.map(value -> Math.log(value < SMALLEST ? SMALLEST : value), group.lanes, half, work);
            for (int lane = 0; lane < group.lanes; lane++) {
                int at = (group.first + lane) * dimension;
                for (int i = 0; i < size; i++) {
                    vectors[at++] = work[(i * size + i) * LANES + lane];
                    for (int j = i + 1; j < size; j++) {
                        vectors[at++] = work[(i * size + j) * LANES + lane] * ROOT_TWO;
                    }
                }
            }
        }
    }

    @Override
    public void move(double[] vectors, double share) {
        for (Group group : groups) {
            Arrays.fill(work, 0);
            for (int lane = 0; lane < group.lanes; lane++) {
                int at = (group.first + lane) * dimension;
                for (int i = 0; i < size; i++) {
                    for (int j = i; j < size; j++) {
                        double value = share * vectors[at++] / (i == j ? 1 : ROOT_TWO);
                        work[(i * size + j) * LANES + lane] = value;
                        work[(j * size + i) * LANES + lane] = value;
                    }
                }
            }
            eigen.decompose(work);
            eigen.map(Math::exp, group.lanes, half, work);
            sandwich(group.root);
            centreAtWork(group);
        }
    }

    private void sandwich(double[] outer) {
        kernels.timesTransposed(size, outer, work, half, false);
        kernels.timesTransposed(size, half, outer, work, true);
    }
}
