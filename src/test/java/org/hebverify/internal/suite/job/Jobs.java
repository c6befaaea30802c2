package org.hebverify.internal.suite.job;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.instance.random.Stratum;
import org.hebverify.internal.suite.search.Effort;

/** Parts of a claim's job, for tests that need no more. */
public final class Jobs {
    private Jobs() {}

    /** The drawn cases alone, without the search. */
    public static ClaimJob unsearched(ClaimJob job) {
        Effort effort = new Effort(job.effort().seed(), job.effort().cases(), Effort.Goal.VERIFY, 0);
        return new ClaimJob(job.judge(), job.strata(), effort, job.stored());
    }

    public static Case build(List<Stratum<Case>> strata, Draw draw) {
        return strata.get(draw.family()).build(draw.dimension(), draw.choices());
    }
}
