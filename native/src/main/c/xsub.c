/* The XSUB API: one shared monitor, and every argument a double in a block. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "gate.h"
#include "link.h"
#include "recording.h"

#define USE_REALS "An integer was probably passed in place of a real: write 1.0 for 1, and Real(x) for an integer x."

/*
 * An integer takes 4 bytes, so the upper half of what is read in its place is the start of whatever follows. After the
 * last argument that is a window handle, and the result is a number far smaller than any that a model measures.
 */
#define SMALLEST_REAL 1e-100

static Monitor *shared;

static inline int read_block(const char *function, const void *block, double *reals, size_t count) {
    if (!block) {
        return fail(SETTLE_ERROR_ARGUMENT, "%s got a null block. Pass it %d real(s).", function, (int)count);
    }
    for (size_t i = 0; i < count; i++) {
        double real;
        memcpy(&real, (const char *)block + i * sizeof real, sizeof real);
        if (fabs(real) < SMALLEST_REAL && real != 0) {
            return fail(SETTLE_ERROR_NOT_REAL, "%s: argument %d reads as %s. " USE_REALS, function, (int)i + 1,
                    text_of_number(real).chars);
        }
        reals[i] = real;
    }
    return 0;
}

static inline int whole(const char *function, const char *what, double number, int least) {
    if (number >= least && number <= SETTLE_MAX_OUTPUTS && number == (int)number) {
        return (int)number;
    }
    return fail(SETTLE_ERROR_NOT_REAL, "%s: the %s reads as %s, but must be a whole number from %d to %d. " USE_REALS,
            function, what, text_of_number(number).chars, least, SETTLE_MAX_OUTPUTS);
}

/* A start that failed is not tried again until a reset, or a model would wait for it at every value. */
static int open_shared(void) {
    if (shared) {
        return 0;
    }
    shared = monitor_open();
    return shared ? shared->failure.code : fail_for_memory();
}

__attribute__((cold, noinline))
static int declare(int output, Kind kind) {
    if (shared->outputs[output].kind == KIND_UNUSED) {
        return monitor_declare(shared, output, kind, text_of("output %d", output).chars);
    }
    return fail(SETTLE_ERROR_KIND, "Output %d is already a %s. Give the %s another number.", output,
            kind == KIND_TALLY ? "level" : "tally", kind == KIND_TALLY ? "tally" : "level");
}

static int record_shared(int output, Kind kind, const double *clock, const double *value) {
    int code = open_shared();
    if (code == 0 && shared->outputs[output].kind != kind) {
        code = declare(output, kind);
    }
    return code < 0 ? code : record(shared, output, clock, value, 1);
}

static int x_value(const char *function, const void *block) {
    double value = 0;
    int code = read_block(function, block, &value, 1);
    return code < 0 ? code : record_shared(1, KIND_TALLY, NULL, &value);
}

static int x_record(const char *function, const void *block, Kind kind) {
    double reals[3] = {0};
    int code = read_block(function, block, reals, 3);
    int output = code < 0 ? code : whole(function, "output number", reals[0], 1);
    return output < 0 ? output : record_shared(output, kind, &reals[1], &reals[2]);
}

static double x_get(const char *function, const void *block) {
    double reals[2] = {0};
    int code = read_block(function, block, reals, 2);
    int field = code < 0 ? code : whole(function, "field", reals[1], 1);
    int output = field < 0 ? field : whole(function, "output number", reals[0], SETTLE_ALL_OUTPUTS);
    code = output < 0 ? output : open_shared();
    return code < 0 ? figure_for_error(field, code) : monitor_get(shared, output, field);
}

static int x_set(const char *function, const void *block) {
    double reals[2] = {0};
    int code = read_block(function, block, reals, 2);
    int option = code < 0 ? code : whole(function, "option", reals[0], 1);
    code = option < 0 ? option : open_shared();
    return code < 0 ? code : monitor_set(shared, option, reals[1]);
}

static int x_end_replication(const char *function, const void *block) {
    double clock = 0;
    int code = read_block(function, block, &clock, 1);
    code = code < 0 ? code : open_shared();
    return code < 0 ? code : monitor_end_replication(shared, clock);
}

static int x_reset(void) {
    Monitor *earlier = shared;
    shared = NULL;
    int code = open_shared();
    if (earlier) {
        monitor_close(earlier);
    }
    return code;
}

#ifdef _WIN32
/* Windows has ended Java's threads by the time that a library hears of the exit. */
static void finish_report_at_exit(void) {}
#else
static int close_shared(void) {
    if (shared) {
        monitor_close(shared);
        shared = NULL;
    }
    return 0;
}

static int gated_close(void) {
    RETURN_GATED(int, close_shared());
}

static void close_at_exit(void) {
    gated_close();
}

/* Closing a monitor writes the report that it had put off. */
static void finish_report_at_exit(void) {
    static bool registered;
    registered = registered || atexit(close_at_exit) == 0;
}
#endif

static int x_report(void) {
    bool put_off = false;
    int code = open_shared();
    code = code < 0 ? code : monitor_report(shared, NULL, &put_off);
    if (put_off) {
        finish_report_at_exit();
    }
    return code;
}

static double x_echo(const char *function, const void *block) {
    double reals[2] = {0};
    int code = read_block(function, block, reals, 2);
    return code < 0 ? code : link_echo(reals[0], reals[1]);
}

static int x_status(void) {
    int code = open_shared();
    return code < 0 ? code : monitor_status(shared);
}

/* On Windows, settle.def adds the names with a leading underscore. */
#ifdef _WIN32
#define WITH_UNDERSCORE(name)
#else
#define WITH_UNDERSCORE(name) double _##name(void *block) __attribute__((alias(#name)));
#endif

#define XSUB(name, expression) \
    double name(void *block) { \
        (void)block; \
        RETURN_GATED(double, expression); \
    } \
    WITH_UNDERSCORE(name)

XSUB(settle_x_value, x_value(__func__, block))
XSUB(settle_x_tally, x_record(__func__, block, KIND_TALLY))
XSUB(settle_x_level, x_record(__func__, block, KIND_LEVEL))
XSUB(settle_x_get, x_get(__func__, block))
XSUB(settle_x_set, x_set(__func__, block))
XSUB(settle_x_end_replication, x_end_replication(__func__, block))
XSUB(settle_x_reset, x_reset())
XSUB(settle_x_report, x_report())
XSUB(settle_x_echo, x_echo(__func__, block))
XSUB(settle_x_status, x_status())

static double (*const BY_ORDINAL[])(void *) = {
    NULL,           settle_x_value,  settle_x_tally, settle_x_level, settle_x_get, settle_x_set, settle_x_end_replication,
    settle_x_reset, settle_x_report, settle_x_echo,  settle_x_status,
};

static int check_ordinal(double number) {
    int ordinal = whole("settle_by_value", "ordinal", number, 1);
    int last = (int)(sizeof BY_ORDINAL / sizeof *BY_ORDINAL) - 1;
    return ordinal <= last ? ordinal : fail(SETTLE_ERROR_ARGUMENT, "The ordinals run from 1 to %d, not to %d.", last, ordinal);
}

static int gated_ordinal(const volatile double *number) {
    RETURN_GATED(int, check_ordinal(*number));
}

double settle_by_value(double ordinal, double a, double b, double c) {
    int checked = gated_ordinal(&ordinal);
    return checked < 0 ? checked : BY_ORDINAL[checked]((double[]){a, b, c});
}
