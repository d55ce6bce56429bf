//! The example adapters, and the example gate.

use std::fs;

use libtest_mimic::Trial;
use serde_json::Value;

use crate::common::{Ran, Scratch, repository};
use crate::needing;

pub fn trials() -> Vec<Trial> {
    vec![
        needing(["CONFORM_PYTHON"], "adapters::python", |[python]| {
            conforms(&python, "conditions.py")
        }),
        needing(["CONFORM_NODE"], "adapters::node", |[node]| conforms(&node, "conditions.mjs")),
        needing(["CONFORM_PYTHON"], "adapters::workflow", |[python]| the_workflow_gates(&python)),
    ]
}

fn conforms(interpreter: &str, file: &str) {
    let script = repository("examples/adapters").join(file);
    let adapter = shlex::try_join([interpreter, script.to_str().unwrap()]).unwrap();
    for command in [&["run"][..], &["fuzz", "--seed=1", "--cases=2000"]] {
        let arguments = [command, &["--format=manifest", "--adapter", &adapter]].concat();
        Scratch::default().conform(&arguments).exits(0);
    }
}

fn the_workflow_gates(python: &str) {
    let scratch = Scratch::default();
    for name in
        ["adapter.py", "calculator.py", "baseline.yaml", "conform.yaml", "github-workflow.yml"]
    {
        let text = fs::read_to_string(repository("examples/ci").join(name)).unwrap();
        scratch.write(name, text.replace("python3", python));
    }
    let workflow: Value = serde_yaml::from_str(&scratch.read("github-workflow.yml")).unwrap();
    let steps = workflow["jobs"]["conform"]["steps"].as_array().unwrap();
    let step = steps.iter().find(|step| step["name"] == "Gate").unwrap()["run"].as_str().unwrap();
    let gate =
        || Ran::of(scratch.program("sh").args(["-c", step]).env("GITHUB_STEP_SUMMARY", "summary"));

    gate().exits(0);
    assert!(
        scratch.read("summary").contains("passed") && scratch.path("conformance.html").exists()
    );
    scratch.write(
        "calculator.py",
        scratch.read("calculator.py").replace("operator.lt", "operator.le"),
    );
    gate().exits(1).says("::error");
}
