package org.hebverify.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Claim;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Family;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.PageClaim;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Power;
import org.hebverify.problem.WholeSpace;
import org.hebverify.solver.Observer;
import org.hebverify.solver.StepRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's own step rule, family and claim. */
class OwnPartsTest {
    /** Steps of size 1/(G·k), declared as {@code declared} makes them. */
    private static SolverContract rule(
            BiFunction<Objective, ConvexSet, StepRule> rule,
            DoubleUnaryOperator declared,
            UnaryOperator<Constants> constants) {
        return new SolverContract() {
            @Override
            public void ownRule(
                    Objective h, ConvexSet set, double[] x, Constants constants, double optimum, Observer declare) {
                StepRule step = rule.apply(h, set);
                int k = 0;
                double alpha;
                do {
                    alpha = 1 / (constants.G() * ++k);
                    step.step(x, alpha);
                } while (declare.see(k + 1, declared.applyAsDouble(alpha), x));
            }

            @Override
            public Constants ownRuleConstants(Constants given) {
                return constants.apply(given);
            }
        };
    }

    private static String failure(SolverContract solver) {
        Throwable thrown = catchThrowable(solver::ownRuleKeepsTheKeyRecursion);
        return thrown == null ? "" : thrown.getMessage();
    }

    @Test
    void aRelaxedStepKeepsTheRecursionOnlyWithItsOwnConstants() {
        BiFunction<Objective, ConvexSet, StepRule> half = (h, set) -> StepRule.relaxed(h, set, 0.5);
        assertThat(failure(rule(
                        half,
                        a -> a,
                        constants ->
                                new Constants(constants.c() / 2, constants.G() / Math.sqrt(3), constants.theta()))))
                .isEmpty();
        assertThat(failure(rule(half, a -> a, constants -> constants)))
                .contains("key-recursion: The guarantee of Proposition 1");
    }

    @Test
    void aStepMustBeDeclaredTrulyAndStayInTheSet() {
        assertThat(failure(rule(StepRule::projected, a -> 0.99 * a, constants -> constants)))
                .contains("key-recursion");
        assertThat(failure(rule(StepRule::projected, a -> -a, constants -> constants)))
                .contains("declared the size -");
        assertThat(failure(rule((h, set) -> StepRule.projected(h, new WholeSpace()), a -> a, constants -> constants)))
                .contains("outside the set");
    }

    /** ‖x‖ on the unit ball, whose true c is 1. */
    private record Norm(double c, AtomicInteger drawn) implements Family {
        @Override
        public String name() {
            return "norm";
        }

        @Override
        public Exponents exponents() {
            return Exponents.only(1);
        }

        @Override
        public Problem draw(int n, double theta, Knobs knobs) {
            drawn.incrementAndGet();
            Certificate truth = new Certificate(0, new Box(new double[n], new double[n]), new Constants(c, 2, 1));
            return new Problem(name(), new Power(1, 1, new double[n], 0), new L2Ball(1), truth);
        }
    }

    private static ClaimContract contract(Family family, Claim... claims) {
        return new ClaimContract() {
            @Override
            public List<Claim> claims() {
                return List.of(claims);
            }

            @Override
            public List<Family> families() {
                return List.of(family);
            }
        };
    }

    @Test
    void aFamilyIsUsedAndItsCertificateIsChecked() {
        Norm right = new Norm(1, new AtomicInteger());
        contract(right, Plain.claim()).claimsHold();
        assertThat(right.drawn().getAndSet(0)).isPositive();
        contract(right, new PageClaim(Catalogue.paper().claim("stop.gradient"))).claimsHold();
        assertThat(right.drawn().getAndSet(0)).as("for a claim on a page").isPositive();
        new Textbook(null) {
            @Override
            public List<Family> families() {
                return List.of(right);
            }
        }.fixedConforms();
        assertThat(right.drawn().get()).isPositive();
        contract(right).familiesAreCertified();

        Norm wrong = new Norm(1.01, new AtomicInteger());
        assertThatThrownBy(contract(wrong)::familiesAreCertified)
                .hasMessageContainingAll("certificate is violated", "family norm");
        assertThatThrownBy(contract(wrong, Plain.claim())::claimsHold)
                .hasMessageContainingAll("stop.gradient is violated", "(seed ");
        assertThatThrownBy(contract(right)::claimsHold).hasMessageContaining("nothing was checked");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e200, Double.POSITIVE_INFINITY, Double.NaN})
    void aWildIterateFails(double wild) {
        BiFunction<Objective, ConvexSet, StepRule> jump = (h, set) -> (x, alpha) -> {
            Arrays.fill(x, wild);
            return true;
        };
        assertThat(failure(rule(jump, a -> a, constants -> constants))).startsWith("own-rule: fails");
    }
}
