//! What gives a folder's right answers.

use std::time::Duration;

use anyhow::{Result, anyhow, bail};
use conform_sdk::Instance;

use super::adapter::ReferenceAdapter;
use super::file::{FormatFile, ReferenceEntry};
use super::root::Root;
use crate::plugin::workers::DEFAULT_TIME_LIMIT;
use crate::support::program::Program;
use crate::support::protocol::STARTUP_LIMIT;
use crate::support::words::time_limit;
use crate::support::yaml::{Document, Step};

pub enum Reference {
    None,
    Adapter(Box<ReferenceAdapter>),
    #[allow(dead_code)]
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
        match entry {
            ReferenceEntry { adapter: Some(command), schema: None, ref_map, .. } if ref_map.is_empty() => {
                let per_input = limit(entry.timeout, "timeout", DEFAULT_TIME_LIMIT)?;
                let startup = limit(entry.startup_timeout, "startup-timeout", STARTUP_LIMIT)?;
                let mut program: Program = command.parse().map_err(at("adapter"))?;
                program.folder = Some(root.real.clone());
                let adapter = ReferenceAdapter::start(&file.name, program, startup);
                let adapter = adapter.map_err(at("adapter"))?;
                adapter.workers.limit_time(per_input);
                Ok(Self::Adapter(Box::new(adapter)))
            }
            ReferenceEntry { schema: Some(path), adapter: None, timeout: None, startup_timeout: None, ref_map } => {
                let locate = |(address, folder): (&String, &String)| Ok((address.clone(), root.locate(folder)?));
                let folders = ref_map.iter().map(locate).collect::<Result<Vec<_>>>().map_err(at("ref-map"))?;
                let path = root.locate(path).map_err(at("schema"))?;
                let _ = (folders, path);
                bail!("this build has no schemas")
            }
            _ => Err(document.error_at(
                &[Step::Key("reference")],
                anyhow!("a reference has either `adapter`, with any time limits, or `schema`, with any `ref-map`"),
            )),
        }
    }
}
