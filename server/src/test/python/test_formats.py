"""One recording in each format gives every command the same result."""

import gzip
import json

import mne
import numpy as np
import pytest
from lab import run, shared

EVENTS = ("--events", "T1=left,T2=right")
CAP = ["FC3", "FC4", "C3", "Cz", "C4", "CP3", "CP4"]


@pytest.fixture(scope="module")
def copies(tmp_path_factory):
    root = tmp_path_factory.mktemp("formats")
    for name in ("edf", "fif", "set", "csv"):
        (root / name).mkdir()
        (root / name / "notes.txt").write_text("Cap size 56\n")
    (root / "edf/run.edf").write_bytes(gzip.decompress(shared("left-right/S007/S007R04.edf.gz").read_bytes()))
    raw = mne.io.read_raw(root / "edf/run.edf", preload=True).rename_channels(lambda name: name.strip(".").upper())
    raw.pick([name.upper() for name in CAP])
    onsets = raw.time_as_index(raw.annotations.onset, use_rounding=True)
    markers = dict(zip(onsets, raw.annotations.description, strict=True))
    raw.save(root / "fif/run_raw.fif")
    raw.export(root / "set/run.set")
    rows = [
        ";".join([*(f"{value:.3f}".replace(".", ",") for value in sample), str(i), markers.get(i, "")])
        for i, sample in enumerate(raw.get_data().T * 1e6)
    ]
    (root / "csv/run.csv").write_text("\n".join(["Pilot, day 1", ";".join([*CAP, "Counter", "Marker"]), *rows]))
    return root


def test_evaluate_scores_each_copy_alike(copies):
    flags = (*EVENTS, "--pick", ",".join(CAP), "--rate", 160, "--json")
    folders = [copies / name for name in ("edf", "fif", "set", "csv")]
    scores = json.loads(run("evaluate", *flags, *folders).stdout)["subjects"]
    assert [score["trials"] for score in scores] == [15] * 4
    np.testing.assert_allclose([score["accuracy"] for score in scores], scores[0]["accuracy"])


def test_a_table_without_a_rate_asks_for_one_and_then_trains(copies, tmp_path):
    assert "--rate" in run("inspect", copies / "csv/run.csv", check=False).stderr
    run("train", *EVENTS, "--rate", 160, "--out", tmp_path / "model.json", copies / "csv")
    assert set(json.loads(run("inspect", "--json", tmp_path / "model.json").stdout)["channels"]) <= set(CAP)


def test_benchmark_reads_each_copy(copies, tmp_path):
    plan = "datasets: [{name: copies, rate: 160, events: {T1: left, T2: right}, pick: [C3, Cz, C4]}]\n"
    (tmp_path / "plan.yaml").write_text(plan + "methods: [csp-lda]\nprotocols: [within-session]\n")
    run("benchmark", tmp_path / "plan.yaml", "--data", copies, "--out", tmp_path / "out")
    results = (tmp_path / "out/results.csv").read_text()
    assert all(f",{name}," in results for name in ("edf", "fif", "set", "csv"))
