package org.hebverify.internal.suite.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import net.jqwik.api.providers.ArbitraryProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnJqwikTest {
    @Test
    void aCopySeesJqwiksProvidersAndNoneOfTheUsers(@TempDir Path project) throws Exception {
        String service = ArbitraryProvider.class.getName();
        Files.writeString(
                Files.createDirectories(project.resolve("META-INF/services")).resolve(service), "example.Provider\n");
        try (URLClassLoader users = new URLClassLoader(
                new URL[] {project.toUri().toURL()}, getClass().getClassLoader())) {
            ClassLoader copy = new OwnJqwik(users);
            assertThat(ServiceLoader.load(copy.loadClass(service), copy))
                    .isNotEmpty()
                    .allMatch(provider -> provider.getClass().getClassLoader() == copy);
        }
    }
}
