"""The reference of a small binary format.

A file is `PKT1` and then packets. A packet is a kind (one byte, 1 to 3), a length (two bytes,
big-endian, at most 500), that many bytes, and the CRC-32 of all three.
"""

import base64
import json
import struct
import sys
import zlib
from typing import Any

Json = dict[str, Any]
MAGIC = b"PKT1"


class Broken(Exception):
    def __init__(self, rule: str, message: str, offset: int, length: int) -> None:
        self.finding = {"rule": rule, "message": message, "offset": offset, "length": length}


def read(data: bytes) -> list[Json]:
    if not data.startswith(MAGIC):
        raise Broken("magic", "the file does not start with PKT1", 0, 4)
    packets, start = [], len(MAGIC)
    while start < len(data):
        kind, length = data[start], int.from_bytes(data[start + 1 : start + 3], "big")
        end = start + 3 + length
        if end + 4 > len(data):
            raise Broken("truncated", "the file ends inside a packet", start, len(data) - start)
        if data[end : end + 4] != struct.pack(">I", zlib.crc32(data[start:end])):
            raise Broken("checksum", "the checksum does not match the packet", end, 4)
        if not 1 <= kind <= 3:
            raise Broken("kind", f"the kind is {kind}, and not 1 to 3", start, 1)
        if length > 500:
            raise Broken("length", f"the length is {length}, which is over 500", start + 1, 2)
        packets.append({"kind": kind, "payload": data[start + 3 : end].decode("latin-1")})
        start = end + 4
    return packets


def write(packets: list[Json]) -> bytes:
    """It checks no rule, so that the fuzzer can write a wrong packet with a right checksum."""
    data = MAGIC
    for packet in packets:
        payload = packet["payload"].encode("latin-1")
        body = struct.pack(">BH", packet["kind"], len(payload)) + payload
        data += body + struct.pack(">I", zlib.crc32(body))
    return data


def answer(request: Json) -> Json:
    if "hello" in request:
        return {"hello": 1, "supports": {"packets": ["check", "decode", "encode"]}}
    if request["op"] == "encode":
        try:
            output = write(request["value"])
        except (AttributeError, LookupError, TypeError, ValueError, struct.error) as error:
            return {"verdict": "invalid", "message": f"this is no list of packets: {error}"}
        return {"verdict": "valid", "output": base64.b64encode(output).decode()}
    try:
        return {"verdict": "valid", "value": read(base64.b64decode(request["input"]))}
    except Broken as broken:
        return {"verdict": "invalid", "findings": [broken.finding]}


for request in map(json.loads, sys.stdin.buffer):
    print(json.dumps({"id": request.get("id"), **answer(request)}), flush=True)
