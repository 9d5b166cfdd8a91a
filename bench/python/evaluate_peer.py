"""The Python equivalent of `rolandic evaluate` with the default method, on two cores. It checks no signal quality."""

import itertools
import sys
from multiprocessing import Pool
from pathlib import Path

import numpy as np
from offline import runs
from peer_features import BROAD, EAR_TO_EAR, MOTOR, NARROW, WIDE, Array, am_fm, covariances
from pyriemann.geometry.tangentspace import tangent_space, untangent_space
from scipy.linalg import blas
from scipy.special import logsumexp, softmax

Subject = tuple[list[Array], Array]
CHANNELS = list(dict.fromkeys(MOTOR + EAR_TO_EAR))
ACROSS = [CHANNELS.index(name) for name in EAR_TO_EAR]
# The members: three in the tangent space, AM and FM, and AM from ear to ear.
SIZES = [182, 180, 55, 84, 40]
GROUPS = [2, 4, 1, 4, 4]
TANGENT = range(3)
PLAIN = range(3, 5)
GAINS = np.array([0, 1, 2, 3, 4.5, 6.5, 9])
GAIN_PRIOR = np.log([0.2, 0.25, 0.2, 0.15, 0.1, 0.06, 0.04])
BLENDS = np.array([b for b in itertools.product(range(4), repeat=len(SIZES)) if sum(b) == 3]) / 3


def cut(folder: Path) -> Subject:
    """Each trial's mean window, less the running centre at that window."""
    trials: list[list[Array]] = []
    signs = []
    centres: list[Array] = []
    moves = 0
    for run in runs(folder, ["T1", "T2"], CHANNELS):
        seconds = run.eeg.shape[1] // 100 - 1
        ends = np.concatenate([100 + 20 * np.arange(5 * seconds), *(run.trial_ends(cue) for cue, _ in run.cues)])
        wide = np.stack([run.windows(band)[ends, :21] for band in WIDE], 1)
        narrow = np.stack([run.windows(band)[ends[:, None], [*range(9), *ACROSS]] for band in NARROW], 1)
        broad = run.windows(BROAD)[ends[:, None], ACROSS][:, None]
        across = narrow[:, :, 9:]
        with np.errstate(all="ignore"):
            plain = am_fm(wide - wide.mean(2, keepdims=True)).reshape(len(ends), -1)
            power = np.log((across - across.mean(2, keepdims=True)).var(-1)).reshape(len(ends), -1)
        raw = [covariances(wide[:, :, :13]), covariances(narrow[:, :, :9]), covariances(broad), plain, power]
        centres = centres or [values[0] for values in raw]
        history = [centres]
        for second in range(seconds - 1):
            moves += 1
            share = max(1 / moves, 1 / 120)
            ticks = [values[5 * second : 5 * second + 5] for values in raw]
            moved = [untangent_space(share * tangent_space(ticks[m], centres[m]).mean(0), centres[m]) for m in TANGENT]
            centres = [*moved, *(centres[m] + share * (ticks[m].mean(0) - centres[m]) for m in PLAIN)]
            history.append(centres)
        at = 5 * seconds
        for cue, label in run.cues:
            count = len(run.trial_ends(cue))
            rows = np.arange(at, at + count)
            at += count
            due = np.minimum((ends[rows] - 100) // 100, seconds - 1)
            sums = [np.zeros(size) for size in SIZES]
            for second in np.unique(due):
                part = rows[due == second]
                for m in TANGENT:
                    sums[m] += tangent_space(raw[m][part], history[second][m]).sum(0).ravel()
                for m in PLAIN:
                    sums[m] += (raw[m][part] - history[second][m]).sum(0)
            trials.append([total / count for total in sums])
            signs.append(2.0 * label - 1)
    return [np.array(member) for member in zip(*trials, strict=True)], np.array(signs)


def live_scores(x: Array, y: Array, tasks: list[tuple[Array, Array]]) -> Array:
    weights, usual = np.array([w for w, _ in tasks]), np.mean([c for _, c in tasks], 0)
    mean = weights.mean(0)
    spread = np.asfortranarray(0.01 * np.eye(len(mean)) + 2 * np.cov(weights.T, bias=True) + 3 * np.outer(mean, mean))
    sums, counts = np.array([4 * usual, 4 * usual]), np.array([[4.0], [4.0]])
    scores = np.zeros(len(y))
    for t, sign in enumerate(y):
        centred = x[t] - (sums / counts).mean(0)
        gain = spread @ centred
        total = 1 + centred @ gain
        scores[t] = centred @ mean / np.sqrt(total)
        mean = mean + gain * (sign - centred @ mean) / total
        spread = blas.dger(-1 / total, gain, gain, a=spread, overwrite_a=True)
        sums[int(sign > 0)] += x[t]
        counts[int(sign > 0)] += 1
    return scores


def fold(subjects: list[Subject], left: int) -> float:
    others = [s for s in range(len(subjects)) if s != left]
    scores = np.zeros((len(subjects), len(SIZES)), object)
    for m, groups in enumerate(GROUPS):
        pooled = np.concatenate([subjects[s][0][m] for s in others])
        scale = np.repeat(np.sqrt(pooled.var(0).reshape(groups, -1).mean(1)), pooled.shape[1] // groups)
        prepared = [(x[m] - pooled.mean(0)) / scale for x, _ in subjects]
        prepared = [x * np.minimum(1, np.sqrt(2 / (x**2).mean(1, keepdims=True))) for x in prepared]
        tasks = {}
        for s in others:
            x, y = prepared[s], subjects[s][1]
            centre = (x[y > 0].mean(0) + x[y < 0].mean(0)) / 2
            x = x - centre
            tasks[s] = (x.T @ np.linalg.solve(x @ x.T + 100 * np.eye(len(y)), y), centre)
        for s, (_, y) in enumerate(subjects):
            scores[s, m] = live_scores(prepared[s], y, [task for other, task in tasks.items() if other != s])

    def right(s: int) -> Array:
        """The probability of each trial's label under each blend and gain."""
        margins = subjects[s][1] * (BLENDS @ np.stack(list(scores[s])))
        return np.asarray(0.0025 + 0.995 / (1 + np.exp(-margins.T[:, :, None] * GAINS)))

    prior = 0.3 * np.sum([logsumexp(np.log(right(s)).sum(0) + GAIN_PRIOR, 1) for s in others], 0)[:, None] + GAIN_PRIOR
    evidence = np.zeros_like(prior)
    hits = []
    for p in right(left):
        hits.append((softmax(prior + evidence) * p).sum() > 0.5)
        evidence = 0.99 * evidence + np.log(p)
    return float(np.mean(hits))


if __name__ == "__main__":
    with Pool(2) as pool:
        everyone = pool.map(cut, map(Path, sys.argv[1:]), 1)
        print(np.mean(pool.starmap(fold, [(everyone, left) for left in range(len(everyone))], 1)))
