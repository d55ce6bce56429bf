# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# The probe's address wherever it turns up, private bridges, and secret options.
version: 1
format: ooni
bases:
  record: {file: files/record.json}
  tor: {file: files/nettests/tor.json}
  page:
    base: record
    patch:
      - set: /test_keys/requests
        value:
          - failure: null
            request: {method: GET, url: "http://example.org/"}
            response: {code: 200, body: "", headers: {}}
  bridge:
    base: tor
    patch:
      - {set: /test_keys/targets/a/target_source, value: bridgedb}
      - {set: /test_keys/targets/a/target_address, value: "[scrubbed]"}
      - {set: /test_keys/targets/a/tcp_connect/0/ip, value: "[scrubbed]"}
vectors:
  - id: leaks/body
    about: The address in `probe_ip` is also in a page.
    rules: [ooni.privacy.address-copy]
    input:
      base: page
      patch:
        - {set: /test_keys/requests/0/response/body, value: "<p>Hello, 198.51.100.77.</p>"}
        - {set: /probe_ip, value: "198.51.100.77"}
    expect:
      verdict: valid
      findings:
        - {rule: ooni.privacy.address-copy, pointer: /test_keys/requests/0/response/body}
        - {rule: ooni.privacy.probe-ip, pointer: /probe_ip}
  - id: leaks/body-other-address
    about: A longer number is another address.
    rules: [ooni.privacy.address-copy, ooni.privacy.unscrubbed]
    args: {probe-ip: ["198.51.100.77"]}
    input:
      base: page
      patch: [{set: /test_keys/requests/0/response/body, value: "<p>198.51.100.177 and 198.51.100.7</p>"}]
    expect: {verdict: valid, findings: []}
  - id: leaks/named
    about: The user names the address.
    rules: [ooni.privacy.address-copy]
    args: {probe-ip: ["198.51.100.77"]}
    input: {base: page, patch: [{set: /test_keys/requests/0/response/body, value: "Hello, 198.51.100.77"}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.privacy.address-copy, pointer: /test_keys/requests/0/response/body}]
  - id: leaks/base64
    about: It is in a body that is not UTF-8.
    rules: [ooni.privacy.address-copy]
    args: {probe-ip: ["198.51.100.77"]}
    input:
      base: page
      patch: [{set: /test_keys/requests/0/response/body, value: {format: base64, data: "/zE5OC41MS4xMDAuNzc="}}]
    expect:
      verdict: valid
      findings: [{rule: ooni.privacy.address-copy, pointer: /test_keys/requests/0/response/body}]
  - id: leaks/cookie
    about: It is in a cookie, as base64.
    rules: [ooni.privacy.address-copy]
    args: {probe-ip: ["198.51.100.77"]}
    input:
      base: page
      patch: [{set: /test_keys/requests/0/response/headers/Set-Cookie, value: "s=eDE5OC41MS4xMDAuNzd8MQ=="}]
    expect:
      verdict: valid
      findings: [{rule: ooni.privacy.address-copy, pointer: /test_keys/requests/0/response/headers/Set-Cookie}]
  - id: leaks/url
    about: It is in a URL, with escapes.
    rules: [ooni.privacy.address-copy]
    args: {probe-ip: ["198.51.100.77"]}
    input:
      base: page
      patch: [{set: /test_keys/requests/0/request/url, value: "http://example.org/?a=198%2E51%2E100%2E77"}]
    expect: {verdict: valid, findings: [{rule: ooni.privacy.address-copy, pointer: /test_keys/requests/0/request/url}]}
  - id: leaks/host-name
    about: It is in a host name, reversed.
    rules: [ooni.privacy.address-copy]
    args: {probe-ip: ["198.51.100.77"]}
    input: {base: page, patch: [{set: /test_keys/requests/0/response/body, value: "77.100.51.198.dsl.example.net"}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.privacy.address-copy, pointer: /test_keys/requests/0/response/body}]
  - id: leaks/hex
    about: It is in an id, in hex.
    rules: [ooni.privacy.address-copy]
    args: {probe-ip: ["198.51.100.77"]}
    input: {base: page, patch: [{set: /test_keys/x_id, value: C633644D}]}
    expect: {verdict: valid, findings: [{rule: ooni.privacy.address-copy, pointer: /test_keys/x_id}]}
  - id: leaks/annotation
    about: It is outside `test_keys`.
    rules: [ooni.privacy.address-copy]
    args: {probe-ip: ["198.51.100.77"]}
    input: {base: page, patch: [{set: /annotations, value: {uplink: "198.51.100.77"}}]}
    expect: {verdict: valid, findings: [{rule: ooni.privacy.address-copy, pointer: /annotations/uplink}]}
  - id: leaks/named-v6
    about: IPv6 has many spellings, and the option is repeatable.
    rules: [ooni.privacy.address-copy]
    args: {probe-ip: ["198.51.100.77", "2001:db8::7"]}
    input: {base: page, patch: [{set: /test_keys/requests/0/response/body, value: "from 2001:DB8:0:0:0:0:0:7 today"}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.privacy.address-copy, pointer: /test_keys/requests/0/response/body}]
  - id: leaks/packet-answered
    about: It is the destination of a packet.
    rules: [ooni.privacy.address-copy]
    args: {probe-ip: ["198.51.100.77"]}
    input:
      base: record
      patch:
        - set: /test_keys/answered_packets
          value: [{raw_packet: {format: base64, data: "RQAAFAAAAABAEQAAwAACAcYzZE0="}}]
    expect:
      verdict: valid
      findings: [{rule: ooni.privacy.address-copy, pointer: /test_keys/answered_packets/0/raw_packet}]
  - id: leaks/packet-sent
    about: The source of a packet that was sent is the probe.
    rules: [ooni.privacy.echoed-address]
    input:
      base: record
      patch:
        - {set: /test_keys/sent_packets, value: [{raw_packet: {format: base64, data: "RQAAFAAAAABAEQAAxjNkTcAAAgE="}}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.privacy.echoed-address, pointer: /test_keys/sent_packets/0/raw_packet}]
  - id: leaks/cdn-header
    about: A header's name says whose address it is.
    rules: [ooni.privacy.echoed-address]
    input: {base: page, patch: [{set: /test_keys/requests/0/response/headers/CF-Connecting-IP, value: "198.51.100.77"}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.privacy.echoed-address, pointer: /test_keys/requests/0/response/headers/CF-Connecting-IP}]
  - id: leaks/labelled-page
    about: So may a page.
    rules: [ooni.privacy.echoed-address]
    input:
      base: page
      patch: [{set: /test_keys/requests/0/response/body, value: "<b>Your IP address is</b> 198.51.100.77"}]
    expect:
      verdict: valid
      findings: [{rule: ooni.privacy.echoed-address, pointer: /test_keys/requests/0/response/body}]
  - id: leaks/labelled-binary-page
    about: Also one that is not UTF-8.
    rules: [ooni.privacy.echoed-address]
    input:
      base: page
      patch:
        - set: /test_keys/requests/0/response/body
          value: {format: base64, data: "/yBjbGllbnRfaXA9MTk4LjUxLjEwMC43Nw=="}
    expect:
      verdict: valid
      findings: [{rule: ooni.privacy.echoed-address, pointer: /test_keys/requests/0/response/body}]
  - id: leaks/labelled-escaped-page
    about: Or a script in it, for IPv6.
    rules: [ooni.privacy.echoed-address]
    input: {base: page, patch: [{set: /test_keys/requests/0/response/body, value: "{\"clientIp\":\"2001:db8::7\"}\n"}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.privacy.echoed-address, pointer: /test_keys/requests/0/response/body}]
  - id: leaks/echo-and-copy
    about: An echo shows the address, and its copies are then found.
    rules: [ooni.privacy.address-copy]
    input:
      base: page
      patch:
        - {set: /test_keys/requests/0/response/body, value: "Hello, 198.51.100.77"}
        - {set: /test_keys/requests/0/response/headers/X-Real-IP, value: "198.51.100.77"}
    expect:
      verdict: valid
      findings:
        - {rule: ooni.privacy.address-copy, pointer: /test_keys/requests/0/response/body}
        - {rule: ooni.privacy.echoed-address, pointer: /test_keys/requests/0/response/headers/X-Real-IP}
  - id: leaks/transcript
    about: A proxy added a header to what the helper echoes.
    rules: [ooni.privacy.echoed-address]
    input:
      base: record
      patch: [{set: /test_keys/received, value: ["GET / HTTP/1.1\r\nX-Forwarded-For: 198.51.100.77\r\n"]}]
    expect: {verdict: valid, findings: [{rule: ooni.privacy.echoed-address, pointer: /test_keys/received/0}]}
  - id: leaks/server-names-itself
    about: An address that was measured is not the probe's.
    rules: [ooni.privacy.echoed-address]
    input:
      base: page
      patch:
        - {set: /test_keys/requests/0/response/body, value: "Source IP: 192.0.2.1"}
        - set: /test_keys/tcp_connect
          value: [{ip: "192.0.2.1", port: 443, status: {success: true, failure: null}, t: 0.2}]
    expect: {verdict: valid, findings: []}
  - id: leaks/twin-header
    about: The list was not scrubbed with the map.
    rules: [ooni.privacy.scrubbed-twin]
    input:
      base: page
      patch:
        - {set: /test_keys/requests/0/response/headers, value: {Via: "for [scrubbed]"}}
        - {set: /test_keys/requests/0/response/headers_list, value: [[Via, "for 198.51.100.77"]]}
    expect:
      verdict: valid
      findings: [{rule: ooni.privacy.scrubbed-twin, pointer: /test_keys/requests/0/response/headers_list/0/1}]
  - id: leaks/twin-both-scrubbed
    about: Both were.
    rules: [ooni.privacy.scrubbed-twin]
    input:
      base: page
      patch:
        - {set: /test_keys/requests/0/response/headers, value: {Via: "for [scrubbed]"}}
        - {set: /test_keys/requests/0/response/headers_list, value: [[Via, "for [scrubbed]"]]}
    expect: {verdict: valid, findings: []}
  - id: leaks/twin-resolver
    about: The probe is its own resolver.
    rules: [ooni.privacy.scrubbed-twin]
    input:
      base: record
      patch: [{set: /resolver_ip, value: "198.51.100.77"}, {set: /test_keys/client_resolver, value: "[scrubbed]"}]
    expect: {verdict: valid, findings: [{rule: ooni.privacy.scrubbed-twin, pointer: /resolver_ip}]}
  - id: leaks/unscrubbed
    about: Today's engine scrubs any address in a page.
    rules: [ooni.privacy.unscrubbed]
    errata: [O19]
    args: {role: probe}
    input: {base: page, patch: [{set: /test_keys/requests/0/response/body, value: "Hello, 198.51.100.77"}]}
    expect: {verdict: valid, findings: [{rule: ooni.privacy.unscrubbed, pointer: /test_keys/requests/0/response/body}]}
  - id: leaks/version-number
    about: A version is no address.
    rules: [ooni.privacy.unscrubbed]
    args: {role: probe}
    input: {base: page, patch: [{set: /test_keys/requests/0/response/body, value: Chrome/116.0.0.0}]}
    expect: {verdict: valid, findings: []}
  - id: leaks/private-bridge-scrubbed
    about: A private bridge, with no address.
    rules: [ooni.privacy.private-bridge]
    input: {base: bridge}
    expect: {verdict: valid, findings: []}
  - id: leaks/public-bridge
    about: A bridge with no source is public.
    rules: [ooni.privacy.private-bridge]
    input: {base: tor, patch: [{set: /test_keys/targets/a/target_source, value: ""}]}
    expect: {verdict: valid, findings: []}
  - id: leaks/private-bridge
    about: The target has its address.
    rules: [ooni.privacy.private-bridge]
    input: {base: bridge, patch: [{set: /test_keys/targets/a/target_address, value: "192.0.2.1:443"}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.privacy.private-bridge, pointer: /test_keys/targets/a/target_address}]
  - id: leaks/private-bridge-connect
    about: Its connect has.
    rules: [ooni.privacy.private-bridge]
    input: {base: bridge, patch: [{set: /test_keys/targets/a/tcp_connect/0/ip, value: "192.0.2.1"}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.privacy.private-bridge, pointer: /test_keys/targets/a/tcp_connect/0/ip}]
  - id: leaks/private-bridge-event
    about: An event has, as IPv6.
    rules: [ooni.privacy.private-bridge]
    input:
      base: bridge
      patch: [{set: /test_keys/targets/a/network_events, value: [{operation: read, address: "[2001:db8::1]:443"}]}]
    expect:
      verdict: invalid
      findings: [{rule: ooni.privacy.private-bridge, pointer: /test_keys/targets/a/network_events/0/address}]
  - id: leaks/plain-option
    about: An ordinary option.
    rules: [ooni.privacy.secret-option]
    input: {base: record, patch: [{set: /options, value: ["HTTPHost=example.org"]}]}
    expect: {verdict: valid, findings: []}
  - id: leaks/secret-option
    about: The engine marks a secret with `Safe`.
    rules: [ooni.privacy.secret-option]
    input: {base: record, patch: [{set: /options, value: ["SafeKey=made-up"]}]}
    expect: {verdict: valid, findings: [{rule: ooni.privacy.secret-option, pointer: /options/0}]}
  - id: leaks/password-option
    about: A password is secret too.
    rules: [ooni.privacy.secret-option]
    input: {base: record, patch: [{set: /options, value: ["--proxy-password=made-up"]}]}
    expect: {verdict: valid, findings: [{rule: ooni.privacy.secret-option, pointer: /options/0}]}
  - id: leaks/proxy-password
    about: Also in the URL of a proxy.
    rules: [ooni.privacy.secret-option]
    input: {base: record, patch: [{set: /test_keys/socksproxy, value: "socks5://user:made-up@127.0.0.1:9050"}]}
    expect: {verdict: valid, findings: [{rule: ooni.privacy.secret-option, pointer: /test_keys/socksproxy}]}
