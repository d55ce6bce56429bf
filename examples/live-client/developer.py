"""The developer's side: it shows the output that continues the chain, and sends what is typed."""

import openpgp
from faults import has_fault
from messages import DEVELOPER, USER, Activity, Control, Hash, key_hash
from party import Party, Refusal
from websocket import WebSocket


class Developer(Party):
    side = DEVELOPER

    def __init__(self, server: WebSocket) -> None:
        super().__init__(server)
        self.user = b""
        self.others: list[bytes] = []
        self.may_type = has_fault("types-at-once")
        self.early_keys = b""
        self.output = b""
        # How much output there was after each Activity that the user is known to have accepted.
        self.timeline: dict[Hash, int] = {}
        self.last_output: Hash = None
        self.last_input: Hash = None
        # The input that no output has followed yet, and which of it is ours or came since the last.
        self.pending: dict[Hash, Activity] = {}
        self.own: set[Hash] = set()
        self.fresh: set[Hash] = set()

    def read(self, data: bytes) -> None:
        if not self.may_type:
            self.early_keys += data if has_fault("early-keys-kept") else b""
            return
        ahead = [name for name in self.pending if name in self.own]
        entered = ahead[-1] if ahead else self.last_input
        if entered in self.fresh and ahead:
            activity, echo = entered, self.pending[entered].data
        else:
            activity, echo = self.last_output, b"".join(self.pending[name].data for name in ahead)
        self.own.add(self.add_input(self.send_activity(data, echo, (activity, entered))))

    def add_input(self, entered: Activity) -> str:
        name = self.remember(entered)
        self.pending[name] = entered
        self.fresh.add(name)
        return name

    def receive(self, side: int, message: Activity | Control) -> None:
        if not self.user:
            self.receive_first(side, message)
        elif side == USER and isinstance(message, Activity):
            self.receive_output(message)
        elif self.last_output is None:
            if not has_fault("start-unchecked"):
                raise Refusal("the second message is no output")
        elif isinstance(message, Activity):
            if entered := message.restore(self.others, self.activities, self.inputs):
                self.add_input(entered)
        elif side == USER:
            self.receive_control(message)

    def receive_first(self, side: int, message: Activity | Control) -> None:
        if side != USER or not isinstance(message, Control) or 13 not in message.action:
            raise Refusal("the first message is not the user's key")
        self.user = message.announced()[0]
        if not message.is_by(self.user):
            raise Refusal("the user's key did not sign itself")
        self.announce(None if has_fault("unsigned-key") else openpgp.sign(key_hash(self.key)))

    def receive_control(self, message: Control) -> None:
        if not (message.is_by(self.user) or has_fault("controls-unchecked")):
            raise Refusal("a message is not signed by the user")
        if 18 in message.action:
            self.write(b"[chat] " + message.action[18] + b"\r\n")
        elif 15 in message.action and message.key(15) != self.key:
            self.others.append(message.key(15))
        elif 15 in message.action:
            self.may_type, early_keys, self.early_keys = True, self.early_keys, b""
            if early_keys:
                self.read(early_keys)
        elif message.named(11) in self.pending and not has_fault("rejection-ignored"):
            # What was built on rejected input falls with it.
            names = list(self.pending)
            for name in names[names.index(message.named(11)) :]:
                del self.pending[name]

    def receive_output(self, sent: Activity) -> None:
        keys = [self.user, *(self.others if has_fault("any-key-signs-output") else [])]
        seen = sent.restore(keys, self.activities, self.inputs)
        if seen is None:
            raise Refusal("output has a bad signature")
        if not (self.continues_chain(seen.prev_activity) or has_fault("chain-unchecked")):
            raise Refusal("output does not continue the chain")
        while seen.prev_activity in self.pending:
            self.last_input = next(iter(self.pending))
            self.timeline[self.last_input] = len(self.output)
            del self.pending[self.last_input]
        self.output += seen.data
        self.last_output = self.remember(seen)
        self.timeline[self.last_output] = len(self.output)
        self.fresh.clear()
        self.write(seen.data)

    def continues_chain(self, prev_activity: Hash) -> bool:
        if prev_activity == self.last_output:
            return not (self.fresh and has_fault("no-crossing"))
        if prev_activity not in self.pending:
            return False
        return prev_activity in self.fresh or self.was_predicted(prev_activity)

    def was_predicted(self, last: Hash) -> bool:
        """Whether the user could accept input that the last output has crossed, up to `last`."""
        timeline, before = dict(self.timeline), self.last_input
        for name, entered in self.pending.items():
            start = timeline.get(entered.prev_activity)
            is_next = entered.prev_activity == next(reversed(timeline))
            is_echoed = start is not None and entered.echo == self.output[start:]
            if entered.prev_entered != before or not (is_next or is_echoed):
                return False
            if name == last:
                break
            timeline[name], before = len(self.output), name
        return True
