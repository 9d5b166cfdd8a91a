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
from rig import LAUNCHER, VECTORS, Client, free_port, java, peak_megabytes, running, task


def peer_microseconds() -> float:
    decimate, bands = Decimator(64), Bands(WIDE, 64)
    chunks = iter(np.random.default_rng(1).normal(size=(5000, 64, 20)))

    def window() -> None:
        x = decimate(next(chunks))
        am_fm(bands(x - x.mean(0)))

    return 1e6 * min(timeit.repeat(window, number=1000, repeat=5)) / 1000


def compute() -> Iterator[Row]:
    with tempfile.NamedTemporaryFile() as results:
        settings = f"-f 1 -wi 4 -w 1 -i 4 -r 1 -bm avgt -tu us -prof gc -foe true -rf json -rff {results.name}"
        subprocess.run(java("org.openjdk.jmh.Main", *settings.split()), stdout=subprocess.DEVNULL, check=True)
        runs = json.load(results)
    for run in runs:
        name = " ".join([run["benchmark"].split(".")[-2].removesuffix("Benchmark"), *run.get("params", {}).values()])
        microseconds = run["primaryMetric"]["score"]
        yield name, f"{microseconds:.0f} µs, {run['secondaryMetrics']['gc.alloc.rate.norm']['score']:.0f} bytes"
        if name == "Features":
            peer = peer_microseconds()
            yield "Features in NumPy and SciPy", f"{peer:.0f} µs, {peer / microseconds:.1f} times as long"
    yield "Acquisition", f"{task('pull', 3000):.0f} bytes a chunk"


def evaluate(data: Path | None) -> Iterator[Row]:
    if data is None:
        yield "evaluate", "not run: give the left-right recordings with --data"
        return
    folders = sorted(str(folder) for folder in data.iterdir() if folder.is_dir())

    def timed(command: list[str]) -> tuple[float, bytes]:
        start = time.perf_counter()
        output = subprocess.check_output(command + folders, stderr=subprocess.DEVNULL)
        return time.perf_counter() - start, output

    ours, summary = min(timed([LAUNCHER, "evaluate", "--json", "--events", "T1=left,T2=right"]) for _ in range(3))
    theirs, accuracy = min(timed([sys.executable, str(Path(__file__).with_name("evaluate_peer.py"))]) for _ in range(3))
    yield "evaluate", f"{ours:.1f} s, accuracy {json.loads(summary)['accuracy']:.1%}"
    yield "evaluate in Python", f"{theirs:.1f} s, accuracy {float(accuracy):.1%}; {theirs / ours:.1f} times as long"


def train() -> Iterator[Row]:
    for subjects in (50, 100, 150):
        seconds = task("train", subjects, flags=["-XX:+UseParallelGC", "-Xmx1g", VECTORS])
        yield f"train on {subjects} simulated subjects, 1 GB heap", f"{seconds:.1f} s"


def start() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder, ExitStack() as stack:
        seconds = []
        for _ in range(5):
            port, began = free_port(), time.perf_counter()
            with running([part.format(stream="absent", port=port) for part in serve(folder)]):
                Client(port)
                seconds.append(time.perf_counter() - began)
        yield "Start to an open WebSocket", f"{np.median(seconds):.2f} s"
        system = System(stack, "memory", serve(folder, "--subject", "bench"))
        for _ in range(12):
            measure([system], 125)
            system.client.send({"type": "trial.start", "label": "left"})
        yield "Peak resident memory in a minute of trials", f"{peak_megabytes(system.process.pid):.0f} MB"


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run")
    parser.add_argument("--data", type=Path, help="the folder of the left-right subjects")
    parser.add_argument("part", nargs="*")
    arguments = parser.parse_args()
    parts: dict[str, Callable[[], Iterator[Row]]] = {
        "latency": side_by_side,
        "load": under_load,
        "compute": compute,
        "evaluate": lambda: evaluate(arguments.data),
        "train": train,
        "start": start,
    }
    if not set(arguments.part) <= set(parts):
        parser.error(f"the parts are {', '.join(parts)}")
    print("| Measure | Result |\n|---|---|")
    for part in arguments.part or parts:
        for name, result in parts[part]():
            print(f"| {name} | {result} |", flush=True)


if __name__ == "__main__":
    main()
