//! Finds the file that belongs with another, for the formats that pair their inputs.

use std::collections::HashMap;
use std::path::{self, Path, PathBuf};
use std::sync::OnceLock;

use anyhow::Result;
use conform_sdk::abi::Method;
use conform_sdk::{Half, Pairing, Request};

use super::Calls;
use crate::input::walk::{Found, State};
use crate::input::{Choice, Stream, unpack};
use crate::plugin::Call;
use crate::support::identity::is_same;
use crate::support::memory::Account;

/// The files of a whole job, so that a shard finds the partners that another checks.
pub struct Partners<'a, 'p> {
    calls: &'a Calls<'p>,
    /// Each with whether it counts as named.
    files: Vec<(PathBuf, bool)>,
    /// Made when the first half is met, since it opens every file.
    holders: OnceLock<Holders>,
}

/// The files that have a format's key: the index and the side of each.
type Holders = HashMap<(String, String), Vec<(usize, String)>>;

pub struct Partner<'a> {
    pub option: &'a str,
    pub path: &'a Path,
}

impl<'a, 'p> Partners<'a, 'p> {
    pub fn among(files: &[Found], calls: &'a Calls<'p>) -> Self {
        // What has no size is a pipe, which can be read only once.
        let regular =
            files.iter().filter(|it| matches!(it.state, State::Readable) && it.size.is_some());
        let files = regular.map(|it| (it.path.clone(), it.named || it.choice == Choice::Included));
        Self { calls, files: files.collect(), holders: OnceLock::new() }
    }

    /// The partner of the stream that the file at `path` holds.
    pub fn of<'b>(
        &'b self,
        call: &Call<'b>,
        path: &Path,
        stream: &Stream<'_>,
    ) -> Result<Option<Partner<'b>>> {
        let Some(Pairing { option, .. }) = &call.plugin.descriptor.pairing else { return Ok(None) };
        if stream.member.is_some()
            || self.calls.settings.options.iter().any(|(key, _)| key == option)
        {
            return Ok(None);
        }
        let Some(half) = half(call, path, stream)? else { return Ok(None) };
        let holders = self.holders.get_or_init(|| Account::urgent().enter(|| self.find_holders()));
        let partner = half.keys.into_iter().find_map(|key| {
            let [one, other] = &holders.get(&(call.plugin.name().into(), key))?[..] else {
                return None;
            };
            let (own, partner) = if one.1 == half.side { (one, other) } else { (other, one) };
            (own.1 != partner.1 && is_same(&self.files[own.0].0, path)).then_some(partner.0)
        });
        Ok(partner.map(|index| Partner { option, path: &self.files[index].0 }))
    }

    fn find_holders(&self) -> Holders {
        let mut holders = Holders::new();
        for (index, (path, named)) in self.files.iter().enumerate() {
            // A file that cannot be read says so when it is checked itself.
            _ = unpack::each_stream(path, self.calls.settings.max_expansion, &mut |stream| {
                let call =
                    self.calls.for_stream(&stream, *named)?.filter(|_| stream.member.is_none());
                let Some(call) = call else { return Ok(()) };
                let Half { side, keys, .. } = half(call, path, &stream)?.unwrap_or_default();
                for key in keys {
                    let known = holders.entry((call.plugin.name().into(), key)).or_default();
                    // Three are enough to show that a key is ambiguous.
                    if known.len() < 3
                        && !known.iter().any(|(at, _)| is_same(&self.files[*at].0, path))
                    {
                        known.push((index, side.clone()));
                    }
                }
                Ok(())
            });
        }
        holders
    }
}

/// Asks the plugin whether a stream is one of a pair.
fn half(call: &Call<'_>, path: &Path, stream: &Stream<'_>) -> Result<Option<Half>> {
    let Some(pairing) = &call.plugin.descriptor.pairing else { return Ok(None) };
    let mut request = Request::new(&call.profile);
    request.op.clone_from(&pairing.op);
    let path = path::absolute(path)?.with_file_name(&stream.file_name);
    request.args.set(Pairing::PATH, path.display().to_string());
    let (tally, result) = Call::new(call.plugin, &request)?.bytes(Method::Operate, stream.head());
    if let Err(error) = result {
        return Err(call.explain(error));
    }
    let half = tally.value.map(|value| serde_json::from_slice(&value)).transpose();
    half.map_err(|error| call.plugin.fault(format!("the value of `{}`: {error}", pairing.op)))
}
