package org.hebverify.internal.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.hebverify.internal.base.BadInput;
import org.jspecify.annotations.Nullable;

/** Reads one JSON document, with or without a byte-order mark, within limits that keep bad input quick to refuse. */
public final class JsonFile {
    static final int MOST_BYTES = 32 << 20;
    static final int MOST_DEPTH = 16;

    /** A case is nearly all numbers. Anything else takes far more memory than its bytes, so it has a limit of its own. */
    static final int MOST_LISTS = 2_000_000;

    static final int MOST_OTHER_TOKENS = 200_000;

    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MOST_DEPTH).build())
            .build());

    private JsonFile() {}

    /** Gives the document to {@code reader}, and puts the file's name in front of any complaint. */
    public static <T> T read(Path file, Function<Fields, T> reader) {
        try {
            return reader.apply(new Fields(parse(bytes(file)), ""));
        } catch (BadInput e) {
            throw new BadInput(file + ": " + e.getMessage(), e);
        }
    }

    private static byte[] bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInput("this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new BadInput("the file is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new BadInput("no such file", e);
        } catch (IOException e) {
            throw new BadInput(
                    "cannot read it: " + (e instanceof AccessDeniedException ? "no permission" : e.getMessage()), e);
        }
    }

    private static JsonNode parse(byte[] bytes) {
        try (JsonParser parser = new Counting(MAPPER.createParser(bytes))) {
            try {
                JsonNode document = MAPPER.readTree(parser);
                if (document == null) {
                    throw new BadInput("the file is empty");
                }
                if (parser.nextToken() != null) {
                    throw new BadInput(
                            place(parser.currentTokenLocation()) + "more follows the end of the JSON document");
                }
                return document;
            } catch (JsonProcessingException e) {
                throw new BadInput(
                        place(Objects.requireNonNullElse(e.getLocation(), parser.currentLocation())) + cause(e), e);
            }
        } catch (IOException e) {
            throw new BadInput("this is not JSON text: " + e.getMessage(), e);
        }
    }

    private static final class Counting extends JsonParserDelegate {
        private int lists;
        private int others;

        Counting(JsonParser parser) {
            super(parser);
        }

        @Override
        public @Nullable JsonToken nextToken() throws IOException {
            JsonToken token = super.nextToken();
            if (token == JsonToken.START_ARRAY && ++lists > MOST_LISTS) {
                throw new BadInput(place(currentLocation()) + "more lists than the limit of " + MOST_LISTS);
            }
            boolean other =
                    token == JsonToken.START_OBJECT || token == JsonToken.FIELD_NAME || token == JsonToken.VALUE_STRING;
            if (other && ++others > MOST_OTHER_TOKENS) {
                throw new BadInput(place(currentLocation()) + "more objects, names and strings than the limit of "
                        + MOST_OTHER_TOKENS);
            }
            return token;
        }
    }

    private static String place(JsonLocation location) {
        return "line " + location.getLineNr() + ", column " + location.getColumnNr() + ": ";
    }

    /** Jackson's messages end in advice for programmers. */
    private static String cause(JsonProcessingException e) {
        String message = e.getOriginalMessage();
        if (e instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
            return "the file ends before the JSON document does";
        }
        if (e instanceof StreamConstraintsException && message.contains("nesting")) {
            return "nested more than " + MOST_DEPTH + " levels deep";
        }
        if (message.startsWith("Non-standard token")) {
            return message.replaceFirst("Non-standard token ('[^']*').*", "$1 is not a finite number");
        }
        return message.replaceFirst(", from `[^`]*`", "")
                .replaceFirst("(?s)(: enable `| \\(for \\w+ starting at| \\(not recognized as one).*", "");
    }
}
