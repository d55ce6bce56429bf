//! Keeps the manual true: follows each page's links, and runs its `console` blocks, in order, in a
//! scratch copy of the examples. `CONFORM_REGENERATE=1` rewrites the blocks with the real output.
//!
//! A block has `$ command` lines, each followed by its output, in which a line `...` stands for one
//! or more lines. If any exit code is not 0, the line before the block lists the code of each
//! command, where a reader does not see it: `<!-- exit: 1 0 -->`.

use std::fs;

use libtest_mimic::Trial;
use walkdir::WalkDir;

use crate::common::{Scratch, repository};
use crate::needing;

/// What a page's commands may use, beside the binary.
const COPIED: [&str; 4] = ["examples", "vectors", "specs", "plugins/sdk/include"];
const GAP: &str = "...";
/// Hex numbers that may have any value, by the words before them and their number of digits. The
/// suite's digest changes with every rule, and `ooni keygen` makes a random key.
const VARYING: [(&str, usize); 2] = [("suite ", 16), ("signed by ", 64)];

pub fn trials() -> Vec<Trial> {
    let pages = ["README.md", "docs", "examples"].into_iter().flat_map(files);
    let pages = pages.filter(|path| path.ends_with(".md"));
    let trials_of = |path: String| {
        let (page, name) = (Page::read(&path), format!("docs::commands::{path}"));
        let uses = |program| page.commands().any(|command| command.contains(program));
        let commands = match (uses("python"), uses("node ")) {
            _ if page.commands().next().is_none() || cfg!(not(unix)) => None,
            (_, true) => Some(needing(["CONFORM_PYTHON", "CONFORM_NODE"], name, move |programs| {
                page.test(&programs)
            })),
            (true, _) => Some(needing(["CONFORM_PYTHON"], name, move |python| page.test(&python))),
            _ => Some(needing([], name, move |[]| page.test(&[]))),
        };
        let links = needing([], format!("docs::links::{path}"), move |[]| follow_links(&path));
        commands.into_iter().chain([links])
    };
    let rewriting = needing([], "docs::rewriting", |[]| rewriting_keeps_the_gaps_that_fit());
    pages.flat_map(trials_of).chain([rewriting]).collect()
}

/// The files below a path of the repository, relative to it.
fn files(path: &str) -> Vec<String> {
    let entries =
        WalkDir::new(repository(path)).sort_by_file_name().into_iter().map(Result::unwrap);
    let relative = |entry: walkdir::DirEntry| {
        entry.path().strip_prefix(repository("")).unwrap().display().to_string()
    };
    entries.filter(|entry| entry.file_type().is_file()).map(relative).collect()
}

struct Page {
    path: String,
    parts: Vec<Part>,
}

enum Part {
    Prose(String),
    /// `text` is the block as the page has it, with its comment of exit codes.
    Block {
        text: String,
        steps: Vec<Step>,
    },
}

struct Step {
    command: String,
    shown: Vec<String>,
}

impl Page {
    fn read(path: &str) -> Self {
        let page = fs::read_to_string(repository(path)).unwrap();
        let (mut lines, mut parts) = (page.lines(), Vec::new());
        while let Some(line) = lines.next() {
            let mut text = format!("{line}\n");
            if line.starts_with("<!-- exit:") {
                assert_eq!(lines.next(), Some("```console"), "{path}: no block follows {line}");
                text += "```console\n";
            } else if line != "```console" {
                parts.push(Part::Prose(text));
                continue;
            }
            let body = Vec::from_iter(lines.by_ref().take_while(|line| *line != "```"));
            text += &format!("{}\n```\n", body.join("\n"));
            parts.push(Part::Block { text, steps: steps(&body) });
        }
        Self { path: path.into(), parts }
    }

    fn commands(&self) -> impl Iterator<Item = &str> {
        let steps = self.parts.iter().flat_map(|part| match part {
            Part::Prose(_) => &[][..],
            Part::Block { steps, .. } => steps,
        });
        steps.map(|step| step.command.as_str())
    }

    /// A page is right if rewriting it would change nothing.
    fn test(&self, programs: &[String]) {
        let scratch = Scratch::default();
        for file in COPIED.into_iter().flat_map(files) {
            fs::create_dir_all(scratch.path(&file).parent().unwrap()).unwrap();
            fs::copy(repository(&file), scratch.path(&file)).unwrap();
        }
        let (mut page, mut changes) = (String::new(), String::new());
        for part in &self.parts {
            match part {
                Part::Prose(text) => page += text,
                Part::Block { text, steps } => {
                    let real = run_block(steps, &scratch, programs);
                    if real != *text {
                        changes += &format!("\nThe page has\n{text}but it should have\n{real}");
                    }
                    page += &real;
                }
            }
        }
        if changes.is_empty() {
            return;
        }
        assert!(
            std::env::var_os("CONFORM_REGENERATE").is_some(),
            "{} is out of date: run `CONFORM_REGENERATE=1 cargo test --test external docs::`\n{changes}",
            self.path
        );
        fs::write(repository(&self.path), page).unwrap();
    }
}

fn steps(block: &[&str]) -> Vec<Step> {
    let mut steps = Vec::<Step>::new();
    for &line in block {
        let is_exit_code = line.strip_prefix("? ").is_some_and(|code| code.parse::<u8>().is_ok());
        match (line.strip_prefix("$ "), steps.last_mut()) {
            (_, Some(step)) if step.command.ends_with('\\') => step.command += &format!("\n{line}"),
            (Some(command), _) => steps.push(Step { command: command.into(), shown: Vec::new() }),
            // `? 1` is no output, so rewriting moves the code to the comment.
            (_, Some(step)) if is_exit_code && step.shown.is_empty() => {}
            (_, Some(step)) => step.shown.push(line.into()),
            (_, None) => panic!("output before any command: {line}"),
        }
    }
    steps
}

/// The block as the page should have it.
fn run_block(steps: &[Step], scratch: &Scratch, programs: &[String]) -> String {
    let (mut body, mut codes) = (String::new(), Vec::new());
    for Step { command, shown } in steps {
        let ran = scratch.shell(command, programs);
        codes.push(ran.code.unwrap_or_else(|| panic!("a signal ended `{command}`")).to_string());
        // A busy machine makes any command long enough for a line of progress.
        let is_progress = |line: &str| line.contains(" a second") && starts_with_digit(line);
        let lines = ran.stdout.trim_end().lines().map(str::trim_end);
        let actual = Vec::from_iter(lines.filter(|line| !is_progress(line)));
        body += &format!("$ {command}\n");
        for line in rewrite(&Vec::from_iter(shown.iter().map(String::as_str)), &actual) {
            let is_markup = line.starts_with("$ ") || line == "```";
            assert!(!is_markup, "a block cannot show this line of `{command}`: {line}");
            body += &format!("{line}\n");
        }
    }
    let comment = if codes.iter().all(|code| code == "0") {
        String::new()
    } else {
        format!("<!-- exit: {} -->\n", codes.join(" "))
    };
    format!("{comment}```console\n{body}```\n")
}

fn starts_with_digit(line: &str) -> bool {
    line.starts_with(|first: char| first.is_ascii_digit())
}

/// The lines to show of `actual`. Each passage between the gaps of `shown` is replaced by the most
/// similar lines of the output, and a gap stays if it still leaves something out.
fn rewrite<'a>(shown: &[&'a str], actual: &[&'a str]) -> Vec<&'a str> {
    let mut needed = shown.iter().filter(|line| **line != GAP).count();
    if needed > 0 && matches(shown, actual) {
        return shown.to_vec();
    }
    if needed == 0 || needed == shown.len() || needed > actual.len() {
        return actual.to_vec();
    }
    let passages = Vec::from_iter(shown.split(|line| *line == GAP));
    let (mut lines, mut done) = (Vec::new(), 0);
    for (index, passage) in passages.iter().enumerate() {
        let latest = actual.len() - needed;
        let score = |start: &usize| -> usize {
            passage.iter().zip(&actual[*start..]).map(|(old, new)| similarity(old, new)).sum()
        };
        let start = match index {
            0 => 0,
            _ if index == passages.len() - 1 => latest,
            // Of equal scores, this takes the earliest.
            _ => (done..=latest).rev().max_by_key(score).unwrap(),
        };
        lines.extend((start > done).then_some(GAP));
        (done, needed) = (start + passage.len(), needed - passage.len());
        lines.extend(&actual[start..done]);
    }
    lines
}

fn matches(shown: &[&str], actual: &[&str]) -> bool {
    match (shown.split_first(), actual.split_first()) {
        (Some((&GAP, rest)), _) => (1..=actual.len()).any(|skip| matches(rest, &actual[skip..])),
        (Some((line, rest)), Some((first, others))) => {
            without_varying(line) == without_varying(first) && matches(rest, others)
        }
        (shown, actual) => shown.is_none() && actual.is_none(),
    }
}

fn without_varying(line: &str) -> String {
    let cut = |(lead, digits): (&str, usize)| {
        let (before, after) = line.split_once(lead)?;
        let rest = after.trim_start_matches(|digit: char| digit.is_ascii_hexdigit());
        (after.len() - rest.len() == digits).then(|| format!("{before}{lead}#{rest}"))
    };
    VARYING.into_iter().find_map(cut).unwrap_or_else(|| line.into())
}

/// How many bytes two lines share at their start and at their end.
fn similarity(old: &str, new: &str) -> usize {
    let start = old.bytes().zip(new.bytes()).take_while(|(old, new)| old == new);
    let end = old.bytes().rev().zip(new.bytes().rev()).take_while(|(old, new)| old == new);
    start.count() + end.count()
}

fn rewriting_keeps_the_gaps_that_fit() {
    let actual = "head|a: 1|b: 2|c: 3|suite 0123456789abcdef";
    for (shown, expected) in [
        ("head|...|suite ffffffffffffffff", "head|...|suite ffffffffffffffff"),
        ("...|b: 7|...", "...|b: 2|..."),
        ("...|c: [..]|...", "...|c: 3|..."),
        ("...|head|...", "head|..."),
        ("title|...|suite none", "head|...|suite 0123456789abcdef"),
        ("head", actual),
        ("...", actual),
    ] {
        let lines = |text: &'static str| Vec::from_iter(text.split('|'));
        assert_eq!(rewrite(&lines(shown), &lines(actual)), lines(expected), "{shown}");
    }
}

fn follow_links(page: &str) {
    let text = fs::read_to_string(repository(page)).unwrap();
    let prose = String::from_iter(text.split('`').step_by(2));
    let links = prose.split("](").skip(1).filter_map(|rest| rest.split(')').next());
    for link in links.filter(|link| !link.contains("://")) {
        let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
        let target = match file {
            "" => repository(page),
            _ => repository(page).with_file_name(file),
        };
        assert!(target.exists(), "{page} links to {link}");
        let is_found =
            anchor.is_empty() || has_anchor(&fs::read_to_string(target).unwrap(), anchor);
        assert!(is_found, "{page} links to {link}, which is no heading");
    }
}

/// Whether a heading has this anchor, as GitHub spells them.
fn has_anchor(page: &str, anchor: &str) -> bool {
    let spelled = |heading: &str| {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.replace(|c: char| !c.is_alphanumeric() && !"-_".contains(c), "")
    };
    page.lines().any(|line| line.starts_with('#') && spelled(line) == anchor)
}
