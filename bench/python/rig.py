"""Processes, a simulated amplifier and a WebSocket client that adds next to no delay."""

import json
import os
import socket
import subprocess
import time
import urllib.request
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import pylsl

ROOT = Path(__file__).resolve().parents[2]
LAUNCHER = str(ROOT / "rolandic")
CLASS_PATH = f"{ROOT}/server/target/rolandic.jar:{ROOT}/bench/target/classes:{ROOT}/bench/target/dependency/*"
VECTORS = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"
THRIFT = ["-XX:InlineSmallCode=500", "-XX:Tier4BackEdgeThreshold=400000"]
SERVER_FLAGS = ["-XX:+UseSerialGC", "-Xms96m", "-Xmn24m", *THRIFT, VECTORS]
CAP = "Fp1 Fp2 F3 Fz F4 FC5 FC3 FC1 FCz FC2 FC4 FC6 T7 C5 C3 C1 Cz C2 C4 C6 T8 CP5 CP3 CP1 CPz CP2 CP4 CP6 P3 Pz P4 Oz"
HOP_SECONDS = 0.04


def java(main: str, *arguments: object, flags: list[str] = SERVER_FLAGS) -> list[str]:
    return ["java", *flags, "-cp", CLASS_PATH, main, *map(str, arguments)]


def task(*arguments: object, flags: list[str] = SERVER_FLAGS) -> float:
    command = java("org.rolandic.bench.Tasks", *arguments, flags=flags)
    return float(subprocess.check_output(command, stderr=subprocess.DEVNULL))


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


@contextmanager
def running(command: list[str], stdout: int = subprocess.DEVNULL) -> Iterator[subprocess.Popen[bytes]]:
    with subprocess.Popen(command, stdout=stdout, stderr=subprocess.DEVNULL) as process:
        try:
            yield process
        finally:
            process.kill()


def cpu_seconds(pid: int) -> float:
    fields = Path(f"/proc/{pid}/stat").read_text().rsplit(")", 1)[1].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def peak_megabytes(pid: int) -> float:
    return int(Path(f"/proc/{pid}/status").read_text().split("VmHWM:")[1].split()[0]) * 1024 / 1e6


def sleep_until(moment: float) -> None:
    time.sleep(max(0, moment - time.perf_counter()))


def request(port: int, method: str, path: str, body: dict[str, Any]) -> None:
    change = urllib.request.Request(f"http://127.0.0.1:{port}{path}", json.dumps(body).encode(), method=method)
    urllib.request.build_opener(urllib.request.ProxyHandler({})).open(change).close()


class Amplifier:
    """Pushes one hop of seeded noise at a time. Two amplifiers of one size send the same samples."""

    def __init__(self, name: str, channels: int = 64, rate: int = 500) -> None:
        info = pylsl.StreamInfo(name, "EEG", channels, rate, "float32", name)
        info.set_channel_labels([*CAP.split(), *(f"E{c}" for c in range(32, channels))])
        self.outlet = pylsl.StreamOutlet(info)
        self.chunks = np.random.default_rng(1).normal(0, 10, (250, rate // 25, channels)).astype(np.float32)
        self.start = pylsl.local_clock()
        self.pushed = 0

    def push(self) -> float:
        """Returns a time that only the result of this chunk, or a later one, exceeds."""
        self.pushed += 1
        end = self.start + self.pushed * HOP_SECONDS
        self.outlet.push_chunk(self.chunks[self.pushed % len(self.chunks)], end)
        return float(end - 0.75 * HOP_SECONDS)


class Client:
    def __init__(self, port: int) -> None:
        deadline = time.perf_counter() + 60
        while True:
            try:
                self.socket = socket.create_connection(("127.0.0.1", port), timeout=10)
                break
            except ConnectionRefusedError:
                if time.perf_counter() > deadline:
                    raise
                time.sleep(0.01)
        self.socket.sendall(
            b"GET /api/stream HTTP/1.1\r\nHost: 127.0.0.1\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n"
            b"Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\nSec-WebSocket-Version: 13\r\n\r\n"
        )
        self.reader = self.socket.makefile("rb")
        while self.reader.readline().strip():
            pass
        self.sequence: list[int] = []
        self.refused = 0

    def send(self, message: dict[str, Any]) -> None:
        text = json.dumps(message).encode()
        self.socket.sendall(bytes([0x81, 0x80 | len(text), 0, 0, 0, 0]) + text)

    def result_after(self, stamp: float) -> float:
        """Waits for the first result with a later stamp, and returns when it came."""
        while True:
            length = self.reader.read(2)[1]
            text = self.reader.read(int.from_bytes(self.reader.read(2)) if length == 126 else length)
            arrival = time.perf_counter()
            message = json.loads(text)
            if message["type"] == "probabilities":
                self.sequence.append(message.get("seq", 0))
                if message["time"] > stamp:
                    self.refused += message.get("quality", "ok") != "ok"
                    return arrival
