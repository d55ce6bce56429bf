//! `run --adapter`, against adapters that misbehave in every way.

use serde_json::{Value, json};

use crate::common::manifests::{SUSPECT, VALID};
use crate::scripted::{GRANDCHILD, adapter, folder, outcomes, run, run_watched, vector, vectors};

/// Long enough for a shell to answer on a loaded machine.
const TIMEOUT: &str = "--timeout=2";

/// Asserts that the case `bad` alone is blamed, and that a new adapter answers the next.
#[track_caller]
fn blamed(action: &str, outcome: &str, message: &str) -> Value {
    let scratch = folder();
    let ran = run(&scratch, &["--adapter", &adapter(action), TIMEOUT]).exits(1).says(message);
    assert_eq!(outcomes(&ran), ["pass", outcome, "pass"], "{action}");
    assert_eq!(scratch.read("starts").lines().count(), 2);
    ran.json()["cases"][1].clone()
}

#[test]
fn a_right_adapter_passes_and_is_left_to_finish() {
    let scratch = folder();
    let ran = run(&scratch, &["--adapter", &adapter("echo gossip >&2; reject")]).exits(0);
    assert_eq!(outcomes(&ran), ["pass"; 3]);
    assert_eq!(ran.json()["implementations"], json!([{"name": "scripted"}]));
    assert_eq!(
        (scratch.read("starts"), scratch.read("finished")),
        ("started\n".into(), "finished\n".into())
    );
}

#[test]
fn accepting_or_rejecting_everything_fails() {
    let scratch = folder();
    let ran = run(&scratch, &["--adapter", &adapter("accept")]).exits(1);
    assert_eq!(outcomes(&ran), ["pass", "fail", "pass"]);
    scratch.write("adapter.sh", scratch.read("adapter.sh").replace("*) accept", "*) reject"));
    let ran = run(&scratch, &["--adapter", &adapter("reject")]).exits(1);
    assert_eq!(outcomes(&ran), ["fail", "pass", "fail"]);
}

#[test]
fn an_input_with_only_a_warning_may_go_either_way() {
    let scratch = folder();
    scratch.write("v.yaml", vectors(&[vector("suspect", SUSPECT, "valid")]));
    run(&scratch, &["--exec", "true", "--exec", "false"]).exits(0);
}

#[test]
fn a_crash_is_no_rejection() {
    let case = blamed("echo last words >&2; exit 1", "crash", "exit status: 1");
    assert_eq!(
        (&case["id"], &case["failure"]["stderr"]),
        (&json!("manifest/bad"), &json!("last words"))
    );
    blamed("exit 0", "crash", "exit status: 0");
    blamed("kill -9 $$", "crash", "SIGKILL");
}

#[test]
fn a_hang_is_no_rejection() {
    blamed("sleep 60", "timeout", "no answer in 2 s");
}

#[test]
fn closing_its_pipes_and_living_on_is_a_hang() {
    blamed("exec sleep 60 <&- >&- 2>&-", "timeout", "no answer");
}

#[test]
fn garbage_is_a_protocol_error() {
    for (action, message) in [
        ("echo debug: parsing; reject", "debug: parsing"),
        (r"printf '\377\376\n'", "expected a JSON object"),
        (r#"echo "[$id, \"invalid\"]""#, "expected a JSON object"),
        ("id=99; reject", "wrong `id`"),
        (r#"echo '{"verdict": "invalid"}'"#, "missing field `id`"),
        (r#"reply '"verdict": "no"'"#, "unknown variant `no`"),
        (r#"reply '"verdict": "valid", "verdict": "invalid"'"#, "duplicate field"),
    ] {
        blamed(action, "protocol-error", message);
    }
}

#[test]
fn half_a_line_is_no_reply() {
    let half = r#"printf '{"id": 2, "verdict": "inv'"#;
    blamed(&format!("{half}; exit"), "crash", "leaves a line unfinished");
    blamed(half, "timeout", "leaves a line unfinished");
}

#[test]
fn endless_blank_lines_do_not_put_off_the_time_limit() {
    blamed("yes ''", "timeout", "no answer");
}

#[test]
fn a_flood_on_standard_error_is_never_judged_and_only_its_end_is_kept() {
    let flood = "yes flood | head -c 20000000 >&2; echo the end >&2";
    run(&folder(), &["--adapter", &adapter(&format!("{flood}; reject"))]).exits(0);
    let ran = run(&folder(), &["--adapter", &adapter(&format!("{flood}; accept"))]).exits(1);
    let stderr = ran.json()["cases"][1]["failure"]["stderr"].as_str().unwrap().to_owned();
    assert!(stderr.ends_with("the end") && stderr.len() <= 2048, "{stderr}");
    blamed("yes flood >&2", "timeout", "no answer");
}

#[test]
fn replies_may_have_a_byte_order_mark_crlf_blank_lines_and_other_members() {
    let action =
        r#"printf '\n\357\273\277{"id": %s, "verdict": "invalid", "rule": 7}\r\n\r\n' $id"#;
    run(&folder(), &["--adapter", &adapter(action)]).exits(0);
}

#[test]
fn an_adapter_that_never_reads_does_not_block_a_large_request() {
    let scratch = folder();
    let large = json!({"id": "large", "input": {"text": "x", "repeat": 1 << 20}, "expect": {"verdict": "invalid"}});
    scratch.write("v.yaml", vectors(&[large]));
    scratch
        .write("deaf.sh", r#"echo '{"hello": 1, "supports": {"manifest": ["check"]}}'; sleep 60"#);
    let ran = run(&scratch, &["--adapter", "sh deaf.sh", "--timeout=0.2"]).exits(1);
    assert_eq!(outcomes(&ran), ["timeout"]);
}

#[test]
fn an_adapter_that_cannot_start_fails_once_with_its_own_words() {
    let scratch = folder();
    for (script, message) in [
        ("echo no module named mine >&2; exit 3", "no module named mine"),
        ("echo Welcome", "Welcome"),
        (r#"echo '{"hello": 2, "supports": {}}'"#, "version 2"),
        (r#"echo '{"hello": 1}'"#, "missing field `supports`"),
    ] {
        scratch.write("starts", "").write("broken.sh", format!("echo >>starts; {script}"));
        let ran = run(&scratch, &["--adapter", "sh broken.sh"]).exits(2).says(message);
        assert_eq!((ran.stdout, scratch.read("starts")), (String::new(), "\n".into()));
    }
    run(&scratch, &["--adapter", "./absent"]).exits(2).says("cannot start the adapter `./absent`");
}

#[test]
fn start_up_has_a_time_limit_of_its_own() {
    let scratch = folder();
    let slow = "sh -c 'sleep 2.2; exec sh adapter.sh reject'";
    run(&scratch, &["--adapter", slow, TIMEOUT]).exits(0);
    run(&scratch, &["--adapter", slow, "--startup-timeout=0.1"]).exits(2).says("no hello in 0.1 s");
}

#[test]
fn its_own_children_are_ended_with_it() {
    for (action, outcome) in [("wait", "timeout"), ("exit 1", "crash"), ("reject", "pass")] {
        let command = adapter(&format!("{GRANDCHILD}; {action}"));
        let ran = run_watched(&folder(), &["--adapter", &command, TIMEOUT], None);
        assert_eq!(outcomes(&ran), ["pass", outcome, "pass"]);
    }
}

#[test]
fn an_interrupt_leaves_nothing_behind() {
    for signal in ["INT", "TERM"] {
        let command = adapter(&format!("trap '' INT TERM; {GRANDCHILD}; wait"));
        let arguments = ["--adapter", &command, "--timeout=60"];
        run_watched(&folder(), &arguments, Some(signal)).exits(2).says("interrupted");
    }
}

#[test]
fn a_run_that_tests_nothing_is_not_done() {
    let (scratch, declining) = (folder(), adapter(r#"reply '"verdict": "unsupported"'"#));
    let ran = run(&scratch, &["--adapter", &declining]).exits(0);
    assert_eq!(outcomes(&ran), ["pass", "unsupported", "pass"]);
    run(&scratch, &["--adapter", &declining, "--filter=manifest/bad"])
        .exits(2)
        .says("nothing was tested");
    run(&scratch, &["--adapter", &declining, "--filter=nothing*"]).exits(2).says("matches no case");
}

#[test]
fn values_are_compared_by_meaning_and_must_be_there() {
    let scratch = folder();
    let expect = json!({"verdict": "valid", "findings": [], "value": {"a": [5, null]}});
    let decode = json!({"id": "a", "op": "decode", "input": {"text": "bad"}, "expect": expect});
    scratch.write("v.yaml", vectors(&[decode]));
    let replying = |rest: &str| {
        run(&scratch, &["--adapter", &adapter(&format!(r#"reply '"verdict": "valid"{rest}'"#))])
    };
    replying(r#", "value": {"a": [5.0, null]}"#).exits(0);
    let case = &replying(r#", "value": {"a": [6, null]}"#).exits(1).json()["cases"][0];
    assert_eq!(
        case["failure"]["differences"],
        json!([{"pointer": "/a/0", "expected": "5", "actual": "6"}])
    );
    assert_eq!(outcomes(&replying(r#", "value": null"#)), ["fail"]);
    assert_eq!(outcomes(&replying("").says("no `value`")), ["protocol-error"]);
}

#[test]
fn an_encoder_may_spell_a_document_in_any_valid_way() {
    use base64::prelude::{BASE64_STANDARD, Engine};
    let scratch = folder();
    let value = scratch.pipe(&["decode", "-"], VALID.as_bytes()).exits(0).stdout;
    let encode = json!({"id": "a", "op": "encode", "input": {"text": value}, "expect": {"verdict": "valid"}});
    scratch.write("v.yaml", vectors(&[encode]));
    let outcome =
        |action: &str| outcomes(&run(&scratch, &["--adapter", &adapter(action)])).remove(0);
    let writing =
        |output: &str| outcome(&format!(r#"reply '"verdict": "valid", "output": "{output}"'"#));
    assert_eq!(writing(&BASE64_STANDARD.encode(VALID.replace("42", "0042"))), "pass");
    assert_eq!(writing(&BASE64_STANDARD.encode(VALID.replace("42", "43"))), "fail");
    assert_eq!(writing(&BASE64_STANDARD.encode("junk")), "fail");
    assert_eq!(writing("not base64"), "protocol-error");
    assert_eq!(outcome("accept"), "protocol-error");
}

#[test]
fn other_profiles_are_asked_only_if_listed_or_named() {
    let scratch = folder();
    let mut strict = vector("strict", "bad", "invalid");
    strict["profile"] = "spec".into();
    scratch.write("v.yaml", vectors(&[vector("plain", "bad", "invalid"), strict]));
    let listing = r#"sh adapter.sh reject '"profiles": {"manifest": ["spec"]}'"#;
    assert_eq!(
        outcomes(&run(&scratch, &["--adapter", &adapter("reject")])),
        ["pass", "unsupported"]
    );
    assert_eq!(
        outcomes(&run(&scratch, &["--adapter", &adapter("reject"), "--profile=spec"])),
        ["pass"]
    );
    assert_eq!(outcomes(&run(&scratch, &["--adapter", listing])), ["unsupported", "pass"]);
}

#[test]
fn a_formats_options_go_only_to_an_adapter_that_lists_them() {
    let scratch = folder();
    scratch.write("adapter.sh", scratch.read("adapter.sh").replace("manifest", "telemetry"));
    let mut case = vector("a", "bad", "invalid");
    case["args"] = json!({"manifest": {"text": VALID}});
    scratch.write(
        "v.yaml",
        json!({"version": 1, "format": "telemetry", "vectors": [case]}).to_string(),
    );
    run(&scratch, &["--adapter", &adapter("reject")]).exits(2).says("the option `manifest`");
    let listing = r#"sh adapter.sh reject '"options": {"telemetry": ["manifest"]}'"#;
    run(&scratch, &["--adapter", listing]).exits(0);
}

#[test]
fn a_request_is_as_the_protocol_says() {
    let scratch = folder();
    let mut eval = vector("a", "bad", "invalid");
    (eval["op"], eval["args"]) = ("eval".into(), json!({"registers": [1, 2, 3, 4, 5]}));
    scratch.write("v.yaml", vectors(&[eval]));
    run(&scratch, &["--adapter", &adapter(r#"echo "$request" >request; reject"#)]).exits(0);
    let expected = json!({"id": 1, "format": "manifest", "profile": "deployed", "op": "eval",
        "input": "YmFk", "args": {"registers": [1, 2, 3, 4, 5]}});
    assert_eq!(serde_json::from_str::<Value>(&scratch.read("request")).unwrap(), expected);
}

#[test]
fn implementations_run_side_by_side_under_names_of_their_own() {
    let ran = run(&folder(), &["--adapter", &adapter("reject"), "--adapter", &adapter("accept")])
        .exits(1);
    assert_eq!(
        ran.json()["implementations"],
        json!([{"name": "scripted"}, {"name": "scripted #2"}])
    );
    assert_eq!(outcomes(&ran), ["pass", "pass", "pass", "pass", "fail", "pass"]);
}

#[test]
fn an_adapter_that_names_rules_must_name_a_broken_one() {
    let scratch = folder();
    let broken = scratch.pipe(&["check", "-f", "manifest", "--report", "json", "-"], b"bad").json();
    let broken = broken["inputs"][0]["findings"][0]["rule"].as_str().unwrap();
    let outcome = |rule: &str, hello: &str, code| {
        let action = format!(r#"reply '"verdict": "invalid", "rule": {rule}'"#);
        let command = shlex::try_join(["sh", "adapter.sh", &action, hello]).unwrap();
        run(&scratch, &["--adapter", &command]).exits(code)
    };
    let names = r#""names_rules": ["manifest"]"#;
    outcome(&format!("\"{broken}\""), names, 0);
    outcome("\"manifest.condition.stack-depth\"", names, 1).says("for another rule");
    outcome("null", names, 1).says("without naming a rule");
    outcome("\"manifest.condition.stack-depth\"", "", 0);
    outcome("7", r#""names_rules": ["manfest"]"#, 0).says("unknown format `manfest`");
}

#[test]
fn an_adapter_is_not_sent_a_kind_of_input_that_it_declines() {
    let scratch = folder();
    let declining = |kinds: &str| {
        let hello = format!(r#"s/"supports"/"declines":{{"debug-me":[{kinds}]}},"supports"/"#);
        scratch.write(
            "declining.sh",
            format!("conform serve | {{ read -r hello; echo \"$hello\" | sed '{hello}'; cat; }}"),
        );
        let plan = ["run", "-f", "debug-me", "--op", "check", "--filter", "debug-me/wire/*"];
        scratch
            .conform(&[&plan[..], &["--adapter", "sh declining.sh", "--report", "json"]].concat())
    };
    assert!(!outcomes(&declining(r#""log""#).exits(0)).contains(&"unsupported".into()));
    let ran =
        declining(r#""stream", "capture", "logs""#).says("declines the kind of input `stream`");
    assert!(!outcomes(&ran).contains(&"pass".into()));
    ran.says("unknown debug-me kind of input `logs`");
}
