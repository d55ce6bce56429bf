//! A JSON Schema as a format.

use std::io::Write;

use conform_sdk::catalogue::Catalogue;
use conform_sdk::{
    Context, Descriptor, Detection, Error, Input, Instance, Param, ParamKind, Result,
};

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
}

impl SchemaFormat {
    /// A format whose files have these extensions, or with none, any of JSON, JSONL and YAML.
    pub fn new(name: &str, schema: Schema, extensions: &[String]) -> Result<Self> {
        let extensions = match extensions {
            [] => Syntax::EXTENSIONS.map(String::from).into(),
            given => given.iter().map(|extension| extension.to_ascii_lowercase()).collect(),
        };
        Ok(Self { name: name.into(), rules: Rules::new(name, &schema)?, schema, extensions })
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
        descriptor.resources = vec![Catalogue::PATH.into()];
        descriptor
    }

    fn resource(&self, path: &str, output: &mut dyn Write) -> Result<()> {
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
}
