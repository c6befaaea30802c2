package org.hebverify.internal.tool.conform;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Family;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.io.JsonFile;
import org.hebverify.internal.io.Output;
import org.hebverify.internal.suite.job.ClaimVerdict;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.search.Effort;
import org.hebverify.internal.suite.search.Engine;
import org.hebverify.internal.suite.search.PropertyRun;

/**
 * Examines one solver: the one road behind the Java kit and {@code heb conform}.
 *
 * @param limit the time that one task may take
 * @param folder where a failing case is written
 * @param thetas the growth exponents that the solver handles
 * @param families the user's own, to draw from beside ours
 * @param progress hears how far a run has come, before each task
 */
public record Examiner(
        SolverUnderTest subject,
        boolean guaranteesOnly,
        Duration limit,
        Path folder,
        Exponents thetas,
        List<Family> families,
        Consumer<String> progress) {
    public static final int DEFAULT_SECONDS = 10;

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

    <C> Conformance run(Exam<C> exam, long seed, Consumer<String> note) {
        String name = "conform/" + exam.id() + ".json";
        Output.requireReplaceable(folder, List.of(name));
        PropertyRun<C, Exam.Result<C>> run = Engine.run(exam, new Effort(seed, exam.wanted(), Effort.Goal.VERIFY, 0));
        Optional<Exam.Result<C>> failed = Optional.ofNullable(run.smallest()).map(Examiner::started);
        List<FailedCheck> failures = failed.map(Exam.Result::failures).orElse(List.of());
        Map<String, String> files = failed.flatMap(result -> exam.json(result.input()))
                .map(json -> json.put("note", "Failed " + failures.get(0).check() + " with seed " + seed + "."))
                .map(json -> Map.of(name, Json.text(json)))
                .orElse(Map.of());
        // An earlier run's failing case would pass for this one's.
        Output.write(folder, files, List.of(name), note);
        // A user's family may have no case short enough. The counts show that, and it says nothing against the solver.
        boolean enough = failed.isEmpty() && !families.isEmpty() && run.counts().cases() >= exam.wanted();
        return new Conformance(
                exam.id(),
                exam.restriction(),
                ClaimVerdict.of(failed.isPresent(), enough ? "" : run.whyUntested()),
                seed,
                run.counts().byFamily(),
                failures,
                failed.map(Exam.Result::why).orElseGet(run::whyUntested),
                files.isEmpty() ? null : folder.resolve(name).toAbsolutePath().normalize());
    }

    <C> Conformance replay(Exam<C> exam, Path file) {
        C input;
        try {
            input = exam.read(file);
        } catch (Uncertifiable e) {
            throw new BadInput(file + ": the problem has no certificate; unmet: " + e.getMessage(), e);
        }
        Exam.Result<C> first = exam.attempt(input);
        // A fault may lie in what one task leaves behind for the next.
        Exam.Result<C> result = started(first.verdict() == CaseVerdict.HOLDS ? exam.attempt(input) : first);
        return new Conformance(
                exam.id(),
                exam.restriction(),
                ClaimVerdict.of(
                        result.violated(),
                        result.verdict().decided() ? "" : result.verdict().word()),
                null,
                result.verdict().decided() ? Map.of("replayed", 1) : Map.of(),
                result.failures(),
                result.why(),
                file.toAbsolutePath().normalize());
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
