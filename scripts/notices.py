"""Writes the licences of the crates that are linked into conform: notices.py FILE."""

import json
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

REPOSITORY = Path(__file__).resolve().parent.parent
NOTICE = re.compile(r"(un)?licen[cs]e|copying|copyright|notice", re.IGNORECASE)
# zstd offers the GPL beside the BSD licence, and xz has it only for tools that are not linked.
UNUSED = re.compile(r"GNU (LESSER )?GENERAL PUBLIC LICENSE")
RULE = "=" * 100
HEADING = """\
conform is linked with Rust's standard library (MIT OR Apache-2.0) and with the crates below.
Each licence text follows the list of the crates that come with it.
"""


def main(output: str) -> None:
    """Crates that come with the same text share one copy of it."""
    users: dict[str, list[str]] = {}
    for package in linked_packages():
        name = f"{package['name']} {package['version']} ({package['license']})"
        for text in texts(package):
            users.setdefault(text, []).append(name)
    sections = ["\n".join([RULE, *names, RULE, "", text, ""]) for text, names in users.items()]
    Path(output).write_text("\n".join([HEADING, *sections]), encoding="utf-8", newline="\n")


def linked_packages() -> list[dict[str, Any]]:
    """Other people's crates that end up in this platform's program."""
    tree = cargo("tree", "--package=conform", "--edges=normal,no-proc-macro", "--prefix=none")
    linked = {tuple(line.split()[:2]) for line in tree.splitlines()}
    version = subprocess.check_output(["rustc", "-vV"], text=True)
    host = version.partition("host: ")[2].split()[0]
    metadata = json.loads(cargo("metadata", "--format-version=1", f"--filter-platform={host}"))
    return [
        package
        for package in metadata["packages"]
        if package["source"] and (package["name"], f"v{package['version']}") in linked
    ]


def texts(package: dict[str, Any]) -> list[str]:
    """A crate's licence files, with those of any C library that it holds."""
    files = sorted(Path(package["manifest_path"]).parent.rglob("*"))
    found = [
        file.read_text(encoding="utf-8", errors="replace").strip()
        for file in files
        if file.is_file() and NOTICE.match(file.name) and file.suffix != ".rs"
    ]
    authors = ", ".join(package["authors"]) or "its authors"
    absent = (
        f"This crate has no licence file. It is offered under {package['license']} by {authors}."
    )
    return [text for text in dict.fromkeys(found) if not UNUSED.match(text)] or [absent]


def cargo(*arguments: str) -> str:
    """What a cargo command prints."""
    command = ["cargo", *arguments, "--locked", "--color=never"]
    return subprocess.check_output(command, cwd=REPOSITORY, encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
