"""Just enough OpenPGP to sign a session key, and to check Ed25519 and RSA signatures over one.

A real client should use gpg or a library: this knows nothing of trust, expiry or revocation.
"""

import base64
import hashlib
import re
import time
from collections.abc import Iterator

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
from messages import verifies

RSA, EDDSA, SHA256 = 1, 22, 8
SIGNATURE, KEY, USER_ID, SUBKEY = 2, 6, 13, 14
OVER_TEXT, OVER_USER_ID, OVER_SUBKEY = 0x01, 0x13, 0x18
CURVE = bytes.fromhex("092b06010401da470f01")
# Each digest's name, and what PKCS #1 puts before it.
DIGESTS = {
    8: ("sha256", "3031300d060960864801650304020105000420"),
    10: ("sha512", "3051300d060960864801650304020305000440"),
}
CLEARTEXT = "-----BEGIN PGP SIGNED MESSAGE-----\n"


def sign(text: str) -> tuple[bytes, bytes]:
    """A cleartext-signed message by a new key, and the export of that key."""
    secret, now = Ed25519PrivateKey.generate(), int(time.time()).to_bytes(4)
    point = b"\x40" + secret.public_key().public_bytes_raw()
    key, name = b"\x04" + now + bytes([EDDSA]) + CURVE + integer(point), b"Example client"
    fingerprint = hashlib.sha1(framed(key)).digest()

    def signature(kind: int, data: bytes) -> bytes:
        hashed = b"\x16\x21\x04" + fingerprint + b"\x05\x02" + now + b"\x02\x1b\x03"
        head = bytes([4, kind, EDDSA, SHA256]) + len(hashed).to_bytes(2) + hashed
        summary, issuer = summarise(data, head), b"\x00\x0a\x09\x10" + fingerprint[-8:]
        value = secret.sign(summary)
        values = integer(value[:32]) + integer(value[32:])
        return packet(SIGNATURE, head + issuer + summary[:2] + values)

    owner = signature(OVER_USER_ID, framed(key) + b"\xb4" + len(name).to_bytes(4) + name)
    export = armour("PUBLIC KEY BLOCK", packet(KEY, key) + packet(USER_ID, name) + owner)
    message = armour("SIGNATURE", signature(OVER_TEXT, text.encode()))
    return f"{CLEARTEXT}Hash: SHA256\n\n{text}\n{message}".encode(), export.encode()


def signed_text(message: bytes, export: bytes) -> str | None:
    """The text of a cleartext-signed message, if a key of the export signed it."""
    found = re.fullmatch(f"{CLEARTEXT}.+\n\n(.*)\n((?s:.*))", message.decode("latin-1"))
    if not found:
        return None
    try:
        (_, signature), *_ = packets(found[2])
        keys = signing_keys(export.decode("latin-1"))
        is_signed = any(signs(key, signature, OVER_TEXT, found[1].encode()) for key in keys)
    except (ValueError, LookupError):
        return None
    return found[1] if is_signed else None


def signing_keys(export: str) -> Iterator[bytes]:
    primary = subkey = b""
    for tag, body in packets(export):
        if tag == KEY:
            yield (primary := body)
        elif tag == SUBKEY:
            subkey = body
        elif subkey and signs(primary, body, OVER_SUBKEY, framed(primary) + framed(subkey)):
            yield subkey


def signs(key: bytes, signature: bytes, kind: int, data: bytes) -> bool:
    if signature[:3] != bytes([4, kind, key[5]]):
        return False
    hashed = 6 + int.from_bytes(signature[4:6])
    unhashed = hashed + 2 + int.from_bytes(signature[hashed : hashed + 2])
    summary, values = summarise(data, signature[:hashed]), integers(signature[unhashed + 2 :])
    if key[5] == EDDSA:
        return verifies(key[-32:], b"".join(value.rjust(32, b"\0") for value in values), summary)
    modulus, exponent = integers(key[6:])
    numbers = [int.from_bytes(number) for number in (values[0], exponent, modulus)]
    tail = b"\0" + bytes.fromhex(DIGESTS[signature[3]][1]) + summary
    expected = b"\0\1" + tail.rjust(len(modulus) - 2, b"\xff")
    return key[5] == RSA and pow(numbers[0], numbers[1], numbers[2]) == int.from_bytes(expected)


def summarise(data: bytes, head: bytes) -> bytes:
    trailer = b"\x04\xff" + len(head).to_bytes(4)
    return hashlib.new(DIGESTS[head[3]][0], data + head + trailer).digest()


def framed(key: bytes) -> bytes:
    return b"\x99" + len(key).to_bytes(2) + key


def integer(value: bytes) -> bytes:
    return int.from_bytes(value).bit_length().to_bytes(2) + value.lstrip(b"\0")


def integers(data: bytes) -> list[bytes]:
    end = 2 + (int.from_bytes(data[:2]) + 7) // 8
    return [data[2:end], *integers(data[end:])] if data else []


def packet(tag: int, body: bytes) -> bytes:
    return bytes([0xC0 | tag, len(body)]) + body


def packets(armoured: str) -> Iterator[tuple[int, bytes]]:
    data = base64.b64decode(re.split("\n[=-]", armoured.partition("\n\n")[2])[0])
    while data:
        if not data[0] & 0x40:
            tag, start = data[0] >> 2 & 15, 1 + (1 << (data[0] & 3))
            length = int.from_bytes(data[1:start])
        elif data[1] < 192:
            tag, start, length = data[0] & 63, 2, data[1]
        else:
            tag, start, length = data[0] & 63, 3, (data[1] - 192 << 8) + data[2] + 192
        yield tag, data[start : start + length]
        data = data[start + length :]


def armour(label: str, data: bytes) -> str:
    checksum = 0xB704CE
    for byte in data:
        checksum ^= byte << 16
        for _ in range(8):
            checksum = checksum << 1 ^ (0x1864CFB if checksum & 0x800000 else 0)
    body, last = base64.encodebytes(data).decode(), base64.b64encode(checksum.to_bytes(3)).decode()
    return f"-----BEGIN PGP {label}-----\n\n{body}={last}\n-----END PGP {label}-----\n"
