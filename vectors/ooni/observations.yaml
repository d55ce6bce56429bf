# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Steps that are impossible, or that contradict each other.
version: 1
format: ooni
bases:
  steps: {file: files/steps.json}
vectors:
  - id: observations/sound
    about: A lookup, a connect, a handshake and a request that fit together.
    rules:
      - ooni.template.negative
      - ooni.template.zero-time
      - ooni.template.endpoint
      - ooni.failure.unmapped
      - ooni.dns.query
      - ooni.dns.answers
      - ooni.dns.response
      - ooni.tls.parameters
      - ooni.tls.certificate
      - ooni.tls.verification
      - ooni.http.request
      - ooni.http.response
      - ooni.http.headers
      - ooni.steps.connection
      - ooni.steps.failure
      - ooni.steps.tunnel
      - ooni.steps.saved-twice
    input: {base: steps}
    expect: {verdict: valid, findings: []}
  - id: observations/negative-time
    about: Nothing starts before its measurement.
    rules: [ooni.template.negative]
    input: {base: steps, patch: [{set: /test_keys/queries/0/t0, value: -0.5}]}
    expect: {verdict: valid, findings: [{rule: ooni.template.negative, pointer: /test_keys/queries/0/t0}]}
  - id: observations/negative-transaction
    about: An id counts up from 0.
    rules: [ooni.template.negative]
    input: {base: steps, patch: [{set: /test_keys/queries/0/transaction_id, value: -1}]}
    expect: {verdict: valid, findings: [{rule: ooni.template.negative, pointer: /test_keys/queries/0/transaction_id}]}
  - id: observations/negative-count
    about: No fewer than 0 bytes are written.
    rules: [ooni.template.negative]
    input: {base: steps, patch: [{set: /test_keys/network_events/0/num_bytes, value: -1}]}
    expect: {verdict: valid, findings: [{rule: ooni.template.negative, pointer: /test_keys/network_events/0/num_bytes}]}
  - id: observations/zero-runtime
    about: Steps take time.
    rules: [ooni.template.zero-time]
    input: {base: steps, patch: [{set: /test_runtime, value: 0}]}
    expect: {verdict: valid, findings: [{rule: ooni.template.zero-time, pointer: /test_runtime}]}
  - id: observations/zero-times
    about: No step was timed.
    rules: [ooni.template.zero-time]
    input:
      base: steps
      patch:
        - set: /test_keys
          value:
            failure: null
            network_events:
              - {operation: resolve_start, t: 0}
              - {operation: resolve_done, t: 0}
              - {operation: connect, t: 0}
    expect: {verdict: valid, findings: [{rule: ooni.template.zero-time, pointer: /test_keys/network_events/0/t}]}
  - id: observations/instant-answer
    about: One step got its answer in no time.
    rules: [ooni.template.zero-time]
    input: {base: steps, patch: [{set: /test_keys/network_events/1/t, value: 0}]}
    expect: {verdict: valid, findings: [{rule: ooni.template.zero-time, pointer: /test_keys/network_events/1/t}]}
  - id: observations/instant-start
    about: A coarse clock may time a start as 0.
    rules: [ooni.template.zero-time]
    input: {base: steps, patch: [{insert: /test_keys/network_events/0, value: {operation: resolve_start, t: 0}}]}
    expect: {verdict: valid, findings: []}
  - id: observations/late-start
    about: A step with no end starts after the measurement is over.
    rules: [ooni.template.time-beyond-runtime]
    input: {base: steps, patch: [{set: /test_keys/queries/0/t0, value: 60}, {remove: /test_keys/queries/0/t}]}
    expect: {verdict: valid, findings: [{rule: ooni.template.time-beyond-runtime, pointer: /test_keys/queries/0/t0}]}
  - id: observations/blocked-success
    about: A connect that succeeded was not blocked.
    rules: [ooni.template.connect-status]
    input: {base: steps, patch: [{set: /test_keys/tcp_connect/0/status/blocked, value: true}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.template.connect-status, pointer: /test_keys/tcp_connect/0/status/blocked}]
  - id: observations/endpoint-without-port
    about: An endpoint has a port.
    rules: [ooni.template.endpoint]
    input: {base: steps, patch: [{set: /test_keys/network_events/0/address, value: "192.0.2.1"}]}
    expect: {verdict: valid, findings: [{rule: ooni.template.endpoint, pointer: /test_keys/network_events/0/address}]}
  - id: observations/endpoint-without-brackets
    about: An IPv6 endpoint has brackets.
    rules: [ooni.template.endpoint]
    input: {base: steps, patch: [{set: /test_keys/network_events/0/address, value: "2001:db8::1:443"}]}
    expect: {verdict: valid, findings: [{rule: ooni.template.endpoint, pointer: /test_keys/network_events/0/address}]}
  - id: observations/endpoint-with-name
    about: An endpoint has an address, not a name.
    rules: [ooni.template.endpoint]
    input: {base: steps, patch: [{set: /test_keys/network_events/0/address, value: "example.org:443"}]}
    expect: {verdict: valid, findings: [{rule: ooni.template.endpoint, pointer: /test_keys/network_events/0/address}]}
  - id: observations/endpoint-with-name-old
    about: An old engine may log the name.
    rules: [ooni.template.endpoint]
    input:
      base: steps
      patch:
        - {set: /test_keys/network_events/0/address, value: "example.org:443"}
        - {set: /annotations/engine_version, value: "3.9.0"}
    expect: {verdict: valid, findings: []}
  - id: observations/proxy-url
    about: A tunnel gives its proxy as a URL.
    rules: [ooni.template.endpoint]
    errata: [O18]
    input: {base: steps, patch: [{set: /test_keys/socksproxy, value: "socks5://127.0.0.1:9050"}]}
    expect: {verdict: valid, findings: []}
  - id: observations/network-unknown
    about: A network is tcp or udp.
    rules: [ooni.template.value]
    input: {base: steps, patch: [{set: /test_keys/tls_handshakes/0/network, value: tls}]}
    expect: {verdict: valid, findings: [{rule: ooni.template.value, pointer: /test_keys/tls_handshakes/0/network}]}
  - id: observations/operation-unknown
    about: Neither the spec nor the engine has this operation.
    rules: [ooni.template.value]
    input: {base: steps, patch: [{set: /test_keys/network_events/0/operation, value: send}]}
    expect: {verdict: valid, findings: [{rule: ooni.template.value, pointer: /test_keys/network_events/0/operation}]}
  - id: observations/type-unknown
    about: DNS has no such type.
    rules: [ooni.template.value]
    input:
      base: steps
      patch:
        - {set: /test_keys/queries/0/query_type, value: IPV4}
        - {set: /test_keys/queries/0/answers/0/answer_type, value: IPV4}
    expect:
      verdict: valid
      findings:
        - {rule: ooni.template.value, pointer: /test_keys/queries/0/query_type}
        - {rule: ooni.template.value, pointer: /test_keys/queries/0/answers/0/answer_type}
  - id: observations/zero-id
    about: An unknown id is left out.
    rules: [ooni.template.value]
    input: {base: steps, patch: [{set: /test_keys/network_events/0/conn_id, value: 0}]}
    expect: {verdict: valid, findings: [{rule: ooni.template.value, pointer: /test_keys/network_events/0/conn_id}]}
  - id: observations/handshake-without-address
    about: A recent handshake names its endpoint.
    rules: [ooni.template.expected-field]
    input: {base: steps, patch: [{remove: /test_keys/tls_handshakes/0/address}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.template.expected-field, pointer: /test_keys/tls_handshakes/0/address}]
  - id: observations/handshake-without-address-old
    about: Engines before 3.17 need not.
    rules: [ooni.template.expected-field]
    input:
      base: steps
      patch: [{remove: /test_keys/tls_handshakes/0/address}, {set: /annotations/engine_version, value: "3.9.0"}]
    expect: {verdict: valid, findings: []}
  - id: observations/unmapped-failure
    about: The spec has a name for this error.
    rules: [ooni.failure.unmapped]
    input:
      base: steps
      patch:
        - set: /test_keys/queries/0
          value:
            hostname: example.org
            query_type: A
            failure: "unknown_failure: ooniresolver: servfail"
            answers: null
    expect: {verdict: valid, findings: [{rule: ooni.failure.unmapped, pointer: /test_keys/queries/0/failure}]}
  - id: observations/system-failure
    about: The engine has its own names for system errors.
    rules: [ooni.failure.unlisted]
    errata: [O18]
    input:
      base: steps
      patch:
        - insert: /test_keys/tcp_connect/-
          value: {ip: "192.0.2.2", port: 443, status: {success: false, failure: timed_out}, t: 0.2}
    expect: {verdict: valid, findings: []}
  - id: observations/ptr-not-reversed
    about: A PTR query asks for the reversed name.
    rules: [ooni.dns.query]
    input:
      base: steps
      patch:
        - {insert: /test_keys/queries/-, value: {hostname: "192.0.2.1", query_type: PTR, failure: dns_nxdomain_error}}
    expect: {verdict: valid, findings: [{rule: ooni.dns.query, pointer: /test_keys/queries/1/hostname}]}
  - id: observations/getaddrinfo-not-any
    about: getaddrinfo makes one ANY query.
    rules: [ooni.dns.query]
    input: {base: steps, patch: [{set: /test_keys/queries/0/engine, value: getaddrinfo}]}
    expect: {verdict: valid, findings: [{rule: ooni.dns.query, pointer: /test_keys/queries/0/query_type}]}
  - id: observations/failed-with-address
    about: A lookup that failed has no address.
    rules: [ooni.dns.answers]
    input: {base: steps, patch: [{set: /test_keys/queries/0/failure, value: generic_timeout_error}]}
    expect: {verdict: valid, findings: [{rule: ooni.dns.answers, pointer: /test_keys/queries/0/failure}]}
  - id: observations/bogon-with-address
    about: A bogon is kept beside its failure.
    rules: [ooni.dns.answers]
    input: {base: steps, patch: [{set: /test_keys/queries/0/failure, value: dns_bogon_error}]}
    expect: {verdict: valid, findings: []}
  - id: observations/failed-with-cname
    about: A failed lookup may keep a CNAME.
    rules: [ooni.dns.answers]
    errata: [O18]
    input:
      base: steps
      patch:
        - insert: /test_keys/queries/-
          value:
            hostname: example.org
            query_type: A
            failure: dns_no_answer
            answers: [{answer_type: CNAME, hostname: a.example.org.}]
    expect: {verdict: valid, findings: []}
  - id: observations/success-without-address
    about: A lookup with no address has failed.
    rules: [ooni.dns.answers]
    input:
      base: steps
      patch: [{insert: /test_keys/queries/-, value: {hostname: example.org, query_type: A, failure: null, answers: []}}]
    expect: {verdict: valid, findings: [{rule: ooni.dns.answers, pointer: /test_keys/queries/1/failure}]}
  - id: observations/answer-without-address
    about: An A answer has `ipv4`.
    rules: [ooni.dns.answers]
    input:
      base: steps
      patch: [{insert: /test_keys/queries/0/answers/-, value: {answer_type: A, hostname: a.example.org}}]
    expect: {verdict: valid, findings: [{rule: ooni.dns.answers, pointer: /test_keys/queries/0/answers/1}]}
  - id: observations/answer-of-other-type
    about: An A query gets no AAAA answer.
    rules: [ooni.dns.answers]
    input:
      base: steps
      patch:
        - insert: /test_keys/queries/-
          value:
            hostname: example.org
            query_type: A
            failure: null
            answers: [{answer_type: AAAA, ipv6: "2001:db8::1"}]
    expect: {verdict: valid, findings: [{rule: ooni.dns.answers, pointer: /test_keys/queries/1/answers/0/answer_type}]}
  - id: observations/rcode-against-failure
    about: The rcode 3 means that there is no such name.
    rules: [ooni.dns.response]
    input:
      base: steps
      patch:
        - set: /test_keys/queries/0
          value: {hostname: example.org, query_type: A, failure: dns_refused_error, answers: null, rcode: 3}
    expect: {verdict: valid, findings: [{rule: ooni.dns.response, pointer: /test_keys/queries/0/failure}]}
  - id: observations/raw-other-address
    about: The raw response holds another address.
    rules: [ooni.dns.response]
    input:
      base: steps
      patch:
        - {set: /test_keys/queries/0/raw_response, value: AAGBgAABAAEAAAAAB2V4YW1wbGUDb3JnAAABAAHADAABAAEAAAA8AATAAAIC}
    expect: {verdict: valid, findings: [{rule: ooni.dns.response, pointer: /test_keys/queries/0/raw_response}]}
  - id: observations/raw-other-name
    about: The raw response is about another name.
    rules: [ooni.dns.response]
    input:
      base: steps
      patch:
        - {set: /test_keys/queries/0/raw_response, value: AAGBgAABAAEAAAAAB2V4YW1wbGUDbmV0AAABAAHADAABAAEAAAA8AATAAAIB}
    expect: {verdict: valid, findings: [{rule: ooni.dns.response, pointer: /test_keys/queries/0/raw_response}]}
  - id: observations/raw-other-rcode
    about: The raw response has the rcode 2.
    rules: [ooni.dns.response]
    input:
      base: steps
      patch:
        - {set: /test_keys/queries/0/raw_response, value: AAGBggABAAEAAAAAB2V4YW1wbGUDb3JnAAABAAHADAABAAEAAAA8AATAAAIB}
    expect: {verdict: valid, findings: [{rule: ooni.dns.response, pointer: /test_keys/queries/0/raw_response}]}
  - id: observations/raw-not-dns
    about: The raw response is three bytes long.
    rules: [ooni.dns.response]
    input: {base: steps, patch: [{set: /test_keys/queries/0/raw_response, value: AAAA}]}
    expect: {verdict: valid, findings: [{rule: ooni.dns.response, pointer: /test_keys/queries/0/raw_response}]}
  - id: observations/success-without-version
    about: A handshake that succeeded has a version.
    rules: [ooni.tls.parameters]
    input: {base: steps, patch: [{set: /test_keys/tls_handshakes/0/tls_version, value: ""}]}
    expect: {verdict: valid, findings: [{rule: ooni.tls.parameters, pointer: /test_keys/tls_handshakes/0/tls_version}]}
  - id: observations/version-misspelt
    about: Versions have fixed names.
    rules: [ooni.tls.parameters]
    input: {base: steps, patch: [{set: /test_keys/tls_handshakes/0/tls_version, value: "TLS 1.3"}]}
    expect: {verdict: valid, findings: [{rule: ooni.tls.parameters, pointer: /test_keys/tls_handshakes/0/tls_version}]}
  - id: observations/suite-of-other-version
    about: TLS 1.3 has its own suites.
    rules: [ooni.tls.parameters]
    input:
      base: steps
      patch: [{set: /test_keys/tls_handshakes/0/cipher_suite, value: TLS_ECDHE_RSA_WITH_AES_128_GCM_SHA256}]
    expect: {verdict: valid, findings: [{rule: ooni.tls.parameters, pointer: /test_keys/tls_handshakes/0/cipher_suite}]}
  - id: observations/echconfig-not-base64
    about: An ECH configuration is base64.
    rules: [ooni.tls.parameters]
    input: {base: steps, patch: [{set: /test_keys/tls_handshakes/0/echconfig, value: "not base64"}]}
    expect: {verdict: valid, findings: [{rule: ooni.tls.parameters, pointer: /test_keys/tls_handshakes/0/echconfig}]}
  - id: observations/certificate-not-der
    about: A certificate is not PEM.
    rules: [ooni.tls.certificate]
    input:
      base: steps
      patch:
        - set: /test_keys/tls_handshakes/0/peer_certificates/0
          value: {format: base64, data: "LS0tLS1CRUdJTiBDRVJUSUZJQ0FURS0tLS0tCg=="}
    expect:
      verdict: valid
      findings: [{rule: ooni.tls.certificate, pointer: /test_keys/tls_handshakes/0/peer_certificates/0}]
  - id: observations/certificate-cut
    about: A certificate is whole.
    rules: [ooni.tls.certificate]
    input:
      base: steps
      patch:
        - insert: /test_keys/tls_handshakes/0/peer_certificates/-
          value: {format: base64, data: MIH0MIGnoAMCAQICAQEwBQYDK2VwMBYxFDASBgNVBAMMC2V4YW1wbGUub3JnMB4X}
    expect:
      verdict: valid
      findings: [{rule: ooni.tls.certificate, pointer: /test_keys/tls_handshakes/0/peer_certificates/1}]
  - id: observations/certificate-for-other-name
    about: The certificate is for example.org alone.
    rules: [ooni.tls.verification]
    input: {base: steps, patch: [{set: /test_keys/tls_handshakes/0/server_name, value: www.example.org}]}
    expect: {verdict: valid, findings: [{rule: ooni.tls.verification, pointer: /test_keys/tls_handshakes/0/failure}]}
  - id: observations/certificate-unverified
    about: Without verification any certificate will do.
    rules: [ooni.tls.verification]
    input:
      base: steps
      patch:
        - {set: /test_keys/tls_handshakes/0/server_name, value: www.example.org}
        - {set: /test_keys/tls_handshakes/0/no_tls_verify, value: true}
    expect: {verdict: valid, findings: []}
  - id: observations/right-name-refused
    about: The certificate covers the name that it was refused for.
    rules: [ooni.tls.verification]
    input:
      base: steps
      patch: [{set: /test_keys/tls_handshakes/0/failure, value: ssl_invalid_hostname}, {remove: /test_keys/requests}]
    expect: {verdict: valid, findings: [{rule: ooni.tls.verification, pointer: /test_keys/tls_handshakes/0/failure}]}
  - id: observations/unverified-refused
    about: Nothing was verified, so nothing can be refused.
    rules: [ooni.tls.verification]
    input:
      base: steps
      patch:
        - {set: /test_keys/tls_handshakes/0/failure, value: ssl_unknown_authority}
        - {set: /test_keys/tls_handshakes/0/no_tls_verify, value: true}
        - {remove: /test_keys/requests}
    expect: {verdict: valid, findings: [{rule: ooni.tls.verification, pointer: /test_keys/tls_handshakes/0/failure}]}
  - id: observations/relative-url
    about: A URL is absolute.
    rules: [ooni.http.request]
    input: {base: steps, patch: [{set: /test_keys/requests/0/request/url, value: /index.html}]}
    expect: {verdict: valid, findings: [{rule: ooni.http.request, pointer: /test_keys/requests/0/request/url}]}
  - id: observations/exit-without-tor
    about: Only Tor has exits.
    rules: [ooni.http.request]
    input: {base: steps, patch: [{set: /test_keys/requests/0/request/tor/exit_ip, value: "192.0.2.9"}]}
    expect: {verdict: valid, findings: [{rule: ooni.http.request, pointer: /test_keys/requests/0/request/tor/exit_ip}]}
  - id: observations/success-without-code
    about: A request that did not fail has a status code.
    rules: [ooni.http.response]
    input: {base: steps, patch: [{set: /test_keys/requests/0/response/code, value: 0}]}
    expect: {verdict: valid, findings: [{rule: ooni.http.response, pointer: /test_keys/requests/0/response/code}]}
  - id: observations/body-too-long
    about: The body is longer than Content-Length.
    rules: [ooni.http.response]
    input: {base: steps, patch: [{set: /test_keys/requests/0/response/body, value: "hello there"}]}
    expect: {verdict: valid, findings: [{rule: ooni.http.response, pointer: /test_keys/requests/0/response/body}]}
  - id: observations/body-short
    about: A body may be cut short by the server.
    rules: [ooni.http.response]
    errata: [O18]
    input: {base: steps, patch: [{set: /test_keys/requests/0/response/body, value: he}]}
    expect: {verdict: valid, findings: []}
  - id: observations/body-scrubbed
    about: Scrubbing changes the length.
    rules: [ooni.http.response]
    input: {base: steps, patch: [{set: /test_keys/requests/0/response/body, value: "[scrubbed]"}]}
    expect: {verdict: valid, findings: []}
  - id: observations/short-body-truncated
    about: The engine cuts a body only at its limit.
    rules: [ooni.http.response]
    input: {base: steps, patch: [{set: /test_keys/requests/0/response/body_is_truncated, value: true}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.http.response, pointer: /test_keys/requests/0/response/body_is_truncated}]
  - id: observations/header-only-in-map
    about: Both forms have the same names.
    rules: [ooni.http.headers]
    input: {base: steps, patch: [{set: /test_keys/requests/0/response/headers/Server, value: a}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.http.headers, pointer: /test_keys/requests/0/response/headers/Server}]
  - id: observations/header-only-in-list
    about: The same the other way round.
    rules: [ooni.http.headers]
    input: {base: steps, patch: [{insert: /test_keys/requests/0/response/headers_list/-, value: [Server, a]}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.http.headers, pointer: /test_keys/requests/0/response/headers_list/1/0}]
  - id: observations/header-other-value
    about: The map has a value that the list lacks.
    rules: [ooni.http.headers]
    input: {base: steps, patch: [{set: /test_keys/requests/0/response/headers/Content-Length, value: "6"}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.http.headers, pointer: /test_keys/requests/0/response/headers/Content-Length}]
  - id: observations/header-second-value
    about: Engines of 2021 reorder the list.
    rules: [ooni.http.headers]
    errata: [O18]
    input: {base: steps, patch: [{insert: /test_keys/requests/0/response/headers_list/0, value: [Content-Length, "7"]}]}
    expect: {verdict: valid, findings: []}
  - id: observations/handshake-after-failed-connect
    about: A handshake needs a connection.
    rules: [ooni.steps.connection]
    input:
      base: steps
      patch: [{set: /test_keys/tcp_connect/0/status, value: {success: false, failure: generic_timeout_error}}]
    expect:
      verdict: valid
      findings:
        - {rule: ooni.steps.connection, pointer: /test_keys/tls_handshakes/0/address}
        - {rule: ooni.steps.connection, pointer: /test_keys/requests/0/address}
  - id: observations/handshake-elsewhere
    about: No connect went to this endpoint.
    rules: [ooni.steps.connection]
    input:
      base: steps
      patch:
        - {set: /test_keys/tls_handshakes/0/address, value: "192.0.2.2:443"}
        - {remove: /test_keys/tls_handshakes/0/transaction_id}
    expect: {verdict: valid, findings: [{rule: ooni.steps.connection, pointer: /test_keys/tls_handshakes/0/address}]}
  - id: observations/handshake-before-connect
    about: A handshake starts once its connect has ended.
    rules: [ooni.steps.connection]
    input: {base: steps, patch: [{set: /test_keys/tls_handshakes/0/t0, value: 0.15}]}
    expect: {verdict: valid, findings: [{rule: ooni.steps.connection, pointer: /test_keys/tls_handshakes/0/t0}]}
  - id: observations/failure-copied-to-redirect
    about: The failure of the last request is also on the redirect before it.
    rules: [ooni.steps.failure]
    input:
      base: steps
      patch:
        - set: /test_keys/requests
          value:
            - {failure: connection_reset, request: {method: GET, url: "https://example.org/a"}, response: {code: 0}}
            - {failure: connection_reset, request: {method: GET, url: "https://example.org/"}, response: {code: 302}}
    expect: {verdict: valid, findings: [{rule: ooni.steps.failure, pointer: /test_keys/requests/1/failure}]}
  - id: observations/failure-copied-to-handshake
    about: A response came over this handshake.
    rules: [ooni.steps.failure]
    input: {base: steps, patch: [{set: /test_keys/tls_handshakes/0/failure, value: connection_reset}]}
    expect: {verdict: valid, findings: [{rule: ooni.steps.failure, pointer: /test_keys/tls_handshakes/0/failure}]}
  - id: observations/failure-of-later-step
    about: A connect cannot fail in TLS.
    rules: [ooni.steps.failure]
    input:
      base: steps
      patch:
        - insert: /test_keys/tcp_connect/-
          value: {ip: "192.0.2.2", port: 443, status: {success: false, failure: ssl_invalid_hostname}, t: 0.2}
    expect: {verdict: valid, findings: [{rule: ooni.steps.failure, pointer: /test_keys/tcp_connect/1/status/failure}]}
  - id: observations/operation-without-failure
    about: An operation failed, but the test did not.
    rules: [ooni.steps.failure]
    input: {base: steps, patch: [{set: /test_keys/failed_operation, value: connect}]}
    expect: {verdict: valid, findings: [{rule: ooni.steps.failure, pointer: /test_keys/failed_operation}]}
  - id: observations/tunnel-without-bootstrap
    about: A tunnel takes time to start.
    rules: [ooni.steps.tunnel]
    input: {base: steps, patch: [{set: /test_keys/bootstrap_time, value: 0}, {set: /test_keys/tunnel, value: tor}]}
    expect: {verdict: valid, findings: [{rule: ooni.steps.tunnel, pointer: /test_keys/bootstrap_time}]}
  - id: observations/bootstrap-without-tunnel
    about: Only a tunnel does.
    rules: [ooni.steps.tunnel]
    input: {base: steps, patch: [{set: /test_keys/bootstrap_time, value: 2}]}
    expect: {verdict: valid, findings: [{rule: ooni.steps.tunnel, pointer: /test_keys/bootstrap_time}]}
  - id: observations/psiphon-lookup
    about: psiphon resolves names inside its tunnel.
    rules: [ooni.steps.tunnel]
    input: {base: steps, patch: [{set: /test_name, value: psiphon}, {set: /test_keys/bootstrap_time, value: 2}]}
    expect: {verdict: valid, findings: [{rule: ooni.steps.tunnel, pointer: /test_keys/queries}]}
  - id: observations/saved-twice
    about: The whole list is there twice.
    rules: [ooni.steps.saved-twice]
    input:
      base: steps
      patch:
        - set: /test_keys/network_events
          value:
            - {operation: write, address: "192.0.2.1:443", proto: tcp, num_bytes: 280, t: 0.21}
            - {operation: read, address: "192.0.2.1:443", proto: tcp, num_bytes: 900, t: 0.29}
            - {operation: write, address: "192.0.2.1:443", proto: tcp, num_bytes: 280, t: 0.21}
            - {operation: read, address: "192.0.2.1:443", proto: tcp, num_bytes: 900, t: 0.29}
    expect: {verdict: valid, findings: [{rule: ooni.steps.saved-twice, pointer: /test_keys/network_events}]}
  - id: observations/one-event-twice
    about: Equal events are common.
    rules: [ooni.steps.saved-twice]
    input:
      base: steps
      patch:
        - insert: /test_keys/network_events/-
          value: {operation: read, address: "192.0.2.1:443", proto: tcp, num_bytes: 900, t: 0.29}
    expect: {verdict: valid, findings: []}
  - id: observations/events-out-of-order
    about: Parallel operations are listed in blocks.
    rules: [ooni.template.time-order]
    errata: [O18]
    input:
      base: steps
      patch:
        - set: /test_keys/network_events
          value:
            - {operation: read, address: "192.0.2.1:443", proto: tcp, num_bytes: 900, t: 0.29}
            - {operation: write, address: "192.0.2.1:443", proto: tcp, num_bytes: 280, t: 0.21}
    expect: {verdict: valid, findings: []}
