package org.hebverify.internal.theorems.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Runner;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.suite.job.ClaimCases;
import org.hebverify.internal.suite.job.ClaimJob;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.run.CheckSink;
import org.hebverify.internal.theorems.run.ExactSides;

/** A claim with each of its checks changed. */
public final class Altered extends UserClaim {
    private final SuiteClaim claim;
    private final UnaryOperator<Check> change;

    public Altered(SuiteClaim claim, UnaryOperator<Check> change) {
        super(claim.origin, new PageClaim(claim));
        this.claim = claim;
        this.change = change;
    }

    public static Altered scaled(SuiteClaim claim, double factor) {
        return new Altered(claim, c -> new Check(c.k(), c.observed(), factor * c.bound(), c.allowance()));
    }

    @Override
    public boolean concernsProblem() {
        return claim.concernsProblem();
    }

    @Override
    public void run(Case testCase, Runner runner, CheckSink out) {
        claim.run(testCase, runner, new CheckSink() {
            @Override
            public void accept(Check check, double terms, Supplier<Optional<ExactSides>> again) {
                Check changed = change.apply(check);
                out.accept(
                        changed,
                        terms == Math.abs(check.bound()) ? Math.abs(changed.bound()) : terms,
                        claim.expectedToHold() ? Optional::empty : again);
            }

            @Override
            public void abandon(String why) {
                out.abandon(why);
            }
        });
    }

    /** As for a claim that has no stored case. */
    public ClaimJob job(int wanted) {
        return ClaimJob.on(new Judge(this, Work.GENERATED), ClaimCases.of(claim, List.of()), 1, wanted)
                .searching(Optional.empty());
    }
}
