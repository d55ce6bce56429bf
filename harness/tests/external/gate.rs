//! Runs the cases of `tests/gate/cases.yaml`.

use std::fs;

use libtest_mimic::Trial;
use serde::Deserialize;

use crate::common::{Ran, Scratch, repository};
use crate::needing;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Case {
    name: String,
    run: String,
    exit: i32,
    #[serde(default)]
    says: Vec<String>,
    #[serde(default)]
    never: Vec<String>,
}

pub fn trials() -> Vec<Trial> {
    let cases: Vec<Case> = serde_yaml::from_str(include_str!("../gate/cases.yaml")).unwrap();
    let trial = |case: Case| {
        let name = format!("gate::{}", case.name);
        let uses = |words: &[&str]| words.iter().any(|word| case.run.contains(word));
        match (uses(&["python3", "c.yaml"]), uses(&["node "])) {
            (_, true) => needing(["CONFORM_NODE"], name, move |programs| case.run(&programs)),
            (true, _) => needing(["CONFORM_PYTHON"], name, move |programs| case.run(&programs)),
            _ => needing([], name, move |programs| case.run(&programs)),
        }
    };
    cases.into_iter().filter(|_| cfg!(unix)).map(trial).collect()
}

impl Case {
    fn run(&self, programs: &[String]) {
        let scratch = Scratch::default();
        let folder =
            repository("harness/tests/gate/folders").join(self.name.split('/').next().unwrap());
        for entry in walkdir::WalkDir::new(&folder)
            .into_iter()
            .flatten()
            .filter(|entry| entry.file_type().is_file())
        {
            let name = entry.path().strip_prefix(&folder).unwrap().to_str().unwrap();
            scratch.write(name, fs::read(entry.path()).unwrap());
        }
        if self.run.contains("a.py") || self.run.contains("c.yaml") {
            scratch.write("a.py", include_str!("../gate/adapter.py"));
        }
        let ran = self
            .says
            .iter()
            .fold(scratch.shell(&self.run, programs).exits(self.exit), |ran, text| ran.says(text));
        let Ran { stdout, .. } = ran;
        for text in &self.never {
            assert!(!stdout.contains(text), "{text:?} is in:\n{stdout}");
        }
    }
}
