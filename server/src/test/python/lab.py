"""A lab's side of the tests: the packaged server, a pylsl amplifier and a WebSocket client."""

import json
import os
import re
import signal
import subprocess
import threading
import time
import urllib.error
import urllib.request
from pathlib import Path

import jsonschema
import numpy as np
import pytest
from websockets.exceptions import ConnectionClosed
from websockets.sync.client import connect

ROOT = Path(__file__).resolve().parents[4]
os.environ["LSLAPICFG"] = str(ROOT / "src/main/resources/org/rolandic/lsl/loopback.cfg")

import pylsl  # noqa: E402

LAUNCHER = ROOT / "rolandic"
SCHEMA = jsonschema.Draft202012Validator(
    json.loads((ROOT / "protocol/src/main/resources/org/rolandic/protocol/schema.json").read_text())
)
CAP = ["C3", "Cz", "C4", "FC3", "FC4", "CP3", "CP4"]
HTTP = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def need(present, reason):
    if not present:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(reason)


def shared(name):
    path = ROOT.parent / "shared/data" / name
    need(path.exists(), f"the shared data is absent: {path}")
    return path


def until(condition, seconds=30):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.01)
    return result


def run(*arguments, check=True, **options):
    result = subprocess.run([LAUNCHER, *map(str, arguments)], capture_output=True, text=True, timeout=300, **options)
    assert "\tat " not in result.stderr, result.stderr
    assert (result.returncode == 0) == check, result.stderr + result.stdout
    return result


class Server:
    def __init__(self, folder, *arguments, launcher=LAUNCHER, port=0, env=None):
        self.folder = folder
        self.log = folder / f"log-{time.monotonic_ns()}.txt"
        command = [launcher, *map(str, arguments), "--port", str(port), "--data-dir", folder / "data"]
        with self.log.open("w") as log:
            self.process = subprocess.Popen(command, stdout=log, stderr=log, cwd=folder, env=env)
        self.url = self.said(r"Listening on (\S+:\d+)", 120)[1]
        self.port = int(self.url.rsplit(":", 1)[1])
        self.stream = self.url.replace("http", "ws") + "/api/stream"

    def said(self, pattern, seconds=30):
        def found():
            assert self.process.poll() is None, self.log.read_text()
            return re.search(pattern, self.log.read_text())

        return until(found, seconds)

    def request(self, path, body=None, method=None, headers=None):
        data = None if body is None else json.dumps(body).encode()
        try:
            with HTTP.open(urllib.request.Request(self.url + path, data, headers or {}, method=method)) as reply:
                return reply.status, reply.read().decode()
        except urllib.error.HTTPError as refusal:
            return refusal.code, refusal.read().decode()

    def status(self):
        return json.loads(self.request("/api/status")[1])

    def recordings(self):
        return sorted((self.folder / "data/recordings").iterdir())

    def close(self, how=signal.SIGTERM):
        self.process.send_signal(how)
        self.process.wait(30)
        assert "\tat " not in self.log.read_text(), self.log.read_text()


class Client:
    """Keeps each message with its time of arrival. Closing checks them all against the schema."""

    def __init__(self, server):
        self.socket = connect(server.stream, proxy=None).__enter__()
        self.messages = []
        threading.Thread(target=self.listen, daemon=True).start()

    def listen(self):
        try:
            for text in self.socket:
                self.messages.append(json.loads(text) | {"heard": pylsl.local_clock()})
        except ConnectionClosed:
            pass

    def send(self, **message):
        SCHEMA.validate(message)
        self.socket.send(json.dumps(message))

    def all(self, kind, after=0, **fields):
        return [m for m in self.messages[:] if m["type"] == kind and m["heard"] > after and fields.items() <= m.items()]

    def next(self, kind, after=0, seconds=30, **fields):
        return until(lambda: self.all(kind, after, **fields), seconds)[0]

    def close(self):
        self.socket.close()
        for message in self.messages[:]:
            SCHEMA.validate(message)


class Amplifier:
    """Sends noise, or given samples, in real time. Sample i is stamped `stamp(start + i / rate)`."""

    def __init__(self, name, labels=CAP, rate=250, form="float32", source=None, data=None, declared=None, burst=0.02):
        count = len(labels) if data is None else data.shape[1]
        info = pylsl.StreamInfo(name, "EEG", count, declared or rate, form, name if source is None else source)
        if any(labels):
            info.set_channel_labels(labels)
        self.data = np.random.default_rng(1).normal(0, 20, (rate * 120, count)) if data is None else data
        self.data = self.data.astype({"double64": "float64"}.get(form, form))
        self.rate, self.burst = rate, burst
        self.outlet = pylsl.StreamOutlet(info)
        self.stamp = lambda times: times
        self.silent = self.stopped = False
        self.thread = threading.Thread(target=self.send, daemon=True)

    def begin(self, wait=True):
        assert not wait or self.outlet.wait_for_consumers(30)
        self.start = pylsl.local_clock()
        self.thread.start()
        return self

    def send(self):
        sent = 0
        while not self.stopped and sent < len(self.data):
            time.sleep(self.burst)
            due = min(len(self.data), int((pylsl.local_clock() - self.start) * self.rate))
            if due > sent and not self.silent:
                stamps = self.stamp(self.start + np.arange(sent, due) / self.rate)
                self.outlet.push_chunk(np.ascontiguousarray(self.data[sent:due]), stamps.tolist())
                self.last = pylsl.local_clock()
            sent = due

    def close(self):
        self.stopped = True
        if self.thread.is_alive():
            self.thread.join()
        self.outlet = None


def markers(name, form="string", rate=0):
    return pylsl.StreamOutlet(pylsl.StreamInfo(name, "Markers", 1, rate, form, name))
