/** Draws a statement's parameters, and moves a case inside its hypotheses. Nothing here takes part in judging a case. */
@NullMarked
package org.hebverify.internal.theorems.parameters;

import org.jspecify.annotations.NullMarked;
