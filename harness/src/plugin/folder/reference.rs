//! What gives a folder's right answers.

use std::time::Duration;

use anyhow::Result;
use conform_sdk::Instance;

use super::adapter::ReferenceAdapter;
use super::file::FormatFile;
use super::root::Root;
use crate::plugin::schema::{self, Source};
use crate::plugin::workers::DEFAULT_TIME_LIMIT;
use crate::support::program::Program;
use crate::support::protocol::STARTUP_LIMIT;
use crate::support::words::time_limit;
use crate::support::yaml::{Document, Step};

const EITHER: &str =
    "a reference has either `adapter`, with any time limits, or `schema`, with any `ref-map`";

pub enum Reference {
    None,
    Adapter(Box<ReferenceAdapter>),
    Schema(Box<dyn Instance>),
}

impl Reference {
    pub fn start(root: &Root, document: &Document, file: &FormatFile) -> Result<Self> {
        let Some(entry) = &file.reference else { return Ok(Self::None) };
        let at = |key: &'static str| {
            move |error| document.error_at(&[Step::Key("reference"), Step::Key(key)], error)
        };
        let limit = |seconds: Option<f64>, key, usual: Duration| {
            seconds.map_or(Ok(usual), time_limit).map_err(at(key))
        };
        match (&entry.adapter, &entry.schema) {
            (Some(command), None) if entry.ref_map.is_empty() => {
                let per_input = limit(entry.timeout, "timeout", DEFAULT_TIME_LIMIT)?;
                let startup = limit(entry.startup_timeout, "startup-timeout", STARTUP_LIMIT)?;
                let mut program: Program = command.parse().map_err(at("adapter"))?;
                program.folder = Some(root.real.clone());
                let adapter = ReferenceAdapter::start(file, program, startup);
                let adapter = adapter.map_err(at("adapter"))?;
                adapter.workers.limit_time(per_input);
                Ok(Self::Adapter(Box::new(adapter)))
            }
            (None, Some(path)) if entry.timeout.or(entry.startup_timeout).is_none() => {
                let path = root.locate(path).map_err(at("schema"))?;
                let mut source =
                    Source { path, within: Some(root.real.clone()), ..Source::default() };
                for (address, folder) in &entry.ref_map {
                    source
                        .mappings
                        .push((address.clone(), root.locate(folder).map_err(at("ref-map"))?));
                }
                let format = schema::format(&file.name, &source, &file.extensions);
                Ok(Self::Schema(format.map_err(at("schema"))?.0))
            }
            _ => Err(document.error_at(&[Step::Key("reference")], EITHER)),
        }
    }
}
