package org.hebverify.internal.theorems.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hebverify.problem.ObjectivesTest.assertRefused;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Claim;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Parameters;
import org.hebverify.claim.Runner;
import org.junit.jupiter.api.Test;

class CatalogueTest {
    /** Each id, its θ and its parameters. A ? marks an optional parameter, and a ! a statement that is false as printed. */
    private static final String CLAIMS = """
            key-recursion | theta <= 1 | alpha p? steps
            key-recursion.value | theta <= 1 | alpha p? steps
            fixed.bounded | theta <= 1 | alpha steps
            fixed.linear-small-theta | theta <= 0.5 | alpha steps
            fixed.linear-large-theta | 0.5 <= theta <= 1 | alpha steps
            fixed.complexity-small-theta | theta <= 0.5 | epsilon steps
            fixed.complexity-large-theta | 0.5 <= theta <= 1 | epsilon omega steps
            fixed.average | theta <= 1 | alpha steps
            fixed.average-complexity | theta <= 1 | epsilon steps
            stairs.accuracy | 0.5 <= theta <= 1 | beta omega epsilon
            stairs.count-sharp | theta = 1 | beta omega epsilon
            stairs.count-holder | 0.5 <= theta < 1 | beta omega epsilon
            doubling.accuracy | 0.5 <= theta <= 1 | beta omega epsilon c1 extraRounds?
            doubling.count-sharp! | theta = 1 | beta omega epsilon c1
            doubling.count-holder! | 0.5 <= theta < 1 | beta omega epsilon c1
            doubling.first-guess! | 0.5 <= theta <= 1 | omega
            stop.value | theta <= 1 | lowerBound
            stop.gradient | theta <= 1 |
            stop.diameter! | theta <= 1 | omega
            decay.optimal-large-theta | 0.5 <= theta < 1 | omega steps
            decay.optimal-complexity | 0.5 <= theta < 1 | omega epsilon steps
            decay.optimal-small-theta | theta < 0.5 | omega steps
            decay.doubling | 0.5 <= theta < 1 | omega epsilon c1
            decay.small-theta! | theta < 0.5 | alpha p steps
            decay.small-theta-best-p! | theta < 0.5 | alpha steps
            decay.large-theta | 0.5 <= theta <= 1 | alpha p steps
            quadratic.harmonic | theta = 0.5 | alpha steps
            quadratic.strongly-convex | theta = 0.5 | steps
            quadratic.tuned | theta = 0.5 | steps
            noisy.recursion | theta = 1 | R noiseSeed? alpha p? steps
            noisy.transfer | theta = 1 | R noiseSeed? claim alpha steps
            incremental.recursion! | theta <= 1 | tilts? alpha p? steps
            incremental.transfer | theta <= 1 | tilts? claim alpha steps
            normalized.recursion | theta = 1 | alpha p? steps
            normalized.transfer | theta = 1 | claim alpha steps
            normalized.condition-number | theta = 1 |
            proximal.recursion | theta <= 1 | alpha p? steps
            proximal.transfer | theta <= 1 | claim alpha steps
            relaxed.recursion | theta <= 1 | t alpha p? steps
            relaxed.transfer | theta <= 1 | t claim alpha steps
            relaxed.varying | theta <= 1 | t fractionSeed alpha p? steps
            normalized.goffin | theta <= 1 | alpha steps
            fixed.linear-any-level | 0.5 <= theta <= 1 | alpha D steps
            rate.stairs-sharp | theta = 1 | beta omega epsilon
            rate.stairs-holder | 0.5 <= theta < 1 | beta omega epsilon
            rate.doubling-sharp | theta = 1 | beta omega epsilon c1
            rate.doubling-holder | 0.5 <= theta < 1 | beta omega epsilon c1
            decay.doubling-count | 0.5 <= theta < 1 | omega epsilon c1
            decay.small-theta.never-recovers | theta <= 1 | scale steps
            decay.small-theta.any-k0 | theta < 0.5 | alpha p k0 steps
            decay.small-theta.any-alpha | theta < 0.5 | alpha p steps
            decay.small-theta-best-p.any-alpha | theta < 0.5 | alpha steps
            lemma.polyak | theta <= 1 | u0 q gammas keep?
            lemma.step-sums | theta <= 1 | p k0 steps
            lemma.exp-to-poly | theta <= 1 | delta x
            method.fixed | theta <= 1 | alpha steps
            method.decaying | theta <= 1 | alpha p? steps
            method.ds-sg | 0.5 <= theta <= 1 | beta omega epsilon
            method.ds2-sg | 0.5 <= theta <= 1 | beta omega epsilon c1 extraRounds?
            method.optimal-decay | theta < 1 | omega steps
            method.doubling-decay | 0.5 <= theta < 1 | omega epsilon c1
            method.tuned-decay | theta = 0.5 | steps
            certificate | theta <= 1 | points seed
            """;

    @Test
    void everyClaimHasItsExponentsAndParameters() {
        Stream<String> expected = CLAIMS.lines()
                .flatMap(line -> line.contains("!")
                        ? Stream.of(line.replace("!", ".printed!"), line.replace("!", ".corrected"))
                        : Stream.of(line));
        assertThat(Catalogue.paper().claims().stream().map(CatalogueTest::row)).containsAll(expected.toList());
        assertThat(Catalogue.paper().claim("key-recursion").parameters(Parameters.NONE.with("sizes", new double[1])))
                .containsExactly(new Parameter("sizes", Parameter.Kind.SIZES));
    }

    private static String row(SuiteClaim claim) {
        return claim.id() + (claim.expectedToHold() ? "" : "!") + " | " + claim.exponents() + " |"
                + claim.parameters(Parameters.NONE.with("claim", "fixed.bounded")).stream()
                        .map(p -> " " + p.name() + (p.required() ? "" : "?"))
                        .collect(Collectors.joining());
    }

    @Test
    void whichClaimsNeedNoGAndWhichNumberNoIterates() {
        assertThat(Catalogue.paper().claims().stream()
                        .filter(claim -> !claim.needsBoundedSubgradients())
                        .map(SuiteClaim::id))
                .containsExactly(
                        "key-recursion.value",
                        "stop.value",
                        "stop.gradient",
                        "stop.diameter.printed",
                        "stop.diameter.corrected",
                        "normalized.goffin");
        assertThat(Catalogue.paper().claims().stream()
                        .filter(claim -> !claim.numbersIterates())
                        .map(SuiteClaim::id))
                .containsExactly(
                        "stairs.accuracy",
                        "doubling.accuracy",
                        "rate.stairs-sharp",
                        "rate.stairs-holder",
                        "rate.doubling-sharp",
                        "rate.doubling-holder",
                        "decay.doubling",
                        "decay.small-theta.never-recovers",
                        "lemma.polyak",
                        "lemma.step-sums",
                        "lemma.exp-to-poly",
                        "certificate");
    }

    @Test
    void claimsAreFoundByIdOrPrefix() {
        assertThat(Catalogue.paper().find("stairs")).isEmpty();
        assertThat(Catalogue.paper()
                        .find("stairs.accuracy")
                        .orElseThrow()
                        .presentation()
                        .source())
                .isEqualTo("Theorem 3");
        assertThat(Catalogue.paper().claims()).isEqualTo(Catalogue.paper().select(List.of()));
        assertThat(Catalogue.paper().select(List.of("certif", "stairs.count")))
                .extracting(SuiteClaim::id)
                .containsExactly("stairs.count-sharp", "stairs.count-holder", "certificate");
        assertRefused(
                "no claim has the id 'stairs.acuracy'", () -> Catalogue.paper().claim("stairs.acuracy"));
        assertRefused(
                "no claim's id starts with 'stares'", () -> Catalogue.paper().select(List.of("stairs", "stares")));
    }

    @Test
    void aUsersClaimIsExpectedToHoldForEveryThetaUnlessItSaysOtherwise() {
        Claim plain = new Claim() {
            @Override
            public String id() {
                return "plain";
            }

            @Override
            public String inequality() {
                return "0 <= 1";
            }

            @Override
            public List<Parameter> parameters(Parameters given) {
                return List.of(new Parameter("a", Parameter.Kind.NUMBER).optional());
            }

            @Override
            public Case draw(Case blank, Knobs knobs, double maxSteps) {
                return blank;
            }

            @Override
            public List<Hypothesis> hypotheses(Case testCase) {
                return List.of();
            }

            @Override
            public double steps(Case testCase) {
                return 0;
            }

            @Override
            public void checks(Case testCase, Runner runner, Consumer<Check> out) {
                out.accept(new Check(1, 0, 1, 0));
            }
        };
        assertThat(row(UserClaim.of(plain))).isEqualTo("plain | theta <= 1 | a?");
    }
}
