package org.hebverify.internal.theorems.catalogue;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hebverify.claim.Parameter;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.formula.Snippet;
import org.hebverify.internal.formula.Term;
import org.hebverify.internal.theorems.page.Block;
import org.hebverify.internal.theorems.page.Key;

/**
 * Refuses what a person has written that would be ignored, or could be read in two ways. Case files are exempt, since
 * they must always open.
 */
final class PageRules {
    /** A number such as 2e1, which may be meant as 2*e1. Nobody writes 1e1 for e1. */
    private static final Pattern TIMES_E1 = Pattern.compile("(?<!\\w)(?!1e1)(\\d+(?:\\.\\d+)?)\\.?e1(?!\\w)");

    private static final Set<Key> WITHOUT_NAMES = Set.of(
            Key.ID,
            Key.TITLE,
            Key.PAPER,
            Key.REMARK,
            Key.PLAN,
            Key.WRONG,
            Key.TEX,
            Key.CORRECTS,
            Key.CARRIES,
            Key.STEPS);

    private PageRules() {}

    static void check(SuiteClaim claim) {
        BlockKind.of(claim).refuseOtherKeys(claim.block);
        refuseAmbiguousNumbers(claim.block);
        claim.asFormulaClaim().ifPresent(PageRules::checkFormulas);
        claim.variant().ifPresent(PageRules::checkVariant);
    }

    /** These keys are not inherited, so on a method or a part they would reach no claim. */
    static void checkShared(Block block) {
        for (Key key : List.of(Key.EXPECT, Key.WRONG, Key.PLAN)) {
            if (block.has(key)) {
                throw block.required(key).mistake("'" + key.word() + "' has an effect only in a 'yaml claim' block");
            }
        }
    }

    private static void refuseAmbiguousNumbers(Block block) {
        for (Key key : Key.values()) {
            for (Block.Entry entry : WITHOUT_NAMES.contains(key) ? List.<Block.Entry>of() : block.all(key)) {
                Snippet value = entry.value();
                Matcher number = TIMES_E1.matcher(value.text());
                if (number.find()) {
                    throw value.mistake(
                            number.start(),
                            "'" + number.group() + "' can be read in two ways; write "
                                    + Numbers.brief(Double.parseDouble(number.group())) + " or " + number.group(1)
                                    + "*e1");
                }
            }
        }
    }

    private static void checkFormulas(FormulaClaim theorem) {
        Block block = theorem.block;
        if (block.has(Key.STEPS) && theorem.policy().hasRecipe()) {
            throw block.required(Key.STEPS)
                    .mistake("this 'draw' chooses the length of the run; 'steps' goes with 'draw: ranges'");
        }
        if (!theorem.statement().runs() && block.text(Key.DRAW).equals("steps")) {
            throw block.required(Key.DRAW).mistake("a claim about one point has no steps to draw");
        }
        if (theorem.statement().countsCalls()) {
            theorem.statement().onIterate().forEach(assumption -> refuseVarying(assumption.term(), "a count of calls"));
        }
    }

    private static void checkVariant(VariantClaim claim) {
        claim.declarations().assumptions().forEach(assumption -> refuseVarying(assumption.term(), "a variant"));
        claim.constants().forEach(constant -> refuseVarying(constant, "a variant"));
        List<String> declared =
                claim.declarations().parameters().stream().map(Parameter::name).toList();
        for (String name : declared) {
            if (!claim.drawnNames().contains(name)
                    && !claim.declarations().defaults().containsKey(name)) {
                throw claim.block.required(Key.VARIANT).mistake("this variant does not draw '" + name + "'");
            }
        }
        for (String name : claim.drawnNames()) {
            if (!declared.contains(name)) {
                throw claim.block
                        .required(Key.VARIANT)
                        .mistake("this variant draws '" + name + "'; name it under 'parameters'");
            }
        }
    }

    private static void refuseVarying(Term term, String claim) {
        if (term.varies()) {
            throw term.formula().source().mistake("for " + claim + ", this must not change along the run");
        }
    }
}
