"""debug-me's messages: their protobuf, their hashes and their signatures."""

import hashlib
import math
import struct
from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import product

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey

USER, DEVELOPER = 29, 30
Hash = str | None


class Malformed(Exception):
    """Bytes that are no message."""


def varint(number: int) -> bytes:
    return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + varint(number >> 7)


def field(number: int, *content: bytes) -> bytes:
    return varint(number << 3 | 2) + varint(sum(map(len, content))) + b"".join(content)


class Fields(dict[int, bytes]):
    """The fields of a protobuf message, by number."""

    def __init__(self, data: bytes) -> None:
        self.rest = data
        while self.rest:
            number, kind = divmod(self.take_varint(), 8)
            if kind == 0:
                self[number] = varint(self.take_varint())
            elif kind in (1, 2, 5):
                self[number] = self.take(self.take_varint() if kind == 2 else {1: 8, 5: 4}[kind])
            else:
                raise Malformed

    def __missing__(self, number: int) -> bytes:
        raise Malformed

    def inside(self, number: int) -> "Fields":
        return Fields(self[number])

    def take(self, count: int) -> bytes:
        if count > len(self.rest):
            raise Malformed
        taken, self.rest = self.rest[:count], self.rest[count:]
        return taken

    def take_varint(self) -> int:
        number = 0
        for shift in range(0, 70, 7):
            byte = self.take(1)[0]
            number |= (byte & 127) << shift
            if byte < 128:
                return number
        raise Malformed


def digest(data: bytes) -> str:
    return hashlib.sha512(data).hexdigest()


def listed(*items: Hash) -> str:
    return digest("".join(item or digest(b"") for item in items).encode())


def tagged(tag: str, value: str) -> str:
    return listed(digest(tag.encode()), value)


def key_hash(key: bytes) -> str:
    return tagged("PublicKey", digest(key))


def time_text(seconds: float) -> str:
    """A time as Haskell shows it."""
    if not math.isfinite(seconds):
        return {"nan": "NaN", "inf": "Infinity", "-inf": "-Infinity"}[repr(seconds)]
    if seconds == 0 or 0.1 <= abs(seconds) < 1e7:
        return repr(seconds)
    mantissa, exponent = f"{Decimal(repr(seconds)).normalize():e}".split("e")
    return f"{mantissa if '.' in mantissa else mantissa + '.0'}e{int(exponent)}"


def verifies(key: bytes, signature: bytes, text: bytes) -> bool:
    try:
        Ed25519PublicKey.from_public_bytes(key).verify(signature, text)
    except (InvalidSignature, ValueError):
        return False
    return True


@dataclass(frozen=True)
class Activity:
    """A Seen, or with an `echo` an Entered."""

    data: bytes
    echo: bytes | None
    elapsed: float
    prev_activity: Hash = None
    prev_entered: Hash = None
    signature: bytes = b""

    def parts(self) -> list[Hash]:
        if self.echo is None:
            payload = tagged("Seen", listed(digest(self.data)))
        else:
            payload = tagged("Entered", listed(digest(self.data), digest(self.echo)))
        elapsed = tagged("ElapsedTime", digest(time_text(self.elapsed).encode()))
        return [payload, self.prev_activity, self.prev_entered, elapsed]

    def signed_text(self) -> bytes:
        return tagged("Activity", listed(*self.parts())).encode()

    def hash(self) -> str:
        signature = tagged("Ed25519Signature", digest(self.signature))
        return tagged("Activity", listed(*self.parts(), signature))

    def restore(
        self, keys: Iterable[bytes], activities: list[str], inputs: list[str]
    ) -> "Activity | None":
        """The message with the two hashes under which it verifies. The newest are tried first."""
        pairs = product([*reversed(activities), None], [*reversed(inputs), None])
        for (activity, entered), key in product(pairs, keys):
            restored = replace(self, prev_activity=activity, prev_entered=entered)
            if verifies(key, self.signature, restored.signed_text()):
                return restored
        return None

    def sign(self, secret: Ed25519PrivateKey) -> "Activity":
        return replace(self, signature=secret.sign(self.signed_text()))

    def encode(self) -> bytes:
        is_seen = self.echo is None
        payload = (
            field(1, self.data) if self.echo is None else field(2, self.data) + field(3, self.echo)
        )
        elapsed = varint(28 << 3 | 1) + struct.pack("<d", self.elapsed)
        parts = field(6, payload), field(7, elapsed), field(8, field(19, self.signature))
        return field(USER if is_seen else DEVELOPER, field(4, *parts))


@dataclass(frozen=True)
class Control:
    """`action` is left as protobuf, since each kind is read in one place."""

    action: Fields
    signature: bytes = b""

    def announced(self) -> tuple[bytes, bytes, bytes]:
        """A SessionKey's key, and its GPG signature and export, which may be empty."""
        parts = self.action.inside(13)
        if 25 in parts:
            return parts.inside(25)[21], b"", b""
        return parts.inside(22)[21], parts.inside(23)[26], parts.inside(24)[27]

    def key(self, number: int) -> bytes:
        return self.action.inside(number)[21]

    def named(self, number: int) -> Hash:
        return self.action.inside(number)[32].decode("latin-1") if number in self.action else None

    def signed_text(self) -> bytes:
        action = self.action
        if 13 in action:
            key, signature, export = self.announced()
            if 25 in action.inside(13):
                announced = tagged("UnSigned", key_hash(key))
            else:
                gpg = tagged("GpgSig", digest(signature)), tagged("GpgKeyExport", digest(export))
                announced = tagged("GpgSigned", listed(key_hash(key), *gpg))
            hashed = tagged("SessionKey", listed(announced, digest(action[14])))
        elif 15 in action:
            hashed = tagged("SessionKeyAccepted", key_hash(self.key(15)))
        elif 16 in action:
            hashed = tagged("SessionKeyRejected", key_hash(self.key(16)))
        elif 11 in action:
            hashed = tagged("EnteredRejected", listed(self.named(11), self.named(12)))
        else:
            hashed = tagged("ChatMessage", listed(digest(action[17]), digest(action[18])))
        return tagged("Control", hashed).encode()

    def is_by(self, key: bytes) -> bool:
        return verifies(key, self.signature, self.signed_text())


def control(side: int, secret: Ed25519PrivateKey, *action: bytes) -> bytes:
    signature = secret.sign(Control(Fields(b"".join(action))).signed_text())
    return field(side, field(5, field(9, *action), field(10, field(19, signature))))


def hash_field(number: int, value: Hash) -> bytes:
    method = field(31, varint(33 << 3) + varint(1))
    return field(number, method, field(32, value.encode())) if value else b""


def decode(data: bytes) -> tuple[int, Activity | Control]:
    """The side that a message claims to be from, and the message."""
    outer = Fields(data)
    side = USER if USER in outer else DEVELOPER
    message = outer.inside(side)
    if 5 in message:
        parts = message.inside(5)
        return side, Control(parts.inside(9), parts.inside(10).get(19, b""))
    parts = message.inside(4)
    payload, seconds = parts.inside(6), parts.inside(7)[28]
    if len(seconds) != 8:
        raise Malformed
    data, echo = (payload[1], None) if side == USER else (payload[2], payload[3])
    signature = parts.inside(8).get(19, b"")
    return side, Activity(data, echo, struct.unpack("<d", seconds)[0], signature=signature)
