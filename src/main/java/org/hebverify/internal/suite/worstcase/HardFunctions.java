package org.hebverify.internal.suite.worstcase;

import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.parameters.RunLength;

/**
 * The hard functions that are built for one iterate, with the constants of a table. Which kinds fit depends on the class
 * of problems and on whether the step adapts, and not on what the statement observes.
 *
 * @param likelySizes the step sizes to expect
 * @param squaredDiameter that of the set; infinite if nothing limits it
 */
public record HardFunctions(Judge judge, StepTable table, double[] likelySizes, double squaredDiameter) {
    /** A kind of function. */
    public enum Kind {
        CUBE("cube", 1000, 19_000),
        STALL("stall", 150, 600),
        VALLEY("stall in a valley", 5000, 1_000_000),
        CURVED("strongly convex resisting function", 2000, 19_000);

        private final String words;
        private final int usualReach;
        private final int greatestReach;

        Kind(String words, int usualReach, int greatestReach) {
            this.words = words;
            this.usualReach = usualReach;
            this.greatestReach = greatestReach;
        }

        public String words() {
            return words;
        }

        /** The last iterate that it is aimed at without a reason to go further. Such a run takes a fraction of a second. */
        public int usualReach() {
            return usualReach;
        }

        /** The last iterate for which {@code heb check} can read and replay it. */
        public int greatestReach() {
            return greatestReach;
        }
    }

    /** Those that belong to the statement's class of problems. A step that does not adapt cannot be stalled. */
    public List<Kind> kinds() {
        if (table.statement().declarations().isStronglyConvex()) {
            return List.of(Kind.CURVED);
        }
        return table.statement().isAdaptive() ? List.of(Kind.CUBE, Kind.STALL, Kind.VALLEY) : List.of(Kind.CUBE);
    }

    /** The runs end at the iterate k. Building one throws {@link Discard} or {@link BadInput} if the constants rule it out. */
    public List<Supplier<Case>> aimedAt(Kind kind, int k) {
        Case scalarCase = table.scalarCase();
        Stalls stalls = new Stalls(judge, scalarCase, squaredDiameter);
        int dimensions = (int) min(k, FixedDimensionFunctions.mostDimensions(scalarCase));
        // The nearer the start, the more of a bounded set is left for the long step.
        DoubleStream distances = DoubleStream.of(
                        sqrt(scalarCase.e1()), min(sqrt(scalarCase.e1()), sqrt(squaredDiameter) / 64))
                .distinct();
        List<Supplier<Case>> all = switch (kind) {
            case CUBE ->
                dimensions < 1 ? List.of() : List.of(() -> FixedDimensionFunctions.cube(scalarCase, dimensions));
            case STALL -> k < 2 ? List.of() : List.of(() -> stalls.steepThenFlat(k), () -> stalls.flatThenSteep(k));
            case VALLEY ->
                k < 3
                        ? List.of()
                        : distances
                                .<Supplier<Case>>mapToObj(distance -> () -> stalls.valley(k, distance))
                                .toList();
            case CURVED -> CurvedFunctions.of(scalarCase, likelySizes, k);
        };
        return all.stream()
                .<Supplier<Case>>map(build -> () -> endingAt(build.get(), k))
                .toList();
    }

    /** Every kind that fits and reaches that far as a matter of course. */
    public List<Supplier<Case>> aimedAt(int k) {
        return kinds().stream()
                .filter(kind -> k <= kind.usualReach())
                .flatMap(kind -> aimedAt(kind, k).stream())
                .toList();
    }

    private static Case endingAt(Case testCase, int k) {
        return RunLength.endingAt(testCase, k).orElse(testCase);
    }
}
