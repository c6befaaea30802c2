package org.hebverify.internal.theorems.catalogue;

import java.util.List;
import java.util.function.Consumer;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Claim;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Parameters;
import org.hebverify.claim.Runner;
import org.hebverify.internal.theorems.run.CheckSink;

/** A claim of a user's page behind the public interface, which has no room for its traits. {@link UserClaim} unwraps it. */
public record PageClaim(SuiteClaim claim) implements Claim {
    @Override
    public String id() {
        return claim.id();
    }

    @Override
    public String inequality() {
        return claim.inequality();
    }

    @Override
    public boolean expectedToHold() {
        return claim.expectedToHold();
    }

    @Override
    public Exponents exponents() {
        return claim.exponents();
    }

    @Override
    public boolean needsBoundedSubgradients() {
        return claim.needsBoundedSubgradients();
    }

    @Override
    public boolean numbersIterates() {
        return claim.numbersIterates();
    }

    @Override
    public List<Parameter> parameters(Parameters given) {
        return claim.parameters(given);
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        return claim.draw(blank, knobs, maxSteps);
    }

    @Override
    public List<Hypothesis> hypotheses(Case testCase) {
        return claim.hypotheses(testCase);
    }

    @Override
    public double steps(Case testCase) {
        return claim.steps(testCase);
    }

    @Override
    public void checks(Case testCase, Runner runner, Consumer<Check> out) {
        claim.run(testCase, runner, CheckSink.of(out));
    }
}
