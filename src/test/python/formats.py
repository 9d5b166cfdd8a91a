"""Has other programs write files, and read them, for OtherProgramsTest. Values are in microvolts."""

import csv
import gzip
import json
import sys
from pathlib import Path
from typing import Any

import mne
import numpy as np
from numpy.typing import NDArray

Reference = dict[str, Any]
Events = list[tuple[float, str]]
NAMES = ["C3", "Cz", "C4", "A name of more than 15 letters"]


def reference(path: Path, rate: float, values: NDArray[Any], events: Events, only: str = ".*") -> Reference:
    """`values` has a row for each sample. `only` matches the labels of the events that are given."""
    rows = np.linspace(0, len(values) - 1, 50).astype(int)
    return {
        "path": str(path),
        "rate": rate,
        "samples": len(values),
        "rows": rows.tolist(),
        "values": values[rows].tolist(),
        "events": sorted(events),
        "only": only,
    }


def by_mne(path: Path) -> Reference:
    raw = mne.io.read_raw_eeglab(path) if path.suffix == ".set" else mne.io.read_raw_fif(path)
    rate = raw.info["sfreq"]
    events = [(float(a["onset"] - raw.first_time), str(a["description"])) for a in raw.annotations]
    if "stim" in raw:
        events += [((at - raw.first_samp) / rate, str(code)) for at, _, code in mne.find_events(raw)]
    return reference(path, rate, raw.get_data("eeg").T * 1e6, events)


def simulated() -> mne.io.RawArray:
    data = np.random.default_rng(1).normal(0, 2e-5, (5, 2500))
    data[4] = 0
    data[4, 700:710], data[4, 1800:1810] = 3, 5
    raw = mne.io.RawArray(data, mne.create_info([*NAMES, "STI 014"], 250, ["eeg"] * 4 + ["stim"]))
    return raw.set_annotations(mne.Annotations([3, 4.5, 8.004], [1, 0, 0], ["left", "cue: Füße", "7"]))


def fif(folder: Path) -> list[Reference]:
    simulated().save(folder / "single_raw.fif")
    simulated().crop(2.5).save(folder / "cropped_raw.fif.gz", fmt="double")
    simulated().set_meas_date(1.6e9).crop(1.5).save(folder / "dated_raw.fif")
    for kind in ("short", "int"):
        raw = simulated()
        for channel in raw.info["chs"][:4]:
            channel["cal"] = 1e-8
        raw.save(folder / f"{kind}_raw.fif", fmt=kind)
    return [by_mne(path) for path in sorted(folder.glob("*.fif*"))]


def eeglab(folder: Path) -> list[Reference]:
    from scipy.io import loadmat, savemat

    simulated().pick("eeg").export(folder / "whole.set")
    fields = {key: value for key, value in loadmat(folder / "whole.set").items() if not key.startswith("__")}
    fields["event"]["type"][0, 2] = np.array([[769]])
    savemat(folder / "struct.set", {"EEG": fields}, do_compression=True)
    fields["data"].T.astype("<f4").tofile(folder / "apart.fdt")
    savemat(folder / "apart.set", {"EEG": fields | {"data": "apart.fdt"}})
    return [by_mne(path) for path in sorted(folder.glob("*.set"))]


def brainflow(folder: Path) -> list[Reference]:
    from brainflow import BoardIds, BoardShim, DataFilter

    found = []
    for board in ("CYTON", "CYTON_DAISY", "GANGLION", "UNICORN", "MUSE_2", "SYNTHETIC", "GALEA", "FREEEEG32"):
        layout = BoardShim.get_board_descr(BoardIds[f"{board}_BOARD"])
        rate, path = layout["sampling_rate"], folder / f"{board}.csv"
        data = np.random.default_rng(2).normal(0, 30, (layout["num_rows"], 5 * rate))
        data[layout["package_num_channel"]] = np.arange(5 * rate) % 256
        data[layout["timestamp_channel"]] = 1.7e9 + np.ceil(np.arange(5 * rate) / 12) * 12 / rate
        data[layout["marker_channel"]] = 0
        data[layout["marker_channel"], [rate, 3 * rate]] = 1, 2.5
        DataFilter.write_file(data, str(path), "w")
        values = DataFilter.read_file(str(path))[layout["eeg_channels"]].T
        found.append(reference(path, rate, values, [(1, "1"), (3, "2.5")]))
    return found


def written(folder: str) -> list[Reference]:
    return fif(Path(folder)) + eeglab(Path(folder)) + brainflow(Path(folder))


def text(path: Path, rate: float, skip: int, eeg: slice, marker: int | None = None) -> Reference:
    rows = list(csv.reader(path.read_text().splitlines()))[skip:]
    events = [(i / rate, row[marker]) for i, row in enumerate(rows) if marker is not None and row[marker] != "0"]
    return reference(path, rate, np.array([row[eeg] for row in rows], float), events)


def bci2000(path: Path, folder: Path) -> Reference:
    from BCI2kReader.BCI2kReader import BCI2kReader

    plain = folder / path.stem
    plain.write_bytes(gzip.decompress(path.read_bytes()))
    with BCI2kReader(str(plain)) as file:
        signals, states = file.readall()
        rate = file.samplingrate
    events = [
        (float(at / rate), f"{name}{'/' if name == 'StimulusCode' else ' '}{values[0, at]}")
        for name, values in states.items()
        for at in np.flatnonzero(np.diff(values[0])) + 1
        if values[0, at] and not name.endswith(("Time", "Counter"))
    ]
    return reference(path, rate, signals.T, events, r"\w.*")


def shared(formats: str, folder: str) -> list[Reference]:
    texts = Path(formats) / "text"
    return [
        text(texts / "muse-lsl.csv", 256, 1, slice(1, 5), 6),
        text(texts / "openbci-gui-2018.txt", 250, 6, slice(1, 9)),
        text(texts / "openbci-gui-v5.txt", 250, 5, slice(1, 9)),
        text(texts / "openvibe.csv", 512, 1, slice(2, 6)),
        text(texts / "unicorn-recorder.csv", 250, 1, slice(0, 8)),
        *(bci2000(path, Path(folder)) for path in sorted((Path(formats) / "bci2000").iterdir())),
    ]


if __name__ == "__main__":
    mne.set_log_level("error")
    answer, sys.stdout = sys.stdout, sys.stderr
    json.dump(globals()[sys.argv[1]](*json.load(sys.stdin)), answer)
