"""Measures whether a `fuzz` baseline of one planted fault hides a second, or fails on its own.

    python pairs.py FORMAT [--cases N] [--only FAULT ...]

For each fault, a baseline is written with seed 1. The same fault must then pass under other seeds.
Each second fault that shares an op and a mistake with it must fail, under seed 1 and under another.
`conform` is taken from the path. The exit code is 1 if anything is hidden or a false alarm.
"""

import argparse
import itertools
import json
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

OTHER_SEEDS = (2, 3)
# No input can show the second fault while the first is there.
INVISIBLE = {
    ("integer-division", "tolerant-equality"),  # there are no fractions to be close
    ("trusted-verdict", "challenge-used-once"),  # only the dropped check reads the challenge
    ("ten-byte-actions", "click-capacity"),  # such a buffer is rejected already
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("format")
    parser.add_argument("--cases", default="1500")
    parser.add_argument("--only", nargs="+")
    options = parser.parse_args()
    script = Path(__file__).with_name(options.format.replace("-", "_") + "_impl.py")
    program = [sys.executable, "-B", str(script)]
    faults = options.only or subprocess.check_output([*program, "--list"], text=True).split()

    def fuzz(baseline, planted, seed, *flags):
        adapter = shlex.join(program + [f"--fault={fault}" for fault in planted])
        plan = ["--format", options.format, "--seed", str(seed), "--cases", options.cases]
        gate = ["--adapter", adapter, "--baseline", str(baseline), "--report", "json", *flags]
        done = subprocess.run(["conform", "fuzz", *plan, *gate], capture_output=True, check=False)
        if done.returncode not in (0, 1):
            sys.exit(f"{adapter}: {done.stderr.decode()}{done.stdout.decode()[-1000:]}")
        return done.returncode, json.loads(done.stdout)["cases"]

    with tempfile.TemporaryDirectory() as folder:
        baselines = {fault: Path(folder, fault + ".yaml") for fault in faults}
        kinds, alarms, hidden, pairs = {}, 0, 0, 0
        for fault, baseline in baselines.items():
            cases = fuzz(baseline, [fault], 1, "--update-baseline")[1]
            known = [case["id"] for case in cases if case["outcome"] == "known-failure"]
            kinds[fault] = {tuple(name.split("/")[2:4]) for name in known}
            for seed in OTHER_SEEDS if known else ():
                code, cases = fuzz(baseline, [fault], seed)
                alarms += code
                if code:
                    new = [
                        case["id"] for case in cases if "failure" in case and "known" not in case
                    ]
                    print(f"false alarm: {fault}, seed {seed}: {new}; listed: {known}", flush=True)
        for first, second in itertools.permutations(faults, 2):
            if kinds[first] & kinds[second] and (first, second) not in INVISIBLE:
                pairs += 1
                seeds = (1, OTHER_SEEDS[0])
                codes = [
                    fuzz(baselines[first], [first, second], s, "--fail-fast")[0] for s in seeds
                ]
                if not all(codes):
                    hidden += 1
                    print(f"hidden: {second} behind {first}", flush=True)
    runs = len(OTHER_SEEDS) * sum(map(bool, kinds.values()))
    print(f"{hidden} of {pairs} pairs hidden; {alarms} false alarms in {runs} runs")
    return int(bool(hidden or alarms or not pairs))


sys.exit(main())
