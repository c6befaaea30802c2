package org.hebverify.internal.formula;

import java.util.Arrays;
import java.util.List;

/** The formulas of a scope along one run, recorded on a {@link Tape} for their derivatives. It bounds no errors. */
public final class TapedEvaluation {
    private static final int UNKNOWN = -1;

    private final Evaluation doubles;
    private final Tape tape;
    private final Scope.Cell[] cells;

    /** The node of each cell. */
    private final int[] nodes;

    /** The inputs that have changed since the operations on them were recorded. */
    private long changed;

    /** Inputs that are not set here are those of the evaluation in doubles. Sums start afresh. */
    public TapedEvaluation(Evaluation doubles, Tape tape) {
        this.doubles = doubles;
        this.tape = tape;
        cells = doubles.scope.cells.toArray(new Scope.Cell[0]);
        nodes = new int[cells.length];
        Arrays.fill(nodes, UNKNOWN);
    }

    /** Does nothing for the input −1. */
    public void set(int input, int node) {
        if (input >= 0) {
            nodes[input] = node;
            changed |= Long.highestOneBit(cells[input].inputs());
        }
    }

    /** The node with the term's value. */
    public int node(Term term) {
        if (changed != 0) {
            for (Scope.Cell cell : cells) {
                if (cell.op() != null && (cell.inputs() & changed) != 0) {
                    nodes[cell.index()] = UNKNOWN;
                }
            }
            changed = 0;
        }
        return node(term.cell);
    }

    /** Ends an iterate: each sum, and each {@code previous}, keeps what it has now. */
    public void advance() {
        List<Scope.Carry> carries = doubles.scope.carries;
        int[] carried = new int[carries.size()];
        Arrays.setAll(carried, i -> node(carries.get(i).term()));
        for (int i = 0; i < carried.length; i++) {
            set(carries.get(i).into(), carried[i]);
        }
    }

    private int node(int index) {
        if (nodes[index] == UNKNOWN) {
            nodes[index] = recorded(cells[index]);
        }
        return nodes[index];
    }

    private int recorded(Scope.Cell cell) {
        Op op = cell.op();
        if (op == null) {
            return tape.leaf(doubles.values[cell.index()]);
        }
        if (op == Op.IF) {
            return node(tape.value(node(cell.a())) != 0 ? cell.b() : cell.c());
        }
        return tape.apply(op, node(cell.a()), node(cell.b()));
    }
}
