/* The C side of one monitor: the values not yet sent, and just enough about each output to refuse a bad one at once. */
#ifndef MONITOR_H
#define MONITOR_H

#include <stdbool.h>

#include "errors.h"
#include "wire.h"

typedef enum { CLOCK_UNKNOWN, CLOCK_ABSENT, CLOCK_PRESENT } Clocking;

typedef struct {
    Kind kind;
    Clocking clocking;
    double latest_clock;
    char *name;
} Output;

typedef struct Monitor {
    struct Monitor *next;
    int handle;
    int connection;
    Error failure;     /* once values are lost, every call gives this, so that no answer rests on part of the data */
    int64_t recorded;  /* in this replication */
    int64_t next_send; /* the count at which the buffer is sent */
    int buffered;
    bool has_posted;   /* a block is with Java, and its statuses are still to come */
    char statuses[SETTLE_MAX_OUTPUTS + 1];
    Output outputs[SETTLE_MAX_OUTPUTS + 1];
    Record buffer[MAX_RECORDS];
} Monitor;

/* Returns NULL only for want of memory. If Java does not start, the monitor has a failure. */
Monitor *monitor_open(void);
void monitor_close(Monitor *monitor);

/* Returns 0, or the monitor's failure as a new error. */
static inline int monitor_check(const Monitor *monitor) {
    return monitor->failure.code ? fail(monitor->failure.code, "%s", monitor->failure.message.chars) : 0;
}

/* Sends the buffered values, which brings the statuses up to date. */
int monitor_flush(Monitor *monitor);

/* Sends them without waiting, so that Java works while the model does. The statuses come with the next send. */
int monitor_post(Monitor *monitor);

/* Returns the output's number: the one given, or for 0 the one that goes with the name. */
int monitor_declare(Monitor *monitor, int output, Kind kind, const char *name);

int monitor_status(const Monitor *monitor);
double monitor_get(Monitor *monitor, int output, int field);
int monitor_set(Monitor *monitor, int option, double value);
int monitor_set_method(Monitor *monitor, const char *name);
int monitor_end_replication(Monitor *monitor, double clock);

/* With put_off, Java may write the report a moment later, and says whether it will. With NULL it is written now. */
int monitor_report(Monitor *monitor, const char *path, bool *put_off);

/* What a request for this field returns after an error: only a status can be told from an error code. */
static inline double figure_for_error(int field, int code) {
    return field == SETTLE_FIELD_STATUS ? code : SETTLE_NONE;
}

#endif
