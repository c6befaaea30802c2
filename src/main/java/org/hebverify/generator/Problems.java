package org.hebverify.generator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Family;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.internal.io.Fields;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.suite.casefile.CaseFile;
import org.hebverify.internal.suite.casefile.ProblemJson;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;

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

    /**
     * Certifies a problem of your own, with an objective from {@code org.hebverify.problem}, on a box, a ball or the whole space.
     *
     * @throws IllegalArgumentException if it has no certificate, with the reason
     */
    public static Problem certify(Objective objective, ConvexSet set) {
        ObjectNode written = ProblemJson.write(set)
                .orElseThrow(() ->
                        new BadInput("no certificate; unmet: the set is a WholeSpace, a Box, an L1Ball or an L2Ball"));
        // Reading the set back checks that it fits the objective's dimension.
        ProblemJson.set(new Fields(written, "set"), objective.dimension());
        try {
            return Certifier.certify(objective, set);
        } catch (Uncertifiable e) {
            throw new BadInput("no certificate; unmet: " + e.getMessage(), e);
        }
    }

    /**
     * The text of a case file, for {@code heb check}.
     *
     * @param claim the id of one of the paper's claims, whose parameters the case must have
     * @throws IllegalArgumentException if the file could not be read back, with the reason
     */
    public static String caseFile(String claim, Case testCase) {
        if (testCase.constants().theta()
                != testCase.problem().certificate().constants().theta()) {
            throw new BadInput("a case file may give another c or G, but only the certified theta");
        }
        SuiteClaim known = Catalogue.paper().claim(claim);
        ObjectNode file = new CaseFile(known, testCase)
                .json()
                .orElseThrow(() -> new BadInput(
                        "a case file holds only a built-in objective, on a box, a ball or the whole space"));
        try {
            CaseFile.read(new Fields(file, ""), id -> known);
        } catch (Uncertifiable e) {
            throw new BadInput("no certificate; unmet: " + e.getMessage(), e);
        }
        return Json.text(file);
    }

    private static ProblemArbitrary named(String... names) {
        return new ProblemArbitrary(Families.generated(false).stream()
                .filter(family -> List.of(names).contains(family.name()))
                .toList());
    }
}
