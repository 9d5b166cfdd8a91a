"""Markers and streams that would give wrong trials without a word, over real liblsl and through each command."""

import json
import signal
import subprocess
import sys
import time
from contextlib import contextmanager

import numpy as np
import pytest
import pyxdf
from lab import LAUNCHER, ROOT, Amplifier, Client, Server, markers, pylsl, run, shared, until

EVENTS = ["--events", "1=left,3=right"]


def case(name):
    return shared(f"../cases/{name}.xdf.gz")


def seen(server):
    return {marker["label"]: (marker["count"], marker.get("cue")) for marker in server.status()["markersSeen"]}


def says(server, words):
    until(lambda: words in server.status()["message"])


def cues(client, outlet, row, label):
    """Sends a marker until it starts a trial: the server may still be opening its stream."""
    start = pylsl.local_clock()

    def started():
        outlet.push_sample(row)
        time.sleep(0.3)
        return client.all("cue", start, label=label)

    until(started)


@contextmanager
def program(code):
    with subprocess.Popen(
        [sys.executable, "-c", f"import lab, time; {code}"], cwd=ROOT / "server/src/test/python"
    ) as child:
        try:
            yield child
        finally:
            child.kill()


def test_the_stream_that_cues_is_taken_and_two_that_do_are_asked_about(tmp_path, keep, name):
    # One source id stands for "no name given", without joining the streams of other tests.
    info = pylsl.StreamInfo(f"{name}-Task", "Markers", 2, 0, "string", f"{name}-any")
    info.set_channel_labels(["kind", "code"])
    task = pylsl.StreamOutlet(info)
    buttons = pylsl.StreamOutlet(pylsl.StreamInfo(f"{name}-Buttons", "Markers", 1, 0, "string", f"{name}-any"))
    keep(Amplifier(name)).begin(wait=False)
    server = keep(Server(tmp_path, "serve", "--stream", name, "--markers", f"{name}-any"))
    client = keep(Client(server))
    client.next("probabilities")

    def counted():
        buttons.push_sample(["press"])
        return "press" in seen(server)

    until(counted)
    says(server, "none cues a trial: press")
    cues(client, task, ["cue", "LEFT"], "left")
    assert seen(server)["LEFT"][1] == "left"
    until(lambda: server.status()["markers"].startswith(f"{name}-Task@") and server.status()["message"] == "")

    buttons.push_sample(["right"])
    says(server, f"none is used: {name}-Buttons, {name}-Task:code")
    assert not client.all("cue", label="right")
    server.request("/console/markers", {"selector": f"{name}-Task:cod"}, "PUT")
    says(server, f"among: {name}-Task:kind, {name}-Task:code")
    server.request("/console/markers", {"selector": f"{name}-Task:code"}, "PUT")
    cues(client, task, ["cue", "right"], "right")
    until(lambda: server.status()["message"] == "")


def test_stale_outlets_block_neither_the_start_nor_their_successors(serve, keep, name):
    outlets = [markers(f"{name}-Markers")]
    keep(Amplifier(name))
    first = keep(Amplifier(name)).begin(wait=False)
    server = serve()
    client = keep(Client(server))
    client.next("probabilities", quality="ok")
    cues(client, outlets[0], ["left"], "left")

    first.silent = True
    client.next("status", pylsl.local_clock(), state="stalled")
    second = keep(Amplifier(name)).begin(wait=False)
    client.next("probabilities", second.start, quality="ok")
    outlets.append(markers(f"{name}-Markers"))
    cues(client, outlets[1], ["right"], "right")
    until(lambda: server.status()["message"] == "")


def test_a_sender_that_hangs_is_found_again_and_so_is_its_successor(serve, keep, name):
    server = serve()
    client = keep(Client(server))
    code = f"cues = lab.markers('{name}-Markers'); lab.Amplifier({name!r}).begin(False).thread.join()"
    with program(code) as sender:
        client.next("probabilities", quality="ok")
        until(lambda: server.status()["markers"])
        sender.send_signal(signal.SIGSTOP)
        says(server, "No EEG stream")
        sender.send_signal(signal.SIGCONT)
        client.next("probabilities", pylsl.local_clock(), quality="ok")
        until(lambda: server.status()["message"] == "")

        sender.send_signal(signal.SIGSTOP)
        client.next("status", pylsl.local_clock(), state="stalled")
        second = keep(Amplifier(name)).begin(wait=False)
        client.next("probabilities", second.start, quality="ok")
        cues(client, markers(f"{name}-Markers"), ["left"], "left")


def test_a_stream_without_a_rate_is_measured_and_keeps_its_description(serve, keep, name):
    amplifier = keep(Amplifier(name + "-unused", ["1", "2", "3"]))
    info = pylsl.StreamInfo(name, "EEG", 3, 0, "float32", name)
    info.set_channel_labels(["1", "2", "3"])
    info.desc().append_child("acquisition").append_child_value("serial", "A&7")
    amplifier.outlet = pylsl.StreamOutlet(info)
    amplifier.begin(wait=False)
    asking = serve()
    says(asking, "--rate 250")
    asking.close()

    server = serve("--rate", 250, "--channels", "C3,Cz,C4")
    keep(Client(server)).next("probabilities", quality="ok")
    server.close()
    (eeg,) = pyxdf.load_xdf(server.recordings()[-1], select_streams=[{"name": name}])[0]
    (desc,) = eeg["info"]["desc"]
    assert desc["acquisition"][0]["serial"] == ["A&7"]
    assert [channel["label"][0] for channel in desc["channels"][0]["channel"]] == ["C3", "Cz", "C4"]
    assert "<label>1</label>" in desc["rolandic_original"][0]


def test_inspect_lists_the_events_of_a_trigger_channel():
    facts = json.loads(
        run("inspect", "--json", "--trigger", "Status", "--trigger-mask", "0xFF", case("trigger-button")).stdout
    )
    assert "".join(event["label"] for event in facts["events"]) == "133131133113131"
    assert facts["events"][0]["time"] == 4.2


@pytest.mark.parametrize("command", [["train", "--out", "m.json"], ["play"], ["demo", "--no-browser", "--port", 0]])
def test_every_command_refuses_doubtful_cues(tmp_path, command):
    assert (
        "Buttons (15 times)" in run(*command, *EVENTS, case("second-marker-stream"), check=False, cwd=tmp_path).stderr
    )
    assert "are: 1, 3" in run(*command, "--events", "1=left,2=right", case("clean"), check=False, cwd=tmp_path).stderr


def test_play_publishes_only_the_stream_that_is_named(name):
    with subprocess.Popen(
        [LAUNCHER, "play", "--name", name, "--markers", "Cues", case("second-marker-stream")]
    ) as player:
        try:
            inlet = pylsl.StreamInlet(pylsl.resolve_byprop("name", f"{name}-Markers", timeout=60)[0])
            inlet.open_stream(30)
            stamps = [inlet.pull_sample(30)[1] for _ in range(2)]
            assert np.diff(stamps) == pytest.approx([8.3], abs=0.01)
        finally:
            player.kill()
