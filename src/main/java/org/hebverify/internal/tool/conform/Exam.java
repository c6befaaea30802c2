package org.hebverify.internal.tool.conform;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.hebverify.claim.Exponents;
import org.hebverify.internal.base.Seeds;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.io.Fields;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.search.Attempt;
import org.hebverify.internal.suite.search.Experiment;
import org.hebverify.problem.Objective;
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
    record Result<C>(C input, CaseVerdict verdict, String why, List<FailedCheck> failures, Reach reach)
            implements Attempt {
        Result(C input, CaseVerdict verdict, String why, List<FailedCheck> failures) {
            this(input, verdict, why, failures, new Reach());
        }

        Result<C> reaching(Reach far) {
            return new Result<>(input, verdict, why, failures, far);
        }
    }

    /** Builds one of the extreme cases, or throws {@link Discard}. */
    interface ExtremeCase<C> {
        /** It is {@code late} once half of the tries have been discarded. */
        C build(Draw.Choices choices, boolean late);
    }

    final Examiner examiner;
    private final TimeLimit timeLimit = new TimeLimit();
    private final String id;

    private long shrinksUntil;

    /** Most of the dials that are shrunk do not change the case, and the solver need not see it again. */
    private final Map<ObjectNode, Result<C>> tried = new HashMap<>();

    final Reach reach = new Reach();

    /** The cases that decided something. */
    final Map<String, Integer> byFamily = new LinkedHashMap<>();

    private final List<C> history = new ArrayList<>();
    private boolean failed;
    private boolean answered;
    private int passed;
    private int planned;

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

    /** The few cases that go far beyond the usual ones. */
    abstract List<ExtremeCase<C>> extremes();

    /** How many draws an extreme case gets. */
    int tries() {
        return 1;
    }

    abstract String family(C input);

    abstract C read(Fields file);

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
        return timed(
                task.h(),
                () -> TaskAborted.requirePoint(examiner.subject().solve(task), task.start().length, "returned"),
                limit);
    }

    /** Runs the solver's code, whose questions go to h. */
    final <T> T timed(Objective h, Supplier<T> work, Duration limit) {
        try {
            T result = timeLimit.run(work, limit);
            answered = true;
            return result;
        } finally {
            answered |= h instanceof VettedObjective vetted && vetted.wasAsked();
        }
    }

    /** Whether the solver has asked about h or given a result, in any task. */
    final boolean answered() {
        return answered;
    }

    /** The tasks that the solver was given, up to and including the first that it failed. */
    final List<C> history() {
        return List.copyOf(history);
    }

    /** Runs the extreme cases up to the first failure. They are simple as they are, so that is only cut short. */
    final Optional<Result<C>> failedExtreme(long seed) {
        RandomGenerator random = new SplittableRandom(Seeds.derive(seed, id.hashCode()));
        for (ExtremeCase<C> extreme : extremes()) {
            Optional<Result<C>> violation =
                    attemptOne(extreme, random.nextLong()).filter(Result::violated);
            if (violation.isPresent()) {
                return violation.map(this::shortened);
            }
        }
        return Optional.empty();
    }

    /** Empty if the solver's problems have no such case. The reach then shows that. */
    private Optional<Result<C>> attemptOne(ExtremeCase<C> extreme, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        for (int i = 0; i < tries(); i++) {
            Draw draw = new Draw(
                    0, 1, random.nextInt(1 << 20), random.doubles(Draw.UNIFORMS).toArray());
            try {
                Result<C> result = attempt(extreme.build(draw.choices(), 2 * i >= tries()));
                if (ran(result)) {
                    return Optional.of(result);
                }
            } catch (Discard e) {
                // The next draw may do.
            }
        }
        return Optional.empty();
    }

    private static boolean ran(Result<?> result) {
        return result.verdict().decided() || result.verdict() == CaseVerdict.UNDECIDED;
    }

    @Override
    public final Result<C> attempt(C input) {
        planned = planned > 0 ? planned : wanted() + extremes().size();
        examiner.progress()
                .accept(id
                        + (failed
                                ? ": replaying a failing case"
                                : ": case " + Math.min(passed + 1, planned) + " of " + planned));
        Result<C> result = examine(input, examiner.limit());
        if (!failed && ran(result)) {
            history.add(input);
            failed = result.violated();
            if (result.verdict().decided()) {
                byFamily.merge(family(input), 1, Integer::sum);
            }
            if (result.verdict() == CaseVerdict.HOLDS) {
                passed++;
                reach.add(result.reach());
            }
        }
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
