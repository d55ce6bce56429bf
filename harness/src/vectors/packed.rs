//! A vector as JSON text, which takes a fifth of the memory. A file may hold 200,000 of them.

use std::sync::OnceLock;

use anyhow::Result;

use crate::case::vector::Vector;

pub struct Packed {
    /// Its id, op, profile and JSON, one after another.
    text: Box<str>,
    /// Where the first three end.
    ends: [u32; 3],
    kept: OnceLock<Box<Vector>>,
}

impl Packed {
    pub fn of(vector: &Vector) -> Result<Self> {
        let (id, op, profile) = (&vector.id, vector.op(), vector.profile.as_deref().unwrap_or(""));
        let text = [id, op, profile, &serde_json::to_string(vector)?].concat().into();
        let ends = [id.len(), id.len() + op.len(), id.len() + op.len() + profile.len()];
        Ok(Self { text, ends: ends.map(|end| end as u32), kept: OnceLock::new() })
    }

    pub fn id(&self) -> &str {
        &self.text[..self.ends[0] as usize]
    }

    pub fn op(&self) -> &str {
        &self.text[self.ends[0] as usize..self.ends[1] as usize]
    }

    pub fn profile(&self) -> Option<&str> {
        Some(&self.text[self.ends[1] as usize..self.ends[2] as usize]).filter(|it| !it.is_empty())
    }

    pub fn json(&self) -> &str {
        &self.text[self.ends[2] as usize..]
    }

    pub fn unpack(&self) -> Vector {
        serde_json::from_str(self.json()).expect("YAML nests less deeply than JSON may")
    }

    /// Unpacks it for good, so it is not for a loop over every case of a run.
    pub fn keep(&self) -> &Vector {
        self.kept.get_or_init(|| self.unpack().into())
    }
}
