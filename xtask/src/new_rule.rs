//! `new-rule`: adds a catalogue entry and two vectors, with TODO wherever the author must decide.
//!
//! The files are edited as text, which keeps their comments and layout.

use std::fs;
use std::path::Path;

use crate::Result;

const ENTRY_START: &str = "\n  - id: ";

/// Writes the scaffolding, and returns what the author should do next.
pub fn scaffold(repository: &Path, id: &str) -> Result<String> {
    let rule = NewRule::parse(id)?;
    let catalogue_path = format!("specs/{}/rules.yaml", rule.format);
    let catalogue = fs::read_to_string(repository.join(&catalogue_path))
        .map_err(|error| format!("an id starts with a format, but {catalogue_path}: {error}"))?;
    if catalogue.contains(&format!("{ENTRY_START}{id}\n")) {
        return Err(format!("{catalogue_path} already has {id}").into());
    }
    let vectors_path = format!("vectors/{}/{}.yaml", rule.format, rule.topic);
    let vectors = match repository.join(&vectors_path) {
        path if path.exists() => fs::read_to_string(path)? + "\n",
        _ => rule.new_vector_file(),
    };
    fs::write(repository.join(&vectors_path), vectors + &rule.vectors())?;
    fs::write(repository.join(&catalogue_path), rule.added_to(&catalogue))?;

    let (check, mutator) = rule.places_in_code();
    Ok(format!(
        "\
Added {id}. Now:

1. Fill in each TODO of the entry in {catalogue_path}.
2. Fill in each TODO of the two vectors at the end of {vectors_path}.
3. Report rule!(\"{id}\") from {check}.
4. If it is an error, add a mutator, which breaks it for the fuzzer, to {mutator}.
5. Run `cargo xtask bless`, then `cargo test`.

CONTRIBUTING.md has a worked example.
"
    ))
}

struct NewRule<'a> {
    id: &'a str,
    format: &'a str,
    topic: &'a str,
    /// The start of both vectors' ids.
    stem: String,
}

impl<'a> NewRule<'a> {
    fn parse(id: &'a str) -> Result<Self> {
        let is_allowed = |c| matches!(c, 'a'..='z' | '0'..='9' | '-');
        let is_word = |part: &str| !part.is_empty() && part.chars().all(is_allowed);
        match Vec::from_iter(id.splitn(3, '.'))[..] {
            [format, topic, name] if id.split('.').all(is_word) => {
                Ok(Self { id, format, topic, stem: format!("{topic}/{}", name.replace('.', "-")) })
            }
            _ => Err(format!("`{id}` is not FORMAT.TOPIC.NAME in a-z, 0-9 and `-`").into()),
        }
    }

    /// The catalogue with the new entry after the last of its topic, or else at the end.
    fn added_to(&self, catalogue: &str) -> String {
        let last = catalogue.rfind(&format!("{ENTRY_START}{}.{}.", self.format, self.topic));
        let end = last.and_then(|start| {
            let next = |mark| catalogue[start + 1..].find(mark);
            let length = [ENTRY_START, "\n  #"].into_iter().filter_map(next).min()?;
            Some(start + 1 + length)
        });
        let before = catalogue[..end.unwrap_or(catalogue.len())].trim_end();
        format!("{before}{}{}", self.entry(), &catalogue[before.len()..])
    }

    fn entry(&self) -> String {
        let Self { id, stem, .. } = self;
        format!(
            "{ENTRY_START}{id}
    severity: error # TODO error, warning or note
    summary: TODO the requirement, in one sentence.
    section: TODO the heading that reports group it under
    basis: stated # TODO stated, implied or policy
    clause: TODO the place in the spec
    source: TODO a link to that place
    fix: TODO what to do about a finding.
    example: {{bad: {stem}-bad, good: {stem}-good}}"
        )
    }

    fn new_vector_file(&self) -> String {
        format!(
            "\
# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# TODO what this file covers.
version: 1
format: {}
vectors:
",
            self.format
        )
    }

    fn vectors(&self) -> String {
        let Self { id, stem, .. } = self;
        format!(
            "  - id: {stem}-bad
    about: TODO how this input breaks the rule, and no other.
    rules: [{id}]
    input: {{text: TODO}}
    expect:
      verdict: invalid
      findings: [{{rule: {id}}}]

  - id: {stem}-good
    about: TODO how this input only just follows the rule.
    rules: [{id}]
    input: {{text: TODO}}
    expect: {{verdict: valid, findings: []}}
"
        )
    }

    /// Where the format keeps its checks, and its mutators.
    fn places_in_code(&self) -> (String, String) {
        let (check, mutator) = match self.format {
            "manifest" => ("check/", "generate/breach.rs"),
            "telemetry" => ("check/", "generate/records.rs or framing.rs"),
            "ooni" => ("check/, or name it in an `x-rule` of a schema", "generate/mutations.rs"),
            "debug-me" => ("session/ or log/", "generate/breach/"),
            _ => ("", ""),
        };
        let source = format!("plugins/{}/src", self.format);
        (format!("{source}/{check}"), format!("{source}/{mutator}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const CATALOGUE: &str =
        "rules:\n  - id: f.a.one\n    fix: x\n\n  # B\n  - id: f.b.one\n    fix: y\n";

    fn repository() -> tempfile::TempDir {
        let folder = tempfile::tempdir().unwrap();
        for (path, text) in [("specs/f/rules.yaml", CATALOGUE), ("vectors/f/a.yaml", "vectors:\n")]
        {
            let path = folder.path().join(path);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
        folder
    }

    #[test]
    fn a_rule_joins_its_topic_or_starts_a_new_one() {
        let folder = repository();
        let read = |path| fs::read_to_string(folder.path().join(path)).unwrap();
        scaffold(folder.path(), "f.a.two").unwrap();
        scaffold(folder.path(), "f.c.one").unwrap();

        let catalogue = read("specs/f/rules.yaml");
        assert!(catalogue.contains("fix: x\n  - id: f.a.two\n"), "{catalogue}");
        assert!(catalogue.contains("good: a/two-good}\n\n  # B\n"), "{catalogue}");
        assert!(catalogue.contains("fix: y\n  - id: f.c.one\n"), "{catalogue}");
        assert!(read("vectors/f/a.yaml").starts_with("vectors:\n\n  - id: a/two-bad\n"));
        assert!(read("vectors/f/c.yaml").contains("format: f\nvectors:\n  - id: c/one-bad\n"));
    }

    #[test]
    fn a_refused_id_changes_nothing() {
        let folder = repository();
        for id in ["f.a.one", "g.a.one", "f.a", "f..x", "f.A.x", "f.a/b.x"] {
            assert!(scaffold(folder.path(), id).is_err(), "{id}");
        }
        let read = |path| fs::read_to_string(folder.path().join(path)).unwrap();
        assert_eq!(read("specs/f/rules.yaml"), CATALOGUE);
        assert_eq!(read("vectors/f/a.yaml"), "vectors:\n");
    }

    #[test]
    fn no_scaffolding_is_left_in_the_repository() {
        let list = |folder: &Path| fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
        let folders = ["specs", "vectors"].map(|name| list(&crate::repository().join(name)));
        for path in folders.into_iter().flatten().flat_map(|folder| list(&folder)) {
            if path.extension().is_some_and(|extension| extension == "yaml") {
                let text = fs::read_to_string(&path).unwrap();
                assert!(!text.contains(" TODO"), "{} has a TODO to fill in", path.display());
            }
        }
    }
}
