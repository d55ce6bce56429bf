# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# What a record must hold, and what its base fields must agree with.
version: 1
format: ooni
bases:
  record: {file: files/record.json}
  steps: {file: files/steps.json}
  telegram: {file: files/nettests/telegram.json}
  tor: {file: files/nettests/tor.json}
  dnscheck: {file: files/nettests/dnscheck.json}
  tlsping: {file: files/nettests/tlsping.json}
  vanilla-tor: {file: files/nettests/vanilla-tor.json}
  v4: {file: files/web.json}
  own-engine:
    base: v4
    patch: [{set: /annotations/engine_name, value: example-engine}, {set: /test_version, value: "0.5.0"}]
vectors:
  - id: presence/no-queries
    about: A page was fetched by name.
    rules: [ooni.steps.missing]
    input: {base: own-engine, patch: [{set: /test_keys/queries, value: []}]}
    expect: {verdict: valid, findings: [{rule: ooni.steps.missing, pointer: /test_keys/queries}]}
  - id: presence/no-connects
    about: A page came over a connection.
    rules: [ooni.steps.missing]
    input: {base: own-engine, patch: [{set: /test_keys/tcp_connect, value: null}]}
    expect: {verdict: valid, findings: [{rule: ooni.steps.missing, pointer: /test_keys/tcp_connect}]}
  - id: presence/no-requests
    about: An accessible site gave a page.
    rules: [ooni.steps.missing]
    input: {base: own-engine, patch: [{set: /test_keys/requests, value: []}]}
    expect: {verdict: valid, findings: [{rule: ooni.steps.missing, pointer: /test_keys/requests}]}
  - id: presence/no-control
    about: A control that did not fail has a reply.
    rules: [ooni.steps.missing]
    input: {base: own-engine, patch: [{set: /test_keys/control, value: null}]}
    expect: {verdict: valid, findings: [{rule: ooni.steps.missing, pointer: /test_keys/control}]}
  - id: presence/no-handshakes
    about: A page came over https.
    rules: [ooni.steps.missing]
    input: {base: telegram, patch: [{set: /test_keys/tls_handshakes, value: null}]}
    expect: {verdict: valid, findings: [{rule: ooni.steps.missing, pointer: /test_keys/tls_handshakes}]}
  - id: presence/excerpt
    about: An excerpt from another engine may leave a list out.
    rules: [ooni.steps.missing]
    input:
      base: telegram
      patch: [{remove: /test_keys/requests}, {set: /annotations/engine_name, value: example-engine}]
    expect: {verdict: valid, findings: []}
  - id: presence/list-left-out-by-probe
    about: A probe may not.
    rules: [ooni.steps.missing]
    args: {role: probe}
    input:
      base: telegram
      patch: [{remove: /test_keys/requests}, {set: /annotations/engine_name, value: example-engine}]
    expect: {verdict: valid, findings: [{rule: ooni.steps.missing, pointer: /test_keys/requests}]}
  - id: presence/list-promised
    about: Nor may a record whose `extensions` names the template.
    rules: [ooni.steps.missing]
    input: {base: telegram, patch: [{remove: /test_keys/requests}, {set: /extensions, value: {httpt: 0}}]}
    expect: {verdict: valid, findings: [{rule: ooni.steps.missing, pointer: /test_keys/requests}]}
  - id: presence/no-events
    about: A handshake reads and writes.
    rules: [ooni.steps.missing]
    input: {base: steps, patch: [{set: /test_keys/network_events, value: []}]}
    expect: {verdict: valid, findings: [{rule: ooni.steps.missing, pointer: /test_keys/network_events}]}
  - id: presence/no-certificates
    about: A handshake that succeeded got a certificate.
    rules: [ooni.steps.missing]
    input: {base: steps, patch: [{set: /test_keys/tls_handshakes/0/peer_certificates, value: null}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.steps.missing, pointer: /test_keys/tls_handshakes/0/peer_certificates}]
  - id: presence/no-target-connect
    about: A tor target was reached without a connect.
    rules: [ooni.steps.missing]
    input: {base: tor, patch: [{set: /test_keys/targets/a/tcp_connect, value: null}]}
    expect: {verdict: valid, findings: [{rule: ooni.steps.missing, pointer: /test_keys/targets/a/tcp_connect}]}
  - id: presence/no-pings
    about: A ping test pings.
    rules: [ooni.steps.missing]
    input: {base: tlsping, patch: [{set: /test_keys/pings, value: []}]}
    expect: {verdict: valid, findings: [{rule: ooni.steps.missing, pointer: /test_keys/pings}]}
  - id: presence/no-log
    about: Tor logs its start.
    rules: [ooni.steps.missing]
    input: {base: vanilla-tor, patch: [{set: /test_keys/tor_logs, value: []}]}
    expect: {verdict: valid, findings: [{rule: ooni.steps.missing, pointer: /test_keys/tor_logs}]}
  - id: presence/no-result
    about: A test that did not fail has a result.
    rules: [ooni.nettest.expected-key]
    input: {base: v4, patch: [{set: /test_keys, value: {}}]}
    expect: {verdict: valid, findings: [{rule: ooni.nettest.expected-key, pointer: /test_keys/blocking}]}
  - id: presence/failure-for-result
    about: One that failed need not.
    rules: [ooni.nettest.expected-key]
    input: {base: v4, patch: [{set: /test_keys, value: {failure: generic_timeout_error}}]}
    expect: {verdict: valid, findings: []}
  - id: presence/no-helper
    about: The control's reply came from a helper.
    rules: [ooni.base.helper]
    errata: [O6]
    input: {base: v4, patch: [{remove: /test_helpers}]}
    expect: {verdict: valid, findings: [{rule: ooni.base.helper, pointer: /test_helpers}]}
  - id: presence/helper-swapped
    about: The address and the type have changed places.
    rules: [ooni.base.helper]
    input: {base: v4, patch: [{set: /test_helpers/backend, value: {address: https, type: helper.example.net}}]}
    expect: {verdict: valid, findings: [{rule: ooni.base.helper, pointer: /test_helpers/backend}]}
  - id: presence/collector-accepts
    about: A real network and country.
    rules: [ooni.role.collector]
    args: {role: probe}
    input: {base: record}
    expect: {verdict: valid, findings: []}
  - id: presence/collector-asn-zero
    about: The collector refuses AS0.
    rules: [ooni.role.collector]
    errata: [O22]
    args: {role: probe}
    input: {base: record, patch: [{set: /probe_asn, value: AS0}]}
    expect: {verdict: valid, findings: [{rule: ooni.role.collector, pointer: /probe_asn}]}
  - id: presence/collector-leading-zero
    about: And an ASN with a leading zero.
    rules: [ooni.role.collector]
    errata: [O22]
    args: {role: probe}
    input: {base: record, patch: [{set: /probe_asn, value: AS064500}]}
    expect: {verdict: valid, findings: [{rule: ooni.role.collector, pointer: /probe_asn}]}
  - id: presence/collector-no-country
    about: And ZZ.
    rules: [ooni.role.collector]
    errata: [O22]
    args: {role: probe}
    input: {base: record, patch: [{set: /probe_cc, value: ZZ}]}
    expect: {verdict: valid, findings: [{rule: ooni.role.collector, pointer: /probe_cc}]}
  - id: presence/report-of-own-nettest
    about: The id names the nettest without underscores.
    rules: [ooni.cross.id-parts]
    input:
      base: v4
      patch: [{set: /report_id, value: "20250301T120000Z_webconnectivity_NL_64500_n1_Qm7Zk2Lw9RtYb4Xc"}]
    expect: {verdict: valid, findings: []}
  - id: presence/report-of-other-nettest
    about: The report was opened for another nettest.
    rules: [ooni.cross.id-parts]
    input: {base: v4, patch: [{set: /report_id, value: "20250301T120000Z_signal_NL_64500_n1_Qm7Zk2Lw9RtYb4Xc"}]}
    expect: {verdict: valid, findings: [{rule: ooni.cross.id-parts, pointer: /report_id}]}
  - id: presence/uid-of-other-country
    about: The uid names another country.
    rules: [ooni.cross.id-parts]
    input:
      base: v4
      patch: [{set: /measurement_uid, value: "20250301120006.000001_DE_webconnectivity_5a37ec909dbf14e3"}]
    expect: {verdict: valid, findings: [{rule: ooni.cross.id-parts, pointer: /measurement_uid}]}
  - id: presence/runtime-of-each
    about: Three measurements, a minute apart.
    rules: [ooni.cross.runtime]
    input:
      concat:
        - base: record
          patch: [{set: /measurement_start_time, value: "2023-06-14 08:16:40"}, {set: /test_runtime, value: 2}]
        - base: record
          patch: [{set: /measurement_start_time, value: "2023-06-14 08:17:40"}, {set: /test_runtime, value: 3}]
        - base: record
          patch: [{set: /measurement_start_time, value: "2023-06-14 08:18:40"}, {set: /test_runtime, value: 2}]
    expect: {verdict: valid, findings: []}
  - id: presence/runtime-of-whole-run
    about: Each runtime counts from the start of the test.
    rules: [ooni.cross.runtime]
    input:
      concat:
        - base: record
          patch: [{set: /measurement_start_time, value: "2023-06-14 08:16:40"}, {set: /test_runtime, value: 62}]
        - base: record
          patch: [{set: /measurement_start_time, value: "2023-06-14 08:17:40"}, {set: /test_runtime, value: 123}]
        - base: record
          patch: [{set: /measurement_start_time, value: "2023-06-14 08:18:40"}, {set: /test_runtime, value: 182}]
    expect: {verdict: valid, findings: [{rule: ooni.cross.runtime, line: 3}]}
  - id: presence/runtimes-ever-longer
    about: Each measurement is slower, and ends before the next starts.
    rules: [ooni.cross.runtime]
    input:
      concat:
        - base: record
          patch: [{set: /measurement_start_time, value: "2023-06-14 08:15:50"}, {set: /test_runtime, value: 12}]
        - base: record
          patch: [{set: /measurement_start_time, value: "2023-06-14 08:16:02"}, {set: /test_runtime, value: 30}]
        - base: record
          patch: [{set: /measurement_start_time, value: "2023-06-14 08:16:32"}, {set: /test_runtime, value: 60}]
    expect: {verdict: valid, findings: []}
  - id: presence/runtime-in-nanoseconds
    about: A runtime is in seconds.
    rules: [ooni.cross.runtime]
    input: {base: record, patch: [{set: /test_runtime, value: 1250000000}]}
    expect: {verdict: valid, findings: [{rule: ooni.cross.runtime, pointer: /test_runtime}]}
  - id: presence/unknown-nettest
    about: Its own keys are not checked, and a note says so.
    rules: [ooni.nettest.unknown]
    input: {base: record, patch: [{set: /test_name, value: carrier_pigeon}]}
    expect: {verdict: valid, findings: [{rule: ooni.nettest.unknown, pointer: /test_name}]}
  - id: presence/unknown-version
    about: A later version may judge otherwise, so its verdict is not recomputed.
    rules: [ooni.nettest.unknown]
    input: {base: v4, patch: [{set: /test_version, value: "0.6.0"}, {set: /test_keys/title_match, value: false}]}
    expect: {verdict: valid, findings: [{rule: ooni.nettest.unknown, pointer: /test_version}]}
  - id: presence/early-version
    about: So did the early 0.5.
    rules: [ooni.nettest.unknown]
    input: {base: v4, patch: [{set: /test_version, value: "0.5.20"}, {set: /test_keys/title_match, value: false}]}
    expect: {verdict: valid, findings: [{rule: ooni.nettest.unknown, pointer: /test_version}]}
  - id: presence/loose-base-fields
    about: Real probes break these demands.
    rules: [ooni.base.type]
    errata: [O23]
    input:
      base: record
      patch:
        - {set: /id, value: "5b0c1f0e-8d3a-1c57-9e21-0a6f4d7b3c19"}
        - {set: /annotations, value: {network_type: vpn}}
        - {set: /input_hashes, value: []}
    expect: {verdict: valid, findings: []}
