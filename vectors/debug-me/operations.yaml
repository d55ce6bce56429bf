# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# The transcript, the graph and the list of signers.
version: 1
format: debug-me
bases:
  race:
    value:
      steps:
        - {announce: user}
        - {show: "$ "}
        - {announce: ada}
        - {accept: ada}
        - {type: l, id: l}
        - {show: l}
        - {type: "s\r", after: l, early: 1}
        - {show: "s\r\n\e[2J$ ", id: prompt}
        - {show: "Erase? "}
        - {type: y, id: y, after: prompt, echo: "", lost: true}
        - {reject: y}
vectors:
  - id: transcript/race
    about: Keystrokes are joined into a command, rejected input is marked, and an escape is spelled out.
    op: transcript
    input: {base: race}
    expect:
      verdict: valid
      value:
        - {who: user, event: joined, text: no GPG key}
        - {who: user, event: shown, text: "$ "}
        - {who: developer 1, event: joined, text: 7528B87CBA9DE558DCE984D6A3D5BA359EC719F6}
        - {who: user, event: admitted, text: developer 1}
        - {who: developer 1, event: typed, text: "ls\r"}
        - {who: user, event: shown, text: "ls\r\n\e[2J$ Erase? "}
        - {who: developer 1, event: rejected, text: y}
      output:
        text: "\
          line 1     user         joined     | no GPG key\n\
          line 2     user         shown      | $ \n\
          line 3     developer 1  joined     | 7528B87CBA9DE558DCE984D6A3D5BA359EC719F6\n\
          line 4     user         admitted   | developer 1\n\
          line 5     developer 1  typed      | ls\\r\n\
          line 7     user         shown      | ls\n\
          \                                   | \\u{1b}[2J$ Erase? \n\
          line 10    developer 1  rejected   | y\n"
  - id: transcript/question-between-keystrokes
    about: Input is never moved ahead of output that is not its own echo.
    op: transcript
    input:
      value:
        steps: [{announce: user}, {show: "$ "}, {announce: ada}, {accept: ada}, {type: x}, {show: "Sure? "}, {type: y}, {show: y}]
    expect:
      verdict: valid
      at:
        /4: {who: developer 1, event: typed, text: x}
        /5: {who: user, event: shown, text: "Sure? "}
        /6: {who: developer 1, event: typed, text: y}
  - id: transcript/invalid-log
    about: The transcript of a log that is not valid fails.
    op: transcript
    input: {value: {steps: [{announce: user}, {show: "$ "}, {show: a, tamper: data}]}}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.signature, line: 3}]
  - id: graph/race
    about: The chain forks at the first keystroke and at the prompt, and line 10 is rejected.
    op: graph
    input: {base: race}
    expect:
      verdict: valid
      value: {nodes: 11, forks: [5, 8], rejected: [10], faults: []}
  - id: signers/subkey
    about: The fingerprints are those that gpg shows for this recorded log.
    op: signers
    input: {file: files/rsa-subkey.log}
    expect:
      verdict: valid
      at:
        /0: {side: user, key: b7aa0526072ebad7da573cba1adb2ec3c92b3be9adfdb12ee1777a9437e051e6, answer: null, gpg: [], messages: 5, accepted_input: 0}
        /1/answer: accepted
        /1/accepted_input: 1
        /1/gpg:
          - fingerprint: E3C4E83B8185463C47CE14C0DB102B0D594BA544
            subkey: 1FD6A583D1C3CF8ECDD2F8B82AB2D3B0FA3DCDCE
            name: Erin Example <erin@example.org>
