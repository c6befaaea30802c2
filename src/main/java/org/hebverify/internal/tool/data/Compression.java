package org.hebverify.internal.tool.data;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** Unpacks gzip, bzip2 and xz. Each may hold several members, and anything else after the last one is an error. */
final class Compression {
    private Compression() {}

    /** {@code magic} is the start of the bytes, as Latin-1. Empty if they are not compressed. */
    static Optional<InputStream> unpack(String magic, InputStream bytes) throws IOException {
        if (magic.startsWith("\u001f\u008b")) {
            return Optional.of(new Gzip(new Counted(bytes)));
        }
        if (magic.startsWith("BZh") && (magic.startsWith("1AY&SY", 4) || magic.startsWith("\u0017rE8P", 4))) {
            return Optional.of(new BZip2CompressorInputStream(new BufferedInputStream(bytes), true));
        }
        return magic.startsWith("\u00fd7zXZ") ? Optional.of(new XZInputStream(bytes)) : Optional.empty();
    }

    /**
     * The JDK looks for another member only if bytes are available at once, and passes over one that it cannot read. Commons
     * Compress refuses padding, and some headers that gzip accepts.
     */
    private static final class Gzip extends GZIPInputStream {
        private static final int TRAILER = 8;

        private final Counted packed;
        private long filledTo;

        Gzip(Counted packed) throws IOException {
            super(packed, 1 << 16);
            this.packed = packed;
        }

        @Override
        protected void fill() throws IOException {
            super.fill();
            filledTo = packed.count;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            if (count < 0 && packed.endOfData() > filledTo - inf.getRemaining() + TRAILER) {
                throw new IOException("what follows the last whole gzip member is cut short, or is not gzip");
            }
            return count;
        }
    }

    private static final class Counted extends FilterInputStream {
        private long count;
        private long unpadded;

        Counted(InputStream bytes) {
            super(bytes);
        }

        @Override
        public int available() {
            return 1;
        }

        /** Where the bytes end, but for the zeros and line ends that tapes and transfers add. */
        long endOfData() throws IOException {
            transferTo(OutputStream.nullOutputStream());
            return unpadded;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = in.read(into, offset, length);
            for (int end = read; end > 0; end--) {
                byte last = into[offset + end - 1];
                if (last != 0 && last != '\n' && last != '\r') {
                    unpadded = count + end;
                    break;
                }
            }
            count += Math.max(0, read);
            return read;
        }
    }
}
