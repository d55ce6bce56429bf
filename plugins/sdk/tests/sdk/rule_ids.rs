//! Builds a small plugin with cargo, since only a real build runs the build script.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

const BUILD_SCRIPT: &str = r#"fn main() { conform_embed::folders(&["specs"]).unwrap() }"#;
const CATALOGUE: &str = "rules:\n  - id: demo.first\n  - id: demo.second\n";
const SOURCE: &str = r#"
    pub mod check {
        use conform_sdk::rule;
        pub const FIRST: &str = rule!("demo.first");
        pub fn is_known(id: &str) -> bool {
            matches!(id, rule!("demo.first") | rule!("demo.second"))
        }
    }
    conform_sdk::rule_ids!();
"#;

fn cargo_check(folder: &Path, catalogue: &str) -> Output {
    let sdk = Path::new(env!("CARGO_MANIFEST_DIR"));
    let manifest = format!(
        "package = {{ name = 'demo', edition = '2024' }}
         dependencies.conform-sdk.path = '{}'
         build-dependencies.conform-embed.path = '{}'
         [workspace]",
        sdk.display(),
        sdk.with_file_name("embed").display(),
    );
    for (path, text) in [
        ("Cargo.toml", manifest.as_str()),
        ("build.rs", BUILD_SCRIPT),
        ("specs/rules.yaml", catalogue),
        ("src/lib.rs", SOURCE),
    ] {
        let path = folder.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        // Only the catalogue changes between two builds, so it alone must trigger the second.
        if fs::read_to_string(&path).ok().as_deref() != Some(text) {
            fs::write(path, text).unwrap();
        }
    }
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["check", "--offline", "--target-dir", "target"]).current_dir(folder);
    cargo.output().unwrap()
}

#[test]
fn an_id_compiles_only_while_the_catalogue_has_it() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("rule-ids");
    fs::create_dir_all(&folder).unwrap();
    // The workspace's versions of the dependencies are the ones that are there offline.
    let lock_file = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../Cargo.lock");
    fs::copy(lock_file, folder.join("Cargo.lock")).unwrap();

    let known = cargo_check(&folder, CATALOGUE);
    assert!(known.status.success(), "{}", String::from_utf8_lossy(&known.stderr));

    let unknown = cargo_check(&folder, &CATALOGUE.replace("second", "third"));
    let errors = String::from_utf8_lossy(&unknown.stderr);
    assert!(!unknown.status.success());
    assert!(
        errors.contains(r#"specs/rules.yaml has no rule with the id "demo.second""#),
        "{errors}"
    );
}
