<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="conform VERSION, suite DIGEST, manifest profile deployed" tests="4" failures="2" errors="0" time="0.000">
    <testsuite name="sh lenient.sh.manifest" tests="4" skipped="0" errors="0" failures="2" time="0.000">
        <properties>
            <property name="harness" value="VERSION"/>
            <property name="suite" value="DIGEST"/>
            <property name="totals" value="4 cases, 2 pass, 2 fail"/>
            <property name="profile.manifest" value="deployed"/>
        </properties>
        <testcase name="manifest/version-1" classname="sh lenient.sh.manifest" time="0.000">
            <system-out>rule: manifest.header.version</system-out>
        </testcase>
        <testcase name="manifest/version-2" classname="sh lenient.sh.manifest" time="0.000">
            <system-out>rule: manifest.header.version</system-out>
        </testcase>
        <testcase name="manifest/version-leading-zero" classname="sh lenient.sh.manifest" time="0.000">
            <failure message="rejects a valid input" type="manifest.header.version">fail manifest/version-leading-zero: rejects a valid input
 --&gt; vectors.yaml:32
  |
  | 01
  | 42
  | remote
  | 3
  | grid
  | on
  | random
  | Enter the password shown.
  | section.htm
  | T0S1
  | T0S_2,0,&gt;
  | T0S_1,2,&gt;
  |
  = about: The version is judged by its value.
  = expected: valid
  = actual: invalid: exit code 1
  = rule: manifest.header.version: The version is 1, in digits alone. (formats.txt, lines 273-274)
  = stderr: unknown version 01</failure>
            <system-out>rule: manifest.header.version</system-out>
        </testcase>
        <testcase name="manifest/session-id-65536" classname="sh lenient.sh.manifest" time="0.000">
            <failure message="accepts an invalid input" type="manifest.header.session-id">fail manifest/session-id-65536: accepts an invalid input
 --&gt; vectors.yaml:38
  |
2 | 65536
  | ^^^^^ session id
  |
  = about: A session id has 16 bits.
  = expected: invalid
  = actual: valid
  = reference: error[manifest.header.session-id]: the session id is `65536`; expected a number from 0 to 65535, in digits alone
  = rule: manifest.header.session-id: The session id is a number from 0 to 65535, in digits alone. (formats.txt, lines 281-282)</failure>
            <system-out>rule: manifest.header.session-id</system-out>
        </testcase>
    </testsuite>
</testsuites>
