"""pyRiemann's recentred tangent-space pipeline, scored as `rolandic evaluate` scores: `riemann_baseline.py DATA`."""

import sys
from pathlib import Path

import numpy as np
from offline import OPENBCI, runs
from peer_features import MOTOR, WIDE, Array, covariances
from pyriemann.geometry.geodesic import geodesic_riemann
from pyriemann.geometry.tangentspace import tangent_space
from sklearn.linear_model import LogisticRegression

Subject = tuple[Array, Array]


def cut(folder: Path, markers: list[str], channels: list[str]) -> Subject:
    """Trial covariances in two bands, in the tangent space at the running mean up to the trial's end."""
    vectors, labels = [], []
    centre, seen = np.tile(np.eye(len(channels)), (2, 1, 1)), 0
    for run in runs(folder, markers, channels):
        bands = [run.windows(band) for band in WIDE]
        second = 200
        for cue, label in run.cues:
            ends = run.trial_ends(cue)
            while second <= min(cue + 400, run.eeg.shape[1] - 100):
                seen += 1
                newest = covariances(np.stack([band[second] for band in bands]))
                centre = geodesic_riemann(centre, newest, max(1 / seen, 1 / 120))
                second += 100
            trial = np.stack([covariances(band[ends]).mean(0) for band in bands])
            vectors.append(tangent_space(trial, centre).ravel())
            labels.append(label)
    return np.array(vectors), np.array(labels)


def live(others: list[Subject], subject: Subject) -> tuple[float, float]:
    """Predicts each trial, then refits on the others and the subject's trials so far, the two weighted equally."""
    x, y = (np.concatenate(part) for part in zip(*others, subject, strict=True))
    known = len(y) - len(subject[1])
    p = []
    for t in range(known, len(y)):
        weights = np.where(np.arange(t) < known, 1 / len(others), 1)
        p.append(
            LogisticRegression(max_iter=500, class_weight="balanced")
            .fit(x[:t], y[:t], weights)
            .predict_proba(x[t : t + 1])[0]
        )
    own = np.array(p)[np.arange(len(p)), subject[1]]
    return float(np.mean(own == np.max(p, 1))), float(-np.log(own).mean())


def report(name: str, scores: list[tuple[float, float]]) -> None:
    accuracy, loss = np.mean(scores, 0)
    print(f"{name}: accuracy {accuracy:.1%}, log loss {loss:.3f}", flush=True)


def main(data: Path) -> None:
    def physionet(name: str, channels: list[str]) -> list[Subject]:
        return [cut(folder, ["T1", "T2"], channels) for folder in sorted((data / name).iterdir())]

    def days(markers: list[str]) -> list[Subject]:
        return [cut(data / "openbci" / day, markers, OPENBCI) for day in ("day1", "day2")]

    for name, channels in [("left-right", MOTOR[:9]), ("fists-feet", MOTOR[:9]), ("left-right", MOTOR[:3])]:
        everyone = physionet(name, channels)
        report(
            f"{name} on {len(channels)} channels",
            [live(everyone[:s] + everyone[s + 1 :], own) for s, own in enumerate(everyone)],
        )
    first, second = days(["1", "2", "3"])
    report("openbci day 2 from day 1", [live([first], second)])
    prior = physionet("left-right", OPENBCI)
    report("openbci from left-right", [live(prior, day) for day in days(["2", "3"])])


if __name__ == "__main__":
    main(Path(sys.argv[1]))
