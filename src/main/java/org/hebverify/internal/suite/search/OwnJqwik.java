package org.hebverify.internal.suite.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;

/**
 * A class loader with its own copy of jqwik and of this package. jqwik keeps global state, so two properties may run at
 * once only in different copies. Everything else is shared, and so compiled by the JIT only once.
 */
final class OwnJqwik extends ClassLoader {
    private static final List<String> OWN = List.of("net.jqwik.", "org.hebverify.internal.suite.jqwik.");

    OwnJqwik() {
        this(OwnJqwik.class.getClassLoader());
    }

    OwnJqwik(ClassLoader parent) {
        super(parent);
    }

    private static boolean isOwn(String className) {
        return OWN.stream().anyMatch(className::startsWith);
    }

    /** Hides the providers and hooks that others register with jqwik: they implement the shared copy's interfaces. */
    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        if (!name.startsWith("META-INF/services/net.jqwik.")) {
            return super.getResources(name);
        }
        // By line, since a shaded jar joins everyone's entries in one file.
        List<String> own = new ArrayList<>();
        for (URL file : Collections.list(super.getResources(name))) {
            try (InputStream in = file.openStream()) {
                new String(in.readAllBytes(), UTF_8)
                        .lines()
                        .filter(OwnJqwik::isOwn)
                        .forEach(own::add);
            }
        }
        return Collections.enumeration(List.of(inMemory(name, String.join("\n", own))));
    }

    private static URL inMemory(String name, String text) throws IOException {
        return new URL("memory", "", -1, name, new URLStreamHandler() {
            @Override
            protected URLConnection openConnection(URL url) {
                return new URLConnection(url) {
                    @Override
                    public void connect() {}

                    @Override
                    public InputStream getInputStream() {
                        return new ByteArrayInputStream(text.getBytes(UTF_8));
                    }
                };
            }
        });
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!isOwn(name)) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? findClass(name) : loaded;
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (in == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] bytes = in.readAllBytes();
            // Coverage tools skip classes that have no source location.
            ProtectionDomain domain = OwnJqwik.class.getProtectionDomain();
            return defineClass(name, bytes, 0, bytes.length, domain);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
