# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Each row of the tables by which the keys of web_connectivity follow from its observations.
version: 1
format: ooni
bases:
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
vectors:
  # dns_consistency
  - id: analyze/dns-only-probe-fails
    about: Only the control has addresses.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/queries/0/failure, value: dns_nxdomain_error}
        - {set: /test_keys/queries/0/answers, value: null}
        - {set: /test_keys/tcp_connect, value: []}
        - {set: /test_keys/requests, value: []}
    expect: {verdict: valid, at: {/dns_consistency: inconsistent, /blocking: dns}}
  - id: analyze/dns-only-control-fails
    about: Only the probe has addresses.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v4, patch: [{set: /test_keys/control/dns, value: {failure: dns_name_error, addrs: []}}]}
    expect: {verdict: valid, at: {/dns_consistency: inconsistent}}
  - id: analyze/dns-android-no-name
    about: Android's failure also means that there is no such name.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/queries/0/failure, value: android_dns_cache_no_data}
        - {set: /test_keys/queries/0/answers, value: null}
        - {set: /test_keys/tcp_connect, value: []}
        - {set: /test_keys/requests, value: []}
        - {set: /test_keys/control/dns, value: {failure: dns_name_error, addrs: []}}
    expect: {verdict: valid, at: {/dns_consistency: consistent, /blocking: false}}
  - id: analyze/dns-probe-times-out
    about: Both lookups fail, and only the control found no name.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/queries/0/failure, value: generic_timeout_error}
        - {set: /test_keys/queries/0/answers, value: null}
        - {set: /test_keys/tcp_connect, value: []}
        - {set: /test_keys/requests, value: []}
        - {set: /test_keys/control/dns, value: {failure: dns_name_error, addrs: []}}
    expect: {verdict: valid, at: {/dns_consistency: inconsistent}}
  - id: analyze/dns-control-times-out
    about: Both fail, and only the probe found no name.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/queries/0/failure, value: dns_nxdomain_error}
        - {set: /test_keys/queries/0/answers, value: null}
        - {set: /test_keys/tcp_connect, value: []}
        - {set: /test_keys/requests, value: []}
        - {set: /test_keys/control/dns, value: {failure: generic_timeout_error, addrs: []}}
    expect: {verdict: valid, at: {/dns_consistency: inconsistent}}
  - id: analyze/dns-control-lookup-error
    about: The control's other name for a failed lookup does not count.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/queries/0/failure, value: dns_nxdomain_error}
        - {set: /test_keys/queries/0/answers, value: null}
        - {set: /test_keys/tcp_connect, value: []}
        - {set: /test_keys/requests, value: []}
        - {set: /test_keys/control/dns, value: {failure: dns_lookup_error, addrs: []}}
    expect: {verdict: valid, at: {/dns_consistency: inconsistent}}
  - id: analyze/dns-v5-both-fail
    about: In 0.5 any two failures agree.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v5
      patch:
        - {set: /test_keys/queries/0/failure, value: generic_timeout_error}
        - {set: /test_keys/queries/0/answers, value: null}
        - {set: /test_keys/tcp_connect, value: []}
        - {set: /test_keys/requests, value: []}
        - {set: /test_keys/control/dns, value: {failure: dns_name_error, addrs: []}}
    expect: {verdict: valid, at: {/dns_consistency: consistent}}
  - id: analyze/dns-v5-only-probe-fails
    about: One failure does not.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v5
      patch:
        - {set: /test_keys/queries/0/failure, value: generic_timeout_error}
        - {set: /test_keys/queries/0/answers, value: null}
        - {set: /test_keys/tcp_connect, value: []}
        - {set: /test_keys/requests, value: []}
    expect: {verdict: valid, at: {/dns_consistency: inconsistent}}
  - id: analyze/dns-v5-only-control-fails
    about: Nor does the control's alone.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v5, patch: [{set: /test_keys/control/dns, value: {failure: dns_name_error, addrs: []}}]}
    expect: {verdict: valid, at: {/dns_consistency: inconsistent}}
  - id: analyze/dns-first-query
    about: A later query, as for a redirect, does not count.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - insert: /test_keys/queries/-
          value: {hostname: example.net, query_type: A, failure: dns_nxdomain_error, answers: null, engine: system}
    expect: {verdict: valid, at: {/dns_consistency: consistent, /dns_experiment_failure: null}}
  - id: analyze/dns-one-shared-address
    about: One shared address of several is enough.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {insert: /test_keys/queries/0/answers/-, value: {answer_type: A, ipv4: "192.0.2.2", asn: 64501}}
        - {set: /test_keys/control/dns/addrs, value: ["192.0.2.3", "192.0.2.2"]}
    expect: {verdict: valid, at: {/dns_consistency: consistent}}
  - id: analyze/dns-bogon-shared
    about: A bogon fails the lookup, even if the control has the same address.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v4, patch: [{set: /test_keys/queries/0/failure, value: dns_bogon_error}]}
    expect: {verdict: valid, at: {/dns_consistency: inconsistent}}
  - id: analyze/dns-v5-bogon-and-no-name
    about: In 0.5 a bogon agrees with any failure of the control.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v5
      patch:
        - {set: /test_keys/queries/0/failure, value: dns_bogon_error}
        - {set: /test_keys/control/dns, value: {failure: dns_name_error, addrs: []}}
    expect: {verdict: valid, at: {/dns_consistency: consistent}}
  - id: analyze/dns-v5-bogon
    about: It does not agree with a control that found addresses.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v5, patch: [{set: /test_keys/queries/0/failure, value: dns_bogon_error}]}
    expect: {verdict: valid, at: {/dns_consistency: inconsistent}}
  - id: analyze/queries-null
    about: A list may be null, which leaves some keys undecided.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v4, patch: [{set: /test_keys/queries, value: null}]}
    expect: {verdict: valid}
  - id: analyze/body-null
    about: So may a body.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v4, patch: [{set: /test_keys/requests/0/response/body, value: null}]}
    expect: {verdict: valid}

  # The body
  - id: analyze/body-exactly-70-percent
    about: The proportion must be over 0.7.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/body, value: aaaaaaa}
        - {set: /test_keys/control/http_request/body_length, value: 10}
    expect: {verdict: valid, at: {/body_proportion: 0.7, /body_length_match: false}}
  - id: analyze/body-71-percent
    about: It is the shorter over the longer, also if the probe's is longer.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v4, patch: [{set: /test_keys/control/http_request/body_length, value: 71}]}
    expect: {verdict: valid, at: {/body_proportion: 0.71, /body_length_match: true}}
  - id: analyze/body-in-bytes
    about: A length is in bytes.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/body, value: "\u00e9"}
        - {set: /test_keys/control/http_request/body_length, value: 2}
    expect: {verdict: valid, at: {/body_proportion: 1}}
  - id: analyze/body-of-one-byte
    about: One byte is not empty.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/body, value: a}
        - {set: /test_keys/control/http_request/body_length, value: 1}
    expect: {verdict: valid, at: {/body_proportion: 1, /body_length_match: true}}
  - id: analyze/body-empty
    about: An empty body gives no match.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v4, patch: [{set: /test_keys/requests/0/response/body, value: ""}]}
    expect: {verdict: valid, at: {/body_proportion: 0, /body_length_match: null}}
  - id: analyze/body-control-unknown
    about: Nor does a length of -1 from the control.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v4, patch: [{set: /test_keys/control/http_request/body_length, value: -1}]}
    expect: {verdict: valid, at: {/body_proportion: 0, /body_length_match: null}}
  - id: analyze/body-truncated
    about: A truncated body has no length to compare, and in 0.4 no title.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v4, patch: [{set: /test_keys/requests/0/response/body_is_truncated, value: true}]}
    expect: {verdict: valid, at: {/body_proportion: 0, /body_length_match: null, /title_match: null}}

  # The status code
  - id: analyze/status-v4-200-500
    about: The control's code is 5xx, so other codes give null.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v4, patch: [{set: /test_keys/control/http_request/status_code, value: 500}]}
    expect: {verdict: valid, at: {/status_code_match: null}}
  - id: analyze/status-v4-200-599
    about: The control's code is 5xx, so other codes give null.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v4, patch: [{set: /test_keys/control/http_request/status_code, value: 599}]}
    expect: {verdict: valid, at: {/status_code_match: null}}
  - id: analyze/status-v4-200-499
    about: The control's code is not 5xx, so other codes give false.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v4, patch: [{set: /test_keys/control/http_request/status_code, value: 499}]}
    expect: {verdict: valid, at: {/status_code_match: false}}
  - id: analyze/status-v4-200-600
    about: The control's code is not 5xx, so other codes give false.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v4, patch: [{set: /test_keys/control/http_request/status_code, value: 600}]}
    expect: {verdict: valid, at: {/status_code_match: false}}
  - id: analyze/status-v4-503-200
    about: The control's code is not 5xx, so other codes give false.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v4, patch: [{set: /test_keys/requests/0/response/code, value: 503}]}
    expect: {verdict: valid, at: {/status_code_match: false}}
  - id: analyze/status-v4-503-503
    about: Equal codes match, whatever they are.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/code, value: 503}
        - {set: /test_keys/control/http_request/status_code, value: 503}
    expect: {verdict: valid, at: {/status_code_match: true}}
  - id: analyze/status-v4-503-500
    about: The control's code is 5xx, so other codes give null.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/code, value: 503}
        - {set: /test_keys/control/http_request/status_code, value: 500}
    expect: {verdict: valid, at: {/status_code_match: null}}
  - id: analyze/status-v5-404-200
    about: The control's code is 2xx, so other codes give false.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v5, patch: [{set: /test_keys/requests/0/response/code, value: 404}]}
    expect: {verdict: valid, at: {/status_code_match: false}}
  - id: analyze/status-v5-200-299
    about: The control's code is 2xx, so other codes give false.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v5, patch: [{set: /test_keys/control/http_request/status_code, value: 299}]}
    expect: {verdict: valid, at: {/status_code_match: false}}
  - id: analyze/status-v5-200-300
    about: The control's code is not 2xx, so other codes give null.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v5, patch: [{set: /test_keys/control/http_request/status_code, value: 300}]}
    expect: {verdict: valid, at: {/status_code_match: null}}
  - id: analyze/status-v5-200-199
    about: The control's code is not 2xx, so other codes give null.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v5, patch: [{set: /test_keys/control/http_request/status_code, value: 199}]}
    expect: {verdict: valid, at: {/status_code_match: null}}
  - id: analyze/status-v5-200-404
    about: The control's code is not 2xx, so other codes give null.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v5, patch: [{set: /test_keys/control/http_request/status_code, value: 404}]}
    expect: {verdict: valid, at: {/status_code_match: null}}
  - id: analyze/status-v5-404-404
    about: Equal codes match, whatever they are.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v5
      patch:
        - {set: /test_keys/requests/0/response/code, value: 404}
        - {set: /test_keys/control/http_request/status_code, value: 404}
    expect: {verdict: valid, at: {/status_code_match: true}}

  # The headers
  - id: analyze/headers-all-common
    about: No common name counts, nor an uncommon one that one side lacks.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - set: /test_keys/requests/0/response/headers
          value: {accept-ranges: "1", age: "1", cache-control: "1", cf-ray: "1", content-encoding: "1",
                  content-language: "1", content-type: "1", date: "1", etag: "1", expires: "1", last-modified: "1",
                  link: "1", location: "1", p3p: "1", pragma: "1", server: "1", set-cookie: "1",
                  strict-transport-security: "1", vary: "1", via: "1", x-content-type-options: "1",
                  x-frame-options: "1", x-powered-by: "1", x-varnish: "1", x-xss-protection: "1", x-a: "1"}
        - set: /test_keys/control/http_request/headers
          value: {accept-ranges: "1", age: "1", cache-control: "1", cf-ray: "1", content-encoding: "1",
                  content-language: "1", content-type: "1", date: "1", etag: "1", expires: "1", last-modified: "1",
                  link: "1", location: "1", p3p: "1", pragma: "1", server: "1", set-cookie: "1",
                  strict-transport-security: "1", vary: "1", via: "1", x-content-type-options: "1",
                  x-frame-options: "1", x-powered-by: "1", x-varnish: "1", x-xss-protection: "1", x-b: "1"}
    expect: {verdict: valid, at: {/headers_match: false}}
  - id: analyze/headers-longer-name
    about: A name that only starts like a common one is uncommon, in any case.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/headers, value: {Server-Timing: "1", x-a: "1"}}
        - {set: /test_keys/control/http_request/headers, value: {server-timing: "1"}}
    expect: {verdict: valid, at: {/headers_match: true}}
  - id: analyze/headers-same-names
    about: In 0.4 the same names match, even if all are common.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/headers, value: {Server: "1"}}
        - {set: /test_keys/control/http_request/headers, value: {server: "1"}}
    expect: {verdict: valid, at: {/headers_match: true}}
  - id: analyze/headers-v5-same-names
    about: In 0.5 they do not.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v5
      patch:
        - {set: /test_keys/requests/0/response/headers, value: {Server: "1"}}
        - {set: /test_keys/control/http_request/headers, value: {Server: "1"}}
    expect: {verdict: valid, at: {/headers_match: false}}
  - id: analyze/headers-more-names
    about: More names are not the same names.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/headers, value: {Server: "1", Date: "1"}}
        - {set: /test_keys/control/http_request/headers, value: {Server: "1"}}
    expect: {verdict: valid, at: {/headers_match: false}}
  - id: analyze/headers-fewer-names
    about: Nor are fewer.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/headers, value: {Server: "1"}}
        - {set: /test_keys/control/http_request/headers, value: {Server: "1", Date: "1"}}
    expect: {verdict: valid, at: {/headers_match: false}}

  # The title
  - id: analyze/title-in-a-page
    about: The title may be anywhere, and its tags and words in any case.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/body, value: "<html><TITLE>SAMPLE Pages</TITLE>"}
        - {set: /test_keys/control/http_request/title, value: "pages sample"}
    expect: {verdict: valid, at: {/title_match: true}}
  - id: analyze/title-short-words
    about: Words of four bytes do not count.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/body, value: "<title>Sample four</title>"}
        - {set: /test_keys/control/http_request/title, value: "Sample five"}
    expect: {verdict: valid, at: {/title_match: true}}
  - id: analyze/title-five-bytes
    about: Words of five do, though they have fewer characters.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/body, value: "<title>Sample caf\u00e9</title>"}
        - {set: /test_keys/control/http_request/title, value: Sample}
    expect: {verdict: valid, at: {/title_match: false}}
  - id: analyze/title-longer-words
    about: So do longer ones.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/body, value: "<title>Sample</title>"}
        - {set: /test_keys/control/http_request/title, value: "Sample longer"}
    expect: {verdict: valid, at: {/title_match: false}}
  - id: analyze/title-one-character
    about: One character is a title.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/body, value: "<title>a</title>"}
        - {set: /test_keys/control/http_request/title, value: b}
    expect: {verdict: valid, at: {/title_match: true}}
  - id: analyze/title-empty
    about: An empty title is none.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/body, value: "<title></title>"}
        - {set: /test_keys/control/http_request/title, value: ""}
    expect: {verdict: valid, at: {/title_match: null}}
  - id: analyze/title-with-markup
    about: A title holds no `<`.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/body, value: "<title>a<b</title>"}
        - {set: /test_keys/control/http_request/title, value: "a<b"}
    expect: {verdict: valid, at: {/title_match: null}}
  - id: analyze/title-of-512
    about: A title has up to 512 characters.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/body, value: "<title>Sample@</title>"}
        - {set: /test_keys/control/http_request/title, value: Sample}
        - {replace: "@", text: " ", repeat: 506}
    expect: {verdict: valid, at: {/title_match: true}}
  - id: analyze/title-of-513
    about: A title has up to 512 characters.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/body, value: "<title>Sample@</title>"}
        - {set: /test_keys/control/http_request/title, value: Sample}
        - {replace: "@", text: " ", repeat: 507}
    expect: {verdict: valid, at: {/title_match: null}}

  # blocking
  - id: analyze/alike-by-body
    about: The status code and the body match, and that is enough.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/headers, value: {Server: "1"}}
        - {set: /test_keys/control/http_request/title, value: "Other words"}
    expect: {verdict: valid, at: {/blocking: false, /accessible: true}}
  - id: analyze/alike-by-headers
    about: The status code and the headers match, and that is enough.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/body, value: "<title>Sample pages</title>"}
        - {set: /test_keys/control/http_request/title, value: "Other words"}
    expect: {verdict: valid, at: {/blocking: false, /accessible: true}}
  - id: analyze/alike-by-title
    about: The status code and the title match, and that is enough.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/body, value: "<title>Sample pages</title>"}
        - {set: /test_keys/requests/0/response/headers, value: {Server: "1"}}
    expect: {verdict: valid, at: {/blocking: false, /accessible: true}}
  - id: analyze/unlike-and-inconsistent
    about: Unlike pages are put down to inconsistent DNS.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/response/code, value: 403}
        - {set: /test_keys/control/dns, value: {failure: dns_name_error, addrs: []}}
    expect: {verdict: valid, at: {/blocking: dns, /accessible: false}}
  - id: analyze/https-fails
    about: A request over https counts only if it succeeded.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/request/url, value: "https://example.org/"}
        - {set: /test_keys/requests/0/failure, value: connection_reset}
        - {set: /test_keys/requests/0/response, value: {code: 0, body: "", body_is_truncated: false, headers: {}}}
    expect: {verdict: valid, at: {/blocking: http-failure}}
  - id: analyze/no-connect-and-inconsistent
    about: Failed connects are put down to inconsistent DNS.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - set: /test_keys/tcp_connect
          value: [{ip: "192.0.2.1", port: 80, status: {success: false, failure: connection_refused}}]
        - {set: /test_keys/requests, value: []}
        - {set: /test_keys/control/dns, value: {failure: dns_name_error, addrs: []}}
    expect: {verdict: valid, at: {/blocking: dns}}
  - id: analyze/one-connect-of-two
    about: One connect that succeeds is enough.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - insert: /test_keys/tcp_connect/-
          value: {ip: "192.0.2.1", port: 443, status: {success: false, failure: connection_refused}}
    expect: {verdict: valid, at: {/blocking: false}}
  - id: analyze/no-connects-listed
    about: No connects are not failed connects.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v4, patch: [{set: /test_keys/tcp_connect, value: []}]}
    expect: {verdict: valid, at: {/blocking: false}}
  - id: analyze/control-request-fails
    about: There is nothing to compare with.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - set: /test_keys/control/http_request
          value: {failure: connection_reset, status_code: -1, body_length: -1, title: "", headers: {}}
    expect: {verdict: valid, at: {/blocking: null, /accessible: null, /headers_match: null}}
  - id: analyze/no-request
    about: There is nothing to compare.
    rules: [ooni.summary.analysis]
    op: analyze
    input: {base: v4, patch: [{set: /test_keys/requests, value: []}]}
    expect: {verdict: valid, at: {/blocking: null, /accessible: null}}
  - id: analyze/request-connection-refused
    about: This failure suggests blocking.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/failure, value: connection_refused}
        - {set: /test_keys/requests/0/response, value: {code: 0, body: "", body_is_truncated: false, headers: {}}}
    expect: {verdict: valid, at: {/blocking: http-failure}}
  - id: analyze/request-eof-error
    about: This failure suggests blocking.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/failure, value: eof_error}
        - {set: /test_keys/requests/0/response, value: {code: 0, body: "", body_is_truncated: false, headers: {}}}
    expect: {verdict: valid, at: {/blocking: http-failure}}
  - id: analyze/request-generic-timeout-error
    about: This failure suggests blocking.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/failure, value: generic_timeout_error}
        - {set: /test_keys/requests/0/response, value: {code: 0, body: "", body_is_truncated: false, headers: {}}}
    expect: {verdict: valid, at: {/blocking: http-failure}}
  - id: analyze/request-ssl-invalid-hostname
    about: This failure suggests blocking.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/failure, value: ssl_invalid_hostname}
        - {set: /test_keys/requests/0/response, value: {code: 0, body: "", body_is_truncated: false, headers: {}}}
    expect: {verdict: valid, at: {/blocking: http-failure}}
  - id: analyze/request-ssl-invalid-certificate
    about: This failure suggests blocking.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/failure, value: ssl_invalid_certificate}
        - {set: /test_keys/requests/0/response, value: {code: 0, body: "", body_is_truncated: false, headers: {}}}
    expect: {verdict: valid, at: {/blocking: http-failure}}
  - id: analyze/request-ssl-unknown-authority
    about: This failure suggests blocking.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/failure, value: ssl_unknown_authority}
        - {set: /test_keys/requests/0/response, value: {code: 0, body: "", body_is_truncated: false, headers: {}}}
    expect: {verdict: valid, at: {/blocking: http-failure}}
  - id: analyze/request-fails-otherwise
    about: This one does not.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/failure, value: host_unreachable}
        - {set: /test_keys/requests/0/response, value: {code: 0, body: "", body_is_truncated: false, headers: {}}}
    expect: {verdict: valid, at: {/blocking: null, /accessible: null}}
  - id: analyze/request-failure-longer
    about: Nor does one that only starts like a known one.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/failure, value: eof_error_2}
        - {set: /test_keys/requests/0/response, value: {code: 0, body: "", body_is_truncated: false, headers: {}}}
    expect: {verdict: valid, at: {/blocking: null}}
  - id: analyze/request-no-name
    about: A request that finds no name, as after a redirect, is blocked by DNS.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/failure, value: dns_nxdomain_error}
        - {set: /test_keys/requests/0/response, value: {code: 0, body: "", body_is_truncated: false, headers: {}}}
    expect: {verdict: valid, at: {/blocking: dns}}
  - id: analyze/only-request-and-inconsistent
    about: The only request is reset, and DNS is inconsistent.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/failure, value: connection_reset}
        - {set: /test_keys/requests/0/response, value: {code: 0, body: "", body_is_truncated: false, headers: {}}}
        - {set: /test_keys/control/dns, value: {failure: dns_name_error, addrs: []}}
    expect: {verdict: valid, at: {/blocking: dns}}
  - id: analyze/second-request-and-inconsistent
    about: The first request, which is listed last, got through.
    rules: [ooni.summary.analysis]
    op: analyze
    input:
      base: v4
      patch:
        - {set: /test_keys/requests/0/failure, value: connection_reset}
        - {set: /test_keys/requests/0/response, value: {code: 0, body: "", body_is_truncated: false, headers: {}}}
        - {set: /test_keys/control/dns, value: {failure: dns_name_error, addrs: []}}
        - insert: /test_keys/requests/-
          value:
            failure: null
            request: {method: GET, url: "http://example.org/a"}
            response: {code: 302, body: "", body_is_truncated: false, headers: {}}
    expect: {verdict: valid, at: {/blocking: http-failure}}
