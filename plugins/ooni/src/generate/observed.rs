//! Records of observations without their summary keys, for `analyze`, and records that leak a
//! private bridge. Each holds only cases whose every key is decided.

use conform_sdk::{Sample, rule};
use serde_json::{Value, json};

use super::generator::Generator;
use super::records::Nettest;
use super::spelling::plain;

const FAILURES: [&str; 9] = [
    "connection_reset",
    "generic_timeout_error",
    "connection_refused",
    "eof_error",
    "dns_nxdomain_error",
    "ssl_invalid_hostname",
    "ssl_unknown_authority",
    "ssl_invalid_certificate",
    "host_unreachable",
];
const TITLES: [&str; 6] =
    ["Sample pages", "pages SAMPLE of it", "Sample", "Access denied", "No go", "Été éteint"];
const HEADERS: [&str; 5] = ["Server", "X-Id", "x-id", "Date", "X-Filter"];
const PROTOCOLS: [&str; 4] = ["obfs4", "dir_port", "or_port", "or_port_dirauth"];
const SITE: &str = "192.0.2.1";

impl Generator<'_> {
    pub fn for_analyze(&mut self) -> Sample {
        let mut input = Value::Null;
        let (name, version, keys) = match self.dice.turn_below(16) {
            kind @ 0..8 => {
                let url = self.dice.pick(&[
                    "http://example.org/",
                    "http://example.org/",
                    "https://example.org/",
                ]);
                input = url.into();
                (
                    "web_connectivity",
                    if kind < 5 { "0.4.3" } else { "0.5.28" },
                    self.web(url, kind >= 5),
                )
            }
            8 => ("telegram", "0.3.1", self.telegram()),
            9 => (
                "signal",
                "0.2.5",
                json!({"requests": self.several(|it| it.request("GET", "https://chat.signal.org/"))}),
            ),
            10 => ("facebook_messenger", "0.2.1", self.facebook()),
            11 => ("tor", "0.4.0", self.tor()),
            12 => (
                "sni_blocking",
                "0.3.0",
                json!({"control": {"failure": self.outcome()}, "target": {"failure": self.outcome()}}),
            ),
            13 => ("http_invalid_request_line", "0.2.1", self.request_lines()),
            14 => ("http_header_field_manipulation", "0.2.1", self.echoed_headers()),
            _ => ("dash", "0.14.1", self.dash()),
        };
        let record = json!({
            "annotations": {"engine_name": "ooniprobe-engine"}, "data_format_version": "0.2.0", "input": input,
            "measurement_start_time": "2025-03-01 12:00:00", "probe_asn": "AS64500", "probe_cc": "NL",
            "probe_ip": "127.0.0.1", "software_name": "example-probe", "software_version": "1.0.0",
            "test_keys": keys, "test_name": name, "test_runtime": 60, "test_start_time": "2025-03-01 12:00:00",
            "test_version": version,
        });
        let mut sample = plain(record);
        sample.rules = vec![rule!("ooni.summary.analysis").into()];
        sample
    }

    /// A tor record with a private target that is scrubbed in all places but one.
    pub fn with_private_bridge(&mut self) -> Option<Sample> {
        let (address, endpoint) = self
            .dice
            .pick(&[("203.0.113.9", "203.0.113.9:443"), ("2001:db8::9", "[2001:db8::9]:443")]);
        let mut target = json!({
            "target_source": "bridgedb", "target_address": "[scrubbed]", "failure": null,
            "tcp_connect": [{"ip": "[scrubbed]", "port": 443, "status": {"success": true}}],
            "network_events": [{"operation": "connect", "address": "[scrubbed]"}],
            "tls_handshakes": [{"address": "[scrubbed]"}],
        });
        let (place, value) = self.dice.in_turn(&[
            ("/target_address", endpoint),
            ("/tcp_connect/0/ip", address),
            ("/network_events/0/address", endpoint),
            ("/tls_handshakes/0/address", endpoint),
        ]);
        *target.pointer_mut(place)? = value.into();
        let mut record = self.measurement(Nettest::of(&json!({"test_name": "tor"}), self.profile));
        record["test_keys"]["targets"] = json!({"bridge": target});
        Some(self.spell(record))
    }

    fn web(&mut self, url: &str, is_v5: bool) -> Value {
        // Without a response 0.5's verdict is not decided, so its steps all succeed.
        let mut fails = |one_in| !is_v5 && self.dice.one_in(one_in);
        let [lookup_fails, connect_fails, request_fails, control_fails, helper_fails] =
            [6, 6, 3, 8, 12].map(&mut fails);
        let mut query = json!({
            "engine": if is_v5 { "getaddrinfo" } else { "system" }, "hostname": "example.org",
            "query_type": if is_v5 { "ANY" } else { "A" }, "failure": null,
            "answers": [{"answer_type": "A", "ipv4": SITE}], "tags": ["classic", "depth=0"],
        });
        let control_dns = match self.dice.one_in(4) {
            true => {
                json!({"failure": self.dice.pick(&["dns_name_error", "dns_server_failure"]), "addrs": []})
            }
            false => json!({"failure": null, "addrs": ["192.0.2.2", SITE]}),
        };
        let code = self.dice.pick(&[200, 200, 200, 403, 503]);
        let title = self.dice.pick(&TITLES);
        let body = match self.dice.below(8) {
            0 => String::new(),
            1 => format!("<title lang=\"en\">{title}</title>"),
            2 => format!("<TITLE>{title}</TITLE>"),
            _ => format!("<title>{title}</title>"),
        };
        // On both sides of the factor 0.7, and exactly on it.
        let body = if body.is_empty() { body } else { body.clone() + &" ".repeat(70 - body.len()) };
        let mut page = json!({
            "failure": null, "status_code": self.dice.pick(&[200, 200, 200, 403, 503]),
            "body_length": self.dice.pick(&[70, 99, 100, 101, 49, 50, 7000, 0]),
            "title": self.dice.pick(&TITLES), "headers": self.headers(),
        });
        if control_fails {
            page = json!({"failure": "connection_reset", "status_code": -1, "body_length": -1, "title": "", "headers": {}});
        }
        let port = if url.starts_with("https") { 443 } else { 80 };
        let mut request = json!({
            "failure": null, "address": format!("{SITE}:{port}"), "request": {"method": "GET", "url": url},
            "response": {"code": code, "body": body, "body_is_truncated": self.dice.one_in(12), "headers": self.headers()},
        });
        if request_fails || connect_fails {
            request["failure"] = self.dice.pick(&FAILURES).into();
            request["response"] =
                json!({"code": 0, "body": "", "body_is_truncated": false, "headers": {}});
        }
        let mut keys = json!({
            "queries": [], "tcp_connect": [connect(SITE, port, connect_fails)], "requests": [request], "control_failure": null,
            "control": {"dns": control_dns, "http_request": page},
        });
        if lookup_fails {
            query["failure"] = self
                .dice
                .pick(&["dns_nxdomain_error", "android_dns_cache_no_data", "dns_servfail_error"])
                .into();
            (query["answers"], keys["tcp_connect"], keys["requests"]) =
                (Value::Null, json!([]), json!([]));
        }
        if helper_fails {
            (keys["control_failure"], keys["control"]) = (json!("connection_reset"), Value::Null);
        }
        keys["queries"] = json!([query]);
        keys
    }

    fn telegram(&mut self) -> Value {
        let (mut connects, mut requests) = (Vec::new(), Vec::new());
        for address in ["192.0.2.1", "192.0.2.2"] {
            let (mut request, fails) =
                (self.request("POST", &format!("http://{address}/")), self.dice.one_in(2));
            if fails {
                request["failure"] = json!("connection_refused");
            }
            connects.push(connect(address, 80, fails));
            requests.push(request);
        }
        connects.push(connect("192.0.2.3", 443, false));
        requests.push(self.request("GET", "https://web.telegram.org/"));
        json!({"tcp_connect": connects, "requests": requests})
    }

    fn facebook(&mut self) -> Value {
        let (mut queries, mut connects) = (Vec::new(), Vec::new());
        for (host, address) in [
            ("stun.fbsbx.com", "192.0.2.1"),
            ("b-api.facebook.com", "192.0.2.2"),
            ("star.c10r.facebook.com", "192.0.2.3"),
        ] {
            let answer = json!({"answer_type": "A", "ipv4": address, "asn": self.dice.pick(&[32934, 32934, 32934, 64500])});
            queries.push(
                json!({"hostname": host, "query_type": "A", "failure": null, "answers": [answer]}),
            );
            connects.push(connect(address, 443, self.dice.one_in(3)));
        }
        json!({"queries": queries, "tcp_connect": connects})
    }

    fn tor(&mut self) -> Value {
        let target = |it: &mut Self| json!({"target_protocol": it.dice.pick(&PROTOCOLS), "failure": it.outcome()});
        let targets = self.several(target).into_iter().enumerate();
        json!({"targets": Value::from_iter(targets.map(|(at, target)| (format!("target{at}"), target)))})
    }

    fn request_lines(&mut self) -> Value {
        // The same bytes as base64 are no change.
        let echoes = [
            json!("GET / HTTP/1.1"),
            json!({"format": "base64", "data": "R0VUIC8gSFRUUC8xLjE="}),
            json!("get / HTTP/1.1"),
        ];
        let received = self.several(|it| it.dice.pick(&echoes));
        json!({"sent": vec![&echoes[0]; received.len()], "received": received})
    }

    fn echoed_headers(&mut self) -> Value {
        let mut arrived = json!({self.dice.pick(&["hOsT", "hOsT", "Host"]): [self.dice.pick(&["example.org", "example.org", "example.net"])]});
        if self.dice.one_in(3) {
            arrived["Via"] = json!(["proxy"]);
        }
        let echo = json!({"request_line": self.dice.pick(&["GeT / HTTP/1.1", "GET / HTTP/1.1"]), "headers_dict": arrived});
        let body = self.dice.pick(&[
            echo.to_string(),
            echo.to_string(),
            echo.to_string(),
            "<p>".into(),
            "[]".into(),
        ]);
        json!({"requests": [{
            "failure": null, "request": {"method": "GeT", "url": "http://192.0.2.1", "headers": {"hOsT": "example.org"}},
            "response": {"code": 200, "body": body},
        }]})
    }

    fn dash(&mut self) -> Value {
        let mut rate = 3000;
        let samples = (0..self.dice.pick(&[1, 3, 15])).map(|iteration| {
            // Powers of two keep every sum exact.
            let (elapsed, received) = (self.dice.pick(&[0.5, 2.0, 4.0, 1.0]), rate * 250);
            let sample = json!({
                "iteration": iteration, "rate": rate, "received": received, "elapsed": elapsed, "elapsed_target": 2, "connect_time": 0.25,
            });
            rate = (f64::from(rate) * 2.0 / elapsed).clamp(1.0, 1e6) as i32;
            sample
        });
        json!({"failure": null, "receiver_data": Vec::from_iter(samples)})
    }

    fn request(&mut self, method: &str, url: &str) -> Value {
        let failure = self.outcome();
        let code = if failure.is_null() { self.dice.pick(&[200, 404, 501]) } else { 0 };
        json!({"failure": failure, "request": {"method": method, "url": url}, "response": {"code": code}})
    }

    fn headers(&mut self) -> Value {
        let common = (!self.dice.one_in(4)).then_some("Server");
        let others = (0..self.dice.below(3)).map(|_| self.dice.pick(&HEADERS));
        others.chain(common).map(|name| (name, "1")).collect()
    }

    fn outcome(&mut self) -> Value {
        if self.dice.one_in(2) { self.dice.pick(&FAILURES).into() } else { Value::Null }
    }

    fn several(&mut self, mut item: impl FnMut(&mut Self) -> Value) -> Vec<Value> {
        (0..=self.dice.below(4)).map(|_| item(self)).collect()
    }
}

fn connect(address: &str, port: u16, fails: bool) -> Value {
    let status = json!({"success": !fails, "failure": fails.then_some("connection_refused")});
    json!({"ip": address, "port": port, "status": status, "t": 0.5})
}
