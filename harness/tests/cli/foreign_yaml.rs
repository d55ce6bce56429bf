//! YAML as other tools write it. The expected values are PyYAML's.

use serde_json::{Value, json};

use crate::common::{Ran, Scratch};

fn encode(yaml: &str) -> Ran {
    Scratch::default().write("a.yaml", yaml).conform(&["encode", "--format", "ooni", "a.yaml"])
}

#[test]
fn merge_keys_tags_and_escapes_mean_what_they_say() {
    let cases: [(&str, Value); 6] = [
        ("a: &a {x: 1, y: 1}\nv: {y: 2, <<: *a}", json!({"x": 1, "y": 2})),
        ("a: &a {x: 1}\nb: &b {<<: *a, y: 2}\nv:\n  <<: [{x: 3}, *b]", json!({"x": 3, "y": 2})),
        (
            "v: {'<<': 1, k: a << b, e: , l: [~, '', 1.5, x y]}",
            json!({"<<": 1, "k": "a << b", "e": null, "l": [null, "", 1.5, "x y"]}),
        ),
        (
            "v: [!!str 1, !!int '2', !!float '2.5', !!bool 'true', !!null '']",
            json!(["1", 2, 2.5, true, null]),
        ),
        ("v: !!python/tuple [!!python/unicode 'é', !!python/long '7']", json!(["é", 7])),
        ("v: [\"\\ud83d\\ude00 \\\\ud83d\", '\\ud83d']", json!(["😀 \\ud83d", "\\ud83d"])),
    ];
    for (yaml, value) in cases {
        assert_eq!(encode(yaml).exits(0).json()["v"], value, "{yaml}");
    }
}

#[test]
fn what_cannot_be_read_is_refused_by_name_at_its_line() {
    for (value, message) in [
        ("!!set {a, b}", "a.yaml:2:4: the tag `!!set`"),
        ("!Ref name", "a.yaml:2:4: the tag `!Ref`"),
        ("!!binary MQ==", "`!!binary`"),
        ("!!int x", "is no `!!int`"),
        ("{<<: 1}", "a.yaml:2:5: the merge key"),
        ("&v [*v, !!str a]", "inside its anchor"),
    ] {
        encode(&format!("a: 1\nv: {value}")).exits(2).says(message);
    }
    let levels =
        (1..12).map(|n| format!("a{n}: &a{n} {{<<: [{}]}}\n", format!("*a{}, ", n - 1).repeat(9)));
    encode(&format!("a0: &a0 {{x: 1}}\n{}", String::from_iter(levels))).exits(2).says("alias bomb");
}

#[test]
fn a_vector_and_an_error_are_placed_by_the_parser() {
    let text = "version: 1\nformat: manifest\nvectors:\n- &first\n  about: 'id: second'\n  id: first\n  \
        input: {text: x}\n  expect: {verdict: invalid}\n\n- <<: *first\n  \"id\": \"sec\\x6fnd\"\n";
    let scratch = Scratch::default();
    let report = scratch
        .write("v.yaml", text)
        .conform(&["run", "v.yaml", "--exec=true", "--report=json"])
        .json();
    assert_eq!(
        [0, 1].map(|case| report["cases"][case]["failure"]["source"]["line"].clone()),
        [5, 10]
    );
    scratch
        .write("v.yaml", format!("{text}  rulez: []\n"))
        .conform(&["run", "v.yaml"])
        .exits(2)
        .says("v.yaml:12:3");
}
