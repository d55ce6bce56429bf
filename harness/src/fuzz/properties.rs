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
use crate::support::yaml::Json;

pub fn judge(trial: &mut Trial<'_>) -> Result<Judgement> {
    if let Some(panic @ (Error::Panicked(_) | Error::Stopped(_))) = &trial.trouble {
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
    if trial.case.expect.verdict == Verdict::Valid && trial.case.plugin.descriptor.codec {
        return round_trip(&mut trial.case);
    }
    Ok(Judgement::Pass)
}

/// A sample generated as valid must be accepted. One generated to break a rule must get that error
/// and no other.
fn judge_against_goal(trial: &mut Trial<'_>) -> Result<Option<Judgement>> {
    let case = &mut trial.case;
    let promised = match trial.draw.goal {
        Goal::Mutation => return Ok(None),
        Goal::Valid if case.expect.verdict == Verdict::Valid => return Ok(None),
        Goal::Valid => Expect::verdict(Verdict::Valid),
        Goal::Breach(rule) => {
            let is_error = case.plugin.rules()?.get(rule)?.severity_under(case.profile)
                == Some(Severity::Error);
            let is_reported = case.expect.lists(rule);
            if is_reported
                && trial.errors.iter().all(|error| error == rule)
                && trial.trouble.is_none()
            {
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
        let decoded = step.observe()?;
        // An input whose meaning is open, such as a header with no records, may hold no document.
        if matches!(decoded.error, Some(Error::Invalid(_))) && !case.demand()?.binds_value {
            return Ok(Judgement::Pass);
        }
        // A plugin may check a kind of input that it does not decode, such as a packet capture.
        if matches!(decoded.error, Some(Error::Refused(_))) {
            return Ok(Judgement::Pass);
        }
        let Some(value) = decoded.value else { break 'steps rejection(&step, decoded.error) };

        (step.op, step.input) = (ENCODE, serde_json::to_vec(&value)?);
        let encoded = step.observe()?;
        if encoded.error.is_some() {
            break 'steps rejection(&step, encoded.error);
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

fn rejection(case: &Case<'_>, error: Option<Error>) -> Judgement {
    match error {
        Some(panic @ (Error::Panicked(_) | Error::Stopped(_))) => crash(case, &panic),
        error => Judgement::wrong(
            Mistake::Rejects,
            "fails a round trip",
            "valid",
            error.map(|error| error.to_string()).unwrap_or_default(),
        ),
    }
}

fn crash(case: &Case<'_>, panic: &Error) -> Judgement {
    Judgement::no_answer(case, Outcome::Crash, panic.to_string())
}
