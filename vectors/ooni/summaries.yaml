# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# The other nettests' summary keys, against their observations.
version: 1
format: ooni
bases:
  telegram: {file: files/nettests/telegram.json}
  signal: {file: files/nettests/signal.json}
  whatsapp: {file: files/nettests/whatsapp.json}
  facebook: {file: files/nettests/facebook.json}
  request-line: {file: files/nettests/request-line.json}
  header-fields: {file: files/nettests/header-fields.json}
  http-requests: {file: files/nettests/http-requests.json}
  tor: {file: files/nettests/tor.json}
  vanilla-tor: {file: files/nettests/vanilla-tor.json}
  riseupvpn: {file: files/nettests/riseupvpn.json}
  openvpn: {file: files/nettests/openvpn.json}
  dash: {file: files/nettests/dash.json}
  ndt: {file: files/nettests/ndt.json}
  dnscheck: {file: files/nettests/dnscheck.json}
  dns-consistency: {file: files/nettests/dns-consistency.json}
  sni: {file: files/nettests/sni.json}
  stun: {file: files/nettests/stun.json}
  tlsping: {file: files/nettests/tlsping.json}
  quicping: {file: files/nettests/quicping.json}
  tlsmiddlebox: {file: files/nettests/tlsmiddlebox.json}
  browser: {file: files/nettests/browser.json}
vectors:
  - id: summaries/telegram
    about: An access point and the web site answer.
    rules: [ooni.summary.messenger]
    input: {base: telegram}
    expect: {verdict: valid, findings: []}
  - id: summaries/telegram-answered-but-blocked
    about: A POST got a response.
    rules: [ooni.summary.messenger]
    input: {base: telegram, patch: [{set: /test_keys/telegram_http_blocking, value: true}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.messenger, pointer: /test_keys/telegram_http_blocking}]}
  - id: summaries/telegram-no-connect-but-open
    about: No connect to an access point succeeded.
    rules: [ooni.summary.messenger]
    input:
      base: telegram
      patch: [{set: /test_keys/tcp_connect/0/status, value: {success: false, failure: generic_timeout_error}}]
    expect: {verdict: valid, findings: [{rule: ooni.summary.messenger, pointer: /test_keys/telegram_tcp_blocking}]}
  - id: summaries/telegram-web-failed-but-ok
    about: The request for the web site failed.
    rules: [ooni.summary.messenger]
    input: {base: telegram, patch: [{set: /test_keys/requests/1/failure, value: connection_reset}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.messenger, pointer: /test_keys/telegram_web_status}]}
  - id: summaries/telegram-ok-with-failure
    about: A service with a failure is blocked.
    rules: [ooni.summary.messenger]
    input: {base: telegram, patch: [{set: /test_keys/telegram_web_failure, value: connection_reset}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.messenger, pointer: /test_keys/telegram_web_status}]}
  - id: summaries/telegram-old-wrong-title
    about: The older engines say `blocked` of a wrong title, with no failure.
    rules: [ooni.summary.messenger]
    input:
      base: telegram
      patch:
        - {set: /test_keys/telegram_web_status, value: blocked}
        - {set: /annotations/engine_name, value: libmeasurement_kit}
    expect: {verdict: valid, findings: []}
  - id: summaries/signal
    about: A request failed.
    rules: [ooni.summary.messenger]
    input: {base: signal}
    expect: {verdict: valid, findings: []}
  - id: summaries/signal-failed-but-ok
    about: One failure is enough.
    rules: [ooni.summary.messenger]
    input:
      base: signal
      patch: [{set: /test_keys/signal_backend_status, value: ok}, {set: /test_keys/signal_backend_failure, value: null}]
    expect: {verdict: valid, findings: [{rule: ooni.summary.messenger, pointer: /test_keys/signal_backend_status}]}
  - id: summaries/whatsapp
    about: All sixteen endpoints answer.
    rules: [ooni.summary.messenger]
    input: {base: whatsapp}
    expect: {verdict: valid, findings: []}
  - id: summaries/whatsapp-dead-endpoint-not-listed
    about: A name that does not resolve is blocked.
    rules: [ooni.summary.messenger]
    input:
      base: whatsapp
      patch:
        - set: /test_keys/queries/0
          value: {hostname: e1.whatsapp.net, query_type: A, failure: dns_nxdomain_error, answers: null}
    expect: {verdict: valid, findings: [{rule: ooni.summary.messenger, pointer: /test_keys/whatsapp_endpoints_blocked}]}
  - id: summaries/whatsapp-answering-but-blocked
    about: The status is `blocked` only if all are.
    rules: [ooni.summary.messenger]
    input: {base: whatsapp, patch: [{set: /test_keys/whatsapp_endpoints_status, value: blocked}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.messenger, pointer: /test_keys/whatsapp_endpoints_status}]}
  - id: summaries/whatsapp-dns-inconsistent
    about: The engine leaves this list empty.
    rules: [ooni.summary.messenger]
    input: {base: whatsapp, patch: [{set: /test_keys/whatsapp_endpoints_dns_inconsistent, value: [e1.whatsapp.net]}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.summary.messenger, pointer: /test_keys/whatsapp_endpoints_dns_inconsistent}]
  - id: summaries/facebook
    about: The service is in Facebook's network, and answers.
    rules: [ooni.summary.messenger]
    input: {base: facebook}
    expect: {verdict: valid, findings: []}
  - id: summaries/facebook-foreign-network
    about: An address outside AS32934 is inconsistent.
    rules: [ooni.summary.messenger]
    input: {base: facebook, patch: [{set: /test_keys/queries/0/answers/0/asn, value: 64501}]}
    expect:
      verdict: valid
      findings:
        - {rule: ooni.summary.messenger, pointer: /test_keys/facebook_star_dns_consistent}
        - {rule: ooni.summary.messenger, pointer: /test_keys/facebook_star_reachable}
        - {rule: ooni.summary.messenger, pointer: /test_keys/facebook_dns_blocking}
  - id: summaries/facebook-dead-but-reachable
    about: Its only connect failed.
    rules: [ooni.summary.messenger]
    input:
      base: facebook
      patch: [{set: /test_keys/tcp_connect/0/status, value: {success: false, failure: generic_timeout_error}}]
    expect:
      verdict: valid
      findings:
        - {rule: ooni.summary.messenger, pointer: /test_keys/facebook_star_reachable}
        - {rule: ooni.summary.messenger, pointer: /test_keys/facebook_tcp_blocking}
  - id: summaries/facebook-blocking-without-cause
    about: Each service is consistent.
    rules: [ooni.summary.messenger]
    input: {base: facebook, patch: [{set: /test_keys/facebook_dns_blocking, value: true}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.messenger, pointer: /test_keys/facebook_dns_blocking}]}
  - id: summaries/facebook-one-connect-failed
    about: One success is enough.
    rules: [ooni.summary.messenger]
    errata: [O17]
    input:
      base: facebook
      patch:
        - insert: /test_keys/tcp_connect/-
          value: {ip: "192.0.2.1", port: 443, status: {success: false, failure: generic_timeout_error}, t: 0.2}
    expect: {verdict: valid, findings: []}
  - id: summaries/request-line
    about: The line comes back unchanged.
    rules: [ooni.summary.middlebox]
    input: {base: request-line}
    expect: {verdict: valid, findings: []}
  - id: summaries/request-line-changed-not-marked
    about: Another line came back.
    rules: [ooni.summary.middlebox]
    input: {base: request-line, patch: [{set: /test_keys/received/0, value: "HTTP/1.1 400 No"}]}
    expect:
      verdict: valid
      findings:
        - {rule: ooni.summary.middlebox, pointer: /test_keys/tampering_list}
        - {rule: ooni.summary.middlebox, pointer: /test_keys/tampering}
  - id: summaries/request-line-unequal-lists
    about: Each list has one item for each line.
    rules: [ooni.summary.middlebox]
    input: {base: request-line, patch: [{set: /test_keys/failure_list, value: [null, null]}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.middlebox, pointer: /test_keys/received}]}
  - id: summaries/request-line-as-base64
    about: The same bytes in base64 are no change.
    rules: [ooni.summary.middlebox]
    input: {base: request-line, patch: [{set: /test_keys/received/0, value: {format: base64, data: QSAvIEhUVFAvMS4x}}]}
    expect: {verdict: valid, findings: []}
  - id: summaries/header-fields
    about: The helper saw what was sent.
    rules: [ooni.summary.middlebox]
    input: {base: header-fields}
    expect: {verdict: valid, findings: []}
  - id: summaries/header-fields-no-json
    about: Something else answered.
    rules: [ooni.summary.middlebox]
    input: {base: header-fields, patch: [{set: /test_keys/requests/0/response/body, value: "<p>No</p>"}]}
    expect:
      verdict: valid
      findings:
        - {rule: ooni.summary.middlebox, pointer: /test_keys/failure}
        - {rule: ooni.summary.middlebox, pointer: /test_keys/tampering/total}
  - id: summaries/header-fields-request-line
    about: The method changed its case.
    rules: [ooni.summary.middlebox]
    input:
      base: header-fields
      patch:
        - set: /test_keys/requests/0/response/body
          value: "{\"request_line\": \"GET / HTTP/1.1\", \"headers_dict\": {\"hOsT\": [\"example.org\"]}}"
    expect:
      verdict: valid
      findings: [{rule: ooni.summary.middlebox, pointer: /test_keys/tampering/request_line_capitalization}]
  - id: summaries/header-fields-name
    about: A name changed its case.
    rules: [ooni.summary.middlebox]
    input:
      base: header-fields
      patch:
        - set: /test_keys/requests/0/response/body
          value: "{\"request_line\": \"GeT / HTTP/1.1\", \"headers_dict\": {\"Host\": [\"example.org\"]}}"
    expect:
      verdict: valid
      findings:
        - {rule: ooni.summary.middlebox, pointer: /test_keys/tampering/header_name_capitalization}
        - {rule: ooni.summary.middlebox, pointer: /test_keys/tampering/header_name_diff}
  - id: summaries/header-fields-value
    about: A value changed.
    rules: [ooni.summary.middlebox]
    input:
      base: header-fields
      patch:
        - set: /test_keys/requests/0/response/body
          value: "{\"request_line\": \"GeT / HTTP/1.1\", \"headers_dict\": {\"hOsT\": [\"example.net\"]}}"
    expect:
      verdict: valid
      findings: [{rule: ooni.summary.middlebox, pointer: /test_keys/tampering/header_field_value}]
  - id: summaries/header-fields-added
    about: A header was added.
    rules: [ooni.summary.middlebox]
    input:
      base: header-fields
      patch:
        - set: /test_keys/requests/0/response/body
          value: "{\"request_line\": \"GeT / HTTP/1.1\", \"headers_dict\": {\"hOsT\": [\"example.org\"], \"Via\": [\"proxy\"]}}"
    expect:
      verdict: valid
      findings: [{rule: ooni.summary.middlebox, pointer: /test_keys/tampering/header_field_number}]
  - id: summaries/http-requests
    about: The pages match.
    rules: [ooni.summary.middlebox]
    input: {base: http-requests}
    expect: {verdict: valid, findings: []}
  - id: summaries/http-requests-below-factor
    about: 0.5 is less than the factor.
    rules: [ooni.summary.middlebox]
    input: {base: http-requests, patch: [{set: /test_keys/body_proportion, value: 0.5}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.middlebox, pointer: /test_keys/body_length_match}]}
  - id: summaries/http-requests-headers-differ
    about: A header differs.
    rules: [ooni.summary.middlebox]
    input: {base: http-requests, patch: [{set: /test_keys/headers_diff, value: [Via]}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.middlebox, pointer: /test_keys/headers_match}]}
  - id: summaries/tor
    about: One bridge, which answers.
    rules: [ooni.summary.tor]
    input: {base: tor}
    expect: {verdict: valid, findings: []}
  - id: summaries/tor-failed-target-counted
    about: A target that failed is not accessible.
    rules: [ooni.summary.tor]
    input:
      base: tor
      patch:
        - {set: /test_keys/targets/a/failure, value: connection_reset}
        - {set: /test_keys/targets/a/summary/handshake/failure, value: connection_reset}
    expect: {verdict: valid, findings: [{rule: ooni.summary.tor, pointer: /test_keys/obfs4_accessible}]}
  - id: summaries/tor-wrong-total
    about: There is one target.
    rules: [ooni.summary.tor]
    input: {base: tor, patch: [{set: /test_keys/obfs4_total, value: 2}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.tor, pointer: /test_keys/obfs4_total}]}
  - id: summaries/tor-failure-hidden
    about: Its only connect failed.
    rules: [ooni.summary.tor]
    input:
      base: tor
      patch: [{set: /test_keys/targets/a/tcp_connect/0/status, value: {success: false, failure: generic_timeout_error}}]
    expect:
      verdict: valid
      findings:
        - {rule: ooni.summary.tor, pointer: /test_keys/targets/a/failure}
        - {rule: ooni.summary.tor, pointer: /test_keys/targets/a/summary/connect/failure}
  - id: summaries/vanilla-tor
    about: Tor started.
    rules: [ooni.summary.tunnel]
    input: {base: vanilla-tor}
    expect: {verdict: valid, findings: []}
  - id: summaries/vanilla-tor-failed-without-failure
    about: There is no failure.
    rules: [ooni.summary.tunnel]
    input: {base: vanilla-tor, patch: [{set: /test_keys/success, value: false}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.tunnel, pointer: /test_keys/success}]}
  - id: summaries/vanilla-tor-error-without-failure
    about: So there is no error either.
    rules: [ooni.summary.tunnel]
    input: {base: vanilla-tor, patch: [{set: /test_keys/error, value: timeout-reached}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.tunnel, pointer: /test_keys/error}]}
  - id: summaries/vanilla-tor-no-time
    about: Starting takes time.
    rules: [ooni.summary.tunnel]
    input: {base: vanilla-tor, patch: [{set: /test_keys/bootstrap_time, value: 0}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.tunnel, pointer: /test_keys/bootstrap_time}]}
  - id: summaries/vanilla-tor-unfinished
    about: Success means 100%.
    rules: [ooni.summary.tunnel]
    input: {base: vanilla-tor, patch: [{set: /test_keys/tor_progress, value: 50}, {remove: /test_keys/tor_logs}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.tunnel, pointer: /test_keys/tor_progress}]}
  - id: summaries/vanilla-tor-tag-against-log
    about: The log has another tag.
    rules: [ooni.summary.tunnel]
    input: {base: vanilla-tor, patch: [{set: /test_keys/tor_progress_tag, value: conn}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.tunnel, pointer: /test_keys/tor_progress_tag}]}
  - id: summaries/vanilla-tor-wrong-transport
    about: That transport is torsf's.
    rules: [ooni.summary.tunnel]
    input: {base: vanilla-tor, patch: [{set: /test_keys/transport_name, value: snowflake}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.tunnel, pointer: /test_keys/transport_name}]}
  - id: summaries/riseupvpn
    about: The CA is invalid.
    rules: [ooni.summary.tunnel]
    input: {base: riseupvpn}
    expect: {verdict: valid, findings: []}
  - id: summaries/riseupvpn-failure-hidden
    about: That is a failure of the API.
    rules: [ooni.summary.tunnel]
    input: {base: riseupvpn, patch: [{set: /test_keys/api_failures, value: null}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.tunnel, pointer: /test_keys/api_failures}]}
  - id: summaries/riseupvpn-invalid-but-good
    about: The status denies it.
    rules: [ooni.summary.tunnel]
    input: {base: riseupvpn, patch: [{set: /test_keys/ca_cert_status, value: true}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.tunnel, pointer: /test_keys/ca_cert_status}]}
  - id: summaries/openvpn
    about: The handshake succeeded.
    rules: [ooni.summary.tunnel]
    input: {base: openvpn}
    expect: {verdict: valid, findings: []}
  - id: summaries/openvpn-failed-but-success
    about: It failed.
    rules: [ooni.summary.tunnel]
    input: {base: openvpn, patch: [{set: /test_keys/openvpn_handshake/0/failure, value: generic_timeout_error}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.tunnel, pointer: /test_keys/success}]}
  - id: summaries/openvpn-wrong-time
    about: It took two seconds.
    rules: [ooni.summary.tunnel]
    input: {base: openvpn, patch: [{set: /test_keys/openvpn_handshake/0/handshake_time, value: 3}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.summary.tunnel, pointer: /test_keys/openvpn_handshake/0/handshake_time}]
  - id: summaries/dash
    about: Three segments, counted from 0, of which the second is two seconds late.
    rules: [ooni.summary.performance]
    errata: [O20]
    input: {base: dash}
    expect: {verdict: valid, findings: []}
  - id: summaries/dash-wrong-median
    about: The median of 3000, 6000 and 3000 is 3000.
    rules: [ooni.summary.performance]
    input: {base: dash, patch: [{set: /test_keys/simple/median_bitrate, value: 4000}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.performance, pointer: /test_keys/simple/median_bitrate}]}
  - id: summaries/dash-wrong-latency
    about: The latency is the last connect's.
    rules: [ooni.summary.performance]
    input: {base: dash, patch: [{set: /test_keys/simple/connect_latency, value: 0.5}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.performance, pointer: /test_keys/simple/connect_latency}]}
  - id: summaries/dash-wrong-delay
    about: Playing would have stalled.
    rules: [ooni.summary.performance]
    input: {base: dash, patch: [{set: /test_keys/simple/min_playout_delay, value: 0}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.performance, pointer: /test_keys/simple/min_playout_delay}]}
  - id: summaries/dash-rate-against-speed
    about: The segment before came at 3000 kbit/s.
    rules: [ooni.summary.performance]
    input: {base: dash, patch: [{set: /test_keys/receiver_data/2/rate, value: 2000}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.performance, pointer: /test_keys/receiver_data/2/rate}]}
  - id: summaries/ndt
    about: "`avg_rtt` is the last sample's."
    rules: [ooni.summary.performance]
    errata: [O20]
    input: {base: ndt}
    expect: {verdict: valid, findings: []}
  - id: summaries/ndt-wrong-unit
    about: The speed is in kbit/s.
    rules: [ooni.summary.performance]
    input: {base: ndt, patch: [{set: /test_keys/summary/download, value: 4}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.performance, pointer: /test_keys/summary/download}]}
  - id: summaries/ndt-ping-not-least
    about: "`ping` is `min_rtt`."
    rules: [ooni.summary.performance]
    input: {base: ndt, patch: [{set: /test_keys/summary/ping, value: 20}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.performance, pointer: /test_keys/summary/ping}]}
  - id: summaries/ndt-wrong-most
    about: The highest RTT was 30 ms.
    rules: [ooni.summary.performance]
    input: {base: ndt, patch: [{set: /test_keys/summary/max_rtt, value: 25}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.performance, pointer: /test_keys/summary/max_rtt}]}
  - id: summaries/dnscheck
    about: The resolver has one address, which answers.
    rules: [ooni.summary.resolver]
    input: {base: dnscheck}
    expect: {verdict: valid, findings: []}
  - id: summaries/dnscheck-failure-hidden
    about: The lookup's only query failed.
    rules: [ooni.summary.resolver]
    input:
      base: dnscheck
      patch:
        - set: "/test_keys/lookups/dot:~1~1192.0.2.1:853/queries/0"
          value: {hostname: example.org, query_type: A, failure: generic_timeout_error, answers: null}
    expect:
      verdict: valid
      findings: [{rule: ooni.summary.resolver, pointer: "/test_keys/lookups/dot:~1~1192.0.2.1:853/failure"}]
  - id: summaries/dnscheck-failure-invented
    about: The bootstrap did not fail.
    rules: [ooni.summary.resolver]
    input: {base: dnscheck, patch: [{set: /test_keys/bootstrap_failure, value: dns_nxdomain_error}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.resolver, pointer: /test_keys/bootstrap_failure}]}
  - id: summaries/dnscheck-address-not-tried
    about: Each address gets a lookup.
    rules: [ooni.summary.resolver]
    input:
      base: dnscheck
      patch: [{insert: /test_keys/bootstrap/queries/0/answers/-, value: {answer_type: A, ipv4: "192.0.2.3"}}]
    expect: {verdict: valid, findings: [{rule: ooni.summary.resolver, pointer: /test_keys/lookups}]}
  - id: summaries/dns-consistency
    about: Each resolver has one result.
    rules: [ooni.summary.resolver]
    input: {base: dns-consistency}
    expect: {verdict: valid, findings: []}
  - id: summaries/dns-consistency-both
    about: One has two.
    rules: [ooni.summary.resolver]
    input: {base: dns-consistency, patch: [{set: /test_keys/inconsistent, value: ["192.0.2.53"]}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.resolver, pointer: /test_keys/inconsistent}]}
  - id: summaries/sni
    about: The target is reset. The control was measured earlier, and keeps its times.
    rules: [ooni.summary.reachability]
    input: {base: sni}
    expect: {verdict: valid, findings: []}
  - id: summaries/sni-reset-called-success
    about: A reset is interference.
    rules: [ooni.summary.reachability]
    input: {base: sni, patch: [{set: /test_keys/result, value: success.got_server_hello}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.reachability, pointer: /test_keys/result}]}
  - id: summaries/sni-other-name
    about: The handshake used another name.
    rules: [ooni.summary.reachability]
    input: {base: sni, patch: [{set: /test_keys/target/tls_handshakes/0/server_name, value: example.org}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.summary.reachability, pointer: /test_keys/target/tls_handshakes/0/server_name}]
  - id: summaries/sni-other-helper
    about: Both sides use one helper.
    rules: [ooni.summary.reachability]
    input: {base: sni, patch: [{set: /test_keys/target/th_address, value: "example.com:443"}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.reachability, pointer: /test_keys/target/th_address}]}
  - id: summaries/stun
    about: The name does not resolve.
    rules: [ooni.summary.reachability]
    input: {base: stun}
    expect: {verdict: valid, findings: []}
  - id: summaries/stun-unresolved-but-reached
    about: So the test failed.
    rules: [ooni.summary.reachability]
    input: {base: stun, patch: [{set: /test_keys/failure, value: null}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.reachability, pointer: /test_keys/failure}]}
  - id: summaries/stun-other-endpoint
    about: The endpoint is the input's.
    rules: [ooni.summary.reachability]
    input: {base: stun, patch: [{set: /test_keys/endpoint, value: "example.net:3478"}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.reachability, pointer: /test_keys/endpoint}]}
  - id: summaries/tlsping
    about: A connect and its handshake.
    rules: [ooni.summary.reachability]
    input: {base: tlsping}
    expect: {verdict: valid, findings: []}
  - id: summaries/tlsping-no-handshake
    about: A handshake follows each connect that succeeds.
    rules: [ooni.summary.reachability]
    input: {base: tlsping, patch: [{set: /test_keys/pings/0/tls_handshake, value: null}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.reachability, pointer: /test_keys/pings/0/tls_handshake}]}
  - id: summaries/quicping
    about: One ping, as asked.
    rules: [ooni.summary.reachability]
    input: {base: quicping}
    expect: {verdict: valid, findings: []}
  - id: summaries/quicping-fewer-pings
    about: Two were asked for.
    rules: [ooni.summary.reachability]
    input: {base: quicping, patch: [{set: /test_keys/repetitions, value: 2}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.reachability, pointer: /test_keys/pings}]}
  - id: summaries/tlsmiddlebox
    about: The trace ends at the reset.
    rules: [ooni.summary.reachability]
    input: {base: tlsmiddlebox}
    expect: {verdict: valid, findings: []}
  - id: summaries/tlsmiddlebox-past-reset
    about: It goes on.
    rules: [ooni.summary.reachability]
    input:
      base: tlsmiddlebox
      patch: [{set: /test_keys/iterative_trace/0/target_trace/iterations/0/handshake/failure, value: connection_reset}]
    expect:
      verdict: valid
      findings: [{rule: ooni.summary.reachability, pointer: /test_keys/iterative_trace/0/target_trace/iterations}]
  - id: summaries/tlsmiddlebox-ttl-falls
    about: The TTL rises.
    rules: [ooni.summary.reachability]
    input: {base: tlsmiddlebox, patch: [{set: /test_keys/iterative_trace/0/target_trace/iterations/1/ttl, value: 1}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.summary.reachability, pointer: /test_keys/iterative_trace/0/target_trace/iterations/1/ttl}]
  - id: summaries/browser
    about: The load time is the runtime.
    rules: [ooni.summary.reachability]
    input: {base: browser}
    expect: {verdict: valid, findings: []}
  - id: summaries/browser-other-unit
    about: It is in milliseconds.
    rules: [ooni.summary.reachability]
    input: {base: browser, patch: [{set: /test_keys/load_time_ms, value: 5}]}
    expect: {verdict: valid, findings: [{rule: ooni.summary.reachability, pointer: /test_keys/load_time_ms}]}
