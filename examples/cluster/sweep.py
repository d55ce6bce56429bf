"""Spreads one conform job over a Dask cluster, and merges the shards' reports.

    python sweep.py --scheduler tcp://HOST:8786 --report html=sweep.html -- check /data/archive

Every worker needs the same conform, and must see this folder and the inputs under the same paths.
The exit code is conform's.
"""

import argparse
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import distributed

# Dask's classes have no type annotations.
dask: Any = distributed

NOT_DONE = 2


def main() -> int:
    """Runs the job that the command line describes."""
    options = parse_arguments()
    with tempfile.TemporaryDirectory() as folder:
        try:
            with connect(options.scheduler) as client:
                names = sweep(client, options, Path(folder))
            reports = [f"--report={target}" for target in options.report]
            merge = [options.conform, "merge", *reports, *names]
            return subprocess.run(merge, check=False).returncode
        # Left alone, Python would exit with 1, which means that deviations were found.
        except Exception as error:  # noqa: BLE001
            print(f"error: {error}", file=sys.stderr)
            return NOT_DONE


def parse_arguments() -> argparse.Namespace:
    """The driver's own flags, and the job after them."""
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("--scheduler", metavar="ADDRESS", help="the Dask scheduler [default: a local cluster]")
    add("--shards", metavar="N", type=int, default=16, help="parts of the job [default: 16]")
    add("--jobs", metavar="N", type=int, default=1, help="threads for each part [default: 1]")
    add("--conform", metavar="PATH", default="conform", help="the program, here and on workers")
    add("--report", metavar="KIND[=FILE]", action="append", default=[], help="as conform's")
    add("job", nargs="+", help="after --: check, run or fuzz, with its arguments")
    options = parser.parse_args()
    if options.shards < 1:
        parser.error("--shards must be at least 1")
    return options


@contextmanager
def connect(scheduler: str | None) -> Iterator[Any]:
    """A client of the named scheduler, or of a cluster that listens on loopback only."""
    if scheduler:
        with dask.Client(scheduler) as client:
            yield client
        return
    # Even with no dashboard, a scheduler serves its health over HTTP.
    quiet = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    local = dask.LocalCluster(
        host="127.0.0.1", threads_per_worker=1, dashboard_address=None, scheduler_kwargs=quiet
    )
    with local, dask.Client(local) as client:
        yield client


def sweep(client: Any, options: argparse.Namespace, folder: Path) -> list[str]:
    """Saves each shard's report in the folder. Dask repeats the work of a worker that dies."""
    command, *arguments = options.job
    flags = ["--report", "json", "--jobs", str(options.jobs), *arguments]
    shards = [f"{index}/{options.shards}" for index in range(1, options.shards + 1)]
    commands = [[options.conform, command, "--shard", shard, *flags] for shard in shards]
    futures = client.map(run_shard, commands, folder=str(Path.cwd()), pure=False)
    names: list[str] = []
    for future in dask.as_completed(futures):
        path = folder / f"{len(names)}.json"
        path.write_bytes(future.result())
        future.release()
        names.append(str(path))
    return names


def run_shard(command: list[str], folder: str) -> bytes:
    """Runs on a worker. A report holds its own verdict, so only the lack of one is an error."""
    done = subprocess.run(
        command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, check=False
    )
    if not done.stdout or not 0 <= done.returncode <= NOT_DONE:
        reason = done.stderr.decode(errors="replace").strip() or f"exit code {done.returncode}"
        raise RuntimeError(f"shard {command[3]} gave no report: {reason}")
    return done.stdout


if __name__ == "__main__":
    sys.exit(main())
