package org.hebverify.internal.tool.data;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.io.Encoding;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** A file's text, unpacked and decoded, with a look at its start, and the wording of messages about it. */
final class DataFile extends Reader {
    private static final int BLOCK = 1 << 16;
    private static final int HEAD_LINES = 40;
    private static final int HEAD_LIMIT = 1 << 23;
    private static final int QUOTED = 40;

    /** How many layers of compression are undone. */
    private static final int PACKINGS = 4;

    private final Path file;
    private final long size;
    private final int skipped;
    private final List<String> notes = new ArrayList<>();
    private final BufferedReader text;
    private final String head;
    private double charsPerByte = 1;
    private long served;

    DataFile(Path file, int skip) throws IOException {
        this.file = file;
        skipped = skip;
        if (Files.isDirectory(file)) {
            throw refuse("this is a folder, not a data file");
        }
        file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
        size = Files.size(file);
        InputStream bytes = new BufferedInputStream(new FileInputStream(file.toFile()), BLOCK);
        try {
            text = new BufferedReader(decode(bytes, PACKINGS));
            head = readHead();
        } catch (IOException | BadInput e) {
            bytes.close();
            throw e;
        }
    }

    private Reader decode(InputStream bytes, int packings) throws IOException {
        byte[] start = bytes.readNBytes(BLOCK);
        InputStream all = new SequenceInputStream(new ByteArrayInputStream(start), bytes);
        String magic = new String(start, StandardCharsets.ISO_8859_1);
        InputStream unpacked = packings > 0 ? unpack(magic, all) : null;
        if (unpacked != null) {
            return decode(unpacked, packings - 1);
        }
        if (magic.startsWith("PK\u0003\u0004") || magic.startsWith("\u00d0\u00cf\u0011")) {
            throw refuse("this is a workbook or a zip archive; save the sheet as CSV, or unpack it");
        }
        Charset encoding = Encoding.of(start, start.length < BLOCK);
        if (new String(start, encoding).indexOf(0) >= 0) {
            throw refuse("this is not text: it has zero bytes; save it as UTF-8");
        }
        charsPerByte = encoding.newDecoder().averageCharsPerByte();
        return new InputStreamReader(all, encoding);
    }

    /** Reads every member, and fails on anything else after the last one. Null if the bytes are not compressed. */
    private static @Nullable InputStream unpack(String magic, InputStream bytes) throws IOException {
        if (magic.startsWith("\u001f\u008b")) {
            return GzipCompressorInputStream.builder()
                    .setInputStream(new BufferedInputStream(bytes, BLOCK))
                    .setDecompressConcatenated(true)
                    .get();
        }
        if (magic.startsWith("BZh") && (magic.startsWith("1AY&SY", 4) || magic.startsWith("\u0017rE8P", 4))) {
            return new BZip2CompressorInputStream(new BufferedInputStream(bytes), true);
        }
        return magic.startsWith("\u00fd7zXZ") ? new XZInputStream(bytes) : null;
    }

    private String readHead() throws IOException {
        StringBuilder start = new StringBuilder();
        for (long line = 0; start.length() < (line - skipped < HEAD_LINES ? HEAD_LIMIT : BLOCK); line++) {
            String next = text.readLine();
            if (next == null) {
                break;
            }
            if (line >= skipped) {
                start.append(next, next.startsWith("\ufeff") ? 1 : 0, next.length())
                        .append('\n');
            }
        }
        return start.toString();
    }

    boolean isEmpty() {
        return head.length() < BLOCK && head.isBlank();
    }

    /** The first lines. Reading starts before them. */
    String head() {
        return head;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count;
        if (served < head.length()) {
            count = Math.min(length, head.length() - (int) served);
            head.getChars((int) served, (int) served + count, into, offset);
        } else {
            count = text.read(into, offset, length);
        }
        served += Math.max(0, count);
        return count;
    }

    /** About how many times longer the file is than what was read; 1 while there is too little to tell. */
    double remainingFactor() {
        return served < 16L * BLOCK ? 1 : Math.max(1, size * charsPerByte / served);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    /** The number in the file of a line that is counted from the start of {@link #head}. */
    long line(long line) {
        return line + skipped;
    }

    BadInput refuse(String cause) {
        return new BadInput(file + ": " + cause);
    }

    BadInput refuse(long line, String cause) {
        return refuse("line " + line(line) + ": " + cause);
    }

    BadInput refuse(long line, String column, String cause) {
        return refuse("line " + line(line) + ", column " + column + ": " + cause);
    }

    void note(String note) {
        notes.add(file + ": " + note);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    /** Text from the file, made short and safe to print. */
    static String quote(String text) {
        return "'" + printable(text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text) + "'";
    }

    /** Replaces control characters, which a terminal would act on. */
    static String printable(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
        }
        return new String(chars);
    }
}
