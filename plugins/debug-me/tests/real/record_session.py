"""Records a session of the real debug-me: a server, a user and a developer, each on a terminal.

Usage: record_session.py DEBUG_ME FOLDER. It leaves user.log, developer.log, server.log,
ended.log and keyring.gpg in FOLDER. debug-me's defaults call public hosts, so everything runs
in a network namespace that has only loopback.
"""

import os
import pty
import pwd
import re
import socket
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from pathlib import Path

PORT = 8081
PATIENCE_SECONDS = 60
LAST_PROMPT = "last> "


def wait_for(what: Callable[[], str], is_done: Callable[[], object]) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not is_done():
        if time.monotonic() > deadline:
            sys.exit(f"timed out waiting for {what()}")
        time.sleep(0.01)


class Terminal:
    """A program on its own terminal. debug-me ignores $HOME, so the real one is covered."""

    def __init__(self, home: Path, *command: str) -> None:
        self.screen = ""
        self.read_up_to = 0
        self.master, slave = pty.openpty()
        cover = 'mount --bind . "$0" && exec "$@"'
        real_home = pwd.getpwuid(os.getuid()).pw_dir
        self.process = subprocess.Popen(
            ["setsid", "--ctty", "unshare", "--mount", "sh", "-c", cover, real_home, *command],
            cwd=home,
            env=environment(home),
            stdin=slave,
            stdout=slave,
            stderr=slave,
        )
        os.close(slave)
        threading.Thread(target=self.drain, daemon=True).start()

    def drain(self) -> None:
        try:
            while data := os.read(self.master, 4096):
                self.screen += data.decode("latin-1")
        except OSError:
            pass  # The program has ended.

    def expect(self, pattern: str) -> str:
        def search() -> re.Match[str] | None:
            return re.compile(pattern).search(self.screen, self.read_up_to)

        wait_for(lambda: f"{pattern!r} in {self.screen!r}", search)
        match = search()
        assert match
        self.read_up_to = match.end()
        return match.group()

    def send(self, text: str) -> None:
        os.write(self.master, text.encode())

    def type_command(self, command: str) -> None:
        """Waits for each echo, since input that races output can abort the real client."""
        for key in command:
            self.send(key)
            self.expect(re.escape(key))
        self.send("\r")


def environment(home: Path) -> dict[str, str]:
    return {
        "PATH": os.environ["PATH"],
        "GNUPGHOME": str(home / "gnupg"),
        "PS1": "$ ",
        "TERM": "dumb",
    }


def make_home(folder: Path, name: str) -> Path:
    (folder / name / "gnupg").mkdir(mode=0o700, parents=True)
    return folder / name


def gpg(home: Path, *arguments: str) -> bytes:
    command = ["gpg", "--batch", "--quiet", "--passphrase", "", *arguments]
    return subprocess.run(command, env=environment(home), check=True, stdout=subprocess.PIPE).stdout


def is_listening() -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", PORT)) == 0


def save_log(home: Path, target: Path, last_text: str) -> None:
    """Copies a participant's log once it holds `last_text`, as far as its last whole line."""

    def whole_lines() -> bytes:
        log = b"".join(path.read_bytes() for path in home.rglob("debug-me.*.log"))
        return log[: log.rfind(b"\n") + 1]

    wait_for(lambda: f"{last_text!r} in {target.name}", lambda: last_text.encode() in whole_lines())
    target.write_bytes(whole_lines())


def record(program: str, folder: Path) -> None:
    homes = {name: make_home(folder, name) for name in ("server", "user", "developer")}
    gpg(
        homes["developer"], "--quick-gen-key", "Test <test@example.org>", "ed25519", "sign", "never"
    )
    (folder / "keyring.gpg").write_bytes(gpg(homes["developer"], "--export"))

    server = Terminal(homes["server"], program, "--server", ".", "--port", str(PORT))
    wait_for(lambda: f"the server: {server.screen!r}", is_listening)
    user = Terminal(
        homes["user"], program, "--use-server", f"http://127.0.0.1:{PORT}/", "--run", "sh"
    )
    user.expect("Enter your email address: ")
    user.send("\r")
    url = user.expect(r"http://127\S+[0-9a-f]{12}")
    user.expect(r"\$ ")
    user_control = Terminal(homes["user"], program, "--control")
    user_control.expect("Enter /quit")

    developer = Terminal(homes["developer"], program, url)
    developer.expect("debug-me --control")
    developer_control = Terminal(homes["developer"], program, "--control")
    user_control.expect(r"\[y/n\] ")
    user_control.send("y\r")
    developer_control.expect("Write access granted")
    developer_control.send("hello\r")
    user_control.expect("hello")
    developer.expect(r"\$ ")
    developer.type_command("echo $((6*7))")
    developer.expect(r"42\s+\$ ")
    developer.type_command(f"PS1='{LAST_PROMPT}'")
    developer.expect(f"\n{LAST_PROMPT}")

    # At exit the user's process can lose a line, so the logs are copied before that. The server's
    # stays whole, and is copied again.
    for name, home in homes.items():
        save_log(home, folder / f"{name}.log", LAST_PROMPT)
    user.send("exit\r")
    wait_for(lambda: f"the user's exit: {user.screen!r}", lambda: user.process.poll() is not None)
    save_log(homes["server"], folder / "ended.log", LAST_PROMPT)


def main() -> None:
    # As the first process of its own namespace, this takes all the others with it when it ends.
    if sys.argv[1] != "--isolated":
        as_root = [] if os.getuid() == 0 else ["--map-root-user"]
        namespaces = [*as_root, "--net", "--mount", "--pid", "--fork", "--kill-child"]
        os.environ["PATH"] += ":/usr/sbin:/sbin"
        os.execvp(
            "unshare",
            ["unshare", *namespaces, sys.executable, __file__, "--isolated", *sys.argv[1:]],
        )
    if os.getpid() != 1:
        sys.exit("refusing to run debug-me outside its namespaces")
    subprocess.run(["ip", "link", "set", "lo", "up"], check=True)
    record(sys.argv[2], Path(sys.argv[3]).resolve())


if __name__ == "__main__":
    main()
