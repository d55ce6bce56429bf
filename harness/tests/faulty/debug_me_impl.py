"""An independent verifier of debug-me logs, with switchable mistakes."""

import base64
import hashlib
import json
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from functools import cache
from itertools import chain
from typing import Any

from adapter_loop import Invalid, Unsupported, chosen_fault, serve
from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ed25519, padding, rsa, utils

FAULT = chosen_fault(
    [
        "no-echo-check",
        "echo-prefix",
        "echo-always-compared",
        "no-prev-entered-check",
        "any-key-signs",
        "acceptance-anywhere",
        "no-forward-pointers",
        "usual-float-digits",
        "gpg-text-unchecked",
        "subkey-unbound",
        "gpg-remembered",
        "signature-cut-to-size",
        "rejection-unsigned",
        "written-hashes-replaced",
        "hash-only-as-text",
    ]
)
WINDOW = 32
CRITICAL_NOTATION = 0x80 | 20
DIGESTS: dict[int, hashes.HashAlgorithm] = {8: hashes.SHA256(), 10: hashes.SHA512()}


def need(condition: object, message: str) -> None:
    if not condition:
        raise Invalid(message)


# Hashes


def digest(data: bytes) -> str:
    return hashlib.sha512(data).hexdigest()


def listed(*items: str | None) -> str:
    return digest("".join(item or digest(b"") for item in items).encode())


def tagged(tag: str, value: str) -> str:
    return listed(digest(tag.encode()), value)


def key_hash(key: bytes) -> str:
    return tagged("PublicKey", digest(key))


def show(value: float) -> str:
    """Haskell's `show`: the fewest digits that lie strictly inside the rounding interval."""
    if math.isnan(value):
        return "NaN"
    if value < 0:
        return "-" + show(-value)
    if math.isinf(value):
        return "Infinity"
    if value == 0:
        return "0.0"
    exact, exponent = Fraction(value), Decimal(value).adjusted()
    low = (exact + Fraction(math.nextafter(value, 0))) / 2
    high = exact + Fraction(math.ulp(value)) / 2
    if FAULT == "usual-float-digits":
        exact = Fraction(repr(value))
        low, high = exact * (1 - Fraction(1, 10**30)), exact * (1 + Fraction(1, 10**30))
    for count in range(1, 19):
        unit = Fraction(10) ** (exponent + 1 - count)
        fitting = [n for n in (exact // unit + 1, exact // unit) if low < n * unit < high]
        if fitting:
            digits = str(min((abs(n * unit - exact), -n) for n in fitting)[1])[1:]
            exponent += len(digits) - count
            digits = digits.rstrip("0")
            break
    if exponent == -1:
        return "0." + digits
    if 0 <= exponent < 7:
        return f"{digits[: exponent + 1]:0<{exponent + 1}}.{digits[exponent + 1 :] or 0}"
    return f"{digits[0]}.{digits[1:] or 0}e{exponent}"


def verifies(key: bytes, signature: bytes, data: bytes) -> bool:
    if FAULT == "signature-cut-to-size":
        signature = signature[:64]
    try:
        ed25519.Ed25519PublicKey.from_public_bytes(key).verify(signature, data)
    except (InvalidSignature, ValueError):
        return False
    return True


# OpenPGP


def crc24(data: bytes) -> bytes:
    crc = 0xB704CE
    for byte in data:
        crc ^= byte << 16
        for _ in range(8):
            crc = crc << 1 ^ (0x1864CFB if crc & 0x800000 else 0)
    return crc.to_bytes(3)


def packets(armoured: str, label: str) -> Iterator[tuple[int, bytes]]:
    inside = r"(?:\w+: .*\n)*\n([\w+/=\n]+)\n=(.{4})\n"
    pattern = f"-----BEGIN PGP {label}-----\n{inside}-----END PGP {label}-----\n?"
    if not (found := re.fullmatch(pattern, armoured, re.ASCII)):
        raise Invalid("bad armour")
    data, checksum = map(base64.b64decode, found.groups())
    need(checksum == crc24(data), "bad armour checksum")
    while data:
        if data[0] & 0x40:
            tag, (start, length) = data[0] & 0x3F, new_length(data, 1)
        else:
            tag, start = data[0] >> 2 & 15, 1 + (1 << (data[0] & 3))
            length = int.from_bytes(data[1:start])
        yield tag, data[start : start + length]
        data = data[start + length :]


def new_length(data: bytes, at: int) -> tuple[int, int]:
    """Where the content starts, and its length."""
    if data[at] < 192:
        return at + 1, data[at]
    if data[at] < 255:
        return at + 2, (data[at] - 192 << 8) + data[at + 1] + 192
    return at + 5, int.from_bytes(data[at + 1 : at + 5])


def integers(data: bytes) -> Iterator[bytes]:
    while data:
        end = 2 + (int.from_bytes(data[:2]) + 7) // 8
        yield data[2:end]
        data = data[end:]


def areas(signature: bytes) -> tuple[int, int]:
    """The ends of a signature's hashed and unhashed subpackets."""
    hashed = 6 + int.from_bytes(signature[4:6])
    return hashed, hashed + 2 + int.from_bytes(signature[hashed : hashed + 2])


def subpackets(signature: bytes) -> Iterator[tuple[int, bytes]]:
    """The type of each, with its critical bit, and its content."""
    hashed, unhashed = areas(signature)
    data = signature[6:hashed] + signature[hashed + 2 : unhashed]
    while data:
        start, length = new_length(data, 0)
        yield data[start], data[start + 1 : start + length]
        data = data[start + length :]


def embedded(signature: bytes) -> Iterator[bytes]:
    return (content for kind, content in subpackets(signature) if kind & 0x7F == 32)


def pgp_verifies(key: bytes, signature: bytes, kind: int, data: bytes) -> bool:
    if signature[0] != 4:
        raise Unsupported
    if signature[1] != kind or signature[2] != key[5]:
        return False
    if signature[3] not in DIGESTS or key[5] not in (1, 22):
        raise Unsupported
    (hashed, unhashed), algorithm = areas(signature), DIGESTS[signature[3]]
    signed = data + signature[:hashed] + b"\x04\xff" + hashed.to_bytes(4)
    summary = hashlib.new(algorithm.name, signed).digest()
    values = list(integers(signature[unhashed + 2 :]))
    if key[5] == 22:
        return verifies(key[-32:], b"".join(value.rjust(32, b"\0") for value in values), summary)
    modulus, exponent = integers(key[6:])
    public = rsa.RSAPublicNumbers(int.from_bytes(exponent), int.from_bytes(modulus)).public_key()
    try:
        value = values[0].rjust(len(modulus), b"\0")
        public.verify(value, summary, padding.PKCS1v15(), utils.Prehashed(algorithm))
    except InvalidSignature:
        return False
    return True


def signing_keys(export: str) -> Iterator[bytes]:
    """The primary key, and each subkey that is bound to it both ways."""
    primary = subkey = b""
    for tag, body in packets(export, "PUBLIC KEY BLOCK"):
        if tag == 6:
            yield (primary := body)
        elif tag == 14:
            subkey = body
        elif tag == 2 and subkey:
            both = b"".join(b"\x99" + len(key).to_bytes(2) + key for key in (primary, subkey))
            answered = any(pgp_verifies(subkey, back, 0x19, both) for back in embedded(body))
            if FAULT == "subkey-unbound" or answered and pgp_verifies(primary, body, 0x18, both):
                yield subkey


@cache
def vouches(cleartext: bytes, export: bytes, key: bytes) -> bool:
    head, found, block = cleartext.decode().partition("\n-----BEGIN PGP SIGNATURE-----")
    opening, _, text = head.partition("\n\n")
    need(re.fullmatch("-----BEGIN PGP SIGNED MESSAGE-----(\nHash: .+)*", opening), "bad armour")
    if not found or text != key_hash(key) and FAULT != "gpg-text-unchecked":
        return False
    signature = next(packets(found.lstrip() + block, "SIGNATURE"))[1]
    need(signature[0] != 4 or CRITICAL_NOTATION not in dict(subpackets(signature)), "a notation")
    keys = signing_keys(export.decode())
    return any(pgp_verifies(signer, signature, 1, text.encode()) for signer in keys)


# Lines


def only(value: Any, *names: str) -> tuple[str, Any]:
    ((name, content),) = value.items()
    need(name in names, f"unexpected {name}")
    return name, content


def read_bytes(value: Any) -> bytes:
    if "v" in value:
        return str.encode(value["v"])
    need(isinstance(value["b64"], str) and len(value["b64"]) % 4 == 0, "bad base64")
    return base64.b64decode(value["b64"], validate=True)


def read_key(value: Any) -> bytes:
    need(len(key := read_bytes(value)) == 32, "bad key")
    return key


def read_hash(value: Any) -> str | None:
    if value is None:
        return None
    need(FAULT != "hash-only-as-text" or "v" in value["hashValue"], "bad hash")
    text = read_bytes(value["hashValue"]).decode()
    need(value["hashMethod"] == "SHA512" and re.fullmatch("[0-9a-f]{128}", text), "bad hash")
    return text


def read_lines(log: bytes) -> Iterator[Any]:
    if re.match(rb"GET |[^{\n]*HTTP/|\xd4\xc3\xb2\xa1", log):
        raise Unsupported
    for line in log.decode().split("\n"):
        if line.strip(" \t\r"):
            yield json.loads(line, parse_int=float, parse_constant=lambda name: need(False, name))


@dataclass
class Activity:
    is_seen: bool
    data: bytes
    echo: bytes
    prev: str | None
    prev_entered: str | None
    signer: bytes


@dataclass
class Log:
    user: bytes = b""
    developers: dict[bytes, bool] = field(default_factory=dict)
    activities: dict[str, Activity] = field(default_factory=dict)
    exports: set[bytes] = field(default_factory=set)
    # What the user sent, and the copies of input among it, in order: a name and its details.
    from_user: list[tuple[str, Any]] = field(default_factory=list)

    def add(self, number: int, line: Any) -> None:
        need(isinstance(line["loggedTimestamp"], float), "bad timestamp")
        side, message = only(line["loggedMessage"], "User", "Developer")
        kind, body = only(message, "ActivityMessage", "ControlMessage")
        is_user, logged = side == "User", read_hash(line.get("loggedHash"))
        if kind == "ActivityMessage":
            name = self.add_activity(is_user, body, logged)
        else:
            need(logged is None, "a Control with a hash")
            name = self.add_control(is_user, body)
        need((is_user and name == "SessionKey") == (number == 0), "the user's key is not first")
        need(number != 1 or name == "Seen", "no Seen second")

    def keys(self, is_user: bool) -> list[bytes]:
        if FAULT == "any-key-signs":
            return [self.user, *self.developers]
        return [self.user] if is_user else list(self.developers)

    def guesses(self, is_seen: bool) -> Iterator[tuple[str | None, str | None]]:
        newest = list(reversed(self.activities))
        entered = [name for name in newest if not self.activities[name].is_seen][:WINDOW]
        yield from ((name, name) for name in entered[:2] if is_seen)
        for prev_entered in [*entered, None]:
            yield from ((prev, prev_entered) for prev in [*newest[:WINDOW], None])

    def add_activity(self, is_user: bool, body: Any, logged: str | None) -> str:
        name, members = (
            ("Seen", ["seenData"]) if is_user else ("Entered", ["enteredData", "echoData"])
        )
        texts = [read_bytes(body["activity"][member]) for member in members]
        payload = tagged(name, listed(*map(digest, texts)))
        seconds = math.nan if body["elapsedTime"] is None else body["elapsedTime"]
        need(isinstance(seconds, float), "bad time")
        elapsed = tagged("ElapsedTime", digest(show(seconds).encode()))
        signature = read_bytes(only(body["activitySignature"], "Ed25519Signature")[1])
        seal = tagged("Ed25519Signature", digest(signature))
        written = read_hash(body.get("prevActivity")), read_hash(body.get("prevEntered"))
        need(logged == tagged("Activity", listed(payload, *written, elapsed, seal)), "loggedHash")
        if FAULT == "no-forward-pointers":
            need(all(link in self.activities for link in written if link), "unknown hash")
        is_whole = any(written) and FAULT != "written-hashes-replaced"
        guesses = [] if is_whole else self.guesses(is_user)
        for links in chain([written], guesses) if any(written) else guesses:
            text = tagged("Activity", listed(payload, *links, elapsed)).encode()
            for key in self.keys(is_user):
                if verifies(key, signature, text):
                    own = tagged("Activity", listed(payload, *links, elapsed, seal))
                    if own in self.activities:
                        need(not is_user, "a repeated Seen")
                        self.from_user.append(("copy", own))
                        return name
                    self.activities[own] = Activity(is_user, texts[0], texts[-1], *links, key)
                    self.from_user += [("Seen", own)] if is_user else []
                    return name
        raise Invalid("bad signature")

    def add_control(self, is_user: bool, body: Any) -> str:
        users_own = (
            ["SessionKeyAccepted", "SessionKeyRejected", "EnteredRejected"] if is_user else []
        )
        name, action = only(body["control"], "SessionKey", "ChatMessage", *users_own)
        keys = self.keys(is_user)
        if name == "SessionKey":
            key, value = self.announce(is_user, *action)
            keys = [key]
        elif name == "ChatMessage":
            sender, text = action
            value = listed(digest(read_bytes(sender)), digest(read_bytes(text)))
        elif name == "EnteredRejected":
            pair = (
                read_hash(action["enteredRejected"]),
                read_hash(action.get("enteredLastAccepted")),
            )
            value = listed(*pair)
            self.from_user.append((name, pair))
        else:
            value = key_hash(read_key(action))
            self.from_user.append((name, read_key(action)))
        signature = read_bytes(only(body["controlSignature"], "Ed25519Signature")[1])
        signed = tagged("Control", tagged(name, value)).encode()
        is_spared = FAULT == "rejection-unsigned" and name == "EnteredRejected"
        need(is_spared or any(verifies(key, signature, signed) for key in keys), "bad signature")
        return name

    def announce(self, is_user: bool, announced: Any, version: Any) -> tuple[bytes, str]:
        kind, content = only(announced, "UnSigned", "GpgSigned")
        if kind == "UnSigned":
            key = read_key(content)
            value = key_hash(key)
        else:
            key, (cleartext, export) = read_key(content[0]), map(read_bytes, content[1:])
            is_known = FAULT == "gpg-remembered" and export in self.exports
            need(is_known or vouches(cleartext, export, key), "bad GPG signature")
            self.exports.add(export)
            parts = tagged("GpgSig", digest(cleartext)), tagged("GpgKeyExport", digest(export))
            value = listed(key_hash(key), *parts)
        if is_user:
            need(read_bytes(version) == b"1", "unknown version")
            self.user = key
        else:
            self.developers[key] = self.developers.get(key) or kind == "GpgSigned"
        return key, listed(tagged(kind, value), digest(read_bytes(version)))


class Timeline:
    """What the user's own messages say happened."""

    def __init__(self, log: Log) -> None:
        self.log = log
        self.items: list[str] = []
        self.rejected: set[str] = set()
        self.unanswered_copies: list[str] = []
        self.ever_accepted = {key for name, key in log.from_user if name == "SessionKeyAccepted"}
        self.accepted = set(self.ever_accepted) if FAULT == "acceptance-anywhere" else set()

    def check(self) -> None:
        logged: set[str] = set()
        for name, activity in self.log.activities.items():
            links = (activity.prev, activity.prev_entered)
            need(all(link in self.log.activities for link in links if link), "unknown hash")
            need(activity.is_seen or activity.signer in self.ever_accepted, "key not accepted")
            later = (self.log.activities[link] for link in links if link and link not in logged)
            need(all(other.signer != activity.signer for other in later), "lines out of order")
            logged.add(name)
        for name, details in self.log.from_user:
            if name == "Seen":
                self.seen(details)
            elif name == "EnteredRejected":
                self.reject(*details)
            elif name == "copy" and details in self.rejected:
                self.rejected.remove(details)
            elif name == "copy":
                self.unanswered_copies.append(details)
            elif name == "SessionKeyAccepted":
                need(self.log.developers.get(details), "accepted without a GPG signature")
                self.accepted.add(details)
        need(not self.unanswered_copies, "repeated input")

    def last(self, is_seen: bool) -> str | None:
        kind = (name for name in self.items[::-1] if self.log.activities[name].is_seen == is_seen)
        return next(kind, None)

    def seen(self, name: str) -> None:
        seen = self.log.activities[name]
        self.take(seen.prev_entered)
        self.take(seen.prev)
        need(seen.prev in [self.last(True), *self.items[-1:]], "a Seen off the chain")
        self.items.append(name)

    def reject(self, name: str, last_accepted: str | None) -> None:
        need(last_accepted is None or last_accepted in self.log.activities, "unknown hash")
        self.take(last_accepted)
        need(last_accepted == self.last(False), "wrong last accepted")
        if name in self.unanswered_copies:
            self.unanswered_copies.remove(name)
            return
        entered = self.log.activities.get(name)
        need(entered and not entered.is_seen and name not in self.items, "wrong rejection")
        self.rejected.add(name)

    def take(self, name: str | None) -> None:
        if name is None or name in self.items or self.log.activities[name].is_seen:
            return
        entered = self.log.activities[name]
        self.take(entered.prev_entered)
        need(entered.signer in self.accepted and name not in self.rejected, "not acceptable")
        follows_input = entered.prev_entered == self.last(False)
        need(follows_input or FAULT == "no-prev-entered-check", "wrong prevEntered")
        need(self.echoes(entered), "wrong echoData")
        self.items.append(name)

    def echoes(self, entered: Activity) -> bool:
        if entered.prev not in self.items:
            return False
        since = [
            self.log.activities[name] for name in self.items[self.items.index(entered.prev) + 1 :]
        ]
        output = b"".join(activity.data for activity in since if activity.is_seen)
        if FAULT == "no-echo-check" or not since and FAULT != "echo-always-compared":
            return True
        return output.startswith(entered.echo) if FAULT == "echo-prefix" else output == entered.echo


def check(data: bytes, _: dict[str, Any]) -> None:
    log = Log()
    try:
        for number, line in enumerate(read_lines(data)):
            log.add(number, line)
    except (AttributeError, LookupError, StopIteration, TypeError, ValueError) as error:
        raise Invalid(f"not a logged message: {error!r}") from error
    need(log.user, "no session")
    Timeline(log).check()


if __name__ == "__main__":
    serve("debug-me", {"check": check})
