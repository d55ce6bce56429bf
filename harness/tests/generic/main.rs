//! The fuzzer on two formats that bring no generator and hardly any vectors.
//!
//! This program has three roles. Under the name `conform` it is conform with the two formats, under
//! the name `reader` it is an adapter with planted bugs, and otherwise it runs the tests.

mod packet;
mod pairs;
mod reader;

use std::path::Path;
use std::process::{Command, ExitCode};
use std::{env, fs};

use libtest_mimic::{Arguments, Trial};
use serde_json::{Value, json};
use tempfile::TempDir;

fn main() -> ExitCode {
    let program = env::args().next().unwrap();
    match Path::new(&program).file_stem().unwrap().to_str().unwrap() {
        "conform" => conform::main(&[packet::conform_plugin_packet, pairs::conform_plugin_pairs]),
        "reader" => reader::serve(),
        _ => {
            let trial = |(name, test): &(&str, fn())| {
                let test = *test;
                Trial::test(*name, move || {
                    test();
                    Ok(())
                })
                .with_ignored_flag(!cfg!(unix))
            };
            libtest_mimic::run(&Arguments::from_args(), TESTS.iter().map(trial).collect())
                .exit_code()
        }
    }
}

macro_rules! tests {
    ($($name:ident),* $(,)?) => { &[$((stringify!($name), $name)),*] };
}

const TESTS: &[(&str, fn())] = tests![
    mutations_get_past_a_checksum_and_shrink_by_element,
    a_sound_reader_passes_and_the_run_says_what_it_reached,
    a_run_that_could_find_little_says_so,
    bugs_under_one_rule_are_told_apart_by_their_messages,
    one_bug_is_one_failure,
    learning_is_the_same_on_any_number_of_threads,
    a_vector_file_supplies_its_inputs,
    a_plugin_may_decode_and_not_encode,
];

struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        let folder = TempDir::new().unwrap();
        #[cfg(unix)]
        for role in ["conform", "reader"] {
            std::os::unix::fs::symlink(env::current_exe().unwrap(), folder.path().join(role))
                .unwrap();
        }
        Self(folder)
    }

    /// Both of its streams. The words of `command` are split at spaces, and `+` stands for a space.
    #[track_caller]
    fn conform(&self, command: &str, code: i32) -> (String, String) {
        let arguments = command.split(' ').map(|word| word.replace('+', " "));
        let mut program = Command::new(self.0.path().join("conform"));
        let done = program.args(arguments).current_dir(&self.0).output().unwrap();
        let [out, err] = [done.stdout, done.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert_eq!(done.status.code(), Some(code), "{command}\n{out}{err}");
        (out, err)
    }

    #[track_caller]
    fn fuzz(&self, format: &str, bugs: &str, flags: &str, code: i32) -> String {
        self.conform(&format!("fuzz -f {format} --seed 1 --adapter ./reader+{bugs} {flags}"), code)
            .0
    }

    #[track_caller]
    fn failures(&self, format: &str, bugs: &str, flags: &str) -> Vec<Value> {
        let report = self.fuzz(format, bugs, &format!("{flags} --report json"), 1);
        let mut cases = parse(&report)["cases"].as_array().unwrap().clone();
        cases.retain(|case| case["outcome"] != "pass");
        cases
    }
}

fn parse(json: &str) -> Value {
    serde_json::from_str(json).unwrap()
}

fn inputs(failures: &[Value]) -> Vec<&str> {
    let mut inputs =
        Vec::from_iter(failures.iter().map(|it| it["failure"]["whole_input"].as_str().unwrap()));
    inputs.sort_unstable();
    inputs
}

fn mutations_get_past_a_checksum_and_shrink_by_element() {
    let folder = Folder::new();
    let failures = folder.failures("packet", "any-level,any-count", "--cases 1500 --out found");
    let rules = Vec::from_iter(failures.iter().map(|failure| &failure["rules"][0]));
    assert_eq!(rules, ["packet.count", "packet.level"]);
    let decoded = |failure: &Value| {
        parse(failure["failure"]["whole_input"].as_str().unwrap().strip_prefix("decoded ").unwrap())
    };
    assert_eq!(decoded(&failures[0])["names"], json!(["", "", "", "", "", "", "", "", ""]));
    assert_eq!(decoded(&failures[1])["names"], json!([]));
    let saved = fs::read_to_string(folder.0.path().join("found/packet-check-accepts-count.yaml"));
    assert!(saved.unwrap().contains("accepts an invalid input: there are 9 names"));
    folder.conform("run found", 0);
}

fn a_sound_reader_passes_and_the_run_says_what_it_reached() {
    let report = parse(&Folder::new().fuzz("packet", "none", "--cases 1500 --report json", 0));
    let all = json!(["packet.checksum", "packet.count", "packet.framing", "packet.level"]);
    assert_eq!((&report["reach"][0]["broken_alone"], &report["caveats"]), (&all, &Value::Null));
}

fn a_run_that_could_find_little_says_so() {
    let folder = Folder::new();
    let report = folder.fuzz("packet", "none", "--cases 2", 0);
    assert!(
        report.contains("never broken: ") && report.contains("could not have found"),
        "{report}"
    );
    // A shard is only a part, so the warning is for the whole to give.
    for part in ["1", "2"] {
        let flags = format!("--cases 2 --shard {part}/2 --report json={part}");
        assert!(!folder.fuzz("packet", "none", &flags, 0).contains("could not have found"));
    }
    assert_eq!(folder.conform("merge 1 2", 0).0, report);
}

fn bugs_under_one_rule_are_told_apart_by_their_messages() {
    let bugs = "repeated-key,leading-zero,long-key,rejects-big,rejects-minus";
    let folder = Folder::new();
    let failures = folder.failures("pairs", bugs, "--cases 3000 --out found");
    assert_eq!(failures.len(), 5, "{:?}", inputs(&failures));
    for bug in bugs.split(',') {
        let report =
            folder.conform(&format!("run found --adapter ./reader+{bug} --report json"), 1);
        assert_eq!(parse(&report.0)["summary"]["errors"], 1, "{bug}");
    }
    // The shortest inputs that show these bugs, in order: a=-1, a=00, a=1000, two lines, a long key.
    let mut lengths = Vec::from_iter(inputs(&failures).into_iter().map(str::len));
    lengths.sort_unstable();
    assert_eq!(lengths, [4, 4, 6, 7, pairs::LONGEST_KEY + 3], "{:?}", inputs(&failures));

    // Under another seed, the same bugs come in another order.
    folder.fuzz("pairs", bugs, "--cases 3000 --baseline known.yaml --update-baseline", 0);
    let again = "fuzz -f pairs --seed 2 --cases 3000 --baseline known.yaml --adapter ./reader";
    folder.conform(&format!("{again}+{bugs}"), 0);
}

fn one_bug_is_one_failure() {
    for bug in
        ["rejects-big", "repeated-key", "crashes-on-minus", "first-line-only", "sixteen-bits"]
    {
        let report = Folder::new().fuzz("pairs", bug, "--cases 1500", 1);
        assert!(report.contains(" pass, 1 failure, seen "), "{report}");
    }
}

fn learning_is_the_same_on_any_number_of_threads() {
    let with_jobs = |jobs| {
        let flags = format!("--cases 1500 --jobs {jobs} --report json");
        Folder::new().fuzz("pairs", "long-key,rejects-big", &flags, 1)
    };
    assert_eq!(with_jobs(1), with_jobs(7));
}

fn a_vector_file_supplies_its_inputs() {
    let folder = Folder::new();
    let vectors = "version: 1\nformat: pairs\nvectors:\n\
        - {id: a, input: {hex: '78797a7a793d310a783d32'}, expect: {verdict: valid}}";
    fs::write(folder.0.path().join("mine.yaml"), vectors).unwrap();
    folder.fuzz("pairs", "rejects-xyzzy", "--cases 200", 0);
    assert_eq!(
        inputs(&folder.failures("pairs", "rejects-xyzzy", "--cases 200 mine.yaml"))[0].len(),
        7
    );
    let refusal = folder.conform("fuzz -f packet mine.yaml", 2).1;
    assert!(refusal.contains("its vectors are for pairs, not packet"), "{refusal}");
}

fn a_plugin_may_decode_and_not_encode() {
    let folder = Folder::new();
    fs::write(folder.0.path().join("a.pairs"), "a=1\n").unwrap();
    assert_eq!(parse(&folder.conform("decode a.pairs", 0).0), json!({"a": 1}));
    assert!(folder.conform("encode -f pairs a.pairs", 2).1.contains("has no encoder"));
    assert!(folder.conform("fuzz -f pairs --op encode", 2).1.contains("unknown pairs op"));
    folder.conform("fuzz -f pairs --cases 300 --seed 1", 0);
    let failures = folder.failures("pairs", "drops-sign", "--cases 1000");
    assert!(failures.iter().all(|failure| failure["op"] == "decode"));
}
