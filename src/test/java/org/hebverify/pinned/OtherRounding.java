package org.hebverify.pinned;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.solver.Observer;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.Solver;
import org.hebverify.solver.StepRule;

/** The reference solver with the last bits of each step changed, as another right implementation might have them. */
record OtherRounding(long seed) implements Runner {
    private static final int WAYS = 12;
    private static final int MOST_ULPS = 2;

    static List<Pin.Replayed> replays(SuiteClaim claim, ObjectNode file) {
        List<Pin.Replayed> replays = new ArrayList<>();
        for (int way = 0; way < WAYS; way++) {
            replays.add(Pin.Replayed.of(claim, file, Work.CHECKED, new OtherRounding(way)));
        }
        // An incremental step projects many times, and a ball's projection may end an ulp inside it or outside.
        if (file.at("/set/radius").isNumber()) {
            double radius = file.at("/set/radius").asDouble();
            for (double moved : new double[] {Math.nextDown(radius), Math.nextUp(radius)}) {
                ObjectNode other = Pin.changed(file, Json.object().put("/set/radius", moved));
                replays.add(Pin.Replayed.of(claim, other, Work.CHECKED));
            }
        }
        return replays;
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
