package org.hebverify.internal.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hebverify.internal.theorems.page.Key;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The step rule and the error that {@code try} and {@code worst} are about. */
final class RunOptions {
    @Option(names = "--step", required = true, paramLabel = "EXPR", description = "The step size alpha_k.")
    String step = "";

    @Option(names = "--of", paramLabel = "distance|gap", description = "The squared distance (default) or h - h*.")
    String of = "distance";

    @Option(
            names = "--at",
            paramLabel = "last|best|average",
            description = "At x_k (default), at the best of x_1..x_k, or at their mean.")
    String at = "last";

    @Option(names = "--weight", paramLabel = "EXPR", description = "The weight of x_k in the mean (default: 1).")
    @Nullable
    String weight;

    @Option(
            names = "--let",
            paramLabel = "NAME=VALUE",
            description = "A name of your own for a number or a formula, or in 'try' for LOW..HIGH; may be repeated.")
    List<String> lets = new ArrayList<>();

    @Option(
            names = "--stairs",
            paramLabel = "EXPR",
            description = "Run in this many stairs m = 1, 2, ..., checked at their ends.")
    @Nullable
    String stairs;

    @Option(names = "--length", paramLabel = "EXPR", description = "The steps i = 1, 2, ... of stair m.")
    @Nullable
    String length;

    @Option(
            names = "--restart",
            paramLabel = "average|best",
            description = "End each stair at the mean, or the best, of the points where its steps were taken.")
    @Nullable
    String restart;

    @Option(names = "--class", paramLabel = "convex|strongly-convex", description = "The latter: 2c-strongly convex.")
    @Nullable
    String functions;

    @Mixin
    EffortOption effort = new EffortOption();

    Map<Key, List<String>> flags() {
        Map<Key, List<String>> flags = new EnumMap<>(Key.class);
        flags.put(Key.STEP, List.of(step));
        flags.put(Key.OF, List.of(of));
        flags.put(Key.AT, List.of(at));
        flags.put(Key.WEIGHT, Stream.ofNullable(weight).toList());
        flags.put(Key.LET, new ArrayList<>(lets));
        flags.put(Key.STAIRS, Stream.ofNullable(stairs).toList());
        flags.put(Key.LENGTH, Stream.ofNullable(length).toList());
        flags.put(Key.RESTART, Stream.ofNullable(restart).toList());
        flags.put(Key.CLASS, Stream.ofNullable(functions).toList());
        return flags;
    }
}
