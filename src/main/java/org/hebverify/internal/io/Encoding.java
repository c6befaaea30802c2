package org.hebverify.internal.io;

import com.glaforge.i18n.io.CharsetToolkit;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Tells a text file's encoding: UTF-8, UTF-16 with a byte-order mark, or Windows-1252. */
public final class Encoding {
    /** The library does not look at the last bytes that it is given, since they may be part of a character. */
    private static final int UNSEEN = 6;

    private Encoding() {}

    /** The encoding of a file with this start, which is {@code whole} if the file ends there. */
    public static Charset of(byte[] start, boolean whole) {
        var toolkit = new CharsetToolkit(
                Arrays.copyOf(start, start.length + (whole ? UNSEEN : 0)), Charset.forName("windows-1252"));
        toolkit.setEnforce8Bit(false);
        Charset found = toolkit.guessEncoding();
        return found.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : found;
    }
}
