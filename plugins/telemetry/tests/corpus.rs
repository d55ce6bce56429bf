//! Checks real files against their expected verdicts, with a test for each file: always those of
//! `corpus-sample`, and the full corpus if `CONFORM_CORPUS` names it.

use std::io::{self, Read};
use std::path::Path;
use std::{env, fs};

use conform_sdk::catalogue::Severity;
use conform_sdk::testing::Bench;
use conform_telemetry::conform_plugin_telemetry;
use flate2::read::GzDecoder;
use libtest_mimic::{Arguments, Trial};
use serde_json::{Value, json};

/// The decoded names of the event types.
const EVENT_TYPES: [(&str, u16); 10] = [
    ("new-secret", 11),
    ("new-challenge", 12),
    ("submit", 13),
    ("response-clear", 14),
    ("activation", 42),
    ("deactivation", 43),
    ("activation-change", 44),
    ("other-data", 45),
    ("time-sync", 46),
    ("controller-reset", 47),
];

fn main() {
    let mut trials =
        trials_of("sample", &Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/corpus-sample"));
    match env::var_os("CONFORM_CORPUS") {
        Some(corpus) => trials.extend(trials_of("corpus", &Path::new(&corpus).join("telemetry"))),
        None => {
            let trial = Trial::test("corpus", || Err("set CONFORM_CORPUS".into()));
            trials.push(trial.with_ignored_flag(true));
        }
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}

fn trials_of(set: &str, folder: &Path) -> Vec<Trial> {
    let index: Value =
        serde_json::from_slice(&fs::read(folder.join("index.json")).unwrap()).unwrap();
    let trial = |entry: &Value| {
        let name = entry["file"].as_str().unwrap();
        let (path, entry) = (folder.join(name), entry.clone());
        Trial::test(format!("{set}/{name}"), move || {
            agrees_with_index(&read(&path)?, &entry);
            Ok(())
        })
    };
    items(&index["files"]).iter().map(trial).collect()
}

fn read(path: &Path) -> io::Result<Vec<u8>> {
    if path.extension().is_none_or(|extension| extension != "gz") {
        return fs::read(path);
    }
    let mut bytes = Vec::new();
    GzDecoder::new(fs::File::open(path)?).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn agrees_with_index(file: &[u8], entry: &Value) {
    let bench = Bench::new(conform_plugin_telemetry);
    let reply = bench.check(file);
    assert_eq!(reply.result, Ok(()));
    let verdict = match reply.worst() {
        Some(Severity::Error) => "invalid",
        Some(Severity::Warning) => "warning",
        _ => "valid",
    };
    assert_eq!(verdict, entry["verdict"], "{:#?}", reply.findings);
    if let Some(offset) = entry["fault_offset"].as_u64() {
        let offsets: Vec<_> = reply.findings.iter().map(|(_, finding)| finding.offset).collect();
        assert_eq!(offsets, [Some(offset)], "{:#?}", reply.findings);
    }
    if verdict != "invalid" {
        assert_eq!(bench.encode(&bench.decode(file).unwrap()).unwrap(), file);
    }
    if let Some(facts) = entry.get("facts") {
        has_facts(&bench.decode(file).unwrap(), facts);
    }
    if let Some(facts) = entry.get("facts_after_repair") {
        let repair = bench.operate("repair", file);
        assert_eq!((repair.worst(), bench.check(&repair.output).worst()), (None, None));
        has_facts(&bench.decode(&repair.output).unwrap(), facts);
    }
}

fn has_facts(document: &Value, facts: &Value) {
    assert_eq!(document["session_id"], facts["session_id"]);
    let (sections, indexed) = (items(&document["sections"]), items(&facts["sections"]));
    assert_eq!(sections.len(), indexed.len());
    for (section, indexed) in sections.iter().zip(indexed) {
        let mut indexed = indexed.clone();
        // The round trip has shown that everything lies where it did.
        indexed.as_object_mut().unwrap().remove("offset");
        let summary = |buffer: &Value| json!([buffer["type"], buffer["records"]]);
        indexed["buffers"] = items(&indexed["buffers"]).iter().map(summary).collect();
        assert_eq!(facts_of(section), indexed);
    }
}

fn facts_of(section: &Value) -> Value {
    let buffers = &section["buffers"];
    let [moves, clicks, events] =
        [&buffers[0]["moves"], &buffers[1]["clicks"], &buffers[2]["events"]].map(items);
    let of_type = |name: &'static str| events.iter().filter(move |event| event["type"] == name);
    let code =
        |event: &Value| EVENT_TYPES.iter().find(|(name, _)| event["type"] == *name).unwrap().1;
    let mut facts = json!({
        "sid": section["id"],
        "registers": section["registers"],
        "buffers": [[1, moves.len()], [2, clicks.len()], [3, events.len()]],
        "event_types": events.iter().map(code).collect::<Value>(),
        "first_event_time": events[0]["time"],
        "last_event_time": events[events.len() - 1]["time"],
        "submit_flags": of_type("submit").map(|it| u8::from(it["correct"] == true)).collect::<Value>(),
    });
    if let Some(reset) = of_type("controller-reset").next() {
        let members = reset.as_object().unwrap().iter();
        let numbers = members.skip_while(|(name, _)| *name != "challenge_challenge_dim_x");
        facts["ctlreset"] =
            json!({"numbers": numbers.map(|(_, number)| number).collect::<Vec<_>>()});
        for name in ["key_size", "val_size", "ui_type", "challenge_mode"] {
            facts["ctlreset"][name] = reset[name].clone();
        }
    }
    if of_type("other-data").next().is_some() {
        facts["form_texts"] = of_type("other-data").map(form_text).collect();
    }
    facts
}

fn form_text(event: &Value) -> String {
    let line = |text: &Value| format!("{}\n", text.as_str().unwrap());
    let lines = |field: &Value| line(&field["name"]) + &line(&field["value"]);
    event["text"]
        .as_str()
        .map_or_else(|| items(&event["fields"]).iter().map(lines).collect(), Into::into)
}

fn items(array: &Value) -> &[Value] {
    array.as_array().unwrap()
}
