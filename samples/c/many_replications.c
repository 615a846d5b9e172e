/* Times runs of 250 and of 1,000 short replications, each with a report after it, as the ProModel sample makes them. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "settle.h"

enum { FEW = 250, MANY = 1000, CUSTOMERS = 2000 };

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static void require(double result) {
    if (result < 0) {
        char message[1024];
        settle_last_error(message, sizeof message);
        fprintf(stderr, "%s\n", message);
        exit(1);
    }
}

static double seconds_for(int replications) {
    double start = now();
    for (int replication = 0; replication < replications; replication++) {
        double clock = 0;
        double wait = 0;
        for (int customer = 0; customer < CUSTOMERS; customer++) {
            double gap = -log(1 - drand48());
            clock += gap;
            wait = fmax(0, wait - 0.5 * log(1 - drand48()) - gap);
            require(settle_x_tally((double[]){1, clock, wait}));
        }
        require(settle_x_end_replication(&clock));
        require(settle_x_report(NULL));
    }
    /* A reset waits for the last report. */
    require(settle_x_reset(NULL));
    return now() - start;
}

int main(void) {
    srand48(1);
    seconds_for(FEW); /* Java starts, and compiles its code. */
    double few = seconds_for(FEW);
    double many = seconds_for(MANY);
    printf("%d replications: %.1f s. %d: %.1f s. Ratio %.1f.\n", FEW, few, MANY, many, many / few);
    return 0;
}
