//! Compares the reference's result with a case: the verdict, every finding, the value and the
//! bytes.

use anyhow::Result;
use conform_sdk::Finding;
use conform_sdk::catalogue::Verdict;

use super::judge::{judge_encoding, judge_value};
use super::{Case, Judgement, Mistake};
use crate::case::vector::ExpectedFinding;
use crate::outcome::Declined;

pub(super) fn judge(case: &Case<'_>) -> Result<Judgement> {
    let Case { plugin, profile, op, .. } = *case;
    if !plugin.answers(profile, op) {
        let does_op = plugin.rules()?.profiles().any(|other| plugin.answers(other, op));
        return Ok(match does_op {
            true => Judgement::Unsupported(
                Declined::Profile,
                format!("it does not follow the profile `{profile}`"),
            ),
            false => Judgement::Unsupported(
                Declined::Op,
                format!("it does not take `{op}` for {}", plugin.name()),
            ),
        });
    }
    let seen = case.consult(op, &case.input)?;
    match (case.expect.verdict, seen.verdict()) {
        (_, None) if plugin.folder.is_some() => {
            return Ok(Judgement::Unsupported(Declined::Case, seen.reason().unwrap_or_default()));
        }
        (expected, None) => {
            let reason = seen.reason().unwrap_or_default();
            return Ok(Judgement::wrong(
                Mistake::Rejects,
                "gives no verdict",
                expected.to_string(),
                reason,
            ));
        }
        (Verdict::Valid, Some(Verdict::Invalid)) => return Ok(Judgement::rejects(seen.reason())),
        (Verdict::Invalid, Some(Verdict::Valid)) => return Ok(Judgement::accepts()),
        _ => {}
    }
    let found = Vec::from_iter(seen.tally.findings.iter().map(|(_, finding)| finding));
    if let Some(expected) =
        case.expect.findings.as_ref().filter(|expected| !pair_off(expected, &found))
    {
        let expected = list(expected.iter().cloned());
        let actual = list(found.into_iter().map(ExpectedFinding::from));
        return Ok(Judgement::wrong(Mistake::Findings, "reports other findings", expected, actual));
    }
    if case.expect.any_spelling {
        return judge_encoding(case, Some(seen.output));
    }
    if let Some(expected) =
        case.expected_output.as_ref().filter(|expected| **expected != seen.output)
    {
        let same = expected.iter().zip(&seen.output).take_while(|(a, b)| a == b).count();
        let side = |bytes: &[u8]| {
            format!(
                "{} bytes; from byte {same}: {}",
                bytes.len(),
                bytes[same..bytes.len().min(same + 48)].escape_ascii()
            )
        };
        return Ok(Judgement::wrong(
            Mistake::Output,
            "writes other bytes",
            side(expected),
            side(&seen.output),
        ));
    }
    judge_value(case, seen.value.as_ref())
}

/// Whether expected and actual findings match one to one. The most specific expectations choose
/// first, so that a loose one does not take another's only match.
fn pair_off(expected: &[ExpectedFinding], found: &[&Finding]) -> bool {
    let (mut expected, mut left) = (Vec::from_iter(expected), found.to_vec());
    expected.sort_by_key(|expected| std::cmp::Reverse(expected.places().len()));
    let take = |expected: &ExpectedFinding| {
        left.iter()
            .position(|found| expected.matches(found))
            .map(|index| left.remove(index))
            .is_some()
    };
    expected.into_iter().all(take) && left.is_empty()
}

fn list(findings: impl Iterator<Item = ExpectedFinding>) -> String {
    let line = |finding: ExpectedFinding| {
        [vec![finding.rule.clone()], finding.places()].concat().join(", ")
    };
    let lines = Vec::from_iter(findings.map(line));
    if lines.is_empty() { "no findings".into() } else { lines.join("\n") }
}

impl ExpectedFinding {
    fn matches(&self, found: &Finding) -> bool {
        fn agrees<T: PartialEq>(expected: &Option<T>, found: &Option<T>) -> bool {
            expected.is_none() || expected == found
        }
        self.rule == found.rule
            && agrees(&self.offset, &found.offset)
            && agrees(&self.length, &found.length)
            && agrees(&self.line, &found.line)
            && agrees(&self.column, &found.column)
            && agrees(&self.pointer, &found.pointer)
            && self.message.as_ref().is_none_or(|part| found.message.contains(part))
    }

    fn places(&self) -> Vec<String> {
        let numbers = [
            ("offset", self.offset),
            ("length", self.length),
            ("line", self.line),
            ("column", self.column),
        ];
        let numbers =
            numbers.into_iter().filter_map(|(key, number)| Some(format!("{key} {}", number?)));
        let texts = [("pointer", &self.pointer), ("message", &self.message)];
        let texts =
            texts.into_iter().filter_map(|(key, text)| Some(format!("{key} {:?}", text.as_ref()?)));
        numbers.chain(texts).collect()
    }
}

impl From<&Finding> for ExpectedFinding {
    fn from(found: &Finding) -> Self {
        Self {
            rule: found.rule.to_string(),
            offset: found.offset,
            length: found.length,
            line: found.line,
            column: found.column,
            pointer: found.pointer.clone(),
            message: Some(found.message.clone()),
        }
    }
}
