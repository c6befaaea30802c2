package org.hebverify.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import net.jqwik.api.Example;

class NamedFiltersTest {
    @Example
    void keepEachNamedFamilyOnEachNamedSetAndNoOther() {
        var problems =
                Problems.all().family("svm", "power").set("l1-ball", "box").dimension(1, 2);
        assertThat(problems.generator(1).stream(new Random(1))
                        .limit(100)
                        .map(drawn -> drawn.value())
                        .map(p -> p.family() + " " + p.set().getClass().getSimpleName()))
                .containsOnly("svm L1Ball", "svm Box", "power L1Ball", "power Box");
    }

    @Example
    void refuseANameThatSelectsNothing() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Problems.all().family("lad", "maxaffine"))
                .withMessageContaining("did you mean 'max-affine'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Problems.all().set("box").set("all"))
                .withMessage("set 'all' is not among box");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Problems.all().family())
                .withMessageContaining("at least one");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Problems.all().set("all").bounded())
                .withMessageContaining("no problem");
    }
}
