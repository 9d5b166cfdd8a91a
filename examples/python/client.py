"""Cues one trial and prints the feedback: `python client.py [ws://127.0.0.1:8470/api/stream]`. Needs `websockets`."""

import json
import sys

from websockets.sync.client import connect

with connect(sys.argv[1] if len(sys.argv) > 1 else "ws://127.0.0.1:8470/api/stream") as server:
    label = json.loads(server.recv())["classes"][0]
    server.send(json.dumps({"type": "trial.start", "label": label}))
    cued = False
    for message in map(json.loads, server):
        cued = cued or message["type"] == "cue"
        if message["type"] == "probabilities":
            print(message["p"], message["quality"])
        elif message["type"] == "error":
            sys.exit(message["message"])
        elif message["type"] == "trial" and cued:
            print("cue", message["label"], "predicted", message["predicted"])
            break
