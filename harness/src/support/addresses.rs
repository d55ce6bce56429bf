//! Hides network addresses in text that quotes a private input.

use std::net::{IpAddr, SocketAddr};

const HIDDEN: &str = "[address]";

/// Replaces each IP address, except the loopback and unspecified ones, which identify nobody.
pub fn hide(text: &str) -> String {
    let is_part = |c: char| c.is_ascii_hexdigit() || c == '.' || c == ':';
    let (mut hidden, mut rest) = (String::new(), text);
    while let Some(start) = rest.find(is_part) {
        let end = rest[start..].find(|c| !is_part(c)).map_or(rest.len(), |length| start + length);
        hidden += &rest[..start];
        hidden += &hide_in(&rest[start..end]);
        rest = &rest[end..];
    }
    hidden + rest
}

/// Hides an address in a run of hex digits and punctuation. The run may also hold parts of the
/// neighbouring words, or a port.
fn hide_in(run: &str) -> String {
    const LONGEST: usize = 45;
    let is_telling = |text: &str| {
        let address = text
            .parse::<IpAddr>()
            .or_else(|_| text.parse::<SocketAddr>().map(|socket| socket.ip()));
        address.map(|address| !address.is_loopback() && !address.is_unspecified())
    };
    let (mut hidden, mut start) = (String::new(), 0);
    let has_signs = run.matches('.').count() >= 3
        || (run.matches(':').count() >= 2 && run.contains(|c: char| c.is_ascii_digit()));
    while has_signs && start < run.len() {
        let ends = (start + 3..=run.len().min(start + LONGEST)).rev();
        match ends.into_iter().find_map(|end| Some((end, is_telling(&run[start..end]).ok()?))) {
            Some((end, is_telling)) => {
                hidden += if is_telling { HIDDEN } else { &run[start..end] };
                start = end;
            }
            None => {
                hidden += &run[start..=start];
                start += 1;
            }
        }
    }
    hidden + &run[start..]
}

#[cfg(test)]
mod tests {
    use super::hide;

    #[test]
    fn addresses_go_and_the_rest_stays() {
        for (text, hidden) in [
            (r#""203.0.113.7" at /probe_ip"#, r#""[address]" at /probe_ip"#),
            ("dial 203.0.113.7:443: refused", "dial [address]: refused"),
            ("ip=2001:db8::7, again [2001:db8::7]:80", "ip=[address], again [[address]]:80"),
            ("face203.0.113.7.", "face[address]."),
        ] {
            assert_eq!(hide(text), hidden);
        }
        let harmless = "127.0.0.1 at 08:15:42, version 0.2.0, é std::io";
        assert_eq!(hide(harmless), harmless);
    }
}
