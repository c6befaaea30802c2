package org.hebverify.internal.tool.reproduce;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hebverify.problem.Constants;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.Stage;

/**
 * The restarted subgradient method of Yang and Lin, "RSG: Beating Subgradient Method without Smoothness and Strong
 * Convexity", JMLR 19(6), 2018. Each stage takes constant steps from the mean of the stage before, and the step halves
 * from stage to stage. docs/reference/reproduce.md says where the constants come from.
 */
record Rsg(double alpha, long length, int count) implements Schedule {
    private static final int ROUNDS = 100;

    /** For θ = 1: stages of ⌈4κ²⌉ steps, enough of them to halve the distance from √Ω down to √ε. */
    static Rsg of(Constants constants, double omega, double epsilon) {
        return withLength((long) Math.ceil(4 * constants.kappa() * constants.kappa()), constants.G(), omega, epsilon);
    }

    /** The first step is ε₀/(2G²), where ε₀ = G√Ω bounds the first gap. */
    static Rsg withLength(long length, double bound, double omega, double epsilon) {
        return new Rsg(Math.sqrt(omega) / (2 * bound), length, divisions(omega, epsilon, 4));
    }

    /** How often Ω must be divided by the factor to reach ε. */
    static int divisions(double omega, double epsilon, double factor) {
        return (int) Math.ceil(StrictMath.log(omega / epsilon) / StrictMath.log(factor));
    }

    /**
     * Their R²SG, for an unknown c: this again and again with the same first step, its stages longer by 2^(2(1 − θ)) each
     * round. An observer ends the run.
     */
    Schedule repeated(double theta) {
        return () -> IntStream.range(0, ROUNDS)
                .mapToObj(round -> (double) length * StrictMath.pow(2, 2 * (1 - theta) * round))
                .flatMap(longer -> new Rsg(alpha, (long) Math.ceil(longer), count).stages());
    }

    @Override
    public Stream<Stage> stages() {
        return IntStream.range(0, count).mapToObj(m -> new Stage(length, k -> Math.scalb(alpha, -m), true));
    }
}
