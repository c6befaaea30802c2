package org.hebverify.internal.theorems.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Claim;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Parameters;
import org.hebverify.claim.Runner;
import org.hebverify.internal.formula.Snippet;
import org.hebverify.internal.theorems.page.Block;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.internal.theorems.run.CheckSink;
import org.hebverify.internal.theorems.statement.Policy;

/**
 * A claim as the suite sees it. Its block states it in formulas, or names the Java code that does. A user's
 * {@link Claim} becomes one through {@link UserClaim}.
 */
public abstract class SuiteClaim {
    /** The parameter that says which of several carried theorems a case is about. */
    public static final String PART = "claim";

    private enum Expected {
        HOLDS,
        REFUTED
    }

    /**
     * A block with all that it inherits, and where it stands.
     *
     * @param packed whether the page is one of the paper's, which every copy of the program has
     * @param carried the theorems that the claim is about
     */
    record Origin(Block block, String page, boolean packed, List<FormulaClaim> carried) {
        /** For a claim that has no page. */
        static Origin of(Block block) {
            return new Origin(block, "", true, List.of());
        }
    }

    final Origin origin;
    final Block block;
    private final boolean expectedToHold;
    private final Policy policy;

    SuiteClaim(Origin origin) {
        this.origin = origin;
        block = origin.block();
        expectedToHold = block.choice(Key.EXPECT, Expected.values()) == Expected.HOLDS;
        policy = Policy.of(block);
    }

    /** How it is tested. */
    public final Policy policy() {
        return policy;
    }

    public final String id() {
        return block.text(Key.ID);
    }

    public boolean expectedToHold() {
        return expectedToHold;
    }

    /** The inequality in plain text, for messages. */
    public abstract String inequality();

    /** The growth exponents that it covers. Other cases are not applicable. */
    public Exponents exponents() {
        return Exponents.ALL;
    }

    /** Whether it needs a finite G. */
    public boolean needsBoundedSubgradients() {
        return true;
    }

    /** Whether a check's k numbers iterates, so that k = 1 precedes the first step. */
    public boolean numbersIterates() {
        return true;
    }

    /** The parameters that a case needs or may have; {@code given} serves claims where one decides on the others. */
    public abstract List<Parameter> parameters(Parameters given);

    /** Completes a case that has no parameters yet, with a run of under {@code maxSteps} where the hypotheses allow it. */
    public abstract Case draw(Case blank, Knobs knobs, double maxSteps);

    /** Each hypothesis, met or not. It is quick for any parameters, since it runs before the budget is checked. */
    public abstract List<Hypothesis> hypotheses(Case testCase);

    /** How many steps {@link #run} would take, for a case that meets the hypotheses. */
    public abstract double steps(Case testCase);

    /** Runs a case that meets the hypotheses. */
    public abstract void run(Case testCase, Runner runner, CheckSink out);

    /** False for a statement about numbers alone, whose cases have parameters and nothing else. */
    public boolean concernsProblem() {
        return true;
    }

    /** Whether its objectives must have an L1 term, for the proximal step. */
    public boolean needsL1Term() {
        return false;
    }

    /** Whether its bounds are tolerances for rounding, which no search should try to come close to. */
    public boolean isTolerance() {
        return false;
    }

    /** The exponents of each value of {@link #PART}, which needs its quota of cases. A single statement has the part "". */
    public Map<String, Exponents> parts() {
        return Map.of("", exponents());
    }

    /** One subgradient of the case's objective, as a new array. */
    public static double[] subgradient(Case testCase, double[] x) {
        double[] g = new double[x.length];
        testCase.objective().subgradient(x, g);
        return g;
    }

    /** The case, about that part. */
    public static Case about(String part, Case testCase) {
        return part.isEmpty() ? testCase : testCase.with(testCase.parameters().with(PART, part));
    }

    /** Itself, if its block states it in formulas. */
    public Optional<FormulaClaim> asFormulaClaim() {
        return Optional.empty();
    }

    /** Itself, if it carries theorems over to another step rule. */
    public Optional<VariantClaim> variant() {
        return Optional.empty();
    }

    /** The theorem whose inequality is checked on this case. */
    public Optional<FormulaClaim> checked(Case testCase) {
        return asFormulaClaim();
    }

    /** Whether a function can be built against its steps, which then come from {@link #resisted}. */
    public boolean canBeResisted() {
        return false;
    }

    /** The theorem whose steps a case takes. */
    public Optional<FormulaClaim> resisted(Case testCase) {
        return asFormulaClaim();
    }

    /** Whether it promises to reach an accuracy that the start of this case has already, which tests little. */
    public final boolean startsWithinTarget(Case testCase) {
        return checked(testCase)
                .filter(theorem -> theorem.statement().isWithinTarget(testCase))
                .isPresent();
    }

    /** What a check's k counts: "iterate", "stair", "round" or "check". */
    public final String checkNoun(Case testCase) {
        return checked(testCase)
                .map(theorem -> theorem.statement().checkNoun())
                .orElse(numbersIterates() ? "iterate" : "check");
    }

    /** As {@link #numbersIterates()}, for the part that this case is about. */
    public final boolean numbersIterates(Case testCase) {
        return checkNoun(testCase).equals("iterate");
    }

    /** The name that the printed and the corrected form of an erratum share; empty for any other claim. */
    public final Optional<String> erratum() {
        return block.get(block.has(Key.WRONG) ? Key.ID : Key.CORRECTS).map(Snippet::text);
    }

    /** How a report shows it. */
    public Presentation presentation() {
        return Presentation.of(
                origin, List.of(), List.of(new Presentation.Line("", block.text(Key.TEX), inequality())), List.of());
    }

    /** Its block, and then those of the theorems that it carries. */
    public final List<Block> blocks() {
        return Stream.concat(Stream.of(this), origin.carried().stream())
                .map(claim -> claim.block)
                .toList();
    }

    /** What a case file must carry to state it; nothing if every copy of the program knows it. */
    public final List<Map<String, Object>> forCaseFile() {
        return origin.packed()
                ? List.of()
                : blocks().stream().map(Block::content).toList();
    }
}
