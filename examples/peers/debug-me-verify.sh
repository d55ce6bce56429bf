#!/bin/sh
# Runs `debug-me --verify LOG` with no network, and with a home and a keyring that are thrown away.
#
#   conform run --format debug-me --exec 'examples/peers/debug-me-verify.sh {}'
#
# Exits 0 or 1 as debug-me does, and 2 if it could not be run so. Needs Linux, with root or user
# namespaces. CONFORM_DEBUG_ME names the program, if it is not the one on the PATH.
set -u

if [ $# -ne 1 ] || [ ! -f "$1" ]; then
    echo "usage: $0 LOG" >&2
    exit 2
fi
scratch=$(mktemp -d) || exit 2
trap 'rm -rf "$scratch"' EXIT
trap 'exit 2' HUP INT TERM
mkdir -m 700 "$scratch/home" "$scratch/gnupg" || exit 2
cp -- "$1" "$scratch/session.log" || exit 2
# Verifying needs no agent, and gpg would wait a second for one to start.
echo no-autostart >"$scratch/gnupg/gpg.conf" || exit 2

as_root=
[ "$(id -u)" -eq 0 ] || as_root=--map-root-user

# debug-me takes its home from the password database, so that folder is covered. Whatever gpg
# starts ends with the process namespace. The verdict goes through a file, since unshare and
# the commands before debug-me also exit with 1 when they fail.
# shellcheck disable=SC2016,SC2086
GNUPGHOME=$scratch/gnupg PATH=$PATH:/usr/sbin:/sbin \
    unshare $as_root --net --mount --pid --fork --kill-child sh -ec '
        cd "$1"
        ip link set lo up
        mount --bind home "$(getent passwd "$(id -u)" | cut -d: -f6)"
        status=0
        "${CONFORM_DEBUG_ME:-debug-me}" --verify session.log || status=$?
        echo "$status" >status
    ' sh "$scratch"

[ -s "$scratch/status" ] || exit 2
exit "$(cat "$scratch/status")"
