package org.hebverify.internal.tool.conform;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hebverify.claim.Exponents;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Spelling;
import org.hebverify.internal.suite.worstcase.UpperBound;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;

/** What a solver can offer. The paper's pages say which theorems guarantee each method. */
public enum OfferedMethod {
    FIXED,
    DECAYING,
    DS_SG,
    DS2_SG,
    L1_PROJECTION;

    /** The optimal decay is a decaying step with a given size and power. */
    private Stream<FormulaClaim> theorems() {
        return Catalogue.paper().claims().stream()
                .flatMap(claim -> claim.asFormulaClaim().stream())
                .filter(theorem -> theorem.expectedToHold()
                        && theorem.solver().replace("optimal-decay", "decaying").equals(word()));
    }

    /** Those that bound the error of its result. */
    List<FormulaClaim> accuracy() {
        return theorems()
                .filter(theorem -> UpperBound.isKeyRecursionFor(theorem.statement()))
                .toList();
    }

    /** Those that bound its subgradient calls. */
    List<FormulaClaim> counts() {
        return theorems().filter(theorem -> theorem.statement().countsCalls()).toList();
    }

    /** What its case files give as their claim. */
    private List<String> ids() {
        return this == L1_PROJECTION
                ? List.of(word())
                : accuracy().stream().map(FormulaClaim::id).toList();
    }

    /** The exponents for which some theorem covers it. The theorems on one method leave no gap. */
    Exponents exponents() {
        return accuracy().stream()
                .map(FormulaClaim::exponents)
                .reduce((a, b) -> new Exponents(Math.min(a.low(), b.low()), Math.max(a.high(), b.high())))
                .orElseThrow();
    }

    /** The name on the command line and in a task. */
    public String word() {
        return Spelling.word(this);
    }

    public static OfferedMethod named(String word) {
        return find(word, method -> List.of(method.word()), "--method must be one of %s, but is '%s'");
    }

    /** The method whose cases carry this claim's id. */
    static OfferedMethod guaranteedBy(String id) {
        return find(id, OfferedMethod::ids, "claim must be one that the kit checks (%s), but is '%s'");
    }

    private static OfferedMethod find(String given, Function<OfferedMethod, List<String>> names, String refusal) {
        List<String> known = new ArrayList<>();
        for (OfferedMethod method : values()) {
            known.addAll(names.apply(method));
            if (known.contains(given)) {
                return method;
            }
        }
        throw new BadInput(refusal.formatted(String.join(", ", known), given));
    }
}
