# What a gate must do with files, implementations and reports as they really come.
# Each case runs in a copy of the folder of its name, or of the first part of its name, with
# adapter.py as a.py. `says` must be in the output, and `never` must not.

# macOS's metadata and conform's own output raise no alarm, even in a strict gate.
- name: appledouble-dat
  run: |-
    conform check d --deny skipped
  exit: 0
  says: ["skipped d/._a", "metadata of macOS"]
- name: appledouble-json
  run: |-
    conform check d --deny skipped
  exit: 0
  says: ["skipped d/._a", "metadata of macOS"]
- name: appledouble-jsonl.gz
  run: |-
    conform check d --deny skipped
  exit: 0
  says: ["skipped d/._a", "metadata of macOS"]
- name: appledouble-manifest
  run: |-
    conform check d --deny skipped
  exit: 0
  says: ["skipped d/._a", "metadata of macOS"]
- name: appledouble-tar
  run: |-
    conform check a.tar --deny skipped
  exit: 0
  says: ["!._", "1 member skipped"]
- name: files/appledouble.tar
  run: |-
    conform check appledouble.tar --deny skipped
  exit: 0
  says: ["!._", "1 member skipped"]
- name: appledouble-vectors
  run: |-
    conform run v --deny skipped
  exit: 0
  says: ["1 vector file skipped"]
- name: other-empty-log
  run: |-
    conform check d
  exit: 0
  says: ["an empty file"]
- name: own-log-in-folder
  run: |-
    conform check . --deny skipped > check.log && conform check . --deny skipped > again.log
  exit: 0
- name: own-report-in-folder
  run: |-
    for round in 1 2; do for kind in json junit sarif github markdown html; do
    conform check . --deny skipped --report $kind=$round.$kind --baseline $round.yaml --update-baseline || exit
    done; done
    conform check . --deny skipped --report json > report.json
  exit: 0

# Archives as real tools write them.
- name: bsdtar-pipe
  run: |-
    conform check a.tgz --deny skipped
  exit: 0
- name: gz-zero-padded
  run: |-
    conform check a.tar.gz --deny skipped
  exit: 0
- name: files/bsdtar-pipe.tar.gz
  run: |-
    conform check bsdtar-pipe.tar.gz --deny skipped
  exit: 0
  says: ["(ooni"]
- name: files/bsdtar-pipe.tar.lz4
  run: |-
    conform check bsdtar-pipe.tar.lz4 --deny skipped
  exit: 0
  says: ["(ooni"]
- name: files/zeros.jsonl.gz
  run: |-
    conform check zeros.jsonl.gz --deny skipped
  exit: 0
  says: ["(ooni"]
- name: files/legacy.jsonl.lz4
  run: |-
    conform check legacy.jsonl.lz4 --deny skipped
  exit: 0
  says: ["(ooni"]
- name: files/two-skippable.jsonl.lz4
  run: |-
    conform check two-skippable.jsonl.lz4 --deny skipped
  exit: 0
  says: ["(ooni"]
- name: files/label.tar
  run: |-
    conform check label.tar --deny skipped
  exit: 0
  says: ["(ooni"]
- name: files/dict256.jsonl.xz
  run: |-
    conform check dict256.jsonl.xz --deny skipped
  exit: 0
  says: ["(ooni"]
- name: files/stored.zip
  run: |-
    conform check stored.zip --deny skipped
  exit: 0
  says: ["(ooni"]
- name: bz2-named
  run: |-
    conform check a.jsonl.bz2
  exit: 0
  says: ["(ooni"]
- name: bz2-named-format
  run: |-
    conform check -f ooni a.jsonl.bz2
  exit: 0
  says: ["(ooni"]
- name: zip-named
  run: |-
    conform check a.zip
  exit: 0
  says: ["(ooni"]
- name: zip-named-format
  run: |-
    conform check -f ooni a.zip
  exit: 0
  says: ["(ooni"]
- name: folder-bad.jsonl.bz2
  run: |-
    conform check d
  exit: 1
  says: ["invalid d/bad.jsonl.bz2"]
- name: folder-bad.tar.bz2
  run: |-
    conform check d
  exit: 1
  says: ["invalid d/bad.tar.bz2"]
- name: folder-bad.zip
  run: |-
    conform check d
  exit: 1
  says: ["invalid d/bad.zip"]
- name: folder-bad.jsonl.lzma
  run: |-
    conform check d
  exit: 2
  says: ["packed with LZMA"]
- name: files/zip-in-folder
  run: |-
    conform check zip-in-folder
  exit: 1
  says: ["invalid zip-in-folder/bad.zip", "invalid zip-in-folder/bad.jsonl.bz2"]
- name: folder-fifty-skipped
  run: |-
    conform check d --report github
  exit: 1
  says: ["in 4 inputs"]
- name: files/pax-sparse.tar
  run: |-
    conform check pax-sparse.tar
  exit: 2
  says: ["sparse"]
- name: files/hardlink.tar
  run: |-
    conform check hardlink.tar
  exit: 0
  says: ["hardlink.tar!b.jsonl: a hard link to a.bak, which was not checked", "2 members skipped"]
- name: tar-dangling-link
  run: |-
    conform check a.tar -v
  exit: 0
  says: ["a.tar!b.json: a symbolic link"]
- name: tar-dangling-link/strict
  run: |-
    conform check a.tar --deny skipped
  exit: 1
- name: tar-ruined-member
  run: |-
    conform check a.tar -v
  exit: 0
  says: ["a.tar!ruined.json"]

# What a file is, when it is not what it should be.
- name: empty-named-yaml
  run: |-
    conform check a.yaml
  exit: 2
  says: ["an empty file"]
- name: lfs-named-jsonl.gz
  run: |-
    conform check a.jsonl.gz
  exit: 2
  says: ["Git LFS pointer"]
- name: lfs-named-yaml
  run: |-
    conform check a.yaml
  exit: 2
  says: ["Git LFS pointer"]
- name: log-pretty-named
  run: |-
    conform check session.log
  exit: 1
  says: ["pretty-printed", "jq -c .", "1 error,"]
- name: folder-forged-log-array
  run: |-
    conform check d --format debug-me
  exit: 1
  says: ["JSON array", "1 error,"]
- name: folder-forged-log-mail
  run: |-
    conform check d --format debug-me
  exit: 1
  says: ["before line 4", "1 error,"]
- name: folder-forged-log-pretty
  run: |-
    conform check d --format debug-me
  exit: 1
  says: ["pretty-printed", "1 error,"]
- name: folder-forged-log-quoted
  run: |-
    conform check d --format debug-me
  exit: 1
  says: ["quoted as in a mail", "1 error,"]
- name: folder-json-apierror
  run: |-
    conform check d --format ooni &&
    ! conform check d --format ooni --deny skipped &&
    ! conform check d --format ooni --include 'ruined*' &&
    conform check d --format ooni --deny skipped --exclude 'ruined*'
  exit: 0
  says: ["1 file skipped", "server's error"]
- name: folder-log-apierror
  run: |-
    conform check d --format debug-me &&
    ! conform check d --format debug-me --deny skipped &&
    ! conform check d --format debug-me --include 'ruined*' &&
    conform check d --format debug-me --deny skipped --exclude 'ruined*'
  exit: 0
  says: ["1 file skipped", "server's error"]
- name: folder-log-lfs
  run: |-
    conform check d --format debug-me &&
    ! conform check d --format debug-me --deny skipped &&
    ! conform check d --format debug-me --include 'ruined*' &&
    conform check d --format debug-me --deny skipped --exclude 'ruined*'
  exit: 0
  says: ["1 file skipped", "Git LFS pointer"]
- name: folder-ndjson-apierror
  run: |-
    conform check d --format ooni &&
    ! conform check d --format ooni --deny skipped &&
    ! conform check d --format ooni --include 'ruined*' &&
    conform check d --format ooni --deny skipped --exclude 'ruined*'
  exit: 0
  says: ["1 file skipped", "server's error"]
- name: folder-ndjson-lfs
  run: |-
    conform check d --format ooni &&
    ! conform check d --format ooni --deny skipped &&
    ! conform check d --format ooni --include 'ruined*' &&
    conform check d --format ooni --deny skipped --exclude 'ruined*'
  exit: 0
  says: ["1 file skipped", "Git LFS pointer"]
- name: folder-yaml-apierror
  run: |-
    conform check d --format ooni &&
    ! conform check d --format ooni --deny skipped &&
    ! conform check d --format ooni --include 'ruined*' &&
    conform check d --format ooni --deny skipped --exclude 'ruined*'
  exit: 0
  says: ["1 file skipped", "server's error"]
- name: folder-yaml-lfs
  run: |-
    conform check d --format ooni &&
    ! conform check d --format ooni --deny skipped &&
    ! conform check d --format ooni --include 'ruined*' &&
    conform check d --format ooni --deny skipped --exclude 'ruined*'
  exit: 0
  says: ["1 file skipped", "Git LFS pointer"]
- name: folder-yaml-cr
  run: |-
    conform check d --format ooni
  exit: 1
  says: ["probe-cc"]
- name: growing-yaml-mid-entry
  run: |-
    conform check a.yaml --deny warnings
  exit: 1
  says: ["ooni.yaml.unfinished"]
- name: yaml-two-reports
  run: |-
    conform check a.yaml --deny warnings
  exit: 1
  says: ["ooni.privacy"]
- name: upper-corrupt-A.DAT.GZ
  run: |-
    conform check d
  exit: 1
  says: ["invalid d/A.DAT.GZ"]
- name: upper-corrupt-A.JSONL.GZ
  run: |-
    conform check d
  exit: 2
  says: ["A.JSONL.GZ"]
- name: upper-corrupt-A.LOG
  run: |-
    conform check d
  exit: 1
  says: ["invalid d/A.LOG"]
- name: folder-unsearchable-only-dirs
  run: |-
    chmod 755 . && chmod 644 d/s && cp "$(command -v conform)" program
    [ "$(id -u)" != 0 ] || as_nobody='setpriv --reuid=65534 --regid=65534 --clear-groups'
    $as_nobody ./program check d; code=$?; chmod 755 d/s; exit $code
  exit: 2
  says: ["ermission denied"]
- name: two-folders-one-empty
  run: |-
    conform check d e
  exit: 2
  says: ["in the folder `e`"]
- name: two-folders-one-void
  run: |-
    mkdir e; conform check d e
  exit: 2
  says: ["in the folder `e`"]
- name: keygen-output-as-key
  run: |-
    conform ooni keygen k > p
    conform ooni sign a.json --key k | conform ooni verify - --public-key p
  exit: 0

# Settings that would do nothing.
- name: allow-star
  run: |-
    conform check a.json --allow '*'
  exit: 2
  says: ["every rule"]
- name: config-empty-key-list
  run: |-
    conform check -c c.yaml a.json
  exit: 2
  says: ["`public-key` is empty"]
- name: config-empty-signer-list
  run: |-
    conform check -c c.yaml a.log
  exit: 2
  says: ["`signer` is empty"]
- name: deny-rule-off-profile
  run: |-
    conform check a.json --profile draft-2018 --deny ooni.privacy.probe-city
  exit: 2
  says: ["can do nothing"]

# Vectors and cases that are left out.
- name: upper-vectors
  run: |-
    conform run v
  exit: 1
- name: vectors-in-files-folder
  run: |-
    conform run v -v
  exit: 0
  says: ["skipped v/files/b.yaml", "1 vector file skipped"]
- name: vectors-json
  run: |-
    conform run v -v
  exit: 0
  says: ["skipped v/b.json"]
- name: vectors-json/strict
  run: |-
    conform run v --deny skipped
  exit: 1
- name: vectors-named-other-format
  run: |-
    conform run -c c.yaml a.yaml b.yaml -v
  exit: 2
  says: ["b.yaml holds no vectors"]
- name: skip-shown
  run: |-
    conform run -c c.yaml -v
  exit: 1
  says: ["cases skipped", "skipped manifest/eval/spec-sum"]
- name: adapter-config-format-untested
  run: |-
    conform run -c c.yaml
  exit: 2
  says: ["demands telemetry"]
- name: adapter-hello-typo
  run: |-
    conform run -f manifest --adapter 'python3 a.py typo'
  exit: 0
  says: ["unknown manifest op `chek`", "unknown format `telemtry`"]
- name: adapter-filter-untested
  run: |-
    conform run -f manifest --adapter 'python3 a.py evalonly' --filter 'manifest/eval/spec-*' --filter 'manifest.file.*' || exit 9
    conform run -f manifest --adapter 'python3 a.py evalonly' --filter 'manifest/eval/spec-*' --filter 'manifest.file.*' --deny unsupported
  exit: 1
  says: [" unsupported; "]
- name: fuzz-declines-invalid
  run: |-
    conform fuzz -f manifest --seed 1 --cases 600 --adapter 'python3 a.py noinvalid' || exit 9
    conform fuzz -f manifest --seed 1 --cases 600 --adapter 'python3 a.py noinvalid' --deny unsupported
  exit: 1
  says: [" unsupported; "]
- name: fuzz-one
  run: |-
    conform fuzz -f manifest --seed 1 --cases 600 --adapter 'python3 a.py one' || exit 9
    conform fuzz -f manifest --seed 1 --cases 600 --adapter 'python3 a.py one' --deny unsupported
  exit: 1
  says: [" unsupported; "]
- name: exec-all-crash-baselined
  run: |-
    conform run -f manifest --exec 'sh -c "exit 3"' --baseline k.yaml --update-baseline && exit 0
    printf 'version: 1\nrun: [{id: "manifest/*", reason: r}]' > k.yaml
    conform run -f manifest --exec 'sh -c "exit 3"' --baseline k.yaml
  exit: 2
  says: ["gives no verdict"]
- name: exec-import-replay
  run: |-
    echo 'import no_such_module' > v.py
    conform fuzz -f manifest --seed 1 --cases 60 --exec true --out found >/dev/null
    conform run found --exec 'python3 v.py {}'
  exit: 2
  says: ["accepts no manifest input", "No module named"]
- name: exec-node-missing-file
  run: |-
    conform fuzz -f manifest --seed 1 --cases 60 --exec true --out found >/dev/null
    conform run found --exec 'node nope.js {}'
  exit: 2
  says: ["accepts no manifest input", "Cannot find module"]

# A baseline excuses only what it saw.
- name: adapter-declines-invalid
  run: |-
    conform run -f manifest --adapter 'python3 a.py ok' --baseline k.yaml --update-baseline >/dev/null 2>&1
    conform run -f manifest --adapter 'python3 a.py noinvalid' --baseline k.yaml
  exit: 1
  says: ["is now unsupported"]
- name: adapter-drops-op
  run: |-
    conform run -f manifest --adapter 'python3 a.py ok' --baseline k.yaml --update-baseline >/dev/null 2>&1
    conform run -f manifest --adapter 'python3 a.py evalonly' --baseline k.yaml
  exit: 1
  says: ["no longer takes `check`"]
- name: adapter-one
  run: |-
    conform run -f manifest --adapter 'python3 a.py ok' --baseline k.yaml --update-baseline >/dev/null 2>&1
    conform run -f manifest --adapter 'python3 a.py one' --baseline k.yaml
  exit: 1
  says: ["is now unsupported"]
- name: base-dot-slash
  run: |-
    conform check ./a.json --baseline k.yaml
  exit: 0
- name: base-swap-member
  run: |-
    conform check a.tar --baseline k.yaml --update-baseline >/dev/null 2>&1
    cp new a.tar
    conform check a.tar --baseline k.yaml
  exit: 1
  says: ["in another way or place"]
- name: base-swap-same-rule
  run: |-
    conform check a.jsonl --baseline k.yaml --update-baseline >/dev/null 2>&1
    cp new a.jsonl
    conform check a.jsonl --baseline k.yaml
  exit: 1
  says: ["in another way or place"]
- name: base-syntax-then-ruin
  run: |-
    conform check a.jsonl --baseline k.yaml --update-baseline >/dev/null 2>&1
    cp new a.jsonl
    conform check a.jsonl --baseline k.yaml
  exit: 1
  says: ["in another way or place"]
- name: base-truncated-more
  run: |-
    conform check a.dat --baseline k.yaml --update-baseline >/dev/null 2>&1
    cp new a.dat
    conform check a.dat --baseline k.yaml
  exit: 1
  says: ["in another way or place"]
- name: run-base-other-way
  run: |-
    conform run -f manifest --adapter 'python3 a.py wrongsub' --baseline k.yaml --update-baseline >/dev/null 2>&1
    conform run -f manifest --adapter 'python3 a.py rejectsub' --baseline k.yaml --filter 'manifest/eval/*'
  exit: 1
  says: ["(the baseline has `12345`)"]
- name: run-base-other-value
  run: |-
    conform run -f manifest --adapter 'python3 a.py wrongsub' --baseline k.yaml --update-baseline >/dev/null 2>&1
    conform run -f manifest --adapter 'python3 a.py wrongsub7' --baseline k.yaml --filter 'manifest/eval/*'
  exit: 1
  says: ["(the baseline has `12345`)"]
- name: fuzz-base-other-bug
  run: |-
    conform fuzz -f manifest --seed 1 --cases 600 --adapter 'python3 a.py rejectlong' --op check --baseline k.yaml --update-baseline >/dev/null 2>&1
    conform fuzz -f manifest --seed 1 --cases 600 --adapter 'python3 a.py rejectlong,rejectutf8' --op check --baseline k.yaml
  exit: 1
  says: ["fail manifest/fuzz/check/rejects/"]
- name: fuzz-base-other-seed
  run: |-
    conform fuzz -f manifest --cases 300 --op check --baseline k.yaml --adapter 'python3 a.py rejectlong' --seed 1 --update-baseline &&
    conform fuzz -f manifest --cases 300 --op check --baseline k.yaml --adapter 'python3 a.py rejectlong' --seed 2 &&
    ! conform fuzz -f manifest --cases 300 --op check --baseline k.yaml --adapter 'python3 a.py rejectlong,rejectutf8' --seed 2
  exit: 0
  says: ["known-failure"]
- name: fuzz-base-declines
  run: |-
    conform fuzz -f manifest --cases 300 --op check --baseline k.yaml --adapter 'python3 a.py ok' --seed 1 --update-baseline
    conform fuzz -f manifest --cases 300 --op check --baseline k.yaml --adapter 'python3 a.py noinvalid' --seed 2
  exit: 1
  says: ["now declines"]
- name: race-hand-edit
  run: |-
    conform check a.json --baseline k.yaml --update-baseline; mkfifo p
    conform check b.json p --baseline k.yaml --update-baseline &
    exec 3>p; sed -i.old "s/reason:.*/reason: EDITED/" k.yaml; sed s/nl/NL/ a.json >&3; exec 3>&-; wait
    grep EDITED k.yaml
  exit: 0
  says: ["reason: EDITED"]
- name: race-two-updates
  run: |-
    mkfifo p; conform check a.json p --baseline k.yaml --update-baseline &
    exec 3>p; conform check b.json --baseline k.yaml --update-baseline; sed s/nl/NL/ a.json >&3; exec 3>&-; wait
    conform check a.json b.json --baseline k.yaml
  exit: 0
- name: race-shards
  run: |-
    for k in 1 2 3 4; do conform run -f manifest -j1 --exec true --shard $k/4 --baseline k.yaml --update-baseline & done; wait
    conform run -f manifest --exec true --baseline k.yaml
  exit: 0

# A report destroys nothing, and outlives no job as a pass.
- name: report-over-input
  run: |-
    conform check a.json --report json=a.json >/dev/null
    echo ">> exit $?"
    grep -q probe_asn a.json && grep -q test_keys a.json
  exit: 0
  says: ["a.json is an input"]
- name: report-over-baseline
  run: |-
    conform check a.json --baseline k.yaml --update-baseline >/dev/null 2>&1
    conform check a.json --baseline k.yaml --report json=k.yaml >/dev/null
    grep -q "^version" k.yaml
  exit: 0
  says: ["k.yaml is the baseline"]
- name: report-baseline-unwritable
  run: |-
    conform check a.json --baseline f/k.yaml --update-baseline --report json=r.json
    echo ">> exit $?"
    conform merge r.json
  exit: 2
  says: [">> exit 2", "cannot write"]
- name: report-unwritable-others
  run: |-
    conform check a.json --report junit=f/x.xml --report markdown=s.md; cat s.md
  exit: 0
  says: ["## ❌"]
  never: ["✅"]
- name: report-stale-after-exit-2
  run: |-
    conform run -f manifest --adapter 'python3 a.py ok' --report junit=j.xml >/dev/null
    echo "import gone" > a.py
    conform run -f manifest --adapter 'python3 a.py ok' --report junit=j.xml 2>&1 | head -1
    head -2 j.xml
    grep -q conform.not-done j.xml
  exit: 0
- name: report-dev-stderr-file
  run: |-
    { echo EARLIER; conform check a.json --report markdown=/dev/stderr; echo LATER; } > ci.log 2>&1; grep -c -e EARLIER -e LATER ci.log | grep -x 2 && grep -q "## ❌" ci.log
  exit: 0
- name: report-dev-stdout-file
  run: |-
    echo EARLIER > ci.log; { conform check a.json --report markdown=/dev/stdout; echo LATER; } >> ci.log; grep -c -e EARLIER -e LATER ci.log | grep -x 2 && grep -q "## ❌" ci.log
  exit: 0
- name: report-dev-stdout-pipe
  run: |-
    conform check g.json --report json=/dev/stdout | cat
  exit: 0
  says: ["\"schema\""]
  never: ["passed:"]
- name: merge-other-baseline
  run: |-
    conform check d --shard 1/2 --report json=1.json >/dev/null
    conform check d --shard 2/2 --baseline k.yaml --update-baseline --report json=2.json >/dev/null
    conform merge 1.json 2.json
  exit: 2
  says: ["another baseline"]
- name: merge-other-command
  run: |-
    conform run -f manifest --adapter 'python3 a.py ok' --shard 1/2 --report json=1.json >/dev/null
    conform run -f manifest --adapter 'python3 a.py none' --shard 2/2 --report json=2.json >/dev/null
    conform merge 1.json 2.json || exit 9
    conform merge 1.json 2.json --deny unsupported
  exit: 1
  says: [" unsupported; "]
- name: merge-stale-shard
  run: |-
    for k in 1 2; do conform check d --shard $k/2 --report json=$k.json >/dev/null; done; cp bad d/b.json; conform check d --shard 1/2 --report json=1.json >/dev/null; conform check d --shard 2/2 --baseline gone.yaml --report json=2.json; conform merge 1.json 2.json
  exit: 2
  says: ["2.json is of a job that was not done"]
- name: merge-stale-shard-run
  run: |-
    for k in 1 2; do conform run -f manifest --adapter 'python3 a.py ok' --shard $k/2 --report json=$k.json >/dev/null; done; echo "import gone" > a.py; for k in 1 2; do conform run -f manifest --adapter 'python3 a.py ok' --shard $k/2 --report json=$k.json 2>&1 | head -1; done; conform merge 1.json 2.json
  exit: 2
  says: ["1.json is of a job that was not done"]
- name: merge-summary-disagrees
  run: |-
    conform check d --report json | python3 -c 'import json, sys; r = json.load(sys.stdin); del r["inputs"][1]; print(json.dumps(r))' > r.json
    conform merge r.json
  exit: 2
  says: ["it was changed"]

# Users' text stays text.
- name: text-azure-teamcity
  run: |-
    for kind in human json junit sarif github markdown html; do conform check a.json --report $kind; done; conform decode a.json; true
  exit: 0
  says: ["##vso\\["]
  never: ["##[", "##vso[", "##teamcity["]
- name: text-hashes-split
  run: |-
    conform check a.jsonl
  exit: 1
  says: ["##\\["]
  never: ["##[", "##vso[", "##teamcity["]
- name: text-hashes-transcript
  run: |-
    conform debug-me transcript a.log; conform debug-me graph a.log
  exit: 0
  says: ["##\\["]
  never: ["##[", "##vso[", "##teamcity["]

# YAML as other tools write it.
- name: files/yaml-binary.yaml
  run: |-
    conform run yaml-binary.yaml
  exit: 0
- name: files/yaml-surrogates.yaml
  run: |-
    conform run yaml-surrogates.yaml
  exit: 0
- name: files/yaml-tag-int.yaml
  run: |-
    conform run yaml-tag-int.yaml
  exit: 0
- name: files/yaml-ooni-pyyaml.yaml
  run: |-
    conform check yaml-ooni-pyyaml.yaml
  exit: 0
- name: files/yaml-encode-merge.yaml
  run: |-
    conform encode --format ooni yaml-encode-merge.yaml
  exit: 0
  says: ["\"b\":{\"y\":2,\"x\":1}"]
- name: files/yaml-config-merge.yaml
  run: |-
    conform run --config yaml-config-merge.yaml
  exit: 1
  says: ["\na  ", "\nb  "]
- name: files/lines.yaml
  run: |-
    conform run lines.yaml --exec true --filter ooni/second
  exit: 1
  says: ["lines.yaml:9"]
