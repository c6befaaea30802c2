package org.hebverify.internal.theorems.statement;

/** The point at which a run is observed at step k: x_k, the best of x_1 … x_k, or their mean. */
public enum At {
    LAST,
    BEST,
    AVERAGE
}
