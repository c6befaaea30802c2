package org.hebverify.claim;

/**
 * One entry under {@code parameters} in a case file. A value of the wrong kind is bad input; anything subtler is a
 * hypothesis.
 *
 * @param name its key
 * @param kind what it holds
 * @param required whether a case must have it
 */
public record Parameter(String name, Kind kind, boolean required) {
    /** What a parameter holds. Numbers are always finite. */
    public enum Kind {
        /** Any number. */
        NUMBER,
        /** A number above 0. */
        POSITIVE,
        /** A whole number, at least 0. */
        COUNT,
        /** A list of positive numbers. */
        SIZES,
        /** A list of vectors of the problem's dimension. */
        VECTORS,
        /** A string. */
        TEXT
    }

    /** A required parameter. */
    public Parameter(String name, Kind kind) {
        this(name, kind, true);
    }

    /** The same parameter, but not required. */
    public Parameter optional() {
        return new Parameter(name, kind, false);
    }
}
