"""A second implementation of telemetry files, which can be told to make one common mistake."""

import struct
from typing import Any

from adapter_loop import Invalid, Unsupported, chosen_fault, serve

Json = dict[str, Any]

FAULT = chosen_fault(
    [
        "ten-byte-actions",
        "dropped-high-word",
        "plain-time-comparison",
        "signed-coordinates",
        "newline-search-from-zero",
        "transposed-challenge",
        "trusted-verdict",
        "position-off-by-one",
        "secret-survives-pause",
        "latin-1-forms",
        "click-capacity",
        "challenge-used-once",
        "permutation-by-sum",
    ]
)

STAMP = "Ihh" if FAULT == "signed-coordinates" else "IHH"
CLICKS = ["error", "digit", "other"]
BARE = {
    0: "error",
    14: "response-clear",
    42: "activation",
    43: "deactivation",
    44: "activation-change",
}
EVENTS = BARE | {
    11: "new-secret",
    12: "new-challenge",
    13: "submit",
    45: "other-data",
    46: "time-sync",
    47: "controller-reset",
}
NUMBERS = [
    f"{owner}_{pane}_{measure}"
    for owner in ("challenge", "secret")
    for pane in ("challenge", "response")
    for measure in ("dim_x", "dim_y", "res_x", "res_y")
] + ["secret_size_min", "secret_size_max"]


def require(holds: object, message: str) -> None:
    if not holds:
        raise Invalid(message)


class Bytes:
    """A cursor over little-endian fields."""

    def __init__(self, data: bytes) -> None:
        self.data, self.at = data, 0

    def take(self, size: int) -> bytes:
        require(self.at + size <= len(self.data), "too few bytes")
        self.at += size
        return self.data[self.at - size : self.at]

    def read(self, layout: str) -> list[int]:
        return list(struct.unpack("<" + layout, self.take(struct.calcsize("<" + layout))))

    def has_more(self) -> bool:
        return self.at < len(self.data)


class System:
    """What a section's events have shown of its authentication system."""

    def __init__(self) -> None:
        self.keys = self.values = self.most_codes = 0
        self.mode: str | None = None
        self.secret: list[int] | None = None
        self.grid: list[list[int]] | None = None

    def resize(self, keys: int, values: int) -> None:
        self.keys, self.values = keys, values
        self.most_codes = max(self.most_codes, keys * values)

    def event(self, kind: int, words: list[int]) -> Json:
        require(kind in EVENTS, "unknown event")
        if kind in BARE:
            require(not words, "unexpected payload")
            if kind == 43 and FAULT != "secret-survives-pause":
                self.secret = self.grid = None
            return {}
        if kind == 46:
            require(len(words) == 2, "a TIMESYNC has two words")
            return {"clock": words[0] | words[1] << 16}
        handlers = {11: self.new_secret, 12: self.challenge, 13: self.submit, 47: self.reset}
        return handlers.get(kind, form)(words)

    def reset(self, words: list[int]) -> Json:
        start = 0 if FAULT == "newline-search-from-zero" else 2
        require(words[start:].count(10) >= 2, "unterminated string")
        first = words.index(10, start)
        second = words.index(10, first + 1)
        require(len(words) - second - 1 == len(NUMBERS), "not 18 numbers")
        require(max(words[2:second], default=0) < 128, "not ASCII")
        require(words[0] and words[1], "a size of 0")
        self.resize(words[0], words[1])
        self.mode = bytes(words[first + 1 : second]).decode()
        self.secret = self.grid = None
        return {
            "key_size": self.keys,
            "val_size": self.values,
            "ui_type": bytes(words[2:first]).decode(),
            "challenge_mode": self.mode,
            **dict(zip(NUMBERS, words[second + 1 :], strict=True)),
        }

    def new_secret(self, words: list[int]) -> Json:
        require(words[:1] in ([0], [1]), "bad flag")
        self.secret = words[1:]
        if not self.values:
            return {"flag": words[0], "digits": self.secret}
        self.check_secret()
        digits = [{"key": c // self.values, "value": c % self.values} for c in self.secret]
        return {"flag": words[0], "val_size": self.values, "digits": digits}

    def check_secret(self) -> None:
        require(all(c < self.keys * self.values for c in self.secret or []), "code too large")

    def challenge(self, words: list[int]) -> Json:
        if self.mode is None:
            require(any(words), "no values")
            shape = (len(words) // max(words), max(words))
            if self.values and shape != (self.keys, self.values):
                self.secret = None
            self.resize(*shape)
            self.check_secret()
        require(len(words) == self.keys * self.values, "wrong size")
        if FAULT == "transposed-challenge":
            self.grid = [words[at :: self.values] for at in range(self.values)]
        else:
            self.grid = [words[at : at + self.keys] for at in range(0, len(words), self.keys)]
        for shown in zip(*self.grid, strict=True):
            require(self.may_show(list(shown)), "wrong values")
        return {"grid": self.grid}

    def may_show(self, shown: list[int]) -> bool:
        values = list(range(1, self.values + 1))
        if self.mode == "challengeModeIdentity":
            return shown == values
        if FAULT == "permutation-by-sum":
            return set(shown) <= set(values) and sum(shown) == sum(values)
        return sorted(shown) == values

    def submit(self, words: list[int]) -> Json:
        require(words[:1] in ([0], [1]), "bad flag")
        correct, positions = words[0] == 1, words[1:]
        limit = self.values + (FAULT == "position-off-by-one")
        require(not self.values or all(at < limit for at in positions), "no such position")
        if self.secret is not None and self.grid is not None and FAULT != "trusted-verdict":
            columns = list(zip(*self.grid, strict=True))
            answer = [columns[c // self.values].index(c % self.values + 1) for c in self.secret]
            require(correct == (bool(answer) and positions == answer), "wrong verdict")
        if FAULT == "challenge-used-once":
            self.grid = None
        return {"correct": correct, "positions": positions}


def form(words: list[int]) -> Json:
    try:
        text = bytes(words).decode("latin-1" if FAULT == "latin-1-forms" else "utf-8")
    except ValueError as error:
        raise Invalid("not UTF-8 bytes") from error
    *lines, rest = text.split("\n")
    if rest or not lines or len(lines) % 2:
        return {"text": text}
    pairs = zip(lines[::2], lines[1::2], strict=True)
    return {"fields": [{"name": name, "value": value} for name, value in pairs]}


def read_buffer(file: Bytes, system: System) -> Json:
    kind, words = file.read("HI")
    require(kind in (1, 2, 3), "unknown buffer")
    require(FAULT != "click-capacity" or kind != 2 or words <= 6 * 256, "too many clicks")
    body = Bytes(file.take(2 * (words & 0xFFFF if FAULT == "dropped-high-word" else words)))
    records: list[Json] = []
    while body.has_more():
        record: Json = dict(zip(("time", "x", "y"), body.read(STAMP), strict=True))
        if FAULT == "plain-time-comparison" and records:
            require(record["time"] >= records[-1]["time"], "time falls")
        if kind == 2:
            action, data = [*body.read("H"), 0] if FAULT == "ten-byte-actions" else body.read("HH")
            require(action < len(CLICKS), "unknown action")
            record |= {"type": CLICKS[action], "data": data}
        elif kind == 3:
            code, count = body.read("HH")
            record |= system.event(code, body.read(f"{count}H")) | {"type": EVENTS[code]}
        records.append(record)
    return {("moves", "clicks", "events")[kind - 1]: records}


def read_section(file: Bytes) -> Json:
    version, reserved, section_id, count = file.read("HHHI")
    require(version == 1, "unknown section version")
    registers, system = file.read(f"{count}H"), System()
    buffers = [read_buffer(file, system) for _ in range(file.read("I")[0])]
    for click in (click for buffer in buffers for click in buffer.get("clicks", [])):
        if click["type"] == "digit" and system.most_codes:
            require(click["data"] < system.most_codes, "no such digit")
    header = {"version": version, "reserved": reserved, "id": section_id}
    return header | {"registers": registers, "buffers": buffers}


def decode(data: bytes, args: Json) -> Json:
    if args:
        raise Unsupported
    file = Bytes(data)
    version, reserved, session_id, count = file.read("HHHI")
    require(version == 1, "unknown version")
    sections = [read_section(file) for _ in range(count)]
    require(not file.has_more(), "trailing bytes")
    return {"version": 1, "reserved": reserved, "session_id": session_id, "sections": sections}


def check(data: bytes, args: Json) -> None:
    decode(data, args)


def payload(event: Json) -> list[int]:
    match event["type"]:
        case "new-secret":
            digits, size = event["digits"], event.get("val_size")
            return [event["flag"], *(d["key"] * size + d["value"] if size else d for d in digits)]
        case "new-challenge":
            return [value for row in event["grid"] for value in row]
        case "submit":
            return [event["correct"], *event["positions"]]
        case "other-data":
            lines = "".join(f"{f['name']}\n{f['value']}\n" for f in event.get("fields", []))
            return list(event.get("text", lines).encode())
        case "time-sync":
            return [event["clock"] & 0xFFFF, event["clock"] >> 16]
        case "controller-reset":
            names = f"{event['ui_type']}\n{event['challenge_mode']}\n".encode()
            return [event["key_size"], event["val_size"], *names, *(event[n] for n in NUMBERS)]
    return list(event.get("words", []))


def record_words(member: str, record: Json) -> list[int]:
    time = record["time"]
    words = [time & 0xFFFF, time >> 16, record.get("x", 0), record.get("y", 0)]
    if member == "clicks":
        words += [CLICKS.index(record["type"]), record.get("data", 0)]
    elif member == "events":
        codes = {name: code for code, name in EVENTS.items()}
        rest = payload(record)
        words += [codes.get(record["type"], record.get("code", 0)), len(rest), *rest]
    return words


def encode(document: Json, _: Json) -> bytes:
    def header(part: Json, id_name: str, count: int) -> bytes:
        return struct.pack("<HHHI", 1, part.get("reserved", 0), part[id_name], count)

    out = header(document, "session_id", len(document["sections"]))
    for section in document["sections"]:
        registers, buffers = section["registers"], section["buffers"]
        out += header(section, "id", len(registers))
        out += struct.pack(f"<{len(registers)}HI", *registers, len(buffers))
        for member, records in (item for buffer in buffers for item in buffer.items()):
            words = [word for record in records for word in record_words(member, record)]
            kind = 1 + ("moves", "clicks", "events").index(member)
            count = len(words) & 0xFFFF if FAULT == "dropped-high-word" else len(words)
            out += struct.pack(f"<HI{len(words)}H", kind, count, *words)
    return out


if __name__ == "__main__":
    serve("telemetry", {"check": check, "decode": decode, "encode": encode})
