package org.hebverify.internal.formula;

import java.util.Arrays;
import java.util.Set;

/** A formula whose names a {@link Scope} has resolved. */
public final class Term {
    final int index;
    final int cell;

    /** The operations that it rests on, each after its operands. */
    final Scope.Cell[] operations;

    /** Those of them that may change from one iterate to the next. */
    final Scope.Cell[] varyingOperations;

    /** The inputs that it depends on, as bits. */
    final long inputs;

    /** The changing cells from which it can be shown, or worked out again. */
    final int[] kept;

    private final Formula formula;
    private final Set<String> names;

    Term(int index, Formula formula, Scope.Cell result, Scope.Cell[] operations, int[] kept, Set<String> names) {
        this.index = index;
        this.formula = formula;
        this.operations = operations;
        varyingOperations = Arrays.stream(operations)
                .filter(operation -> operation.inputs() != Scope.CONSTANT)
                .toArray(Scope.Cell[]::new);
        this.kept = kept;
        this.names = names;
        cell = result.index();
        inputs = result.inputs();
    }

    public Formula formula() {
        return formula;
    }

    /** Whether it uses the name, by itself or through definitions. */
    public boolean uses(String name) {
        return names.contains(name);
    }

    /** Whether it may change from one iterate to the next. */
    public boolean varies() {
        return inputs != Scope.CONSTANT;
    }

    /** Whether it depends on earlier iterates, through {@code sum} or {@code previous}. */
    public boolean remembers() {
        return (inputs & Scope.ADVANCE) != 0;
    }
}
