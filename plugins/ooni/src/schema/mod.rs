//! Runs the JSON Schemas of `specs/schemas/`. Each is compiled when a record first needs it.

mod expand;
mod explain;
mod formats;

use std::collections::HashMap;
use std::sync::{LazyLock, OnceLock};

use jsonschema::{Draft, Validator};
use serde_json::Value;

use crate::json::Indexed;
use crate::json::Node;
use crate::json::pointer::Resolver;
use crate::settings::Profile;
pub use expand::list;
pub use explain::Failure;
pub use formats::listed_failures;

/// A schema that stands alone, with its warnings switched on.
pub struct Schema {
    reference: String,
    profile: Profile,
    tree: OnceLock<Value>,
    validator: OnceLock<Validator<Indexed>>,
}

/// The schemas of one profile.
pub struct Schemas {
    /// The base fields and the templates.
    pub measurement: Schema,
    pub header: Schema,
    pub entry: Schema,
    profile: Profile,
    nettests: OnceLock<HashMap<&'static str, Schema>>,
    /// The name of each base field, and whether it is a core field.
    fields: OnceLock<Vec<(&'static str, bool)>>,
}

impl Schemas {
    pub fn of(profile: Profile) -> &'static Self {
        static CURRENT: LazyLock<Schemas> =
            LazyLock::new(|| Schemas::new(Profile::Current, "current"));
        static DRAFT: LazyLock<Schemas> =
            LazyLock::new(|| Schemas::new(Profile::Draft, "draft-2018"));
        if profile == Profile::Draft { &DRAFT } else { &CURRENT }
    }

    fn new(profile: Profile, name: &str) -> Self {
        let report =
            |part| Schema::new(format!("report-0.1.0.schema.json#/definitions/{part}"), profile);
        Self {
            measurement: Schema::new(format!("{name}.schema.json"), profile),
            header: report("header"),
            entry: report("entry"),
            profile,
            nettests: OnceLock::new(),
            fields: OnceLock::new(),
        }
    }

    /// The schema of each nettest's own keys in `test_keys`, by `test_name`.
    pub fn nettests(&self) -> &HashMap<&'static str, Schema> {
        let schema = |(name, reference)| (name, Schema::new(reference, self.profile));
        self.nettests.get_or_init(|| expand::nettests().map(schema).collect())
    }

    /// How a measurement fails its schemas, with at most one failure for each value.
    pub fn failures<'a>(&'static self, root: Node<'a>) -> Vec<Failure<'a>> {
        let mut failures = self.measurement.all_failures(root, "");
        if let (Some(name), Some(keys)) =
            (root.get("test_name").and_then(Node::text), root.get("test_keys"))
            && let Some(nettest) = self.nettests().get(&*name)
        {
            failures.extend(nettest.all_failures(keys, "/test_keys"));
        }
        gravest(failures)
    }

    pub fn is_base_field(&'static self, name: &str) -> bool {
        self.fields().iter().any(|(known, _)| *known == name)
    }

    /// The fields without which a record is invalid.
    pub fn core_fields(&'static self) -> impl Iterator<Item = &'static str> {
        self.fields().iter().filter_map(|(name, is_core)| is_core.then_some(*name))
    }

    pub fn is_core_field(&'static self, name: &str) -> bool {
        self.core_fields().any(|known| known == name)
    }

    fn fields(&'static self) -> &'static [(&'static str, bool)] {
        self.fields.get_or_init(|| {
            let fields = self.measurement.tree()["properties"].as_object().into_iter().flatten();
            fields.map(|(name, schema)| (name.as_str(), schema.get("x-absent").is_some())).collect()
        })
    }
}

impl Schema {
    fn new(reference: String, profile: Profile) -> Self {
        Self { reference, profile, tree: OnceLock::new(), validator: OnceLock::new() }
    }

    pub fn tree(&self) -> &Value {
        self.tree.get_or_init(|| expand::standalone(&self.reference))
    }

    /// How `root` fails the schema, with at most one failure for each value.
    pub fn failures<'a>(&'static self, root: Node<'a>) -> Vec<Failure<'a>> {
        gravest(self.all_failures(root, ""))
    }

    fn all_failures<'a>(&'static self, root: Node<'a>, prefix: &str) -> Vec<Failure<'a>> {
        let validator = self.validator.get_or_init(|| self.compile());
        if validator.is_valid(root) {
            return Vec::new();
        }
        let mut resolver = Resolver::new(root);
        let failure = |error: jsonschema::ValidationError<'_>| {
            let node = resolver.find(error.instance_path().as_str()).unwrap_or(root);
            Failure::explain(&error, self.tree(), node, prefix)
        };
        validator.iter_errors(root).map(failure).collect()
    }

    fn compile(&self) -> Validator<Indexed> {
        let options = jsonschema::options_for::<Indexed>().with_draft(Draft::Draft7).offline();
        let options = formats::register(options.should_validate_formats(true), self.profile);
        options.build(self.tree()).expect("the tests compile every embedded schema")
    }
}

fn gravest(mut failures: Vec<Failure<'_>>) -> Vec<Failure<'_>> {
    failures.sort_by(|a, b| a.rank().cmp(&b.rank()));
    failures.dedup_by(|later, first| {
        (&later.pointer, later.missing) == (&first.pointer, first.missing)
    });
    failures
}
