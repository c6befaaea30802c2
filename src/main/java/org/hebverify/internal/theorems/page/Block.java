package org.hebverify.internal.theorems.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hebverify.internal.base.Spelling;
import org.hebverify.internal.formula.Snippet;

/**
 * The keys of one claim, as a page, the flags of {@code heb try} or a case file give them.
 *
 * @param start where the block begins, for a mistake that is at no key
 * @param entries the values of each key; one for a plain key
 */
public record Block(Snippet start, Map<Key, List<Entry>> entries) {
    /** A value, with its name under {@code let} and the like, and otherwise with its key. */
    public record Entry(Snippet name, Snippet value) {}

    /** What belongs to one block alone, and so is not inherited. */
    private static final Set<Key> OWN =
            Set.of(Key.ID, Key.REMARK, Key.PLAN, Key.WRONG, Key.CORRECTS, Key.LIKE, Key.EXPECT);

    /** The words about a claim, which do not change what it says. */
    private static final Set<Key> WORDS = Set.of(Key.TITLE, Key.PAPER, Key.REMARK, Key.PLAN, Key.TEX);

    /** A block that has only an id. */
    public static Block named(String id) {
        Snippet text = Snippet.of(id, id);
        return new Block(text, Map.of(Key.ID, List.of(new Entry(text, text))));
    }

    public Optional<Snippet> get(Key key) {
        return all(key).stream().findFirst().map(Entry::value);
    }

    /** The text of a key; empty if it is absent. */
    public String text(Key key) {
        return get(key).map(Snippet::text).orElse("");
    }

    public Snippet required(Key key) {
        return get(key).orElseThrow(() -> start.mistake("the claim has no '" + key.word() + "'"));
    }

    public boolean has(Key key) {
        return !all(key).isEmpty();
    }

    public List<Entry> all(Key key) {
        return entries.getOrDefault(key, List.of());
    }

    /** The choice that a key names, in lower case with hyphens; the first if the key is absent. */
    public <T extends Enum<T>> T choice(Key key, T[] choices) {
        return get(key).map(given -> choice(key.word(), given, choices)).orElse(choices[0]);
    }

    public static <T extends Enum<T>> T choice(String what, Snippet given, T[] choices) {
        List<String> words = Arrays.stream(choices).map(Spelling::word).toList();
        if (!words.contains(given.text())) {
            String hint = Spelling.hint(given.text(), words);
            throw given.mistake(
                    words.size() > 8 && !hint.isEmpty()
                            ? "unknown " + what + " '" + given.text() + "'" + hint
                            : what + " must be one of " + String.join(", ", words) + ", but is '" + given.text() + "'");
        }
        return choices[words.indexOf(given.text())];
    }

    /** This block, with the parent's keys where it has none. Values by name are taken name by name. */
    public Block over(Block parent) {
        Map<Key, List<Entry>> merged = new LinkedHashMap<>(parent.entries);
        merged.keySet().removeAll(OWN);
        if (has(Key.STEP) || has(Key.LENGTH)) {
            // The solver's class would go on taking the parent's steps.
            merged.remove(Key.SOLVER);
        }
        entries.forEach((key, own) -> {
            Map<String, Entry> named = new LinkedHashMap<>();
            for (List<Entry> part : List.of(merged.getOrDefault(key, List.of()), own)) {
                part.forEach(entry -> named.put(entry.name().text(), entry));
            }
            merged.put(key, key.shape == Key.Shape.NAMED ? new ArrayList<>(named.values()) : own);
        });
        // A name that this block defines is no longer the parent's parameter, nor the other way round.
        Map.of(Key.LET, Key.PARAMETERS, Key.PARAMETERS, Key.LET).forEach((key, other) -> {
            Set<String> names = all(key).stream().map(e -> e.name().text()).collect(Collectors.toSet());
            merged.computeIfPresent(
                    other,
                    (same, list) -> list.stream()
                            .filter(e -> !names.contains(e.name().text())
                                    || all(other).contains(e))
                            .toList());
        });
        return new Block(start, merged);
    }

    public Block without(Key... keys) {
        Map<Key, List<Entry>> rest = new LinkedHashMap<>(entries);
        Arrays.asList(keys).forEach(rest::remove);
        return new Block(start, rest);
    }

    /** What the block says, as texts, lists and maps, in a fixed order. Read back, it is the same claim. */
    public Map<String, Object> content() {
        Map<String, Object> content = new LinkedHashMap<>();
        for (Key key : Key.values()) {
            if (has(key) && !WORDS.contains(key)) {
                Map<String, String> named = new LinkedHashMap<>();
                all(key).forEach(entry ->
                        named.put(entry.name().text(), entry.value().text()));
                content.put(
                        key.word(),
                        switch (key.shape) {
                            case ONE -> text(key);
                            case LIST ->
                                all(key).stream().map(e -> e.value().text()).toList();
                            case NAMED -> named;
                        });
            }
        }
        return content;
    }
}
