package org.hebverify.solver;

import java.util.stream.Stream;

/** The step sizes of a method, as stages that run one after the other. */
@FunctionalInterface
public interface Schedule {
    /** The stages, in order. Each starts where the one before ended. */
    Stream<Stage> stages();
}
