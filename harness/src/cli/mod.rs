//! The command line. Each command has a file, with its flags and what it does with them.

mod baseline;
mod catalogue;
mod check;
mod codec;
mod coverage;
mod exhibit;
mod explain;
mod export;
mod flags;
mod fuzz;
mod help;
mod listing;
mod manual;
mod merge;
mod new;
mod operation;
mod plugins;
mod reports;
mod rule_page;
mod run;
mod schema;
mod schema_flags;
mod serve;
mod single;
mod subjects;
mod to_vector;

use std::env;
use std::ffi::OsString;
use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context as _, Result};
use clap::{ArgMatches, ColorChoice, CommandFactory, FromArgMatches, Parser, Subcommand};
use conform_sdk::abi::Entry;

use crate::outcome::Exit;
use crate::plugin::{HOST_FLAG, Registry, host_library};
use crate::report::human::shown;
use crate::support::threads::Threads;
use crate::support::words::time_limit;
use crate::support::{memory, stdout};
use crate::vectors::Suite;

/// Checks files and implementations against their specs, rule by rule.
#[derive(Parser)]
#[command(name = "conform", version, max_term_width = 100, arg_required_else_help = true)]
#[command(after_help = "\
`conform help COMMAND` shows a command's flags.
Exit code: 0 conforms, 1 deviations found, 2 the job could not be done.")]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    globals: Globals,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Global options")]
struct Globals {
    /// Load a format: its folder, a library or a folder of libraries, in addition to those in CONFORM_PLUGIN_PATH
    #[arg(long, global = true, value_name = "PATH")]
    plugin: Vec<PathBuf>,
    /// The time limit for one call of a loaded library or a folder's reference [default: 10]
    #[arg(long, global = true, value_name = "SECONDS")]
    plugin_timeout: Option<f64>,
    #[command(flatten)]
    schema: schema_flags::SchemaFlags,
    /// Leave out the bundled formats
    #[arg(long, global = true)]
    no_bundled: bool,
    /// How many threads to use; this never changes a report [default: all cores]
    #[arg(long, short, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
    /// When to use colour
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto")]
    color: ColorChoice,
}

#[derive(Subcommand)]
enum Command {
    Check(check::Check),
    Decode(codec::Decode),
    Encode(codec::Encode),
    Run(run::Run),
    Fuzz(fuzz::Fuzz),
    ToVector(to_vector::ToVector),
    Serve(serve::Serve),
    Merge(merge::Merge),
    New(new::New),
    Formats(catalogue::Formats),
    Rules(catalogue::Rules),
    Explain(explain::Explain),
    Coverage(coverage::Coverage),
    Schema(schema::Schema),
    Export(export::Export),
    Manual(manual::Manual),
    /// Print a completion script for a shell
    Completions {
        shell: clap_complete::Shell,
    },
}

/// What every command works with.
struct Context {
    registry: Registry,
    threads: Threads,
    /// The format of a job that names none: the schema, or the one folder which the user named.
    implied_format: Option<String>,
    /// What `--schema` read.
    schema_files: Vec<PathBuf>,
}

/// Runs the command line, with `bundled` as the formats that need no library.
pub fn main(bundled: &[Entry]) -> ExitCode {
    if let [_, flag, library, entry] = &Vec::from_iter(env::args_os())[..]
        && flag == HOST_FLAG
    {
        host_library(library.as_ref(), &entry.to_string_lossy());
    }
    memory::exit_on_abort(Exit::NotDone as i32);
    let exit = execute(bundled, &check::with_plain_names(env::args_os())).unwrap_or_else(|error| {
        print_error(&error);
        Exit::NotDone
    });
    ExitCode::from(exit as u8)
}

fn execute(bundled: &[Entry], arguments: &[OsString]) -> Result<Exit> {
    reports::discard_old(arguments);
    let loaded = plugins::load(bundled, arguments)?;
    let matches = loaded.implying(command(&loaded.registry)?).get_matches_from(arguments);
    let plugins::Loaded { registry, implied_format, schema_files } = loaded;
    let globals = Globals::from_arg_matches(&matches)?;
    match globals.color {
        ColorChoice::Auto => {}
        ColorChoice::Always => anstream::ColorChoice::Always.write_global(),
        ColorChoice::Never => anstream::ColorChoice::Never.write_global(),
    }
    let cores = || std::thread::available_parallelism().map_or(1, NonZeroUsize::get);
    let threads = Threads::up_to(globals.jobs.map_or_else(cores, usize::from));
    if let Some(seconds) = globals.plugin_timeout {
        registry.limit_time(time_limit(seconds).context("--plugin-timeout")?);
    }
    let cx = Context { registry, threads, implied_format, schema_files };
    let exit = dispatch(&cx, &matches)?;
    cx.registry.faults().next().filter(|_| exit != Exit::NotDone).map_or(Ok(exit), Err)
}

fn dispatch(cx: &Context, matches: &ArgMatches) -> Result<Exit> {
    let (name, own_matches) = matches.subcommand().context("no command was given")?;
    if !Command::has_subcommand(name) {
        return operation::execute(cx, cx.registry.get(name)?, own_matches);
    }
    match Command::from_arg_matches(matches)? {
        Command::Check(command) => command.execute(cx),
        Command::Decode(command) => command.execute(cx),
        Command::Encode(command) => command.execute(cx),
        Command::Run(command) => command.execute(cx),
        Command::Fuzz(command) => command.execute(cx),
        Command::ToVector(command) => command.execute(cx),
        Command::Serve(command) => command.execute(cx),
        Command::Merge(command) => command.execute(cx),
        Command::New(command) => command.execute(cx),
        Command::Formats(command) => command.execute(cx),
        Command::Rules(command) => command.execute(cx),
        Command::Explain(command) => command.execute(cx),
        Command::Export(command) => command.execute(cx),
        Command::Coverage(command) => command.execute(cx),
        Command::Schema(command) => command.execute(),
        Command::Manual(command) => command.execute(cx),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut command(&cx.registry)?, "conform", &mut script);
            stdout::print(script).map(|()| Exit::Conforms)
        }
    }
}

/// The harness's commands, and those of each format that has operations.
fn command(registry: &Registry) -> Result<clap::Command> {
    let mut command = Cli::command();
    for plugin in registry.all().iter().filter(|plugin| !plugin.descriptor.operations.is_empty()) {
        if Command::has_subcommand(plugin.name()) || plugin.name() == "help" {
            return Err(plugin.fault("its name is a command of conform's own"));
        }
        command = command.subcommand(operation::command(plugin)?);
    }
    Ok(help::grouped(command))
}

/// Warns of skipped vector files, for commands that write no report.
fn warn_of_skipped(suite: &Suite<'_>) {
    for file in suite.skipped.iter().filter(|file| file.deniable() > 0) {
        _ = writeln!(io::stderr(), "skipped {}", shown(&format!("{}: {}", file.path, file.reason)));
    }
}

/// Prints an error. It may quote a file or another program, so its later lines are indented and
/// escaped.
fn print_error(error: &anyhow::Error) {
    let message = format!("{error:#}");
    let lines = Vec::from_iter(message.lines().map(shown));
    let style = anstyle::AnsiColor::Red.on_default().bold();
    _ = writeln!(
        anstream::AutoStream::auto(io::stderr()),
        "{style}error{style:#}: {}",
        lines.join("\n  | ")
    );
}
