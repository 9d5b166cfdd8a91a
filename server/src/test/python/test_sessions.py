"""People one after another, and a server in trouble, over real LSL."""

import gzip
import json
import os
import subprocess
import urllib.request

import mne
import numpy as np
import pyxdf
from lab import HTTP, LAUNCHER, Amplifier, Client, markers, pylsl, run, shared, until

RATE = 160
SECONDS = 26


def first_trials(tmp_path, subject):
    """The start of a person's first run, and its cues."""
    file = tmp_path / f"{subject}.edf"
    file.write_bytes(gzip.decompress(sorted(shared(f"left-right/{subject}").iterdir())[0].read_bytes()))
    raw = mne.io.read_raw_edf(file, verbose="error")
    cues = [(e["onset"], e["description"]) for e in raw.annotations if e["onset"] < SECONDS - 4.5]
    return raw.ch_names, (1e6 * raw.get_data(stop=SECONDS * RATE).T).astype("float32"), cues


def sit(client, amplifier, sender, data, cues):
    """Sends one person's EEG in real time, and gives their trials' probabilities."""
    since = pylsl.local_clock()
    waiting = list(cues)
    for first in range(0, len(data), 16):
        until(lambda first=first: pylsl.local_clock() > since + (first + 16) / RATE)
        amplifier.outlet.push_chunk(
            data[first : first + 16].copy(), (since + np.arange(first, first + 16) / RATE).tolist()
        )
        while waiting and waiting[0][0] < first / RATE + 1:
            onset, label = waiting.pop(0)
            sender.push_sample([label], since + onset)
    client.next("status", pylsl.local_clock(), state="stalled")
    return [trial["p"]["left"] for trial in client.all("trial", since)]


def test_two_people_in_a_row_each_get_what_a_fresh_engine_gives_and_a_file_of_their_own(tmp_path, serve, keep, name):
    people = {subject: first_trials(tmp_path, subject) for subject in ("S002", "S007")}
    labels, data, _ = people["S002"]
    events = ("--events", "T1=left,T2=right")
    server = serve("--subject", "S002", *events)
    client = keep(Client(server))
    sender = markers(f"{name}-Markers")
    amplifier = keep(Amplifier(name, labels, RATE, data=data))
    assert sender.wait_for_consumers(30) and amplifier.outlet.wait_for_consumers(30)
    until(lambda: server.status()["markers"] and server.status()["stream"])
    live = {}
    for subject, (_, data, cues) in people.items():
        assert server.request("/api/subject", {"id": subject}, "PUT")[0] == 200
        live[subject] = sit(client, amplifier, sender, data, cues)
    server.close()

    for file, (subject, (_, data, _)) in zip(server.recordings(), people.items(), strict=True):
        fresh = json.loads(
            run("evaluate", "--json", "--trials", "--model", "left-right", *events, tmp_path / f"{subject}.edf").stdout
        )
        assert len(live[subject]) == 3
        assert np.allclose(
            live[subject], [t["p"]["left"] for t in fresh["subjects"][0]["results"][:3]], atol=1e-6, rtol=0
        )
        (eeg,) = pyxdf.load_xdf(file, select_streams=[{"name": name}])[0]
        assert file.name.endswith(f"_{subject}.xdf")
        assert np.array_equal(eeg["time_series"], data)
        assert "every probability is identical" in run("replay", file).stdout


def test_a_second_server_is_refused_the_profile_and_has_outlets_of_its_own(tmp_path, serve, name):
    first = serve("--subject", "P01")
    refused = run("serve", "--subject", "p01", "--port", 0, "--data-dir", first.folder / "data", check=False)
    assert "in use by another server" in refused.stderr
    serve("--subject", "P02")
    found = pylsl.resolve_byprop("name", "Rolandic-Decisions", minimum=2, timeout=30)
    assert len({outlet.source_id() for outlet in found}) == len(found) >= 2


def test_decoding_goes_on_while_the_terminal_takes_no_output(tmp_path, keep):
    reading, writing = os.pipe()
    command = [LAUNCHER, "demo", "--no-browser", "--port", "0", "--data-dir", tmp_path]
    with subprocess.Popen(command, stdout=writing, stderr=writing) as process, open(reading) as terminal:
        try:
            url = next(line for line in terminal if "Listening on" in line).split("on ")[1].split(". ")[0]
            with open(
                f"/proc/self/fd/{writing}", "wb", 0, opener=lambda path, flags: os.open(path, flags | os.O_NONBLOCK)
            ) as pipe:
                while pipe.write(b"x"):
                    pass
            HTTP.open(urllib.request.Request(url + "/api/subject", b'{"id":"P"}', method="PUT"), timeout=30).close()
            until(lambda: json.load(HTTP.open(url + "/api/status", timeout=30))["learned"] >= 2, 60)
        finally:
            process.terminate()
    assert process.returncode is not None
    assert "every probability is identical" in run("replay", max((tmp_path / "recordings").iterdir())).stdout


def test_an_error_in_a_method_closes_the_file_and_ends_the_server_with_a_failure(tmp_path, demo, keep):
    (tmp_path / "Failing.java").write_text("""
        public class Failing implements org.rolandic.decoding.CustomMethod {
            static int windows;
            public String name() { return "failing"; }
            public double[] fit(double[][] trials, int[] labels, int classes) { return new double[1]; }
            public double[] scores(double[] fitted, double[] features) {
                boolean live = Thread.currentThread().getName().equals("engine");
                if (live && ++windows > 100) throw new StackOverflowError();
                return new double[] {0, features[0]};
            }
        }""")
    subprocess.run(
        ["javac", "-cp", LAUNCHER.parent / "server/target/rolandic.jar", tmp_path / "Failing.java"], check=True
    )
    (tmp_path / "META-INF/services").mkdir(parents=True)
    (tmp_path / "META-INF/services/org.rolandic.decoding.CustomMethod").write_text("Failing")
    env = os.environ | {"ROLANDIC_CLASSPATH": str(tmp_path)}
    run(
        "train",
        "--method",
        "failing",
        "--events",
        "T1=left,T2=right",
        "--out",
        tmp_path / "m.json",
        shared("left-right/S002"),
        env=env,
    )
    server = demo("--model", tmp_path / "m.json", env=env)
    client = keep(Client(server))
    assert "StackOverflowError" in client.next("error", seconds=60)["message"]
    assert server.process.wait(30) == 1
    assert "The session's file is closed" in server.log.read_text()
    server.log.write_text("")
    assert all("footer" in stream for stream in pyxdf.load_xdf(server.recordings()[0])[0])
