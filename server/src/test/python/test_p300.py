"""The P300 decoder from the command line, and live over LSL."""

import json
import subprocess

import pytest
from lab import LAUNCHER, Client, run, shared, until


def evaluate(*arguments):
    return json.loads(run("evaluate", "--json", "--trials", *arguments).stdout)


def test_play_into_serve_spells_as_evaluate_does_and_replays(serve, keep, name):
    recording = shared("p300/S08/run2.xdf.gz")
    server = serve("--model", "p300")
    client = keep(Client(server))
    with subprocess.Popen([LAUNCHER, "play", "--name", name, recording]) as player:
        try:
            offline = evaluate("--model", "p300", recording)["subjects"][0]["results"][:2]
            until(lambda: len(client.all("selection")) >= 2, 150)
        finally:
            player.kill()
    live = client.all("selection")[:2]
    assert [s["symbol"] for s in live] == [s["symbol"] for s in offline] == list("WA")
    assert [s["sure"] for s in live] == [s["sure"] for s in offline]
    assert [s["seconds"] for s in live] == pytest.approx([s["seconds"] for s in offline], abs=0.5)
    assert not client.all("probabilities")

    server.close()
    session = next(path for path in server.recordings() if ".xdf" in path.name)
    run("replay", session)
    again = evaluate("--model", "p300", session)["subjects"][0]["results"][:2]
    assert [s["symbol"] for s in again] == list("WA")


def test_a_prior_from_other_people_speeds_up_the_first_letters(tmp_path):
    first, second = tmp_path / "first.json", tmp_path / "second.json"
    run("train", "--out", first, shared("p300/S07/run1.xdf.gz"))
    assert "2 folders" in run("train", "--from", first, "--out", second, shared("p300/S08/run1.xdf.gz")).stdout
    new = shared("p300/S09/run1.xdf.gz")
    with_prior, without = (evaluate("--model", model, "--frozen", new) for model in (second, "p300"))
    assert with_prior["accuracy"] == 1
    assert with_prior["seconds"] < without["seconds"]
    assert not with_prior["seenInTraining"]
    assert "flatters" in run("evaluate", "--model", second, shared("p300/S07/run1.xdf.gz")).stderr


def test_the_wrong_kind_of_recording_is_refused():
    imagery = sorted(shared("left-right").glob("*/*"))[0]
    assert "selection.start" in run("evaluate", "--model", "p300", imagery, check=False).stderr
    speller = shared("p300/S07/run1.xdf.gz")
    assert "p300" in run("evaluate", "--model", "left-right", "--channels", "C3,C4", speller, check=False).stderr
