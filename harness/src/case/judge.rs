//! Compares an implementation's answer with what a case expects.

use anyhow::Result;
use conform_sdk::catalogue::Verdict;
use serde_json::Value;

use super::compare::Differences;
use super::{Answer, Case, Judgement, Mistake, Reply};
use crate::outcome::{Declined, Outcome};
use crate::plugin::{DECODE, ENCODE};
use crate::support::yaml::Json;

pub(super) fn judge(case: &Case<'_>, reply: Reply) -> Result<Judgement> {
    let mut judgement = match (reply.answer, case.expect.verdict) {
        (Answer::NotAsked(why, message), _) => Judgement::Unsupported(why, message),
        (Answer::Conversation(conversation), _) => Judgement::of_conversation(*conversation),
        (Answer::None { outcome, message }, _) => Judgement::no_answer(case, outcome, message),
        (Answer::Invalid { rules: Some(named), .. }, Verdict::Invalid) if case.op != ENCODE => {
            judge_rules(case, &named)?
        }
        (Answer::Invalid { .. }, Verdict::Invalid | Verdict::Either) => Judgement::Pass,
        (Answer::Invalid { .. }, Verdict::Valid) if case.demand()?.verdict == Verdict::Either => {
            Judgement::Pass
        }
        (Answer::Invalid { message, .. }, Verdict::Valid) => Judgement::rejects(message),
        (Answer::Valid { .. }, Verdict::Invalid) if case.demand()?.verdict == Verdict::Either => {
            Judgement::Pass
        }
        (Answer::Valid { .. }, Verdict::Invalid) => Judgement::accepts(),
        (Answer::Valid { output, .. }, _) if case.op == ENCODE => judge_encoding(case, output)?,
        (Answer::Valid { value, .. }, _) => match judge_value(case, value.as_ref())? {
            Judgement::Wrong(_) if !case.demand()?.binds_value => Judgement::Pass,
            judgement => judgement,
        },
    };
    if let Judgement::Wrong(wrong) = &mut judgement {
        wrong.failure.stderr = reply.stderr;
    }
    Ok(judgement)
}

/// The expected answer, relaxed where the spec allows a choice.
pub struct Demand {
    pub verdict: Verdict,
    /// Whether an implementation that accepts must give the expected value.
    pub binds_value: bool,
}

impl Case<'_> {
    pub fn demand(&self) -> Result<Demand> {
        let broken: Vec<String> = match &self.expect.findings {
            Some(findings) => findings.iter().map(|finding| finding.rule.clone()).collect(),
            None => self.consult(self.op, &self.input)?.rules().map(String::from).collect(),
        };
        let rules = self.plugin.rules()?;
        let may_reject = rules.demanded_verdict(self.profile, broken.iter().map(String::as_str))
            == Verdict::Either;
        // The spec does not say what this input means, so any value is accepted.
        let is_open = may_reject && broken.iter().any(|id| rules.is_open(id));
        let verdict = match self.expect.verdict {
            Verdict::Valid if may_reject => Verdict::Either,
            // An `invalid` with no `findings` is the vector author's own demand, so no erratum
            // relaxes it.
            Verdict::Invalid if is_open && self.expect.findings.is_some() => Verdict::Either,
            verdict => verdict,
        };
        Ok(Demand { verdict, binds_value: self.expect.verdict == Verdict::Valid && !is_open })
    }
}

pub(super) fn judge_value(case: &Case<'_>, actual: Option<&Value>) -> Result<Judgement> {
    let mut found = Differences::new(case.plugin);
    if let Some(Json(expected)) = &case.expect.value {
        found = compare_documents(case, expected, actual)?;
    }
    for (pointer, Json(expected)) in &case.expect.at {
        found = found.and(pointer, expected, actual.and_then(|value| value.pointer(pointer)));
    }
    Ok(Judgement::of_differences(Mistake::Value, "gives the wrong value", found))
}

/// Values that differ as they are may still be equal to the format.
fn compare_documents(
    case: &Case<'_>,
    expected: &Value,
    actual: Option<&Value>,
) -> Result<Differences> {
    let compare = |expected, actual| Differences::new(case.plugin).and("", expected, actual);
    let found = compare(expected, actual);
    let Some(actual) = actual.filter(|_| !found.first.is_empty() && case.plugin.folder.is_some())
    else {
        return Ok(found);
    };
    let normal = |value| case.plugin.normalize(case.profile, value).map_err(|it| case.blame(it));
    let (expected, actual) = (normal(expected)?, normal(actual)?);
    Ok(Differences::new(case.plugin).and("", &expected, Some(&actual)))
}

/// A rejection must name one of the rules that the reference finds broken.
fn judge_rules(case: &Case<'_>, named: &[String]) -> Result<Judgement> {
    let seen = case.consult(case.op, &case.input)?;
    let Some(first) = seen.tally.errors().next() else { return Ok(Judgement::Pass) };
    if seen.rules().any(|broken| named.iter().any(|rule| rule == broken)) {
        return Ok(Judgement::Pass);
    }
    let (message, actual) = match named.first() {
        Some(rule) => ("rejects the input for another rule", rule.as_str()),
        None => ("rejects the input without naming a rule", "no rule"),
    };
    let verdict = |rule: &str| format!("invalid for {rule}");
    Ok(Judgement::wrong(Mistake::Rule, message, verdict(&first.rule), verdict(actual)))
}

/// An encoder's output passes if the reference accepts it, and decodes it to the same value as its
/// own output.
pub(super) fn judge_encoding(case: &Case<'_>, output: Option<Vec<u8>>) -> Result<Judgement> {
    let Some(output) = output else {
        return Ok(Judgement::no_answer(
            case,
            Outcome::ProtocolError,
            "its reply has no `output`".into(),
        ));
    };
    let model = match &case.expected_output {
        Some(expected) => expected.clone(),
        None => match case.consult(ENCODE, &case.input)? {
            seen if seen.error.is_none() => seen.output,
            seen => {
                let reason = seen.reason().unwrap_or_default();
                let reason = format!("the reference does not encode this value: {reason}");
                return Ok(Judgement::Unsupported(Declined::NotSelected, reason));
            }
        },
    };
    if output == model {
        return Ok(Judgement::Pass);
    }
    if !case.plugin.answers(case.profile, DECODE) {
        let reason = "its bytes are not those expected, and no reference can decode them to compare the values";
        return Ok(Judgement::Unsupported(Declined::Case, reason.into()));
    }
    let (expected, actual) = (case.consult(DECODE, &model)?, case.consult(DECODE, &output)?);
    Ok(match (&expected.value, &actual.value) {
        (Some(expected), Some(actual)) => {
            let differences = compare_documents(case, expected, Some(actual))?;
            Judgement::of_differences(Mistake::Output, "writes another document", differences)
        }
        (Some(_), None) if actual.verdict().is_none() && case.plugin.folder.is_some() => {
            Judgement::Unsupported(Declined::Case, actual.reason().unwrap_or_default())
        }
        (Some(_), None) => Judgement::wrong(
            Mistake::Output,
            "writes an invalid document",
            "a valid document",
            actual.reason().unwrap_or_default(),
        ),
        (None, _) => Judgement::Unsupported(
            Declined::NotSelected,
            "the value is no valid document, so spellings of it cannot be compared".into(),
        ),
    })
}
