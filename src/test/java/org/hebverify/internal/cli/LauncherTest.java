package org.hebverify.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The {@code heb} script in a checkout of its own, with stand-ins for Java and Maven that log their calls. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    private Path root;

    @BeforeEach
    void checkOut() throws IOException {
        root = folder.resolve("a checkout");
        Files.createDirectories(root.resolve("src/main"));
        Files.createDirectories(folder.resolve("bin"));
        Files.createFile(root.resolve("pom.xml"));
        Files.copy(Path.of("heb"), root.resolve("heb"));
        standIn("mvn", "echo build >>\"$LOG\"; sleep 0.2; mkdir -p target; : >target/heb.jar");
        standIn("java", """
                case "$*" in *-Xshare:dump*)
                  echo dump >>"$LOG"
                  for word; do case $word in -XX:SharedArchiveFile=*) echo classes >"${word#*=}" ;; esac; done
                  exit "${DUMP_EXIT:-0}"
                esac
                printf '%s\\n' "$@"
                """);
    }

    private void standIn(String name, String script) throws IOException {
        Path file = Files.writeString(folder.resolve("bin").resolve(name), "#!/bin/sh\n" + script + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private ProcessBuilder heb(String... args) {
        List<String> command = new ArrayList<>(List.of("sh", root.resolve("heb").toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().put("LOG", folder.resolve("log").toString());
        builder.environment().merge("PATH", folder.resolve("bin").toString(), (path, bin) -> bin + ":" + path);
        builder.environment().remove("HEB_JAVA_OPTS");
        return builder;
    }

    /** The words that Java was given. */
    private static List<String> words(Process process) throws IOException, InterruptedException {
        List<String> words = process.inputReader().lines().toList();
        assertThat(process.waitFor()).isZero();
        return words;
    }

    private List<String> log() throws IOException {
        return Files.readAllLines(folder.resolve("log"));
    }

    @Test
    void twoAtOnceBuildAndArchiveOnce() throws Exception {
        for (Process process :
                List.of(heb("solve", "my file").start(), heb("solve", "my file").start())) {
            assertThat(words(process))
                    .endsWith("solve", "my file")
                    .contains("-XX:TieredStopAtLevel=1")
                    .anyMatch(word -> word.startsWith("-XX:SharedArchiveFile=" + root.resolve("target")));
        }
        assertThat(log()).containsExactly("build", "dump");
        assertThat(root.resolve("target").toFile().list()).hasSize(2);
    }

    @Test
    void otherCommandsKeepTheFullCompiler() throws Exception {
        assertThat(words(heb("verify").start())).noneMatch(word -> word.contains("Tier"));
        assertThat(log()).containsExactly("build");
    }

    @Test
    void aNewJarGetsANewArchiveDespiteADeadRunsLock() throws Exception {
        Process first = heb("solve").start();
        words(first);
        Files.createSymbolicLink(root.resolve("target/heb.lock"), Path.of(Long.toString(first.pid())));
        Files.setLastModifiedTime(root.resolve("target/heb.jar"), FileTime.fromMillis(0));
        words(heb("solve").start());
        assertThat(log()).containsExactly("build", "dump", "build", "dump");
    }

    @Test
    void aJvmThatCannotArchiveIsAskedOnce() throws Exception {
        for (int run = 0; run < 2; run++) {
            ProcessBuilder builder = heb("solve");
            builder.environment().put("DUMP_EXIT", "1");
            assertThat(words(builder.start())).noneMatch(word -> word.contains("SharedArchiveFile"));
        }
        assertThat(log()).containsExactly("build", "dump");
    }
}
