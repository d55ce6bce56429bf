use std::io;

use anyhow::Result;

use super::Context;
use crate::implementation;
use crate::outcome::Exit;

/// Run conform's own implementation as an adapter, answering requests on standard input
#[derive(clap::Args)]
pub struct Serve {}

impl Serve {
    pub(super) fn execute(self, cx: &Context) -> Result<Exit> {
        let served = implementation::serve(&cx.registry, io::stdin().lock(), io::stdout().lock());
        let is_hang_up = |error: &anyhow::Error| {
            error.downcast_ref::<io::Error>().is_some_and(|e| e.kind() == io::ErrorKind::BrokenPipe)
        };
        match served {
            Err(error) if !is_hang_up(&error) => Err(error),
            _ => Ok(Exit::Conforms),
        }
    }
}
