//! Tests that need the corpus or another program. Each shows as ignored unless the variables that
//! name what it needs are set.

#[path = "../common/mod.rs"]
pub mod common;
#[path = "../stored/reports.rs"]
pub mod stored;

mod adapters;
mod browser;
mod cluster;
mod corpus;
mod docs;
mod faulty;
mod folders;
mod gate;
mod hook;
mod live;
mod mutants;
mod parsers;
mod peers;
mod schemas;
mod without_generator;

use libtest_mimic::{Arguments, Trial};

const CORPUS: &str = "CONFORM_CORPUS";

fn main() -> std::process::ExitCode {
    let mut trials = Vec::new();
    trials.extend(browser::trials());
    trials.extend(cluster::trials());
    trials.extend(adapters::trials());
    trials.extend(corpus::trials());
    trials.extend(docs::trials());
    trials.extend(faulty::trials());
    trials.extend(folders::trials());
    trials.extend(gate::trials());
    trials.extend(hook::trials());
    trials.extend(live::trials());
    trials.extend(mutants::trials());
    trials.extend(parsers::trials());
    trials.extend(peers::trials());
    trials.extend(schemas::trials());
    trials.extend(without_generator::trials());
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

/// A test that fails by panicking, and is given the values of the variables that it needs.
fn needing<const N: usize>(
    variables: [&'static str; N],
    name: impl Into<String>,
    test: impl FnOnce([String; N]) + Send + 'static,
) -> Trial {
    let is_ready = variables.iter().all(|variable| std::env::var_os(variable).is_some());
    let value = |variable| std::env::var(variable).unwrap_or_else(|_| panic!("set {variable}"));
    let run = move || {
        test(variables.map(value));
        Ok(())
    };
    Trial::test(name, run).with_ignored_flag(!is_ready)
}
