"""What amplifiers do, over real liblsl."""

import json
import subprocess
import sys
import time

import numpy as np
import pytest
from lab import CAP, ROOT, Amplifier, Client, markers, pylsl, until


def sound(client, after=0):
    return client.next("probabilities", after, quality="ok")


def cue(server, outlet, value, stamp):
    until(lambda: outlet.have_consumers() and server.status()["markers"])
    outlet.push_sample([value], stamp)


@pytest.mark.parametrize(("source", "labels", "rate"), [("id", CAP, 250), ("", CAP, 250), ("id", ["C4", "C3"], 500)])
def test_an_amplifier_that_starts_late_vanishes_and_comes_back(serve, keep, name, source, labels, rate):
    server = serve()
    client = keep(Client(server))
    until(lambda: name in server.status()["message"])
    assert server.status()["state"] == "waiting"
    first = keep(Amplifier(name, source=source)).begin(wait=False)
    assert sound(client)["heard"] - first.start < 3
    client.send(type="trial.start", label="left", duration=2)
    assert client.next("trial")["adapted"]

    first.close()
    assert client.next("status", first.last, state="stalled")["heard"] - first.last < 1
    second = keep(Amplifier(name, labels, rate, source=source)).begin(wait=False)
    assert sound(client, second.start)["heard"] - second.start < 3
    assert server.status()["learned"] == 1
    assert set(np.diff([window["seq"] for window in client.all("probabilities")])) == {1}


def test_an_amplifier_whose_program_is_killed(serve, keep, name):
    client = keep(Client(serve()))
    program = f"import lab; lab.Amplifier({name!r}).begin(False).thread.join()"
    with subprocess.Popen([sys.executable, "-c", program], cwd=ROOT / "server/src/test/python") as sender:
        sound(client)
        sender.kill()
    client.next("status", pylsl.local_clock(), state="stalled")
    second = keep(Amplifier(name)).begin(wait=False)
    assert sound(client, second.start)["heard"] - second.start < 3


def test_an_amplifier_that_is_listed_but_silent(serve, keep, name):
    amplifier = keep(Amplifier(name))
    client = keep(Client(serve()))
    assert name in client.next("status", state="stalled")["message"]
    amplifier.begin()
    sound(client)
    amplifier.silent = True
    stalled = client.next("status", pylsl.local_clock(), state="stalled")
    assert stalled["heard"] - amplifier.last < 1
    amplifier.silent = False
    assert sound(client, stalled["heard"])["heard"] - stalled["heard"] < 3
    assert client.all("probabilities", stalled["heard"])[0]["quality"] == "gap"


def test_two_streams_of_one_name_are_listed_and_chosen_by_source_id(serve, keep, name):
    keep(Amplifier(name, source="first")).begin(wait=False)
    keep(Amplifier(name, ["C3", "C4"], source="second")).begin(wait=False)
    server = serve()
    until(lambda: "source id first" in (message := server.status()["message"]) and "source id second" in message)
    server.request("/console/eeg", {"selector": f"{name}@second"}, "PUT")
    sound(keep(Client(server)))
    assert server.status()["signal"]["used"] == ["C3", "C4"]


@pytest.mark.parametrize(
    ("labels", "reason"), [(["", "", ""], "no EEG channel labels"), (["C3", "C3", "C4"], "more than one")]
)
def test_unusable_labels_are_explained_and_mended_by_naming_the_channels(serve, keep, name, labels, reason):
    keep(Amplifier(name, labels)).begin(wait=False)
    server = serve()
    until(lambda: reason in server.status()["message"])
    assert "--channels" in server.status()["message"]
    sound(keep(Client(serve("--channels", "C3,Cz,C4"))))


def test_a_trigger_channel_cues_trials_among_other_channels(serve, keep, name):
    labels = ["Counter", "EEG C3-REF", "EEG C4-REF", "VEOG", "AccX", "TRIGGER"]
    data = np.random.default_rng(1).normal(4000, 20, (2500, 6))
    data[:, 0], data[:, 4], data[:, 5] = np.arange(2500), 1, 0
    data[500:510, 5] = 2
    server = serve("--trigger", "TRIGGER", "--events", "2=right")
    client = keep(Client(server))
    amplifier = keep(Amplifier(name, labels, data=data)).begin()
    trial = client.next("trial")
    assert (trial["label"], trial["adapted"]) == ("right", True)
    assert trial["time"] == pytest.approx(amplifier.start + 2, abs=1e-3)
    assert list(server.status()["signal"]["quality"]) == ["C3", "C4"]


def test_every_sample_format_and_unit_gives_the_same_result(serve, keep, name):
    data = np.rint(np.random.default_rng(1).normal(0, 20, (600, 7)))
    results = []
    for form, scale in [("float32", 1), ("double64", 1e-6), ("int8", 1), ("int16", 50), ("int32", 1e4), ("int64", 1e6)]:
        server = serve()
        client = keep(Client(server))
        amplifier = keep(Amplifier(name, form=form, data=data * scale)).begin()
        results.append(until(lambda client=client: client.all("probabilities")[30:31])[0]["p"]["left"])
        amplifier.close()
        server.close()
    assert results[0] != 0.5
    assert results == pytest.approx([results[0]] * 6, abs=1e-4)


@pytest.mark.parametrize(
    ("form", "value", "rate", "late"),
    [("string", "2.000", 0, 0), ("int32", 2, 0, 6), ("float32", 2.0, 250, 0), ("string", "2", 100, 1)],
)
def test_markers_land_on_their_sample(serve, keep, name, form, value, rate, late):
    outlet = markers(f"{name}-Markers", form, rate)
    server = serve("--events", "2=left")
    client = keep(Client(server))
    amplifier = keep(Amplifier(name)).begin()
    until(lambda: pylsl.local_clock() > amplifier.start + 2 + late)
    cue(server, outlet, value, amplifier.start + 2)
    assert client.next("trial", adapted=True)["time"] == pytest.approx(amplifier.start + 2, abs=1e-3)


def test_eeg_in_unix_time_beside_markers_in_lsl_time(serve, keep, name):
    outlet = markers(f"{name}-Markers")
    server = serve()
    client = keep(Client(server))
    amplifier = keep(Amplifier(name))
    offset = time.time() - pylsl.local_clock()
    amplifier.stamp = lambda times: times + offset
    amplifier.begin()
    window = sound(client)
    assert window["time"] == pytest.approx(window["heard"], abs=0.5)
    cue(server, outlet, "left", now := pylsl.local_clock())
    assert client.next("trial", adapted=True)["time"] == pytest.approx(now, abs=0.02)


def test_bursts_backward_steps_a_drifting_rate_and_a_clock_reset(serve, keep, name):
    server = serve()
    client = keep(Client(server))
    amplifier = keep(Amplifier(name, burst=0.35, declared=250.025))
    jitter = np.random.default_rng(1)
    amplifier.stamp = lambda times: (
        times[-1] + jitter.uniform(-0.02, 0, len(times)) - 50 * (times[0] > amplifier.start + 8)
    )
    amplifier.begin()
    until(lambda: pylsl.local_clock() > amplifier.start + 15)
    assert {
        w["quality"]
        for w in client.all("probabilities")
        if not (w["heard"] < amplifier.start + 4 or 8 < w["heard"] - amplifier.start < 12)
    } == {"ok"}
    assert not client.all("status", amplifier.start + 1, state="stalled")


def test_a_marker_stream_that_is_missing_is_named(serve, keep, name):
    keep(Amplifier(name)).begin(wait=False)
    server = serve()
    until(lambda: f"No marker stream called '{name}-Markers'" in server.status()["message"])
    outlet = markers(f"{name}-Markers")
    until(lambda: outlet.have_consumers() and server.status()["message"] == "")


def test_lost_samples_are_counted(serve, keep, name):
    server = serve()
    client = keep(Client(server))
    amplifier = keep(Amplifier(name))
    amplifier.stamp = lambda times: times + 0.4 * (times > amplifier.start + 2)
    amplifier.begin()
    sound(client, client.next("probabilities", quality="gap")["heard"])
    until(lambda: "rolandic_samples_lost_total 100.0" in server.request("/metrics")[1])


def test_a_rate_that_is_off_by_half_is_named(serve, keep, name):
    keep(Amplifier(name, declared=500)).begin(wait=False)
    server = serve()
    client = keep(Client(server))
    until(lambda: "About 250" in server.status()["message"] and len(client.all("probabilities")) > 30)
    assert {json.dumps([w["quality"], w["p"]["left"]]) for w in client.all("probabilities")} == {'["rate", 0.5]'}
    sound(keep(Client(serve("--rate", 250))))


def test_a_channel_of_nan_does_not_end_the_session(serve, keep, name):
    data = np.random.default_rng(1).normal(0, 20, (5000, 7))
    data[500:, 1] = np.nan
    client = keep(Client(serve()))
    keep(Amplifier(name, data=data)).begin()
    sound(client, client.next("probabilities", quality="invalid: Cz")["heard"])
    assert "without Cz" in client.next("status", excluded=["Cz"])["message"]
