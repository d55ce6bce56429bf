import base64
import json
import sys

from calculator import evaluate

input()
print(json.dumps({"hello": 1, "name": "mine", "supports": {"manifest": ["eval"]}}), flush=True)
for request in map(json.loads, sys.stdin):
    value = evaluate(base64.b64decode(request["input"]), **request["args"])
    verdict = "invalid" if value is None else "valid"
    print(json.dumps({"id": request["id"], "verdict": verdict, "value": value}), flush=True)
