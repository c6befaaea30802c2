/** The built-in families: for each its generator, certificate, form in a case file, rescaling and cost. */
@NullMarked
package org.hebverify.internal.instance.family;

import org.jspecify.annotations.NullMarked;
