version: 2
run:
- id: ooni/base/asn-arabic-digits
  outcome: fail
  actual: valid
  reason: It takes any text for probe_asn.
- id: ooni/base/asn-eleven-digits
  outcome: fail
  actual: valid
  reason: It takes any text for probe_asn.
- id: ooni/base/asn-lower-case
  outcome: fail
  actual: valid
  reason: It takes any text for probe_asn.
- id: ooni/base/asn-newline
  outcome: fail
  actual: valid
  reason: It takes any text for probe_asn.
- id: ooni/base/asn-no-digits
  outcome: fail
  actual: valid
  reason: It takes any text for probe_asn.
- id: ooni/base/asn-no-prefix
  outcome: fail
  actual: valid
  reason: It takes any text for probe_asn.
- id: ooni/base/bucket-date-unreal
  outcome: fail
  actual: valid
  reason: It ignores bucket_date.
- id: ooni/base/cc-digit
  outcome: fail
  actual: valid
  reason: It takes any text for probe_cc.
- id: ooni/base/cc-lower-case
  outcome: fail
  actual: valid
  reason: It takes any text for probe_cc.
- id: ooni/base/cc-one-letter
  outcome: fail
  actual: valid
  reason: It takes any text for probe_cc.
- id: ooni/base/cc-three-letters
  outcome: fail
  actual: valid
  reason: It takes any text for probe_cc.
- id: ooni/base/extension-string
  outcome: fail
  actual: valid
  reason: It converts or ignores an optional base field of the wrong type.
- id: ooni/base/input-array
  outcome: fail
  actual: valid
  reason: It takes an input that is no string, whatever the nettest.
- id: ooni/base/ip-empty
  outcome: fail
  actual: valid
  reason: It takes any text for probe_ip.
- id: ooni/base/ip-integer
  outcome: fail
  actual: valid
  reason: It takes any text for probe_ip.
- id: ooni/base/ip-octet
  outcome: fail
  actual: valid
  reason: It takes any text for probe_ip.
- id: ooni/base/ip-placeholder
  outcome: fail
  actual: valid
  reason: It takes any text for probe_ip.
- id: ooni/base/name-empty
  outcome: fail
  actual: valid
  reason: It takes an empty or numeric name or version.
- id: ooni/base/no-data-format-version
  outcome: fail
  actual: valid
  reason: It takes a record with no data_format_version.
- id: ooni/base/options-number
  outcome: fail
  actual: valid
  reason: It converts or ignores an optional base field of the wrong type.
- id: ooni/base/report-id-number
  outcome: fail
  actual: valid
  reason: It converts or ignores an optional base field of the wrong type.
- id: ooni/base/resolver-asn
  outcome: fail
  actual: valid
  reason: It takes any text for resolver_ip and resolver_asn.
- id: ooni/base/resolver-port
  outcome: fail
  actual: valid
  reason: It takes any text for resolver_ip and resolver_asn.
- id: ooni/base/runtime-boolean
  outcome: fail
  actual: valid
  reason: It takes a negative or boolean test_runtime.
- id: ooni/base/runtime-negative
  outcome: fail
  actual: valid
  reason: It takes a negative or boolean test_runtime.
- id: ooni/base/test-version-empty
  outcome: fail
  actual: valid
  reason: It takes an empty or numeric name or version.
- id: ooni/base/time-century
  outcome: fail
  actual: valid
  reason: It does not parse times.
- id: ooni/base/time-fraction
  outcome: fail
  actual: valid
  reason: It does not parse times.
- id: ooni/base/time-hour-24
  outcome: fail
  actual: valid
  reason: It does not parse times.
- id: ooni/base/time-iso
  outcome: fail
  actual: valid
  reason: It does not parse times.
- id: ooni/base/time-no-leap-day
  outcome: fail
  actual: valid
  reason: It does not parse times.
- id: ooni/base/time-number
  outcome: fail
  actual: valid
  reason: It does not parse times.
- id: ooni/base/time-sixty-seconds
  outcome: fail
  actual: valid
  reason: It does not parse times.
- id: ooni/base/time-unpadded
  outcome: fail
  actual: valid
  reason: It does not parse times.
- id: ooni/base/version-next-patch
  outcome: fail
  actual: valid
  reason: It takes any format version.
- id: ooni/base/version-number
  outcome: fail
  actual: valid
  reason: It takes an empty or numeric name or version.
- id: ooni/base/version-unknown
  outcome: fail
  actual: valid
  reason: It takes any format version.
- id: ooni/nettest-keys/bridge_reachability/success
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-keys/captive_portal/vendor_http_tests-result
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-keys/dash/receiver_data-rate
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-keys/dns_injection/injected
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-keys/dns_spoof/spoofing
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-keys/echcheck/target-tls_version
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/nettest-keys/http_host/transparent_http_proxy
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-keys/lantern/success
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-keys/meek_fronted_requests_test/success
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-keys/multi_protocol_traceroute/test_tcp_traceroute-ttl
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-keys/ndt/download-AppInfo-NumBytes
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-keys/ndt/upload-TCPInfo-RTT
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-keys/openvpn/openvpn_handshake-port
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-keys/quicping/pings-responses-supported_versions
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-keys/quicping/repetitions
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-keys/riseupvpn/api_failures
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-keys/tlsmiddlebox/iterative_trace-target_trace-iterations-handshake-no_tls_verify
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/nettest-keys/tlsmiddlebox/iterative_trace-target_trace-iterations-ttl
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-keys/torsf/persistent_datadir
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-keys/web_connectivity/control-dns-addrs
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-keys/web_connectivity/control-dns-failure
  outcome: fail
  actual: valid
  reason: It converts or ignores a failure of the wrong type.
- id: ooni/nettest-keys/web_connectivity/control-http_request-status_code
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-keys/web_connectivity/control-tcp_connect-status
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/dash-receiver-data
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/dash-sender-data
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/dash-simple
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/dash-simple-connect-latency
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/dash-simple-median-bitrate
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/dash-simple-min-playout-delay
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/dns-consistency-control-resolver
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/dns-consistency-errors
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/dns-consistency-failures
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/dns-consistency-inconsistent
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/dns-consistency-successful
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/facebook-messenger-b-api-dns-consistent
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/facebook-messenger-b-graph-dns-consistent
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/facebook-messenger-b-graph-reachable
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/facebook-messenger-dns-blocking
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/facebook-messenger-edge-dns-consistent
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/facebook-messenger-edge-reachable
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/facebook-messenger-external-cdn-dns-consistent
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/facebook-messenger-external-cdn-reachable
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/facebook-messenger-scontent-cdn-dns-consistent
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/facebook-messenger-scontent-cdn-reachable
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/facebook-messenger-star-dns-consistent
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/facebook-messenger-star-reachable
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/facebook-messenger-stun-dns-consistent
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/facebook-messenger-stun-reachable
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/facebook-messenger-tcp-blocking
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/http-header-field-manipulation-tampering-header-field-number
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/http-header-field-manipulation-tampering-header-field-value
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/http-header-field-manipulation-tampering-header-name-capitalization
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/http-header-field-manipulation-tampering-header-name-diff
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/http-header-field-manipulation-tampering-request-line-capitalization
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/http-header-field-manipulation-tampering-total
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/http-requests-body-length-match
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/http-requests-body-proportion
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/http-requests-headers-diff
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/http-requests-headers-match
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/ndt-protocol
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/ndt-server
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/ndt-summary-avg-rtt
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/ndt-summary-max-rtt
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/ndt-summary-min-rtt
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/ndt-summary-mss
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/ndt-summary-ping
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/ndt-summary-retransmit-rate
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/ndt-summary-upload
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/ndt-upload
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/openvpn-openvpn-handshake
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/ping-query
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/nettest-types/ping-quic-handshake
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/nettest-types/ping-tls-handshake
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/nettest-types/sni-blocking-control
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/sni-blocking-target
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/telegram-http-blocking
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/telegram-web-status
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/vanilla-tor-error
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/vanilla-tor-timeout
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/vanilla-tor-tor-log
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/vanilla-tor-tor-progress-summary
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/vanilla-tor-tor-progress-tag
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/vanilla-tor-tor-version
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/vanilla-tor-transport-name
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/web-connectivity-body-length-match
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/web-connectivity-body-proportion
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/web-connectivity-client-resolver
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/web-connectivity-dns-consistency
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/web-connectivity-headers-match
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/web-connectivity-status-code-match
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/web-connectivity-title-match
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/whatsapp-endpoints-dns-inconsistent
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/whatsapp-endpoints-status
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/whatsapp-registration-server-status
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettest-types/whatsapp-web-status
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/blocking-true
  outcome: fail
  actual: valid
  reason: It takes true for blocking.
- id: ooni/nettests/browser_web/load_time_ms
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/dns_consistency/failed
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/dnscheck/domain
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/dnscheck/sub-result
  outcome: fail
  actual: valid
  reason: It converts or ignores a failure of the wrong type.
- id: ooni/nettests/facebook_messenger/facebook_b-api_reachable
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/facebook_messenger/facebook_b_api_reachable
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/http_header_field_manipulation/tampering
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/http_invalid_request_line/tampering
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/http_requests/factor
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/ndt/summary-download
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/openvpn/success
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/psiphon/max_runtime
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/quicping/pings
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/riseupvpn/ca_cert_status
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/signal/signal_backend_status
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/sni_blocking/result
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/stun_reachability/endpoint
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/tcp_connect/connection
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/tcpping/list
  outcome: fail
  actual: valid
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/nettests/telegram/telegram_tcp_blocking
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/tlsmiddlebox/iterative_trace
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/tor/targets
  outcome: fail
  actual: invalid
  reason: It rejects a valid record whose tor target has no target_address.
- id: ooni/nettests/torsf/tor_progress
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/urlgetter/failed_operation
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/vanilla_tor/tor_logs
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/nettests/web_connectivity/accessible
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/signatures/marker-unsigned
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/signatures/salt-unsigned
  outcome: fail
  actual: valid
  reason: It takes an input that is no string, whatever the nettest.
- id: ooni/syntax/blank-lines-and-crlf
  outcome: fail
  actual: invalid
  reason: It rejects a valid file for a blank line between records.
- id: ooni/syntax/fault-among-many
  outcome: fail
  actual: valid
  reason: It takes any text for probe_cc.
- id: ooni/templates/answer-name
  outcome: fail
  actual: valid
  reason: It takes any text for an answer's address.
- id: ooni/templates/answers-object
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/templates/binary-format
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/templates/binary-format-capitals
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/templates/binary-line-break
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/templates/binary-no-data
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/templates/binary-no-format
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/templates/binary-unpadded
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/templates/binary-url-safe
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/templates/bootstrap-string
  outcome: fail
  actual: valid
  reason: It converts or ignores a tunnel field of the wrong type.
- id: ooni/templates/bytes-string
  outcome: fail
  actual: valid
  reason: It converts or ignores a network event's field of the wrong type.
- id: ooni/templates/certificate-string
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/templates/code-boolean
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/templates/code-fraction
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/templates/code-string
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/templates/exit-true
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/templates/exit-zero
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/templates/failure-number
  outcome: fail
  actual: valid
  reason: It converts or ignores a failure of the wrong type.
- id: ooni/templates/failure-true
  outcome: fail
  actual: valid
  reason: It converts or ignores a failure of the wrong type.
- id: ooni/templates/header-number
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/templates/header-single
  outcome: fail
  actual: valid
  reason: It does not count the items of a header pair.
- id: ooni/templates/header-triple
  outcome: fail
  actual: valid
  reason: It does not count the items of a header pair.
- id: ooni/templates/header-x-dash
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/templates/last-of-many
  outcome: fail
  actual: valid
  reason: It converts or ignores a transcript of the wrong type.
- id: ooni/templates/null-item
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/templates/packet-string
  outcome: fail
  actual: valid
  reason: It converts or ignores a packet field of the wrong type.
- id: ooni/templates/pair-name-number
  outcome: fail
  actual: valid
  reason: It checks neither the number nor the types of a header pair's items.
- id: ooni/templates/pair-value-number
  outcome: fail
  actual: valid
  reason: It checks neither the number nor the types of a header pair's items.
- id: ooni/templates/port-beyond
  outcome: fail
  actual: valid
  reason: It does not check a port's range.
- id: ooni/templates/port-negative
  outcome: fail
  actual: valid
  reason: It does not check a port's range.
- id: ooni/templates/quic-handshake
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/templates/raw-response
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/templates/single-connect
  outcome: fail
  actual: valid
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/templates/success-number
  outcome: fail
  actual: valid
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/templates/tag-number
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/templates/time-string
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/templates/transcript-number
  outcome: fail
  actual: valid
  reason: It converts or ignores a transcript of the wrong type.
- id: ooni/templates/ttl-word
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/types/answer-answer-type
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/types/answer-as-org-name
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/types/answer-asn
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/types/answer-hostname
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/types/answer-ipv6
  outcome: fail
  actual: valid
  reason: It takes any text for an answer's address.
- id: ooni/types/answer-responsible-name
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/types/answer-serial-number
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/types/base-backend-version
  outcome: fail
  actual: valid
  reason: It converts or ignores an optional base field of the wrong type.
- id: ooni/types/base-id
  outcome: fail
  actual: valid
  reason: It converts or ignores an optional base field of the wrong type.
- id: ooni/types/base-input-hashes
  outcome: fail
  actual: valid
  reason: It converts or ignores an optional base field of the wrong type.
- id: ooni/types/base-measurement-uid
  outcome: fail
  actual: valid
  reason: It converts or ignores an optional base field of the wrong type.
- id: ooni/types/base-probe-city
  outcome: fail
  actual: valid
  reason: It converts or ignores an optional base field of the wrong type.
- id: ooni/types/base-probe-id
  outcome: fail
  actual: valid
  reason: It converts or ignores an optional base field of the wrong type.
- id: ooni/types/base-probe-network-name
  outcome: fail
  actual: valid
  reason: It converts or ignores an optional base field of the wrong type.
- id: ooni/types/base-report-filename
  outcome: fail
  actual: valid
  reason: It converts or ignores an optional base field of the wrong type.
- id: ooni/types/base-resolver-network-name
  outcome: fail
  actual: valid
  reason: It converts or ignores an optional base field of the wrong type.
- id: ooni/types/base-test-name
  outcome: fail
  actual: valid
  reason: It takes an empty or numeric name or version.
- id: ooni/types/connect-ip
  outcome: fail
  actual: valid
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/types/event-address
  outcome: fail
  actual: valid
  reason: It converts or ignores a network event's field of the wrong type.
- id: ooni/types/event-operation
  outcome: fail
  actual: valid
  reason: It converts or ignores a network event's field of the wrong type.
- id: ooni/types/event-proto
  outcome: fail
  actual: valid
  reason: It converts or ignores a network event's field of the wrong type.
- id: ooni/types/handshake-address
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/types/handshake-cipher-suite
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/types/handshake-echconfig
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/types/handshake-negotiated-protocol
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/types/handshake-network
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/types/handshake-outer-server-name
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/types/handshake-server-name
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/types/handshake-so-error
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/types/handshake-tls-version
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/types/keys-agent
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/types/keys-answer-flags
  outcome: fail
  actual: valid
  reason: It converts or ignores a packet field of the wrong type.
- id: ooni/types/keys-answered-packets
  outcome: fail
  actual: valid
  reason: It converts or ignores a packet field of the wrong type.
- id: ooni/types/keys-socksproxy
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/types/keys-tunnel
  outcome: fail
  actual: valid
  reason: It converts or ignores a tunnel field of the wrong type.
- id: ooni/types/query-engine
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/types/query-getaddrinfo-error
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/types/query-hostname
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/types/query-query-type
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/types/query-rcode
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/types/query-resolver-address
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/types/query-resolver-hostname
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/types/query-resolver-port
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/types/request-body
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/types/request-body-is-truncated
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/types/request-method
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/types/request-url
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/types/request-x-transport
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/types/response-body
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/types/response-body-is-truncated
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/types/status-blocked
  outcome: fail
  actual: valid
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/types/tor-exit-name
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/types/tor-is-tor
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/types/transaction-address
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/types/transaction-alpn
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/types/transaction-conn-id
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/types/transaction-dial-id
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/types/transaction-network
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/types/transaction-response-length
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/types/transaction-t0
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/types/transaction-transaction-id
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
tested:
  run:
  - format: ooni
    profile: current
    ops:
    - check
