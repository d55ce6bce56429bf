use std::io::{self, IsTerminal, Read, Seek, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result, ensure};
use conform_sdk::abi::Method;
use conform_sdk::catalogue::Severity;
use conform_sdk::text::{self, escape};
use serde::de::IgnoredAny;

use super::flags::ReadingFlags;
use super::{Context, single};
use crate::check::Calls;
use crate::input::unpack;
use crate::outcome::Exit;
use crate::support::files::{self, Draft};
use crate::support::inert::InertJson;
use crate::support::stdout::Stdout;
use crate::support::yaml::{Document, Json};

/// An input or an output up to this size is held in memory, and a larger one is streamed.
const HELD_SIZE: usize = 8 << 20;

type Output<'a> = &'a mut (dyn Write + Send);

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
    /// Reads the input twice: to check it, and to decode it.
    pub(super) fn execute(self, cx: &Context) -> Result<Exit> {
        let settings = self.reading.settings();
        let calls = Calls::new(&cx.registry, &settings)?;
        let is_pipe = self.path == Path::new("-") || files::is_stream(&self.path);
        let mut copy = is_pipe.then(|| tempfile::spooled_tempfile(HELD_SIZE));
        let (call, start, (mut tally, mut result)) = unpack::only_stream(&self.path, |stream| {
            let call = calls.for_stream(stream, true)?;
            let call = call.context("its format cannot be detected; name one with --format")?;
            ensure!(call.plugin.can_decode(), "the {} plugin has no decoder", call.plugin.name());
            let call = call.on_file(&stream.file_name);
            stream.hold_for_excerpts();
            let (size, start) = (stream.size, stream.held().to_vec());
            let mut input = Copied(stream, copy.as_mut());
            let checked =
                call.stream(Method::Check, (&mut input, size), &mut io::sink(), &cx.threads);
            // A plugin stops at damage, but a decoder may get further, and a checksum is at the end.
            if checked.1.is_ok() {
                io::copy(&mut input.take(files::WHOLE_FILE_LIMIT), &mut io::sink())?;
            }
            Ok((call, start, checked))
        })?;

        if result.is_ok() {
            let mut draft = self.out.as_deref().map(Draft::replacing).transpose()?;
            let mut stdout = InertJson::new(Stdout);
            let mut json = HeldBack::new(draft.as_mut().map_or(&mut stdout as Output<'_>, |it| it));
            let mut decode = |input: &mut (dyn Read + Send), size| {
                call.stream(Method::Decode, (input, size), &mut json, &cx.threads).1
            };
            result = match &mut copy {
                Some(copy) => copy.rewind().map(|()| decode(copy, None))?,
                None => unpack::only_stream(&self.path, |stream| {
                    let size = stream.size;
                    Ok(decode(stream, size))
                })?,
            };
            if result.is_ok() {
                json.end_line();
                json.release()?;
                draft.map(Draft::commit).transpose()?;
            }
        }
        single::conclude(
            (&call, &cx.registry),
            (&self.path.display().to_string(), &start),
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

        let out_name =
            self.out.as_deref().and_then(Path::file_name).unwrap_or_default().to_string_lossy();
        let mut json = open_value(&self.path)?;
        let cannot_write = |path: &Path| format!("cannot write {}", path.display());
        let open = |path| Draft::replacing(path).with_context(|| cannot_write(path));
        let (mut draft, mut stdout) = (self.out.as_deref().map(open).transpose()?, PlainStdout);
        let mut output = HeldBack::new(draft.as_mut().map_or(&mut stdout as Output<'_>, |it| it));
        let (mut tally, result) = call.on_file(&out_name).stream(
            Method::Encode,
            (&mut json, None),
            &mut output,
            &cx.threads,
        );
        let exit = single::conclude(
            (call, &cx.registry),
            (&self.path.display().to_string(), &[]),
            Severity::Warning,
            &mut tally,
            result,
        )?;
        if exit == Exit::Conforms {
            output.release()?;
            if let Some((draft, path)) = draft.zip(self.out) {
                draft.commit().with_context(|| cannot_write(&path))?;
            }
        }
        Ok(exit)
    }
}

/// JSON is passed on as it is, so that the plugin's errors have the user's lines.
fn open_value(path: &Path) -> Result<Box<dyn Read + Send>> {
    let cannot_read = || format!("cannot read {}", path.display());
    let (mut file, mut start) = (files::open(path).with_context(cannot_read)?.0, Vec::new());
    (&mut file).take(HELD_SIZE as u64).read_to_end(&mut start).with_context(cannot_read)?;
    let is_yaml_name = path.extension().is_some_and(|ending| {
        ending.eq_ignore_ascii_case("yaml") || ending.eq_ignore_ascii_case("yml")
    });
    let looks_like_json =
        !is_yaml_name && text::decode_lossy(&start).trim_start().starts_with(['{', '[']);
    let (is_large, whole) = (start.len() == HELD_SIZE, io::Cursor::new(start).chain(file));
    if looks_like_json && is_large {
        return Ok(text::transcode(whole)?.2);
    }
    let bytes = files::read_whole(whole).with_context(cannot_read)?;
    let document = Document::decode(path.display().to_string(), &bytes)?;
    drop(bytes);
    let json = match looks_like_json || serde_json::from_str::<IgnoredAny>(&document.text).is_ok() {
        true => document.text,
        false => document.parse::<Json>()?.0.to_string(),
    };
    Ok(Box::new(io::Cursor::new(json)))
}

/// A reader, and where to copy what it gives.
struct Copied<R, W>(R, Option<W>);

impl<R: Read, W: Write> Read for Copied<R, W> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.0.read(buffer)?;
        let copied = self.1.as_mut().map_or(Ok(()), |copy| copy.write_all(&buffer[..count]));
        let failed =
            |error| io::Error::other(format!("cannot copy it to a temporary file: {error}"));
        copied.map(|()| count).map_err(failed)
    }
}

/// Holds the latest output back, so that a failure leaves none unless the input is large.
struct HeldBack<'a> {
    out: Output<'a>,
    held: Vec<u8>,
}

impl<'a> HeldBack<'a> {
    fn new(out: Output<'a>) -> Self {
        Self { out, held: Vec::new() }
    }

    fn end_line(&mut self) {
        if self.held.last().is_some_and(|last| *last != b'\n') {
            self.held.push(b'\n');
        }
    }

    fn release(&mut self) -> io::Result<()> {
        self.out.write_all(&self.held)?;
        self.held.clear();
        self.out.flush()
    }
}

impl Write for HeldBack<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.held.len() >= HELD_SIZE && !bytes.is_empty() {
            self.release()?;
        }
        let taken = &bytes[..bytes.len().min(HELD_SIZE)];
        self.held.extend_from_slice(taken);
        Ok(taken.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Standard output, which takes only plain text if it is a terminal.
struct PlainStdout;

impl Write for PlainStdout {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if io::stdout().is_terminal() && !is_plain_text(bytes) {
            return Err(io::Error::other("the result is not plain text; redirect it or use --out"));
        }
        Stdout.write_all(bytes).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Stdout.flush()
    }
}

fn is_plain_text(bytes: &[u8]) -> bool {
    str::from_utf8(bytes).is_ok_and(|text| text.lines().all(|line| escape(line) == line))
}
