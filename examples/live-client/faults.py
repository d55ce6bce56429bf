"""The faults that `--fault` can plant, each with the role that it is for and the rule it breaks."""

FAULTS = {
    "unmasked": ("user", "wire.mask"),
    "any-version": ("user", "live.connect"),
    "no-pong": ("user", "live.transport"),
    "aborts-on-junk": ("user", "live.survive"),
    "echo-unchecked": ("user", "live.user.echo"),
    "echo-prefix": ("user", "live.user.echo"),
    "last-activity-only": ("user", "live.user.accept"),
    "prev-entered-unchecked": ("user", "live.user.prev-entered"),
    "rejected-input-runs": ("user", "live.user.echo"),
    "forged-input-runs": ("user", "live.user.signature"),
    "gpg-text-unchecked": ("user", "live.user.key"),
    "refused-key-types": ("user", "live.user.outsider"),
    "developer-may-accept": ("user", "live.user.outsider"),
    "chat-runs": ("user", "live.user.terminal"),
    "output-unchained": ("user", "live.user.output"),
    "output-without-prev-entered": ("user", "live.user.output.prev-entered"),
    "no-rejections": ("user", "live.user.answer"),
    "wrong-last-accepted": ("user", "rejection"),
    "chain-unchecked": ("developer", "live.developer.chain"),
    "no-crossing": ("developer", "live.developer.accept"),
    "any-key-signs-output": ("developer", "live.developer.signature"),
    "controls-unchecked": ("developer", "live.developer.signature"),
    "start-unchecked": ("developer", "live.developer.start"),
    "unsigned-key": ("developer", "live.developer.key"),
    "types-at-once": ("developer", "live.developer.wait"),
    "rejection-ignored": ("developer", "live.developer.input"),
    "early-keys-kept": ("developer", "live.developer.early-keys"),
}

planted: set[str] = set()


def has_fault(name: str) -> bool:
    assert name in FAULTS, name
    return name in planted


if __name__ == "__main__":
    for fault, (role, rule) in FAULTS.items():
        print(fault, role, f"debug-me.{rule}")
