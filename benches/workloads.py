"""What is measured: each workload makes its input, then runs conform and a peer on it."""

import gzip
import json
import os
import platform
import struct
import subprocess
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

from measure import Comparison, Missing, Words, costs, program

ROOT = Path(__file__).resolve().parent.parent
PEERS = ROOT / "benches" / "peers.py"
SCHEMAS = ROOT / "examples" / "schema"
SAMPLES = ROOT / "examples" / "samples"
TELEMETRY_HEADER = 10


@dataclass
class Bench:
    release: Path
    folder: Path
    scale: int

    @property
    def conform(self) -> Path:
        return self.release / "conform"

    def check(self, *paths: Path) -> Words:
        return [self.conform, "check", *paths]

    def repeated(self, name: str, piece: bytes, times: int, head: bytes = b"") -> Path:
        path = self.folder / name
        with path.open("wb") as file:
            file.write(head)
            file.writelines(piece for _ in range(times))
            # Writing it back must not compete with what is measured.
            file.flush()
            os.fsync(file.fileno())
        return path

    def session(self, messages: int, writer: str = "log") -> Path:
        """The script's opening is ten messages, and so is each repeat."""
        script = json.loads((ROOT / "benches" / "debug-me-session.json").read_text())
        script["as"], script["steps"][-1]["repeat"] = writer, messages // 10 - 1
        path = self.folder / f"{writer}.log"
        encode: list[str | Path] = [self.conform, "encode", "-", "-f", "debug-me", "--out", path]
        subprocess.run(encode, input=json.dumps(script).encode(), check=True)
        return path


def corpus(part: str) -> Path:
    if folder := os.environ.get("CONFORM_CORPUS"):
        return Path(folder) / part
    raise Missing("`CONFORM_CORPUS` is not set")


def real_measurements() -> bytes:
    """Every real record that is a JSON file of its own, one a line."""
    values = (json.loads(path.read_bytes()) for path in sorted(corpus("ooni/real").rglob("*.json")))
    records = (value for value in values if "test_name" in value)
    lines = (json.dumps(record, separators=(",", ":"), ensure_ascii=False) for record in records)
    return "".join(f"{line}\n" for line in lines).encode()


def real_jsonl(bench: Bench) -> tuple[Path, int]:
    """A file of real records, and its size in MB."""
    records, size = real_measurements(), 200 * bench.scale
    return bench.repeated("real.jsonl", records, size * 10**6 // len(records)), size


def ooni(bench: Bench) -> Iterator[Comparison]:
    if not find_spec("oonidata"):
        raise Missing("`oonidata` is not installed")
    path, size = real_jsonl(bench)
    oonidata: Words = [sys.executable, PEERS, "oonidata"]
    own, start, with_json, with_orjson = costs(
        bench.check(path),
        [*oonidata, "orjson", os.devnull],
        [*oonidata, "json", path],
        [*oonidata, "orjson", path],
        exit_codes=(0, 1),
    )
    for parser, peer in [("json", with_json), ("orjson", with_orjson)]:
        # Its import is not parsing.
        peer.seconds -= start.seconds
        yield Comparison(f"OONI JSONL, {size:,} MB", f"oonidata after `{parser}.loads`", own, peer)


def ooni_one_core(bench: Bench) -> Iterator[Comparison]:
    if not find_spec("simdjson"):
        raise Missing("`pysimdjson` is not installed")
    path, size = real_jsonl(bench)
    simdjson: Words = [sys.executable, PEERS, "simdjson"]
    own, start, peer = costs(
        [*bench.check(path), "-j1"], [*simdjson, os.devnull], [*simdjson, path], exit_codes=(0, 1)
    )
    peer.seconds -= start.seconds
    yield Comparison(f"OONI JSONL, one core, {size:,} MB", "simdjson, only parsing", own, peer)


def service(number: int) -> bytes:
    """A small document that follows the example schema."""
    disk, cloud = {"kind": "disk", "path": f"/var/{number}"}, {"kind": "cloud", "bucket": "logs"}
    settings = {
        "name": f"service-{number}",
        "port": 1024 + number,
        "owner": f"team-{number}@example.com",
        "storage": disk if number % 2 else cloud,
    }
    return json.dumps(settings).encode() + b"\n"


def sourcemeta() -> Path:
    """The binary in its package, whose launcher has the same name as that of Python's jsonschema."""
    package = find_spec("sourcemeta_jsonschema")
    if not package or not package.origin:
        raise Missing("`sourcemeta-jsonschema` is not installed")
    machine = platform.machine().replace("aarch64", "arm64")
    return Path(package.origin).with_name(f"jsonschema-{sys.platform}-{machine}")


def schema_jsonl(bench: Bench) -> Iterator[Comparison]:
    peer, size = sourcemeta(), 50 * bench.scale
    kinds = {
        "small records": (SCHEMAS / "service.schema.json", b"".join(map(service, range(1000)))),
        "OONI records": (ROOT / "specs/ooni/schemas/current.schema.json", real_measurements()),
    }
    for kind, (schema, records) in kinds.items():
        path = bench.repeated("records.jsonl", records, size * 10**6 // len(records))
        others = [word for other in schema.parent.glob("*.schema.*") for word in ("-r", str(other))]
        own, theirs = costs(
            [*bench.check(path), "--schema", schema],
            [peer, "validate", schema, path, "--fast", "--continue", *others],
            # Sourcemeta's code for an invalid record is 2.
            exit_codes=(0,) if kind == "small records" else (1, 2),
        )
        yield Comparison(f"`--schema`, {kind}, {size:,} MB", "Sourcemeta's validator", own, theirs)


def schema_files(bench: Bench) -> Iterator[Comparison]:
    checker = program("check-jsonschema")
    schema, count = SCHEMAS / "service.schema.json", 1000 * bench.scale
    paths = [bench.folder / f"{number}.json" for number in range(count)]
    for number, path in enumerate(paths):
        path.write_bytes(service(number))
    own, peer = costs(
        [*bench.check(*paths), "--schema", schema],
        [checker, "--schemafile", schema, *paths],
    )
    yield Comparison(f"`--schema`, {count:,} small files", "check-jsonschema", own, peer)


def ooni_gzip(bench: Bench) -> Iterator[Comparison]:
    records, size = real_measurements(), 200 * bench.scale
    packed = gzip.compress(records, compresslevel=6)
    path = bench.repeated("real.jsonl.gz", packed, size * 10**6 // len(records))
    own, peer = costs(bench.check(path), [program("gzip"), "-dc", path], exit_codes=(0, 1))
    yield Comparison(f"OONI `.jsonl.gz`, {size:,} MB unpacked", "`gzip -dc`", own, peer)


def debug_me_long(bench: Bench) -> Iterator[Comparison]:
    messages = 100_000 * bench.scale
    bare: Words = [bench.release / "examples" / "bare_ed25519", str(messages)]
    user, server = (bench.check(bench.session(messages, kind)) for kind in ["log", "server-log"])
    *own, peer = costs(user, server, bare)
    for kind, cost in zip(["user log", "server log"], own, strict=True):
        yield Comparison(f"debug-me {kind}, {messages:,} messages", "bare Ed25519", cost, peer)


def debug_me_short(bench: Bench) -> Iterator[Comparison]:
    program("debug-me")
    messages = 200 * bench.scale
    path = bench.session(messages)
    own, peer = costs(bench.check(path), [ROOT / "examples" / "peers" / "debug-me-verify.sh", path])
    yield Comparison(f"debug-me, {messages:,} messages", "`debug-me --verify`", own, peer)


def telemetry(bench: Bench) -> Iterator[Comparison]:
    sources = {"moves": "upstream/test.dat", "events": "recorded/study-upstream-manifest.dat"}
    for kind, source in sources.items():
        study = corpus(f"telemetry/{source}").read_bytes()
        (count,), sections = struct.unpack_from("<I", study, 6), study[TELEMETRY_HEADER:]
        times = bench.scale * 10**9 // len(sections)
        path = bench.repeated(
            "big.dat", sections, times, study[:6] + struct.pack("<I", count * times)
        )
        work = f"telemetry rich in {kind}, {bench.scale} GB"
        yield Comparison(work, "`md5sum`", *costs(bench.check(path), [program("md5sum"), path]))


def adapter(bench: Bench) -> Iterator[Comparison]:
    cases, path = 20_000 * bench.scale, bench.folder / "cases.yaml"
    vector = (
        "- {{id: c{}, op: eval, input: {{text: '7,2,-'}}, expect: {{verdict: valid, value: 5}}}}\n"
    )
    path.write_text(
        "version: 1\nformat: manifest\nvectors:\n" + "".join(map(vector.format, range(cases)))
    )
    own, peer = costs(
        [bench.conform, "run", path, "--adapter", f"'{sys.executable}' '{PEERS}' adapter"],
        [sys.executable, PEERS, "ping-pong", str(cases)],
    )
    yield Comparison(f"{cases:,} cases through a Python adapter", "a ping-pong loop", own, peer)


def start_up(bench: Bench) -> Iterator[Comparison]:
    files = "one small file" if bench.scale == 1 else f"{bench.scale} small files"
    samples = {
        "telemetry": "one-win.dat",
        "manifest": "study.manifest",
        "OONI": "measurement.json",
        "debug-me": "session.log",
    }
    interpreters = [Path(sys.executable).resolve(), Path("/usr/bin/python3")]
    checks = [bench.check(*[SAMPLES / sample] * bench.scale) for sample in samples.values()]
    idle: list[Words] = [[path, "-c", "pass"] for path in interpreters if path.exists()]
    measured = costs(*checks, *idle)
    # The quickest at hand: installed packages can slow an interpreter's start several times over.
    python = min(measured[len(checks) :], key=lambda cost: cost.seconds)
    for name, own in zip(samples, measured, strict=False):
        yield Comparison(f"start-up and {files}, {name}", "`python3 -c pass`", own, python)


WORKLOADS: dict[str, Callable[[Bench], Iterator[Comparison]]] = {
    "ooni": ooni,
    "ooni-one-core": ooni_one_core,
    "ooni-gzip": ooni_gzip,
    "schema-jsonl": schema_jsonl,
    "schema-files": schema_files,
    "debug-me-long": debug_me_long,
    "debug-me-short": debug_me_short,
    "telemetry": telemetry,
    "adapter": adapter,
    "start-up": start_up,
}
