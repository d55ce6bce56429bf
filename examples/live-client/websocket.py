"""The client's end of a WebSocket, as far as debug-me needs one."""

import base64
import os
import socket
from urllib.parse import urlsplit

from faults import has_fault

BINARY, CLOSE, PING, PONG = 2, 8, 9, 10
FINAL = MASKED = 0x80


class Closed(Exception):
    """The server has closed the connection."""


class WebSocket:
    def __init__(self, url: str) -> None:
        parts = urlsplit(url)
        self.socket = socket.create_connection((parts.hostname, parts.port or 80))
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.fragments = b""
        head = [
            f"GET {parts.path} HTTP/1.1",
            f"Host: {parts.netloc}",
            "Connection: Upgrade",
            "Upgrade: websocket",
            f"Sec-WebSocket-Key: {base64.b64encode(os.urandom(16)).decode()}",
            "Sec-WebSocket-Version: 13",
        ]
        self.socket.sendall("\r\n".join([*head, "", ""]).encode())
        answer = b""
        while not answer.endswith(b"\r\n\r\n"):
            answer += self.read(1)
        if not answer.startswith(b"HTTP/1.1 101"):
            raise Closed

    def send(self, payload: bytes, opcode: int = BINARY) -> None:
        mask = b"" if has_fault("unmasked") else os.urandom(4)
        flag = MASKED if mask else 0
        if len(payload) < 126:
            length = bytes([flag | len(payload)])
        elif len(payload) < 1 << 16:
            length = bytes([flag | 126]) + len(payload).to_bytes(2)
        else:
            length = bytes([flag | 127]) + len(payload).to_bytes(8)
        if mask:
            payload = bytes(byte ^ mask[index % 4] for index, byte in enumerate(payload))
        self.socket.sendall(bytes([FINAL | opcode]) + length + mask + payload)

    def receive_frame(self) -> bytes | None:
        """Reads one frame, and gives the message that it completes, if any."""
        flags, length = self.read(2)
        if length >= 126:
            length = int.from_bytes(self.read(2 if length == 126 else 8))
        opcode, payload = flags & 15, self.read(length)
        if opcode == CLOSE:
            raise Closed
        if opcode == PING and not has_fault("no-pong"):
            self.send(payload, PONG)
        if opcode in (PING, PONG):
            return None
        self.fragments += payload
        if not flags & FINAL:
            return None
        message, self.fragments = self.fragments, b""
        return message

    def receive(self) -> bytes:
        while (message := self.receive_frame()) is None:
            pass
        return message

    def read(self, count: int) -> bytes:
        """Takes no more than it needs, so that `select` on the socket tells the truth."""
        data = b""
        while len(data) < count:
            if not (more := self.socket.recv(count - len(data))):
                raise Closed
            data += more
        return data
