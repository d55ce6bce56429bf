//! The properties that the reference itself must have. Only its generator can say what it should
//! answer.

use anyhow::Result;
use conform_sdk::abi::Method;
use conform_sdk::catalogue::{Severity, Verdict};
use conform_sdk::{Error, Operand, Request};

use super::Goal;
use super::Trial;
use crate::case::Subject;
use crate::case::vector::{Expect, ExpectedFinding};
use crate::case::{Case, Judgement, Mistake};
use crate::outcome::Outcome;
use crate::plugin::{CHECK, Call, DECODE, ENCODE};
use crate::support::json::read_value;
use crate::support::yaml::Json;

pub fn judge(trial: &mut Trial<'_>) -> Result<Judgement> {
    if let Some(panic @ (Error::Panicked(_) | Error::Stopped(_))) = trial.trouble() {
        return Ok(crash(&trial.case, panic));
    }
    if let Some(broken) = judge_against_goal(trial)? {
        return Ok(broken);
    }
    if trial.case.op != CHECK {
        return Ok(Judgement::Pass);
    }
    if trial.draw.goal != Goal::Valid
        && let Some(crashed) = other_ops_crash(&mut trial.case)?
    {
        return Ok(crashed);
    }
    let (descriptor, kind) = (&trial.case.plugin.descriptor, trial.seen.tally.kind.as_ref());
    let is_decoded = kind.is_none_or(|kind| !descriptor.undecoded_kinds.contains(kind));
    if trial.case.expect.verdict == Verdict::Valid && descriptor.codec && is_decoded {
        return round_trip(&mut trial.case);
    }
    Ok(Judgement::Pass)
}

/// A sample generated as valid must be accepted. One generated to break a rule must get that error
/// and no other.
fn judge_against_goal(trial: &mut Trial<'_>) -> Result<Option<Judgement>> {
    let has_verdict = trial.trouble().is_none();
    let case = &mut trial.case;
    let promised = match trial.draw.goal {
        Goal::Mutation => return Ok(None),
        Goal::Valid if case.expect.verdict == Verdict::Valid => return Ok(None),
        Goal::Valid => Expect::verdict(Verdict::Valid),
        Goal::Breach(rule) => {
            let is_error = case.plugin.rules()?.get(rule)?.severity_under(case.profile)
                == Some(Severity::Error);
            let is_reported = case.expect.lists(rule);
            if is_reported && trial.errors.iter().all(|error| error == rule) && has_verdict {
                return Ok(None);
            }
            // The generator promises nothing about warnings and notes, so the saved vector must
            // allow them.
            let mut findings = case.expect.findings.take();
            let listed = findings.get_or_insert_default();
            listed.retain(|found| found.rule == rule || !trial.errors.contains(&found.rule));
            listed.extend(
                (!is_reported)
                    .then(|| ExpectedFinding { rule: rule.into(), ..ExpectedFinding::default() }),
            );
            Expect {
                findings,
                ..Expect::verdict(if is_error { Verdict::Invalid } else { Verdict::Valid })
            }
        }
    };
    case.expect = promised;
    case.try_on(Subject::Reference).map(Some)
}

/// The decoder and the operations must not crash on invalid files either.
fn other_ops_crash<'a>(case: &mut Case<'a>) -> Result<Option<Judgement>> {
    let descriptor = &case.plugin.descriptor;
    let operations = descriptor.operations.iter().filter(|operation| {
        operation.operand == Operand::File && operation.params.iter().all(|param| !param.required)
    });
    let operations = operations.map(|operation| (operation.name.as_str(), Method::Operate));
    for (op, method) in
        case.plugin.can_decode().then_some((DECODE, Method::Decode)).into_iter().chain(operations)
    {
        let mut request = Request::new(case.profile);
        request.op = op.into();
        if let Err(panic @ (Error::Panicked(_) | Error::Stopped(_))) =
            Call::new(case.plugin, &request)?.bytes(method, &case.input).1
        {
            (case.op, case.args, case.resolved_args) = (op, Default::default(), Default::default());
            case.expect.findings = None;
            return Ok(Some(crash(case, &panic)));
        }
    }
    Ok(None)
}

/// Decodes and encodes. Each step runs as a case, so that a failure can be saved as a vector.
fn round_trip(case: &mut Case<'_>) -> Result<Judgement> {
    let (original, mut step) =
        (&case.input, Case { op: DECODE, expect: Expect::verdict(Verdict::Valid), ..case.clone() });
    let judgement = 'steps: {
        // The input has just been checked, which observing a `decode` would do again.
        let mut request = Request::new(case.profile);
        (request.op, request.args) = (DECODE.into(), case.resolved_args.clone());
        let decoded = Call::new(case.plugin, &request)?.bytes(Method::Decode, original).1;
        let read = |json: Vec<u8>| read_value(&json).map_err(Error::refused);
        let value = match decoded.and_then(read) {
            Ok(value) => value,
            // An input whose meaning is open, such as a header with no records, may hold no document.
            Err(Error::Invalid(_)) if !case.demand()?.binds_value => return Ok(Judgement::Pass),
            Err(error) => break 'steps rejection(&step, error),
        };

        (step.op, step.input) = (ENCODE, serde_json::to_vec(&value)?);
        let encoded = step.observe()?;
        if let Some(error) = encoded.error {
            break 'steps rejection(&step, error);
        }
        if encoded.output == *original {
            return Ok(Judgement::Pass);
        }
        if case.plugin.descriptor.exact_round_trip {
            step.expected_output = Some(original.clone());
        } else {
            (step.op, step.input, step.expect.value) = (DECODE, encoded.output, Some(Json(value)));
        }
        step.try_on(Subject::Reference)?
    };
    if matches!(judgement, Judgement::Wrong(_)) {
        *case = step;
    }
    Ok(judgement)
}

fn rejection(case: &Case<'_>, error: Error) -> Judgement {
    match error {
        Error::Panicked(_) | Error::Stopped(_) => crash(case, &error),
        _ => Judgement::wrong(Mistake::Rejects, "fails a round trip", "valid", error.to_string()),
    }
}

fn crash(case: &Case<'_>, panic: &Error) -> Judgement {
    Judgement::no_answer(case, Outcome::Crash, panic.to_string())
}
