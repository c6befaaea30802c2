package org.hebverify.internal.tool.data;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.tool.data.Dataset.ClassCount;
import org.jspecify.annotations.Nullable;

/**
 * Turns class labels into ±1. A flag matches a label loosely: as a number, or as text without regard to case. Where that
 * fits several spellings in the file, the flags must name each.
 */
final class Labels {
    private static final int LISTED = 8;

    /** Further labels that --positive does not name are counted together. */
    private static final int COUNTED = 1000;

    private static final String OTHERS = "(others)";

    /** A label of the file. Its spelling is empty unless a flag matches it, since only then can the spelling matter. */
    private record Label(Object key, String spelling) {
        // A record's own equals and hashCode take longer to link than a small file takes to read.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Label that && key.equals(that.key) && spelling.equals(that.spelling);
        }

        @Override
        public int hashCode() {
            return spelling.hashCode();
        }
    }

    private final List<String> wanted;
    private final List<String> unwanted;
    private final Set<Object> named = new HashSet<>();
    private final Map<Object, Integer> numbering = new HashMap<>();
    private final List<Label> labels = new ArrayList<>();
    private final List<String> shown = new ArrayList<>();

    Labels(List<String> wanted, List<String> unwanted) {
        this.wanted = wanted;
        this.unwanted = unwanted;
        Stream.concat(wanted.stream(), unwanted.stream())
                .flatMap(list -> Stream.concat(Stream.of(list), Request.split(list)))
                .forEach(label -> named.add(key(label)));
    }

    private static Object key(String label) {
        String text = NumberSyntax.trim(label);
        return key(text, NumberSyntax.parse(text, '.'));
    }

    private static Object key(String text, double number) {
        // Adding zero makes -0 and 0 one label.
        return Double.isNaN(number) ? fold(NumberSyntax.unquote(text)) : (Object) (number + 0.0);
    }

    static String fold(String text) {
        return spelling(text).toLowerCase(Locale.ROOT);
    }

    /** The text without the differences that no one can see: the kind of space, and how an accent is encoded. */
    private static String spelling(String text) {
        StringBuilder folded = new StringBuilder();
        for (char c : Normalizer.normalize(text, Normalizer.Form.NFC).toCharArray()) {
            if (!NumberSyntax.isPadding(c)) {
                folded.append(c);
            } else if (!folded.isEmpty() && folded.charAt(folded.length() - 1) != ' ') {
                folded.append(' ');
            }
        }
        return folded.toString();
    }

    /** Whether a flag may mean this label. */
    boolean isNamed(String label) {
        return named.contains(key(label));
    }

    /** Numbers the labels in the order of their first rows. A label is {@code number} unless that is NaN. */
    int number(String text, double number) {
        Object key = key(text, number);
        String spelling = named.contains(key) ? spelling(text) : "";
        boolean apart = labels.size() < COUNTED || !spelling.isEmpty() || numbering.containsKey(key);
        Object identity = !apart ? OTHERS : spelling.isEmpty() ? key : new Label(key, spelling);
        Integer known = numbering.putIfAbsent(identity, labels.size());
        if (known != null) {
            return known;
        }
        labels.add(new Label(apart ? key : OTHERS, spelling));
        shown.add(!apart ? OTHERS : key instanceof Double value ? Numbers.exact(value) : DataFile.printable(text));
        return labels.size() - 1;
    }

    /**
     * Replaces each label's number by its class, and counts them. Refuses labels that do not say by themselves which class
     * is +1, and flags that leave a doubt.
     */
    List<ClassCount> classify(double[] targets, DataFile source) {
        List<Label> positive = positive(source);
        int[] signs = labels.stream()
                .mapToInt(label -> positive.contains(label) ? 1 : -1)
                .toArray();
        int[] rows = new int[signs.length];
        for (int i = 0; i < targets.length; i++) {
            rows[(int) targets[i]]++;
            targets[i] = signs[(int) targets[i]];
        }
        List<ClassCount> counts = new ArrayList<>();
        for (int k = 0; k < rows.length; k++) {
            boolean alone = spellings(labels.get(k).key()).size() == 1;
            counts.add(new ClassCount(alone ? shown.get(k) : labels.get(k).spelling(), signs[k], rows[k]));
        }
        return counts;
    }

    private List<Label> positive(DataFile source) {
        if (wanted.isEmpty()) {
            List<Object> keys = labels.stream().map(Label::key).toList();
            if (!Set.of(1.0, -1.0).containsAll(keys) && !Set.of(1.0, 0.0).containsAll(keys)) {
                throw source.refuse("the labels are " + listed() + "; say which of them are +1 with --positive");
            }
            return spellings(1.0);
        }
        List<Label> positive = chosen("--positive", wanted, source);
        List<Label> negative = chosen("--negative", unwanted, source);
        for (Label label : positive) {
            if (negative.contains(label)) {
                throw source.refuse("--positive and --negative both name " + DataFile.quote(label.spelling()));
            }
            for (Label other : spellings(label.key())) {
                if (!positive.contains(other) && !negative.contains(other)) {
                    throw inDoubt(label.key(), source);
                }
            }
        }
        return positive;
    }

    private List<Label> chosen(String flag, List<String> lists, DataFile source) {
        List<Label> chosen = new ArrayList<>();
        for (String item : Request.items(lists, whole -> !spellings(key(whole)).isEmpty())) {
            List<Label> matches = spellings(key(item));
            Label exact = new Label(key(item), spelling(NumberSyntax.trim(item)));
            if (matches.isEmpty()) {
                throw source.refuse(
                        flag + ": no row has the label " + DataFile.quote(item) + "; the labels are " + listed());
            }
            if (matches.size() > 1 && !matches.contains(exact)) {
                throw inDoubt(exact.key(), source);
            }
            chosen.add(matches.size() == 1 ? matches.get(0) : exact);
        }
        return chosen;
    }

    private List<Label> spellings(Object key) {
        return labels.stream().filter(label -> label.key().equals(key)).toList();
    }

    private BadInput inDoubt(Object key, DataFile source) {
        return source.refuse(spellings(key).stream()
                .limit(LISTED)
                .map(label -> DataFile.quote(label.spelling()))
                .collect(Collectors.joining(
                        " and ", "the labels ", " may be one class or not; name each in --positive or --negative")));
    }

    private String listed() {
        return labels.stream()
                .limit(LISTED)
                .map(label -> label.key() instanceof Double number
                        ? Numbers.exact(number)
                        : DataFile.quote(label.key().toString()))
                .collect(Collectors.joining(", ", "", labels.size() > LISTED ? " and more" : ""));
    }
}
