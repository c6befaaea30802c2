package org.hebverify.internal.formula;

/** The values of a scope's formulas, for code that reads them and sets no input. */
public interface TermValues {
    /** NaN if the formula has no value, and the largest double if it is too large for one. */
    double value(Term term);

    /** A bound on the error of the value; infinite if there is none. */
    double error(Term term);

    /** The logarithm of the value, also of one that is beyond the range of doubles. */
    double log(Term term);

    /** Whether a condition is true beyond doubt. */
    default boolean isTrue(Term term) {
        return Math.abs(value(term)) > error(term);
    }

    /** Whether a condition is false beyond doubt, or has no value. */
    default boolean isFalse(Term term) {
        return Double.isNaN(value(term)) || (value(term) == 0 && error(term) == 0);
    }
}
