//! `cargo xtask`: chores for people who work on conform.

mod new_rule;

use std::env;
use std::path::PathBuf;
use std::process::{Command, ExitCode};

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const USAGE: &str = "\
Usage: cargo xtask <COMMAND>

Commands:
  lint         Check formatting, clippy's lints, rustdoc's warnings and the imports between modules
  bless        Rewrite the schemas, the rule pages, the snapshots and the output shown in the manual
  new-rule ID  Add a catalogue entry and two vectors to fill in, such as for manifest.section.title";

fn main() -> ExitCode {
    let arguments = Vec::from_iter(env::args().skip(1));
    let result = match Vec::from_iter(arguments.iter().map(String::as_str))[..] {
        ["lint"] => lint(),
        ["bless"] => bless(),
        ["new-rule", id] => new_rule::scaffold(&repository(), id).map(|next| print!("{next}")),
        ["help" | "--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        _ => Err(format!("expected one of these commands\n\n{USAGE}").into()),
    };
    let Err(error) = result else { return ExitCode::SUCCESS };
    eprintln!("error: {error}");
    ExitCode::FAILURE
}

fn lint() -> Result {
    cargo("fmt --check", &[])?;
    cargo("clippy --all-targets -- -D warnings", &[])?;
    cargo("doc --no-deps", &[("RUSTDOCFLAGS", "-D warnings")])?;
    cargo("test --quiet --test imports", &[])
}

fn bless() -> Result {
    for tests in ["--test cli generated::", "--test snapshots", "--test external docs::"] {
        cargo(&format!("test --quiet {tests}"), &[("CONFORM_REGENERATE", "1")])?;
    }
    println!("Read `git diff` as a user would before you commit it.");
    Ok(())
}

fn cargo(arguments: &str, variables: &[(&str, &str)]) -> Result {
    eprintln!("$ cargo {arguments}");
    let mut command = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    command.args(arguments.split(' ')).envs(variables.iter().copied()).current_dir(repository());
    // `cargo run` describes this package in variables that some build scripts watch. Passing them
    // on would rebuild those dependencies here, and again at the next plain `cargo test`.
    for (name, _) in env::vars_os() {
        let text = name.to_string_lossy();
        if text.starts_with("CARGO_PKG_") || text.starts_with("CARGO_MANIFEST_") {
            command.env_remove(&name);
        }
    }
    if !command.status()?.success() {
        return Err(format!("`cargo {arguments}` failed").into());
    }
    Ok(())
}

/// Found at run time, since checkouts that share a build folder share this program too.
fn repository() -> PathBuf {
    let own = env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    PathBuf::from(own).join("..")
}
