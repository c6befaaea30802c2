package org.hebverify.internal.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.hebverify.internal.base.Fault;

/** Builds and prints the JSON that we write: ASCII only, with the same digits on every JDK. */
public final class Json {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    /** The fast writer gives the shortest digits, as the JDK's own does only from version 19. */
    private static final ObjectWriter WRITER = JsonMapper.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build()
            .writer();

    /** Jackson's layout, with no space before a colon. It has a setting for that only after 2.15. */
    private static final class Layout extends DefaultPrettyPrinter {
        private static final long serialVersionUID = 1;

        @Override
        public Layout createInstance() {
            Layout layout = new Layout();
            layout.indentObjectsWith(new DefaultIndenter("  ", "\n"));
            return layout;
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(": ");
        }
    }

    private Json() {}

    public static ObjectNode object() {
        return NODES.objectNode();
    }

    /** Whole numbers are written without a fraction. JSON has no infinity or NaN, so those become null. */
    public static JsonNode number(double value) {
        if (!Double.isFinite(value)) {
            return NODES.nullNode();
        }
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? NODES.numberNode((long) value)
                : NODES.numberNode(value);
    }

    public static ArrayNode vector(double[] values) {
        ArrayNode array = NODES.arrayNode();
        for (double value : values) {
            array.add(number(value));
        }
        return array;
    }

    public static ArrayNode matrix(double[][] rows) {
        ArrayNode array = NODES.arrayNode();
        for (double[] row : rows) {
            array.add(vector(row));
        }
        return array;
    }

    /** A number, a vector, a matrix or a text. */
    public static JsonNode of(Object value) {
        if (value instanceof Number number) {
            return number(number.doubleValue());
        }
        return value instanceof double[] vector
                ? vector(vector)
                : value instanceof double[][] rows ? matrix(rows) : NODES.textNode(value.toString());
    }

    /** The indented document, with a final newline. */
    public static String text(JsonNode document) {
        return print(WRITER.with(new Layout()), document) + "\n";
    }

    /** The document on one line. */
    public static String line(JsonNode document) {
        return print(WRITER, document);
    }

    private static String print(ObjectWriter writer, JsonNode document) {
        try {
            return writer.writeValueAsString(document);
        } catch (JsonProcessingException e) {
            throw new Fault("a JSON tree could not be printed", e);
        }
    }
}
