package org.hebverify.internal.generate;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.PrimitiveIterator;
import org.hebverify.claim.Case;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.claims.Boxes;
import org.hebverify.internal.claims.Scheduled;
import org.hebverify.internal.family.Resisting;
import org.hebverify.internal.truth.Certifier;
import org.hebverify.internal.truth.Uncertifiable;
import org.hebverify.problem.Constants;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Power;

/** Draws constants and parameters on a stand-in, then builds the function that resists exactly those steps. */
public final class ResistingCases {
    static final String NAME = "resisting";

    /** A resisting function has a dimension for each step, so a run costs the square of its length. */
    private static final double USUAL_STEPS = 160;

    private static final double MOST_STEPS = 800;

    private ResistingCases() {}

    static Case draw(Scheduled claim, double theta, Draw.Lanes lanes) {
        Knobs knobs = lanes.problem();
        double radius = Site.decade(knobs);
        double scale = Site.decade(knobs);
        // The minimiser is in the middle of the ball, or off it up to one end of a diameter.
        double center = -radius * max(0, min(1, knobs.between(-0.5, 1.5))) + 0.0;
        double start = center + (radius - center) * min(1, knobs.logBetween(4, 0.05));
        Problem standIn = Certifier.certify(new Power(scale, theta, new double[] {center}, 0), new L2Ball(radius));
        Constants least = standIn.certificate().constants();
        Constants constants = new Constants(scale, least.G() * knobs.logBetween(1.0001, 8), theta);
        Case c = claim.draw(new Case(standIn, new double[] {start}).with(constants), lanes.parameters(), USUAL_STEPS);
        if (!claim.hypotheses(c).stream().allMatch(Hypothesis::met)
                || claim.steps(c) < 1
                || claim.steps(c) > MOST_STEPS) {
            throw new Uncertifiable("a resisting function answers between 1 and " + (int) MOST_STEPS + " steps");
        }
        double[] sizes = new double[(int) claim.steps(c)];
        PrimitiveIterator.OfDouble schedule = Boxes.sizes(claim.schedule(c));
        Arrays.setAll(sizes, k -> schedule.nextDouble());
        return against(sizes, c.constants(), radius, center, start).with(c.parameters());
    }

    /**
     * The case, without parameters, that resists these steps in the ball of that radius about the origin. The minimiser
     * and the start lie on the first axis, the start on the upper side.
     */
    public static Case against(double[] sizes, Constants constants, double radius, double center, double start) {
        Resisting h = Resisting.against(
                sizes, constants, center, start - center, center == 0 ? radius : Double.POSITIVE_INFINITY);
        return new Case(Certifier.certify(h, new L2Ball(radius)), Vectors.axis(h.dimension(), 0, start));
    }
}
