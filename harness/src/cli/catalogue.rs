//! `formats` and `rules`: what the plugins know.

use std::io;

use anyhow::Result;
use conform_sdk::catalogue::{Profile, Rule};
use conform_sdk::live::Role;
use conform_sdk::{Operation, Param};
use serde::Serialize;

use super::listing::ListingFlags;
use super::{Context, rule_page};
use crate::outcome::Exit;
use crate::plugin::{Plugin, args};
use crate::report::human::{Page, Tone};
use crate::support::{stdout, words};

/// List the formats, with their profiles, options and operations
#[derive(clap::Args)]
pub struct Formats {
    #[command(flatten)]
    listing: ListingFlags,
}

/// List the rules
#[derive(clap::Args)]
#[command(mut_arg("report", ListingFlags::offer_markdown))]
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
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    roles: &'a [Role],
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
            roles: &descriptor.roles,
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
        for role in self.roles {
            item(format!("--role {}", role.name), &role.about)?;
        }
        for operation in self.operations {
            item(format!("conform {} {}", self.name, operation.name), &operation.about)?;
        }
        page.blank()
    }
}

impl Rules {
    pub(super) fn execute(self, cx: &Context) -> Result<Exit> {
        let format = self.format.as_deref().or(cx.implied_format.as_deref());
        if self.listing.wants_markdown() {
            let plugins = cx.registry.select(format)?;
            stdout::print_with(|out| {
                plugins.iter().try_for_each(|plugin| rule_page::write(plugin, out))
            })?;
            return Ok(Exit::Conforms);
        }
        cx.registry.verify_profiles(format, self.profile.as_slice())?;
        let mut rules = Vec::new();
        for plugin in cx.registry.select(format)? {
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
        self.listing.print(&rules, |page| match Vec::from_iter(rules.iter().map(row)) {
            rows if rows.is_empty() => page.text("no rules are listed"),
            rows => page.table(&["rule", "severity", "requirement"], &rows),
        })?;
        Ok(Exit::Conforms)
    }
}
