"""Spreads one conform job over a Dask cluster, and merges the shards' reports.

    python sweep.py --scheduler tcp://HOST:8786 --report html=sweep.html -- check /data/archive

Every worker needs the same conform, and must see this folder and the inputs under the same paths.
The exit code is conform's.
"""

import argparse
import importlib
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

NOT_DONE = 2
RETRIES = 2


def main() -> int:
    """Runs the job that the command line describes."""
    options = parse_arguments()
    reports = [f"--report={target}" for target in options.report]
    with tempfile.TemporaryDirectory() as folder:
        try:
            # A merge of a report that is not there marks an earlier sweep's reports as not done.
            absent = [
                options.conform,
                "merge",
                *only_old(reports),
                str(Path(folder, "no-shard-yet")),
            ]
            subprocess.run(absent, capture_output=True, check=False)
            # Imported here, so that its absence is an error like any other.
            dask: Any = importlib.import_module("distributed")
            with connect(dask, options.scheduler) as client:
                await_workers(client, options.wait)
                names = sweep(dask, client, options, Path(folder))
            merge = [options.conform, "merge", *reports, *names]
            return subprocess.run(merge, check=False).returncode
        # Left alone, Python would exit with 1, which means that deviations were found.
        except Exception as error:  # noqa: BLE001
            print(f"error: {error}", file=sys.stderr)
            if isinstance(error, ImportError):
                print("install Dask with: pip install 'dask[distributed]'", file=sys.stderr)
            return NOT_DONE


def only_old(reports: list[str]) -> list[str]:
    """The reports whose files exist, and are not GitHub's summary, to which a report is added."""
    summary = os.environ.get("GITHUB_STEP_SUMMARY")
    paths = {report: report.split("=", 2)[-1] for report in reports if report.count("=") > 1}
    is_old = {
        path: Path(path).is_file() and not path.startswith("/dev/") for path in paths.values()
    }
    return [report for report, path in paths.items() if is_old[path] and path != summary]


def parse_arguments() -> argparse.Namespace:
    """The driver's own flags, and the job after them."""
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("--scheduler", metavar="ADDRESS", help="the Dask scheduler [default: a local cluster]")
    add("--shards", metavar="N", type=int, default=16, help="parts of the job [default: 16]")
    add("--jobs", metavar="N", type=int, default=1, help="threads for each part [default: 1]")
    add("--wait", metavar="SECONDS", type=float, default=300, help="for a worker [default: 300]")
    add("--conform", metavar="PATH", default="conform", help="the program, here and on workers")
    add("--report", metavar="KIND[=FILE]", action="append", default=[], help="as conform's")
    add("job", nargs="+", help="after --: check, run or fuzz, with its arguments")
    options = parser.parse_args()
    if options.shards < 1:
        parser.error("--shards must be at least 1")
    return options


@contextmanager
def connect(dask: Any, scheduler: str | None) -> Iterator[Any]:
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


def await_workers(client: Any, seconds: float) -> None:
    """Returns once the cluster has a worker. Dask itself would wait for ever, and say nothing."""
    if client.nthreads():
        return
    print(f"the cluster has no workers; waiting up to {seconds:g} s", file=sys.stderr)
    deadline = time.monotonic() + seconds
    while not client.nthreads():
        if time.monotonic() > deadline:
            raise TimeoutError(f"no worker joined the cluster in {seconds:g} s")
        time.sleep(0.2)


def sweep(dask: Any, client: Any, options: argparse.Namespace, folder: Path) -> list[str]:
    """Saves each shard's report in the folder. Dask tries a shard again if its process dies."""
    command, *arguments = options.job
    flags = ["--report", "json", "--jobs", str(options.jobs), *arguments]
    shards = [f"{index}/{options.shards}" for index in range(1, options.shards + 1)]
    commands = [[options.conform, command, "--shard", shard, *flags] for shard in shards]
    here = str(Path.cwd())
    pending = set(client.map(run_shard, commands, folder=here, pure=False, retries=RETRIES))
    names: list[str] = []
    while pending:
        try:
            done, pending = dask.wait(pending, timeout=5, return_when="FIRST_COMPLETED")
        except TimeoutError:
            await_workers(client, options.wait)
            continue
        for future in done:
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
