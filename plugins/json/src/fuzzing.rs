//! A schema's generator as the fuzzer and the vectors use it. The validator has the last word on
//! every document.

use std::collections::{BTreeMap, HashSet};
use std::sync::OnceLock;

use conform_sdk::generate::Dice;
use conform_sdk::plan::{self, Assessment};
use conform_sdk::{Error, Result, Sample};
use serde_json::{Value, json};

use crate::check::failures;
use crate::flaw::FlawKind;
use crate::generate::{Generator, Plan, simpler};
use crate::read::Document;
use crate::rules::Rules;
use crate::schema::{FORMAT, Schema};
use crate::syntax::Syntax;
use crate::write::compact;

/// The resource that holds the plan as vectors.
pub const VECTORS: &str = "vectors/generated.yaml";

/// Nothing is worked out until it is first asked for.
#[derive(Default)]
pub struct Cache {
    generator: OnceLock<Result<Generator>>,
    plan: OnceLock<Planned>,
}

struct Planned {
    plan: Plan,
    /// The rules that each document breaks, without the format's name.
    broken: Vec<Vec<String>>,
    /// For each rule, the documents that break it alone.
    by_rule: BTreeMap<String, Vec<usize>>,
}

pub struct Fuzzing<'a> {
    schema: &'a Schema,
    generator: &'a Generator,
    plan: &'a OnceLock<Planned>,
}

/// The rules that may be broken alone, each as often as it is likely to have sites.
pub fn breaches(schema: &Schema) -> impl Iterator<Item = (&str, usize)> {
    let rules = schema.rules().keys().map(String::as_str).filter(|rule| *rule != FORMAT);
    rules.map(|rule| (rule, if rule == "type" { 4 } else { 1 }))
}

pub fn simplify(sample: &Sample, step: usize) -> Option<Sample> {
    let value = serde_json::from_slice(&sample.input).ok()?;
    Some(Sample::new(text(&simpler(&value, step)?).ok()?))
}

impl<'a> Fuzzing<'a> {
    pub fn new(schema: &'a Schema, cache: &'a Cache) -> Result<Self> {
        let generator = cache.generator.get_or_init(|| Generator::new(schema));
        Ok(Self { schema, generator: generator.as_ref().map_err(Clone::clone)?, plan: &cache.plan })
    }

    /// A random document that is valid, or breaks this rule alone.
    pub fn sample(&self, breach: Option<&str>, dice: &mut Dice<'_>) -> Result<Sample> {
        let Planned { plan, by_rule, .. } = self.planned();
        let value = match breach {
            None => self.generator.valid(dice),
            Some(rule) => by_rule.get(rule).and_then(|planned| {
                self.generator.like(&plan.documents[dice.in_turn(planned)], dice)
            }),
        };
        let is_confirmed = |value: &Value| {
            self.broken(value).is_some_and(|rules| rules.iter().map(String::as_str).eq(breach))
        };
        Ok(Sample::new(text(&value.filter(is_confirmed).ok_or(Error::Unsupported)?)?))
    }

    pub fn plan(&self) -> Result<plan::Plan> {
        let (own, mut plan) = (&self.planned().plan, plan::Plan::default());
        let samples = own.documents.iter().map(|document| text(&document.value).map(Sample::new));
        plan.samples = samples.collect::<Result<_>>()?;
        let shown = HashSet::<_>::from_iter(own.documents.iter().flat_map(|it| &it.shows));
        for site in &own.sites {
            let list = if shown.contains(site) { &mut plan.shown } else { &mut plan.not_shown };
            list.push(self.generator.place(*site).into());
        }
        Ok(plan)
    }

    pub fn assess(&self, input: &[u8], syntax: Syntax) -> Result<Assessment> {
        let (mut spare, mut flaws) = (String::new(), Vec::new());
        let mut assessment = Assessment::default();
        assessment.is_disputed = match Document::parse(input, &mut spare, &mut flaws) {
            Ok(Some(document))
                if flaws.is_empty() && document.root().first_huge_integer().is_none() =>
            {
                let value = serde_json::from_slice(input).ok().filter(|value| self.is_sure(value));
                let shown = value.iter().flat_map(|value| self.generator.shown(value));
                assessment.shown = shown.map(|site| self.generator.place(site).into()).collect();
                value.is_none()
                    || (syntax == Syntax::Jsonl && input.trim_ascii_end().contains(&b'\n'))
            }
            // Many parsers take a byte-order mark, UTF-16 or `NaN`, but none takes a broken bracket.
            Ok(None) if syntax == Syntax::Json && input.is_ascii() && !input.contains(&0) => {
                !flaws.iter().all(|flaw| matches!(flaw.kind, FlawKind::Json | FlawKind::Truncated))
            }
            _ => true,
        };
        Ok(assessment)
    }

    /// The plan as a vector file of the format `name`.
    pub fn vectors(&self, name: &str, catalogue: &Rules) -> Result<String> {
        let Planned { plan, broken, .. } = self.planned();
        let id_of = |rule: &String| Some(&catalogue.ids()[catalogue.number(rule)?]);
        let mut lines = Vec::new();
        let mut counts = BTreeMap::<String, usize>::new();
        for (document, rules) in plan.documents.iter().zip(broken) {
            let verdict = if document.is_valid { "valid" } else { "invalid" };
            let place = document.aim.map(|site| self.generator.place(site));
            let (stem, about) = match place {
                Some(place) => (self.stem(place), format!("It is {verdict} because of {place}.")),
                None if document.is_valid => {
                    ("branches".into(), "It reaches some branches and boundaries.".into())
                }
                None => ("false".into(), "The schema allows no document.".into()),
            };
            // No stem has this mark, so no two ids are the same.
            let count = counts.entry(format!("{verdict}/{stem}")).or_default();
            *count += 1;
            let id = format!("{verdict}/{stem}")
                + &if *count > 1 { format!("+{count}") } else { String::new() };
            lines.push(text(&json!({
                "id": id,
                "about": about,
                "rules": Vec::from_iter(rules.iter().filter_map(id_of)),
                "input": {"text": text(&document.value)?},
                "expect": {"verdict": verdict},
            }))?);
        }
        let (name, vectors) = (json!(name), lines.join(" ,"));
        Ok(format!("{{version: 1, format: {name}, vectors: [\n  {vectors} ]}}\n"))
    }

    /// A place as part of an id. Only another file than the schema's own is named.
    fn stem(&self, place: &str) -> String {
        let own = self.schema.resources().named_documents().next().map_or("", |(name, _)| name);
        let place =
            place.strip_prefix(own).and_then(|rest| rest.strip_prefix("#/")).unwrap_or(place);
        let is_plain = |c: char| c.is_alphanumeric() || "/$_-.".contains(c);
        place.replace("#/", "/").replace(|c| !is_plain(c), "_")
    }

    fn planned(&self) -> &'a Planned {
        self.plan.get_or_init(|| {
            let confirms = |value: &Value, is_valid| {
                self.broken(value).is_some_and(|it| it.is_empty() == is_valid)
            };
            let plan = self.generator.plan(&confirms);
            let broken = plan.documents.iter().map(|it| self.broken(&it.value).unwrap_or_default());
            let (broken, mut by_rule) = (Vec::from_iter(broken), BTreeMap::<_, Vec<_>>::new());
            for (index, rules) in broken.iter().enumerate() {
                if let [rule] = &rules[..] {
                    by_rule.entry(rule.clone()).or_default().push(index);
                }
            }
            Planned { plan, broken, by_rule }
        })
    }

    /// Whether the generator's model and the validator agree on a document.
    fn is_sure(&self, value: &Value) -> bool {
        let verdict = self.generator.verdict(value);
        verdict.is_some() && verdict == self.broken(value).map(|rules| rules.is_empty())
    }

    /// The rules that the validator finds broken with an error. `None` if it gives no verdict, or
    /// only a warning.
    fn broken(&self, value: &Value) -> Option<Vec<String>> {
        let json = value.to_string();
        let document = Document::of(&json).ok()?;
        let failures = failures(self.schema, document.root(), &mut |_| false).ok()?;
        let mut rules = Vec::from_iter(
            failures.iter().filter(|it| it.rule != FORMAT).map(|it| it.rule.to_owned()),
        );
        rules.sort();
        rules.dedup();
        (rules.is_empty() == failures.is_empty()).then_some(rules)
    }
}

/// One line, which is JSON, JSONL and YAML alike.
fn text(value: &Value) -> Result<String> {
    Ok(compact(Document::of(&value.to_string())?.root()) + "\n")
}
