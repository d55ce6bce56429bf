"""Times whole commands, and takes their peak memory."""

import shutil
import subprocess
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

Words = Sequence[str | Path]

# A command is run again until it has had this long, or this many runs. The best run counts.
PATIENCE_SECONDS = 4.0
MOST_RUNS = 200


class Missing(Exception):
    """A workload cannot be measured here."""


@dataclass
class Cost:
    seconds: float
    megabytes: float


@dataclass
class Comparison:
    work: str
    beside: str
    own: Cost
    peer: Cost


def program(name: str) -> str:
    if path := shutil.which(name):
        return path
    raise Missing(f"`{name}` is not installed")


def cost(command: Words, exit_codes: Sequence[int] = (0,)) -> Cost:
    """The first run warms the page cache and is the one whose memory is taken."""
    with tempfile.NamedTemporaryFile("r") as peak:
        # A child of this interpreter would inherit its high-water mark; one of GNU time does not.
        times = [timed([program("time"), "-f", "%M", "-o", peak.name, *command], exit_codes)]
        kibibytes = int(peak.read().split()[-1])
    while sum(times) < PATIENCE_SECONDS and len(times) < MOST_RUNS:
        times.append(timed(command, exit_codes))
    return Cost(min(times), kibibytes * 1024 / 1e6)


def timed(command: Words, exit_codes: Sequence[int]) -> float:
    start = time.perf_counter()
    ended = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=False)
    seconds = time.perf_counter() - start
    if ended.returncode not in exit_codes:
        raise SystemExit(f"{command} exited with {ended.returncode}: {ended.stderr.decode()}")
    return seconds
