package org.hebverify.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Base64;
import org.hebverify.internal.base.Fault;

/** The files in the jar that the page is made of. */
final class Resources {
    private Resources() {}

    /** With the same line ends whichever platform checked the file out. */
    static String text(String name) {
        return new String(bytes(name), UTF_8).replace("\r\n", "\n");
    }

    static byte[] bytes(String name) {
        try (InputStream in = Resources.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new Fault("the resource " + name + " is missing");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new Fault("the resource " + name + " cannot be read", e);
        }
    }

    static String dataUrl(String type, byte[] content) {
        return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(content);
    }

    /** Fills a template. Values are escaped as HTML, but for those in triple braces. */
    static String fill(String template, Object values) {
        return Mustache.compiler()
                .emptyStringIsFalse(true)
                .withLoader(name -> new StringReader(text(name + ".mustache")))
                .compile(text(template + ".mustache"))
                .execute(values);
    }
}
