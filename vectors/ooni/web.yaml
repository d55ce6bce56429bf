# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# web_connectivity's comparisons and verdict.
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
  own-engine:
    base: v4
    patch: [{set: /annotations/engine_name, value: example-engine}, {set: /test_version, value: "0.5.0"}]
  block-page:
    base: v4
    patch:
      - {set: /test_keys/requests/0/response/body, value: "<title>Access denied</title>            "}
      - {set: /test_keys/requests/0/response/headers, value: {Server: filter}}
      - {set: /test_keys/body_proportion, value: 0.4}
      - {set: /test_keys/body_length_match, value: false}
      - {set: /test_keys/headers_match, value: false}
      - {set: /test_keys/title_match, value: false}
      - {set: /test_keys/blocking, value: http-diff}
      - {set: /test_keys/accessible, value: false}
  reset:
    base: v4
    patch:
      - set: /test_keys/requests/0
        value:
          failure: connection_reset
          request: {method: GET, url: "http://example.org/"}
          response: {code: 0, body: ""}
      - {set: /test_keys/http_experiment_failure, value: connection_reset}
      - {set: /test_keys/body_proportion, value: 0}
      - {set: /test_keys/body_length_match, value: null}
      - {set: /test_keys/status_code_match, value: null}
      - {set: /test_keys/headers_match, value: null}
      - {set: /test_keys/title_match, value: null}
      - {set: /test_keys/blocking, value: http-failure}
      - {set: /test_keys/accessible, value: false}
  no-name:
    base: v4
    patch:
      - set: /test_keys/queries/0
        value: {hostname: example.org, query_type: A, failure: dns_nxdomain_error, answers: null}
      - {set: /test_keys/dns_experiment_failure, value: dns_nxdomain_error}
      - {set: /test_keys/dns_consistency, value: inconsistent}
      - {set: /test_keys/tcp_connect, value: null}
      - {set: /test_keys/requests, value: null}
      - {set: /test_keys/body_proportion, value: 0}
      - {set: /test_keys/body_length_match, value: null}
      - {set: /test_keys/status_code_match, value: null}
      - {set: /test_keys/headers_match, value: null}
      - {set: /test_keys/title_match, value: null}
      - {set: /test_keys/blocking, value: dns}
      - {set: /test_keys/accessible, value: false}
  no-control:
    base: v4
    patch:
      - {set: /test_keys/control, value: null}
      - {set: /test_keys/control_failure, value: connection_reset}
      - {set: /test_keys/dns_consistency, value: null}
      - {set: /test_keys/body_proportion, value: 0}
      - {set: /test_keys/body_length_match, value: null}
      - {set: /test_keys/status_code_match, value: null}
      - {set: /test_keys/headers_match, value: null}
      - {set: /test_keys/title_match, value: null}
      - {set: /test_keys/blocking, value: null}
      - {set: /test_keys/accessible, value: null}
  other-address:
    base: v4
    patch:
      - {set: /test_keys/control/dns/addrs, value: ["192.0.2.2"]}
      - {set: /test_keys/control/ip_info, value: {"192.0.2.2": {asn: 64501}}}
vectors:
  - id: web/accessible
    about: The page is like the control's.
    rules:
      - ooni.web.verdict
      - ooni.web.comparison
      - ooni.web.dns
      - ooni.web.dns-network
      - ooni.web.control
      - ooni.web.redirects
      - ooni.base.helper
      - ooni.steps.missing
      - ooni.nettest.input
      - ooni.nettest.unknown
    input: {base: v4}
    expect: {verdict: valid, findings: []}
  - id: web/v5-accessible
    about: The same in version 0.5.
    rules: [ooni.web.verdict, ooni.web.tags]
    input: {base: v5}
    expect: {verdict: valid, findings: []}
  - id: web/block-page
    about: Only the status code matches.
    rules: [ooni.web.verdict]
    input: {base: block-page}
    expect: {verdict: valid, findings: []}
  - id: web/reset
    about: The request was reset.
    rules: [ooni.web.verdict]
    input: {base: reset}
    expect: {verdict: valid, findings: []}
  - id: web/no-name
    about: Only the probe finds no such name.
    rules: [ooni.web.verdict, ooni.web.dns]
    input: {base: no-name}
    expect: {verdict: valid, findings: []}
  - id: web/site-gone
    about: Neither side finds the name, which 0.4 calls accessible.
    rules: [ooni.web.verdict]
    errata: [O16]
    input:
      base: no-name
      patch:
        - {set: /test_keys/control/dns, value: {failure: dns_name_error, addrs: []}}
        - {set: /test_keys/dns_consistency, value: consistent}
        - {set: /test_keys/blocking, value: false}
        - {set: /test_keys/accessible, value: true}
    expect: {verdict: valid, findings: []}
  - id: web/no-control
    about: Without a control nothing is decided.
    rules: [ooni.web.verdict]
    input: {base: no-control}
    expect: {verdict: valid, findings: []}
  - id: web/block-page-called-accessible
    about: A page unlike the control's is blocked.
    rules: [ooni.web.verdict]
    input:
      base: block-page
      patch: [{set: /test_keys/blocking, value: false}, {set: /test_keys/accessible, value: true}]
    expect:
      verdict: valid
      findings:
        - {rule: ooni.web.verdict, pointer: /test_keys/blocking}
        - {rule: ooni.web.verdict, pointer: /test_keys/accessible}
  - id: web/v5-block-page-called-accessible
    about: The same in version 0.5.
    rules: [ooni.web.verdict]
    input:
      base: v5
      patch:
        - {set: /test_keys/requests/0/response/body, value: "<title>Access denied</title>            "}
        - {set: /test_keys/requests/0/response/headers, value: {Server: filter}}
        - {set: /test_keys/body_proportion, value: 0.4}
        - {set: /test_keys/body_length_match, value: false}
        - {set: /test_keys/headers_match, value: false}
        - {set: /test_keys/title_match, value: false}
    expect:
      verdict: valid
      findings:
        - {rule: ooni.web.verdict, pointer: /test_keys/blocking}
        - {rule: ooni.web.verdict, pointer: /test_keys/accessible}
  - id: web/own-block-page-called-accessible
    about: The same by the spec's text, for another engine.
    rules: [ooni.web.verdict]
    input:
      base: own-engine
      patch:
        - {set: /test_keys/requests/0/response/body, value: "<title>Access denied</title>            "}
        - {set: /test_keys/requests/0/response/headers, value: {Server: filter}}
        - {set: /test_keys/body_proportion, value: 0.4}
        - {set: /test_keys/body_length_match, value: false}
        - {set: /test_keys/headers_match, value: false}
        - {set: /test_keys/title_match, value: false}
    expect: {verdict: valid, findings: [{rule: ooni.web.verdict, pointer: /test_keys/blocking}]}
  - id: web/blocked-and-accessible
    about: A blocked site is not accessible.
    rules: [ooni.web.verdict]
    input: {base: block-page, patch: [{set: /test_keys/accessible, value: true}]}
    expect: {verdict: valid, findings: [{rule: ooni.web.verdict, pointer: /test_keys/accessible}]}
  - id: web/reset-called-tcp-ip
    about: The connect succeeded.
    rules: [ooni.web.verdict]
    input: {base: reset, patch: [{set: /test_keys/blocking, value: tcp_ip}]}
    expect: {verdict: valid, findings: [{rule: ooni.web.verdict, pointer: /test_keys/blocking}]}
  - id: web/no-name-undecided
    about: An inconsistent lookup that failed is DNS blocking.
    rules: [ooni.web.verdict]
    input: {base: no-name, patch: [{set: /test_keys/blocking, value: null}, {set: /test_keys/accessible, value: null}]}
    expect:
      verdict: valid
      findings:
        - {rule: ooni.web.verdict, pointer: /test_keys/blocking}
        - {rule: ooni.web.verdict, pointer: /test_keys/accessible}
  - id: web/no-control-but-blocked
    about: Nothing is blocked without a control.
    rules: [ooni.web.verdict]
    input:
      base: no-control
      patch: [{set: /test_keys/blocking, value: http-diff}, {set: /test_keys/accessible, value: false}]
    expect:
      verdict: valid
      findings:
        - {rule: ooni.web.verdict, pointer: /test_keys/blocking}
        - {rule: ooni.web.verdict, pointer: /test_keys/accessible}
  - id: web/v5-inconsistent-but-http
    about: In 0.5 inconsistent DNS decides, unless the site is accessible.
    rules: [ooni.web.verdict]
    input:
      base: v5
      patch:
        - {set: /test_keys/queries/0/failure, value: dns_nxdomain_error}
        - {set: /test_keys/queries/0/answers, value: null}
        - {set: /test_keys/dns_experiment_failure, value: dns_nxdomain_error}
        - {set: /test_keys/dns_consistency, value: inconsistent}
        - {set: /test_keys/requests, value: null}
        - {set: /test_keys/http_experiment_failure, value: connection_reset}
        - {set: /test_keys/body_proportion, value: 0}
        - {set: /test_keys/body_length_match, value: null}
        - {set: /test_keys/status_code_match, value: null}
        - {set: /test_keys/headers_match, value: null}
        - {set: /test_keys/title_match, value: null}
        - {set: /test_keys/blocking, value: http-failure}
        - {set: /test_keys/accessible, value: false}
    expect: {verdict: valid, findings: [{rule: ooni.web.verdict, pointer: /test_keys/blocking}]}
  - id: web/old-dns-without-sign
    about: In any version, DNS blocking needs some sign.
    rules: [ooni.web.verdict]
    input:
      base: v4
      patch:
        - {set: /test_keys/blocking, value: dns}
        - {set: /test_keys/accessible, value: false}
        - {set: /annotations/engine_name, value: libmeasurement_kit}
        - {set: /test_version, value: "0.0.1"}
    expect: {verdict: valid, findings: [{rule: ooni.web.verdict, pointer: /test_keys/blocking}]}
  - id: web/old-failure-without-sign
    about: So does a failure of HTTP.
    rules: [ooni.web.verdict]
    input:
      base: v4
      patch:
        - {set: /test_keys/blocking, value: http-failure}
        - {set: /test_keys/accessible, value: false}
        - {set: /annotations/engine_name, value: libmeasurement_kit}
        - {set: /test_version, value: "0.0.1"}
    expect: {verdict: valid, findings: [{rule: ooni.web.verdict, pointer: /test_keys/blocking}]}
  - id: web/old-own-algorithm
    about: Measurement Kit compares titles in its own way.
    rules: [ooni.web.comparison]
    input:
      base: v4
      patch:
        - {set: /test_keys/title_match, value: false}
        - {set: /annotations/engine_name, value: libmeasurement_kit}
        - {set: /test_version, value: "0.0.1"}
    expect: {verdict: valid, findings: []}
  - id: web/old-site-down
    about: Measurement Kit calls a site that is down accessible.
    rules: [ooni.web.verdict]
    errata: [O16]
    input:
      base: reset
      patch:
        - {set: /test_keys/blocking, value: false}
        - {set: /test_keys/accessible, value: true}
        - {set: /annotations/engine_name, value: libmeasurement_kit}
        - {set: /test_version, value: "0.0.1"}
    expect: {verdict: valid, findings: []}
  - id: web/own-failure-called-accessible
    about: No other engine may.
    rules: [ooni.web.verdict]
    input:
      base: reset
      patch:
        - {set: /test_keys/blocking, value: false}
        - {set: /test_keys/accessible, value: true}
        - {set: /annotations/engine_name, value: example-engine}
    expect:
      verdict: valid
      findings:
        - {rule: ooni.web.verdict, pointer: /test_keys/blocking}
        - {rule: ooni.web.verdict, pointer: /test_keys/accessible}
  - id: web/own-https-called-blocked
    about: A page that came over https is not blocked.
    rules: [ooni.web.verdict]
    input:
      base: own-engine
      patch:
        - {set: /test_keys/blocking, value: http-diff}
        - {set: /test_keys/accessible, value: false}
        - {set: /test_keys/body_proportion, value: 0.4}
        - {set: /test_keys/body_length_match, value: false}
        - {set: /test_keys/headers_match, value: false}
        - {set: /test_keys/title_match, value: false}
        - {set: /test_keys/requests/0/request/url, value: "https://example.org/"}
    expect: {verdict: valid, findings: [{rule: ooni.web.verdict, pointer: /test_keys/blocking}]}
  - id: web/codes-differ-but-match
    about: 403 is not 200.
    rules: [ooni.web.comparison]
    input: {base: block-page, patch: [{set: /test_keys/requests/0/response/code, value: 403}]}
    expect: {verdict: valid, findings: [{rule: ooni.web.comparison, pointer: /test_keys/status_code_match}]}
  - id: web/control-server-error
    about: 0.4 does not compare with a 5xx of the control.
    rules: [ooni.web.comparison]
    errata: [O15]
    input:
      base: block-page
      patch:
        - {set: /test_keys/control/http_request/status_code, value: 503}
        - {set: /test_keys/status_code_match, value: null}
    expect: {verdict: valid, findings: []}
  - id: web/proportion-against-lengths
    about: 100 bytes of 100 are all of them.
    rules: [ooni.web.comparison]
    input: {base: v4, patch: [{set: /test_keys/body_proportion, value: 0.9}]}
    expect: {verdict: valid, findings: [{rule: ooni.web.comparison, pointer: /test_keys/body_proportion}]}
  - id: web/match-against-proportion
    about: 0.7 is not more than 0.7.
    rules: [ooni.web.comparison]
    input:
      base: v4
      patch:
        - set: /test_keys/requests/0/response/body
          value: "<title>Sample pages</title>                                           "
        - {set: /test_keys/body_proportion, value: 0.7}
    expect: {verdict: valid, findings: [{rule: ooni.web.comparison, pointer: /test_keys/body_length_match}]}
  - id: web/scrubbed-body
    about: Scrubbing comes after the comparison.
    rules: [ooni.web.comparison]
    errata: [O15]
    input:
      base: v4
      patch:
        - set: /test_keys/requests/0/response/body
          value: "<title>Sample pages</title>                                                                         [scrubbed]"
    expect: {verdict: valid, findings: []}
  - id: web/truncated-body-compared
    about: A truncated body has no length to compare.
    rules: [ooni.web.comparison]
    errata: [O15]
    input: {base: own-engine, patch: [{set: /test_keys/requests/0/response/body_is_truncated, value: true}]}
    expect: {verdict: valid, findings: [{rule: ooni.web.comparison, pointer: /test_keys/body_length_match}]}
  - id: web/common-headers-match
    about: Sharing `Server` shows nothing.
    rules: [ooni.web.comparison]
    input: {base: v4, patch: [{set: /test_keys/requests/0/response/headers, value: {Server: a}}]}
    expect: {verdict: valid, findings: [{rule: ooni.web.comparison, pointer: /test_keys/headers_match}]}
  - id: web/titles-share-one-word
    about: The sets of long words must be equal.
    rules: [ooni.web.comparison]
    errata: [O15]
    input: {base: v4, patch: [{set: /test_keys/control/http_request/title, value: "Sample files"}]}
    expect: {verdict: valid, findings: [{rule: ooni.web.comparison, pointer: /test_keys/title_match}]}
  - id: web/titles-in-other-order
    about: Order, case and short words do not count.
    rules: [ooni.web.comparison]
    input: {base: v4, patch: [{set: /test_keys/control/http_request/title, value: "PAGES of a sample"}]}
    expect: {verdict: valid, findings: []}
  - id: web/title-late-and-escaped
    about: The title is the first that is closed, wherever it is.
    rules: [ooni.web.comparison]
    input:
      base: v4
      patch:
        - set: /test_keys/requests/0/response/body
          value: "<title id=\"a\">No</title>\n\"é\" <TITLE>Sample\tx pages</TITLE>                                         "
        - {set: /test_keys/control/http_request/title, value: "sample\tx pages"}
    expect: {verdict: valid, findings: []}
  - id: web/match-without-control
    about: Nothing matches a control that failed.
    rules: [ooni.web.comparison]
    input: {base: no-control, patch: [{set: /test_keys/title_match, value: true}]}
    expect: {verdict: valid, findings: [{rule: ooni.web.comparison, pointer: /test_keys/title_match}]}
  - id: web/same-address-but-inconsistent
    about: Both sides got the same address.
    rules: [ooni.web.dns]
    input: {base: v4, patch: [{set: /test_keys/dns_consistency, value: inconsistent}]}
    expect: {verdict: valid, findings: [{rule: ooni.web.dns, pointer: /test_keys/dns_consistency}]}
  - id: web/own-same-address-but-inconsistent
    about: The same for another engine.
    rules: [ooni.web.dns]
    input: {base: own-engine, patch: [{set: /test_keys/dns_consistency, value: inconsistent}]}
    expect: {verdict: valid, findings: [{rule: ooni.web.dns, pointer: /test_keys/dns_consistency}]}
  - id: web/no-name-but-consistent
    about: Only the control got an address.
    rules: [ooni.web.dns]
    input: {base: no-name, patch: [{set: /test_keys/dns_consistency, value: consistent}]}
    expect: {verdict: valid, findings: [{rule: ooni.web.dns, pointer: /test_keys/dns_consistency}]}
  - id: web/lookup-failure-hidden
    about: The query failed.
    rules: [ooni.web.dns]
    input: {base: no-name, patch: [{set: /test_keys/dns_experiment_failure, value: null}]}
    expect: {verdict: valid, findings: [{rule: ooni.web.dns, pointer: /test_keys/dns_experiment_failure}]}
  - id: web/other-resolver
    about: A record has one resolver.
    rules: [ooni.web.dns]
    input: {base: v4, patch: [{set: /resolver_ip, value: "192.0.2.54"}]}
    expect: {verdict: valid, findings: [{rule: ooni.web.dns, pointer: /test_keys/client_resolver}]}
  - id: web/same-network
    about: Other addresses in the same network are consistent.
    rules: [ooni.web.dns-network]
    input: {base: other-address}
    expect: {verdict: valid, findings: []}
  - id: web/same-network-but-inconsistent
    about: Both addresses are in AS64501.
    rules: [ooni.web.dns-network]
    input: {base: other-address, patch: [{set: /test_keys/dns_consistency, value: inconsistent}]}
    expect: {verdict: valid, findings: [{rule: ooni.web.dns-network, pointer: /test_keys/dns_consistency}]}
  - id: web/control-status-with-failure
    about: The control's connect both failed and did not.
    rules: [ooni.web.control]
    input: {base: v4, patch: [{set: "/test_keys/control/tcp_connect/192.0.2.1:80/failure", value: connection_reset}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.web.control, pointer: "/test_keys/control/tcp_connect/192.0.2.1:80/status"}]
  - id: web/control-page-with-failure
    about: A request that failed has no status code.
    rules: [ooni.web.control]
    input:
      base: no-name
      patch:
        - {set: /test_keys/control/http_request/failure, value: connection_reset}
        - {set: /test_keys/control/http_request/body_length, value: -1}
    expect: {verdict: valid, findings: [{rule: ooni.web.control, pointer: /test_keys/control/http_request/status_code}]}
  - id: web/connect-not-marked-blocked
    about: Only the probe's connect failed.
    rules: [ooni.web.control]
    input:
      base: reset
      patch:
        - set: /test_keys/tcp_connect/0/status
          value: {success: false, failure: generic_timeout_error, blocked: false}
        - {set: /test_keys/blocking, value: tcp_ip}
    expect: {verdict: valid, findings: [{rule: ooni.web.control, pointer: /test_keys/tcp_connect/0/status/blocked}]}
  - id: web/connect-to-unknown-address
    about: No lookup gave this address.
    rules: [ooni.steps.connection]
    input:
      base: v4
      patch:
        - insert: /test_keys/tcp_connect/-
          value: {ip: "192.0.2.9", port: 80, status: {success: true, failure: null}, t: 0.2}
    expect: {verdict: valid, findings: [{rule: ooni.steps.connection, pointer: /test_keys/tcp_connect/1/ip}]}
  - id: web/redirect
    about: The redirect is listed after the page that it led to.
    rules: [ooni.web.redirects]
    input:
      base: v4
      patch:
        - insert: /test_keys/requests/-
          value: {failure: null, request: {method: GET, url: "http://example.org/"}, response: {code: 301}, t: 0.3}
    expect: {verdict: valid, findings: []}
  - id: web/oldest-first
    about: The newest request comes first.
    rules: [ooni.web.redirects]
    input:
      base: v4
      patch:
        - insert: /test_keys/requests/-
          value: {failure: null, request: {method: GET, url: "http://example.org/"}, response: {code: 301}, t: 0.5}
    expect: {verdict: valid, findings: [{rule: ooni.web.redirects, pointer: /test_keys/requests}]}
  - id: web/page-before-page
    about: Only a redirect leads on.
    rules: [ooni.web.redirects]
    input:
      base: v4
      patch:
        - insert: /test_keys/requests/-
          value: {failure: null, request: {method: GET, url: "http://example.org/"}, response: {code: 200}, t: 0.3}
    expect: {verdict: valid, findings: [{rule: ooni.web.redirects, pointer: /test_keys/requests/1/response/code}]}
  - id: web/other-site
    about: The first request is for the input.
    rules: [ooni.web.redirects]
    input: {base: v4, patch: [{set: /test_keys/requests/0/request/url, value: "http://example.net/"}]}
    expect: {verdict: valid, findings: [{rule: ooni.web.redirects, pointer: /test_keys/requests/0/request/url}]}
  - id: web/request-failure-hidden
    about: The last request failed in another way.
    rules: [ooni.web.redirects]
    input: {base: reset, patch: [{set: /test_keys/http_experiment_failure, value: generic_timeout_error}]}
    expect: {verdict: valid, findings: [{rule: ooni.web.redirects, pointer: /test_keys/http_experiment_failure}]}
  - id: web/classic-tag-missing
    about: The system resolver's query is `classic`.
    rules: [ooni.web.tags]
    input: {base: v5, patch: [{set: /test_keys/queries/0/tags, value: ["depth=0"]}]}
    expect: {verdict: valid, findings: [{rule: ooni.web.tags, pointer: /test_keys/queries/0/tags}]}
  - id: web/classic-tag-on-udp
    about: No other query is.
    rules: [ooni.web.tags]
    input:
      base: v5
      patch:
        - insert: /test_keys/queries/-
          value:
            hostname: example.org
            query_type: A
            failure: null
            answers: [{answer_type: A, ipv4: "192.0.2.1"}]
            engine: udp
            tags: [classic, "depth=0"]
    expect: {verdict: valid, findings: [{rule: ooni.web.tags, pointer: /test_keys/queries/1/tags}]}
  - id: web/depth-tag-missing
    about: Each step has its depth.
    rules: [ooni.web.tags]
    input: {base: v5, patch: [{set: /test_keys/tcp_connect/0/tags, value: ["fetch_body=true"]}]}
    expect: {verdict: valid, findings: [{rule: ooni.web.tags, pointer: /test_keys/tcp_connect/0/tags}]}
  - id: web/input-no-url
    about: The input is a URL.
    rules: [ooni.nettest.input]
    input: {base: v4, patch: [{set: /input, value: example.org}]}
    expect: {verdict: valid, findings: [{rule: ooni.nettest.input, pointer: /input}]}
