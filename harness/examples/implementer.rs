//! How a Rust implementation runs the vectors from its own `cargo test`. In your crate, this file
//! is `tests/conformance.rs`, declared with `harness = false`.

use std::process::ExitCode;

use conform::testing::{Answer, Question, Tester};
use serde_json::Value;

fn main() -> ExitCode {
    Tester::new(&[conform_manifest::conform_plugin_manifest])
        .known_failure("manifest/eval/stack-overflows", "The stack has no limit yet.")
        .known_failure("manifest/operator/stack-257", "The stack has no limit yet.")
        .known_failure("manifest/operator/stack-257-registers", "The stack has no limit yet.")
        .run(answer)
}

fn answer(question: Question<'_>) -> Answer {
    if question.op != "eval" {
        return Answer::Unsupported;
    }
    let registers = question.args.get("registers").and_then(Value::as_array);
    let registers =
        registers.map_or(vec![0.0; 5], |all| all.iter().flat_map(Value::as_f64).collect());
    match evaluate(&String::from_utf8_lossy(question.input), &registers) {
        Some(value) if value.is_finite() => Answer::Value(value.into()),
        Some(value) => Answer::Value(value.to_string().replace("inf", "Infinity").into()),
        None => Answer::Invalid("a bad token, or too few operands".into()),
    }
}

/// The implementation under test.
fn evaluate(expression: &str, registers: &[f64]) -> Option<f64> {
    let is_true = |value: f64| value != 0.0 && !value.is_nan();
    let mut stack = Vec::new();
    for token in expression.split(',') {
        let value = match token.as_bytes() {
            digits if digits.iter().all(u8::is_ascii_digit) => token.parse().ok()?,
            [b'_', digit @ b'0'..=b'9'] => *registers.get(usize::from(digit - b'0'))?,
            b"!" => (!is_true(stack.pop()?)).into(),
            _ => match (stack.pop()?, stack.pop()?, token) {
                (b, a, "+") => a + b,
                (b, a, "-") => a - b,
                (b, a, "*") => a * b,
                (b, a, "/") => a / b,
                (b, a, "<") => (a < b).into(),
                (b, a, ">") => (a > b).into(),
                (b, a, "=") => (a == b).into(),
                (b, a, "&") => (is_true(a) && is_true(b)).into(),
                (b, a, "|") => (is_true(a) || is_true(b)).into(),
                _ => return None,
            },
        };
        stack.push(value);
    }
    stack.pop()
}
