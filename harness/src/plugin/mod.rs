//! Format plugins: loading them, their rules, and calling them.

pub mod args;
mod backend;
mod call;
pub mod fingerprint;
mod flood;
mod folder;
mod library;
mod names;
mod reference;
mod registry;
mod rules;
pub mod schema;
mod tally;
mod workers;

use std::path::Path;
use std::sync::{Arc, Mutex, OnceLock};

use anyhow::{Context, Result, anyhow, bail};
use conform_sdk::abi::Method;
use conform_sdk::catalogue::{Catalogue, Errata};
use conform_sdk::live::Role;
use conform_sdk::{Descriptor, Detection, Operation, Param};

use backend::Backend;
pub use call::{Call, Fault};
pub use folder::{CaseFile, CaseFiles, Folder, FormatFile};
pub use library::{HOST_FLAG, host as host_library};
pub use names::{CHECK, DECODE, ENCODE, GUIDE, NORMALIZE, verify_name};
pub use reference::Observation;
pub use registry::Registry;
pub use rules::{Grades, Level, Overrides, Rules};
pub use tally::Tally;

use crate::support::threads::lock;
use crate::support::words;
use crate::support::yaml::Document;

/// One format, bundled or loaded.
pub struct Plugin {
    pub descriptor: Descriptor,
    /// The path of its library, folder or schema, or `bundled`.
    pub origin: String,
    pub folder: Option<Arc<Folder>>,
    backend: Box<dyn Backend>,
    /// Read at first use, so that a format that is not needed costs no start-up time.
    rules: OnceLock<Result<Rules, String>>,
    /// The one with the shortest input, of all the calls in which it failed.
    worst_fault: Mutex<Option<Fault>>,
}

impl Plugin {
    /// `backend` is a table of C functions, or a `Box<dyn Instance>`.
    fn new(backend: impl Backend + 'static, origin: String) -> Result<Self> {
        let backend: Box<dyn Backend> = Box::new(backend);
        let descriptor: Descriptor =
            serde_json::from_slice(&call::fetch(&*backend, Method::Describe, "{}")?)
                .context("its descriptor is malformed")?;
        let operations = descriptor.operations.iter();
        let flags = operations.clone().flat_map(|op| &op.params).map(|param| &param.name);
        let roles = descriptor.roles.iter().flat_map(|role| [&role.name, &role.op]);
        let names = operations.map(|op| &op.name).chain(flags).chain(roles);
        names.chain([&descriptor.name]).try_for_each(|name| verify_name(name))?;
        if descriptor.extension.contains(['/', '\\', '\0']) {
            bail!("its extension {:?} is not part of a file name", descriptor.extension);
        }
        let (folder, rules, worst_fault) = Default::default();
        Ok(Self { descriptor, origin, folder, backend, rules, worst_fault })
    }

    fn of_folder(path: &Path) -> Result<Self> {
        let folder = Arc::new(Folder::open(path)?);
        Ok(Self { folder: Some(folder.clone()), ..Self::new(folder, path.display().to_string())? })
    }

    pub fn name(&self) -> &str {
        &self.descriptor.name
    }

    pub fn rules(&self) -> Result<&Rules> {
        if let Some(folder) = &self.folder {
            return Ok(&folder.rules);
        }
        let load = || {
            let catalogue = self
                .document(Catalogue::PATH)?
                .parse_version(1, |file: &Catalogue| file.version.into())?;
            Rules::new(self.name(), catalogue)
        };
        let rules = self.rules.get_or_init(|| load().map_err(|error| format!("{error:#}")));
        rules.as_ref().map_err(|reason| self.fault(reason))
    }

    pub fn errata(&self) -> Result<Errata> {
        if !self.descriptor.resources.iter().any(|path| path == Errata::PATH) {
            return Ok(Errata::default());
        }
        self.document(Errata::PATH)?
            .parse_version(1, |file: &Errata| file.version.into())
            .map_err(|error| self.fault(error))
    }

    pub fn resource(&self, path: &str) -> Result<Vec<u8>> {
        call::fetch(&*self.backend, Method::Resource, path)
            .map_err(|error| self.fault(format!("cannot give its file {path}: {error}")))
    }

    pub fn document(&self, path: &str) -> Result<Document> {
        Document::decode(path, &self.resource(path)?)
    }

    pub fn detect(&self, head: &[u8], file_name: &str) -> Result<Detection> {
        let ask = |name: &str| self.backend.detect(head, name).map_err(|error| self.fault(error));
        // A plugin may know only the lower-case name, and must still detect one in capitals.
        let has_capitals = file_name.contains(|c: char| c.is_ascii_uppercase());
        match ask(file_name)? {
            Detection::No if has_capitals => ask(&file_name.to_ascii_lowercase()),
            detection => Ok(detection),
        }
    }

    fn has_extension_of(&self, file_name: &str) -> bool {
        let own = &self.descriptor.extension;
        file_name.rsplit_once('.').is_some_and(|(_, extension)| extension.eq_ignore_ascii_case(own))
    }

    /// Everything that a vector's `op` can be, but for the [live](Self::live_ops) ones.
    pub fn ops(&self) -> Vec<&str> {
        // A folder's cases can expect what its reference cannot do.
        let has = |is_able: bool, op| (is_able || self.folder.is_some()).then_some(op);
        let stock = [has(self.can_decode(), DECODE), has(self.descriptor.codec, ENCODE)];
        let own = self.descriptor.operations.iter().map(|operation| operation.name.as_str());
        [CHECK].into_iter().chain(stock.into_iter().flatten()).chain(own).collect()
    }

    /// Whether the reference can answer one of the [`ops`](Self::ops).
    pub fn answers(&self, profile: &str, op: &str) -> bool {
        self.folder.as_ref().is_none_or(|folder| folder.answers(profile, op))
    }

    /// Refuses a job that needs the reference's verdicts, if there are none.
    pub fn verify_has_reference(&self) -> Result<()> {
        let is_mute = |it: &&Arc<Folder>| !it.rules.profiles().any(|own| it.answers(own, CHECK));
        self.folder.as_ref().filter(is_mute).map_or(Ok(()), |it| bail!(it.lack_of_reference()))
    }

    pub fn can_decode(&self) -> bool {
        self.descriptor.codec || self.descriptor.decodes
    }

    /// The ops whose inputs are scripts, to be played against a running program.
    pub fn live_ops(&self) -> impl Iterator<Item = &str> {
        self.descriptor.roles.iter().map(|role| role.op.as_str())
    }

    /// The role that a live op tests.
    pub fn role_of(&self, op: &str) -> Option<&Role> {
        self.descriptor.roles.iter().find(|role| role.op == op)
    }

    pub fn operation(&self, name: &str) -> Option<&Operation> {
        self.descriptor.operations.iter().find(|operation| operation.name == name)
    }

    /// An operation's flags, or the format's options for the other ops.
    pub fn params(&self, op: &str) -> Result<&[Param]> {
        match self.operation(op) {
            Some(operation) => Ok(&operation.params),
            None if self.ops().contains(&op) => Ok(&self.descriptor.options),
            None if self.role_of(op).is_some() => Ok(&[]),
            None => {
                let known = self.ops().into_iter().chain(self.live_ops());
                bail!(words::unknown(&format!("{} op", self.name()), op, known))
            }
        }
    }

    /// Whether it has run out of time or memory, so that more calls would be slow.
    pub fn has_stalled(&self) -> bool {
        self.backend.workers().is_some_and(workers::Workers::has_stalled)
    }

    /// A call in which it failed. No job that met one may pass, whatever it made of that call.
    pub fn worst_fault(&self) -> Option<Fault> {
        lock(&self.worst_fault).clone()
    }

    fn note(&self, fault: Fault) {
        fn rank(fault: &Fault) -> (usize, &Option<Vec<u8>>) {
            (fault.input.as_ref().map_or(usize::MAX, Vec::len), &fault.input)
        }
        let mut worst = lock(&self.worst_fault);
        if worst.as_ref().is_none_or(|worst| rank(&fault) < rank(worst)) {
            *worst = Some(fault);
        }
    }

    /// An error that is the plugin's own fault, and says which plugin.
    pub fn fault(&self, reason: impl std::fmt::Display) -> anyhow::Error {
        anyhow!("the {} plugin ({}): {reason:#}", self.name(), self.origin)
    }
}
