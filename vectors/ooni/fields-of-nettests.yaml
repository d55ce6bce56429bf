# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# One wrong type for each key of a nettest that no other file tries, and for each place where a shared shape is used.
version: 1
format: ooni
bases:
  record: {file: files/record.json}
vectors:
  - id: fields/web_connectivity/control.tcp_connect.member.server_name
    about: "`server_name` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {tcp_connect: {a: {server_name: 7}}}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.tcp_connect.member.failure
    about: "`failure` is a string or false."
    rules: [ooni.failure.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {tcp_connect: {a: {failure: true}}}}}
    expect: {verdict: invalid, findings: [{rule: ooni.failure.type}]}
  - id: fields/web_connectivity/control.tcp_connect.member
    about: Each member is an object.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {tcp_connect: {a: []}}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.tcp_connect
    about: "`tcp_connect` is an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {tcp_connect: []}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.tls_handshake.member.status
    about: "`status` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {tls_handshake: {a: {status: 0}}}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.tls_handshake.member
    about: Each member is an object.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {tls_handshake: {a: []}}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.tls_handshake
    about: "`tls_handshake` is an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {tls_handshake: []}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.quic_handshake.member.status
    about: "`status` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {quic_handshake: {a: {status: 0}}}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.quic_handshake.member
    about: Each member is an object.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {quic_handshake: {a: []}}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.quic_handshake
    about: "`quic_handshake` is an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {quic_handshake: []}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.http_request.body_length
    about: "`body_length` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {http_request: {body_length: 1.5}}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.http_request.title.format
    about: "`format` is a string."
    rules: [ooni.template.binary]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {http_request: {title: {format: 7, data: ""}}}}}
    expect: {verdict: invalid}
  - id: fields/web_connectivity/control.http_request.title
    about: "`title` is a string or an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {http_request: {title: 7}}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.http_request.headers
    about: "`headers` is an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {http_request: {headers: []}}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.http_request.discovered_h3_endpoint
    about: "`discovered_h3_endpoint` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {http_request: {discovered_h3_endpoint: 7}}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.http_request.failure
    about: "`failure` is a string or false."
    rules: [ooni.failure.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {http_request: {failure: true}}}}
    expect: {verdict: invalid, findings: [{rule: ooni.failure.type}]}
  - id: fields/web_connectivity/control.http_request
    about: "`http_request` is an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {http_request: []}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.http3_request.body_length
    about: "`body_length` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {http3_request: {body_length: 1.5}}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.http3_request
    about: "`http3_request` is an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {http3_request: []}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.dns.addrs.item-null
    about: Each item is a string, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {dns: {addrs: [null]}}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.dns.addrs
    about: "`addrs` is an array."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {dns: {addrs: {}}}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.dns
    about: "`dns` is an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {dns: []}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.ip_info.member.asn
    about: "`asn` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {ip_info: {a: {asn: 1.5}}}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.ip_info.member.flags
    about: "`flags` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {ip_info: {a: {flags: 1.5}}}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.ip_info.member
    about: Each member is an object.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {ip_info: {a: []}}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/control.ip_info
    about: "`ip_info` is an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: web_connectivity}
        - {set: /test_keys, value: {blocking: null, control: {ip_info: []}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/web_connectivity/retries
    about: "`retries` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: web_connectivity}, {set: /test_keys, value: {blocking: null, retries: 1.5}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/whatsapp/whatsapp_endpoints_blocked.item
    about: Each item is a string.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: whatsapp}
        - {set: /test_keys, value: {whatsapp_endpoints_status: null, whatsapp_endpoints_blocked: [7]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/whatsapp/whatsapp_endpoints_blocked.item-null
    about: Each item is a string, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: whatsapp}
        - {set: /test_keys, value: {whatsapp_endpoints_status: null, whatsapp_endpoints_blocked: [null]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/whatsapp/whatsapp_endpoints_dns_inconsistent.item
    about: Each item is a string.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: whatsapp}
        - {set: /test_keys, value: {whatsapp_endpoints_status: null, whatsapp_endpoints_dns_inconsistent: [7]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/whatsapp/whatsapp_endpoints_dns_inconsistent.item-null
    about: Each item is a string, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: whatsapp}
        - {set: /test_keys, value: {whatsapp_endpoints_status: null, whatsapp_endpoints_dns_inconsistent: [null]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/facebook_messenger/facebook_b-api_dns_consistent
    about: "`facebook_b-api_dns_consistent` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: facebook_messenger}
        - {set: /test_keys, value: {facebook_dns_blocking: null, facebook_b-api_dns_consistent: 0}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/facebook_messenger/facebook_b-graph_dns_consistent
    about: "`facebook_b-graph_dns_consistent` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: facebook_messenger}
        - {set: /test_keys, value: {facebook_dns_blocking: null, facebook_b-graph_dns_consistent: 0}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/facebook_messenger/facebook_b-graph_reachable
    about: "`facebook_b-graph_reachable` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: facebook_messenger}
        - {set: /test_keys, value: {facebook_dns_blocking: null, facebook_b-graph_reachable: 0}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/facebook_messenger/facebook_external-cdn_dns_consistent
    about: "`facebook_external-cdn_dns_consistent` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: facebook_messenger}
        - {set: /test_keys, value: {facebook_dns_blocking: null, facebook_external-cdn_dns_consistent: 0}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/facebook_messenger/facebook_external-cdn_reachable
    about: "`facebook_external-cdn_reachable` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: facebook_messenger}
        - {set: /test_keys, value: {facebook_dns_blocking: null, facebook_external-cdn_reachable: 0}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/facebook_messenger/facebook_scontent-cdn_dns_consistent
    about: "`facebook_scontent-cdn_dns_consistent` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: facebook_messenger}
        - {set: /test_keys, value: {facebook_dns_blocking: null, facebook_scontent-cdn_dns_consistent: 0}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/facebook_messenger/facebook_scontent-cdn_reachable
    about: "`facebook_scontent-cdn_reachable` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: facebook_messenger}
        - {set: /test_keys, value: {facebook_dns_blocking: null, facebook_scontent-cdn_reachable: 0}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/tor/targets.member.summary.member.failure
    about: "`failure` is a string."
    rules: [ooni.failure.type]
    input:
      base: record
      patch: [{set: /test_name, value: tor}, {set: /test_keys, value: {targets: {a: {summary: {a: {failure: 7}}}}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.failure.type}]}
  - id: fields/tor/targets.member.summary.member
    about: Each member is an object or a string.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: tor}, {set: /test_keys, value: {targets: {a: {summary: {a: []}}}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/tor/targets.member.summary
    about: "`summary` is an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: tor}, {set: /test_keys, value: {targets: {a: {summary: []}}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/tor/targets.member.tcp_connect.item.t0
    about: "`t0` is a number."
    rules: [ooni.template.timing]
    input:
      base: record
      patch:
        - {set: /test_name, value: tor}
        - set: /test_keys
          value: {targets: {a: {tcp_connect: [{ip: "192.0.2.1", port: 1, status: {success: true}, t0: "1"}]}}}
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing}]}
  - id: fields/tor/targets.member.tcp_connect.item
    about: Each item is an object.
    rules: [ooni.template.tcp-connect]
    input:
      base: record
      patch: [{set: /test_name, value: tor}, {set: /test_keys, value: {targets: {a: {tcp_connect: [[]]}}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.tcp-connect}]}
  - id: fields/tor/targets.member.tcp_connect.item-null
    about: Each item is an object, and never null.
    rules: [ooni.template.tcp-connect]
    input:
      base: record
      patch: [{set: /test_name, value: tor}, {set: /test_keys, value: {targets: {a: {tcp_connect: [null]}}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.tcp-connect}]}
  - id: fields/tor/targets.member.tcp_connect
    about: "`tcp_connect` is an array."
    rules: [ooni.template.tcp-connect]
    input:
      base: record
      patch: [{set: /test_name, value: tor}, {set: /test_keys, value: {targets: {a: {tcp_connect: {}}}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.tcp-connect}]}
  - id: fields/tor/targets.member.requests.item.request.url
    about: "`url` is a string."
    rules: [ooni.template.http]
    input:
      base: record
      patch:
        - {set: /test_name, value: tor}
        - {set: /test_keys, value: {targets: {a: {requests: [{request: {url: 7}}]}}}}
    expect: {verdict: invalid}
  - id: fields/tor/targets.member.received.item.format
    about: "`format` is a string."
    rules: [ooni.template.binary]
    input:
      base: record
      patch:
        - {set: /test_name, value: tor}
        - {set: /test_keys, value: {targets: {a: {received: [{format: 7, data: ""}]}}}}
    expect: {verdict: invalid}
  - id: fields/tor/targets.member
    about: Each member is an object.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: tor}, {set: /test_keys, value: {targets: {a: []}}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/tor/targets.item.target_address
    about: "`target_address` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: tor}, {set: /test_keys, value: {targets: [{target_address: 7}]}}]
    expect: {verdict: invalid}
  - id: fields/tor/targets.item.tcp_connect.item.ip
    about: "`ip` is a string."
    rules: [ooni.template.tcp-connect]
    input:
      base: record
      patch: [{set: /test_name, value: tor}, {set: /test_keys, value: {targets: [{tcp_connect: [{ip: 7}]}]}}]
    expect: {verdict: invalid}
  - id: fields/tor/targets.item.requests.item.request.url
    about: "`url` is a string."
    rules: [ooni.template.http]
    input:
      base: record
      patch: [{set: /test_name, value: tor}, {set: /test_keys, value: {targets: [{requests: [{request: {url: 7}}]}]}}]
    expect: {verdict: invalid}
  - id: fields/tor/targets.item.received.item.format
    about: "`format` is a string."
    rules: [ooni.template.binary]
    input:
      base: record
      patch: [{set: /test_name, value: tor}, {set: /test_keys, value: {targets: [{received: [{format: 7, data: ""}]}]}}]
    expect: {verdict: invalid}
  - id: fields/tor/targets.item
    about: Each item is an object.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: tor}, {set: /test_keys, value: {targets: [[]]}}]}
    expect: {verdict: invalid}
  - id: fields/tor/targets
    about: "`targets` is an object or an array."
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: tor}, {set: /test_keys, value: {targets: 7}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dnscheck/bootstrap.tcp_connect.item.ip
    about: "`ip` is a string."
    rules: [ooni.template.tcp-connect]
    input:
      base: record
      patch:
        - {set: /test_name, value: dnscheck}
        - {set: /test_keys, value: {lookups: null, bootstrap: {tcp_connect: [{ip: 7}]}}}
    expect: {verdict: invalid}
  - id: fields/dnscheck/bootstrap.requests.item.request.url
    about: "`url` is a string."
    rules: [ooni.template.http]
    input:
      base: record
      patch:
        - {set: /test_name, value: dnscheck}
        - {set: /test_keys, value: {lookups: null, bootstrap: {requests: [{request: {url: 7}}]}}}
    expect: {verdict: invalid}
  - id: fields/dnscheck/bootstrap.received.item.format
    about: "`format` is a string."
    rules: [ooni.template.binary]
    input:
      base: record
      patch:
        - {set: /test_name, value: dnscheck}
        - {set: /test_keys, value: {lookups: null, bootstrap: {received: [{format: 7, data: ""}]}}}
    expect: {verdict: invalid}
  - id: fields/dnscheck/lookups.member.tcp_connect.item.ip
    about: "`ip` is a string."
    rules: [ooni.template.tcp-connect]
    input:
      base: record
      patch: [{set: /test_name, value: dnscheck}, {set: /test_keys, value: {lookups: {a: {tcp_connect: [{ip: 7}]}}}}]
    expect: {verdict: invalid}
  - id: fields/dnscheck/lookups.member.requests.item.request.url
    about: "`url` is a string."
    rules: [ooni.template.http]
    input:
      base: record
      patch:
        - {set: /test_name, value: dnscheck}
        - {set: /test_keys, value: {lookups: {a: {requests: [{request: {url: 7}}]}}}}
    expect: {verdict: invalid}
  - id: fields/dnscheck/lookups.member.received.item.format
    about: "`format` is a string."
    rules: [ooni.template.binary]
    input:
      base: record
      patch:
        - {set: /test_name, value: dnscheck}
        - {set: /test_keys, value: {lookups: {a: {received: [{format: 7, data: ""}]}}}}
    expect: {verdict: invalid}
  - id: fields/dnscheck/lookups.member
    about: Each member is an object.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: dnscheck}, {set: /test_keys, value: {lookups: {a: []}}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dnscheck/lookups
    about: "`lookups` is an object."
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: dnscheck}, {set: /test_keys, value: {lookups: []}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/download.item.Origin
    about: "`Origin` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: ndt}, {set: /test_keys, value: {summary: null, download: [{Origin: 7}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/download.item.Test
    about: "`Test` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: ndt}, {set: /test_keys, value: {summary: null, download: [{Test: 7}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/download.item.AppInfo.ElapsedTime
    about: "`ElapsedTime` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: ndt}
        - {set: /test_keys, value: {summary: null, download: [{AppInfo: {ElapsedTime: 1.5}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/download.item.AppInfo
    about: "`AppInfo` is an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: ndt}, {set: /test_keys, value: {summary: null, download: [{AppInfo: []}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/download.item.TCPInfo.BusyTime
    about: "`BusyTime` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: ndt}
        - {set: /test_keys, value: {summary: null, download: [{TCPInfo: {BusyTime: 1.5}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/download.item.TCPInfo.BytesAcked
    about: "`BytesAcked` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: ndt}
        - {set: /test_keys, value: {summary: null, download: [{TCPInfo: {BytesAcked: 1.5}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/download.item.TCPInfo.BytesReceived
    about: "`BytesReceived` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: ndt}
        - {set: /test_keys, value: {summary: null, download: [{TCPInfo: {BytesReceived: 1.5}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/download.item.TCPInfo.BytesSent
    about: "`BytesSent` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: ndt}
        - {set: /test_keys, value: {summary: null, download: [{TCPInfo: {BytesSent: 1.5}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/download.item.TCPInfo.BytesRetrans
    about: "`BytesRetrans` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: ndt}
        - {set: /test_keys, value: {summary: null, download: [{TCPInfo: {BytesRetrans: 1.5}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/download.item.TCPInfo.ElapsedTime
    about: "`ElapsedTime` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: ndt}
        - {set: /test_keys, value: {summary: null, download: [{TCPInfo: {ElapsedTime: 1.5}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/download.item.TCPInfo.MinRTT
    about: "`MinRTT` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: ndt}
        - {set: /test_keys, value: {summary: null, download: [{TCPInfo: {MinRTT: 1.5}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/download.item.TCPInfo.RTT
    about: "`RTT` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: ndt}
        - {set: /test_keys, value: {summary: null, download: [{TCPInfo: {RTT: 1.5}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/download.item.TCPInfo.RTTVar
    about: "`RTTVar` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: ndt}
        - {set: /test_keys, value: {summary: null, download: [{TCPInfo: {RTTVar: 1.5}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/download.item.TCPInfo.RWndLimited
    about: "`RWndLimited` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: ndt}
        - {set: /test_keys, value: {summary: null, download: [{TCPInfo: {RWndLimited: 1.5}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/download.item.TCPInfo.SndBufLimited
    about: "`SndBufLimited` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: ndt}
        - {set: /test_keys, value: {summary: null, download: [{TCPInfo: {SndBufLimited: 1.5}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/download.item.TCPInfo
    about: "`TCPInfo` is an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: ndt}, {set: /test_keys, value: {summary: null, download: [{TCPInfo: []}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/download.item
    about: Each item is an object.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: ndt}, {set: /test_keys, value: {summary: null, download: [[]]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/download.item-null
    about: Each item is an object, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: ndt}, {set: /test_keys, value: {summary: null, download: [null]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/download
    about: "`download` is an array."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: ndt}, {set: /test_keys, value: {summary: null, download: {}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/upload.item.Origin
    about: "`Origin` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: ndt}, {set: /test_keys, value: {summary: null, upload: [{Origin: 7}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/upload.item
    about: Each item is an object.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: ndt}, {set: /test_keys, value: {summary: null, upload: [[]]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/upload.item-null
    about: Each item is an object, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: ndt}, {set: /test_keys, value: {summary: null, upload: [null]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/server.hostname
    about: "`hostname` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: ndt}, {set: /test_keys, value: {summary: null, server: {hostname: 7}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/server.site
    about: "`site` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: ndt}, {set: /test_keys, value: {summary: null, server: {site: 7}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/ndt/summary
    about: "`summary` is an object."
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: ndt}, {set: /test_keys, value: {summary: []}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dash/receiver_data.item.connect_time
    about: "`connect_time` is a number."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: dash}
        - {set: /test_keys, value: {receiver_data: [{connect_time: "1"}], simple: {}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dash/receiver_data.item.elapsed
    about: "`elapsed` is a number."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dash}, {set: /test_keys, value: {receiver_data: [{elapsed: "1"}], simple: {}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dash/receiver_data.item.elapsed_target
    about: "`elapsed_target` is a number."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: dash}
        - {set: /test_keys, value: {receiver_data: [{elapsed_target: "1"}], simple: {}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dash/receiver_data.item.received
    about: "`received` is a number."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dash}, {set: /test_keys, value: {receiver_data: [{received: "1"}], simple: {}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dash/receiver_data.item.request_ticks
    about: "`request_ticks` is a number."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: dash}
        - {set: /test_keys, value: {receiver_data: [{request_ticks: "1"}], simple: {}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dash/receiver_data.item.timestamp
    about: "`timestamp` is a number."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dash}, {set: /test_keys, value: {receiver_data: [{timestamp: "1"}], simple: {}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dash/receiver_data.item.iteration
    about: "`iteration` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dash}, {set: /test_keys, value: {receiver_data: [{iteration: 1.5}], simple: {}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dash/receiver_data.item.platform
    about: "`platform` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dash}, {set: /test_keys, value: {receiver_data: [{platform: 7}], simple: {}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dash/receiver_data.item.server_url
    about: "`server_url` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dash}, {set: /test_keys, value: {receiver_data: [{server_url: 7}], simple: {}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dash/receiver_data.item.version
    about: "`version` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dash}, {set: /test_keys, value: {receiver_data: [{version: 7}], simple: {}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dash/receiver_data.item
    about: Each item is an object.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dash}, {set: /test_keys, value: {receiver_data: [[]], simple: {}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dash/receiver_data.item-null
    about: Each item is an object, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dash}, {set: /test_keys, value: {receiver_data: [null], simple: {}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dash/sender_data.item.iteration
    about: "`iteration` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: dash}
        - {set: /test_keys, value: {receiver_data: [], simple: {}, sender_data: [{iteration: 1.5}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dash/sender_data.item.ticks
    about: "`ticks` is a number."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: dash}
        - {set: /test_keys, value: {receiver_data: [], simple: {}, sender_data: [{ticks: "1"}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dash/sender_data.item.timestamp
    about: "`timestamp` is a number."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: dash}
        - {set: /test_keys, value: {receiver_data: [], simple: {}, sender_data: [{timestamp: "1"}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dash/sender_data.item.web100_snap
    about: "`web100_snap` is an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: dash}
        - {set: /test_keys, value: {receiver_data: [], simple: {}, sender_data: [{web100_snap: []}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dash/sender_data.item
    about: Each item is an object.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: dash}
        - {set: /test_keys, value: {receiver_data: [], simple: {}, sender_data: [[]]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dash/sender_data.item-null
    about: Each item is an object, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: dash}
        - {set: /test_keys, value: {receiver_data: [], simple: {}, sender_data: [null]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dash/server.hostname
    about: "`hostname` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: dash}
        - {set: /test_keys, value: {receiver_data: [], simple: {}, server: {hostname: 7}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dash/server.site
    about: "`site` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: dash}
        - {set: /test_keys, value: {receiver_data: [], simple: {}, server: {site: 7}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dash/server
    about: "`server` is an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dash}, {set: /test_keys, value: {receiver_data: [], simple: {}, server: []}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/http_invalid_request_line/tampering_list.item
    about: Each item is a boolean.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: http_invalid_request_line}
        - {set: /test_keys, value: {tampering: null, tampering_list: [0]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/http_invalid_request_line/tampering_list
    about: "`tampering_list` is an array."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: http_invalid_request_line}
        - {set: /test_keys, value: {tampering: null, tampering_list: {}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/http_invalid_request_line/failure_list.item
    about: Each item is a string.
    rules: [ooni.failure.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: http_invalid_request_line}
        - {set: /test_keys, value: {tampering: null, failure_list: [7]}}
    expect: {verdict: invalid, findings: [{rule: ooni.failure.type}]}
  - id: fields/http_invalid_request_line/failure_list
    about: "`failure_list` is an array."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: http_invalid_request_line}
        - {set: /test_keys, value: {tampering: null, failure_list: {}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/http_header_field_manipulation/tampering.header_name_diff.item
    about: Each item is a string.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: http_header_field_manipulation}
        - {set: /test_keys, value: {tampering: {header_name_diff: [7]}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/http_header_field_manipulation/tampering.header_name_diff.item-null
    about: Each item is a string, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: http_header_field_manipulation}
        - {set: /test_keys, value: {tampering: {header_name_diff: [null]}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/http_header_field_manipulation/tampering.header_field_name
    about: "`header_field_name` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: http_header_field_manipulation}
        - {set: /test_keys, value: {tampering: {header_field_name: 0}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/http_requests/headers_diff.item
    about: Each item is a string.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: http_requests}, {set: /test_keys, value: {headers_diff: [7]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/http_requests/headers_diff.item-null
    about: Each item is a string, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: http_requests}, {set: /test_keys, value: {headers_diff: [null]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dns_consistency/successful.item
    about: Each item is a string.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dns_consistency}, {set: /test_keys, value: {successful: [7]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dns_consistency/successful.item-null
    about: Each item is a string, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dns_consistency}, {set: /test_keys, value: {successful: [null]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dns_consistency/inconsistent.item
    about: Each item is a string.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dns_consistency}, {set: /test_keys, value: {inconsistent: [7]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dns_consistency/inconsistent.item-null
    about: Each item is a string, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dns_consistency}, {set: /test_keys, value: {inconsistent: [null]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dns_consistency/failures.item
    about: Each item is a string.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: dns_consistency}, {set: /test_keys, value: {failures: [7]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dns_consistency/failures.item-null
    about: Each item is a string, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dns_consistency}, {set: /test_keys, value: {failures: [null]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dns_consistency/failed.item
    about: Each item is a string.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: dns_consistency}, {set: /test_keys, value: {failed: [7]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dns_consistency/failed.item-null
    about: Each item is a string, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dns_consistency}, {set: /test_keys, value: {failed: [null]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/dns_consistency/errors.member
    about: Each member is a string or a boolean.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: dns_consistency}, {set: /test_keys, value: {errors: {a: 7}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/psiphon/failed_operation
    about: "`failed_operation` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: psiphon}, {set: /test_keys, value: {failure: null, failed_operation: 7}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/vanilla_tor/success
    about: "`success` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: vanilla_tor}, {set: /test_keys, value: {success: 0}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/vanilla_tor/tor_progress
    about: "`tor_progress` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: vanilla_tor}, {set: /test_keys, value: {success: null, tor_progress: 1.5}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/vanilla_tor/tor_logs.item
    about: Each item is a string.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: vanilla_tor}, {set: /test_keys, value: {success: null, tor_logs: [7]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/vanilla_tor/tor_logs.item-null
    about: Each item is a string, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: vanilla_tor}, {set: /test_keys, value: {success: null, tor_logs: [null]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/vanilla_tor/persistent_datadir
    about: "`persistent_datadir` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: vanilla_tor}, {set: /test_keys, value: {success: null, persistent_datadir: 0}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/vanilla_tor/rendezvous_method
    about: "`rendezvous_method` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: vanilla_tor}, {set: /test_keys, value: {success: null, rendezvous_method: 7}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/torsf/success
    about: "`success` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: torsf}, {set: /test_keys, value: {bootstrap_time: null, success: 0}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/sni_blocking/control.sni
    about: "`sni` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: sni_blocking}, {set: /test_keys, value: {target: null, control: {sni: 7}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/sni_blocking/control.th_address
    about: "`th_address` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: sni_blocking}
        - {set: /test_keys, value: {target: null, control: {th_address: 7}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/sni_blocking/control.failed_operation
    about: "`failed_operation` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: sni_blocking}
        - {set: /test_keys, value: {target: null, control: {failed_operation: 7}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/sni_blocking/control.tcp_connect.item.ip
    about: "`ip` is a string."
    rules: [ooni.template.tcp-connect]
    input:
      base: record
      patch:
        - {set: /test_name, value: sni_blocking}
        - {set: /test_keys, value: {target: null, control: {tcp_connect: [{ip: 7}]}}}
    expect: {verdict: invalid}
  - id: fields/sni_blocking/control.requests.item.request.url
    about: "`url` is a string."
    rules: [ooni.template.http]
    input:
      base: record
      patch:
        - {set: /test_name, value: sni_blocking}
        - {set: /test_keys, value: {target: null, control: {requests: [{request: {url: 7}}]}}}
    expect: {verdict: invalid}
  - id: fields/sni_blocking/control.received.item.format
    about: "`format` is a string."
    rules: [ooni.template.binary]
    input:
      base: record
      patch:
        - {set: /test_name, value: sni_blocking}
        - {set: /test_keys, value: {target: null, control: {received: [{format: 7, data: ""}]}}}
    expect: {verdict: invalid}
  - id: fields/sni_blocking/target.sni
    about: "`sni` is a string."
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: sni_blocking}, {set: /test_keys, value: {target: {sni: 7}}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/sni_blocking/target.tcp_connect.item.ip
    about: "`ip` is a string."
    rules: [ooni.template.tcp-connect]
    input:
      base: record
      patch: [{set: /test_name, value: sni_blocking}, {set: /test_keys, value: {target: {tcp_connect: [{ip: 7}]}}}]
    expect: {verdict: invalid}
  - id: fields/sni_blocking/target.requests.item.request.url
    about: "`url` is a string."
    rules: [ooni.template.http]
    input:
      base: record
      patch:
        - {set: /test_name, value: sni_blocking}
        - {set: /test_keys, value: {target: {requests: [{request: {url: 7}}]}}}
    expect: {verdict: invalid}
  - id: fields/sni_blocking/target.received.item.format
    about: "`format` is a string."
    rules: [ooni.template.binary]
    input:
      base: record
      patch:
        - {set: /test_name, value: sni_blocking}
        - {set: /test_keys, value: {target: {received: [{format: 7, data: ""}]}}}
    expect: {verdict: invalid}
  - id: fields/stunreachability/endpoint
    about: "`endpoint` is a string."
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: stunreachability}, {set: /test_keys, value: {endpoint: 7}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/riseupvpn/api_failures.item
    about: Each item is a string.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: riseupvpn}, {set: /test_keys, value: {ca_cert_status: null, api_failures: [7]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/riseupvpn/api_failures.item-null
    about: Each item is a string, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: riseupvpn}
        - {set: /test_keys, value: {ca_cert_status: null, api_failures: [null]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/riseupvpn/api_status
    about: "`api_status` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: riseupvpn}, {set: /test_keys, value: {ca_cert_status: null, api_status: 7}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/riseupvpn/transport_status.member
    about: Each member is a string.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: riseupvpn}
        - {set: /test_keys, value: {ca_cert_status: null, transport_status: {a: 7}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/riseupvpn/transport_status
    about: "`transport_status` is an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: riseupvpn}
        - {set: /test_keys, value: {ca_cert_status: null, transport_status: []}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/riseupvpn/failing_gateways.item.ip
    about: "`ip` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: riseupvpn}
        - {set: /test_keys, value: {ca_cert_status: null, failing_gateways: [{ip: 7}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/riseupvpn/failing_gateways.item.transport_type
    about: "`transport_type` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: riseupvpn}
        - {set: /test_keys, value: {ca_cert_status: null, failing_gateways: [{transport_type: 7}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/riseupvpn/failing_gateways.item.port
    about: "`port` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: riseupvpn}
        - {set: /test_keys, value: {ca_cert_status: null, failing_gateways: [{port: 1.5}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/riseupvpn/failing_gateways.item
    about: Each item is an object.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: riseupvpn}
        - {set: /test_keys, value: {ca_cert_status: null, failing_gateways: [[]]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/riseupvpn/failing_gateways.item-null
    about: Each item is an object, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: riseupvpn}
        - {set: /test_keys, value: {ca_cert_status: null, failing_gateways: [null]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/riseupvpn/failing_gateways
    about: "`failing_gateways` is an array."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: riseupvpn}
        - {set: /test_keys, value: {ca_cert_status: null, failing_gateways: {}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/tcpping/pings.item.tcp_connect.item.ip
    about: "`ip` is a string."
    rules: [ooni.template.tcp-connect]
    input:
      base: record
      patch:
        - {set: /test_name, value: tcpping}
        - {set: /test_keys, value: {pings: [{tcp_connect: [{ip: 7, port: 1, status: {success: true}}]}]}}
    expect: {verdict: invalid}
  - id: fields/tcpping/pings.item.tcp_connect.item.t0
    about: "`t0` is a number."
    rules: [ooni.template.timing]
    input:
      base: record
      patch:
        - {set: /test_name, value: tcpping}
        - set: /test_keys
          value: {pings: [{tcp_connect: [{ip: "192.0.2.1", port: 1, status: {success: true}, t0: "1"}]}]}
    expect: {verdict: invalid}
  - id: fields/tcpping/pings.item.tcp_connect.item-null
    about: Each item is an object, and never null.
    rules: [ooni.template.tcp-connect]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{tcp_connect: [null]}]}}]
    expect: {verdict: invalid}
  - id: fields/tcpping/pings.item.tcp_connect.ip
    about: "`ip` is a string."
    rules: [ooni.template.tcp-connect]
    input:
      base: record
      patch:
        - {set: /test_name, value: tcpping}
        - {set: /test_keys, value: {pings: [{tcp_connect: {ip: 7, port: 1, status: {success: true}}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tcp-connect}]}
  - id: fields/tcpping/pings.item.tcp_connect.t0
    about: "`t0` is a number."
    rules: [ooni.template.timing]
    input:
      base: record
      patch:
        - {set: /test_name, value: tcpping}
        - set: /test_keys
          value: {pings: [{tcp_connect: {ip: "192.0.2.1", port: 1, status: {success: true}, t0: "1"}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing}]}
  - id: fields/tcpping/pings.item.tcp_connect
    about: "`tcp_connect` is an object or an array."
    rules: [ooni.template.tcp-connect]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{tcp_connect: 7}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.tcp-connect}]}
  - id: fields/tcpping/pings.item.network_events.item.operation
    about: "`operation` is a string."
    rules: [ooni.template.event]
    input:
      base: record
      patch:
        - {set: /test_name, value: tcpping}
        - {set: /test_keys, value: {pings: [{network_events: [{operation: 7}]}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.template.event}]}
  - id: fields/tcpping/pings.item.network_events.item.t0
    about: "`t0` is a number."
    rules: [ooni.template.timing]
    input:
      base: record
      patch:
        - {set: /test_name, value: tcpping}
        - {set: /test_keys, value: {pings: [{network_events: [{operation: read, t0: "1"}]}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing}]}
  - id: fields/tcpping/pings.item.network_events.item
    about: Each item is an object.
    rules: [ooni.template.event]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{network_events: [[]]}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.event}]}
  - id: fields/tcpping/pings.item.network_events.item-null
    about: Each item is an object, and never null.
    rules: [ooni.template.event]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{network_events: [null]}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.event}]}
  - id: fields/tcpping/pings.item.network_events
    about: "`network_events` is an array."
    rules: [ooni.template.event]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{network_events: {}}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.event}]}
  - id: fields/tcpping/pings.item.queries.item.hostname
    about: "`hostname` is a string."
    rules: [ooni.template.dns]
    input:
      base: record
      patch:
        - {set: /test_name, value: tcpping}
        - {set: /test_keys, value: {pings: [{queries: [{hostname: 7, query_type: A}]}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns}]}
  - id: fields/tcpping/pings.item.queries.item.t0
    about: "`t0` is a number."
    rules: [ooni.template.timing]
    input:
      base: record
      patch:
        - {set: /test_name, value: tcpping}
        - {set: /test_keys, value: {pings: [{queries: [{hostname: example.org, query_type: A, t0: "1"}]}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing}]}
  - id: fields/tcpping/pings.item.queries.item
    about: Each item is an object.
    rules: [ooni.template.dns]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{queries: [[]]}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns}]}
  - id: fields/tcpping/pings.item.queries.item-null
    about: Each item is an object, and never null.
    rules: [ooni.template.dns]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{queries: [null]}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns}]}
  - id: fields/tcpping/pings.item.queries
    about: "`queries` is an array."
    rules: [ooni.template.dns]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{queries: {}}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns}]}
  - id: fields/tcpping/pings.item.delayed_responses.item.hostname
    about: "`hostname` is a string."
    rules: [ooni.template.dns]
    input:
      base: record
      patch:
        - {set: /test_name, value: tcpping}
        - {set: /test_keys, value: {pings: [{delayed_responses: [{hostname: 7, query_type: A}]}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns}]}
  - id: fields/tcpping/pings.item.delayed_responses.item.t0
    about: "`t0` is a number."
    rules: [ooni.template.timing]
    input:
      base: record
      patch:
        - {set: /test_name, value: tcpping}
        - {set: /test_keys, value: {pings: [{delayed_responses: [{hostname: example.org, query_type: A, t0: "1"}]}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing}]}
  - id: fields/tcpping/pings.item.delayed_responses.item
    about: Each item is an object.
    rules: [ooni.template.dns]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{delayed_responses: [[]]}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns}]}
  - id: fields/tcpping/pings.item.delayed_responses.item-null
    about: Each item is an object, and never null.
    rules: [ooni.template.dns]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{delayed_responses: [null]}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns}]}
  - id: fields/tcpping/pings.item.delayed_responses
    about: "`delayed_responses` is an array."
    rules: [ooni.template.dns]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{delayed_responses: {}}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns}]}
  - id: fields/tcpping/pings.item.tls_handshakes.item.network
    about: "`network` is a string."
    rules: [ooni.template.tls]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{tls_handshakes: [{network: 7}]}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls}]}
  - id: fields/tcpping/pings.item.tls_handshakes.item.t0
    about: "`t0` is a number."
    rules: [ooni.template.timing]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{tls_handshakes: [{t0: "1"}]}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing}]}
  - id: fields/tcpping/pings.item.tls_handshakes.item
    about: Each item is an object.
    rules: [ooni.template.tls]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{tls_handshakes: [[]]}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls}]}
  - id: fields/tcpping/pings.item.tls_handshakes.item-null
    about: Each item is an object, and never null.
    rules: [ooni.template.tls]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{tls_handshakes: [null]}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls}]}
  - id: fields/tcpping/pings.item.tls_handshakes
    about: "`tls_handshakes` is an array."
    rules: [ooni.template.tls]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{tls_handshakes: {}}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls}]}
  - id: fields/tcpping/pings.item.quic_handshakes.item.network
    about: "`network` is a string."
    rules: [ooni.template.tls]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{quic_handshakes: [{network: 7}]}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls}]}
  - id: fields/tcpping/pings.item.quic_handshakes.item.t0
    about: "`t0` is a number."
    rules: [ooni.template.timing]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{quic_handshakes: [{t0: "1"}]}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing}]}
  - id: fields/tcpping/pings.item.quic_handshakes.item
    about: Each item is an object.
    rules: [ooni.template.tls]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{quic_handshakes: [[]]}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls}]}
  - id: fields/tcpping/pings.item.quic_handshakes.item-null
    about: Each item is an object, and never null.
    rules: [ooni.template.tls]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{quic_handshakes: [null]}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls}]}
  - id: fields/tcpping/pings.item.quic_handshakes
    about: "`quic_handshakes` is an array."
    rules: [ooni.template.tls]
    input:
      base: record
      patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [{quic_handshakes: {}}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls}]}
  - id: fields/tcpping/pings.item
    about: Each item is an object.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [[]]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/tcpping/pings.item-null
    about: Each item is an object, and never null.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: [null]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/tcpping/pings
    about: "`pings` is an array."
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: tcpping}, {set: /test_keys, value: {pings: {}}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/tlsping/pings.item.tcp_connect.item.ip
    about: "`ip` is a string."
    rules: [ooni.template.tcp-connect]
    input:
      base: record
      patch: [{set: /test_name, value: tlsping}, {set: /test_keys, value: {pings: [{tcp_connect: [{ip: 7}]}]}}]
    expect: {verdict: invalid}
  - id: fields/simplequicping/pings.item.tcp_connect.item.ip
    about: "`ip` is a string."
    rules: [ooni.template.tcp-connect]
    input:
      base: record
      patch: [{set: /test_name, value: simplequicping}, {set: /test_keys, value: {pings: [{tcp_connect: [{ip: 7}]}]}}]
    expect: {verdict: invalid}
  - id: fields/dnsping/pings.item.tcp_connect.item.ip
    about: "`ip` is a string."
    rules: [ooni.template.tcp-connect]
    input:
      base: record
      patch: [{set: /test_name, value: dnsping}, {set: /test_keys, value: {pings: [{tcp_connect: [{ip: 7}]}]}}]
    expect: {verdict: invalid}
  - id: fields/browser_web/result
    about: "`result` is a string."
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: browser_web}, {set: /test_keys, value: {result: 7}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/browser_web/browser
    about: "`browser` is a string."
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: browser_web}, {set: /test_keys, value: {browser: 7}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/tlsmiddlebox/iterative_trace.item.address
    about: "`address` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: tlsmiddlebox}, {set: /test_keys, value: {iterative_trace: [{address: 7}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/tlsmiddlebox/iterative_trace.item.control_trace.server_name
    about: "`server_name` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: tlsmiddlebox}
        - {set: /test_keys, value: {iterative_trace: [{control_trace: {server_name: 7}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/tlsmiddlebox/iterative_trace.item.control_trace.iterations.item.ttl
    about: "`ttl` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: tlsmiddlebox}
        - {set: /test_keys, value: {iterative_trace: [{control_trace: {iterations: [{ttl: 1.5}]}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/tlsmiddlebox/iterative_trace.item.control_trace.iterations.item
    about: Each item is an object.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: tlsmiddlebox}
        - {set: /test_keys, value: {iterative_trace: [{control_trace: {iterations: [[]]}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/tlsmiddlebox/iterative_trace.item.control_trace.iterations.item-null
    about: Each item is an object, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: tlsmiddlebox}
        - {set: /test_keys, value: {iterative_trace: [{control_trace: {iterations: [null]}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/tlsmiddlebox/iterative_trace.item.control_trace.iterations
    about: "`iterations` is an array."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: tlsmiddlebox}
        - {set: /test_keys, value: {iterative_trace: [{control_trace: {iterations: {}}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/tlsmiddlebox/iterative_trace.item.control_trace
    about: "`control_trace` is an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: tlsmiddlebox}
        - {set: /test_keys, value: {iterative_trace: [{control_trace: []}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/tlsmiddlebox/iterative_trace.item.target_trace.server_name
    about: "`server_name` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: tlsmiddlebox}
        - {set: /test_keys, value: {iterative_trace: [{target_trace: {server_name: 7}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/tlsmiddlebox/iterative_trace.item.target_trace
    about: "`target_trace` is an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: tlsmiddlebox}, {set: /test_keys, value: {iterative_trace: [{target_trace: []}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/tlsmiddlebox/iterative_trace.item
    about: Each item is an object.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: tlsmiddlebox}, {set: /test_keys, value: {iterative_trace: [[]]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/tlsmiddlebox/iterative_trace.item-null
    about: Each item is an object, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: tlsmiddlebox}, {set: /test_keys, value: {iterative_trace: [null]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/openvpn/openvpn_handshake.item.handshake_time
    about: "`handshake_time` is a number."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys, value: {success: null, openvpn_handshake: [{handshake_time: "1"}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/openvpn/openvpn_handshake.item.bootstrap_time
    about: "`bootstrap_time` is a number."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys, value: {success: null, openvpn_handshake: [{bootstrap_time: "1"}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/openvpn/openvpn_handshake.item.endpoint
    about: "`endpoint` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys, value: {success: null, openvpn_handshake: [{endpoint: 7}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/openvpn/openvpn_handshake.item.ip
    about: "`ip` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys, value: {success: null, openvpn_handshake: [{ip: 7}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/openvpn/openvpn_handshake.item.provider
    about: "`provider` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys, value: {success: null, openvpn_handshake: [{provider: 7}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/openvpn/openvpn_handshake.item.transport
    about: "`transport` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys, value: {success: null, openvpn_handshake: [{transport: 7}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/openvpn/openvpn_handshake.item.failure
    about: "`failure` is a string."
    rules: [ooni.failure.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys, value: {success: null, openvpn_handshake: [{failure: 7}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.failure.type}]}
  - id: fields/openvpn/openvpn_handshake.item.openvpn_options.member
    about: Each member is a string.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys, value: {success: null, openvpn_handshake: [{openvpn_options: {a: 7}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/openvpn/openvpn_handshake.item.openvpn_options
    about: "`openvpn_options` is an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys, value: {success: null, openvpn_handshake: [{openvpn_options: []}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/openvpn/openvpn_handshake.item.t0
    about: "`t0` is a number."
    rules: [ooni.template.timing]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys, value: {success: null, openvpn_handshake: [{t0: "1"}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing}]}
  - id: fields/openvpn/openvpn_handshake.item
    about: Each item is an object.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: openvpn}, {set: /test_keys, value: {success: null, openvpn_handshake: [[]]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/openvpn/openvpn_handshake.item-null
    about: Each item is an object, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: openvpn}, {set: /test_keys, value: {success: null, openvpn_handshake: [null]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/openvpn/network_events.item.stage
    about: "`stage` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys, value: {success: null, network_events: [{stage: 7}]}}
    expect: {verdict: invalid}
  - id: fields/openvpn/network_events.item.packet.operation
    about: "`operation` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys, value: {success: null, network_events: [{packet: {operation: 7}}]}}
    expect: {verdict: invalid}
  - id: fields/openvpn/network_events.item.packet.opcode
    about: "`opcode` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys, value: {success: null, network_events: [{packet: {opcode: 7}}]}}
    expect: {verdict: invalid}
  - id: fields/openvpn/network_events.item.packet.id
    about: "`id` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys, value: {success: null, network_events: [{packet: {id: 1.5}}]}}
    expect: {verdict: invalid}
  - id: fields/openvpn/network_events.item.packet.payload_size
    about: "`payload_size` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys, value: {success: null, network_events: [{packet: {payload_size: 1.5}}]}}
    expect: {verdict: invalid}
  - id: fields/openvpn/network_events.item.packet.send_attempts
    about: "`send_attempts` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys, value: {success: null, network_events: [{packet: {send_attempts: 1.5}}]}}
    expect: {verdict: invalid}
  - id: fields/openvpn/network_events.item.packet.acks.item
    about: Each item is an integer.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys, value: {success: null, network_events: [{packet: {acks: [1.5]}}]}}
    expect: {verdict: invalid}
  - id: fields/openvpn/network_events.item.packet.acks.item-null
    about: Each item is an integer, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys, value: {success: null, network_events: [{packet: {acks: [null]}}]}}
    expect: {verdict: invalid}
  - id: fields/openvpn/network_events.item.packet.acks
    about: "`acks` is an array."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys, value: {success: null, network_events: [{packet: {acks: {}}}]}}
    expect: {verdict: invalid}
  - id: fields/openvpn/network_events.item.packet
    about: "`packet` is an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - {set: /test_keys, value: {success: null, network_events: [{packet: []}]}}
    expect: {verdict: invalid}
  - id: fields/quicping/domain
    about: "`domain` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: quicping}, {set: /test_keys, value: {pings: null, domain: 7}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/quicping/pings.item.conn_id_dst
    about: "`conn_id_dst` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: quicping}, {set: /test_keys, value: {pings: [{conn_id_dst: 7}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/quicping/pings.item.conn_id_src
    about: "`conn_id_src` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: quicping}, {set: /test_keys, value: {pings: [{conn_id_src: 7}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/quicping/pings.item.failure
    about: "`failure` is a string."
    rules: [ooni.failure.type]
    input:
      base: record
      patch: [{set: /test_name, value: quicping}, {set: /test_keys, value: {pings: [{failure: 7}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.failure.type}]}
  - id: fields/quicping/pings.item.request.format
    about: "`format` is a string."
    rules: [ooni.template.binary]
    input:
      base: record
      patch: [{set: /test_name, value: quicping}, {set: /test_keys, value: {pings: [{request: {format: 7, data: ""}}]}}]
    expect: {verdict: invalid}
  - id: fields/quicping/pings.item.request
    about: "`request` is a string or an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: quicping}, {set: /test_keys, value: {pings: [{request: 7}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/quicping/pings.item.t
    about: "`t` is a number."
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: quicping}, {set: /test_keys, value: {pings: [{t: "1"}]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/quicping/pings.item.responses.item.response_data.format
    about: "`format` is a string."
    rules: [ooni.template.binary]
    input:
      base: record
      patch:
        - {set: /test_name, value: quicping}
        - {set: /test_keys, value: {pings: [{responses: [{response_data: {format: 7, data: ""}}]}]}}
    expect: {verdict: invalid}
  - id: fields/quicping/pings.item.responses.item.response_data
    about: "`response_data` is a string or an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: quicping}
        - {set: /test_keys, value: {pings: [{responses: [{response_data: 7}]}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/quicping/pings.item.responses.item.failure
    about: "`failure` is a string."
    rules: [ooni.failure.type]
    input:
      base: record
      patch: [{set: /test_name, value: quicping}, {set: /test_keys, value: {pings: [{responses: [{failure: 7}]}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.failure.type}]}
  - id: fields/quicping/pings.item.responses.item.t
    about: "`t` is a number."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: quicping}, {set: /test_keys, value: {pings: [{responses: [{t: "1"}]}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/quicping/pings.item.responses.item.supported_versions.item-null
    about: Each item is an integer, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: quicping}
        - {set: /test_keys, value: {pings: [{responses: [{supported_versions: [null]}]}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/quicping/pings.item.responses.item.supported_versions
    about: "`supported_versions` is an array."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: quicping}
        - {set: /test_keys, value: {pings: [{responses: [{supported_versions: {}}]}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/quicping/pings.item.responses.item
    about: Each item is an object.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: quicping}, {set: /test_keys, value: {pings: [{responses: [[]]}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/quicping/pings.item.responses.item-null
    about: Each item is an object, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: quicping}, {set: /test_keys, value: {pings: [{responses: [null]}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/quicping/pings.item.responses
    about: "`responses` is an array."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: quicping}, {set: /test_keys, value: {pings: [{responses: {}}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/quicping/pings.item
    about: Each item is an object.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: quicping}, {set: /test_keys, value: {pings: [[]]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/quicping/pings.item-null
    about: Each item is an object, and never null.
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: quicping}, {set: /test_keys, value: {pings: [null]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/quicping/unexpected_responses.item.response_data.format
    about: "`format` is a string."
    rules: [ooni.template.binary]
    input:
      base: record
      patch:
        - {set: /test_name, value: quicping}
        - {set: /test_keys, value: {pings: null, unexpected_responses: [{response_data: {format: 7, data: ""}}]}}
    expect: {verdict: invalid}
  - id: fields/quicping/unexpected_responses.item
    about: Each item is an object.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: quicping}, {set: /test_keys, value: {pings: null, unexpected_responses: [[]]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/quicping/unexpected_responses.item-null
    about: Each item is an object, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: quicping}, {set: /test_keys, value: {pings: null, unexpected_responses: [null]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/quicping/unexpected_responses
    about: "`unexpected_responses` is an array."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: quicping}, {set: /test_keys, value: {pings: null, unexpected_responses: {}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/echcheck/tcp_connects.item.ip
    about: "`ip` is a string."
    rules: [ooni.template.tcp-connect]
    input:
      base: record
      patch:
        - {set: /test_name, value: echcheck}
        - {set: /test_keys, value: {tcp_connects: [{ip: 7, port: 1, status: {success: true}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tcp-connect}]}
  - id: fields/echcheck/tcp_connects.item.t0
    about: "`t0` is a number."
    rules: [ooni.template.timing]
    input:
      base: record
      patch:
        - {set: /test_name, value: echcheck}
        - {set: /test_keys, value: {tcp_connects: [{ip: "192.0.2.1", port: 1, status: {success: true}, t0: "1"}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing}]}
  - id: fields/echcheck/tcp_connects.item
    about: Each item is an object.
    rules: [ooni.template.tcp-connect]
    input: {base: record, patch: [{set: /test_name, value: echcheck}, {set: /test_keys, value: {tcp_connects: [[]]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tcp-connect}]}
  - id: fields/echcheck/tcp_connects.item-null
    about: Each item is an object, and never null.
    rules: [ooni.template.tcp-connect]
    input: {base: record, patch: [{set: /test_name, value: echcheck}, {set: /test_keys, value: {tcp_connects: [null]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tcp-connect}]}
  - id: fields/echcheck/tcp_connects
    about: "`tcp_connects` is an array."
    rules: [ooni.template.tcp-connect]
    input: {base: record, patch: [{set: /test_name, value: echcheck}, {set: /test_keys, value: {tcp_connects: {}}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tcp-connect}]}
  - id: fields/http_host/send_host_header
    about: "`send_host_header` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: http_host}, {set: /test_keys, value: {send_host_header: 0}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/http_host/filtering_via_fuzzy_matching
    about: "`filtering_via_fuzzy_matching` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: http_host}, {set: /test_keys, value: {filtering_via_fuzzy_matching: 0}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/http_host/filtering_prepend_newline_to_method
    about: "`filtering_prepend_newline_to_method` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: http_host}, {set: /test_keys, value: {filtering_prepend_newline_to_method: 0}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/http_host/filtering_add_tab_to_host
    about: "`filtering_add_tab_to_host` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: http_host}, {set: /test_keys, value: {filtering_add_tab_to_host: 0}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/http_host/filtering_of_subdomain
    about: "`filtering_of_subdomain` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: http_host}, {set: /test_keys, value: {filtering_of_subdomain: 0}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/http_host_header/th_address
    about: "`th_address` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: http_host_header}, {set: /test_keys, value: {th_address: 7}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/http_host_header/failed_operation
    about: "`failed_operation` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: http_host_header}, {set: /test_keys, value: {failed_operation: 7}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/bridge_reachability/timeout
    about: "`timeout` is a number."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: bridge_reachability}, {set: /test_keys, value: {timeout: "1"}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/bridge_reachability/tor_progress
    about: "`tor_progress` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: bridge_reachability}, {set: /test_keys, value: {tor_progress: 1.5}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/bridge_reachability/error
    about: "`error` is a string."
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: bridge_reachability}, {set: /test_keys, value: {error: 7}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/bridge_reachability/transport_name
    about: "`transport_name` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: bridge_reachability}, {set: /test_keys, value: {transport_name: 7}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/bridge_reachability/tor_version
    about: "`tor_version` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: bridge_reachability}, {set: /test_keys, value: {tor_version: 7}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/bridge_reachability/tor_progress_tag
    about: "`tor_progress_tag` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: bridge_reachability}, {set: /test_keys, value: {tor_progress_tag: 7}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/bridge_reachability/tor_progress_summary
    about: "`tor_progress_summary` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: bridge_reachability}, {set: /test_keys, value: {tor_progress_summary: 7}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/bridge_reachability/bridge_address
    about: "`bridge_address` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: bridge_reachability}, {set: /test_keys, value: {bridge_address: 7}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/bridge_reachability/obfsproxy_version
    about: "`obfsproxy_version` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: bridge_reachability}, {set: /test_keys, value: {obfsproxy_version: 7}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/bridge_reachability/tor_log.format
    about: "`format` is a string."
    rules: [ooni.template.binary]
    input:
      base: record
      patch: [{set: /test_name, value: bridge_reachability}, {set: /test_keys, value: {tor_log: {format: 7, data: ""}}}]
    expect: {verdict: invalid}
  - id: fields/bridge_reachability/tor_log
    about: "`tor_log` is a string or an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: bridge_reachability}, {set: /test_keys, value: {tor_log: 7}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/bridge_reachability/obfsproxy_log.format
    about: "`format` is a string."
    rules: [ooni.template.binary]
    input:
      base: record
      patch:
        - {set: /test_name, value: bridge_reachability}
        - {set: /test_keys, value: {obfsproxy_log: {format: 7, data: ""}}}
    expect: {verdict: invalid}
  - id: fields/bridge_reachability/obfsproxy_log
    about: "`obfsproxy_log` is a string or an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: bridge_reachability}, {set: /test_keys, value: {obfsproxy_log: 7}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/lantern/default_configuration
    about: "`default_configuration` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: lantern}, {set: /test_keys, value: {default_configuration: 0}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/lantern/body.format
    about: "`format` is a string."
    rules: [ooni.template.binary]
    input:
      base: record
      patch: [{set: /test_name, value: lantern}, {set: /test_keys, value: {body: {format: 7, data: ""}}}]
    expect: {verdict: invalid}
  - id: fields/lantern/body
    about: "`body` is a string or an object."
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: lantern}, {set: /test_keys, value: {body: 7}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/lantern_circumvention_tool_test/success
    about: "`success` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: lantern_circumvention_tool_test}, {set: /test_keys, value: {success: 0}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/openvpn_client_test/success
    about: "`success` is a boolean."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: openvpn_client_test}, {set: /test_keys, value: {success: 0}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/captive_portal/vendor_dns_tests
    about: "`vendor_dns_tests` is an object or an array."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: captive_portal}, {set: /test_keys, value: {vendor_dns_tests: 7}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/captive_portal/vendor_tests
    about: "`vendor_tests` is an object or an array."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: captive_portal}, {set: /test_keys, value: {vendor_tests: 7}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/captive_portal/check0x20
    about: "`check0x20` is an object or an array."
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_name, value: captive_portal}, {set: /test_keys, value: {check0x20: 7}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/captive_portal/vendor_http_tests.item.url
    about: "`url` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: captive_portal}, {set: /test_keys, value: {vendor_http_tests: [{url: 7}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/captive_portal/vendor_http_tests.item.name
    about: "`name` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: captive_portal}, {set: /test_keys, value: {vendor_http_tests: [{name: 7}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/captive_portal/vendor_http_tests.item.expected_status
    about: "`expected_status` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: captive_portal}
        - {set: /test_keys, value: {vendor_http_tests: [{expected_status: 1.5}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/captive_portal/vendor_http_tests.item.actual_status
    about: "`actual_status` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: captive_portal}
        - {set: /test_keys, value: {vendor_http_tests: [{actual_status: 1.5}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/captive_portal/vendor_http_tests.item
    about: Each item is an object.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: captive_portal}, {set: /test_keys, value: {vendor_http_tests: [[]]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/captive_portal/vendor_http_tests.item-null
    about: Each item is an object, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: captive_portal}, {set: /test_keys, value: {vendor_http_tests: [null]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/captive_portal/vendor_http_tests
    about: "`vendor_http_tests` is an array."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: captive_portal}, {set: /test_keys, value: {vendor_http_tests: {}}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/captiveportal/vendor_dns_tests
    about: "`vendor_dns_tests` is an object or an array."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: captiveportal}, {set: /test_keys, value: {vendor_dns_tests: 7}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/multi_protocol_traceroute/test_icmp_traceroute.member.item.address
    about: "`address` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: multi_protocol_traceroute}
        - {set: /test_keys, value: {test_icmp_traceroute: {a: [{address: 7}]}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/multi_protocol_traceroute/test_icmp_traceroute.member.item.rtt
    about: "`rtt` is a number."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: multi_protocol_traceroute}
        - {set: /test_keys, value: {test_icmp_traceroute: {a: [{rtt: "1"}]}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/multi_protocol_traceroute/test_icmp_traceroute.member.item.ttl
    about: "`ttl` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: multi_protocol_traceroute}
        - {set: /test_keys, value: {test_icmp_traceroute: {a: [{ttl: 1.5}]}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/multi_protocol_traceroute/test_icmp_traceroute.member.item.sport
    about: "`sport` is an integer."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: multi_protocol_traceroute}
        - {set: /test_keys, value: {test_icmp_traceroute: {a: [{sport: 1.5}]}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/multi_protocol_traceroute/test_icmp_traceroute.member.item
    about: Each item is an object.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: multi_protocol_traceroute}
        - {set: /test_keys, value: {test_icmp_traceroute: {a: [[]]}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/multi_protocol_traceroute/test_icmp_traceroute.member.item-null
    about: Each item is an object, and never null.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: multi_protocol_traceroute}
        - {set: /test_keys, value: {test_icmp_traceroute: {a: [null]}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/multi_protocol_traceroute/test_icmp_traceroute.member
    about: Each member is an array.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: multi_protocol_traceroute}
        - {set: /test_keys, value: {test_icmp_traceroute: {a: {}}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/multi_protocol_traceroute/test_icmp_traceroute
    about: "`test_icmp_traceroute` is an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: multi_protocol_traceroute}, {set: /test_keys, value: {test_icmp_traceroute: []}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/multi_protocol_traceroute/test_tcp_traceroute.member.item.address
    about: "`address` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: multi_protocol_traceroute}
        - {set: /test_keys, value: {test_tcp_traceroute: {a: [{address: 7}]}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/multi_protocol_traceroute/test_tcp_traceroute
    about: "`test_tcp_traceroute` is an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: multi_protocol_traceroute}, {set: /test_keys, value: {test_tcp_traceroute: []}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/multi_protocol_traceroute/test_udp_traceroute.member.item.address
    about: "`address` is a string."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: multi_protocol_traceroute}
        - {set: /test_keys, value: {test_udp_traceroute: {a: [{address: 7}]}}}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
  - id: fields/multi_protocol_traceroute/test_udp_traceroute
    about: "`test_udp_traceroute` is an object."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: multi_protocol_traceroute}, {set: /test_keys, value: {test_udp_traceroute: []}}]
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
