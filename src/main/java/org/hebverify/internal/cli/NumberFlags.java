package org.hebverify.internal.cli;

import java.util.List;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.formula.Formula;
import org.hebverify.internal.formula.Snippet;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Lets a flag that takes a number take a formula without names too, such as 1/2 or 1e3. */
final class NumberFlags {
    private NumberFlags() {}

    static void register(CommandLine commands) {
        List.of(double.class, Double.class).forEach(type -> commands.registerConverter(type, NumberFlags::number));
        List.of(long.class, Long.class)
                .forEach(type -> commands.registerConverter(type, text -> whole(text, Long.MAX_VALUE)));
        List.of(int.class, Integer.class)
                .forEach(type -> commands.registerConverter(type, text -> (int) whole(text, Integer.MAX_VALUE)));
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException notPlain) {
            try {
                return Formula.constant(Snippet.of("", text));
            } catch (BadInput e) {
                throw new TypeConversionException("'" + text + "' is not a number");
            }
        }
    }

    private static long whole(String text, long most) {
        // To some, 1.000 is a thousand; and Java would read 10d.
        double value = text.matches("\\d{1,3}\\.\\d{3}|.*[dDfF]") ? Double.NaN : number(text);
        if (value != Math.rint(value) || Math.abs(value) > (double) most) {
            throw new TypeConversionException(
                    "'" + text + (value == Math.rint(value) ? "' is too large" : "' is not a whole number"));
        }
        return (long) value;
    }
}
