"""The summary keys of some nettests, written from the tables of docs/formats/ooni-meaning.md."""

import base64
import json
import re
import statistics
from typing import Any

from adapter_loop import Faults, Unsupported

Keys = dict[str, Any]

NO_NAME = ("dns_nxdomain_error", "android_dns_cache_no_data")
SUSPICIOUS = re.compile(
    "connection_(refused|reset)|eof_error|generic_timeout_error"
    "|ssl_(invalid_hostname|invalid_certificate|unknown_authority)"
)
COMMON = re.compile(
    "accept-ranges|age|cache-control|cf-ray|content-(encoding|language|type)|date|etag|expires"
    "|last-modified|link|location|p3p|pragma|server|set-cookie|strict-transport-security|vary|via"
    "|x-(content-type-options|frame-options|powered-by|varnish|xss-protection)"
)
SNI_RESULTS = {
    None: "success.got_server_hello",
    "ssl_invalid_hostname": "success.got_server_hello",
    "connection_reset": "interference.reset",
    "eof_error": "interference.closed",
    "ssl_invalid_certificate": "interference.invalid_certificate",
    "ssl_unknown_authority": "interference.unknown_authority",
    "generic_timeout_error": "anomaly.timeout",
}


def summarize(record: Keys, fault: Faults) -> Keys:
    keys = record["test_keys"]
    match record["test_name"]:
        case "web_connectivity":
            return web(keys, record["test_version"].startswith("0.5"), fault)
        case "telegram":
            return telegram(keys)
        case "signal":
            return {"signal_backend_status": status(keys["requests"])}
        case "tor":
            return tor(list(keys["targets"].values()))
        case "sni_blocking":
            return {"result": sni(keys["target"]["failure"], keys["control"]["failure"])}
        case "http_invalid_request_line":
            pairs = zip(keys["sent"], keys["received"], strict=True)
            changed = [as_bytes(sent) != as_bytes(received) for sent, received in pairs]
            return {"tampering": any(changed), "tampering_list": changed}
        case "http_header_field_manipulation":
            return {"tampering": echoed(keys["requests"][0])}
        case "dash":
            return {"simple": dash(keys["receiver_data"], fault)}
    raise Unsupported


def web(keys: Keys, is_v5: bool, fault: Faults) -> Keys:
    last = keys["requests"][0] if keys["requests"] else None
    query = keys["queries"][0]
    if is_v5:
        # 0.5 counts only the system resolver's first lookup, and a page from one of its addresses.
        peer = keys["requests"][0]["address"].rpartition(":")[0]
        is_first = query["engine"] == "getaddrinfo" and "depth=0" in query["tags"]
        if not is_first or peer != query["answers"][0]["ipv4"]:
            raise Unsupported
    if not (query["failure"] or query["answers"][0]["ipv4"]):
        raise Unsupported
    out: Keys = {"dns_experiment_failure": keys["queries"][0]["failure"], "body_proportion": 0}
    out |= {f"{name}_match": None for name in ("body_length", "status_code", "headers", "title")}
    out["dns_consistency"] = consistency(keys, is_v5)
    if last and last["failure"]:
        out["http_experiment_failure"] = last["failure"]
    elif last and keys["control"] and not keys["control"]["http_request"]["failure"]:
        out |= compare(last["response"], keys["control"]["http_request"], is_v5, fault)
    out["blocking"] = blocking(keys, last, out, is_v5)
    out["accessible"] = None if out["blocking"] is None else out["blocking"] is False
    return out


def consistency(keys: Keys, is_v5: bool) -> str | None:
    if keys["control_failure"]:
        return None
    query, control = keys["queries"][0], keys["control"]["dns"]
    if query["failure"] and control["failure"]:
        agree = is_v5 or (query["failure"] in NO_NAME and control["failure"] == "dns_name_error")
    else:
        answers = [] if query["failure"] else query["answers"]
        agree = any(answer["ipv4"] in control["addrs"] for answer in answers)
    return "consistent" if agree else "inconsistent"


def compare(own: Keys, control: Keys, is_v5: bool, fault: Faults) -> Keys:
    out: Keys = {}
    lengths = len(own["body"].encode()), control["body_length"]
    if min(lengths) > 0 and not own["body_is_truncated"]:
        out["body_proportion"] = min(lengths) / max(lengths)
        out["body_length_match"] = out["body_proportion"] > 0.7
    family = control["status_code"] // 100
    if own["code"] == control["status_code"] or (family == 2 if is_v5 else family != 5):
        out["status_code_match"] = own["code"] == control["status_code"]
    ours, theirs = ({name.lower() for name in side["headers"]} for side in (own, control))
    shared = [
        n for n in ours & theirs if not COMMON.fullmatch(n) or fault == "common-headers-count"
    ]
    out["headers_match"] = bool(shared) or (ours == theirs and not is_v5)
    title = re.search("<title>([^<]{1,512})</title>", own["body"], re.IGNORECASE)
    if is_v5 or (title and not own["body_is_truncated"]):
        ours, theirs = long_words(title[1] if title else ""), long_words(control["title"])
        out["title_match"] = bool(ours & theirs) if fault == "any-word-matches" else ours == theirs
    return out


def long_words(title: str) -> set[str]:
    return {word.lower() for word in title.split(" ") if len(word.encode()) >= 5}


def blocking(keys: Keys, last: Keys | None, out: Keys, is_v5: bool) -> str | bool | None:
    is_consistent = out["dns_consistency"] == "consistent"
    if last and not last["failure"] and last["request"]["url"].startswith("https://"):
        return False
    if keys["control_failure"]:
        return None
    if not is_v5 and out["dns_experiment_failure"] in NO_NAME:
        return False if is_consistent else "dns"
    if keys["tcp_connect"] and not any(it["status"]["success"] for it in keys["tcp_connect"]):
        return "tcp_ip" if is_consistent else "dns"
    if keys["control"]["http_request"]["failure"] or not last:
        return None
    if last["failure"] == "dns_nxdomain_error":
        return "dns"
    if last["failure"]:
        kind = "http-failure" if is_consistent or len(keys["requests"]) > 1 else "dns"
        return kind if SUSPICIOUS.fullmatch(last["failure"]) else None
    others = out["body_length_match"], out["headers_match"], out["title_match"]
    if out["status_code_match"] and any(others):
        return False
    return "http-diff" if is_consistent else "dns"


def status(requests: list[Keys]) -> str:
    return "blocked" if any(request["failure"] for request in requests) else "ok"


def telegram(keys: Keys) -> Keys:
    posts = [it for it in keys["requests"] if it["request"]["method"] == "POST"]
    hosts = {it["request"]["url"].split("/")[2] for it in posts}
    connects = [it["status"]["success"] for it in keys["tcp_connect"] if it["ip"] in hosts]
    return {
        "telegram_http_blocking": all(it["failure"] for it in posts),
        "telegram_tcp_blocking": not any(connects),
        "telegram_web_status": status([it for it in keys["requests"] if it not in posts]),
    }


def tor(targets: list[Keys]) -> Keys:
    out: Keys = {}
    for protocol in ("dir_port", "obfs4", "or_port", "or_port_dirauth"):
        reached = [not it["failure"] for it in targets if it["target_protocol"] == protocol]
        out |= {f"{protocol}_total": len(reached), f"{protocol}_accessible": sum(reached)}
    return out


def sni(target: str | None, control: str | None) -> str:
    if target in (*NO_NAME, "connection_refused") or (
        target == "generic_timeout_error" and control
    ):
        return "anomaly.test_helper_unreachable"
    return SNI_RESULTS.get(target, "anomaly.unexpected_failure")


def as_bytes(value: Any) -> bytes:
    return value.encode() if isinstance(value, str) else base64.b64decode(value["data"])


def echoed(transaction: Keys) -> Keys:
    request, body = transaction["request"], transaction["response"]["body"]
    sent, line = request["headers"], f"{request['method']} / HTTP/1.1"
    total = not body.startswith("{")
    unchanged: Keys = {"request_line": line, "headers_dict": {k: [v] for k, v in sent.items()}}
    echo = unchanged if total else json.loads(body)
    arrived = echo["headers_dict"]
    pairs = [(a, b) for a in sent for b in arrived if a.lower() == b.lower()]
    return {
        "total": total,
        "request_line_capitalization": echo["request_line"] != line,
        "header_field_number": len(sent) != len(arrived),
        "header_name_capitalization": any(a != b for a, b in pairs),
        "header_name_diff": sorted(name for a, b in pairs if a != b for name in (a, b)),
        "header_field_value": any([sent[a]] != arrived[b] for a, b in pairs),
    }


def dash(samples: list[Keys], fault: Faults) -> Keys:
    rates = [sample["rate"] for sample in samples]
    middle = statistics.mean(rates) if fault == "mean-bitrate" else statistics.median(rates)
    lags = [sample["elapsed"] - sample["elapsed_target"] for sample in samples][1:]
    return {
        "connect_latency": samples[-1]["connect_time"],
        "median_bitrate": int(middle),
        "min_playout_delay": max(sum(lags[:end]) for end in range(len(samples))),
    }
