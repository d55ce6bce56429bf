"""A small debug-me client, in either role, with standard input and output for its terminal.

It shares no code with conform. It shows what `conform run --live` expects of a client, and with
`--fault` what a failure looks like. It trusts every GPG key, so never give it a real shell.
"""

import argparse
import json
import os
import select
import signal
import sys

import faults
from developer import Developer
from messages import Malformed, decode
from party import Party, Refusal
from user import User
from websocket import Closed, WebSocket


def connect(role: str, url: str) -> Party:
    server = WebSocket(url)
    server.send(b'V["1"]')
    versions = server.receive()
    is_shared = versions[:1] == b"V" and "1" in json.loads(versions[1:])
    if not (is_shared or faults.has_fault("any-version")):
        raise Refusal("the server has no version in common")
    tag, contents = ("InitMode", "") if role == "user" else ("ConnectMode", url)
    server.send(b"M" + json.dumps({"tag": tag, "contents": contents}).encode())
    if server.receive()[:1] != b"R":
        raise Refusal("the server is not ready")
    return User(server) if role == "user" else Developer(server)


def take_part(party: Party) -> None:
    while True:
        ready, _, _ = select.select([party.server.socket.fileno(), 0], [], [])
        if party.server.socket.fileno() in ready:
            message = party.server.receive_frame()
            if message == b"D":
                return
            if message is not None and message[:1] != b"L":
                raise Refusal(f"the server says {message!r}")
            if message is not None:
                party.receive(*decode(message[1:]))
        elif data := os.read(0, 4096):
            party.read(data)
        else:
            party.server.send(b"D")
            return


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("role", choices=["user", "developer"])
    parser.add_argument("url")
    parser.add_argument("--fault", choices=faults.FAULTS, action="append", default=[])
    arguments = parser.parse_args()
    faults.planted.update(arguments.fault)
    try:
        take_part(connect(arguments.role, arguments.url))
    except Refusal as reason:
        sys.exit(str(reason))
    except Malformed:
        if faults.has_fault("aborts-on-junk"):
            os.kill(os.getpid(), signal.SIGKILL)
        sys.exit("a message is malformed")
    except (Closed, ConnectionError):
        sys.exit("the connection is closed")


if __name__ == "__main__":
    main()
