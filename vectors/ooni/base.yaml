# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# The base fields, under both revisions.
version: 1
format: ooni
bases:
  record: {file: files/record.json}
vectors:
  - id: base/smallest
    about: Only what is expected, with an empty `test_keys`.
    rules:
      - ooni.base.required
      - ooni.base.version
      - ooni.base.version-old
      - ooni.base.version-experimental
      - ooni.base.test-keys
      - ooni.base.expected-field
      - ooni.base.null-field
      - ooni.privacy.probe-ip
      - ooni.base.probe-ip
    errata: [O3, O6]
    input: {base: record}
    expect: {verdict: valid, findings: []}
  - id: base/smallest-draft
    about: The same record under the draft.
    rules: [ooni.base.required, ooni.base.probe-ip, ooni.signature.form, ooni.signature.placeholder]
    profile: draft-2018
    input: {base: record}
    expect: {verdict: valid, findings: []}
  - id: base/no-data-format-version
    about: "`data_format_version` is a core field."
    rules: [ooni.base.required]
    input: {base: record, patch: [{remove: /data_format_version}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.required, pointer: /data_format_version}]}
  - id: base/no-test-start-time
    about: "`test_start_time` is a core field."
    rules: [ooni.base.required]
    input: {base: record, patch: [{remove: /test_start_time}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.required, pointer: /test_start_time}]}
  - id: base/no-probe-asn
    about: "`probe_asn` is a core field."
    rules: [ooni.base.required]
    input: {base: record, patch: [{remove: /probe_asn}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.required, pointer: /probe_asn}]}
  - id: base/no-probe-cc
    about: "`probe_cc` is a core field."
    rules: [ooni.base.required]
    input: {base: record, patch: [{remove: /probe_cc}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.required, pointer: /probe_cc}]}
  - id: base/no-software-name
    about: "`software_name` is a core field."
    rules: [ooni.base.required]
    input: {base: record, patch: [{remove: /software_name}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.required, pointer: /software_name}]}
  - id: base/no-software-version
    about: "`software_version` is a core field."
    rules: [ooni.base.required]
    input: {base: record, patch: [{remove: /software_version}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.required, pointer: /software_version}]}
  - id: base/no-test-name
    about: "`test_name` is a core field."
    rules: [ooni.base.required]
    input: {base: record, patch: [{remove: /test_name}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.required, pointer: /test_name}]}
  - id: base/no-test-version
    about: "`test_version` is a core field."
    rules: [ooni.base.required]
    input: {base: record, patch: [{remove: /test_version}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.required, pointer: /test_version}]}
  - id: base/no-test-runtime
    about: "`test_runtime` is a core field."
    rules: [ooni.base.required]
    input: {base: record, patch: [{remove: /test_runtime}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.required, pointer: /test_runtime}]}
  - id: base/no-test-keys
    about: "`test_keys` is a core field."
    rules: [ooni.base.required]
    input: {base: record, patch: [{remove: /test_keys}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.required, pointer: /test_keys}]}
  - id: base/null-test-keys
    about: Null counts as absent.
    rules: [ooni.base.required]
    input: {base: record, patch: [{set: /test_keys, value: null}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.required, pointer: /test_keys}]}
  - id: base/null-runtime
    about: The current spec needs a runtime.
    rules: [ooni.base.required]
    input: {base: record, patch: [{set: /test_runtime, value: null}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.required, pointer: /test_runtime}]}
  - id: base/null-runtime-draft
    about: The draft shows a null runtime.
    rules: [ooni.base.required]
    errata: [O3]
    profile: draft-2018
    input: {base: record, patch: [{set: /test_runtime, value: null}]}
    expect: {verdict: valid, findings: []}
  - id: base/version-unknown
    about: No such version exists.
    rules: [ooni.base.version]
    input: {base: record, patch: [{set: /data_format_version, value: "0.3.5"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.version, pointer: /data_format_version}]}
  - id: base/version-old
    about: 0.1.0 is out of date.
    rules: [ooni.base.version-old]
    input: {base: record, patch: [{set: /data_format_version, value: "0.1.0"}]}
    expect: {verdict: valid, findings: [{rule: ooni.base.version-old, pointer: /data_format_version}]}
  - id: base/version-old-draft
    about: The draft lists 0.1.0.
    rules: [ooni.base.version]
    profile: draft-2018
    input: {base: record, patch: [{set: /data_format_version, value: "0.1.0"}]}
    expect: {verdict: valid, findings: []}
  - id: base/version-experimental
    about: 0.4.0 was in use for a while.
    rules: [ooni.base.version-experimental]
    input: {base: record, patch: [{set: /data_format_version, value: "0.4.0"}]}
    expect: {verdict: valid, findings: [{rule: ooni.base.version-experimental, pointer: /data_format_version}]}
  - id: base/version-experimental-draft
    about: The draft knows no later version.
    rules: [ooni.base.version-experimental]
    profile: draft-2018
    input: {base: record, patch: [{set: /data_format_version, value: "0.2.1"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.version-experimental, pointer: /data_format_version}]}
  - id: base/time-leap-day
    about: The last second of a leap day.
    rules: [ooni.base.time]
    errata: [O5]
    input: {base: record, patch: [{set: /measurement_start_time, value: "2024-02-29 23:59:59"}]}
    expect: {verdict: valid, findings: []}
  - id: base/time-no-leap-day
    about: 2023 has no leap day.
    rules: [ooni.base.time]
    input: {base: record, patch: [{set: /test_start_time, value: "2023-02-29 08:15:40"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.time, pointer: /test_start_time}]}
  - id: base/time-iso
    about: There is no `T`.
    rules: [ooni.base.time]
    input: {base: record, patch: [{set: /test_start_time, value: "2023-06-14T08:15:40"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.time, pointer: /test_start_time}]}
  - id: base/time-fraction
    about: There is no fraction.
    rules: [ooni.base.time]
    input: {base: record, patch: [{set: /measurement_start_time, value: "2023-06-14 08:15:42.5"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.time, pointer: /measurement_start_time}]}
  - id: base/time-unpadded
    about: Every part has all its digits.
    rules: [ooni.base.time]
    input: {base: record, patch: [{set: /test_start_time, value: "2023-6-14 8:15:40"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.time, pointer: /test_start_time}]}
  - id: base/time-hour-24
    about: Hours end at 23.
    rules: [ooni.base.time]
    input: {base: record, patch: [{set: /measurement_start_time, value: "2023-06-14 24:00:00"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.time, pointer: /measurement_start_time}]}
  - id: base/time-number
    about: Unix seconds belong to 0.1.0.
    rules: [ooni.base.time]
    input: {base: record, patch: [{set: /test_start_time, value: 1686730540}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.time, pointer: /test_start_time}]}
  - id: base/time-2012
    about: The first second of 2012.
    rules: [ooni.base.early-time]
    input: {base: record, patch: [{set: /test_start_time, value: "2012-01-01 00:00:00"}]}
    expect: {verdict: valid, findings: []}
  - id: base/time-2011
    about: The second before it.
    rules: [ooni.base.early-time]
    input: {base: record, patch: [{set: /test_start_time, value: "2011-12-31 23:59:59"}]}
    expect: {verdict: valid, findings: [{rule: ooni.base.early-time, pointer: /test_start_time}]}
  - id: base/asn-ten-digits
    about: Ten digits are the most.
    rules: [ooni.base.probe-asn]
    errata: [O9]
    input: {base: record, patch: [{set: /probe_asn, value: AS9999999999}]}
    expect: {verdict: valid, findings: []}
  - id: base/asn-eleven-digits
    about: Eleven are too many.
    rules: [ooni.base.probe-asn]
    input: {base: record, patch: [{set: /probe_asn, value: AS99999999999}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-asn, pointer: /probe_asn}]}
  - id: base/asn-no-prefix
    about: The prefix is needed.
    rules: [ooni.base.probe-asn]
    input: {base: record, patch: [{set: /probe_asn, value: "64500"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-asn, pointer: /probe_asn}]}
  - id: base/asn-newline
    about: Nothing follows the digits, not even a newline.
    rules: [ooni.base.probe-asn]
    input: {base: record, patch: [{set: /probe_asn, value: "AS64500\n"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-asn, pointer: /probe_asn}]}
  - id: base/asn-arabic-digits
    about: Digits are ASCII.
    rules: [ooni.base.probe-asn]
    input: {base: record, patch: [{set: /probe_asn, value: "AS\u0661\u0662"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-asn, pointer: /probe_asn}]}
  - id: base/cc-unassigned
    about: The code is not looked up.
    rules: [ooni.base.probe-cc]
    input: {base: record, patch: [{set: /probe_cc, value: AA}]}
    expect: {verdict: valid, findings: []}
  - id: base/cc-lower-case
    about: The letters are capitals.
    rules: [ooni.base.probe-cc]
    input: {base: record, patch: [{set: /probe_cc, value: nl}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-cc, pointer: /probe_cc}]}
  - id: base/cc-three-letters
    about: There are two of them.
    rules: [ooni.base.probe-cc]
    input: {base: record, patch: [{set: /probe_cc, value: NLD}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-cc, pointer: /probe_cc}]}
  - id: base/ip-placeholder
    about: "`probe_ip` alone takes no placeholder."
    rules: [ooni.base.probe-ip]
    input: {base: record, patch: [{set: /probe_ip, value: "[scrubbed]"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-ip, pointer: /probe_ip}]}
  - id: base/ip-octet
    about: An octet ends at 255.
    rules: [ooni.base.probe-ip]
    input: {base: record, patch: [{set: /probe_ip, value: "192.0.2.256"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-ip, pointer: /probe_ip}]}
  - id: base/ip-missing
    about: A browser probe gives no address.
    rules: [ooni.base.expected-field]
    input: {base: record, patch: [{remove: /probe_ip}]}
    expect: {verdict: valid, findings: [{rule: ooni.base.expected-field, pointer: /probe_ip}]}
  - id: base/name-empty
    about: A name is not empty.
    rules: [ooni.base.name]
    input: {base: record, patch: [{set: /software_name, value: ""}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.name, pointer: /software_name}]}
  - id: base/version-number
    about: A version is a string.
    rules: [ooni.base.name]
    input: {base: record, patch: [{set: /software_version, value: 1.4}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.name, pointer: /software_version}]}
  - id: base/version-not-semver
    about: A version need not be semantic.
    rules: [ooni.base.name, ooni.base.name-characters]
    input: {base: record, patch: [{set: /software_version, value: "2.0.3.dev0+a_b-c"}]}
    expect: {verdict: valid, findings: []}
  - id: base/test-version-empty
    about: The current spec needs a test version.
    rules: [ooni.base.name]
    input: {base: record, patch: [{set: /test_version, value: ""}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.name, pointer: /test_version}]}
  - id: base/test-version-empty-draft
    about: The draft shows an empty one.
    rules: [ooni.base.empty-value]
    errata: [O3]
    profile: draft-2018
    input: {base: record, patch: [{set: /test_version, value: ""}]}
    expect: {verdict: valid, findings: [{rule: ooni.base.empty-value, pointer: /test_version}]}
  - id: base/name-space
    about: A space in a name.
    rules: [ooni.base.name-characters]
    input: {base: record, patch: [{set: /software_name, value: "example probe"}]}
    expect: {verdict: valid, findings: [{rule: ooni.base.name-characters, pointer: /software_name}]}
  - id: base/test-name-capital
    about: A test name is in lower case.
    rules: [ooni.base.name-characters]
    input: {base: record, patch: [{set: /test_name, value: Example}]}
    expect:
      verdict: valid
      findings: [{rule: ooni.base.name-characters, pointer: /test_name}, {rule: ooni.nettest.unknown}]
  - id: base/runtime-zero
    about: An integer is a fine number, and zero is no negative one.
    rules: [ooni.base.runtime]
    input: {base: record, patch: [{set: /test_runtime, value: 0}]}
    expect: {verdict: valid, findings: []}
  - id: base/runtime-negative
    about: Time does not run backwards.
    rules: [ooni.base.runtime]
    input: {base: record, patch: [{set: /test_runtime, value: -0.001}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.runtime, pointer: /test_runtime}]}
  - id: base/runtime-boolean
    about: True is no number.
    rules: [ooni.base.runtime]
    input: {base: record, patch: [{set: /test_runtime, value: true}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.runtime, pointer: /test_runtime}]}
  - id: base/test-keys-array
    about: An empty array is no object.
    rules: [ooni.base.test-keys]
    input: {base: record, patch: [{set: /test_keys, value: []}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.test-keys, pointer: /test_keys}]}
  - id: base/input-url
    about: The usual input.
    rules: [ooni.base.input, ooni.base.empty-value, ooni.legacy.input-array]
    input: {base: record, patch: [{set: /input, value: "https://www.example.org/"}]}
    expect: {verdict: valid, findings: []}
  - id: base/input-empty
    about: An empty input.
    rules: [ooni.base.empty-value]
    input: {base: record, patch: [{set: /input, value: ""}]}
    expect: {verdict: valid, findings: [{rule: ooni.base.empty-value, pointer: /input}]}
  - id: base/input-missing
    about: No input is null, not missing.
    rules: [ooni.base.expected-field]
    input: {base: record, patch: [{remove: /input}]}
    expect: {verdict: valid, findings: [{rule: ooni.base.expected-field, pointer: /input}]}
  - id: base/input-array
    about: An array is no input.
    rules: [ooni.base.input]
    input: {base: record, patch: [{set: /input, value: [a, b]}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.input, pointer: /input}]}
  - id: base/input-array-meek
    about: The meek tests wrote one.
    rules: [ooni.legacy.input-array]
    input: {base: record, patch: [{set: /test_name, value: meek_fronted_requests_test}, {set: /input, value: [a, b]}]}
    expect: {verdict: valid, findings: [{rule: ooni.legacy.input-array, pointer: /input}]}
  - id: base/no-measurement-time
    about: Records of 2015 lack it.
    rules: [ooni.base.expected-field]
    errata: [O1]
    input: {base: record, patch: [{remove: /measurement_start_time}]}
    expect: {verdict: valid, findings: [{rule: ooni.base.expected-field, pointer: /measurement_start_time}]}
  - id: base/id-version-1
    about: A UUID's version does not matter.
    rules: [ooni.base.id, ooni.base.type]
    input: {base: record, patch: [{set: /id, value: "5B0C1F0E-8D3A-1C57-9E21-0A6F4D7B3C19"}]}
    expect: {verdict: valid, findings: []}
  - id: base/id-no-hyphens
    about: A UUID has hyphens.
    rules: [ooni.base.id]
    input: {base: record, patch: [{set: /id, value: "5b0c1f0e8d3a4c579e210a6f4d7b3c19"}]}
    expect: {verdict: valid, findings: [{rule: ooni.base.id, pointer: /id}]}
  - id: base/report-id-number
    about: A report id is a string.
    rules: [ooni.base.type]
    input: {base: record, patch: [{set: /report_id, value: 1}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.type, pointer: /report_id}]}
  - id: base/options-number
    about: Each option is a string.
    rules: [ooni.base.type]
    input: {base: record, patch: [{set: /options, value: ["-n", 1]}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.type, pointer: /options/1}]}
  - id: base/options-null
    about: A null list.
    rules: [ooni.base.null-field]
    input: {base: record, patch: [{set: /options, value: null}]}
    expect: {verdict: valid, findings: [{rule: ooni.base.null-field, pointer: /options}]}
  - id: base/annotations
    about: Only `platform` has a list of values, and `x_` frees a value from its type.
    rules: [ooni.base.annotation, ooni.base.platform]
    input: {base: record, patch: [{set: /annotations, value: {platform: freebsd, network_type: vpn, x_a: 1}}]}
    expect: {verdict: valid, findings: []}
  - id: base/annotation-number
    about: An annotation is a string.
    rules: [ooni.base.annotation]
    input: {base: record, patch: [{set: /annotations, value: {a: 1}}]}
    expect: {verdict: valid, findings: [{rule: ooni.base.annotation, pointer: /annotations/a}]}
  - id: base/platform-unknown
    about: An unlisted platform.
    rules: [ooni.base.platform]
    input: {base: record, patch: [{set: /annotations, value: {platform: unknown}}]}
    expect: {verdict: valid, findings: [{rule: ooni.base.platform, pointer: /annotations/platform}]}
  - id: base/platform-freebsd-draft
    about: The draft does not list FreeBSD.
    rules: [ooni.base.platform]
    profile: draft-2018
    input: {base: record, patch: [{set: /annotations, value: {platform: freebsd}}]}
    expect: {verdict: valid, findings: [{rule: ooni.base.platform, pointer: /annotations/platform}]}
  - id: base/helpers
    about: A helper is an address, or an object with one.
    rules: [ooni.base.type, ooni.legacy.helpers-array]
    input: {base: record, patch: [{set: /test_helpers, value: {a: "192.0.2.80", b: {address: x.example, type: https}}}]}
    expect: {verdict: valid, findings: []}
  - id: base/helpers-empty-array
    about: Measurement Kit wrote `[]`.
    rules: [ooni.legacy.helpers-array]
    input: {base: record, patch: [{set: /test_helpers, value: []}]}
    expect: {verdict: valid, findings: [{rule: ooni.legacy.helpers-array, pointer: /test_helpers}]}
  - id: base/helpers-array
    about: No other array is excused.
    rules: [ooni.base.type]
    input: {base: record, patch: [{set: /test_helpers, value: [a]}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.type, pointer: /test_helpers}]}
  - id: base/input-hash
    about: A SHA-256 hash.
    rules: [ooni.base.input-hash]
    input:
      base: record
      patch: [{set: /input_hashes, value: [abababababababababababababababababababababababababababababababab]}]
    expect: {verdict: valid, findings: []}
  - id: base/input-hash-short
    about: One digit too few.
    rules: [ooni.base.input-hash]
    input:
      base: record
      patch: [{set: /input_hashes, value: [aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa]}]
    expect: {verdict: valid, findings: [{rule: ooni.base.input-hash, pointer: /input_hashes/0}]}
  - id: base/bucket-date
    about: A leap day.
    rules: [ooni.base.bucket-date]
    input: {base: record, patch: [{set: /bucket_date, value: "2024-02-29"}]}
    expect: {verdict: valid, findings: []}
  - id: base/bucket-date-unreal
    about: June has 30 days.
    rules: [ooni.base.bucket-date]
    input: {base: record, patch: [{set: /bucket_date, value: "2023-06-31"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.bucket-date, pointer: /bucket_date}]}
  - id: base/extensions
    about: Extensions need not match the keys present.
    rules: [ooni.base.extension, ooni.base.unknown-field]
    input: {base: record, patch: [{set: /extensions, value: {dnst: 0, x_mine: "1"}}]}
    expect: {verdict: valid, findings: []}
  - id: base/extension-version
    about: Every extension is at version 0.
    rules: [ooni.base.extension]
    input: {base: record, patch: [{set: /extensions, value: {dnst: 1}}]}
    expect: {verdict: valid, findings: [{rule: ooni.base.extension, pointer: /extensions/dnst}]}
  - id: base/extension-string
    about: A version is an integer.
    rules: [ooni.base.type]
    input: {base: record, patch: [{set: /extensions, value: {dnst: "0"}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.type, pointer: /extensions/dnst}]}
  - id: base/extensions-draft
    about: The draft does not know the field, so its content is not checked.
    rules: [ooni.base.unknown-field]
    profile: draft-2018
    input: {base: record, patch: [{set: /extensions, value: 1}]}
    expect: {verdict: valid, findings: [{rule: ooni.base.unknown-field, pointer: /extensions}]}
  - id: base/resolver-scrubbed
    about: The resolver may be at the probe's own address.
    rules: [ooni.base.resolver]
    input: {base: record, patch: [{set: /resolver_ip, value: "[scrubbed]"}]}
    expect: {verdict: valid, findings: []}
  - id: base/resolver-port
    about: An address has no port.
    rules: [ooni.base.resolver]
    input: {base: record, patch: [{set: /resolver_ip, value: "192.0.2.53:53"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.resolver, pointer: /resolver_ip}]}
  - id: base/resolver-asn
    about: The prefix is needed here too.
    rules: [ooni.base.resolver]
    input: {base: record, patch: [{set: /resolver_asn, value: "64501"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.resolver, pointer: /resolver_asn}]}
  - id: base/resolver-asn-empty
    about: An empty ASN.
    rules: [ooni.base.empty-value]
    input: {base: record, patch: [{set: /resolver_asn, value: ""}]}
    expect: {verdict: valid, findings: [{rule: ooni.base.empty-value, pointer: /resolver_asn}]}
  - id: base/unknown-field
    about: A field of neither revision.
    rules: [ooni.base.unknown-field]
    input: {base: record, patch: [{set: /probe_region, value: north}]}
    expect: {verdict: valid, findings: [{rule: ooni.base.unknown-field, pointer: /probe_region}]}
  - id: base/private-field
    about: "`x_` marks a field of your own."
    rules: [ooni.base.unknown-field]
    input: {base: record, patch: [{set: /x_region, value: [1]}]}
    expect: {verdict: valid, findings: []}
  - id: base/ip-v6-draft
    about: The draft knows only IPv4.
    rules: [ooni.base.probe-ip]
    profile: draft-2018
    input: {base: record, patch: [{set: /probe_ip, value: "2001:db8::1"}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.base.probe-ip, pointer: /probe_ip}, {rule: ooni.privacy.probe-ip, pointer: /probe_ip}]
  - id: base/asn-no-digits
    about: The prefix alone is no number.
    rules: [ooni.base.probe-asn]
    input: {base: record, patch: [{set: /probe_asn, value: AS}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-asn, pointer: /probe_asn}]}
  - id: base/asn-lower-case
    about: The prefix is in capitals.
    rules: [ooni.base.probe-asn]
    input: {base: record, patch: [{set: /probe_asn, value: as64500}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-asn, pointer: /probe_asn}]}
  - id: base/asn-leading-zero
    about: The digits may start with a zero.
    rules: [ooni.base.probe-asn]
    input: {base: record, patch: [{set: /probe_asn, value: AS007}]}
    expect: {verdict: valid, findings: []}
  - id: base/cc-one-letter
    about: One letter is too few.
    rules: [ooni.base.probe-cc]
    input: {base: record, patch: [{set: /probe_cc, value: "N"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-cc, pointer: /probe_cc}]}
  - id: base/cc-digit
    about: A digit is no letter.
    rules: [ooni.base.probe-cc]
    input: {base: record, patch: [{set: /probe_cc, value: N1}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-cc, pointer: /probe_cc}]}
  - id: base/ip-empty
    about: An empty string is no address.
    rules: [ooni.base.probe-ip]
    input: {base: record, patch: [{set: /probe_ip, value: ""}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-ip, pointer: /probe_ip}]}
  - id: base/ip-integer
    about: An address is not given as a number.
    rules: [ooni.base.probe-ip]
    input: {base: record, patch: [{set: /probe_ip, value: 2130706433}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-ip, pointer: /probe_ip}]}
  - id: base/time-century
    about: 2100 is no leap year.
    rules: [ooni.base.time]
    input: {base: record, patch: [{set: /measurement_start_time, value: "2100-02-29 00:00:00"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.time, pointer: /measurement_start_time}]}
  - id: base/time-sixty-seconds
    about: An ordinary minute ends at its 59th second.
    rules: [ooni.base.time]
    input: {base: record, patch: [{set: /measurement_start_time, value: "2023-06-14 08:15:60"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.time, pointer: /measurement_start_time}]}
  - id: base/time-after-2038
    about: Time does not end at 31 bits.
    rules: [ooni.base.time]
    input: {base: record, patch: [{set: /measurement_start_time, value: "2040-02-29 23:59:59"}]}
    expect: {verdict: valid, findings: []}
  - id: base/version-next-patch
    about: There never was a version 0.2.2.
    rules: [ooni.base.version]
    input: {base: record, patch: [{set: /data_format_version, value: "0.2.2"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.version, pointer: /data_format_version}]}
  - id: base/resolver-placeholder-with-port
    about: A placeholder may stand inside a longer text.
    rules: [ooni.base.resolver]
    input: {base: record, patch: [{set: /resolver_ip, value: "[scrubbed]:53"}]}
    expect: {verdict: valid, findings: []}
