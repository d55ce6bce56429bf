//! The fuzzer on formats in folders, whose references make no inputs and may name no rule.

use libtest_mimic::Trial;
use serde_json::Value;

use crate::common::{Scratch, repository};
use crate::folders::toml_test;
use crate::{CORPUS, needing};

const PYTHON: &str = "CONFORM_PYTHON";

pub fn trials() -> Vec<Trial> {
    vec![
        needing([CORPUS, PYTHON], "without_generator::toml", |[corpus, python]| {
            finds_bugs_in_pypis_toml(&corpus, python);
        }),
        needing([PYTHON], "without_generator::packets", |[python]| passes_a_checksum(python)),
    ]
}

fn failures(report: &Value) -> Vec<&Value> {
    let cases = report["cases"].as_array().unwrap().iter();
    cases.filter(|case| case["outcome"] != "pass").collect()
}

fn finds_bugs_in_pypis_toml(corpus: &str, python: String) {
    let scratch = toml_test(corpus);
    let file = scratch.read("toml-test/format.yaml").replace("normalize.py", "adapter.py tomllib");
    scratch.write("toml-test/format.yaml", file);
    let conform = |job: &str, library: &str| {
        let adapter = format!("--adapter 'python3 toml-test/adapter.py {library}'");
        let command =
            format!("conform {job} --plugin toml-test {adapter} --report json 2>/dev/null");
        scratch.shell(&command, std::slice::from_ref(&python))
    };
    let report = conform("fuzz --seed 1 --cases 300 --out found", "toml").exits(1).json();
    let failures = failures(&report);
    for mistake in ["check/accepts", "check/rejects", "check/crash"] {
        let is_of_kind = |case: &&Value| case["id"].as_str().unwrap().contains(mistake);
        assert!(failures.iter().any(is_of_kind), "no {mistake} in {report}");
    }
    let inputs = failures.iter().map(|case| case["failure"]["whole_input"].as_str().unwrap());
    let inputs = Vec::from_iter(inputs);
    assert!(inputs.len() >= 8 && inputs.iter().all(|input| input.len() <= 40), "{inputs:?}");
    // A well-known one: it keeps to TOML 0.5, where an array's items have one type.
    assert!(failures.iter().any(|case| case.to_string().contains("Not a homogeneous array")));

    let replayed = conform("run found", "toml").exits(1).json();
    assert_eq!(replayed["summary"]["errors"], replayed["summary"]["cases"]);
    conform("run found", "tomllib").exits(0);

    // It keeps a space before a dot as part of the key. That is one bug, whatever the keys are.
    scratch.write("mine.toml", "first .second = 1\nthird .fourth = 2\n");
    let report = conform("fuzz --seed 1 --cases 30 --op decode mine.toml", "toml").exits(1).json();
    let mut wrong = self::failures(&report);
    wrong.retain(|case| case["id"].as_str().unwrap().contains("wrong-value"));
    let [bug] = wrong[..] else { panic!("{report}") };
    assert_eq!(bug["failure"]["whole_input"].as_str().unwrap().len(), "a .b=1".len(), "{bug}");
}

/// The reference decodes no invalid file, and its limit on a length is no power of two.
fn passes_a_checksum(python: String) {
    let folder = repository("examples/packets").display().to_string();
    let command = format!(
        "conform fuzz --plugin '{folder}' --adapter 'python3 \"{folder}/reader.py\"' \
         --seed 1 --cases 3000 --report json 2>/dev/null"
    );
    let report = Scratch::default().shell(&command, &[python]).exits(1).json();
    let [kind, length] = failures(&report)[..] else { panic!("{report}") };
    assert_eq!(kind["rules"][0], "packets.kind");
    assert_eq!(length["failure"]["finding"]["message"], "the length is 501, which is over 500");
}
