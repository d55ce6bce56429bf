"""Measures `conform fuzz --schema` against Python's jsonschema.

    python measure.py [--conform PROGRAM] [--cases N] [--hunt N] SCHEMA...

Each schema is fuzzed once, with jsonschema as the implementation, and the inputs are recorded. Then
each keyword is removed in turn from jsonschema's copy of the schema. It is found if a recorded
input gets another verdict.

Many keywords cannot be found, such as a `type` beside an `enum`. To tell which can, the script
hunts with documents of its own: those in `valid` and `invalid` beside the schema, and N random
edits of those and of the recorded inputs. A keyword that only the hunt finds is missed.

It exits with 1 if jsonschema disagrees on an input, or if a keyword is missed.
"""

from __future__ import annotations

import argparse
import base64
import copy
import json
import random
import shlex
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from removals import Judge, Site, subschemas

VALUES: list[Any] = [None, True, False, 0, -1, 1, 0.5, 10**6, "", "a", "A b!", [], [1], ["a"], {}]


def serve(schema: Path, log: Path) -> None:
    """Is the adapter, and records each input that is JSON."""
    validator = Judge(json.loads(schema.read_bytes())).validator
    with log.open("a") as record:
        for line in sys.stdin:
            request = json.loads(line)
            if "hello" in request:
                reply = {"hello": 1, "name": "jsonschema", "supports": {"schema": ["check"]}}
            else:
                try:
                    document = json.loads(base64.b64decode(request["input"]))
                except ValueError:
                    is_valid = False
                else:
                    is_valid = validator.is_valid(document)
                    print(json.dumps(document), file=record, flush=True)
                reply = {"id": request["id"], "verdict": "valid" if is_valid else "invalid"}
            print(json.dumps(reply), flush=True)


def fuzz(schema: Path, options: argparse.Namespace) -> tuple[list[Any], list[str]]:
    """The inputs, and the failures."""
    with tempfile.TemporaryDirectory() as folder:
        log = Path(folder, "inputs")
        adapter = shlex.join([sys.executable, "-B", __file__, "--serve", str(log), str(schema)])
        plan = ["--seed", options.seed, "--cases", options.cases, "--jobs", "1", "--report", "json"]
        command = [options.conform, "fuzz", "--schema", str(schema), "--adapter", adapter, *plan]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        if done.returncode not in (0, 1):
            sys.exit(f"{schema}: {done.stderr}{done.stdout[-1000:]}")
        failed = [case for case in json.loads(done.stdout)["cases"] if "failure" in case]
        inputs = [json.loads(line) for line in log.read_text().splitlines()]
        return inputs, [f"{it['message']}: {it['failure'].get('whole_input')}" for it in failed]


def containers(value: Any) -> Iterator[Any]:
    if isinstance(value, (dict, list)):
        yield value
        for inner in value.values() if isinstance(value, dict) else value:
            yield from containers(inner)


def edited(document: Any, site: Site, rng: random.Random) -> Any:
    """A copy with a few parts set or removed, using names and values from around a keyword."""
    near = [schema for _, schema in subschemas("", site.schema)]
    names = [name for it in near for name in [*it.get("properties", ()), *it.get("required", ())]]
    names += site.place.split("/")[1:-1]
    values = VALUES + [value for it in near for value in it.get("enum", [it.get("const")])[:4]]
    holder = [copy.deepcopy(document)]
    for _ in range(rng.randint(1, 2)):
        parent = rng.choice(list(containers(holder)))
        keys = list(parent) if isinstance(parent, dict) else list(range(len(parent)))
        value = copy.deepcopy(rng.choice(values))
        if parent is not holder and keys and rng.random() < 0.2:
            del parent[rng.choice(keys)]
        elif keys and (parent is holder or rng.random() < 0.6):
            parent[rng.choice(keys)] = value
        elif isinstance(parent, dict):
            parent[rng.choice([*names, "x"])] = value
        else:
            parent.append(value)
    return holder[0]


def measure(path: Path, options: argparse.Namespace) -> Counter[str]:
    inputs, failures = fuzz(path, options)
    judge, rng = Judge(json.loads(path.read_bytes())), random.Random(1)
    valid = sum(judge.add(document) for document in inputs)
    sites = judge.sites()
    unfound = [site for site in sites if judge.showing(site, 0) is None]

    for example in sorted(path.parent.glob("*valid/*.json")):
        judge.add(json.loads(example.read_bytes()))
    met = [(site, sorted(judge.met[id(site.schema)])) for site in unfound]
    met = [(site, numbers) for site, numbers in met if numbers]
    for _ in range(options.hunt if met else 0):
        site, numbers = rng.choice(met)
        # The smaller a document is, the likelier an edit is to hit the keyword's value.
        documents = [judge.documents[number][0] for number in rng.choices(numbers, k=3)]
        judge.add(edited(min(documents, key=lambda it: len(str(it))), site, rng))
    missed = [(site, judge.showing(site, len(inputs))) for site in unfound]

    counts = Counter(schemas=1, with_valid=int(valid > 0), inputs=len(inputs), keywords=len(sites))
    counts.update(found=len(sites) - len(unfound), disagreements=len(failures))
    counts.update(missed=sum(number is not None for _, number in missed))
    print(f"{path}: {dict(counts)}", *failures, sep="\n  ", flush=True)
    for site, number in missed:
        if number is not None:
            print(f"  missed {site.place}: {json.dumps(judge.documents[number][0])[:300]}")
    return counts


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("schemas", nargs="+", type=Path)
    parser.add_argument("--conform", default="conform")
    parser.add_argument("--cases", default="1000")
    parser.add_argument("--seed", default="1")
    parser.add_argument("--hunt", type=int, default=1000)
    parser.add_argument("--serve", type=Path, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.serve:
        serve(options.schemas[0], options.serve)
        return
    total: Counter[str] = Counter()
    for path in options.schemas:
        total.update(measure(path, options))
    print(f"total: {json.dumps(total)}")
    sys.exit(int(total["disagreements"] + total["missed"] > 0))


if __name__ == "__main__":
    main()
