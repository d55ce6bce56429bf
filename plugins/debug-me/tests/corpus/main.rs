//! Checks recorded and forged files: those in `samples/`, and all under `CONFORM_CORPUS` if set.

mod evidence;

use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

use conform_debug_me::conform_plugin_debug_me;
use conform_sdk::FileArg;
use conform_sdk::catalogue::Severity;
use conform_sdk::testing::{Bench, Reply};
use liblzma::read::XzDecoder;
use libtest_mimic::{Arguments, Trial};
use serde_json::Value;
use tempfile::TempDir;

/// One fault may break a few rules, but must not bury itself.
const MOST_ERRORS: usize = 3;

fn main() -> ExitCode {
    let samples = unpack_samples();
    let mut all = trials("samples", samples.path());
    all.extend(match env::var_os("CONFORM_CORPUS") {
        Some(corpus) => trials("corpus", &Path::new(&corpus).join("debug-me")),
        None => {
            let missing = || Err("CONFORM_CORPUS is not set".into());
            vec![Trial::test("corpus", missing).with_ignored_flag(true)]
        }
    });
    libtest_mimic::run(&Arguments::from_args(), all).exit_code()
}

/// A folder with the layout of the corpus.
fn unpack_samples() -> TempDir {
    let folder = TempDir::new().unwrap();
    let archive = XzDecoder::new(&include_bytes!("../samples/files.tar.xz")[..]);
    tar::Archive::new(archive).unpack(&folder).unwrap();
    fs::write(folder.path().join("index.tsv"), include_str!("../samples/index.tsv")).unwrap();
    folder
}

fn trials(set: &str, folder: &Path) -> Vec<Trial> {
    let index = fs::read_to_string(folder.join("index.tsv")).expect("the corpus has an index");
    let trial = |row: &str| {
        let [file, origin, expected, rule, line, _, note] = row.split('\t').collect::<Vec<_>>()[..]
        else {
            panic!("a row of the index does not have seven columns: {row}");
        };
        let case = Case {
            path: folder.join(file),
            is_recorded: origin == "recorded",
            rule: format!("debug-me.{rule}"),
            line: line.parse().unwrap_or(0),
            note: note.into(),
        };
        let check = match expected {
            _ if file.starts_with("wire/") => Case::wire,
            "valid" => Case::valid_log,
            _ => Case::invalid_log,
        };
        Trial::test(format!("{set}/{file}"), move || {
            check(&case);
            Ok(())
        })
    };
    index.lines().skip(1).map(trial).chain(evidence::trials(set, folder)).collect()
}

struct Case {
    path: PathBuf,
    is_recorded: bool,
    rule: String,
    line: u64,
    note: String,
}

impl Case {
    fn valid_log(&self) {
        let log = read(&self.path);
        let reply = bench().check(&log);
        let aborts = self.is_recorded && evidence::ends_as_received(&log);
        let rules = Vec::from_iter(reply.findings.iter().map(|(_, finding)| &*finding.rule));
        assert_eq!(
            (&reply.result, rules),
            (&Ok(()), Vec::from_iter(aborts.then_some("debug-me.aborted")))
        );
        // A developer's client is the one that logs messages out of order.
        if self.is_recorded && self.path.to_string_lossy().contains(".dev") {
            evidence::assert_prefixes_valid(&log);
        }
        assert_eq!(reply.records as usize, lines(&log).count());
        if self.is_recorded {
            let encoded = bench().encode(&bench().decode(&log).unwrap()).unwrap();
            assert!(messages(&encoded) == messages(&log), "the messages change on a round trip");
        }
    }

    fn invalid_log(&self) {
        let reply = bench().check(&read(&self.path));
        assert_eq!(reply.result, Ok(()));
        let is_indexed = |(severity, finding): &(Severity, conform_sdk::Finding)| {
            (*severity, &*finding.rule, finding.line)
                == (Severity::Error, &self.rule, Some(self.line))
        };
        assert!(reply.findings.iter().any(is_indexed), "{:#?}", reply.findings);
        assert!(reply.rules(Severity::Error).len() <= MOST_ERRORS, "{:#?}", reply.findings);
    }

    fn wire(&self) {
        let stream = read(&self.path);
        let alone = bench().check(&stream);
        assert_eq!((&alone.result, alone.worst()), (&Ok(()), Some(Severity::Note)), "{alone:#?}");

        let decoded = bench().decode(&stream).unwrap();
        assert!(bench().encode(&decoded).unwrap() == stream, "the bytes change on a round trip");
        let count: usize = self.note.split(' ').next().unwrap().parse().unwrap();
        assert_eq!(carried(&decoded).count(), count);

        let paired = bench().arg("peer", self.peer());
        let Reply { result, findings, .. } = paired.check(&stream);
        assert_eq!((result, findings), (Ok(()), Vec::new()));

        if let Some((_, log)) = self.note.split_once("in order in ") {
            self.assert_in_log(&decoded, log);
        }
        if self.path.to_string_lossy().ends_with(".user.c2s.bin") {
            let log = self.note.rsplit(' ').next().unwrap().replace(".server.", ".user.");
            self.assert_restored(&paired.decode(&stream).unwrap(), &log);
        }
    }

    fn assert_in_log(&self, decoded: &Value, log: &str) {
        let mut logged = self.logged(log).into_iter();
        assert!(carried(decoded).all(|message| logged.any(|other| other == *message)));
    }

    /// The user's log has the chain hashes, though it may lack the last Seen.
    fn assert_restored(&self, decoded: &Value, log: &str) {
        let mut sent = carried(decoded);
        let mut logged = self.logged(log).into_iter().filter(|message| message["User"].is_object());
        assert!(logged.all(|message| sent.any(|other| *other == message)));
    }

    fn logged(&self, log: &str) -> Vec<Value> {
        messages(&read(&self.path.parent().unwrap().with_file_name(log)))
    }

    fn peer(&self) -> FileArg {
        let name = self.path.to_string_lossy();
        let (own, other) =
            if name.contains(".c2s.") { (".c2s.", ".s2c.") } else { (".s2c.", ".c2s.") };
        let name = name.replace(own, other);
        FileArg { bytes: read(name.as_ref()), name }
    }
}

fn bench() -> Bench {
    Bench::new(conform_plugin_debug_me)
}

fn read(path: &Path) -> Vec<u8> {
    let stored = fs::read(path).unwrap();
    if path.extension().is_none_or(|extension| extension != "xz") {
        return stored;
    }
    let mut bytes = Vec::new();
    XzDecoder::new(&stored[..]).read_to_end(&mut bytes).unwrap();
    bytes
}

fn lines(log: &[u8]) -> impl Iterator<Item = &str> {
    str::from_utf8(log).unwrap().lines()
}

/// The messages of a log, read without the plugin.
fn messages(log: &[u8]) -> Vec<Value> {
    let message = |line| {
        let mut message = serde_json::from_str::<Value>(line).unwrap()["loggedMessage"].take();
        for side in ["User", "Developer"] {
            // `Value` tells 0 from 0.0.
            if let Some(time) = message.pointer_mut(&format!("/{side}/ActivityMessage/elapsedTime"))
            {
                *time = time.as_f64().into();
            }
        }
        message
    };
    lines(log).map(message).collect()
}

fn carried(stream: &Value) -> impl Iterator<Item = &Value> {
    stream["frames"].as_array().unwrap().iter().filter_map(|frame| frame.get("message"))
}
