package org.hebverify.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;

class JsonTest {
    @Test
    void anObjectHasAFieldToALineAndAnArrayOneLine() {
        ObjectNode root = Json.object();
        root.putObject("none");
        root.putArray("empty");
        root.putArray("list").addObject().set("rows", Json.matrix(new double[][] {{1, 0.5}, {}}));
        assertThat(Json.text(root)).isEqualTo("""
                {
                  "none": { },
                  "empty": [ ],
                  "list": [ {
                    "rows": [ [ 1, 0.5 ], [ ] ]
                  } ]
                }
                """);
    }

    /** JDK 17 prints 1.9999999999999998E23. */
    @Test
    void digitsAreTheShortestOnEveryJdk() {
        assertThat(Json.text(Json.number(2e23))).isEqualTo("2.0E23\n");
        assertThat(Json.line(Json.object().put("x", 2e23))).isEqualTo("{\"x\":2.0E23}");
    }
}
