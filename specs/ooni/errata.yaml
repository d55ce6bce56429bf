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
    ruling: >-
      All may be missing. The option `role` decides what is expected of the first three. A recent record gets a warning
      if it lacks the helper that it used, or if the Go engine gives a connect no `t`.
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
    ruling: Both keys are lists, and a value in `summary` may be a string or an object.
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
  - id: O15
    title: web_connectivity compares pages otherwise than its spec says
    spec: >-
      ts-017 has titles match if they share a long word, and be null if either has none. It leaves `status_code_match`
      null unless the control's code is 2xx, and does not mention truncated bodies.
    practice: >-
      Titles match if their sets of long words are equal, even if empty. Equal codes always match; 0.4 calls unequal
      ones null only for a control's 5xx. A proportion that was not computed, as for a truncated body, is 0 with a null
      match. Addresses are scrubbed after the comparison.
    ruling: The engine decides. A comparison whose operand is scrubbed is skipped.
  - id: O16
    title: web_connectivity's verdict has more cases than its spec
    spec: In ts-017 a final https response always means no blocking, and a site is accessible only with a response.
    practice: >-
      0.5 ignores a page that was reached through another resolver's address. 0.4 calls a site accessible if neither
      side finds its name, and 0.5 if the lookup failed and there is no control. `http_experiment_failure` may also hold
      a DNS, TCP or TLS failure, or a redirect loop. The Python probe decides `accessible` even with a null `blocking`,
      and Measurement Kit calls a site accessible that is down for the control too.
    ruling: >-
      The engine decides, for versions 0.4 and 0.5.28. Other versions need only some sign of the blocking that they
      name.
  - id: O17
    title: Several nettests summarise otherwise than their specs say
    spec: >-
      In ts-019 one failed connect makes a service unreachable. ts-006 lists in `header_name_diff` the names that only
      one side has. ts-028 has a null `bootstrap` for an address, ts-030 the transport `vanilla`, and ts-031 connection
      ids in base64.
    practice: >-
      One successful connect is enough. The list has both spellings of each name whose case changed, and no added or
      dropped name. `bootstrap` holds a made-up query, the transport is `snowflake`, and the ids are hex.
    ruling: The engine decides. A mix of failed and successful connects decides nothing, since names share addresses.
  - id: O18
    title: Real observations are looser than the templates
    spec: >-
      The map `headers` holds each name's first value, base64 is for bytes that are not UTF-8, `socksproxy` is a host
      and a port, `extensions` names each template in use, and the platforms, tunnels and failures are listed.
    practice: >-
      Engines of 2021 reorder `headers_list`. tor 0.4.0 and openvpn 0.0.x wrap every body, and the latter times its
      events in milliseconds. A tunnel's `socksproxy` is a URL, and `tcpconnect` is often left out. A failed step may
      keep a CNAME, a status code or a certificate, and a body may be shorter than its Content-Length. Events are not in
      time order. The engine also writes `openbsd`, `torsf` and its own names for system errors.
    ruling: All of these are accepted.
  - id: O19
    title: The spec does not say how much to scrub
    spec: df-000 withholds the probe's address from `probe_ip`.
    practice: >-
      A probe may have addresses that it does not know, so since 3.19 the engine replaces anything like an address in a
      body or a header's value.
    ruling: A public address of unknown owner is a note, and only for such an engine or with `role=probe`.
  - id: O20
    title: The speed tests differ from their specs
    spec: ts-021 counts `iteration` from 1 and allows a negative playout delay. ts-022 calls `avg_rtt` an average.
    practice: The Go engine counts from 0, the delay is never below 0, and `avg_rtt` is the last sample's RTT.
    ruling: The engine decides.
  - id: O21
    title: Records are held in more forms than the spec has
    spec: A file is a series of objects, and an upload has the record as an object in `content`.
    practice: >-
      Probes from 3.30 upload it as a string. Tools print arrays, `ooniprobe show --batch` a log entry, and the apps an
      event.
    ruling: Each is read, and an array gets a warning.
  - id: O22
    title: The collector refuses values that the spec allows
    spec: >-
      df-000 has `AS0` and `ZZ` for a network and a country that are withheld, and allows an ASN with leading zeros.
    practice: OONI's collector turns all three away.
    ruling: They are valid, and get a warning if `role=probe` is given.
  - id: O23
    title: Real probes break some of the spec's smaller demands
    spec: >-
      df-000 asks for a version 4 UUID in `id`, for listed values in `architecture`, `network_type` and `vcs_modified`,
      for the engine's annotations, and for no `input_hashes`. df-005 asks new nettests not to write `blocked`, and
      bk-003 for 256 bits of randomness in `report_id`.
    practice: >-
      Published records have other UUID versions and the network type `vpn`, most lack some annotations, and the old
      pipeline added `input_hashes`. The engine's shared connect has a `blocked` member, and today's collector ends a
      report id with 16 characters.
    ruling: None of these gets a finding.
untestable:
  - requirement: Times are in UTC.
    section: Base fields
    reason: A time has no zone. Only a clock that is over an hour ahead of the collector's shows.
  - requirement: The ASN, country and address are the probe's own, and `input_hashes` are those of the input files.
    section: Base fields
    reason: A record holds nothing to compare them with.
  - requirement: The probe's address is scrubbed everywhere.
    section: Privacy
    reason: Once it is withheld, it is found only where its place shows whose it is, or if `probe-ip` names it.
  - requirement: All probes sign, so that signing singles nobody out.
    section: Signatures
    reason: It is a property of all probes together.
  - requirement: Records of one probe cannot be linked without its public key.
    section: Signatures
    reason: It is a property of the cryptography, and RFC 9381 does not promise it.
  - requirement: A salt has 256 bits of entropy.
    section: Signatures
    reason: Only its length shows.
