package org.hebverify.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Runner;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.suite.judge.Checks;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.internal.theorems.coq.ProofMark;

/** Says why a run is red, where the fault can only be in the code. It comes before all the failures that follow from it. */
public final class Cause {
    private Cause() {}

    /** A case on which a claim did not do what it should. */
    public record Suspect(SuiteClaim claim, Case testCase, boolean violated) {
        private boolean breaksProof() {
            return violated && claim.expectedToHold() && ProofMark.of(claim).isPresent();
        }

        /** The first step at which the solver differs from the page. Only a proof's mark shows that the page is unchanged. */
        private Optional<String> departure(Runner solver) {
            return claim.checked(testCase)
                    .or(() -> claim.resisted(testCase))
                    .filter(theorem -> ProofMark.of(theorem).isPresent())
                    .flatMap(FormulaClaim::stepForStep)
                    .map(steps -> new Judge(steps, solver, Work.CHECKED)
                            .judge(testCase)
                            .violation())
                    .map(step -> "Our solver left the paper's method on a case of " + claim.id() + ", at "
                            + Checks.describe(step) + ".");
        }
    }

    /** The cause in a few sentences; none if no proof and no method is broken. */
    public static List<String> of(SuiteRun run) {
        return of(
                run.unexpected().stream()
                        .flatMap(outcome -> Stream.ofNullable(outcome.smallest())
                                .map(found -> new Suspect(outcome.claim(), found.testCase(), true)))
                        .toList(),
                Runner.REFERENCE);
    }

    /** The same from single cases, and the solver that ran them. */
    public static List<String> of(List<Suspect> suspects, Runner solver) {
        List<String> sentences = new ArrayList<>();
        List<String> proved = suspects.stream()
                .filter(Suspect::breaksProof)
                .map(suspect -> suspect.claim.id())
                .distinct()
                .toList();
        if (!proved.isEmpty()) {
            sentences.add("The code is wrong: it violates " + String.join(", ", proved) + ", which Coq has proved.");
        }
        // The comparisons come first, since their cases were shrunk to show the step.
        Optional<String> departure = suspects.stream()
                .sorted(Comparator.comparing(suspect -> !suspect.claim.isTolerance()))
                .flatMap(suspect -> suspect.departure(solver).stream())
                .findFirst();
        departure.ifPresent(sentences::add);
        if (departure.isEmpty() && !proved.isEmpty()) {
            sentences.add(
                    "No plain step of these cases differs from the paper's. Look at the certificate, at a variant's step rule, and at how the bound is evaluated.");
        }
        return sentences;
    }
}
