"""The console and the person's screen, in headless Chromium."""

import json

import pytest
import pyxdf
from lab import Amplifier, Client, markers, run, until
from playwright.sync_api import expect

STUDY = """
seed: 3
runs:
  - {task: baseline, name: eyes open, instructions: <i>Look</i> at the cross, instructionSeconds: 1, seconds: 2}
  - {task: cursor, name: practice, trials: 2, cueSeconds: 2, readySeconds: 0.5, breakSeconds: 1, wait: true}
  - {task: cursor, name: plane, classes: [left, right, feet, rest], trials: 4, cueSeconds: 2, readySeconds: 0.3,
     resultSeconds: 0.3, feedback: sham, shamHitRate: 1}
  - {task: cursor, name: blind, model: left-right, trials: 1, cueSeconds: 2, feedback: off, adapt: false}
"""

# Headless Chromium has no tabs to hide, so the page is told what a browser would tell it.
SET_HIDDEN = """hidden => {
  Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
  document.dispatchEvent(new Event("visibilitychange"));
}"""

WATCH_COVER = """() => {
  window.seen = { covered: 0, rose: 0 };
  const look = () => {
    const [a, b] = ["cursor", "cue"].map((id) => document.getElementById(id).getBoundingClientRect());
    seen.covered += a.width > 0 && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    seen.rose += parseFloat(document.getElementById("cursor").style.top) < 40;
    requestAnimationFrame(look);
  };
  look();
}"""


def open_streaming(page, url):
    page.goto(url)
    expect(page.locator("#state")).to_have_text("streaming")


def counted(client, after=0):
    return [trial for trial in client.all("trial", after) if "void" not in trial]


def test_a_calibration_block_and_the_free_cursor(page, demo, keep):
    server = demo()
    client = keep(Client(server))
    open_streaming(page, server.url + "/cursor")
    expect(page.locator("#simulated")).to_be_visible()
    page.fill("#trials", "14")
    page.keyboard.press("Enter")
    expect(page.locator("#word")).to_have_text("Block done", timeout=150_000)
    block = counted(client, client.next("run", state="running")["heard"])
    assert sorted(trial["label"] for trial in block) == ["left"] * 7 + ["right"] * 7
    assert all(trial["adapted"] for trial in block)
    hits = sum(trial["label"] == trial["predicted"] for trial in block)
    expect(page.locator("#hit-rate")).to_have_text(f"{round(100 * hits / 14)}% of 14")
    assert ("above chance" in page.text_content("#verdict")) == (hits >= 12)
    assert float(page.text_content("#bit-rate")) > 0

    page.select_option("#mode", "free")
    page.click("#start")
    expect(page.locator("#start")).to_have_text("Stop")
    page.keyboard.down("ArrowRight")
    until(lambda: page.evaluate("parseFloat(document.getElementById('cursor').style.left)") > 75)


def test_a_whole_study_from_the_console_with_the_persons_screen(page, demo, keep):
    server = demo()
    (server.folder / "data/paradigms/pilot.yaml").write_text(STUDY)
    client = keep(Client(server))
    console = page.context.new_page()
    open_streaming(console, server.url)
    console.select_option("#paradigm", "pilot")
    console.click("#run-start")
    expect(console.locator("#run-state")).to_contain_text("no page is visible")
    began = client.next("run", state="paused")["heard"]

    page.goto(server.url + "/cursor")
    page.evaluate(WATCH_COVER)
    expect(page.locator("#say")).to_contain_text("<i>Look</i> at the cross")
    expect(console.locator("#run-state")).to_contain_text("waiting to be resumed")
    console.fill("#note", "understood")
    console.keyboard.press("Enter")
    console.click("#run-pause")
    expect(page.locator(".plane .target")).to_have_count(4)
    expect(page.locator("#run-name")).to_contain_text("blind")
    expect(page.locator("#cursor")).to_be_hidden()
    expect(page.locator("#word")).to_have_text("Done")
    expect(console.locator("#run-state")).to_contain_text("finished")
    seen = page.evaluate("seen")
    assert seen["covered"] == 0 < seen["rose"]
    with console.expect_popup(timeout=60_000) as opened:
        console.click("#report")
    expect(opened.value.locator("body")).to_contain_text("practice")
    expect(opened.value.locator("svg").first).to_be_visible()
    server.close()

    trials = counted(client, began)[:7]
    assert [trial["adapted"] for trial in trials] == [True] * 6 + [False]
    (file,) = server.recordings()
    streams = {s["info"]["name"][0]: s["time_series"] for s in pyxdf.load_xdf(file)[0]}
    events = [json.loads(row[0]) for row in streams["Rolandic-Events"]]
    assert {"type": "note", "text": "understood"} in events
    assert [e["view"].get("result") for e in events if e.get("run") == "plane" and e["phase"] == "result"].count(
        "hit"
    ) >= 4
    assert len(streams["Rolandic-Cursor"]) >= len(client.all("cursor")) > 200
    drawn = [c["onset"] for c in map(json.loads, (row[0] for row in streams["Rolandic-Journal"])) if "onset" in c]
    assert all(min(abs(trial["time"] - onset) for onset in drawn) < 0.11 for trial in trials)
    assert "all are identical" in run("replay", file).stdout


def test_what_the_person_could_not_see_is_void_and_the_run_goes_on(page, serve, keep, name):
    server = serve()
    amplifier = keep(Amplifier(name)).begin()
    client = keep(Client(server))
    open_streaming(page, server.url + "/cursor")
    body = {"paradigm": "cursor", "trials": 4, "instructions": "", "readySeconds": 0.3, "cueSeconds": 30}
    assert server.request("/api/run", body, "POST")[0] == 200

    def cut_off(by, why):
        until(lambda: len(client.all("cue")) > len(client.all("trial")))
        since = client.messages[-1]["heard"]
        by()
        assert not client.next("trial", since, void=why)["adapted"]
        assert client.next("run", since, reason=why)["state"] != "running"

    cut_off(lambda: page.evaluate(SET_HIDDEN, True), "no page is visible")
    page.wait_for_timeout(2000)
    assert len(client.all("cue")) == 1
    page.evaluate(SET_HIDDEN, False)
    cut_off(page.reload, "no page is visible")
    expect(page.locator("#progress")).to_have_text("1 / 4")
    cut_off(lambda: setattr(amplifier, "silent", True), "no signal")
    amplifier.silent = False
    cut_off(lambda: page.click("#pause"), "paused")
    page.click("#pause")
    cut_off(lambda: page.keyboard.press("Escape"), "stopped")
    assert server.status()["learned"] == server.status()["trials"] == 0

    other = page.context.new_page()
    open_streaming(other, server.url + "/cursor")
    since = client.messages[-1]["heard"]
    server.request("/api/run", body | {"trials": 2, "cueSeconds": 2}, "POST")
    for screen in (page, other):
        expect(screen.locator("#word")).to_have_text("Block done")
    assert [trial["seconds"] for trial in counted(client, since)] == [2, 2]


def test_the_console_runs_a_session_and_outlives_the_server(page, serve, keep, name):
    server = serve()
    page.goto(server.url)
    expect(page.locator("#advice")).to_contain_text("Start the program that sends it")
    hostile = f"<img src=x>{name}"
    keep(Amplifier(hostile)).begin(wait=False)
    expect(page.locator("#eeg")).to_contain_text(hostile)
    page.select_option("#eeg", f"{hostile}@{hostile}")
    expect(page.locator("#quality")).to_have_text("ok")
    expect(page.locator("#quality-map .used")).to_have_count(7)
    expect(page.locator("#traces-scale")).to_contain_text("µV")
    expect(page.locator("#weight-map .weight")).to_have_count(7)
    expect(page.locator("#latency")).to_contain_text("ms")
    expect(page.locator("img")).to_have_count(1)

    sender = markers(f"{name}-Markers")
    assert sender.wait_for_consumers(30)
    sender.push_sample(["<img src=y>"])
    expect(page.locator("#markers-seen td")).to_have_text(["<img src=y>", "1", "nothing"])

    page.fill("#subject", "P01")
    page.keyboard.press("Enter")
    expect(page.locator("#done")).to_have_text("Subject changed.")
    for typed in ("no/such", "p01"):
        page.fill("#subject", typed)
        page.keyboard.press("Enter")
        expect(page.locator("#subject")).to_have_value("P01")
    keep(Client(server)).send(type="trial.start", label="left", duration=2)
    expect(page.locator("#learned")).to_have_text("1")
    expect(page.locator("#windowAccuracy")).to_contain_text("%")
    page.click("#freeze")
    expect(page.locator("#learned")).to_have_text("1, frozen")
    page.fill("#save-name", "after one")
    page.keyboard.press("Enter")
    expect(page.locator("#model")).to_contain_text("after one")
    page.once("dialog", lambda dialog: dialog.accept())
    page.click("#reset")
    expect(page.locator("#learned")).to_have_text("0, frozen")
    page.focus("#model")
    page.select_option("#model", "fists-feet")
    page.click("text=Swap")
    expect(page.locator("#bars")).to_contain_text("feet")

    server.close()
    expect(page.locator("#state")).to_have_text("offline")
    keep(Amplifier(name)).begin(wait=False)
    serve(port=server.port)
    expect(page.locator("#state")).to_have_text("streaming")
    expect(page.locator("#bars")).to_contain_text("left")
    expect(page.locator("#quality")).to_have_text("ok")


def test_the_chance_band_is_the_binomial_one(page, demo):
    from scipy import stats

    page.goto(demo().url)
    band = page.evaluate("async () => (await import('/web/statistics.js')).chanceBand(45, 3)")
    assert band == pytest.approx(stats.binom.ppf([0.025, 0.975], 45, 1 / 3) / 45)
