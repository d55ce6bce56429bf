//! `conform <format> <operation>`: commands made from what a plugin declares.

use std::collections::HashSet;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result, bail};
use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use conform_sdk::abi::Method;
use conform_sdk::catalogue::Severity;
use conform_sdk::{Args, Operand, Operation, Output, Param, ParamKind, Request};

use super::{Context, single};
use crate::input::{Stream, unpack};
use crate::outcome::Exit;
use crate::plugin::{Call, Plugin, Tally, args};
use crate::report::human::Page;
use crate::support::files::Draft;
use crate::support::identity::is_same;
use crate::support::inert::InertJson;
use crate::support::stdout::Stdout;

/// Upper case, so that no plugin's flag can have these ids.
const OPERAND: &str = "OPERAND";
const MORE_OPERANDS: &str = "MORE";
const DESTINATION: &str = "DESTINATION";
const RESERVED: [&str; 8] =
    ["profile", "json", "out", "help", "plugin", "no-bundled", "jobs", "color"];

pub fn command(plugin: &Plugin) -> Result<Command> {
    let mut format = Command::new(plugin.name().to_owned()).about(&plugin.descriptor.about);
    let mut names = HashSet::from(["help"]);
    for operation in &plugin.descriptor.operations {
        let mut flags = HashSet::from(RESERVED);
        if !names.insert(&operation.name)
            || !operation.params.iter().all(|param| flags.insert(&param.name))
        {
            return Err(plugin.fault(format!(
                "`{}` or one of its flags has a name that is taken",
                operation.name
            )));
        }
        if operation.more_operands.is_some() && taker_of_more(operation).is_none() {
            return Err(plugin.fault(format!(
                "`more_operands` of `{}` needs an operand, text output and a repeatable flag",
                operation.name
            )));
        }
        format = format.subcommand(subcommand(operation));
    }
    Ok(format.subcommand_required(true).arg_required_else_help(true))
}

/// The flag that takes the operands after the first.
fn taker_of_more(operation: &Operation) -> Option<&Param> {
    let name = operation.more_operands.as_ref()?;
    let has_room = operation.output == Output::Text && !matches!(operation.operand, Operand::None);
    let takes_values = |param: &Param| param.repeatable && param.kind != ParamKind::Flag;
    operation.params.iter().find(|param| has_room && param.name == *name && takes_values(param))
}

fn subcommand(operation: &Operation) -> Command {
    let operand = Arg::new(OPERAND).required(true);
    let operand = match &operation.operand {
        Operand::None => None,
        Operand::Text(name) => Some(operand.value_name(name).allow_hyphen_values(true)),
        _ => Some(
            operand
                .value_name("FILE")
                .value_parser(value_parser!(PathBuf))
                .help("The input file; `-` is standard input"),
        ),
    };
    let more = taker_of_more(operation).map(|param| {
        let more = Arg::new(MORE_OPERANDS).action(ArgAction::Append);
        more.value_name(args::placeholder(&param.kind)).help(format!("As with --{}", param.name))
    });
    let path = |id| Arg::new(id).value_name("OUT").value_parser(value_parser!(PathBuf));
    let destination =
        path(DESTINATION).conflicts_with("out").help("The file to write, as with --out");
    Command::new(&operation.name)
        .about(operation.about.lines().next().unwrap_or_default().to_owned())
        .long_about(&operation.about)
        .args(operand)
        .args(more)
        .args((operation.output != Output::Text).then_some(destination))
        .args(operation.params.iter().map(flag))
        .arg(
            path("out")
                .long("out")
                .short('o')
                .alias("output")
                .help("Write to this file; if the operation fails, nothing is written"),
        )
        .arg(
            Arg::new("json")
                .long("json")
                .action(ArgAction::SetTrue)
                .help("Print the result as JSON"),
        )
        .arg(
            Arg::new("profile")
                .long("profile")
                .value_name("PROFILE")
                .help("The version or interpretation of the spec to use"),
        )
}

fn flag(param: &Param) -> Arg {
    let flag = Arg::new(&param.name).long(&param.name).help(&param.about).required(param.required);
    let action = if param.repeatable { ArgAction::Append } else { ArgAction::Set };
    match &param.kind {
        ParamKind::Flag => flag.action(ArgAction::SetTrue),
        ParamKind::Choice(choices) => {
            flag.action(action).value_name("WORD").value_parser(PossibleValuesParser::new(choices))
        }
        kind => flag.action(action).value_name(args::placeholder(kind)),
    }
}

pub fn execute(cx: &Context, plugin: &Plugin, matches: &ArgMatches) -> Result<Exit> {
    let (name, matches) = matches.subcommand().context("no operation was given")?;
    let operation = plugin.operation(name).context("no such operation")?;
    let mut request = Request::new(
        plugin.rules()?.profile(matches.get_one::<String>("profile").map(String::as_str))?,
    );
    (request.op, request.args) = (
        name.into(),
        args::resolve(&cx.registry, &operation.params, &typed_args(operation, matches)?)?,
    );
    let call = &Call::new(plugin, &request)?;

    let path = |id| matches.try_get_one::<PathBuf>(id).ok().flatten().map(PathBuf::as_path);
    let destination = path("out").or(path(DESTINATION));
    let wants_json = matches.get_flag("json");
    let file_flags = operation.params.iter().filter(|param| args::takes_file(&param.kind));
    let flagged = file_flags.flat_map(|param| typed_values(operation, param, matches));
    let inputs = Vec::from_iter(path(OPERAND).into_iter().chain(flagged.map(Path::new)));
    let mut draft = open_destination(operation.output, &inputs, destination, wants_json)?;
    let mut run = |name: &str, input: &mut Stream<'_>| {
        let (size, mut sink, mut stdout) = (input.size, io::sink(), Stdout);
        let output: &mut (dyn Write + Send) = match &mut draft {
            Some(draft) if !wants_json || operation.output != Output::Text => draft,
            _ if wants_json => &mut sink,
            _ => &mut stdout,
        };
        input.hold_for_excerpts();
        let (mut tally, result) = call.stream(Method::Operate, (input, size), output, &cx.threads);
        Ok((
            single::conclude(
                (call, &cx.registry),
                (name, input.held()),
                Severity::Note,
                &mut tally,
                result,
            )?,
            tally,
        ))
    };
    let (exit, tally) = match (&operation.operand, path(OPERAND)) {
        (_, Some(path)) => {
            unpack::only_stream(path, |stream| run(&path.display().to_string(), stream))?
        }
        (Operand::Text(name), _) => {
            let text = matches.get_one::<String>(OPERAND).map_or("", String::as_str);
            run(name, &mut Stream::new(text.as_bytes(), String::new(), None))?
        }
        _ => run(name, &mut Stream::new(io::empty(), String::new(), None))?,
    };
    deliver(operation.output, draft, wants_json, exit, &tally).with_context(|| {
        format!("cannot write {}", destination.unwrap_or(Path::new("the result")).display())
    })?;
    Ok(exit)
}

fn typed_args(operation: &Operation, matches: &ArgMatches) -> Result<Args> {
    let mut typed = Args::default();
    for param in &operation.params {
        if param.kind != ParamKind::Flag {
            typed_values(operation, param, matches)
                .try_for_each(|value| args::add_typed(&mut typed, param, value))?;
        } else if matches.get_flag(&param.name) {
            typed.set(&param.name, true);
        }
    }
    Ok(typed)
}

fn typed_values<'a>(
    operation: &Operation,
    param: &Param,
    matches: &'a ArgMatches,
) -> impl Iterator<Item = &'a String> + use<'a> {
    let takes_more = operation.more_operands.as_ref() == Some(&param.name);
    let more = takes_more.then(|| matches.get_many(MORE_OPERANDS)).flatten();
    more.into_iter().chain(matches.get_many(&param.name)).flatten()
}

fn open_destination(
    output: Output,
    inputs: &[&Path],
    destination: Option<&Path>,
    wants_json: bool,
) -> Result<Option<Draft>> {
    let Some(path) = destination else {
        return match output {
            Output::Secret => bail!("name the new file that is to hold the secret"),
            Output::Binary if io::stdout().is_terminal() && !wants_json => {
                bail!("the result is binary; name a file for it")
            }
            _ => Ok(None),
        };
    };
    if path.is_file() && inputs.iter().any(|input| is_same(input, path)) {
        bail!("{} is the input; name another file, so that the original is kept", path.display());
    }
    let draft = if output == Output::Secret { Draft::secret(path) } else { Draft::replacing(path) };
    draft.map(Some).with_context(|| format!("cannot write {}", path.display()))
}

/// A file is kept only if the operation succeeded. Facts go wherever the result does not.
fn deliver(
    output: Output,
    mut draft: Option<Draft>,
    wants_json: bool,
    exit: Exit,
    tally: &Tally,
) -> Result<()> {
    let stdout_is_free = draft.is_some() && (!wants_json || output == Output::Text);
    if let Some(value) = tally.value.as_ref().filter(|_| wants_json) {
        let mut stdout = InertJson::new(Stdout);
        let out = draft
            .as_mut()
            .filter(|_| output == Output::Text)
            .map_or(&mut stdout as &mut dyn Write, |draft| draft);
        out.write_all(&[value, &b"\n"[..]].concat())?;
    }
    Stdout.flush()?;
    if let Some(draft) = draft.filter(|_| exit == Exit::Conforms) {
        draft.commit()?;
    }
    // Print no facts about an output file that was not written.
    if exit != Exit::Conforms && output != Output::Text {
        return Ok(());
    }
    let (mut stdout, mut stderr) = (Stdout, io::stderr());
    let page = &mut Page::new(if stdout_is_free { &mut stdout } else { &mut stderr }, false);
    Ok(tally.facts.iter().try_for_each(|(name, text)| page.text(&format!("{name}: {text}")))?)
}
