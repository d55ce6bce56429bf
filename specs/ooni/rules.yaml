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
    clause: RFC 8259, section 8.1
    source: https://www.rfc-editor.org/rfc/rfc8259#section-8.1
    errata: [O13]
    verdict: either
    fix: Save the file as UTF-8.
    example: {bad: syntax/utf-16, good: syntax/one-line}
  - id: ooni.syntax.utf8
    severity: error
    summary: Every byte is part of a UTF-8 character.
    section: Syntax
    basis: implied
    clause: RFC 8259, section 8.1
    source: https://www.rfc-editor.org/rfc/rfc8259#section-8.1
    fix: "Wrap other bytes as `{\"format\": \"base64\", \"data\": ...}`, or in YAML as `!!binary`."
    example: {bad: syntax/latin-1, good: syntax/multi-byte}
  - id: ooni.syntax.json
    severity: error
    summary: A record is one well-formed JSON value.
    section: Syntax
    basis: stated
    clause: Data formats README, Overview
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/README.md#overview
    errata: [O1]
    fix: "Write records with a JSON library: no trailing commas, comments or raw control characters."
    example: {bad: syntax/trailing-comma, good: syntax/one-line}
  - id: ooni.syntax.truncated
    severity: error
    summary: A record is not cut off.
    section: Syntax
    basis: implied
    clause: Data formats README, Overview
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/README.md#overview
    fix: Write each record whole, and copy the file again if a transfer broke.
    example: {bad: syntax/cut-off, good: syntax/no-final-newline}
  - id: ooni.syntax.number
    severity: error
    summary: "Every number is finite: no `NaN`, no `Infinity`, none beyond a 64-bit float."
    section: Syntax
    basis: implied
    clause: RFC 8259, section 6
    source: https://www.rfc-editor.org/rfc/rfc8259#section-6
    fix: Write null where there is no number.
    example: {bad: syntax/nan, good: syntax/extreme-numbers}
  - id: ooni.syntax.empty
    severity: error
    summary: An input holds at least one record.
    section: Syntax
    basis: policy
    errata: [O14]
    verdict: either
    fix: Check that the probe ran, and that this is the file that it wrote.
    example: {bad: syntax/empty, good: syntax/one-line}
  - id: ooni.syntax.repeated-member
    severity: warning
    summary: An object gives each member name once.
    section: Syntax
    basis: policy
    fix: Drop the earlier member; most readers keep only the last.
    example: {bad: syntax/repeated-member, good: syntax/same-name-nested}
  - id: ooni.syntax.lone-surrogate
    severity: warning
    summary: A `\u` escape is not half of a surrogate pair.
    section: Syntax
    basis: policy
    verdict: either
    fix: Wrap text that is not Unicode as base64.
    example: {bad: syntax/lone-surrogate, good: syntax/escapes}
  - id: ooni.syntax.repeated-record
    severity: warning
    summary: No record is equal to an earlier one of the same file.
    section: Syntax
    basis: policy
    fix: Submit and store each measurement once.
    example: {bad: syntax/repeated-record, good: syntax/blank-lines-and-crlf}
  - id: ooni.syntax.layout
    severity: error
    kind: behaviour
    summary: White space, member order, escapes, blank lines and line ends do not change a record.
    section: Syntax
    basis: implied
    clause: Data formats README, Overview
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/README.md#overview
    errata: [O13]
    fix: Read each record with a full JSON parser, and skip blank lines.
    example: {good: syntax/pretty-printed}

  # Containers
  - id: ooni.container.not-a-record
    severity: error
    summary: Each value of the input is an object that holds a measurement.
    section: Containers
    basis: stated
    clause: Data formats README, Overview
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/README.md#overview
    fix: Write one object for each measurement. In OONI's archive `{}` stands for an upload that could not be parsed.
    example: {bad: containers/empty-object, good: syntax/one-line}
  - id: ooni.container.envelope
    severity: error
    summary: >-
      A collector envelope has the `format` `json` or `yaml`, and the record as `content`: a string, or for JSON an
      object.
    section: Containers
    basis: stated
    clause: bk-003, 3.2 Update a report
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/backends/bk-003-collector.md#32-update-a-report
    fix: "Send `{\"format\": \"json\", \"content\": RECORD}`."
    example: {bad: containers/envelope-format, good: containers/envelope}
  - id: ooni.container.api-reply
    severity: error
    summary: An API reply holds the record as a string of JSON in `raw_measurement`, and not just metadata about it.
    section: Containers
    basis: policy
    fix: Ask the API for the full measurement.
    example: {bad: containers/api-reply-empty, good: containers/api-reply}
  - id: ooni.yaml.syntax
    severity: error
    summary: Each document of a YAML file is well formed, and so is the text between them.
    section: Containers
    basis: stated
    clause: df-000 (version 0.1.0), Report Entry data format
    source: https://github.com/ooni/spec/blob/06154a26b5f680fe7cd7d66f4067bd117a812cef/data-formats/df-000-base.md#report-entry-data-format
    fix: Write reports with a YAML library.
    example: {bad: yaml/unknown-alias, good: yaml/report}
  - id: ooni.yaml.unfinished
    severity: warning
    summary: If earlier documents of a YAML file end with `...`, the last one does not stop in the middle of a line.
    section: Containers
    basis: policy
    fix: Check the report once the probe has finished writing it, or copy the file again.
    example: {bad: yaml/unfinished, good: yaml/report}
  - id: ooni.yaml.tag
    severity: warning
    summary: A YAML file uses only YAML's standard tags, not those of a programming language.
    section: Containers
    basis: policy
    fix: Write plain data, as PyYAML's `safe_dump` does.
    example: {bad: yaml/language-tag, good: yaml/report}
  - id: ooni.yaml.not-json
    severity: warning
    summary: >-
      A 0.2.0 record written as YAML has only values that JSON has too: no bytes, sets or keys other than strings.
    section: Containers
    basis: implied
    clause: df-000 (2018 draft), OONI Data formats
    source: https://github.com/ooni/spec/blob/c498a395af1154b91f4a23ea6e03669d25c8b210/data-formats/df-000-base.md#ooni-data-formats
    errata: [O12]
    fix: Wrap bytes as base64, write sets as lists, and quote keys.
    example: {bad: yaml/record-bytes, good: yaml/record}
  - id: ooni.container.array
    severity: warning
    summary: Several records are written one on each line, not as a JSON array.
    section: Containers
    basis: policy
    errata: [O21]
    fix: Write JSONL. `conform encode --format ooni` converts an array.
    example: {bad: containers/array, good: containers/upload-with-string}

  # 0.1.0 reports
  - id: ooni.report.header
    severity: error
    summary: >-
      A report's header gives `software_name`, `software_version` and `test_name` as strings and `start_time` as Unix
      seconds, and its other fields have their documented types.
    section: 0.1.0 reports
    basis: implied
    clause: df-000 (version 0.1.0), Base test data format
    source: https://github.com/ooni/spec/blob/06154a26b5f680fe7cd7d66f4067bd117a812cef/data-formats/df-000-base.md#specification
    fix: Write the header as the report's first document.
    example: {bad: yaml/no-start-time, good: yaml/report}
  - id: ooni.report.entry
    severity: error
    summary: An entry is a mapping whose `test_runtime` and own start time, if given, are seconds.
    section: 0.1.0 reports
    basis: implied
    clause: df-000 (version 0.1.0), Report Entry data format
    source: https://github.com/ooni/spec/blob/06154a26b5f680fe7cd7d66f4067bd117a812cef/data-formats/df-000-base.md#report-entry-data-format
    fix: Write each measurement as one mapping.
    example: {bad: yaml/entry-runtime, good: yaml/report}
  - id: ooni.report.withheld
    severity: warning
    summary: A header gives `probe_asn` and `probe_cc`.
    section: 0.1.0 reports
    basis: policy
    fix: Write them. Old reports had `AS0` and `ZZ` to withhold them, which today's collector refuses.
    example: {bad: yaml/withheld, good: yaml/report}
  - id: ooni.report.no-entries
    severity: warning
    summary: A report has at least one entry.
    section: 0.1.0 reports
    basis: policy
    errata: [O14]
    verdict: either
    fix: Check whether the test stopped before its first measurement.
    example: {bad: yaml/no-entries, good: yaml/report}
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
    example: {good: yaml/convert}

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
      Always write them, with `{}` for a test that has no result. The draft allows a null `test_runtime`.
    example: {bad: base/no-probe-cc, good: base/smallest}
  - id: ooni.base.version
    severity: error
    summary: "`data_format_version` is a version that OONI has defined."
    section: Base fields
    basis: stated
    clause: Data formats README, History
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/README.md#history
    fix: Write `0.2.0`.
    example: {bad: base/version-unknown, good: base/smallest}
  - id: ooni.base.version-old
    severity: warning
    summary: "`data_format_version` is not `0.1.0`."
    section: Base fields
    basis: stated
    clause: Data formats README, History
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/README.md#history
    profiles: [current]
    fix: Write `0.2.0`.
    example: {bad: base/version-old, good: base/smallest}
  - id: ooni.base.version-experimental
    severity: warning
    severity_in: {draft-2018: error}
    summary: >-
      `data_format_version` is not one of the experiments of 2019 and 2020: `0.2.1`, `0.3.0` to `0.3.4` and `0.4.0`.
    section: Base fields
    basis: stated
    clause: Data formats README, History
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/README.md#history
    fix: Write `0.2.0`.
    example: {bad: base/version-experimental, good: base/smallest}
  - id: ooni.base.time
    severity: error
    summary: "`test_start_time` and `measurement_start_time` are real UTC times, exactly as `YYYY-MM-DD hh:mm:ss`."
    section: Base fields
    basis: stated
    clause: "df-000 (2018 draft), Specification: test_start_time and measurement_start_time"
    source: https://github.com/ooni/spec/blob/c498a395af1154b91f4a23ea6e03669d25c8b210/data-formats/df-000-base.md#specification
    errata: [O5]
    fix: Use 24-hour time, with no `T`, zone or fraction.
    example: {bad: base/time-iso, good: base/time-leap-day}
  - id: ooni.base.probe-asn
    severity: error
    summary: "`probe_asn` is `AS` and one to ten digits."
    section: Base fields
    basis: stated
    clause: bk-003, 3.1 Create a new report
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/backends/bk-003-collector.md#31-create-a-new-report
    errata: [O9]
    fix: Write it as `AS64500`. `AS0` is well formed, but OONI's collector refuses it.
    example: {bad: base/asn-no-prefix, good: base/asn-ten-digits}
  - id: ooni.base.probe-cc
    severity: error
    summary: "`probe_cc` is two capital letters."
    section: Base fields
    basis: stated
    clause: bk-003, 3.1 Create a new report
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/backends/bk-003-collector.md#31-create-a-new-report
    errata: [O9]
    fix: Write the ISO 3166 code. `ZZ` is well formed, but OONI's collector refuses it.
    example: {bad: base/cc-lower-case, good: base/cc-unassigned}
  - id: ooni.base.probe-ip
    severity: error
    summary: "`probe_ip` is an IP address; in the draft, an IPv4 address."
    section: Base fields
    basis: stated
    clause: "df-000 (2018 draft), Specification: probe_ip"
    source: https://github.com/ooni/spec/blob/c498a395af1154b91f4a23ea6e03669d25c8b210/data-formats/df-000-base.md#specification
    fix: Write `127.0.0.1`.
    example: {bad: base/ip-octet, good: base/smallest}
  - id: ooni.base.name
    severity: error
    summary: The software's and the test's name and version are strings that are not empty.
    section: Base fields
    basis: stated
    clause: bk-003, 3.1 Create a new report
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/backends/bk-003-collector.md#31-create-a-new-report
    errata: [O3]
    fix: Write them as strings, even a version such as `0.2`. The draft allows an empty `test_version`.
    example: {bad: base/name-empty, good: base/version-not-semver}
  - id: ooni.base.runtime
    severity: error
    summary: "`test_runtime` is a number of seconds, and not negative."
    section: Base fields
    basis: implied
    clause: df-000 (2018 draft), Example output
    source: https://github.com/ooni/spec/blob/c498a395af1154b91f4a23ea6e03669d25c8b210/data-formats/df-000-base.md#example-output
    fix: Measure it with a monotonic clock.
    example: {bad: base/runtime-negative, good: base/runtime-zero}
  - id: ooni.base.test-keys
    severity: error
    summary: "`test_keys` is an object."
    section: Base fields
    basis: stated
    clause: "df-000 (2018 draft), Specification: test_keys"
    source: https://github.com/ooni/spec/blob/c498a395af1154b91f4a23ea6e03669d25c8b210/data-formats/df-000-base.md#specification
    fix: Write `{}` if the test has no result.
    example: {bad: base/test-keys-array, good: base/smallest}
  - id: ooni.base.input
    severity: error
    summary: "`input` is a string or null; only the meek tests wrote an array of strings."
    section: Base fields
    basis: implied
    clause: "df-000 (2018 draft), Specification: input"
    source: https://github.com/ooni/spec/blob/c498a395af1154b91f4a23ea6e03669d25c8b210/data-formats/df-000-base.md#specification
    fix: Write one measurement for each input.
    example: {bad: base/input-array, good: base/input-url}
  - id: ooni.base.bucket-date
    severity: error
    summary: "`bucket_date` is a real date, as `YYYY-MM-DD`."
    section: Base fields
    basis: stated
    clause: "df-000 (2018 draft), Specification: bucket_date"
    source: https://github.com/ooni/spec/blob/c498a395af1154b91f4a23ea6e03669d25c8b210/data-formats/df-000-base.md#specification
    fix: Leave it for OONI's pipeline to set.
    example: {bad: base/bucket-date-unreal, good: base/bucket-date}
  - id: ooni.base.resolver
    severity: error
    summary: "`resolver_asn` has the form of `probe_asn`, and `resolver_ip` is an IP address or a placeholder."
    section: Base fields
    basis: implied
    clause: Data formats README, Example
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/README.md#example
    profiles: [current]
    fix: Write `AS0` and `127.0.0.1` where they are unknown.
    example: {bad: base/resolver-port, good: base/resolver-scrubbed}
  - id: ooni.base.type
    severity: error
    summary: Each optional base field has its documented type.
    section: Base fields
    basis: stated
    clause: df-000 (2018 draft), Specification
    source: https://github.com/ooni/spec/blob/c498a395af1154b91f4a23ea6e03669d25c8b210/data-formats/df-000-base.md#specification
    fix: Give the field its type, or leave it out.
    example: {bad: base/helpers-array, good: base/helpers}
  - id: ooni.base.expected-field
    severity: warning
    summary: >-
      `probe_ip`, `input` and `measurement_start_time` are present; in the draft, so are a published record's
      `bucket_date` and `report_filename`.
    section: Base fields
    basis: stated
    clause: Data formats README, Overview
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/README.md#overview
    errata: [O1, O6]
    fix: Write them, with null for no `input` and `127.0.0.1` for a withheld address.
    example: {bad: base/input-missing, good: base/smallest}
  - id: ooni.base.null-field
    severity: warning
    summary: An optional object or list is not null.
    section: Base fields
    basis: stated
    clause: Data formats README, Overview
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/README.md#overview
    fix: Leave it out, or write `{}` or `[]`.
    example: {bad: base/options-null, good: base/smallest}
  - id: ooni.base.empty-value
    severity: warning
    summary: "`input`, `resolver_asn`, `resolver_ip` and `test_version` are not empty strings."
    section: Base fields
    basis: policy
    errata: [O3]
    fix: Write null where there is no value.
    example: {bad: base/input-empty, good: base/input-url}
  - id: ooni.base.unknown-field
    severity: warning
    summary: Each top-level member is a field of the revision in use, or starts with `x_`.
    section: Base fields
    basis: policy
    fix: Move it into `annotations` or `test_keys`, or start its name with `x_`.
    example: {bad: base/unknown-field, good: base/private-field}
  - id: ooni.base.name-characters
    severity: warning
    summary: >-
      `test_name` uses only `a-z`, `0-9` and `_`; the other names and versions only letters, digits and `_.+-`.
    section: Base fields
    basis: implied
    clause: bk-003, 3.1 Create a new report
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/backends/bk-003-collector.md#31-create-a-new-report
    errata: [O9]
    fix: Replace spaces and other characters, which end up in file names.
    example: {bad: base/name-space, good: base/version-not-semver}
  - id: ooni.base.early-time
    severity: warning
    summary: No start time lies before 2012, when OONI began.
    section: Base fields
    basis: policy
    fix: Set the device's clock.
    example: {bad: base/time-2011, good: base/time-2012}
  - id: ooni.base.id
    severity: warning
    summary: "`id` is a UUID."
    section: Base fields
    basis: implied
    clause: df-000 (2018 draft), Example output
    source: https://github.com/ooni/spec/blob/c498a395af1154b91f4a23ea6e03669d25c8b210/data-formats/df-000-base.md#example-output
    fix: Write 8-4-4-4-12 hex digits, or leave it out.
    example: {bad: base/id-no-hyphens, good: base/id-version-1}
  - id: ooni.base.annotation
    severity: warning
    summary: Each annotation is a string.
    section: Base fields
    basis: implied
    clause: "df-000 (2018 draft), Specification: annotations"
    source: https://github.com/ooni/spec/blob/c498a395af1154b91f4a23ea6e03669d25c8b210/data-formats/df-000-base.md#specification
    fix: Write numbers and booleans as strings.
    example: {bad: base/annotation-number, good: base/annotations}
  - id: ooni.base.platform
    severity: warning
    summary: The annotation `platform` is one that the spec lists.
    section: Base fields
    basis: stated
    clause: "df-000 (2018 draft), Specification: annotations"
    source: https://github.com/ooni/spec/blob/c498a395af1154b91f4a23ea6e03669d25c8b210/data-formats/df-000-base.md#specification
    fix: Use `android`, `ios`, `lepidopter`, `linux`, `macos` or `windows`; `current` adds `freebsd` and `openbsd`.
    example: {bad: base/platform-unknown, good: base/annotations}
  - id: ooni.base.input-hash
    severity: warning
    summary: Each of `input_hashes` is 64 hex digits.
    section: Base fields
    basis: stated
    clause: "df-000 (2018 draft), Specification: input_hashes"
    source: https://github.com/ooni/spec/blob/c498a395af1154b91f4a23ea6e03669d25c8b210/data-formats/df-000-base.md#specification
    fix: Write the SHA-256 hash in hex, or leave the deprecated field out.
    example: {bad: base/input-hash-short, good: base/input-hash}
  - id: ooni.base.extension
    severity: warning
    summary: "`extensions` names only the spec's six templates, each with the version 0."
    section: Base fields
    basis: implied
    clause: df-009, the name and version at its top, and the same in each template
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-009-tunnel.md#tunnel-data-format
    profiles: [current]
    fix: Start the name of an extension of your own with `x_`.
    example: {bad: base/extension-version, good: base/extensions}
  - id: ooni.base.report-filename
    severity: warning
    summary: "`report_filename` follows the spec's pattern."
    section: Base fields
    basis: stated
    clause: "df-000 (2018 draft), Specification: report_filename"
    source: https://github.com/ooni/spec/blob/c498a395af1154b91f4a23ea6e03669d25c8b210/data-formats/df-000-base.md#specification
    errata: [O2]
    fix: Leave it for OONI's pipeline to set.
    example: {bad: reports/filename-archive, good: reports/published}
  - id: ooni.role.measurement-time
    severity: error
    summary: A probe gives `measurement_start_time`.
    section: Base fields
    basis: policy
    clause: Data formats README, Overview
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/README.md#overview
    profiles: [current]
    fix: Write the time at which this measurement began.
    example: {bad: containers/envelope-is-probe, good: containers/envelope}
  - id: ooni.role.report-id
    severity: error
    summary: A published record has a `report_id` that is not empty.
    section: Base fields
    basis: implied
    clause: bk-003, 3.1 Create a new report
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/backends/bk-003-collector.md#31-create-a-new-report
    errata: [O6]
    fix: Copy the id from the collector's reply into the record.
    example: {bad: reports/published-empty-id, good: reports/published}
  - id: ooni.role.no-report-id
    severity: warning
    summary: A published record has a `report_id` even if its file name says `no_report_id`.
    section: Base fields
    basis: implied
    clause: "df-000 (2018 draft), Specification: report_id and report_filename"
    source: https://github.com/ooni/spec/blob/c498a395af1154b91f4a23ea6e03669d25c8b210/data-formats/df-000-base.md#specification
    fix: Nothing can be done for old data; a probe should open a report first.
    example: {bad: reports/published-no-report-id, good: reports/published}
  - id: ooni.role.pipeline-field
    severity: warning
    summary: A probe does not set `bucket_date`, `report_filename` or `backend_version`.
    section: Base fields
    basis: implied
    clause: "df-000 (2018 draft), Specification: bucket_date and backend_version"
    source: https://github.com/ooni/spec/blob/c498a395af1154b91f4a23ea6e03669d25c8b210/data-formats/df-000-base.md#specification
    errata: [O6]
    fix: Leave them out, or write null.
    example: {bad: reports/probe-backend-version, good: reports/probe-null-bucket}
  - id: ooni.base.helper
    severity: warning
    summary: >-
      Each of `test_helpers` is an address, or an object with its `address` and `type`; a web_connectivity record that
      holds a control's reply names its helper.
    section: Base fields
    basis: stated
    clause: df-000, Test helpers
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-000-base.md#test-helpers
    errata: [O6]
    verdict: valid
    fix: "Write `{\"backend\": {\"address\": URL, \"type\": \"https\"}}`."
    example: {bad: presence/helper-swapped, good: web/accessible}
  - id: ooni.role.collector
    severity: warning
    summary: >-
      With `role=probe`, `probe_asn` is not `AS0` and has no leading zero, and `probe_cc` is not `ZZ`: OONI's collector
      refuses these.
    section: Base fields
    basis: policy
    errata: [O22]
    verdict: valid
    fix: Look up the probe's network and country before measuring, and do not submit without them.
    example: {bad: presence/collector-asn-zero, good: presence/collector-accepts}

  # Cross-checks
  - id: ooni.cross.time-order
    severity: warning
    summary: A measurement does not start before its test.
    section: Cross-checks
    basis: implied
    clause: "df-000 (2018 draft), Specification: test_start_time and measurement_start_time"
    source: https://github.com/ooni/spec/blob/c498a395af1154b91f4a23ea6e03669d25c8b210/data-formats/df-000-base.md#specification
    fix: Take both times from the same clock, in UTC.
    example: {bad: reports/before-its-test, good: reports/same-second}
  - id: ooni.cross.report-id
    severity: warning
    summary: The ASN and country in `report_id` are those of the record.
    section: Cross-checks
    basis: policy
    errata: [O3]
    fix: "Open the report with the values that the records carry: the id gives a withheld ASN away."
    example: {bad: reports/id-country, good: reports/id-opaque}
  - id: ooni.cross.report-filename
    severity: warning
    summary: The date, country, ASN and report id in `report_filename` are those of the record.
    section: Cross-checks
    basis: implied
    clause: "df-000 (2018 draft), Specification: report_filename"
    source: https://github.com/ooni/spec/blob/c498a395af1154b91f4a23ea6e03669d25c8b210/data-formats/df-000-base.md#specification
    fix: Check that the record was not edited or filed under another report.
    example: {bad: reports/filename-country, good: reports/published}
  - id: ooni.cross.clock
    severity: warning
    summary: >-
      A start time is at most an hour after the server's time in `report_id` or `measurement_uid`, and at most a year
      before the latter.
    section: Cross-checks
    basis: policy
    fix: Set the device's clock, and write times in UTC.
    example: {bad: reports/clock-ahead, good: reports/clock-one-hour}
  - id: ooni.cross.id-parts
    severity: warning
    summary: The nettest in `report_id` and `measurement_uid`, and the country in the latter, are those of the record.
    section: Cross-checks
    basis: policy
    errata: [O3]
    verdict: valid
    fix: Open a report for each nettest, and submit each record to its own report.
    example: {bad: presence/report-of-other-nettest, good: presence/report-of-own-nettest}
  - id: ooni.cross.runtime
    severity: warning
    summary: >-
      `test_runtime` is the seconds of one measurement: under a month, and not growing from record to record with the
      time since `test_start_time`.
    section: Cross-checks
    basis: stated
    clause: df-000, Specification
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-000-base.md#specification
    verdict: valid
    fix: Start the clock anew for each measurement.
    example: {bad: presence/runtime-of-whole-run, good: presence/runtime-of-each}

  # Privacy
  - id: ooni.privacy.probe-ip
    severity: warning
    summary: "`probe_ip` is withheld as `127.0.0.1`."
    section: Privacy
    basis: policy
    fix: Never store the probe's address.
    example: {bad: privacy/probe-ip, good: base/smallest}
  - id: ooni.privacy.probe-city
    severity: warning
    summary: The deprecated `probe_city` is empty.
    section: Privacy
    basis: policy
    profiles: [current]
    fix: Leave it out.
    example: {bad: privacy/city, good: privacy/city-empty}
  - id: ooni.privacy.echoed-address
    severity: warning
    summary: >-
      No place that echoes the client's address holds one: a header, a cookie or a page that labels it so, a speed
      test's samples, or the source of a packet that was sent.
    section: Privacy
    basis: policy
    fix: Replace the probe's address with `[scrubbed]` everywhere before the record leaves the device.
    example: {bad: privacy/header, good: privacy/header-scrubbed}
  - id: ooni.privacy.address-copy
    severity: warning
    summary: No value or name holds an address that the record, or the option `probe-ip`, shows to be the probe's.
    section: Privacy
    basis: policy
    verdict: valid
    fix: >-
      Replace the address with `[scrubbed]` in every spelling and for both families, before wrapping bytes as base64.
    example: {bad: leaks/body, good: leaks/body-other-address}
  - id: ooni.privacy.scrubbed-twin
    severity: warning
    summary: >-
      An address that is scrubbed in one copy of a value is scrubbed in the other: both forms of the headers, a redirect
      and the next URL, and the two resolver fields.
    section: Privacy
    basis: policy
    verdict: valid
    fix: Scrub the whole record in one pass, after everything has been added to it.
    example: {bad: leaks/twin-header, good: leaks/twin-both-scrubbed}
  - id: ooni.privacy.unscrubbed
    severity: note
    summary: >-
      From a probe under test or an engine from 3.19 on, a response's body and headers hold no public IP address but
      those that were measured.
    section: Privacy
    basis: policy
    errata: [O19]
    fix: >-
      Replace every IP address in bodies and header values with `[scrubbed]`, since the probe may not know all of its
      own.
    example: {bad: leaks/unscrubbed, good: leaks/body-other-address}
  - id: ooni.privacy.private-bridge
    severity: error
    summary: >-
      A tor target that has a `target_source` is a private bridge, and its address appears nowhere in its result.
    section: Privacy
    basis: stated
    clause: ts-023, Privacy considerations
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-023-tor.md#privacy-considerations
    fix: >-
      Replace the bridge's address with `[scrubbed]` in the target's key, in `target_address`, and in each step and
      failure.
    example: {bad: leaks/private-bridge, good: leaks/private-bridge-scrubbed}
  - id: ooni.privacy.secret-option
    severity: warning
    summary: >-
      `options` holds no password or token, and no option whose name starts with `Safe`, the engine's mark of a secret;
      `socksproxy` holds no password.
    section: Privacy
    basis: policy
    verdict: valid
    fix: Leave such options out of the record.
    example: {bad: leaks/secret-option, good: leaks/plain-option}

  # Templates
  - id: ooni.template.http
    severity: error
    summary: The fields of the HTTP template (df-001) have their types.
    section: Templates
    basis: stated
    clause: df-001, Specification and the sections after it
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-001-httpt.md#specification
    errata: [O7]
    fix: Give the field its type, or leave it out.
    example: {bad: templates/code-string, good: templates/code-zero}
  - id: ooni.template.header-pair
    severity: error
    summary: Each item of `headers_list` is a pair of a name and a value.
    section: Templates
    basis: stated
    clause: df-001, HeaderValue
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-001-httpt.md#headervalue
    fix: Write `["Name", "value"]` for each header line.
    example: {bad: templates/header-triple, good: templates/pair-value-binary}
  - id: ooni.template.dns
    severity: error
    summary: The fields of the DNS template (df-002) have their types.
    section: Templates
    basis: stated
    clause: df-002, Query and Answer
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-002-dnst.md#query
    errata: [O7]
    fix: Give the field its type, or leave it out.
    example: {bad: templates/answers-object, good: templates/all}
  - id: ooni.template.dns-address
    severity: error
    summary: "`ipv4` and `ipv6` in a DNS answer hold an IP address, a placeholder or nothing."
    section: Templates
    basis: stated
    clause: df-002, Answer
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-002-dnst.md#answer
    fix: Put names in `hostname`, and leave out ports and brackets.
    example: {bad: templates/answer-name, good: templates/answer-redacted}
  - id: ooni.template.packet
    severity: error
    summary: The fields of the packet template (df-003) have their types.
    section: Templates
    basis: stated
    clause: df-003, Specification
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-003-scapy.md#specification
    fix: Give the field its type, or leave it out.
    example: {bad: templates/packet-string, good: templates/all}
  - id: ooni.template.transcript
    severity: error
    summary: "`sent` and `received` (df-004) are lists of text."
    section: Templates
    basis: stated
    clause: df-004, Specification
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-004-tcpt.md#specification
    fix: Write each item as a string, or as base64 if it is not UTF-8.
    example: {bad: templates/transcript-number, good: templates/all}
  - id: ooni.template.tcp-connect
    severity: error
    summary: The fields of the TCP connect template (df-005) have their types.
    section: Templates
    basis: stated
    clause: df-005, TCPConnect and Status
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-005-tcpconnect.md#tcpconnect
    errata: [O7]
    fix: Give the field its type, and write `tcp_connect` as a list.
    example: {bad: templates/success-number, good: templates/all}
  - id: ooni.template.port
    severity: error
    summary: A `port` is an integer from 0 to 65535.
    section: Templates
    basis: implied
    clause: df-005, TCPConnect
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-005-tcpconnect.md#tcpconnect
    fix: Write it as a number.
    example: {bad: templates/port-beyond, good: templates/port-highest}
  - id: ooni.template.tls
    severity: error
    summary: The fields of the TLS handshake template (df-006) have their types.
    section: Templates
    basis: stated
    clause: df-006, TLSHandshake
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-006-tlshandshake.md#tlshandshake
    fix: Give the field its type, or leave it out.
    example: {bad: templates/certificate-string, good: templates/all}
  - id: ooni.template.event
    severity: error
    summary: The fields of the network event template (df-008) have their types.
    section: Templates
    basis: stated
    clause: df-008, Event
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-008-netevents.md#event
    fix: Give the field its type, or leave it out.
    example: {bad: templates/bytes-string, good: templates/count-past-32-bits}
  - id: ooni.template.tunnel
    severity: error
    summary: The fields of the tunnel template (df-009) have their types.
    section: Templates
    basis: stated
    clause: df-009, Specification
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-009-tunnel.md#specification
    fix: Give the field its type, or leave it out.
    example: {bad: templates/bootstrap-string, good: templates/all}
  - id: ooni.template.timing
    severity: error
    summary: "`t0` and `t` are numbers, `tags` is a list of strings, and the ids of transactions are integers."
    section: Templates
    basis: stated
    clause: df-005, TCPConnect, and the same fields in the other templates
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-005-tcpconnect.md#tcpconnect
    errata: [O6]
    fix: Write times as seconds since `measurement_start_time`.
    example: {bad: templates/time-string, good: templates/ends-at-start}
  - id: ooni.template.binary
    severity: error
    summary: >-
      Binary data is standard base64 with its padding, in an object whose `format` is `base64` (`raw_response` has no
      object).
    section: Templates
    basis: stated
    clause: df-001, BinaryData
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-001-httpt.md#binarydata
    fix: Use the alphabet with `+` and `/`, keep the `=`, and add no line breaks.
    example: {bad: templates/binary-unpadded, good: templates/body-binary}
  - id: ooni.template.expected-field
    severity: warning
    summary: >-
      A template object has the fields that identify it, such as a request's `url` or a connect's `ip`.
    section: Templates
    basis: stated
    clause: Data formats README, Overview
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/README.md#overview
    errata: [O6]
    fix: Write them even if the operation failed.
    example: {bad: templates/no-url, good: templates/all}
  - id: ooni.template.null-text
    severity: warning
    summary: A header value, or an item of `sent` or `received`, is not null.
    section: Templates
    basis: stated
    clause: df-001, MaybeBinaryData
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-001-httpt.md#maybebinarydata
    fix: Write an empty string.
    example: {bad: templates/header-null, good: templates/all}
  - id: ooni.template.value
    severity: warning
    summary: >-
      `agent`, `engine`, `tunnel`, `answer_flags`, a network, an operation and a DNS type hold values that the spec or
      the engine lists, and an unknown `conn_id` or `dial_id` is left out.
    section: Templates
    basis: stated
    clause: df-002, DNS resolver engines, and Specification in df-001, df-003 and df-009
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-002-dnst.md#dns-resolver-engines
    fix: Use a listed value, or have the new one added to the spec.
    example: {bad: templates/engine-unlisted, good: templates/all}
  - id: ooni.template.address
    severity: warning
    summary: >-
      A connect's `ip`, `exit_ip` and `client_resolver` are IP addresses, and a DNS answer's address is of its field's
      family.
    section: Templates
    basis: stated
    clause: df-005, TCPConnect; df-002, Answer
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-005-tcpconnect.md#tcpconnect
    fix: Resolve names first, and put IPv6 addresses in `ipv6`.
    example: {bad: templates/connect-name, good: templates/connect-scrubbed}
  - id: ooni.template.connect-status
    severity: warning
    summary: A connect's `success` is true exactly when it has no `failure`, and then it is not `blocked`.
    section: Templates
    basis: stated
    clause: df-005, Status
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-005-tcpconnect.md#status
    fix: Derive one from the other.
    example: {bad: templates/success-without-failure, good: templates/all}
  - id: ooni.template.time-order
    severity: warning
    summary: An operation does not end (`t`) before it starts (`t0`).
    section: Templates
    basis: implied
    clause: df-005, TCPConnect
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-005-tcpconnect.md#tcpconnect
    fix: Take both from the same monotonic clock.
    example: {bad: templates/ends-before-start, good: templates/ends-at-start}
  - id: ooni.template.time-beyond-runtime
    severity: warning
    summary: An operation, or a tunnel's start, ends at most a second after `test_runtime`.
    section: Templates
    basis: policy
    fix: Count `t` from `measurement_start_time`, in seconds.
    example: {bad: templates/ends-later, good: templates/ends-a-second-late}
  - id: ooni.failure.type
    severity: error
    summary: A failure is a string or null.
    section: Templates
    basis: stated
    clause: df-005, Status, and `failure` in the other templates
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-005-tcpconnect.md#status
    fix: Write null for success.
    example: {bad: templates/failure-number, good: templates/failure-listed}
  - id: ooni.failure.unlisted
    severity: warning
    summary: >-
      A failure string is one that the revision lists or, under `current`, that the Go engine defines; or it starts with
      `unknown_failure` and a space or a colon.
    section: Templates
    basis: stated
    clause: df-007, Errors
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-007-errors.md#errors
    errata: [O4]
    fix: "Map the error to a listed string, or write `unknown_failure: TEXT`."
    example: {bad: templates/failure-unlisted, good: templates/failure-unknown}

  # Observations
  - id: ooni.template.negative
    severity: warning
    summary: No time, `transaction_id` or `num_bytes` is negative.
    section: Observations
    basis: implied
    clause: df-008, Event
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-008-netevents.md#event
    verdict: valid
    fix: Count times from `measurement_start_time` with a monotonic clock, and leave out what is unknown.
    example: {bad: observations/negative-time, good: observations/sound}
  - id: ooni.template.zero-time
    severity: warning
    summary: If a record has steps, `test_runtime` is not 0, they do not all end at 0, and none that got an answer does.
    section: Observations
    basis: implied
    clause: df-000, Specification
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-000-base.md#specification
    verdict: valid
    fix: Read the clock when each step and the measurement end.
    example: {bad: observations/zero-runtime, good: observations/sound}
  - id: ooni.template.endpoint
    severity: warning
    summary: "`address`, `socksproxy` and a tor target's address give a host and a port."
    section: Observations
    basis: stated
    clause: df-006, TLSHandshake
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-006-tlshandshake.md#tlshandshake
    errata: [O18]
    verdict: valid
    fix: Write `192.0.2.1:443` or `[2001:db8::1]:443`.
    example: {bad: observations/endpoint-without-port, good: observations/sound}
  - id: ooni.failure.unmapped
    severity: warning
    summary: An error that has a failure string of its own is not left as `unknown_failure`.
    section: Observations
    basis: implied
    clause: df-007, Errors
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-007-errors.md#errors
    verdict: valid
    fix: Map the error to the string that the message names.
    example: {bad: observations/unmapped-failure, good: observations/sound}
  - id: ooni.dns.query
    severity: warning
    summary: A PTR query asks for a reversed name, and a lookup by getaddrinfo or Go's resolver is one `ANY` query.
    section: Observations
    basis: stated
    clause: df-002, Query
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-002-dnst.md#query
    verdict: valid
    fix: Write the name as it was sent, and do not split one getaddrinfo call into A and AAAA.
    example: {bad: observations/ptr-not-reversed, good: observations/sound}
  - id: ooni.dns.answers
    severity: warning
    summary: >-
      Each answer has the fields of its type and fits the query; a query has addresses if it succeeded, and none if it
      failed.
    section: Observations
    basis: implied
    clause: df-002, Answer
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-002-dnst.md#answer
    errata: [O18]
    verdict: valid
    fix: Record each lookup's own answers and failure, and write `dns_no_answer` if there is no address.
    example: {bad: observations/failed-with-address, good: observations/sound}
  - id: ooni.dns.response
    severity: warning
    summary: "`rcode`, `failure`, `hostname` and the addresses agree with each other and with `raw_response`."
    section: Observations
    basis: implied
    clause: df-002, Query
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-002-dnst.md#query
    verdict: valid
    fix: Fill in all of them from the one response that the probe accepted.
    example: {bad: observations/rcode-against-failure, good: observations/sound}
  - id: ooni.tls.parameters
    severity: warning
    summary: >-
      A successful handshake names its version and a cipher suite of that version, and `echconfig` is `GREASE` or
      base64.
    section: Observations
    basis: implied
    clause: df-006, TLSHandshake
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-006-tlshandshake.md#tlshandshake
    verdict: valid
    fix: Copy the negotiated values from the connection, with their standard names.
    example: {bad: observations/suite-of-other-version, good: observations/sound}
  - id: ooni.tls.certificate
    severity: warning
    summary: Each of `peer_certificates` is one certificate in DER.
    section: Observations
    basis: stated
    clause: df-006, TLSHandshake
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-006-tlshandshake.md#tlshandshake
    verdict: valid
    fix: Write the certificate's bytes as the server sent them, not PEM.
    example: {bad: observations/certificate-not-der, good: observations/sound}
  - id: ooni.tls.verification
    severity: warning
    summary: >-
      A verified handshake succeeds only if the first certificate covers `server_name`, and fails with
      `ssl_invalid_hostname` only if it does not; an unverified one has no such failure.
    section: Observations
    basis: implied
    clause: df-006, TLSHandshake
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-006-tlshandshake.md#tlshandshake
    verdict: valid
    fix: Set `no_tls_verify` and `server_name` to what the handshake really used.
    example: {bad: observations/certificate-for-other-name, good: observations/sound}
  - id: ooni.http.request
    severity: warning
    summary: A request's URL is absolute, and it names a Tor exit only if it used Tor.
    section: Observations
    basis: implied
    clause: df-001, Request
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-001-httpt.md#request
    verdict: valid
    fix: Write the whole URL, and null for the exit of a request without Tor.
    example: {bad: observations/relative-url, good: observations/sound}
  - id: ooni.http.response
    severity: warning
    summary: >-
      A request that did not fail has a status code; its body is no longer than Content-Length, and is marked truncated
      exactly if it was cut.
    section: Observations
    basis: implied
    clause: df-001, Response
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-001-httpt.md#response
    errata: [O18]
    verdict: valid
    fix: Write the failure of a request that got no response, and set `body_is_truncated` where the body is cut.
    example: {bad: observations/success-without-code, good: observations/sound}
  - id: ooni.http.headers
    severity: warning
    summary: "`headers` and `headers_list` have the same names, and each value of the map is in the list."
    section: Observations
    basis: implied
    clause: df-001, Request
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-001-httpt.md#request
    errata: [O18]
    verdict: valid
    fix: Build both from the same headers.
    example: {bad: observations/header-only-in-map, good: observations/sound}
  - id: ooni.steps.connection
    severity: warning
    summary: >-
      A handshake or request follows a successful connect to its endpoint, and a connect goes to an address that the
      record shows a source for.
    section: Observations
    basis: implied
    clause: ts-017, Data collected by these steps
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-017-web-connectivity.md#data-collected-by-these-steps
    verdict: valid
    fix: Record every lookup and connect, and give the steps of one connection one `transaction_id`.
    example: {bad: observations/handshake-after-failed-connect, good: observations/sound}
  - id: ooni.steps.failure
    severity: warning
    summary: >-
      A step that succeeded does not carry the failure of another, and `failed_operation` is set exactly when `failure`
      is.
    section: Observations
    basis: stated
    clause: df-001, Transaction
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-001-httpt.md#transaction
    verdict: valid
    fix: Give each step its own failure, and null if it had none.
    example: {bad: observations/failure-copied-to-redirect, good: observations/sound}
  - id: ooni.steps.tunnel
    severity: warning
    summary: >-
      `bootstrap_time` is above 0 exactly for a tunnel that came up, and psiphon makes no lookup outside its tunnel.
    section: Observations
    basis: stated
    clause: df-009, Specification
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-009-tunnel.md#specification
    verdict: valid
    fix: Name the tunnel, time its start, and write its failure if it has one.
    example: {bad: observations/tunnel-without-bootstrap, good: observations/sound}
  - id: ooni.steps.saved-twice
    severity: warning
    summary: A list of observations does not hold all of its items twice.
    section: Observations
    basis: policy
    verdict: valid
    fix: Check that the saver is attached once, and that results are merged once.
    example: {bad: observations/saved-twice, good: observations/sound}
  - id: ooni.steps.missing
    severity: warning
    summary: >-
      A record holds the observations that its result needs, and the lookup, connect and handshake that a response
      needs.
    section: Observations
    basis: stated
    clause: ts-017, Data collected by these steps
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-017-web-connectivity.md#data-collected-by-these-steps
    verdict: valid
    fix: Save the observations of every step into `test_keys`.
    example: {bad: presence/no-queries, good: web/accessible}

  # Nettests
  - id: ooni.nettest.type
    severity: error
    summary: A nettest's own keys have their types.
    section: Nettests
    basis: stated
    clause: ts-017, Semantics, and the same in each nettest's spec
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-017-web-connectivity.md#semantics
    errata: [O8]
    fix: Give the key its type, or leave it out.
    example: {bad: nettests/web_connectivity/accessible, good: nettests/accessible}
  - id: ooni.nettest.blocking
    severity: error
    summary: web_connectivity's `blocking` is false, null or a string, and never true.
    section: Nettests
    basis: stated
    clause: ts-017, blocking
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-017-web-connectivity.md#blocking
    fix: "Name the kind of blocking: `dns`, `tcp_ip`, `http-diff` or `http-failure`."
    example: {bad: nettests/blocking-true, good: nettests/blocked}
  - id: ooni.nettest.value
    severity: warning
    summary: A nettest's verdicts and statuses hold values that its spec lists.
    section: Nettests
    basis: stated
    clause: ts-017, Semantics, and the same in each nettest's spec
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-017-web-connectivity.md#semantics
    fix: Use a listed value, such as `ok` or `blocked`.
    example: {bad: nettests/blocking-unlisted, good: nettests/blocked}
  - id: ooni.nettest.expected-key
    severity: warning
    summary: A nettest that did not fail gives the keys that hold its result; dash always gives its own.
    section: Nettests
    basis: stated
    clause: ts-021, Semantics
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-021-dash.md#semantics
    fix: Write them, with null if the test failed.
    example: {bad: nettests/dash/no-simple, good: nettests/dash/failed}
  - id: ooni.nettest.input
    severity: warning
    summary: >-
      The `input` of web_connectivity, urlgetter, dnscheck and stunreachability is a URL with a scheme that the nettest
      takes.
    section: Nettests
    basis: stated
    clause: ts-017, Expected inputs
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-017-web-connectivity.md#expected-inputs
    verdict: valid
    fix: Write the whole URL that was measured.
    example: {bad: web/input-no-url, good: web/accessible}
  - id: ooni.nettest.unknown
    severity: note
    summary: conform knows the nettest and its version, and so has checked its own keys.
    section: Nettests
    basis: policy
    fix: Check the spelling. For a new nettest or version, only the checks that do not depend on it were made.
    example: {bad: presence/unknown-nettest, good: web/accessible}

  # Verdicts
  - id: ooni.web.verdict
    severity: warning
    summary: web_connectivity's `blocking` and `accessible` follow from its observations and from each other.
    section: Verdicts
    basis: implied
    clause: ts-017, blocking
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-017-web-connectivity.md#blocking
    errata: [O15, O16]
    verdict: valid
    fix: >-
      Decide them from the recorded lookup, connects, requests and control. `conform ooni analyze` prints what follows.
    example: {bad: web/block-page-called-accessible, good: web/accessible}
  - id: ooni.web.comparison
    severity: warning
    summary: "`body_proportion` and the four `_match` keys follow from the last response and the control's."
    section: Verdicts
    basis: implied
    clause: ts-017, Local processing of the measurement results
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-017-web-connectivity.md#local-processing-of-the-measurement-results
    errata: [O15]
    verdict: valid
    fix: Compare the final response with the control's, and write 0 and null where there is nothing to compare.
    example: {bad: web/codes-differ-but-match, good: web/accessible}
  - id: ooni.web.dns
    severity: warning
    summary: >-
      `dns_consistency` and `dns_experiment_failure` follow from the lookup and the control's, and `client_resolver` is
      `resolver_ip`.
    section: Verdicts
    basis: stated
    clause: ts-017, dns_consistency
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-017-web-connectivity.md#dns_consistency
    verdict: valid
    fix: Compare the system resolver's answers with the control's, and write null if the control failed.
    example: {bad: web/same-address-but-inconsistent, good: web/accessible}
  - id: ooni.web.dns-network
    severity: note
    summary: If the probe and the control share no address, DNS is consistent exactly if they share a network.
    section: Verdicts
    basis: stated
    clause: ts-017, dns_consistency
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-017-web-connectivity.md#dns_consistency
    fix: Check the probe's database of networks. It may simply differ from the control's, which conform goes by.
    example: {bad: web/same-network-but-inconsistent, good: web/accessible}
  - id: ooni.web.control
    severity: warning
    summary: >-
      In `control` each status agrees with its failure, and a connect is `blocked` exactly if it failed and the
      control's did not.
    section: Verdicts
    basis: implied
    clause: ts-017, Example control request and response
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-017-web-connectivity.md#example-control-request-and-response
    verdict: valid
    fix: Store the helper's reply unchanged, and compare connects by their endpoint.
    example: {bad: web/control-status-with-failure, good: web/accessible}
  - id: ooni.web.redirects
    severity: warning
    summary: >-
      `requests` is one chain of redirects from `input`, newest first, and `http_experiment_failure` is the failure that
      ended it.
    section: Verdicts
    basis: stated
    clause: ts-017, Data collected by these steps
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-017-web-connectivity.md#data-collected-by-these-steps
    errata: [O16]
    verdict: valid
    fix: List the requests in reverse order, with the final one first.
    example: {bad: web/oldest-first, good: web/accessible}
  - id: ooni.web.tags
    severity: warning
    summary: >-
      In version 0.5 each step has its `depth` and `fetch_body` tags, only the system resolver's queries are `classic`,
      and an http URL with a port gets no extra handshake.
    section: Verdicts
    basis: stated
    clause: ts-017, Data collected by these steps
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-017-web-connectivity.md#data-collected-by-these-steps
    verdict: valid
    fix: Tag each step when it starts.
    example: {bad: web/classic-tag-missing, good: web/v5-accessible}
  - id: ooni.summary.messenger
    severity: warning
    summary: >-
      The statuses of telegram, whatsapp, signal and facebook_messenger follow from their lookups, connects and
      requests.
    section: Verdicts
    basis: implied
    clause: ts-020, Semantics
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-020-telegram.md#semantics
    errata: [O17]
    verdict: valid
    fix: >-
      Compute the key from the observations that the record holds. `conform ooni analyze` prints what follows from them.
    example: {bad: summaries/telegram-answered-but-blocked, good: summaries/telegram}
  - id: ooni.summary.middlebox
    severity: warning
    summary: "`tampering`, and the matches of http_requests, follow from what was sent and what came back."
    section: Verdicts
    basis: implied
    clause: ts-006, Semantics
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-006-header-field-manipulation.md#semantics-1
    errata: [O17]
    verdict: valid
    fix: >-
      Compute the key from the observations that the record holds. `conform ooni analyze` prints what follows from them.
    example: {bad: summaries/request-line-changed-not-marked, good: summaries/request-line}
  - id: ooni.summary.tor
    severity: warning
    summary: tor's counts follow from its targets, and each target's `failure` and `summary` from its steps.
    section: Verdicts
    basis: implied
    clause: ts-023, Expected output
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-023-tor.md#expected-output
    errata: [O8]
    verdict: valid
    fix: >-
      Compute the key from the observations that the record holds. `conform ooni analyze` prints what follows from them.
    example: {bad: summaries/tor-failed-target-counted, good: summaries/tor}
  - id: ooni.summary.tunnel
    severity: warning
    summary: >-
      In vanilla_tor, torsf, bridge_reachability, riseupvpn and openvpn, the keys that report success agree with the
      failures and the log.
    section: Verdicts
    basis: implied
    clause: ts-016, Semantics
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-016-vanilla-tor.md#semantics
    errata: [O17]
    verdict: valid
    fix: >-
      Compute the key from the observations that the record holds. `conform ooni analyze` prints what follows from them.
    example: {bad: summaries/vanilla-tor-failed-without-failure, good: summaries/vanilla-tor}
  - id: ooni.summary.performance
    severity: warning
    summary: The summaries of dash and ndt follow from their samples.
    section: Verdicts
    basis: implied
    clause: ts-021, Semantics
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-021-dash.md#semantics
    errata: [O20]
    verdict: valid
    fix: >-
      Compute the key from the observations that the record holds. `conform ooni analyze` prints what follows from them.
    example: {bad: summaries/dash-wrong-median, good: summaries/dash}
  - id: ooni.summary.resolver
    severity: warning
    summary: >-
      dnscheck has one lookup for each address of the resolver, with the failure of its queries; dns_consistency gives
      each resolver one result.
    section: Verdicts
    basis: implied
    clause: ts-028, Semantics
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-028-dnscheck.md#semantics
    errata: [O17]
    verdict: valid
    fix: >-
      Compute the key from the observations that the record holds. `conform ooni analyze` prints what follows from them.
    example: {bad: summaries/dnscheck-failure-hidden, good: summaries/dnscheck}
  - id: ooni.summary.reachability
    severity: warning
    summary: >-
      The results of sni_blocking, stunreachability, the pings, tlsmiddlebox and browser_web follow from their steps.
    section: Verdicts
    basis: implied
    clause: ts-024, Possible conclusions
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-024-sni-blocking.md#possible-conclusions
    verdict: valid
    fix: >-
      Compute the key from the observations that the record holds. `conform ooni analyze` prints what follows from them.
    example: {bad: summaries/sni-reset-called-success, good: summaries/sni}
  - id: ooni.summary.analysis
    severity: error
    kind: behaviour
    summary: "`analyze` gives each summary key that follows from a record's observations, as the engine computes it."
    section: Verdicts
    basis: implied
    clause: ts-017, Local processing of the measurement results
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-017-web-connectivity.md#local-processing-of-the-measurement-results
    errata: [O15, O16, O17, O20]
    fix: Follow the tables of docs/formats/ooni-meaning.md, and leave out a key that they do not decide.
    example: {good: analyze/web-block-page}

  # Legacy variants
  - id: ooni.legacy.input-array
    severity: warning
    summary: A meek test's `input` is a string, not an array.
    section: Legacy variants
    basis: implied
    clause: ts-014, Expected inputs, Semantics
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-014-meek-fronted-requests.md#semantics
    fix: Join the front and the host into one string.
    example: {bad: base/input-array-meek, good: base/input-url}
  - id: ooni.legacy.helpers-array
    severity: warning
    summary: An empty `test_helpers` is `{}`, not `[]`.
    section: Legacy variants
    basis: implied
    clause: "df-000 (2018 draft), Specification: test_helpers"
    source: https://github.com/ooni/spec/blob/c498a395af1154b91f4a23ea6e03669d25c8b210/data-formats/df-000-base.md#specification
    fix: Write `{}`.
    example: {bad: base/helpers-empty-array, good: base/helpers}
  - id: ooni.legacy.header-pairs
    severity: warning
    summary: "`headers` is an object, not an array of names and lists of values."
    section: Legacy variants
    basis: stated
    clause: df-001, Request
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-001-httpt.md#request
    fix: Write an object, and repeated headers in `headers_list`.
    example: {bad: templates/header-pairs, good: templates/all}
  - id: ooni.legacy.number-as-string
    severity: warning
    summary: "`response_length`, `ttl` and `serial_number` are integers, not strings."
    section: Legacy variants
    basis: stated
    clause: df-002, Answer; df-001, Transaction
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-002-dnst.md#answer
    fix: Write a number.
    example: {bad: templates/ttl-digits, good: templates/all}
  - id: ooni.legacy.exit-false
    severity: warning
    summary: An unknown `exit_ip` or `exit_name` is null, not false.
    section: Legacy variants
    basis: stated
    clause: df-001, TorInfo
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-001-httpt.md#torinfo
    fix: Write null.
    example: {bad: templates/exit-false, good: templates/all}
  - id: ooni.legacy.failure-false
    severity: warning
    summary: A successful connect's `failure` is null, not false.
    section: Legacy variants
    basis: stated
    clause: df-005, Status
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-005-tcpconnect.md#status
    fix: Write null.
    example: {bad: templates/failure-false, good: templates/all}
  - id: ooni.legacy.single-connect
    severity: warning
    summary: openvpn's `tcp_connect` is a list, not one object.
    section: Legacy variants
    basis: implied
    clause: df-005, Specification
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/data-formats/df-005-tcpconnect.md#specification
    fix: Write a list of one.
    example: {bad: templates/single-connect-openvpn, good: templates/all}
  - id: ooni.legacy.targets-array
    severity: warning
    summary: tor's `targets` is an object, not an array.
    section: Legacy variants
    basis: implied
    clause: ts-023, Expected output
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-023-tor.md#expected-output
    errata: [O8]
    fix: Key each target by its name.
    example: {bad: nettests/tor/targets-array, good: nettests/tor/targets}
  - id: ooni.legacy.ping-list
    severity: warning
    summary: A ping's `tcp_connect` is one object, not a list as in version 0.1.
    section: Legacy variants
    basis: stated
    clause: ts-032, Semantics
    source: https://github.com/ooni/spec/blob/e8aafe45d5bd15a371a08dfbeb0dc557e1622d04/nettests/ts-032-tcpping.md#semantics
    fix: Write the object itself.
    example: {bad: nettest-keys/ping-list, good: nettest-keys/ping-object}

  # Signatures
  - id: ooni.signature.form
    severity: error
    summary: "`signature` is a proof of 160 hex digits."
    section: Signatures
    basis: policy
    profiles: [draft-2018]
    errata: [O10]
    fix: Sign with `conform ooni sign`.
    example: {bad: signatures/short, good: signatures/check}
  - id: ooni.signature.placeholder
    severity: warning
    summary: "`signature` is not the draft's placeholder `XXXTODO`."
    section: Signatures
    basis: policy
    profiles: [draft-2018]
    errata: [O1]
    fix: Sign the record, or leave the field out.
    example: {bad: signatures/placeholder, good: signatures/check}
  - id: ooni.signature.unchecked
    severity: note
    summary: A signature can be checked only if a public key is given.
    section: Signatures
    basis: policy
    errata: [O10]
    verdict: either
    fix: Give the probe's key with `--set public-key=HEX`.
    example: {bad: signatures/check-no-key, good: signatures/check}
  - id: ooni.signature.missing
    severity: error
    summary: When keys are given, every record is signed, since a signature could be stripped unnoticed.
    section: Signatures
    basis: policy
    errata: [O10]
    fix: Get the record as the probe signed it, or check it without keys.
    example: {bad: signatures/check-unsigned, good: signatures/check}
  - id: ooni.signature.mismatch
    severity: error
    summary: A signature verifies under one of the keys given.
    section: Signatures
    basis: stated
    clause: df-000 (2018 draft), Signatures
    source: https://github.com/ooni/spec/blob/c498a395af1154b91f4a23ea6e03669d25c8b210/data-formats/df-000-base.md#signatures
    errata: [O10]
    fix: Scrub first and sign last, and check that the key is this probe's.
    example: {bad: signatures/check-changed, good: signatures/check}
  - id: ooni.signature.ambiguous
    severity: error
    summary: >-
      A value that is hashed, signed or verified is unambiguous: it has no repeated member, no lone surrogate, and no
      YAML value that JSON lacks.
    section: Signatures
    basis: policy
    errata: [O10]
    fix: Fix the fault that the message names, then sign again.
    example: {bad: signatures/check-repeated, good: signatures/check}
  - id: ooni.signature.objecthash
    severity: error
    kind: behaviour
    summary: A value's hash is its objecthash, with every number as a 64-bit float and no Unicode normalisation.
    section: Signatures
    basis: stated
    clause: df-000 (2018 draft), Signatures
    source: https://github.com/ooni/spec/blob/c498a395af1154b91f4a23ea6e03669d25c8b210/data-formats/df-000-base.md#signatures
    fix: Tag each value, sort an object's pairs by their hashes, and spell numbers as the reference does.
    example: {good: hash/nested}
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
    example: {good: signatures/sign-view}
  - id: ooni.redaction.marker
    severity: error
    summary: >-
      A string that starts with `**REDACTED**` holds exactly 64 hex digits, does not stand for a top-level null, and
      does not occur in a record that is about to be signed.
    section: Signatures
    basis: policy
    errata: [O11]
    fix: Redact with `conform ooni redact`, and wrap a body that looks like a marker as base64.
    example: {bad: signatures/marker-long, good: signatures/check}
  - id: ooni.redaction.core-field
    severity: error
    summary: No core field is redacted.
    section: Signatures
    basis: policy
    errata: [O11]
    fix: Leave the field as it was signed.
    example: {bad: signatures/redacted-core, good: signatures/check}
  - id: ooni.redaction.redacted
    severity: warning
    summary: "A signed record has nothing redacted: anyone can redact, so each place is listed."
    section: Signatures
    basis: policy
    errata: [O11]
    fix: Ask for the whole record if the value matters.
    example: {bad: signatures/redacted-list, good: signatures/check}
  - id: ooni.redaction.salt
    severity: error
    kind: behaviour
    summary: In a signed record a pair of 64 hex digits and a scalar stands for that scalar, and is redacted whole.
    section: Signatures
    basis: implied
    clause: df-000 (2018 draft), Fields redaction
    source: https://github.com/ooni/spec/blob/c498a395af1154b91f4a23ea6e03669d25c8b210/data-formats/df-000-base.md#fields-redaction
    errata: [O11]
    fix: Wherever a scalar is expected, accept `[salt, value]` and check the value.
    example: {good: signatures/redact-salted}
