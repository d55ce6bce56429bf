use std::io::{self, Write};
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

use conform_sdk::abi::{Method, Table};
use conform_sdk::host::Host;
use conform_sdk::testing::Bench;
use conform_sdk::{
    Context, Descriptor, Detection, Error, Finding, Format, Input, Resources, Result,
};

/// Each operation tries one thing that a plugin may do.
struct Probe;

conform_sdk::export!(conform_plugin_probe, Probe);

const RULES: &[u8] = b"{version: 1, format: probe, spec: none, profiles: [{name: a, about: a}],
  rules: [{id: probe.rule, severity: error, summary: s, section: s, basis: policy, fix: f}]}";

fn full_finding() -> Finding {
    let placed = Finding::new("probe.rule", "message").bytes(0, 2).line(3).column(4);
    placed.pointer("").label("field").group("group").excerpt("text", 1..3)
}

impl Format for Probe {
    const RESOURCES: Resources = &[("specs/rules.yaml", RULES)];

    fn descriptor() -> Descriptor {
        Descriptor::new("probe", "1", "", "")
    }

    fn detect(_: &[u8], _: &str) -> Detection {
        panic!("in detect")
    }

    fn check(input: &mut Input<'_>, cx: &Context<'_>) -> Result<()> {
        _ = input.read_all(100);
        cx.report(full_finding());
        cx.report(Finding::new("probe.rule", ""));
        Ok(())
    }

    fn operate(
        op: &str,
        _: &mut Input<'_>,
        cx: &Context<'_>,
        output: &mut dyn Write,
    ) -> Result<()> {
        assert_ne!(op, "panic", "on the calling thread");
        let (held, most_held, mut consumed) =
            (AtomicUsize::new(0), AtomicUsize::new(0), Vec::new());
        let produce = |item: u8| {
            most_held.fetch_max(held.fetch_add(1, SeqCst) + 1, SeqCst);
            if op == "fail" && item == 100 { Err(Error::refused("item 100")) } else { Ok(item) }
        };
        let work = |item: u8| {
            assert!(op != "panic-in-task" || item != 50, "on a lent thread");
            // The others run ahead of a slow item as far as they may.
            (0..if item.is_multiple_of(64) { 2000 } else { 0 })
                .for_each(|_| std::thread::yield_now());
            item
        };
        let result = cx.pipeline((0..200).map(produce), work, |item| {
            held.fetch_sub(1, SeqCst);
            consumed.push(item);
            Ok(())
        });
        cx.value(&most_held.into_inner().into());
        output.write_all(&consumed)?;
        result
    }
}

#[test]
fn a_finding_crosses_whole() {
    let reply = Bench::new(conform_plugin_probe).check(b"");
    let findings = Vec::from_iter(reply.findings.into_iter().map(|(_, finding)| finding));
    assert_eq!(findings, [full_finding(), Finding::new("probe.rule", "")]);
}

#[test]
fn a_pipeline_keeps_order_and_holds_few_items() {
    for threads in [1, 2, 8] {
        let reply = Bench::new(conform_plugin_probe).threads(threads).operate("run", b"");
        assert_eq!(reply.output, Vec::from_iter(0..200));
        assert!(reply.value.unwrap().as_u64().unwrap() <= 3 * threads as u64);
    }
}

#[test]
fn a_pipeline_consumes_everything_before_an_error() {
    let reply = Bench::new(conform_plugin_probe).threads(4).operate("fail", b"");
    assert_eq!(
        (reply.result, reply.output),
        (Err(Error::refused("item 100")), Vec::from_iter(0..100))
    );
}

/// Every read fails.
#[derive(Default)]
struct BrokenDisk(Mutex<Vec<Finding>>);

impl Host for BrokenDisk {
    fn input_size(&self) -> Option<u64> {
        None
    }
    fn read(&self, _: &mut [u8]) -> io::Result<usize> {
        Err(io::Error::other("bad sector"))
    }
    fn write(&self, _: &[u8]) -> io::Result<()> {
        Ok(())
    }
    fn finding(&self, finding: Finding) {
        self.0.lock().unwrap().push(finding);
    }
    fn records(&self, _: u64, _: Option<&str>) {}
    fn fact(&self, _: &str, _: &str) {}
    fn value(&self, _: &[u8]) {}
    fn threads(&self) -> usize {
        3
    }
    fn parallel(&self, count: usize, task: &(dyn Fn(usize) + Sync)) {
        std::thread::scope(|scope| {
            (0..count).for_each(|index| _ = scope.spawn(move || task(index)))
        });
    }
}

#[test]
fn a_panic_is_caught_on_any_thread() {
    let table = Table::linked(conform_plugin_probe).unwrap();
    for (op, message) in [("panic", "on the calling thread"), ("panic-in-task", "on a lent thread")]
    {
        let result = table.call(
            Method::Operate,
            format!(r#"{{"op": "{op}"}}"#).as_bytes(),
            &BrokenDisk::default(),
        );
        assert!(
            matches!(&result, Err(Error::Panicked(said)) if said.contains(message)),
            "{result:?}"
        );
    }
    assert!(matches!(table.detect(b"", ""), Err(Error::Panicked(_))));
}

#[test]
fn a_failed_read_fails_the_call_even_if_the_plugin_ignores_it() {
    let host = BrokenDisk::default();
    let result = Table::linked(conform_plugin_probe).unwrap().call(Method::Check, b"{}", &host);
    assert_eq!(result, Err(Error::refused("bad sector")));
    assert_eq!(host.0.into_inner().unwrap().len(), 2);
}
