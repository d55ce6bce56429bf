"""Times whole commands, and takes their peak memory."""

import shutil
import statistics
import subprocess
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

Words = Sequence[str | Path]

# Commands are run in turn for about this long, within these numbers of rounds.
PATIENCE_SECONDS = 20.0
FEWEST_ROUNDS, MOST_ROUNDS = 3, 200
# A first round that takes longer is not repeated.
LONG_ROUND_SECONDS = 60.0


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


def costs(*commands: Words, exit_codes: Sequence[int] = (0,)) -> list[Cost]:
    """The median time of each. They take turns, so that a shared machine's moods hit all alike."""
    peaks, spent = zip(*(first_run(command, exit_codes) for command in commands), strict=True)
    if sum(spent) > LONG_ROUND_SECONDS:
        return list(map(Cost, spent, peaks))
    rounds = min(max(int(PATIENCE_SECONDS / sum(spent)), FEWEST_ROUNDS), MOST_ROUNDS)
    times = [[timed(command, exit_codes) for command in commands] for _ in range(rounds)]
    return list(map(Cost, map(statistics.median, zip(*times, strict=True)), peaks))


def first_run(command: Words, exit_codes: Sequence[int]) -> tuple[float, float]:
    """Warms the page cache, and gives the peak memory in MB and the seconds that it took."""
    with tempfile.NamedTemporaryFile("r") as peak:
        # A child of this interpreter would inherit its high-water mark; one of GNU time does not.
        seconds = timed([program("time"), "-f", "%M", "-o", peak.name, *command], exit_codes)
        return int(peak.read().split()[-1]) * 1024 / 1e6, seconds


def timed(command: Words, exit_codes: Sequence[int]) -> float:
    start = time.perf_counter()
    ended = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=False)
    seconds = time.perf_counter() - start
    if ended.returncode not in exit_codes:
        raise SystemExit(f"{command} exited with {ended.returncode}: {ended.stderr.decode()}")
    return seconds
