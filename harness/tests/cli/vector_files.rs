use crate::common::manifests::{ERROR, INVALID, VALID};
use crate::common::{Ran, Scratch, utf16};

const SUBTRACTION: &str = r#"version: 1
format: manifest
vectors:
  - id: condition/subtraction-order
    about: The earlier operand is on the left.
    rules: [manifest.condition.arithmetic]
    op: eval
    input: {text: "7,2,-"}
    args: {registers: [0, 0, 0, 0, 0]}
    expect: {verdict: valid, value: 5}
"#;

fn run(file: impl AsRef<[u8]>) -> Ran {
    Scratch::default().write("v.yaml", file).write("a.manifest", VALID).conform(&["run", "v.yaml"])
}

/// A file of one vector, with the bases `valid` and `invalid`.
fn one_vector(rest: &str) -> Ran {
    let bases = format!(
        "{{valid: {{text: {VALID:?}}}, invalid: {{text: {INVALID:?}}}, circle: {{base: circle}}}}"
    );
    run(format!("version: 1\nformat: manifest\nbases: {bases}\nvectors:\n- {{id: a, {rest}}}"))
}

#[test]
fn a_file_gives_the_same_report_however_it_was_saved() {
    let (clean, crlf) =
        (run(SUBTRACTION).exits(0).says("1 pass").stdout, SUBTRACTION.replace('\n', "\r\n"));
    let padded = format!("\n\n{SUBTRACTION}\n\n");
    for saved in
        [format!("\u{FEFF}{SUBTRACTION}").into_bytes(), utf16(&crlf), crlf.into(), padded.into()]
    {
        assert_eq!(run(saved).exits(0).stdout, clean);
    }
    run([SUBTRACTION.as_bytes(), b"# caf\xE9"].concat())
        .exits(2)
        .says("line 11 is not valid UTF-8");
}

#[test]
fn a_file_of_version_1_is_still_read() {
    run(include_str!("../stored/vectors-v1.yaml")).exits(0).says("4 cases, 4 pass");
}

#[test]
fn a_mistake_in_a_file_is_exit_2_with_its_line() {
    for (old, new, line, message) in [
        ("version: 1", "version: 2", 1, "version 2 is unknown"),
        ("format: manifest", "format: manifests", 2, "unknown format"),
        ("  about:", "\tabout:", 5, "tab"),
        ("input: {", "input: {\t`", 8, "found '`'"),
        ("value: 5", "at: {'': 4, '': 5}", 10, "given twice"),
        ("{registers:", "{registers: [], registers:", 9, "given twice"),
        ("about:", "abuot:", 5, "unknown field `abuot`"),
        ("arithmetic", "arithmetics", 6, "did you mean `manifest.condition.arithmetic`"),
        ("op: eval", "op: evil", 7, "unknown manifest op"),
        ("text:", "hex:", 8, "bad hex"),
        ("{text:", "{hex: '', text:", 8, "exactly one of"),
        ("registers:", "register:", 9, "unknown option"),
        ("[0, 0, 0, 0, 0]", "[a]", 9, "expected N,N"),
        ("verdict: valid", "verdict: either", 10, "needs the `erratum`"),
        ("verdict: valid", "verdict: either, erratum: M99", 10, "unknown erratum"),
    ] {
        run(SUBTRACTION.replace(old, new)).exits(2).says(&format!("v.yaml:{line}:")).says(message);
    }
    run("\r\n").exits(2).says("v.yaml is empty");
    run(format!("\t{SUBTRACTION}")).exits(2).says("indented with spaces");
    let again = SUBTRACTION.split_once("vectors:\n").unwrap().1;
    run(format!("{SUBTRACTION}{again}")).exits(2).says("v.yaml:11:").says("also at v.yaml:4");
}

#[test]
fn each_wrong_expectation_fails() {
    run(SUBTRACTION.replace("value: 5", "value: -5"))
        .exits(1)
        .says("expected: -5")
        .says("actual: 5");
    for rest in [
        "input: {base: valid}, expect: {verdict: invalid}",
        "input: {base: invalid}, expect: {verdict: valid}",
        "input: {base: invalid}, expect: {verdict: invalid, findings: []}",
        &format!(
            "input: {{base: invalid}}, expect: {{verdict: invalid, findings: [{{rule: {ERROR}, line: 11}}]}}"
        ),
        &format!(
            "input: {{base: invalid}}, expect: {{verdict: invalid, findings: [{{rule: {ERROR}}}, {{rule: {ERROR}}}]}}"
        ),
        "op: decode, input: {base: valid}, expect: {verdict: valid, at: {/session_id: 43}}",
        "op: decode, input: {base: valid}, expect: {verdict: valid, at: {/nothing: null}}",
        "op: eval, input: {text: '1'}, expect: {verdict: valid, output: {text: '2'}}",
    ] {
        one_vector(rest).exits(1).says("fail manifest/a");
    }
}

#[test]
fn sources_and_patches_build_the_bytes_that_they_describe() {
    for (input, value) in [
        ("{hex: '37 # seven\n\n 2c 32 2c 2d'}", 5),
        ("{base64: NywyLC0=}", 5),
        ("{concat: [{text: '1'}, {text: ',1,+', repeat: 9}]}", 10),
        ("{text: '7,2,-', patch: [{at: 0, text: '9'}]}", 7),
        ("{text: '7,2,-', patch: [{at: 0, length: 0, hex: '31'}]}", 15),
        ("{text: '7,2,-', patch: [{replace: '-', text: '*'}]}", 14),
        ("{text: '7,2,-', patch: [{truncate: 1}, {append: true, text: '0', repeat: 2}]}", 700),
        ("{text: \"1\\n2\", patch: [{line: 1, length: 1}, {line: 1, text: '3'}]}", 3),
        (
            "{json: [1, 2], patch: [{insert: /0, value: 4}, {remove: /1}, {set: /1, value: 6}, {replace: '[', text: ''}, {replace: \"]\\n\", text: ',*'}]}",
            24,
        ),
    ] {
        one_vector(&format!(
            "op: eval, input: {input}, expect: {{verdict: valid, value: {value}}}"
        ))
        .exits(0);
    }
    one_vector("input: {file: a.manifest}, expect: {verdict: valid}").exits(0);
}

#[test]
fn an_input_that_cannot_be_built_is_exit_2() {
    for (input, message) in [
        ("{base: valid, patch: [{line: 1, text: '1'}]}", "changes nothing"),
        ("{base: valid, patch: [{line: 13, text: x}]}", "has 12 lines"),
        ("{base: valid, patch: [{at: 999, text: x}]}", "has only"),
        ("{base: valid, patch: [{replace: T0S1, text: x}]}", "more than once"),
        ("{json: {}, patch: [{remove: /a}]}", "nothing at `/a`"),
        ("{base: vaild}", "unknown base"),
        ("{base: circle}", "in a circle"),
        ("{file: ../a.manifest}", "not in or below"),
        ("{value: {nonsense: 1}}", "cannot encode"),
    ] {
        one_vector(&format!("input: {input}, expect: {{verdict: valid}}"))
            .exits(2)
            .says("v.yaml:5:")
            .says(message);
    }
}

#[test]
fn brackets_in_a_text_are_no_nesting() {
    run(SUBTRACTION.replace("on the left", &"[".repeat(5000))).exits(0);
}

#[test]
fn plain_aliases_work() {
    run(SUBTRACTION.replace("[0, 0, 0, 0, 0]", "[&zero 0, *zero, *zero, *zero, *zero]")).exits(0);
}

#[test]
fn a_filter_takes_ids_as_they_are_printed_and_must_match() {
    let scratch = Scratch::default();
    scratch.write("v.yaml", SUBTRACTION);
    let filtered =
        |filter| scratch.conform(&["run", "v.yaml", "--filter", filter, "--report", "json"]);
    for filter in ["manifest/condition/subtraction-order", "condition/*", "*.arithmetic"] {
        assert_eq!(
            filtered(filter).exits(0).json()["cases"][0]["id"],
            "manifest/condition/subtraction-order"
        );
    }
    filtered("condition").exits(2).says("matches no case");
    scratch.conform(&["run", "v.yaml", "--format", "telemetry"]).exits(2).says("no vectors to run");
}

#[test]
fn coverage_passes_for_the_stock_vectors_and_fails_without_them() {
    let scratch = Scratch::default();
    scratch.conform(&["coverage"]).exits(0).says("0 gaps");
    let ran = scratch
        .write("v.yaml", SUBTRACTION)
        .conform(&["coverage", "v.yaml", "--format", "manifest"]);
    ran.exits(1)
        .says(&format!("{ERROR}: no vector breaks it"))
        .says("erratum M1: no vector names it");
}
