//! A document's nodes with their places, built from one parser's events. Aliases, merge keys and
//! tags are resolved here. serde_yaml gives no places, misreads those, and holds a whole file.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use base64::prelude::{BASE64_STANDARD, Engine};
use granit_parser::{Event, Parser, ScalarStyle, Span, Tag};

use super::bounds::{self, NODE_COST};

const DEPTH_LIMIT: usize = 128;

/// A line and a column, both from 1.
pub type Place = (usize, usize);

/// One step of a path into a document.
#[derive(Clone, Copy, PartialEq)]
pub enum Step<'a> {
    Key(&'a str),
    Index(usize),
}

pub struct Node {
    pub place: Place,
    pub kind: Kind,
    /// Its size with every alias spelled out.
    cost: usize,
    /// The same in nodes.
    nodes: usize,
    depth: usize,
}

pub enum Kind {
    /// An unquoted scalar, which may be a number, a boolean or null.
    Plain(String),
    Text(String),
    List(Vec<Rc<Node>>),
    Map(Vec<(Rc<Node>, Rc<Node>)>),
}

pub enum Fault {
    /// The text is not one well-formed document. serde_yaml then parses it, and reports any error.
    Syntax,
    Refused(Place, String),
}

/// The items of the list under this top-level key go to the function one by one, and the tree gets
/// an empty list. A list that an alias names or may name stays in the tree.
pub type Diversion<'a> = (&'a str, &'a mut dyn FnMut(Rc<Node>));

pub fn parse(text: &str, diversion: Option<Diversion<'_>>) -> Result<Rc<Node>, Fault> {
    // As PyYAML and libyaml do.
    let options = granit_parser::options! { block_scalar_eof_without_line_feed: true };
    let events = Parser::new_from_str_with_options(text, options);
    let mut events = events.map(|event| event.map_err(|_| Fault::Syntax)).filter(|event| {
        let Ok((event, _)) = event else { return true };
        event.is_node() || matches!(event, Event::SequenceEnd { .. } | Event::MappingEnd { .. })
    });
    let (anchors, left, size) = (HashMap::new(), bounds::allowance(text), text.len());
    let mut builder = Builder { events: &mut events, diversion, anchors, left, nodes: 0, size };
    let root = builder.next(None, 0)?;
    root.filter(|_| events.next().is_none()).ok_or(Fault::Syntax)
}

impl Node {
    /// The node at `path`, or at as much of the path as exists.
    pub fn at(&self, path: &[Step<'_>]) -> &Self {
        let child = match (&self.kind, path.first()) {
            (Kind::List(items), Some(Step::Index(index))) => items.get(*index),
            (Kind::Map(members), Some(Step::Key(wanted))) => {
                members.iter().find(|(key, _)| key.text() == Some(wanted)).map(|(_, value)| value)
            }
            _ => None,
        };
        child.map_or(self, |child| child.at(&path[1..]))
    }

    pub fn text(&self) -> Option<&str> {
        match &self.kind {
            Kind::Plain(text) | Kind::Text(text) => Some(text),
            _ => None,
        }
    }
}

struct Builder<'a, 'd, 'text> {
    events: &'a mut dyn Iterator<Item = Result<(Event<'text>, Span), Fault>>,
    diversion: Option<Diversion<'d>>,
    anchors: HashMap<usize, Rc<Node>>,
    /// How much more the document may expand to.
    left: usize,
    /// How many nodes are held, with every alias spelled out.
    nodes: usize,
    /// The length of the text.
    size: usize,
}

impl Builder<'_, '_, '_> {
    /// The next node, or `None` at the end of a list or mapping. `key` is its key, if it is a
    /// mapping's value.
    fn next(&mut self, key: Option<&str>, level: usize) -> Result<Option<Rc<Node>>, Fault> {
        let (event, span) = self.events.next().ok_or(Fault::Syntax)??;
        let start = span.tag_start().unwrap_or(span.start);
        let place = (start.line(), start.col() + 1);
        let refused = |reason: String| Fault::Refused(place, reason);
        let too_deep = || refused("it passes the limit on nesting".into());
        if level > DEPTH_LIMIT {
            return Err(too_deep());
        }
        let (left, nodes) = (self.left, self.nodes);
        let (kind, depth) = match &event {
            Event::Alias { anchor_id, .. } => {
                let node = self.anchors.get(anchor_id).cloned();
                let node = node.ok_or_else(|| refused("an alias is inside its anchor".into()))?;
                self.spend(node.cost, node.nodes, place)?;
                return if level + node.depth > DEPTH_LIMIT {
                    Err(too_deep())
                } else {
                    Ok(Some(node))
                };
            }
            Event::Scalar { value, style, tag, .. } => {
                self.spend(value.len(), 0, place)?;
                (scalar(value, *style, tag.as_deref(), key).map_err(refused)?, 0)
            }
            Event::SequenceStart { tag, .. } => {
                expect_tag(tag.as_deref(), &["seq", "python/list", "python/tuple"])
                    .map_err(refused)?;
                let is_diverted = self.diversion.as_ref().is_some_and(|(own, _)| key == Some(own));
                self.list(level, is_diverted && level == 1 && event.anchor_id().is_none())?
            }
            Event::MappingStart { tag, .. } => {
                expect_tag(tag.as_deref(), &["map", "python/dict"]).map_err(refused)?;
                self.map(level)?
            }
            _ => return Ok(None),
        };
        self.spend(NODE_COST, 1, place)?;
        let (cost, nodes) = (left - self.left, self.nodes - nodes);
        let node = Rc::new(Node { place, kind, cost, nodes, depth });
        self.anchors.extend(event.anchor_id().map(|id| (id, Rc::clone(&node))));
        Ok(Some(node))
    }

    fn list(&mut self, level: usize, is_diverted: bool) -> Result<(Kind, usize), Fault> {
        let (mut items, mut depth, mut anchors) = (Vec::new(), 0, self.anchors.len());
        while let Some(item) = self.next(None, level + 1)? {
            depth = depth.max(item.depth);
            match self.diversion.as_mut().filter(|_| is_diverted) {
                Some((_, take)) => {
                    // What has an anchor is still held.
                    self.nodes -= if self.anchors.len() == anchors { item.nodes } else { 0 };
                    anchors = self.anchors.len();
                    take(item);
                }
                None => items.push(item),
            }
        }
        Ok((Kind::List(items), depth + 1))
    }

    /// A mapping's own keys beat merged ones, and an earlier merged mapping beats a later one.
    fn map(&mut self, level: usize) -> Result<(Kind, usize), Fault> {
        let (mut members, mut merged, mut depth) = (Vec::new(), Vec::new(), 0);
        while let Some(key) = self.next(None, level + 1)? {
            let value = self.next(key.text(), level + 1)?.ok_or(Fault::Syntax)?;
            depth = depth.max(key.depth).max(value.depth);
            match (&key.kind, &value.kind) {
                (Kind::Plain(name), Kind::List(all)) if name == "<<" => {
                    merged.extend(all.iter().map(|one| (key.place, Rc::clone(one))));
                }
                (Kind::Plain(name), _) if name == "<<" => merged.push((key.place, value)),
                _ => members.push((key, value)),
            }
        }
        if !merged.is_empty() {
            let name = |key: &Node| key.text().map(String::from);
            let mut names = HashSet::<_>::from_iter(members.iter().map(|(key, _)| name(key)));
            for (place, source) in merged {
                let Kind::Map(more) = &source.kind else {
                    let reason = "the merge key `<<` needs a mapping or a list of mappings";
                    return Err(Fault::Refused(place, reason.into()));
                };
                members.extend(more.iter().filter(|(key, _)| !names.contains(&name(key))).cloned());
                names.extend(more.iter().map(|(key, _)| name(key)));
            }
        }
        Ok((Kind::Map(members), depth + 1))
    }

    fn spend(&mut self, cost: usize, nodes: usize, place: Place) -> Result<(), Fault> {
        let left = self.left.checked_sub(cost);
        self.left = left.ok_or_else(|| Fault::Refused(place, bounds::alias_bomb()))?;
        self.nodes += nodes;
        // An alias takes no memory yet, and one that is a bomb should be named as such.
        if nodes > 1 {
            return Ok(());
        }
        bounds::check_nodes(self.nodes, self.size).map_err(|reason| Fault::Refused(place, reason))
    }
}

fn scalar(
    text: &str,
    style: ScalarStyle,
    tag: Option<&Tag>,
    key: Option<&str>,
) -> Result<Kind, String> {
    let Some(tag) = tag else {
        let is_plain = matches!(style, ScalarStyle::Plain { .. });
        return Ok(if is_plain { Kind::Plain(text.into()) } else { Kind::Text(text.into()) });
    };
    let typed = |fits: fn(&serde_yaml::Value) -> bool| {
        let is_word = !text.contains(|c: char| !c.is_ascii_alphanumeric() && !"+-.~".contains(c));
        let is_fit = is_word && serde_yaml::from_str(text).is_ok_and(|value| fits(&value));
        let unfit = || format!("{} is no `{}`", conform_sdk::text::quote(text), tag.original());
        is_fit.then(|| Kind::Plain(text.into())).ok_or_else(unfit)
    };
    match standard_name(tag).as_deref() {
        Some("str" | "timestamp" | "python/str" | "python/unicode") => Ok(Kind::Text(text.into())),
        Some("int" | "python/int" | "python/long") => {
            typed(|value| value.is_i64() || value.is_u64())
        }
        Some("float" | "python/float") => typed(serde_yaml::Value::is_number),
        Some("bool" | "python/bool") => typed(serde_yaml::Value::is_bool),
        Some("null" | "python/none") => typed(serde_yaml::Value::is_null),
        Some("merge") => Ok(Kind::Plain(text.into())),
        Some("binary") => binary(text, key).map(Kind::Text),
        _ if tag.original() == "!" => Ok(Kind::Text(text.into())),
        _ => Err(unknown(tag)),
    }
}

/// JSON has no bytes, so they can stand only where a vector gives its input.
fn binary(digits: &str, key: Option<&str>) -> Result<String, String> {
    let digits = String::from_iter(digits.split_whitespace());
    let bytes = BASE64_STANDARD.decode(&digits).map_err(|_| "this `!!binary` is not base64")?;
    match (key, String::from_utf8(bytes)) {
        (Some("base64"), _) => Ok(digits),
        (Some("text"), Ok(text)) => Ok(text),
        _ => {
            Err("the tag `!!binary` is read only under `base64`, or under `text` if it is UTF-8"
                .into())
        }
    }
}

fn expect_tag(tag: Option<&Tag>, known: &[&str]) -> Result<(), String> {
    let is_known = |tag: &&Tag| {
        tag.original() == "!" || standard_name(tag).is_some_and(|name| known.contains(&&*name))
    };
    tag.filter(|tag| !is_known(tag)).map_or(Ok(()), |tag| Err(unknown(tag)))
}

fn standard_name(tag: &Tag) -> Option<std::borrow::Cow<'_, str>> {
    tag.suffix_in_namespace("tag:yaml.org,2002:")
}

fn unknown(tag: &Tag) -> String {
    format!("the tag {} is not supported here", conform_sdk::text::quote(&tag.original()))
}
