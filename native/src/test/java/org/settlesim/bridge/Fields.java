package org.settlesim.bridge;

/** The field numbers as the manual gives them. */
final class Fields {
    static final int STATUS = 1;
    static final int WARMUP_TIME = 2;
    static final int WARMUP_OBSERVATIONS = 3;
    static final int MEAN = 4;
    static final int LOW = 5;
    static final int HIGH = 6;
    static final int OBSERVATIONS = 7;
    static final int SUGGESTED_LENGTH = 8;
    static final int VERDICT = 9;
    static final int RAW_MEAN = 10;
    static final int REPLICATIONS = 11;
    static final int SUGGESTED_REPLICATIONS = 12;
    static final int RECORDED = 13;

    private Fields() {}
}
