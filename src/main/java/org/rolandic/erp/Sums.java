package org.rolandic.erp;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.rolandic.signal.Matrices;
import org.rolandic.signal.Rows;
import org.rolandic.support.InputException;
import org.rolandic.support.Packed;

/**
 * All that some EEG says of the response H, if one symbol was attended. With e = H u + noise, where u holds the {@link
 * Waveforms} summed over that symbol's flashes, the log likelihood of H against no response is tr(H B') - tr(H G H')/2.
 *
 * @param gram G, the sum of u u'
 * @param cross B, the sum of e u', with a row for each site
 */
record Sums(List<String> sites, Packed gram, Packed cross) {
    Sums {
        InputException.require(
                Sites.ALL.containsAll(sites)
                        && gram.values().length == Waveforms.COUNT * Waveforms.COUNT
                        && cross.values().length == sites.size() * Waveforms.COUNT
                        && Rows.finite(gram.values())
                        && Rows.finite(cross.values()),
                "its responses do not fit its sites, or are not finite");
    }

    static Sums of(List<String> sites, DMatrixRMaj gram, DMatrixRMaj cross) {
        return new Sums(sites, new Packed(gram.data), new Packed(cross.data));
    }

    static Sums none(List<String> sites) {
        return of(
                sites,
                new DMatrixRMaj(Waveforms.COUNT, Waveforms.COUNT),
                new DMatrixRMaj(sites.size(), Waveforms.COUNT));
    }

    DMatrixRMaj g() {
        return DMatrixRMaj.wrap(Waveforms.COUNT, Waveforms.COUNT, gram.values());
    }

    DMatrixRMaj b() {
        return DMatrixRMaj.wrap(sites.size(), Waveforms.COUNT, cross.values());
    }

    /** On other sites. One that was not recorded counts as one without a response. */
    Sums on(List<String> others) {
        if (others.equals(sites)) {
            return this;
        }
        DMatrixRMaj moved = new DMatrixRMaj(others.size(), Waveforms.COUNT);
        for (int to = 0; to < others.size(); to++) {
            int from = sites.indexOf(others.get(to));
            if (from >= 0) {
                CommonOps_DDRM.extract(b(), from, from + 1, 0, Waveforms.COUNT, moved, to, 0);
            }
        }
        return of(others, g(), moved);
    }

    Sums plus(double weight, Sums other) {
        return of(
                sites,
                Matrices.sum(1, g(), weight, other.g()),
                Matrices.sum(1, b(), weight, other.on(sites).b()));
    }

    /** B - H G: what is left to explain once this response is taken out. */
    DMatrixRMaj beyond(DMatrixRMaj response) {
        DMatrixRMaj left = b().copy();
        CommonOps_DDRM.multAdd(-1, response, g(), left);
        return left;
    }
}
