/**
 * All of our code that touches jqwik's engine, and nothing else. jqwik keeps global state and is not thread-safe, so each
 * thread loads its own copy of it and of this package. A class here is a different class in each thread: put no shared
 * type here.
 *
 * <p>jqwik seeds the generator, makes the draws and stops at a failure. Counting, the search for worse cases and the
 * shrinking of the suite's violations are ours, in {@code suite.search}. In a user's own property jqwik also drives the
 * shrinking, by our moves.
 */
@NullMarked
package org.hebverify.internal.suite.jqwik;

import org.jspecify.annotations.NullMarked;
