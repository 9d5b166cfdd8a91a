"""pyRiemann's xDAWN and tangent-space speller, calibrated on each person's first run: `p300_baseline.py P300_FOLDER`.

It is scored on the later runs, once with all flashes and once stopping at 99%.
"""

import json
import sys
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pyxdf
from peer_features import Array
from pyriemann.estimation import XdawnCovariances
from pyriemann.tangentspace import TangentSpace
from scipy import signal, special
from sklearn.linear_model import LogisticRegression
from sklearn.pipeline import make_pipeline

EPOCH_SECONDS = 0.8
LAGS = np.arange(0, EPOCH_SECONDS, 1 / 64)
CERTAINTY = 0.99


@dataclass
class Selection:
    """`epochs` is flashes by channels by lags, and `lit` is flashes by symbols."""

    times: Array
    epochs: Array
    lit: Array
    target: int


def read(file: Path) -> list[Selection]:
    streams, _ = pyxdf.load_xdf(file, dejitter_timestamps=False)
    eeg, markers = sorted(streams, key=lambda stream: -len(stream["time_stamps"]))[:2]
    band = signal.butter(2, (1, 20), "bandpass", fs=float(eeg["info"]["nominal_srate"][0]), output="sos")
    samples = signal.sosfilt(band, eeg["time_series"] - eeg["time_series"][0], axis=0)
    events = [json.loads(text) for (text,) in markers["time_series"]]
    starts = [i for i, event in enumerate(events) if event["type"] == "selection.start"]
    selections = []
    for start, end in zip(starts, [*starts[1:], len(events)], strict=True):
        symbols = events[start]["symbols"]
        flashes = [i for i in range(start, end) if events[i]["type"] == "flash"]
        times = markers["time_stamps"][flashes]
        epochs = samples[np.searchsorted(eeg["time_stamps"], times[:, None] + LAGS)].swapaxes(1, 2)
        lit = np.array([[symbol in events[i]["symbols"] for symbol in symbols] for i in flashes], float)
        selections.append(Selection(times, epochs, lit, symbols.index(events[start]["target"])))
    return selections


def score(folder: Path) -> Array:
    """For each later selection: right with all flashes, their seconds, right when stopping, and its seconds."""
    first, *later = (read(file) for file in sorted(folder.iterdir()))
    model = make_pipeline(
        XdawnCovariances(nfilter=2, estimator="oas"), TangentSpace(), LogisticRegression(class_weight="balanced")
    ).fit(np.concatenate([s.epochs for s in first]), np.concatenate([s.lit[:, s.target] for s in first]))
    rows = []
    for s in (selection for run in later for selection in run):
        p = special.softmax(np.cumsum(model.decision_function(s.epochs)[:, None] * s.lit, 0), 1)
        stop = next(iter(np.flatnonzero(p.max(1) > CERTAINTY)), -1)
        seconds = s.times - s.times[0] + EPOCH_SECONDS
        rows.append([p[-1].argmax() == s.target, seconds[-1], p[stop].argmax() == s.target, seconds[stop]])
    return np.array(rows)


def main(data: Path) -> None:
    scores = {folder.name: score(folder) for folder in sorted(data.iterdir()) if folder.is_dir()}
    for name, rows in [*scores.items(), ("All", np.concatenate(list(scores.values())))]:
        right, seconds, right_early, seconds_early = rows.mean(0)
        print(f"{name}: {right:.1%} in {seconds:.1f} s; stopping, {right_early:.1%} in {seconds_early:.1f} s")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
