"""Starts a run and is its display: `python follow_run.py [ws://127.0.0.1:8470/api/stream]`. Needs `websockets`."""

import json
import sys
import urllib.request

from websockets.sync.client import connect

address = sys.argv[1] if len(sys.argv) > 1 else "ws://127.0.0.1:8470/api/stream"
with connect(address) as server:
    # A display makes each cue wait until it is drawn, and pauses the run when it goes away.
    server.send(json.dumps({"type": "display", "visible": True}))
    start = json.dumps({"paradigm": "cursor", "trials": 2, "display": True}).encode()
    urllib.request.urlopen(address.replace("ws", "http", 1).replace("/stream", "/run"), start).close()
    begun = False
    for message in map(json.loads, server):
        if message["type"] == "cursor":
            print(" " * round(30 + 30 * message["x"]) + "o")
        elif message["type"] == "run":
            print(message["state"], message["phase"], message["cue"] or message["view"].get("result") or "")
            if message["draw"] is not None:
                server.send(json.dumps({"type": "drawn", "id": message["draw"]}))
            active = message["state"] in ("running", "paused")
            if begun and not active:
                break
            begun = active
