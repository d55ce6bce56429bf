/* The conform plugin ABI, version 1. docs/plugin-abi.md describes the JSON that crosses it.
 *
 * A plugin exports one function per format, named after the format with '-' as '_':
 *
 *     CONFORM_EXPORT const conform_plugin *conform_plugin_my_format(void);
 *
 * Memory never changes owner: whatever one side passes is borrowed until the call returns,
 * and the other side copies what it keeps. A library is never unloaded.
 *
 * The host may call a plugin from several threads at once, and a plugin may call the host
 * from the threads that `parallel` starts. No panic or exception may cross the boundary.
 *
 * Later releases only append fields to these structures; `size` says which are present.
 */
#ifndef CONFORM_PLUGIN_H
#define CONFORM_PLUGIN_H

#include <stddef.h>
#include <stdint.h>

#ifdef _WIN32
#define CONFORM_EXPORT __declspec(dllexport)
#else
#define CONFORM_EXPORT __attribute__((visibility("default")))
#endif

#ifdef __cplusplus
extern "C" {
#endif

#define CONFORM_ABI_VERSION 1

/* An offset, length, line or column that does not apply. */
#define CONFORM_UNKNOWN UINT64_MAX

/* What a call returns. Send the reason for anything but OK through `fail` first. */
#define CONFORM_OK 0          /* The job was done; findings, if any, give the verdict. */
#define CONFORM_INVALID 1     /* The input is too faulty to give the result asked for. */
#define CONFORM_REFUSED 2     /* The job could not be done: a limit, bad usage, a failed read. */
#define CONFORM_UNSUPPORTED 3 /* The plugin does not do this. */
#define CONFORM_PANICKED 4    /* A bug in the plugin. */

/* How sure `detect` is. The surest plugin gets the input. */
#define CONFORM_DETECT_NO 0
#define CONFORM_DETECT_NAME 1    /* Only the file name suggests the format. */
#define CONFORM_DETECT_CONTENT 2 /* The content looks like the format. */

/* Borrowed bytes, not NUL-terminated. Text is UTF-8. `data` may be NULL when `size` is 0. */
typedef struct conform_bytes {
    const uint8_t *data;
    size_t size;
} conform_bytes;

/* One deviation. Text that does not apply has NULL `data`. */
typedef struct conform_finding {
    size_t size;           /* sizeof(conform_finding) */
    conform_bytes rule;    /* An id from the catalogue, which gives the severity. */
    conform_bytes message; /* What was found and what was expected. */
    uint64_t offset;       /* Bytes, in the decompressed input. */
    uint64_t length;
    uint64_t line;         /* From 1. */
    uint64_t column;       /* From 1, in characters. */
    conform_bytes pointer; /* JSON Pointer into the decoded record. */
    conform_bytes label;   /* The name of the marked field. */
    conform_bytes group;   /* The producer of the record, as given to `records`. */
    conform_bytes excerpt; /* Text to show in place of the input. */
    uint64_t excerpt_mark_offset; /* Bytes, in `excerpt`. */
    uint64_t excerpt_mark_length;
} conform_finding;

/* What the host provides for one call. Pass `context` to each function. */
typedef struct conform_host {
    size_t size; /* sizeof(conform_host) */
    void *context;
    uint64_t input_size; /* CONFORM_UNKNOWN for a stream. */
    size_t threads;      /* The most tasks that `parallel` runs at once. */

    /* Reads input. Returns the count, 0 at the end, or -1: then return CONFORM_REFUSED. */
    ptrdiff_t (*read)(void *context, uint8_t *buffer, size_t capacity);
    /* Appends to the output. Returns 0, or -1: then return CONFORM_REFUSED. */
    int32_t (*write)(void *context, conform_bytes bytes);
    void (*finding)(void *context, const conform_finding *finding);
    /* Adds to the count of records checked. `group` names their producer, or is NULL. */
    void (*records)(void *context, uint64_t count, conform_bytes group);
    /* Reports information that is not a finding, such as who signed the input. */
    void (*fact)(void *context, conform_bytes name, conform_bytes text);
    /* Gives an operation's result, as JSON. */
    void (*value)(void *context, conform_bytes json);
    /* Gives the reason for the status that the call is about to return. */
    void (*fail)(void *context, conform_bytes message);
    /* Runs task(data, 0) .. task(data, count - 1) and returns when all have ended. They may
     * run one after another, so a task must never wait for another to start. */
    void (*parallel)(void *context, size_t count, void (*task)(void *data, size_t index),
                     void *data);

    /* An older host ends here: check `size` before you use what follows. */

    /* Takes bytes from the budget of memory that all calls share, until they are released or the
     * call returns. Call it before you allocate more than a few MiB. It waits for room, and
     * returns 0, or -1 if the process can never have so much: then return CONFORM_REFUSED.
     * If `is_optional` is not 0, it never waits, and -1 only means that there is no room now. */
    int32_t (*reserve)(void *context, uint64_t bytes, int32_t is_optional);
    void (*release)(void *context, uint64_t bytes);
} conform_host;

/* The two ways to a running program. */
#define CONFORM_SOCKET 0   /* The TCP connection that it opened. */
#define CONFORM_TERMINAL 1 /* Its standard input and output. */

/* How long `receive` waits. */
#define CONFORM_WAIT_FULLY 0   /* Until the case's time is up. */
#define CONFORM_WAIT_BRIEFLY 1 /* For a small part of that time. */

/* What `receive` returns. Order is kept within a channel, but not between the two. */
#define CONFORM_EVENT_SOCKET 0   /* The program wrote `data` to the connection. */
#define CONFORM_EVENT_TERMINAL 1 /* It wrote `data` to its standard output. */
#define CONFORM_EVENT_CLOSED 2   /* It closed the connection. */
#define CONFORM_EVENT_EXITED 3   /* It has ended, and all that it wrote has been received. */
#define CONFORM_EVENT_SILENCE 4  /* It did nothing during a brief wait. */
#define CONFORM_EVENT_STOP (-1)  /* The host has ended the case: return CONFORM_REFUSED. */

/* A running program, for one call of `converse`. Use it from one thread at a time. */
typedef struct conform_link {
    size_t size; /* sizeof(conform_link) */
    void *context;

    /* Never blocks. What the program does not read is dropped. */
    void (*send)(void *context, int32_t channel, conform_bytes bytes);
    /* Closes a channel once all that was sent is written. */
    void (*close)(void *context, int32_t channel);
    /* Returns the next event. `data` is borrowed until the next call of `receive`. */
    int32_t (*receive)(void *context, int32_t wait, conform_bytes *data);
} conform_link;

/* `request` is a JSON object. Input comes from host->read, and output goes to host->write. */
typedef int32_t (*conform_call)(const conform_host *host, conform_bytes request);

typedef struct conform_plugin {
    uint32_t abi_version; /* CONFORM_ABI_VERSION */
    size_t size;          /* sizeof(conform_plugin) */

    /* Required. */
    conform_call describe; /* Writes the descriptor, as JSON. */
    /* Writes a file that the descriptor lists. The second argument is its path, not JSON. */
    conform_call resource;
    /* `head` is up to the first 64 KiB of the input. */
    int32_t (*detect)(conform_bytes head, conform_bytes file_name);
    conform_call check;

    /* Optional: NULL where the plugin has none. */
    conform_call decode;   /* The format's bytes to JSON. */
    conform_call encode;   /* JSON to the format's bytes. */
    conform_call operate;  /* One of the descriptor's operations. */
    conform_call generate; /* Entropy to a sample, as JSON. */
    conform_call simplify; /* A sample to a smaller one, both as JSON. */

    /* Optional, and appended: a table may end before it. Plays the script that is its input, and
     * writes the transcript. If `link` is NULL, it only checks the script. */
    int32_t (*converse)(const conform_host *host, conform_bytes request, const conform_link *link);
} conform_plugin;

#ifdef __cplusplus
}
#endif

#endif
