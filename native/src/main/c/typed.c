/* The typed API: monitors by handle, outputs by name. */
#include "gate.h"
#include "link.h"
#include "recording.h"

static Monitor *monitors;

/* Returns NULL after an error. A handle is never used twice, so a stale one cannot reach somebody else's monitor. */
static Monitor *find(int handle) {
    for (Monitor *monitor = monitors; monitor; monitor = monitor->next) {
        if (monitor->handle == handle) {
            return monitor;
        }
    }
    fail(SETTLE_ERROR_ARGUMENT, "%d is not the handle of an open monitor. Pass what settle_open returned.", handle);
    return NULL;
}

/* Evaluates an expression of `monitor` inside the gate, if the handle is good. */
#define RETURN_FOR_MONITOR(handle, expression) \
    Monitor *monitor; \
    RETURN_GATED(int, (monitor = find(handle)) ? (expression) : SETTLE_ERROR_ARGUMENT)

static int open_monitor(void) {
    Monitor *monitor = monitor_open();
    if (!monitor) {
        return fail_for_memory();
    }
    int code = monitor->failure.code;
    if (code < 0) {
        monitor_close(monitor);
        return code;
    }
    monitor->next = monitors;
    monitors = monitor;
    return monitor->handle;
}

static int close_monitor(Monitor *monitor) {
    Monitor **place = &monitors;
    while (*place != monitor) {
        place = &(*place)->next;
    }
    *place = monitor->next;
    monitor_close(monitor);
    return 0;
}

static int check_output(const Monitor *monitor, int output) {
    return output >= 1 && output <= SETTLE_MAX_OUTPUTS && monitor->outputs[output].kind != KIND_UNUSED
            ? 0
            : fail(SETTLE_ERROR_ARGUMENT, "There is no output %d. Pass what settle_tally or settle_level returned.", output);
}

static int record_block(Monitor *monitor, int output, const double *clocks, const double *values, int count) {
    if (count < 0 || (count > 0 && !values)) {
        return fail(SETTLE_ERROR_ARGUMENT, "A block needs its values, and a count of 0 or more.");
    }
    int code = check_output(monitor, output);
    return code < 0 ? code : record(monitor, output, clocks, values, count);
}

static double get(int handle, int output, int field) {
    Monitor *monitor = find(handle);
    bool known = monitor && (output == SETTLE_ALL_OUTPUTS || check_output(monitor, output) == 0);
    return known ? monitor_get(monitor, output, field) : figure_for_error(field, SETTLE_ERROR_ARGUMENT);
}

int settle_open(void) {
    RETURN_GATED(int, open_monitor());
}

int settle_close(int handle) {
    RETURN_FOR_MONITOR(handle, close_monitor(monitor));
}

int settle_tally(int handle, const char *name) {
    RETURN_FOR_MONITOR(handle, monitor_declare(monitor, 0, KIND_TALLY, name));
}

int settle_level(int handle, const char *name) {
    RETURN_FOR_MONITOR(handle, monitor_declare(monitor, 0, KIND_LEVEL, name));
}

int settle_record(int handle, int output, double clock, double value) {
    RETURN_FOR_MONITOR(handle, record_block(monitor, output, &clock, &value, 1));
}

int settle_record_value(int handle, int output, double value) {
    RETURN_FOR_MONITOR(handle, record_block(monitor, output, NULL, &value, 1));
}

int settle_record_block(int handle, int output, const double *clocks, const double *values, int count) {
    RETURN_FOR_MONITOR(handle, record_block(monitor, output, clocks, values, count));
}

int settle_status(int handle) {
    RETURN_FOR_MONITOR(handle, monitor_status(monitor));
}

double settle_get(int handle, int output, int field) {
    RETURN_GATED(double, get(handle, output, field));
}

int settle_set(int handle, int option, double value) {
    RETURN_FOR_MONITOR(handle, monitor_set(monitor, option, value));
}

int settle_set_method(int handle, const char *name) {
    RETURN_FOR_MONITOR(handle, monitor_set_method(monitor, name));
}

int settle_end_replication(int handle, double clock) {
    RETURN_FOR_MONITOR(handle, monitor_end_replication(monitor, clock));
}

int settle_report(int handle, const char *path) {
    RETURN_FOR_MONITOR(handle, monitor_report(monitor, path, NULL));
}

double settle_echo(double a, double b) {
    RETURN_GATED(double, link_echo(a, b));
}

int settle_last_error(char *message, int size) {
    if (message && size > 0) {
        text_copy(message, (size_t)size, errors_latest()->message.chars);
    }
    return errors_latest()->code;
}
