package org.hebverify.kit;

import java.time.Duration;
import net.jqwik.api.Example;
import net.jqwik.api.Label;
import org.hebverify.claim.Exponents;
import org.hebverify.generator.ProblemArbitrary;
import org.hebverify.generator.Problems;
import org.hebverify.internal.tool.conform.Examiner;
import org.hebverify.internal.tool.conform.OfferedMethod;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;
import org.hebverify.solver.Decaying;
import org.hebverify.solver.Ds2Sg;
import org.hebverify.solver.DsSg;
import org.hebverify.solver.FixedSg;
import org.hebverify.solver.Observer;

/**
 * Checks a solver against the paper. Override the methods that your solver offers; the properties of the others are
 * skipped, and offering none fails.
 *
 * <pre>{@code
 * class MySolverTest implements SolverContract {
 *     public double[] fixed(Objective h, ConvexSet set, double[] start, FixedSg parameters) {
 *         return MySolver.run(h, set, start, parameters.alpha(), parameters.steps());
 *     }
 * }
 * }</pre>
 *
 * <p>The kit takes the points at which you ask {@code h} for a subgradient, and then your result, for your iterates. You
 * may ask for values freely, project by yourself or through {@code set}, and overwrite {@code start}. Calls come one at
 * a time, but not on the test's thread. A failure leaves its shrunk case under {@code target/heb}, and the system property
 * {@code heb.replay} runs such a file again.
 */
public interface SolverContract extends FamilyContract {
    /** Algorithm FixedSG. Returns the last iterate. */
    default double[] fixed(Objective h, ConvexSet set, double[] start, FixedSg parameters) {
        throw new UnsupportedOperationException("fixed");
    }

    /** The projected subgradient method with α_k = alpha·k^−p, from k = 1. Returns the last iterate. */
    default double[] decaying(Objective h, ConvexSet set, double[] start, Decaying parameters) {
        throw new UnsupportedOperationException("decaying");
    }

    /** Algorithm DS-SG. Returns the point that ends the last stair. */
    default double[] dsSg(Objective h, ConvexSet set, double[] start, DsSg parameters) {
        throw new UnsupportedOperationException("dsSg");
    }

    /** Algorithm DS2-SG, for the given number of rounds. Returns the point that ends the last round. */
    default double[] ds2Sg(Objective h, ConvexSet set, double[] start, Ds2Sg parameters) {
        throw new UnsupportedOperationException("ds2Sg");
    }

    /** Returns the point nearest to {@code point} whose L1 norm is at most {@code radius}, which is positive. */
    default double[] l1Projection(double[] point, double radius) {
        throw new UnsupportedOperationException("l1Projection");
    }

    /**
     * Runs a step rule of your own. After each step, pass its size α_k ≥ 0 and the new iterate to {@code declare}, and
     * return once that gives false. You may return sooner at a solution, or anywhere if {@link #stopsEarly}.
     *
     * @param constants valid for this problem
     * @param optimum h*, for rules such as Polyak's
     */
    default void ownRule(
            Objective h, ConvexSet set, double[] start, Constants constants, double optimum, Observer declare) {
        throw new UnsupportedOperationException("ownRule");
    }

    /** The constants with which {@link #ownRule} meets the key recursion. By default they are the problem's. */
    default Constants ownRuleConstants(Constants constants) {
        return constants;
    }

    /** Whether only the accuracy of results is checked, and not the steps or the call counts. False by default. */
    default boolean guaranteesOnly() {
        return false;
    }

    /** The growth exponents θ that your solver handles, such as {@code Exponents.only(1)}. All by default. */
    default Exponents thetas() {
        return Exponents.ALL;
    }

    /** Whether your result is an iterate with the least h, the start and the last included. False by default. */
    default boolean returnsBest() {
        return false;
    }

    /** Whether a run may end at any iterate, as on a tolerance. Its steps are still checked. False by default. */
    default boolean stopsEarly() {
        return false;
    }

    /**
     * The problems that your solver handles, such as {@code Problems.all().set("box")}, or {@code Problems.of(family)} for
     * only your own. All the built-in ones by default. Those of {@link #families} are added.
     */
    default ProblemArbitrary problems() {
        return Problems.all();
    }

    /** How long one call of your solver may take; 10 s by default. A run of over 1,200 steps gets more in proportion. */
    default Duration timeLimit() {
        return Duration.ofSeconds(Examiner.DEFAULT_SECONDS);
    }

    /** Inherited: your own families, also those in {@link #problems}, have true certificates at generated points. */
    @Override
    @Example
    @Label("families")
    default void familiesAreCertified() {
        new Offer(this).runner().familiesAreCertified();
    }

    /** Inherited: checks {@link #fixed}. */
    @Example
    @Label("fixed")
    default void fixedConforms() {
        new Offer(this).check(OfferedMethod.FIXED);
    }

    /** Inherited: checks {@link #decaying}. */
    @Example
    @Label("decaying")
    default void decayingConforms() {
        new Offer(this).check(OfferedMethod.DECAYING);
    }

    /** Inherited: checks {@link #dsSg}. */
    @Example
    @Label("ds-sg")
    default void dsSgConforms() {
        new Offer(this).check(OfferedMethod.DS_SG);
    }

    /** Inherited: checks {@link #ds2Sg}. */
    @Example
    @Label("ds2-sg")
    default void ds2SgConforms() {
        new Offer(this).check(OfferedMethod.DS2_SG);
    }

    /** Inherited: checks {@link #l1Projection}. */
    @Example
    @Label("l1-projection")
    default void l1ProjectionConforms() {
        new Offer(this).check(OfferedMethod.L1_PROJECTION);
    }

    /** Inherited: each step of {@link #ownRule} stays in the set and meets Proposition 1, the key recursion. */
    @Example
    @Label("own-rule")
    default void ownRuleKeepsTheKeyRecursion() {
        new Offer(this).checkOwnRule();
    }

    /** Inherited: fails if no method is overridden, since skipping everything is no pass. */
    @Example
    @Label("offers a method")
    default void offersAMethod() {
        new Offer(this).requireSome();
    }
}
