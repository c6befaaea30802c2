package org.hebverify.internal.theorems.statement;

/**
 * What a formula can know of the iterate x_k. To add one, name it here. The compiler then points at each switch that
 * must give it a value: in doubles, with 50 digits, in a prediction, and in Coq.
 */
public enum Quantity {
    /** The paper's error e_k: the squared distance to the solutions. It has nothing to do with rounding errors. */
    ERROR("ek", "e_k"),
    DISTANCE("dist", "d(x_k, X)"),
    GAP("gap", "(h(x_k) - h^*)"),
    VALUE("hx", "h(x_k)"),
    SLOPE("gnorm", "\\lVert g_k\\rVert"),
    /** The inner product of g_k with x_k less its nearest solution. */
    INWARD("inward", "\\langle g_k, x_k - P_X(x_k)\\rangle"),
    /** The distance from the start. */
    MOVED("moved", "\\lVert x_k - x_1\\rVert"),
    NEXT_ERROR("eNext", "e_{k+1}"),
    /** The subgradient calls of the whole run. */
    CALLS("calls", "\\text{subgradient calls}");

    private final String word;
    private final String tex;

    Quantity(String word, String tex) {
        this.word = word;
        this.tex = tex;
    }

    /** Its name in formulas. */
    public String word() {
        return word;
    }

    public String tex() {
        return tex;
    }
}
