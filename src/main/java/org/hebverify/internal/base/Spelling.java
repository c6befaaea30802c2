package org.hebverify.internal.base;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Suggests what a misspelt name may have meant. */
public final class Spelling {
    private Spelling() {}

    /** A clause to append to a message, naming the nearest of the known names; empty if none is near. */
    public static String hint(String given, Collection<String> known) {
        return nearest(given, known)
                .map(other -> "; did you mean '" + other + "'?")
                .orElse("");
    }

    public static Optional<String> nearest(String given, Collection<String> known) {
        String name = given.toLowerCase(Locale.ROOT);
        return known.stream()
                .max(Comparator.comparingDouble(other -> likeness(name, other.toLowerCase(Locale.ROOT))))
                .filter(other -> likeness(name, other.toLowerCase(Locale.ROOT)) >= 0.4);
    }

    /** The share of letter pairs that the two have in common. */
    private static double likeness(String a, String b) {
        Set<String> common = pairs(a);
        int size = common.size() + pairs(b).size();
        common.retainAll(pairs(b));
        return 2.0 * common.size() / size;
    }

    private static Set<String> pairs(String name) {
        String padded = " " + name + " ";
        return IntStream.range(0, padded.length() - 1)
                .mapToObj(i -> padded.substring(i, i + 2))
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** A constant's name as users type it, such as {@code ds-sg}. */
    public static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
