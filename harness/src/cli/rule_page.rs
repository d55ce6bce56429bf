//! A format's catalogue as a page of the manual.

use std::io::Write;

use anyhow::Result;
use conform_sdk::catalogue::{Errata, Rule, RuleKind, Verdict};

use super::explain::basis;
use crate::plugin::Plugin;

pub fn write(plugin: &Plugin, out: &mut dyn Write) -> Result<()> {
    let (name, catalogue) = (plugin.name(), &plugin.rules()?.catalogue);
    writeln!(out, "# Rules of the {name} format\n")?;
    writeln!(
        out,
        "<!-- Made from the catalogue by `conform rules --format {name} --report markdown`. -->\n"
    )?;
    writeln!(out, "Sections are those of: {}\n", prose(&catalogue.spec))?;
    writeln!(out, "| Profile | Reading |\n|---|---|")?;
    for (index, profile) in catalogue.profiles.iter().enumerate() {
        let default = if index == 0 { " (default)" } else { "" };
        writeln!(out, "| `{}`{default} | {} |", profile.name, cell(&profile.about))?;
    }
    let mut sections = Vec::new();
    for rule in &catalogue.rules {
        if !sections.contains(&&rule.section) {
            sections.push(&rule.section);
        }
    }
    for section in sections {
        writeln!(out, "\n## {}", prose(section))?;
        let mut own = catalogue.rules.iter().filter(|rule| rule.section == *section);
        own.try_for_each(|rule| write_rule(rule, out))?;
    }
    write_errata(&plugin.errata()?, out)
}

fn write_rule(rule: &Rule, out: &mut dyn Write) -> Result<()> {
    writeln!(out, "\n### `{}`\n\n{}\n", rule.id, prose(&rule.summary))?;
    let mut traits = vec![format!("**{}**", rule.severity)];
    traits.extend(
        rule.severity_in.iter().map(|(profile, other)| format!("{other} under `{profile}`")),
    );
    traits.extend(
        (!rule.profiles.is_empty()).then(|| format!("only under `{}`", rule.profiles.join("`, `"))),
    );
    traits.push(basis(rule).into());
    traits.extend(
        (rule.kind == RuleKind::Behaviour).then(|| "only an implementation can break it".into()),
    );
    traits.extend(rule.verdict.map(|verdict| {
        String::from(match verdict {
            Verdict::Valid => "an implementation must accept the input",
            Verdict::Either => "an implementation may accept or reject the input",
            Verdict::Invalid => "an implementation must reject the input",
        })
    }));
    traits.extend(
        rule.errata.iter().map(|id| format!("[erratum {id}](#erratum-{})", id.to_lowercase())),
    );
    writeln!(out, "- {}", traits.join("; "))?;
    match (&rule.clause, rule.link()) {
        (Some(clause), Some(link)) => writeln!(
            out,
            "- Clause: [{}]({})",
            prose(clause).replace('[', "\\[").replace(']', "\\]"),
            link.replace('(', "%28").replace(')', "%29")
        )?,
        (Some(clause), None) => writeln!(out, "- Clause: {}", prose(clause))?,
        (None, _) => {}
    }
    if let Some(example) = &rule.example {
        let bad = example.bad.as_ref().map(|id| format!("`{id}` breaks it, and "));
        writeln!(out, "- Vectors: {}`{}` follows it", bad.unwrap_or_default(), example.good)?;
    }
    Ok(writeln!(out, "- Fix: {}", prose(&rule.fix))?)
}

fn write_errata(errata: &Errata, out: &mut dyn Write) -> Result<()> {
    if !errata.errata.is_empty() {
        writeln!(out, "\n## Errata")?;
    }
    for erratum in &errata.errata {
        writeln!(out, "\n### Erratum {}\n\n**{}**\n", erratum.id, prose(&erratum.title))?;
        let [spec, practice, ruling] =
            [&erratum.spec, &erratum.practice, &erratum.ruling].map(|text| prose(text));
        writeln!(out, "- Spec: {spec}\n- Practice: {practice}\n- Ruling: {ruling}")?;
    }
    if !errata.untestable.is_empty() {
        writeln!(
            out,
            "\n## What no file can show\n\n| Requirement | Section | Why |\n|---|---|---|"
        )?;
    }
    for entry in &errata.untestable {
        let cells = [&entry.requirement, &entry.section, &entry.reason].map(|text| cell(text));
        writeln!(out, "| {} |", cells.join(" | "))?;
    }
    Ok(())
}

/// A catalogue's text is Markdown as far as code spans go. Outside them, `<` is no tag.
fn prose(text: &str) -> String {
    let line = Vec::from_iter(text.split_whitespace()).join(" ");
    let escape = |(index, part): (usize, &str)| {
        if index % 2 == 0 { part.replace('<', "&lt;") } else { part.into() }
    };
    Vec::from_iter(line.split('`').enumerate().map(escape)).join("`")
}

fn cell(text: &str) -> String {
    prose(text).replace('|', "\\|")
}
