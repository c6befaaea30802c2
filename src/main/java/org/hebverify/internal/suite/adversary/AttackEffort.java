package org.hebverify.internal.suite.adversary;

import java.util.function.Consumer;

/**
 * How hard the adversary works.
 *
 * @param factor the multiple of its usual budget; 0 leaves it out
 * @param progress hears what it is doing, on any thread
 */
public record AttackEffort(double factor, Consumer<String> progress) {
    public static final AttackEffort USUAL = new AttackEffort(1, text -> {});
}
