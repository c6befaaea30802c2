package org.hebverify.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hebverify.claim.Case;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Problem;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.MaxAffine;
import org.hebverify.problem.Svm;
import org.hebverify.problem.WholeSpace;

/** What a user can do with problems from the public packages alone. */
class OwnProblemsTest {
    /** |x − 1| + |x − 2| + |x − 6|, which has slope −1 just left of the median 2, and 1 just right of it. */
    private static final Lad MEDIAN = new Lad(new double[][] {{1}, {1}, {1}}, new double[] {1, 2, 6});

    @Property(tries = 60)
    void everyGeneratedObjectiveIsAPublicRecord(@ForAll Problem problem) {
        assertThat(problem.objective().getClass()).isPublic().isRecord().hasPackage("org.hebverify.problem");
    }

    @Example
    void certifiesALad() {
        Certificate certificate = Problems.certify(MEDIAN, new WholeSpace()).certificate();
        assertThat(certificate.optimum()).isCloseTo(5, within(1e-12));
        assertThat(certificate.nearest(new double[] {9})).containsExactly(2);
        assertThat(certificate.constants().c()).isBetween(0.999, 1.0);
        assertThat(certificate.constants().G()).isCloseTo(3, within(1e-12));
    }

    @Example
    void certifiesAMaxAffineAndAnSvm() {
        MaxAffine plane = new MaxAffine(new double[][] {{1, 2}}, new double[] {10});
        assertThat(Problems.certify(plane, new Box(new double[] {-1, -1}, new double[] {1, 1}))
                        .certificate()
                        .optimum())
                .isCloseTo(7, within(1e-12));
        Svm hinge = new Svm(new double[][] {{1}, {-2}}, new double[] {1, -1});
        assertThat(Problems.certify(hinge, new L1Ball(0.25)).certificate().optimum())
                .isCloseTo(0.75 + 0.5, within(1e-12));
    }

    @Example
    void saysWhyThereIsNoCertificate() {
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        Problems.certify(new MaxAffine(new double[][] {{1}}, new double[] {0}), new WholeSpace()))
                .withMessageContaining("no certificate");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Problems.certify(MEDIAN, new Box(new double[2], new double[] {1, 1})))
                .withMessageContaining("set.lower");
    }

    @Example
    void writesACaseFileOnlyIfItCanBeRead() {
        Case blank = new Case(Problems.certify(MEDIAN, new L1Ball(4)), new double[] {-3});
        assertThat(Problems.caseFile("fixed.bounded", blank.with("alpha", 0.1).with("steps", 100)))
                .containsIgnoringWhitespaces(
                        "\"claim\": \"fixed.bounded\"", "\"targets\": [1, 2, 6]", "\"start\": [-3]", "\"alpha\": 0.1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Problems.caseFile("fixed.bounded", blank.with("steps", 100)))
                .withMessageContaining("alpha");
    }

    /** With θ = ½ the same c would promise other growth, which nothing has certified. */
    @Example
    void aCaseWithAnotherThetaIsNeitherWrittenNorJudged() {
        Case other = new Case(Problems.certify(MEDIAN, new L1Ball(4)), new double[] {-3})
                .with(new Constants(1, 3, 0.5))
                .with("alpha", 0.1)
                .with("steps", 100);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Problems.caseFile("fixed.bounded", other))
                .withMessageContaining("only the certified theta");
        assertThat(new Judge(Catalogue.paper().claim("fixed.bounded"), Work.CHECKED)
                        .judge(other)
                        .unmet())
                .anyMatch(unmet -> unmet.contains("the certified theta"));
    }
}
