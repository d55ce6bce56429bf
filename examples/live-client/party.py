"""What the user and the developer have in common."""

import os
import time

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
from messages import Activity, Control, Hash, control, field
from websocket import WebSocket


class Refusal(Exception):
    """The other side broke the protocol, so the session cannot go on."""


class Party:
    side: int

    def __init__(self, server: WebSocket) -> None:
        self.server = server
        self.secret = Ed25519PrivateKey.generate()
        self.key = self.secret.public_key().public_bytes_raw()
        self.clock = time.monotonic()
        # Every hash that a later message may name, and those of them that are input.
        self.activities: list[str] = []
        self.inputs: list[str] = []

    def read(self, data: bytes) -> None:
        """Takes what came on standard input."""
        raise NotImplementedError

    def receive(self, side: int, message: Activity | Control) -> None:
        raise NotImplementedError

    def write(self, data: bytes) -> None:
        while data:
            data = data[os.write(1, data) :]

    def remember(self, activity: Activity) -> str:
        name = activity.hash()
        if name not in self.activities:
            self.activities.append(name)
            self.inputs += [] if activity.echo is None else [name]
        return name

    def send_control(self, *action: bytes) -> None:
        self.server.send(b"L" + control(self.side, self.secret, *action))

    def announce(self, gpg: tuple[bytes, bytes] | None) -> None:
        key = field(21, self.key)
        if gpg:
            parts = field(22, key) + field(23, field(26, gpg[0])) + field(24, field(27, gpg[1]))
        else:
            parts = field(25, key)
        self.send_control(field(13, parts), field(14, b"1"))

    def send_activity(self, data: bytes, echo: bytes | None, links: tuple[Hash, Hash]) -> Activity:
        before, self.clock = self.clock, time.monotonic()
        activity = Activity(data, echo, round(self.clock - before, 9), *links).sign(self.secret)
        self.server.send(b"L" + activity.encode())
        self.remember(activity)
        return activity
