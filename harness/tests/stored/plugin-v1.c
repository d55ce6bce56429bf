/* Never edit this file: it shows that a plugin of ABI 1, with rules and errata of version 1, still
 * loads. So it spells the structures out as they were, and does not include the header. */
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

typedef struct { const char *data; size_t size; } bytes;
typedef struct {
    size_t size;
    bytes rule, message;
    uint64_t offset, length, line, column;
    bytes pointer, label, group, excerpt;
    uint64_t mark_offset, mark_length;
} finding;
typedef struct {
    size_t size;
    void *context;
    uint64_t input_size;
    size_t threads;
    ptrdiff_t (*read)(void *, uint8_t *, size_t);
    int32_t (*write)(void *, bytes);
    void (*finding)(void *, const finding *);
    void (*records)(void *, uint64_t, bytes);
    void (*fact)(void *, bytes, bytes);
} host;
typedef int32_t (*call)(const host *, bytes);
typedef struct {
    uint32_t abi_version;
    size_t size;
    call describe, resource;
    int32_t (*detect)(bytes, bytes);
    call check, decode, encode, operate, generate, simplify;
} plugin;

static const char DESCRIPTOR[] =
    "{\"name\": \"empty\", \"resources\": [\"specs/rules.yaml\", \"specs/errata.yaml\"]}";
static const char RULES[] =
    "{version: 1, format: empty, spec: Empty files, profiles: [{name: v1, about: The only one.}],"
    " rules: [{id: empty.byte, severity: error, severity_in: {v1: error}, summary: There is no byte.,"
    " section: Content, basis: stated, profiles: [v1], fix: Remove it., errata: [E1], kind: input,"
    " verdict: invalid, no_mutator: There is no generator.}]}";
static const char ERRATA[] =
    "{version: 1, errata: [{id: E1, title: Spaces, spec: Nothing., practice: Mixed., ruling: They count.}],"
    " untestable: [{requirement: It is never written., section: Use, reason: No file shows it.}]}";

static bytes text(const char *string) { return (bytes){string, strlen(string)}; }

static int32_t describe(const host *h, bytes request) {
    (void)request;
    return h->write(h->context, text(DESCRIPTOR));
}

static int32_t resource(const host *h, bytes path) {
    return h->write(h->context, text(path.size == strlen("specs/rules.yaml") ? RULES : ERRATA));
}

static int32_t detect(bytes head, bytes name) {
    (void)head, (void)name;
    return 1;
}

/* Each byte is a record, a finding and a fact. */
static int32_t check(const host *h, bytes request) {
    (void)request;
    uint8_t byte;
    for (uint64_t at = 0; h->read(h->context, &byte, 1) == 1; at++) {
        finding found = {.size = sizeof found, .rule = text("empty.byte"), .message = text("a byte"),
                         .offset = at, .length = 1, .line = UINT64_MAX, .column = UINT64_MAX};
        h->finding(h->context, &found);
        h->records(h->context, 1, (bytes){NULL, 0});
        char place[24];
        snprintf(place, sizeof place, "%llu", (unsigned long long)at);
        h->fact(h->context, text("seen"), text(place));
    }
    return 0;
}

const plugin *conform_plugin_empty(void) {
    static const plugin table = {.abi_version = 1, .size = sizeof table, .describe = describe,
                                 .resource = resource, .detect = detect, .check = check};
    return &table;
}
