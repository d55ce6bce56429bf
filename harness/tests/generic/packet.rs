//! A binary format: a level, names that each follow their length, and four bytes of checksum.

use std::io::{Read, Write};

use conform_sdk::{
    Context, Descriptor, Detection, Error, Finding, Format, Input, Resources, Result,
};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

const RULES: &str = "
version: 1
format: packet
spec: Packets
profiles: [{name: v1, about: The only version.}]
rules:
  - {id: packet.checksum, severity: error, summary: It fits., section: A, basis: policy, fix: Mend it.}
  - {id: packet.framing, severity: error, summary: It is whole., section: A, basis: policy, fix: Mend it.}
  - {id: packet.level, severity: error, summary: It is at most 100., section: A, basis: policy, fix: Mend it.}
  - {id: packet.count, severity: error, summary: It is at most 8., section: A, basis: policy, fix: Mend it.}
";
const VECTORS: &str = "
version: 1
format: packet
vectors: [{id: one, input: {value: {level: 3, names: [ab, cd]}}, expect: {verdict: valid}}]
";

#[derive(Serialize, Deserialize)]
pub struct Packet {
    level: u8,
    names: Vec<String>,
}

conform_sdk::export!(conform_plugin_packet, Packet);

impl Packet {
    fn read(bytes: &[u8]) -> std::result::Result<Self, &'static str> {
        let (body, sum) = bytes.split_last_chunk::<4>().ok_or("packet.framing")?;
        if Sha256::digest(body)[..4] != *sum {
            return Err("packet.checksum");
        }
        let (&level, mut rest) = body.split_first().ok_or("packet.framing")?;
        let mut names = Vec::new();
        while let [length, after @ ..] = rest {
            let name;
            (name, rest) = after.split_at_checked((*length).into()).ok_or("packet.framing")?;
            names.push(String::from_utf8_lossy(name).into());
        }
        Ok(Self { level, names })
    }

    /// Each broken rule, with a message.
    pub fn faults(bytes: &[u8]) -> Vec<(&'static str, String)> {
        let Self { level, names } = match Self::read(bytes) {
            Ok(packet) => packet,
            Err(rule) => return vec![(rule, "the packet cannot be read".into())],
        };
        let level = (level > 100).then(|| ("packet.level", format!("the level is {level}")));
        let count =
            (names.len() > 8).then(|| ("packet.count", format!("there are {} names", names.len())));
        level.into_iter().chain(count).collect()
    }
}

impl Format for Packet {
    const RESOURCES: Resources =
        &[("specs/rules.yaml", RULES.as_bytes()), ("vectors/a.yaml", VECTORS.as_bytes())];

    fn descriptor() -> Descriptor {
        let mut descriptor = Descriptor::new("packet", "1", "Packets", "packet");
        descriptor.codec = true;
        descriptor
    }

    fn detect(_: &[u8], _: &str) -> Detection {
        Detection::No
    }

    fn check(input: &mut Input<'_>, cx: &Context<'_>) -> Result<()> {
        let mut bytes = Vec::new();
        input.read_to_end(&mut bytes)?;
        for (rule, message) in Self::faults(&bytes) {
            cx.report(Finding::new(rule, message));
        }
        Ok(())
    }

    fn decode(input: &[u8], _: &Context<'_>, json: &mut dyn Write) -> Result<()> {
        Ok(serde_json::to_writer(json, &Self::read(input).map_err(Error::invalid)?)?)
    }

    fn encode(json: &str, _: &Context<'_>, output: &mut dyn Write) -> Result<()> {
        let Self { level, names } = serde_json::from_str(json)?;
        let mut body = vec![level];
        for name in names {
            body.push(name.len().try_into().map_err(|_| Error::invalid("a name is too long"))?);
            body.extend(name.bytes());
        }
        Ok(output.write_all(&[&body, &Sha256::digest(&body)[..4]].concat())?)
    }
}
