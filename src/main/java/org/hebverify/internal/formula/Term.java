package org.hebverify.internal.formula;

import java.util.Set;

/**
 * A formula whose names a {@link Scope} has resolved.
 *
 * @param operations those that the result rests on, each after its operands
 * @param kept the changing cells from which it can be shown, or worked out again
 */
public record Term(
        int index, Formula formula, Scope.Cell result, Scope.Cell[] operations, int[] kept, Set<String> names) {
    /** Whether it uses the name, by itself or through definitions. */
    public boolean uses(String name) {
        return names.contains(name);
    }

    /** Whether it may change from one iterate to the next. */
    public boolean varies() {
        return result.inputs() != Scope.CONSTANT;
    }

    /** Whether it depends on earlier iterates, through {@code sum} or {@code previous}. */
    public boolean remembers() {
        return (result.inputs() & Scope.ADVANCE) != 0;
    }
}
