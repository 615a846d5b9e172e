/*
 * The messages between C and Java, the same in process and over pipes. All numbers are little-endian.
 * org.settlesim.bridge.Request and Dispatcher are the other end.
 */
#ifndef WIRE_H
#define WIRE_H

#include <stdint.h>

/* Changes with any change to this file, so that a library never talks to the jars of another version. */
enum { WIRE_VERSION = 2 };

enum { MAX_RECORDS = 32768, REPLY_TAIL_SIZE = 2048 };

typedef enum {
    OP_HELLO,           /* a: WIRE_VERSION */
    OP_ECHO,            /* x, y */
    OP_OPEN,
    OP_CLOSE,
    OP_DECLARE,         /* a: the output, or 0 for the next free number; b: its Kind; tail: its name */
    OP_RECORD,          /* tail: Records */
    OP_GET,             /* a: output; b: field */
    OP_SET,             /* a: option; x */
    OP_SET_METHOD,      /* tail: its name */
    OP_END_REPLICATION, /* x: clock */
    OP_REPORT           /* a: 1 if it may be put off, which a reply of 1 says it was; tail: a path; then, after a zero
                           byte, another to try if that cannot be written */
} Operation;

typedef enum { KIND_UNUSED, KIND_TALLY, KIND_LEVEL } Kind;

#pragma pack(push, 4)

typedef struct {
    double clock; /* NaN if there is none */
    double value;
    int32_t output;
} Record;

/* Followed by its tail. */
typedef struct {
    int32_t operation;
    int32_t monitor;
    int32_t a;
    int32_t b;
    double x;
    double y;
} Request;

typedef struct {
    int32_t code;
    int32_t statuses; /* how many bytes of the tail are statuses: the model's, then each output's */
    double value;
    char tail[REPLY_TAIL_SIZE]; /* after the statuses, text that ends with a zero: an error, or a line to log */
} Reply;

#pragma pack(pop)

#define MAX_TAIL (MAX_RECORDS * sizeof(Record))
#define REPLY_HEAD (sizeof(Reply) - REPLY_TAIL_SIZE)

#endif
