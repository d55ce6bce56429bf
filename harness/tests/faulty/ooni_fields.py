"""What each field of an OONI record may hold."""

import ipaddress
import re
from collections.abc import Callable
from datetime import datetime
from typing import Any

from ooni_faults import FAULT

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
