package org.hebverify.internal.suite.job;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.internal.suite.search.JudgedCase;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.statement.Bindings;
import org.jspecify.annotations.Nullable;

/** What the aimed part of an attack found. Only its cases can refute. */
public final class Findings {
    final List<JudgedCase> cases = new ArrayList<>();

    @Nullable
    JudgedCase smallest;

    String predicted = "";
    String exceeded = "";

    /** Where the rounding of a formula hides a check for all the constants tried; empty if it does not. */
    String hidden = "";

    /** For each set of constants, the iterate up to which the upper bound stays under the claim's; 0 if it exceeds it. */
    final List<Long> comparisons = new ArrayList<>();

    /** An iterate and the constants, in words. */
    public static String place(FormulaClaim theorem, Case testCase, long k) {
        return "k = " + k + ", with " + new Bindings(theorem.statement().declarations(), testCase).describe();
    }

    List<JudgedCase> smallestFirst() {
        return Stream.concat(Stream.ofNullable(smallest), cases.stream()).toList();
    }

    boolean refuted() {
        return smallestFirst().stream().anyMatch(JudgedCase::violated);
    }

    /** Why a claim that no run refutes cannot be said to hold; empty if no violation is predicted. */
    public String doubt() {
        return predicted.isEmpty()
                ? ""
                : "a resisting function is predicted to break the bound at " + predicted
                        + ", but none that is small enough to run, and clear of rounding, did";
    }

    /** A place where the upper bound is above the claim's; empty if none was found. */
    public String exceeded() {
        return exceeded;
    }

    /** For how many sets of constants the upper bound stayed under the claim's. */
    public long covered() {
        return comparisons.stream().filter(k -> k > 0).count();
    }

    /** The last iterate up to which it did so at every check. */
    public long coveredTo() {
        return comparisons.stream().reduce(0L, Math::max);
    }
}
