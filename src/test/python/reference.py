"""Independent answers for the Java tests: `reference.py NAME` reads JSON arguments and prints JSON."""

import json
import sys

import numpy as np
from scipy import linalg, signal, stats


def features(eeg, rate, step, bands, neighbours):
    """The features of the last second of `eeg` (samples by channels), at every `step`-th sample."""
    x = np.array(eeg).T
    if step > 1:
        x = signal.sosfilt(signal.cheby2(8, 60, rate / step / 2, fs=rate, output="sos"), x)[:, ::step]
    rate = rate // step
    if neighbours:
        x = np.array([x[c] - x[around].mean(0) for c, *around in neighbours])
    else:
        x = x - x.mean(0)
    banded = [signal.sosfilt(signal.butter(4, band, "bandpass", fs=rate, output="sos"), x)[:, -rate:] for band in bands]
    analytic = signal.hilbert(np.array(banded))
    steps = np.angle(analytic[..., 1:] * analytic[..., :-1].conj())
    hertz, density = signal.periodogram(x[:, -rate:], rate, "hann")
    power = [density[:, (hertz >= low) & (hertz < low + 2)].mean(1) for low in range(7, 29, 2)]
    tangent = []
    for y in banded:
        c = y @ y.T / rate
        log = linalg.logm(0.999 * c + 0.001 * np.trace(c) / len(c) * np.eye(len(c)))
        tangent.append((log * np.where(np.eye(len(c)), 1, np.sqrt(2)))[np.triu_indices(len(c))])
    parts = [np.log(np.var(banded, -1)), np.median(steps, -1) * rate / (2 * np.pi), np.log(power), tangent]
    return np.concatenate([np.ravel(part) for part in parts])


def recording(path):
    """Rate, labels, some columns of samples in microvolts, and events, as MNE or pyxdf read them."""
    if ".xdf" in path:
        return xdf(path)
    import gzip
    import tempfile

    import mne

    with tempfile.NamedTemporaryFile(suffix=".edf") as plain:
        if path.endswith(".gz"):
            with gzip.open(path) as packed:
                plain.write(packed.read())
            plain.flush()
            path = plain.name
        raw = mne.io.read_raw(path, preload=True, verbose="error")
    events = [[a["onset"], a["description"]] for a in raw.annotations]
    stim = mne.pick_types(raw.info, stim=True)
    if len(stim) and not events:
        found = mne.find_events(
            raw, raw.ch_names[stim[0]], consecutive=True, shortest_event=1, mask=0xFFFF, verbose="error"
        )
        events += [[sample / raw.info["sfreq"], str(code)] for sample, _, code in found]
    data = np.nan_to_num(raw.get_data())
    return summary(raw.info["sfreq"], data.T, sorted(events), [i for i in range(len(data)) if i not in stim])


def xdf(path):
    import pyxdf

    streams, _ = pyxdf.load_xdf(path, dejitter_timestamps=False)
    text = [s for s in streams if s["info"]["channel_format"][0] == "string"]
    eeg = max((s for s in streams if s not in text), key=lambda s: len(s["time_stamps"]))
    start = eeg["time_stamps"][0]
    events = sorted(
        [t - start, v[0]] for s in text for t, v in zip(s["time_stamps"], s["time_series"], strict=True) if v[0].strip()
    )
    data = np.array(eeg["time_series"], float)
    return summary(float(eeg["info"]["nominal_srate"][0]), data, events, list(range(data.shape[1])))


def summary(rate, data, events, signals):
    rows = np.linspace(0, len(data) - 1, 60).astype(int)
    return {
        "rate": rate,
        "samples": len(data),
        "signals": signals,
        "rows": rows,
        "values": data[rows],
        "events": events,
    }


def baseline(method, train, labels, test, size, samples):
    """The decision values of one of MOABB's pipelines, from upper triangles of covariances."""
    from pyriemann.spatialfilters import CSP
    from pyriemann.tangentspace import TangentSpace
    from sklearn.covariance import oas
    from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
    from sklearn.pipeline import make_pipeline
    from sklearn.preprocessing import StandardScaler
    from sklearn.svm import LinearSVC

    def square(triangle):
        c = np.zeros((size, size))
        c[np.triu_indices(size)] = triangle
        c += np.triu(c, 1).T
        if method == "csp-lda":
            return c
        # Any samples with exactly this covariance will do.
        white = np.linalg.qr(np.random.default_rng(0).normal(size=(samples, size)))[0] * np.sqrt(samples)
        return oas(white @ np.linalg.cholesky(c).T, assume_centered=True)[0]

    shrinkage = None if method == "csp-lda" else "auto"
    lda = LinearDiscriminantAnalysis(solver="lsqr", shrinkage=shrinkage, priors=[0.5, 0.5])
    csp = CSP(6, metric="euclid")
    steps = [csp, lda]
    if method == "ts-svm":
        steps = [TangentSpace(), StandardScaler(with_std=False), LinearSVC(C=1, dual=False, tol=1e-8)]
    model = make_pipeline(*steps).fit(np.array([square(t) for t in train]), labels)
    return model.decision_function(np.array([square(t) for t in test]))


def mutual_information(x, labels):
    from sklearn.feature_selection import mutual_info_classif

    return mutual_info_classif(np.array(x), labels, random_state=0)


def opti3(a, y, directions, sparsity, invariance):
    import cvxpy

    x = cvxpy.Variable(len(a[0]))
    cost = (
        cvxpy.sum_squares(np.array(a) @ x - y)
        + sparsity * cvxpy.norm1(x)
        + invariance * cvxpy.norm1(np.array(directions) @ x)
    )
    return cvxpy.Problem(cvxpy.Minimize(cost)).solve(solver=cvxpy.CLARABEL)


def joint_diagonaliser(matrices):
    from pyriemann.geometry.ajd import rjd

    return rjd(np.array(matrices), eps=1e-12)[0].T


def alpha_peak(path):
    """Where Welch's spectrum of the occipital channels is highest from 6 to 14 Hz."""
    import gzip
    import io

    import mne

    with gzip.open(path) as packed:
        raw = mne.io.read_raw_edf(io.BytesIO(packed.read()), preload=True, verbose="error")
    rate = raw.info["sfreq"]
    hertz, density = signal.welch(raw.get_data(["O1..", "Oz..", "O2.."]), rate, nperseg=int(4 * rate))
    return hertz[np.argmax(density.mean(0) * (hertz >= 6) * (hertz <= 14))]


def blink_removal(subjects, rate):
    """Each subject has the forehead, C3 and C4, uncleaned and then after each method. From 30 s on, it measures the
    fall of the mean blink, and the larger change of 8-30 Hz power at C3 and C4."""
    slow = signal.butter(2, [0.5, 10], "bandpass", fs=rate, output="sos")
    rhythms = signal.butter(4, [8, 30], "bandpass", fs=rate, output="sos")
    start, half = 30 * rate, rate // 4
    falls, changes = [], []
    for subject in subjects:
        x = np.array(subject)
        frontal = signal.sosfiltfilt(slow, x[..., 0])[:, start:]
        width = (rate / 20, rate / 2.5)
        peaks, _ = signal.find_peaks(frontal[0, half:-half], height=100, distance=0.4 * rate, width=width)
        heights = np.ptp(np.mean([frontal[:, p : p + 2 * half] for p in peaks], 0), axis=1)
        power = signal.sosfilt(rhythms, x[..., 1:], axis=1)[:, start:].var(1)
        falls.append(1 - heights[1:] / heights[0])
        changes.append(np.abs(power[1:] / power[0] - 1).max(1))
    return [
        {
            "medianFall": np.median(fall),
            "leastFall": fall.min(),
            "fellBy80": int((fall >= 0.8).sum()),
            "medianChange": np.median(change),
            "mostChange": change.max(),
            "within10": int((change <= 0.1).sum()),
        }
        for fall, change in zip(np.transpose(falls), np.transpose(changes), strict=True)
    ]


def comparisons(sets):
    def p_value(d):
        if len(d) >= 20:
            return stats.wilcoxon(d, alternative="greater").pvalue
        t = lambda d, axis: stats.ttest_1samp(d, 0, axis=axis).statistic  # noqa: E731
        return stats.permutation_test(
            (d,), t, permutation_type="samples", alternative="greater", n_resamples=np.inf
        ).pvalue

    p = [p_value(np.array(d)) for d in sets]
    return [*p, stats.combine_pvalues(p, "stouffer", weights=np.sqrt([len(d) for d in sets])).pvalue]


def scores(labels, p):
    from sklearn import metrics

    p = np.array(p)
    guess = p.argmax(1)
    auc = metrics.roc_auc_score(labels, p, multi_class="ovr")
    return [
        metrics.accuracy_score(labels, guess),
        metrics.log_loss(labels, p),
        auc,
        metrics.cohen_kappa_score(labels, guess),
    ]


def write_labels(path, labels):
    from scipy.io import savemat

    savemat(path, {"classlabel": np.array(labels, np.uint8)[:, None]}, do_compression=True)
    return path


if __name__ == "__main__":
    print(json.dumps(globals()[sys.argv[1]](*json.load(sys.stdin)), default=lambda array: array.tolist()))
