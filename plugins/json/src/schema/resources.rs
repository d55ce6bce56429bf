//! The documents of a schema: its own, and all that its references lead to.

use std::path::{self, Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use conform_sdk::{Error, Result};
use jsonschema::{Draft, ReferencingError, Registry, Retrieve, Uri, uri};
use serde_json::Value;
use twox_hash::XxHash3_64;

use super::files::{self, MAX_BYTES, Source};
use super::keywords::REFERENCES;
use super::subschema::Subschema;
use crate::pointer;

pub struct Resources {
    pub registry: Registry<'static>,
    pub draft: Draft,
    top: Arc<Value>,
    /// The schema's own comes first.
    files: Vec<File>,
}

#[derive(Clone)]
struct File {
    address: Uri<String>,
    path: PathBuf,
    /// What messages call it: its path from the schema's folder, so that they are the same anywhere.
    name: String,
}

/// Reads the documents that the registry asks for.
struct Loader {
    /// Without one, no file may be read.
    source: Option<Source>,
    /// The folder of the schema's `$id`, and the one that it is in.
    beside: Option<(String, PathBuf)>,
    loaded: Mutex<Loaded>,
}

struct Loaded {
    documents: Vec<(File, Arc<Value>)>,
    bytes_left: usize,
}

impl Resources {
    pub fn load(source: &Source) -> Result<Self> {
        let mut bytes_left = MAX_BYTES;
        let top = files::read(&source.path, &mut bytes_left)?;
        let address = uri::from_str(&files::address_of(&source.path)?).map_err(Error::refused)?;
        let file = File::new(address, source.path.clone(), source);
        Self::new(top, file, Some(source.clone()), bytes_left)
    }

    pub fn of_value(top: Value) -> Result<Self> {
        let address = uri::from_str("json-schema:///").map_err(Error::refused)?;
        Self::new(top, File { address, path: PathBuf::new(), name: String::new() }, None, 0)
    }

    fn new(top: Value, file: File, source: Option<Source>, bytes_left: usize) -> Result<Self> {
        if !top.is_object() && !top.is_boolean() {
            let reason = "this is not a schema; expected an object of keywords";
            return Err(Error::refused(format!("{}: {reason}", file.name)));
        }
        let id = ["$id", "id"].iter().find_map(|key| top[key].as_str()?.rsplit_once('/'));
        let beside = id.map(|(start, _)| (format!("{start}/"), folder_of(&file.path).into()));
        let (top, base) = (Arc::new(top), file.address.clone());
        let loaded = Mutex::new(Loaded { documents: vec![(file, top.clone())], bytes_left });
        let loader = Arc::new(Loader { source, beside, loaded });
        let draft = loader.draft_of(&top)?;
        let builder = Registry::new().draft(draft).retriever(loader.clone() as Arc<dyn Retrieve>);
        let registry =
            builder.add(base.as_str(), top.clone()).and_then(|builder| builder.prepare());
        let registry = registry.map_err(|error| loader.explain(&error, draft))?;
        let files = loader.documents().into_iter().map(|(file, _)| file).collect();
        Ok(Self { registry, draft, top, files })
    }

    pub fn top(&self) -> &Value {
        &self.top
    }

    pub fn base(&self) -> &str {
        self.files[0].address.as_str()
    }

    pub fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        self.files.iter().map(|file| &file.path)
    }

    /// A hash of all the documents. It is the same on every machine.
    pub fn fingerprint(&self) -> u64 {
        let texts = String::from_iter(self.documents().map(|(_, top)| top.to_string()));
        XxHash3_64::oneshot(texts.as_bytes())
    }

    pub fn root(&self) -> Result<Subschema<'_>> {
        let root = self.registry.resolver(self.files[0].address.clone()).lookup("");
        let (value, resolver, _) = root.map_err(Error::refused)?.into_inner();
        Ok(Subschema::root(value, self.draft, resolver))
    }

    /// Only a listed finding needs its place, so that is searched for and never kept.
    pub fn place_of(&self, part: &Value) -> String {
        let place =
            |(file, top): (&File, &Value)| Some(format!("{}#{}", file.name, search(top, part)?));
        self.documents().find_map(place).unwrap_or_else(|| "the meta-schema".into())
    }

    /// The place of a fault that jsonschema gives without its file.
    pub fn place_of_fault(&self, pointer: &str, value: &Value) -> String {
        let mut parts = self.documents().filter_map(|(_, top)| top.pointer(pointer));
        let part = parts.clone().find(|part| *part == value).or_else(|| parts.next());
        part.map_or_else(|| self.files[0].name.clone(), |part| self.place_of(part))
    }

    /// Each document, with the name that messages call it by.
    pub fn named_documents(&self) -> impl Iterator<Item = (&str, &Value)> {
        self.documents().map(|(file, top)| (file.name.as_str(), top))
    }

    fn documents(&self) -> impl Iterator<Item = (&File, &Value)> + Clone {
        self.files.iter().filter_map(|file| {
            let top = self.registry.resolver(file.address.clone()).lookup("").ok()?;
            Some((file, top.contents()))
        })
    }
}

impl File {
    fn new(address: Uri<String>, path: PathBuf, source: &Source) -> Self {
        let whole = |path: &Path| path::absolute(Path::new(".").join(path)).unwrap_or_default();
        let inner = whole(&path).strip_prefix(whole(folder_of(&source.path))).map(Path::to_owned);
        let name =
            inner.as_ref().unwrap_or(&path).to_string_lossy().replace(path::MAIN_SEPARATOR, "/");
        Self { address, path, name }
    }
}

impl Loader {
    fn read(&self, address: &Uri<String>) -> Result<Arc<Value>> {
        let source =
            self.source.as_ref().ok_or_else(|| Error::refused("it is not part of the schema"))?;
        let loaded = &mut *self.loaded.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, known)) = loaded.documents.iter().find(|(file, _)| file.address == *address)
        {
            return Ok(known.clone());
        }
        let path = source.locate(address.as_str(), self.beside.as_ref())?;
        let document = Arc::new(files::read(&path, &mut loaded.bytes_left)?);
        loaded.documents.push((File::new(address.clone(), path, source), document.clone()));
        Ok(document)
    }

    fn documents(&self) -> Vec<(File, Arc<Value>)> {
        self.loaded.lock().unwrap_or_else(PoisonError::into_inner).documents.clone()
    }

    /// The draft that `$schema` names, perhaps through meta-schemas of the user's own.
    fn draft_of(&self, top: &Arc<Value>) -> Result<Draft> {
        let (mut schema, mut named) = (top.clone(), Vec::new());
        while Draft::default().detect(&schema) == Draft::Unknown {
            let meta =
                schema["$schema"].as_str().unwrap_or_default().trim_end_matches('#').to_owned();
            let refuse = |reason: &dyn std::fmt::Display| {
                let name = &self.documents()[0].0.name;
                Error::refused(format!(
                    "{name}#/$schema: {meta} is none of the drafts 4, 6, 7, 2019-09 and 2020-12, and cannot be used: {reason}"
                ))
            };
            if named.contains(&meta) {
                return Err(refuse(&"it is its own meta-schema"));
            }
            let address = uri::from_str(&meta).map_err(|error| refuse(&error))?;
            schema = self.read(&address).map_err(|error| refuse(&error))?;
            named.push(meta);
        }
        Ok(Draft::default().detect(&schema))
    }

    /// The registry does not say which reference it failed on, so that is searched for.
    fn explain(&self, error: &ReferencingError, draft: Draft) -> Error {
        let (wanted, reason) = match error {
            ReferencingError::Unretrievable { uri, source } => {
                (Some(uri.as_str()), format!("cannot use {uri}: {source}"))
            }
            _ => (None, error.to_string()),
        };
        let documents = self.documents();
        let place = documents.iter().find_map(|(file, top)| {
            let reference = find_reference(top, &file.address, draft, wanted)?;
            Some(format!("{}#{}", file.name, search(top, reference)?))
        });
        Error::refused(format!("{}: {reason}", place.as_ref().unwrap_or(&documents[0].0.name)))
    }
}

impl Retrieve for Loader {
    fn retrieve(
        &self,
        address: &Uri<String>,
    ) -> std::result::Result<Value, Box<dyn std::error::Error + Send + Sync>> {
        Ok(Value::clone(&*self.read(address)?))
    }
}

/// The first reference to the document `wanted`, or else the first that is no address.
fn find_reference<'a>(
    value: &'a Value,
    base: &Uri<String>,
    draft: Draft,
    wanted: Option<&str>,
) -> Option<&'a Value> {
    let resolve = |base: &Uri<String>, reference: &Value| {
        uri::resolve_against(&base.borrow(), reference.as_str()?.split('#').next()?).ok()
    };
    let own = resolve(base, &value[draft.id_keyword()]);
    let base = own.as_ref().unwrap_or(base);
    let mut references =
        REFERENCES.iter().map(|keyword| &value[keyword]).filter(|it| it.is_string());
    references
        .find(|reference| resolve(base, reference).as_ref().map(Uri::as_str) == wanted)
        .or_else(|| {
            let members = value.as_object().into_iter().flat_map(|members| members.values());
            let mut children = members.chain(value.as_array().into_iter().flatten());
            children.find_map(|child| find_reference(child, base, draft, wanted))
        })
}

/// The pointer of `part`, which is told by its address, in `value`.
fn search(value: &Value, part: &Value) -> Option<String> {
    let under = |step: &str, rest: String| pointer::join(String::new(), step) + &rest;
    match value {
        _ if std::ptr::eq(value, part) => Some(String::new()),
        Value::Object(members) => {
            members.iter().find_map(|(name, member)| Some(under(name, search(member, part)?)))
        }
        Value::Array(items) => items.iter().enumerate().find_map(|(index, item)| {
            search(item, part).map(|rest| under(&index.to_string(), rest))
        }),
        _ => None,
    }
}

fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(path)
}
