"""The spellers' page in Chromium, with the demo's simulated subject."""

import os
import shutil
import subprocess

import pytest
from lab import Client, need, run, until
from playwright.sync_api import expect, sync_playwright

expect.set_options(timeout=120_000)

WATCH = """
  window.said = [];
  speechSynthesis.speak = ({ text, lang }) => said.push([text, lang]);
  window.lit = [];
  addEventListener("DOMContentLoaded", () => {
    const patch = document.getElementById("patch");
    new MutationObserver(() => {
      const symbols = [...document.querySelectorAll(".cell.lit")].map((cell) => cell.dataset.symbol);
      if (patch.className === "lit") lit.push({ time: performance.now(), symbols });
    }).observe(patch, { attributes: true, attributeFilter: ["class"] });
  });
"""


def open_speller(page, server):
    page.goto(server.url + "/speller")
    expect(page.locator("#state")).to_have_text("streaming")


def cell(page, symbol):
    return page.locator(f'.cell[data-symbol="{symbol}"]')


def spell_freely(page, wanted):
    """Holds the arrow key of the next symbol's side, as a person would imagine that movement."""
    held = None

    def step():
        nonlocal held
        typed = page.text_content("#typed")
        if typed == wanted:
            return True
        symbol = wanted[len(typed)] if wanted.startswith(typed) else "⌫"
        key = "ArrowLeft" if cell(page, symbol).get_attribute("data-side") == "0" else "ArrowRight"
        if key != held:
            page.keyboard.down(held := key)
        page.wait_for_timeout(100)
        return False

    until(step, 400)


def assert_replays(server, recording):
    server.close()
    assert "all are identical" in run("replay", recording).stdout


def test_left_and_right_copy_a_letter_and_then_correct_one_freely(page, demo):
    server = demo()
    open_speller(page, server)
    page.fill("#look", "0.5")
    page.fill("#copy", "n")
    page.keyboard.press("Enter")
    expect(page.locator("#start")).to_have_text("Stop")
    learned = server.status()["learned"]
    expect(page.locator("#word")).to_have_text("Done", timeout=240_000)
    assert page.text_content("#typed") == "N"
    assert server.status()["learned"] > learned

    page.select_option("#mode", "free")
    page.click("#start")
    expect(page.locator("#start")).to_have_text("Stop")
    learned = server.status()["learned"]
    spell_freely(page, "NE")
    page.reload()
    expect(page.locator("#typed")).to_have_text("NE")
    spell_freely(page, "NO")
    assert int(page.text_content("#corrections")) >= 1
    assert float(page.text_content("#speed")) > 0
    assert server.status()["learned"] == learned

    page.keyboard.press("Escape")
    expect(page.locator("#word")).to_have_text("Stopped")
    page.once("dialog", lambda dialog: dialog.accept())
    page.click("#clear")
    expect(page.locator("#typed")).to_be_empty()
    page.reload()
    expect(page.locator("#word")).to_have_text("Stopped")
    expect(page.locator("#typed")).to_be_empty()
    assert_replays(server, server.recordings()[0])


def test_the_p300_speller_warns_flashes_writes_and_speaks(page, demo, keep):
    server = demo("--model", "p300")
    client = keep(Client(server))
    page.add_init_script(WATCH)
    open_speller(page, server)
    page.fill("#look", "0.5")
    page.fill("#copy", "Thank you")
    page.keyboard.press("Enter")
    client.next("run", state="paused", task="speller")
    page.click("text=Do not flash")
    expect(page.locator("#word")).to_have_text("Stopped")
    assert page.evaluate("lit") == []

    page.click("#start")
    page.click("#accept")
    page.check("#photodiode")
    expect(page.locator("#patch")).to_be_visible()
    expect(page.locator("#word")).to_have_text("Done", timeout=240_000)
    assert page.text_content("#typed") == "THANK YOU "
    assert client.next("run", state="finished")["text"] == "THANK YOU "
    assert all(selection["target"] for selection in client.all("selection"))

    # What lit up is what the server planned, and when.
    planned = {f["id"]: f for m in client.all("run", task="speller") for f in m["view"]["flashing"]["flashes"]}
    shown = page.evaluate(
        "import('/web/run.js').then((run) => lit.map((flash) => ({ ...flash, time: run.toServerTime(flash.time) })))"
    )
    near = [min(planned.values(), key=lambda plan: abs(plan["time"] - flash["time"])) for flash in shown]
    assert len(shown) > 10
    assert sum(flash["symbols"] == plan["symbols"] for flash, plan in zip(shown, near, strict=True)) > len(shown) / 2
    assert all(any(flash["symbols"] == plan["symbols"] for plan in planned.values()) for flash in shown)

    page.select_option("#mode", "free")
    page.click("#start")
    expect(page.locator("#word")).to_have_text("Count its flashes")
    page.evaluate("for (const end = performance.now() + 700; performance.now() < end; );")
    expect(page.locator("#dropped")).not_to_have_text("0")
    expect(page.locator("#missed")).not_to_have_text("0")

    def speak():
        if page.locator(".steered").count() == 0:
            cell(page, "speak").click()
        page.wait_for_timeout(200)
        return page.evaluate("said")

    ((text, voice),) = until(speak, 240)
    assert text.startswith("thank you") and voice == "en"
    assert not client.all("selection")[-1].get("target")
    page.reload()
    expect(page.locator("#typed")).to_contain_text("THANK YOU")
    assert page.evaluate("said") == []
    expect(page.locator("#warning")).to_be_hidden()

    # The next person inherits neither the text nor the answer to the warning.
    server.request("/api/run", method="DELETE")
    (first,) = server.recordings()
    assert server.request("/api/subject", {"id": "P02"}, "PUT")[0] == 200
    expect(page.locator("#typed")).to_be_empty()
    page.click("#start")
    expect(page.locator("#warning")).to_be_visible()
    assert_replays(server, first)


@pytest.fixture
def desktop():
    need(shutil.which("Xvfb"), "Xvfb is absent")
    reader, writer = os.pipe()
    with subprocess.Popen(["Xvfb", "-displayfd", str(writer), "-nolisten", "tcp"], pass_fds=[writer]) as screen:
        os.close(writer)
        with open(reader) as number:
            yield os.environ | {"DISPLAY": ":" + number.readline().strip()}
        screen.terminate()


def test_the_text_is_typed_into_the_active_window(desktop, demo):
    need(shutil.which("chromium"), "Chromium is absent")
    server = demo("--model", "p300", "--type-into-window", env=desktop)
    with sync_playwright() as playwright:
        editor = playwright.chromium.launch(executable_path=shutil.which("chromium"), headless=False, env=desktop)
        page = editor.new_page()
        page.set_content("<textarea>Note: </textarea>")
        page.click("textarea")
        page.keyboard.press("End")
        body = {"paradigm": "speller", "text": "thank ", "copy": "you!", "lookSeconds": 0.5}
        assert server.request("/api/run", body)[0] == 200
        expect(page.locator("textarea")).to_have_value("Note: you! ")
