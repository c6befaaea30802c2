package org.hebverify.internal.theorems.catalogue;

import java.util.stream.DoubleStream;
import org.hebverify.internal.theorems.run.StepCursor;

/** The step sizes that a page asks for. */
public final class StepSizes {
    private StepSizes() {}

    /** The first so many at most, where they do not depend on the iterates. */
    public static double[] sizes(StepCursor cursor, long most) {
        DoubleStream.Builder sizes = DoubleStream.builder();
        for (; !cursor.isLast() && cursor.k() <= most; cursor.advance()) {
            sizes.add(cursor.step());
        }
        return sizes.build().toArray();
    }
}
