//! Format plugins: loading them, their rules, and calling them.

pub mod args;
mod backend;
mod call;
pub mod fingerprint;
mod library;
mod reference;
mod registry;
mod rules;
mod tally;

use std::sync::OnceLock;

use anyhow::{Context, Result, anyhow, bail};
use conform_sdk::abi::Method;
use conform_sdk::catalogue::{Catalogue, Errata};
use conform_sdk::live::Role;
use conform_sdk::{Descriptor, Detection, Operation, Param};

use backend::Backend;
pub use call::Call;
pub use reference::Observation;
pub use registry::Registry;
pub use rules::{Grades, Level, Overrides, Rules};
pub use tally::Tally;

use crate::support::words;
use crate::support::yaml::Document;

pub const CHECK: &str = "check";
pub const DECODE: &str = "decode";
pub const ENCODE: &str = "encode";

/// One format, bundled or loaded.
pub struct Plugin {
    pub descriptor: Descriptor,
    /// The library's path, or `bundled`.
    pub origin: String,
    backend: Box<dyn Backend>,
    /// Read at first use, so that a format that is not needed costs no start-up time.
    rules: OnceLock<Result<Rules, String>>,
}

impl Plugin {
    /// `backend` is a table of C functions, or a `Box<dyn Instance>`.
    fn new(backend: impl Backend + 'static, origin: String) -> Result<Self> {
        let backend: Box<dyn Backend> = Box::new(backend);
        let descriptor: Descriptor =
            serde_json::from_slice(&call::fetch(&*backend, Method::Describe, "{}")?)
                .context("its descriptor is malformed")?;
        let is_plain = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '-';
        let operations = descriptor.operations.iter();
        let flags = operations.clone().flat_map(|op| &op.params).map(|param| &param.name);
        let roles = descriptor.roles.iter().flat_map(|role| [&role.name, &role.op]);
        let names = operations.map(|op| &op.name).chain(flags).chain(roles);
        for name in names.chain([&descriptor.name]) {
            if !name.starts_with(|c: char| c.is_ascii_lowercase()) || !name.chars().all(is_plain) {
                bail!("the name {name:?} is not lower-case letters, digits and `-`");
            }
        }
        if descriptor.extension.contains(['/', '\\', '\0']) {
            bail!("its extension {:?} is not part of a file name", descriptor.extension);
        }
        Ok(Self { descriptor, origin, backend, rules: OnceLock::new() })
    }

    pub fn name(&self) -> &str {
        &self.descriptor.name
    }

    pub fn rules(&self) -> Result<&Rules> {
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
        let stock = [self.can_decode().then_some(DECODE), self.descriptor.codec.then_some(ENCODE)];
        let own = self.descriptor.operations.iter().map(|operation| operation.name.as_str());
        [CHECK].into_iter().chain(stock.into_iter().flatten()).chain(own).collect()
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

    /// An error that is the plugin's own fault, and says which plugin.
    pub fn fault(&self, reason: impl std::fmt::Display) -> anyhow::Error {
        anyhow!("the {} plugin ({}): {reason:#}", self.name(), self.origin)
    }
}
