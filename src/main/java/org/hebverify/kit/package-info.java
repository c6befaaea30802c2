/**
 * The conformance kit. A test class implements one of these interfaces and inherits its jqwik properties. The system
 * property {@code heb.seed} sets their seed: a whole number, or {@code random}; the default is 1.
 */
@NullMarked
package org.hebverify.kit;

import org.jspecify.annotations.NullMarked;
