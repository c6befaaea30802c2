package org.hebverify.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables and labels that are easy to misread. Each is read rightly, or refused with what settles the doubt. */
class MisreadTablesTest {
    private static final Path FILES = Path.of("src/test/resources/faults");
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    @TempDir
    Path folder;

    /** In the flags, _ stands for a space. */
    private static Cli solve(Path file, String flags) {
        Stream<String> words = Stream.of(("--intercept --json --loss " + flags).split(" "));
        return Cli.run(Stream.concat(Stream.of("solve", file), words.map(word -> word.replace('_', ' ')))
                .toArray());
    }

    private Cli solve(String text, Charset encoding, String flags) throws IOException {
        return solve(Files.writeString(folder.resolve("data"), text, encoding), flags);
    }

    private static JsonNode result(Cli run) {
        assertThat(run.exit()).as(run.err()).isZero();
        return run.json();
    }

    private static void assertRefused(Cli run, String... causes) {
        assertThat(run.err()).contains(causes);
        assertThat(run.exit()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            year-header.csv         | --drop 1 --header         | 5 | 10
            numbered-header.csv     | --header                  | 5 | 10
            semicolon-lists.csv     | --drop codes              | 5 | 14.5
            genres.csv              | --drop id,genres          | 6 | 6.4
            two-tables.csv          | --drop id --rows 3        | 3 | 0
            item-numbers.csv        | --drop Nr --decimal comma | 5 | 10
            mean-row.csv            | --drop name --rows 5      | 5 | 10
            hash-name.csv           | --drop #_of_rooms         | 5 | 22
            single-quoted-names.csv | --target y                | 5 | 10
            """)
    void reads(String file, String flags, int rows, double objective) {
        JsonNode result = result(solve(FILES.resolve(file), "lad " + flags));
        assertThat(result.get("rows").asInt()).isEqualTo(rows);
        assertThat(result.get("objective").asDouble()).isCloseTo(objective, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            year-header.csv       | lad --drop 1                   | line 1: this line looks like years          | give --header
            numbered-header.csv   | lad                            | give --header                               | or --no-header
            semicolon-lists.csv   | lad                            | line 2, column 2 ('codes'): '10;20' is not  | --drop
            two-tables.csv        | lad --drop id                  | line 6, column 2                            | a second header, and --rows or --skip
            thousands-comma.csv   | lad                            | line 2, column 3: this row has 3 columns    | the header above it names 2
            item-numbers.csv      | lad --drop Nr                  | line 3, column 3 ('y'): '1.100' may hold    | --decimal comma
            thousands-dot.tsv     | lad                            | line 4, column 2 ('y'): whole numbers stand | --decimal comma
            two-decimal-marks.csv | lad                            | line 2, column 2 ('y'): both dots and       | --decimal comma
            top-world.csv         | lad --drop name                | line 2: this row holds the sums or means    | --no-totals
            mean-row.csv          | lad --drop name                | line 7                                      | --no-totals
            total-and-missing.csv | lad --drop name --drop-missing | line 8: this row holds the sums or means    | --no-totals
            weighted-mean-row.csv | lad --drop region              | line 7: this row holds the sums or means    | --no-totals
            unnamed-column.csv    | lad                            | line 1, column 1: this column has no name   | --drop 1
            hash-row.csv          | lad --drop tag                 | line 5, column 1 ('tag'): '# 4' may start   | in double quotes
            spaced-labels.svm     | lad                            | line 1: '1,' is not a LIBSVM label          | a line has one label
            labels-typo.csv       | svm --positive yes,mabye       | no row has the label 'mabye'                | --positive
            labels-case.csv       | svm --positive A               | 'A' and 'a'                                 | --positive or --negative
            labels-case.csv       | svm --positive A,a --negative a | --positive and --negative both name        | 'a'
            labels-code.csv       | svm --positive 1.10            | '1.1' and '1.10'                            | --positive or --negative
            labels-error.csv      | svm --positive yes             | line 4, column 2 ('k'): a missing value     | --drop-missing
            """)
    void refuses(String file, String flags, String cause, String advice) {
        assertRefused(solve(FILES.resolve(file), flags), cause, advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            labels-case.csv  | A --negative a      | A=1 a=-1 b=-1
            labels-case.csv  | A,a                 | A=1 a=1 b=-1
            labels-case.csv  | B                   | A=-1 b=1
            labels-code.csv  | 1.10 --negative 1.1 | 1.1=-1 1.10=1 1.2=-1
            labels-code.csv  | 1.20                | 1.1=-1 1.2=1
            labels-error.csv | yes --drop-missing  | yes=1 no=-1
            """)
    void classifies(String file, String flags, String classes) {
        assertThat(result(solve(FILES.resolve(file), "svm --positive " + flags)).get("classes"))
                .map(label -> label.get("label").asText() + "=" + label.get("class"))
                .containsExactly(classes.split(" "));
    }

    @Test
    void aRowOfMeansIsKnownUnderAnyName() throws IOException {
        String text = "n,x,y\na,1,3\nb,2,5\nc,7,21\nMittel,3.33,9.67\n";
        assertRefused(solve(text, UTF_8, "lad --drop n"), "line 5: this row holds the sums or means");
        assertThat(result(solve(text, UTF_8, "lad --drop n --no-totals"))
                        .get("rows")
                        .asInt())
                .isEqualTo(4);
    }

    /** A slash ends a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n,a,y/p,1,3/q,2,9/E Total,3,12/r,5,1/s,6,2/t,7,4/u,9,3/v,4,4 | --drop n | line 4: this row holds the sums | --no-totals
            n,a,y/p,1,3/q,2,9/o,4,1/Ost,7,13/r,5,1/s,6,2/t,7,4/u,9,3/v,4,4 | --drop n | line 5: this row holds the sums | --no-totals
            n,a,y/p,1.2,5.1/q,2.4,6.2/r,3.1,9.9/s,9.9,26.8/UK,16.7,48.1  | --drop n | line 6: this row holds the sums | --no-totals
            n,a,y/p,1,12/q,2,9/r,4,21/Total sales,3,42   | --drop n | line 5: this row holds the sums | --no-totals
            n,a,y/p,1,12/q,2,9/r,7,21/Median,2,12        | --drop n | line 5: a row named 'Median'    | --no-totals
            n,a,y/p,1,10/q,3,30/r,5,20/std,2,10          | --drop n | line 5: this row holds the sums | --no-totals
            n,a,y/p,1,10/q,3,30/r,5,20/max,5,30          | --drop n | line 5: this row holds the sums | --no-totals
            a,y/1.2,5.1/2.4,6.2/3.1,9.9/9.9,26.8/16.7,48.1 |        | line 6: this row holds the sums | --no-totals
            a,y/1,12/2,9/4,21/6,15/3.25,14.25            |          | line 6: this row holds the sums | --no-totals
            400,450/0.1,0.7/0.2,0.3/0.4,0.8/0.5,0.2      |          | line 1: this line looks unlike  | --no-header
            id,10,20/p,1,0.7/q,1.2,0.3/r,1.4,1/s,1.5,0.2 | --drop 1 | line 1: this line looks unlike  | --no-header
            1,2/0.1,0.7/0.2,0.3/0.4,0.8/0.8,0.2          |          | line 1: this line looks unlike  | --no-header
            12\t08:30/15\t10:45                        |          | times of day                    | --delimiter libsvm
            a,y/9007199254740993,1/9007199254740995,3    |          | line 2, column 1                | stored as a double
            a,y/1e-400,1/2e-400,2                        |          | line 2, column 1                | stored as a double
            1 1:9007199254740993/2 1:9007199254740999    |          | line 1                          | stored as a double
            a,y/1,9007199254740993/2,9007199254740998    |          | line 2, column 2                | stored as a double
            9007199254740993 1:1/9007199254740998 1:2    |          | line 1                          | stored as a double
            """)
    void refusesWhatWouldBeFittedOnOtherNumbers(String lines, @Nullable String flags, String cause, String advice)
            throws IOException {
        assertRefused(solve(lines.replace('/', '\n'), UTF_8, flags == null ? "lad" : "lad " + flags), cause, advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n,a,y/p,1,12/Total Recall,2,9/std,4,21/Max,5,14 | lad --drop n     | 4
            a,y/0,1/1,4/0,2/1,3/0.5,2.5                     | lad              | 5
            1,2/1.5,3.1/2.5,4.9/3.5,7.2/4.5,8.8             | lad              | 5
            400,450/0.1,0.7/0.2,0.3/0.4,0.8/0.5,0.2         | lad --no-header  | 5
            12 1:30/15 1:45                                 | lad              | 2
            id,a,y/9007199254740993,1,3/9007199254740995,2,7 | lad --drop id   | 2
            a,y/0e-400,1/100000000000000000000000,1         | lad              | 2
            t,y/1700000000123456789,1/1700003600987654321,3 | lad              | 2
            1 1:1700000000123456789/2 1:1700003600987654321 | lad              | 2
            1 1:9007199254740993/2 2:5                      | lad              | 2
            a,y/9007199254740993,NA/1,2/2,5                 | lad --drop-missing | 2
            a,,y/1,,3/2,,5/4,,9                             | lad              | 3
            """)
    void readsTheirOrdinaryNeighbours(String lines, String flags, int rows) throws IOException {
        assertThat(result(solve(lines.replace('/', '\n'), UTF_8, flags))
                        .get("rows")
                        .asInt())
                .isEqualTo(rows);
    }

    @Test
    void aLateValueInASpacerColumnIsRefused() throws IOException {
        assertRefused(solve("a,,y\n" + "1,,3\n".repeat(300) + "2,7,5\n", UTF_8, "lad"), "line 302, column 2");
    }

    @Test
    void aNameKeepsItsHash() {
        assertThat(result(solve(FILES.resolve("hash-name.csv"), "lad")).get("names"))
                .hasToString("[\"# of rooms\"]");
    }

    @Test
    void everyLineThatIsNotFittedIsCounted() throws IOException {
        String table = "junk\nSurvey\nx,y\n1,3\n# 2,5\n\n# by hand\n3,7\n#4,19\n5,NA\n";
        assertThat(result(solve(table, UTF_8, "lad --skip 1 --drop-missing")).get("leftOut"))
                .hasToString("{\"rows\":3,\"lines\":4,\"columns\":[]}");
        assertThat(result(solve("# by hand\n3 1:1\n# 5 1:2\n\n7 1:3\n", UTF_8, "lad"))
                        .get("leftOut"))
                .hasToString("{\"rows\":1,\"lines\":2,\"columns\":[]}");
    }

    @Test
    void aDoubtAboutTheDotIsRaisedAndLiftedAnywhereInTheFile() throws IOException {
        String threePlaces = "x\ty\n" + "1\t1.500\n".repeat(300);
        assertThat(result(solve(threePlaces, UTF_8, "lad --drop x"))
                        .get("intercept")
                        .asDouble())
                .isEqualTo(1.5);
        assertRefused(solve(threePlaces + "2\t950\n", UTF_8, "lad"), "line 302", "--decimal");
        assertThat(result(solve(threePlaces + "2\t950\n3\t0.5\n", UTF_8, "lad --drop x"))
                        .get("intercept")
                        .asDouble())
                .isEqualTo(1.5);
    }

    @Test
    void aCommentedHeaderMayBeAsWideAsAnyOther() throws IOException {
        String names = IntStream.range(0, 20_000).mapToObj(j -> "c" + j).collect(Collectors.joining(","));
        JsonNode result = result(solve("# " + names + "\n" + "0,".repeat(19_999) + "5\n", UTF_8, "lad --tau 1"));
        assertThat(result.get("target").asText()).isEqualTo("c19999");
        assertThat(result.get("names")).hasSize(19_999);
    }

    @Test
    void aLateUmlautIsReadOrRefused() throws IOException {
        String start = "x,k\n" + ("1," + " ".repeat(1000) + "gut\n").repeat(70);
        String late = start + "2,mäßig\n";
        for (Cli run : List.of(
                solve(late, UTF_8, "svm --positive mäßig"),
                solve("\ufeff" + late, UTF_8, "svm --positive mäßig"),
                solve("\ufeff" + late, UTF_16LE, "svm --positive mäßig"),
                solve("x,k\n1,gut\n2,mäßig", WINDOWS, "svm --positive mäßig"),
                solve("x,k\n1,gut\n2,mäßig", UTF_8, "svm --positive mäßig"))) {
            assertThat(result(run).at("/classes/1")).hasToString("{\"label\":\"mäßig\",\"class\":1,\"rows\":1}");
        }
        assertRefused(solve(late, WINDOWS, "svm --positive gut,mäßig"), "line 72", "save the file as UTF-8");
        assertThat(result(solve(late, WINDOWS, "lad --drop k")).get("rows").asInt())
                .isEqualTo(71);
    }
}
