use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context as _, Result};

use super::Context;
use crate::case::Judgement;
use crate::case::Subject;
use crate::fuzz::{Draw, Schedule, Target, vector_file};
use crate::input::Stream;
use crate::outcome::Exit;
use crate::support::digest::Digest;
use crate::support::{files, stdout};

/// Turn a file, such as a crash that cargo-fuzz saved, into a vector
#[derive(clap::Args)]
pub struct ToVector {
    /// The file; `-` is standard input
    path: PathBuf,
    /// The format to read it as
    #[arg(long, short)]
    format: String,
    /// The profile [default: the first under which the reference fails, if any]
    #[arg(long)]
    profile: Option<String>,
    /// The file comes from a FORMAT_structured fuzz target, so it holds random bytes for the
    /// format's generator
    #[arg(long)]
    structured: bool,
    /// The vector's id [default: fuzz/ and a digest of the file]
    #[arg(long)]
    id: Option<String>,
    /// Write to FILE instead of standard output
    #[arg(long, short, value_name = "FILE")]
    out: Option<PathBuf>,
}

impl ToVector {
    pub(super) fn execute(self, cx: &Context) -> Result<Exit> {
        let bytes = files::read(&self.path)?;
        let rules = cx.registry.get(&self.format)?.rules()?;
        let chosen = rules.profile(self.profile.as_deref())?;
        let mut vectors = Vec::new();
        for profile in
            rules.profiles().filter(|profile| self.profile.is_none() || *profile == chosen)
        {
            vectors.extend(
                self.vector(&Target::new(&cx.registry, &self.format, Some(profile))?, &bytes)?,
            );
        }
        let failing = vectors.iter().find(|(_, fails)| *fails);
        let (text, _) =
            failing.or(vectors.first()).context("the generator makes no input of this file")?;
        let plugin = cx.registry.get(&self.format)?;
        if !self.structured
            && (plugin.descriptor.private_input
                || cx.registry.is_private_to_another(plugin, Stream::head_of(&bytes)))
        {
            _ = writeln!(
                io::stderr(),
                "warning: the vector holds all of this file, with any private data in it; read it before you share it"
            );
        }
        match &self.out {
            Some(path) => files::write(path, text)?,
            None => stdout::print(text)?,
        }
        Ok(Exit::Conforms)
    }

    /// The vector file, and whether the reference fails it.
    fn vector(&self, target: &Target<'_>, bytes: &[u8]) -> Result<Option<(String, bool)>> {
        let draw = if self.structured {
            Schedule::draw_from(target, bytes)?
        } else {
            Some(Draw::of_bytes(bytes))
        };
        let Some(mut trial) = draw.map_or(Ok(None), |draw| target.prepare(draw))? else {
            return Ok(None);
        };
        let fails = matches!(trial.judge(Subject::Reference)?, Judgement::Wrong(_));
        trial.case.rules.clone_from(&trial.errors);
        if trial.trouble().is_some() {
            trial.case.expect.findings = None;
        }
        let id = self
            .id
            .clone()
            .unwrap_or_else(|| format!("fuzz/{}", Digest::default().add(bytes).short()));
        let origin =
            "The expectation is the reference's: hold it against the spec, and add `about`.";
        Ok(Some((vector_file(&trial, &id, origin)?, fails)))
    }
}
