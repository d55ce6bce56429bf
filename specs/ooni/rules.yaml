# The rules of the ooni format. The JSON Schemas in schemas/ name most of them in `x-rule`.
version: 1
format: ooni
spec: OONI's data formats (ooni/spec, June 2025) and the 2018 draft of its base format
profiles:
  - name: current
    about: Today's spec, df-000 to df-009 and the nettests ts-001 to ts-040.
  - name: draft-2018
    about: The 2018 draft of the base format, which was never merged and alone defines signatures.
rules:
  # Syntax
  - id: ooni.syntax.encoding
    severity: error
    summary: The text is UTF-8, not UTF-16 or UTF-32.
    section: Syntax
    basis: implied
    errata: [O13]
    verdict: either
    fix: Save the file as UTF-8.
  - id: ooni.syntax.utf8
    severity: error
    summary: Every byte is part of a UTF-8 character.
    section: Syntax
    basis: implied
    fix: "Wrap other bytes as `{\"format\": \"base64\", \"data\": ...}`, or in YAML as `!!binary`."
  - id: ooni.syntax.json
    severity: error
    summary: A record is one well-formed JSON value.
    section: Syntax
    basis: stated
    errata: [O1]
    fix: "Write records with a JSON library: no trailing commas, comments or raw control characters."
  - id: ooni.syntax.truncated
    severity: error
    summary: A record is not cut off.
    section: Syntax
    basis: implied
    fix: Write each record whole, and copy the file again if a transfer broke.
  - id: ooni.syntax.number
    severity: error
    summary: "Every number is finite: no `NaN`, no `Infinity`, none beyond a 64-bit float."
    section: Syntax
    basis: implied
    fix: Write null where there is no number.
  - id: ooni.syntax.empty
    severity: error
    summary: An input holds at least one record.
    section: Syntax
    basis: policy
    errata: [O14]
    verdict: either
    fix: Check that the probe ran, and that this is the file that it wrote.
  - id: ooni.syntax.repeated-member
    severity: warning
    summary: An object gives each member name once.
    section: Syntax
    basis: policy
    fix: Drop the earlier member; most readers keep only the last.
  - id: ooni.syntax.lone-surrogate
    severity: warning
    summary: A `\u` escape is not half of a surrogate pair.
    section: Syntax
    basis: policy
    verdict: either
    fix: Wrap text that is not Unicode as base64.
  - id: ooni.syntax.repeated-record
    severity: warning
    summary: No record is equal to an earlier one of the same file.
    section: Syntax
    basis: policy
    fix: Submit and store each measurement once.
  - id: ooni.syntax.layout
    severity: error
    kind: behaviour
    summary: White space, member order, escapes, blank lines and line ends do not change a record.
    section: Syntax
    basis: stated
    errata: [O13]
    fix: Read each record with a full JSON parser, and skip blank lines.

  # Containers
  - id: ooni.container.not-a-record
    severity: error
    summary: Each value of the input is an object that holds a measurement.
    section: Containers
    basis: stated
    fix: Write one object for each measurement. In OONI's archive `{}` stands for an upload that could not be parsed.
  - id: ooni.container.envelope
    severity: error
    summary: A collector envelope has `format` `json` with an object as `content`, or `yaml` with a string.
    section: Containers
    basis: implied
    fix: "Send `{\"format\": \"json\", \"content\": RECORD}`."
  - id: ooni.container.api-reply
    severity: error
    summary: An API reply holds the record as a string of JSON in `raw_measurement`.
    section: Containers
    basis: implied
    fix: Ask the API for the full measurement.
  - id: ooni.yaml.syntax
    severity: error
    summary: Each document of a YAML file is well formed, and so is the text between them.
    section: Containers
    basis: stated
    fix: Write reports with a YAML library.
  - id: ooni.yaml.unfinished
    severity: warning
    summary: If earlier documents of a YAML file end with `...`, the last one does not stop in the middle of a line.
    section: Containers
    basis: policy
    fix: Check the report once the probe has finished writing it, or copy the file again.
  - id: ooni.yaml.tag
    severity: warning
    summary: YAML uses only its own tags, not those of a programming language.
    section: Containers
    basis: policy
    fix: Write plain data, as PyYAML's `safe_dump` does.
  - id: ooni.yaml.not-json
    severity: warning
    summary: >-
      A 0.2.0 record written as YAML has only values that JSON has too: no bytes, sets or keys other than strings.
    section: Containers
    basis: implied
    errata: [O12]
    fix: Wrap bytes as base64, write sets as lists, and quote keys.

  # 0.1.0 reports
  - id: ooni.report.header
    severity: error
    summary: >-
      A report's header gives `software_name`, `software_version` and `test_name` as strings and `start_time` as Unix
      seconds, and its other fields their types.
    section: 0.1.0 reports
    basis: implied
    fix: Write the header as the report's first document.
  - id: ooni.report.entry
    severity: error
    summary: An entry is a mapping whose `test_runtime` and own start time, if given, are seconds.
    section: 0.1.0 reports
    basis: implied
    fix: Write each measurement as one mapping.
  - id: ooni.report.withheld
    severity: warning
    summary: A header gives `probe_asn` and `probe_cc`.
    section: 0.1.0 reports
    basis: implied
    fix: Write `AS0` and `ZZ` to withhold them.
  - id: ooni.report.no-entries
    severity: warning
    summary: A report has at least one entry.
    section: 0.1.0 reports
    basis: policy
    errata: [O14]
    verdict: either
    fix: Check whether the test stopped before its first measurement.
  - id: ooni.report.conversion
    severity: error
    kind: behaviour
    summary: >-
      An entry converts to a 0.2.0 record: the header's fields, both times formatted, and all other keys under
      `test_keys`.
    section: 0.1.0 reports
    basis: policy
    errata: [O12]
    fix: >-
      Take `test_start_time` from the header's `start_time`, and `measurement_start_time` from the entry's own time.

  # Base fields
  - id: ooni.base.required
    severity: error
    summary: >-
      The core fields are present and not null: the format version, `test_start_time`, `probe_asn`, `probe_cc`, the
      software's and the test's name and version, `test_runtime` and `test_keys`.
    section: Base fields
    basis: policy
    errata: [O3]
    fix: >-
      Always write them; use `AS0`, `ZZ` and `{}` where there is nothing to say. The draft allows a null
      `test_runtime`.
  - id: ooni.base.version
    severity: error
    summary: "`data_format_version` is a version that OONI has defined."
    section: Base fields
    basis: stated
    fix: Write `0.2.0`.
  - id: ooni.base.version-old
    severity: warning
    summary: "`data_format_version` is not `0.1.0`."
    section: Base fields
    basis: stated
    profiles: [current]
    fix: Write `0.2.0`.
  - id: ooni.base.version-experimental
    severity: warning
    severity_in: {draft-2018: error}
    summary: >-
      `data_format_version` is not one of the experiments of 2019 and 2020: `0.2.1`, `0.3.0` to `0.3.4` and `0.4.0`.
    section: Base fields
    basis: stated
    fix: Write `0.2.0`.
  - id: ooni.base.time
    severity: error
    summary: "`test_start_time` and `measurement_start_time` are real UTC times, exactly as `YYYY-MM-DD hh:mm:ss`."
    section: Base fields
    basis: stated
    errata: [O5]
    fix: Use 24-hour time, with no `T`, zone or fraction.
  - id: ooni.base.probe-asn
    severity: error
    summary: "`probe_asn` is `AS` and one to ten digits."
    section: Base fields
    basis: stated
    errata: [O9]
    fix: Write it as `AS64500`, or `AS0` to withhold it.
  - id: ooni.base.probe-cc
    severity: error
    summary: "`probe_cc` is two capital letters."
    section: Base fields
    basis: stated
    errata: [O9]
    fix: Write the ISO 3166 code, or `ZZ` to withhold it.
  - id: ooni.base.probe-ip
    severity: error
    summary: "`probe_ip` is an IP address; in the draft, an IPv4 address."
    section: Base fields
    basis: stated
    fix: Write `127.0.0.1`.
  - id: ooni.base.name
    severity: error
    summary: The software's and the test's name and version are strings that are not empty.
    section: Base fields
    basis: stated
    errata: [O3]
    fix: Write them as strings, even a version such as `0.2`. The draft allows an empty `test_version`.
  - id: ooni.base.runtime
    severity: error
    summary: "`test_runtime` is a number of seconds, and not negative."
    section: Base fields
    basis: stated
    fix: Measure it with a monotonic clock.
  - id: ooni.base.test-keys
    severity: error
    summary: "`test_keys` is an object."
    section: Base fields
    basis: stated
    fix: Write `{}` if the test has no result.
  - id: ooni.base.input
    severity: error
    summary: "`input` is a string or null; only the meek tests wrote an array of strings."
    section: Base fields
    basis: stated
    fix: Write one measurement for each input.
  - id: ooni.base.bucket-date
    severity: error
    summary: "`bucket_date` is a real date, as `YYYY-MM-DD`."
    section: Base fields
    basis: stated
    fix: Leave it for OONI's pipeline to set.
  - id: ooni.base.resolver
    severity: error
    summary: "`resolver_asn` has the form of `probe_asn`, and `resolver_ip` is an IP address or a placeholder."
    section: Base fields
    basis: stated
    profiles: [current]
    fix: Write `AS0` and `127.0.0.1` where they are unknown.
  - id: ooni.base.type
    severity: error
    summary: Each optional base field has its documented type.
    section: Base fields
    basis: stated
    fix: Give the field its type, or leave it out.
  - id: ooni.base.expected-field
    severity: warning
    summary: >-
      `probe_ip`, `input` and `measurement_start_time` are present; in the draft, so are a published record's
      `bucket_date` and `report_filename`.
    section: Base fields
    basis: stated
    errata: [O1, O6]
    fix: Write them, with null for no `input` and `127.0.0.1` for a withheld address.
  - id: ooni.base.null-field
    severity: warning
    summary: An optional object or list is not null.
    section: Base fields
    basis: stated
    fix: Leave it out, or write `{}` or `[]`.
  - id: ooni.base.empty-value
    severity: warning
    summary: "`input`, `resolver_asn`, `resolver_ip` and `test_version` are not empty strings."
    section: Base fields
    basis: policy
    errata: [O3]
    fix: Write null where there is no value.
  - id: ooni.base.unknown-field
    severity: warning
    summary: Each top-level member is a field of the revision in use, or starts with `x_`.
    section: Base fields
    basis: policy
    fix: Move it into `annotations` or `test_keys`, or start its name with `x_`.
  - id: ooni.base.name-characters
    severity: warning
    summary: >-
      `test_name` uses only `a-z`, `0-9` and `_`; the other names and versions only letters, digits and `_.+-`.
    section: Base fields
    basis: implied
    errata: [O9]
    fix: Replace spaces and other characters, which end up in file names.
  - id: ooni.base.early-time
    severity: warning
    summary: No start time lies before 2012, when OONI began.
    section: Base fields
    basis: policy
    fix: Set the device's clock.
  - id: ooni.base.id
    severity: warning
    summary: "`id` is a UUID."
    section: Base fields
    basis: implied
    fix: Write 8-4-4-4-12 hex digits, or leave it out.
  - id: ooni.base.annotation
    severity: warning
    summary: Each annotation is a string.
    section: Base fields
    basis: stated
    fix: Write numbers and booleans as strings.
  - id: ooni.base.platform
    severity: warning
    summary: The annotation `platform` is one that the spec lists.
    section: Base fields
    basis: stated
    fix: Use `android`, `ios`, `lepidopter`, `linux`, `macos` or `windows`; the current spec adds `freebsd`.
  - id: ooni.base.input-hash
    severity: warning
    summary: Each of `input_hashes` is 64 hex digits.
    section: Base fields
    basis: stated
    fix: Write the SHA-256 hash in hex, or leave the deprecated field out.
  - id: ooni.base.extension
    severity: warning
    summary: "`extensions` names only the spec's six templates, each with the version 0."
    section: Base fields
    basis: stated
    profiles: [current]
    fix: Start the name of an extension of your own with `x_`.
  - id: ooni.base.report-filename
    severity: warning
    summary: "`report_filename` follows the spec's pattern."
    section: Base fields
    basis: stated
    errata: [O2]
    fix: Leave it for OONI's pipeline to set.
  - id: ooni.role.measurement-time
    severity: error
    summary: A probe gives `measurement_start_time`.
    section: Base fields
    basis: stated
    profiles: [current]
    fix: Write the time at which this measurement began.
  - id: ooni.role.report-id
    severity: error
    summary: A published record has a `report_id` that is not empty.
    section: Base fields
    basis: implied
    errata: [O6]
    fix: Copy the id from the collector's reply into the record.
  - id: ooni.role.no-report-id
    severity: warning
    summary: A published record has a `report_id` even if its file name says `no_report_id`.
    section: Base fields
    basis: implied
    fix: Nothing can be done for old data; a probe should open a report first.
  - id: ooni.role.pipeline-field
    severity: warning
    summary: A probe does not set `bucket_date`, `report_filename` or `backend_version`.
    section: Base fields
    basis: stated
    errata: [O6]
    fix: Leave them out, or write null.

  # Cross-checks
  - id: ooni.cross.time-order
    severity: warning
    summary: A measurement does not start before its test.
    section: Cross-checks
    basis: implied
    fix: Take both times from the same clock, in UTC.
  - id: ooni.cross.report-id
    severity: warning
    summary: The ASN and country in `report_id` are those of the record.
    section: Cross-checks
    basis: implied
    errata: [O3]
    fix: "Open the report with the values that the records carry: the id gives a withheld ASN away."
  - id: ooni.cross.report-filename
    severity: warning
    summary: The date, country, ASN and report id in `report_filename` are those of the record.
    section: Cross-checks
    basis: implied
    fix: Check that the record was not edited or filed under another report.
  - id: ooni.cross.clock
    severity: warning
    summary: >-
      A start time is at most an hour after the server's time in `report_id` or `measurement_uid`, and at most a year
      before the latter.
    section: Cross-checks
    basis: policy
    fix: Set the device's clock, and write times in UTC.

  # Privacy
  - id: ooni.privacy.probe-ip
    severity: warning
    summary: "`probe_ip` is withheld as `127.0.0.1`."
    section: Privacy
    basis: policy
    fix: Never store the probe's address.
  - id: ooni.privacy.probe-city
    severity: warning
    summary: The deprecated `probe_city` is empty.
    section: Privacy
    basis: policy
    profiles: [current]
    fix: Leave it out.
  - id: ooni.privacy.echoed-address
    severity: warning
    summary: No response header that echoes the client's address holds one, and neither does dash's `real_address`.
    section: Privacy
    basis: policy
    fix: Replace the probe's address with `[scrubbed]` everywhere before the record leaves the device.

  # Templates
  - id: ooni.template.http
    severity: error
    summary: The fields of the HTTP template (df-001) have their types.
    section: Templates
    basis: stated
    errata: [O7]
    fix: Give the field its type, or leave it out.
  - id: ooni.template.header-pair
    severity: error
    summary: Each item of `headers_list` is a pair of a name and a value.
    section: Templates
    basis: stated
    fix: Write `["Name", "value"]` for each header line.
  - id: ooni.template.dns
    severity: error
    summary: The fields of the DNS template (df-002) have their types.
    section: Templates
    basis: stated
    errata: [O7]
    fix: Give the field its type, or leave it out.
  - id: ooni.template.dns-address
    severity: error
    summary: "`ipv4` and `ipv6` in a DNS answer hold an IP address, a placeholder or nothing."
    section: Templates
    basis: stated
    fix: Put names in `hostname`, and leave out ports and brackets.
  - id: ooni.template.packet
    severity: error
    summary: The fields of the packet template (df-003) have their types.
    section: Templates
    basis: stated
    fix: Give the field its type, or leave it out.
  - id: ooni.template.transcript
    severity: error
    summary: "`sent` and `received` (df-004) are lists of text."
    section: Templates
    basis: stated
    fix: Write each item as a string, or as base64 if it is not UTF-8.
  - id: ooni.template.tcp-connect
    severity: error
    summary: The fields of the TCP connect template (df-005) have their types.
    section: Templates
    basis: stated
    errata: [O7]
    fix: Give the field its type, and write `tcp_connect` as a list.
  - id: ooni.template.port
    severity: error
    summary: A `port` is an integer from 0 to 65535.
    section: Templates
    basis: implied
    fix: Write it as a number.
  - id: ooni.template.tls
    severity: error
    summary: The fields of the TLS handshake template (df-006) have their types.
    section: Templates
    basis: stated
    fix: Give the field its type, or leave it out.
  - id: ooni.template.event
    severity: error
    summary: The fields of the network event template (df-008) have their types.
    section: Templates
    basis: stated
    fix: Give the field its type, or leave it out.
  - id: ooni.template.tunnel
    severity: error
    summary: The fields of the tunnel template (df-009) have their types.
    section: Templates
    basis: stated
    fix: Give the field its type, or leave it out.
  - id: ooni.template.timing
    severity: error
    summary: "`t0` and `t` are numbers, `tags` is a list of strings, and the ids of transactions are integers."
    section: Templates
    basis: stated
    errata: [O6]
    fix: Write times as seconds since `measurement_start_time`.
  - id: ooni.template.binary
    severity: error
    summary: >-
      Binary data is standard base64 with its padding, in an object whose `format` is `base64` (`raw_response` has no
      object).
    section: Templates
    basis: stated
    fix: Use the alphabet with `+` and `/`, keep the `=`, and add no line breaks.
  - id: ooni.template.expected-field
    severity: warning
    summary: >-
      A template object has the fields that say what it is about, such as a request's `url` or a connect's `ip`.
    section: Templates
    basis: stated
    errata: [O6]
    fix: Write them even if the operation failed.
  - id: ooni.template.null-text
    severity: warning
    summary: A header value, or an item of `sent` or `received`, is not null.
    section: Templates
    basis: stated
    fix: Write an empty string.
  - id: ooni.template.value
    severity: warning
    summary: "`agent`, `engine`, `tunnel` and `answer_flags` hold values that the spec lists."
    section: Templates
    basis: stated
    fix: Use a listed value, or have the new one added to the spec.
  - id: ooni.template.address
    severity: warning
    summary: A connect's `ip` is an IP address, and a DNS answer's address is of its field's family.
    section: Templates
    basis: stated
    fix: Resolve names first, and put IPv6 addresses in `ipv6`.
  - id: ooni.template.connect-status
    severity: warning
    summary: A connect's `success` is true exactly when it has no `failure`.
    section: Templates
    basis: implied
    fix: Derive one from the other.
  - id: ooni.template.time-order
    severity: warning
    summary: An operation does not end (`t`) before it starts (`t0`).
    section: Templates
    basis: implied
    fix: Take both from the same monotonic clock.
  - id: ooni.template.time-beyond-runtime
    severity: warning
    summary: An operation ends at most a second after `test_runtime`.
    section: Templates
    basis: policy
    fix: Count `t` from `measurement_start_time`, in seconds.
  - id: ooni.failure.type
    severity: error
    summary: A failure is a string or null.
    section: Templates
    basis: stated
    fix: Write null for success.
  - id: ooni.failure.unlisted
    severity: warning
    summary: A failure string is one that the revision lists, or starts with `unknown_failure` and a space or a colon.
    section: Templates
    basis: stated
    errata: [O4]
    fix: "Map the error to a listed string, or write `unknown_failure: TEXT`."

  # Nettests
  - id: ooni.nettest.type
    severity: error
    summary: A nettest's own keys have their types.
    section: Nettests
    basis: stated
    errata: [O8]
    fix: Give the key its type, or leave it out.
  - id: ooni.nettest.blocking
    severity: error
    summary: web_connectivity's `blocking` is false, null or a string, and never true.
    section: Nettests
    basis: stated
    fix: "Name the kind of blocking: `dns`, `tcp_ip`, `http-diff` or `http-failure`."
  - id: ooni.nettest.value
    severity: warning
    summary: A nettest's verdicts and statuses hold values that its spec lists.
    section: Nettests
    basis: stated
    fix: Use a listed value, such as `ok` or `blocked`.
  - id: ooni.nettest.expected-key
    severity: warning
    summary: dash gives `receiver_data` and `simple`.
    section: Nettests
    basis: stated
    fix: Write them, with null if the test failed.

  # Legacy variants
  - id: ooni.legacy.input-array
    severity: warning
    summary: A meek test's `input` is a string, not an array.
    section: Legacy variants
    basis: implied
    fix: Join the front and the host into one string.
  - id: ooni.legacy.helpers-array
    severity: warning
    summary: An empty `test_helpers` is `{}`, not `[]`.
    section: Legacy variants
    basis: implied
    fix: Write `{}`.
  - id: ooni.legacy.header-pairs
    severity: warning
    summary: "`headers` is an object, not an array of names and lists of values."
    section: Legacy variants
    basis: implied
    fix: Write an object, and repeated headers in `headers_list`.
  - id: ooni.legacy.number-as-string
    severity: warning
    summary: "`response_length`, `ttl` and `serial_number` are integers, not strings."
    section: Legacy variants
    basis: implied
    fix: Write a number.
  - id: ooni.legacy.exit-false
    severity: warning
    summary: An unknown `exit_ip` or `exit_name` is null, not false.
    section: Legacy variants
    basis: implied
    fix: Write null.
  - id: ooni.legacy.failure-false
    severity: warning
    summary: A successful connect's `failure` is null, not false.
    section: Legacy variants
    basis: stated
    fix: Write null.
  - id: ooni.legacy.single-connect
    severity: warning
    summary: openvpn's `tcp_connect` is a list, not one object.
    section: Legacy variants
    basis: implied
    fix: Write a list of one.
  - id: ooni.legacy.targets-array
    severity: warning
    summary: tor's `targets` is an object, not an array.
    section: Legacy variants
    basis: implied
    errata: [O8]
    fix: Key each target by its name.

  # Signatures
  - id: ooni.signature.form
    severity: error
    summary: "`signature` is a proof of 160 hex digits."
    section: Signatures
    basis: policy
    profiles: [draft-2018]
    errata: [O10]
    fix: Sign with `conform ooni sign`.
  - id: ooni.signature.placeholder
    severity: warning
    summary: "`signature` is not the draft's placeholder `XXXTODO`."
    section: Signatures
    basis: policy
    profiles: [draft-2018]
    errata: [O1]
    fix: Sign the record, or leave the field out.
  - id: ooni.signature.unchecked
    severity: note
    summary: A signature is only checked against keys that are given.
    section: Signatures
    basis: policy
    errata: [O10]
    verdict: either
    fix: Give the probe's key with `--set public-key=HEX`.
  - id: ooni.signature.missing
    severity: error
    summary: When keys are given, every record is signed, since a signature could be stripped unnoticed.
    section: Signatures
    basis: policy
    errata: [O10]
    fix: Get the record as the probe signed it, or check it without keys.
  - id: ooni.signature.mismatch
    severity: error
    summary: A signature verifies under one of the keys given.
    section: Signatures
    basis: stated
    errata: [O10]
    fix: Scrub first and sign last, and check that the key is this probe's.
  - id: ooni.signature.ambiguous
    severity: error
    summary: >-
      What is hashed, signed or verified has one reading: no repeated member, lone surrogate, or YAML value that JSON
      lacks.
    section: Signatures
    basis: policy
    errata: [O10]
    fix: Mend the fault that the message names, then sign again.
  - id: ooni.signature.objecthash
    severity: error
    kind: behaviour
    summary: A value's hash is its objecthash, with every number as a 64-bit float and no Unicode normalisation.
    section: Signatures
    basis: stated
    fix: Tag each value, sort an object's pairs by their hashes, and spell numbers as the reference does.
  - id: ooni.signature.view
    severity: error
    kind: behaviour
    summary: >-
      The proof is ECVRF-EDWARDS25519-SHA512-TAI over the hash of the record without `signature`, the members that
      servers set, and top-level nulls.
    section: Signatures
    basis: policy
    errata: [O10]
    fix: Leave out exactly those members, and refuse a proof whose `s` is not reduced.
  - id: ooni.redaction.marker
    severity: error
    summary: >-
      A string that starts with `**REDACTED**` holds exactly 64 hex digits, is no top-level null, and is never given
      to a signer.
    section: Signatures
    basis: policy
    errata: [O11]
    fix: Redact with `conform ooni redact`, and wrap a body that looks like a marker as base64.
  - id: ooni.redaction.core-field
    severity: error
    summary: No core field is redacted.
    section: Signatures
    basis: policy
    errata: [O11]
    fix: Withhold the value before signing, with `AS0` or `ZZ`.
  - id: ooni.redaction.redacted
    severity: warning
    summary: "A signed record has nothing redacted: anyone can redact, so each place is listed."
    section: Signatures
    basis: policy
    errata: [O11]
    fix: Ask for the whole record if the value matters.
  - id: ooni.redaction.salt
    severity: error
    kind: behaviour
    summary: In a signed record a pair of 64 hex digits and a scalar stands for that scalar, and is redacted whole.
    section: Signatures
    basis: stated
    errata: [O11]
    fix: Look through the pair wherever a scalar is expected.
