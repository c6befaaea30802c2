package org.hebverify.internal.theorems.run;

import java.util.Arrays;
import org.hebverify.claim.Case;
import org.hebverify.internal.formula.Digits;
import org.hebverify.internal.instance.family.Composite;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.problem.FiniteSum;

/** A case's subgradients and projection, written a second time with 50 digits. */
public record ExactProblem(Case testCase) {
    double rows() {
        return Composite.split(testCase.objective()).base() instanceof FiniteSum sum ? sum.terms() : 1;
    }

    public Digits[] subgradient(Digits[] x) {
        Composite h = Composite.split(testCase.objective());
        Digits[] signs = Arrays.stream(x).map(v -> Digits.of(v.signum())).toArray(Digits[]::new);
        return Digits.add(Families.of(h.base()).subgradient(h.base(), x), Digits.of(h.l1()), signs);
    }

    /** Throws {@link Uncertifiable} where the optimum has no closed form. */
    Digits gap(Digits[] x) {
        return Families.of(testCase.objective())
                .gap(testCase.objective(), x)
                .orElseThrow(() -> new Uncertifiable("the gap can be evaluated with 50 digits"));
    }

    public Digits[] term(FiniteSum h, int i, Digits[] x) {
        return Families.of(h).term(h, i, x);
    }

    /** P(x − αg). */
    public Digits[] step(Digits[] x, Digits alpha, Digits[] g) {
        return TextbookProjection.onto(testCase.set(), Digits.add(x, alpha.negate(), g));
    }

    /** Exact for a power. Otherwise the nearest solution is the certificate's, whose error the rounding tolerance covers. */
    Digits distance(Digits[] x) {
        return Families.find(testCase.objective())
                .flatMap(family -> family.distance(testCase.objective(), x))
                .orElseGet(() -> {
                    double[] rounded =
                            Arrays.stream(x).mapToDouble(Digits::toDouble).toArray();
                    return Digits.norm(
                            Digits.offset(x, testCase.problem().certificate().nearest(rounded)));
                });
    }
}
