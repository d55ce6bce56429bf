//! The Dask driver in `examples/cluster`, against clusters on loopback.

use std::fs::{self, File};
use std::process::{Child, Command};
use std::time::{Duration, Instant};

use libtest_mimic::Trial;
use serde_json::Value;

use crate::common::{Ran, Scratch, manifests, repository};
use crate::needing;

const ON_LOOPBACK: [&str; 5] =
    ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"];
const PATIENCE: Duration = Duration::from_secs(180);

/// Stands in for conform. The first try at shard 5 names its worker, and lasts as long as that.
#[cfg(unix)]
const STALLING: &str = r#"#!/bin/sh
echo "$3" >> tries
if [ "$3" = 5/8 ] && mkdir stalled 2> /dev/null; then
    echo $PPID > stalled/draft && mv stalled/draft stalled/worker
    while kill -0 $PPID 2> /dev/null; do sleep 0.1; done
    exit 1
fi
exec conform "$@"
"#;

pub fn trials() -> Vec<Trial> {
    let trial = |name: &str, test: fn(&str)| {
        needing(["CONFORM_PYTHON"], format!("cluster::{name}"), move |[python]| test(&python))
    };
    vec![
        trial("a_local_cluster_is_the_default", a_local_cluster_is_the_default),
        trial("a_shard_without_a_report_is_exit_2", a_shard_without_a_report_is_exit_2),
        trial("no_dask_or_no_worker_is_exit_2", no_dask_or_no_worker_is_exit_2),
        #[cfg(unix)]
        trial("a_killed_shard_is_tried_again", a_killed_shard_is_tried_again),
        #[cfg(unix)]
        trial("a_killed_worker_changes_nothing", a_killed_worker_changes_nothing),
    ]
}

fn a_local_cluster_is_the_default(python: &str) {
    let scratch = Scratch::default();
    let job = ["run", "--format", "manifest"];
    let swept = Ran::of(driver(&scratch, python).args(["--shards", "3", "--"]).args(job)).exits(0);
    assert_eq!(swept.stdout, scratch.conform(&job).exits(0).stdout);
}

fn a_shard_without_a_report_is_exit_2(python: &str) {
    let scratch = Scratch::default();
    Ran::of(driver(&scratch, python).args(["--shards", "1", "--", "run", "--filter", "absent"]))
        .exits(2)
        .says("shard 1/1 gave no report")
        .says("matches no case id");
}

fn no_dask_or_no_worker_is_exit_2(python: &str) {
    let scratch = Scratch::default();
    scratch.conform(&["run", "--filter=eval/spec-sum", "--report=json=old.json"]).exits(0);
    // Without its site packages, Python has no Dask.
    let mut bare = scratch.program(python);
    bare.arg("-S").arg(repository("examples/cluster/sweep.py"));
    Ran::of(bare.args(["--report", "json=old.json", "--", "run"])).exits(2).says("pip install");
    scratch.conform(&["merge", "old.json"]).exits(2);

    let mut command = scratch.program(python);
    command
        .args(["-m", "dask", "scheduler", "--port=0", "--scheduler-file=at.json"])
        .args(ON_LOOPBACK);
    let _scheduler = Running::start(command.stderr(File::create(scratch.path("log")).unwrap()));
    let flags = ["--scheduler", &scheduler_address(&scratch), "--wait", "0.5", "--", "run"];
    Ran::of(driver(&scratch, python).args(flags)).exits(2).says("no worker joined");
}

#[cfg(unix)]
fn a_killed_shard_is_tried_again(python: &str) {
    let scratch = Scratch::default();
    let dying = "#!/bin/sh\n[ \"$3\" = 2/2 ] && mkdir died 2>/dev/null && kill -9 $$\nexec conform \"$@\"\n";
    scratch.write("dying", dying).shell("chmod +x dying", &[]).exits(0);
    let flags = ["--conform", "./dying", "--shards", "2", "--", "run", "--format", "manifest"];
    Ran::of(driver(&scratch, python).args(flags)).exits(0);
    assert!(scratch.path("died").exists());
}

fn scheduler_address(scratch: &Scratch) -> String {
    wait_for("the scheduler", || {
        let file: Value = serde_json::from_slice(&fs::read(scratch.path("at.json")).ok()?).ok()?;
        file["address"].as_str().map(String::from)
    })
}

#[cfg(unix)]
fn a_killed_worker_changes_nothing(python: &str) {
    use std::os::unix::fs::PermissionsExt;

    let scratch = Scratch::default();
    let texts = [manifests::VALID, manifests::SUSPECT, manifests::INVALID].into_iter().cycle();
    for (number, text) in (0..40).zip(texts) {
        scratch.write(&format!("in/{number}.manifest"), text);
    }
    scratch.write("stalling", STALLING);
    fs::set_permissions(scratch.path("stalling"), fs::Permissions::from_mode(0o755)).unwrap();

    let dask = |role: &str, name: &str, flags: &[&str]| {
        let mut command = scratch.program(python);
        command.args(["-m", "dask", role]).args(ON_LOOPBACK).args(flags);
        command.env("DASK_TEMPORARY_DIRECTORY", scratch.path("dask"));
        Running::start(command.stderr(File::create(scratch.path(name)).unwrap()))
    };
    let _scheduler = dask("scheduler", "scheduler.log", &["--port=0", "--scheduler-file=at.json"]);
    let address = scheduler_address(&scratch);
    let logs = ["first.log", "second.log"];
    let mut workers =
        logs.map(|log| dask("worker", log, &[&address, "--no-nanny", "--nthreads=1"]));
    wait_for("both workers", || {
        logs.iter().all(|log| scratch.read(log).contains("Registered to")).then_some(())
    });

    let mut sweep = driver(&scratch, python);
    sweep.args(["--scheduler", &address, "--conform", "./stalling", "--shards", "8"]);
    sweep.args(["--report", "json=swept.json", "--", "check", "in"]);
    let mut sweep = Running::start(sweep.stdout(File::create(scratch.path("out")).unwrap()));
    let stalled: u32 = wait_for("shard 5", || {
        fs::read_to_string(scratch.path("stalled/worker")).ok()?.trim().parse().ok()
    });
    workers.iter_mut().find(|worker| worker.0.id() == stalled).unwrap().end();

    assert_eq!(wait_for("the driver", || sweep.0.try_wait().unwrap()).code(), Some(1));
    assert!(scratch.read("tries").matches("5/8").count() >= 2);
    let single = scratch.conform(&["check", "in", "--report", "json"]).exits(1);
    assert_eq!(single.json()["summary"]["errors"], 13);
    assert_eq!(scratch.read("swept.json"), single.stdout);
}

fn driver(scratch: &Scratch, python: &str) -> Command {
    let mut command = scratch.program(python);
    command.arg(repository("examples/cluster/sweep.py"));
    command.env("DASK_TEMPORARY_DIRECTORY", scratch.path("dask"));
    command
}

fn wait_for<T>(what: &str, mut look: impl FnMut() -> Option<T>) -> T {
    let start = Instant::now();
    loop {
        if let Some(found) = look() {
            return found;
        }
        assert!(start.elapsed() < PATIENCE, "gave up waiting for {what}");
        std::thread::sleep(Duration::from_millis(50));
    }
}

/// A child that does not outlive the test.
struct Running(Child);

impl Running {
    fn start(command: &mut Command) -> Self {
        Self(command.spawn().unwrap())
    }

    fn end(&mut self) {
        _ = self.0.kill();
        _ = self.0.wait();
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.end();
    }
}
