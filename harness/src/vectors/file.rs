//! One vector file, with every name in it checked against its plugin.

use std::cell::LazyCell;
use std::collections::BTreeMap;
use std::path::{Component, Path, PathBuf};
use std::sync::{Arc, OnceLock};

use anyhow::{Result, anyhow, bail, ensure};
use conform_sdk::catalogue::Verdict;
use serde_json::{Map, Value};

use super::listed;
use super::packed::Packed;
use crate::case::vector::{Input, VERSION, Vector, Vectors};
use crate::outcome::Source;
use crate::plugin::{CHECK, CaseFile, DECODE, ENCODE, GUIDE, Plugin, Registry, Rules, args};
use crate::support::yaml::{Document, Step};
use crate::support::{files, memory, paths, words};

const SIZE_LIMIT: usize = 64 << 20;
/// About how many bytes a case takes in a run and its report.
const CASE_SIZE: u64 = 512;

pub struct VectorFile<'a> {
    pub registry: &'a Registry,
    pub plugin: &'a Plugin,
    pub rules: &'a Rules,
    pub(super) bases: BTreeMap<String, Input>,
    pub(super) vectors: Vec<Packed>,
    document: Document,
    home: Home,
    /// The line of each vector. Found at first use, since only a failure needs it.
    lines: OnceLock<Vec<u64>>,
}

/// The folder that a `file` input is in.
enum Home {
    Disk(PathBuf),
    Plugin(String),
    /// The vectors stand for these files of a format's folder, one each.
    Listed(Vec<Arc<CaseFile>>),
}

impl<'a> VectorFile<'a> {
    pub fn read(registry: &'a Registry, path: &Path) -> Result<Self> {
        Self::from_bytes(registry, path, &files::read(path)?)
    }

    pub fn from_bytes(registry: &'a Registry, path: &Path, bytes: &[u8]) -> Result<Self> {
        let name = path.display().to_string();
        ensure!(bytes.len() <= SIZE_LIMIT, "{name} passes the limit of {} MiB", SIZE_LIMIT >> 20);
        let home = Home::Disk(path.parent().unwrap_or(path).into());
        Self::new(registry, Document::decode(name, bytes)?, home)
    }

    pub fn embedded(registry: &'a Registry, plugin: &Plugin, path: &str) -> Result<Self> {
        if let Some(folder) = &plugin.folder {
            return Self::from_bytes(registry, &folder.root.locate(path)?, &plugin.resource(path)?);
        }
        let name = path.replacen("vectors/", &format!("vectors/{}/", plugin.name()), 1);
        let folder = path.rsplit_once('/').map_or("", |(folder, _)| folder);
        Self::new(
            registry,
            Document::decode(name, &plugin.resource(path)?)?,
            Home::Plugin(folder.into()),
        )
    }

    /// The `cases` of a `format.yaml`.
    pub fn listing(
        registry: &'a Registry,
        plugin: &'a Plugin,
        files: Vec<CaseFile>,
    ) -> Result<Self> {
        let (mut vectors, mut sources) = (Vec::new(), Vec::new());
        for file in files.into_iter().map(Arc::new) {
            for vector in listed::vectors(&file) {
                vectors.push(Packed::of(&vector)?);
            }
            sources.resize(vectors.len(), file);
        }
        let document = Document { name: plugin.origin.clone(), text: String::new() };
        let (rules, home, lines) = (plugin.rules()?, Home::Listed(sources), OnceLock::new());
        Ok(Self { registry, plugin, rules, bases: BTreeMap::new(), vectors, document, home, lines })
    }

    /// The files that the vectors stand for, if they are those of a `format.yaml`.
    pub(super) fn listed(&self) -> &[Arc<CaseFile>] {
        if let Home::Listed(files) = &self.home { files } else { &[] }
    }

    /// Where a path of the format's folder is.
    fn in_folder(&self, path: &str) -> PathBuf {
        paths::tidy(&Path::new(&self.plugin.origin).join(path))
    }

    fn new(registry: &'a Registry, document: Document, home: Home) -> Result<Self> {
        let mut size = 0;
        let mut pack = |vector: Vector| {
            let packed = Packed::of(&vector)?;
            size += packed.json().len() as u64 + CASE_SIZE;
            memory::ensure_room(size)?;
            anyhow::Ok(packed)
        };
        let parsed = document.parse_long::<Vectors, _, _>("vectors", &mut pack);
        ensure!(
            parsed.is_ok() || document.text.contains("vectors") || document.text.trim().is_empty(),
            "{} is no vector file; a JSON Schema takes --schema, and for a suite of plain files {GUIDE}",
            document.name
        );
        let (content, mut vectors) = document.of_version(parsed, VERSION, |(it, _)| it.version)?;
        vectors.extend(content.vectors.into_iter().map(pack).collect::<Result<Vec<_>>>()?);
        vectors.shrink_to_fit();
        let plugin = registry
            .get(&content.format)
            .map_err(|error| document.error_at(&[Step::Key("format")], error))?;
        let (bases, lines) = (content.bases, OnceLock::new());
        let file = Self {
            registry,
            plugin,
            rules: plugin.rules()?,
            bases,
            vectors,
            document,
            home,
            lines,
        };
        file.verify()?;
        Ok(file)
    }

    pub fn source(&self, index: usize) -> Source {
        if let Some(listed) = self.listed().get(index) {
            let file = self.in_folder(&listed.path).display().to_string();
            return Source { file, line: None, embedded: false };
        }
        let embedded = matches!(self.home, Home::Plugin(_));
        let lines = self.lines.get_or_init(|| self.document.item_lines("vectors"));
        Source { file: self.document.name.clone(), line: lines.get(index).copied(), embedded }
    }

    /// An error under `keys` of a vector. A key that is a number is an index.
    pub fn error_in(
        &self,
        index: usize,
        keys: &[&str],
        reason: impl std::fmt::Display,
    ) -> anyhow::Error {
        let steps = keys.iter().map(|key| key.parse().map_or(Step::Key(key), Step::Index));
        let path =
            Vec::from_iter([Step::Key("vectors"), Step::Index(index)].into_iter().chain(steps));
        self.document.error_at(&path, reason)
    }

    /// Vectors from strangers are sent to implementations and quoted in reports, so they may not
    /// reach out of their own folder.
    pub fn read_beside(&self, name: &str) -> Result<Vec<u8>> {
        let is_below = Path::new(name)
            .components()
            .all(|part| matches!(part, Component::Normal(_) | Component::CurDir));
        ensure!(is_below, "the file `{name}` is not in or below the vector file's folder");
        match &self.home {
            Home::Plugin(folder) => self.plugin.resource(&format!("{folder}/{name}")),
            Home::Listed(_) => bail!("a suite's file names no other"),
            Home::Disk(folder) => {
                let path = folder.join(name);
                ensure!(path.is_file(), "there is no file {}", path.display());
                files::read(&path)
            }
        }
    }

    pub fn input_files(&self) -> Vec<PathBuf> {
        fn collect(value: &Value, folder: &Path, files: &mut Vec<PathBuf>) {
            files.extend(value.get("file").and_then(Value::as_str).map(|name| folder.join(name)));
            let members = value.as_object().into_iter().flat_map(Map::values);
            members
                .chain(value.as_array().into_iter().flatten())
                .for_each(|part| collect(part, folder, files));
        }
        let listed = self.listed().iter().flat_map(|file| file.value.iter().chain([&file.path]));
        let mut files = Vec::from_iter(listed.map(|path| self.in_folder(path)));
        if let Home::Disk(folder) = &self.home
            && self.document.text.contains("file")
        {
            collect(&serde_json::to_value(&self.bases).unwrap_or_default(), folder, &mut files);
            for json in self.vectors.iter().map(Packed::json).filter(|it| it.contains("\"file\"")) {
                collect(&serde_json::from_str(json).unwrap_or_default(), folder, &mut files);
            }
        }
        files
    }

    fn verify(&self) -> Result<()> {
        let errata = LazyCell::new(|| self.plugin.errata());
        let verify_erratum = |id: &str| {
            let errata = &errata.as_ref().map_err(|error| anyhow!("{error:#}"))?.errata;
            let ids = errata.iter().map(|erratum| erratum.id.as_str());
            ensure!(ids.clone().any(|known| known == id), words::unknown("erratum", id, ids));
            Ok(())
        };
        for (index, vector) in self.vectors.iter().map(Packed::unpack).enumerate() {
            let at = |keys: &[&str], result: Result<()>| {
                result.map_err(|error| self.error_in(index, keys, error))
            };
            at(&["id"], verify_id(&vector.id))?;
            at(&["profile"], self.rules.profile(vector.profile.as_deref()).map(drop))?;
            let params = self
                .plugin
                .params(vector.op())
                .map_err(|error| self.error_in(index, &["op"], error))?;
            for name in vector.args.keys() {
                at(&["args", name], args::find(params, name).map(drop))?;
            }
            for (position, id) in vector.rules.iter().enumerate() {
                at(&["rules", &position.to_string()], self.rules.get(id).map(drop))?;
            }
            for (position, finding) in vector.expect.findings.iter().flatten().enumerate() {
                at(
                    &["expect", "findings", &position.to_string(), "rule"],
                    self.rules.get(&finding.rule).map(drop),
                )?;
            }
            for (position, id) in vector.errata.iter().enumerate() {
                at(&["errata", &position.to_string()], verify_erratum(id))?;
            }
            at(
                &["expect", "erratum"],
                vector.expect.erratum.as_deref().map_or(Ok(()), verify_erratum),
            )?;
            at(&["expect"], verify_expectation(&vector))?;
        }
        Ok(())
    }
}

fn verify_id(id: &str) -> Result<()> {
    let is_plain = !id.is_empty() && !id.contains(|c: char| c.is_control() || c == '*' || c == '?');
    ensure!(is_plain, "an id must not be empty or hold `*`, `?` or a control character");
    Ok(())
}

/// Refuses an expectation that would never be compared, since it would only look like a test.
fn verify_expectation(vector: &Vector) -> Result<()> {
    let (expect, op) = (&vector.expect, vector.op());
    if expect.verdict == Verdict::Either && expect.erratum.is_none() {
        bail!("the verdict `either` needs the `erratum` that leaves it open");
    }
    if expect.has_value() && matches!(op, CHECK | ENCODE) {
        bail!("`{op}` gives no value to compare; use `op: decode`");
    }
    if expect.output.is_some() && matches!(op, CHECK | DECODE) {
        bail!("`{op}` gives no output to compare");
    }
    match expect.at.keys().find(|pointer| !pointer.is_empty() && !pointer.starts_with('/')) {
        Some(pointer) => bail!("`{pointer}` is not a JSON Pointer: it must start with `/`"),
        None => Ok(()),
    }
}
