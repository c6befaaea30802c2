package org.hebverify.claim;

import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;

/**
 * To minimise an objective over a set, with the answer known.
 *
 * @param family the name of its family, for reports
 * @param objective h
 * @param set C
 * @param certificate the ground truth
 */
public record Problem(String family, Objective objective, ConvexSet set, Certificate certificate) {}
