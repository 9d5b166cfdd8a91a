"""Rolandic's features as a careful user of SciPy and pyRiemann would compute them, with the same savings."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from pyriemann.geometry.geodesic import geodesic_riemann
from pyriemann.geometry.tangentspace import tangent_space
from scipy import signal

Array = NDArray[Any]

RATE = 100
MOTOR = "C3 C4 Cz FC3 FC4 CP3 CP4 FCz CPz C5 C6 C1 C2 FC1 FC2 CP1 CP2 FC5 FC6 CP5 CP6".split()
EAR_TO_EAR = "C3 C4 Cz P3 P4 Pz T7 T8 P7 P8".split()
BROAD = (8.0, 30.0)
WIDE = [(8.0, 13.0), (13.0, 30.0)]
NARROW = [(7.0, 10.5), (10.5, 14.0), (14.0, 21.0), (21.0, 30.0)]


def band_pass(band: tuple[float, float]) -> Array:
    return np.asarray(signal.butter(4, band, "bandpass", fs=RATE, output="sos"))


def am_fm(windows: Array) -> Array:
    """Log variance and median instantaneous frequency along the last axis, side by side."""
    analytic = signal.hilbert(windows)
    steps = np.angle(analytic[..., 1:] * analytic[..., :-1].conj())
    middle = steps.shape[-1] // 2
    median = np.partition(steps, middle)[..., middle]
    return np.concatenate([np.log(windows.var(-1)), median * RATE / (2 * np.pi)], -1)


def covariances(windows: Array) -> Array:
    plain = windows @ windows.swapaxes(-1, -2) / windows.shape[-1]
    size = plain.shape[-1]
    return np.asarray(0.999 * plain + 0.001 * np.einsum("...ii", plain)[..., None, None] / size * np.eye(size))


class Causal:
    """A filter that keeps its state from chunk to chunk."""

    def __init__(self, sos: Array, channels: int) -> None:
        self.sos = sos
        self.state = np.zeros((len(sos), channels, 2))

    def __call__(self, chunk: Array) -> Array:
        filtered, self.state = signal.sosfilt(self.sos, chunk, zi=self.state)
        return np.asarray(filtered)


class Bands:
    """The newest second of some bands."""

    def __init__(self, bands: list[tuple[float, float]], channels: int) -> None:
        self.filters = [Causal(band_pass(band), channels) for band in bands]
        self.window = np.random.default_rng(0).normal(size=(len(bands), channels, RATE))

    def __call__(self, chunk: Array) -> Array:
        new = chunk.shape[1]
        self.window[..., :-new] = self.window[..., new:]
        for band, apply in enumerate(self.filters):
            self.window[band, :, -new:] = apply(chunk)
        return self.window


class Decimator:
    """From 500 Hz to the working rate, for chunks of a multiple of five samples."""

    def __init__(self, channels: int) -> None:
        self.filter = Causal(signal.cheby2(8, 60, RATE / 2, fs=500, output="sos"), channels)

    def __call__(self, chunk: Array) -> Array:
        return self.filter(chunk)[:, ::5]


class DefaultModel:
    """The five members of the default model. Their weights are random, which takes as long as real ones."""

    def __init__(self, labels: list[str]) -> None:
        names = [name for name in dict.fromkeys(MOTOR + EAR_TO_EAR) if name in labels]
        self.picks = [labels.index(name) for name in names]
        self.across = [names.index(name) for name in dict.fromkeys(EAR_TO_EAR + MOTOR) if name in names][:10]
        self.decimate = Decimator(len(names))
        self.wide = Bands(WIDE, 21)
        self.narrow = Bands(NARROW, 9 + 10)
        self.broad = Bands([BROAD], 10)
        self.centres = [np.tile(np.eye(size), (bands, 1, 1)) for size, bands in ((13, 2), (9, 4), (10, 1))]
        self.mean = np.zeros(84 + 40)
        self.weights = [np.random.default_rng(size).normal(size=size) for size in (182, 180, 55, 84, 40)]
        self.spreads = [0.01 * np.eye(len(weights)) for weights in self.weights]
        self.latest: list[Array] = []
        self.windows = 0

    def __call__(self, chunk: Array) -> float:
        x = self.decimate(chunk[self.picks])
        wide, across = self.wide(x[:21]), x[self.across]
        narrow = self.narrow(np.concatenate([x[:9], across - across.mean(0)]))
        self.latest = [covariances(wide[:, :13]), covariances(narrow[:, :9]), covariances(self.broad(across))]
        self.latest.append(np.append(am_fm(wide - wide.mean(1, keepdims=True)), np.log(narrow[:, 9:].var(-1))))
        vectors = [tangent_space(c, centre).ravel() for c, centre in zip(self.latest, self.centres, strict=False)]
        vectors.extend(np.split(self.latest[3] - self.mean, [84]))
        score = sum(v @ w / np.sqrt(1 + v @ s @ v) for v, w, s in zip(vectors, self.weights, self.spreads, strict=True))
        return float(0.5 + 0.5 * np.tanh(score / 10))

    def after_sending(self) -> None:
        self.windows += 1
        if self.windows % 25 == 0:
            share = max(25 / self.windows, 1 / 120)
            self.centres = [geodesic_riemann(a, b, share) for a, b in zip(self.centres, self.latest, strict=False)]
            self.mean += share * (self.latest[3] - self.mean)
