//! No finding shows the probe's address, wherever in the record it turns up.

use serde_json::json;

use crate::{bench, record};

#[test]
fn the_address_is_never_shown() {
    for (address, part) in [("203.0.113.77", "113"), ("2001:db8:cafe::beef", "cafe")] {
        let mut leaky = record(json!({
            "failure": format!("{} read {address}:443", "x".repeat(45)),
            "tcp_connect": [{"ip": format!("{address}/24"), "port": address, "status": {}}],
            "requests": [{"response": {"headers": {"X-Real-IP": address, address: 1}}}],
        }));
        leaky[address] = json!(1);
        leaky["software_version"] = json!(address);
        let mut inputs = vec![leaky.to_string()];
        for stated in [json!(address), json!(format!("{address} ")), json!([address])] {
            leaky["probe_ip"] = stated;
            inputs.extend([leaky.to_string(), serde_yaml::to_string(&leaky).unwrap()]);
        }
        let whole = leaky.to_string();
        inputs.extend(whole.match_indices(part).flat_map(|(at, _)| {
            [whole[..at + 4].into(), format!("{}\t", &whole[..at + 4]) + &whole[at + 4..]]
        }));
        let bench = bench();
        for input in inputs {
            let findings = bench.check(input.as_bytes()).findings;
            assert!(!findings.is_empty());
            for (_, found) in findings {
                let shown = (
                    found.message,
                    found.pointer,
                    found.label,
                    found.group,
                    found.excerpt.map(|excerpt| excerpt.text),
                );
                assert!(!format!("{shown:?}").contains(part), "{shown:?}");
            }
        }
    }
}

#[test]
fn a_pointer_keeps_an_address_that_is_not_the_probes() {
    let mut tor = record(json!({"targets": {"192.0.2.9:443": {"failure": 1}}}));
    tor["test_name"] = json!("tor");
    let findings = bench().check(tor.to_string().as_bytes()).findings;
    assert_eq!(findings[0].1.pointer.as_deref(), Some("/test_keys/targets/192.0.2.9:443/failure"));
}
