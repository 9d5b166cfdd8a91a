"""Who is let in, and what a bad client can do."""

import json
import os
import socket
import ssl
import subprocess

import pytest
from lab import Client, run, until
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.sync.client import connect

TOKEN = "a-token-for-the-test"


def lines(server, keep, wrap=lambda plain: plain):
    port = int(server.said(r"TCP port (\d+)")[1])
    return keep(wrap(socket.create_connection(("127.0.0.1", port), 30))).makefile("rw")


def ending(socket):
    with pytest.raises(ConnectionClosed) as closed:
        while True:
            socket.recv(30)
    return closed.value.rcvd


def test_another_site_can_neither_read_nor_steer(demo, keep, tmp_path):
    (tmp_path / "c.yaml").write_text("origins: [http://localhost:3000]")
    server = demo("--tcp-port", 0, "--config", tmp_path / "c.yaml")
    for headers in [
        {"Origin": "http://site.example"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
        {"Host": "site.example"},
        {"Host": "127.0.0.1.example"},
    ]:
        assert server.request("/api/status", headers=headers)[0] == 403
        assert server.request("/api/model", {"name": "fists-feet"}, "PUT", headers)[0] == 403
    with pytest.raises(InvalidStatus, match="403"):
        connect(server.stream, origin="http://site.example", proxy=None)
    for origin in [server.url, "http://localhost:3000"]:
        with connect(server.stream, origin=origin, proxy=None) as allowed:
            assert "hello" in allowed.recv(30)

    posted = lines(server, keep)
    print('POST / HTTP/1.1\n\n{"type":"trial.start","label":"left","duration":0.1}', file=posted, flush=True)
    assert "Each line must be one message" in posted.readlines()[-1]
    assert server.status()["model"] == "left-right"
    assert "too short" not in server.log.read_text()


def test_an_open_address_needs_a_token(tmp_path):
    assert "needs a token" in run("serve", "--address", "0.0.0.0", "--data-dir", tmp_path, check=False).stderr


def test_the_token_is_asked_for_on_every_transport(demo, keep):
    server = demo("--tcp-port", 0, env=os.environ | {"ROLANDIC_TOKEN": TOKEN})
    assert server.request("/health")[0] == 200
    for path in ["/", "/metrics", "/api/status", "/api/models", "/console/traces"]:
        assert server.request(path)[0] == server.request(path + "?token=wrong-token")[0] == 401
        assert server.request(path, headers={"Authorization": f"Bearer {TOKEN}"})[0] == 200
    with pytest.raises(InvalidStatus, match="401"):
        connect(server.stream, proxy=None)
    with connect(f"{server.stream}?token={TOKEN}", proxy=None) as allowed:
        assert "hello" in allowed.recv(30)
    for token, expected in [("wrong-token", "error"), (TOKEN, "hello")]:
        connection = lines(server, keep)
        print(json.dumps({"type": "auth", "token": token}), file=connection, flush=True)
        assert json.loads(connection.readline())["type"] == expected
    until(lambda: server.recordings())
    server.close()
    assert TOKEN not in server.log.read_text() and TOKEN.encode() not in server.recordings()[0].read_bytes()


def test_tls_covers_both_ports(demo, keep, tmp_path):
    make = "openssl req -x509 -newkey rsa:2048 -nodes -keyout k.pem -out c.pem -subj /CN=test"
    make += " -addext subjectAltName=IP:127.0.0.1"
    subprocess.run(make.split(), cwd=tmp_path, check=True, capture_output=True)
    (tmp_path / "c.yaml").write_text("tlsCertificate: c.pem\ntlsKey: k.pem\ntcpPort: 0")
    server = demo("--config", tmp_path / "c.yaml")
    trust = ssl.create_default_context(cafile=tmp_path / "c.pem")
    assert server.stream.startswith("wss:")
    with connect(server.stream, ssl=trust, proxy=None) as secure:
        assert "hello" in secure.recv(30)
    assert (
        "hello" in lines(server, keep, lambda plain: trust.wrap_socket(plain, server_hostname="127.0.0.1")).readline()
    )


def test_bad_messages_are_refused_and_others_are_not_disturbed(demo, keep):
    server = demo("--tcp-port", 0)
    bystander, sender = keep(Client(server)), keep(Client(server))
    bystander.next("probabilities")
    bad = [
        "{",
        "[]",
        "[" * 3000,
        b"\x00",
        '{"type":"other"}',
        '{"type":"trial.start","label":"up"}',
        '{"type":"trial.start","duration":1e99}',
    ]
    for message in bad:
        sender.socket.send(message)
    until(lambda: len(sender.all("error")) == len(bad))

    with connect(server.stream, proxy=None) as large:
        large.send("x" * 5000)
        assert ending(large).code == 1009
    with connect(server.stream, proxy=None) as pieces:
        pieces.send(["x" * 3000] * 2)
        assert "4096 bytes" in ending(pieces).reason
    for flood in (lambda socket: socket.send('{"type":"auth"}'), lambda socket: socket.ping()):
        with connect(server.stream, proxy=None) as flooding:
            try:
                for _ in range(300):
                    flood(flooding)
            except ConnectionClosed:
                pass
            assert "messages a second" in ending(flooding).reason
    long_line = lines(server, keep)
    print("x" * 5000, file=long_line, flush=True)
    assert "4096 bytes" in long_line.readlines()[-1]
    assert server.request("/api/model", {"name": "x" * 20_000}, "PUT")[0] == 413
    assert server.request("/" + "x" * 5000)[0] == 400

    sequence = [window["seq"] for window in bystander.all("probabilities")]
    assert sequence == list(range(sequence[0], sequence[-1] + 1))
    assert not bystander.all("error")
