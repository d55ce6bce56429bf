# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Wrong types deep inside a nettest's own keys.
version: 1
format: ooni
bases:
  record: {file: files/record.json}
vectors:
  - id: nettest-keys/web_connectivity/control-http_request-status_code
    about: web_connectivity's `status_code` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {control: {http_request: {status_code: "200"}}}}
    expect:
      verdict: invalid
      findings: [{rule: ooni.nettest.type, pointer: /test_keys/control/http_request/status_code}]
  - id: nettest-keys/web_connectivity/control-dns-addrs
    about: web_connectivity's `addrs` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: web_connectivity}, {set: /test_keys, value: {control: {dns: {addrs: [1]}}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/control/dns/addrs/0}]}
  - id: nettest-keys/web_connectivity/control-tcp_connect-status
    about: web_connectivity's `status` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {control: {tcp_connect: {a: {status: ok}}}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/control/tcp_connect/a/status}]}
  - id: nettest-keys/web_connectivity/control-dns-failure
    about: web_connectivity's `failure` has the wrong type.
    rules: [ooni.failure.type]
    input:
      base: record
      patch: [{set: /test_name, value: web_connectivity}, {set: /test_keys, value: {control: {dns: {failure: 1}}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.failure.type, pointer: /test_keys/control/dns/failure}]}
  - id: nettest-keys/ndt/download-AppInfo-NumBytes
    about: ndt's `NumBytes` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: ndt}, {set: /test_keys, value: {download: [{AppInfo: {NumBytes: "1"}}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/download/0/AppInfo/NumBytes}]}
  - id: nettest-keys/ndt/upload-TCPInfo-RTT
    about: ndt's `RTT` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: ndt}, {set: /test_keys, value: {upload: [{TCPInfo: {RTT: 1.5}}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/upload/0/TCPInfo/RTT}]}
  - id: nettest-keys/quicping/repetitions
    about: quicping's `repetitions` has the wrong type.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: quicping}, {set: /test_keys, value: {repetitions: "10"}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/repetitions}]}
  - id: nettest-keys/quicping/pings-responses-supported_versions
    about: quicping's `supported_versions` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: quicping}
        - {set: /test_keys, value: {pings: [{responses: [{supported_versions: ["1"]}]}]}}
    expect:
      verdict: invalid
      findings: [{rule: ooni.nettest.type, pointer: /test_keys/pings/0/responses/0/supported_versions/0}]
  - id: nettest-keys/tlsmiddlebox/iterative_trace-target_trace-iterations-ttl
    about: tlsmiddlebox's `ttl` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: tlsmiddlebox}
        - {set: /test_keys, value: {iterative_trace: [{target_trace: {iterations: [{ttl: "1"}]}}]}}
    expect:
      verdict: invalid
      findings: [{rule: ooni.nettest.type, pointer: /test_keys/iterative_trace/0/target_trace/iterations/0/ttl}]
  - id: nettest-keys/tlsmiddlebox/iterative_trace-target_trace-iterations-handshake-no_tls_verify
    about: tlsmiddlebox's `no_tls_verify` has the wrong type.
    rules: [ooni.template.tls]
    input:
      base: record
      patch:
        - {set: /test_name, value: tlsmiddlebox}
        - {set: /test_keys, value: {iterative_trace: [{target_trace: {iterations: [{handshake: {no_tls_verify: 1}}]}}]}}
    expect:
      verdict: invalid
      findings:
        - rule: ooni.template.tls
          pointer: /test_keys/iterative_trace/0/target_trace/iterations/0/handshake/no_tls_verify
  - id: nettest-keys/openvpn/openvpn_handshake-port
    about: openvpn's `port` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: openvpn}, {set: /test_keys, value: {openvpn_handshake: [{port: "1194"}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/openvpn_handshake/0/port}]}
  - id: nettest-keys/echcheck/target-tls_version
    about: echcheck's `tls_version` has the wrong type.
    rules: [ooni.template.tls]
    input:
      base: record
      patch: [{set: /test_name, value: echcheck}, {set: /test_keys, value: {target: {tls_version: 1.3}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls, pointer: /test_keys/target/tls_version}]}
  - id: nettest-keys/tor/targets-target_source
    about: tor's `target_source` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: tor}, {set: /test_keys, value: {targets: {a: {target_source: 1}}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/targets/a/target_source}]}
  - id: nettest-keys/riseupvpn/api_failures
    about: riseupvpn's `api_failures` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: riseupvpn}, {set: /test_keys, value: {api_failures: invalid_ca}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/api_failures}]}
  - id: nettest-keys/torsf/persistent_datadir
    about: torsf's `persistent_datadir` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: torsf}, {set: /test_keys, value: {persistent_datadir: "yes"}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/persistent_datadir}]}
  - id: nettest-keys/http_host/transparent_http_proxy
    about: http_host's `transparent_http_proxy` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: http_host}, {set: /test_keys, value: {transparent_http_proxy: "no"}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/transparent_http_proxy}]}
  - id: nettest-keys/dns_spoof/spoofing
    about: dns_spoof's `spoofing` has the wrong type.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: dns_spoof}, {set: /test_keys, value: {spoofing: 1}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/spoofing}]}
  - id: nettest-keys/dns_injection/injected
    about: dns_injection's `injected` has the wrong type.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: dns_injection}, {set: /test_keys, value: {injected: 1}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/injected}]}
  - id: nettest-keys/bridge_reachability/success
    about: bridge_reachability's `success` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: bridge_reachability}, {set: /test_keys, value: {success: "yes"}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/success}]}
  - id: nettest-keys/lantern/success
    about: lantern's `success` has the wrong type.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: lantern}, {set: /test_keys, value: {success: "yes"}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/success}]}
  - id: nettest-keys/meek_fronted_requests_test/success
    about: meek_fronted_requests_test's `success` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: meek_fronted_requests_test}, {set: /test_keys, value: {success: "yes"}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/success}]}
  - id: nettest-keys/multi_protocol_traceroute/test_tcp_traceroute-ttl
    about: multi_protocol_traceroute's `ttl` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: multi_protocol_traceroute}
        - {set: /test_keys, value: {test_tcp_traceroute: {a: [{ttl: "1"}]}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/test_tcp_traceroute/a/0/ttl}]}
  - id: nettest-keys/captive_portal/vendor_http_tests-result
    about: captive_portal's `result` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: captive_portal}
        - {set: /test_keys, value: {vendor_http_tests: [{result: "yes"}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/vendor_http_tests/0/result}]}
  - id: nettest-keys/dash/receiver_data-rate
    about: dash's `rate` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dash}, {set: /test_keys, value: {simple: {}, receiver_data: [{rate: "3000"}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/receiver_data/0/rate}]}
  - id: nettest-keys/unlisted-result
    about: browser_web has two results.
    rules: [ooni.nettest.value]
    input: {base: record, patch: [{set: /test_keys/result, value: fine}, {set: /test_name, value: browser_web}]}
    expect: {verdict: valid, findings: [{rule: ooni.nettest.value, pointer: /test_keys/result}]}
  - id: nettest-keys/ping-object
    about: A ping's connect is one object.
    rules: [ooni.legacy.ping-list]
    input:
      base: record
      patch:
        - {set: /test_name, value: tcpping}
        - set: /test_keys/pings
          value: [{tcp_connect: {ip: "192.0.2.1", port: 443, status: {success: true, failure: null}, t: 0.2}}]
    expect: {verdict: valid, findings: []}
  - id: nettest-keys/ping-list
    about: Version 0.1 had a list.
    rules: [ooni.legacy.ping-list]
    input:
      base: record
      patch:
        - {set: /test_name, value: tcpping}
        - set: /test_keys/pings
          value: [{tcp_connect: [{ip: "192.0.2.1", port: 443, status: {success: true, failure: null}, t: 0.2}]}]
    expect: {verdict: valid, findings: [{rule: ooni.legacy.ping-list, pointer: /test_keys/pings/0/tcp_connect}]}
