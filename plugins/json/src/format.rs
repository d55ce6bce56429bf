//! A JSON Schema as a format.

use std::io::Write;

use arbitrary::Unstructured;
use conform_sdk::catalogue::Catalogue;
use conform_sdk::generate::{Dice, weighted};
use conform_sdk::plan::{Assessment, Plan};
use conform_sdk::{
    Context, Descriptor, Detection, Error, Input, Instance, Param, ParamKind, Result, Sample,
};

use crate::fuzzing::{self, Fuzzing};
use crate::read::Document;
use crate::records::LIMIT_OPTION;
use crate::rules::Rules;
use crate::schema::{Schema, Subschema};
use crate::syntax::Syntax;
use crate::write::compact;
use crate::{check, codec};

/// The format of the JSON, JSONL and YAML that follows a schema.
pub struct SchemaFormat {
    name: String,
    schema: Schema,
    rules: Rules,
    extensions: Vec<String>,
    generated: fuzzing::Cache,
}

impl SchemaFormat {
    /// A format whose files have these extensions, or with none, any of JSON, JSONL and YAML.
    pub fn new(name: &str, schema: Schema, extensions: &[String]) -> Result<Self> {
        let extensions = match extensions {
            [] => Syntax::EXTENSIONS.map(String::from).into(),
            given => given.iter().map(|extension| extension.to_ascii_lowercase()).collect(),
        };
        let (rules, generated) = (Rules::new(name, &schema)?, fuzzing::Cache::default());
        Ok(Self { name: name.into(), rules, schema, extensions, generated })
    }

    /// Its schema.
    pub fn schema(&self) -> &Schema {
        &self.schema
    }

    /// The id of the rule that a value breaks by failing a keyword of a subschema.
    pub fn rule_id<'a>(&self, schema: &Subschema<'a>, keyword: &'a str) -> Option<&str> {
        self.id(self.schema.rule_of(schema, keyword))
    }

    /// The whole id of a rule, from the one without the format's name.
    pub fn id(&self, rule: &str) -> Option<&str> {
        Some(&self.rules.ids()[self.rules.number(rule)?])
    }

    /// The syntax of a call's input: that of the option, else of the file's name, else of the
    /// format's first extension, else JSON. The content never decides, since broken JSON may be YAML.
    pub fn syntax(&self, cx: &Context<'_>) -> Syntax {
        let chosen = cx.args().text("syntax").and_then(Syntax::of_extension);
        let usual = || Syntax::of_name(&format!(".{}", self.extensions[0]));
        chosen.or_else(|| Syntax::of_name(cx.file_name())).or_else(usual).unwrap_or(Syntax::Json)
    }

    fn fuzzing(&self) -> Result<Fuzzing<'_>> {
        Fuzzing::new(&self.schema, &self.generated)
    }

    fn title(&self) -> String {
        let title = self.schema.root().ok().and_then(|root| root.value["title"].as_str());
        title.and_then(|title| title.lines().next()).unwrap_or("a JSON Schema").into()
    }
}

impl Instance for SchemaFormat {
    fn descriptor(&self) -> Descriptor {
        // The version is part of a report's suite, so shards of different schemas do not merge.
        let version = format!("{}+{:016x}", env!("CARGO_PKG_VERSION"), self.schema.fingerprint());
        let about = format!("JSON, JSONL and YAML, checked against {}", self.title());
        let mut descriptor = Descriptor::new(&self.name, &version, &about, &self.extensions[0]);
        let syntaxes = ParamKind::Choice(Syntax::NAMES.map(Into::into).into());
        descriptor.options = vec![
            Param::new(
                "syntax",
                syntaxes,
                "How to read every input. By default its extension decides",
            ),
            Param::new(
                LIMIT_OPTION,
                ParamKind::Integer,
                "The largest document that is read: 256MiB by default",
            ),
        ];
        descriptor.codec = true;
        descriptor.reads_names = true;
        let breaches = fuzzing::breaches(&self.schema);
        descriptor.breaches =
            weighted(breaches.filter_map(|(rule, weight)| Some((self.id(rule)?, weight))));
        (descriptor.generates, descriptor.plans) = (vec!["check".into()], true);
        descriptor.resources = vec![Catalogue::PATH.into(), fuzzing::VECTORS.into()];
        descriptor
    }

    fn resource(&self, path: &str, output: &mut dyn Write) -> Result<()> {
        if path == fuzzing::VECTORS {
            return Ok(
                output.write_all(self.fuzzing()?.vectors(&self.name, &self.rules)?.as_bytes())?
            );
        }
        if path != Catalogue::PATH {
            return Err(Error::Unsupported);
        }
        // YAML takes fewer characters in a string than JSON does, and these become escapes.
        let json = self.rules.catalogue(&self.name, &self.title()).to_string();
        Ok(output.write_all(compact(Document::of(&json)?.root()).as_bytes())?)
    }

    fn detect(&self, _: &[u8], file_name: &str) -> Detection {
        let ends_in = |extension: &String| {
            file_name.strip_suffix(extension).is_some_and(|stem| stem.ends_with('.'))
        };
        if self.extensions.iter().any(ends_in) { Detection::Name } else { Detection::No }
    }

    fn check(&self, input: &mut Input<'_>, cx: &Context<'_>) -> Result<()> {
        check::check(&self.schema, &self.rules, self.syntax(cx), input, cx)
    }

    fn decode(&self, input: &mut Input<'_>, cx: &Context<'_>, json: &mut dyn Write) -> Result<()> {
        codec::decode(self.syntax(cx), input, cx, json)
    }

    fn encode(&self, json: &mut Input<'_>, cx: &Context<'_>, output: &mut dyn Write) -> Result<()> {
        codec::encode(self.syntax(cx), json, cx, output)
    }

    fn operate(
        &self,
        op: &str,
        input: &mut Input<'_>,
        cx: &Context<'_>,
        _: &mut dyn Write,
    ) -> Result<()> {
        cx.value(&match op {
            Plan::OP => serde_json::to_value(self.fuzzing()?.plan()?)?,
            Assessment::OP => serde_json::to_value(
                self.fuzzing()?.assess(&input.read_all(u64::MAX)?, self.syntax(cx))?,
            )?,
            _ => return Err(Error::Unsupported),
        });
        Ok(())
    }

    fn generate(
        &self,
        _: &str,
        breach: Option<&str>,
        entropy: &mut Unstructured<'_>,
        _: &Context<'_>,
    ) -> Result<Sample> {
        let rules = || self.schema.rules().keys().map(String::as_str);
        let rule = breach.map(|id| rules().find(|rule| self.id(rule) == Some(id)).unwrap_or(id));
        self.fuzzing()?.sample(rule, &mut Dice::take(entropy))
    }

    fn simplify(&self, _: &str, sample: &Sample, step: usize, _: &Context<'_>) -> Option<Sample> {
        fuzzing::simplify(sample, step)
    }
}
