"""An adapter that asks the reference, and then spoils the answer in the ways that it is told."""

import base64
import json
import subprocess
import sys

WAYS = sys.argv[1].split(",")
SUPPORTS = {
    "evalonly": {"manifest": ["eval"]},
    "typo": {"manifest": ["chek", "eval"], "telemtry": ["check"]},
}
ALL = {"manifest": ["check", "decode", "encode", "eval", "simulate"]}


def spoil(number, request, reply):
    text = base64.b64decode(request.get("input", ""))
    is_check, has_minus = request["op"] == "check", request["op"] == "eval" and b"-" in text
    declines = {"one": number > 0, "none": True, "noinvalid": reply["verdict"] == "invalid"}
    rejects = {
        "rejectsub": has_minus,
        "rejectlong": is_check and len(text) > 400,
        "rejectutf8": is_check and not text.isascii(),
    }
    for way in WAYS:
        if declines.get(way):
            reply["verdict"] = "unsupported"
        if rejects.get(way):
            reply["verdict"] = "invalid"
        if way.startswith("wrongsub") and has_minus and reply["verdict"] == "valid":
            reply["value"] = int(way.removeprefix("wrongsub") or 12345)
    return reply


def main():
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    reference = subprocess.Popen(["conform", "serve"], **pipes)
    input()
    supports = SUPPORTS.get(WAYS[0], ALL)
    print(json.dumps({"hello": 1, "name": "mine", "supports": supports}), flush=True)
    for number, line in enumerate(sys.stdin):
        print(line, end="", file=reference.stdin, flush=True)
        reply = json.loads(reference.stdout.readline())
        print(json.dumps(spoil(number, json.loads(line), reply)), flush=True)


main()
