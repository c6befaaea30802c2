package org.hebverify.internal.theorems.catalogue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.formula.Snippet;
import org.hebverify.internal.theorems.page.Block;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.internal.theorems.statement.Declarations;
import org.hebverify.internal.theorems.statement.StatementReader;

/** Builds the claim of {@code heb try} or {@code heb worst}, whose block is given key by key and not on a page. */
public final class Conjecture {
    public static final String ID = "conjecture";

    private final Map<Key, List<Block.Entry>> entries = new LinkedHashMap<>();

    public Conjecture() {
        add(Key.ID, ID, ID, ID);
    }

    /** The values of each flag that was given, by its key. Those of {@code --let} are NAME=VALUE. */
    public static FormulaClaim ofFlags(Map<Key, List<String>> flags) {
        Conjecture conjecture = new Conjecture();
        flags.forEach((key, values) -> values.forEach(value -> conjecture.addFlag(key, value)));
        FormulaClaim claim = conjecture.build();
        PageRules.check(claim);
        return claim;
    }

    /** The same conjecture with a number for its bound. */
    public static FormulaClaim withBound(FormulaClaim claim, double bound) {
        Conjecture changed = new Conjecture();
        changed.entries.putAll(claim.block.without(Key.BOUND).entries());
        changed.add(Key.BOUND, "bound", "bound", Numbers.exact(bound));
        return changed.build();
    }

    private void addFlag(Key key, String value) {
        String flag = "--" + key.word();
        if (key != Key.LET) {
            add(key, flag, flag, value);
            return;
        }
        int equals = value.indexOf('=');
        if (equals < 0) {
            throw new BadInput("--let must be NAME=LOW..HIGH, NAME=NUMBER or NAME=FORMULA, but is '" + value + "'");
        }
        Snippet whole = Snippet.of(flag, value);
        add(key, new Block.Entry(whole.part(0, equals), whole.part(equals + 1, value.length())));
    }

    /** Adds a value under a key. One text may hold several assumptions, with ';' between them. */
    public void add(Key key, String name, String place, String value) {
        for (String part : key == Key.ASSUME ? value.split(";", -1) : new String[] {value}) {
            add(key, new Block.Entry(Snippet.of(place, name), Snippet.of(place, part.strip())));
        }
    }

    private void add(Key key, Block.Entry entry) {
        entries.computeIfAbsent(key, absent -> new ArrayList<>()).add(entry);
    }

    /** The block is read with every name, for the hints in a message, and then loses those that no formula uses. */
    public FormulaClaim build() {
        Snippet start = Snippet.of(ID, "");
        Declarations declarations =
                StatementReader.read(new Block(start, entries)).declarations();
        for (Key key : List.of(Key.LET, Key.PARAMETERS)) {
            entries.computeIfPresent(
                    key,
                    (same, named) -> named.stream()
                            .filter(entry -> declarations.uses(entry.name().text()))
                            .toList());
        }
        return new FormulaClaim(new SuiteClaim.Origin(new Block(start, entries), "", false, List.of()));
    }
}
