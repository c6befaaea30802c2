package org.hebverify.internal.tool.conform;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hebverify.claim.Claim;
import org.hebverify.claim.Family;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Seeds;
import org.hebverify.internal.base.Shell;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.io.JsonFile;
import org.hebverify.internal.io.Output;
import org.hebverify.internal.suite.casefile.CaseFile;
import org.hebverify.internal.suite.job.ClaimCases;
import org.hebverify.internal.suite.job.ClaimJob;
import org.hebverify.internal.suite.job.ClaimResult;
import org.hebverify.internal.suite.job.ClaimVerdict;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.search.JudgedCase;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.internal.theorems.catalogue.UserClaim;
import org.hebverify.internal.tool.laws.Laws;
import org.opentest4j.TestAbortedException;

/**
 * The bodies of the properties that a user's test class inherits. Each returns for a pass, and throws
 * {@link AssertionError} for a failure or {@link TestAbortedException} for a skip.
 *
 * @param test the user's class
 * @param families the user's own
 */
public record ContractRunner(Class<?> test, List<Family> families) {
    private static final String REPLAY = "heb.replay";

    public static void skipUnless(boolean runs, String reason) {
        if (!runs) {
            throw new TestAbortedException(reason);
        }
    }

    /** The seed that the user asked for. */
    public static long seed() {
        return Seeds.parse("-Dheb.seed", System.getProperty("heb.seed", String.valueOf(Seeds.DEFAULT)));
    }

    /** Puts the solver to the exam that {@code set} makes. */
    public void conforms(Examiner examiner, Function<Examiner, Exam<?>> set) {
        checkLaws();
        LibraryClash.explain(() -> examine(examiner, set.apply(examiner)));
    }

    /** A wrong objective or set comes to light here, before a solver, a claim or a constant is blamed for it. */
    private void checkLaws() {
        long seed = seed();
        families.forEach(family -> Laws.checkFamily(family, seed));
    }

    /** Where failing cases are left. */
    public Path folder() {
        return Path.of("target", "heb", test.getName());
    }

    private void examine(Examiner examiner, Exam<?> exam) {
        Optional<Path> replay = Optional.ofNullable(System.getProperty(REPLAY)).map(Path::of);
        replay.ifPresent(
                file -> skipUnless(subjectOf(file).equals(exam.id()), "-D" + REPLAY + " is about another method"));
        Conformance verdict = replay.map(file -> examiner.replay(exam, file))
                .orElseGet(() -> examiner.run(exam, seed(), System.err::println));
        Function<Path, String> command = file ->
                "mvn test " + Shell.quote("-Dtest=" + test.getName()) + " " + Shell.quote("-D" + REPLAY + "=" + file);
        if (verdict.verdict() != ClaimVerdict.HOLDS) {
            Throwable thrown = verdict.failures().isEmpty()
                    ? null
                    : verdict.failures().get(verdict.failures().size() - 1).cause();
            throw new AssertionError(verdict.text(command).strip(), thrown);
        }
        System.out.print(verdict.text(command));
    }

    private static String subjectOf(Path file) {
        return JsonFile.read(file, f -> f.get("claim").text()).equals(OwnRuleExam.ID)
                ? OwnRuleExam.ID
                : Examiner.methodOf(file).word();
    }

    /** Each family alone, so that a failure names it. */
    public void familiesAreCertified() {
        skipUnless(!families.isEmpty(), "families() is empty");
        SuiteClaim certificate = Catalogue.paper().claim("certificate");
        LibraryClash.explain(() -> verify(families.stream()
                .map(family -> ClaimJob.on(
                        judge(certificate),
                        ClaimCases.onFamilies(certificate, List.of(family)),
                        seed(),
                        ClaimJob.DEFAULT_CASES))));
    }

    public void claimsHold(List<Claim> claims) {
        if (claims.isEmpty()) {
            throw new AssertionError("claims() is empty, so nothing was checked");
        }
        LibraryClash.explain(() -> verify(claims.stream()
                .map(claim -> ClaimJob.of(judge(UserClaim.of(claim)), families, seed(), ClaimJob.DEFAULT_CASES))));
    }

    private static Judge judge(SuiteClaim claim) {
        return new Judge(claim, Work.GENERATED);
    }

    private void verify(Stream<ClaimJob> jobs) {
        skipUnless(System.getProperty(REPLAY) == null, "-D" + REPLAY + " is about a solver");
        checkLaws();
        List<String> failures = new ArrayList<>();
        for (ClaimJob job : jobs.toList()) {
            if (job.strata().isEmpty()) {
                throw new AssertionError(job.id() + " is untested: it shares no exponent with any family");
            }
            ClaimResult outcome = job.run();
            JudgedCase smallest = outcome.smallest();
            String text = outcome.describe(seed())
                    + (smallest == null
                            ? ": " + outcome.counts().byFamily()
                                    + (outcome.basis().isEmpty()
                                                    || !job.claim().policy().hasHorizon()
                                            ? ""
                                            : "\n  It is " + outcome.basis() + ".")
                            : "\n  Case: family "
                                    + smallest.testCase().problem().family() + ", start "
                                    + Numbers.brief(smallest.testCase().start()) + ", "
                                    + smallest.testCase().constants() + ", "
                                    + smallest.testCase().parameters().asMap()
                                    + Laws.ownProblem(families, smallest.testCase()));
            if (outcome.asExpected()) {
                System.out.println(text);
            } else {
                failures.add(
                        smallest == null || job.claim().presentation().page().isEmpty()
                                ? text
                                : text + leave(outcome, smallest));
            }
        }
        if (!failures.isEmpty()) {
            throw new AssertionError(String.join("\n", failures));
        }
    }

    /** Only a claim that has a page can be stated in a case file. */
    private String leave(ClaimResult outcome, JudgedCase smallest) {
        return new CaseFile(outcome.claim(), smallest.testCase())
                .json()
                .map(json -> {
                    Output.write(folder(), Map.of(outcome.smallestPath(), Json.text(json)), List.of());
                    return "\n  Replay: heb check "
                            + Shell.quote(
                                    folder().resolve(outcome.smallestPath()).toString());
                })
                .orElse("");
    }
}
