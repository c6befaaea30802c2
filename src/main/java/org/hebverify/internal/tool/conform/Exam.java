package org.hebverify.internal.tool.conform;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.hebverify.claim.Exponents;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.search.Attempt;
import org.hebverify.internal.suite.search.Experiment;
import org.jspecify.annotations.Nullable;

/**
 * The experiment that one solver does one job right, for one run of the engine.
 *
 * @param <C> one task's input
 */
public abstract class Exam<C> implements Experiment<C, Exam.Result<C>> {
    /** Shrinking stops after this long, since a solver may be slow to run or to start again. */
    private static final Duration SHRINKING = Duration.ofSeconds(3);

    /** For the last try, which ends the smallest case at its first wrong step. */
    private static final Duration CUTTING = Duration.ofSeconds(1);

    /**
     * @param why a failing case in words, or why the case decides nothing
     * @param failures the most telling first
     */
    record Result<C>(C input, CaseVerdict verdict, String why, List<FailedCheck> failures) implements Attempt {}

    final Examiner examiner;
    final TimeLimit timeLimit = new TimeLimit();
    private final String id;

    private long shrinksUntil;

    /** Most of the dials that are shrunk do not change the case, and the solver need not see it again. */
    private final Map<ObjectNode, Result<C>> tried = new HashMap<>();

    private int passed;

    Exam(String id, Examiner examiner) {
        this.id = id;
        this.examiner = examiner;
    }

    /** The exponents, if the solver does not handle all of the method's. */
    @Nullable
    Exponents restriction() {
        return null;
    }

    /** How many applicable cases a solver must pass. */
    abstract int wanted();

    /** Runs the solver, if the case applies. */
    abstract Result<C> examine(C input, Duration limit);

    /** The case with its run ending at an iterate, if that is shorter. */
    Optional<C> endingAt(C input, long iterate) {
        return Optional.empty();
    }

    abstract C read(Path file);

    /** The case as a file; empty if no file can hold it. */
    abstract Optional<ObjectNode> json(C input);

    /** The case in a sentence. */
    abstract String describe(C input);

    @Override
    public final String id() {
        return id;
    }

    /** A pass if there are no failures. */
    final Result<C> result(C input, List<FailedCheck> failures) {
        return failures.isEmpty()
                ? new Result<>(input, CaseVerdict.HOLDS, "", failures)
                : new Result<>(input, CaseVerdict.VIOLATED, describe(input), failures);
    }

    /** The solver's result. Throws {@link TaskAborted} if it gives none in time. */
    final double[] solve(Task task, Duration limit) {
        return timeLimit.run(
                () -> TaskAborted.requirePoint(examiner.subject().solve(task), task.start().length, "returned"), limit);
    }

    @Override
    public final Result<C> attempt(C input) {
        examiner.progress().accept(id + ": case " + Math.min(passed + 1, wanted()) + " of " + wanted());
        Result<C> result = examine(input, examiner.limit());
        passed += result.verdict() == CaseVerdict.HOLDS ? 1 : 0;
        boolean futile = FailedCheck.any(FailedCheck.TIME, result.failures())
                || FailedCheck.any(FailedCheck.UNSTARTED, result.failures());
        shrinksUntil = System.nanoTime() + (futile ? 0 : SHRINKING.toNanos());
        return result;
    }

    @Override
    public final Optional<Result<C>> failsLike(Result<C> known, Supplier<C> simpler) {
        long left = shrinksUntil - System.nanoTime();
        return left <= 0 ? Optional.empty() : failsLike(known, simpler.get(), Duration.ofNanos(left));
    }

    @Override
    public final Result<C> shortened(Result<C> known) {
        return endingAt(known.input(), Math.max(2, known.failures().get(0).iterate()))
                .flatMap(shorter -> failsLike(known, shorter, CUTTING))
                .orElse(known);
    }

    /** A smaller case counts only if it fails the same check or shows a wrong step, and does so in time. */
    private Optional<Result<C>> failsLike(Result<C> known, C input, Duration left) {
        examiner.progress().accept(id + ": shrinking a failing case");
        Result<C> result = json(input)
                .map(key -> tried.computeIfAbsent(key, unseen -> examine(input, left)))
                .orElseGet(() -> examine(input, left));
        String check = result.violated() ? result.failures().get(0).check() : "";
        boolean telling = check.equals(known.failures().get(0).check()) || check.equals(FailedCheck.STEPS);
        return telling && !FailedCheck.any(FailedCheck.TIME, result.failures())
                ? Optional.of(result)
                : Optional.empty();
    }
}
