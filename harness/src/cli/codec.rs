use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result, bail, ensure};
use conform_sdk::abi::Method;
use conform_sdk::catalogue::Severity;
use conform_sdk::text::escape;
use serde::de::IgnoredAny;

use super::flags::ReadingFlags;
use super::{Context, single};
use crate::check::Calls;
use crate::input::unpack;
use crate::outcome::Exit;
use crate::support::files::{self, Draft};
use crate::support::inert::InertJson;
use crate::support::stdout::{self, Stdout};
use crate::support::yaml::{Document, Json};

/// Print a document as JSON; its errors go to standard error
#[derive(clap::Args)]
#[command(mut_arg("format", |format| format.help("Read the file as this format, instead of detecting it")))]
pub struct Decode {
    /// The file; `-` is standard input
    path: PathBuf,
    #[command(flatten)]
    reading: ReadingFlags,
    /// Write to FILE instead of standard output
    #[arg(long, short, value_name = "FILE")]
    out: Option<PathBuf>,
}

/// Turn what `decode` prints back into the format's bytes
#[derive(clap::Args)]
#[command(mut_arg("format", |format| format.required(true).help("The format to write")))]
pub struct Encode {
    /// A JSON or YAML file; `-` is standard input
    path: PathBuf,
    #[command(flatten)]
    reading: ReadingFlags,
    /// Write to FILE instead of standard output
    #[arg(long, short, value_name = "FILE")]
    out: Option<PathBuf>,
}

impl Decode {
    pub(super) fn execute(self, cx: &Context) -> Result<Exit> {
        let settings = self.reading.settings();
        let calls = Calls::new(&cx.registry, &settings)?;
        let (call, bytes) = unpack::only_stream(&self.path, |stream| {
            let call = calls.for_stream(stream, true)?;
            let bytes = files::read_whole(stream)?;
            Ok((call.context("its format cannot be detected; name one with --format")?, bytes))
        })?;
        ensure!(call.plugin.can_decode(), "the {} plugin has no decoder", call.plugin.name());

        let size = Some(bytes.len() as u64);
        let (mut tally, checked) =
            call.stream(Method::Check, (&mut &bytes[..], size), &mut io::sink(), &cx.threads);
        let mut draft = self.out.as_deref().map(Draft::replacing).transpose()?;
        let mut stdout = InertJson::new(Stdout);
        let mut json = JsonLine {
            out: draft.as_mut().map_or(&mut stdout as &mut (dyn Write + Send), |draft| draft),
            last: None,
        };
        let result = checked.and_then(|()| {
            call.stream(Method::Decode, (&mut &bytes[..], size), &mut json, &cx.threads).1
        });
        json.end()?;
        if let (Some(draft), Ok(())) = (draft, &result) {
            draft.commit()?;
        }
        single::conclude(
            (call, &cx.registry),
            (&self.path.display().to_string(), &bytes),
            Severity::Error,
            &mut tally,
            result,
        )
    }
}

impl Encode {
    pub(super) fn execute(self, cx: &Context) -> Result<Exit> {
        let settings = self.reading.settings();
        let calls = Calls::new(&cx.registry, &settings)?;
        let call = calls.named()?;
        ensure!(call.plugin.descriptor.codec, "the {} plugin has no encoder", call.plugin.name());

        let (json, mut bytes) = (read_value(&self.path)?, Vec::new());
        let input = (&mut json.as_bytes() as _, Some(json.len() as u64));
        let (mut tally, result) = call.stream(Method::Encode, input, &mut bytes, &cx.threads);
        let exit = single::conclude(
            (call, &cx.registry),
            (&self.path.display().to_string(), &[]),
            Severity::Warning,
            &mut tally,
            result,
        )?;
        match &self.out {
            _ if exit != Exit::Conforms => {}
            Some(path) => files::write(path, bytes)?,
            None if io::stdout().is_terminal() && !is_plain_text(&bytes) => {
                bail!("the result is not plain text; redirect it or use --out")
            }
            None => stdout::print(bytes)?,
        }
        Ok(exit)
    }
}

/// JSON is passed on as it is, so that the plugin's errors have the user's lines.
fn read_value(path: &Path) -> Result<String> {
    let document = Document { name: path.display().to_string(), text: files::read_text(path)? };
    let is_yaml_name = path.extension().is_some_and(|ending| {
        ending.eq_ignore_ascii_case("yaml") || ending.eq_ignore_ascii_case("yml")
    });
    let looks_like_json = document.text.trim_start().starts_with(['{', '[']) && !is_yaml_name;
    if looks_like_json || serde_json::from_str::<IgnoredAny>(&document.text).is_ok() {
        return Ok(document.text);
    }

    Ok(document.parse::<Json>()?.0.to_string())
}

fn is_plain_text(bytes: &[u8]) -> bool {
    str::from_utf8(bytes).is_ok_and(|text| text.lines().all(|line| escape(line) == line))
}

/// Ends a plugin's JSON with a line break, if it did not.
struct JsonLine<'a> {
    out: &'a mut (dyn Write + Send),
    last: Option<u8>,
}

impl JsonLine<'_> {
    fn end(self) -> io::Result<()> {
        if self.last.is_some_and(|last| last != b'\n') {
            self.out.write_all(b"\n")?;
        }
        self.out.flush()
    }
}

impl Write for JsonLine<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.last = bytes.last().copied().or(self.last);
        self.out.write_all(bytes).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
