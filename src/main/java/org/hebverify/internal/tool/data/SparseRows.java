package org.hebverify.internal.tool.data;

/**
 * The data of a LAD or hinge loss, with each row as its filled cells. The arrays are not copied.
 *
 * @param places the columns of each row's values, in any order, none twice
 * @param columns how many there are, without an intercept
 * @param hinge whether the targets are an SVM's labels
 */
public record SparseRows(int[][] places, double[][] values, int columns, double[] targets, boolean hinge) {}
