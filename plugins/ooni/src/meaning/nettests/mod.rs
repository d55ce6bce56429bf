//! The summary keys of each nettest but web_connectivity.

mod messengers;
mod middleboxes;
mod performance;
mod reachability;
mod resolvers;
mod tor;
mod tunnels;

use crate::meaning::summary::Summary;
use crate::measurement::Measurement;

pub fn recompute<'a>(record: &Measurement<'a>, summary: &mut Summary<'a, '_>) {
    // Each gives `None` where it stops for want of an operand.
    let recompute = match &*record.name {
        "telegram" => messengers::telegram,
        "whatsapp" => messengers::whatsapp,
        "signal" => messengers::signal,
        "facebook_messenger" => messengers::facebook,
        "http_invalid_request_line" => middleboxes::request_line,
        "http_header_field_manipulation" => middleboxes::header_fields,
        "http_requests" => middleboxes::http_requests,
        "tor" => tor::targets,
        "vanilla_tor" | "torsf" | "bridge_reachability" => tunnels::tor_bootstrap,
        "riseupvpn" => tunnels::riseupvpn,
        "openvpn" => tunnels::openvpn,
        "dash" => performance::dash,
        "ndt" => performance::ndt,
        "dnscheck" => resolvers::dnscheck,
        "dns_consistency" => resolvers::dns_consistency,
        "sni_blocking" => reachability::sni_blocking,
        "stunreachability" | "stun_reachability" => reachability::stun,
        "tlsping" => reachability::tlsping,
        "quicping" => reachability::quicping,
        "tlsmiddlebox" => reachability::tlsmiddlebox,
        "browser_web" => reachability::browser_web,
        _ => return,
    };
    recompute(record, summary);
}
