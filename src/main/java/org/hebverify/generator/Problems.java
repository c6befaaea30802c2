package org.hebverify.generator;

import java.util.List;
import org.hebverify.claim.Family;
import org.hebverify.internal.instance.family.Families;

/**
 * Random convex problems with Hölderian growth, each with its certificate: h*, the solutions, c, G and θ.
 *
 * <pre>{@code
 * @Provide
 * Arbitrary<Case> sharp() {
 *     return Problems.polyhedral().dimension(1, 5).kappaAtMost(20).cases();
 * }
 * }</pre>
 *
 * {@code @ForAll Problem} and {@code @ForAll Case} need no provider: they draw from {@link #all}.
 */
public final class Problems {
    private Problems() {}

    /** Every family below. */
    public static ProblemArbitrary all() {
        return new ProblemArbitrary(Families.generated(false));
    }

    /** The largest of affine pieces, least absolute deviations and the hinge loss: θ = 1, with h* from an LP. */
    public static ProblemArbitrary polyhedral() {
        return named("max-affine", "lad", "svm");
    }

    /** Quadratics with kinks: θ = ½, and h is 2c-strongly convex. */
    public static ProblemArbitrary stronglyConvex() {
        return named("strongly-convex");
    }

    /** The sum of |residual|^d for d &gt; 1: θ = 1/d. */
    public static ProblemArbitrary ldRegression() {
        return named("ld");
    }

    /** Powers of the distance to a point or a ball: any θ, with the best c and G. */
    public static ProblemArbitrary power() {
        return named("power");
    }

    /** Families of your own, with the same filters, starts and shrinking. Their certificates are taken on trust. */
    public static ProblemArbitrary of(Family... families) {
        return new ProblemArbitrary(List.of(families));
    }

    private static ProblemArbitrary named(String... names) {
        return new ProblemArbitrary(Families.generated(false).stream()
                .filter(family -> List.of(names).contains(family.name()))
                .toList());
    }
}
