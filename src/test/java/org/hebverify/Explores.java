package org.hebverify;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import org.hebverify.internal.base.Seeds;

/**
 * A property pins its seed so that the usual build repeats. Under -Pdeep this hook gives it another seed, which follows
 * -Dheb.seed, and more tries.
 */
public final class Explores implements AroundPropertyHook {
    private static final boolean DEEP = Boolean.getBoolean("heb.deep");
    private static final long SEED = Seeds.parse("-Dheb.seed", System.getProperty("heb.seed", "1"));
    private static final int MORE_TRIES = 20;

    /** The seed to use in place of a pinned one. */
    public static long seed(long pinned) {
        return DEEP ? Seeds.derive(SEED, (int) pinned) : pinned;
    }

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        PropertyAttributes attributes = context.attributes();
        if (DEEP) {
            attributes.seed().ifPresent(pinned -> attributes.setSeed(String.valueOf(seed(Long.parseLong(pinned)))));
            attributes.tries().filter(tries -> tries > 1).ifPresent(tries -> attributes.setTries(MORE_TRIES * tries));
        }
        return property.execute();
    }
}
