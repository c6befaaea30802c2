package org.hebverify.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hebverify.internal.io.Manifest;

/** The part of the page that shows the figures of {@code heb reproduce}. It can be replaced in a finished page. */
final class Gallery {
    static final int FIGURES = 6;
    private static final String START = "<!-- heb figures -->";
    private static final String END = "<!-- end of heb figures -->";

    private Gallery() {}

    /**
     * Each figure is an image and not inline SVG, so that nothing in it can run. Of the files in the folder, only ours are
     * shown.
     *
     * @param coming files about to be written, which take the place of those in the folder
     */
    static String html(Path folder, Map<String, String> coming) {
        Map<Integer, String> images = new TreeMap<>();
        Manifest manifest = Manifest.of(folder);
        for (int number = 1; number <= FIGURES; number++) {
            String name = "figures/figure-" + number + ".svg";
            String svg = coming.get(name);
            if (svg == null && manifest.isOurs(name)) {
                svg = read(folder.resolve(name)).orElse(null);
            }
            if (svg != null) {
                images.put(number, Resources.dataUrl("image/svg+xml", svg.getBytes(UTF_8)));
            }
        }
        Map<String, Object> values =
                Map.of("images", Resources.entries(images), "any", !images.isEmpty(), "all", images.size() == FIGURES);
        return START + Resources.fill("gallery", values) + END;
    }

    /** The page with this gallery for its own; empty if the file has no gallery. */
    static Optional<String> into(Path page, String gallery) {
        return read(page).flatMap(text -> {
            int start = text.indexOf(START);
            int end = text.indexOf(END);
            return start < 0 || end < start
                    ? Optional.empty()
                    : Optional.of(text.substring(0, start) + gallery + text.substring(end + END.length()));
        });
    }

    private static Optional<String> read(Path file) {
        try {
            return Optional.of(Files.readString(file));
        } catch (IOException absentOrNotText) {
            return Optional.empty();
        }
    }
}
