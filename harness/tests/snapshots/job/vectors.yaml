# Against lenient.sh, two of these pass, one is wrongly accepted and one is wrongly rejected.
version: 1
format: manifest
bases:
  study:
    text: |
      1
      42
      remote
      3
      grid
      on
      random
      Enter the password shown.
      section.htm
      T0S1
      T0S_2,0,>
      T0S_1,2,>
vectors:
  - id: version-1
    about: The version is 1.
    rules: [manifest.header.version]
    input: {base: study}
    expect: {verdict: valid, findings: []}

  - id: version-2
    about: Only version 1 exists.
    rules: [manifest.header.version]
    input: {base: study, patch: [{line: 1, text: "2"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.version}]}

  - id: version-leading-zero
    about: The version is judged by its value.
    rules: [manifest.header.version]
    input: {base: study, patch: [{line: 1, text: "01"}]}
    expect: {verdict: valid, findings: []}

  - id: session-id-65536
    about: A session id has 16 bits.
    rules: [manifest.header.session-id]
    input: {base: study, patch: [{line: 2, text: "65536"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.session-id}]}
