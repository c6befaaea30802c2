package org.hebverify.paper;

import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hebverify.claim.Case;
import org.hebverify.generator.Problems;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.MaxAffine;
import org.hebverify.solver.DsSg;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** The ground truth of a polyhedral problem is a linear program. Here ojAlgo solves one in plain sight. */
class LinearProgramProperties extends PaperCases {
    @Provide
    Arbitrary<Case> maxAffineOnABox() {
        return cases(Problems.polyhedral().dimension(1, 3).kappaAtMost(10))
                .filter(testCase -> testCase.objective() instanceof MaxAffine && testCase.set() instanceof Box);
    }

    /** Theorem 3 in values: an error of ε leaves a gap of at most G√ε to the LP's optimum. */
    @Property(tries = 30)
    void descendingStairsReachTheLpOptimum(@ForAll("maxAffineOnABox") Case testCase) {
        Constants constants = withKappaAtLeast(testCase.constants(), 2);
        double omega = testCase.set().squaredDiameter();
        double scale = constants.G() * sqrt(omega);
        double optimum = lpOptimum((MaxAffine) testCase.objective(), (Box) testCase.set(), scale);

        // Ten stairs with β = 4 divide the distance by 2¹⁰.
        Iterate x = Iterate.last(testCase, new DsSg(4, 10, omega, constants));

        double lpTolerance = 1e-7 * scale;
        assertThat(testCase.objective().value(x.x()) - optimum).isBetween(-lpTolerance, scale / 1024 + lpTolerance);
        assertThat(testCase.problem().certificate().optimum()).isCloseTo(optimum, within(lpTolerance));
    }

    /**
     * Minimises t over the box, with every piece at most t. ojAlgo's tolerances are absolute, so it gets numbers near 1:
     * x = lower + u·(upper − lower), and t is (h(x) − h(lower))/scale.
     */
    private static double lpOptimum(MaxAffine h, Box box, double scale) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Variable t = model.addVariable().lower(-2).weight(1);
        List<Variable> u = new ArrayList<>();
        for (int j = 0; j < h.dimension(); j++) {
            u.add(model.addVariable().lower(0).upper(1));
        }
        double atLower = h.value(box.lower());
        for (int i = 0; i < h.slopes().length; i++) {
            Expression piece = model.addExpression().set(t, -1);
            double offset = h.offsets()[i] - atLower;
            for (int j = 0; j < h.dimension(); j++) {
                piece.set(u.get(j), h.slopes()[i][j] * (box.upper()[j] - box.lower()[j]) / scale);
                offset += h.slopes()[i][j] * box.lower()[j];
            }
            piece.upper(-offset / scale);
        }
        Optimisation.Result result = model.minimise();
        assertThat(result.getState().isOptimal()).as("%s", result).isTrue();
        return atLower + scale * result.getValue();
    }
}
