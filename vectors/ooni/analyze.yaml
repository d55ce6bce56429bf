# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# The summary keys that follow from observations. Where an input claims others, they are to be ignored.
version: 1
format: ooni
bases:
  record: {file: files/record.json}
  telegram: {file: files/nettests/telegram.json}
  signal: {file: files/nettests/signal.json}
  whatsapp: {file: files/nettests/whatsapp.json}
  facebook: {file: files/nettests/facebook.json}
  request-line: {file: files/nettests/request-line.json}
  header-fields: {file: files/nettests/header-fields.json}
  tor: {file: files/nettests/tor.json}
  dash: {file: files/nettests/dash.json}
  ndt: {file: files/nettests/ndt.json}
  sni: {file: files/nettests/sni.json}
  v4: {file: files/web.json}
  v5:
    base: v4
    patch:
      - {set: /test_version, value: "0.5.28"}
      - {set: /test_keys/queries/0/engine, value: getaddrinfo}
      - {set: /test_keys/queries/0/query_type, value: ANY}
      - {set: /test_keys/queries/0/tags, value: [classic, "depth=0"]}
      - {set: /test_keys/tcp_connect/0/tags, value: ["depth=0", "fetch_body=true"]}
      - {set: /test_keys/requests/0/tags, value: ["depth=0", "fetch_body=true"]}
      - {set: /test_keys/requests/0/address, value: "192.0.2.1:80"}
  own-engine:
    base: v4
    patch: [{set: /annotations/engine_name, value: example-engine}, {set: /test_version, value: "0.5.0"}]
vectors:
  - id: analyze/web-accessible
    about: The pages are alike.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v4}
    expect:
      verdict: valid
      value:
        dns_experiment_failure: null
        dns_consistency: consistent
        body_proportion: 1
        body_length_match: true
        status_code_match: true
        headers_match: true
        title_match: true
        blocking: false
        accessible: true
  - id: analyze/web-block-page
    about: Only the status code matches.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/body, value: "<title>Access denied</title>            "}
        - {set: /test_keys/requests/0/response/headers, value: {Server: filter}}
    expect:
      verdict: valid
      value:
        dns_experiment_failure: null
        dns_consistency: consistent
        body_proportion: 0.4
        body_length_match: false
        status_code_match: true
        headers_match: false
        title_match: false
        blocking: http-diff
        accessible: false
  - id: analyze/web-v5-block-page
    about: The same in version 0.5.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v5
      patch:
        - {set: /test_keys/requests/0/response/body, value: "<title>Access denied</title>            "}
        - {set: /test_keys/requests/0/response/headers, value: {Server: filter}}
    expect:
      verdict: valid
      value:
        dns_experiment_failure: null
        dns_consistency: consistent
        body_proportion: 0.4
        body_length_match: false
        status_code_match: true
        headers_match: false
        title_match: false
        blocking: http-diff
        accessible: false
  - id: analyze/web-https
    about: A page over https is never blocked.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/body, value: "<title>Access denied</title>            "}
        - {set: /test_keys/requests/0/response/headers, value: {Server: filter}}
        - {set: /test_keys/requests/0/request/url, value: "https://example.org/"}
    expect:
      verdict: valid
      value:
        dns_experiment_failure: null
        dns_consistency: consistent
        body_proportion: 0.4
        body_length_match: false
        status_code_match: true
        headers_match: false
        title_match: false
        blocking: false
        accessible: true
  - id: analyze/web-other-code
    about: 0.4 needs the status codes to match.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v4, patch: [{set: /test_keys/requests/0/response/code, value: 403}]}
    expect:
      verdict: valid
      value:
        dns_experiment_failure: null
        dns_consistency: consistent
        body_proportion: 1
        body_length_match: true
        status_code_match: false
        headers_match: true
        title_match: true
        blocking: http-diff
        accessible: false
  - id: analyze/web-one-shared-word
    about: Titles match only if all their long words do.
    rules: [ooni.summary.analysis]
    op: analyze
    errata: [O15]
    input: {base: v4, patch: [{set: /test_keys/control/http_request/title, value: "Sample files"}]}
    expect:
      verdict: valid
      value:
        dns_experiment_failure: null
        dns_consistency: consistent
        body_proportion: 1
        body_length_match: true
        status_code_match: true
        headers_match: true
        title_match: false
        blocking: false
        accessible: true
  - id: analyze/web-no-title
    about: 0.4 does not compare a missing title.
    rules: [ooni.summary.analysis]
    op: analyze
    errata: [O15]
    input:
      base: v4
      patch:
        - set: /test_keys/requests/0/response/body
          value: xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
    expect:
      verdict: valid
      value:
        dns_experiment_failure: null
        dns_consistency: consistent
        body_proportion: 1
        body_length_match: true
        status_code_match: true
        headers_match: true
        title_match: null
        blocking: false
        accessible: true
  - id: analyze/web-v5-no-title
    about: 0.5 does.
    rules: [ooni.summary.analysis]
    op: analyze
    errata: [O15]
    input:
      base: v5
      patch:
        - set: /test_keys/requests/0/response/body
          value: xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
    expect:
      verdict: valid
      value:
        dns_experiment_failure: null
        dns_consistency: consistent
        body_proportion: 1
        body_length_match: true
        status_code_match: true
        headers_match: true
        title_match: false
        blocking: false
        accessible: true
  - id: analyze/web-reset
    about: The request is reset.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - set: /test_keys/requests/0
          value:
            failure: connection_reset
            request: {method: GET, url: "http://example.org/"}
            response: {code: 0, body: ""}
    expect:
      verdict: valid
      value:
        dns_experiment_failure: null
        dns_consistency: consistent
        body_proportion: 0
        body_length_match: null
        status_code_match: null
        headers_match: null
        title_match: null
        blocking: http-failure
        accessible: false
        http_experiment_failure: connection_reset
  - id: analyze/web-no-connect
    about: No connect succeeds.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/tcp_connect/0/status, value: {success: false, failure: generic_timeout_error}}
        - set: /test_keys/requests/0
          value:
            failure: generic_timeout_error
            request: {method: GET, url: "http://example.org/"}
            response: {code: 0, body: ""}
    expect:
      verdict: valid
      value:
        dns_experiment_failure: null
        dns_consistency: consistent
        body_proportion: 0
        body_length_match: null
        status_code_match: null
        headers_match: null
        title_match: null
        blocking: tcp_ip
        accessible: false
        http_experiment_failure: generic_timeout_error
  - id: analyze/web-no-name
    about: Only the probe finds no such name.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - set: /test_keys/queries/0
          value: {hostname: example.org, query_type: A, failure: dns_nxdomain_error, answers: null}
        - {set: /test_keys/tcp_connect, value: null}
        - {set: /test_keys/requests, value: null}
    expect:
      verdict: valid
      value:
        dns_experiment_failure: dns_nxdomain_error
        dns_consistency: inconsistent
        body_proportion: 0
        body_length_match: null
        status_code_match: null
        headers_match: null
        title_match: null
        blocking: dns
        accessible: false
  - id: analyze/web-site-gone
    about: Neither side does.
    rules: [ooni.summary.analysis]
    op: analyze
    errata: [O16]
    input:
      base: v4
      patch:
        - set: /test_keys/queries/0
          value: {hostname: example.org, query_type: A, failure: dns_nxdomain_error, answers: null}
        - {set: /test_keys/tcp_connect, value: null}
        - {set: /test_keys/requests, value: null}
        - {set: /test_keys/control/dns, value: {failure: dns_name_error, addrs: []}}
    expect:
      verdict: valid
      value:
        dns_experiment_failure: dns_nxdomain_error
        dns_consistency: consistent
        body_proportion: 0
        body_length_match: null
        status_code_match: null
        headers_match: null
        title_match: null
        blocking: false
        accessible: true
  - id: analyze/web-no-control
    about: The control failed.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch: [{set: /test_keys/control, value: null}, {set: /test_keys/control_failure, value: connection_reset}]
    expect:
      verdict: valid
      value:
        dns_experiment_failure: null
        dns_consistency: null
        body_proportion: 0
        body_length_match: null
        status_code_match: null
        headers_match: null
        title_match: null
        blocking: null
        accessible: null
  - id: analyze/web-own-engine
    about: Another engine's observations are judged by the version that it names.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/body, value: "<title>Access denied</title>            "}
        - {set: /test_keys/requests/0/response/headers, value: {Server: filter}}
        - {set: /annotations/engine_name, value: example-engine}
    expect:
      verdict: valid
      value:
        dns_experiment_failure: null
        dns_consistency: consistent
        body_proportion: 0.4
        body_length_match: false
        status_code_match: true
        headers_match: false
        title_match: false
        blocking: http-diff
        accessible: false
  - id: analyze/telegram
    about: The access point is unreachable.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: telegram
      patch:
        - {set: /test_keys/tcp_connect/0/status, value: {success: false, failure: generic_timeout_error}}
        - {set: /test_keys/requests/0/failure, value: generic_timeout_error}
    expect:
      verdict: valid
      value: {telegram_http_blocking: true, telegram_tcp_blocking: true, telegram_web_status: ok}
  - id: analyze/signal
    about: No request failed.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: signal
      patch:
        - set: /test_keys/requests/0
          value: {failure: null, request: {method: GET, url: "https://chat.signal.org/"}, response: {code: 404}}
    expect: {verdict: valid, value: {signal_backend_status: ok}}
  - id: analyze/whatsapp
    about: One of sixteen names does not resolve.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: whatsapp
      patch:
        - set: /test_keys/queries/0
          value: {hostname: e1.whatsapp.net, query_type: A, failure: dns_nxdomain_error, answers: null}
    expect:
      verdict: valid
      value:
        whatsapp_endpoints_blocked: [e1.whatsapp.net]
        whatsapp_endpoints_status: ok
        whatsapp_endpoints_dns_inconsistent: []
  - id: analyze/facebook
    about: The address is in another network.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: facebook, patch: [{set: /test_keys/queries/0/answers/0/asn, value: 64501}]}
    expect:
      verdict: valid
      value:
        facebook_star_dns_consistent: false
        facebook_star_reachable: null
        facebook_dns_blocking: true
        facebook_tcp_blocking: false
  - id: analyze/request-line
    about: Another line comes back.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: request-line, patch: [{set: /test_keys/received/0, value: "HTTP/1.1 400 No"}]}
    expect: {verdict: valid, value: {tampering: true, tampering_list: [true]}}
  - id: analyze/header-fields
    about: Both spellings of a changed name are listed, in sorted order.
    rules: [ooni.summary.analysis]
    op: analyze
    errata: [O17]
    input:
      base: header-fields
      patch:
        - set: /test_keys/requests/0/response/body
          value: "{\"request_line\": \"GeT / HTTP/1.1\", \"headers_dict\": {\"Host\": [\"example.org\"]}}"
    expect:
      verdict: valid
      value:
        tampering:
          total: false
          request_line_capitalization: false
          header_field_number: false
          header_field_value: false
          header_name_capitalization: true
          header_name_diff: [Host, hOsT]
  - id: analyze/tor
    about: The one bridge failed.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: tor, patch: [{set: /test_keys/targets/a/failure, value: connection_reset}]}
    expect:
      verdict: valid
      value:
        dir_port_total: 0
        dir_port_accessible: 0
        obfs4_total: 1
        obfs4_accessible: 0
        or_port_total: 0
        or_port_accessible: 0
        or_port_dirauth_total: 0
        or_port_dirauth_accessible: 0
  - id: analyze/dash
    about: The second segment is two seconds late.
    rules: [ooni.summary.analysis]
    op: analyze
    errata: [O20]
    input: {base: dash, patch: [{set: /test_keys/simple, value: null}]}
    expect: {verdict: valid, value: {simple: {connect_latency: 0.25, median_bitrate: 3000, min_playout_delay: 2}}}
  - id: analyze/ndt
    about: A megabyte in two seconds.
    rules: [ooni.summary.analysis]
    op: analyze
    errata: [O20]
    input: {base: ndt, patch: [{set: /test_keys/summary, value: null}]}
    expect:
      verdict: valid
      value:
        summary: {download: 4000, avg_rtt: 20, min_rtt: 10, ping: 10, max_rtt: 30, mss: 1448, retransmit_rate: 0.01}
  - id: analyze/sni
    about: The target times out, and the control does not.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: sni, patch: [{set: /test_keys/target/failure, value: generic_timeout_error}]}
    expect: {verdict: valid, value: {result: anomaly.timeout}}
  - id: analyze/nothing
    about: This nettest has no summary keys.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: record}
    expect: {verdict: valid, value: {}}
  - id: analyze/no-keys
    about: There is nothing to analyze.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: record, patch: [{set: /test_keys, value: null}]}
    expect: {verdict: invalid}
