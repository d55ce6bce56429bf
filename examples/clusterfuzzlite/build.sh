#!/bin/bash -eu
# Builds every cargo-fuzz target, with its starting corpus if there is one.
cargo fuzz build -O --debug-assertions
for target in $(cargo fuzz list); do
    cp fuzz/target/*/release/"$target" "$OUT/"
    if [ -d "fuzz/corpus/$target" ]; then
        zip -q -j -r "$OUT/${target}_seed_corpus.zip" "fuzz/corpus/$target"
    fi
done
