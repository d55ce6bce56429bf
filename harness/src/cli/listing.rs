//! Output of the commands that list things: a page for people, or JSON.

use std::io;

use anyhow::{Result, ensure};
use clap::ValueEnum;
use serde::Serialize;

use crate::report::human::Page;
use crate::support::stdout;

#[derive(clap::Args)]
pub struct ListingFlags {
    /// How to print the result
    #[arg(long, value_name = "KIND", default_value = "human")]
    report: Kind,
    /// The same as `--report json`
    #[arg(long, conflicts_with = "report")]
    json: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Kind {
    Human,
    Json,
    // Only `rules` offers it.
    #[value(hide = true)]
    Markdown,
}

impl ListingFlags {
    pub fn offer_markdown(report: clap::Arg) -> clap::Arg {
        report
            .hide_possible_values(true)
            .help("How to print: human, json, or markdown for the whole catalogue with its errata")
    }

    pub fn wants_markdown(&self) -> bool {
        self.report == Kind::Markdown
    }

    pub fn print(
        &self,
        data: &impl Serialize,
        for_people: impl FnOnce(&mut Page<'_>) -> io::Result<()>,
    ) -> Result<()> {
        ensure!(!self.wants_markdown(), "only `conform rules` prints Markdown");
        stdout::print_with(|out| {
            if self.json || self.report == Kind::Json {
                serde_json::to_writer_pretty(&mut *out, data)?;
                return Ok(writeln!(out)?);
            }
            Ok(for_people(&mut Page::new(out, stdout::is_coloured()))?)
        })
    }
}
