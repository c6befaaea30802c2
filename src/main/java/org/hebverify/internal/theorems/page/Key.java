package org.hebverify.internal.theorems.page;

import org.hebverify.internal.base.Spelling;

/** The keys of a {@link Block}. docs/reference/claims.md says what each means. */
public enum Key {
    ID,
    TITLE,
    PAPER,
    REMARK,
    PLAN,
    WRONG,
    CORRECTS,
    LIKE(Shape.LIST),
    EXPECT,
    THETA,
    CLASS,
    PARAMETERS(Shape.NAMED),
    LET(Shape.NAMED),
    ASSUME(Shape.LIST),
    METHOD,
    SOLVER,
    ROUNDS,
    STAIRS,
    LENGTH,
    RESTART,
    STEP,
    DRAW,
    OF,
    AT,
    WEIGHT,
    FROM,
    STEPS,
    BOUND,
    ALSO(Shape.LIST),
    TARGET,
    VARIANT,
    CONSTANTS(Shape.NAMED),
    CARRIES(Shape.LIST),
    CODE,
    TEX;

    /** What a key holds: one value, a list, or values by name. */
    enum Shape {
        ONE,
        LIST,
        NAMED
    }

    final Shape shape;

    Key() {
        this(Shape.ONE);
    }

    Key(Shape shape) {
        this.shape = shape;
    }

    public String word() {
        return Spelling.word(this);
    }
}
