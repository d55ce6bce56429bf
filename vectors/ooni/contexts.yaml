# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Rules in each container and at each boundary, and what a language's own functions let through.
version: 1
format: ooni
bases:
  record: {file: files/record.json}
  tor: {file: files/nettests/tor.json}
  line: {base: record, patch: [{set: /test_runtime, value: 2}]}
  other-line: {base: record, patch: [{set: /probe_cc, value: IT}]}
  no-time: {base: record, patch: [{remove: /measurement_start_time}]}
  yaml:
    text: |
      data_format_version: "0.2.0"
      input: null
      measurement_start_time: "2023-06-14 08:15:42"
      probe_asn: "AS64500"
      probe_cc: "NL"
      probe_ip: "127.0.0.1"
      software_name: "example-probe"
      software_version: "1.4.0"
      test_keys: {}
      test_name: "example"
      test_runtime: 1.25
      test_start_time: "2023-06-14 08:15:40"
      test_version: "0.1.0"
vectors:
  # Between records
  - id: context/space-around-records
    about: Spaces and tabs may come before and after each record.
    rules: [ooni.syntax.layout]
    input:
      concat:
        - {text: " \t"}
        - {base: line, patch: [{replace: "\n", text: ""}]}
        - {text: " \t\n \t"}
        - {base: other-line, patch: [{replace: "\n", text: ""}]}
        - {text: "\t \n"}
    expect: {verdict: valid}
  - id: context/two-records-on-a-line
    about: Each is sound, and nothing separates them.
    rules: [ooni.syntax.json]
    input: {concat: [{base: line, patch: [{replace: "\n", text: ""}]}, {base: other-line}]}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.json}]}
  - id: context/two-records-and-a-space
    about: A space does not separate them.
    rules: [ooni.syntax.json]
    input: {concat: [{base: line, patch: [{replace: "\n", text: ""}]}, {text: " "}, {base: other-line}]}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.json}]}
  - id: context/only-white-space
    about: There is no record.
    rules: [ooni.syntax.empty]
    input: {text: " \n\t\n"}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.empty}]}
  - id: context/trailing-form-feed
    about: This is not JSON's white space.
    rules: [ooni.syntax.json]
    input: {concat: [{base: line, patch: [{replace: "\n", text: ""}]}, {text: "\f\n"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.json}]}
  - id: context/trailing-nbsp
    about: This is not JSON's white space.
    rules: [ooni.syntax.json]
    input: {concat: [{base: line, patch: [{replace: "\n", text: ""}]}, {text: "\u00a0\n"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.json}]}
  - id: context/trailing-nul
    about: This is not JSON's white space.
    rules: [ooni.syntax.json]
    input: {concat: [{base: line, patch: [{replace: "\n", text: ""}]}, {text: "\u0000\n"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.json}]}
  - id: context/second-mark
    about: A byte-order mark is dropped only from the start of the file.
    rules: [ooni.syntax.json]
    input: {concat: [{base: line}, {text: "\ufeff"}, {base: other-line}]}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.json}]}

  # Containers
  - id: containers/no-time-outside-an-envelope
    about: Only a probe must give `measurement_start_time`.
    rules: [ooni.base.required]
    input: {base: no-time}
    expect: {verdict: valid}
  - id: containers/no-time-in-show-batch
    about: A probe's own listing is not a submission.
    rules: [ooni.container.envelope]
    input:
      concat:
        - {text: "{\"fields\": {\"measurement_json\": "}
        - {base: no-time, patch: [{replace: "\n", text: ""}]}
        - {text: "}}\n"}
    expect: {verdict: valid}
  - id: containers/no-time-in-api-reply
    about: Nor is what the API serves.
    rules: [ooni.container.envelope]
    input:
      concat:
        - {text: "{\"raw_measurement\": "}
        - text: "\"{\\\"data_format_version\\\":\\\"0.2.0\\\",\\\"input\\\":null,\\\"probe_asn\\\":\\\"AS64500\\\",\\\"probe_cc\\\":\\\"NL\\\",\\\"probe_ip\\\":\\\"127.0.0.1\\\",\\\"software_name\\\":\\\"example-probe\\\",\\\"software_version\\\":\\\"1.4.0\\\",\\\"test_keys\\\":{},\\\"test_name\\\":\\\"example\\\",\\\"test_runtime\\\":1.25,\\\"test_start_time\\\":\\\"2023-06-14 08:15:40\\\",\\\"test_version\\\":\\\"0.1.0\\\"}\""
        - {text: "}\n"}
    expect: {verdict: valid}
  - id: containers/no-time-in-string-upload
    about: An upload is one, also as a string.
    rules: [ooni.role.measurement-time]
    input:
      concat:
        - {text: "{\"format\": \"json\", \"content\": "}
        - text: "\"{\\\"data_format_version\\\":\\\"0.2.0\\\",\\\"input\\\":null,\\\"probe_asn\\\":\\\"AS64500\\\",\\\"probe_cc\\\":\\\"NL\\\",\\\"probe_ip\\\":\\\"127.0.0.1\\\",\\\"software_name\\\":\\\"example-probe\\\",\\\"software_version\\\":\\\"1.4.0\\\",\\\"test_keys\\\":{},\\\"test_name\\\":\\\"example\\\",\\\"test_runtime\\\":1.25,\\\"test_start_time\\\":\\\"2023-06-14 08:15:40\\\",\\\"test_version\\\":\\\"0.1.0\\\"}\""
        - {text: "}\n"}
    expect: {verdict: invalid, findings: [{rule: ooni.role.measurement-time}]}
  - id: containers/string-upload-other-format
    about: The format of a string must be named too.
    rules: [ooni.container.envelope]
    input:
      concat:
        - {text: "{\"format\": \"xml\", \"content\": "}
        - text: "\"{\\\"data_format_version\\\":\\\"0.2.0\\\",\\\"input\\\":null,\\\"measurement_start_time\\\":\\\"2023-06-14 08:15:42\\\",\\\"probe_asn\\\":\\\"AS64500\\\",\\\"probe_cc\\\":\\\"NL\\\",\\\"probe_ip\\\":\\\"127.0.0.1\\\",\\\"software_name\\\":\\\"example-probe\\\",\\\"software_version\\\":\\\"1.4.0\\\",\\\"test_keys\\\":{},\\\"test_name\\\":\\\"example\\\",\\\"test_runtime\\\":1.25,\\\"test_start_time\\\":\\\"2023-06-14 08:15:40\\\",\\\"test_version\\\":\\\"0.1.0\\\"}\""
        - {text: "}\n"}
    expect: {verdict: invalid, findings: [{rule: ooni.container.envelope}]}
  - id: containers/two-records-in-a-string
    about: "`raw_measurement` holds one record."
    rules: [ooni.syntax.json]
    input:
      concat:
        - {text: "{\"raw_measurement\": "}
        - text: "\"{\\\"data_format_version\\\":\\\"0.2.0\\\",\\\"input\\\":null,\\\"measurement_start_time\\\":\\\"2023-06-14 08:15:42\\\",\\\"probe_asn\\\":\\\"AS64500\\\",\\\"probe_cc\\\":\\\"NL\\\",\\\"probe_ip\\\":\\\"127.0.0.1\\\",\\\"software_name\\\":\\\"example-probe\\\",\\\"software_version\\\":\\\"1.4.0\\\",\\\"test_keys\\\":{},\\\"test_name\\\":\\\"example\\\",\\\"test_runtime\\\":1.25,\\\"test_start_time\\\":\\\"2023-06-14 08:15:40\\\",\\\"test_version\\\":\\\"0.1.0\\\"}\\n{\\\"data_format_version\\\":\\\"0.2.0\\\",\\\"input\\\":null,\\\"measurement_start_time\\\":\\\"2023-06-14 08:15:42\\\",\\\"probe_asn\\\":\\\"AS64500\\\",\\\"probe_cc\\\":\\\"NL\\\",\\\"probe_ip\\\":\\\"127.0.0.1\\\",\\\"software_name\\\":\\\"example-probe\\\",\\\"software_version\\\":\\\"1.4.0\\\",\\\"test_keys\\\":{},\\\"test_name\\\":\\\"example\\\",\\\"test_runtime\\\":1.25,\\\"test_start_time\\\":\\\"2023-06-14 08:15:40\\\",\\\"test_version\\\":\\\"0.1.0\\\"}\\n\""
        - {text: "}\n"}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.json}]}
  - id: containers/show-batch-fault
    about: A listed record is checked.
    rules: [ooni.base.probe-cc]
    input:
      concat:
        - {text: "{\"fields\": {\"measurement_json\": "}
        - {base: record, patch: [{set: /probe_cc, value: nl}, {replace: "\n", text: ""}]}
        - {text: "}}\n"}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-cc}]}
  - id: containers/fields-without-record
    about: A log line holds no record.
    rules: [ooni.container.not-a-record]
    input: {json: {fields: {a: 1}}}
    expect: {verdict: invalid, findings: [{rule: ooni.container.not-a-record}]}
  - id: containers/fields-a-string
    about: Nor does this.
    rules: [ooni.container.not-a-record]
    input: {json: {fields: a}}
    expect: {verdict: invalid, findings: [{rule: ooni.container.not-a-record}]}
  - id: containers/listed-record-a-number
    about: A listed record is an object.
    rules: [ooni.container.not-a-record]
    input: {json: {fields: {measurement_json: 7}}}
    expect: {verdict: invalid, findings: [{rule: ooni.container.not-a-record}]}
  - id: containers/value-a-string
    about: An app's event has an object as its value.
    rules: [ooni.container.not-a-record]
    input: {json: {value: a}}
    expect: {verdict: invalid, findings: [{rule: ooni.container.not-a-record}]}
  - id: containers/content-a-number
    about: The content is a record or a string.
    rules: [ooni.container.envelope]
    input: {json: {format: json, content: 7}}
    expect: {verdict: invalid, findings: [{rule: ooni.container.envelope}]}
  - id: containers/yaml-content-a-number
    about: YAML comes as a string.
    rules: [ooni.container.envelope]
    input: {json: {format: yaml, content: 7}}
    expect: {verdict: invalid, findings: [{rule: ooni.container.envelope}]}
  - id: containers/lone-surrogate-in-a-string
    about: The string is no record, and its surrogate stops nothing.
    rules: [ooni.syntax.json]
    input: {text: "{\"raw_measurement\": \"\\ud800\"}\n"}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.json}, {rule: ooni.syntax.lone-surrogate}]}
  - id: containers/array-decoded
    about: An array decodes to its records.
    rules: [ooni.container.array]
    op: decode
    input:
      concat:
        - {text: "["}
        - {base: line, patch: [{replace: "\n", text: ""}]}
        - {text: ","}
        - {base: other-line, patch: [{replace: "\n", text: ""}]}
        - {text: "]\n"}
    expect: {verdict: valid, at: {/0/probe_cc: NL, /1/probe_cc: IT}}
  - id: containers/show-batch-decoded
    about: A listed record decodes without its listing.
    rules: [ooni.container.envelope]
    op: decode
    input:
      concat:
        - {text: "{\"fields\": {\"measurement_json\": "}
        - {base: other-line, patch: [{replace: "\n", text: ""}]}
        - {text: "}}\n"}
    expect: {verdict: valid, at: {/probe_cc: IT}}
  - id: context/encode-two
    about: Each record of an array gets a line.
    rules: []
    op: encode
    input: {concat: [{text: "["}, {base: line}, {text: ","}, {base: other-line}, {text: "]"}]}
    expect: {verdict: valid}
  - id: context/encode-none
    about: An empty array holds no record.
    rules: []
    op: encode
    input: {json: []}
    expect: {verdict: invalid}
  - id: context/encode-one-of-two
    about: Every item is a record.
    rules: []
    op: encode
    input: {concat: [{text: "["}, {base: line}, {text: ",7]"}]}
    expect: {verdict: invalid}

  # Base fields
  - id: context/asn-one-digit
    about: One digit is enough.
    rules: [ooni.base.probe-asn]
    input: {base: record, patch: [{set: /probe_asn, value: AS3}]}
    expect: {verdict: valid}
  - id: context/name-of-a-digit
    about: A name of one character is not empty.
    rules: [ooni.base.name]
    input: {base: record, patch: [{set: /software_version, value: "0"}]}
    expect: {verdict: valid}
  - id: context/time-space-padded
    about: A field is padded with 0, and not with a space.
    rules: [ooni.base.time]
    input: {base: record, patch: [{set: /test_start_time, value: "2023-06- 4 08:15:40"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.time}]}
  - id: context/time-two-spaces
    about: One space separates the date from the time.
    rules: [ooni.base.time]
    input: {base: record, patch: [{set: /test_start_time, value: "2023-06-14  08:15:40"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.time}]}
  - id: context/time-tab
    about: A tab does not.
    rules: [ooni.base.time]
    input: {base: record, patch: [{set: /test_start_time, value: "2023-06-14\t08:15:40"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.time}]}
  - id: context/time-other-digits
    about: Digits are ASCII.
    rules: [ooni.base.time]
    input: {base: record, patch: [{set: /measurement_start_time, value: "\u0662023-06-14 08:15:42"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.time}]}
  - id: context/time-final-newline
    about: Nothing follows the seconds.
    rules: [ooni.base.time]
    input: {base: record, patch: [{set: /measurement_start_time, value: "2023-06-14 08:15:42\n"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.time}]}
  - id: context/time-31-april
    about: April has 30 days.
    rules: [ooni.base.time]
    input: {base: record, patch: [{set: /measurement_start_time, value: "2023-04-31 08:15:42"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.time}]}
  - id: context/cc-final-newline
    about: Nothing follows the letters.
    rules: [ooni.base.probe-cc]
    input: {base: record, patch: [{set: /probe_cc, value: "NL\n"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-cc}]}
  - id: context/cc-other-letters
    about: The letters are ASCII.
    rules: [ooni.base.probe-cc]
    input: {base: record, patch: [{set: /probe_cc, value: "\u00c5L"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-cc}]}
  - id: context/ip-three-parts
    about: "`inet_aton` takes three parts for an address."
    rules: [ooni.base.probe-ip]
    input: {base: record, patch: [{set: /probe_ip, value: "127.0.1"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-ip}]}
  - id: context/helpers-a-string
    about: An empty string is not an empty list.
    rules: [ooni.base.type]
    input: {base: record, patch: [{set: /test_helpers, value: ""}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.type}]}
  - id: context/meek-input-of-numbers
    about: The array that meek may have holds strings.
    rules: [ooni.base.input]
    input: {base: record, patch: [{set: /test_name, value: meek_fronted_requests_test}, {set: /input, value: [7]}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.input}, {rule: ooni.legacy.input-array}]}
  - id: context/extension-negative-fraction
    about: A negative fraction is no integer.
    rules: [ooni.base.type]
    input: {base: record, patch: [{set: /extensions, value: {dnst: -0.5}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.type}]}
  - id: context/extension-named-late
    about: Only a name that starts with `x_` is free, and not all that sort after it.
    rules: [ooni.base.type]
    input: {base: record, patch: [{set: /extensions, value: {z: "0"}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.type}]}

  # Templates
  - id: context/base64-two-pads
    about: Each kind of digit may come before two pads.
    rules: [ooni.template.binary]
    input:
      base: record
      patch:
        - set: /test_keys/sent
          value: [{format: base64, data: "9w=="}, {format: base64, data: "+w=="}, {format: base64, data: "/w=="},
                  {format: base64, data: "aw=="}, {format: base64, data: "Aw=="}]
    expect: {verdict: valid}
  - id: context/base64-one-pad
    about: Each may come before one.
    rules: [ooni.template.binary]
    input:
      base: record
      patch: [{set: /test_keys/sent, value: [{format: base64, data: "a9A="}, {format: base64, data: "+/8="}]}]
    expect: {verdict: valid}
  - id: context/base64-pad-after-four
    about: Four digits need no pad.
    rules: [ooni.template.binary]
    input: {base: record, patch: [{set: /test_keys/sent, value: [{format: base64, data: "AAAA="}]}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.binary}]}
  - id: context/base64-one-pad-of-two
    about: Two digits need two.
    rules: [ooni.template.binary]
    input: {base: record, patch: [{set: /test_keys/sent, value: [{format: base64, data: "AA="}]}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.binary}]}
  - id: context/base64-final-newline
    about: Nothing follows the pads.
    rules: [ooni.template.binary]
    input: {base: record, patch: [{set: /test_keys/sent, value: [{format: base64, data: "AA==\n"}]}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.binary}]}
  - id: context/header-pair-a-string
    about: A string of two characters is no pair.
    rules: [ooni.template.header-pair]
    input:
      base: record
      patch:
        - {set: /test_keys/requests, value: [{request: {method: GET, url: "http://example.org/", headers_list: [ab]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.header-pair}]}
  - id: context/ttl-empty
    about: A count as a string has a digit.
    rules: [ooni.template.dns]
    input:
      base: record
      patch:
        - set: /test_keys/queries
          value: [{hostname: example.org, query_type: A, answers: [{answer_type: A, ipv4: "192.0.2.1", ttl: ""}]}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns}]}
  - id: context/ttl-other-digits
    about: Its digits are ASCII.
    rules: [ooni.template.dns]
    input:
      base: record
      patch:
        - set: /test_keys/queries
          value: [{hostname: example.org, query_type: A, answers: [{answer_type: A, ipv4: "192.0.2.1", ttl: "\u0663"}]}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns}]}
  - id: context/port-true
    about: "`true` is not 1."
    rules: [ooni.template.port]
    input:
      base: record
      patch: [{set: /test_keys/tcp_connect, value: [{ip: "192.0.2.1", status: {success: true}, port: true}]}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.port}]}
  - id: context/port-fraction
    about: A port in range is an integer too.
    rules: [ooni.template.port]
    input:
      base: record
      patch: [{set: /test_keys/tcp_connect, value: [{ip: "192.0.2.1", status: {success: true}, port: 80.5}]}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.port}]}
  - id: context/ttl-with-a-letter
    about: Nothing follows the digits.
    rules: [ooni.template.dns]
    input:
      base: record
      patch:
        - set: /test_keys/queries
          value: [{hostname: example.org, query_type: A, answers: [{answer_type: A, ipv4: "192.0.2.1", ttl: "1X"}]}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns}]}
  - id: context/resolver-asn-a-letter
    about: "`resolver_asn` is an ASN or an empty string."
    rules: [ooni.base.resolver]
    input: {base: record, patch: [{set: /resolver_asn, value: X}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.resolver}]}
  - id: context/resolver-asn-a-number
    about: "`resolver_asn` is an ASN or an empty string."
    rules: [ooni.base.resolver]
    input: {base: record, patch: [{set: /resolver_asn, value: 7}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.resolver}]}
  - id: context/echcheck-control
    about: "`control` is a handshake."
    rules: [ooni.nettest.type]
    input:
      base: record
      patch: [{set: /test_name, value: echcheck}, {set: /test_keys, value: {control: {no_tls_verify: 0}}}]
    expect: {verdict: invalid}
  - id: context/openvpn-lists
    about: Its connects, events and acknowledgements are lists.
    rules: [ooni.nettest.type]
    input:
      base: record
      patch:
        - {set: /test_name, value: openvpn}
        - set: /test_keys
          value:
            success: null
            tcp_connect: [{ip: "192.0.2.1", port: 443, status: {success: true}}]
            network_events: [{operation: packet_in, packet: {acks: [1, 2]}}]
    expect: {verdict: valid}

  # YAML that starts with none of `---`, `#` and `%`
  - id: yaml/double-quoted-first-key
    about: A record may start with any key.
    rules: []
    input: {concat: [{text: "\"x_a\": 1\n"}, {base: yaml}]}
    expect: {verdict: valid}
  - id: yaml/single-quoted-first-key
    about: A record may start with any key.
    rules: []
    input: {concat: [{text: "'x_a': 1\n"}, {base: yaml}]}
    expect: {verdict: valid}
  - id: yaml/hyphenated-first-key
    about: A record may start with any key.
    rules: []
    input: {concat: [{text: "x_a-b: 1\n"}, {base: yaml}]}
    expect: {verdict: valid}

  # A private bridge
  - id: context/bridge-ipv4
    about: An IPv4 address gives a private bridge away.
    rules: [ooni.privacy.private-bridge]
    input:
      base: record
      patch:
        - {set: /test_name, value: tor}
        - set: /test_keys
          value: {targets: {a: {target_source: bridgedb, target_protocol: obfs4, target_address: "198.51.100.123:443"}}}
    expect: {verdict: invalid, findings: [{rule: ooni.privacy.private-bridge}]}
  - id: context/bridge-ipv6
    about: So does an IPv6 address.
    rules: [ooni.privacy.private-bridge]
    input:
      base: record
      patch:
        - {set: /test_name, value: tor}
        - set: /test_keys
          value: {targets: {a: {target_source: bridgedb, target_protocol: obfs4, target_address: "[2001:db8::1]:443"}}}
    expect: {verdict: invalid, findings: [{rule: ooni.privacy.private-bridge}]}
  - id: context/bridge-ipv6-letters
    about: Its digits may be letters.
    rules: [ooni.privacy.private-bridge]
    input:
      base: record
      patch:
        - {set: /test_name, value: tor}
        - set: /test_keys
          value:
            targets: {a: {target_source: bridgedb, target_protocol: obfs4, target_address: "[2001:db8:a::b]:443"}}
    expect: {verdict: invalid, findings: [{rule: ooni.privacy.private-bridge}]}
  - id: context/bridge-in-example
    about: Outside tor, `targets` is a key like any other.
    rules: [ooni.privacy.private-bridge]
    input:
      base: record
      patch:
        - set: /test_keys
          value: {targets: {a: {target_source: bridgedb, target_protocol: obfs4, target_address: "192.0.2.1:443"}}}
    expect: {verdict: valid}
  - id: context/bridge-in-urlgetter
    about: Outside tor, `targets` is a key like any other.
    rules: [ooni.privacy.private-bridge]
    input:
      base: record
      patch:
        - {set: /test_name, value: urlgetter}
        - set: /test_keys
          value: {targets: {a: {target_source: bridgedb, target_protocol: obfs4, target_address: "192.0.2.1:443"}}}
    expect: {verdict: valid}
  - id: context/bridge-text-like-an-address
    about: Versions, dots and names with `::` are no addresses.
    rules: [ooni.privacy.private-bridge]
    input:
      base: tor
      patch:
        - set: /test_keys/targets/a
          value:
            target_source: bridgedb
            target_protocol: obfs4
            target_address: "[scrubbed]"
            target_name: "v0.4.7, 1... .1.2.3 x::1 a::x ::1x"
            failure: connection_refused
        - {set: /test_keys/obfs4_accessible, value: 0}
    expect: {verdict: valid}

  # objecthash
  - id: context/hash-nothing
    about: There is no value to hash.
    rules: [ooni.syntax.empty]
    op: hash
    input: {text: ""}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.empty}]}
  - id: context/hash-zero
    about: Zero is spelled `+0:`.
    rules: [ooni.signature.objecthash, ooni.signature.ambiguous]
    op: hash
    input: {text: "0"}
    expect: {verdict: valid, value: "60101d8c9cb988411468e38909571f357daa67bff5a7b0a3f9ae295cd4aba33d"}
  - id: context/hash-minus-one
    about: "Minus 1 is a half, doubled: `-0:1`."
    rules: [ooni.signature.objecthash, ooni.signature.ambiguous]
    op: hash
    input: {text: "-1"}
    expect: {verdict: valid, value: f706daa44d7e40e21ea202c36119057924bb28a49949d8ddaa9c8c3c9367e602}
  - id: context/hash-negative-fraction
    about: "A fraction keeps its sign: `-0:011`."
    rules: [ooni.signature.objecthash, ooni.signature.ambiguous]
    op: hash
    input: {text: "-0.75"}
    expect: {verdict: valid, value: cb7f2af391d5c9848c4b30b760d006573e02258feebd1710c2f5d6f27df6e6f8}
  - id: context/hash-hyphen
    about: A hyphen is text like any other.
    rules: [ooni.signature.objecthash, ooni.signature.ambiguous]
    op: hash
    input: {text: "\"a-b\""}
    expect: {verdict: valid, value: "746a6781f5710fdf21c4f895a4d2a2e49362c1788d8b14de8962dbf417378e74"}
  - id: context/hash-marker-at-the-end
    about: Only a string that starts with the marker is redacted.
    rules: [ooni.signature.objecthash, ooni.signature.ambiguous]
    op: hash
    input: {text: "\"a**REDACTED**\""}
    expect: {verdict: valid, value: "251ad455484619c81b16017cddd4d0ccba3080f08c291ce47fd814bd220181a4"}
  - id: context/hash-long-marker
    about: A marker has exactly 64 digits.
    rules: [ooni.signature.objecthash, ooni.signature.ambiguous]
    op: hash
    input: {text: "\"**REDACTED**000000000000000000000000000000000000000000000000000000000000000000\""}
    expect: {verdict: invalid, findings: [{rule: ooni.redaction.marker}]}
  - id: context/hash-marker-not-hex
    about: They are hex digits.
    rules: [ooni.signature.objecthash, ooni.signature.ambiguous]
    op: hash
    input: {text: "\"**REDACTED**gggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggg\""}
    expect: {verdict: invalid, findings: [{rule: ooni.redaction.marker}]}
  - id: context/hash-high-surrogate
    about: A lone surrogate has no UTF-8.
    rules: [ooni.signature.objecthash, ooni.signature.ambiguous]
    op: hash
    input: {text: "\"a\\ud800\""}
    expect: {verdict: invalid, findings: [{rule: ooni.signature.ambiguous}, {rule: ooni.syntax.lone-surrogate}]}
  - id: context/hash-middle-surrogate
    about: Nor has any other.
    rules: [ooni.signature.objecthash, ooni.signature.ambiguous]
    op: hash
    input: {text: "\"\\udc00\""}
    expect: {verdict: invalid, findings: [{rule: ooni.signature.ambiguous}, {rule: ooni.syntax.lone-surrogate}]}
  - id: context/hash-last-surrogate
    about: Nor has the last.
    rules: [ooni.signature.objecthash, ooni.signature.ambiguous]
    op: hash
    input: {text: "\"\\udfff\""}
    expect: {verdict: invalid, findings: [{rule: ooni.signature.ambiguous}, {rule: ooni.syntax.lone-surrogate}]}
