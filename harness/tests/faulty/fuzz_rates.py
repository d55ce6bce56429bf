"""Measures how well `conform fuzz` finds and counts the planted faults.

    python fuzz_rates.py FORMAT [--cases N] [--no-generator] [--pairs N]

Each fault is fuzzed alone, with seed 1. With --pairs, so are that many pairs of the faults found,
drawn at random. A pair is told apart if its report has a failure that only the first fault shows,
and another that only the second does. `conform` is taken from the path.
"""

import argparse
import itertools
import json
import random
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("format")
parser.add_argument("--cases", default="5000")
parser.add_argument("--no-generator", action="store_true")
parser.add_argument("--pairs", type=int, default=0)
options = parser.parse_args()
script = Path(__file__).with_name(options.format.replace("-", "_") + "_impl.py")
program = [sys.executable, "-B", str(script)]


def failures(command, planted):
    adapter = shlex.join(program + [f"--fault={fault}" for fault in planted])
    command = ["conform", *command, "--adapter", adapter, "--report", "json"]
    done = subprocess.run(command, capture_output=True, check=False)
    if done.returncode not in (0, 1):
        sys.exit(f"{adapter}: {done.stderr.decode()}{done.stdout.decode()[-1000:]}")
    return [case["id"] for case in json.loads(done.stdout)["cases"] if "failure" in case]


def fuzz(planted, *flags):
    plan = ["fuzz", "--format", options.format, "--seed", "1", "--cases", options.cases]
    return failures([*plan, *["--no-generator"] * options.no_generator, *flags], planted)


def measure_pair(pair):
    with tempfile.TemporaryDirectory() as folder:
        reported = set(fuzz(pair, "--out", folder))
        first, second = (reported & set(failures(["run", folder], [fault])) for fault in pair)
    is_apart = bool(first - second and second - first)
    print(f"{' + '.join(pair)}: {len(reported)} failures, apart: {is_apart}", flush=True)
    return is_apart, len(reported) >= 2, len(reported) == 2


def main():
    faults = subprocess.check_output([*program, "--list"], text=True).split()
    unplanted = fuzz([])
    print(f"with no fault planted, and not counted below: {unplanted}")
    counts = {}
    for fault in faults:
        ids = [name for name in fuzz([fault]) if name not in unplanted]
        counts[fault] = len(ids)
        print(f"{fault}: {len(ids)} {[name.split('/', 2)[2] for name in ids[:8]]}", flush=True)
    found = [fault for fault in faults if counts[fault]]
    once = sum(count == 1 for count in counts.values())
    print(f"{len(found)} of {len(faults)} faults found, {once} of them as exactly one failure")
    pairs = list(itertools.combinations(found, 2))
    pairs = random.Random(1).sample(pairs, min(options.pairs, len(pairs)))
    if pairs:
        apart, several, two = map(sum, zip(*map(measure_pair, pairs), strict=True))
        print(f"of {len(pairs)} pairs: {apart} told apart, {several} with 2 or more, {two} with 2")


main()
