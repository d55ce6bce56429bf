# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# One wrong type for each key of a nettest that no other file tries.
version: 1
format: ooni
bases:
  record: {file: files/record.json}
  web-connectivity: {base: record, patch: [{set: /test_name, value: web_connectivity}]}
  whatsapp: {base: record, patch: [{set: /test_name, value: whatsapp}]}
  facebook-messenger: {base: record, patch: [{set: /test_name, value: facebook_messenger}]}
  telegram: {base: record, patch: [{set: /test_name, value: telegram}]}
  tor: {base: record, patch: [{set: /test_name, value: tor}]}
  tor-targets: {base: record, patch: [{set: /test_name, value: tor}, {set: /test_keys, value: {targets: {a: {}}}}]}
  dnscheck: {base: record, patch: [{set: /test_name, value: dnscheck}]}
  sni-blocking: {base: record, patch: [{set: /test_name, value: sni_blocking}]}
  ndt: {base: record, patch: [{set: /test_name, value: ndt}]}
  ndt-summary: {base: record, patch: [{set: /test_name, value: ndt}, {set: /test_keys, value: {summary: {}}}]}
  dash:
    base: record
    patch: [{set: /test_name, value: dash}, {set: /test_keys, value: {receiver_data: [], simple: {}}}]
  dash-simple:
    base: record
    patch: [{set: /test_name, value: dash}, {set: /test_keys, value: {receiver_data: [], simple: {}}}]
  http-header-field-manipulation-tampering:
    base: record
    patch: [{set: /test_name, value: http_header_field_manipulation}, {set: /test_keys, value: {tampering: {}}}]
  http-requests: {base: record, patch: [{set: /test_name, value: http_requests}]}
  dns-consistency: {base: record, patch: [{set: /test_name, value: dns_consistency}]}
  vanilla-tor: {base: record, patch: [{set: /test_name, value: vanilla_tor}]}
  openvpn: {base: record, patch: [{set: /test_name, value: openvpn}]}
  ping: {base: record, patch: [{set: /test_name, value: tlsping}, {set: /test_keys, value: {pings: [{}]}}]}
vectors:
  - id: nettest-types/web-connectivity-dns-consistency
    about: "`dns_consistency` is a string."
    rules: [ooni.nettest.type]
    input: {base: web-connectivity, patch: [{set: /test_keys/dns_consistency, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/dns_consistency}]}
  - id: nettest-types/web-connectivity-client-resolver
    about: "`client_resolver` is a string."
    rules: [ooni.nettest.type]
    input: {base: web-connectivity, patch: [{set: /test_keys/client_resolver, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/client_resolver}]}
  - id: nettest-types/web-connectivity-body-length-match
    about: "`body_length_match` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: web-connectivity, patch: [{set: /test_keys/body_length_match, value: 0}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/body_length_match}]}
  - id: nettest-types/web-connectivity-headers-match
    about: "`headers_match` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: web-connectivity, patch: [{set: /test_keys/headers_match, value: 0}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/headers_match}]}
  - id: nettest-types/web-connectivity-status-code-match
    about: "`status_code_match` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: web-connectivity, patch: [{set: /test_keys/status_code_match, value: 0}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/status_code_match}]}
  - id: nettest-types/web-connectivity-title-match
    about: "`title_match` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: web-connectivity, patch: [{set: /test_keys/title_match, value: 0}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/title_match}]}
  - id: nettest-types/web-connectivity-body-proportion
    about: "`body_proportion` is a number."
    rules: [ooni.nettest.type]
    input: {base: web-connectivity, patch: [{set: /test_keys/body_proportion, value: "0.5"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/body_proportion}]}
  - id: nettest-types/web-connectivity-control
    about: "`control` is an object."
    rules: [ooni.nettest.type]
    input: {base: web-connectivity, patch: [{set: /test_keys/control, value: []}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/control}]}
  - id: nettest-types/whatsapp-registration-server-status
    about: "`registration_server_status` is a string."
    rules: [ooni.nettest.type]
    input: {base: whatsapp, patch: [{set: /test_keys/registration_server_status, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/registration_server_status}]}
  - id: nettest-types/whatsapp-endpoints-status
    about: "`whatsapp_endpoints_status` is a string."
    rules: [ooni.nettest.type]
    input: {base: whatsapp, patch: [{set: /test_keys/whatsapp_endpoints_status, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/whatsapp_endpoints_status}]}
  - id: nettest-types/whatsapp-web-status
    about: "`whatsapp_web_status` is a string."
    rules: [ooni.nettest.type]
    input: {base: whatsapp, patch: [{set: /test_keys/whatsapp_web_status, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/whatsapp_web_status}]}
  - id: nettest-types/whatsapp-endpoints-dns-inconsistent
    about: "`whatsapp_endpoints_dns_inconsistent` is an array."
    rules: [ooni.nettest.type]
    input: {base: whatsapp, patch: [{set: /test_keys/whatsapp_endpoints_dns_inconsistent, value: {}}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.nettest.type, pointer: /test_keys/whatsapp_endpoints_dns_inconsistent}]
  - id: nettest-types/facebook-messenger-dns-blocking
    about: "`facebook_dns_blocking` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: facebook-messenger, patch: [{set: /test_keys/facebook_dns_blocking, value: 0}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/facebook_dns_blocking}]}
  - id: nettest-types/facebook-messenger-tcp-blocking
    about: "`facebook_tcp_blocking` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: facebook-messenger, patch: [{set: /test_keys/facebook_tcp_blocking, value: 0}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/facebook_tcp_blocking}]}
  - id: nettest-types/facebook-messenger-b-api-dns-consistent
    about: "`facebook_b_api_dns_consistent` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: facebook-messenger, patch: [{set: /test_keys/facebook_b_api_dns_consistent, value: 0}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.nettest.type, pointer: /test_keys/facebook_b_api_dns_consistent}]
  - id: nettest-types/facebook-messenger-b-graph-dns-consistent
    about: "`facebook_b_graph_dns_consistent` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: facebook-messenger, patch: [{set: /test_keys/facebook_b_graph_dns_consistent, value: 0}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.nettest.type, pointer: /test_keys/facebook_b_graph_dns_consistent}]
  - id: nettest-types/facebook-messenger-b-graph-reachable
    about: "`facebook_b_graph_reachable` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: facebook-messenger, patch: [{set: /test_keys/facebook_b_graph_reachable, value: 0}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/facebook_b_graph_reachable}]}
  - id: nettest-types/facebook-messenger-edge-dns-consistent
    about: "`facebook_edge_dns_consistent` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: facebook-messenger, patch: [{set: /test_keys/facebook_edge_dns_consistent, value: 0}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.nettest.type, pointer: /test_keys/facebook_edge_dns_consistent}]
  - id: nettest-types/facebook-messenger-edge-reachable
    about: "`facebook_edge_reachable` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: facebook-messenger, patch: [{set: /test_keys/facebook_edge_reachable, value: 0}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/facebook_edge_reachable}]}
  - id: nettest-types/facebook-messenger-external-cdn-dns-consistent
    about: "`facebook_external_cdn_dns_consistent` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: facebook-messenger, patch: [{set: /test_keys/facebook_external_cdn_dns_consistent, value: 0}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.nettest.type, pointer: /test_keys/facebook_external_cdn_dns_consistent}]
  - id: nettest-types/facebook-messenger-external-cdn-reachable
    about: "`facebook_external_cdn_reachable` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: facebook-messenger, patch: [{set: /test_keys/facebook_external_cdn_reachable, value: 0}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.nettest.type, pointer: /test_keys/facebook_external_cdn_reachable}]
  - id: nettest-types/facebook-messenger-scontent-cdn-dns-consistent
    about: "`facebook_scontent_cdn_dns_consistent` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: facebook-messenger, patch: [{set: /test_keys/facebook_scontent_cdn_dns_consistent, value: 0}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.nettest.type, pointer: /test_keys/facebook_scontent_cdn_dns_consistent}]
  - id: nettest-types/facebook-messenger-scontent-cdn-reachable
    about: "`facebook_scontent_cdn_reachable` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: facebook-messenger, patch: [{set: /test_keys/facebook_scontent_cdn_reachable, value: 0}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.nettest.type, pointer: /test_keys/facebook_scontent_cdn_reachable}]
  - id: nettest-types/facebook-messenger-star-dns-consistent
    about: "`facebook_star_dns_consistent` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: facebook-messenger, patch: [{set: /test_keys/facebook_star_dns_consistent, value: 0}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.nettest.type, pointer: /test_keys/facebook_star_dns_consistent}]
  - id: nettest-types/facebook-messenger-star-reachable
    about: "`facebook_star_reachable` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: facebook-messenger, patch: [{set: /test_keys/facebook_star_reachable, value: 0}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/facebook_star_reachable}]}
  - id: nettest-types/facebook-messenger-stun-dns-consistent
    about: "`facebook_stun_dns_consistent` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: facebook-messenger, patch: [{set: /test_keys/facebook_stun_dns_consistent, value: 0}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.nettest.type, pointer: /test_keys/facebook_stun_dns_consistent}]
  - id: nettest-types/facebook-messenger-stun-reachable
    about: "`facebook_stun_reachable` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: facebook-messenger, patch: [{set: /test_keys/facebook_stun_reachable, value: 0}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/facebook_stun_reachable}]}
  - id: nettest-types/telegram-http-blocking
    about: "`telegram_http_blocking` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: telegram, patch: [{set: /test_keys/telegram_http_blocking, value: 0}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/telegram_http_blocking}]}
  - id: nettest-types/telegram-web-status
    about: "`telegram_web_status` is a string."
    rules: [ooni.nettest.type]
    input: {base: telegram, patch: [{set: /test_keys/telegram_web_status, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/telegram_web_status}]}
  - id: nettest-types/tor-dir-port-total
    about: "`dir_port_total` is an integer."
    rules: [ooni.nettest.type]
    input: {base: tor, patch: [{set: /test_keys/dir_port_total, value: "7"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/dir_port_total}]}
  - id: nettest-types/tor-dir-port-accessible
    about: "`dir_port_accessible` is an integer."
    rules: [ooni.nettest.type]
    input: {base: tor, patch: [{set: /test_keys/dir_port_accessible, value: "7"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/dir_port_accessible}]}
  - id: nettest-types/tor-obfs4-accessible
    about: "`obfs4_accessible` is an integer."
    rules: [ooni.nettest.type]
    input: {base: tor, patch: [{set: /test_keys/obfs4_accessible, value: "7"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/obfs4_accessible}]}
  - id: nettest-types/tor-or-port-total
    about: "`or_port_total` is an integer."
    rules: [ooni.nettest.type]
    input: {base: tor, patch: [{set: /test_keys/or_port_total, value: "7"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/or_port_total}]}
  - id: nettest-types/tor-or-port-accessible
    about: "`or_port_accessible` is an integer."
    rules: [ooni.nettest.type]
    input: {base: tor, patch: [{set: /test_keys/or_port_accessible, value: "7"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/or_port_accessible}]}
  - id: nettest-types/tor-or-port-dirauth-total
    about: "`or_port_dirauth_total` is an integer."
    rules: [ooni.nettest.type]
    input: {base: tor, patch: [{set: /test_keys/or_port_dirauth_total, value: "7"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/or_port_dirauth_total}]}
  - id: nettest-types/tor-or-port-dirauth-accessible
    about: "`or_port_dirauth_accessible` is an integer."
    rules: [ooni.nettest.type]
    input: {base: tor, patch: [{set: /test_keys/or_port_dirauth_accessible, value: "7"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/or_port_dirauth_accessible}]}
  - id: nettest-types/tor-targets-target-address
    about: "`target_address` is a string."
    rules: [ooni.nettest.type]
    input: {base: tor-targets, patch: [{set: /test_keys/targets/a/target_address, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/targets/a/target_address}]}
  - id: nettest-types/tor-targets-target-name
    about: "`target_name` is a string."
    rules: [ooni.nettest.type]
    input: {base: tor-targets, patch: [{set: /test_keys/targets/a/target_name, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/targets/a/target_name}]}
  - id: nettest-types/tor-targets-target-protocol
    about: "`target_protocol` is a string."
    rules: [ooni.nettest.type]
    input: {base: tor-targets, patch: [{set: /test_keys/targets/a/target_protocol, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/targets/a/target_protocol}]}
  - id: nettest-types/dnscheck-bootstrap
    about: "`bootstrap` is an object."
    rules: [ooni.nettest.type]
    input: {base: dnscheck, patch: [{set: /test_keys/bootstrap, value: []}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/bootstrap}]}
  - id: nettest-types/sni-blocking-control
    about: "`control` is an object."
    rules: [ooni.nettest.type]
    input: {base: sni-blocking, patch: [{set: /test_keys/control, value: []}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/control}]}
  - id: nettest-types/sni-blocking-target
    about: "`target` is an object."
    rules: [ooni.nettest.type]
    input: {base: sni-blocking, patch: [{set: /test_keys/target, value: []}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/target}]}
  - id: nettest-types/ndt-protocol
    about: "`protocol` is an integer."
    rules: [ooni.nettest.type]
    input: {base: ndt, patch: [{set: /test_keys/protocol, value: "7"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/protocol}]}
  - id: nettest-types/ndt-upload
    about: "`upload` is an array."
    rules: [ooni.nettest.type]
    input: {base: ndt, patch: [{set: /test_keys/upload, value: {}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/upload}]}
  - id: nettest-types/ndt-server
    about: "`server` is an object."
    rules: [ooni.nettest.type]
    input: {base: ndt, patch: [{set: /test_keys/server, value: []}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/server}]}
  - id: nettest-types/ndt-summary-avg-rtt
    about: "`avg_rtt` is a number."
    rules: [ooni.nettest.type]
    input: {base: ndt-summary, patch: [{set: /test_keys/summary/avg_rtt, value: "0.5"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/summary/avg_rtt}]}
  - id: nettest-types/ndt-summary-max-rtt
    about: "`max_rtt` is a number."
    rules: [ooni.nettest.type]
    input: {base: ndt-summary, patch: [{set: /test_keys/summary/max_rtt, value: "0.5"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/summary/max_rtt}]}
  - id: nettest-types/ndt-summary-min-rtt
    about: "`min_rtt` is a number."
    rules: [ooni.nettest.type]
    input: {base: ndt-summary, patch: [{set: /test_keys/summary/min_rtt, value: "0.5"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/summary/min_rtt}]}
  - id: nettest-types/ndt-summary-mss
    about: "`mss` is a number."
    rules: [ooni.nettest.type]
    input: {base: ndt-summary, patch: [{set: /test_keys/summary/mss, value: "0.5"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/summary/mss}]}
  - id: nettest-types/ndt-summary-ping
    about: "`ping` is a number."
    rules: [ooni.nettest.type]
    input: {base: ndt-summary, patch: [{set: /test_keys/summary/ping, value: "0.5"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/summary/ping}]}
  - id: nettest-types/ndt-summary-retransmit-rate
    about: "`retransmit_rate` is a number."
    rules: [ooni.nettest.type]
    input: {base: ndt-summary, patch: [{set: /test_keys/summary/retransmit_rate, value: "0.5"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/summary/retransmit_rate}]}
  - id: nettest-types/ndt-summary-upload
    about: "`upload` is a number."
    rules: [ooni.nettest.type]
    input: {base: ndt-summary, patch: [{set: /test_keys/summary/upload, value: "0.5"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/summary/upload}]}
  - id: nettest-types/dash-receiver-data
    about: "`receiver_data` is an array."
    rules: [ooni.nettest.type]
    input: {base: dash, patch: [{set: /test_keys/receiver_data, value: {}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/receiver_data}]}
  - id: nettest-types/dash-sender-data
    about: "`sender_data` is an array."
    rules: [ooni.nettest.type]
    input: {base: dash, patch: [{set: /test_keys/sender_data, value: {}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/sender_data}]}
  - id: nettest-types/dash-simple
    about: "`simple` is an object."
    rules: [ooni.nettest.type]
    input: {base: dash, patch: [{set: /test_keys/simple, value: []}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/simple}]}
  - id: nettest-types/dash-simple-connect-latency
    about: "`connect_latency` is a number."
    rules: [ooni.nettest.type]
    input: {base: dash-simple, patch: [{set: /test_keys/simple/connect_latency, value: "0.5"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/simple/connect_latency}]}
  - id: nettest-types/dash-simple-median-bitrate
    about: "`median_bitrate` is a number."
    rules: [ooni.nettest.type]
    input: {base: dash-simple, patch: [{set: /test_keys/simple/median_bitrate, value: "0.5"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/simple/median_bitrate}]}
  - id: nettest-types/dash-simple-min-playout-delay
    about: "`min_playout_delay` is a number."
    rules: [ooni.nettest.type]
    input: {base: dash-simple, patch: [{set: /test_keys/simple/min_playout_delay, value: "0.5"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/simple/min_playout_delay}]}
  - id: nettest-types/http-header-field-manipulation-tampering-total
    about: "`total` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: http-header-field-manipulation-tampering, patch: [{set: /test_keys/tampering/total, value: 0}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/tampering/total}]}
  - id: nettest-types/http-header-field-manipulation-tampering-request-line-capitalization
    about: "`request_line_capitalization` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: http-header-field-manipulation-tampering
      patch:
        - {set: /test_keys/tampering/request_line_capitalization, value: 0}
    expect:
      verdict: invalid
      findings: [{rule: ooni.nettest.type, pointer: /test_keys/tampering/request_line_capitalization}]
  - id: nettest-types/http-header-field-manipulation-tampering-header-name-capitalization
    about: "`header_name_capitalization` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: http-header-field-manipulation-tampering
      patch:
        - {set: /test_keys/tampering/header_name_capitalization, value: 0}
    expect:
      verdict: invalid
      findings: [{rule: ooni.nettest.type, pointer: /test_keys/tampering/header_name_capitalization}]
  - id: nettest-types/http-header-field-manipulation-tampering-header-field-value
    about: "`header_field_value` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: http-header-field-manipulation-tampering
      patch:
        - {set: /test_keys/tampering/header_field_value, value: 0}
    expect:
      verdict: invalid
      findings: [{rule: ooni.nettest.type, pointer: /test_keys/tampering/header_field_value}]
  - id: nettest-types/http-header-field-manipulation-tampering-header-field-number
    about: "`header_field_number` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: http-header-field-manipulation-tampering
      patch:
        - {set: /test_keys/tampering/header_field_number, value: 0}
    expect:
      verdict: invalid
      findings: [{rule: ooni.nettest.type, pointer: /test_keys/tampering/header_field_number}]
  - id: nettest-types/http-header-field-manipulation-tampering-header-name-diff
    about: "`header_name_diff` is an array."
    rules: [ooni.nettest.type]
    input:
      base: http-header-field-manipulation-tampering
      patch:
        - {set: /test_keys/tampering/header_name_diff, value: {}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/tampering/header_name_diff}]}
  - id: nettest-types/http-requests-body-length-match
    about: "`body_length_match` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: http-requests, patch: [{set: /test_keys/body_length_match, value: 0}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/body_length_match}]}
  - id: nettest-types/http-requests-headers-match
    about: "`headers_match` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: http-requests, patch: [{set: /test_keys/headers_match, value: 0}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/headers_match}]}
  - id: nettest-types/http-requests-body-proportion
    about: "`body_proportion` is a number."
    rules: [ooni.nettest.type]
    input: {base: http-requests, patch: [{set: /test_keys/body_proportion, value: "0.5"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/body_proportion}]}
  - id: nettest-types/http-requests-headers-diff
    about: "`headers_diff` is an array."
    rules: [ooni.nettest.type]
    input: {base: http-requests, patch: [{set: /test_keys/headers_diff, value: {}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/headers_diff}]}
  - id: nettest-types/dns-consistency-successful
    about: "`successful` is an array."
    rules: [ooni.nettest.type]
    input: {base: dns-consistency, patch: [{set: /test_keys/successful, value: {}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/successful}]}
  - id: nettest-types/dns-consistency-inconsistent
    about: "`inconsistent` is an array."
    rules: [ooni.nettest.type]
    input: {base: dns-consistency, patch: [{set: /test_keys/inconsistent, value: {}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/inconsistent}]}
  - id: nettest-types/dns-consistency-failures
    about: "`failures` is an array."
    rules: [ooni.nettest.type]
    input: {base: dns-consistency, patch: [{set: /test_keys/failures, value: {}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/failures}]}
  - id: nettest-types/dns-consistency-errors
    about: "`errors` is an object."
    rules: [ooni.nettest.type]
    input: {base: dns-consistency, patch: [{set: /test_keys/errors, value: []}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/errors}]}
  - id: nettest-types/dns-consistency-control-resolver
    about: "`control_resolver` is a string."
    rules: [ooni.nettest.type]
    input: {base: dns-consistency, patch: [{set: /test_keys/control_resolver, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/control_resolver}]}
  - id: nettest-types/vanilla-tor-timeout
    about: "`timeout` is a number."
    rules: [ooni.nettest.type]
    input: {base: vanilla-tor, patch: [{set: /test_keys/timeout, value: "0.5"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/timeout}]}
  - id: nettest-types/vanilla-tor-error
    about: "`error` is a string."
    rules: [ooni.nettest.type]
    input: {base: vanilla-tor, patch: [{set: /test_keys/error, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/error}]}
  - id: nettest-types/vanilla-tor-tor-log
    about: "`tor_log` is a string."
    rules: [ooni.nettest.type]
    input: {base: vanilla-tor, patch: [{set: /test_keys/tor_log, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/tor_log}]}
  - id: nettest-types/vanilla-tor-tor-progress-tag
    about: "`tor_progress_tag` is a string."
    rules: [ooni.nettest.type]
    input: {base: vanilla-tor, patch: [{set: /test_keys/tor_progress_tag, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/tor_progress_tag}]}
  - id: nettest-types/vanilla-tor-tor-progress-summary
    about: "`tor_progress_summary` is a string."
    rules: [ooni.nettest.type]
    input: {base: vanilla-tor, patch: [{set: /test_keys/tor_progress_summary, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/tor_progress_summary}]}
  - id: nettest-types/vanilla-tor-tor-version
    about: "`tor_version` is a string."
    rules: [ooni.nettest.type]
    input: {base: vanilla-tor, patch: [{set: /test_keys/tor_version, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/tor_version}]}
  - id: nettest-types/vanilla-tor-transport-name
    about: "`transport_name` is a string."
    rules: [ooni.nettest.type]
    input: {base: vanilla-tor, patch: [{set: /test_keys/transport_name, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/transport_name}]}
  - id: nettest-types/openvpn-openvpn-handshake
    about: "`openvpn_handshake` is an array."
    rules: [ooni.nettest.type]
    input: {base: openvpn, patch: [{set: /test_keys/openvpn_handshake, value: {}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type, pointer: /test_keys/openvpn_handshake}]}
  - id: nettest-types/ping-tls-handshake
    about: A ping's `tls_handshake` is one object, and no list.
    rules: [ooni.template.tls]
    input: {base: ping, patch: [{set: /test_keys/pings/0/tls_handshake, value: []}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls, pointer: /test_keys/pings/0/tls_handshake}]}
  - id: nettest-types/ping-quic-handshake
    about: A ping's `quic_handshake` is one object, and no list.
    rules: [ooni.template.tls]
    input: {base: ping, patch: [{set: /test_keys/pings/0/quic_handshake, value: []}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls, pointer: /test_keys/pings/0/quic_handshake}]}
  - id: nettest-types/ping-query
    about: A ping's `query` is one object, and no list.
    rules: [ooni.template.dns]
    input: {base: ping, patch: [{set: /test_keys/pings/0/query, value: []}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns, pointer: /test_keys/pings/0/query}]}
