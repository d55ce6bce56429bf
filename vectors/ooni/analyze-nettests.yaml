# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Each way in which the keys of the other nettests follow from their observations.
version: 1
format: ooni
bases:
  telegram: {file: files/nettests/telegram.json}
  signal: {file: files/nettests/signal.json}
  sni: {file: files/nettests/sni.json}
  request-line: {file: files/nettests/request-line.json}
  header-fields: {file: files/nettests/header-fields.json}
  dash: {file: files/nettests/dash.json}
vectors:
  - id: analyze/sni-no-failure
    about: The target's failure gives the result.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: sni, patch: [{set: /test_keys/target/failure, value: null}]}
    expect: {verdict: valid, at: {/result: success.got_server_hello}}
  - id: analyze/sni-ssl-invalid-hostname
    about: The target's failure gives the result.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: sni, patch: [{set: /test_keys/target/failure, value: ssl_invalid_hostname}]}
    expect: {verdict: valid, at: {/result: success.got_server_hello}}
  - id: analyze/sni-eof-error
    about: The target's failure gives the result.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: sni, patch: [{set: /test_keys/target/failure, value: eof_error}]}
    expect: {verdict: valid, at: {/result: interference.closed}}
  - id: analyze/sni-ssl-invalid-certificate
    about: The target's failure gives the result.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: sni, patch: [{set: /test_keys/target/failure, value: ssl_invalid_certificate}]}
    expect: {verdict: valid, at: {/result: interference.invalid_certificate}}
  - id: analyze/sni-ssl-unknown-authority
    about: The target's failure gives the result.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: sni, patch: [{set: /test_keys/target/failure, value: ssl_unknown_authority}]}
    expect: {verdict: valid, at: {/result: interference.unknown_authority}}
  - id: analyze/sni-generic-timeout-error
    about: The target's failure gives the result.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: sni, patch: [{set: /test_keys/target/failure, value: generic_timeout_error}]}
    expect: {verdict: valid, at: {/result: anomaly.timeout}}
  - id: analyze/sni-generic-timeout-error-and-control
    about: The control's failure counts only after a timeout.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: sni
      patch:
        - {set: /test_keys/target/failure, value: generic_timeout_error}
        - {set: /test_keys/control/failure, value: eof_error}
    expect: {verdict: valid, at: {/result: anomaly.test_helper_unreachable}}
  - id: analyze/sni-connection-refused
    about: The target's failure gives the result.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: sni, patch: [{set: /test_keys/target/failure, value: connection_refused}]}
    expect: {verdict: valid, at: {/result: anomaly.test_helper_unreachable}}
  - id: analyze/sni-dns-nxdomain-error
    about: The target's failure gives the result.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: sni, patch: [{set: /test_keys/target/failure, value: dns_nxdomain_error}]}
    expect: {verdict: valid, at: {/result: anomaly.test_helper_unreachable}}
  - id: analyze/sni-android-dns-cache-no-data
    about: The target's failure gives the result.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: sni, patch: [{set: /test_keys/target/failure, value: android_dns_cache_no_data}]}
    expect: {verdict: valid, at: {/result: anomaly.test_helper_unreachable}}
  - id: analyze/sni-connection-reset-and-control
    about: The control's failure counts only after a timeout.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: sni, patch: [{set: /test_keys/control/failure, value: eof_error}]}
    expect: {verdict: valid, at: {/result: interference.reset}}
  - id: analyze/sni-host-unreachable-and-control
    about: The control's failure counts only after a timeout.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: sni
      patch:
        - {set: /test_keys/target/failure, value: host_unreachable}
        - {set: /test_keys/control/failure, value: eof_error}
    expect: {verdict: valid, at: {/result: anomaly.unexpected_failure}}
  - id: analyze/signal-ok
    about: No request failed.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: signal
      patch:
        - set: /test_keys/requests
          value: [{failure: null, request: {method: GET, url: "https://chat.signal.org/"}, response: {code: 200}}]
    expect: {verdict: valid, at: {/signal_backend_status: ok}}
  - id: analyze/signal-one-of-two
    about: One failed request is enough.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: signal
      patch:
        - insert: /test_keys/requests/-
          value: {failure: null, request: {method: GET, url: "https://cdn.signal.org/"}, response: {code: 200}}
    expect: {verdict: valid, at: {/signal_backend_status: blocked}}
  - id: analyze/telegram-one-access-point
    about: One access point that answers is enough.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: telegram
      patch:
        - insert: /test_keys/requests/-
          value: {failure: connection_refused, request: {method: POST, url: "http://192.0.2.3/"}, response: {code: 0}}
        - insert: /test_keys/tcp_connect/-
          value: {ip: "192.0.2.3", port: 80, status: {success: false, failure: connection_refused}}
    expect:
      verdict: valid
      at: {/telegram_http_blocking: false, /telegram_tcp_blocking: false, /telegram_web_status: ok}
  - id: analyze/telegram-web-only
    about: Only the web site fails.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: telegram, patch: [{set: /test_keys/requests/1/failure, value: connection_reset}]}
    expect:
      verdict: valid
      at: {/telegram_http_blocking: false, /telegram_tcp_blocking: false, /telegram_web_status: blocked}
  - id: analyze/telegram-posts-only
    about: The connect succeeds and the POST fails.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: telegram, patch: [{set: /test_keys/requests/0/failure, value: connection_reset}]}
    expect:
      verdict: valid
      at: {/telegram_http_blocking: true, /telegram_tcp_blocking: false, /telegram_web_status: ok}
  - id: analyze/telegram-access-points-only
    about: A connect to the web site does not count for them.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: telegram
      patch:
        - {set: /test_keys/requests/0/failure, value: connection_refused}
        - set: /test_keys/tcp_connect/0
          value: {ip: "192.0.2.2", port: 80, status: {success: false, failure: connection_refused}}
    expect: {verdict: valid, at: {/telegram_tcp_blocking: true}}
  - id: analyze/request-line-each
    about: Lines are compared as bytes, however they are written, and one change is enough.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: request-line
      patch:
        - {set: /test_keys/sent, value: [b, b, b, {format: base64, data: "Yg=="}, {format: base64, data: "/w=="}]}
        - {set: /test_keys/received, value: [a, c, {format: base64, data: "Yg=="}, b, {format: base64, data: "/g=="}]}
        - {set: /test_keys/failure_list, value: [null, null, null, null, null]}
    expect: {verdict: valid, at: {/tampering: true, /tampering_list: [true, true, false, false, true]}}
  - id: analyze/request-line-unanswered
    about: Fewer lines came back than were sent.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: request-line, patch: [{set: /test_keys/received, value: []}]}
    expect: {verdict: valid}
  - id: analyze/header-fields-unchanged
    about: Each header is compared with the one of its name.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: header-fields
      patch:
        - {set: /test_keys/requests/0/request/headers, value: {hOsT: example.org, aCCept: b}}
        - set: /test_keys/requests/0/response/body
          value: "{\"request_line\": \"GeT / HTTP/1.1\", \"headers_dict\": {\"hOsT\": [\"example.org\"], \"aCCept\": [\"b\"]}}"
    expect:
      verdict: valid
      at:
        /tampering:
          total: false
          request_line_capitalization: false
          header_field_number: false
          header_name_capitalization: false
          header_field_value: false
          header_name_diff: []
  - id: analyze/header-fields-no-json
    about: No JSON came back.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: header-fields
      patch:
        - {set: /test_keys/requests/0/request/headers, value: {hOsT: example.org, aCCept: b}}
        - {set: /test_keys/requests/0/response/body, value: Blocked}
    expect:
      verdict: valid
      at:
        /tampering:
          total: true
          request_line_capitalization: false
          header_field_number: false
          header_name_capitalization: false
          header_field_value: false
          header_name_diff: []
  - id: analyze/header-fields-line-upper
    about: The method came back in capitals.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: header-fields
      patch:
        - {set: /test_keys/requests/0/request/headers, value: {hOsT: example.org, aCCept: b}}
        - set: /test_keys/requests/0/response/body
          value: "{\"request_line\": \"GET / HTTP/1.1\", \"headers_dict\": {\"hOsT\": [\"example.org\"], \"aCCept\": [\"b\"]}}"
    expect:
      verdict: valid
      at:
        /tampering:
          total: false
          request_line_capitalization: true
          header_field_number: false
          header_name_capitalization: false
          header_field_value: false
          header_name_diff: []
  - id: analyze/header-fields-line-lower
    about: It came back in lower case.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: header-fields
      patch:
        - {set: /test_keys/requests/0/request/headers, value: {hOsT: example.org, aCCept: b}}
        - set: /test_keys/requests/0/response/body
          value: "{\"request_line\": \"get / HTTP/1.1\", \"headers_dict\": {\"hOsT\": [\"example.org\"], \"aCCept\": [\"b\"]}}"
    expect:
      verdict: valid
      at:
        /tampering:
          total: false
          request_line_capitalization: true
          header_field_number: false
          header_name_capitalization: false
          header_field_value: false
          header_name_diff: []
  - id: analyze/header-fields-added
    about: A header was added.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: header-fields
      patch:
        - {set: /test_keys/requests/0/request/headers, value: {hOsT: example.org, aCCept: b}}
        - set: /test_keys/requests/0/response/body
          value: "{\"request_line\": \"GeT / HTTP/1.1\", \"headers_dict\": {\"hOsT\": [\"example.org\"], \"aCCept\": [\"b\"], \"Via\": [\"a\"]}}"
    expect:
      verdict: valid
      at:
        /tampering:
          total: false
          request_line_capitalization: false
          header_field_number: true
          header_name_capitalization: false
          header_field_value: false
          header_name_diff: []
  - id: analyze/header-fields-dropped
    about: A header was dropped.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: header-fields
      patch: [{set: /test_keys/requests/0/request/headers, value: {hOsT: example.org, aCCept: b}}]
    expect:
      verdict: valid
      at:
        /tampering:
          total: false
          request_line_capitalization: false
          header_field_number: true
          header_name_capitalization: false
          header_field_value: false
          header_name_diff: []
  - id: analyze/header-fields-name-lower
    about: One name of two came back in lower case.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: header-fields
      patch:
        - {set: /test_keys/requests/0/request/headers, value: {hOsT: example.org, aCCept: b}}
        - set: /test_keys/requests/0/response/body
          value: "{\"request_line\": \"GeT / HTTP/1.1\", \"headers_dict\": {\"host\": [\"example.org\"], \"aCCept\": [\"b\"]}}"
    expect:
      verdict: valid
      at:
        /tampering:
          total: false
          request_line_capitalization: false
          header_field_number: false
          header_name_capitalization: true
          header_field_value: false
          header_name_diff: [hOsT, host]
  - id: analyze/header-fields-name-upper
    about: One came back in capitals.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: header-fields
      patch:
        - {set: /test_keys/requests/0/request/headers, value: {hOsT: example.org, aCCept: b}}
        - set: /test_keys/requests/0/response/body
          value: "{\"request_line\": \"GeT / HTTP/1.1\", \"headers_dict\": {\"HOST\": [\"example.org\"], \"aCCept\": [\"b\"]}}"
    expect:
      verdict: valid
      at:
        /tampering:
          total: false
          request_line_capitalization: false
          header_field_number: false
          header_name_capitalization: true
          header_field_value: false
          header_name_diff: [HOST, hOsT]
  - id: analyze/header-fields-value-earlier
    about: One value of two was changed.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: header-fields
      patch:
        - {set: /test_keys/requests/0/request/headers, value: {hOsT: example.org, aCCept: b}}
        - set: /test_keys/requests/0/response/body
          value: "{\"request_line\": \"GeT / HTTP/1.1\", \"headers_dict\": {\"hOsT\": [\"example.org\"], \"aCCept\": [\"a\"]}}"
    expect:
      verdict: valid
      at:
        /tampering:
          total: false
          request_line_capitalization: false
          header_field_number: false
          header_name_capitalization: false
          header_field_value: true
          header_name_diff: []
  - id: analyze/header-fields-value-later
    about: Any other value is a change.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: header-fields
      patch:
        - {set: /test_keys/requests/0/request/headers, value: {hOsT: example.org, aCCept: b}}
        - set: /test_keys/requests/0/response/body
          value: "{\"request_line\": \"GeT / HTTP/1.1\", \"headers_dict\": {\"hOsT\": [\"example.org\"], \"aCCept\": [\"c\"]}}"
    expect:
      verdict: valid
      at:
        /tampering:
          total: false
          request_line_capitalization: false
          header_field_number: false
          header_name_capitalization: false
          header_field_value: true
          header_name_diff: []
  - id: analyze/dash-even-count
    about: The median of an even number of rates is cut to an integer, and the latency is the last.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: dash
      patch:
        - set: /test_keys/receiver_data
          value:
            - {iteration: 0, rate: 4, received: 750000, elapsed: 2, elapsed_target: 2, connect_time: 0.125}
            - {iteration: 1, rate: 1, received: 750000, elapsed: 2, elapsed_target: 2, connect_time: 0.25}
            - {iteration: 2, rate: 9, received: 750000, elapsed: 2, elapsed_target: 2, connect_time: 0.5}
            - {iteration: 3, rate: 3, received: 750000, elapsed: 2, elapsed_target: 2, connect_time: 0.75}
    expect: {verdict: valid, at: {/simple: {connect_latency: 0.75, median_bitrate: 3, min_playout_delay: 0}}}
