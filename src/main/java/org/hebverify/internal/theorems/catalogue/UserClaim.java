package org.hebverify.internal.theorems.catalogue;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Claim;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Parameters;
import org.hebverify.claim.Runner;
import org.hebverify.internal.theorems.page.Block;
import org.hebverify.internal.theorems.run.CheckSink;

/** A claim that was written against the public interface, with the default traits. */
public class UserClaim extends SuiteClaim {
    private final Claim claim;

    UserClaim(Origin origin, Claim claim) {
        super(origin);
        this.claim = claim;
    }

    public static SuiteClaim of(Claim claim) {
        return claim instanceof PageClaim onPage
                ? onPage.claim()
                : new UserClaim(Origin.of(Block.named(claim.id())), claim);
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
    public void run(Case testCase, Runner runner, CheckSink out) {
        // The NaN is the claim's own, and fails as Check says.
        claim.checks(
                testCase,
                runner,
                check -> out.accept(
                        Double.isNaN(check.bound() + check.allowance()) || check.bound() == Double.NEGATIVE_INFINITY
                                ? new Check(
                                        check.k(),
                                        Double.NaN,
                                        0,
                                        0,
                                        () -> "the claim gave observed " + check.observed() + ", bound " + check.bound()
                                                + ", allowance " + check.allowance())
                                : check));
    }
}
