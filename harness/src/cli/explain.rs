//! `explain`: all that is known of one rule, erratum or case.

use std::io;

use anyhow::{Result, bail};
use conform_sdk::catalogue::{Basis, Erratum, Rule, RuleKind};
use serde::Serialize;

use super::Context;
use super::exhibit::WorkedExample;
use super::listing::ListingFlags;
use crate::outcome::Exit;
use crate::plugin::Plugin;
use crate::report::human::{Page, Tone};
use crate::support::words;
use crate::vectors::{Entry, Suite};

/// Explain a rule, an erratum or a case, with examples
#[derive(clap::Args)]
pub struct Explain {
    /// A rule such as `manifest.header.version`, an erratum such as `T4`, or a case such as
    /// `manifest/eval/spec-sum`
    #[arg(value_name = "ID")]
    id: String,
    #[command(flatten)]
    listing: ListingFlags,
}

#[derive(Serialize)]
struct Explanation<'a> {
    rule: Option<&'a Rule>,
    spec: &'a str,
    errata: Vec<Erratum>,
    /// Each as its id and what it shows.
    vectors: Vec<(String, String)>,
    #[serde(skip_serializing_if = "Option::is_none")]
    bad: Option<WorkedExample>,
    #[serde(skip_serializing_if = "Option::is_none")]
    good: Option<WorkedExample>,
    /// The case that was asked about, and the rules that it names.
    #[serde(skip_serializing_if = "Option::is_none")]
    case: Option<WorkedExample>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    rules: Vec<&'a Rule>,
}

impl Explain {
    pub(super) fn execute(self, cx: &Context) -> Result<Exit> {
        let (mut known, is_case) = (Vec::new(), self.id.contains('/'));
        for plugin in cx.registry.select(None)? {
            let load = || Suite::load(&cx.registry, &[], Some(plugin.name()), &cx.threads);
            let explanation = match is_case {
                true => {
                    let suite = load()?;
                    known.extend(suite.entries().map(Entry::id));
                    suite
                        .find(&self.id)
                        .map(|entry| Explanation::of_case(plugin, entry))
                        .transpose()?
                }
                false => {
                    known.extend(plugin.rules()?.all().iter().map(|rule| rule.id.clone()));
                    Explanation::of_rule(plugin, &self.id, load)?
                }
            };
            if let Some(explanation) = explanation {
                self.listing.print(&explanation, |page| explanation.write(page))?;
                return Ok(Exit::Conforms);
            }
        }
        if self.id.contains("/fuzz/") {
            bail!(
                "`fuzz` makes such a case anew in each run; add --out DIR there to save it as a vector"
            );
        }
        bail!(words::unknown(
            if is_case { "case" } else { "rule" },
            &self.id,
            known.iter().map(String::as_str)
        ))
    }
}

impl<'a> Explanation<'a> {
    fn new(plugin: &'a Plugin, is_cited: impl Fn(&str) -> bool) -> Result<Self> {
        let (spec, mut errata) = (&plugin.rules()?.catalogue.spec, plugin.errata()?.errata);
        errata.retain(|erratum| is_cited(&erratum.id));
        let (rule, vectors, bad, good, case, rules) = Default::default();
        Ok(Self { rule, spec, errata, vectors, bad, good, case, rules })
    }

    /// `id` is that of a rule or an erratum.
    fn of_rule<'s>(
        plugin: &'a Plugin,
        id: &str,
        load: impl Fn() -> Result<Suite<'s>>,
    ) -> Result<Option<Self>> {
        let rule = plugin.rules()?.get(id).ok();
        let explanation = Self::new(plugin, |erratum| match rule {
            Some(rule) => rule.errata.iter().any(|cited| cited == erratum),
            None => erratum.eq_ignore_ascii_case(id),
        })?;
        let Some(id) =
            rule.map(|rule| &rule.id).or(explanation.errata.first().map(|erratum| &erratum.id))
        else {
            return Ok(None);
        };
        let suite = load()?;
        let vectors = suite.entries().filter(|entry| {
            let vector = entry.vector();
            vector
                .rules
                .iter()
                .chain(&vector.errata)
                .chain(&vector.expect.erratum)
                .any(|named| named == id)
        });
        let vectors = vectors.map(|entry| (entry.id(), entry.vector().about.clone())).collect();
        let example = rule.and_then(|rule| rule.example.as_ref());
        let exhibit = |name: Option<&String>| {
            name.and_then(|name| suite.find(name))
                .map(|entry| WorkedExample::of(entry, Some(id)))
                .transpose()
        };
        let bad = exhibit(example.and_then(|example| example.bad.as_ref()))?;
        let good = exhibit(example.map(|example| &example.good))?;
        Ok(Some(Self { rule, vectors, bad, good, ..explanation }))
    }

    fn of_case(plugin: &'a Plugin, entry: Entry<'_>) -> Result<Self> {
        let vector = entry.vector();
        let cited =
            |id: &str| vector.errata.iter().chain(&vector.expect.erratum).any(|named| named == id);
        let rules = vector.rules.iter().map(|id| plugin.rules()?.get(id)).collect::<Result<_>>()?;
        Ok(Self { case: Some(WorkedExample::of(entry, None)?), rules, ..Self::new(plugin, cited)? })
    }

    fn write(&self, page: &mut Page<'_>) -> io::Result<()> {
        self.case.iter().try_for_each(|case| case.write(page, "case"))?;
        self.rule.iter().chain(&self.rules).try_for_each(|rule| self.write_rule(page, rule))?;
        self.bad.iter().try_for_each(|bad| bad.write(page, "bad example"))?;
        self.good.iter().try_for_each(|good| good.write(page, "good example"))?;
        for erratum in &self.errata {
            page.line(&[(Tone::Strong, &format!("erratum {}: {}", erratum.id, erratum.title))])?;
            page.field("spec", &erratum.spec)?;
            page.field("practice", &erratum.practice)?;
            page.field("ruling", &erratum.ruling)?;
            page.blank()?;
        }
        if !self.vectors.is_empty() {
            page.line(&[(Tone::Strong, "vectors")])?;
        }
        self.vectors
            .iter()
            .try_for_each(|(id, about)| page.text(&format!("  {id}: {}", about.trim())))
    }

    fn write_rule(&self, page: &mut Page<'_>, rule: &Rule) -> io::Result<()> {
        page.line(&[
            (rule.severity.into(), &format!("{}[{}]", rule.severity, rule.id)),
            (Tone::Strong, &format!(": {}", rule.summary)),
        ])?;
        page.field("spec", &format!("{}: {}", self.spec, rule.section))?;
        rule.clause.iter().try_for_each(|clause| page.field("clause", clause))?;
        rule.source.iter().try_for_each(|source| page.field("link", source))?;
        page.field("basis", basis(rule))?;
        if !rule.profiles.is_empty() {
            page.field("profiles", &rule.profiles.join(", "))?;
        }
        for (profile, severity) in &rule.severity_in {
            page.field("severity", &format!("{severity} in the {profile} profile"))?;
        }
        if rule.kind == RuleKind::Behaviour {
            page.field("kind", "only an implementation can break it, not a file")?;
        }
        page.field("fix", &rule.fix)?;
        page.blank()
    }
}

pub(super) fn basis(rule: &Rule) -> &'static str {
    match rule.basis {
        Basis::Stated => "stated by the spec",
        Basis::Implied => "implied by the spec",
        Basis::Policy => "the plugin's policy",
    }
}
