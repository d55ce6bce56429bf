//! The folders `fresh`, of honest logs, and `evidence`, of files on which a verdict can mislead.

use std::fs;
use std::path::Path;

use conform_sdk::catalogue::Severity;
use conform_sdk::testing::{Bench, Reply};
use conform_sdk::{Error, FileArg};
use libtest_mimic::Trial;

use crate::{bench, lines, messages, read};

const ADA: &str = "C27E4F7097B224FADBAEF3F569C1AC723BE20C54";
/// How many of a log's prefixes are checked, from each end.
const PREFIXES: usize = 30;
/// Longer logs take too long to check that often.
const LONGEST_CUT: usize = 200;

/// For each file: the operation, an option, the findings or `refused`, and text that is shown.
const ANSWERS: &str = include_str!("../samples/evidence.tsv");

pub fn trials(set: &str, corpus: &Path) -> Vec<Trial> {
    let mut trials = Vec::new();
    for folder in ["fresh", "evidence"] {
        for entry in fs::read_dir(corpus.join(folder)).unwrap() {
            let path = entry.unwrap().path();
            let name = path.file_name().unwrap().to_string_lossy().into_owned();
            if name != "index.tsv" && !name.ends_with(".asc") {
                let test = if folder == "fresh" { honest } else { answers };
                trials.push(Trial::test(format!("{set}/{folder}/{name}"), move || {
                    test(&path, &name);
                    Ok(())
                }));
            }
        }
    }
    trials
}

/// Whether a log with chain hashes ends on a Seen without them, read without the plugin.
pub fn ends_as_received(log: &[u8]) -> bool {
    let messages = messages(log);
    let seen = messages.iter().filter_map(|message| message.pointer("/User/ActivityMessage"));
    let has_hash = Vec::from_iter(seen.map(|seen| seen["prevActivity"].is_object()));
    has_hash.contains(&true) && has_hash.last() == Some(&false)
}

pub fn assert_prefixes_valid(log: &[u8]) {
    let all = Vec::from_iter(lines(log));
    let is_tried = |length: &usize| {
        *length <= PREFIXES || all.len() <= LONGEST_CUT && all.len() - length <= PREFIXES
    };
    for length in (1..all.len()).filter(is_tried) {
        let reply = bench().check(all[..length].join("\n").as_bytes());
        let is_valid = reply.result.is_ok() && reply.worst() < Some(Severity::Error);
        assert!(is_valid, "{length} lines: {reply:#?}");
    }
}

/// An honest log is valid, cut anywhere, and tells the same history as its server's.
fn honest(path: &Path, name: &str) {
    let log = read(path);
    let mut expected = Vec::from_iter(ends_as_received(&log).then_some("debug-me.aborted"));
    expected.extend((name == "lag-commands.user.log").then_some("debug-me.seen-chain.exit-race"));
    let reply = bench().check(&log);
    assert_eq!((&reply.result, rules(&reply)), (&Ok(()), expected));
    assert_prefixes_valid(&log);

    let server = format!("{}.server.log", name.split('.').next().unwrap());
    let reply = with_option(path, &format!("with={server}")).operate("compare", &log);
    assert_eq!((&reply.result, reply.rules(Severity::Error)), (&Ok(()), Vec::new()));
}

fn answers(path: &Path, name: &str) {
    let rows = ANSWERS.lines().map(|row| Vec::from_iter(row.split('\t')));
    let rows = Vec::from_iter(rows.filter(|row| row[0] == name));
    assert!(!rows.is_empty(), "evidence.tsv has no answer for this file");
    for row in rows {
        let [_, op, option, expected, text] = row[..] else { panic!("{row:?}") };
        let (bench, input) = (with_option(path, option), read(path));
        let reply = if op == "check" { bench.check(&input) } else { bench.operate(op, &input) };
        let mut shown = String::from_utf8(reply.output.clone()).unwrap();
        shown.extend(reply.findings.iter().map(|(_, finding)| &*finding.message));
        shown.extend(reply.facts.iter().map(|(name, text)| format!("{name}: {text}")));
        let found = match &reply.result {
            Err(Error::Refused(cause)) if reply.findings.is_empty() => {
                shown += cause;
                "refused".into()
            }
            Ok(()) if reply.findings.is_empty() => "-".into(),
            Ok(()) => rules(&reply).join(" ").replace("debug-me.", ""),
            Err(_) => panic!("{reply:#?}"),
        };
        assert_eq!(found, expected, "{row:?}");
        let is_as_told = match text.strip_prefix('!') {
            Some(absent) => !shown.contains(absent),
            _ => text == "-" || shown.contains(text),
        };
        assert!(is_as_told, "{row:?}: {shown}");
    }
}

fn with_option(beside: &Path, option: &str) -> Bench {
    match option.split_once('=') {
        None => bench(),
        Some(("signer", "ada")) => bench().arg("signer", ADA),
        Some((option, name)) => bench()
            .arg(option, FileArg { name: name.into(), bytes: read(&beside.with_file_name(name)) }),
    }
}

fn rules(reply: &Reply) -> Vec<&str> {
    reply.findings.iter().map(|(_, finding)| &*finding.rule).collect()
}
