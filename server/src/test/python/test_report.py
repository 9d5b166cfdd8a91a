"""The report's figures against MNE, its scores against `evaluate` and a live session, and its page in Chromium."""

import csv
import gzip
import html
import json
import os
import re
import shutil

import mne
import numpy as np
import pytest
import pyxdf
from lab import Client, need, run, shared, until
from playwright.sync_api import sync_playwright
from scipy import stats

LEFT_RIGHT = ("--events", "T1=left,T2=right")
HOSTILE = "=1+1 <img src=x onerror=alert(1)>"
mne.set_log_level("ERROR")


class Report:
    def __init__(self, out, *arguments, **options):
        self.log = run("report", "--out", out, *arguments, **options).stderr
        self.path = out / "index.html"
        self.page = self.path.read_text()
        with (out / "trials.csv").open() as table:
            self.rows = list(csv.DictReader(table))

    def figure(self, heading):
        found = re.search(f'<h4>{heading}[^<]*</h4>\\s*<div data-chart="([^"]*)"', self.page)
        return json.loads(html.unescape(found[1]))


def physionet(path, folder):
    plain = folder / path.stem
    plain.write_bytes(gzip.decompress(path.read_bytes()))
    raw = mne.io.read_raw_edf(plain, preload=True)
    mne.datasets.eegbci.standardize(raw)
    return raw


def welch(data, top, length=160, overlap=80, **options):
    return mne.time_frequency.psd_array_welch(
        data * 1e6, 160, 2, top, n_fft=length, n_overlap=overlap, window="hann", **options
    )


@pytest.fixture(scope="module")
def s007(tmp_path_factory):
    return Report(tmp_path_factory.mktemp("report"), *LEFT_RIGHT, "--subject", HOSTILE, shared("left-right/S007"))


def test_the_rhythms_are_those_of_mne(s007, tmp_path):
    raw = mne.concatenate_raws([physionet(path, tmp_path) for path in sorted(shared("left-right/S007").iterdir())])
    events, _ = mne.events_from_annotations(raw, {"T1": 1, "T2": 2})
    epochs = mne.Epochs(raw.set_eeg_reference(), events, tmin=-2, tmax=4 - 1 / 160, baseline=None, preload=True)
    epochs = epochs[[row["quality"] == "ok" for row in s007.rows]]
    left, names = epochs.events[:, 2] == 1, epochs.ch_names
    power, hertz = welch(epochs.get_data(tmin=0.5), 40)
    for panel in s007.figure("Spectra")["panels"]:
        for line, own in zip(panel["lines"], (left, ~left), strict=True):
            expected = 10 * np.log10(power[own, names.index(panel["title"])].mean(0))
            np.testing.assert_allclose(line["y"], expected, atol=0.01)

    for panel in s007.figure("Desynchronisation")["panels"]:
        channel, label = panel["title"].split(", ")
        course = welch(epochs.get_data(channel)[left == (label == "left"), 0], 40, overlap=120, average=None)[0]
        expected = mne.baseline.rescale(course.mean(0), np.arange(-6, 15) / 4, (None, -0.5), "percent")
        np.testing.assert_allclose(panel["rows"], 100 * expected, atol=0.1)

    def signed(values):
        r = stats.pearsonr(np.log(values).T, left, axis=-1).statistic
        return r * abs(r)

    grid = s007.figure("Signed r² by")
    order = [names.index(name) for name in grid["columns"]]
    np.testing.assert_allclose(grid["panels"][0]["rows"], signed(power[:, order]), atol=1e-3)
    sites = s007.figure("Signed r² on")["panels"][0]["sites"]
    mu = signed(power[:, :, (hertz >= 8) & (hertz <= 13)].sum(2))
    np.testing.assert_allclose([site["value"] for site in sites], mu, atol=1e-3)
    assert sites[mu.argmax()]["x"] < 0 < sites[mu.argmin()]["x"]


def test_the_alpha_peak_is_that_of_mne(tmp_path):
    closed = shared("rest/S015/S015R02.edf.gz")
    report = Report(tmp_path, closed)
    raw = physionet(closed, tmp_path).pick(["PO7", "PO3", "POz", "PO4", "PO8", "O1", "Oz", "O2", "Iz"])
    power, hertz = welch(raw.get_data(), 30, length=640, overlap=0, average=None)
    spectrum = 10 * np.log10(power).mean((0, 2))
    np.testing.assert_allclose(report.figure("Alpha peak")["panels"][0]["lines"][0]["y"], spectrum, atol=0.01)
    peak = float(re.search(r"Alpha peak: (\S+) Hz", report.page)[1])
    assert peak == pytest.approx(hertz[np.where(hertz >= 7, spectrum, -np.inf).argmax()], abs=0.25)
    assert "--events" in report.log and report.rows == []


def test_the_responses_to_flashes_are_those_of_mne(tmp_path):
    path = sorted(shared("p300").glob("*/*"))[0]
    report = Report(tmp_path, path)
    streams = {stream["info"]["type"][0]: stream for stream in pyxdf.load_xdf(path)[0]}
    eeg, flashes, targets = streams["EEG"], [], []
    for time, (text,) in zip(streams["Markers"]["time_stamps"], streams["Markers"]["time_series"], strict=True):
        marker = json.loads(text)
        if marker["type"] == "selection.start":
            targets.append(marker["target"])
        elif marker["type"] == "flash":
            flashes.append([abs(eeg["time_stamps"] - time).argmin(), 0, 1 + (targets[-1] in marker["symbols"])])
    names = [channel["label"][0] for channel in eeg["info"]["desc"][0]["channels"][0]["channel"]]
    raw = mne.io.RawArray(eeg["time_series"].T, mne.create_info(names, 256, "eeg"))
    epochs = mne.Epochs(raw, np.array(flashes), {"non-target": 1, "target": 2}, tmin=-0.1, tmax=0.797, preload=True)
    for panel in report.figure("Responses to flashes")["panels"]:
        for line in panel["lines"]:
            np.testing.assert_allclose(line["y"], epochs[line["name"]].average(panel["title"]).data[0], atol=0.01)
    assert [row["label"] for row in report.rows] == targets


def test_the_trials_are_those_of_evaluate(s007):
    scored = json.loads(run("evaluate", "--json", "--trials", *LEFT_RIGHT, shared("left-right/S007")).stdout)
    expected = [trial["p"][trial["label"]] for trial in scored["subjects"][0]["results"]]
    np.testing.assert_allclose([float(row["p_label"]) for row in s007.rows], expected, atol=1e-6)
    assert re.search(r"\[#+\] 100%", s007.log)


def test_the_default_is_cleared_and_a_reader_of_the_eyes_is_flagged(s007, tmp_path):
    assert "appears to come from the brain" in s007.page
    eyes = tmp_path / "eyes.yaml"
    eyes.write_text("method: adaptive\nblocks: [{kinds: [tangent], channels: [Fp1, Fp2, AF7, AF8], bands: [[0.5, 3]]}]")
    page = Report(tmp_path, *LEFT_RIGHT, "--method", eyes, shared("left-right/S015")).page
    assert "Eye movements alone tell the classes apart" in page and "appears to come from the brain" not in page


def test_the_page_draws_and_prints_offline_and_text_stays_text(s007):
    chromium = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    need(chromium, "Chromium is absent")
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page(offline=True)
        problems = []
        for event in ("pageerror", "console", "dialog"):
            page.on(event, lambda what: problems.append(what))
        page.goto(s007.path.as_uri())
        page.wait_for_selector("body[data-drawn]")
        assert page.text_content("h1") == "Report: " + HOSTILE
        assert page.locator("[data-chart]:not(:has(svg, canvas))").count() == 0
        page.emulate_media(media="print")
        page.set_viewport_size({"width": 703, "height": 1000})
        assert page.evaluate("document.documentElement.scrollWidth") <= 703
        assert problems == []
    assert {row["person"] for row in s007.rows} == {"'" + HOSTILE}


def test_a_session_is_reported_as_it_was_lived(demo, keep, tmp_path):
    server = demo("--subject", "P01")
    quick = "task: cursor, instructionSeconds: 0, readySeconds: 0.2, jitterSeconds: 0, cueSeconds: 2, resultSeconds: 0"
    (tmp_path / "data/paradigms").mkdir(exist_ok=True)
    (tmp_path / "data/paradigms/two.yaml").write_text(
        f"version: 1\nruns:\n- {{{quick}, name: real, trials: 2}}\n- {{{quick}, name: fake, trials: 9, feedback: sham}}"
    )
    client = keep(Client(server))
    client.next("probabilities")
    assert server.request("/api/run", {"paradigm": "two"})[0] == 200
    until(lambda: client.all("run", run="fake", phase="cue", trial=2), 60)
    server.request("/api/notes", {"text": HOSTILE})
    server.request("/api/run", method="DELETE")
    client.next("run", state="stopped")
    server.close()

    report = Report(tmp_path / "out", tmp_path / "data")
    lived = [(t["label"], t["predicted"] or "", t.get("void", "")) for t in client.all("trial")]
    assert json.dumps(lived)[1:-1] in json.dumps([(r["label"], r["predicted"], r["void"]) for r in report.rows])
    # Outside a run, the demo gives cues of its own.
    runs = [(r["person"], r["run_name"], r["feedback"], r["simulated"]) for r in report.rows if r["run_name"]]
    assert runs.count(("P01", "real", "on", "TRUE")) == 2 and runs[-2:] == [("P01", "fake", "sham", "TRUE")] * 2
    assert "sham feedback, simulated" in report.page and html.escape(HOSTILE) in report.page


def test_recordings_need_not_fit_in_memory_together(tmp_path):
    for path in sorted(shared("left-right").glob("S00[1-5]/*")):
        shutil.copy(path, tmp_path)
    # The fifteen runs are 77 MB of samples.
    options = os.environ.get("ROLANDIC_JAVA_OPTIONS", "") + " -Xmx64m -Xmn16m"
    report = Report(tmp_path / "out", *LEFT_RIGHT, tmp_path, env=os.environ | {"ROLANDIC_JAVA_OPTIONS": options})
    assert len(report.rows) == 225
