//! The hook in `.pre-commit-hooks.yaml`, run by pre-commit in a user's repository.

use std::fs;

use libtest_mimic::Trial;

use crate::common::{Ran, Scratch, manifests, repository};
use crate::needing;

pub fn trials() -> Vec<Trial> {
    vec![needing(["CONFORM_PYTHON"], "hook::stops_only_an_invalid_file", |[python]| test(&python))]
}

fn test(python: &str) {
    let (hooks, user) = (Scratch::default(), Scratch::default());
    let definition = ".pre-commit-hooks.yaml";
    commit(hooks.write(definition, fs::read(repository(definition)).unwrap()));
    let try_hook = || {
        let mut command = user.program(python);
        command.args(["-m", "pre_commit", "try-repo", "--all-files"]).arg(hooks.path(""));
        command.arg("conform");
        Ran::of(command.env("PRE_COMMIT_HOME", hooks.path(".git/cache")))
    };
    commit(user.write("good.manifest", manifests::VALID).write("package.json", "{}"));
    try_hook().exits(0).says("Passed");
    // With an option for a format that the commit does not touch, and a name like a flag.
    let rev = Ran::of(hooks.program("git").args(["rev-parse", "HEAD"])).stdout;
    let hook = serde_json::json!({"id": "conform", "args": ["--profile", "draft-2018"]});
    let repo = serde_json::json!({"repo": hooks.path(""), "rev": rev.trim(), "hooks": [hook]});
    user.write(".pre-commit-config.yaml", serde_json::json!({"repos": [repo]}).to_string());
    commit(user.write("-v.manifest", manifests::VALID));
    let mut installed = user.program(python);
    installed.args(["-m", "pre_commit", "run", "--all-files", "--verbose"]);
    Ran::of(installed.env("PRE_COMMIT_HOME", hooks.path(".git/cache")))
        .exits(0)
        .says("valid ./-v.manifest");
    commit(user.write("bad one.manifest", manifests::INVALID));
    try_hook().exits(1).says("bad one.manifest:12:9");
}

fn commit(folder: &Scratch) {
    for command in ["init", "add --all", "-c user.name=test -c user.email= commit -m test"] {
        Ran::of(folder.program("git").args(command.split(' '))).exits(0);
    }
}
