package org.hebverify.internal.formula;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.hebverify.internal.base.BadInput;

/** Prints a tree as a term of Coq, in the words of theorems/proofs/Definitions, and says when it is defined. */
public record Coq(Names names) {
    /** What the names stand for. */
    public interface Names {
        /** A word, or a function applied to its arguments. */
        String term(String name);

        /** The conditions under which the name has a value. */
        Set<String> conditions(String name);
    }

    /** An application binds more tightly than any operator, but needs brackets as an argument. */
    private static final int ARGUMENT = Op.ATOM + 1;

    private static final int MOST_CONDITIONS = 1000;
    private static final int MOST_DIGITS = 400;

    /** The refusal of something that the statements have no words for. */
    public static BadInput lacks(String what) {
        return new BadInput(what + " cannot be printed as Coq");
    }

    public String number(Expr tree) {
        return print(tree, 0);
    }

    /** The number, fit to be a function's argument. */
    public String argument(Expr tree) {
        return print(tree, ARGUMENT);
    }

    /** A comparison, with its smaller side first, or a choice between comparisons. */
    public String proposition(Expr tree) {
        if (tree instanceof Expr.Apply choice && choice.is(Op.IF)) {
            String test = proposition(comparison(choice.left()));
            return "(" + test + " -> " + proposition(choice.operands().get(1)) + ") /\\ (~ " + test + " -> "
                    + proposition(choice.right()) + ")";
        }
        Expr.Apply ordered = comparison(tree);
        String relation = ordered.is(Op.EQUAL)
                ? "="
                : ordered.is(Op.UNEQUAL) ? "<>" : ordered.op().symbol();
        return number(ordered.left()) + " " + relation + " " + number(ordered.right());
    }

    private static Expr.Apply comparison(Expr tree) {
        if (!(tree instanceof Expr.Apply apply) || !apply.op().compares()) {
            throw lacks("the condition " + PlainText.of(tree));
        }
        return apply.is(Op.GREATER) || apply.is(Op.AT_LEAST)
                ? new Expr.Apply(apply.is(Op.GREATER) ? Op.LESS : Op.AT_MOST, apply.right(), apply.left())
                : apply;
    }

    private String print(Expr tree, int binding) {
        String text = tree instanceof Expr.Apply apply
                ? applied(apply)
                : tree instanceof Expr.Name name
                        ? names.term(name.name())
                        : value(tree).toPlainString();
        return tree.binding() < binding && text.contains(" ") ? "(" + text + ")" : text;
    }

    private static BigDecimal value(Expr literal) {
        String digits = ((Expr.Literal) literal).digits();
        if (digits.length() > MOST_DIGITS || digits.matches(".*[eE][-+]?\\d{4,}")) {
            throw lacks("the number " + digits);
        }
        return new BigDecimal(digits);
    }

    private String applied(Expr.Apply apply) {
        Expr left = apply.left();
        Expr right = apply.right();
        int own = apply.binding();
        return switch (apply.op()) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE ->
                print(left, own) + " " + apply.op().symbol() + " " + print(right, own + 1);
            case NEGATE -> "- " + print(left, own + 1);
            case POWER -> print(left, Op.ATOM) + (isSquare(apply) ? " ^ " : " ^^ ") + print(right, Op.ATOM);
            case SQRT, LN, EXP, COS, CEIL -> apply.op().symbol() + " " + argument(left);
            case MIN, MAX -> {
                List<Expr> rest = apply.operands().subList(1, apply.operands().size());
                yield "R" + apply.op().symbol() + " " + argument(left) + " "
                        + argument(rest.size() == 1 ? right : new Expr.Apply(apply.op(), rest));
            }
            case SUM -> "sum (fun k => " + number(left) + ") k";
            case PREVIOUS -> "match k with S (S _ as k) => " + number(left) + " | _ => 0 end";
            case IF ->
                "(if " + decision(comparison(left)) + " then "
                        + number(apply.operands().get(1)) + " else " + number(right) + ")";
            default -> throw lacks("the number " + PlainText.of(apply));
        };
    }

    /** A square is defined for a negative base too. */
    private static boolean isSquare(Expr.Apply power) {
        return power.right().equals(new Expr.Literal("2"));
    }

    private String decision(Expr.Apply test) {
        String decider = switch (test.op()) {
            case LESS -> "Rlt_dec";
            case AT_MOST -> "Rle_dec";
            case EQUAL -> "Req_EM_T";
            default -> throw lacks("a choice by " + test.op().symbol());
        };
        return decider + " " + argument(test.left()) + " " + argument(test.right());
    }

    /** What makes each division, power, root and logarithm in the tree defined. Of a choice, only the branch taken. */
    public Set<String> conditions(Expr tree) {
        if (!(tree instanceof Expr.Apply apply)) {
            return tree instanceof Expr.Name name ? names.conditions(name.name()) : Set.of();
        }
        Set<String> all = new LinkedHashSet<>();
        if (apply.is(Op.IF)) {
            String test = proposition(comparison(apply.left()));
            all.addAll(conditions(apply.left()));
            conditions(apply.operands().get(1)).forEach(one -> all.add("(" + test + " -> " + one + ")"));
            conditions(apply.right()).forEach(one -> all.add("(~ " + test + " -> " + one + ")"));
        } else if (apply.is(Op.SUM) || apply.is(Op.PREVIOUS)) {
            conditions(apply.left()).forEach(one -> all.add(everywhere(List.of("k"), one)));
        } else {
            apply.operands().forEach(operand -> all.addAll(conditions(operand)));
            if (apply.is(Op.DIVIDE) && !isPositiveLiteral(apply.right())) {
                all.add(number(apply.right()) + " <> 0");
            } else if (apply.is(Op.POWER) && !isSquare(apply) && !isPositiveLiteral(apply.left())) {
                all.add("power_defined " + argument(apply.left()) + " " + argument(apply.right()));
            } else if ((apply.is(Op.LN) || apply.is(Op.SQRT)) && !isPositiveLiteral(apply.left())) {
                all.add((apply.is(Op.LN) ? "0 < " : "0 <= ") + number(apply.left()));
            }
        }
        if (all.size() > MOST_CONDITIONS) {
            throw lacks("so large a formula");
        }
        return all;
    }

    private static boolean isPositiveLiteral(Expr tree) {
        return tree instanceof Expr.Literal && value(tree).signum() > 0;
    }

    /** The condition for every value, from 1, of those of these indices that it names. */
    public static String everywhere(List<String> indices, String condition) {
        String whole = condition;
        for (String index : indices) {
            if (Pattern.compile("\\b" + index + "\\b").matcher(condition).find()) {
                whole = "(forall " + index + ", (1 <= " + index + ")%nat -> " + whole + ")";
            }
        }
        return whole;
    }
}
