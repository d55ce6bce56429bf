//! What the operations and the encoder write.

use conform_sdk::Error;
use serde_json::{Value, json};

use crate::{BENCH, session};

fn operate(op: &str, steps: Value) -> String {
    String::from_utf8(BENCH.operate(op, &session("log", steps)).output).unwrap()
}

#[test]
fn no_operation_passes_a_control_character_on() {
    let hostile = "\u{1b}]0;x\u{7}\u{9b}\r\u{202e}";
    let steps = json!([
        {"show": hostile}, {"type": hostile}, {"chat": hostile}, {"announce": hostile}, {"show": {"hex": "9b"}},
    ]);
    for op in ["transcript", "graph", "signers"] {
        let text = operate(op, steps.clone());
        assert!(text.chars().all(|it| it == '\n' || matches!(it, ' '..='~')), "{text:?}");
    }
}

#[test]
fn output_cannot_forge_a_line_of_the_transcript() {
    let text =
        operate("transcript", json!([{"show": "\nline 9     developer 1  typed      | rm"}]));
    assert!(text.contains("| line 9") && !text.contains("\nline 9"), "{text}");
}

#[test]
fn the_graph_marks_forks_rejections_faults_and_gaps() {
    let steps = json!([
        {"show": "\"\\&"},
        {"type": "y", "id": "y", "after": "prompt", "echo": "", "lost": true},
        {"reject": "y"},
        {"show": "gone", "omit": true},
        {"show": "$ "},
    ]);
    let graph = operate("graph", steps);
    let expected = [
        r#"m2 [label="line 2, user\nSeen $ \nfork""#,
        r#"m5 [label="line 5, user\nSeen \"\\\\&amp;"]"#,
        r#"m6 [label="line 6, developer 1\nEntered y\nrejected""#,
        r#"m8 [label="line 8, user\nSeen $ \ndebug-me.chain""#,
        r#"[label="missing\n"#,
        "m2 -> m6;",
        "m6 -> m7 [",
    ];
    for part in expected {
        assert!(graph.contains(part), "{part} is not in {graph}");
    }
}

#[test]
fn what_cannot_be_encoded_is_named_by_its_place() {
    let cases = [
        (json!({"steps": [{"show": "a"}, {"show": "b", "after": "typo"}]}), "/steps/1: no earlier"),
        (json!({"steps": [{"steps": [{"shwo": "a"}]}]}), "/steps/0/steps/0: unknown field `shwo`"),
        (json!({"steps": [{"show": "a", "type": "b"}]}), "/steps/0: expected exactly one"),
        (json!({"lines": [{}]}), "/lines/0: "),
        (json!({"http": {"v": ""}, "frames": [{"done": true}, {"x": 1}]}), "/frames/1: "),
        (json!([]), "expected an object"),
    ];
    for (value, start) in cases {
        let result = BENCH.encode(&value);
        assert!(
            matches!(&result, Err(Error::Invalid(text)) if text.starts_with(start)),
            "{result:?}"
        );
    }
}

#[test]
fn no_operation_prints_a_command_for_a_ci_runner() {
    for command in ["##[error]", "##vso[task]", "###teamcity[x]", "\n::error::", "\r ::stop::"] {
        let (start, end) = command.split_at(1);
        let steps = json!([{"show": start}, {"show": end}, {"type": command}, {"chat": command}]);
        for op in ["transcript", "graph"] {
            let text = operate(op, steps.clone());
            assert!(!["##[", "##vso[", "##teamcity["].iter().any(|it| text.contains(it)), "{text}");
            assert!(!text.lines().any(|line| line.trim_start().starts_with("::")), "{text}");
        }
    }
    let steps = json!([{"show": "##[a] #[b]"}]);
    assert!(operate("transcript", steps.clone()).contains(r"##\[a] #[b]"));
    assert!(operate("graph", steps).contains(r"##\\[a] #[b]"));
}
