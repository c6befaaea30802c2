package org.hebverify.pinned;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.Numbers;
import org.hebverify.solver.Observer;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.Solver;
import org.hebverify.solver.StepRule;

/** The reference solver with the last bits of each step changed, as another right implementation might have them. */
record OtherRounding(long seed) implements Runner {
    private static final int WAYS = 12;
    private static final int MOST_ULPS = 2;

    static List<Runner> all() {
        return LongStream.range(0, WAYS).<Runner>mapToObj(OtherRounding::new).toList();
    }

    @Override
    public double[] run(StepRule rule, Schedule schedule, double[] start, Observer observer) {
        SplittableRandom random = new SplittableRandom(seed);
        StepRule moved = (x, alpha) -> {
            boolean goesOn = rule.step(x, alpha * factor(random));
            Arrays.setAll(x, j -> x[j] * factor(random));
            return goesOn;
        };
        return Solver.run(moved, schedule, start, observer);
    }

    /** The first two ways always round up or always down, and the others at random. */
    private double factor(SplittableRandom random) {
        return 1 + Numbers.ULP * (seed < 2 ? (double) (2 * seed - 1) : random.nextInt(-MOST_ULPS, MOST_ULPS + 1));
    }
}
