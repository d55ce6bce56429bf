# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Each type that a field may have, null included. A record holds as many of them as draw no warning together.
version: 1
format: ooni
bases:
  record: {file: files/record.json}
vectors:
  - id: fields/accepted/bridge_reachability-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: bridge_reachability}
        - set: /test_keys
          value: {obfsproxy_log: "1", success: false, timeout: 0.5, tor_progress: 1, error: "1", transport_name: "1",
                  tor_version: "1", tor_progress_tag: "1", tor_progress_summary: "1", bridge_address: "1",
                  obfsproxy_version: "1", tor_log: "1"}
    expect: {verdict: valid}
  - id: fields/accepted/bridge_reachability-2
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: bridge_reachability}
        - set: /test_keys
          value:
            obfsproxy_log: {format: base64, data: "/w=="}
            success: null
            timeout: null
            tor_progress: null
            error: null
            transport_name: null
            tor_version: null
            tor_progress_tag: null
            tor_progress_summary: null
            bridge_address: null
            obfsproxy_version: null
            tor_log: {format: base64, data: "/w=="}
    expect: {verdict: valid}
  - id: fields/accepted/bridge_reachability-3
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: bridge_reachability}
        - {set: /test_keys, value: {obfsproxy_log: null, tor_log: null}}
    expect: {verdict: valid}
  - id: fields/accepted/browser_web-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: browser_web}
        - {set: /test_keys, value: {browser: "1", result: ok, load_time_ms: null}}
    expect: {verdict: valid}
  - id: fields/accepted/browser_web-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: browser_web}, {set: /test_keys, value: {browser: null, result: null}}]
    expect: {verdict: valid}
  - id: fields/accepted/captive_portal-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: captive_portal}
        - set: /test_keys
          value:
            vendor_http_tests: [{url: "1", name: "1", result: false, expected_status: 1, actual_status: 1}]
            vendor_dns_tests: {}
            vendor_tests: {}
            check0x20: {}
    expect: {verdict: valid}
  - id: fields/accepted/captive_portal-2
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: captive_portal}
        - set: /test_keys
          value:
            check0x20: []
            vendor_http_tests: [{url: null, name: null, result: null, expected_status: null, actual_status: null}]
            vendor_dns_tests: []
            vendor_tests: []
    expect: {verdict: valid}
  - id: fields/accepted/captive_portal-3
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: captive_portal}
        - set: /test_keys
          value: {vendor_http_tests: null, vendor_dns_tests: null, vendor_tests: null, check0x20: null}
    expect: {verdict: valid}
  - id: fields/accepted/dash-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: dash}
        - set: /test_keys
          value:
            receiver_data:
              - {connect_time: 0.5, elapsed: 0.5, elapsed_target: 0.5, rate: 0.5, received: 0.5, request_ticks: 0.5,
                 timestamp: 0.5, iteration: 1, platform: "1", server_url: "1", version: "1"}
            simple: {}
    expect: {verdict: valid}
  - id: fields/accepted/dash-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: dash}
        - set: /test_keys
          value:
            receiver_data:
              - {version: null, connect_time: null, elapsed: null, elapsed_target: null, rate: null, received: null,
                 request_ticks: null, timestamp: null, iteration: null, platform: null, server_url: null}
            simple: {}
    expect: {verdict: valid}
  - id: fields/accepted/dash-3
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dash}, {set: /test_keys, value: {receiver_data: null, simple: {}}}]
    expect: {verdict: valid}
  - id: fields/accepted/dash-4
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dash}, {set: /test_keys, value: {receiver_data: [], simple: null}}]
    expect: {verdict: valid}
  - id: fields/accepted/dns_consistency-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: dns_consistency}
        - set: /test_keys
          value:
            control_resolver: null
            errors: {a: false}
            successful: null
            inconsistent: null
            failures: null
            failed: null
    expect: {verdict: valid}
  - id: fields/accepted/dns_consistency-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dns_consistency}, {set: /test_keys, value: {errors: {a: null}}}]
    expect: {verdict: valid}
  - id: fields/accepted/dns_consistency-3
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: dns_consistency}, {set: /test_keys, value: {errors: null}}]}
    expect: {verdict: valid}
  - id: fields/accepted/dns_consistency-4
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: dns_consistency}
        - set: /test_keys
          value: {control_resolver: "1", successful: [], inconsistent: [], failures: [], failed: [], errors: {}}
    expect: {verdict: valid}
  - id: fields/accepted/dns_consistency-5
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: dns_consistency}
        - {set: /test_keys, value: {errors: {a: "1"}, failures: ["1"], failed: ["1"]}}
    expect: {verdict: valid}
  - id: fields/accepted/dns_consistency-6
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dns_consistency}, {set: /test_keys, value: {successful: ["1"]}}]
    expect: {verdict: valid}
  - id: fields/accepted/dns_consistency-7
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dns_consistency}, {set: /test_keys, value: {inconsistent: ["1"]}}]
    expect: {verdict: valid}
  - id: fields/accepted/dns_injection-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: dns_injection}, {set: /test_keys, value: {injected: false}}]}
    expect: {verdict: valid}
  - id: fields/accepted/dns_injection-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: dns_injection}, {set: /test_keys, value: {injected: null}}]}
    expect: {verdict: valid}
  - id: fields/accepted/dns_spoof-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: dns_spoof}, {set: /test_keys, value: {spoofing: false}}]}
    expect: {verdict: valid}
  - id: fields/accepted/dns_spoof-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: dns_spoof}, {set: /test_keys, value: {spoofing: null}}]}
    expect: {verdict: valid}
  - id: fields/accepted/dnscheck-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dnscheck}, {set: /test_keys, value: {lookups: {a: {}}, domain: "1"}}]
    expect: {verdict: valid}
  - id: fields/accepted/dnscheck-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dnscheck}, {set: /test_keys, value: {lookups: {a: null}, domain: null}}]
    expect: {verdict: valid}
  - id: fields/accepted/dnscheck-3
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dnscheck}, {set: /test_keys, value: {lookups: null, bootstrap: {}}}]
    expect: {verdict: valid}
  - id: fields/accepted/dnscheck-4
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dnscheck}, {set: /test_keys, value: {lookups: null, bootstrap: null}}]
    expect: {verdict: valid}
  - id: fields/accepted/dnscheck-5
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: dnscheck}, {set: /test_keys, value: {lookups: {}}}]}
    expect: {verdict: valid}
  - id: fields/accepted/echcheck-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: echcheck}
        - {set: /test_keys, value: {tcp_connects: [{ip: "192.0.2.1", port: 1, status: {success: true}}]}}
    expect: {verdict: valid}
  - id: fields/accepted/echcheck-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: echcheck}, {set: /test_keys, value: {tcp_connects: null}}]}
    expect: {verdict: valid}
  - id: fields/accepted/tcp_connect-1
    about: Each field has a type that it may have.
    rules: []
    input:
      base: record
      patch:
        - set: /test_keys
          value:
            tcp_connect:
              - ip: "192.0.2.1"
                port: 1
                status: {success: true, blocked: false, failure: null}
                tags: ["1"]
                t0: 0.5
                t: 0.5
                transaction_id: 1
                conn_id: 1
                dial_id: 1
    expect: {verdict: valid}
  - id: fields/accepted/tcp_connect-2
    about: Each field has a type that it may have.
    rules: []
    input:
      base: record
      patch:
        - set: /test_keys
          value:
            tcp_connect:
              - ip: "192.0.2.1"
                port: 1
                status: {success: true, blocked: "1"}
                dial_id: null
                t0: null
                t: null
                tags: null
                transaction_id: null
                conn_id: null
    expect: {verdict: valid}
  - id: fields/accepted/tcp_connect-3
    about: These fields may be null.
    rules: []
    input:
      base: record
      patch:
        - {set: /test_keys, value: {tcp_connect: [{ip: "192.0.2.1", port: 1, status: {success: true, blocked: null}}]}}
    expect: {verdict: valid}
  - id: fields/accepted/requests-1
    about: These fields may be null.
    rules: []
    input:
      base: record
      patch:
        - set: /test_keys
          value:
            requests:
              - request: {url: "https://www.example.org/", method: GET, tor: null, body: null, headers: null}
                response: {body: null}
    expect: {verdict: valid}
  - id: fields/accepted/requests-2
    about: These fields may be null.
    rules: []
    input:
      base: record
      patch:
        - set: /test_keys
          value: {requests: [{request: {url: "https://www.example.org/", method: GET}, response: null}]}
    expect: {verdict: valid}
  - id: fields/accepted/queries-1
    about: Each field has a type that it may have.
    rules: []
    input:
      base: record
      patch:
        - set: /test_keys
          value:
            queries:
              - {hostname: example.org, query_type: A, getaddrinfo_error: null, engine: null, resolver_address: null,
                 resolver_hostname: null, resolver_port: "1", answers: null, failure: null, raw_response: null,
                 rcode: null}
    expect: {verdict: valid}
  - id: fields/accepted/queries-2
    about: These fields may be null.
    rules: []
    input:
      base: record
      patch: [{set: /test_keys, value: {queries: [{hostname: example.org, query_type: A, resolver_port: null}]}}]
    expect: {verdict: valid}
  - id: fields/accepted/sent_packets-1
    about: Each field has a type that it may have.
    rules: []
    input:
      base: record
      patch: [{set: /test_keys, value: {sent_packets: [{raw_packet: {format: base64, data: "/w=="}, summary: "1"}]}}]
    expect: {verdict: valid}
  - id: fields/accepted/sent_packets-2
    about: These fields may be null.
    rules: []
    input: {base: record, patch: [{set: /test_keys, value: {sent_packets: [{summary: null, raw_packet: null}]}}]}
    expect: {verdict: valid}
  - id: fields/accepted/tls_handshakes-1
    about: Each field has a type that it may have.
    rules: []
    input: {base: record, patch: [{set: /test_keys, value: {tls_handshakes: [{address: "192.0.2.1:443"}]}}]}
    expect: {verdict: valid}
  - id: fields/accepted/network_events-1
    about: Each field has a type that it may have.
    rules: []
    input:
      base: record
      patch:
        - set: /test_keys
          value:
            network_events: [{operation: read, address: "192.0.2.1:443", proto: tcp, num_bytes: 1, failure: eof_error}]
    expect: {verdict: valid}
  - id: fields/accepted/network_events-2
    about: These fields may be null.
    rules: []
    input:
      base: record
      patch:
        - set: /test_keys
          value: {network_events: [{operation: read, failure: null, address: null, proto: null, num_bytes: null}]}
    expect: {verdict: valid}
  - id: fields/accepted/answer_flags-1
    about: Each field has a type that it may have.
    rules: []
    input: {base: record, patch: [{set: /test_keys, value: {answer_flags: [ipsrc]}}]}
    expect: {verdict: valid}
  - id: fields/accepted/sent-1
    about: Each field has a type that it may have.
    rules: []
    input: {base: record, patch: [{set: /test_keys, value: {sent: ["1"]}}]}
    expect: {verdict: valid}
  - id: fields/accepted/sent-2
    about: Each field has a type that it may have.
    rules: []
    input: {base: record, patch: [{set: /test_keys, value: {sent: [{format: base64, data: "/w=="}]}}]}
    expect: {verdict: valid}
  - id: fields/accepted/received-1
    about: Each field has a type that it may have.
    rules: []
    input: {base: record, patch: [{set: /test_keys, value: {received: ["1"]}}]}
    expect: {verdict: valid}
  - id: fields/accepted/received-2
    about: Each field has a type that it may have.
    rules: []
    input: {base: record, patch: [{set: /test_keys, value: {received: [{format: base64, data: "/w=="}]}}]}
    expect: {verdict: valid}
  - id: fields/accepted/templates-1
    about: Each field has a type that it may have.
    rules: []
    input:
      base: record
      patch:
        - set: /test_keys
          value:
            success: false
            tcp_connect: null
            requests: null
            agent: agent
            socksproxy: null
            queries: null
            sent_packets: null
            answered_packets: []
            answer_flags: null
            sent: null
            received: null
            tls_handshakes: null
            quic_handshakes: []
            network_events: null
            tunnel: psiphon
            bootstrap_time: 0.5
            failure: eof_error
    expect: {verdict: valid}
  - id: fields/accepted/templates-2
    about: These fields may be null.
    rules: []
    input:
      base: record
      patch:
        - set: /test_keys
          value:
            success: null
            agent: null
            answered_packets: null
            quic_handshakes: null
            tunnel: null
            bootstrap_time: null
            failure: null
    expect: {verdict: valid}
  - id: fields/accepted/requests-3
    about: Each field has a type that it may have.
    rules: []
    input:
      base: record
      patch:
        - set: /test_keys
          value:
            requests:
              - request: {url: "https://www.example.org/", method: GET}
                response: {code: 1, body: "1", body_is_truncated: false, headers: {}, headers_list: []}
                failure: eof_error
                network: tcp
                address: "192.0.2.1:443"
                alpn: "1"
                response_length: 1
    expect: {verdict: valid}
  - id: fields/accepted/requests-4
    about: Each field has a type that it may have.
    rules: []
    input:
      base: record
      patch:
        - set: /test_keys
          value:
            requests:
              - request:
                  url: "https://www.example.org/"
                  method: GET
                  tor: {is_tor: null, exit_name: null}
                  headers: {a: {format: base64, data: "/w=="}}
                  x_transport: null
                  body: "1"
                  body_is_truncated: null
                  headers_list: null
                response: {code: null}
    expect: {verdict: valid}
  - id: fields/accepted/queries-3
    about: Each field has a type that it may have.
    rules: []
    input:
      base: record
      patch:
        - set: /test_keys
          value:
            queries:
              - hostname: example.org
                query_type: A
                resolver_port: 1
                answers: [{answer_type: A, ipv4: "192.0.2.1"}]
                engine: system
                resolver_address: "1"
                resolver_hostname: "1"
    expect: {verdict: valid}
  - id: fields/accepted/requests-5
    about: Each field has a type that it may have.
    rules: []
    input:
      base: record
      patch:
        - set: /test_keys
          value:
            requests:
              - request:
                  url: "https://www.example.org/"
                  method: GET
                  headers_list: []
                  x_transport: "1"
                  tor: {}
                  body: {format: base64, data: "/w=="}
                  body_is_truncated: false
                  headers: {}
    expect: {verdict: valid}
  - id: fields/accepted/requests-6
    about: Each field has a type that it may have.
    rules: []
    input:
      base: record
      patch:
        - set: /test_keys
          value:
            requests:
              - request: {url: "https://www.example.org/", method: GET}
                response:
                  headers_list: null
                  body: {format: base64, data: "/w=="}
                  body_is_truncated: null
                  headers: null
    expect: {verdict: valid}
  - id: fields/accepted/requests-7
    about: These fields may be null.
    rules: []
    input:
      base: record
      patch:
        - set: /test_keys
          value:
            requests:
              - request: {url: "https://www.example.org/", method: GET}
                response_length: null
                failure: null
                network: null
                address: null
                alpn: null
    expect: {verdict: valid}
  - id: fields/accepted/queries-4
    about: Each field has a type that it may have.
    rules: []
    input:
      base: record
      patch:
        - set: /test_keys
          value:
            queries: [{hostname: example.org, query_type: A, raw_response: "/w==", answers: [], failure: eof_error}]
    expect: {verdict: valid}
  - id: fields/accepted/queries-5
    about: Each field has a type that it may have.
    rules: []
    input:
      base: record
      patch:
        - {set: /test_keys, value: {queries: [{hostname: example.org, query_type: A, rcode: 1, getaddrinfo_error: 1}]}}
    expect: {verdict: valid}
  - id: fields/accepted/requests-8
    about: Each field has a type that it may have.
    rules: []
    input:
      base: record
      patch:
        - set: /test_keys
          value:
            requests:
              - request:
                  url: "https://www.example.org/"
                  method: GET
                  body: {format: base64, data: "/w=="}
                  headers: {a: "1"}
    expect: {verdict: valid}
  - id: fields/accepted/requests-9
    about: Each field has a type that it may have.
    rules: []
    input:
      base: record
      patch:
        - set: /test_keys
          value: {requests: [{request: {url: "https://www.example.org/", method: GET, tor: {is_tor: false}}}]}
    expect: {verdict: valid}
  - id: fields/accepted/requests-10
    about: Each field has a type that it may have.
    rules: []
    input:
      base: record
      patch:
        - set: /test_keys
          value:
            requests: [{request: {url: "https://www.example.org/", method: GET, tor: {exit_name: "1", exit_ip: null}}}]
    expect: {verdict: valid}
  - id: fields/accepted/facebook_messenger-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: facebook_messenger}
        - {set: /test_keys, value: {facebook_dns_blocking: false, facebook_tcp_blocking: false}}
    expect: {verdict: valid}
  - id: fields/accepted/facebook_messenger-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: facebook_messenger}
        - set: /test_keys
          value: {facebook_dns_blocking: null, facebook_stun_reachable: null, facebook_b_api_reachable: null,
                  facebook_b-api_reachable: null, facebook_b_graph_reachable: null, facebook_b-graph_reachable: null,
                  facebook_edge_reachable: null, facebook_external_cdn_reachable: null,
                  facebook_external-cdn_reachable: null, facebook_scontent_cdn_reachable: null,
                  facebook_scontent-cdn_reachable: null, facebook_star_reachable: null}
    expect: {verdict: valid}
  - id: fields/accepted/facebook_messenger-3
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: facebook_messenger}
        - set: /test_keys
          value: {facebook_dns_blocking: null, facebook_stun_reachable: false,
                  facebook_external_cdn_dns_consistent: null, facebook_external_cdn_reachable: false,
                  facebook_external-cdn_dns_consistent: null, facebook_external-cdn_reachable: false,
                  facebook_scontent_cdn_dns_consistent: null, facebook_scontent_cdn_reachable: false,
                  facebook_scontent-cdn_dns_consistent: null, facebook_scontent-cdn_reachable: false,
                  facebook_star_dns_consistent: null, facebook_star_reachable: false,
                  facebook_stun_dns_consistent: null}
    expect: {verdict: valid}
  - id: fields/accepted/facebook_messenger-4
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: facebook_messenger}
        - set: /test_keys
          value:
            facebook_dns_blocking: null
            facebook_edge_reachable: false
            facebook_b_graph_dns_consistent: null
            facebook_b_graph_reachable: false
            facebook_b-graph_dns_consistent: null
            facebook_b-graph_reachable: false
            facebook_edge_dns_consistent: null
    expect: {verdict: valid}
  - id: fields/accepted/facebook_messenger-5
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: facebook_messenger}
        - set: /test_keys
          value: {facebook_dns_blocking: null, facebook_b_api_dns_consistent: null, facebook_tcp_blocking: null}
    expect: {verdict: valid}
  - id: fields/accepted/facebook_messenger-6
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: facebook_messenger}
        - set: /test_keys
          value:
            facebook_dns_blocking: null
            facebook_b-api_reachable: false
            facebook_b_api_reachable: false
            facebook_b-api_dns_consistent: null
    expect: {verdict: valid}
  - id: fields/accepted/http_header_field_manipulation-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: http_header_field_manipulation}
        - set: /test_keys
          value:
            tampering:
              header_name_diff: ["1"]
              total: false
              request_line_capitalization: false
              header_name_capitalization: false
              header_field_value: false
              header_field_number: false
              header_field_name: false
    expect: {verdict: valid}
  - id: fields/accepted/http_header_field_manipulation-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: http_header_field_manipulation}
        - set: /test_keys
          value:
            tampering:
              header_field_name: null
              total: null
              request_line_capitalization: null
              header_name_capitalization: null
              header_field_value: null
              header_field_number: null
              header_name_diff: null
    expect: {verdict: valid}
  - id: fields/accepted/http_header_field_manipulation-3
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: http_header_field_manipulation}, {set: /test_keys, value: {tampering: null}}]
    expect: {verdict: valid}
  - id: fields/accepted/http_host-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: http_host}
        - set: /test_keys
          value:
            filtering_of_subdomain: false
            transparent_http_proxy: false
            send_host_header: false
            filtering_via_fuzzy_matching: false
            filtering_prepend_newline_to_method: false
            filtering_add_tab_to_host: false
    expect: {verdict: valid}
  - id: fields/accepted/http_host-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: http_host}
        - set: /test_keys
          value:
            filtering_of_subdomain: null
            transparent_http_proxy: null
            send_host_header: null
            filtering_via_fuzzy_matching: null
            filtering_prepend_newline_to_method: null
            filtering_add_tab_to_host: null
    expect: {verdict: valid}
  - id: fields/accepted/http_host_header-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: http_host_header}
        - {set: /test_keys, value: {failed_operation: "1", th_address: "1"}}
    expect: {verdict: valid}
  - id: fields/accepted/http_host_header-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: http_host_header}
        - {set: /test_keys, value: {failed_operation: null, th_address: null}}
    expect: {verdict: valid}
  - id: fields/accepted/http_invalid_request_line-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: http_invalid_request_line}
        - {set: /test_keys, value: {tampering: null, failure_list: [eof_error], tampering_list: [false]}}
    expect: {verdict: valid}
  - id: fields/accepted/http_invalid_request_line-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: http_invalid_request_line}
        - {set: /test_keys, value: {tampering: null, failure_list: [null], tampering_list: [null]}}
    expect: {verdict: valid}
  - id: fields/accepted/http_invalid_request_line-3
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: http_invalid_request_line}
        - {set: /test_keys, value: {tampering: false, tampering_list: null}}
    expect: {verdict: valid}
  - id: fields/accepted/http_invalid_request_line-4
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: http_invalid_request_line}
        - {set: /test_keys, value: {tampering: null, failure_list: null}}
    expect: {verdict: valid}
  - id: fields/accepted/http_requests-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: http_requests}
        - set: /test_keys
          value:
            headers_diff: ["1"]
            body_length_match: false
            headers_match: false
            body_proportion: 0.5
            factor: 0.5
    expect: {verdict: valid}
  - id: fields/accepted/http_requests-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: http_requests}
        - set: /test_keys
          value: {headers_diff: null, body_length_match: null, headers_match: null, body_proportion: null, factor: null}
    expect: {verdict: valid}
  - id: fields/accepted/lantern-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: lantern}
        - {set: /test_keys, value: {body: "1", success: false, default_configuration: false}}
    expect: {verdict: valid}
  - id: fields/accepted/lantern-2
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: lantern}
        - {set: /test_keys, value: {body: {format: base64, data: "/w=="}, success: null, default_configuration: null}}
    expect: {verdict: valid}
  - id: fields/accepted/lantern-3
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: lantern}, {set: /test_keys, value: {body: null}}]}
    expect: {verdict: valid}
  - id: fields/accepted/multi_protocol_traceroute-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: multi_protocol_traceroute}
        - set: /test_keys
          value:
            test_udp_traceroute: {}
            test_icmp_traceroute: {a: [{address: "1", rtt: 0.5, ttl: 1, sport: 1}]}
            test_tcp_traceroute: {}
    expect: {verdict: valid}
  - id: fields/accepted/multi_protocol_traceroute-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: multi_protocol_traceroute}
        - set: /test_keys
          value:
            test_udp_traceroute: null
            test_icmp_traceroute: {a: [{address: null, rtt: null, ttl: null, sport: null}]}
            test_tcp_traceroute: null
    expect: {verdict: valid}
  - id: fields/accepted/multi_protocol_traceroute-3
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: multi_protocol_traceroute}
        - {set: /test_keys, value: {test_icmp_traceroute: {a: null}}}
    expect: {verdict: valid}
  - id: fields/accepted/multi_protocol_traceroute-4
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: multi_protocol_traceroute}
        - {set: /test_keys, value: {test_icmp_traceroute: null}}
    expect: {verdict: valid}
  - id: fields/accepted/ndt-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: ndt}
        - set: /test_keys
          value:
            summary: null
            download:
              - AppInfo: {ElapsedTime: 1, NumBytes: 1}
                TCPInfo: {BusyTime: 1, BytesAcked: 1, BytesReceived: 1, BytesSent: 1, BytesRetrans: 1, ElapsedTime: 1,
                          MinRTT: 1, RTT: 1, RTTVar: 1, RWndLimited: 1, SndBufLimited: 1}
                Origin: "1"
                Test: "1"
            upload: [{}]
            server: {hostname: "1", site: "1"}
            protocol: 5
    expect: {verdict: valid}
  - id: fields/accepted/ndt-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: ndt}
        - set: /test_keys
          value:
            summary: null
            upload: null
            download:
              - AppInfo: {ElapsedTime: null, NumBytes: null}
                TCPInfo: {BusyTime: null, BytesAcked: null, BytesReceived: null, BytesSent: null, BytesRetrans: null,
                          ElapsedTime: null, MinRTT: null, RTT: null, RTTVar: null, RWndLimited: null,
                          SndBufLimited: null}
                Origin: null
                Test: null
            server: {hostname: null, site: null}
            protocol: null
    expect: {verdict: valid}
  - id: fields/accepted/ndt-3
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: ndt}
        - {set: /test_keys, value: {summary: null, server: null, download: [{AppInfo: null, TCPInfo: null}]}}
    expect: {verdict: valid}
  - id: fields/accepted/ndt-4
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: ndt}
        - set: /test_keys
          value:
            summary:
              avg_rtt: 0.5
              download: 0.5
              max_rtt: 0.5
              min_rtt: 0.5
              mss: 0.5
              ping: 0.5
              retransmit_rate: 0.5
              upload: 0.5
            download: null
    expect: {verdict: valid}
  - id: fields/accepted/ndt-5
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: ndt}
        - set: /test_keys
          value:
            summary:
              avg_rtt: null
              download: null
              max_rtt: null
              min_rtt: null
              mss: null
              ping: null
              retransmit_rate: null
              upload: null
    expect: {verdict: valid}
  - id: fields/accepted/openvpn-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - set: /test_keys
          value:
            success: null
            openvpn_handshake:
              - openvpn_options: {a: "1"}
                handshake_time: 0.5
                bootstrap_time: 0.5
                endpoint: "1"
                ip: "1"
                provider: "1"
                port: 1
                transport: tcp
    expect: {verdict: valid}
  - id: fields/accepted/openvpn-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - set: /test_keys
          value:
            success: null
            openvpn_handshake:
              - transport: null
                openvpn_options: {a: null}
                handshake_time: null
                bootstrap_time: null
                endpoint: null
                ip: null
                provider: null
                port: null
    expect: {verdict: valid}
  - id: fields/accepted/openvpn-3
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys, value: {success: null, openvpn_handshake: [{openvpn_options: null}]}}
    expect: {verdict: valid}
  - id: fields/accepted/openvpn-4
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: openvpn}, {set: /test_keys, value: {success: false, openvpn_handshake: null}}]
    expect: {verdict: valid}
  - id: fields/accepted/psiphon-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: psiphon}
        - {set: /test_keys, value: {failure: null, max_runtime: 0.5, failed_operation: null}}
    expect: {verdict: valid}
  - id: fields/accepted/psiphon-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: psiphon}, {set: /test_keys, value: {failure: null, max_runtime: null}}]
    expect: {verdict: valid}
  - id: fields/accepted/quicping-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: quicping}
        - set: /test_keys
          value:
            pings:
              - responses: [{supported_versions: [1], response_data: "1", failure: eof_error, t: 0.5}]
                conn_id_dst: "1"
                conn_id_src: "1"
                failure: eof_error
                request: "1"
                t: 0.5
            unexpected_responses: [{}]
    expect: {verdict: valid}
  - id: fields/accepted/quicping-2
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: quicping}
        - set: /test_keys
          value:
            pings:
              - responses:
                  - {response_data: {format: base64, data: "/w=="}, failure: null, t: null, supported_versions: null}
                conn_id_dst: null
                conn_id_src: null
                failure: null
                request: {format: base64, data: "/w=="}
                t: null
            domain: "1"
    expect: {verdict: valid}
  - id: fields/accepted/quicping-3
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: quicping}
        - {set: /test_keys, value: {pings: [{responses: [{response_data: null}], request: null}], domain: null}}
    expect: {verdict: valid}
  - id: fields/accepted/quicping-4
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: quicping}
        - {set: /test_keys, value: {pings: [{responses: null}], repetitions: 1}}
    expect: {verdict: valid}
  - id: fields/accepted/quicping-5
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: quicping}
        - {set: /test_keys, value: {pings: null, unexpected_responses: [], repetitions: null}}
    expect: {verdict: valid}
  - id: fields/accepted/quicping-6
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: quicping}, {set: /test_keys, value: {pings: [], unexpected_responses: null}}]
    expect: {verdict: valid}
  - id: fields/accepted/riseupvpn-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: riseupvpn}
        - set: /test_keys
          value:
            ca_cert_status: null
            failing_gateways: [{ip: "1", transport_type: "1", port: 1}]
            api_failures: ["1"]
            transport_status: {a: ok}
            api_status: ok
    expect: {verdict: valid}
  - id: fields/accepted/riseupvpn-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: riseupvpn}
        - set: /test_keys
          value:
            ca_cert_status: null
            api_status: null
            failing_gateways: [{ip: null, transport_type: null, port: null}]
            transport_status: {a: null}
            api_failures: null
    expect: {verdict: valid}
  - id: fields/accepted/riseupvpn-3
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: riseupvpn}
        - {set: /test_keys, value: {ca_cert_status: false, transport_status: null}}
    expect: {verdict: valid}
  - id: fields/accepted/riseupvpn-4
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: riseupvpn}
        - {set: /test_keys, value: {ca_cert_status: null, failing_gateways: null}}
    expect: {verdict: valid}
  - id: fields/accepted/signal-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: signal}, {set: /test_keys, value: {signal_backend_status: ok}}]
    expect: {verdict: valid}
  - id: fields/accepted/signal-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: signal}, {set: /test_keys, value: {signal_backend_status: null}}]
    expect: {verdict: valid}
  - id: fields/accepted/sni_blocking-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: sni_blocking}
        - set: /test_keys
          value:
            target: null
            result: success.got_server_hello
            control: {sni: "1", th_address: "1", failed_operation: "1"}
    expect: {verdict: valid}
  - id: fields/accepted/sni_blocking-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: sni_blocking}
        - set: /test_keys
          value: {target: null, result: null, control: {sni: null, th_address: null, failed_operation: null}}
    expect: {verdict: valid}
  - id: fields/accepted/sni_blocking-3
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: sni_blocking}, {set: /test_keys, value: {target: null, control: null}}]
    expect: {verdict: valid}
  - id: fields/accepted/sni_blocking-4
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: sni_blocking}, {set: /test_keys, value: {target: {}}}]}
    expect: {verdict: valid}
  - id: fields/accepted/stun_reachability-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: stun_reachability}, {set: /test_keys, value: {endpoint: "1"}}]
    expect: {verdict: valid}
  - id: fields/accepted/stun_reachability-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: stun_reachability}, {set: /test_keys, value: {endpoint: null}}]
    expect: {verdict: valid}
  - id: fields/accepted/tcp_connect-4
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: tcp_connect}, {set: /test_keys, value: {connection: success}}]
    expect: {verdict: valid}
  - id: fields/accepted/tcp_connect-5
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: tcp_connect}, {set: /test_keys, value: {connection: null}}]}
    expect: {verdict: valid}
  - id: fields/accepted/tcpping-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: tcpping}
        - set: /test_keys
          value:
            pings:
              - network_events: [{operation: read}]
                queries: [{hostname: example.org, query_type: A}]
                delayed_responses: [{hostname: example.org, query_type: A}]
                tcp_connect: {ip: "192.0.2.1", port: 1, status: {success: true}}
                tls_handshakes: []
                quic_handshakes: []
    expect: {verdict: valid}
  - id: fields/accepted/tcpping-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: tcpping}
        - set: /test_keys
          value:
            pings:
              - quic_handshakes: null
                tcp_connect: null
                network_events: null
                queries: null
                delayed_responses: null
                tls_handshakes: null
    expect: {verdict: valid}
  - id: fields/accepted/telegram-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: telegram}
        - set: /test_keys
          value: {telegram_tcp_blocking: null, telegram_web_status: ok, telegram_http_blocking: false}
    expect: {verdict: valid}
  - id: fields/accepted/telegram-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: telegram}
        - set: /test_keys
          value: {telegram_tcp_blocking: null, telegram_web_status: null, telegram_http_blocking: null}
    expect: {verdict: valid}
  - id: fields/accepted/telegram-3
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: telegram}, {set: /test_keys, value: {telegram_tcp_blocking: false}}]
    expect: {verdict: valid}
  - id: fields/accepted/tlsmiddlebox-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: tlsmiddlebox}
        - set: /test_keys
          value:
            iterative_trace:
              - {control_trace: {iterations: [{ttl: 1}], server_name: "1"}, address: "1", target_trace: {}}
    expect: {verdict: valid}
  - id: fields/accepted/tlsmiddlebox-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: tlsmiddlebox}
        - set: /test_keys
          value:
            iterative_trace:
              - {target_trace: null, control_trace: {iterations: [{ttl: null}], server_name: null}, address: null}
    expect: {verdict: valid}
  - id: fields/accepted/tlsmiddlebox-3
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: tlsmiddlebox}
        - {set: /test_keys, value: {iterative_trace: [{control_trace: {iterations: null}}]}}
    expect: {verdict: valid}
  - id: fields/accepted/tlsmiddlebox-4
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: tlsmiddlebox}
        - {set: /test_keys, value: {iterative_trace: [{control_trace: null}]}}
    expect: {verdict: valid}
  - id: fields/accepted/tlsmiddlebox-5
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: tlsmiddlebox}, {set: /test_keys, value: {iterative_trace: null}}]
    expect: {verdict: valid}
  - id: fields/accepted/tor-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: tor}
        - set: /test_keys
          value:
            targets:
              a:
                summary: {a: {failure: eof_error}}
                tcp_connect: [{ip: "192.0.2.1", port: 1, status: {success: true}}]
                target_address: "192.0.2.1:443"
                target_name: "1"
                target_protocol: "1"
                target_source: ""
    expect: {verdict: valid}
  - id: fields/accepted/tor-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: tor}
        - set: /test_keys
          value:
            targets:
              a:
                tcp_connect: null
                summary: {a: {failure: null}}
                target_address: null
                target_name: null
                target_protocol: null
                target_source: null
    expect: {verdict: valid}
  - id: fields/accepted/tor-3
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: tor}, {set: /test_keys, value: {targets: {a: {summary: {a: "1"}}}}}]
    expect: {verdict: valid}
  - id: fields/accepted/tor-4
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: tor}, {set: /test_keys, value: {targets: {a: {summary: {a: null}}}}}]
    expect: {verdict: valid}
  - id: fields/accepted/tor-5
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: tor}, {set: /test_keys, value: {targets: {a: {summary: null}}}}]
    expect: {verdict: valid}
  - id: fields/accepted/tor-6
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: tor}, {set: /test_keys, value: {targets: {a: null}}}]}
    expect: {verdict: valid}
  - id: fields/accepted/urlgetter-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: urlgetter}, {set: /test_keys, value: {failed_operation: "1"}}]
    expect: {verdict: valid}
  - id: fields/accepted/urlgetter-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: urlgetter}, {set: /test_keys, value: {failed_operation: null}}]
    expect: {verdict: valid}
  - id: fields/accepted/vanilla_tor-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: vanilla_tor}
        - set: /test_keys
          value:
            success: null
            rendezvous_method: amp
            tor_logs: ["1"]
            timeout: 0.5
            tor_progress: 1
            tor_log: "1"
            error: "1"
            tor_progress_tag: "1"
            tor_progress_summary: "1"
            tor_version: "1"
            transport_name: null
            persistent_datadir: false
    expect: {verdict: valid}
  - id: fields/accepted/vanilla_tor-2
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: vanilla_tor}, {set: /test_keys, value: {success: false, timeout: null}}]
    expect: {verdict: valid}
  - id: fields/accepted/vanilla_tor-3
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: vanilla_tor}
        - set: /test_keys
          value: {success: null, rendezvous_method: null, tor_progress: null, tor_logs: null, tor_log: null,
                  error: null, tor_progress_tag: null, tor_progress_summary: null, tor_version: null,
                  persistent_datadir: null}
    expect: {verdict: valid}
  - id: fields/accepted/web_connectivity-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - set: /test_keys
          value:
            blocking: null
            retries: null
            control:
              tcp_connect: {a: {status: null, server_name: null, failure: null}}
              ip_info: {a: {asn: null, flags: null}}
              tls_handshake: {a: null}
              quic_handshake: {a: null}
              http_request:
                body_length: null
                title: {format: base64, data: "/w=="}
                headers: null
                discovered_h3_endpoint: null
                failure: null
              dns: {addrs: null, failure: null}
              http3_request: null
            dns_consistency: null
            body_length_match: null
            headers_match: null
            status_code_match: null
            title_match: null
            body_proportion: null
    expect: {verdict: valid}
  - id: fields/accepted/web_connectivity-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - set: /test_keys
          value:
            blocking: null
            control:
              dns: null
              tcp_connect: {a: null}
              http_request: {title: null}
              ip_info: {a: null}
              tls_handshake: null
              quic_handshake: null
    expect: {verdict: valid}
  - id: fields/accepted/web_connectivity-3
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {ip_info: null, tcp_connect: null, http_request: null}}}
    expect: {verdict: valid}
  - id: fields/accepted/web_connectivity-4
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: web_connectivity}, {set: /test_keys, value: {blocking: false, control: null}}]
    expect: {verdict: valid}
  - id: fields/accepted/web_connectivity-5
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: web_connectivity}, {set: /test_keys, value: {blocking: dns}}]
    expect: {verdict: valid}
  - id: fields/accepted/web_connectivity-6
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - set: /test_keys
          value:
            blocking: null
            retries: 1
            control:
              tcp_connect: {}
              tls_handshake: {}
              quic_handshake: {}
              http_request: {}
              http3_request: {}
              dns: {}
              ip_info: {}
            dns_consistency: consistent
            accessible: null
            body_length_match: false
            headers_match: false
            status_code_match: false
            title_match: false
            body_proportion: 0.5
            client_resolver: null
    expect: {verdict: valid}
  - id: fields/accepted/web_connectivity-7
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - set: /test_keys
          value:
            blocking: null
            control:
              quic_handshake: {a: {}}
              tcp_connect: {a: {status: false, server_name: "1", failure: eof_error}}
              dns: {addrs: ["1"]}
              ip_info: {a: {asn: 1, flags: 1}}
              tls_handshake: {a: {}}
    expect: {verdict: valid}
  - id: fields/accepted/web_connectivity-8
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - set: /test_keys
          value: {blocking: null, control: {http_request: {headers: {}, body_length: 1, status_code: null, title: "1"}}}
    expect: {verdict: valid}
  - id: fields/accepted/web_connectivity-9
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - set: /test_keys
          value:
            blocking: null
            control:
              ip_info: {a: {}}
              http_request: {discovered_h3_endpoint: "1", failure: eof_error}
              dns: {addrs: [], failure: eof_error}
    expect: {verdict: valid}
  - id: fields/accepted/whatsapp-1
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: whatsapp}
        - set: /test_keys
          value:
            whatsapp_endpoints_status: null
            whatsapp_endpoints_dns_inconsistent: ["1"]
            whatsapp_endpoints_blocked: ["1"]
            registration_server_status: ok
            whatsapp_web_status: ok
    expect: {verdict: valid}
  - id: fields/accepted/whatsapp-2
    about: These fields may be null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: whatsapp}
        - set: /test_keys
          value:
            whatsapp_endpoints_status: null
            whatsapp_endpoints_dns_inconsistent: null
            registration_server_status: null
            whatsapp_web_status: null
            whatsapp_endpoints_blocked: null
    expect: {verdict: valid}
  - id: fields/accepted/whatsapp-3
    about: Each field has a type that it may have.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: whatsapp}, {set: /test_keys, value: {whatsapp_endpoints_status: ok}}]
    expect: {verdict: valid}
