package org.hebverify.internal.generate;

import java.util.ArrayList;
import java.util.List;

/** The rows of a problem under construction, each with one number: a target, an offset or a label. */
record Rows(List<double[]> vectors, List<Double> numbers) {
    Rows() {
        this(new ArrayList<>(), new ArrayList<>());
    }

    void add(double[] vector, double number) {
        vectors.add(vector);
        numbers.add(number);
    }

    double[][] matrix() {
        return Matrices.array(vectors);
    }

    double[] column() {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
