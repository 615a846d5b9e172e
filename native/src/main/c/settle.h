/*
 * Settle's native library: finds the warm-up of a running simulation and says when it can stop.
 *
 *     int monitor = settle_open();
 *     int wait = settle_tally(monitor, "wait");
 *     int status;
 *     do {
 *         status = settle_record_value(monitor, wait, next_wait());
 *     } while (status == SETTLE_COLLECTING || status == SETTLE_WARMED_UP);
 *     settle_end_replication(monitor, SETTLE_NONE);
 *     double mean = settle_get(monitor, wait, SETTLE_FIELD_MEAN);
 *     settle_close(monitor);
 *
 * A negative int is an error code. Text is UTF-8. Any thread may call. The numbers below never change.
 */
#ifndef SETTLE_H
#define SETTLE_H

#ifdef __cplusplus
extern "C" {
#endif

/* No figure. */
#define SETTLE_NONE (-1e30)

/* Outputs are numbered from 1 to this. */
#define SETTLE_MAX_OUTPUTS 1000

/* In place of an output: the model as a whole. */
#define SETTLE_ALL_OUTPUTS 0

enum settle_status {
    SETTLE_COLLECTING = 0,
    SETTLE_WARMED_UP = 1,
    SETTLE_PRECISE = 2,
    SETTLE_AT_LIMIT = 3 /* not precise, but at a maximum length, or twice as long as earlier precise replications */
};

enum settle_error {
    SETTLE_ERROR_NO_JAVA = -1,
    SETTLE_ERROR_PACKAGE = -2,     /* a jar is missing, or belongs to another version */
    SETTLE_ERROR_JAVA_START = -3,
    SETTLE_ERROR_JAVA_ENDED = -4,
    SETTLE_ERROR_TIMEOUT = -5,
    SETTLE_ERROR_INTERNAL = -6,    /* a Java exception, or no memory */
    SETTLE_ERROR_ARGUMENT = -7,    /* a null pointer; an unknown handle, output, option or field; a bad setting */
    SETTLE_ERROR_NOT_REAL = -8,    /* an XSUB block that is not the reals it should be */
    SETTLE_ERROR_VALUE = -9,       /* NaN, infinite or beyond 1e100 */
    SETTLE_ERROR_CLOCK = -10,
    SETTLE_ERROR_KIND = -11,       /* one output used in two ways */
    SETTLE_ERROR_REPORT = -12
};

enum settle_field {
    SETTLE_FIELD_STATUS = 1,
    SETTLE_FIELD_WARMUP_TIME = 2,
    SETTLE_FIELD_WARMUP_OBSERVATIONS = 3,
    SETTLE_FIELD_MEAN = 4,
    SETTLE_FIELD_LOW = 5,
    SETTLE_FIELD_HIGH = 6,
    SETTLE_FIELD_OBSERVATIONS = 7,
    SETTLE_FIELD_SUGGESTED_LENGTH = 8,
    SETTLE_FIELD_VERDICT = 9, /* 1 steady or terminating, 2 run longer, 3 unsuitable */
    SETTLE_FIELD_RAW_MEAN = 10,
    SETTLE_FIELD_REPLICATIONS = 11,
    SETTLE_FIELD_SUGGESTED_REPLICATIONS = 12,
    SETTLE_FIELD_RECORDED = 13,   /* values accepted so far, whether or not a checkpoint has seen them */
    SETTLE_FIELD_PERCENTILE = 14, /* the one last named by SETTLE_OPTION_PERCENTILE */
    SETTLE_FIELD_PERCENTILE_LOW = 15,
    SETTLE_FIELD_PERCENTILE_HIGH = 16,
    SETTLE_FIELD_SHARE = 17,      /* from 0 to 1, at or below the limit last named by SETTLE_OPTION_WITHIN */
    SETTLE_FIELD_SHARE_LOW = 18,
    SETTLE_FIELD_SHARE_HIGH = 19
};

enum settle_option {
    SETTLE_OPTION_RELATIVE_PRECISION = 1, /* 0.05 unless set */
    SETTLE_OPTION_ABSOLUTE_PRECISION = 2,
    SETTLE_OPTION_CONFIDENCE = 3,         /* 0.95 unless set */
    SETTLE_OPTION_METHOD = 4,             /* 0 auto, 1 mser, 2 mser-5, 3 mser-llm, 4 spc, 5 welch, 6 none */
    SETTLE_OPTION_WARMUP = 5,             /* use and check this warm-up */
    SETTLE_OPTION_MIN_OBSERVATIONS = 6,
    SETTLE_OPTION_MAX_OBSERVATIONS = 7,
    SETTLE_OPTION_MIN_TIME = 8,
    SETTLE_OPTION_MAX_TIME = 9,
    SETTLE_OPTION_OUTPUTS = 10,           /* the model is collecting until this many outputs have appeared */
    SETTLE_OPTION_PRECISION_OUTPUT = 11,  /* the output that later precisions are for; 0 for the rest */
    SETTLE_OPTION_REPORT_NUMBER = 12,     /* added to the report's file names, to keep scenarios apart */
    SETTLE_OPTION_PERCENTILE = 13,        /* asks for one more, such as 95; naming it again chooses it for the fields */
    SETTLE_OPTION_WITHIN = 14,            /* the same for the share at or below a limit */
    SETTLE_OPTION_TERMINATING = 15        /* 1: delete nothing, and be precise only between replications */
};

/* Returns the handle of a new monitor. The first call starts Java. */
int settle_open(void);

int settle_close(int monitor);

/* Each returns the number of the output with this name, which is made on first use. */
int settle_tally(int monitor, const char *name);
int settle_level(int monitor, const char *name);

/* Each returns the output's status. A refused call records nothing. A level holds until its next value. */
int settle_record(int monitor, int output, double clock, double value);
int settle_record_value(int monitor, int output, double value);

/* The same for many values. `clocks` is NULL for an output with no clock. */
int settle_record_block(int monitor, int output, const double *clocks, const double *values, int count);

/* Returns the model's status. It does not call Java, so ask as often as you like. */
int settle_status(int monitor);

/* Returns a figure as of the last checkpoint. None, or an error, gives SETTLE_NONE; for a status, the error code. */
double settle_get(int monitor, int output, int field);

int settle_set(int monitor, int option, double value);

/* Takes any name that `settle methods` lists. */
int settle_set_method(int monitor, const char *name);

/* Analyses everything recorded so far. Levels hold until `clock`; SETTLE_NONE means the latest clock recorded. */
int settle_end_replication(int monitor, double clock);

/* Writes <path>.html and <path>.json. NULL or "" means SETTLE_REPORT, or else settle-report in the current folder. */
int settle_report(int monitor, const char *path);

/* Returns a - b as Java computes it, or an error code: the installation check. */
double settle_echo(double a, double b);

/* Returns the code of this thread's latest error, or 0, and copies as much of its message as fits. */
int settle_last_error(char *message, int size);

/* For ProModel's XSUB. A block holds the doubles named here. These calls share one monitor, which needs no opening. */
double settle_x_value(void *block);           /* value */
double settle_x_tally(void *block);           /* output, clock, value */
double settle_x_level(void *block);           /* output, clock, value */
double settle_x_get(void *block);             /* output, field */
double settle_x_set(void *block);             /* option, value */
double settle_x_end_replication(void *block); /* clock */
double settle_x_reset(void *block);
double settle_x_report(void *block);
double settle_x_echo(void *block);            /* a, b */
double settle_x_status(void *block);

/* Calls the XSUB function of this ordinal, 1 to 10, for hosts that can only pass doubles by value. */
double settle_by_value(double ordinal, double a, double b, double c);

#ifdef _WIN32
#include <stddef.h>

/* The same functions as stdcall, with UTF-16 text, for VBA. */
int __stdcall settle_std_open(void);
int __stdcall settle_std_close(int monitor);
int __stdcall settle_std_tally(int monitor, const wchar_t *name);
int __stdcall settle_std_level(int monitor, const wchar_t *name);
int __stdcall settle_std_record(int monitor, int output, double clock, double value);
int __stdcall settle_std_record_value(int monitor, int output, double value);
int __stdcall settle_std_record_block(int monitor, int output, const double *clocks, const double *values, int count);
int __stdcall settle_std_status(int monitor);
double __stdcall settle_std_get(int monitor, int output, int field);
int __stdcall settle_std_set(int monitor, int option, double value);
int __stdcall settle_std_set_method(int monitor, const wchar_t *name);
int __stdcall settle_std_end_replication(int monitor, double clock);
int __stdcall settle_std_report(int monitor, const wchar_t *path);
double __stdcall settle_std_echo(double a, double b);
int __stdcall settle_std_last_error(wchar_t *message, int size);
double __stdcall settle_std_by_value(double ordinal, double a, double b, double c);
#endif

#ifdef __cplusplus
}
#endif

#endif
