package org.hebverify.internal.instance.random;

import java.util.function.Predicate;
import org.hebverify.claim.Case;

/**
 * The problems that a user's filters keep.
 *
 * @param least the fewest dimensions
 * @param most the most dimensions
 * @param admits the filters that only a drawn case can be put to
 * @param words the filters, for a message
 */
public record Selection(Population population, int least, int most, Predicate<Case> admits, String words) {}
