package org.hebverify.internal.formula;

import java.util.Arrays;

/**
 * Reverse-mode differentiation of scalars. Each operation appends a node, named by its index, with the derivatives in
 * its two operands. A pass backwards then gives the derivative of a weighted sum of nodes in every earlier node.
 */
public final class Tape {
    private double[] values = new double[256];
    private double[] adjoints = new double[256];
    private int[] operands = new int[512];
    private double[] slopes = new double[512];
    private int size;

    /** The nodes from this one on have passed their adjoints to their operands. */
    private int swept;

    public void clear() {
        size = 0;
    }

    /** A node without operands. */
    public int leaf(double value) {
        return append(value, size, 0, size, 0);
    }

    public int apply(Op op, int a, int b) {
        double value = op.value(values[a], 0, values[b], 0);
        return append(
                value,
                a,
                op.slopeInFirst(value, values[a], values[b]),
                b,
                op.slopeInSecond(value, values[a], values[b]));
    }

    /** A function of one node, given by its value and its derivative there. */
    public int function(int a, double value, double slope) {
        return append(value, a, slope, a, 0);
    }

    public int plus(int a, int b) {
        return append(values[a] + values[b], a, 1, b, 1);
    }

    public int minus(int a, int b) {
        return append(values[a] - values[b], a, 1, b, -1);
    }

    public int times(int a, int b) {
        return append(values[a] * values[b], a, values[b], b, values[a]);
    }

    public int over(int a, int b) {
        return apply(Op.DIVIDE, a, b);
    }

    /** factor·a + shift. */
    public int affine(double factor, int a, double shift) {
        return function(a, factor * values[a] + shift, factor);
    }

    /** A base that rounding has made negative counts as 0. */
    public int power(int a, double exponent) {
        double base = Math.max(0, values[a]);
        double value = exponent == 0.5 ? Math.sqrt(base) : Math.pow(base, exponent);
        return function(a, value, exponent * value / base);
    }

    public double value(int node) {
        return values[node];
    }

    /** Adds the node, with this weight, to the sum that is differentiated. The backward pass must not have reached it. */
    public void seed(int node, double weight) {
        adjoints[node] += weight;
    }

    /** Goes on backwards until the adjoint of this node is complete. */
    private void sweepTo(int node) {
        for (; swept > node + 1; swept--) {
            int last = swept - 1;
            if (adjoints[last] != 0) {
                adjoints[operands[2 * last]] += adjoints[last] * slopes[2 * last];
                adjoints[operands[2 * last + 1]] += adjoints[last] * slopes[2 * last + 1];
            }
        }
    }

    /** The derivative of the seeded sum in this node. */
    public double adjoint(int node) {
        sweepTo(node);
        return adjoints[node];
    }

    /** Where there is no derivative, as for the root of 0, the node counts as flat. */
    private int append(double value, int a, double slopeInA, int b, double slopeInB) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
            adjoints = Arrays.copyOf(adjoints, 2 * size);
            operands = Arrays.copyOf(operands, 4 * size);
            slopes = Arrays.copyOf(slopes, 4 * size);
        }
        values[size] = value;
        adjoints[size] = 0;
        operands[2 * size] = a;
        operands[2 * size + 1] = b;
        slopes[2 * size] = Double.isFinite(slopeInA) ? slopeInA : 0;
        slopes[2 * size + 1] = Double.isFinite(slopeInB) ? slopeInB : 0;
        swept = ++size;
        return size - 1;
    }
}
