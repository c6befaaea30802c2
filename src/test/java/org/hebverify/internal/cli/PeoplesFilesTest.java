package org.hebverify.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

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

/**
 * Files as other programs and people write them. A slash ends a line, and ⇥ is a tab. Most hold the points (1, 3), (2, 5),
 * (3, 7), (4, 19) and (5, 11): four are on y = 1 + 2x, and one is 10 above it.
 */
class PeoplesFilesTest {
    private static final String POINTS = "x,y / 1,3 / 2,5 / 3,7 / 4,19 / 5,11";

    @TempDir
    Path folder;

    /** In the flags, _ stands for a space. */
    private Cli solve(String lines, String flags) throws IOException {
        String text = lines.replace("POINTS", POINTS).replace(" / ", "\n").replace('⇥', '\t');
        List<Object> words = new ArrayList<>(List.of("solve", Files.writeString(folder.resolve("data"), text + "\n")));
        for (String word : flags.strip().split(" +")) {
            words.add(word.replace('_', ' '));
        }
        return Cli.run(words.toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x,y / 1,3 / # gone,"bad / 2,5 / 3,7 / # to here" / 4,19 / 5,11              | ``                     |
            x⇥y / 1⇥1⇥3 / 2⇥2⇥5 / 3⇥3⇥7 / 4⇥4⇥19 / 5⇥5⇥11                               | ``                     | row names
            x y / a 1 3 / b 2 5 / c 3 7 / d 4 19 / e 5 11                               | ``                     | row names
            Unnamed: 0,x,y / 0,1,3 / 1,2,5 / 2,3,7 / 3,4,19 / 4,5,11                    | ``                     | row names
            ,0,1 / 0,1,3 / 1,2,5 / 2,3,7 / 3,4,19 / 4,5,11                              | ``                     | row names
            1.0e+00 3.0e+00 / 2 5 / 3 7 / 4 19 / 5 11                                   | ``                     |
            `# x y /   1   3 /   2   5 /   3   7 /   4  19 /   5  11`                   | --target y             |
            1.0D+00,30.0D-01 / 2,5 / 3,7 / 4,1.9d1 / 5,11                               | ``                     |
            x⇥at⇥y / 1⇥10:31⇥3 / 2⇥10:32⇥5 / 3⇥10:33⇥7 / 4⇥10:34⇥19 / 5⇥10:35⇥11        | --drop at              |
            1⇥10:31⇥3 / 2⇥10:32⇥5 / 3⇥10:33⇥7 / 4⇥10:34⇥19 / 5⇥10:35⇥11                 | --drop 2               |
            Mon 9:31,1,3 / Tue 9:31,2,5 / Wed 9:31,3,7 / Thu 9:31,4,19 / Fri 9:31,5,11  | --drop 1               |
            POINTS / Source: a survey                                                   | --rows 5               |
            POINTS / 15,45                                                              | --rows 5               |
            2019,2020 / 1,3 / 2,5 / 3,7 / 4,19 / 5,11                                   | --header               |
            1.000⇥3 / 2.000⇥5 / 3.000⇥7 / 4.000⇥19 / 5.000⇥11                           | ``                     | is read as a decimal mark
            1,0 3 / 2,0 5 / 3,0 7 / 4,0 19 / 5,0 11                                     | --delimiter space      |
            x,y / NA,4 / 1,3 / 2,5 / 3,7 / 6,? / 4,19 / 5,11 / 7,                       | --drop-missing         |
            3 1:1 / 5 1:2 / 4 1:nan / 7 1:3 / NA 1:1 / 19 1:4 / 11 1:5                  | --drop-missing         |
            "Name, full",x,y / NA,1,3 / b,2,5 / c,3,7 / d,4,19 / e,5,11                 | --drop Name,_full      |
            #,x,y / #1,1,3 / #2,2,5 / #3,3,7 / #4,4,19 / #5,5,11                        | --drop #               |
            3 qid:-1 1:1 / 5 qid:-1 1:2 / 7 1:3 / 19 1:4 / 11 1:5                       | ``                     |
            `# Column indices are zero-based / 3 0:1 / 5 0:2 / 7 0:3 / 19 0:4 / 11 0:5` | ``                     | start at 0
            5 1 1 / 3 1:1 / 5 1:2 / 7 1:3 / 19 1:4 / 11 1:5                             | --skip 1               |
            @relation p / @attribute x real / @data / 1,3 / 2,5 / 3,7 / 4,19 / 5,11     | --skip 3               |
            x y / "2001" 1 3 / "2004" 2 5 / "2002" 3 7 / "2009" 4 19 / "2007" 5 11      | ``                     | row names
            x, m;y, kg / 1,0;3,0 / 2,0;5,0 / 3,0;7,0 / 4,0;19,0 / 5,0;11,0              | ``                     |
            `# x,codes,y / 1,1;2,3 / 2,1;3,5 / 3,2;3,7 / 4,1;4,19 / 5,3;4,11`           | --drop codes           |
            n,x,y / a,1,3 / b,2,5 / c,3,7 / "# 4",4,19 / e,5,11                         | --drop n               |
            größe,x / 3,1 / 5,2 / 7,3 / 19,4 / 11,5                                     | --target größe         |
            """)
    void readsThePoints(String lines, String flags, String note) throws IOException {
        Cli run = solve(lines, "--loss lad --intercept --json " + flags);
        assertThat(run.exit()).as(run.err()).isZero();
        JsonNode result = run.json();
        assertThat(result.get("rows").asInt()).isEqualTo(5);
        assertThat(result.get("x").toString()).isEqualTo("[2]");
        assertThat(result.get("intercept").asDouble()).isEqualTo(1);
        assertThat(result.get("objective").asDouble()).isEqualTo(10);
        assertThat(run.err()).contains(note == null ? "" : note).hasLineCount(note == null ? 0 : 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0,1,label / 1.5,2.5,yes / 2.5,1.5,yes / -1.5,-2.5,no / -2.5,-1.5,no  | svm --positive yes  | line 1: no other row has the label 'label'; give --header
            2019,kind / 1,a / 2,a / -1,b                                         | svm --positive a    | --header
            id,x,y / a,1,3 / b,2,5 / c,3,7 / d,4,19 / e,5,11 / Total,15,45       | lad --drop id       | line 7: a row named 'Total' may sum up others; delete it, or give --rows 5
            ,x,y / a,1,3 / b,2,5 / c,3,7 / d,4,19 / e,5,11 / Summe,15,45 / ø,3,9 | lad                 | line 7: this row holds the sums
            POINTS / 15,45                                                       | lad                 | give --rows 5 to leave it out, or --no-totals if it is data
            x,y / 1.004,3 / 2.004,5 / 3.004,7 / 6.01,15                          | lad                 | line 5: this row holds the sums
            POINTS / Total,15,45                                                 | lad                 | line 7, column 3: this row has 3 columns
            POINTS / Source: a survey                                            | lad                 | If the table ends after 5 rows, give --rows 5
            x⇥y / 3⇥1⇥3 / 1⇥2⇥5                                                  | lad                 | if column 1 holds row names, --drop 1 too
            `x,y / 1,2 /   # gone,"bad / 2,4 / # to here" / 4,8`                 | lad                 | line 3: a quote in this comment takes in the lines below
            3 2 1 / 5 1:1 2:1 / 2 1:1 / 3 2:1                                    | lad                 | counts of rows and columns, give --skip 1
            % p / @RELATION p / @ATTRIBUTE x REAL / @DATA / 1,3                  | lad                 | this is an ARFF file; save it as CSV, or give --skip 4
            x,y / 1,3 / NA,5                                                     | lad                 | a missing value, 'NA'; --drop-missing
            x,y / 1,? / NA,5                                                     | lad --drop-missing  | every row has a missing value
            x,y / 1,3 / NA,five                                                  | lad --drop-missing  | 'five' is not a number
            1 103,5 / 2 105,25 / 3 107,75                                        | lad                 | may be one number or two; give --delimiter comma or --delimiter space
            1 103,5 / 2 105,25 / 3 107,75                                        | lad --decimal comma | may be one number or two
            "2019","2020" / 1,3 / 2,5 / 3,7                                      | lad                 | line 1: this line looks like years; give --header
            n,x,y / a,1,3 / b,2,5 / c,3,7 / d,4,19 / e,5,11 / Gesamt,3,45        | lad --drop n        | line 7: this row holds the sums
            z⇥y / 0,5⇥1.900                                                      | lad --drop z        | both dots and commas occur
            0,1,2 / 4,5,6                                                        | lad                 | line 1: this line looks like column numbers
            x;y / 1,5;1.000                                                      | lad                 | '1.000' may hold decimals or thousands; give --decimal
            y / 1,5 / 2,25                                                       | lad                 | one column with decimal commas
            1,10;20,3,4 / 2,10;30,1,5                                            | lad                 | can be split at ';' or at ','; say which with --delimiter
            month,sales / 1,1,200 / 2,1,450                                      | lad                 | has 3 columns, but the header above it names 2
            n,x,y / a,1,3 / #b,2,5 / c,3,8                                       | lad --drop n        | '#b' may start a comment or a row
            `# x,y / 1,3 / 2,5`                                                  | lad --header        | leave out --header for the comment
            1 2⇥3 / 4 5⇥6                                                        | lad                 | give --delimiter space
            """)
    void refusesWithTheCause(String lines, String flags, String cause) throws IOException {
        Cli run = solve(lines, "--loss " + flags);
        assertThat(run.err()).contains(cause);
        assertThat(run.exit()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0,1,label / 1.5,2.5,yes / 2.5,1.5,yes / -1.5,-2.5,no / -2.5,-1.5,no | svm --tau 1 --positive yes --header | objective    0\\n
            1,odd / 2,a / 3,a / -1,b                      | svm --positive a --no-header | class -1: 2 rows ('odd' 1, 'b' 1)
            z⇥y / 0,5⇥1.900                               | lad --drop z --intercept --decimal comma | (intercept)  1900
            POINTS / 15,45                                | lad --rows 6                 | for y: 6 rows, 1 feature
            0,0 / 1,2 / 2,4 / 3,6                         | lad                          | objective    0\\n
            y / 1 / 2 / 7                                 | lad --intercept              | for y: 3 rows, 0 features\\n\\n  (intercept)  2\\n
            5 2:1 1:1 / 2 1:1 / 3 2:1                     | lad                          | 1            2\\n  2            3\\n\\nobjective    0\\n
            x,y / 1,'1' / -1,'-1'                         | svm --tau 0.5                | class +1: 1 row ('1' 1)\\nclass -1: 1 row ('-1' 1)
            '1' 1:1 / '-1' 1:-1                           | svm --tau 0.5                | 1            0.5
            x,y / 1,">50,000" / -1,<=50 / 2,000           | svm --positive >50,000       | class +1: 1 row ('>50,000' 1)
            x,y / 1,yes\u00a0 / 2,yes / 3,yes. / -1,no    | svm --positive yes           | class +1: 2 rows ('yes' 2)\\nclass -1: 2 rows ('yes.' 1, 'no' 1)
            x,y / 1,at\u00a0risk / 2,at risk / -1,safe    | svm --positive at_risk       | class +1: 2 rows
            id,x,y / a,1,3 / b,NA,5 / c,3,7 / d,4,19      | lad --drop id --drop-missing --rows 3 | 2 rows, 1 feature\\nleft out: 1 column (id); 1 row with a missing value; any rows after the first 3\\n
            POINTS                                        | lad --intercept --tau 0.9    | binds; --tau is the radius of an L1 ball on the coefficients, not a quantile
            POINTS                                        | lad --intercept --radius 3   | ball         does not bind
            """)
    void saysWhatItRead(String lines, String flags, String shown) throws IOException {
        Cli run = solve(lines, "--loss " + flags);
        assertThat(run.out()).as(run.err()).contains(shown.replace("\\n", "\n"));
        assertThat(run.exit()).isZero();
    }

    @Test
    void jsonSaysWhatItRead() throws IOException {
        JsonNode result = solve(
                        "id,x,y / a,1,yes / b,?,no / c,-1,no",
                        "--loss svm --positive yes --drop id --drop-missing --tau 0.5 --json")
                .json();
        assertThat(result.get("target").asText()).isEqualTo("y");
        assertThat(result.get("leftOut")).hasToString("{\"rows\":1,\"lines\":0,\"columns\":[\"id\"]}");
        assertThat(result.get("classes"))
                .hasToString("[{\"label\":\"yes\",\"class\":1,\"rows\":1},{\"label\":\"no\",\"class\":-1,\"rows\":1}]");
        assertThat(result.get("ball")).hasToString("{\"radius\":0.5,\"binds\":true}");
    }

    @Test
    void oneMessageNamesEveryFault() throws IOException {
        assertThat(solve("x,y / 1,3 / two,5 / 3 / 4,NA / 5,11", "--loss lad").err())
                .contains(
                        "line 3, column 1 ('x'): 'two' is",
                        "line 4, column 2 ('y'): this row has 1",
                        "line 5, column 2");
        assertThat(solve("1 1:x 2:inf / 2 1:1 1:2 / 3 1:1", "--loss lad").err())
                .contains("line 1, column 1: in '1:x'", "Also column 2: in '2:inf'", "line 2: index 1 comes twice");
    }

    @Test
    void aColumnOfTextDoesNotCrowdOutALateFault() throws IOException {
        assertThat(solve("x,y" + " / word,1".repeat(50) + " / 1,NA", "--loss lad")
                        .err())
                .contains("line 52, column 2", "and 47 more")
                .hasLineCount(5);
    }
}
