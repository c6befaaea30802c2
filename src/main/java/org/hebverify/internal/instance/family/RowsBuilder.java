package org.hebverify.internal.instance.family;

import java.util.ArrayList;
import java.util.List;

/** The rows of a problem under construction, each with one number: a target, an offset or a label. */
record RowsBuilder(List<double[]> vectors, List<Double> numbers) {
    RowsBuilder() {
        this(new ArrayList<>(), new ArrayList<>());
    }

    void add(double[] vector, double number) {
        vectors.add(vector);
        numbers.add(number);
    }

    double[][] matrix() {
        return vectors.toArray(double[][]::new);
    }

    double[] column() {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
