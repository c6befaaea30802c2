package org.hebverify.internal.suite.casefile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Runner;
import org.hebverify.fit.Fit;
import org.hebverify.internal.cli.Cli;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.instance.random.Stratum;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.suite.job.ClaimCases;
import org.hebverify.internal.suite.job.Jobs;
import org.hebverify.internal.suite.judge.CaseResult;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.problem.Lad;
import org.hebverify.problem.WholeSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CaseFileTest {
    static List<SuiteClaim> claims() {
        return Catalogue.paper().claims();
    }

    @ParameterizedTest(name = "claim {index}")
    @MethodSource("claims")
    void aWrittenCaseIsJudgedTheSameWhenReadBack(SuiteClaim claim, @TempDir Path folder) throws IOException {
        List<Stratum<Case>> cases = ClaimCases.of(claim, List.of());
        Judge judge = new Judge(claim, Runner.REFERENCE, 1e6);
        int applicable = 0;
        for (int seed = 0; seed < 14; seed++) {
            Case testCase;
            try {
                testCase = Jobs.build(
                        cases,
                        new Draw(
                                seed % cases.size(),
                                1 + seed % 2,
                                seed,
                                new SplittableRandom(seed)
                                        .doubles(Draw.UNIFORMS)
                                        .toArray()));
            } catch (Discard e) {
                continue;
            }
            String text = new CaseFile(claim, testCase).text();
            CaseFile read = CaseFile.read(Files.writeString(folder.resolve("case.json"), text));
            assertThat(read.json()).isEqualTo(new CaseFile(claim, testCase).json());
            CaseResult before = judge.judge(testCase);
            assertThat(judge.judge(read.testCase()))
                    .extracting(CaseResult::verdict, CaseResult::checks, CaseResult::ratio)
                    .containsExactly(before.verdict(), before.checks(), before.ratio());
            applicable += before.verdict().decided() ? 1 : 0;
        }
        assertThat(applicable).isPositive();
    }

    /** Files as format 1 has them, with every family and field. They must open in every later release. */
    @Test
    void formatOneOpens(@TempDir Path folder) throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/format-1-cases.jsonl"));
        assertThat(lines).hasSize(10);
        for (String line : lines) {
            assertThat(Cli.run("check", Files.writeString(folder.resolve("case.json"), line)))
                    .as(line)
                    .extracting(Cli::exit, Cli::err)
                    .containsExactly(0, "");
        }
    }

    @Test
    void aLargeProblemCarriesItsMinimiser(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        double[][] rows = Stream.generate(() -> random.doubles(5, -1, 1).toArray())
                .limit(4000)
                .toArray(double[][]::new);
        Lad h = new Lad(rows, random.doubles(4000, -1, 1).toArray());
        Fit fit = Fit.of(h, new WholeSpace());
        Case testCase = new Case(Certifier.certify(h, new WholeSpace(), fit.x()), new double[5]);
        Path file = Files.writeString(
                folder.resolve("case.json"), new CaseFile(Catalogue.paper().claim("stop.gradient"), testCase).text());
        assertThat(file).content().contains("\"minimizer\"");
        assertThat(CaseFile.read(file).testCase().constants()).isEqualTo(testCase.constants());
    }
}
