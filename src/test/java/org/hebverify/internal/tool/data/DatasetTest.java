package org.hebverify.internal.tool.data;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.hebverify.internal.base.BadInput;
import org.hebverify.problem.Lad;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** The same table, saved in many ways. What the flags do, and each refusal, is tested through the command. */
class DatasetTest {
    private static final Request LAD =
            new Request(false, null, null, false, null, List.of(), List.of(), List.of(), false);
    private static final Dialect FROM_CONTENT = new Dialect(null, null, null, 0, false, false);
    private static final String CLEAN = "a,b,y\n1.5,-2,3\n1250.25,0,-0.5\n";

    @TempDir
    Path folder;

    private Dataset read(byte[] bytes) throws IOException {
        return Dataset.read(Files.write(folder.resolve("data"), bytes), LAD, FROM_CONTENT);
    }

    private static void assertIsTheTable(Dataset data) {
        Lad lad = (Lad) data.objective();
        assertThat(lad.rows()).isDeepEqualTo(new double[][] {{1.5, -2}, {1250.25, 0}});
        assertThat(lad.targets()).containsExactly(3, -0.5);
    }

    static Stream<String> withNames() {
        return Stream.of(
                CLEAN,
                CLEAN.strip(),
                "\ufeff" + CLEAN,
                CLEAN + "\u001a",
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", "\n\n"),
                CLEAN.replace("\n", "\n,,\n"),
                CLEAN.replace("\n", ",\n"),
                CLEAN.replace(",", ", "),
                CLEAN.replace(",", ",\t"),
                CLEAN.replace(",", "\u00a0,"),
                CLEAN.replace(',', ';'),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                CLEAN.replace('-', '\u2212'),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', '\t').replace('.', ','),
                CLEAN.replaceAll("[^,\n]+", "\"$0\""),
                CLEAN.replaceAll("[^,\n]+", " \"$0\" "),
                CLEAN.replaceAll("(?m)^", ","),
                CLEAN.replace(',', ' '),
                "# " + CLEAN.replace(",", "   "),
                "Survey, Belgium\n# by \"hand\n" + CLEAN.replace(',', ' ') + "# the end\n",
                "\"a\" \"b\" \"y\"\n\"1\" 1.5 -2 3\n\"2\" 1250.25 0 -0.5\n",
                ",Unnamed: 0.1,Unnamed: 0,a,b,y\n0,0,0,1.5,-2,3\n1,1,1,1250.25,0,-0.5\n",
                "sep=;\n" + CLEAN.replace(',', ';'),
                "Survey of 1857\n" + CLEAN,
                "Survey of 1857,,\n,,\n" + CLEAN,
                "Survey, Belgium\n" + CLEAN,
                "Survey, Belgium, by hand\n\n" + CLEAN,
                "Year,1857\nRows,2\n" + CLEAN,
                "Survey, Belgium\n" + CLEAN.replace(',', ';'),
                "# made in 1857, by hand\n" + CLEAN + "# the end\n#really\n",
                "# " + CLEAN,
                "\"\",a,b,y\n\"first\",1.5,-2,3\n\"second\",1250.25,0,-0.5\n",
                "a,b,y\n\"1,5\",-2,3\n\"1250,25\",0,\"-0,5\"\n",
                "a,b,y\n1.5,-2,3\n\"1,250.25\",0,-0.5\n",
                "a;b;y\n1,5;-2;3\n1.250,25;0;-0,5\n",
                "a;b;y\n1,5;-2;3\n1\u202f250,25;0;-0,5\n",
                "a;b;y\n1.5;-2;3\n1'250.25;0;-0.5\n",
                "a;b;y\n1,5E+00;-2;3\n1,25025e3;0;-5e-1\n",
                "a,b,y\n+1.50000000000000000,-2.,03\n1250.25,FALSE,-.5\n");
    }

    @ParameterizedTest
    @MethodSource("withNames")
    void readsTheTableAndItsNames(String text) throws IOException {
        Dataset data = read(text.getBytes(UTF_8));
        assertIsTheTable(data);
        assertThat(data.names()).containsExactly("a", "b");
        assertThat(data.target()).isEqualTo("y");
    }

    static Stream<String> withoutNames() {
        String sparse = "3 1:1.5 2:-2\n-0.5 1:1250.25\n";
        return Stream.of(
                "1.5,-2,3\n1250.25,0,-0.5\n",
                "\ufeff1.5,-2,3\n1250.25,0,-0.5\n",
                "Survey\n1,5;-2;3\n1250,25;0;-0,5\n",
                "1.5 -2 3\n1250.25 0 -0.5\n",
                "3 2:-2 1:1.5\n-0.5 1:1250.25\n",
                "# a note\n1.5,-2,3\n1250.25,0,-0.5\n",
                sparse,
                sparse.strip(),
                "\ufeff" + sparse,
                sparse.replace("\n", " \r\n\r\n"),
                sparse.replace("\n", "\r"),
                sparse.replace(' ', '\t'),
                sparse.replace('-', '\u2212'),
                sparse.replace(" 1:", " qid:7 1:"),
                "# a, b; c\n" + sparse.replace("\n", "# 3:9, or so\n"));
    }

    @ParameterizedTest
    @MethodSource("withoutNames")
    void readsTheTable(String text) throws IOException {
        assertIsTheTable(read(text.getBytes(UTF_8)));
    }

    @Test
    void readsOtherEncodingsAndGzip() throws IOException {
        String text = CLEAN.replace("a,", "größe,");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(text.getBytes(UTF_8));
        }
        for (byte[] bytes : List.of(
                text.getBytes(UTF_16),
                ("\ufeff" + text).getBytes(UTF_16LE),
                text.getBytes(Charset.forName("windows-1252")),
                packed.toByteArray())) {
            Dataset data = read(bytes);
            assertIsTheTable(data);
            assertThat(data.names()).containsExactly("größe", "b");
        }
        assertThatThrownBy(() -> read(Arrays.copyOf(packed.toByteArray(), 20))).hasMessageContaining("cannot read");
    }

    private static byte[] packed(String format, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream packer = switch (format) {
            case "gzip" -> new GZIPOutputStream(bytes);
            case "bzip2" -> new BZip2CompressorOutputStream(bytes);
            default -> new XZOutputStream(bytes, new LZMA2Options(0));
        }) {
            packer.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    private static byte[] joined(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "bzip2", "xz"})
    void readsEveryMemberAndRefusesABrokenOne(String format) throws IOException {
        byte[] first = packed(format, "a,b,y\n1.5,-2,3\n");
        byte[] second = packed(format, "1250.25,0,-0.5\n");
        assertIsTheTable(read(joined(first, second)));
        for (int length = 1; length < second.length; length++) {
            byte[] cut = joined(first, Arrays.copyOf(second, length));
            assertThatThrownBy(() -> read(cut)).as("%d bytes", length).hasMessageContaining("cannot read it");
        }
    }

    @Test
    void refusesAnythingAfterTheLastGzipMember() throws IOException {
        byte[] whole = packed("gzip", CLEAN);
        assertThatThrownBy(() -> read(joined(joined(whole, new byte[200_000]), whole)))
                .hasMessageContaining("cannot read it");
    }

    /** The first member ends on each side of the end of the first buffer, where no more bytes are ready. */
    @Test
    void readsAGzipMemberAfterTheEndOfABuffer() throws IOException {
        for (int padding = 65_480; padding < 65_500; padding++) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (OutputStream stored = new GZIPOutputStream(bytes) {
                {
                    def.setLevel(0);
                }
            }) {
                stored.write(("a,b,y\n1.5,-2,3" + " ".repeat(padding) + "\n").getBytes(UTF_8));
            }
            assertIsTheTable(read(joined(bytes.toByteArray(), packed("gzip", "1250.25,0,-0.5\n"))));
        }
    }

    @Test
    void wideRowsUnderABallStaySparseUntilAskedFor() throws IOException {
        Path file = Files.writeString(folder.resolve("wide"), "1 1:1\n".repeat(1000) + "1 2000000:1\n");
        Request ball = new Request(false, 1.0, null, false, null, List.of(), List.of(), List.of(), false);
        Dataset data = Dataset.read(file, ball, FROM_CONTENT, 100_000_000);
        assertThat(data.names()).hasSize(2_000_000);
        assertThat(data.sparse()).isNotNull();
        assertThatThrownBy(data::objective).hasMessageContainingAll("too large for memory", "stay sparse only");
    }

    @Test
    void namesWhatIsNotText() {
        Charset bytes = Charset.forName("ISO-8859-1");
        assertThatThrownBy(() -> read(CLEAN.getBytes(UTF_16LE))).hasMessageContaining("zero bytes");
        assertThatThrownBy(() -> read("PK\3\4".getBytes(bytes))).hasMessageContaining("save the sheet as CSV");
        assertThatThrownBy(() -> read("BZh91AY&SY".getBytes(bytes))).hasMessageContaining("cannot read it");
        assertThatThrownBy(() -> Dataset.read(folder, LAD, FROM_CONTENT)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> Dataset.read(folder.resolve("no"), LAD, FROM_CONTENT))
                .hasMessageContaining("no such file");
    }

    /** The files are many buffers long, so tokens fall across their ends. */
    @Test
    void everyNumberIsTheDoubleThatJavaReads() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        double[][] rows = new double[6000][3];
        StringBuilder delimited = new StringBuilder();
        StringBuilder sparse = new StringBuilder();
        for (double[] row : rows) {
            sparse.append('1');
            for (int j = 0; j < row.length; j++) {
                double value = random.nextGaussian() * Math.pow(10, random.nextInt(-8, 12));
                String text = String.format(Locale.ROOT, "%." + random.nextInt(19) + (j == 2 ? "e" : "f"), value);
                row[j] = Double.parseDouble(text);
                delimited.append(text).append(',');
                sparse.append(' ').append(j + 1).append(':').append(text);
            }
            delimited.append("1\r\n");
            sparse.append("\r\n");
        }
        String commas = delimited.toString().replace(',', ';').replace('.', ',');
        for (String text : List.of(delimited.toString(), commas, sparse.toString())) {
            assertThat(Arrays.deepEquals(((Lad) read(text.getBytes(UTF_8)).objective()).rows(), rows))
                    .isTrue();
            assertThatThrownBy(() -> read((text + "oops\n").getBytes(UTF_8))).hasMessageContaining("line 6001");
        }
    }

    @Test
    void aDecimalMarkMayFirstShowLate() throws IOException {
        for (String late : List.of("2,5;1", "2.5;1")) {
            Lad lad = (Lad) read(("1;1\n".repeat(300) + late).getBytes(UTF_8)).objective();
            assertThat(lad.rows()[300]).containsExactly(2.5);
        }
    }

    @Test
    void refusesWhatTheHeapCannotHoldLongBeforeTheEnd() throws IOException {
        Path file = Files.writeString(folder.resolve("large"), "1,2,3,4\n".repeat(1_000_000));
        // The rows would fill the limit of 30 MB near line 290,000; the file's size gives them away sooner.
        assertThatThrownBy(() -> Dataset.read(file, LAD, FROM_CONTENT, 40_000_000))
                .isInstanceOf(BadInput.class)
                .hasMessageFindingMatch("line 1\\d{5}: too large for memory.* the limit is 30 MB");
        Request few = new Request(false, null, null, false, 200_000, List.of(), List.of(), List.of(), false);
        assertThat(((Lad) Dataset.read(file, few, FROM_CONTENT, 40_000_000).objective()).terms())
                .isEqualTo(200_000);
    }

    @Test
    void aLateWideRowCountsForAllRows() throws IOException {
        Path file = Files.writeString(folder.resolve("wide"), "1 1:1\n".repeat(1000) + "1 90000:1\n");
        assertThatThrownBy(() -> Dataset.read(file, LAD, FROM_CONTENT, 100_000_000))
                .hasMessageContaining("line 1001: too large for memory");
    }
}
