package org.hebverify.internal.tool.conform;

import org.hebverify.claim.Exponents;
import org.hebverify.generator.Problems;
import org.hebverify.internal.instance.random.Selection;

/**
 * What a user says of their solver.
 *
 * @param returnsBest whether its result is an iterate with the least h, and not the last
 * @param stopsEarly whether a run may end at any iterate
 * @param thetas the growth exponents that it handles
 * @param problems the problems that it handles
 */
public record Profile(
        boolean guaranteesOnly, boolean returnsBest, boolean stopsEarly, Exponents thetas, Selection problems) {
    /** The paper's method to the letter, on every problem. */
    public static final Profile PLAIN =
            new Profile(false, false, false, Exponents.ALL, Problems.all().selection());

    // The settings as messages name them. A message may be read on the command line or in a Java test.
    static final String BEST = "--returns best (returnsBest() in Java)";
    static final String EARLY = "--stops-early (stopsEarly() in Java)";
    static final String SOME =
            " If it handles only some sets or families, name them with --set and --family (problems() in Java).";

    boolean narrowsProblems() {
        return !problems.words().equals(PLAIN.problems.words());
    }
}
