package org.hebverify.internal.theorems.catalogue;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Parameters;

/** A claim that would bend the language of the blocks, and so is stated in Java. */
abstract class JavaClaim extends SuiteClaim {
    static final String IN_RANGE = "every term stays within the range of doubles";

    private final String inequality;
    private final List<Parameter> parameters;

    JavaClaim(Origin origin, String inequality, Parameter... parameters) {
        super(origin);
        this.inequality = inequality;
        this.parameters = List.of(parameters);
    }

    @Override
    public final String inequality() {
        return inequality;
    }

    @Override
    public List<Parameter> parameters(Parameters given) {
        return parameters;
    }

    @Override
    public List<Hypothesis> hypotheses(Case testCase) {
        return List.of();
    }
}
