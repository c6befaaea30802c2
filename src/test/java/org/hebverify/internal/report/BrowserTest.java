package org.hebverify.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hebverify.internal.cli.Cli;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The page in headless Chromium, found on PATH or named by -Dheb.chromium. Run it with mvn -Pbrowser verify. */
@Tag("browser")
class BrowserTest {
    /** Loads the page in a frame, since a headless window cannot be as narrow as a phone, and reports on it. */
    private static final String PROBE = """
            <!DOCTYPE html><meta charset="utf-8"><link rel="icon" href="data:,"><pre id="seen"></pre>
            <script>
            async function look(frame) {
              const page = frame.contentDocument, all = selector => [...page.querySelectorAll(selector)];
              const families = new Set(all(".katex-html *").map(e => getComputedStyle(e).fontFamily.split(",")[0]));
              const missing = [];
              for (const family of families) {
                const faces = [...page.fonts].filter(face => face.family === family);
                if (!faces.length || !await faces[0].load().catch(() => false)) missing.push(family);
              }
              document.getElementById("seen").textContent = JSON.stringify({
                formulas: all(".tex").length,
                untypeset: all(".tex").filter(e => !e.querySelector(".katex-html")).map(e => e.title + e.dataset.tex),
                missingFonts: missing,
                overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
                fetched: frame.contentWindow.performance.getEntriesByType("resource").map(entry => entry.name),
                images: all("img").filter(image => image.naturalWidth > 0).length,
                title: page.title,
                text: page.body.innerText
              });
            }
            </script>
            <iframe src="page" style="width:%dpx;height:800px;border:0" onload="look(this)"></iframe>
            """;

    private static String report;

    @TempDir
    Path scratch;

    @BeforeAll
    static void writeAWholeReport(@TempDir Path folder) throws IOException {
        Reports.write(new SuiteRun(1, 5, Runs.outcomes(5), null, Catalogue.paper()), folder, note -> {});
        Cli.run("reproduce", "--evaluations", 2000, "--out", folder);
        report = Files.readString(folder.resolve("index.html"));
    }

    /** The policy would hide a fault that it blocks. */
    private static String withoutPolicy(String page) {
        assertThat(page).contains("Content-Security-Policy");
        return page.replaceFirst("<meta http-equiv=\"Content-Security-Policy\"[^>]*>", "");
    }

    @ParameterizedTest(name = "{0} px")
    @ValueSource(ints = {360, 1280})
    void formulasAreTypesetAndNothingScrollsSideways(int width) throws Exception {
        JsonNode seen = open(report, width);
        assertThat(seen.get("formulas").asInt()).isGreaterThan(58);
        assertThat(seen.get("untypeset")).isEmpty();
        assertThat(seen.get("missingFonts")).isEmpty();
        assertThat(seen.get("images").asInt()).isEqualTo(4);
        assertThat(seen.get("overflow").asInt()).isZero();
    }

    @Test
    void nothingIsFetched() throws Exception {
        assertThat(open(withoutPolicy(report), 1280).get("fetched")).isEmpty();
    }

    @Test
    void injectedMarkupShowsAsTextAndDoesNotRun() throws Exception {
        Reports.write(Runs.hostile(), scratch, note -> {});
        String figure = "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9' onload='document.title=1'/>";
        Path page = Reports.writeFigures(Map.of("figures/figure-1.svg", figure), scratch, note -> {});
        JsonNode seen = open(withoutPolicy(Files.readString(page)), 360);
        assertThat(seen.get("title").asText()).startsWith("heb-verify: 1 claim");
        assertThat(seen.get("text").asText()).contains(Runs.MARKUP);
        assertThat(seen.get("overflow").asInt()).isZero();
    }

    @Test
    void theProbeNoticesWhatTheseTestsRuleOut() throws Exception {
        String faulty =
                "<!DOCTYPE html><p style='width:900px' class='tex'><img src='data:,' onerror='document.title=1'>"
                        + "<img src='page'>";
        JsonNode seen = open(faulty, 360);
        assertThat(seen.get("title").asText()).isEqualTo("1");
        assertThat(seen.get("overflow").asInt()).isPositive();
        assertThat(seen.get("fetched")).isNotEmpty();
        assertThat(seen.get("untypeset")).isNotEmpty();
    }

    private JsonNode open(String page, int width) throws IOException, InterruptedException {
        Map<String, String> files = Map.of("/", PROBE.formatted(width), "/page", page);
        List<String> strays = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            if (!files.containsKey(path)) {
                strays.add(path);
            }
            byte[] body = files.getOrDefault(path, "").getBytes(UTF_8);
            exchange.getResponseHeaders().set("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        try {
            String seen = Jsoup.parse(
                            dump("http://127.0.0.1:" + server.getAddress().getPort() + "/"))
                    .select("#seen")
                    .text();
            assertThat(seen).as(Files.readString(scratch.resolve("log"))).isNotEmpty();
            assertThat(strays).isEmpty();
            return new ObjectMapper().readTree(seen);
        } finally {
            server.stop(0);
        }
    }

    private Path dump(String url) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                chromium(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--user-data-dir=" + scratch.resolve("profile"),
                "--virtual-time-budget=10000",
                "--dump-dom"));
        // Chromium refuses to start as root with its sandbox.
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.add(url);
        Path dom = scratch.resolve("dom.html");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(scratch.resolve("log").toFile())
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
        } finally {
            browser.descendants().forEach(ProcessHandle::destroyForcibly);
            browser.destroyForcibly();
        }
        return dom;
    }

    private static String chromium() {
        String named = System.getProperty("heb.chromium");
        if (named != null) {
            return named;
        }
        // Ubuntu's chromium may be a snap, which cannot reach temporary folders.
        return Stream.of("google-chrome", "chromium", "chromium-browser")
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new AssertionError("no Chromium on PATH; name one with -Dheb.chromium=FILE"))
                .toString();
    }
}
