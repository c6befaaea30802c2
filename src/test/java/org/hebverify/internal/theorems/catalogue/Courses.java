package org.hebverify.internal.theorems.catalogue;

import java.util.stream.DoubleStream;
import org.hebverify.internal.theorems.run.Course;

/** The step sizes that a page asks for. */
public final class Courses {
    private Courses() {}

    /** The first so many at most, where they do not depend on the iterates. */
    public static double[] sizes(Course course, long most) {
        DoubleStream.Builder sizes = DoubleStream.builder();
        for (; !course.isLast() && course.k() <= most; course.advance()) {
            sizes.add(course.step());
        }
        return sizes.build().toArray();
    }
}
