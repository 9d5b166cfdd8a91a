"""A peer that serves the default model's features: `peer_server.py mne|ezmsg STREAM PORT`."""

import asyncio
import json
import sys
import threading
from collections.abc import AsyncIterator

import ezmsg.core as ez
import numpy as np
from mne_lsl.lsl import StreamInlet, resolve_streams
from peer_features import Array, DefaultModel
from websockets.sync.server import ServerConnection, serve

HOP_SAMPLES = 20


class Ends:
    """The inlet and the WebSocket."""

    def __init__(self, stream: str, port: int) -> None:
        self.clients: list[ServerConnection] = []
        server = serve(self.hold, "127.0.0.1", port, compression=None, ping_interval=None)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        self.inlet = StreamInlet(resolve_streams(60, name=stream)[0])
        self.inlet.open_stream()
        self.model = DefaultModel(self.inlet.get_sinfo().get_channel_names())

    def hold(self, client: ServerConnection) -> None:
        self.clients.append(client)
        threading.Event().wait()

    def pull(self) -> tuple[Array, float]:
        """Asking for exactly one hop returns as soon as it is there."""
        samples, times = self.inlet.pull_chunk(timeout=3600, max_samples=HOP_SAMPLES)
        return np.array(samples.T, float), float(times[-1])

    def send(self, left: float, time: float) -> None:
        for client in self.clients:
            client.send(json.dumps({"type": "probabilities", "time": time, "p": {"left": left, "right": 1 - left}}))
        self.model.after_sending()


def run_mne(ends: Ends) -> None:
    while True:
        chunk, time = ends.pull()
        ends.send(ends.model(chunk), time)


def run_ezmsg(ends: Ends) -> None:
    """Three units in one process, which is the fastest way to arrange them."""

    class Source(ez.Unit):
        OUTPUT = ez.OutputStream(tuple)

        @ez.publisher(OUTPUT)
        async def pull(self) -> AsyncIterator[tuple[object, object]]:
            while True:
                yield self.OUTPUT, await asyncio.to_thread(ends.pull)

    class Decoder(ez.Unit):
        INPUT = ez.InputStream(tuple)
        OUTPUT = ez.OutputStream(tuple)

        @ez.subscriber(INPUT)
        @ez.publisher(OUTPUT)
        async def decode(self, message: tuple[Array, float]) -> AsyncIterator[tuple[object, object]]:
            yield self.OUTPUT, (ends.model(message[0]), message[1])

    class Sink(ez.Unit):
        INPUT = ez.InputStream(tuple)

        @ez.subscriber(INPUT)
        async def send(self, message: tuple[float, float]) -> None:
            ends.send(*message)

    source, decoder, sink = Source(), Decoder(), Sink()
    ez.run(
        components={"SOURCE": source, "DECODER": decoder, "SINK": sink},
        connections=[(source.OUTPUT, decoder.INPUT), (decoder.OUTPUT, sink.INPUT)],
        force_single_process=True,
    )


if __name__ == "__main__":
    {"mne": run_mne, "ezmsg": run_ezmsg}[sys.argv[1]](Ends(sys.argv[2], int(sys.argv[3])))
