"""Runs the parts of the speed benchmark and prints a Markdown table."""

import argparse
import json
import subprocess
import sys
import tempfile
import time
import timeit
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from pathlib import Path

import numpy as np
from latency import Row, System, measure, serve, side_by_side, under_load
from peer_features import WIDE, Bands, Decimator, am_fm
from rig import LAUNCHER, THRIFT, VECTORS, Client, free_port, java, peak_megabytes, running, task

ROUNDS = 8


def peer_microseconds() -> float:
    """The best of some rounds of about a second, as for Rolandic: the machine's other tenants only ever add time."""
    decimate, bands = Decimator(64), Bands(WIDE, 64)
    chunks = iter(np.random.default_rng(1).normal(size=(1000 * ROUNDS, 64, 20)))

    def window() -> None:
        x = decimate(next(chunks))
        am_fm(bands(x - x.mean(0)))

    return 1e6 * min(timeit.repeat(window, number=1000, repeat=ROUNDS)) / 1000


def compute() -> Iterator[Row]:
    with tempfile.NamedTemporaryFile() as results:
        settings = f"-f 1 -wi 4 -w 1 -i {ROUNDS} -r 1 -bm avgt -tu us -prof gc -foe true -rf json -rff {results.name}"
        subprocess.run(java("org.openjdk.jmh.Main", *settings.split()), stdout=subprocess.DEVNULL, check=True)
        runs = json.load(results)
    for run in runs:
        name = " ".join([run["benchmark"].split(".")[-2].removesuffix("Benchmark"), *run.get("params", {}).values()])
        microseconds = min(run["primaryMetric"]["rawData"][0])
        yield name, f"{microseconds:.0f} µs, {run['secondaryMetrics']['gc.alloc.rate.norm']['score']:.0f} bytes"
        if name == "Features":
            peer = peer_microseconds()
            yield "Features in NumPy and SciPy", f"{peer:.0f} µs, {peer / microseconds:.1f} times as long"
    yield "Acquisition", f"{task('pull', 3000):.0f} bytes a chunk"


def evaluate(data: Path | None, earlier: str | None) -> Iterator[Row]:
    if data is None:
        yield "evaluate", "not run: give the left-right recordings with --data"
        return
    folders = sorted(str(folder) for folder in data.iterdir() if folder.is_dir())

    def timed(command: list[str]) -> tuple[float, bytes]:
        start = time.perf_counter()
        output = subprocess.check_output(command + folders, stderr=subprocess.DEVNULL)
        return time.perf_counter() - start, output

    arguments = ["evaluate", "--json", "--events", "T1=left,T2=right"]
    ours, summary = min(timed([LAUNCHER, *arguments]) for _ in range(3))
    theirs, accuracy = min(timed([sys.executable, str(Path(__file__).with_name("evaluate_peer.py"))]) for _ in range(3))
    yield "evaluate", f"{ours:.1f} s, accuracy {json.loads(summary)['accuracy']:.1%}"
    yield "evaluate in Python", f"{theirs:.1f} s, accuracy {float(accuracy):.1%}; {theirs / ours:.1f} times as long"
    if earlier:
        before, _ = min(timed([earlier, *arguments]) for _ in range(3))
        yield "evaluate in the earlier release", f"{before:.1f} s; {before / ours:.2f} times as long"


def train() -> Iterator[Row]:
    for subjects in (50, 100, 150):
        seconds = task("train", subjects, flags=["-XX:+UseParallelGC", "-Xmx1g", *THRIFT, VECTORS])
        yield f"train on {subjects} simulated subjects, 1 GB heap", f"{seconds:.1f} s"


def seconds_to_start(launcher: str, folder: str) -> float:
    port, began = free_port(), time.perf_counter()
    arguments = [part.format(stream="absent", port=port) for part in serve(folder)[1:]]
    with running(["env", f"XDG_CACHE_HOME={folder}", launcher, *arguments]):
        Client(port)
        return time.perf_counter() - began


def start(earlier: str | None) -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder, ExitStack() as stack:
        yield "First start, which archives its classes", f"{seconds_to_start(LAUNCHER, folder):.2f} s"
        deadline = time.perf_counter() + 120
        while not any(Path(folder).glob("rolandic/*.jsa")):
            if time.perf_counter() > deadline:
                raise TimeoutError("The launcher has made no archive of classes")
            time.sleep(0.2)
        launchers = [LAUNCHER, earlier] if earlier else [LAUNCHER]
        seconds = np.median([[seconds_to_start(launcher, folder) for launcher in launchers] for _ in range(15)], 0)
        yield "Start to an open WebSocket", f"{seconds[0]:.2f} s"
        if earlier:
            yield (
                "Start of the earlier release",
                f"{seconds[1]:.2f} s, of which this one takes {seconds[0] / seconds[1]:.2f}",
            )
        system = System(stack, "memory", serve(folder, "--subject", "bench"))
        for _ in range(12):
            measure([system], 125)
            system.client.send({"type": "trial.start", "label": "left"})
        yield "Peak resident memory in a minute of trials", f"{peak_megabytes(system.process.pid):.0f} MB"


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run")
    parser.add_argument("--data", type=Path, help="the folder of the left-right subjects")
    parser.add_argument("--earlier", help="the launcher of an earlier release, to time its start and evaluate as well")
    parser.add_argument("part", nargs="*")
    arguments = parser.parse_args()
    parts: dict[str, Callable[[], Iterator[Row]]] = {
        "latency": side_by_side,
        "load": under_load,
        "compute": compute,
        "evaluate": lambda: evaluate(arguments.data, arguments.earlier),
        "train": train,
        "start": lambda: start(arguments.earlier),
    }
    if not set(arguments.part) <= set(parts):
        parser.error(f"the parts are {', '.join(parts)}")
    print("| Measure | Result |\n|---|---|")
    for part in arguments.part or parts:
        for name, result in parts[part]():
            print(f"| {name} | {result} |", flush=True)


if __name__ == "__main__":
    main()
