# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# One wrong type for each documented base field and template field that no other file tries.
version: 1
format: ooni
bases:
  record: {file: files/templates.json}
vectors:
  - id: types/base-id
    about: "`id` is a string."
    rules: [ooni.base.type]
    input: {base: record, patch: [{set: /id, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.type, pointer: /id}]}
  - id: types/base-report-filename
    about: "`report_filename` is a string."
    rules: [ooni.base.type]
    input: {base: record, patch: [{set: /report_filename, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.type, pointer: /report_filename}]}
  - id: types/base-backend-version
    about: "`backend_version` is a string."
    rules: [ooni.base.type]
    input: {base: record, patch: [{set: /backend_version, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.type, pointer: /backend_version}]}
  - id: types/base-probe-city
    about: "`probe_city` is a string."
    rules: [ooni.base.type]
    input: {base: record, patch: [{set: /probe_city, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.type, pointer: /probe_city}]}
  - id: types/base-probe-network-name
    about: "`probe_network_name` is a string."
    rules: [ooni.base.type]
    input: {base: record, patch: [{set: /probe_network_name, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.type, pointer: /probe_network_name}]}
  - id: types/base-resolver-network-name
    about: "`resolver_network_name` is a string."
    rules: [ooni.base.type]
    input: {base: record, patch: [{set: /resolver_network_name, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.type, pointer: /resolver_network_name}]}
  - id: types/base-measurement-uid
    about: "`measurement_uid` is a string."
    rules: [ooni.base.type]
    input: {base: record, patch: [{set: /measurement_uid, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.type, pointer: /measurement_uid}]}
  - id: types/base-probe-id
    about: "`probe_id` is a string."
    rules: [ooni.base.type]
    input: {base: record, patch: [{set: /probe_id, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.type, pointer: /probe_id}]}
  - id: types/base-annotations
    about: "`annotations` is an object."
    rules: [ooni.base.type]
    input: {base: record, patch: [{set: /annotations, value: []}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.type, pointer: /annotations}]}
  - id: types/base-input-hashes
    about: "`input_hashes` is an array."
    rules: [ooni.base.type]
    input: {base: record, patch: [{set: /input_hashes, value: {}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.type, pointer: /input_hashes}]}
  - id: types/base-test-name
    about: "`test_name` is a string."
    rules: [ooni.base.name]
    input: {base: record, patch: [{set: /test_name, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.name, pointer: /test_name}]}
  - id: types/keys-agent
    about: "`agent` is a string."
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/agent, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http, pointer: /test_keys/agent}]}
  - id: types/keys-socksproxy
    about: "`socksproxy` is a string."
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/socksproxy, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http, pointer: /test_keys/socksproxy}]}
  - id: types/keys-answered-packets
    about: "`answered_packets` is an array."
    rules: [ooni.template.packet]
    input: {base: record, patch: [{set: /test_keys/answered_packets, value: {}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.packet, pointer: /test_keys/answered_packets}]}
  - id: types/keys-answer-flags
    about: "`answer_flags` is an array."
    rules: [ooni.template.packet]
    input: {base: record, patch: [{set: /test_keys/answer_flags, value: {}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.packet, pointer: /test_keys/answer_flags}]}
  - id: types/keys-tunnel
    about: "`tunnel` is a string."
    rules: [ooni.template.tunnel]
    input: {base: record, patch: [{set: /test_keys/tunnel, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tunnel, pointer: /test_keys/tunnel}]}
  - id: types/transaction-network
    about: "`network` is a string."
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests/0/network, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http, pointer: /test_keys/requests/0/network}]}
  - id: types/transaction-address
    about: "`address` is a string."
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests/0/address, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http, pointer: /test_keys/requests/0/address}]}
  - id: types/transaction-alpn
    about: "`alpn` is a string."
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests/0/alpn, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http, pointer: /test_keys/requests/0/alpn}]}
  - id: types/transaction-response-length
    about: "`response_length` is an integer, though some probes wrote a string."
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests/0/response_length, value: []}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http, pointer: /test_keys/requests/0/response_length}]}
  - id: types/transaction-t0
    about: "`t0` is a number."
    rules: [ooni.template.timing]
    input: {base: record, patch: [{set: /test_keys/requests/0/t0, value: "0.5"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing, pointer: /test_keys/requests/0/t0}]}
  - id: types/transaction-transaction-id
    about: "`transaction_id` is an integer."
    rules: [ooni.template.timing]
    input: {base: record, patch: [{set: /test_keys/requests/0/transaction_id, value: "7"}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.timing, pointer: /test_keys/requests/0/transaction_id}]
  - id: types/transaction-conn-id
    about: "`conn_id` is an integer."
    rules: [ooni.template.timing]
    input: {base: record, patch: [{set: /test_keys/requests/0/conn_id, value: "7"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing, pointer: /test_keys/requests/0/conn_id}]}
  - id: types/transaction-dial-id
    about: "`dial_id` is an integer."
    rules: [ooni.template.timing]
    input: {base: record, patch: [{set: /test_keys/requests/0/dial_id, value: "7"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing, pointer: /test_keys/requests/0/dial_id}]}
  - id: types/request-url
    about: "`url` is a string."
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests/0/request/url, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http, pointer: /test_keys/requests/0/request/url}]}
  - id: types/request-method
    about: "`method` is a string."
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests/0/request/method, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http, pointer: /test_keys/requests/0/request/method}]}
  - id: types/request-x-transport
    about: "`x_transport` is a string."
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests/0/request/x_transport, value: 7}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.http, pointer: /test_keys/requests/0/request/x_transport}]
  - id: types/request-body
    about: "`body` is a string, or base64 in an object."
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests/0/request/body, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http, pointer: /test_keys/requests/0/request/body}]}
  - id: types/request-body-is-truncated
    about: "`body_is_truncated` is a boolean."
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests/0/request/body_is_truncated, value: 0}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.http, pointer: /test_keys/requests/0/request/body_is_truncated}]
  - id: types/response-body
    about: "`body` is a string, or base64 in an object."
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests/0/response/body, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http, pointer: /test_keys/requests/0/response/body}]}
  - id: types/response-body-is-truncated
    about: "`body_is_truncated` is a boolean."
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests/0/response/body_is_truncated, value: 0}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.http, pointer: /test_keys/requests/0/response/body_is_truncated}]
  - id: types/tor-is-tor
    about: "`is_tor` is a boolean."
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests/0/request/tor/is_tor, value: 0}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.http, pointer: /test_keys/requests/0/request/tor/is_tor}]
  - id: types/tor-exit-name
    about: "`exit_name` is a string."
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys/requests/0/request/tor/exit_name, value: 7}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.http, pointer: /test_keys/requests/0/request/tor/exit_name}]
  - id: types/query-hostname
    about: "`hostname` is a string."
    rules: [ooni.template.dns]
    input: {base: record, patch: [{set: /test_keys/queries/0/hostname, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns, pointer: /test_keys/queries/0/hostname}]}
  - id: types/query-query-type
    about: "`query_type` is a string."
    rules: [ooni.template.dns]
    input: {base: record, patch: [{set: /test_keys/queries/0/query_type, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns, pointer: /test_keys/queries/0/query_type}]}
  - id: types/query-engine
    about: "`engine` is a string."
    rules: [ooni.template.dns]
    input: {base: record, patch: [{set: /test_keys/queries/0/engine, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns, pointer: /test_keys/queries/0/engine}]}
  - id: types/query-resolver-address
    about: "`resolver_address` is a string."
    rules: [ooni.template.dns]
    input: {base: record, patch: [{set: /test_keys/queries/0/resolver_address, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns, pointer: /test_keys/queries/0/resolver_address}]}
  - id: types/query-resolver-hostname
    about: "`resolver_hostname` is a string."
    rules: [ooni.template.dns]
    input: {base: record, patch: [{set: /test_keys/queries/0/resolver_hostname, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns, pointer: /test_keys/queries/0/resolver_hostname}]}
  - id: types/query-resolver-port
    about: "`resolver_port` is an integer, though some probes wrote a string."
    rules: [ooni.template.dns]
    input: {base: record, patch: [{set: /test_keys/queries/0/resolver_port, value: []}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns, pointer: /test_keys/queries/0/resolver_port}]}
  - id: types/query-rcode
    about: "`rcode` is an integer."
    rules: [ooni.template.dns]
    input: {base: record, patch: [{set: /test_keys/queries/0/rcode, value: "7"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns, pointer: /test_keys/queries/0/rcode}]}
  - id: types/query-getaddrinfo-error
    about: "`getaddrinfo_error` is an integer."
    rules: [ooni.template.dns]
    input: {base: record, patch: [{set: /test_keys/queries/0/getaddrinfo_error, value: "7"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns, pointer: /test_keys/queries/0/getaddrinfo_error}]}
  - id: types/answer-answer-type
    about: "`answer_type` is a string."
    rules: [ooni.template.dns]
    input: {base: record, patch: [{set: /test_keys/queries/0/answers/0/answer_type, value: 7}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.dns, pointer: /test_keys/queries/0/answers/0/answer_type}]
  - id: types/answer-hostname
    about: "`hostname` is a string."
    rules: [ooni.template.dns]
    input: {base: record, patch: [{set: /test_keys/queries/0/answers/0/hostname, value: 7}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.dns, pointer: /test_keys/queries/0/answers/0/hostname}]
  - id: types/answer-as-org-name
    about: "`as_org_name` is a string."
    rules: [ooni.template.dns]
    input: {base: record, patch: [{set: /test_keys/queries/0/answers/0/as_org_name, value: 7}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.dns, pointer: /test_keys/queries/0/answers/0/as_org_name}]
  - id: types/answer-responsible-name
    about: "`responsible_name` is a string."
    rules: [ooni.template.dns]
    input: {base: record, patch: [{set: /test_keys/queries/0/answers/0/responsible_name, value: 7}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.dns, pointer: /test_keys/queries/0/answers/0/responsible_name}]
  - id: types/answer-asn
    about: "`asn` is an integer."
    rules: [ooni.template.dns]
    input: {base: record, patch: [{set: /test_keys/queries/0/answers/0/asn, value: "7"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns, pointer: /test_keys/queries/0/answers/0/asn}]}
  - id: types/answer-serial-number
    about: "`serial_number` is an integer, though some probes wrote a string."
    rules: [ooni.template.dns]
    input: {base: record, patch: [{set: /test_keys/queries/0/answers/0/serial_number, value: []}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.dns, pointer: /test_keys/queries/0/answers/0/serial_number}]
  - id: types/answer-ipv6
    about: "`ipv6` is a string."
    rules: [ooni.template.dns-address]
    input: {base: record, patch: [{set: /test_keys/queries/0/answers/0/ipv6, value: 7}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.dns-address, pointer: /test_keys/queries/0/answers/0/ipv6}]
  - id: types/connect-ip
    about: "`ip` is a string."
    rules: [ooni.template.tcp-connect]
    input: {base: record, patch: [{set: /test_keys/tcp_connect/0/ip, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tcp-connect, pointer: /test_keys/tcp_connect/0/ip}]}
  - id: types/status-blocked
    about: "`blocked` is a boolean or a string."
    rules: [ooni.template.tcp-connect]
    input: {base: record, patch: [{set: /test_keys/tcp_connect/0/status/blocked, value: 1}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.tcp-connect, pointer: /test_keys/tcp_connect/0/status/blocked}]
  - id: types/handshake-network
    about: "`network` is a string."
    rules: [ooni.template.tls]
    input: {base: record, patch: [{set: /test_keys/tls_handshakes/0/network, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls, pointer: /test_keys/tls_handshakes/0/network}]}
  - id: types/handshake-address
    about: "`address` is a string."
    rules: [ooni.template.tls]
    input: {base: record, patch: [{set: /test_keys/tls_handshakes/0/address, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls, pointer: /test_keys/tls_handshakes/0/address}]}
  - id: types/handshake-server-name
    about: "`server_name` is a string."
    rules: [ooni.template.tls]
    input: {base: record, patch: [{set: /test_keys/tls_handshakes/0/server_name, value: 7}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.tls, pointer: /test_keys/tls_handshakes/0/server_name}]
  - id: types/handshake-outer-server-name
    about: "`outer_server_name` is a string."
    rules: [ooni.template.tls]
    input: {base: record, patch: [{set: /test_keys/tls_handshakes/0/outer_server_name, value: 7}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.tls, pointer: /test_keys/tls_handshakes/0/outer_server_name}]
  - id: types/handshake-echconfig
    about: "`echconfig` is a string."
    rules: [ooni.template.tls]
    input: {base: record, patch: [{set: /test_keys/tls_handshakes/0/echconfig, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls, pointer: /test_keys/tls_handshakes/0/echconfig}]}
  - id: types/handshake-cipher-suite
    about: "`cipher_suite` is a string."
    rules: [ooni.template.tls]
    input: {base: record, patch: [{set: /test_keys/tls_handshakes/0/cipher_suite, value: 7}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.tls, pointer: /test_keys/tls_handshakes/0/cipher_suite}]
  - id: types/handshake-negotiated-protocol
    about: "`negotiated_protocol` is a string."
    rules: [ooni.template.tls]
    input: {base: record, patch: [{set: /test_keys/tls_handshakes/0/negotiated_protocol, value: 7}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.tls, pointer: /test_keys/tls_handshakes/0/negotiated_protocol}]
  - id: types/handshake-tls-version
    about: "`tls_version` is a string."
    rules: [ooni.template.tls]
    input: {base: record, patch: [{set: /test_keys/tls_handshakes/0/tls_version, value: 7}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.tls, pointer: /test_keys/tls_handshakes/0/tls_version}]
  - id: types/handshake-so-error
    about: "`so_error` is a string."
    rules: [ooni.template.tls]
    input: {base: record, patch: [{set: /test_keys/tls_handshakes/0/so_error, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls, pointer: /test_keys/tls_handshakes/0/so_error}]}
  - id: types/event-operation
    about: "`operation` is a string."
    rules: [ooni.template.event]
    input: {base: record, patch: [{set: /test_keys/network_events/0/operation, value: 7}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.template.event, pointer: /test_keys/network_events/0/operation}]
  - id: types/event-address
    about: "`address` is a string."
    rules: [ooni.template.event]
    input: {base: record, patch: [{set: /test_keys/network_events/0/address, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.event, pointer: /test_keys/network_events/0/address}]}
  - id: types/event-proto
    about: "`proto` is a string."
    rules: [ooni.template.event]
    input: {base: record, patch: [{set: /test_keys/network_events/0/proto, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.event, pointer: /test_keys/network_events/0/proto}]}
