package org.hebverify.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** Small files with answers worked out by hand, and files and flags that must be refused. A slash ends a line. */
class SolveInputTest {
    @TempDir
    Path folder;

    private Cli solve(String lines, String flags) throws IOException {
        Path file = Files.writeString(folder.resolve("data"), lines.replace(" / ", "\n") + "\n");
        List<Object> words = new ArrayList<>(List.of("solve", file, "--json"));
        words.addAll(List.of(("--loss " + flags).split(" ")));
        return Cli.run(words.toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            7e8 1:1 / 8e8 1:1 / 9.5e8 1:1       | lad --tau 1e9                  | 2.5e8 | 8e8
            1 1:3                               | lad --tau 1                    | 0     | 0.3333333333333333
            2 1:1                               | lad --tau 1                    | 1     | 1
            2 1:1                               | lad --tau 5                    | 0     | 2
            2 1:1                               | lad --tau 0                    | 2     | 0
            2 1:1 2:1 / 4 1:2 2:2               | lad --tau 1                    | 3     |
            0 1:1                               | lad --tau 1                    | 0     | 0
            3 2:1                               | lad --tau 5                    | 0     | 0 3
            3 2:1                               | lad --tau 5 --zero-based       | 0     | 0 0 3
            3 0:1                               | lad --zero-based               | 0     | 3
            1.0 1:1 / -1.0 1:-1                 | svm --tau 0.5                  | 1     | 0.5
            +1 1:1 / -1 1:-1                    | svm --tau 0.5                  | 1     | 0.5
            1 1:1 / 0 1:-1                      | SVM --tau 0.5                  | 1     | 0.5
            2 1:1 # 2:9                         | lad --tau 5                    | 0     | 2
            1 / 2 / 7                           | lad --intercept                | 6     |
            4 1:9 2:2 3:9                       | lad --drop 1,3                 | 0     | 2
            1,5 1:0,5                           | lad --decimal comma            | 0     | 3
            cat 1:1 / dog 1:-1                  | svm --tau 0.5 --positive dog   | 1     | -0.5
            2.0 1:1 / 3 1:1 / 4 1:-1            | svm --tau 0.5 --positive 2,3.0 | 1.5   | 0.5
            x,y / 1,Yes / 1, yes / -1,no        | svm --tau 0.5 --positive Yes,yes | 1.5   | 0.5
            1,cat / -1,dog                      | svm --tau 0.5 --positive cat   | 1     | 0.5
            x,y / 1,TRUE / -1,FALSE             | svm --tau 0.5                  | 1     | 0.5
            x,y / 1,None / -1,Mild              | svm --tau 0.5 --positive None  | 1     | 0.5
            x,y / 1,+ / -1,-                    | svm --tau 0.5 --positive +     | 1     | 0.5
            y,x / 6,2                           | lad --target Y                 | 0     | 3
            y,x / 6,2                           | lad --target 1                 | 0     | 3
            x,y,who / 2,6,"Doe, J."             | lad --drop who                 | 0     | 3
            12 May 9:30,2,6 / 13 May 9:30,1,3   | lad --drop 1                   | 0     | 3
            x,y / 2,6 / broken                  | lad --rows 1                   | 0     | 3
            x,2020 / 2,6                        | lad --header --target 2020     | 0     | 3
            Survey,Ghent / 1,2,6                | lad --no-header --drop 1       | 0     | 3
            x,y / m,kg / 2,6                    | lad --skip 2                   | 0     | 3
            x;y / 1.000;3.000                   | lad --decimal dot              | 0     | 3
            x;y / 1.000;3                       | lad --decimal comma            | 0     | 0.003
            x,y / 1.000,3                       | lad                            | 0     | 3
            `  x   y /   2   6 `                | lad --delimiter space          | 0     | 3
            2:6                                 | lad --delimiter :              | 0     | 3
            2;6                                 | lad --delimiter semicolon      | 0     | 3
            """)
    void fits(String lines, String flags, double objective, String x) throws IOException {
        Cli run = solve(lines, flags);
        assertThat(run.exit()).as(run.err()).isZero();
        JsonNode result = run.json();
        assertThat(result.get("stop").asText()).isEqualTo("certified");
        assertThat(result.get("objective").asDouble()).isCloseTo(objective, within(1e-15 * (1 + objective)));
        assertThat(result.get("lowerBound").asDouble()).isBetween(objective * (1 - 1e-13), objective);
        if (x != null) {
            String[] expected = x.split(" ");
            assertThat(result.get("x")).hasSameSizeAs(expected);
            for (int j = 0; j < expected.length; j++) {
                double value = Double.parseDouble(expected[j]);
                assertThat(result.get("x").get(j).asDouble()).isCloseTo(value, within(2 * Math.ulp(value)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 0:1                      | lad                    | line 1: '0:1' has index 0, but indices start at 1
            1,2,3                      | lad --delimiter libsvm | line 1: '1,2,3' is not a LIBSVM label
            1 1:1 / 1 2:1 3            | lad                    | line 2: '3' is not index:value
            1 4:                       | lad                    | line 1, column 4: in '4:', a missing value
            1 1:1 / 1 2:NaN            | lad                    | line 2, column 2: in '2:NaN', a missing value
            1 1:1e999                  | lad                    | '1e999' is not a finite number
            1 1:0x1p3                  | lad                    | '0x1p3' is not a number
            1 1:2d                     | lad                    | '2d' is not a number
            1 1:1,500                  | lad                    | '1,500' does not have the decimal dot
            1 3:1 2:1 3:1              | lad --drop 1           | line 1: index 3 comes twice
            1 -2:1                     | lad                    | '-2:1' does not start with an index
            1 2000000000:1             | lad                    | beyond the limit of 100000 columns
            1 99999999999999999999:1   | lad                    | beyond the limit of 100000 columns
            1 1:1 / 2:3.5 4:1          | lad                    | line 2: '2:3.5' stands where the label should
            1,0 2:2.5 / 2 5:1          | svm                    | line 1: '1,0' is not a LIBSVM label
            python 2:2.5               | lad                    | line 1: in the label, 'python' is not a number
            cat 2:2.5                  | svm                    | text labels need --positive
            nan 2:2.5                  | svm --positive 1       | in the label, a missing value
            1 1:1                      | lad --target 1         | --target does not apply to a LIBSVM file
            1 1:1 2:1                  | lad --drop 3           | there is no index 3; the highest is 2
            1 1:1                      | lad --drop a           | have indices from 1, not 'a'
            1 / 2                      | lad                    | no features beside the target
            `# nothing`                | lad                    | no data rows
            ``                         | lad --drop a           | the file is empty
            1,2                        | lad --skip 5           | no data rows below the lines that --skip
            x,y                        | lad                    | line 1: no data rows below this header
            x,y,z / 1,2,               | lad                    | No row is complete; --drop leaves a column out, and
            x,y / 1,2 / ,3             | lad                    | line 3, column 1 ('x'): a missing value
            x,y / NA,NA / 1,2          | lad                    | line 2, column 1 ('x'): a missing value, 'NA'
            x,y / 1,2 / #N/A,2         | lad                    | line 3, column 1 ('x'): a missing value, '#N/A'
            title / x,y / 1,2 / 1,inf  | lad --skip 1           | line 4, column 2 ('y'): 'inf' is not a finite
            1,NaN,3 / 4,5,6            | lad                    | line 1, column 2: a missing value, 'NaN'
            ,2,3 / 4,5,6               | lad                    | line 1, column 1: a missing value
            1,2, / 4,5,6               | lad                    | line 1, column 3: a missing value
            1,abc,3 / 4,5,6            | lad                    | line 1, column 2: 'abc' is not a number
            x,y / m,kg / 2,6           | lad                    | line 2, column 1 ('x'): 'm' is not a number
            x,y / 1,2 / 3              | lad                    | line 3, column 2 ('y'): this row has 1 column,
            x,y / 1,2 / 3,4,5          | lad                    | line 3, column 3: this row has 3 columns
            1,2 / 3,4,5 / 6,7,8        | lad                    | line 1, column 3: this row has 2 columns
            x,y / 1,5,2,5              | lad                    | has 4 columns, but the header above it names 2
            x,y / 1,2 / "3,4           | lad                    | line 3, column 1: a quote is not closed
            "x,y / 1,2                 | lad --delimiter comma  | line 1, column 1: a quote is not closed
            x;y / 1.234;2              | lad                    | '1.234' may hold decimals or thousands
            x,y / "1,234",2            | lad                    | '1,234' may hold decimals or thousands
            x;y / 1,5;2.5              | lad                    | '2.5' does not have the decimal comma
            x,y / 5%,2                 | lad                    | '5%' is not a number; --drop leaves a column out
            x,y / 1,cat                | lad                    | 'cat' is not a number; --target picks another
            x,y / 1,cat / 2,           | svm --positive cat     | line 3, column 2 ('y'): a missing value
            x,y / 1,cat / 2,dog        | svm                    | the labels are 'cat', 'dog'; say which
            1 1:1 / 2 1:1              | svm                    | the labels are 1, 2; say which
            x,y / 1,cat / 2,dog        | svm --positive cow     | no row has the label 'cow'
            x,y / 1,2                  | lad --target z         | no column 'z'; the columns are numbered 1 to 2
            1,2                        | lad --target 3         | numbered 1 to 2 and have no names
            x,x,y / 1,2,3              | lad --drop x           | columns 1 and 2 are both named 'x'
            x,y / 1,2                  | lad --target y --drop y | is the target, so --drop cannot take it
            x,y / 1,2                  | lad --zero-based       | --zero-based is for LIBSVM files
            1e308,1 / 1e308,2          | lad                    | scale them down
            1,2                        | l2                     | --loss must be lad or svm
            1,2                        | lad --tau -1           | --tau must be finite and at least 0
            1,2                        | lad --tau NaN          | --tau must be finite and at least 0
            1,2                        | lad --rows 0           | --rows must be at least 1
            1,2                        | lad --skip -1          | --skip must be at least 0
            1,2                        | lad --positive 1       | it needs --loss svm
            1,2                        | svm --negative 1       | so it needs that flag
            1,2                        | lad --delimiter dash   | --delimiter must be
            1,2                        | lad --decimal x        | --decimal must be dot or comma
            1,2                        | lad --tolerance 1      | --tolerance must be at least 0 and below 1
            1,2                        | lad --max-seconds -1   | --max-seconds must be
            1,2                        | lad --method newton    | --method must be
            1,2                        | lad --method ds-sg     | needs the growth constant
            1,2                        | lad --alpha 1          | stairs-lp needs no constant
            1,2                        | lad --method ds2-sg --alpha 1 | --alpha does not apply
            1,2                        | lad --method fixed --growth 1 | --growth does not apply
            """)
    void refuses(String lines, String flags, String cause) throws IOException {
        Cli run = solve(lines, flags);
        assertThat(run.err()).contains(cause).hasLineCount(1);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Survey / x,y / 1,2             | lad                | skipped the title above line 2
            ,x,y / 0,1,2                   | lad                | column 1 holds row names
            x;y / 1.250,5;1.000            | lad                | the dot in '1.250,5' is read as a thousands separator
            1,2                            | lad --rows 5       | --rows is 5, but there are only 1
            """)
    void saysHowItRead(String lines, String flags, String note) throws IOException {
        Cli run = solve(lines, flags);
        assertThat(run.err()).startsWith("heb: note: ").contains(note).hasLineCount(1);
        assertThat(run.exit()).isZero();
    }

    @Test
    void aMessageIsShortAndHasNoControlCharacters() throws IOException {
        assertThat(solve("1 1:" + "7".repeat(100_000), "lad").err())
                .contains("is too long")
                .hasSizeLessThan(300);
        assertThat(solve("x,y / 1,\u001b[2J", "lad").err()).doesNotContain("\u001b");
        assertThat(solve("x,\u001b[2J\u001by / 1,2", "lad --target z").err()).doesNotContain("\u001b");
    }

    @Test
    void lossIsRequiredOnlyWithAFile() {
        assertThat(Cli.run("solve", "file").err()).contains("--loss is missing");
        assertThat(CommandLine.populateCommand(new DataOptions()).anyGiven()).isFalse();
        for (String flag : List.of(
                "--loss=lad",
                "--tau=1",
                "--target=y",
                "--intercept",
                "--rows=1",
                "--positive=1",
                "--negative=1",
                "--no-totals",
                "--drop=1",
                "--drop-missing",
                "--radius=1",
                "--zero-based",
                "--delimiter=tab",
                "--decimal=dot",
                "--no-header",
                "--skip=1")) {
            assertThat(CommandLine.populateCommand(new DataOptions(), flag).anyGiven())
                    .as(flag)
                    .isTrue();
        }
    }
}
