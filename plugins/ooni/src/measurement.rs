//! What decides which checks apply to a record: its nettest, and the engine that wrote it.

use std::borrow::Cow;

use crate::json::{Node, View};

pub type Version = [u32; 3];

const GO_NAMES: [&str; 2] = ["ooniprobe-engine", "miniooni"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Engine {
    Go,
    MeasurementKit,
    Python,
    Other,
}

pub struct Measurement<'a> {
    pub root: View<'a>,
    pub keys: View<'a>,
    pub input: View<'a>,
    pub name: Cow<'a, str>,
    /// `test_version`, if it is made of numbers.
    pub version: Option<Version>,
    pub runtime: Option<f64>,
    pub engine: Engine,
    pub engine_version: Option<Version>,
    /// Whether the user says that it comes straight from a probe.
    pub is_under_test: bool,
    /// It has the Go engine's fields, under another engine's name and version.
    names_other_engine: bool,
    started: Cow<'a, str>,
}

impl<'a> Measurement<'a> {
    pub fn of(root: Node<'a>) -> Self {
        let root = View::from(root);
        let [keys, input, name, version, runtime, started, annotations, software, resolver] = root
            .pick([
                "test_keys",
                "input",
                "test_name",
                "test_version",
                "test_runtime",
                "test_start_time",
                "annotations",
                "software_name",
                "resolver_asn",
            ]);
        let [engine_name, engine_version] = annotations.pick(["engine_name", "engine_version"]);
        let (name, version) = (name.text().unwrap_or_default(), parse_version(version));
        // This version is Measurement Kit's, which apps and the Go engine ran under other names.
        let is_wrapped = name == "web_connectivity" && version == Some([0, 0, 1]);
        let engine = if engine_name.is("libmeasurement_kit") || software.is("measurement_kit") {
            Engine::MeasurementKit
        } else if engine_name.is_any(&GO_NAMES) || software.is("miniooni") || resolver.is_set() {
            if is_wrapped { Engine::MeasurementKit } else { Engine::Go }
        } else if software.is("ooniprobe") {
            Engine::Python
        } else if is_wrapped {
            Engine::MeasurementKit
        } else {
            Engine::Other
        };
        let names_other_engine = engine == Engine::Go
            && engine_name.filled().is_some()
            && !engine_name.is_any(&GO_NAMES);
        Self {
            root,
            keys,
            input,
            name,
            version,
            runtime: runtime.number().filter(|seconds| *seconds >= 0.0),
            engine,
            engine_version: parse_version(engine_version).filter(|_| !names_other_engine),
            names_other_engine,
            is_under_test: false,
            started: started.text().unwrap_or_default(),
        }
    }

    /// An entry of a 0.1.0 report, whose keys lie at its top.
    pub fn of_entry(entry: Node<'a>) -> Self {
        let report = View::from(entry).get("report");
        Self { keys: if report.is_object() { report } else { entry.into() }, ..Self::of(entry) }
    }

    pub fn is_go(&self) -> bool {
        self.engine == Engine::Go
    }

    /// Whether a recent probe with an engine of its own wrote it. Only the spec's text binds that.
    pub fn is_independent(&self) -> bool {
        (self.engine == Engine::Other || self.names_other_engine) && self.is_recent()
    }

    /// Whether the Go engine wrote it, in a version of the nettest from `first` to `last`.
    pub fn is_go_between(&self, first: Version, last: Version) -> bool {
        self.is_go() && self.version.is_some_and(|version| first <= version && version <= last)
    }

    /// Whether the test started on or after a date such as `2021` or `2024-02-14`.
    pub fn is_from(&self, date: &str) -> bool {
        *self.started >= *date
    }

    /// Whether its probe is late enough to know all that today's templates ask for. Old engines
    /// stay in use for years, so their version counts before the date does.
    pub fn is_recent(&self) -> bool {
        match (self.engine, self.engine_version) {
            (Engine::Go, Some(version)) => version >= [3, 17, 0],
            (Engine::Go | Engine::Other, _) => self.is_from("2023"),
            _ => false,
        }
    }
}

/// Reads `0.2` or `3.17.0-alpha`.
fn parse_version(text: View<'_>) -> Option<Version> {
    let text = text.text()?;
    let mut numbers = text.split(['-', '+']).next()?.split('.').map(str::parse);
    let version = [numbers.next()?, numbers.next()?, numbers.next().unwrap_or(Ok(0))];
    let [Ok(major), Ok(minor), Ok(patch)] = version else { return None };
    Some([major, minor, patch])
}
