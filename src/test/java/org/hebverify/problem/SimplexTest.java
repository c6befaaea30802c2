package org.hebverify.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SimplexTest {
    @Test
    void projectionsWorkedByHand() {
        assertThat(SetsTest.project(new Simplex(), new double[] {1, 0.5, -1})).containsExactly(0.75, 0.25, 0);
        assertThat(SetsTest.project(new Simplex(2), new double[] {-3, -4})).containsExactly(1.5, 0.5);
        assertThat(SetsTest.project(new Simplex(), new double[] {1e17, 2e17})).containsExactly(0, 1);
        assertThat(SetsTest.project(new Simplex(0), new double[] {1, 1})).containsExactly(0, 0);
        assertThat(new Simplex(3).squaredDiameter()).isEqualTo(18);
        assertThatThrownBy(() -> new Simplex(-1)).hasMessageStartingWith("total must be");
    }

    @Test
    void aProjectionSumsToTheTotalAndIsContained() {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            Simplex simplex = new Simplex(Math.pow(10, random.nextInt(-8, 9)));
            double size = simplex.total() * Math.pow(10, random.nextInt(-4, 9));
            double[] x = random.doubles(random.nextInt(1, 300), -size, size).toArray();
            simplex.project(x);
            assertThat(Arrays.stream(x).sum() / simplex.total()).isCloseTo(1, within(1e-12));
            assertThat(simplex.contains(x)).isTrue();
        }
    }
}
