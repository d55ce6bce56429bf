"""Measures the vectors against every mutant of the implementations in ../faulty.

The exit code is 1 if a mutant survives that survivors/FORMAT.txt does not list, if an entry there
is stale, or if the vectors kill less than 99% of the wrong mutants.
"""

import argparse
import collections
import random
import re
import resource
import sys
import tempfile
import warnings
from pathlib import Path

import survivors
from bench import Bench
from judge import Judge
from program import Mutant, Program

LEAST_RATE = 0.99
MEMORY_LIMIT = 2 << 30


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("formats", nargs="*", metavar="FORMAT", help="default: each that has a list of survivors")
    add("--conform", default="target/debug/conform", help="the program (default: %(default)s)")
    add("--sample", type=int, metavar="N", help="try only N mutants of each format")
    add("--seed", type=int, default=1, help="for the sample and the fuzzer (default: 1)")
    add("--only", default="", metavar="REGEX", help="try only the mutants whose names match")
    add("--confirm", type=int, default=5, metavar="N", help="repeat N kills with `conform run`")
    add("--fuzz", type=int, metavar="CASES", help="give the wrong survivors to `conform fuzz`")
    add("--audit", action="store_true", help="with --fuzz, give it the other survivors too")
    add("--survivors", type=Path, default=survivors.FOLDER, metavar="DIR", help="other lists")
    return parser.parse_args()


class Measurement:
    def __init__(self, format_name: str, options: argparse.Namespace, scratch: Path) -> None:
        self.format, self.options = format_name, options
        self.program = Program(format_name)
        conform = str(Path(options.conform).resolve())
        self.judge = Judge(conform, format_name, self.program, scratch)
        self.listed = survivors.read(options.survivors / f"{format_name}.txt")
        self.counts: collections.Counter[str] = collections.Counter()
        self.kills: list[tuple[Mutant, str]] = []
        self.is_clean = True

    def run(self) -> bool:
        mutants = list(self.program.mutants())
        for name in sorted(self.listed.keys() - {mutant.name for mutant in mutants}):
            self.complain("is listed, but there is no such mutant", name)
        chosen = [mutant for mutant in mutants if re.search(self.options.only, mutant.name)]
        dice = random.Random(self.options.seed)
        if self.options.sample:
            drawn = dice.sample(range(len(chosen)), min(self.options.sample, len(chosen)))
            chosen = [chosen[index] for index in sorted(drawn)]
        bench = Bench(self.program, self.judge.vectors())
        alive = [mutant for mutant in chosen if self.survives(bench, mutant)]
        for mutant, case in dice.sample(self.kills, min(self.options.confirm, len(self.kills))):
            if not self.judge.kills(mutant, *self.judge.run, "--filter", case):
                self.complain(f"fails {case} here, but not in `conform run`", mutant.name)
        if not self.options.audit:
            alive = [m for m in alive if self.listed.get(m.name, "missed") == "missed"]
        if self.options.fuzz and alive:
            self.fuzz(alive)
        self.summarise(len(chosen))
        return self.is_clean

    def survives(self, bench: Bench, mutant: Mutant) -> bool:
        fate = self.fate(bench, mutant)
        if fate == "survives":
            if mutant.name not in self.listed:
                self.complain("survives, and is not listed", mutant.name)
            self.counts[self.listed.get(mutant.name, "missed")] += 1
            return True
        if mutant.name in self.listed:
            self.complain(f"is listed, but does not survive ({fate})", mutant.name)
        self.counts[fate] += 1
        return False

    def fate(self, bench: Bench, mutant: Mutant) -> str:
        if (ops := bench.start(mutant)) is None:
            return "cannot start"
        others = []
        for case, reply in bench.differences(mutant, ops):
            if self.judge.is_wrong(case, reply):
                bench.prefer(case)
                self.kills.append((mutant, case.id))
                return "killed"
            others.append(reply["verdict"])
        # conform itself has the last word on a mutant that replies differently at all.
        if set(others) - {"unsupported"} and self.judge.kills(mutant, *self.judge.run):
            return "killed"
        return "declines" if "unsupported" in others else "survives"

    def fuzz(self, alive: list[Mutant]) -> None:
        """Only a mutant that replies differently to the unchanged program's cases is fuzzed."""
        plan = ["--seed", str(self.options.seed), "--cases", str(self.options.fuzz)]
        bench = Bench(self.program, self.judge.fuzz_cases(plan))
        for mutant in alive:
            differs = any(bench.differences(mutant, self.program.load(mutant)))
            is_killed = differs and self.judge.kills(mutant, "fuzz", *plan)
            kind = self.listed.get(mutant.name, "missed")
            if is_killed and kind == "missed":
                self.counts["fuzzed"] += 1
            elif is_killed:
                self.complain(f"is listed as {kind}, but the fuzzer kills it", mutant.name)
            elif kind == "missed":
                self.complain("is wrong, and survives the fuzzer too", mutant.name)

    def summarise(self, tried: int) -> None:
        counts = self.counts
        wrong = counts["killed"] + counts["missed"]
        rate = counts["killed"] / max(wrong, 1)
        line = f"{self.format}: the vectors kill {counts['killed']} of {wrong} wrong mutants"
        line += f" ({rate:.1%})" + f", the fuzzer {counts['fuzzed']} more" * bool(self.options.fuzz)
        kinds = ("equivalent", "allowed", "declines", "cannot start")
        print(f"{line}; of {tried} tried, {', '.join(f'{k}: {counts[k]}' for k in kinds)}")
        is_whole = not self.options.sample and not self.options.only
        self.is_clean &= tried > 0 and (rate >= LEAST_RATE or not is_whole)

    def complain(self, problem: str, name: str) -> None:
        print(f"{self.format}: {problem}:\n    {name}", flush=True)
        self.is_clean = False


def main() -> int:
    options = arguments()
    # A mutant may ask for any amount of memory, and may make Python warn of its code.
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_LIMIT, MEMORY_LIMIT))
    warnings.simplefilter("ignore")
    results = []
    for format_name in options.formats or survivors.formats():
        with tempfile.TemporaryDirectory() as scratch:
            results.append(Measurement(format_name, options, Path(scratch)).run())
    return int(not all(results))


if __name__ == "__main__":
    sys.exit(main())
