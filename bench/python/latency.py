"""From the push of a chunk to the client's receipt of its result."""

import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Protocol

import numpy as np
from rig import (
    HOP_SECONDS,
    LAUNCHER,
    Amplifier,
    Client,
    cpu_seconds,
    free_port,
    java,
    request,
    running,
    sleep_until,
    task,
)

Row = tuple[str, str]
WARM_UP_HOPS = 750
FIRST_RESULT_HOPS = 50


class Timed(Protocol):
    def hop(self) -> float:
        """Pushes a chunk, and gives the milliseconds until its result."""


class PipeRelay:
    def __init__(self, stack: ExitStack) -> None:
        self.amplifier = Amplifier("pipe")
        command = [sys.executable, str(Path(__file__).with_name("pipe_relay.py")), "pipe"]
        lines = stack.enter_context(running(command, subprocess.PIPE)).stdout
        if lines is None or not self.amplifier.outlet.wait_for_consumers(60):
            raise TimeoutError("The pipe relay does not read its stream")
        self.lines = lines

    def hop(self) -> float:
        start = time.perf_counter()
        stamp = self.amplifier.push()
        while self.amplifier.pushed > FIRST_RESULT_HOPS and float(self.lines.readline()) < stamp:
            pass
        return 1000 * (time.perf_counter() - start)


class System:
    def __init__(self, stack: ExitStack, name: str, command: list[str], channels: int = 64, rate: int = 500) -> None:
        self.port = free_port()
        self.amplifier = Amplifier(name, channels, rate)
        self.process = stack.enter_context(running([part.format(stream=name, port=self.port) for part in command]))
        self.client = Client(self.port)
        if not self.amplifier.outlet.wait_for_consumers(60):
            raise TimeoutError(f"{name} does not read its stream")

    def hop(self) -> float:
        start = time.perf_counter()
        stamp = self.amplifier.push()
        return 1000 * (self.client.result_after(stamp) - start) if self.amplifier.pushed > FIRST_RESULT_HOPS else 0


def serve(folder: str, *flags: str) -> list[str]:
    return [LAUNCHER, "serve", "--stream", "{stream}", "--port", "{port}", "--data-dir", folder, *flags]


def measure(
    systems: Sequence[Timed], hops: int, between: Callable[[int], object] = lambda hop: None
) -> list[list[float]]:
    """The systems take turns within each hop, so all meet the same machine and none waits for another."""
    times: list[list[float]] = [[] for _ in systems]
    start = time.perf_counter()
    for hop in range(hops):
        for turn, system in enumerate(systems):
            sleep_until(start + (hop + turn / len(systems)) * HOP_SECONDS)
            times[turn].append(system.hop())
        between(hop)
    return times


def describe(times: list[float]) -> str:
    return f"{np.median(times):.2f} ms median, {np.percentile(times, 99):.2f} ms at 99%"


def side_by_side() -> Iterator[Row]:
    peer = [sys.executable, str(Path(__file__).with_name("peer_server.py"))]
    with ExitStack() as stack:
        commands = {
            "floor": java("org.rolandic.bench.Relay", "{stream}", "{port}"),
            "MNE-LSL": [*peer, "mne", "{stream}", "{port}"],
            "Rolandic": serve(stack.enter_context(tempfile.TemporaryDirectory())),
            "ezmsg": [*peer, "ezmsg", "{stream}", "{port}"],
        }
        served = {name: System(stack, name, command) for name, command in commands.items()}
        systems: dict[str, Timed] = {**served, "pylsl on a pipe": PipeRelay(stack)}
        request(served["Rolandic"].port, "POST", "/api/run", {"paradigm": "cursor", "trials": 1000})
        measure(list(systems.values()), WARM_UP_HOPS)
        times = dict(zip(systems, measure(list(systems.values()), 3000), strict=True))
        if served["Rolandic"].client.refused:
            raise AssertionError("Rolandic refused windows, so it did not decode them")
    for name, values in times.items():
        yield f"Latency, {name}", describe(values)
    ours, floor = times["Rolandic"], times["floor"]
    best = min(np.median(times["MNE-LSL"]), np.median(times["ezmsg"]))
    yield "Median over the floor's", f"{np.median(ours) / np.median(floor):.2f}"
    yield "99th percentile over the floor's", f"{np.percentile(ours, 99) / np.percentile(floor, 99):.2f}"
    yield "Median over the pipe's", f"{np.median(ours) / np.median(times['pylsl on a pipe']):.2f}"
    yield "Median over the best peer's", f"{np.median(ours) / best:.2f}"


def under_load() -> Iterator[Row]:
    with ExitStack() as stack:
        folder = stack.enter_context(tempfile.TemporaryDirectory())
        Path(folder, "models").mkdir()
        task("model", 64, f"{folder}/models/other.json")
        floor = System(stack, "floor", java("org.rolandic.bench.Relay", "{stream}", "{port}"))
        system = System(stack, "load", serve(folder, "--subject", "bench"))
        measure([system, floor], WARM_UP_HOPS)

        def adapt(hop: int) -> None:
            if hop % 50 == 0:
                system.client.send({"type": "trial.start", "label": ["left", "right"][hop // 50 % 2], "duration": 1.9})

        def swap(hop: int) -> None:
            if hop % 25 == 0:
                body = {"name": ["other", "left-right"][hop // 25 % 2]}
                threading.Thread(target=request, args=[system.port, "PUT", "/api/model", body]).start()

        def scenario(name: str, between: Callable[[int], object]) -> Row:
            system.client.sequence.clear()
            times, beside = measure([system, floor], 750, between)
            missed = int((np.diff(system.client.sequence) - 1).sum())
            ratio = np.percentile(times, 99) / np.percentile(beside, 99)
            worst = f"{ratio:.1f} times the floor's, {max(times):.1f} ms at most"
            return f"Latency, {name}", f"{describe(times)}, {worst}; {missed} windows missed"

        yield scenario("adapting every 2 s", adapt)
        yield scenario("swapping pipelines every second", swap)
        others = [system.client, *(Client(system.port) for _ in range(198))]
        system.client = Client(system.port)
        yield scenario("last of 200 clients", lambda hop: [other.socket.recv(65536) for other in others])

    with ExitStack() as stack:
        folder = stack.enter_context(tempfile.TemporaryDirectory())
        task("model", 256, f"{folder}/large.json")
        system = System(stack, "large", serve(folder, "--model", f"{folder}/large.json"), 256, 2000)
        measure([system], WARM_UP_HOPS)
        before = cpu_seconds(system.process.pid)
        measure([system], 500)
        share = (cpu_seconds(system.process.pid) - before) / (500 * HOP_SECONDS)
        yield "256 channels at 2 kHz, whole server", f"{share:.1%} of a core; {system.client.refused} windows refused"
