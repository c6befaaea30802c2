package org.hebverify.internal.tool.data;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Require;
import org.jspecify.annotations.Nullable;

/**
 * Which problem to make of a file's rows and columns.
 *
 * @param svm the hinge loss, in place of absolute deviations
 * @param tau the radius of the L1 ball, if there is one
 * @param target a column's name or one-based number; null for the last
 * @param rows how many data rows to read; null for all
 * @param positive the labels that become +1
 * @param negative spellings that become −1, though {@code positive} matches them loosely
 * @param drop columns to leave out, by name or number
 * @param dropMissing whether to leave out the rows with a missing value in a used column
 */
public record Request(
        boolean svm,
        @Nullable Double tau,
        @Nullable String target,
        boolean intercept,
        @Nullable Integer rows,
        List<String> positive,
        List<String> negative,
        List<String> drop,
        boolean dropMissing) {

    public Request {
        if (tau != null) {
            Require.nonNegative("--tau", tau);
        }
        if (rows != null) {
            Require.that(rows > 0, "--rows", "at least 1", rows);
        }
        if (!svm && !positive.isEmpty()) {
            throw new BadInput("--positive names classes, so it needs --loss svm");
        }
        if (positive.isEmpty() && !negative.isEmpty()) {
            throw new BadInput("--negative tells a spelling apart from a label of --positive, so it needs that flag");
        }
    }

    /** The items of a flag that takes lists. A name with a comma in it stays whole if the file has it. */
    static List<String> items(List<String> lists, Predicate<String> inFile) {
        return lists.stream()
                .flatMap(list -> inFile.test(list) ? Stream.of(list) : split(list))
                .toList();
    }

    static Stream<String> split(String list) {
        return Stream.of(list.split(","));
    }
}
