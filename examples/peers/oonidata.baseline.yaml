version: 1
run:
- id: ooni/base/asn-arabic-digits
  outcome: fail
  reason: It takes any text for probe_asn.
- id: ooni/base/asn-eleven-digits
  outcome: fail
  reason: It takes any text for probe_asn.
- id: ooni/base/asn-newline
  outcome: fail
  reason: It takes any text for probe_asn.
- id: ooni/base/asn-no-prefix
  outcome: fail
  reason: It takes any text for probe_asn.
- id: ooni/base/bucket-date-unreal
  outcome: fail
  reason: It ignores bucket_date.
- id: ooni/base/cc-lower-case
  outcome: fail
  reason: It takes any text for probe_cc.
- id: ooni/base/cc-three-letters
  outcome: fail
  reason: It takes any text for probe_cc.
- id: ooni/base/extension-string
  outcome: fail
  reason: It converts or ignores an optional base field of the wrong type.
- id: ooni/base/input-array
  outcome: fail
  reason: It takes an input that is no string, whatever the nettest.
- id: ooni/base/ip-octet
  outcome: fail
  reason: It takes any text for probe_ip.
- id: ooni/base/ip-placeholder
  outcome: fail
  reason: It takes any text for probe_ip.
- id: ooni/base/name-empty
  outcome: fail
  reason: It takes an empty or numeric name or version.
- id: ooni/base/no-data-format-version
  outcome: fail
  reason: It takes a record with no data_format_version.
- id: ooni/base/options-number
  outcome: fail
  reason: It converts or ignores an optional base field of the wrong type.
- id: ooni/base/report-id-number
  outcome: fail
  reason: It converts or ignores an optional base field of the wrong type.
- id: ooni/base/resolver-asn
  outcome: fail
  reason: It takes any text for resolver_ip and resolver_asn.
- id: ooni/base/resolver-port
  outcome: fail
  reason: It takes any text for resolver_ip and resolver_asn.
- id: ooni/base/runtime-boolean
  outcome: fail
  reason: It takes a negative or boolean test_runtime.
- id: ooni/base/runtime-negative
  outcome: fail
  reason: It takes a negative or boolean test_runtime.
- id: ooni/base/test-version-empty
  outcome: fail
  reason: It takes an empty or numeric name or version.
- id: ooni/base/time-fraction
  outcome: fail
  reason: It does not parse times.
- id: ooni/base/time-hour-24
  outcome: fail
  reason: It does not parse times.
- id: ooni/base/time-iso
  outcome: fail
  reason: It does not parse times.
- id: ooni/base/time-no-leap-day
  outcome: fail
  reason: It does not parse times.
- id: ooni/base/time-number
  outcome: fail
  reason: It does not parse times.
- id: ooni/base/time-unpadded
  outcome: fail
  reason: It does not parse times.
- id: ooni/base/version-number
  outcome: fail
  reason: It takes an empty or numeric name or version.
- id: ooni/base/version-unknown
  outcome: fail
  reason: It takes any format version.
- id: ooni/nettests/accessible
  outcome: fail
  reason: It rejects a valid record for what is inside control.tcp_connect, which conform does not check.
- id: ooni/nettests/blocking-true
  outcome: fail
  reason: It takes true for blocking.
- id: ooni/nettests/browser_web/load_time_ms
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/dns_consistency/failed
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/dnscheck/domain
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/dnscheck/sub-result
  outcome: fail
  reason: It converts or ignores a failure of the wrong type.
- id: ooni/nettests/facebook_messenger/facebook_b-api_reachable
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/facebook_messenger/facebook_b_api_reachable
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/http_header_field_manipulation/tampering
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/http_invalid_request_line/tampering
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/http_requests/factor
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/ndt/summary-download
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/openvpn/success
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/psiphon/max_runtime
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/quicping/pings
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/riseupvpn/ca_cert_status
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/signal/signal_backend_status
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/sni_blocking/result
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/stun_reachability/endpoint
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/tcp_connect/connection
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/tcpping/list
  outcome: fail
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/nettests/telegram/telegram_tcp_blocking
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/tlsmiddlebox/iterative_trace
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/tor/targets
  outcome: fail
  reason: It rejects a valid record whose tor target has no target_address.
- id: ooni/nettests/torsf/tor_progress
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/urlgetter/failed_operation
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/vanilla_tor/tor_logs
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/web_connectivity/accessible
  outcome: fail
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/signatures/marker-unsigned
  outcome: fail
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/signatures/salt-unsigned
  outcome: fail
  reason: It takes an input that is no string, whatever the nettest.
- id: ooni/syntax/blank-lines-and-crlf
  outcome: fail
  reason: It rejects a valid file for a blank line between records.
- id: ooni/templates/answer-name
  outcome: fail
  reason: It takes any text for an answer's address.
- id: ooni/templates/answers-object
  outcome: fail
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/templates/binary-format
  outcome: fail
  reason: It does not check base64 or its format member.
- id: ooni/templates/binary-line-break
  outcome: fail
  reason: It does not check base64 or its format member.
- id: ooni/templates/binary-no-data
  outcome: fail
  reason: It does not check base64 or its format member.
- id: ooni/templates/binary-unpadded
  outcome: fail
  reason: It does not check base64 or its format member.
- id: ooni/templates/binary-url-safe
  outcome: fail
  reason: It does not check base64 or its format member.
- id: ooni/templates/bootstrap-string
  outcome: fail
  reason: It converts or ignores a tunnel field of the wrong type.
- id: ooni/templates/bytes-string
  outcome: fail
  reason: It converts or ignores a network event's field of the wrong type.
- id: ooni/templates/certificate-string
  outcome: fail
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/templates/code-boolean
  outcome: fail
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/templates/code-fraction
  outcome: fail
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/templates/code-string
  outcome: fail
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/templates/exit-true
  outcome: fail
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/templates/failure-number
  outcome: fail
  reason: It converts or ignores a failure of the wrong type.
- id: ooni/templates/failure-true
  outcome: fail
  reason: It converts or ignores a failure of the wrong type.
- id: ooni/templates/header-number
  outcome: fail
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/templates/header-single
  outcome: fail
  reason: It does not count the items of a header pair.
- id: ooni/templates/header-triple
  outcome: fail
  reason: It does not count the items of a header pair.
- id: ooni/templates/null-item
  outcome: fail
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/templates/packet-string
  outcome: fail
  reason: It converts or ignores a packet field of the wrong type.
- id: ooni/templates/port-beyond
  outcome: fail
  reason: It does not check a port's range.
- id: ooni/templates/port-negative
  outcome: fail
  reason: It does not check a port's range.
- id: ooni/templates/quic-handshake
  outcome: fail
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/templates/raw-response
  outcome: fail
  reason: It does not check base64 or its format member.
- id: ooni/templates/single-connect
  outcome: fail
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/templates/success-number
  outcome: fail
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/templates/tag-number
  outcome: fail
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/templates/time-string
  outcome: fail
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/templates/transcript-number
  outcome: fail
  reason: It converts or ignores a transcript of the wrong type.
- id: ooni/templates/ttl-word
  outcome: fail
  reason: It converts or ignores a DNS field of the wrong type.
