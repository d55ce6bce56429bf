"""The mistakes that the OONI implementation can make."""

from adapter_loop import chosen_fault

FAULT = chosen_fault(
    [
        "accepts-nan",  # json.loads takes NaN and Infinity
        "bool-is-int",  # isinstance(True, int) holds
        "dollar-newline",  # `$` matches before a final newline
        "lenient-time",  # strptime takes `2023-6-14 8:15:40`
        "first-record-only",  # the rest of a JSONL file is not read
        "no-placeholder",  # `[scrubbed]` is taken for a bad address
        "unpadded-base64",  # the padding is not demanded
        "no-sub-results",  # templates are checked directly in test_keys only
        "first-items-only",  # a list is judged by its first three items
        "short-lines",  # a line of over 64 KiB is refused, as by Go's bufio.Scanner
        "integers-hashed-as-such",  # objecthash's tag `i` is used for whole numbers
        "sorted-by-name",  # an object's pairs are sorted by name, not by hash
        "any-word-matches",  # titles match if they share one long word, as ts-017 says
        "common-headers-count",  # sharing `Server` makes the headers match
        "mean-bitrate",  # dash's median is a mean
    ]
)
