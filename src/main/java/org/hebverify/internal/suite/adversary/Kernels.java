package org.hebverify.internal.suite.adversary;

/** Arithmetic on vectors of different lengths, whose missing entries are 0. Nearly all of the adversary's time is here. */
final class Kernels {
    private Kernels() {}

    /** Four running sums, so that each addition need not wait for the one before. */
    static double dot(double[] a, double[] b) {
        int length = Math.min(a.length, b.length);
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < length; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < length; i++) {
            first += a[i] * b[i];
        }
        return (first + second) + (third + fourth);
    }

    /** x += factor·v, on the entries that both have. */
    static void add(double[] x, double factor, double[] v) {
        int length = Math.min(x.length, v.length);
        for (int i = 0; i < length; i++) {
            x[i] += factor * v[i];
        }
    }
}
