package org.hebverify.internal.suite.casefile;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hebverify.internal.io.Fields;
import org.hebverify.internal.theorems.catalogue.Conjecture;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.page.Key;

/**
 * Reads a conjecture's case file as release 0.1.0 wrote it: with no {@code statement}, and the formulas as texts among
 * the parameters. Nothing writes this form.
 */
final class LegacyConjecture {
    private static final List<Key> TEXT_KEYS =
            List.of(Key.STEP, Key.BOUND, Key.OF, Key.AT, Key.WEIGHT, Key.CLASS, Key.ASSUME);

    /** A conjecture's own number could have these names; the other keys had to be texts. */
    private static final Set<Key> MAY_BE_NUMBERS = Set.of(Key.LET, Key.WEIGHT, Key.CLASS);

    private LegacyConjecture() {}

    static boolean matches(Fields file) {
        return file.node().path("claim").asText().equals(Conjecture.ID)
                && file.node().path("statement").isEmpty();
    }

    static CaseFile read(Fields file) {
        Fields parameters = CaseFile.given(file);
        ObjectNode numbersOnly = file.node().deepCopy();
        for (String name : parameters.names()) {
            if (parameters.node().get(name).isTextual()) {
                ((ObjectNode) numbersOnly.get("parameters")).remove(name);
            }
        }
        return CaseFile.read(new Fields(numbersOnly, file.path()), id -> claim(parameters));
    }

    private static FormulaClaim claim(Fields parameters) {
        Conjecture conjecture = new Conjecture();
        Stream.of(Key.STEP, Key.BOUND).forEach(required -> parameters.get(required.word()));
        for (String name : parameters.names()) {
            Key key = TEXT_KEYS.stream()
                    .filter(known -> known.word().equals(name))
                    .findFirst()
                    .orElse(Key.LET);
            if (parameters.node().get(name).isTextual() || !MAY_BE_NUMBERS.contains(key)) {
                conjecture.add(key, name, name, parameters.get(name).text());
            } else if (!Set.of("from", "steps").contains(name)) {
                conjecture.add(Key.PARAMETERS, name, name, "number");
            }
        }
        // The file's problem has growth, and so a c and a theta, unless those are the conjecture's own names.
        if (Stream.of("c", "theta", "kappa").noneMatch(parameters::has)) {
            conjecture.add(Key.THETA, "theta", "theta", "0..1");
        }
        return parameters.build(conjecture::build);
    }
}
