package org.hebverify.internal.suite.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.search.JudgedCase;
import org.hebverify.internal.suite.worstcase.StepTable;
import org.hebverify.internal.suite.worstcase.UpperBound;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.statement.Bindings;
import org.hebverify.internal.theorems.statement.Statement;
import org.jspecify.annotations.Nullable;

/** What the aimed part of an attack found. Only its cases can refute. */
public final class Findings {
    final List<JudgedCase> cases = new ArrayList<>();
    final List<RatioCurve> curves = new ArrayList<>();

    @Nullable
    JudgedCase smallest;

    /** Where a resisting function is predicted to break the bound; empty if nowhere. */
    String predicted = "";

    /** Where the rounding of a formula hides a check for all the constants tried; empty if it does not. */
    String hidden = "";

    /** For each set of constants, the iterate up to which the upper bound stays under the claim's; 0 if it exceeds it. */
    final List<Long> comparisons = new ArrayList<>();

    /** The largest k for which a function was optimised; 0 if none was. */
    long attackedTo;

    /** The largest upper bound over the claim's, and the constants that have it. */
    UpperBound.Peak upperPeak = UpperBound.Peak.NONE;

    @Nullable
    StepTable atUpperPeak;

    private String exceeded = "";

    /** An iterate and the constants, in words. */
    public static String place(FormulaClaim claim, Case testCase, long k) {
        return place(claim.statement(), testCase, k);
    }

    private static String place(Statement statement, Case testCase, long k) {
        return "k = " + k + ", with " + new Bindings(statement.declarations(), testCase).describe();
    }

    /** Builds a case and judges it. Empty if the constants are so far apart that doubles cannot hold it. */
    static Optional<JudgedCase> judged(Judge judge, Supplier<Case> build) {
        try {
            return Optional.of(JudgedCase.of(judge, build.get()));
        } catch (BadInput | Discard beyondDoubles) {
            return Optional.empty();
        }
    }

    /** The same, and keeps it. */
    Optional<JudgedCase> run(Judge judge, Supplier<Case> build) {
        Optional<JudgedCase> judged = judged(judge, build);
        judged.ifPresent(cases::add);
        return judged;
    }

    /** Compares the table's upper bound, if it has one, with the claim's, spending that many operations. */
    void compare(StepTable table, double budget) {
        table.upperBound().map(upper -> upper.compare(budget)).ifPresent(comparison -> {
            if (comparison.exceedsAt() > 0) {
                exceeded = exceeded.isEmpty()
                        ? place(table.statement(), table.scalarCase(), comparison.exceedsAt())
                        : exceeded;
                comparisons.add(0L);
            } else if (comparison.coveredTo() > 0) {
                comparisons.add(comparison.coveredTo());
            }
            if (comparison.peak().ratio() > upperPeak.ratio()) {
                upperPeak = comparison.peak();
                atUpperPeak = table;
            }
        });
    }

    List<JudgedCase> smallestFirst() {
        return Stream.concat(Stream.ofNullable(smallest), cases.stream()).toList();
    }

    boolean refuted() {
        return smallestFirst().stream().anyMatch(JudgedCase::violated);
    }

    /** The largest observed/bound of its cases. */
    double highest() {
        return cases.stream().mapToDouble(JudgedCase::score).reduce(0, Math::max);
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
