"""The main job: real EEG from pylsl, to clients and files that other programs read."""

import gzip
import json
import random
import shutil
import signal
import socket
import struct
import subprocess
import sys
import time

import mne
import numpy as np
import pyxdf
from lab import LAUNCHER, ROOT, SCHEMA, Amplifier, Client, markers, need, pylsl, run, shared, until

EVENTS = "T1=left,T2=right"


def test_a_model_of_fourteen_subjects_serves_the_fifteenth(tmp_path, serve, keep, name):
    *others, last = sorted(shared("left-right").iterdir())
    run("train", "--events", EVENTS, "--out", tmp_path / "m.json", *others)
    (tmp_path / "run.edf").write_bytes(gzip.decompress(sorted(last.iterdir())[0].read_bytes()))
    raw = mne.io.read_raw_edf(tmp_path / "run.edf", verbose="error").crop(0, 43)
    server = serve("--model", tmp_path / "m.json", "--events", EVENTS)
    client = keep(Client(server))
    cues = markers(f"{name}-Markers")
    assert cues.wait_for_consumers(30)
    until(lambda: server.status()["markers"])
    amplifier = keep(Amplifier(name, raw.ch_names, 160, data=1e6 * raw.get_data().T)).begin()
    for event in raw.annotations:
        until(lambda event=event: pylsl.local_clock() > amplifier.start + event["onset"])
        cues.push_sample([event["description"]], amplifier.start + event["onset"])
    amplifier.thread.join()
    client.next("status", amplifier.last, state="stalled")
    server.close()

    windows = client.all("probabilities")
    assert client.messages[0] | {"protocol": 1, "classes": ["left", "right"], "model": "m"} == client.messages[0]
    assert [w["seq"] for w in windows] == list(range(25 * 42 + 1))
    assert 24.5 < len(windows) / (windows[-1]["heard"] - windows[0]["heard"]) < 25.5
    assert np.allclose([w["time"] - w["sample"] / 160 for w in windows], amplifier.start, atol=2e-3, rtol=0)

    offline = json.loads(
        run("evaluate", "--json", "--trials", "--model", tmp_path / "m.json", "--events", EVENTS, last).stdout
    )
    live = client.all("trial")
    assert len(live) == sum(event["description"] != "T0" and event["onset"] < 39 for event in raw.annotations) == 5
    for ours, theirs in zip(live, offline["subjects"][0]["results"], strict=False):
        assert (ours["label"], ours["adapted"]) == (theirs["label"], True)
        assert abs(ours["p"]["left"] - theirs["p"]["left"]) < 1e-6

    (recording,) = server.recordings()
    streams = {s["info"]["name"][0]: s for s in pyxdf.load_xdf(recording, dejitter_timestamps=False)[0]}
    assert np.array_equal(streams[name]["time_series"], amplifier.data)
    assert [m[0] for m in streams["Markers"]["time_series"]] == list(raw.annotations.description)
    assert np.array_equal(streams["Rolandic-Probabilities"]["time_series"], [list(w["p"].values()) for w in windows])
    assert "every probability is identical" in run("replay", recording).stdout
    assert (
        json.loads(run("evaluate", "--json", "--model", tmp_path / "m.json", recording).stdout)["subjects"][0]["trials"]
        >= 5
    )


def test_play_feeds_serve(serve, keep, name):
    server = serve("--events", "2=left,3=right", "--channels", "C3,C4,Cz")
    client = keep(Client(server))
    with subprocess.Popen([LAUNCHER, "play", "--name", name, shared("openbci/day2/run3.xdf.gz")]) as player:
        try:
            assert client.next("trial", seconds=90)["label"] in ("left", "right")
            assert f"{name} (type EEG" in run("streams").stdout
        finally:
            player.kill()


def test_every_way_out_carries_the_same_results(demo, keep, tmp_path):
    (tmp_path / "c.yaml").write_text("threshold: 0.65")
    osc = keep(socket.socket(socket.AF_INET, socket.SOCK_DGRAM))
    osc.bind(("127.0.0.1", 0))
    osc.settimeout(30)
    server = demo("--tcp-port", 0, "--osc", f"127.0.0.1:{osc.getsockname()[1]}", "--config", tmp_path / "c.yaml")
    client = keep(Client(server))
    lines = keep(socket.create_connection(("127.0.0.1", int(server.said(r"TCP port (\d+)")[1])), 60)).makefile("rw")
    inlets = [
        pylsl.StreamInlet(pylsl.resolve_byprop("name", f"Rolandic-{kind}", timeout=30)[0])
        for kind in ("Probabilities", "Decisions")
    ]
    for inlet in inlets:
        inlet.open_stream(30)
    assert inlets[0].info().get_channel_labels() == ["left", "right"]

    values, stamp = inlets[0].pull_sample(30)
    assert list(client.next("probabilities", time=stamp)["p"].values()) == values

    packets = {}
    while b"/rolandic/decision" not in packets:
        packet = osc.recv(1024)
        assert len(packet) % 4 == 0
        packets[packet.split(b"\0")[0]] = packet
    assert packets[b"/rolandic/probabilities"][24:28] == b",ff\0"
    left, _ = struct.unpack(">ff", packets[b"/rolandic/probabilities"][28:])
    until(lambda: any(np.float32(w["p"]["left"]) == left for w in client.all("probabilities")))

    (label,), stamp = inlets[1].pull_sample(120)
    assert client.next("decision", time=stamp)["label"] == label

    print(json.dumps({"type": "trial.start", "label": "left", "duration": 2}), file=lines, flush=True)
    kinds = set()
    for message in map(json.loads, lines):
        SCHEMA.validate(message)
        kinds.add(message["type"])
        if message.get("seconds") == 2:
            break
    assert kinds >= {"hello", "status", "probabilities", "cue", "trial", "decision"}
    server.request("/api/model", {"name": "fists-feet"}, "PUT")
    assert client.next("model")["classes"] == ["fists", "feet"]
    server.said(r"trial \d+: cue \w+, predicted \w+ .* accuracy \d+%")


def test_the_examples_run(demo, tmp_path):
    need(shutil.which("node"), "Node.js is absent")
    server = demo()
    server.said("streaming")
    java = ["java", "-cp", ROOT / "server/target/rolandic.jar"]
    sources = ROOT / "examples/java/src/main/java/example"
    for command, expected in [
        ([sys.executable, ROOT / "examples/python/client.py"], "cue left predicted"),
        (["node", "--experimental-websocket", ROOT / "examples/javascript/client.mjs"], "cue left predicted"),
        ([sys.executable, ROOT / "examples/python/follow_run.py"], "finished result"),
        (["node", "--experimental-websocket", ROOT / "examples/javascript/follow-run.mjs"], "finished result"),
        ([*java, sources / "Listen.java"], "{left="),
        ([*java, sources / "Embed.java"], "cue right, predicted right"),
    ]:
        assert expected in subprocess.check_output([*command, server.stream], text=True, timeout=60)


def test_fifty_kills_lose_at_most_a_second_and_no_profile(serve, keep, name):
    amplifier = keep(Amplifier(name, data=np.random.default_rng(2).normal(0, 20, (250 * 1800, 7)))).begin(wait=False)
    moments = random.Random(1)
    learned = 0
    for _ in range(50):
        server = serve("--subject", "P")
        assert server.status()["learned"] >= learned
        learned = server.status()["learned"]
        client = Client(server)
        client.next("probabilities")
        client.send(type="trial.start", label=moments.choice(["left", "right"]), duration=1.6)
        # Half of the kills fall in the milliseconds in which the profile is written.
        if moments.random() < 0.5:
            client.next("trial")
            time.sleep(moments.uniform(0, 0.15))
        else:
            time.sleep(moments.uniform(0, 2.5))
        killed = pylsl.local_clock()
        server.close(signal.SIGKILL)
        (eeg,) = pyxdf.load_xdf(server.recordings()[-1], select_streams=[{"name": name}], dejitter_timestamps=False)[0]
        first = round((eeg["time_stamps"][0] - amplifier.start) * 250)
        assert np.array_equal(eeg["time_series"], amplifier.data[first : first + len(eeg["time_stamps"])])
        assert killed - eeg["time_stamps"][-1] < 1
    assert learned >= 3
    assert "every probability is identical" in run("replay", server.recordings()[-1]).stdout
