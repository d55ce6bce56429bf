//! Builds the graph of a schema.

use std::collections::{HashMap, VecDeque};
use std::ptr;

use conform_sdk::{Error, Result};
use jsonschema::Draft;
use serde_json::{Map, Value};

use super::formats::Format;
use super::graph::{Graph, Keyword, Kind, Name, Node, NodeId, PatternId, SiteId};
use super::pattern::Pattern;
use super::types::{Types, size_of};
use crate::pointer;
use crate::schema::{REFERENCES, Resources, Subschema};

const MOST_NODES: usize = 200_000;
/// A bound on the text that is copied: places repeat long names, and dynamic scopes repeat values.
const MOST_BYTES: usize = 256 << 20;

#[derive(Default)]
struct Loader<'r> {
    graph: Graph,
    /// The subschemas that have a node, but not yet its keywords.
    waiting: VecDeque<(NodeId, Subschema<'r>)>,
    /// The place of each object of the schema, by its address in memory.
    places: HashMap<*const Value, String>,
    has_dynamic_references: bool,
    /// By the subschema's address, and the resources through which it was reached.
    nodes: HashMap<(*const Value, Vec<String>), NodeId>,
    sites: HashMap<String, SiteId>,
    patterns: HashMap<&'r str, PatternId>,
    bytes: usize,
}

impl Graph {
    pub fn load(resources: &Resources) -> Result<Self> {
        let mut loader = Loader::default();
        resources.named_documents().for_each(|(name, top)| loader.name(top, format!("{name}#")));
        loader.node(resources.root()?);
        while let Some((node, ref at)) = loader.waiting.pop_front() {
            if loader.graph.nodes.len() > MOST_NODES || loader.bytes > MOST_BYTES {
                let limits = format!("{MOST_NODES} subschemas or {} MiB", MOST_BYTES >> 20);
                return Err(Error::refused(format!(
                    "the schema passes the generator's limit of {limits}"
                )));
            }
            match at.value {
                Value::Object(keywords) => {
                    Reader { loader: &mut loader, node, at, keywords }.read()
                }
                Value::Bool(false) => loader.push(plain(node, Kind::Never)),
                _ => {}
            }
        }
        Ok(loader.graph)
    }
}

fn plain(node: NodeId, kind: Kind) -> Keyword {
    Keyword { node, kind, site: None, depends_on: None, hidden_by: None, is_optional: false }
}

impl<'r> Loader<'r> {
    fn name(&mut self, root: &Value, place: String) {
        let mut waiting = vec![(root, place)];
        while let Some((value, place)) = waiting.pop() {
            self.bytes += place.len().saturating_mul(size_of(value).unwrap_or(0));
            if self.bytes > MOST_BYTES {
                return;
            }
            let is_container = |value: &Value| value.is_object() || value.is_array();
            for (name, inner) in value.as_object().into_iter().flatten() {
                self.has_dynamic_references |= name == "$dynamicRef" || name == "$recursiveRef";
                let step = || pointer::join(place.clone(), name);
                waiting.extend(is_container(inner).then(|| (inner, step())));
            }
            for (index, inner) in value.as_array().into_iter().flatten().enumerate() {
                waiting.extend(is_container(inner).then(|| (inner, format!("{place}/{index}"))));
            }
            self.places.entry(ptr::from_ref(value)).or_insert(place);
        }
    }

    fn node(&mut self, schema: Subschema<'r>) -> NodeId {
        let mut scope = Vec::new();
        if self.has_dynamic_references {
            // Only the outermost visit to a resource can decide a dynamic reference.
            for address in schema.dynamic_scope() {
                scope.extend((!scope.contains(&address)).then_some(address));
            }
        }
        *self.nodes.entry((ptr::from_ref(schema.value), scope)).or_insert_with(|| {
            let node = self.graph.nodes.len();
            self.graph.nodes.push(Node::default());
            self.waiting.push_back((node, schema));
            node
        })
    }

    fn blank_node(&mut self) -> NodeId {
        self.graph.nodes.push(Node::default());
        self.graph.nodes.len() - 1
    }

    fn push(&mut self, keyword: Keyword) {
        self.graph.nodes[keyword.node].keywords.push(self.graph.keywords.len());
        self.graph.keywords.push(keyword);
    }

    fn pattern(&mut self, source: &'r str) -> PatternId {
        *self.patterns.entry(source).or_insert_with(|| {
            self.graph.patterns.push(Pattern::new(source));
            self.graph.patterns.len() - 1
        })
    }
}

/// Reads the keywords of one subschema, those that are quick to evaluate first.
struct Reader<'a, 'r> {
    loader: &'a mut Loader<'r>,
    node: NodeId,
    at: &'a Subschema<'r>,
    keywords: &'r Map<String, Value>,
}

impl<'r> Reader<'_, 'r> {
    fn read(&mut self) {
        let listed = self.keywords.get("examples").and_then(Value::as_array).into_iter().flatten();
        let examples = listed.chain(self.keywords.get("default")).cloned().collect();
        self.loader.graph.nodes[self.node].examples = examples;
        if self.loader.has_dynamic_references {
            let copied = ["enum", "const", "examples", "default", "required"]
                .iter()
                .filter_map(|name| self.keywords.get(*name));
            self.loader.bytes += copied.map(|value| 8 * value.to_string().len()).sum::<usize>();
        }
        self.values();
        self.numbers();
        self.strings();
        self.references();
        self.objects();
        self.arrays();
        self.logic();
        for (name, of) in
            [("unevaluatedProperties", Types::OBJECT), ("unevaluatedItems", Types::ARRAY)]
        {
            if let Some(node) = self.subschema(name, Draft::Draft201909) {
                self.add(name, Kind::Unevaluated { of, node });
                self.loader.graph.has_unevaluated = true;
            }
        }
    }

    fn values(&mut self) {
        if let Some(names) = self.keywords.get("type") {
            let names = names.as_array().map_or(std::slice::from_ref(names), Vec::as_slice);
            let types = names.iter().filter_map(Value::as_str).map(Types::named);
            let types = types.fold(Types::NONE, |all, one| all | one);
            self.add("type", Kind::Type { types, is_draft4: self.at.draft == Draft::Draft4 });
        }
        if let Some(value) = self.get("const", Draft::Draft6) {
            self.add("const", Kind::Enum(vec![value.clone()]));
        }
        if let Some(Value::Array(values)) = self.keywords.get("enum") {
            self.add("enum", Kind::Enum(values.clone()));
        }
        for (least, most, of) in [
            ("minLength", "maxLength", Types::STRING),
            ("minItems", "maxItems", Types::ARRAY),
            ("minProperties", "maxProperties", Types::OBJECT),
        ] {
            if let Some(limit) = self.count(least, Draft::Draft4).filter(|limit| *limit > 0) {
                self.add(least, Kind::Size { of, least: limit, most: usize::MAX });
            }
            if let Some(limit) = self.count(most, Draft::Draft4) {
                self.add(most, Kind::Size { of, least: 0, most: limit });
            }
        }
    }

    fn numbers(&mut self) {
        for (name, exclusive, is_upper) in
            [("minimum", "exclusiveMinimum", false), ("maximum", "exclusiveMaximum", true)]
        {
            let bound = |limit: &serde_json::Number, is_exclusive| Kind::Bound {
                limit: limit.clone(),
                is_upper,
                is_exclusive,
            };
            if let Some(Value::Number(limit)) = self.keywords.get(name) {
                self.add(name, bound(limit, false));
                if self.keywords.get(exclusive) == Some(&Value::Bool(true)) {
                    self.add_dependent(exclusive, name, bound(limit, true));
                }
            }
            if let Some(Value::Number(limit)) = self.get(exclusive, Draft::Draft6) {
                self.add(exclusive, bound(limit, true));
            }
        }
        if let Some(Value::Number(divisor)) = self.keywords.get("multipleOf") {
            self.add("multipleOf", Kind::MultipleOf(divisor.clone()));
        }
    }

    fn strings(&mut self) {
        let keywords = self.keywords;
        let text = |name: &str| keywords.get(name).and_then(Value::as_str);
        if let Some(source) = text("pattern") {
            let pattern = self.loader.pattern(source);
            self.add("pattern", Kind::Pattern(pattern));
        }
        if let Some(format) = text("format").filter(|it| *it != "base64").and_then(Format::named) {
            self.add("format", Kind::Format(format)).is_optional = true;
        }
        if matches!(self.at.draft, Draft::Draft6 | Draft::Draft7) {
            let is_base64 = text("contentEncoding") == Some("base64");
            if let Some(format) = Format::named("base64").filter(|_| is_base64) {
                self.add("contentEncoding", Kind::Format(format)).is_optional = true;
            }
            if text("contentMediaType") == Some("application/json") {
                let format = Format::embedded_json(is_base64);
                self.add("contentMediaType", Kind::Format(format)).is_optional = true;
            }
        }
    }

    fn references(&mut self) {
        for name in REFERENCES.into_iter().filter(|name| self.at.draft.is_known_keyword(name)) {
            let Some(Value::String(address)) = self.keywords.get(name) else { continue };
            // The schema was refused if a reference that has an effect leads nowhere.
            let Ok(target) = self.at.follow(name) else { continue };
            // A meta-schema is in none of the schema's files.
            if !self.loader.places.contains_key(&ptr::from_ref(target.value)) {
                let mark = if address.contains('#') { "" } else { "#" };
                self.loader.name(target.value, format!("{address}{mark}"));
            }
            let node = self.loader.node(target);
            self.add(name, Kind::AllOf(vec![node]));
        }
    }

    fn objects(&mut self) {
        if let Some(Value::Array(names)) =
            self.keywords.get("required").filter(|it| it[0].is_string())
        {
            self.add("required", required(names));
        }
        if let Some(Value::Object(members)) = self.keywords.get("properties") {
            let members = members.iter().map(|(name, it)| (name.as_str().into(), self.child(it)));
            let kind = Kind::Properties(members.collect());
            self.add("properties", kind);
        }
        if let Some(Value::Object(members)) = self.keywords.get("patternProperties") {
            let members =
                members.iter().map(|(name, it)| (self.loader.pattern(name), self.child(it)));
            let kind = Kind::PatternProperties(members.collect());
            self.add("patternProperties", kind);
        }
        if let Some(node) = self.subschema("additionalProperties", Draft::Draft4) {
            self.add("additionalProperties", Kind::AdditionalProperties(node));
        }
        if let Some(node) = self.subschema("propertyNames", Draft::Draft6) {
            self.add("propertyNames", Kind::PropertyNames(node));
        }
        for (name, since) in [
            ("dependencies", Draft::Draft4),
            ("dependentRequired", Draft::Draft201909),
            ("dependentSchemas", Draft::Draft201909),
        ] {
            let Some(Value::Object(members)) = self.get(name, since) else { continue };
            let members =
                members.iter().map(|(name, it)| (name.as_str().into(), self.dependency(it)));
            let kind = Kind::Dependencies(members.collect());
            let is_obsolete = name == "dependencies" && self.at.draft >= Draft::Draft201909;
            self.add(name, kind).is_optional = is_obsolete;
        }
    }

    /// A list of names becomes a schema that requires them.
    fn dependency(&mut self, value: &'r Value) -> NodeId {
        let Value::Array(names) = value else { return self.child(value) };
        let node = self.loader.blank_node();
        self.loader.push(plain(node, required(names)));
        node
    }

    fn arrays(&mut self) {
        if self.keywords.get("uniqueItems") == Some(&Value::Bool(true)) {
            self.add("uniqueItems", Kind::Unique);
        }
        let is_modern = self.at.draft >= Draft::Draft202012;
        let (first, rest) =
            if is_modern { ("prefixItems", "items") } else { ("items", "additionalItems") };
        if let Some(nodes) = self.subschemas(first) {
            let from = nodes.len();
            let prefix = self.add(first, Kind::PrefixItems(nodes)).site;
            match self.subschema(rest, Draft::Draft4) {
                Some(node) if is_modern => {
                    self.add(rest, Kind::Items { from, node });
                    self.add(rest, Kind::Items { from: 0, node }).hidden_by = prefix;
                }
                Some(node) => self.add_dependent(rest, first, Kind::Items { from, node }),
                None => {}
            }
        } else if let Some(node) = self.subschema("items", Draft::Draft4) {
            self.add("items", Kind::Items { from: 0, node });
        }
        let Some(node) = self.subschema("contains", Draft::Draft6) else { return };
        let contains = |least, most| Kind::Contains { node, least, most, marks_items: is_modern };
        let least = self.count("minContains", Draft::Draft201909);
        let zero = (least == Some(0)).then(|| self.site("minContains"));
        let usual = self.add("contains", contains(1, usize::MAX));
        usual.hidden_by = usual.hidden_by.or(zero);
        if let Some(least) = least {
            self.add_dependent("minContains", "contains", contains(least, usize::MAX));
        }
        if let Some(most) = self.count("maxContains", Draft::Draft201909) {
            self.add_dependent("maxContains", "contains", contains(0, most));
        }
    }

    fn logic(&mut self) {
        type Combine = fn(Vec<NodeId>) -> Kind;
        let lists: [(_, Combine); 3] =
            [("allOf", Kind::AllOf), ("anyOf", Kind::AnyOf), ("oneOf", Kind::OneOf)];
        for (name, kind) in lists {
            if let Some(nodes) = self.subschemas(name) {
                self.add(name, kind(nodes));
            }
        }
        if let Some(node) = self.subschema("not", Draft::Draft4) {
            self.add("not", Kind::Not(node));
        }
        let Some(condition) = self.subschema("if", Draft::Draft7) else { return };
        self.add("if", Kind::If(condition));
        for (name, when) in [("then", true), ("else", false)] {
            if let Some(node) = self.subschema(name, Draft::Draft7) {
                self.add_dependent(name, "if", Kind::Branch { condition, when, node });
            }
        }
    }

    fn get(&self, name: &str, since: Draft) -> Option<&'r Value> {
        self.keywords.get(name).filter(|_| self.at.draft >= since)
    }

    fn count(&self, name: &str, since: Draft) -> Option<usize> {
        Some(self.get(name, since)?.as_f64()? as usize)
    }

    fn subschema(&mut self, name: &str, since: Draft) -> Option<NodeId> {
        Some(self.child(self.get(name, since)?))
    }

    fn subschemas(&mut self, name: &str) -> Option<Vec<NodeId>> {
        Some(self.keywords.get(name)?.as_array()?.iter().map(|it| self.child(it)).collect())
    }

    fn child(&mut self, value: &'r Value) -> NodeId {
        // The keyword would only decide which rule a failure is reported under.
        match self.at.child("", value) {
            Ok(schema) => self.loader.node(schema),
            Err(_) => self.loader.blank_node(),
        }
    }

    fn site(&mut self, name: &str) -> SiteId {
        let Loader { places, sites, graph, .. } = self.loader;
        let place = places.get(&ptr::from_ref(self.at.value)).map_or("", String::as_str);
        *sites.entry(format!("{place}/{name}")).or_insert_with_key(|place| {
            graph.sites.push(place.clone());
            graph.sites.len() - 1
        })
    }

    fn add(&mut self, name: &str, kind: Kind) -> &mut Keyword {
        let is_hidden = self.at.draft <= Draft::Draft7
            && name != "$ref"
            && self.keywords.get("$ref").is_some_and(Value::is_string);
        let (site, hidden_by) = (Some(self.site(name)), is_hidden.then(|| self.site("$ref")));
        let id = self.loader.graph.keywords.len();
        self.loader.push(Keyword { site, hidden_by, ..plain(self.node, kind) });
        &mut self.loader.graph.keywords[id]
    }

    fn add_dependent(&mut self, name: &str, depends_on: &str, kind: Kind) {
        self.add(name, kind).depends_on = Some(self.site(depends_on));
    }
}

fn required(names: &[Value]) -> Kind {
    Kind::Required(names.iter().filter_map(Value::as_str).map(Name::from).collect())
}
