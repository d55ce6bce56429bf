"""Reads a list of the mutants that pass every vector.

A paragraph starts with a kind, a colon and the reason. Its indented lines name the mutants.
"""

import sys
from pathlib import Path

KINDS = {
    "equivalent": "no input changes its verdict or value",
    "allowed": "it differs only where the format leaves a choice",
    "missed": "it is wrong",
}
FOLDER = Path(__file__).resolve().with_name("survivors")


def formats() -> list[str]:
    return sorted(path.stem for path in FOLDER.glob("*.txt"))


def read(path: Path) -> dict[str, str]:
    """The kind of each listed mutant, by name."""
    listed: dict[str, str] = {}
    for paragraph in filter(str.strip, path.read_text().split("\n\n")):
        lines = paragraph.strip("\n").split("\n")
        kind, _, reason = lines[0].partition(": ")
        names = [line.strip() for line in lines if line.startswith(" ")]
        if kind not in KINDS or not reason or not names:
            sys.exit(f"{path}: expected {' or '.join(KINDS)}, a reason and mutants: {lines[0]}")
        for name in names:
            if name in listed:
                sys.exit(f"{path}: listed twice: {name}")
            listed[name] = kind
    return listed
