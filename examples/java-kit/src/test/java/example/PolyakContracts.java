package example;

import java.util.List;
import java.util.function.Consumer;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Claim;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Parameters;
import org.hebverify.claim.Rounding;
import org.hebverify.claim.Runner;

/** On a sharp problem, Polyak's step multiplies the error by at most 1 − 1/κ². */
final class PolyakContracts implements Claim {
    @Override
    public String id() {
        return "polyak.contracts";
    }

    @Override
    public String inequality() {
        return "e_2 <= (1 - 1/kappa^2)*e_1";
    }

    @Override
    public Exponents exponents() {
        return Exponents.only(1);
    }

    @Override
    public List<Parameter> parameters(Parameters given) {
        return List.of();
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        return blank;
    }

    @Override
    public List<Hypothesis> hypotheses(Case c) {
        // At a solution the step would be one rounding error divided by another.
        double noise = new Rounding(c).distance(c.start(), 0);
        return List.of(Hypothesis.below("the start is clear of the solutions", 1e6 * noise, Math.sqrt(c.e1())));
    }

    @Override
    public double steps(Case c) {
        return 1;
    }

    @Override
    public void checks(Case c, Runner runner, Consumer<Check> out) {
        double[] x = c.start().clone();
        double alpha = new Descent(c.objective()::subgradient, c.set()::project).polyak(x, c.gap(x));
        double bound = (1 - Math.pow(c.constants().kappa(), -2)) * c.e1();
        double allowance = new Rounding(c)
                .recursion(c.start(), c.e1(), alpha * c.constants().G());
        out.accept(new Check(2, c.error(x), bound, allowance));
    }
}
