//! One interface over every way that a format can be attached.

use conform_sdk::abi::{self, Method, Table};
use conform_sdk::host::Host;
use conform_sdk::live::Link;
use conform_sdk::{Detection, Error, Instance, Result};

use super::workers::Workers;

/// The functions of the plugin ABI. A fault of the plugin gives an error that [`Error::is_bug`].
pub trait Backend: Send + Sync {
    fn detect(&self, head: &[u8], file_name: &str) -> Result<Detection>;

    fn call(&self, method: Method, request: &[u8], host: &dyn Host) -> Result<()>;

    fn converse(&self, _request: &[u8], _host: &dyn Host, _link: &mut dyn Link) -> Result<()> {
        Err(Error::Unsupported)
    }

    /// The processes that it runs in, if not in this one.
    fn workers(&self) -> Option<&Workers> {
        None
    }
}

impl Backend for Table {
    fn detect(&self, head: &[u8], file_name: &str) -> Result<Detection> {
        Table::detect(self, head, file_name)
    }

    fn call(&self, method: Method, request: &[u8], host: &dyn Host) -> Result<()> {
        Table::call(self, method, request, host)
    }

    fn converse(&self, request: &[u8], host: &dyn Host, link: &mut dyn Link) -> Result<()> {
        Table::converse(self, request, host, link)
    }
}

impl Backend for Box<dyn Instance> {
    fn detect(&self, head: &[u8], file_name: &str) -> Result<Detection> {
        Ok(self.as_ref().detect(head, file_name))
    }

    fn call(&self, method: Method, request: &[u8], host: &dyn Host) -> Result<()> {
        abi::perform(self.as_ref(), method, request, host)
    }
}
