# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Places where the probe's address or city leaks.
version: 1
format: ooni
bases:
  record: {file: files/templates.json, patch: [{set: /test_keys/requests/0/response/headers_list, value: []}]}
vectors:
  - id: privacy/probe-ip
    about: The address is not withheld.
    rules: [ooni.privacy.probe-ip]
    input: {base: record, patch: [{set: /probe_ip, value: "203.0.113.7"}]}
    expect: {verdict: valid, findings: [{rule: ooni.privacy.probe-ip, pointer: /probe_ip}]}
  - id: privacy/probe-ip-v6
    about: An IPv6 address is well formed, and as private.
    rules: [ooni.privacy.probe-ip]
    input: {base: record, patch: [{set: /probe_ip, value: "2001:db8::7"}]}
    expect: {verdict: valid, findings: [{rule: ooni.privacy.probe-ip, pointer: /probe_ip}]}
  - id: privacy/city
    about: A city narrows the probe down.
    rules: [ooni.privacy.probe-city]
    input: {base: record, patch: [{set: /probe_city, value: Formia}]}
    expect: {verdict: valid, findings: [{rule: ooni.privacy.probe-city, pointer: /probe_city}]}
  - id: privacy/city-empty
    about: An empty city does not.
    rules: [ooni.privacy.probe-city]
    input: {base: record, patch: [{set: /probe_city, value: ""}]}
    expect: {verdict: valid, findings: []}
  - id: privacy/header
    about: A server echoes the address, in any case of the name.
    rules: [ooni.privacy.echoed-address]
    input: {base: record, patch: [{set: /test_keys/requests/0/response/headers/x-real-ip, value: "203.0.113.7"}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.privacy.echoed-address, pointer: /test_keys/requests/0/response/headers/x-real-ip}]
  - id: privacy/header-list
    about: It may be one of a list, in `headers_list`.
    rules: [ooni.privacy.echoed-address]
    input:
      base: record
      patch:
        - {remove: /test_keys/requests/0/response/headers}
        - insert: /test_keys/requests/0/response/headers_list/0
          value: [X-Forwarded-For, "127.0.0.1, [2001:db8::7]:443"]
    expect:
      verdict: valid
      findings: [{rule: ooni.privacy.echoed-address, pointer: /test_keys/requests/0/response/headers_list/0/1}]
  - id: privacy/header-scrubbed
    about: A scrubbed header leaks nothing.
    rules: [ooni.privacy.echoed-address]
    input: {base: record, patch: [{set: /test_keys/requests/0/response/headers/X-Client-IP, value: "[scrubbed]"}]}
    expect: {verdict: valid, findings: []}
  - id: privacy/header-loopback
    about: Nor does the loopback address.
    rules: [ooni.privacy.echoed-address]
    input: {base: record, patch: [{set: /test_keys/requests/0/response/headers/True-Client-IP, value: "127.0.0.1"}]}
    expect: {verdict: valid, findings: []}
  - id: privacy/dash
    about: The dash server reports the address that it saw.
    rules: [ooni.privacy.echoed-address]
    input:
      base: record
      patch:
        - {set: /test_name, value: dash}
        - {set: /test_keys, value: {simple: {}, receiver_data: [{real_address: "203.0.113.7"}]}}
    expect:
      verdict: valid
      findings: [{rule: ooni.privacy.echoed-address, pointer: /test_keys/receiver_data/0/real_address}]
