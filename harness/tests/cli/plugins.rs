use crate::common::{CONFORM, Ran, Scratch, library, repository};

const STOCK: [&str; 4] = ["debug-me", "manifest", "ooni", "telemetry"];

pub fn compile(scratch: &Scratch, source: &str, flags: &[&str]) -> String {
    let name = libloading::library_filename("any_name");
    scratch.compile(
        &repository(source),
        name.to_str().unwrap(),
        &[&["-shared", "-fPIC"], flags].concat(),
    )
}

#[test]
fn shared_libraries_give_the_same_results_as_bundled_formats() {
    let scratch = Scratch::default();
    let libraries = STOCK.map(|format| format!("--plugin={}", library(format).display()));
    let samples = repository("examples/samples");
    for (job, code) in [(&["run"][..], 0), (&["check", samples.to_str().unwrap()], 1)] {
        let bundled = scratch.conform(&[job, &["--report", "json"]].concat()).exits(code).json();
        let mut loaded = scratch.program(CONFORM);
        loaded.arg("--no-bundled").args(&libraries).args(job).args(["--report", "json"]);
        assert_eq!(Ran::of(&mut loaded).json(), bundled);
        assert_eq!(bundled["profiles"].as_object().unwrap().len(), STOCK.len());
    }
}

#[test]
fn a_library_replaces_the_bundled_format_of_its_name() {
    let (scratch, path) = (Scratch::default(), library("manifest"));
    let formats = Ran::of(
        scratch.program(CONFORM).env("CONFORM_PLUGIN_PATH", &path).args(["formats", "--json"]),
    )
    .json();
    let origins =
        Vec::from_iter(formats.as_array().unwrap().iter().map(|format| &format["origin"]));
    assert_eq!(origins, ["bundled", path.to_str().unwrap(), "bundled", "bundled"]);
}

#[test]
fn a_plugin_in_c_is_a_fifth_format() {
    let scratch = Scratch::default();
    compile(&scratch, "examples/c-plugin/pascal.c", &[]);
    scratch.write("cut.bin", b"PAS1\x02hi\x09hello");
    scratch.conform(&["--plugin", ".", "run", "--format", "pascal"]).exits(0).says("3 pass");
    scratch.conform(&["--plugin", ".", "coverage", "--format", "pascal"]).exits(0);
    scratch.conform(&["check", "cut.bin", "--plugin", "."]).exits(1).says(concat!(
        "error[pascal.length]: the length is 9, but 5 bytes follow\n",
        "  --> cut.bin, byte 7\n",
        "   |\n",
        " 0 | 50 41 53 31 02 68 69 09 68 65 6c 6c 6f           PAS1.hi.hello\n",
        "   |                      ^^ length\n",
    ));
    scratch.conform(&["--plugin", ".", "decode", "cut.bin"]).exits(2).says("has no decoder");
}

#[test]
fn a_plugin_of_version_1_still_loads() {
    let scratch = Scratch::default();
    let plugin = format!("--plugin={}", compile(&scratch, "harness/tests/stored/plugin-v1.c", &[]));
    scratch.write("a", "xy").write("long", "x".repeat(1500));
    scratch.conform(&[&plugin, "check", "a"]).exits(1).says("a, byte 1").says("(empty, 2 records)");
    scratch.conform(&[&plugin, "explain", "empty.byte"]).exits(0).says("They count.");
    let long = scratch.conform(&[&plugin, "check", "long", "--report=json"]).json();
    assert_eq!(long["inputs"][0]["facts"][1000]["text"], "further facts are not listed");
}

#[test]
fn the_guides_plugin_in_rust_is_another() {
    let (scratch, path) = (Scratch::default(), library("settings"));
    let plugin = ["--no-bundled", "--plugin", path.to_str().unwrap()];
    scratch.conform(&[&plugin[..], &["run"]].concat()).exits(0).says("2 pass");
    scratch.conform(&[&plugin[..], &["coverage"]].concat()).exits(0);
}

#[test]
fn nothing_is_loaded_from_the_current_folder_unasked() {
    let scratch = Scratch::default();
    compile(&scratch, "examples/c-plugin/pascal.c", &[]);
    let listed = Ran::of(scratch.program(CONFORM).env("CONFORM_PLUGIN_PATH", "").arg("formats"));
    assert!(!listed.exits(0).stdout.contains("pascal"));
}

#[test]
fn a_bad_library_is_exit_2_and_is_named() {
    for (fault, message) in [
        ("-DNO_ENTRY", "it is not a conform plugin"),
        ("-DOTHER_ABI", "ABI version 99, and this conform takes 1"),
        ("-DNO_CHECK", "its table lacks"),
        ("-DUNKNOWN_RULE", "`pascal.unheard-of`, which is not in its catalogue"),
        ("-DCRASHES_AT_LOAD", "while it is loaded, it ends with signal"),
        ("-DPANICS", "panicked: out of cheese"),
    ] {
        let scratch = Scratch::default();
        let path = compile(&scratch, "harness/tests/fixtures/bad_plugin.c", &[fault]);
        scratch.write("a.pas1", "PAS1");
        for job in [&["check", "a.pas1"][..], &["run", "--format", "pascal"]] {
            scratch
                .conform(&[&["--plugin", &path], job].concat())
                .exits(2)
                .says(message)
                .says(&path);
        }
    }
}

#[test]
fn a_path_that_is_no_library_is_exit_2_and_is_named() {
    let scratch = Scratch::default();
    scratch.write("notes.so", "not a library").write("empty/readme.txt", "");
    for (path, message) in [
        ("notes.so", "not a shared library"),
        ("empty", "holds no shared library"),
        ("gone.so", "cannot load"),
    ] {
        scratch.conform(&["--plugin", path, "formats"]).exits(2).says(path).says(message);
    }
    scratch.conform(&["--no-bundled", "run"]).exits(2).says("no format is loaded");
}
