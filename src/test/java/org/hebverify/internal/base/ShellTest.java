package org.hebverify.internal.base;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellTest {
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPosixShellReadsAWordBack() throws IOException {
        String word = "it's; $HOME \"a\\b\" *";
        Process shell = new ProcessBuilder("sh", "-c", "printf %s " + Shell.quote(word)).start();
        assertThat(shell.getInputStream()).asString(UTF_8).isEqualTo(word);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            reports\\cases\\a.json | reports\\cases\\a.json
            C:\\My files\\it's.json | "C:\\My files\\it's.json"
            -Dtest=a.B             | "-Dtest=a.B"
            a b\\                  | "a b\\\\"
            say "a" & b            | "say ""a"" & b"
            %PATH%                 | ""^%"PATH"^%""
            """)
    void cmdGetsDoubleQuotes(String word, String quoted) {
        assertThat(Shell.forCmd(word)).isEqualTo(quoted);
    }
}
