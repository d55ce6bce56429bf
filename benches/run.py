#!/usr/bin/env python3
"""Measures conform beside its peers, in one run, at the usual size and at ten times that.

Prints a Markdown table. docs/performance.md says what it needs and how it measures.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from measure import Comparison, Missing
from workloads import ROOT, WORKLOADS, Bench


def build() -> Path:
    """Builds the binary and the Ed25519 peer, and returns their folder."""
    targets = ["--workspace", "--bin", "conform", "--example", "bare_ed25519"]
    subprocess.run(["cargo", "build", "--release", "--locked", *targets], cwd=ROOT, check=True)
    metadata = ["cargo", "metadata", "--no-deps", "--format-version", "1"]
    return (
        Path(json.loads(subprocess.check_output(metadata, cwd=ROOT))["target_directory"])
        / "release"
    )


def rows(name: str, release: Path, scale: int, scratch: Path | None) -> Iterator[str]:
    with tempfile.TemporaryDirectory(dir=scratch) as folder:
        try:
            for comparison in WORKLOADS[name](Bench(release, Path(folder), scale)):
                yield row(comparison)
        except Missing as reason:
            yield f"| {name}, x{scale} | not measured: {reason} | | | | | |"


def row(comparison: Comparison) -> str:
    own, peer = comparison.own, comparison.peer
    cells = [
        comparison.work,
        comparison.beside,
        duration(own.seconds),
        duration(peer.seconds),
        f"**{rounded(peer.seconds / own.seconds)}x**",
        f"{own.megabytes:.0f} MB",
        f"{peer.megabytes:.0f} MB",
    ]
    return f"| {' | '.join(cells)} |"


def duration(seconds: float) -> str:
    return f"{rounded(seconds)} s" if seconds >= 1 else f"{rounded(seconds * 1000)} ms"


def rounded(number: float) -> str:
    """Three significant digits, with no exponent."""
    return f"{float(f'{number:.3g}'):,g}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", action="append", choices=WORKLOADS, help="run just this workload")
    parser.add_argument("--scale", action="append", type=int, help="instead of 1 and 10")
    parser.add_argument("--scratch", type=Path, help="a folder with 11 GB free for the inputs")
    parser.add_argument("--release", type=Path, help="use this folder's build, and make none")
    arguments = parser.parse_args()
    release = arguments.release or build()
    print("| Work | Beside | conform | Peer | Ratio | conform's memory | Peer's memory |")
    print("|---|---|--:|--:|--:|--:|--:|")
    for name in arguments.only or WORKLOADS:
        for scale in arguments.scale or [1, 10]:
            for line in rows(name, release, scale, arguments.scratch):
                print(line)
                sys.stdout.flush()


if __name__ == "__main__":
    main()
