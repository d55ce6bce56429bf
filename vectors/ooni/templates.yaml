# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# The test templates df-001 to df-009, and failure strings.
version: 1
format: ooni
bases:
  record: {file: files/templates.json}
vectors:
  - id: templates/all
    about: One of each template.
    rules:
      - ooni.template.http
      - ooni.template.header-pair
      - ooni.template.dns
      - ooni.template.dns-address
      - ooni.template.packet
      - ooni.template.transcript
      - ooni.template.tcp-connect
      - ooni.template.port
      - ooni.template.tls
      - ooni.template.event
      - ooni.template.tunnel
      - ooni.template.timing
      - ooni.template.binary
      - ooni.template.expected-field
      - ooni.template.null-text
      - ooni.template.value
      - ooni.template.address
      - ooni.template.connect-status
      - ooni.template.time-order
      - ooni.template.time-beyond-runtime
      - ooni.failure.type
      - ooni.legacy.header-pairs
      - ooni.legacy.number-as-string
      - ooni.legacy.exit-false
      - ooni.legacy.failure-false
      - ooni.legacy.single-connect
    input: {base: record}
    expect: {verdict: valid, findings: []}
  - id: templates/null-list
    about: A list may be null.
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests, value: null}]}
    expect: {verdict: valid, findings: []}
  - id: templates/null-item
    about: An item may not.
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests/0, value: null}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http, pointer: /test_keys/requests/0}]}
  - id: templates/code-string
    about: A status code is an integer.
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests/0/response/code, value: "200"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http, pointer: /test_keys/requests/0/response/code}]}
  - id: templates/code-boolean
    about: False is no integer.
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests/0/response/code, value: false}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http, pointer: /test_keys/requests/0/response/code}]}
  - id: templates/code-fraction
    about: Nor is 200.5.
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests/0/response/code, value: 200.5}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http, pointer: /test_keys/requests/0/response/code}]}
  - id: templates/code-zero
    about: A failed request has the code 0.
    rules: [ooni.template.http]
    input:
      base: record
      patch:
        - {set: /test_keys/requests/0/response/code, value: 0}
        - {set: /test_keys/requests/0/failure, value: eof_error}
    expect: {verdict: valid, findings: []}
  - id: templates/body-binary
    about: A body that is not UTF-8 is wrapped.
    rules: [ooni.template.http, ooni.template.binary]
    input: {base: record, patch: [{set: /test_keys/requests/0/response/body, value: {format: base64, data: "/w=="}}]}
    expect: {verdict: valid, findings: []}
  - id: templates/body-null
    about: A null body is no fault.
    rules: [ooni.template.null-text]
    input: {base: record, patch: [{set: /test_keys/requests/0/response/body, value: null}]}
    expect: {verdict: valid, findings: []}
  - id: templates/header-number
    about: A header value is text.
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests/0/response/headers/Age, value: 1}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.http, pointer: /test_keys/requests/0/response/headers/Age}]
  - id: templates/header-null
    about: A null header value.
    rules: [ooni.template.null-text]
    input: {base: record, patch: [{set: /test_keys/requests/0/request/headers/Host, value: null}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.template.null-text, pointer: /test_keys/requests/0/request/headers/Host}]
  - id: templates/header-pairs
    about: Headers as names with lists of values.
    rules: [ooni.legacy.header-pairs]
    input: {base: record, patch: [{set: /test_keys/requests/0/request/headers, value: [[Host, [a]]]}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.legacy.header-pairs, pointer: /test_keys/requests/0/request/headers}]
  - id: templates/header-triple
    about: An item of the list is a pair.
    rules: [ooni.template.header-pair]
    input: {base: record, patch: [{set: /test_keys/requests/0/response/headers_list/0, value: [a, b, c]}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.header-pair, pointer: /test_keys/requests/0/response/headers_list/0}]
  - id: templates/header-single
    about: Not less, either.
    rules: [ooni.template.header-pair]
    input: {base: record, patch: [{set: /test_keys/requests/0/response/headers_list/0, value: [a]}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.header-pair, pointer: /test_keys/requests/0/response/headers_list/0}]
  - id: templates/no-url
    about: A request says what it asked for.
    rules: [ooni.template.expected-field]
    errata: [O6]
    input: {base: record, patch: [{remove: /test_keys/requests/0/request/url}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.template.expected-field, pointer: /test_keys/requests/0/request/url}]
  - id: templates/length-string
    about: The Python probe copied the header.
    rules: [ooni.legacy.number-as-string]
    input: {base: record, patch: [{set: /test_keys/requests/0/response_length, value: "5"}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.legacy.number-as-string, pointer: /test_keys/requests/0/response_length}]
  - id: templates/exit-false
    about: It wrote false for no exit.
    rules: [ooni.legacy.exit-false]
    input: {base: record, patch: [{set: /test_keys/requests/0/request/tor/exit_ip, value: false}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.legacy.exit-false, pointer: /test_keys/requests/0/request/tor/exit_ip}]
  - id: templates/exit-true
    about: True is not excused.
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests/0/request/tor/exit_ip, value: true}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.http, pointer: /test_keys/requests/0/request/tor/exit_ip}]
  - id: templates/agent-unlisted
    about: An unlisted agent.
    rules: [ooni.template.value]
    input: {base: record, patch: [{set: /test_keys/agent, value: curl}]}
    expect: {verdict: valid, findings: [{rule: ooni.template.value, pointer: /test_keys/agent}]}
  - id: templates/engine-unlisted
    about: An unlisted DNS engine.
    rules: [ooni.template.value]
    input: {base: record, patch: [{set: /test_keys/queries/0/engine, value: carrier_pigeon}]}
    expect: {verdict: valid, findings: [{rule: ooni.template.value, pointer: /test_keys/queries/0/engine}]}
  - id: templates/answers-object
    about: Answers are a list.
    rules: [ooni.template.dns]
    input: {base: record, patch: [{set: /test_keys/queries/0/answers, value: {}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns, pointer: /test_keys/queries/0/answers}]}
  - id: templates/resolver-port-string
    about: The port may be a string or an integer.
    rules: [ooni.template.dns]
    errata: [O7]
    input: {base: record, patch: [{set: /test_keys/queries/0/resolver_port, value: "53"}]}
    expect: {verdict: valid, findings: []}
  - id: templates/ttl-digits
    about: A time to live as digits.
    rules: [ooni.legacy.number-as-string]
    input: {base: record, patch: [{set: /test_keys/queries/0/answers/0/ttl, value: "60"}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.legacy.number-as-string, pointer: /test_keys/queries/0/answers/0/ttl}]
  - id: templates/ttl-word
    about: No other string is excused.
    rules: [ooni.template.dns]
    input: {base: record, patch: [{set: /test_keys/queries/0/answers/0/ttl, value: long}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns, pointer: /test_keys/queries/0/answers/0/ttl}]}
  - id: templates/answer-redacted
    about: The older placeholder stands for an address.
    rules: [ooni.template.dns-address]
    input: {base: record, patch: [{set: /test_keys/queries/0/answers/0/ipv4, value: "[REDACTED]"}]}
    expect: {verdict: valid, findings: []}
  - id: templates/answer-empty
    about: An address may be empty.
    rules: [ooni.template.dns-address]
    input: {base: record, patch: [{set: /test_keys/queries/0/answers/0/ipv6, value: ""}]}
    expect: {verdict: valid, findings: []}
  - id: templates/answer-name
    about: A name is no address.
    rules: [ooni.template.dns-address]
    input: {base: record, patch: [{set: /test_keys/queries/0/answers/0/ipv4, value: example.org}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.dns-address, pointer: /test_keys/queries/0/answers/0/ipv4}]
  - id: templates/answer-family
    about: An IPv6 address in `ipv4`.
    rules: [ooni.template.address]
    input: {base: record, patch: [{set: /test_keys/queries/0/answers/0/ipv4, value: "2001:db8::1"}]}
    expect: {verdict: valid, findings: [{rule: ooni.template.address, pointer: /test_keys/queries/0/answers/0/ipv4}]}
  - id: templates/raw-response
    about: The raw response is bare base64.
    rules: [ooni.template.binary]
    input: {base: record, patch: [{set: /test_keys/queries/0/raw_response, value: u9q}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.binary, pointer: /test_keys/queries/0/raw_response}]}
  - id: templates/packet-string
    about: A raw packet is always wrapped.
    rules: [ooni.template.packet]
    input: {base: record, patch: [{set: /test_keys/sent_packets/0/raw_packet, value: abc}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.packet, pointer: /test_keys/sent_packets/0/raw_packet}]
  - id: templates/transcript-number
    about: What was sent is text.
    rules: [ooni.template.transcript]
    input: {base: record, patch: [{set: /test_keys/sent/0, value: 1}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.transcript, pointer: /test_keys/sent/0}]}
  - id: templates/binary-empty
    about: No bytes are valid base64.
    rules: [ooni.template.binary]
    input: {base: record, patch: [{set: /test_keys/received/0/data, value: ""}]}
    expect: {verdict: valid, findings: []}
  - id: templates/binary-unpadded
    about: The padding is needed.
    rules: [ooni.template.binary]
    input: {base: record, patch: [{set: /test_keys/received/0/data, value: /w}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.binary, pointer: /test_keys/received/0/data}]}
  - id: templates/binary-url-safe
    about: The alphabet is the standard one.
    rules: [ooni.template.binary]
    input: {base: record, patch: [{set: /test_keys/received/0/data, value: "_w=="}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.binary, pointer: /test_keys/received/0/data}]}
  - id: templates/binary-line-break
    about: There are no line breaks.
    rules: [ooni.template.binary]
    input: {base: record, patch: [{set: /test_keys/received/0/data, value: "/w==\n"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.binary, pointer: /test_keys/received/0/data}]}
  - id: templates/binary-format
    about: Base64 is the only format.
    rules: [ooni.template.binary]
    input: {base: record, patch: [{set: /test_keys/received/0/format, value: hex}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.binary, pointer: /test_keys/received/0/format}]}
  - id: templates/binary-no-data
    about: A wrapper has its data.
    rules: [ooni.template.binary]
    input: {base: record, patch: [{remove: /test_keys/received/0/data}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.binary, pointer: /test_keys/received/0/data}]}
  - id: templates/port-highest
    about: The highest port.
    rules: [ooni.template.port]
    input: {base: record, patch: [{set: /test_keys/tcp_connect/0/port, value: 65535}]}
    expect: {verdict: valid, findings: []}
  - id: templates/port-beyond
    about: One more.
    rules: [ooni.template.port]
    input: {base: record, patch: [{set: /test_keys/tcp_connect/0/port, value: 65536}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.port, pointer: /test_keys/tcp_connect/0/port}]}
  - id: templates/port-negative
    about: One below the lowest.
    rules: [ooni.template.port]
    input: {base: record, patch: [{set: /test_keys/tcp_connect/0/port, value: -1}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.port, pointer: /test_keys/tcp_connect/0/port}]}
  - id: templates/connect-scrubbed
    about: A placeholder may lie inside a longer string.
    rules: [ooni.template.address]
    input: {base: record, patch: [{set: /test_keys/tcp_connect/0/ip, value: "[scrubbed]:443"}]}
    expect: {verdict: valid, findings: []}
  - id: templates/connect-name
    about: A name in place of an address.
    rules: [ooni.template.address]
    input: {base: record, patch: [{set: /test_keys/tcp_connect/0/ip, value: example.org}]}
    expect: {verdict: valid, findings: [{rule: ooni.template.address, pointer: /test_keys/tcp_connect/0/ip}]}
  - id: templates/success-number
    about: Success is a boolean.
    rules: [ooni.template.tcp-connect]
    input: {base: record, patch: [{set: /test_keys/tcp_connect/0/status/success, value: 1}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.tcp-connect, pointer: /test_keys/tcp_connect/0/status/success}]
  - id: templates/success-without-failure
    about: A failed connect names its failure.
    rules: [ooni.template.connect-status]
    input: {base: record, patch: [{set: /test_keys/tcp_connect/0/status/success, value: false}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.template.connect-status, pointer: /test_keys/tcp_connect/0/status/success}]
  - id: templates/failure-false
    about: Old probes wrote false for none.
    rules: [ooni.legacy.failure-false]
    input: {base: record, patch: [{set: /test_keys/tcp_connect/0/status/failure, value: false}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.legacy.failure-false, pointer: /test_keys/tcp_connect/0/status/failure}]
  - id: templates/failure-true
    about: True is not excused.
    rules: [ooni.failure.type]
    input: {base: record, patch: [{set: /test_keys/tcp_connect/0/status/failure, value: true}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.failure.type, pointer: /test_keys/tcp_connect/0/status/failure}]
  - id: templates/single-connect
    about: "`tcp_connect` is a list."
    rules: [ooni.template.tcp-connect]
    input:
      base: record
      patch:
        - {set: /test_keys/tcp_connect, value: {ip: "192.0.2.1", port: 443, status: {success: true, failure: null}}}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tcp-connect, pointer: /test_keys/tcp_connect}]}
  - id: templates/single-connect-openvpn
    about: openvpn wrote one object.
    rules: [ooni.legacy.single-connect]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys/tunnel, value: openvpn}
        - {set: /test_keys/success, value: true}
        - {set: /test_keys/tcp_connect, value: {ip: "192.0.2.1", port: 443, status: {success: true, failure: null}}}
    expect: {verdict: valid, findings: [{rule: ooni.legacy.single-connect, pointer: /test_keys/tcp_connect}]}
  - id: templates/certificate-string
    about: A certificate is always wrapped.
    rules: [ooni.template.tls]
    input: {base: record, patch: [{set: /test_keys/tls_handshakes/0/peer_certificates/0, value: MIIB}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.tls, pointer: /test_keys/tls_handshakes/0/peer_certificates/0}]
  - id: templates/quic-handshake
    about: QUIC handshakes have the same fields.
    rules: [ooni.template.tls]
    input: {base: record, patch: [{set: /test_keys/quic_handshakes, value: [{no_tls_verify: "no"}]}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.tls, pointer: /test_keys/quic_handshakes/0/no_tls_verify}]
  - id: templates/bytes-string
    about: A count of bytes is an integer.
    rules: [ooni.template.event]
    input: {base: record, patch: [{set: /test_keys/network_events/0/num_bytes, value: "517"}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.event, pointer: /test_keys/network_events/0/num_bytes}]
  - id: templates/operation-unlisted
    about: The list of operations is open.
    rules: [ooni.template.event, ooni.template.value]
    input: {base: record, patch: [{set: /test_keys/network_events/0/operation, value: tls_handshake_start}]}
    expect: {verdict: valid, findings: []}
  - id: templates/bootstrap-string
    about: The bootstrap time is a number.
    rules: [ooni.template.tunnel]
    input: {base: record, patch: [{set: /test_keys/bootstrap_time, value: "0.1"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tunnel, pointer: /test_keys/bootstrap_time}]}
  - id: templates/time-string
    about: A time is a number.
    rules: [ooni.template.timing]
    input: {base: record, patch: [{set: /test_keys/requests/0/t, value: "0.5"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing, pointer: /test_keys/requests/0/t}]}
  - id: templates/tag-number
    about: Each tag is a string.
    rules: [ooni.template.timing]
    input: {base: record, patch: [{set: /test_keys/requests/0/tags, value: [1]}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing, pointer: /test_keys/requests/0/tags/0}]}
  - id: templates/ends-at-start
    about: An operation may take no time.
    rules: [ooni.template.time-order]
    input: {base: record, patch: [{set: /test_keys/requests/0/t, value: 0.3}]}
    expect: {verdict: valid, findings: []}
  - id: templates/ends-before-start
    about: But it cannot end first.
    rules: [ooni.template.time-order]
    input: {base: record, patch: [{set: /test_keys/requests/0/t, value: 0.29}]}
    expect: {verdict: valid, findings: [{rule: ooni.template.time-order, pointer: /test_keys/requests/0/t}]}
  - id: templates/ends-a-second-late
    about: It may end a second after the measurement.
    rules: [ooni.template.time-beyond-runtime]
    input: {base: record, patch: [{set: /test_keys/requests/0/t, value: 2.25}]}
    expect: {verdict: valid, findings: []}
  - id: templates/ends-later
    about: But no later.
    rules: [ooni.template.time-beyond-runtime]
    input: {base: record, patch: [{set: /test_keys/requests/0/t, value: 2.26}]}
    expect: {verdict: valid, findings: [{rule: ooni.template.time-beyond-runtime, pointer: /test_keys/requests/0/t}]}
  - id: templates/failure-listed
    about: A failure of the current list.
    rules: [ooni.failure.unlisted]
    input: {base: record, patch: [{set: /test_keys/failure, value: connection_reset}]}
    expect: {verdict: valid, findings: []}
  - id: templates/failure-listed-draft
    about: The draft does not list it.
    rules: [ooni.failure.unlisted]
    profile: draft-2018
    input: {base: record, patch: [{set: /test_keys/failure, value: connection_reset}]}
    expect: {verdict: valid, findings: [{rule: ooni.failure.unlisted, pointer: /test_keys/failure}]}
  - id: templates/failure-unknown
    about: Any text may follow `unknown_failure` and a colon.
    rules: [ooni.failure.unlisted]
    errata: [O4]
    profile: draft-2018
    input: {base: record, patch: [{set: /test_keys/failure, value: "unknown_failure: x"}]}
    expect: {verdict: valid, findings: []}
  - id: templates/failure-unlisted
    about: A real failure that is in no list.
    rules: [ooni.failure.unlisted]
    errata: [O4]
    input: {base: record, patch: [{set: /test_keys/control_failure, value: dns_server_failure}]}
    expect: {verdict: valid, findings: [{rule: ooni.failure.unlisted, pointer: /test_keys/control_failure}]}
  - id: templates/failure-number
    about: Every key that ends in `_failure` holds a failure.
    rules: [ooni.failure.type]
    input: {base: record, patch: [{set: /test_keys/control_failure, value: 0}]}
    expect: {verdict: invalid, findings: [{rule: ooni.failure.type, pointer: /test_keys/control_failure}]}
  - id: templates/failure-private
    about: Unless it starts with `x_`.
    rules: [ooni.failure.type]
    input: {base: record, patch: [{set: /test_keys/x_my_failure, value: 0}]}
    expect: {verdict: valid, findings: []}
  - id: templates/undocumented-key
    about: Templates are not looked for at any depth.
    rules: [ooni.template.tcp-connect]
    input: {base: record, patch: [{set: /test_keys/extra, value: {tcp_connect: 1, failure: 2}}]}
    expect: {verdict: valid, findings: []}
  - id: templates/port-zero
    about: Port 0 is in the range.
    rules: [ooni.template.port]
    input: {base: record, patch: [{set: /test_keys/tcp_connect/0/port, value: 0}]}
    expect: {verdict: valid, findings: []}
  - id: templates/count-past-32-bits
    about: An integer need not fit 32 bits.
    rules: [ooni.template.event]
    input: {base: record, patch: [{set: /test_keys/network_events/0/num_bytes, value: 4294967296}]}
    expect: {verdict: valid, findings: []}
  - id: templates/negative-integer
    about: An integer may be negative, as the errors of getaddrinfo are.
    rules: [ooni.template.dns]
    input: {base: record, patch: [{set: /test_keys/queries/0/getaddrinfo_error, value: -2}]}
    expect: {verdict: valid, findings: []}
  - id: templates/empty-list
    about: A list may be empty.
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests, value: []}]}
    expect: {verdict: valid, findings: []}
  - id: templates/binary-format-capitals
    about: The format is spelt in lower case.
    rules: [ooni.template.binary]
    input: {base: record, patch: [{set: /test_keys/received/0/format, value: BASE64}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.binary, pointer: /test_keys/received/0/format}]}
  - id: templates/binary-no-format
    about: The format must be given.
    rules: [ooni.template.binary]
    input: {base: record, patch: [{remove: /test_keys/received/0/format}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.binary, pointer: /test_keys/received/0/format}]}
  - id: templates/binary-extra-member
    about: An undocumented member may stand beside the data.
    rules: [ooni.template.binary]
    input: {base: record, patch: [{set: /test_keys/received/0/x_length, value: 1}]}
    expect: {verdict: valid, findings: []}
  - id: templates/pair-name-number
    about: A header's name is a string.
    rules: [ooni.template.header-pair]
    input: {base: record, patch: [{set: /test_keys/requests/0/response/headers_list/0/0, value: 7}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.header-pair, pointer: /test_keys/requests/0/response/headers_list/0/0}]
  - id: templates/pair-value-number
    about: A header's value is text.
    rules: [ooni.template.header-pair]
    input: {base: record, patch: [{set: /test_keys/requests/0/response/headers_list/0/1, value: 7}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.header-pair, pointer: /test_keys/requests/0/response/headers_list/0/1}]
  - id: templates/pair-value-binary
    about: A header's value may be base64.
    rules: [ooni.template.header-pair]
    input:
      base: record
      patch:
        - {set: /test_keys/requests/0/response/headers_list/0/1, value: {format: base64, data: ZGVtbw==}}
    expect: {verdict: valid, findings: []}
  - id: templates/header-x-dash
    about: Only `x_` frees a name, and `x-` does not.
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests/0/response/headers/x-cache, value: 7}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.http, pointer: /test_keys/requests/0/response/headers/x-cache}]
  - id: templates/exit-zero
    about: Zero is not false.
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests/0/request/tor/exit_ip, value: 0}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.http, pointer: /test_keys/requests/0/request/tor/exit_ip}]
  - id: templates/last-of-many
    about: Every item of a list is checked.
    rules: [ooni.template.transcript]
    input: {base: record, patch: [{set: /test_keys/sent, value: [a, a, a, a, a, a, a, a, a, a, a, 7]}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.transcript, pointer: /test_keys/sent/11}]}
