package org.hebverify.internal.tool.data;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** Unpacks gzip, bzip2 and xz. Each may hold several members, and anything else after the last one is an error. */
final class Compression {
    private Compression() {}

    /** {@code magic} is the start of the bytes, as Latin-1. Empty if they are not compressed. */
    static Optional<InputStream> unpack(String magic, InputStream bytes) throws IOException {
        if (magic.startsWith("\u001f\u008b")) {
            return Optional.of(GzipCompressorInputStream.builder()
                    .setInputStream(bytes)
                    .setDecompressConcatenated(true)
                    .get());
        }
        if (magic.startsWith("BZh") && (magic.startsWith("1AY&SY", 4) || magic.startsWith("\u0017rE8P", 4))) {
            return Optional.of(new BZip2CompressorInputStream(new BufferedInputStream(bytes), true));
        }
        return magic.startsWith("\u00fd7zXZ") ? Optional.of(new XZInputStream(bytes)) : Optional.empty();
    }
}
