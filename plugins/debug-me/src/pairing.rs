//! Tells the host which two streams are the directions of one connection.

use std::path::Path;

use conform_sdk::Half;

use crate::capture;
use crate::wire::http::{self, Direction, Head};

/// Names come first, so that a changed handshake cannot part a stream from its peer.
pub fn half(head: &[u8], path: &str) -> Option<Half> {
    if !http::is_wire(head) || capture::is_capture(head) {
        return None;
    }
    let direction = http::direction(head);
    let by_name = shared_name(Path::new(path), direction).map(|name| format!("name {name}"));
    let accept = Head::parse(head).ok().and_then(|head| head.accept());
    let by_handshake = accept.map(|accept| format!("handshake {accept}"));
    let side = if direction == Direction::ToServer { "client" } else { "server" };
    Some(Half::new(side, by_name.into_iter().chain(by_handshake)))
}

/// What the paths of both directions have in common. `tcpflow` names them `CLIENT-SERVER` and
/// `SERVER-CLIENT`.
fn shared_name(path: &Path, direction: Direction) -> Option<String> {
    let name = path.file_name()?.to_str()?;
    let stem = name.strip_suffix(".c2s.bin").or(name.strip_suffix(".s2c.bin"));
    let shared = match (stem, direction) {
        (Some(stem), _) => stem.into(),
        (None, Direction::ToServer) => name.into(),
        (None, Direction::ToClient) => {
            name.split_once('-').map(|(from, to)| format!("{to}-{from}"))?
        }
    };
    Some(path.with_file_name::<String>(shared).display().to_string())
}
