//! Runs the `console` blocks of every page, in order, in a scratch copy of the examples.
//!
//! A block has `$ command` lines, each followed by `? N` if its exit code is not 0, and by its
//! output. There, a line `...` stands for any lines, and `[..]` for any text within a line.

use std::fs;
use std::path::Path;

use libtest_mimic::Trial;
use walkdir::WalkDir;

use crate::common::{Ran, Scratch, repository};
use crate::needing;

/// What a page's commands may use, beside the binary.
const COPIED: [&str; 4] = ["examples", "vectors", "specs", "plugins/sdk/include"];

struct Step {
    command: String,
    code: i32,
    output: Vec<String>,
}

pub fn trials() -> Vec<Trial> {
    let pages = ["README.md", "docs", "examples"].into_iter().flat_map(files);
    let pages = pages.filter(|page| page.ends_with(".md"));
    let trials_of = |page: String| {
        let text = fs::read_to_string(repository(&page)).unwrap();
        let (steps, name) = (steps(&text), format!("docs::commands::{page}"));
        let uses = |program| steps.iter().any(|step| step.command.contains(program));
        let commands = match (uses("python"), uses("node ")) {
            _ if steps.is_empty() || cfg!(not(unix)) => None,
            (_, true) => Some(needing(["CONFORM_PYTHON", "CONFORM_NODE"], name, move |programs| {
                run(&steps, &programs)
            })),
            (true, _) => {
                Some(needing(["CONFORM_PYTHON"], name, move |programs| run(&steps, &programs)))
            }
            _ => Some(needing([], name, move |programs| run(&steps, &programs))),
        };
        let links =
            needing([], format!("docs::links::{page}"), move |[]| follow_links(&page, &text));
        commands.into_iter().chain([links])
    };
    pages.flat_map(trials_of).collect()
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

fn steps(page: &str) -> Vec<Step> {
    let (mut steps, mut in_block) = (Vec::<Step>::new(), false);
    for line in page.lines() {
        match (line.strip_prefix("```"), line.strip_prefix("$ "), steps.last_mut()) {
            (Some(language), ..) => in_block = language == "console",
            _ if !in_block => {}
            (_, _, Some(step)) if step.command.ends_with('\\') => {
                step.command += &format!("\n{line}")
            }
            (_, Some(command), _) => {
                steps.push(Step { command: command.into(), code: 0, output: Vec::new() })
            }
            (_, _, Some(step)) => {
                match line.strip_prefix("? ").filter(|_| step.output.is_empty()) {
                    Some(code) => step.code = code.parse().unwrap(),
                    None => step.output.push(line.trim_end().into()),
                }
            }
            (_, _, None) => panic!("output before any command: {line}"),
        }
    }
    steps
}

fn run(steps: &[Step], programs: &[String]) {
    let scratch = Scratch::default();
    for file in COPIED.into_iter().flat_map(files) {
        fs::create_dir_all(scratch.path(&file).parent().unwrap()).unwrap();
        fs::copy(repository(&file), scratch.path(&file)).unwrap();
    }
    let folder = |program: &String| format!("{}:", Path::new(program).parent().unwrap().display());
    for Step { command, code, output } in steps {
        let mut shell = scratch.program("sh");
        shell.env("FIRST", String::from_iter(programs.iter().map(folder)));
        let ran = Ran::of(shell.args(["-c", &format!("PATH=$FIRST$PATH; exec 2>&1; {command}")]));
        // A busy machine makes any command long enough for a line of progress.
        let lines =
            ran.stdout.lines().map(str::trim_end).filter(|line| !line.contains(" a second"));
        let is_as_shown = ran.code == Some(*code) && lines_match(output, &Vec::from_iter(lines));
        assert!(
            is_as_shown,
            "$ {command}\n? {:?}\n{}\nbut the page has\n? {code}\n{}",
            ran.code,
            ran.stdout,
            output.join("\n")
        );
    }
}

fn lines_match(shown: &[String], actual: &[&str]) -> bool {
    match (shown.split_first(), actual.split_first()) {
        (None, _) => actual.iter().all(|line| line.is_empty()),
        (Some((gap, rest)), _) if gap == "..." => {
            (0..=actual.len()).any(|skip| lines_match(rest, &actual[skip..]))
        }
        (Some((line, rest)), Some((first, others))) => {
            line_matches(line, first) && lines_match(rest, others)
        }
        (Some(_), None) => shown.iter().all(String::is_empty),
    }
}

fn line_matches(shown: &str, actual: &str) -> bool {
    let Some((start, rest)) = shown.split_once("[..]") else { return shown == actual };
    let Some(actual) = actual.strip_prefix(start) else { return false };
    (0..=actual.len()).filter_map(|skip| actual.get(skip..)).any(|end| line_matches(rest, end))
}

fn follow_links(page: &str, text: &str) {
    let prose = String::from_iter(text.split('`').step_by(2));
    let targets = prose.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next());
    for target in targets.filter(|target| !target.is_empty() && !target.contains("://")) {
        assert!(repository(page).with_file_name(target).exists(), "{page} links to {target}");
    }
}
