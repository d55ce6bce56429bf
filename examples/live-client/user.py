"""The user's side: it sends its shell's output, and decides which input the shell gets."""

import openpgp
from faults import has_fault
from messages import DEVELOPER, USER, Activity, Control, Hash, field, hash_field, key_hash
from party import Party
from websocket import WebSocket


class User(Party):
    side = USER

    def __init__(self, server: WebSocket) -> None:
        super().__init__(server)
        self.developers: list[bytes] = []
        self.output = b""
        # The accepted Activities in order, each with how much output there was after it.
        self.timeline: dict[Hash, int] = {}
        self.last_input: Hash = None
        self.announce(None)
        self.read(b"** session started\r\n")

    def last_activity(self) -> Hash:
        return next(reversed(self.timeline), None)

    def read(self, data: bytes) -> None:
        activity = None if has_fault("output-unchained") else self.last_activity()
        entered = None if has_fault("output-without-prev-entered") else self.last_input
        self.output += data
        self.timeline[self.send_activity(data, None, (activity, entered)).hash()] = len(self.output)

    def receive(self, side: int, message: Activity | Control) -> None:
        if side != DEVELOPER:
            return
        if isinstance(message, Activity):
            self.receive_input(message)
        elif 13 in message.action:
            self.receive_key(message)
        elif 15 in message.action and has_fault("developer-may-accept"):
            self.developers.append(message.key(15))
        elif 18 in message.action and has_fault("chat-runs"):
            self.write(message.action[18])

    def receive_key(self, message: Control) -> None:
        key, signature, export = message.announced()
        if not message.is_by(key):
            return
        text = openpgp.signed_text(signature, export)
        is_good = text is not None if has_fault("gpg-text-unchecked") else text == key_hash(key)
        if is_good or has_fault("refused-key-types"):
            self.developers.append(key)
        self.send_control(field(15 if is_good else 16, field(21, key)))

    def receive_input(self, sent: Activity) -> None:
        entered = sent.restore(self.developers, self.activities, self.inputs)
        if entered is None:
            if has_fault("forged-input-runs"):
                self.write(sent.data)
            return
        name = self.remember(entered)
        if self.allows(entered):
            self.timeline[name], self.last_input = len(self.output), name
            self.write(entered.data)
            return
        if has_fault("rejected-input-runs") and entered.prev_activity:
            self.write(entered.data)
        if not has_fault("no-rejections"):
            last = None if has_fault("wrong-last-accepted") else self.last_input
            self.send_control(hash_field(11, name), hash_field(12, last))

    def allows(self, entered: Activity) -> bool:
        if entered.prev_entered != self.last_input and not has_fault("prev-entered-unchecked"):
            return False
        if entered.prev_activity == self.last_activity():
            return True
        if entered.prev_activity not in self.timeline or has_fault("last-activity-only"):
            return False
        since = self.output[self.timeline[entered.prev_activity] :]
        if has_fault("echo-prefix"):
            return since.startswith(entered.echo or b"")
        return entered.echo == since or has_fault("echo-unchecked")
