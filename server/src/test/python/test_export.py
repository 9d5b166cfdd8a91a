"""`export --bids`, against the BIDS validator and mne-bids."""

import csv
import gzip
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import mne
import numpy as np
import pytest
import pyxdf
from lab import ROOT, need, run, shared, until
from mne_bids import find_matching_paths, read_raw_bids

SESSION = ROOT / "server/src/test/resources/session-v1.xdf.gz"
pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning")


def validate(root):
    folders = [str(Path(sys.executable).parent), *os.get_exec_path()]
    validator = shutil.which("bids-validator-deno", path=os.pathsep.join(folders))
    need(validator, "there is no bids-validator-deno; see requirements.txt")
    result = subprocess.run(
        [validator, root, "--format", "json"],
        capture_output=True,
        text=True,
        timeout=300,
        env=os.environ | {"DENO_NO_UPDATE_CHECK": "1"},
    )
    issues = json.loads(result.stdout)["issues"]["issues"]
    assert [issue for issue in issues if issue["severity"] == "error"] == []
    assert result.returncode == 0


def runs(root, subject=None):
    return sorted(find_matching_paths(root, subjects=subject, extensions=".vhdr"), key=str)


def events(path):
    with path.copy().update(suffix="events", extension=".tsv").fpath.open(encoding="utf-8") as table:
        return list(csv.DictReader(table, delimiter="\t"))


def contents(root):
    return {file: file.read_bytes() for file in root.rglob("*") if file.is_file()}


def eeg_of(xdf):
    streams, _ = pyxdf.load_xdf(xdf, dejitter_timestamps=False)
    return next(stream for stream in streams if stream["info"]["type"] == ["EEG"])


def test_recordings_of_every_kind_make_one_valid_data_set(tmp_path):
    root, edf = tmp_path / "study", shared("left-right/S001/S001R04.edf.gz")
    xdf = shared("openbci/day1/run1.xdf.gz")
    run("export", "--bids", root, "--events", "T1=left,T2=right", edf)
    run("export", "--bids", root, "--subject", "Zoë 2", "--channels", "C3,C4,Cz", xdf)
    others = ["bdf/mne-python/test.bdf", "bci2000/P3SpellerS001R01.dat.gz", "text/muse-lsl.csv"]
    others += ["edf/mne-python/duplicate_channel_labels.edf", "brainvision/mne-python/test.vhdr"]
    run("export", "--bids", root, SESSION, *(shared("formats/" + name) for name in others))
    validate(root)
    assert len([read_raw_bids(path).load_data() for path in runs(root)]) == 8

    (tmp_path / "plain.edf").write_bytes(gzip.decompress(edf.read_bytes()))
    theirs, ours = mne.io.read_raw(tmp_path / "plain.edf"), read_raw_bids(runs(root, "S001")[0])
    np.testing.assert_allclose(ours.get_data(), theirs.get_data(), rtol=1e-6)
    np.testing.assert_allclose(ours.annotations.onset, theirs.annotations.onset, atol=1e-5)
    names = {"T0": "T0", "T1": "left", "T2": "right"}
    assert list(ours.annotations.description) == [names[marker] for marker in theirs.annotations.description]

    ours = read_raw_bids(runs(root, "Zoe2")[0])
    assert ours.ch_names == ["C3", "C4", "Cz"]
    np.testing.assert_allclose(ours.get_data().T * 1e6, eeg_of(xdf)["time_series"][:, :3], rtol=1e-6)
    assert sum(label in ("1", "2", "3") for label in ours.annotations.description) == 30

    types = [row["trial_type"] for row in events(runs(root, "bci2000")[0])]
    assert (types.count("flash_target"), types.count("flash_nontarget")) == (20, 100)


def test_a_data_folder_gains_sessions_and_loses_nothing(tmp_path, demo):
    root = tmp_path / "data/study"
    server = demo("--subject", "P-01")
    server.request("/api/run", {"paradigm": "cursor", "trials": 2})
    until(lambda: server.status()["trials"] >= 1, 120)
    server.close()
    run("export", "--bids", root, tmp_path / "data")
    (path,) = runs(root)
    assert path.basename.startswith("sub-P01_ses-20") and path.acquisition == "simulated"
    recorded = eeg_of(server.recordings()[0])["time_series"]
    np.testing.assert_allclose(read_raw_bids(path).get_data().T * 1e6, recorded, rtol=1e-6)
    assert any(row["trial_type"] in ("left", "right") and float(row["duration"]) > 0 for row in events(path))

    before = contents(root)
    shutil.copy(SESSION, tmp_path / "data/recordings")
    assert "There already: 1" in run("export", "--bids", root, tmp_path / "data").stdout
    after = contents(root)
    assert all(after[file].startswith(content) for file, content in before.items())
    assert [file.name for file in before if after[file] != before[file]] == ["participants.tsv"]
    assert "There already: 2" in run("export", "--bids", root, tmp_path / "data").stdout
    assert contents(root) == after
    assert not any(str(tmp_path).encode() in content for content in after.values())
    validate(root)
