package org.hebverify.internal.tool.conform;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hebverify.claim.Family;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.io.JsonFile;
import org.hebverify.internal.io.Output;
import org.hebverify.internal.suite.job.ClaimVerdict;
import org.hebverify.internal.suite.search.Effort;
import org.hebverify.internal.suite.search.Engine;
import org.hebverify.internal.suite.search.PropertyRun;
import org.jspecify.annotations.Nullable;

/**
 * Examines one solver: the one road behind the Java kit and {@code heb conform}.
 *
 * @param limit the time that one task may take
 * @param folder where a failing case is written
 * @param families the user's own, to draw from beside ours
 * @param progress hears how far a run has come, before each task
 */
public record Examiner(
        SolverUnderTest subject,
        Profile profile,
        Duration limit,
        Path folder,
        List<Family> families,
        Consumer<String> progress) {
    public static final int DEFAULT_SECONDS = 10;

    /** A solver that may stop early must still show more than this share of the steps. */
    private static final double LEAST_SHARE = 0.25;

    /** The method that a case file is about. */
    public static OfferedMethod methodOf(Path file) {
        return JsonFile.read(
                file, f -> OfferedMethod.guaranteedBy(f.get("claim").text()));
    }

    public Exam<?> exam(OfferedMethod method) {
        return method == OfferedMethod.L1_PROJECTION ? new ProjectionExam(this) : new MethodExam(method, this);
    }

    /** On generated cases. {@code note} hears of a file that was moved aside. */
    public Conformance run(OfferedMethod method, long seed, Consumer<String> note) {
        return run(exam(method), seed, note);
    }

    /** On the case in a file. */
    public Conformance replay(Path file) {
        return replay(exam(methodOf(file)), file);
    }

    boolean guaranteesOnly() {
        return profile.guaranteesOnly();
    }

    /** The same for any exam. */
    public <C> Conformance run(Exam<C> exam, long seed, Consumer<String> note) {
        String name = "conform/" + exam.id() + ".json";
        Output.requireReplaceable(folder, List.of(name));
        PropertyRun<C, Exam.Result<C>> run = Engine.run(exam, new Effort(seed, exam.wanted(), Effort.Goal.VERIFY, 0));
        // A user's family may have no case short enough. The counts show that, and it says nothing against the solver.
        boolean enough = !families.isEmpty() && run.counts().cases() >= exam.wanted();
        // Taken before the extreme cases, whose one long run would outweigh all others.
        String untested = enough || run.whyUntested().isEmpty() ? exam.reach.shortfall(LEAST_SHARE) : run.whyUntested();
        Optional<Reproduction<C>> failed = Optional.ofNullable(run.smallest())
                .or(() -> exam.failedExtreme(seed))
                .map(result -> Reproduction.of(exam, started(result)));
        untested = untested.isEmpty() ? exam.reach.neverSecond() : untested;
        Map<String, String> files = failed.filter(failure -> !isSilent(exam, failure))
                .flatMap(failure -> failure.json(
                        exam, "Failed " + failure.result().failures().get(0).check() + " with seed " + seed + "."))
                .map(json -> Map.of(name, Json.text(json)))
                .orElse(Map.of());
        // An earlier run's failing case would pass for this one's.
        Output.write(folder, files, List.of(name), note);
        Path file = files.isEmpty() ? null : folder.resolve(name);
        return verdict(exam, seed, exam.byFamily, failed.orElse(null), untested, file);
    }

    <C> Conformance replay(Exam<C> exam, Path file) {
        Reproduction<C> played;
        try {
            played = Reproduction.play(exam, file);
        } catch (Uncertifiable e) {
            throw new BadInput(file + ": the problem has no certificate; unmet: " + e.getMessage(), e);
        }
        Exam.Result<C> result = started(played.result());
        boolean decided = result.verdict().decided();
        return verdict(
                exam,
                null,
                decided ? Map.of("replayed", 1) : Map.of(),
                result.violated() ? played : null,
                decided ? exam.reach.shortfall(0) : result.why(),
                file);
    }

    /** A solver that has said nothing may still be starting, and has shown no fault. */
    private static <C> boolean isSilent(Exam<C> exam, Reproduction<C> failed) {
        return !exam.answered()
                && FailedCheck.any(FailedCheck.TIME, failed.result().failures());
    }

    private <C> Conformance verdict(
            Exam<C> exam,
            @Nullable Long seed,
            Map<String, Integer> byFamily,
            @Nullable Reproduction<C> failed,
            String untested,
            @Nullable Path file) {
        List<FailedCheck> failures =
                failed == null ? List.of() : failed.result().failures();
        boolean silent = failed != null && isSilent(exam, failed);
        String detail = failed == null ? untested : failed.result().why();
        if (silent) {
            detail = "the solver never answered, so nothing was tested. "
                    + failures.get(0).message() + " If it is slow to start, raise --timeout (timeLimit() in Java).";
        }
        return new Conformance(
                exam.id(),
                exam.restriction(),
                profile,
                ClaimVerdict.of(failed != null && !silent, detail),
                seed,
                silent ? Map.of() : byFamily,
                exam.reach,
                failures,
                detail,
                failed == null ? "" : failed.note(),
                file == null ? null : file.toAbsolutePath().normalize());
    }

    /** A solver that cannot be started is bad input, and no verdict. */
    private static <C> Exam.Result<C> started(Exam.Result<C> result) {
        for (FailedCheck failure : result.failures()) {
            if (failure.check().equals(FailedCheck.UNSTARTED) && failure.cause() instanceof BadInput cause) {
                throw cause;
            }
        }
        return result;
    }
}
