package org.settlesim.core.methods;

/** The survey's five kinds of method, after one for those outside it. */
enum Family {
    GENERAL,
    GRAPHICAL,
    HEURISTIC,
    STATISTICAL,
    BIAS_TEST,
    HYBRID
}
