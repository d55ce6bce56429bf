<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="conform VERSION, suite DIGEST, manifest profile deployed" tests="4" failures="1" errors="0" time="0.000">
    <testsuite name="conform" tests="1" skipped="1" errors="0" failures="0" time="0.000">
        <properties>
            <property name="harness" value="VERSION"/>
            <property name="suite" value="DIGEST"/>
            <property name="totals" value="1 error, 1 warning in 3 inputs; 1 file skipped"/>
            <property name="profile.manifest" value="deployed"/>
        </properties>
        <testcase name="studies/notes.txt" classname="conform" time="0.000">
            <skipped message="of no known format"/>
        </testcase>
    </testsuite>
    <testsuite name="manifest" tests="3" skipped="0" errors="0" failures="1" time="0.000">
        <properties>
            <property name="harness" value="VERSION"/>
            <property name="suite" value="DIGEST"/>
            <property name="totals" value="1 error, 1 warning in 3 inputs; 1 file skipped"/>
            <property name="profile.manifest" value="deployed"/>
        </properties>
        <testcase name="studies/invalid.manifest" classname="manifest" time="0.000">
            <failure message="`+` needs two operands before it, and has only one" type="manifest.condition.stack-underflow">error[manifest.condition.stack-underflow]: `+` needs two operands before it, and has only one
  --&gt; studies/invalid.manifest:12:6 at /sections/0/end
   |
12 | T0S1,+
   |      ^ end condition
   |
   = rule: Every operator has its operands before it.
   = spec: formats.txt, lines 317-330
   = link: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L317-L330
   = fix: Put the operands first, as in `_1,2,&gt;` for &quot;`_1` is over 2&quot;. `!` takes one, and the others two.</failure>
            <system-out>read: 1 record</system-out>
        </testcase>
        <testcase name="studies/valid.manifest" classname="manifest" time="0.000">
            <system-out>read: 1 record</system-out>
        </testcase>
        <testcase name="studies/warning.manifest" classname="manifest" time="0.000">
            <system-out>warning[manifest.header.output-local]: `local` is not supported: the original uploads the data as for `remote`
 --&gt; studies/warning.manifest:3:1 at /output_type
  |
3 | local
  | ^^^^^ output type
  |
  = rule: The output type is not `local`, which is unsupported and makes the original upload the data anyway.
  = spec: formats.txt, line 278
  = link: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L278
  = fix: Write `none` if the data must not leave the participant&apos;s machine, and `remote` if it may.

read: 1 record</system-out>
        </testcase>
    </testsuite>
</testsuites>
