//! `formats`, `rules` and `explain`: what the plugins know.

use std::io;

use anyhow::{Result, bail};
use conform_sdk::catalogue::{Basis, Erratum, Profile, Rule, RuleKind};
use conform_sdk::{Operation, Param};
use serde::Serialize;

use super::listing::ListingFlags;
use super::{Context, rule_page};
use crate::outcome::Exit;
use crate::plugin::{Plugin, args};
use crate::report::human::{Page, Tone};
use crate::support::{stdout, words};
use crate::vectors::Suite;

/// List the formats, with their profiles, options and operations
#[derive(clap::Args)]
pub struct Formats {
    #[command(flatten)]
    listing: ListingFlags,
}

/// List the rules
#[derive(clap::Args)]
pub struct Rules {
    /// List only this format's rules
    #[arg(long, short)]
    format: Option<String>,
    /// List only this profile's rules, with their severities in it
    #[arg(long)]
    profile: Option<String>,
    #[command(flatten)]
    listing: ListingFlags,
}

/// Explain a rule or an erratum
#[derive(clap::Args)]
pub struct Explain {
    /// A rule id such as `manifest.condition.arithmetic`, or an erratum such as `T4`
    #[arg(value_name = "RULE")]
    id: String,
    #[command(flatten)]
    listing: ListingFlags,
}

#[derive(Serialize)]
struct FormatEntry<'a> {
    name: &'a str,
    version: &'a str,
    about: &'a str,
    origin: &'a str,
    rules: usize,
    profiles: &'a [Profile],
    options: &'a [Param],
    operations: &'a [Operation],
}

impl Formats {
    pub(super) fn execute(self, cx: &Context) -> Result<Exit> {
        let formats = cx
            .registry
            .select(None)?
            .into_iter()
            .map(FormatEntry::of)
            .collect::<Result<Vec<_>>>()?;
        self.listing
            .print(&formats, |page| formats.iter().try_for_each(|format| format.write(page)))?;
        Ok(Exit::Conforms)
    }
}

impl<'a> FormatEntry<'a> {
    fn of(plugin: &'a Plugin) -> Result<Self> {
        let (descriptor, catalogue) = (&plugin.descriptor, &plugin.rules()?.catalogue);
        Ok(Self {
            name: plugin.name(),
            version: &descriptor.version,
            about: &descriptor.about,
            origin: &plugin.origin,
            rules: catalogue.rules.len(),
            profiles: &catalogue.profiles,
            options: &descriptor.options,
            operations: &descriptor.operations,
        })
    }

    fn write(&self, page: &mut Page<'_>) -> io::Result<()> {
        let facts = format!(
            " {} ({}, {}): ",
            self.version,
            self.origin,
            words::count(self.rules as u64, "rule")
        );
        page.line(&[(Tone::Strong, self.name), (Tone::Faint, &facts), (Tone::Plain, self.about)])?;
        let mut item = |usage: String, about: &str| {
            page.text(&format!("  {usage:<30}  {}", about.lines().next().unwrap_or_default()))
        };
        for (index, profile) in self.profiles.iter().enumerate() {
            item(
                format!("--profile {}{}", profile.name, if index == 0 { " (default)" } else { "" }),
                &profile.about,
            )?;
        }
        for option in self.options {
            item(
                format!("--set {}={}", option.name, args::placeholder(&option.kind)),
                &option.about,
            )?;
        }
        for operation in self.operations {
            item(format!("conform {} {}", self.name, operation.name), &operation.about)?;
        }
        page.blank()
    }
}

impl Rules {
    pub(super) fn execute(self, cx: &Context) -> Result<Exit> {
        if self.listing.wants_markdown() {
            let plugins = cx.registry.select(self.format.as_deref())?;
            stdout::print_with(|out| {
                plugins.iter().try_for_each(|plugin| rule_page::write(plugin, out))
            })?;
            return Ok(Exit::Conforms);
        }
        cx.registry.verify_profiles(self.format.as_deref(), self.profile.as_slice())?;
        let mut rules = Vec::new();
        for plugin in cx.registry.select(self.format.as_deref())? {
            let own = plugin.rules()?;

            let Ok(profile) = own.profile(self.profile.as_deref()) else { continue };
            for rule in own.all() {
                let elsewhere = self.profile.is_none().then_some(rule.severity);
                if let Some(severity) = rule.severity_under(profile).or(elsewhere) {
                    let mut rule = rule.clone();
                    rule.severity = severity;
                    rules.push(rule);
                }
            }
        }

        let row = |rule: &Rule| {
            vec![
                (Tone::Plain, rule.id.clone()),
                (rule.severity.into(), rule.severity.to_string()),
                (Tone::Plain, rule.summary.clone()),
            ]
        };
        self.listing.print(&rules, |page| {
            page.table(&["rule", "severity", "requirement"], &Vec::from_iter(rules.iter().map(row)))
        })?;
        Ok(Exit::Conforms)
    }
}

#[derive(Serialize)]
struct Explanation<'a> {
    rule: Option<&'a Rule>,
    spec: &'a str,
    errata: Vec<Erratum>,
    /// Each as its id and what it shows.
    vectors: Vec<(String, String)>,
}

impl Explain {
    pub(super) fn execute(self, cx: &Context) -> Result<Exit> {
        let mut known = Vec::new();
        for plugin in cx.registry.select(None)? {
            if let Some(explanation) = Explanation::of(cx, plugin, &self.id)? {
                self.listing.print(&explanation, |page| explanation.write(page))?;
                return Ok(Exit::Conforms);
            }
            known.extend(plugin.rules()?.all().iter().map(|rule| rule.id.as_str()));
        }
        bail!(words::unknown("rule", &self.id, known))
    }
}

impl<'a> Explanation<'a> {
    fn of(cx: &Context, plugin: &'a Plugin, id: &str) -> Result<Option<Self>> {
        let rules = plugin.rules()?;
        let rule = rules.position(id).map(|position| &rules.all()[position]);
        let mut errata = plugin.errata()?.errata;
        errata.retain(|erratum| {
            rule.map_or(erratum.id.eq_ignore_ascii_case(id), |rule| {
                rule.errata.contains(&erratum.id)
            })
        });
        let Some(id) = rule.map(|rule| &rule.id).or(errata.first().map(|erratum| &erratum.id))
        else {
            return Ok(None);
        };

        let suite = Suite::load(&cx.registry, &[], Some(plugin.name()), &cx.threads)?;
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
        Ok(Some(Self { rule, spec: &rules.catalogue.spec, errata, vectors }))
    }

    fn write(&self, page: &mut Page<'_>) -> io::Result<()> {
        let field = |page: &mut Page<'_>, name: &str, text: &str| {
            page.line(&[
                (Tone::Strong, &format!("  {name:<10}")),
                (Tone::Plain, &text.trim().replace('\n', " ")),
            ])
        };
        if let Some(rule) = self.rule {
            page.line(&[
                (rule.severity.into(), &format!("{}[{}]", rule.severity, rule.id)),
                (Tone::Strong, &format!(": {}", rule.summary)),
            ])?;
            field(page, "spec", &format!("{}: {}", self.spec, rule.section))?;
            field(page, "basis", basis(rule))?;
            if !rule.profiles.is_empty() {
                field(page, "profiles", &rule.profiles.join(", "))?;
            }
            for (profile, severity) in &rule.severity_in {
                field(page, "severity", &format!("{severity} in the {profile} profile"))?;
            }
            if rule.kind == RuleKind::Behaviour {
                field(page, "kind", "only an implementation can break it, not a file")?;
            }
            field(page, "fix", &rule.fix)?;
            page.blank()?;
        }
        for erratum in &self.errata {
            page.line(&[(Tone::Strong, &format!("erratum {}: {}", erratum.id, erratum.title))])?;
            field(page, "spec", &erratum.spec)?;
            field(page, "practice", &erratum.practice)?;
            field(page, "ruling", &erratum.ruling)?;
            page.blank()?;
        }
        page.line(&[(Tone::Strong, "vectors")])?;
        self.vectors
            .iter()
            .try_for_each(|(id, about)| page.text(&format!("  {id}: {}", about.trim())))
    }
}

pub(super) fn basis(rule: &Rule) -> &'static str {
    match rule.basis {
        Basis::Stated => "stated by the spec",
        Basis::Implied => "implied by the spec",
        Basis::Policy => "the plugin's policy",
    }
}
