package org.hebverify.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The pipe, with solvers written in sh and in Java. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class ConformCommandTest {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";
    private static final String CLASSES = System.getProperty("java.class.path");

    /** |x − 2| on [−1, 3] from 0: two steps of 0.75 lead to 0.75 and 1.5. */
    private static final String CASE = """
            {"format": 1, "claim": "fixed.bounded",
             "objective": {"family": "power", "scale": 1, "theta": 1, "center": [2], "radius": 0},
             "set": {"kind": "box", "lower": [-1], "upper": [3]},
             "start": [0], "parameters": {"alpha": 0.75, "steps": 2}}
            """;

    @TempDir
    Path folder;

    private Cli conform(Object... args) {
        return Cli.run(Stream.concat(Stream.of("conform", "--out", folder), Stream.of(args))
                .toArray());
    }

    private Cli replay(String text, double seconds, String script) throws IOException {
        Path file = Files.writeString(folder.resolve("case.json"), text);
        return conform("--replay", file, "--timeout", seconds, "--", "sh", "-c", script, folder);
    }

    @Test
    void theLinesAreThoseOfTheManual() throws IOException {
        Cli run = replay(CASE, 60, """
                say() { echo "$1"; read -r answer; echo "$answer" >>"$0/heard"; }
                while read -r task; do
                  echo "$task" >"$0/heard"
                  say '{"ask": "value", "x": [0]}'
                  say '{"ask": "subgradient", "x": [0]}'
                  say '{"ask": "project", "x": [7]}'
                  head -c 200000 /dev/zero >&2
                  say '{"ask": "subgradient", "x": [0.75]}'
                  printf '\\n{"result": [1.5]}\\r\\n'
                done
                """);
        assertThat(run.out()).startsWith("fixed: conforms (replay)");
        assertThat(Files.readAllLines(folder.resolve("heard")))
                .containsExactly(
                        "{\"task\":\"fixed\",\"start\":[0.0],\"parameters\":{\"alpha\":0.75,\"steps\":2}}",
                        "{\"answer\":2.0}",
                        "{\"answer\":[-1.0]}",
                        "{\"answer\":[3.0]}",
                        "{\"answer\":[-1.0]}");
    }

    @Test
    void aRightSolverConforms() {
        Cli run = conform(
                "--method",
                "decaying",
                "--timeout",
                60,
                "--json",
                "--",
                JAVA,
                QUICK_START,
                "-cp",
                CLASSES,
                Piped.class.getName());
        assertThat(run.exit()).as(run.toString()).isZero();
        assertThat(run.json().get("verdict").asText()).isEqualTo("conforms");
        assertThat(run.json().get("failures")).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    /** From 0 the steps of 1.75 lead to 1.75 and 3, where h is 2, 0.25 and 1. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 1.75 | 3    | --returns=last               | 0 | conforms
            0 1.75 | 1.75 | --returns=last               | 1 | say so with --returns best
            0 1.75 | 1.75 | --returns=best               | 0 | Its result is its best iterate
            0 1.75 | 3    | --returns=best               | 1 | x_2 = (1.75), where h - h* is 0.25. Its result (3) is x_3
            0 1.75 | 2    | --returns=best               | 1 | is none of its iterates
            0 1.5  | 1.5  | --returns=best               | 1 | left the paper's method
            0      | 1.75 | --returns=best               | 1 | say so with --stops-early
            0      | 1.75 | --returns=best --stops-early | 0 | Reached: 1 step in a run
            0      | 1.75 | --stops-early                | 0 | Reached: 1 step in a run
            0      | 1.5  | --stops-early                | 1 | --stops-early --timeout
            0      | 0    | --stops-early                | 3 | none of its steps
            0 1.75 | 3    | --set=l1-ball                | 3 | the set l1-ball
            0 1.75 | 3    | --family=lda                 | 2 | family 'lda' is not among
            0 1.75 | 3    | --returns=mean               | 2 | must be last or best
            """)
    void settingsAreJudgedAsByHand(String asked, String result, String options, int exit, String words)
            throws IOException {
        Path file = Files.writeString(folder.resolve("case.json"), CASE.replace("0.75", "1.75"));
        String script = """
                while read -r task; do
                  for x in %s; do echo '{"ask": "subgradient", "x": '$x'}'; read -r answer; done
                  echo '{"result": %s}'
                done
                """.formatted(asked, result);
        Cli run = conform(Stream.concat(
                        Stream.of(options.split(" ")),
                        Stream.of("--replay", file, "--timeout", 60, "--", "sh", "-c", script))
                .toArray());
        assertThat(run.exit()).as(run.toString()).isEqualTo(exit);
        assertThat(run.out() + run.err()).contains(words);
    }

    @Test
    void aBareNumberIsAVectorOfOne() throws IOException {
        Cli run = replay(CASE, 60, """
                while read -r task; do
                  for x in 0 0.75; do echo "{\\"ask\\": \\"subgradient\\", \\"x\\": $x}"; read -r answer; done
                  echo '{"result": 1.5}'
                done
                """);
        assertThat(run.out()).startsWith("fixed: conforms (replay)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fixed", "decaying", "ds-sg", "ds2-sg", "l1-projection"})
    void aHugeResultBreaksTheGuarantee(String method) {
        String script = """
                while read -r t; do
                  t=${t#*'['}
                  echo "{\\"result\\": [$(echo "${t%%']'*}" | sed 's/[^,][^,]*/1e200/g')]}"
                done
                """;
        Cli run = conform("--method", method, "--guarantees-only", "--", "sh", "-c", script);
        assertThat(run.exit()).as(run.toString()).isEqualTo(1);
        assertThat(run.out()).containsPattern("The guarantee of|The projection of");
    }

    @Test
    void thetaNarrowsTheCases() throws IOException {
        Cli run = conform(
                "--method", "ds-sg", "--theta", "0.75", "--json", "--", "sh", "-c", "head -n 1 >\"$0/task\"", folder);
        assertThat(folder.resolve("task")).content().contains("\"theta\":0.75");
        assertThat(run.json().get("theta")).hasToString("[0.75,0.75]");
        Cli none = conform("--method", "ds-sg", "--theta", "0.1..0.2", "--", "sh");
        assertThat(none.exit()).isEqualTo(2);
        assertThat(none.err()).contains("no case with 0.1 <= theta <= 0.2");
        assertThat(conform("--method", "fixed", "--theta", "0.5..2", "--", "sh").err())
                .contains("--theta, column 1: theta must be in (0, 1]");
        Path file = Files.writeString(folder.resolve("case.json"), CASE);
        assertThat(conform("--replay", file, "--theta", "0.5", "--", "true").exit())
                .isEqualTo(3);
    }

    @Test
    void aFailureLeavesAShrunkCaseThatReplays() {
        String idle = "while read -r t; do t=${t#*'['}; echo \"{\\\"result\\\": [${t%%']'*}]}\"; done";
        Cli run = conform("--method", "ds-sg", "--json", "--", "sh", "-c", idle);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.json().get("verdict").asText()).isEqualTo("fails");
        JsonNode failure = run.json().get("failures").get(0);
        assertThat(failure.get("check").asText()).isEqualTo("step-for-step");
        assertThat(failure.get("message").asText()).contains("after 0 steps", "seed 1");

        String file = failure.get("case").asText();
        Cli again = conform("--method", "ds-sg", "--replay", file, "--", "sh", "-c", idle);
        assertThat(again.exit()).isEqualTo(1);
        assertThat(again.out()).contains("after 0 steps", "Replay: heb conform --method ds-sg --replay ");
        assertThat(Cli.run("check", file).exit()).isZero();
        assertThat(conform("--method", "fixed", "--replay", file, "--", "sh").err())
                .contains("this is a case of ds-sg");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            echo hello => printed 'hello', which is not one JSON object
            printf '\\033[2J\\n' => printed '?[2J'
            echo '{"result": [1]} {}' => not one JSON object
            echo '[1]' => must have either "ask" or "result"
            echo '{"result": [NaN]}' => entry 1 is NaN
            echo '{"result": [1e999]}' => entry 1 is Infinity
            echo '{"result": [1e200]}' => step-for-step
            echo '{"result": Infinity}' => entry 1 is Infinity
            echo '{"result": [null]}' => "result" must be a list of numbers
            echo '{"result": [1, 2]}' => length 2, but the task has dimension 1
            echo '{"ask": "hessian", "x": [1]}' => "ask" must be
            echo '{"ask": "value"}' => "x" must be a list of numbers
            echo '{"ask": "subgradient", "x": [1]}' => Step 1 needs the subgradient at the start
            echo oops >&2; exit 7 => status 7 before it gave a result. Its standard error ended with: oops
            exit 127 => status 127
            true => it must take tasks until its input ends
            yes | tr -d '\\n' => more than a million characters
            yes '{"ask": "subgradient", "x": [0]}' => stopped after asking for 107 subgradients
            """)
    void misconductIsNamed(String script, String message) throws IOException {
        Cli run = replay(CASE, 60, script);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains(message).hasSizeLessThan(2000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sleep 600
            yes >&2
            yes ""
            yes '{"ask": "value", "x": [0]}'
            """)
    void aSolverWithoutEndRunsOutOfTime(String script) throws IOException {
        Cli run = replay(CASE, 0.2, script);
        boolean asks = script.contains("ask");
        assertThat(run.exit()).isEqualTo(asks ? 1 : 3);
        assertThat(run.out())
                .contains(asks ? "fixed: fails" : "the solver never answered")
                .contains("no result within the time limit of 0.2 s")
                .hasSizeLessThan(2000);
        assertThat(run.err()).contains("--timeout");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anOrphanIsKilled() throws IOException {
        replay(CASE, 60, "(sleep 600 & echo $! >\"$0/pid\"); echo done");
        assertGone();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aSignalKillsTheSolverAndGivesNoVerdict() throws Exception {
        String script = "sleep 600 & echo $! >draft; mv draft pid; wait";
        Process heb = new ProcessBuilder(
                        JAVA,
                        QUICK_START,
                        "-cp",
                        CLASSES,
                        Heb.class.getName(),
                        "conform",
                        "--method",
                        "fixed",
                        "--",
                        "sh",
                        "-c",
                        script)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .start();
        while (!Files.exists(folder.resolve("pid"))) {
            if (!heb.isAlive()) {
                fail("heb ended before it started the solver");
            }
            Thread.sleep(20);
        }
        heb.destroy();
        heb.waitFor();
        assertGone();
        assertThat(folder.resolve("out")).isEmptyFile();
        assertThat(folder.resolve("reports")).doesNotExist();
    }

    /** A zombie has no command, and waits only for init. */
    private void assertGone() throws IOException {
        long pid = Long.parseLong(Files.readString(folder.resolve("pid")).strip());
        assertThat(ProcessHandle.of(pid).flatMap(process -> process.info().command()))
                .isEmpty();
    }

    @Test
    void aProjectionMayNotBeAskedFor() throws IOException {
        String text =
                "{\"format\": 1, \"claim\": \"l1-projection\", \"start\": [3, -2], \"parameters\": {\"radius\": 2}}";
        assertThat(replay(text, 60, "echo '{\"ask\": \"project\", \"x\": [3, -2]}'")
                        .out())
                .contains("this task is the projection itself");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1e17, 2e17  | 1   | 0, 1                | 0, 0
            2           | 0.1 | 0.10000000000000009 | 0.1000001
            3, -1.5     | 1   | 1, 0                | 1.25, 0
            0.25, -0.25 | 1   | 0.25, -0.25         | 0.5, -0.5
            3, -2       | 2   | 1.5, -0.5           | 2, 0
            """)
    void projectionsAreJudgedAsByHand(String start, String radius, String right, String wrong) throws IOException {
        String text = "{\"format\": 1, \"claim\": \"l1-projection\", \"start\": [%s], \"parameters\": {\"radius\": %s}}"
                .formatted(start, radius);
        String script = "while read -r t; do echo '{\"result\": [%s]}'; done";
        assertThat(replay(text, 60, script.formatted(right)).exit()).isZero();
        assertThat(replay(text, 60, script.formatted(wrong)).exit()).isEqualTo(1);
    }

    @Test
    void aCaseOutsideTheHypothesesIsUndecided() throws IOException {
        Cli run = replay(CASE.replace("fixed.bounded", "fixed.linear-small-theta"), 60, "true");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out()).contains("untested", "theta <= 0.5");
    }

    @Test
    void badInputIsNoVerdict() throws IOException {
        Cli missing = conform("--method", "fixed", "--json", "--", folder.resolve("absent"));
        assertThat(missing.exit()).isEqualTo(2);
        assertThat(missing.out()).isEmpty();
        assertThat(missing.err()).contains("cannot start the solver", "absent").hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
        assertThat(conform("--", "sh").err()).contains("--method is missing");
        assertThat(conform("--method", "newton", "--", "sh").err()).contains("--method must be one of");
        assertThat(conform("--method", "fixed", "--timeout", 0, "--", "sh").exit())
                .isEqualTo(2);
        assertThat(conform("--method", "fixed").exit()).isEqualTo(2);
        assertThat(replay(CASE.replace("fixed.bounded", "stop.value"), 60, "true")
                        .err())
                .contains("case.json: claim must be one that the kit checks");
    }
}
