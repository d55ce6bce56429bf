//! Runs the JSON Schemas of `specs/schemas/`. Each is compiled when a record first needs it.

mod expand;
mod explain;
mod formats;

use std::cmp::Reverse;
use std::sync::OnceLock;

use conform_json::Validator;
use foldhash::{HashMap, HashSet};
use serde_json::Value;

use crate::blame::Faults;
use crate::catalogue::SEVERITIES;
use crate::json::Node;
use crate::json::pointer::Resolver;
use crate::settings::Profile;
pub use expand::list;
pub use explain::Failure;
pub use formats::listed_failures;

/// A schema that stands alone, with its warnings switched on.
pub struct Schema {
    reference: String,
    pub profile: Profile,
    tree: OnceLock<Value>,
    validator: OnceLock<Validator>,
}

/// The schemas of one profile.
pub struct Schemas {
    /// The base fields and the templates.
    pub measurement: Schema,
    pub header: Schema,
    pub entry: Schema,
    profile: Profile,
    nettests: OnceLock<HashMap<&'static str, Schema>>,
    base_fields: OnceLock<HashSet<&'static str>>,
    core_fields: OnceLock<Vec<&'static str>>,
}

impl Schemas {
    pub fn of(profile: Profile) -> &'static Self {
        static SCHEMAS: [OnceLock<Schemas>; 2] = [const { OnceLock::new() }; 2];
        SCHEMAS[profile as usize].get_or_init(|| Self::new(profile))
    }

    fn new(profile: Profile) -> Self {
        let report =
            |part| Schema::new(format!("report-0.1.0.schema.json#/definitions/{part}"), profile);
        Self {
            measurement: Schema::new(format!("{}.schema.json", profile.name()), profile),
            header: report("header"),
            entry: report("entry"),
            profile,
            nettests: OnceLock::new(),
            base_fields: OnceLock::new(),
            core_fields: OnceLock::new(),
        }
    }

    /// The schema of each nettest's own keys in `test_keys`, by `test_name`.
    pub fn nettests(&self) -> &HashMap<&'static str, Schema> {
        let schema = |(name, reference)| (name, Schema::new(reference, self.profile));
        self.nettests.get_or_init(|| expand::nettests().map(schema).collect())
    }

    /// How a measurement fails its schemas, once for each value; `None` if in too many ways.
    pub fn failures<'a>(&'static self, root: Node<'a>) -> Option<Vec<Failure<'a>>> {
        let mut failures = self.measurement.all_failures(root, "")?;
        if let (Some(name), Some(keys)) =
            (root.get("test_name").and_then(Node::text), root.get("test_keys"))
            && let Some(nettest) = self.nettests().get(&*name)
        {
            failures.extend(nettest.all_failures(keys, "/test_keys")?);
        }
        Some(most_severe(failures, self.profile))
    }

    pub fn is_base_field(&'static self, name: &str) -> bool {
        self.base_fields
            .get_or_init(|| self.fields().map(|(name, _)| name).collect())
            .contains(name)
    }

    /// The fields without which a record is invalid.
    pub fn core_fields(&'static self) -> impl Iterator<Item = &'static str> {
        let core = || self.fields().filter(|(_, schema)| schema.get("x-absent").is_some());
        self.core_fields.get_or_init(|| core().map(|(name, _)| name).collect()).iter().copied()
    }

    pub fn is_core_field(&'static self, name: &str) -> bool {
        self.core_fields().any(|known| known == name)
    }

    /// The name and the schema of each base field.
    fn fields(&'static self) -> impl Iterator<Item = (&'static str, &'static Value)> {
        let fields = self.measurement.tree()["properties"].as_object();
        fields.into_iter().flatten().map(|(name, schema)| (name.as_str(), schema))
    }
}

impl Schema {
    fn new(reference: String, profile: Profile) -> Self {
        Self { reference, profile, tree: OnceLock::new(), validator: OnceLock::new() }
    }

    pub fn tree(&self) -> &Value {
        self.tree.get_or_init(|| expand::standalone(&self.reference))
    }

    /// How `root` fails the schema, once for each value; `None` if in too many ways.
    pub fn failures<'a>(&'static self, root: Node<'a>) -> Option<Vec<Failure<'a>>> {
        Some(most_severe(self.all_failures(root, "")?, self.profile))
    }

    fn all_failures<'a>(&'static self, root: Node<'a>, prefix: &str) -> Option<Vec<Failure<'a>>> {
        let validator = self.validator.get_or_init(|| self.compile());
        let errors = validator.errors(root)?;
        if errors.is_empty() {
            return Some(Vec::new());
        }
        let mut resolver = Resolver::new(root);
        let failure = |error: conform_json::jsonschema::ValidationError<'_>| {
            let node = resolver.find(error.instance_path().as_str()).unwrap_or(root);
            Failure::explain(&error, self.tree(), node, prefix)
        };
        Some(errors.into_iter().map(failure).collect())
    }

    fn compile(&self) -> Validator {
        Validator::standalone(self.tree(), formats::all(self.profile))
            .expect("the tests compile every embedded schema")
    }
}

/// Reports the failures, or that there were too many.
pub fn report(failures: Option<Vec<Failure<'_>>>, faults: &mut Faults<'_>) {
    faults.overflowed |= failures.is_none();
    failures.into_iter().flatten().for_each(|failure| failure.report(faults));
}

/// Keeps the most severe failure of each value.
fn most_severe(mut failures: Vec<Failure<'_>>, profile: Profile) -> Vec<Failure<'_>> {
    let rank = |it: &Failure<'_>| (Reverse(SEVERITIES.of(it.rule, profile.name())), it.annotation);
    failures.sort_by(|a, b| {
        (&a.pointer, a.missing).cmp(&(&b.pointer, b.missing)).then_with(|| rank(a).cmp(&rank(b)))
    });
    failures.dedup_by(|a, b| (&a.pointer, a.missing) == (&b.pointer, b.missing));
    failures
}
