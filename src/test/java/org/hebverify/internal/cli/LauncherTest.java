package org.hebverify.internal.cli;

import static java.lang.Math.log;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        Files.createDirectories(root.resolve("theorems/proofs"));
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
        builder.environment()
                .keySet()
                .removeAll(List.of("HEB_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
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
                    .anyMatch(word -> word.startsWith("-XX:SharedArchiveFile=" + root.resolve("target")));
        }
        assertThat(log()).containsExactly("build", "dump");
        assertThat(root.resolve("target").toFile().list()).hasSize(3);
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @CsvSource({
        "verify, C, C.UTF-8",
        "check, POSIX, C.UTF-8",
        "try, '', C.UTF-8",
        "worst, xx_XX.UTF-8, C.UTF-8",
        "conform, C, C.UTF-8",
        "reproduce, C, C.UTF-8",
        "plan, C.utf8, C.utf8"
    })
    void namesOfFilesAndColumnsAreNotReadAsAscii(String command, String given, String used) throws Exception {
        standIn("java", "echo \"$LC_ALL\"");
        ProcessBuilder builder = heb(command);
        builder.environment().keySet().removeIf(name -> name.startsWith("LC_") || name.equals("LANG"));
        builder.environment().put("LC_ALL", given);
        assertThat(words(builder.start())).containsExactly(used);
    }

    @Test
    void onlyShortRunsGoWithoutTheFullCompiler() throws Exception {
        assertThat(words(heb("verify").start())).contains("-XX:TieredStopAtLevel=1");
        assertThat(words(heb("verify", "--cases", "2000").start())).noneMatch(word -> word.contains("Tier"));
        assertThat(words(heb("try").start())).noneMatch(word -> word.contains("Tier"));
        assertThat(words(heb("solve").start())).noneMatch(word -> word.contains("Tier"));
        assertThat(log()).containsExactly("build", "dump");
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

    @Test
    void aJvmThatIgnoresTheRequestForAnArchiveStillRunsTheCommand() throws Exception {
        standIn("java", "printf '%s\\n' \"$@\"");
        assertThat(words(heb("verify").start()))
                .endsWith("verify")
                .noneMatch(word -> word.contains("SharedArchiveFile"));
    }

    @ParameterizedTest
    @CsvSource({"stairs.md, 2", "proofs/checked.txt, 2", "proofs/Stairs.v, 2"})
    void whatIsPackedInTheJarCausesABuild(String name, int builds) throws Exception {
        words(heb("verify").start());
        Path file = Files.createFile(root.resolve("theorems").resolve(name));
        Files.setLastModifiedTime(root.resolve("theorems"), FileTime.fromMillis(0));
        Files.setLastModifiedTime(file, FileTime.fromMillis(System.currentTimeMillis() + 60_000));
        words(heb("verify").start());
        assertThat(log()).filteredOn("build"::equals).hasSize(builds);
    }

    @Test
    void anEditThatIsOlderThanTheJarCausesABuild() throws Exception {
        Path proof = Files.writeString(root.resolve("theorems/proofs/Stairs.v"), "Qed.");
        words(heb("verify").start());
        Files.writeString(proof, "Admitted.");
        Files.setLastModifiedTime(proof, FileTime.fromMillis(0));
        words(heb("verify").start());
        words(heb("verify").start());
        assertThat(log()).containsExactly("build", "dump", "build", "dump");
    }

    @Test
    void anEditDuringABuildCausesAnother() throws Exception {
        Files.writeString(root.resolve("theorems/stairs.md"), "before");
        standIn("mvn", "echo build >>\"$LOG\"; echo after >theorems/stairs.md; mkdir -p target; : >target/heb.jar");
        for (int run = 0; run < 3; run++) {
            words(heb("verify").start());
        }
        assertThat(log()).containsExactly("build", "dump", "build", "dump");
    }

    /** The real JVM, on a jar that points to the classes under test. No JVM can archive those, so it does not try. */
    private ProcessBuilder realJava(String main) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, main);
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        Path jar = Files.createDirectories(root.resolve("target")).resolve("heb.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        standIn("java", "case $* in *DumpLoadedClassList*) exit 1 ;; esac; exec \"$REAL_HOME/bin/java\" \"$@\"");
        ProcessBuilder builder = heb("verify", "--help").redirectErrorStream(true);
        builder.environment().put("REAL_HOME", System.getProperty("java.home"));
        return builder;
    }

    @ParameterizedTest
    @CsvSource({
        "HEB_JAVA_OPTS, -Xmx8gb, 2, cannot start with the options in the environment: -Xmx8gb",
        "JAVA_TOOL_OPTIONS, -XX:+NoSuchFlag, 2, Unrecognized VM option",
        "JAVA_TOOL_OPTIONS, -XX:+UseG1GC, 0, Usage: heb verify",
        "HEB_JAVA_OPTS, -XX:+UseParallelGC, 0, Usage: heb verify"
    })
    void javaOptionsWorkOrAreBadInput(String variable, String option, int exit, String words) throws Exception {
        ProcessBuilder builder = realJava(Heb.class.getName());
        builder.environment().put(variable, option);
        Process process = builder.start();
        assertThat(process.getInputStream()).asString(UTF_8).contains(words);
        assertThat(process.waitFor()).isEqualTo(exit);
    }

    /** The shell makes the folder, since this JVM's own locale may be unable to name it. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void filesStayInAFolderWhoseNameIsNotAscii() throws Exception {
        ProcessBuilder builder = realJava(Heb.class.getName());
        builder.environment().put("LC_ALL", "C");
        builder.command("sh", "-c", """
                name=$(printf 'H\\303\\266lder') && mkdir "$name" && cd "$name" &&
                sh "$0" worst --step 1/k --steps 2 --G 1 --e1 1 && test -s reports/worst/worst.csv
                """, root.resolve("heb").toString());
        Process process = builder.start();
        assertThat(process.getInputStream()).asString(UTF_8).contains("Hölder/reports/worst");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void aJarThatCannotBeLoadedIsNoVerdict() throws Exception {
        Process process = realJava("no.such.Main").start();
        assertThat(process.getInputStream()).asString(UTF_8).contains("cannot start");
        assertThat(process.waitFor()).isEqualTo(4);
    }
}
