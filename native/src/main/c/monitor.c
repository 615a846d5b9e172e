#include "monitor.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "environment.h"
#include "link.h"
#include "os.h"

enum { LONGEST_NAME = 500 };

#define REPORT_NAME "settle-report"

static void take_statuses(Monitor *monitor, const Reply *reply) {
    size_t statuses = (size_t)reply->statuses;
    memcpy(monitor->statuses, reply->tail, statuses < sizeof monitor->statuses ? statuses : sizeof monitor->statuses);
}

static void collect_posted(Monitor *monitor) {
    if (!monitor->has_posted) {
        return;
    }
    monitor->has_posted = false;
    Reply reply;
    if (link_collect(monitor->connection, &reply) < 0) {
        monitor->failure = *errors_latest();
    } else {
        take_statuses(monitor, &reply);
    }
}

static int send_request(Monitor *monitor, Request request, const void *tail, size_t tail_size, double *value) {
    Reply reply;
    request.monitor = monitor->handle;
    int code = link_call(monitor->connection, &request, tail, tail_size, &reply);
    if (code < 0) {
        bool changes_data = request.operation == OP_END_REPLICATION && code == SETTLE_ERROR_INTERNAL;
        if (request.operation == OP_RECORD || changes_data || !link_is_live(monitor->connection)) {
            monitor->failure = *errors_latest();
        }
        return code;
    }
    take_statuses(monitor, &reply);
    if (value) {
        *value = reply.value;
    }
    return 0;
}

int monitor_flush(Monitor *monitor) {
    collect_posted(monitor);
    size_t size = (size_t)monitor->buffered * sizeof(Record);
    monitor->buffered = 0;
    int code = monitor_check(monitor);
    return code < 0 || size == 0 ? code : send_request(monitor, (Request){.operation = OP_RECORD}, monitor->buffer, size, NULL);
}

int monitor_post(Monitor *monitor) {
    bool was_precise = monitor->statuses[SETTLE_ALL_OUTPUTS] == SETTLE_PRECISE;
    collect_posted(monitor);
    if (!was_precise && monitor->statuses[SETTLE_ALL_OUTPUTS] == SETTLE_PRECISE) {
        /* The model is about to stop, so the status has to hold for the very values that its report will have. */
        return monitor_flush(monitor);
    }
    Request request = {.operation = OP_RECORD, .monitor = monitor->handle};
    size_t size = (size_t)monitor->buffered * sizeof(Record);
    if (monitor->failure.code || !link_post(monitor->connection, &request, monitor->buffer, size)) {
        return monitor_flush(monitor);
    }
    monitor->has_posted = true;
    monitor->buffered = 0;
    return 0;
}

/* Every request follows the values recorded before it, so that buffering never changes an answer. */
static int ask(Monitor *monitor, Request request, const char *text, size_t size, double *value) {
    int code = monitor_flush(monitor);
    return code < 0 ? code : send_request(monitor, request, text, size, value);
}

Monitor *monitor_open(void) {
    static int latest_handle;
    errors_log_afresh();
    Monitor *monitor = calloc(1, sizeof *monitor);
    if (!monitor) {
        return NULL;
    }
    monitor->handle = latest_handle = latest_handle % INT_MAX + 1;
    monitor->connection = link_connect();
    if (monitor->connection < 0 || ask(monitor, (Request){.operation = OP_OPEN}, NULL, 0, NULL) < 0) {
        monitor->failure = *errors_latest();
    }
    return monitor;
}

void monitor_close(Monitor *monitor) {
    if (link_is_live(monitor->connection)) {
        collect_posted(monitor);
        send_request(monitor, (Request){.operation = OP_CLOSE}, NULL, 0, NULL);
    }
    for (int output = 1; output <= SETTLE_MAX_OUTPUTS; output++) {
        free(monitor->outputs[output].name);
    }
    free(monitor);
}

static int check_name(const char *name, const char *what) {
    return name && name[0] && strlen(name) <= LONGEST_NAME
            ? 0
            : fail(SETTLE_ERROR_ARGUMENT, "The name of %s is text of 1 to %d bytes.", what, LONGEST_NAME);
}

int monitor_declare(Monitor *monitor, int output, Kind kind, const char *name) {
    double number = 0;
    int code = check_name(name, "an output");
    if (code == 0) {
        code = ask(monitor, (Request){.operation = OP_DECLARE, .a = output, .b = kind}, name, strlen(name), &number);
    }
    if (code < 0) {
        return code;
    }
    Output *declared = &monitor->outputs[(int)number];
    if (declared->kind == KIND_UNUSED) {
        char *copy = strdup(name);
        if (!copy) {
            return fail_for_memory();
        }
        *declared = (Output){kind, CLOCK_UNKNOWN, -INFINITY, copy};
    }
    return (int)number;
}

int monitor_status(const Monitor *monitor) {
    int code = monitor_check(monitor);
    return code < 0 ? code : monitor->statuses[SETTLE_ALL_OUTPUTS];
}

double monitor_get(Monitor *monitor, int output, int field) {
    double figure = SETTLE_NONE;
    int code = ask(monitor, (Request){.operation = OP_GET, .a = output, .b = field}, NULL, 0, &figure);
    return code < 0 ? figure_for_error(field, code) : figure;
}

int monitor_set(Monitor *monitor, int option, double value) {
    return ask(monitor, (Request){.operation = OP_SET, .a = option, .x = value}, NULL, 0, NULL);
}

int monitor_set_method(Monitor *monitor, const char *name) {
    int code = check_name(name, "a method");
    return code < 0 ? code : ask(monitor, (Request){.operation = OP_SET_METHOD}, name, strlen(name), NULL);
}

int monitor_end_replication(Monitor *monitor, double clock) {
    int code = ask(monitor, (Request){.operation = OP_END_REPLICATION, .x = clock}, NULL, 0, NULL);
    if (code == 0) {
        monitor->recorded = 0;
        monitor->next_send = 0;
        for (int output = 1; output <= SETTLE_MAX_OUTPUTS; output++) {
            monitor->outputs[output].latest_clock = -INFINITY;
        }
    }
    return code;
}

int monitor_report(Monitor *monitor, const char *path, bool *put_off) {
    Text chosen = path && path[0] ? text_of("%s", path) : environment_get("SETTLE_REPORT");
    Text first = os_absolute(chosen.chars[0] ? chosen.chars : REPORT_NAME);
    size_t length = strlen(first.chars);
    if (length == 0 || length > TEXT_SIZE - 8) {
        return fail(SETTLE_ERROR_REPORT, "The report's path is too long, or its folder is gone. Choose another.");
    }
    char paths[2 * TEXT_SIZE];
    memcpy(paths, first.chars, length + 1);
    if (!chosen.chars[0]) {
        /* A host's current folder is often one that its user cannot write to. */
        Text spare = text_of("%s" SLASH REPORT_NAME, text_parent(environment_log().chars).chars);
        strcpy(paths + length + 1, spare.chars);
        length += 1 + strlen(spare.chars);
    }
    double waits = 0;
    int code = ask(monitor, (Request){.operation = OP_REPORT, .a = put_off != NULL}, paths, length, &waits);
    if (put_off) {
        *put_off = waits != 0;
    }
    return code;
}
