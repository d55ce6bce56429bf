//! Walks all of a schema that a value can reach. It finds the schema's rules, and refuses one whose
//! references lead nowhere, run in a circle or multiply beyond reason.

use std::collections::BTreeMap;

use conform_sdk::text::quote;
use conform_sdk::{Error, Result};
use foldhash::{HashMap, HashSet};
use jsonschema::ReferencingError;
use serde_json::Value;

use super::keywords::{self, ASSERTIONS, FALSE, REFERENCES};
use super::resources::Resources;
use super::subschema::Subschema;

/// The most subschemas that may apply to one value, counting each as often as it is reached.
const MAX_EXPANSION: usize = 100_000;
/// The most subschemas that may apply to one value through each other.
const MAX_CHAIN: usize = 200;

/// The rule of a failure that is reached only through a dynamic reference in an unforeseen scope.
pub const DYNAMIC: &str = "dynamicRef";

/// Where a rule comes from.
pub struct Origin {
    /// What it demands, in one sentence.
    pub summary: String,
    /// Whether an `x-rule` names it.
    pub is_named: bool,
}

#[derive(Default)]
pub struct Survey {
    pub rules: BTreeMap<String, Origin>,
    pub has_formats: bool,
    pub branches_on_formats: bool,
    pub backtracks: bool,
    pub is_dynamic: bool,
}

impl Survey {
    /// `verify` is given each schema that a reference leads to.
    pub fn of(
        resources: &Resources,
        verify: impl Fn(&Subschema<'_>) -> Result<()>,
    ) -> Result<Self> {
        let (mut survey, mut expansion) = (Self::default(), Expansion::default());
        let (mut seen, mut verified) = (HashSet::default(), HashSet::default());
        // Each has whether a value that fails it may thereby pass the whole.
        let mut waiting = vec![(resources.root()?, false)];
        while let Some((schema, is_choice)) = waiting.pop() {
            let is_covered = schema.named.or(schema.blamed).is_some();
            if !seen.insert((address(&schema), is_covered, schema.is_hidden, is_choice)) {
                continue;
            }
            survey.note(&schema, is_choice, resources)?;
            for (keyword, child) in schema.children().into_iter().rev() {
                let child = child.map_err(|error| broken(resources, &schema, keyword, &error))?;
                if REFERENCES.contains(&keyword) && verified.insert(address(&child)) {
                    verify(&child)?;
                }
                let is_many = schema.value[keyword].is_array();
                if *child.value != false || !keywords::is_for_the_rest(keyword) || is_many {
                    let chooses = matches!(keyword, "oneOf" | "not" | "if" | "contains");
                    waiting.push((child, is_choice || chooses));
                }
            }
            expansion.measure(&schema, 0, resources)?;
        }
        Ok(survey)
    }

    fn note(
        &mut self,
        schema: &Subschema<'_>,
        is_choice: bool,
        resources: &Resources,
    ) -> Result<()> {
        if let Some(name) = schema.own_rule() {
            let is_plain = |c: char| c.is_ascii_alphanumeric() || ".-_".contains(c);
            if name.is_empty() || !name.chars().all(is_plain) {
                let place = resources.place_of(&schema.value["x-rule"]);
                let reason = format!("{place}: {} is not letters, digits and `.-_`", quote(name));
                return Err(Error::refused(reason));
            }
            let about = ["description", "title"].iter().find_map(|key| schema.value[key].as_str());
            let summary =
                about.unwrap_or("A value follows the part of the schema with this `x-rule`.");
            self.rules
                .entry(name.into())
                .or_insert(Origin { summary: summary.into(), is_named: true });
        }
        let own_false = (*schema.value == false).then_some((FALSE, schema.value));
        for (keyword, demand) in schema.keywords().chain(own_false) {
            if keywords::is_optional(keyword) {
                self.has_formats = true;
                self.branches_on_formats |= is_choice;
            } else if matches!(keyword, "$dynamicRef" | "$recursiveRef") {
                self.is_dynamic = true;
                self.add(DYNAMIC, "A value follows the schema that a dynamic reference leads to.");
            }
            self.backtracks |= match (keyword, demand) {
                ("pattern", Value::String(pattern)) => backtracks(pattern),
                ("patternProperties", Value::Object(named)) => {
                    named.keys().any(|it| backtracks(it))
                }
                _ => false,
            };
            let rule = schema.rule(keyword);
            let is_own = keywords::is_optional(keyword) || schema.named.or(schema.blamed).is_none();
            if let Some((_, summary)) = ASSERTIONS.iter().find(|(known, _)| *known == rule)
                && is_own
                && can_fail(keyword, demand)
            {
                self.add(rule, summary);
            }
        }
        Ok(())
    }

    fn add(&mut self, rule: &str, summary: &str) {
        if !self.rules.contains_key(rule) {
            self.rules.insert(rule.into(), Origin { summary: summary.into(), is_named: false });
        }
    }
}

/// Whether a pattern may have a look-around, a back-reference or a word boundary, which only a
/// backtracking engine matches.
fn backtracks(pattern: &str) -> bool {
    pattern.as_bytes().windows(3).any(|it| matches!(it, [b'(', b'?', next] if *next != b':'))
        || pattern
            .as_bytes()
            .windows(2)
            .any(|it| matches!(it, [b'\\', b'1'..=b'9' | b'k' | b'b' | b'B']))
}

fn can_fail(keyword: &str, demand: &Value) -> bool {
    match keyword {
        _ if keywords::is_for_the_rest(keyword) => *demand == false,
        "uniqueItems" => *demand == true,
        "dependencies" => demand.as_object().is_some_and(|all| all.values().any(Value::is_array)),
        _ => true,
    }
}

/// For each schema, how many apply to the same value with it, and their longest chain. It is `None`
/// while that is being measured.
#[derive(Default)]
struct Expansion(HashMap<usize, Option<(usize, usize)>>);

impl Expansion {
    fn measure(
        &mut self,
        schema: &Subschema<'_>,
        depth: usize,
        resources: &Resources,
    ) -> Result<(usize, usize)> {
        let refuse = |reason: &str| {
            Err(Error::refused(format!("{}: {reason}", resources.place_of(schema.value))))
        };
        let too_long =
            || refuse(&format!("over {MAX_CHAIN} schemas apply to one value through each other"));
        match self.0.get(&address(schema)) {
            Some(Some(known)) => return Ok(*known),
            Some(None) => {
                return refuse(
                    "this schema refers to itself without going into a member or an item, so a check would never end",
                );
            }
            None if depth > MAX_CHAIN => return too_long(),
            None => self.0.insert(address(schema), None),
        };
        let (mut size, mut chain) = (1, 0);
        if schema.keywords().any(|(keyword, _)| keywords::is_in_place(keyword)) {
            for (keyword, child) in schema.children() {
                if let (true, Ok(child)) = (keywords::is_in_place(keyword), child) {
                    let (more, below) = self.measure(&child, depth + 1, resources)?;
                    (size, chain) = (size + more, chain.max(below + 1));
                }
            }
        }
        if size > MAX_EXPANSION {
            return refuse(&format!("this expands to over {MAX_EXPANSION} schemas for one value"));
        }
        if chain > MAX_CHAIN {
            return too_long();
        }
        self.0.insert(address(schema), Some((size, chain)));
        Ok((size, chain))
    }
}

fn address(schema: &Subschema<'_>) -> usize {
    std::ptr::from_ref(schema.value).addr()
}

fn broken(
    resources: &Resources,
    schema: &Subschema<'_>,
    keyword: &str,
    error: &ReferencingError,
) -> Error {
    let place = resources.place_of(&schema.value[keyword]);
    Error::refused(format!("{place}: this leads nowhere: {error}"))
}
