"""A second implementation of OONI's JSON records, which can make one common mistake on demand.

It finds errors only, and leaves YAML and signed records to others.
"""

import hashlib
import ipaddress
import json
import math
import re
from collections.abc import Callable
from datetime import datetime
from typing import Any, NoReturn

from adapter_loop import Invalid, Unsupported, chosen_fault, serve
from ooni_analysis import summarize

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

Test = Callable[[Any], bool]


def of(*types: type) -> Test:
    return lambda value: type(value) in types


def either(*tests: Test) -> Test:
    return lambda value: any(test(value) for test in tests)


def array(item: Test) -> Test:
    end = 3 if FAULT == "first-items-only" else None
    return lambda value: isinstance(value, list) and all(map(item, value[:end]))


def mapping(member: Test) -> Test:
    return lambda value: (
        isinstance(value, dict) and all(member(v) for k, v in value.items() if k[:2] != "x_")
    )


def record(*groups: tuple[str, Test]) -> Test:
    """An object whose named members pass their tests unless they are null."""
    tests = {name: test for names, test in groups for name in names.split()}
    return lambda value: (
        isinstance(value, dict)
        and all(v is None or tests[k](v) for k, v in value.items() if k in tests)
    )


def matches(pattern: str) -> Test:
    end = "$" if FAULT == "dollar-newline" else r"\Z"
    return lambda value: isinstance(value, str) and bool(re.match(f"({pattern}){end}", value))


def time(layout: str) -> Test:
    def test(value: Any) -> bool:
        try:
            parsed = datetime.strptime(value, layout)
        except (TypeError, ValueError):
            return False
        return FAULT == "lenient-time" or value == parsed.isoformat(" ")[: len(layout) + 2]

    return test


def number(value: Any) -> bool:
    return type(value) in (int, float) or (FAULT == "bool-is-int" and isinstance(value, int))


def integer(value: Any) -> bool:
    return number(value) and value == int(value)


def address(value: Any) -> bool:
    try:
        return isinstance(value, str) and bool(ipaddress.ip_address(value))
    except ValueError:
        return False


def scrubbed_address(value: Any) -> bool:
    hidden = isinstance(value, str) and ("[scrubbed]" in value or "[REDACTED]" in value)
    return value == "" or address(value) or (hidden and FAULT != "no-placeholder")


def binary(value: Any) -> bool:
    return isinstance(value, dict) and value.get("format") == "base64" and BASE64(value.get("data"))


def header_pair(value: Any) -> bool:
    return isinstance(value, list) and len(value) == 2 and STR(value[0]) and TEXT(value[1])


STR, BOOL, LIST, DICT, NULL = of(str), of(bool), of(list), of(dict), of(type(None))
PAD = "?" if FAULT == "unpadded-base64" else ""
BASE64 = matches("([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}(==)P|[A-Za-z0-9+/]{3}=P)?".replace("P", PAD))
TEXT = either(STR, NULL, binary)
STR_OR_FALSE = either(STR, lambda value: value is False)
ASN = matches("AS[0-9]{1,10}")
TIMING = [("t0 t", number), ("tags", array(STR)), ("transaction_id conn_id dial_id", integer)]
MESSAGE = [
    ("body", TEXT),
    ("body_is_truncated", BOOL),
    ("headers", either(mapping(TEXT), LIST)),
    ("headers_list", array(header_pair)),
]
TOR = record(("is_tor", BOOL), ("exit_ip exit_name", STR_OR_FALSE))
TRANSACTION = record(
    ("request", record(("url method x_transport", STR), ("tor", TOR), *MESSAGE)),
    ("response", record(("code", integer), *MESSAGE)),
    ("failure network address alpn", STR),
    ("response_length", either(integer, STR)),
    *TIMING,
)
ANSWER = record(
    ("answer_type hostname as_org_name responsible_name", STR),
    ("ipv4 ipv6", scrubbed_address),
    ("asn", integer),
    ("ttl serial_number", either(integer, matches("[0-9]+"))),
    ("refresh_interval retry_interval minimum_ttl expiration_limit", either(integer, STR)),
)
QUERY = record(
    ("hostname query_type engine resolver_address resolver_hostname failure", STR),
    ("resolver_port", either(integer, STR)),
    ("answers", array(ANSWER)),
    ("raw_response", BASE64),
    ("rcode getaddrinfo_error", integer),
    *TIMING,
)
STATUS = record(("success", BOOL), ("failure", STR_OR_FALSE), ("blocked", either(BOOL, STR)))
CONNECT = record(
    ("ip", STR),
    ("port", lambda value: integer(value) and 0 <= value <= 65535),
    ("status", STATUS),
    *TIMING,
)
HANDSHAKE = record(
    ("network address server_name outer_server_name echconfig cipher_suite", STR),
    ("negotiated_protocol tls_version so_error failure", STR),
    ("no_tls_verify", BOOL),
    ("peer_certificates", array(binary)),
    *TIMING,
)
EVENT = [("operation address proto failure", STR), ("num_bytes", integer), *TIMING]
EVENTS = array(record(*EVENT))
TEMPLATES = [
    ("requests", array(TRANSACTION)),
    ("agent socksproxy tunnel failure", STR),
    ("queries", array(QUERY)),
    ("sent_packets answered_packets", array(record(("raw_packet", binary), ("summary", STR)))),
    ("answer_flags", array(STR)),
    ("sent received", array(TEXT)),
    ("tcp_connect", array(CONNECT)),
    ("tls_handshakes quic_handshakes", array(HANDSHAKE)),
    ("network_events", EVENTS),
    ("bootstrap_time", number),
]
INNER = [] if FAULT == "no-sub-results" else TEMPLATES
SUB_RESULT = either(NULL, record(*INNER))
SIDE = record(*INNER, ("sni th_address failed_operation", STR))
TARGET = either(
    NULL,
    record(
        *INNER,
        ("target_address target_name target_protocol target_source", STR),
        ("summary", mapping(either(NULL, STR, record(("failure", STR))))),
    ),
)
PING = record(
    ("tcp_connect", either(CONNECT, array(CONNECT))),
    ("tls_handshake quic_handshake", HANDSHAKE),
    ("tls_handshakes quic_handshakes", array(HANDSHAKE)),
    ("query", QUERY),
    ("queries delayed_responses", array(QUERY)),
    ("network_events", EVENTS),
)
CONTROL_STEP = record(("status", BOOL), ("server_name", STR), ("failure", STR_OR_FALSE))
CONTROL_REQUEST = record(
    ("body_length status_code", integer),
    ("title", TEXT),
    ("headers", DICT),
    ("discovered_h3_endpoint", STR),
    ("failure", STR_OR_FALSE),
)
CONTROL = record(
    ("tcp_connect tls_handshake quic_handshake", mapping(either(NULL, CONTROL_STEP))),
    ("http_request http3_request", CONTROL_REQUEST),
    ("dns", record(("addrs", array(STR)), ("failure", STR_OR_FALSE))),
    ("ip_info", mapping(either(NULL, record(("asn flags", integer))))),
)
SERVER = record(("hostname site", STR))
TCP_INFO = record(
    ("BusyTime BytesAcked BytesReceived BytesSent BytesRetrans ElapsedTime", integer),
    ("MinRTT RTT RTTVar RWndLimited SndBufLimited", integer),
)
NDT_SAMPLE = record(
    ("Origin Test", STR),
    ("AppInfo", record(("ElapsedTime NumBytes", integer))),
    ("TCPInfo", TCP_INFO),
)
DASH_RECEIVED = record(
    ("connect_time elapsed elapsed_target rate received request_ticks timestamp", number),
    ("iteration", integer),
    ("platform server_url version", STR),
)
DASH_SENT = record(("iteration", integer), ("ticks timestamp", number), ("web100_snap", DICT))
QUIC_RESPONSE = record(
    ("response_data", TEXT),
    ("failure", STR),
    ("t", number),
    ("supported_versions", array(integer)),
)
QUIC_PING = record(
    ("conn_id_dst conn_id_src failure", STR),
    ("request", TEXT),
    ("t", number),
    ("responses", array(QUIC_RESPONSE)),
)
TRACE = record(
    ("server_name", STR), ("iterations", array(record(("ttl", integer), ("handshake", HANDSHAKE))))
)
VPN_HANDSHAKE = record(
    ("handshake_time bootstrap_time", number),
    ("endpoint ip provider transport failure", STR),
    ("port", integer),
    ("openvpn_options", mapping(either(STR, NULL))),
    *TIMING,
)
VPN_PACKET = record(
    ("operation opcode", STR), ("id payload_size send_attempts", integer), ("acks", array(integer))
)
VENDOR_TEST = record(
    ("url name", STR), ("result", BOOL), ("expected_status actual_status", integer)
)
HOP = record(("address", STR), ("rtt", number), ("ttl sport", integer))
FACEBOOK = " ".join(
    f"facebook_{spelling}_{key}"
    for service in ("b_api", "b_graph", "edge", "external_cdn", "scontent_cdn", "star", "stun")
    for spelling in (service, service.replace("_", "-"))
    for key in ("dns_consistent", "reachable")
)
TOR_COUNTS = " ".join(
    f"{kind}_total {kind}_accessible"
    for kind in ("dir_port", "obfs4", "or_port", "or_port_dirauth")
)
NDT_SUMMARY = record(("avg_rtt download max_rtt min_rtt mss ping retransmit_rate upload", number))
TAMPERING = record(
    ("total request_line_capitalization header_name_capitalization", BOOL),
    ("header_field_value header_field_number header_field_name", BOOL),
    ("header_name_diff", array(STR)),
)
NETTESTS: dict[str, list[tuple[str, Test]]] = {
    "web_connectivity": [
        ("blocking", STR_OR_FALSE),
        ("dns_consistency client_resolver", STR),
        ("accessible body_length_match headers_match status_code_match title_match", BOOL),
        ("body_proportion", number),
        ("control", CONTROL),
        ("retries", integer),
    ],
    "whatsapp": [
        ("registration_server_status whatsapp_endpoints_status whatsapp_web_status", STR),
        ("whatsapp_endpoints_blocked whatsapp_endpoints_dns_inconsistent", array(STR)),
    ],
    "facebook_messenger": [(f"facebook_dns_blocking facebook_tcp_blocking {FACEBOOK}", BOOL)],
    "telegram": [
        ("telegram_http_blocking telegram_tcp_blocking", BOOL),
        ("telegram_web_status", STR),
    ],
    "signal": [("signal_backend_status", STR)],
    "tor": [(TOR_COUNTS, integer), ("targets", either(mapping(TARGET), array(TARGET)))],
    "dnscheck": [("domain", STR), ("bootstrap", SUB_RESULT), ("lookups", mapping(SUB_RESULT))],
    "ndt": [
        ("protocol", integer),
        ("download upload", array(NDT_SAMPLE)),
        ("server", SERVER),
        ("summary", NDT_SUMMARY),
    ],
    "dash": [
        ("receiver_data", array(DASH_RECEIVED)),
        ("sender_data", array(DASH_SENT)),
        ("server", SERVER),
        ("simple", record(("connect_latency median_bitrate min_playout_delay", number))),
    ],
    "http_invalid_request_line": [
        ("tampering", BOOL),
        ("tampering_list", array(either(BOOL, NULL))),
        ("failure_list", array(either(STR, NULL))),
    ],
    "http_header_field_manipulation": [("tampering", TAMPERING)],
    "http_requests": [
        ("body_length_match headers_match", BOOL),
        ("body_proportion factor", number),
        ("headers_diff", array(STR)),
    ],
    "tcp_connect": [("connection", STR)],
    "dns_consistency": [
        ("successful inconsistent failures failed", array(STR)),
        ("errors", mapping(either(STR, BOOL, NULL))),
        ("control_resolver", STR),
    ],
    "psiphon": [("failed_operation", STR), ("max_runtime", number)],
    "urlgetter": [("failed_operation", STR)],
    "vanilla_tor torsf": [
        ("success persistent_datadir", BOOL),
        ("rendezvous_method", STR),
        ("timeout", number),
        ("tor_progress", integer),
        ("tor_logs", array(STR)),
        ("tor_log error tor_progress_tag tor_progress_summary tor_version transport_name", STR),
    ],
    "sni_blocking": [("control target", SIDE), ("result", STR)],
    "stun_reachability stunreachability": [("endpoint", STR)],
    "riseupvpn": [
        ("ca_cert_status", BOOL),
        ("api_failures", array(STR)),
        ("api_status", STR),
        ("transport_status", mapping(either(STR, NULL))),
        ("failing_gateways", array(record(("ip transport_type", STR), ("port", integer)))),
    ],
    "tcpping tlsping simplequicping dnsping": [("pings", array(PING))],
    "quicping": [
        ("domain", STR),
        ("repetitions", integer),
        ("pings", array(QUIC_PING)),
        ("unexpected_responses", array(QUIC_RESPONSE)),
    ],
    "browser_web": [("result browser", STR), ("load_time_ms", number)],
    "tlsmiddlebox": [
        ("iterative_trace", array(record(("address", STR), ("control_trace target_trace", TRACE))))
    ],
    "echcheck": [("control target", HANDSHAKE), ("tcp_connects", array(CONNECT))],
    "http_host": [
        ("transparent_http_proxy send_host_header filtering_via_fuzzy_matching", BOOL),
        ("filtering_prepend_newline_to_method filtering_add_tab_to_host", BOOL),
        ("filtering_of_subdomain", BOOL),
    ],
    "http_host_header": [("th_address failed_operation", STR)],
    "dns_spoof": [("spoofing", BOOL)],
    "dns_injection": [("injected", BOOL)],
    "bridge_reachability": [
        ("success", BOOL),
        ("timeout", number),
        ("tor_progress", integer),
        ("error transport_name tor_version tor_progress_tag tor_progress_summary", STR),
        ("bridge_address obfsproxy_version", STR),
        ("tor_log obfsproxy_log", TEXT),
    ],
    "lantern lantern_circumvention_tool_test": [
        ("success default_configuration", BOOL),
        ("body", TEXT),
    ],
    "example meek_fronted_requests_test openvpn_client_test": [("success", BOOL)],
    "captive_portal captiveportal": [
        ("vendor_dns_tests vendor_tests check0x20", either(DICT, LIST)),
        ("vendor_http_tests", array(VENDOR_TEST)),
    ],
    "multi_protocol_traceroute": [
        (f"test_{protocol}_traceroute", mapping(either(NULL, array(HOP))))
        for protocol in ("icmp", "tcp", "udp")
    ],
    "openvpn": [
        ("success", BOOL),
        ("openvpn_handshake", array(VPN_HANDSHAKE)),
        ("network_events", array(record(*EVENT, ("stage", STR), ("packet", VPN_PACKET)))),
        ("tcp_connect", either(CONNECT, array(CONNECT))),
    ],
}
TEST_KEYS = {
    name: record(*TEMPLATES, *own) for names, own in NETTESTS.items() for name in names.split()
}
ADDRESS = re.compile(r"\d+(\.\d+){3}|[0-9a-f]+::[0-9a-f]")
NAMES = "software_name software_version test_name test_version"
CORE = f"{NAMES} data_format_version test_start_time probe_asn probe_cc test_runtime test_keys"
BASE = record(
    ("data_format_version", matches(r"0\.(1\.0|2\.[01]|3\.[0-4]|4\.0)")),
    ("test_start_time measurement_start_time", time("%Y-%m-%d %H:%M:%S")),
    ("probe_asn", ASN),
    ("probe_cc", matches("[A-Z]{2}")),
    ("probe_ip", address),
    (NAMES, lambda value: STR(value) and value != ""),
    ("test_runtime", lambda value: number(value) and value >= 0),
    ("test_keys annotations", DICT),
    ("report_id id probe_city report_filename backend_version measurement_uid probe_id", STR),
    ("probe_network_name resolver_network_name", STR),
    ("test_helpers", either(DICT, lambda value: value == [])),
    ("options input_hashes", array(STR)),
    ("bucket_date", time("%Y-%m-%d")),
    ("extensions", mapping(integer)),
    ("resolver_asn", either(ASN, lambda value: value == "")),
    ("resolver_ip", scrubbed_address),
)


def finite(text: str) -> float:
    if not math.isfinite(float(text)) and FAULT != "accepts-nan":
        raise Invalid("a number is not finite")
    return float(text)


def read_values(data: bytes, **hooks: Any) -> list[Any]:
    """The JSON values of a text, each starting on a line of its own."""
    decoder = json.JSONDecoder(parse_float=finite, parse_constant=finite, **hooks)
    values: list[Any] = []
    try:
        text = data.decode("utf-8-sig").strip(" \t\r\n")
        if re.match(r"#|---|%|[\"']?[\w-]+[\"']?:", text):
            raise Unsupported
        if FAULT == "short-lines" and max(map(len, text.split("\n"))) > 65536:
            raise Invalid("a line is too long")
        while text:
            value, end = decoder.raw_decode(text)
            values.append(value)
            if text[end:].lstrip(" \t\r")[:1] not in ("", "\n"):
                raise Invalid("text follows a record")
            text = "" if FAULT == "first-record-only" else text[end:].lstrip(" \t\r\n")
    except ValueError as error:
        raise Invalid(str(error)) from error
    if not values:
        raise Invalid("there is no record")
    return values


def unwrap(value: Any) -> tuple[dict[str, Any], bool]:
    """The record in a value, and whether a probe submitted it."""
    if not isinstance(value, dict):
        raise Invalid("a record is no object")
    if "test_keys" in value:
        return value, False
    if DICT(value.get("fields")) and DICT(value["fields"].get("measurement_json")):
        return value["fields"]["measurement_json"], False
    event = value["value"].get("json_str") if DICT(value.get("value")) else None
    upload = value.get("content") if value.get("format") == "json" else None
    for text in filter(STR, [value.get("raw_measurement"), event, upload]):
        inner = read_values(str(text).encode(errors="replace"))
        if len(inner) == 1:
            return unwrap(inner[0])[0], text is upload
    if value.get("format") == "yaml" and STR(value.get("content")):
        raise Unsupported
    if value.get("format") == "json" and DICT(value.get("content")):
        return value["content"], True
    raise Invalid("this is no record and no container")


def check_record(measurement: dict[str, Any], submitted: bool) -> None:
    if matches("[0-9a-fA-F]{160}")(measurement.get("signature")):
        raise Unsupported
    needed = CORE.split() + ["measurement_start_time"] * submitted
    if any(measurement.get(name) is None for name in needed) or not BASE(measurement):
        raise Invalid("a base field is absent or malformed")
    name, keys = measurement["test_name"], measurement["test_keys"]
    inputs = array(STR) if name.startswith("meek_fronted") else STR
    if not either(NULL, STR, inputs)(measurement.get("input")):
        raise Invalid("the input is malformed")
    failures = {key: value for key, value in keys.items() if key.endswith("_failure")}
    if not TEST_KEYS.get(name, record(*TEMPLATES))(keys) or not mapping(either(STR, NULL))(
        failures
    ):
        raise Invalid("a test key is malformed")
    if name == "tor" and DICT(keys.get("targets")):
        for target in filter(DICT, keys["targets"].values()):
            if target.get("target_source") and ADDRESS.search(json.dumps(target)):
                raise Invalid("a private bridge is given away")


def decode(data: bytes, _args: dict[str, Any]) -> Any:
    lists = [value if LIST(value) and value else [value] for value in read_values(data)]
    records = [unwrap(value) for values in lists for value in values]
    for measurement, submitted in records:
        check_record(measurement, submitted)
    return records[0][0] if len(records) == 1 else [measurement for measurement, _ in records]


def check(data: bytes, args: dict[str, Any]) -> None:
    decode(data, args)


def encode(value: Any, _args: dict[str, Any]) -> bytes:
    records = value if isinstance(value, list) else [value]
    if not records or not all(map(DICT, records)):
        raise Invalid("a record is no object")
    return "".join(json.dumps(measurement) + "\n" for measurement in records).encode()


def tagged(tag: str, content: bytes) -> bytes:
    return hashlib.sha256(tag.encode() + content).digest()


def spell(value: float) -> str:
    if value == 0:
        return "+0:"
    mantissa, exponent = math.frexp(abs(value))
    digits = "1" if mantissa == 0.5 else f"0{int(mantissa * 2**53):b}".rstrip("0")
    return f"{'-' if value < 0 else '+'}{exponent - (mantissa == 0.5)}:{digits}"


def objecthash(value: Any) -> bytes:
    if isinstance(value, dict):
        pairs = [objecthash(name) + objecthash(value[name]) for name in sorted(value)]
        return tagged("d", b"".join(pairs if FAULT == "sorted-by-name" else sorted(pairs)))
    if isinstance(value, list):
        return tagged("l", b"".join(map(objecthash, value)))
    if isinstance(value, str):
        if re.fullmatch(r"\*\*REDACTED\*\*[0-9a-fA-F]{64}", value):
            return bytes.fromhex(value[12:])
        if value.startswith("**REDACTED**") or re.search("[\ud800-\udfff]", value):
            refuse("a string has no hash")
        return tagged("u", value.encode())
    if isinstance(value, bool):
        return tagged("b", b"1" if value else b"0")
    if isinstance(value, int) and FAULT == "integers-hashed-as-such":
        return tagged("i", str(value).encode())
    return tagged("n", b"") if value is None else tagged("f", spell(float(value)).encode())


def refuse(reason: str) -> NoReturn:
    raise Invalid(reason)


def hash_value(data: bytes, _args: dict[str, Any]) -> str:
    def distinct(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        return dict(pairs) if len(dict(pairs)) == len(pairs) else refuse("a name is repeated")

    first, *others = read_values(data, object_pairs_hook=distinct)
    if others:
        raise Unsupported
    return objecthash(first).hex()


def analyze(data: bytes, _args: dict[str, Any]) -> Any:
    """Like a probe's own analysis, it takes only one valid record with all of its operands."""
    try:
        return summarize(decode(data, {}), FAULT)
    except (Invalid, LookupError, TypeError, ValueError, AttributeError) as error:
        raise Unsupported from error


serve(
    "ooni",
    {"check": check, "decode": decode, "encode": encode, "hash": hash_value, "analyze": analyze},
)
