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

#[test]
fn a_named_address_is_found_in_a_yaml_report_and_never_shown() {
    let report = "---\nsoftware_name: a\nsoftware_version: '1'\ntest_name: b\nstart_time: 1400000000\n\
        probe_asn: AS1\nprobe_cc: NL\noptions: [--from=203.0.113.77]\n...\n\
        ---\ninput: null\nhops: {203.0.113.77: 1}\n...\n";
    let reply = bench().arg("probe-ip", json!(["203.0.113.77"])).check(report.as_bytes());
    let found = reply.findings.iter().map(|(_, it)| (&*it.rule, it.pointer.as_deref().unwrap()));
    let rule = "ooni.privacy.address-copy";
    assert_eq!(Vec::from_iter(found), [(rule, "/options/0"), (rule, "/hops/[address]")]);
    assert!(!format!("{reply:?}").contains("113"));
}

#[test]
fn no_error_of_an_operation_shows_an_address() {
    let inputs = [
        r#"{"probe_ip": "203.0.113.77", "probe_ip": "203.0.113.77" 1}"#,
        r#"{"probe_ip": 203.0.113.77}"#,
        "---\nprobe_ip: *203.0.113.77\n",
        "---\nprobe_ip: !!int 203.0.113.77\n",
        "---\nprobe_ip: !203.0.113.77 [\n",
    ];
    for input in inputs.map(str::as_bytes) {
        let replies = ["analyze", "hash"].map(|op| bench().operate(op, input));
        let shown = format!("{replies:?} {:?} {:?}", bench().check(input), bench().decode(input));
        assert!(!shown.contains(".113") && !shown.contains("113."), "{shown}");
    }
}
