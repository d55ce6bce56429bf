"""A second implementation of OONI's JSON records, which can make one common mistake on demand.

It finds errors only, and leaves YAML and signed records to others.
"""

import hashlib
import json
import math
import re
from typing import Any, NoReturn

from adapter_loop import Invalid, Unsupported, serve
from ooni_analysis import summarize
from ooni_faults import FAULT
from ooni_fields import (
    BASE,
    CORE,
    DICT,
    LIST,
    NULL,
    STR,
    TEMPLATES,
    TEST_KEYS,
    array,
    either,
    mapping,
    matches,
    record,
)

ADDRESS = re.compile(r"\d+(\.\d+){3}|[0-9a-f]+::[0-9a-f]")


def finite(text: str) -> float:
    if not math.isfinite(float(text)) and FAULT != "accepts-nan":
        raise Invalid("a number is not finite")
    return float(text)


def whole(text: str) -> int:
    """An integer. Python's have no limit, but one beyond a double is not finite."""
    finite(text)
    return int(text)


def read_values(data: bytes, **hooks: Any) -> list[Any]:
    """The JSON values of a text, each starting on a line of its own."""
    decoder = json.JSONDecoder(parse_float=finite, parse_int=whole, parse_constant=finite, **hooks)
    values: list[Any] = []
    try:
        text = data.decode("utf-8-sig").strip(" \t\r\n")
        if re.match(r"#|---|%|[\"']?[\w-]+[\"']?:", text):
            raise Unsupported
        if FAULT == "short-lines" and max(map(len, text.split("\n"))) > 65536:
            raise Invalid("a line is too long")
        while text:
            value, end = decoder.raw_decode(text)
            values.append(value)
            if text[end:].lstrip(" \t\r")[:1] not in ("", "\n"):
                raise Invalid("text follows a record")
            text = "" if FAULT == "first-record-only" else text[end:].lstrip(" \t\r\n")
    except ValueError as error:
        raise Invalid(str(error)) from error
    if not values:
        raise Invalid("there is no record")
    return values


def unwrap(value: Any) -> tuple[dict[str, Any], bool]:
    """The record in a value, and whether a probe submitted it."""
    if not isinstance(value, dict):
        raise Invalid("a record is no object")
    if "test_keys" in value:
        return value, False
    if DICT(value.get("fields")) and DICT(value["fields"].get("measurement_json")):
        return value["fields"]["measurement_json"], False
    event = value["value"].get("json_str") if DICT(value.get("value")) else None
    upload = value.get("content") if value.get("format") == "json" else None
    for text in filter(STR, [value.get("raw_measurement"), event, upload]):
        inner = read_values(str(text).encode(errors="replace"))
        if len(inner) == 1:
            return unwrap(inner[0])[0], text is upload
    if value.get("format") == "yaml" and STR(value.get("content")):
        raise Unsupported
    if value.get("format") == "json" and DICT(value.get("content")):
        return value["content"], True
    raise Invalid("this is no record and no container")


def check_record(measurement: dict[str, Any], submitted: bool) -> None:
    if matches("[0-9a-fA-F]{160}")(measurement.get("signature")):
        raise Unsupported
    needed = CORE.split() + ["measurement_start_time"] * submitted
    if any(measurement.get(name) is None for name in needed) or not BASE(measurement):
        raise Invalid("a base field is absent or malformed")
    name, keys = measurement["test_name"], measurement["test_keys"]
    inputs = array(STR) if name.startswith("meek_fronted") else STR
    if not either(NULL, STR, inputs)(measurement.get("input")):
        raise Invalid("the input is malformed")
    failures = {key: value for key, value in keys.items() if key.endswith("_failure")}
    if not TEST_KEYS.get(name, record(*TEMPLATES))(keys) or not mapping(either(STR, NULL))(
        failures
    ):
        raise Invalid("a test key is malformed")
    if name == "tor" and DICT(keys.get("targets")):
        for target in filter(DICT, keys["targets"].values()):
            if target.get("target_source") and ADDRESS.search(json.dumps(target)):
                raise Invalid("a private bridge is given away")


def decode(data: bytes, _args: dict[str, Any]) -> Any:
    lists = [value if LIST(value) and value else [value] for value in read_values(data)]
    records = [unwrap(value) for values in lists for value in values]
    for measurement, submitted in records:
        check_record(measurement, submitted)
    return records[0][0] if len(records) == 1 else [measurement for measurement, _ in records]


def check(data: bytes, args: dict[str, Any]) -> None:
    decode(data, args)


def encode(value: Any, _args: dict[str, Any]) -> bytes:
    records = value if isinstance(value, list) else [value]
    if not records or not all(map(DICT, records)):
        raise Invalid("a record is no object")
    return "".join(json.dumps(measurement) + "\n" for measurement in records).encode()


def tagged(tag: str, content: bytes) -> bytes:
    return hashlib.sha256(tag.encode() + content).digest()


def spell(value: float) -> str:
    if value == 0:
        return "+0:"
    mantissa, exponent = math.frexp(abs(value))
    digits = "1" if mantissa == 0.5 else f"0{int(mantissa * 2**53):b}".rstrip("0")
    return f"{'-' if value < 0 else '+'}{exponent - (mantissa == 0.5)}:{digits}"


def objecthash(value: Any) -> bytes:
    if isinstance(value, dict):
        pairs = [objecthash(name) + objecthash(value[name]) for name in sorted(value)]
        return tagged("d", b"".join(pairs if FAULT == "sorted-by-name" else sorted(pairs)))
    if isinstance(value, list):
        return tagged("l", b"".join(map(objecthash, value)))
    if isinstance(value, str):
        if re.fullmatch(r"\*\*REDACTED\*\*[0-9a-fA-F]{64}", value):
            return bytes.fromhex(value[12:])
        if value.startswith("**REDACTED**") or re.search("[\ud800-\udfff]", value):
            refuse("a string has no hash")
        return tagged("u", value.encode())
    if isinstance(value, bool):
        return tagged("b", b"1" if value else b"0")
    if isinstance(value, int) and FAULT == "integers-hashed-as-such":
        return tagged("i", str(value).encode())
    return tagged("n", b"") if value is None else tagged("f", spell(float(value)).encode())


def refuse(reason: str) -> NoReturn:
    raise Invalid(reason)


def hash_value(data: bytes, _args: dict[str, Any]) -> str:
    def distinct(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        return dict(pairs) if len(dict(pairs)) == len(pairs) else refuse("a name is repeated")

    first, *others = read_values(data, object_pairs_hook=distinct)
    if others:
        raise Unsupported
    return objecthash(first).hex()


def analyze(data: bytes, _args: dict[str, Any]) -> Any:
    """Like a probe's own analysis, it takes only one valid record with all of its operands."""
    try:
        return summarize(decode(data, {}), FAULT)
    except (Invalid, LookupError, TypeError, ValueError, AttributeError) as error:
        raise Unsupported from error


serve(
    "ooni",
    {"check": check, "decode": decode, "encode": encode, "hash": hash_value, "analyze": analyze},
)
