/* A whole format plugin in C. The format is "PAS1", then Pascal strings: a length byte and that
 * many bytes. Build it with:
 *
 *     cc -shared -fPIC -I plugins/sdk/include examples/c-plugin/pascal.c -o libpascal.so
 */
#include <stdio.h>
#include <string.h>

#include "conform_plugin.h"

static const char MAGIC[] = "PAS1";
enum { MAGIC_SIZE = sizeof MAGIC - 1 };

static const char DESCRIPTOR[] =
    "{\"name\": \"pascal\", \"version\": \"1.0\", \"about\": \"Pascal strings in a row\","
    " \"extension\": \"pas1\", \"resources\": [\"specs/rules.yaml\", \"vectors/all.yaml\"]}";

static const char RULES[] =
    "version: 1\n"
    "format: pascal\n"
    "spec: The comment at the top of pascal.c\n"
    "profiles: [{name: v1, about: The only reading.}]\n"
    "rules:\n"
    "  - {id: pascal.magic, severity: error, basis: stated, section: Header,\n"
    "     summary: A file starts with PAS1., fix: Write PAS1 first.}\n"
    "  - {id: pascal.length, severity: error, basis: implied, section: Strings,\n"
    "     summary: A string is as long as it says., fix: Write the true length.}\n";

static const char VECTORS[] =
    "version: 1\n"
    "format: pascal\n"
    "vectors:\n"
    "  - {id: whole, rules: [pascal.magic, pascal.length], input: {text: \"PAS1\\x02hi\"},\n"
    "     expect: {verdict: valid, findings: []}}\n"
    "  - {id: other-magic, rules: [pascal.magic], input: {text: PAS2},\n"
    "     expect: {verdict: invalid, findings: [{rule: pascal.magic, offset: 0}]}}\n"
    "  - {id: cut, rules: [pascal.length], input: {text: \"PAS1\\x03hi\"},\n"
    "     expect: {verdict: invalid, findings: [{rule: pascal.length, offset: 4}]}}\n";

static conform_bytes text(const char *string) {
    return (conform_bytes){(const uint8_t *)string, strlen(string)};
}

static int ends_with(conform_bytes bytes, const char *ending) {
    size_t size = strlen(ending);
    return bytes.size >= size && memcmp(bytes.data + bytes.size - size, ending, size) == 0;
}

static int32_t give(const conform_host *host, const char *string) {
    return host->write(host->context, text(string)) == 0 ? CONFORM_OK : CONFORM_REFUSED;
}

static int32_t describe(const conform_host *host, conform_bytes request) {
    (void)request;
    return give(host, DESCRIPTOR);
}

static int32_t resource(const conform_host *host, conform_bytes path) {
    if (ends_with(path, "specs/rules.yaml")) return give(host, RULES);
    if (ends_with(path, "vectors/all.yaml")) return give(host, VECTORS);
    return CONFORM_UNSUPPORTED;
}

static int32_t detect(conform_bytes head, conform_bytes file_name) {
    if (head.size >= MAGIC_SIZE && memcmp(head.data, MAGIC, MAGIC_SIZE) == 0)
        return CONFORM_DETECT_CONTENT;
    return ends_with(file_name, ".pas1") ? CONFORM_DETECT_NAME : CONFORM_DETECT_NO;
}

/* A read may give less than was asked for. A failed one fails the call whatever we return. */
static size_t read_fully(const conform_host *host, uint8_t *buffer, size_t size) {
    size_t filled = 0;
    while (filled < size) {
        ptrdiff_t count = host->read(host->context, buffer + filled, size - filled);
        if (count <= 0) break;
        filled += (size_t)count;
    }
    return filled;
}

static void report(const conform_host *host, const char *rule, const char *message,
                   const char *field, uint64_t offset, uint64_t length) {
    conform_finding finding = {
        .size = sizeof finding, .rule = text(rule), .message = text(message),
        .label = text(field), .offset = offset, .length = length,
        .line = CONFORM_UNKNOWN, .column = CONFORM_UNKNOWN,
    };
    host->finding(host->context, &finding);
}

static int32_t check(const conform_host *host, conform_bytes request) {
    (void)request;
    uint8_t buffer[UINT8_MAX], length;
    if (read_fully(host, buffer, MAGIC_SIZE) < MAGIC_SIZE || memcmp(buffer, MAGIC, MAGIC_SIZE)) {
        report(host, "pascal.magic", "the file does not start with PAS1", "magic", 0, MAGIC_SIZE);
        return CONFORM_OK;
    }
    for (uint64_t offset = MAGIC_SIZE; read_fully(host, &length, 1); offset += 1u + length) {
        size_t found = read_fully(host, buffer, length);
        if (found < length) {
            char message[64];
            snprintf(message, sizeof message, "the length is %d, but %zu bytes follow", length, found);
            report(host, "pascal.length", message, "length", offset, 1);
        }
        host->records(host->context, 1, (conform_bytes){0});
    }
    return CONFORM_OK;
}

CONFORM_EXPORT const conform_plugin *conform_plugin_pascal(void) {
    static const conform_plugin plugin = {
        .abi_version = CONFORM_ABI_VERSION, .size = sizeof plugin,
        .describe = describe, .resource = resource, .detect = detect, .check = check,
    };
    return &plugin;
}
