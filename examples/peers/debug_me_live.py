"""Makes the real debug-me a client that `conform run --live` can test.

Usage: debug_me_live.py user|developer URL

debug-me's defaults call public hosts, so it runs in a network namespace that has only loopback.
This script connects to conform first, and then relays that one connection into the namespace.
debug-me's home and keyring are in memory, and all that it starts ends with this script. That needs
Linux, with root or user namespaces. CONFORM_DEBUG_ME names the program, if it is not on the PATH.
"""

import ctypes
import fcntl
import os
import pty
import pwd
import shutil
import socket
import struct
import subprocess
import sys
import threading
import time
import tty
from collections.abc import Callable
from urllib.parse import urlsplit

NEW_MOUNTS, NEW_USERS, NEW_PROCESSES, NEW_NETWORK = 0x20000, 0x10000000, 0x20000000, 0x40000000
RECURSIVELY_PRIVATE = 0x44000
SET_INTERFACE_FLAGS, INTERFACE_UP = 0x8914, 1
# The user's shell. It prints what this script reads, and its input is what this script writes.
SHELL = "#!/bin/sh\nstty raw -echo\ncat <&{printed} &\nexec cat >&{entered}\n"
QUESTION = b"[y/n] "


def isolate(home: str) -> None:
    """Returns in a child that is the first process of new namespaces."""
    libc, user, group = ctypes.CDLL(None, use_errno=True), os.getuid(), os.getgid()

    def check(result: int, what: str) -> None:
        if result != 0:
            sys.exit(f"cannot {what}: {os.strerror(ctypes.get_errno())}")

    namespaces = NEW_MOUNTS | NEW_PROCESSES | NEW_NETWORK | (NEW_USERS if user else 0)
    check(libc.unshare(namespaces), "make namespaces for debug-me")
    if user:
        maps = {"setgroups": "deny", "uid_map": f"{user} {user} 1", "gid_map": f"{group} {group} 1"}
        for name, text in maps.items():
            with open(f"/proc/self/{name}", "w") as file:
                file.write(text)
    check(libc.mount(None, b"/", None, RECURSIVELY_PRIVATE, None), "make the mounts private")
    # debug-me takes its home from the password database, and gpg's agents meet in /run/user.
    for folder in [home, *filter(os.path.isdir, ["/run/user"])]:
        check(libc.mount(b"none", folder.encode(), b"tmpfs", 0, b"mode=700"), f"cover {folder}")
    with socket.socket() as probe:
        fcntl.ioctl(probe, SET_INTERFACE_FLAGS, struct.pack("16sH22x", b"lo", INTERFACE_UP))
    if child := os.fork():
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        if status > 128:
            os.kill(os.getpid(), status - 128)
        os._exit(status)


def in_background(task: Callable[..., object], *arguments: object) -> threading.Thread:
    thread = threading.Thread(target=task, args=arguments, daemon=True)
    thread.start()
    return thread


def copy(source: int, target: int | None) -> None:
    try:
        while data := os.read(source, 1 << 16):
            while data and target is not None:
                data = data[os.write(target, data) :]
    except OSError:
        pass  # One end has gone.


def relay(listener: socket.socket, outside: socket.socket) -> None:
    inside, _ = listener.accept()

    def carry(source: socket.socket, target: socket.socket) -> None:
        target.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        copy(source.fileno(), target.fileno())
        try:
            target.shutdown(socket.SHUT_WR)
        except OSError:
            pass

    in_background(carry, outside, inside)
    carry(inside, outside)


def start_user(program: str, url: str) -> subprocess.Popen[bytes]:
    printed, entered = os.dup(0), os.dup(1)
    with open("shell", "w", opener=lambda path, flags: os.open(path, flags, 0o700)) as file:
        file.write(SHELL.format(printed=printed, entered=entered))
    keyboard, terminal = pty.openpty()
    # debug-me copies these settings to the shell's terminal, perhaps after the shell has started.
    tty.setraw(terminal)
    command = [program, "--use-server", url, "--run", os.path.abspath("shell")]
    user = subprocess.Popen(command, stdin=terminal, stdout=terminal, pass_fds=(printed, entered))
    os.write(keyboard, b"\n")  # No email address.
    in_background(copy, keyboard, None)
    in_background(trust_everyone, program)
    return user


def trust_everyone(program: str) -> None:
    """Says yes to each key that the control window asks about. It checks GPG signatures itself."""
    while not os.path.exists(".debug-me/control"):
        time.sleep(0.005)
    pipe = subprocess.PIPE
    # The socket's file is there a moment before anything listens on it.
    for _ in range(20):
        window = subprocess.Popen(
            [program, "--control"], stdin=pipe, stdout=pipe, stderr=subprocess.STDOUT
        )
        assert window.stdin and window.stdout
        screen = b""
        while data := os.read(window.stdout.fileno(), 1 << 16):
            screen += data
            # An answer that comes early would be sent as chat.
            if QUESTION in screen:
                screen = screen.partition(QUESTION)[2]
                os.write(window.stdin.fileno(), b"y\n")


def start_developer(program: str, url: str) -> subprocess.Popen[bytes]:
    quiet = subprocess.DEVNULL
    # gpg would wait a second for an agent of its own to start.
    subprocess.run(["gpg-agent", "--daemon"], stdin=quiet, stdout=quiet, stderr=quiet, check=True)
    key = ["--quick-gen-key", "Developer", "ed25519", "sign", "never"]
    gpg = ["gpg", "--batch", "--quiet", "--passphrase", "", *key]
    subprocess.run(gpg, stdin=quiet, stdout=quiet, check=True)
    keyboard, terminal = pty.openpty()
    tty.setraw(terminal)
    in_background(copy, 0, keyboard)
    return subprocess.Popen([program, url], stdin=terminal)


def main() -> None:
    if len(sys.argv) != 3 or sys.argv[1] not in ("user", "developer"):
        sys.exit(__doc__)
    role, url = sys.argv[1:]
    program = shutil.which(os.environ.get("CONFORM_DEBUG_ME", "debug-me"))
    address = urlsplit(url)
    if not program:
        sys.exit("debug-me is not installed")
    if address.hostname != "127.0.0.1":
        sys.exit("the URL must be on 127.0.0.1")
    home = pwd.getpwuid(os.getuid()).pw_dir
    # A socket stays in the namespace that it was made in.
    outside = socket.socket()
    isolate(home)
    outside.connect((address.hostname.encode(), address.port))
    os.chdir(home)
    os.mkdir("gnupg", 0o700)
    os.environ.pop("DISPLAY", None)
    os.environ.update(GNUPGHOME=os.path.abspath("gnupg"), TERM="dumb")

    listener = socket.socket()
    listener.bind((address.hostname.encode(), address.port))
    listener.listen()
    relaying = in_background(relay, listener, outside)
    status = (start_user if role == "user" else start_developer)(program, url).wait()
    relaying.join(1)
    os._exit(status if status >= 0 else 128 - status)


if __name__ == "__main__":
    main()
