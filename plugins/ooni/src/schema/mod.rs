//! Runs the JSON Schemas of `specs/schemas/`. Each is compiled when a record first needs it.

mod expand;
mod explain;
mod formats;

use std::sync::{LazyLock, OnceLock};

use foldhash::{HashMap, HashSet};
use jsonschema::{Draft, Validator};
use serde_json::Value;

use crate::fault::MAX_FAULTS;
use crate::json::pointer::Resolver;
use crate::json::{Indexed, Node};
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
    base_fields: OnceLock<HashSet<&'static str>>,
    core_fields: OnceLock<Vec<&'static str>>,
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
            base_fields: OnceLock::new(),
            core_fields: OnceLock::new(),
        }
    }

    /// The schema of each nettest's own keys in `test_keys`, by `test_name`.
    pub fn nettests(&self) -> &HashMap<&'static str, Schema> {
        let schema = |(name, reference)| (name, Schema::new(reference, self.profile));
        self.nettests.get_or_init(|| expand::nettests().map(schema).collect())
    }

    /// How a measurement fails its schemas, once for each value; `None` past [`MAX_FAULTS`].
    pub fn failures<'a>(&'static self, root: Node<'a>) -> Option<Vec<Failure<'a>>> {
        let mut failures = self.measurement.all_failures(root, "")?;
        if let (Some(name), Some(keys)) =
            (root.get("test_name").and_then(Node::text), root.get("test_keys"))
            && let Some(nettest) = self.nettests().get(&*name)
        {
            failures.extend(nettest.all_failures(keys, "/test_keys")?);
        }
        Some(gravest(failures))
    }

    pub fn is_base_field(&'static self, name: &str) -> bool {
        self.base_fields
            .get_or_init(|| self.fields().map(|(name, _)| name).collect())
            .contains(name)
    }

    /// The fields without which a record is invalid.
    pub fn core_fields(&'static self) -> impl Iterator<Item = &'static str> {
        let core = self.fields().filter(|(_, schema)| schema.get("x-absent").is_some());
        self.core_fields.get_or_init(|| core.map(|(name, _)| name).collect()).iter().copied()
    }

    pub fn is_core_field(&'static self, name: &str) -> bool {
        self.core_fields().any(|known| known == name)
    }

    /// The name and the schema of each base field.
    fn fields(&'static self) -> impl Iterator<Item = (&'static str, &'static Value)> {
        let fields = || self.measurement.tree()["properties"].as_object().into_iter().flatten();
        std::iter::once_with(fields).flatten().map(|(name, schema)| (name.as_str(), schema))
    }
}

impl Schema {
    fn new(reference: String, profile: Profile) -> Self {
        Self { reference, profile, tree: OnceLock::new(), validator: OnceLock::new() }
    }

    pub fn tree(&self) -> &Value {
        self.tree.get_or_init(|| expand::standalone(&self.reference))
    }

    /// How `root` fails the schema, once for each value; `None` past [`MAX_FAULTS`].
    pub fn failures<'a>(&'static self, root: Node<'a>) -> Option<Vec<Failure<'a>>> {
        self.all_failures(root, "").map(gravest)
    }

    fn all_failures<'a>(&'static self, root: Node<'a>, prefix: &str) -> Option<Vec<Failure<'a>>> {
        let validator = self.validator.get_or_init(|| self.compile());
        if validator.is_valid(root) {
            return Some(Vec::new());
        }
        let mut resolver = Resolver::new(root);
        let failure = |error: jsonschema::ValidationError<'_>| {
            let node = resolver.find(error.instance_path().as_str()).unwrap_or(root);
            Failure::explain(&error, self.tree(), node, prefix)
        };
        let errors =
            Indexed::within_budget(MAX_FAULTS + 1, || Vec::from_iter(validator.iter_errors(root)))?;
        Some(errors.into_iter().map(failure).collect())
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
