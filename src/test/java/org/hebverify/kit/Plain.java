package org.hebverify.kit;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.function.BiConsumer;
import org.hebverify.claim.Claim;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.PageClaim;

/** A true claim as a user would write it in Java. The paper's own would be taken for a page's, and get no user's family. */
final class Plain {
    private Plain() {}

    static Claim claim() {
        return claim((method, args) -> {});
    }

    /** {@code before} hears of each call. */
    static Claim claim(BiConsumer<String, Object[]> before) {
        Claim sound = new PageClaim(Catalogue.paper().claim("stop.gradient"));
        return (Claim) Proxy.newProxyInstance(
                Claim.class.getClassLoader(), new Class<?>[] {Claim.class}, (self, method, args) -> {
                    before.accept(method.getName(), args);
                    try {
                        return method.invoke(sound, args);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }
}
