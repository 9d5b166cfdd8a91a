"""Recordings as windows at the working rate, for the peers that score offline."""

import gzip
import tempfile
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

import mne
import numpy as np
import pyxdf
from peer_features import RATE, Array, band_pass
from scipy import signal

OPENBCI = "C3 C4 Cz FC1 FC2 FC5 FC6 CP1 CP2 CP5 CP6".split()
TRIAL_WINDOW_ENDS = np.arange(150, 401, 4)


@dataclass
class Run:
    eeg: Array
    cues: list[tuple[int, int]]

    def windows(self, band: tuple[float, float]) -> Array:
        """A view whose item i is the second that ends at sample i."""
        padded = np.pad(signal.sosfilt(band_pass(band), self.eeg), ((0, 0), (RATE, 0)))
        return np.lib.stride_tricks.sliding_window_view(padded, RATE, 1).swapaxes(0, 1)

    def trial_ends(self, cue: int) -> Array:
        ends = cue + TRIAL_WINDOW_ENDS
        return np.asarray(ends[ends <= self.eeg.shape[1]])


def resample(eeg: Array, rate: float) -> Array:
    """Causal: the polyphase filter's delay is not taken back."""
    ratio = Fraction(RATE, round(rate))
    up, down = ratio.numerator, ratio.denominator
    taps = up * signal.firwin(8 * down + 1, 0.8 / down)
    return np.asarray(signal.upfirdn(taps, eeg - eeg[:, :1], up, down)[:, : eeg.shape[1] * up // down])


def read(file: Path, markers: list[str], channels: list[str]) -> Run:
    if ".xdf" in file.name:
        streams, _ = pyxdf.load_xdf(file, dejitter_timestamps=False)
        eeg, cues = sorted(streams, key=lambda stream: -len(stream["time_stamps"]))[:2]
        times = np.maximum.accumulate(eeg["time_stamps"])
        data, rate = np.array(eeg["time_series"], float).T[[OPENBCI.index(name) for name in channels]], 125
        labels = [f"{float(value[0]):g}" for value in cues["time_series"]]
        events = list(zip(np.searchsorted(times, cues["time_stamps"]) / rate, labels, strict=True))
    else:
        with tempfile.NamedTemporaryFile(suffix=".edf") as plain:
            plain.write(gzip.decompress(file.read_bytes()) if file.suffix == ".gz" else file.read_bytes())
            plain.flush()
            raw = mne.io.read_raw_edf(plain.name, verbose="error")
            names = [name.strip(".").upper() for name in raw.ch_names]
            data, rate = 1e6 * raw.get_data([names.index(name.upper()) for name in channels]), raw.info["sfreq"]
        events = list(zip(raw.annotations.onset, raw.annotations.description, strict=True))
    return Run(
        resample(data, rate), [(round(t * RATE), markers.index(label)) for t, label in events if label in markers]
    )


def runs(folder: Path, markers: list[str], channels: list[str]) -> list[Run]:
    return [read(file, markers, channels) for file in sorted(folder.iterdir())]
