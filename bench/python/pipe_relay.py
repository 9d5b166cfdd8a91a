"""The barest relay: pylsl in, a line on standard output for each hop. `pipe_relay.py STREAM`."""

import os
import sys

import numpy as np
import pylsl

HOP_SAMPLES = 20


def main(stream: str) -> None:
    inlet = pylsl.StreamInlet(pylsl.resolve_byprop("name", stream, timeout=60)[0])
    inlet.open_stream()
    samples = np.empty((HOP_SAMPLES, inlet.channel_count), np.float32)
    while True:
        _, times = inlet.pull_chunk(timeout=3600, max_samples=HOP_SAMPLES, dest_obj=samples)
        os.write(1, b"%r\n" % float(times[-1]))


if __name__ == "__main__":
    main(sys.argv[1])
