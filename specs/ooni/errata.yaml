# Where OONI's documents are wrong or silent, and what no record can show.
version: 1
errata:
  - id: O1
    title: The draft's example is not a valid record
    spec: >-
      A comma follows the example's last member, its signature is `XXXTODO`, it has no `measurement_start_time`, and
      its file name says 0.1.0 while the record says 0.2.0.
    practice: Records that the pipeline converted in 2015 also lack that time and keep the upload's version in the name.
    ruling: The comma is an error. The placeholder and the missing time are warnings. The two versions may differ.
  - id: O2
    title: The pattern for file names has the wrong time codes
    spec: The draft writes `%h` and `%s`, a month's name and Unix seconds, and ends every name with `.json`.
    practice: Names hold hours and seconds, and also end with `.yaml` and `.lz4`.
    ruling: The time is `YYYYMMDDThhmmssZ`, and all those endings are accepted.
  - id: O3
    title: The draft does not say which fields are needed
    spec: >-
      Only `annotations` is called optional. `test_runtime` is shown as null and `test_version` as empty with no
      explanation, and `report_id` has one shape in the listing and another in the example.
    practice: Most records lack several listed fields, and report ids have had four shapes.
    ruling: >-
      Only the core fields (see `ooni.base.required`) are required. Under the draft a null runtime is accepted and an empty test version is a
      warning. A report id is opaque, and compared with other fields only if it has a known shape.
  - id: O4
    title: No list of failure strings is complete
    spec: Both revisions list `dns_name_failure`, and put a space after `unknown_failure`.
    practice: >-
      The Python probe writes `dns_server_failure`, the Go engine puts a colon after `unknown_failure`, and all
      engines write strings that are in no list.
    ruling: An unlisted string is only a warning, and both the space and the colon are accepted.
  - id: O5
    title: The current layout for times is misprinted
    spec: df-000 gives Go's layout with `08` for the hour, which is no code for an hour.
    practice: Every engine writes 24-hour time.
    ruling: Hours run from 00 to 23.
  - id: O6
    title: The current spec marks too few fields as optional
    spec: >-
      `bucket_date`, `report_filename`, `report_id`, `test_helpers`, `t0`, `t` and `headers_list` are not marked as
      optional.
    practice: Probes must not send the first two, the Go engine omits the next two if empty, and old records lack the rest.
    ruling: All may be missing. The option `role` decides what is expected of the first three.
  - id: O7
    title: The templates misname and mistype some fields
    spec: >-
      df-001 calls its list `request`. df-002 makes `as_org_name` an integer and `resolver_port` a string, and once
      spells the latter `resolve_port`. df-005 makes `blocked` a string.
    practice: The list is `requests`, `as_org_name` is a string, `resolver_port` an integer and `blocked` a boolean.
    ruling: The data decides. `resolver_port` and `blocked` may have either type.
  - id: O8
    title: Two nettest specs disagree with their data
    spec: ts-002 has the key `failures`, and ts-023 makes the values in a target's `summary` strings.
    practice: The pipeline writes `failed`, and the summary's values are objects.
    ruling: Both keys are lists, and the inside of `summary` is not checked.
  - id: O9
    title: The patterns for names come from an obsolete document
    spec: Only the collector's spec, bk-003, gives patterns for the ASN, the country and the software's name.
    practice: Real records follow them.
    ruling: A malformed ASN or country is an error, and an unusual character in a name is a warning.
  - id: O10
    title: The draft leaves signatures unfinished
    spec: >-
      A signature is ECVRF of objecthash of the data. No suite, encoding or way to find a key is given, and the data
      includes the signature and fields that servers change later.
    practice: No deployed probe signs, and the current spec has no such field.
    ruling: >-
      The suite is ECVRF-EDWARDS25519-SHA512-TAI of RFC 9381, and `signature` is its proof in hex. The signed view
      leaves out the signature, what servers set, and top-level nulls. The verifier is given keys and tries each. A
      record that parsers could read in two ways is neither signed nor verified.
  - id: O11
    title: Redaction can be abused
    spec: Any field may be redacted, and one that is meant for it should carry 256 random bits.
    practice: >-
      objecthash's Python reference takes a marker of any length, and a server could send a body that looks like a
      marker and later swap in what it stands for.
    ruling: >-
      A marker has exactly 64 hex digits, and a signer refuses anything that starts like one. A redaction is a
      warning, and of a core field an error. Salt is added only to chosen scalars, as `[salt, value]`.
  - id: O12
    title: YAML is allowed but not described
    spec: The draft says that data may be YAML, and gives neither its layout nor its version of YAML.
    practice: >-
      PyYAML wrote 0.1.0 reports as a header and entries, with bytes, sets and aliases. OONI's pipeline converted them
      with code for each nettest.
    ruling: >-
      Unquoted scalars mean what they do to PyYAML (YAML 1.1), so `1e3` is text; only `NO` stays Norway. A record whose
      `test_start_time` lacks the single quotes that PyYAML would write follows YAML 1.2's core schema instead, except
      that digits after a leading zero stay text. Merge keys are applied. A report is checked as 0.1.0, not as 0.2.0.
      On conversion, a member that does not fit 0.2.0 is kept with `x_` before its name.
  - id: O13
    title: Byte-order marks and wide encodings
    spec: Neither revision names an encoding. JSON's standard demands UTF-8, and lets a reader skip a byte-order mark.
    practice: Probes write plain UTF-8; editors and Windows shells add a mark or write UTF-16.
    ruling: A mark is skipped, and UTF-16 is one error. Another implementation may accept or reject either.
  - id: O14
    title: An input may hold no measurement
    spec: A file is a series of records, and nothing says whether the series may be empty.
    practice: A probe that stops early leaves an empty file, or a report's header alone.
    ruling: >-
      An empty file is an error, so that a CI job cannot pass by checking nothing. A header alone is a true report of a
      test that measured nothing, and gets a warning. Another implementation may accept or reject either.
untestable:
  - requirement: Times are in UTC.
    section: Base fields
    reason: A time has no zone. Only a clock that is over an hour ahead of the collector's shows.
  - requirement: The ASN, country and address are the probe's own, and `input_hashes` are those of the input files.
    section: Base fields
    reason: A record holds nothing to compare them with.
  - requirement: The probe's address is scrubbed everywhere.
    section: Privacy
    reason: Once it is withheld it cannot be searched for. Only the places known to echo it are checked.
  - requirement: All probes sign, so that signing singles nobody out.
    section: Signatures
    reason: It is a property of all probes together.
  - requirement: Records of one probe cannot be linked without its public key.
    section: Signatures
    reason: It is a property of the cryptography, and RFC 9381 does not promise it.
  - requirement: A salt has 256 bits of entropy.
    section: Signatures
    reason: Only its length shows.
