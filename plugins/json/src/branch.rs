//! Picks the cause to report when a value matches no branch of an `anyOf` or a `oneOf`.
//!
//! A branch for another type of value was not meant, nor one that wants another constant in a
//! member that tells the branches apart. Of the rest, the one that the value got deepest into was.

use std::cmp::Reverse;

use jsonschema::ValidationError;
use jsonschema::error::ValidationErrorKind as Kind;

use crate::pointer;

/// Errors of one value, of which mending any one would do. It is never empty.
pub type Cause<'e, 'v> = Vec<&'e ValidationError<'v>>;

/// The cause of an error: itself, unless it is that no branch matches.
pub fn meant<'e, 'v>(error: &'e ValidationError<'v>) -> Cause<'e, 'v> {
    let (Kind::AnyOf { context } | Kind::OneOfNotValid { context }) = error.kind() else {
        return vec![error];
    };
    let branches = context.iter().filter(|errors| !errors.is_empty());
    let mut branches =
        Vec::from_iter(branches.map(|errors| Vec::from_iter(errors.iter().map(meant))));
    let here = path(error);

    let is_other_sort = |cause: &Cause<'_, '_>| {
        path(cause[0]) == here && cause.iter().all(|it| is_choice(it) || is_sort(it))
    };
    if let Some(causes) = rule_out(&mut branches, is_other_sort) {
        return joined(causes).unwrap_or_else(|| vec![error]);
    }

    let choices =
        Vec::from_iter(branches.iter().flatten().filter_map(|it| choice_of_member(it, here)));
    let is_other_kind = |cause: &Cause<'_, '_>| {
        choice_of_member(cause, here).is_some_and(|member| {
            cause.iter().any(|it| is_constant(it))
                || choices.iter().filter(|it| **it == member).nth(1).is_some()
        })
    };
    if let Some(cause) = rule_out(&mut branches, is_other_kind).and_then(joined) {
        return cause;
    }

    let depth = |cause: &Cause<'_, '_>| path(cause[0]).matches('/').count();
    let rank =
        |causes: &Vec<Cause<'_, '_>>| (Reverse(causes.iter().map(depth).min()), causes.len());
    let Some(best) = branches.iter().map(rank).min() else { return vec![error] };
    let firsts = branches.into_iter().filter(|causes| rank(causes) == best);
    let firsts = Vec::from_iter(firsts.filter_map(|causes| causes.into_iter().next()));
    joined(firsts.clone()).unwrap_or_else(|| firsts[0].clone())
}

/// Drops the branches that have such a cause. If all have one, it keeps them and gives those causes.
fn rule_out<'e, 'v>(
    branches: &mut Vec<Vec<Cause<'e, 'v>>>,
    is_such: impl Fn(&Cause<'e, 'v>) -> bool,
) -> Option<Vec<Cause<'e, 'v>>> {
    let such = |causes: &Vec<Cause<'e, 'v>>| {
        let mut such = causes.iter().filter(|cause| is_such(cause));
        // A list of values says more than the type beside it.
        such.clone().find(|cause| is_choice(cause[0])).or_else(|| such.next()).cloned()
    };
    let all = branches.iter().map(such).collect::<Option<_>>();
    if all.is_none() {
        branches.retain(|causes| !causes.iter().any(&is_such));
    }
    all
}

/// The causes as one, if they are about the same value.
fn joined<'e, 'v>(causes: Vec<Cause<'e, 'v>>) -> Option<Cause<'e, 'v>> {
    let first = path(causes.first()?[0]);
    causes.iter().all(|cause| path(cause[0]) == first).then(|| causes.concat())
}

/// The member of the value at `here` that is none of the values listed for it.
fn choice_of_member<'e>(cause: &Cause<'e, '_>, here: &str) -> Option<&'e str> {
    let member = path(cause[0]);
    let is_member = member != here && pointer::parent(member) == here;
    (is_member && cause.iter().all(|it| is_choice(it))).then_some(member)
}

fn path<'e>(error: &'e ValidationError<'_>) -> &'e str {
    error.instance_path().as_str()
}

fn is_sort(error: &ValidationError<'_>) -> bool {
    let is_closed = || error.evaluation_path().as_str().ends_with("/additionalProperties");
    matches!(error.kind(), Kind::Type { .. })
        || (matches!(error.kind(), Kind::FalseSchema) && !is_closed())
}

fn is_choice(error: &ValidationError<'_>) -> bool {
    matches!(error.kind(), Kind::Constant { .. } | Kind::Enum { .. })
}

fn is_constant(error: &ValidationError<'_>) -> bool {
    match error.kind() {
        Kind::Enum { options } => options.as_array().is_some_and(|options| options.len() == 1),
        kind => matches!(kind, Kind::Constant { .. }),
    }
}
