package example;

import java.util.List;
import org.hebverify.claim.Claim;
import org.hebverify.claim.Family;
import org.hebverify.kit.ClaimContract;
import org.hebverify.kit.SolverContract;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;
import org.hebverify.solver.DsSg;
import org.hebverify.solver.FixedSg;
import org.hebverify.solver.Observer;

/** Descent offers two of the paper's methods and a rule of its own. The properties of the other three are skipped. */
class DescentTest implements SolverContract, ClaimContract {
    @Override
    public double[] fixed(Objective h, ConvexSet set, double[] start, FixedSg p) {
        return new Descent(h::subgradient, set::project).fixed(start, p.alpha(), p.steps());
    }

    @Override
    public double[] dsSg(Objective h, ConvexSet set, double[] start, DsSg p) {
        Constants s = p.constants();
        return new Descent(h::subgradient, set::project)
                .stairs(start, p.beta(), p.stairs(), p.omega(), s.G(), s.c(), s.theta());
    }

    @Override
    public void ownRule(Objective h, ConvexSet set, double[] x, Constants s, double optimum, Observer declare) {
        Descent descent = new Descent(h::subgradient, set::project);
        boolean goOn = true;
        for (long k = 2; goOn; k++) {
            double alpha = descent.polyak(x, h.value(x) - optimum);
            goOn = declare.see(k, alpha, x);
        }
    }

    @Override
    public List<Family> families() {
        return List.of(new WeightedL1());
    }

    @Override
    public List<Claim> claims() {
        return List.of(new PolyakContracts());
    }
}
