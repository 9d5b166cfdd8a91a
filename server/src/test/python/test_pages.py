"""The pages, in headless Chromium."""

import shutil

import pytest
from lab import Amplifier, Client, need, until
from playwright.sync_api import expect, sync_playwright

expect.set_options(timeout=30_000)


@pytest.fixture
def page():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    need(chromium, "Chromium is absent")
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page(viewport={"width": 1366, "height": 768})
        problems, elsewhere = [], []
        page.on("pageerror", problems.append)
        page.on("request", lambda request: request.url.startswith("http://127.0.0.1:") or elsewhere.append(request.url))
        yield page
        assert problems == elsewhere == []


def open_streaming(page, url):
    page.goto(url)
    expect(page.locator("#state")).to_have_text("streaming")


def spell_freely(page, wanted):
    """Holds the arrow key of the next symbol's side, as a person would imagine that movement."""
    held = None

    def step():
        nonlocal held
        typed = page.text_content("#typed")
        if typed == wanted:
            return True
        symbol = wanted[len(typed)] if wanted.startswith(typed) else "⌫"
        key = "ArrowLeft" if symbol in page.text_content("#side-0 .letters") else "ArrowRight"
        if key != held:
            page.keyboard.down(held := key)
        page.wait_for_timeout(50)
        return False

    until(step, 400)


def test_a_calibration_block_then_spelling_with_a_correction(page, demo, keep):
    server = demo()
    client = keep(Client(server))
    open_streaming(page, server.url + "/cursor")
    expect(page.locator("#simulated")).to_be_visible()
    page.fill("#trials", "14")
    page.keyboard.press("Enter")
    expect(page.locator("#word")).to_have_text("Block done", timeout=150_000)
    block = client.all("trial")[-14:]
    assert sorted(trial["label"] for trial in block) == ["left"] * 7 + ["right"] * 7
    assert all(trial["adapted"] for trial in block)
    hits = sum(trial["label"] == trial["predicted"] for trial in block)
    expect(page.locator("#hit-rate")).to_have_text(f"{round(100 * hits / 14)}% of 14")
    assert ("above chance" in page.text_content("#verdict")) == (hits >= 12)
    assert float(page.text_content("#bit-rate")) > 0

    page.select_option("#mode", "free")
    page.click("#start")
    page.keyboard.down("ArrowRight")
    until(lambda: page.evaluate("parseFloat(document.getElementById('cursor').style.left)") > 75)
    page.keyboard.up("ArrowRight")

    open_streaming(page, server.url + "/speller")
    page.fill("#look", "0.5")
    page.fill("#copy", "n")
    learned = server.status()["learned"]
    page.keyboard.press("Enter")
    expect(page.locator("#word")).to_have_text("Done", timeout=240_000)
    assert page.text_content("#typed") == "N"
    assert server.status()["learned"] > learned

    page.select_option("#mode", "free")
    page.click("#start")
    page.wait_for_timeout(300)
    learned = server.status()["learned"]
    spell_freely(page, "NE")
    spell_freely(page, "NO")
    assert int(page.text_content("#corrections")) >= 1
    assert float(page.text_content("#speed")) > 0
    assert server.status()["learned"] == learned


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
    expect(page.locator("#weight-map .weight")).to_have_count(21)
    expect(page.locator("#latency")).to_contain_text("ms")
    expect(page.locator("img")).to_have_count(1)

    page.fill("#subject", "P01")
    page.keyboard.press("Enter")
    expect(page.locator("#done")).to_have_text("Subject changed.")
    keep(Client(server)).send(type="trial.start", label="left", duration=2)
    expect(page.locator("#learned")).to_have_text("1")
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


def test_the_statistics_and_the_speller_keep_their_laws(page, demo):
    from scipy import stats

    page.goto(demo().url + "/speller")
    band, bits, alarms, errors = page.evaluate(
        """async () => {
          const s = await import("/web/statistics.js");
          const { Selection, SYMBOLS } = await import("/web/selection.js");
          let seed = 1;
          const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
          let alarms = 0;
          for (let run = 0; run < 400; run++) {
            let hits = 0;
            for (let trial = 1; trial <= 100; trial++) {
              hits += random() < 0.5;
              if (s.evidenceOfControl(hits, trial, 2) >= s.SIGNIFICANT) { alarms++; break; }
            }
          }
          let errors = 0;
          for (let run = 0; run < 560; run++) {
            const wanted = SYMBOLS[run % SYMBOLS.length];
            const selection = new Selection("TH");
            const typed = () => {
              for (;;) {
                const first = (selection.sideOf(wanted) === 0) === (random() < 0.9);
                const symbol = selection.answer(first ? 0.9 : 0.1);
                if (symbol) return symbol;
              }
            };
            errors += typed() !== wanted;
          }
          return [s.chanceBand(45, 3), s.bitsPerTrial(0.8, 2), alarms / 400, errors / 560];
        }"""
    )
    assert band == pytest.approx(stats.binom.ppf([0.025, 0.975], 45, 1 / 3) / 45)
    assert bits == pytest.approx(1 - stats.entropy([0.8, 0.2], base=2))
    assert alarms <= 0.05
    assert errors < 0.25
