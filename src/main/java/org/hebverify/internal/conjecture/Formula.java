package org.hebverify.internal.conjecture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.operator.Operator;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;
import org.hebverify.internal.base.Fault;

/**
 * A parsed formula: instructions over a row of cells, which hold the names, then the literals, then one result each.
 * exp4j orders the operations. It does not evaluate them, since it tracks no error and throws on a division by zero.
 *
 * @param result the cell of the whole formula
 */
record Formula(String text, List<String> names, Set<String> used, double[] literals, List<Step> steps, int result) {
    /** The first cells. These change from one iterate to the next. */
    static final List<String> OF_THE_RUN = List.of("k", "gap", "gnorm");

    /** The next cells, which the {@code --let} names follow. */
    static final List<String> OF_THE_PROBLEM = List.of("c", "G", "theta", "kappa", "e1", "omega");

    private static final Map<String, Operator> COMPARISONS = Arrays.stream(Op.values())
            .filter(Op::compares)
            .collect(Collectors.toMap(op -> op.symbol, op -> new Comparison(op.symbol)));

    /** One instruction; a single operand is given twice. */
    record Step(Op op, int left, int right, int into) {}

    /** {@code label} names the formula in a message. Only a step is {@code adaptive}: it may use gap and gnorm. */
    static Formula parse(String label, String text, List<String> lets, boolean adaptive) {
        List<String> names = Stream.of(OF_THE_RUN, OF_THE_PROBLEM, lets)
                .flatMap(List::stream)
                .toList();
        List<String> allowed = names.stream()
                .filter(name -> adaptive || name.equals("k") || !OF_THE_RUN.contains(name))
                .toList();
        List<String> words = Syntax.words(label, text, allowed);
        List<String> numbers =
                words.stream().filter(Syntax::isNumber).distinct().toList();
        List<String> cells = Stream.concat(names.stream(), numbers.stream()).toList();

        List<Step> steps = new ArrayList<>();
        Deque<Integer> stack = new ArrayDeque<>();
        for (Token token : postfix(words, cells)) {
            if (token instanceof VariableToken variable) {
                stack.push(Integer.parseInt(variable.getName().substring(1)));
            } else if (token instanceof FunctionToken call) {
                Function function = call.getFunction();
                emit(function.getName().replaceAll("_.*", ""), function.getNumArguments(), stack, steps, cells.size());
            } else {
                Operator operator = ((OperatorToken) token).getOperator();
                if (operator.getNumOperands() == 2) {
                    emit(operator.getSymbol(), 2, stack, steps, cells.size());
                } else if (operator.getSymbol().equals("-")) {
                    emit(Op.NEGATE.symbol, 1, stack, steps, cells.size());
                }
            }
        }
        return new Formula(
                text.strip().replaceAll("\\s", " "),
                names,
                words.stream().filter(names::contains).collect(Collectors.toSet()),
                numbers.stream().mapToDouble(Double::parseDouble).toArray(),
                List.copyOf(steps),
                stack.pop());
    }

    /** exp4j sees only names of our making, so its own constants and functions cannot collide with a user's. */
    private static Token[] postfix(List<String> words, List<String> cells) {
        Map<String, Function> functions = new HashMap<>();
        Set<String> variables = new HashSet<>();
        StringJoiner plain = new StringJoiner(" ");
        for (String word : words) {
            if (cells.contains(word)) {
                variables.add("v" + cells.indexOf(word));
                plain.add("v" + cells.indexOf(word));
            } else if (word.indexOf('/') > 0) {
                String name = word.replace('/', '_');
                functions.put(name, new Call(name, Integer.parseInt(word.substring(word.indexOf('/') + 1))));
                plain.add(name);
            } else {
                plain.add(word);
            }
        }
        return ShuntingYard.convertToRPN(plain.toString(), functions, COMPARISONS, variables, false);
    }

    private static void emit(String symbol, int operands, Deque<Integer> stack, List<Step> steps, int first) {
        for (int i = 0; i < Math.max(1, operands - 1); i++) {
            int right = stack.pop();
            int left = operands == 1 ? right : stack.pop();
            stack.push(first + steps.size());
            steps.add(new Step(Op.of(symbol).orElseThrow(), left, right, first + steps.size()));
        }
    }

    boolean uses(String name) {
        return used.contains(name);
    }

    private static final class Comparison extends Operator {
        Comparison(String symbol) {
            super(symbol, 2, true, Operator.PRECEDENCE_ADDITION - 1);
        }

        @Override
        public double apply(double... operands) {
            throw new Fault("exp4j only parses");
        }
    }

    private static final class Call extends Function {
        Call(String name, int arguments) {
            super(name, arguments);
        }

        @Override
        public double apply(double... arguments) {
            throw new Fault("exp4j only parses");
        }
    }
}
