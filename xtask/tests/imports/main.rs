//! Keeps the modules of every crate readable in one order: none may need another that needs it.

mod faults;
mod modules;

use std::fs;
use std::path::{Path, PathBuf};

use modules::{Import, imports};

/// The top modules of the harness. Each imports only from its own floor or a later one.
const FLOORS: [&[&str]; 7] = [
    &["cli"],
    &["check", "run", "fuzz", "coverage", "merge", "export", "testing", "fuzzing"],
    &["gate", "report"],
    &["implementation", "vectors"],
    &["case", "outcome"],
    &["plugin", "input"],
    &["support"],
];

#[test]
fn no_sibling_modules_import_each_other_in_a_circle() {
    let list = |name| fs::read_dir(repository(name)).unwrap().map(|entry| entry.unwrap().path());
    let crates = list(".").chain(list("plugins")).chain(list("examples"));
    let roots = crates.flat_map(|folder| ["src/lib.rs", "src/main.rs"].map(|it| folder.join(it)));
    let roots = Vec::from_iter(roots.filter(|root| root.exists()));
    assert!(roots.contains(&repository("plugins/sdk/src/lib.rs")), "{roots:?}");

    let mut found = Vec::new();
    for root in roots {
        let name = root.strip_prefix(repository("")).unwrap().display();
        found.extend(faults::circles(&imports(&root)).iter().map(|it| format!("{name}: {it}")));
    }
    assert!(found.is_empty(), "move what these share to a module below:\n{}", found.join("\n"));
}

#[test]
fn the_harness_imports_nothing_from_a_higher_floor() {
    let found = faults::upward(&imports(&repository("harness/src/lib.rs")), &FLOORS);
    assert!(found.is_empty(), "see FLOORS in {}:\n{}", file!(), found.join("\n"));
}

#[test]
fn a_circle_is_found_however_the_import_is_written() {
    for body in [
        "use crate::a::A;",
        "use super::{a::{self as other}};",
        "use crate::a::*;",
        "use crate::Exported;",
        "use super::*; fn f(_: Exported) {}",
        "fn f() { use crate::{a::A}; }",
        "fn f() { println!(\"{:?}\", crate::a::A); }",
        "mod inner { fn f(x: super::super::a::A) {} }",
    ] {
        let source = format!(
            "pub use a::A as Exported;
             mod a {{ use crate::b::B; pub struct A; }}
             mod b {{ pub struct B; {body} }}"
        );
        assert_eq!(faults::circles(&imports_of(&source)).len(), 1, "{body}");
    }
}

#[test]
fn a_long_circle_below_the_top_is_described_once() {
    let source =
        "mod p { mod a { use super::b; } mod b { use super::c; } mod c { use super::a; } }";
    let expected = "a circle: p::a uses `super::b` of p::b; p::b uses `super::c` of p::c; \
                    p::c uses `super::a` of p::a";
    assert_eq!(faults::circles(&imports_of(source)), [expected]);
}

#[test]
fn parents_variables_and_unit_tests_make_no_circle() {
    let source = "use a::A; struct Shared;
        mod a { use crate::{Shared, b::B}; pub struct A; }
        mod b { use super::*; pub struct B(Shared); fn f(a: u8) {}
                #[cfg(test)] mod tests { use crate::a::A; } }";
    assert_eq!(faults::circles(&imports_of(source)), [""; 0]);
}

#[test]
fn an_import_from_above_and_a_module_on_no_floor_are_found() {
    let source = "mod cli { use crate::run; } mod run { use crate::check; } mod check {}
        mod support { use crate::run; } mod new { use crate::support; }";
    let expected = ["from above: support uses `crate::run` of run", "new is on no floor"];
    assert_eq!(faults::upward(&imports_of(source), &FLOORS), expected);
}

fn imports_of(source: &str) -> Vec<Import> {
    let root = tempfile::NamedTempFile::new().unwrap();
    fs::write(&root, source).unwrap();
    imports(root.path())
}

fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap().join(path)
}
