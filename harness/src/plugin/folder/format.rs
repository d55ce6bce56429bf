//! A format's folder as a plugin: its files are its resources, and its reference does the work.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::anyhow;
use conform_sdk::abi::{self, Method};
use conform_sdk::arbitrary::Unstructured;
use conform_sdk::catalogue::{Catalogue, Severity};
use conform_sdk::host::Host;
use conform_sdk::{
    Context, Descriptor, Detection, Error, Input, Instance, Operand, Operation, Result, Sample,
};
use serde_json::Value;

use super::cases::{CaseFiles, Finder};
use super::catalogue;
use super::file::{FormatFile, VERSION};
use super::reference::Reference;
use super::root::Root;
use crate::plugin::backend::Backend;
use crate::plugin::names::{CHECK, DECODE, ENCODE, NORMALIZE, verify_name};
use crate::plugin::rules::Rules;
use crate::plugin::workers::Workers;
use crate::support::yaml::{Document, Step};

pub struct Folder {
    pub root: Root,
    pub document: Document,
    pub rules: Arc<Rules>,
    file: FormatFile,
    reference: Reference,
    /// The files below `specs/` and `vectors/`.
    resources: Vec<String>,
}

impl Folder {
    pub const FILE: &str = "format.yaml";

    /// The folder that a path names, if it has a `format.yaml` or is one.
    pub fn named_by(path: &Path) -> Option<PathBuf> {
        if path.file_name().is_some_and(|name| name == Self::FILE) && path.is_file() {
            let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
            return Some(folder.unwrap_or(Path::new(".")).into());
        }
        path.join(Self::FILE).exists().then(|| path.into())
    }

    /// This starts its reference.
    pub fn open(path: &Path) -> anyhow::Result<Self> {
        let root = Root::new(path)?;
        let name = root.locate(Self::FILE)?.display().to_string();
        let document = Document::decode(name, &root.read(Self::FILE)?)?;
        let mut file = document.parse_version(VERSION, |file: &FormatFile| file.version)?;
        verify_name(&file.name).map_err(|error| document.error_at(&[Step::Key("name")], error))?;
        for (index, extension) in file.extensions.iter_mut().enumerate() {
            *extension = extension.trim_start_matches('.').to_lowercase();
            if extension.is_empty() || extension.contains(['/', '\\', '\0', '*']) {
                let reason = anyhow!("expected the end of a file's name, such as `toml`");
                return Err(
                    document.error_at(&[Step::Key("extensions"), Step::Index(index)], reason)
                );
            }
        }
        let mut resources = root.files_below("specs", usize::MAX, |_| true)?;
        resources.extend(root.files_below("vectors", usize::MAX, |_| true)?);
        let reference = Reference::start(&root, &document, &file)?;
        let rules = Arc::new(catalogue::rules(&root, &document, &file, &reference)?);
        Ok(Self { root, document, rules, file, reference, resources })
    }

    pub fn cases(&self) -> anyhow::Result<CaseFiles> {
        let Self { root, document, rules, .. } = self;
        Finder { root, document, rules }.find(&self.file.cases)
    }

    /// Whether its reference has an answer to questions of this kind.
    pub fn answers(&self, profile: &str, op: &str) -> bool {
        match &self.reference {
            Reference::None => false,
            Reference::Schema(_) => true,
            Reference::Adapter(adapter) => {
                adapter.follows(profile)
                    && (adapter.does(op) || (op == CHECK && adapter.does(DECODE)))
            }
        }
    }

    /// The form in which a value is compared, if the format has one.
    pub fn normalize(&self, profile: &str, value: &Value) -> Option<Result<Value>> {
        match &self.reference {
            Reference::Adapter(it) if it.does(NORMALIZE) => Some(it.normalize(profile, value)),
            _ => None,
        }
    }

    /// What a user is told who asks for what only a reference can do.
    pub fn lack_of_reference(&self) -> String {
        let name = &self.document.name;
        format!(
            "{name} has no reference that checks or decodes, so only `run` with --exec or --adapter can use it"
        )
    }
}

impl Instance for Folder {
    fn descriptor(&self) -> Descriptor {
        let mut it = Descriptor::new("", "0", "A format in a folder", "");
        match &self.reference {
            Reference::None => {}
            Reference::Schema(schema) => it = schema.descriptor(),
            Reference::Adapter(adapter) => {
                it.version = adapter.version.clone().unwrap_or(it.version);
                it.reads_names = true;
                it.decodes = adapter.does(DECODE);
                it.codec = it.decodes && adapter.does(ENCODE);
                let is_own =
                    |op: &&String| ![CHECK, DECODE, ENCODE, NORMALIZE].contains(&op.as_str());
                let operation = |op: &String| {
                    Operation::new(op, "An operation of the reference", Operand::File)
                };
                it.operations = adapter.ops.iter().filter(is_own).map(operation).collect();
            }
        }
        it.name.clone_from(&self.file.name);
        it.about = self.file.about.clone().unwrap_or(it.about);
        it.extension = self.file.extensions.first().cloned().unwrap_or(it.extension);
        it.resources.clone_from(&self.resources);
        it
    }

    fn resource(&self, path: &str, output: &mut dyn Write) -> Result<()> {
        if path == Catalogue::PATH {
            return Ok(serde_json::to_writer(output, &self.rules.catalogue)?);
        }
        let bytes = self.root.read(path).map_err(|error| Error::refused(format!("{error:#}")))?;
        Ok(output.write_all(&bytes)?)
    }

    /// The user named this folder, so its extensions outweigh what a bundled format guesses.
    fn detect(&self, head: &[u8], file_name: &str) -> Detection {
        let ends_with = |extension: &String| {
            file_name.strip_suffix(extension.as_str()).is_some_and(|rest| rest.ends_with('.'))
        };
        match &self.reference {
            _ if self.file.extensions.iter().any(ends_with) => Detection::Content,
            Reference::Schema(schema) if self.file.extensions.is_empty() => {
                schema.as_ref().detect(head, file_name)
            }
            _ => Detection::No,
        }
    }

    fn check(&self, input: &mut Input<'_>, cx: &Context<'_>) -> Result<()> {
        // A rule that the catalogue lacks is passed on, to be refused as the reference's fault.
        let is_error = |id: &str| {
            self.rules
                .get(id)
                .ok()
                .is_none_or(|rule| rule.severity_under(cx.profile()) == Some(Severity::Error))
        };
        match &self.reference {
            Reference::Schema(schema) => schema.check(input, cx),
            Reference::Adapter(it) if it.does(CHECK) || it.does(DECODE) => {
                it.check(input, cx, is_error)
            }
            _ => Err(Error::Refused(self.lack_of_reference())),
        }
    }

    fn decode(&self, input: &mut Input<'_>, cx: &Context<'_>, json: &mut dyn Write) -> Result<()> {
        match &self.reference {
            Reference::None => Err(Error::Unsupported),
            Reference::Schema(schema) => schema.decode(input, cx, json),
            Reference::Adapter(it) => {
                Ok(serde_json::to_writer(json, &it.value(DECODE, input, cx)?)?)
            }
        }
    }

    fn encode(&self, json: &mut Input<'_>, cx: &Context<'_>, output: &mut dyn Write) -> Result<()> {
        match &self.reference {
            Reference::None => Err(Error::Unsupported),
            Reference::Schema(schema) => schema.encode(json, cx, output),
            Reference::Adapter(adapter) => adapter.encode(json, cx, output),
        }
    }

    fn operate(
        &self,
        op: &str,
        input: &mut Input<'_>,
        cx: &Context<'_>,
        output: &mut dyn Write,
    ) -> Result<()> {
        match &self.reference {
            Reference::None => Err(Error::Unsupported),
            Reference::Schema(schema) => schema.operate(op, input, cx, output),
            Reference::Adapter(adapter) => {
                let value = adapter.value(op, input, cx)?;
                cx.value(&value);
                Ok(writeln!(output, "{}", conform_sdk::text::escape(&value.to_string()))?)
            }
        }
    }

    fn generate(
        &self,
        op: &str,
        breach: Option<&str>,
        entropy: &mut Unstructured<'_>,
        cx: &Context<'_>,
    ) -> Result<Sample> {
        let Reference::Schema(schema) = &self.reference else { return Err(Error::Unsupported) };
        schema.generate(op, breach, entropy, cx)
    }

    fn simplify(&self, op: &str, sample: &Sample, step: usize, cx: &Context<'_>) -> Option<Sample> {
        let Reference::Schema(schema) = &self.reference else { return None };
        schema.simplify(op, sample, step, cx)
    }
}

impl Backend for Arc<Folder> {
    fn detect(&self, head: &[u8], file_name: &str) -> Result<Detection> {
        Ok(Instance::detect(&**self, head, file_name))
    }

    fn call(&self, method: Method, request: &[u8], host: &dyn Host) -> Result<()> {
        abi::perform(&**self, method, request, host)
    }

    fn workers(&self) -> Option<&Workers> {
        let Reference::Adapter(adapter) = &self.reference else { return None };
        Some(&adapter.workers)
    }
}
