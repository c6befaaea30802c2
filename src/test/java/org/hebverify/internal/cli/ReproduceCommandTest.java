package org.hebverify.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("long-loops")
class ReproduceCommandTest {
    @TempDir
    Path folder;

    /** Made-up data of the right shape, with labels from 1 to 7. */
    private Path data(String name, String file, int rows, int features) throws IOException {
        Random random = new Random(3);
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            StringBuilder line = new StringBuilder().append(1 + i % 7);
            for (int j = 1; j <= features; j++) {
                line.append(file.endsWith(".csv") ? "," : " " + j + ":").append(random.nextDouble(-1, 1));
            }
            lines.add(line.toString());
        }
        Path directory = Files.createDirectories(folder.resolve(name));
        Files.write(directory.resolve(file), lines);
        return directory;
    }

    private Cli reproduce(String out, Object... more) {
        List<Object> args = new ArrayList<>(List.of("reproduce", "--evaluations", 2000, "--out", folder.resolve(out)));
        args.addAll(List.of(more));
        return Cli.run(args.toArray());
    }

    private Path figure(String out, String name) {
        return folder.resolve(out).resolve("figures/figure-" + name);
    }

    private List<String> methods(int number) throws IOException {
        List<String> lines = Files.readAllLines(figure("a", number + ".csv"));
        assertThat(lines.get(0)).isEqualTo("method,evaluations,value");
        assertThat(lines.subList(1, lines.size())).allMatch(line -> Double.parseDouble(line.split(",")[2]) > 0);
        return lines.stream().skip(1).map(line -> line.split(",")[0]).distinct().toList();
    }

    @Test
    void drawsSixFiguresWithTheSameBytesFromEitherFormOfTheData() throws IOException {
        data("libsvm", "glass.scale", 214, 9);
        data("csv", "glass.scale", 214, 9);
        Cli run = reproduce("a", "--data-dir", data("libsvm", "space_ga_scale", 120, 6));
        assertThat(run.exit()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("with seed 1", "slope -1.98", "Figure 6", "yes  DS-SG, c = 100, stalls");
        assertThat(methods(1)).containsExactly("decay-0.99", "decay-0.5");
        assertThat(methods(2)).containsExactly("ds-sg", "rsg", "shor", "decay-0.99", "decay-0.5");
        assertThat(methods(3)).containsExactly("ds2-sg", "r2sg", "ds-sg", "rsg", "shor", "decay-0.99", "decay-0.5");
        assertThat(methods(4)).containsExactly("ds2-sg", "decay-1", "decay-0.5");
        assertThat(methods(5))
                .containsExactly("ds2-sg", "r2sg", "decay-1", "decay-0.5")
                .isEqualTo(methods(6));

        Cli table = reproduce("b", "--seeds", 2, "--data-dir", data("csv", "space_ga_scale.csv", 120, 6));
        assertThat(table.out()).contains("seeds 1 to 2").containsPattern("\\| 3 \\| DS-SG, c = 100, .* 2 of 2 ");
        assertThat(table.out()).containsPattern("\\| 6 .* [01] of 1 ");
        for (int i = 1; i <= 6; i++) {
            assertThat(Jsoup.parse(figure("a", i + ".svg")).select("path.series"))
                    .hasSameSizeAs(methods(i));
            assertThat(figure("b", i + ".svg")).hasSameBinaryContentAs(figure("a", i + ".svg"));
            assertThat(figure("b", i + ".csv")).hasSameBinaryContentAs(figure("a", i + ".csv"));
        }
    }

    @Test
    void withoutTheDataItDrawsFourFiguresAndSaysWhereToGetThem() {
        Cli run = reproduce("a", "--seed", 3);
        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("space_ga_scale", "glass.scale", "libsvmtools/datasets");
        assertThat(folder.resolve("a/figures").toFile().list())
                .hasSize(8)
                .allMatch(name -> name.matches("figure-[1235]\\.(svg|csv)"));
    }

    @Test
    void badInputGetsOneMessageAndNoFiles() throws IOException {
        Path small = data("small", "glass.scale", 50, 9);
        refused("glass.scale: the paper uses 214 rows of 9 features, but this gives 50 of 9", "--data-dir", small);
        refused("this gives 100 of 5", "--data-dir", data("narrow", "space_ga_scale", 100, 5));
        refused("no such folder", "--data-dir", folder.resolve("absent"));
        refused("not a folder", "--data-dir", small.resolve("glass.scale"));
        refused("--seeds must be at least 1", "--seeds", 0);
        assertThat(Cli.run("reproduce", "--evaluations", 10).err()).contains("--evaluations must be at least 2000");
    }

    private void refused(String message, Object... args) {
        Cli run = reproduce("a", args);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message).hasLineCount(1);
        assertThat(folder.resolve("a")).doesNotExist();
    }
}
