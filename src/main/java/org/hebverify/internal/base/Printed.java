package org.hebverify.internal.base;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values as text with their numbers in full, where Java would print an array's address. */
public final class Printed {
    /** An array shows about this many numbers, and then its length. */
    private static final int MOST_NUMBERS = 400;

    private Printed() {}

    /** A number, an array, or any object. One without a {@code toString} of its own is opened. */
    public static String value(@Nullable Object value) {
        if (value instanceof Double number) {
            return Numbers.exact(number);
        }
        if (value instanceof double[] vector) {
            return list(Arrays.stream(vector).boxed(), vector.length, MOST_NUMBERS);
        }
        if (value instanceof double[][] rows) {
            int columns = rows.length == 0 ? 0 : rows[0].length;
            return list(Arrays.stream(rows), rows.length, 1 + MOST_NUMBERS / (1 + columns));
        }
        if (value == null || printsItself(value)) {
            return String.valueOf(value);
        }
        return value instanceof Record record
                ? components(record)
                : value.getClass().isHidden() ? "a lambda" : fields(value);
    }

    /** The numbers that a plain object holds, with those that an anonymous class has captured. */
    private static String fields(Object object) {
        String name = object.getClass().getName();
        return Arrays.stream(object.getClass().getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .filter(field -> field.getType().isPrimitive()
                        || field.getType() == double[].class
                        || field.getType() == double[][].class)
                .map(field -> field.getName().replace("val$", "") + "=" + read(field, () -> field.get(object)))
                .collect(joining(", ", name.substring(name.lastIndexOf('.') + 1) + "[", "]"));
    }

    /** Such as {@code Box[lower=[-1], upper=[1]]}. */
    public static String components(Record record) {
        return Arrays.stream(record.getClass().getRecordComponents())
                .map(component -> component.getName() + "="
                        + read(
                                component.getAccessor(),
                                () -> component.getAccessor().invoke(record)))
                .collect(joining(", ", record.getClass().getSimpleName() + "[", "]"));
    }

    private static String list(Stream<?> entries, int length, int shown) {
        return entries.limit(shown)
                .map(Printed::value)
                .collect(joining(", ", "[", length > shown ? ", ... " + length + " in all]" : "]"));
    }

    /** The {@code toString} that the compiler writes for a record is final. */
    private static boolean printsItself(Object object) {
        return Arrays.stream(object.getClass().getMethods())
                .anyMatch(method -> method.getName().equals("toString")
                        && method.getParameterCount() == 0
                        && method.getDeclaringClass() != Object.class
                        && !(object instanceof Record && Modifier.isFinal(method.getModifiers())));
    }

    private interface Getter {
        @Nullable
        Object get() throws ReflectiveOperationException;
    }

    private static String read(AccessibleObject member, Getter getter) {
        try {
            return member.trySetAccessible() ? value(getter.get()) : "?";
        } catch (ReflectiveOperationException e) {
            return "?";
        }
    }
}
