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
- id: ooni/context/base64-final-newline
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/context/base64-one-pad-of-two
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/context/base64-pad-after-four
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/context/bridge-ipv4
  outcome: fail
  actual: valid
  reason: It does not look for a private bridge's address.
- id: ooni/context/bridge-ipv6
  outcome: fail
  actual: valid
  reason: It does not look for a private bridge's address.
- id: ooni/context/bridge-ipv6-letters
  outcome: fail
  actual: valid
  reason: It does not look for a private bridge's address.
- id: ooni/context/cc-final-newline
  outcome: fail
  actual: valid
  reason: It takes any text for probe_cc.
- id: ooni/context/cc-other-letters
  outcome: fail
  actual: valid
  reason: It takes any text for probe_cc.
- id: ooni/context/echcheck-control
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/context/extension-named-late
  outcome: fail
  actual: valid
  reason: It converts or ignores an optional base field of the wrong type.
- id: ooni/context/extension-negative-fraction
  outcome: fail
  actual: valid
  reason: It converts or ignores an optional base field of the wrong type.
- id: ooni/context/header-pair-a-string
  outcome: fail
  actual: valid
  reason: It does not count the items of a header pair.
- id: ooni/context/ip-three-parts
  outcome: fail
  actual: valid
  reason: It takes any text for probe_ip.
- id: ooni/context/meek-input-of-numbers
  outcome: fail
  actual: valid
  reason: It takes an input that is no string, whatever the nettest.
- id: ooni/context/port-fraction
  outcome: fail
  actual: valid
  reason: It does not check a port's range.
- id: ooni/context/port-true
  outcome: fail
  actual: valid
  reason: It does not check a port's range.
- id: ooni/context/resolver-asn-a-letter
  outcome: fail
  actual: valid
  reason: It takes any text for resolver_ip and resolver_asn.
- id: ooni/context/resolver-asn-a-number
  outcome: fail
  actual: valid
  reason: It takes any text for resolver_ip and resolver_asn.
- id: ooni/context/time-31-april
  outcome: fail
  actual: valid
  reason: It does not parse times.
- id: ooni/context/time-final-newline
  outcome: fail
  actual: valid
  reason: It does not parse times.
- id: ooni/context/time-other-digits
  outcome: fail
  actual: valid
  reason: It does not parse times.
- id: ooni/context/time-space-padded
  outcome: fail
  actual: valid
  reason: It does not parse times.
- id: ooni/context/time-tab
  outcome: fail
  actual: valid
  reason: It does not parse times.
- id: ooni/context/time-two-spaces
  outcome: fail
  actual: valid
  reason: It does not parse times.
- id: ooni/context/ttl-empty
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/context/ttl-other-digits
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/context/ttl-with-a-letter
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/fields/accepted/dnscheck-2
  outcome: fail
  actual: invalid
  reason: It rejects a valid record in which a nested object is null or lacks a member.
- id: ooni/fields/accepted/tor-3
  outcome: fail
  actual: invalid
  reason: It rejects a valid record in which a nested object is null or lacks a member.
- id: ooni/fields/accepted/tor-4
  outcome: fail
  actual: invalid
  reason: It rejects a valid record in which a nested object is null or lacks a member.
- id: ooni/fields/accepted/tor-5
  outcome: fail
  actual: invalid
  reason: It rejects a valid record in which a nested object is null or lacks a member.
- id: ooni/fields/accepted/tor-6
  outcome: fail
  actual: invalid
  reason: It rejects a valid record in which a nested object is null or lacks a member.
- id: ooni/fields/accepted/web_connectivity-2
  outcome: fail
  actual: invalid
  reason: It rejects a valid record in which a nested object is null or lacks a member.
- id: ooni/fields/answer_flags.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a packet field of the wrong type.
- id: ooni/fields/answer_flags.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a packet field of the wrong type.
- id: ooni/fields/answered_packets.item.raw_packet.format
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/fields/bridge_reachability/bridge_address
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/bridge_reachability/error
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/bridge_reachability/obfsproxy_log
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/bridge_reachability/obfsproxy_log.format
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/fields/bridge_reachability/obfsproxy_version
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/bridge_reachability/timeout
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/bridge_reachability/tor_log
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/bridge_reachability/tor_log.format
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/fields/bridge_reachability/tor_progress
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/bridge_reachability/tor_progress_summary
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/bridge_reachability/tor_progress_tag
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/bridge_reachability/tor_version
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/bridge_reachability/transport_name
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/browser_web/browser
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/browser_web/result
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/captive_portal/check0x20
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/captive_portal/vendor_dns_tests
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/captive_portal/vendor_http_tests
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/captive_portal/vendor_http_tests.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/captive_portal/vendor_http_tests.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/captive_portal/vendor_http_tests.item.actual_status
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/captive_portal/vendor_http_tests.item.expected_status
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/captive_portal/vendor_http_tests.item.name
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/captive_portal/vendor_http_tests.item.url
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/captive_portal/vendor_tests
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/captiveportal/vendor_dns_tests
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dash/receiver_data.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dash/receiver_data.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dash/receiver_data.item.connect_time
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dash/receiver_data.item.elapsed
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dash/receiver_data.item.elapsed_target
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dash/receiver_data.item.iteration
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dash/receiver_data.item.platform
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dash/receiver_data.item.received
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dash/receiver_data.item.request_ticks
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dash/receiver_data.item.server_url
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dash/receiver_data.item.timestamp
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dash/receiver_data.item.version
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dash/sender_data.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dash/sender_data.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dash/sender_data.item.iteration
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dash/sender_data.item.ticks
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dash/sender_data.item.timestamp
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dash/sender_data.item.web100_snap
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dash/server
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dash/server.hostname
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dash/server.site
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dns_consistency/errors.member
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dns_consistency/failed.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dns_consistency/failed.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dns_consistency/failures.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dns_consistency/failures.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dns_consistency/inconsistent.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dns_consistency/inconsistent.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dns_consistency/successful.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dns_consistency/successful.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/dnscheck/bootstrap.received.item.format
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/fields/dnscheck/bootstrap.requests.item.request.url
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/fields/dnscheck/lookups.member.received.item.format
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/fields/dnscheck/lookups.member.requests.item.request.url
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/fields/dnsping/pings.item.tcp_connect.item.ip
  outcome: fail
  actual: valid
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/fields/echcheck/tcp_connects
  outcome: fail
  actual: valid
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/fields/echcheck/tcp_connects.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/fields/echcheck/tcp_connects.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/fields/echcheck/tcp_connects.item.ip
  outcome: fail
  actual: valid
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/fields/echcheck/tcp_connects.item.t0
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/fields/facebook_messenger/facebook_b-api_dns_consistent
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/facebook_messenger/facebook_b-graph_dns_consistent
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/facebook_messenger/facebook_b-graph_reachable
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/facebook_messenger/facebook_external-cdn_dns_consistent
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/facebook_messenger/facebook_external-cdn_reachable
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/facebook_messenger/facebook_scontent-cdn_dns_consistent
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/facebook_messenger/facebook_scontent-cdn_reachable
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/failure
  outcome: fail
  actual: valid
  reason: It converts or ignores a failure of the wrong type.
- id: ooni/fields/http_header_field_manipulation/tampering.header_field_name
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/http_header_field_manipulation/tampering.header_name_diff.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/http_header_field_manipulation/tampering.header_name_diff.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/http_host/filtering_add_tab_to_host
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/http_host/filtering_of_subdomain
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/http_host/filtering_prepend_newline_to_method
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/http_host/filtering_via_fuzzy_matching
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/http_host/send_host_header
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/http_host_header/failed_operation
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/http_host_header/th_address
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/http_invalid_request_line/failure_list
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/http_invalid_request_line/failure_list.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a failure of the wrong type.
- id: ooni/fields/http_invalid_request_line/tampering_list
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/http_invalid_request_line/tampering_list.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/http_requests/headers_diff.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/http_requests/headers_diff.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/lantern/body
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/lantern/body.format
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/fields/lantern/default_configuration
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/lantern_circumvention_tool_test/success
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/multi_protocol_traceroute/test_icmp_traceroute
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/multi_protocol_traceroute/test_icmp_traceroute.member
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/multi_protocol_traceroute/test_icmp_traceroute.member.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/multi_protocol_traceroute/test_icmp_traceroute.member.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/multi_protocol_traceroute/test_icmp_traceroute.member.item.address
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/multi_protocol_traceroute/test_icmp_traceroute.member.item.rtt
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/multi_protocol_traceroute/test_icmp_traceroute.member.item.sport
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/multi_protocol_traceroute/test_icmp_traceroute.member.item.ttl
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/multi_protocol_traceroute/test_tcp_traceroute
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/multi_protocol_traceroute/test_tcp_traceroute.member.item.address
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/multi_protocol_traceroute/test_udp_traceroute
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/multi_protocol_traceroute/test_udp_traceroute.member.item.address
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/download
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/download.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/download.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/download.item.AppInfo
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/download.item.AppInfo.ElapsedTime
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/download.item.Origin
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/download.item.TCPInfo
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/download.item.TCPInfo.BusyTime
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/download.item.TCPInfo.BytesAcked
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/download.item.TCPInfo.BytesReceived
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/download.item.TCPInfo.BytesRetrans
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/download.item.TCPInfo.BytesSent
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/download.item.TCPInfo.ElapsedTime
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/download.item.TCPInfo.MinRTT
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/download.item.TCPInfo.RTT
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/download.item.TCPInfo.RTTVar
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/download.item.TCPInfo.RWndLimited
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/download.item.TCPInfo.SndBufLimited
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/download.item.Test
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/server.hostname
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/server.site
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/summary
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/upload.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/upload.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/ndt/upload.item.Origin
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/network_events
  outcome: fail
  actual: valid
  reason: It converts or ignores a network event's field of the wrong type.
- id: ooni/fields/network_events.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a network event's field of the wrong type.
- id: ooni/fields/network_events.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a network event's field of the wrong type.
- id: ooni/fields/network_events.item.failure
  outcome: fail
  actual: valid
  reason: It converts or ignores a failure of the wrong type.
- id: ooni/fields/network_events.item.t0
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/fields/openvpn/network_events.item.packet
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/openvpn/network_events.item.packet.acks
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/openvpn/network_events.item.packet.acks.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/openvpn/network_events.item.packet.acks.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/openvpn/network_events.item.packet.id
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/openvpn/network_events.item.packet.opcode
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/openvpn/network_events.item.packet.operation
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/openvpn/network_events.item.packet.payload_size
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/openvpn/network_events.item.packet.send_attempts
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/openvpn/network_events.item.stage
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/openvpn/openvpn_handshake.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/openvpn/openvpn_handshake.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/openvpn/openvpn_handshake.item.bootstrap_time
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/openvpn/openvpn_handshake.item.endpoint
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/openvpn/openvpn_handshake.item.failure
  outcome: fail
  actual: valid
  reason: It converts or ignores a failure of the wrong type.
- id: ooni/fields/openvpn/openvpn_handshake.item.handshake_time
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/openvpn/openvpn_handshake.item.ip
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/openvpn/openvpn_handshake.item.openvpn_options
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/openvpn/openvpn_handshake.item.openvpn_options.member
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/openvpn/openvpn_handshake.item.provider
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/openvpn/openvpn_handshake.item.t0
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/fields/openvpn/openvpn_handshake.item.transport
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/openvpn_client_test/success
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/psiphon/failed_operation
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/queries
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/fields/queries.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/fields/queries.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/fields/queries.item.answers.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/fields/queries.item.answers.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/fields/queries.item.answers.item.expiration_limit
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/fields/queries.item.answers.item.minimum_ttl
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/fields/queries.item.answers.item.refresh_interval
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/fields/queries.item.answers.item.retry_interval
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/fields/queries.item.failure
  outcome: fail
  actual: valid
  reason: It converts or ignores a failure of the wrong type.
- id: ooni/fields/queries.item.t0
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/fields/quic_handshakes
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/fields/quic_handshakes.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/fields/quic_handshakes.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/fields/quic_handshakes.item.network
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/fields/quic_handshakes.item.t0
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/fields/quicping/domain
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/quicping/pings.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/quicping/pings.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/quicping/pings.item.conn_id_dst
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/quicping/pings.item.conn_id_src
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/quicping/pings.item.failure
  outcome: fail
  actual: valid
  reason: It converts or ignores a failure of the wrong type.
- id: ooni/fields/quicping/pings.item.request
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/quicping/pings.item.request.format
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/fields/quicping/pings.item.responses
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/quicping/pings.item.responses.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/quicping/pings.item.responses.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/quicping/pings.item.responses.item.failure
  outcome: fail
  actual: valid
  reason: It converts or ignores a failure of the wrong type.
- id: ooni/fields/quicping/pings.item.responses.item.response_data
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/quicping/pings.item.responses.item.response_data.format
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/fields/quicping/pings.item.responses.item.supported_versions
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/quicping/pings.item.responses.item.supported_versions.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/quicping/pings.item.responses.item.t
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/quicping/pings.item.t
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/quicping/unexpected_responses
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/quicping/unexpected_responses.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/quicping/unexpected_responses.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/quicping/unexpected_responses.item.response_data.format
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/fields/received
  outcome: fail
  actual: valid
  reason: It converts or ignores a transcript of the wrong type.
- id: ooni/fields/received.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a transcript of the wrong type.
- id: ooni/fields/requests.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/fields/requests.item.failure
  outcome: fail
  actual: valid
  reason: It converts or ignores a failure of the wrong type.
- id: ooni/fields/requests.item.request
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/fields/requests.item.request.body.data
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/fields/requests.item.request.body.format
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/fields/requests.item.request.headers
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/fields/requests.item.request.headers.member
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/fields/requests.item.request.headers.member.format
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/fields/requests.item.request.headers_list
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/fields/requests.item.request.headers_list.item
  outcome: fail
  actual: valid
  reason: It does not count the items of a header pair.
- id: ooni/fields/requests.item.request.headers_list.item-null
  outcome: fail
  actual: valid
  reason: It does not count the items of a header pair.
- id: ooni/fields/requests.item.request.tor
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/fields/requests.item.response
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/fields/requests.item.response.body.format
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/fields/requests.item.response.headers
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/fields/requests.item.response.headers.member.format
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/fields/requests.item.response.headers_list
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/fields/riseupvpn/api_failures.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/riseupvpn/api_failures.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/riseupvpn/api_status
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/riseupvpn/failing_gateways
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/riseupvpn/failing_gateways.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/riseupvpn/failing_gateways.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/riseupvpn/failing_gateways.item.ip
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/riseupvpn/failing_gateways.item.port
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/riseupvpn/failing_gateways.item.transport_type
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/riseupvpn/transport_status
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/riseupvpn/transport_status.member
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/sent
  outcome: fail
  actual: valid
  reason: It converts or ignores a transcript of the wrong type.
- id: ooni/fields/sent.item.format
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/fields/sent_packets
  outcome: fail
  actual: valid
  reason: It converts or ignores a packet field of the wrong type.
- id: ooni/fields/sent_packets.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a packet field of the wrong type.
- id: ooni/fields/sent_packets.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a packet field of the wrong type.
- id: ooni/fields/sent_packets.item.raw_packet.format
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/fields/sent_packets.item.summary
  outcome: fail
  actual: valid
  reason: It converts or ignores a packet field of the wrong type.
- id: ooni/fields/simplequicping/pings.item.tcp_connect.item.ip
  outcome: fail
  actual: valid
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/fields/sni_blocking/control.failed_operation
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/sni_blocking/control.received.item.format
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/fields/sni_blocking/control.requests.item.request.url
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/fields/sni_blocking/control.sni
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/sni_blocking/control.tcp_connect.item.ip
  outcome: fail
  actual: valid
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/fields/sni_blocking/control.th_address
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/sni_blocking/target.received.item.format
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/fields/sni_blocking/target.requests.item.request.url
  outcome: fail
  actual: valid
  reason: It converts or ignores an HTTP field of the wrong type.
- id: ooni/fields/sni_blocking/target.sni
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/sni_blocking/target.tcp_connect.item.ip
  outcome: fail
  actual: valid
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/fields/stunreachability/endpoint
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/success
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/tcp_connect.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/fields/tcp_connect.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/fields/tcp_connect.item.conn_id
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/fields/tcp_connect.item.dial_id
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/fields/tcp_connect.item.status
  outcome: fail
  actual: valid
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/fields/tcp_connect.item.t
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/fields/tcp_connect.item.t0
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/fields/tcp_connect.item.tags
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/fields/tcp_connect.item.tags.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/fields/tcp_connect.item.tags.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/fields/tcp_connect.item.transaction_id
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/fields/tcpping/pings
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/tcpping/pings.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/tcpping/pings.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/tcpping/pings.item.delayed_responses
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/fields/tcpping/pings.item.delayed_responses.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/fields/tcpping/pings.item.delayed_responses.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/fields/tcpping/pings.item.delayed_responses.item.hostname
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/fields/tcpping/pings.item.delayed_responses.item.t0
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/fields/tcpping/pings.item.network_events
  outcome: fail
  actual: valid
  reason: It converts or ignores a network event's field of the wrong type.
- id: ooni/fields/tcpping/pings.item.network_events.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a network event's field of the wrong type.
- id: ooni/fields/tcpping/pings.item.network_events.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a network event's field of the wrong type.
- id: ooni/fields/tcpping/pings.item.network_events.item.operation
  outcome: fail
  actual: valid
  reason: It converts or ignores a network event's field of the wrong type.
- id: ooni/fields/tcpping/pings.item.network_events.item.t0
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/fields/tcpping/pings.item.queries
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/fields/tcpping/pings.item.queries.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/fields/tcpping/pings.item.queries.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/fields/tcpping/pings.item.queries.item.hostname
  outcome: fail
  actual: valid
  reason: It converts or ignores a DNS field of the wrong type.
- id: ooni/fields/tcpping/pings.item.queries.item.t0
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/fields/tcpping/pings.item.quic_handshakes
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/fields/tcpping/pings.item.quic_handshakes.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/fields/tcpping/pings.item.quic_handshakes.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/fields/tcpping/pings.item.quic_handshakes.item.network
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/fields/tcpping/pings.item.quic_handshakes.item.t0
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/fields/tcpping/pings.item.tcp_connect
  outcome: fail
  actual: valid
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/fields/tcpping/pings.item.tcp_connect.ip
  outcome: fail
  actual: valid
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/fields/tcpping/pings.item.tcp_connect.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/fields/tcpping/pings.item.tcp_connect.item.ip
  outcome: fail
  actual: valid
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/fields/tcpping/pings.item.tcp_connect.item.t0
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/fields/tcpping/pings.item.tcp_connect.t0
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/fields/tcpping/pings.item.tls_handshakes
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/fields/tcpping/pings.item.tls_handshakes.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/fields/tcpping/pings.item.tls_handshakes.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/fields/tcpping/pings.item.tls_handshakes.item.network
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/fields/tcpping/pings.item.tls_handshakes.item.t0
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/fields/tls_handshakes
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/fields/tls_handshakes.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/fields/tls_handshakes.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/fields/tls_handshakes.item.failure
  outcome: fail
  actual: valid
  reason: It converts or ignores a failure of the wrong type.
- id: ooni/fields/tls_handshakes.item.no_tls_verify
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/fields/tls_handshakes.item.peer_certificates
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/fields/tls_handshakes.item.peer_certificates.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a TLS field of the wrong type.
- id: ooni/fields/tls_handshakes.item.peer_certificates.item.format
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/fields/tls_handshakes.item.t0
  outcome: fail
  actual: valid
  reason: It converts or ignores a time or tag of the wrong type.
- id: ooni/fields/tlsmiddlebox/iterative_trace.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/tlsmiddlebox/iterative_trace.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/tlsmiddlebox/iterative_trace.item.address
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/tlsmiddlebox/iterative_trace.item.control_trace
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/tlsmiddlebox/iterative_trace.item.control_trace.iterations
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/tlsmiddlebox/iterative_trace.item.control_trace.iterations.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/tlsmiddlebox/iterative_trace.item.control_trace.iterations.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/tlsmiddlebox/iterative_trace.item.control_trace.iterations.item.ttl
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/tlsmiddlebox/iterative_trace.item.control_trace.server_name
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/tlsmiddlebox/iterative_trace.item.target_trace
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/tlsmiddlebox/iterative_trace.item.target_trace.server_name
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/tlsping/pings.item.tcp_connect.item.ip
  outcome: fail
  actual: valid
  reason: It converts or ignores a TCP connect field of the wrong type.
- id: ooni/fields/torsf/success
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/vanilla_tor/persistent_datadir
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/vanilla_tor/rendezvous_method
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/vanilla_tor/success
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/vanilla_tor/tor_logs.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/vanilla_tor/tor_logs.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/vanilla_tor/tor_progress
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/web_connectivity/control.dns.addrs
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/web_connectivity/control.dns.addrs.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/web_connectivity/control.http3_request
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/web_connectivity/control.http3_request.body_length
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/web_connectivity/control.http_request.body_length
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/web_connectivity/control.http_request.discovered_h3_endpoint
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/web_connectivity/control.http_request.failure
  outcome: fail
  actual: valid
  reason: It converts or ignores a failure of the wrong type.
- id: ooni/fields/web_connectivity/control.http_request.title
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/web_connectivity/control.http_request.title.format
  outcome: fail
  actual: valid
  reason: It does not check base64 or its format member.
- id: ooni/fields/web_connectivity/control.ip_info
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/web_connectivity/control.ip_info.member
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/web_connectivity/control.ip_info.member.asn
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/web_connectivity/control.ip_info.member.flags
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/web_connectivity/control.quic_handshake
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/web_connectivity/control.quic_handshake.member
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/web_connectivity/control.quic_handshake.member.status
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/web_connectivity/control.tcp_connect.member.failure
  outcome: fail
  actual: valid
  reason: It converts or ignores a failure of the wrong type.
- id: ooni/fields/web_connectivity/control.tcp_connect.member.server_name
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/web_connectivity/control.tls_handshake
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/web_connectivity/control.tls_handshake.member
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/web_connectivity/control.tls_handshake.member.status
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/web_connectivity/retries
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/whatsapp/whatsapp_endpoints_blocked.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/whatsapp/whatsapp_endpoints_blocked.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/whatsapp/whatsapp_endpoints_dns_inconsistent.item
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
- id: ooni/fields/whatsapp/whatsapp_endpoints_dns_inconsistent.item-null
  outcome: fail
  actual: valid
  reason: It converts or ignores a nettest's key of the wrong type.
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
