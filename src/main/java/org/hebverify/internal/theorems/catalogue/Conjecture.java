package org.hebverify.internal.theorems.catalogue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hebverify.claim.Parameters;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.formula.Formula;
import org.hebverify.internal.formula.Snippet;
import org.hebverify.internal.theorems.page.Block;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.internal.theorems.statement.Declarations;
import org.hebverify.internal.theorems.statement.Statement;

/**
 * Builds the block of a conjecture from the flags of {@code heb try}, or from its case file, whose parameters hold the
 * formulas as text beside the values of the conjecture's own names.
 */
public final class Conjecture {
    public static final String ID = "conjecture";

    private static final List<Key> TEXTS =
            List.of(Key.STEP, Key.BOUND, Key.OF, Key.AT, Key.WEIGHT, Key.CLASS, Key.ASSUME);

    private final Map<Key, List<Block.Entry>> entries = new LinkedHashMap<>();

    private Conjecture() {
        add(Key.ID, ID, ID, ID);
    }

    /** The values of each flag that was given, by its key. Those of {@code --let} are NAME=VALUE. */
    public static FormulaClaim ofFlags(Map<Key, List<String>> flags) {
        Conjecture conjecture = new Conjecture();
        flags.forEach((key, values) -> values.forEach(value -> conjecture.flag(key, value)));
        Block block = conjecture.block();
        Parameters texts = Parameters.NONE;
        for (Key key : TEXTS.stream().filter(block::has).toList()) {
            texts = texts.with(
                    key.word(),
                    block.all(key).stream().map(entry -> entry.value().text()).collect(Collectors.joining("; ")));
        }
        for (Block.Entry let : block.all(Key.LET)) {
            String name = let.name().text();
            if (texts.has(name)
                    || (name.matches("of|at|assume") || (name.matches("weight|class") && !isNumber(let.value())))) {
                throw let.name().mistake("the name '" + name + "' is taken");
            }
            if (!let.value().text().contains("..")) {
                texts = isNumber(let.value())
                        ? texts.with(name, Formula.constant(let.value()))
                        : texts.with(name, let.value().text());
            }
        }
        double from = block.get(Key.FROM)
                .filter(Conjecture::isNumber)
                .map(Formula::constant)
                .orElse(1.0);
        FormulaClaim claim = new FormulaClaim(SuiteClaim.Origin.of(block), texts.with("from", Math.ceil(from)));
        PageRules.check(claim);
        return claim;
    }

    private static boolean isNumber(Snippet value) {
        return value.text().contains("..") || Formula.parse(value).isNumber();
    }

    private void flag(Key key, String value) {
        String place = "--" + key.word();
        if (key != Key.LET) {
            for (String part : key == Key.ASSUME ? value.split(";", -1) : new String[] {value}) {
                add(key, place, place, part.strip());
            }
            return;
        }
        int equals = value.indexOf('=');
        if (equals < 0) {
            throw new BadInput("--let must be NAME=LOW..HIGH, NAME=NUMBER or NAME=FORMULA, but is '" + value + "'");
        }
        Snippet whole = Snippet.of(place, value);
        add(key, new Block.Entry(whole.part(0, equals), whole.part(equals + 1, value.length())));
    }

    /** Only the names of {@code given} are read, and its texts. */
    public static FormulaClaim ofCase(Parameters given) {
        Conjecture conjecture = new Conjecture();
        Parameters texts = Parameters.NONE;
        for (Map.Entry<String, Object> parameter : given.asMap().entrySet()) {
            String name = parameter.getKey();
            Key key = TEXTS.stream()
                    .filter(known -> known.word().equals(name))
                    .findFirst()
                    .orElse(Key.LET);
            if (parameter.getValue() instanceof String text) {
                texts = texts.with(name, text);
                for (String part : key == Key.ASSUME ? text.split(";", -1) : new String[] {text}) {
                    conjecture.add(key, name, name, part.strip());
                }
            } else if (key != Key.LET && key != Key.WEIGHT && key != Key.CLASS) {
                throw new BadInput(name + " must be a string");
            } else if (!Set.of("from", "steps").contains(name)) {
                conjecture.add(Key.PARAMETERS, name, name, "number");
            }
        }
        Stream.of(Key.STEP, Key.BOUND).forEach(key -> given.text(key.word()));
        // The file's problem has growth, and so a c and a theta, unless those are the conjecture's own names.
        if (Stream.of("c", "theta", "kappa").noneMatch(given::has)) {
            conjecture.add(Key.THETA, "theta", "theta", "0..1");
        }
        return new FormulaClaim(SuiteClaim.Origin.of(conjecture.block()), texts);
    }

    private void add(Key key, String name, String place, String value) {
        add(key, new Block.Entry(Snippet.of(place, name), Snippet.of(place, value)));
    }

    private void add(Key key, Block.Entry entry) {
        entries.computeIfAbsent(key, absent -> new ArrayList<>()).add(entry);
    }

    /** It is read with every name, for the hints, and then loses those that no formula uses. */
    private Block block() {
        Declarations declarations = new Statement(new Block(Snippet.of(ID, ""), entries)).declarations;
        for (Key key : List.of(Key.LET, Key.PARAMETERS)) {
            entries.getOrDefault(key, new ArrayList<>())
                    .removeIf(entry -> !declarations.uses(entry.name().text()));
        }
        return new Block(Snippet.of(ID, ""), entries);
    }
}
