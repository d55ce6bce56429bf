# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Each nettest's own keys, and the templates inside its sub-results.
version: 1
format: ooni
bases:
  record: {file: files/record.json}
vectors:
  - id: nettests/accessible
    about: The control's `tcp_connect` is a map, unlike the template's.
    rules: [ooni.nettest.type, ooni.nettest.blocking, ooni.nettest.value]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: false, dns_consistency: consistent, control: {tcp_connect: {a: {}}}}}
    expect: {verdict: valid, findings: []}
  - id: nettests/blocked
    about: Blocking is named by its kind.
    rules: [ooni.nettest.blocking, ooni.nettest.value]
    input:
      base: record
      patch: [{set: /test_name, value: web_connectivity}, {set: /test_keys, value: {blocking: http-diff}}]
    expect: {verdict: valid, findings: []}
  - id: nettests/blocking-true
    about: It is never true.
    rules: [ooni.nettest.blocking]
    input:
      base: record
      patch: [{set: /test_name, value: web_connectivity}, {set: /test_keys, value: {blocking: true}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.blocking, pointer: /test_keys/blocking}]}
  - id: nettests/blocking-unlisted
    about: An unlisted kind.
    rules: [ooni.nettest.value]
    input:
      base: record
      patch: [{set: /test_name, value: web_connectivity}, {set: /test_keys, value: {blocking: tls}}]
    expect: {verdict: valid, findings: [{rule: ooni.nettest.value, pointer: /test_keys/blocking}]}
  - id: nettests/status-unlisted
    about: A status is `ok` or `blocked`.
    rules: [ooni.nettest.value]
    input:
      base: record
      patch: [{set: /test_name, value: signal}, {set: /test_keys, value: {signal_backend_status: failed}}]
    expect: {verdict: valid, findings: [{rule: ooni.nettest.value, pointer: /test_keys/signal_backend_status}]}
  - id: nettests/other-nettest
    about: One nettest's key means nothing in another.
    rules: [ooni.nettest.blocking]
    input: {base: record, patch: [{set: /test_name, value: urlgetter}, {set: /test_keys, value: {blocking: true}}]}
    expect: {verdict: valid, findings: []}
  - id: nettests/web_connectivity/accessible
    about: web_connectivity's `accessible` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: web_connectivity}, {set: /test_keys, value: {accessible: "yes"}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/accessible}]}
  - id: nettests/whatsapp/whatsapp_endpoints_blocked
    about: whatsapp's `whatsapp_endpoints_blocked` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: whatsapp}, {set: /test_keys, value: {whatsapp_endpoints_blocked: false}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/whatsapp_endpoints_blocked}]}
  - id: nettests/facebook_messenger/facebook_b_api_reachable
    about: facebook_messenger's `facebook_b_api_reachable` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: facebook_messenger}, {set: /test_keys, value: {facebook_b_api_reachable: 1}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/facebook_b_api_reachable}]}
  - id: nettests/facebook_messenger/facebook_b-api_reachable
    about: facebook_messenger's `facebook_b-api_reachable` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: facebook_messenger}, {set: /test_keys, value: {facebook_b-api_reachable: 1}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/facebook_b-api_reachable}]}
  - id: nettests/telegram/telegram_tcp_blocking
    about: telegram's `telegram_tcp_blocking` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: telegram}, {set: /test_keys, value: {telegram_tcp_blocking: "no"}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/telegram_tcp_blocking}]}
  - id: nettests/signal/signal_backend_status
    about: signal's `signal_backend_status` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: signal}, {set: /test_keys, value: {signal_backend_status: true}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/signal_backend_status}]}
  - id: nettests/tor/obfs4_total
    about: tor's `obfs4_total` has the wrong type.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: tor}, {set: /test_keys, value: {obfs4_total: 1.5}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/obfs4_total}]}
  - id: nettests/dnscheck/domain
    about: dnscheck's `domain` has the wrong type.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: dnscheck}, {set: /test_keys, value: {domain: 1}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/domain}]}
  - id: nettests/ndt/summary-download
    about: ndt's `summary.download` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: ndt}, {set: /test_keys, value: {summary: {download: fast}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/summary/download}]}
  - id: nettests/http_invalid_request_line/tampering
    about: http_invalid_request_line's `tampering` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: http_invalid_request_line}, {set: /test_keys, value: {tampering: {}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/tampering}]}
  - id: nettests/http_header_field_manipulation/tampering
    about: http_header_field_manipulation's `tampering` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: http_header_field_manipulation}, {set: /test_keys, value: {tampering: false}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/tampering}]}
  - id: nettests/http_requests/factor
    about: http_requests's `factor` has the wrong type.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: http_requests}, {set: /test_keys, value: {factor: "0.8"}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/factor}]}
  - id: nettests/tcp_connect/connection
    about: tcp_connect's `connection` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: tcp_connect}, {set: /test_keys, value: {connection: true}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/connection}]}
  - id: nettests/dns_consistency/failed
    about: dns_consistency's `failed` has the wrong type.
    rules: [ooni.nettest.type]
    errata: [O8]
    input: {base: record, patch: [{set: /test_name, value: dns_consistency}, {set: /test_keys, value: {failed: {}}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/failed}]}
  - id: nettests/psiphon/max_runtime
    about: psiphon's `max_runtime` has the wrong type.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: psiphon}, {set: /test_keys, value: {max_runtime: "60"}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/max_runtime}]}
  - id: nettests/urlgetter/failed_operation
    about: urlgetter's `failed_operation` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: urlgetter}, {set: /test_keys, value: {failed_operation: 1}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/failed_operation}]}
  - id: nettests/vanilla_tor/tor_logs
    about: vanilla_tor's `tor_logs` has the wrong type.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: vanilla_tor}, {set: /test_keys, value: {tor_logs: text}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/tor_logs}]}
  - id: nettests/torsf/tor_progress
    about: torsf's `tor_progress` has the wrong type.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: torsf}, {set: /test_keys, value: {tor_progress: "100"}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/tor_progress}]}
  - id: nettests/sni_blocking/result
    about: sni_blocking's `result` has the wrong type.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: sni_blocking}, {set: /test_keys, value: {result: 1}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/result}]}
  - id: nettests/stun_reachability/endpoint
    about: stun_reachability's `endpoint` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: stun_reachability}, {set: /test_keys, value: {endpoint: 1}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/endpoint}]}
  - id: nettests/riseupvpn/ca_cert_status
    about: riseupvpn's `ca_cert_status` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: riseupvpn}, {set: /test_keys, value: {ca_cert_status: ok}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/ca_cert_status}]}
  - id: nettests/quicping/pings
    about: quicping's `pings` has the wrong type.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: quicping}, {set: /test_keys, value: {pings: {}}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/pings}]}
  - id: nettests/browser_web/load_time_ms
    about: browser_web's `load_time_ms` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: browser_web}, {set: /test_keys, value: {load_time_ms: "5"}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/load_time_ms}]}
  - id: nettests/tlsmiddlebox/iterative_trace
    about: tlsmiddlebox's `iterative_trace` has the wrong type.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: tlsmiddlebox}, {set: /test_keys, value: {iterative_trace: {}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/iterative_trace}]}
  - id: nettests/openvpn/success
    about: openvpn's `success` has the wrong type.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: openvpn}, {set: /test_keys, value: {success: 1}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/success}]}
  - id: nettests/dash/failed
    about: A failed run may write null.
    rules: [ooni.nettest.expected-key]
    input:
      base: record
      patch: [{set: /test_name, value: dash}, {set: /test_keys, value: {receiver_data: null, simple: null}}]
    expect: {verdict: valid, findings: []}
  - id: nettests/dash/no-simple
    about: But it should write both keys.
    rules: [ooni.nettest.expected-key]
    input: {base: record, patch: [{set: /test_name, value: dash}, {set: /test_keys, value: {receiver_data: []}}]}
    expect: {verdict: valid, findings: [{rule: ooni.nettest.expected-key, pointer: /test_keys/simple}]}
  - id: nettests/tor/targets
    about: The values in a summary are objects.
    rules: [ooni.legacy.targets-array]
    errata: [O8]
    input:
      base: record
      patch:
        - {set: /test_name, value: tor}
        - set: /test_keys
          value:
            targets:
              a:
                tcp_connect: [{ip: "192.0.2.1", port: 443, status: {success: true, failure: null}}]
                summary: {connect: {failure: null}}
    expect: {verdict: valid, findings: []}
  - id: nettests/tor/targets-array
    about: Targets were once an array.
    rules: [ooni.legacy.targets-array]
    input: {base: record, patch: [{set: /test_name, value: tor}, {set: /test_keys, value: {targets: [{}]}}]}
    expect: {verdict: valid, findings: [{rule: ooni.legacy.targets-array, pointer: /test_keys/targets}]}
  - id: nettests/tor/sub-result
    about: Templates apply in each target.
    rules: [ooni.template.port]
    input:
      base: record
      patch:
        - {set: /test_name, value: tor}
        - set: /test_keys
          value:
            targets: {a/b: {tcp_connect: [{ip: "192.0.2.1", port: 65536, status: {success: true, failure: null}}]}}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.port, pointer: "/test_keys/targets/a~1b/tcp_connect/0/port"}]
  - id: nettests/dnscheck/sub-result
    about: And in each look-up.
    rules: [ooni.failure.type]
    input:
      base: record
      patch: [{set: /test_name, value: dnscheck}, {set: /test_keys, value: {lookups: {a: {failure: 1}}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.failure.type, pointer: /test_keys/lookups/a/failure}]}
  - id: nettests/sni_blocking/sub-result
    about: And in the control, with their timing.
    rules: [ooni.template.time-order]
    input:
      base: record
      patch:
        - {set: /test_name, value: sni_blocking}
        - {set: /test_keys, value: {control: {tls_handshakes: [{address: "192.0.2.1:443", t0: 1, t: 0}]}}}
    expect:
      verdict: valid
      findings: [{rule: ooni.template.time-order, pointer: /test_keys/control/tls_handshakes/0/t}]
  - id: nettests/tcpping/single
    about: A ping holds single objects.
    rules: [ooni.template.tcp-connect]
    input:
      base: record
      patch:
        - {set: /test_name, value: tcpping}
        - set: /test_keys
          value: {pings: [{tcp_connect: {ip: "192.0.2.1", port: 443, status: {success: true, failure: null}}}]}
    expect: {verdict: valid, findings: []}
  - id: nettests/tcpping/list
    about: The list of version 0.1 holds objects too.
    rules: [ooni.template.tcp-connect]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{tcp_connect: [1]}]}}]
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.tcp-connect, pointer: /test_keys/pings/0/tcp_connect/0}, {rule: ooni.legacy.ping-list}]
