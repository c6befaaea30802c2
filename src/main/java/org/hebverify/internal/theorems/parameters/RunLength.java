package org.hebverify.internal.theorems.parameters;

import java.util.Optional;
import org.hebverify.claim.Case;

/** Shortens the run of a case. */
public final class RunLength {
    private RunLength() {}

    /** The case with its run ending at the k-th iterate, if that is shorter. */
    public static Optional<Case> endingAt(Case testCase, long k) {
        return testCase.parameters().has("steps") && k <= testCase.number("steps")
                ? Optional.of(testCase.with("steps", k - 1.0))
                : Optional.empty();
    }
}
