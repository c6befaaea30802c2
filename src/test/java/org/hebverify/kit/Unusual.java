package org.hebverify.kit;

import static java.lang.Math.exp;
import static java.lang.Math.log;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.hebverify.problem.Box;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Objective;
import org.hebverify.solver.Decaying;
import org.hebverify.solver.Ds2Sg;
import org.hebverify.solver.DsSg;
import org.hebverify.solver.FixedSg;

/**
 * Right, but in every way unlike the reference: it sums backwards, fuses multiplications, takes powers through
 * logarithms, projects by itself and by bisection, asks for values, and ends a stair at a zero subgradient.
 */
abstract class Unusual implements SolverContract {
    private double[] run(Objective h, ConvexSet set, double[] x, double steps, LongToDoubleFunction size) {
        double[] g = new double[x.length];
        for (long k = 1; k <= steps; k++) {
            h.value(new double[x.length]);
            h.subgradient(x, g);
            if (Arrays.stream(g).allMatch(v -> v == 0)) {
                break;
            }
            for (int i = x.length - 1; i >= 0; i--) {
                x[i] = Math.fma(-size.applyAsDouble(k), g[i], x[i]);
            }
            x = project(set, x);
        }
        return x;
    }

    private double[] project(ConvexSet set, double[] x) {
        if (set instanceof Box box) {
            Arrays.setAll(x, i -> Math.min(box.upper()[i], Math.max(box.lower()[i], x[i])));
        } else if (set instanceof L2Ball ball) {
            double squared = 0;
            for (int i = x.length - 1; i >= 0; i--) {
                squared = Math.fma(x[i], x[i], squared);
            }
            double excess = Math.max(1, Math.sqrt(squared) / ball.radius());
            Arrays.setAll(x, i -> x[i] / excess);
        }
        return set instanceof L1Ball ball ? l1Projection(x, ball.radius()) : x;
    }

    @Override
    public double[] l1Projection(double[] y, double radius) {
        double top = Arrays.stream(y).map(Math::abs).max().orElseThrow();
        double low = 0;
        double high = Math.min(radius, top);
        for (int round = 0; round < 64; round++) {
            double middle = (low + high) / 2;
            double norm = 0;
            for (int i = y.length - 1; i >= 0; i--) {
                norm += Math.max(0, Math.abs(y[i]) - top + middle);
            }
            high = norm > radius ? middle : high;
            low = norm > radius ? low : middle;
        }
        double height = high;
        return Arrays.stream(y)
                .map(v -> Math.signum(v) * Math.max(0, Math.abs(v) - top + height))
                .toArray();
    }

    @Override
    public double[] fixed(Objective h, ConvexSet set, double[] start, FixedSg p) {
        double[] x = run(h, set, project(set, start), p.steps(), k -> p.alpha());
        h.subgradient(x, new double[x.length]);
        return x;
    }

    @Override
    public double[] decaying(Objective h, ConvexSet set, double[] start, Decaying p) {
        return run(h, set, start, p.steps(), k -> exp(log(p.alpha()) - p.p() * log(k)));
    }

    @Override
    public double[] dsSg(Objective h, ConvexSet set, double[] start, DsSg p) {
        double theta = p.constants().theta();
        double logKappa = log(p.constants().G()) - log(p.constants().c());
        double[] x = start;
        for (int m = 0; m < p.stairs(); m++) {
            double logOmega = log(p.omega()) - m * log(p.beta());
            double length = theta
                    * (log(2) + log(p.beta()))
                    * exp(2 * logKappa + log(p.beta()) / 2 / theta + logOmega - logOmega / theta);
            double alpha = 2 * exp((logOmega - log(2 * p.beta())) / 2 / theta - logKappa);
            x = run(h, set, x, Math.ceil(length), k -> alpha / p.constants().G());
        }
        return x;
    }

    @Override
    public double[] ds2Sg(Objective h, ConvexSet set, double[] start, Ds2Sg p) {
        DsSg s = p.first();
        double[] x = start;
        for (int l = 0; l < p.rounds(); l++) {
            double c = s.constants().c() * exp(-l * log(2));
            x = dsSg(
                    h,
                    set,
                    x,
                    new DsSg(s.beta(), s.stairs(), s.omega(), s.constants().withC(c)));
        }
        return x;
    }
}
