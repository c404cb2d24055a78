package fairweather.language;

import fairweather.language.Operator.Binding;
import fairweather.numerics.Decimals;

/** Prints an expression with just the parentheses that make it parse back to the same tree. */
final class ExpressionPrinter {
    private final StringBuilder text = new StringBuilder();

    private ExpressionPrinter() {}

    static String print(Expr expression) {
        return print(expression, Binding.OR);
    }

    /** In parentheses if it binds more loosely than {@code least}. */
    static String print(Expr expression, Binding least) {
        ExpressionPrinter printer = new ExpressionPrinter();
        printer.write(expression, least);
        return printer.text.toString();
    }

    private void write(Expr expression, Binding least) {
        boolean parenthesised = binding(expression).compareTo(least) < 0;
        text.append(parenthesised ? "(" : "");
        if (expression instanceof Expr.Constant constant) {
            text.append(Decimals.exact(constant.value()));
        } else if (expression instanceof Expr.Name name) {
            text.append(name.name())
                    .append(name.lag() == 0 ? "" : (name.lag() > 0 ? "(-" : "(+") + Math.abs(name.lag()) + ")");
        } else if (expression instanceof Expr.Negation negation) {
            text.append('-');
            write(negation.operand(), Binding.NEGATION);
        } else if (expression instanceof Expr.Not not) {
            text.append("not ");
            write(not.operand(), Binding.NOT);
        } else if (expression instanceof Expr.Chain chain) {
            writeChain(chain);
        } else if (expression instanceof Expr.Call call) {
            writeCall(call);
        } else {
            text.append(expression);
        }
        text.append(parenthesised ? ")" : "");
    }

    private void writeChain(Expr.Chain chain) {
        Binding binding = chain.binding();
        Binding tighter = binding.tighter();
        String space = binding.compareTo(Binding.SUM) <= 0 ? " " : "";
        write(chain.first(), tighter);
        for (Expr.Link link : chain.links()) {
            text.append(space).append(link.operator().symbol()).append(space);
            write(link.operand(), binding == Binding.POWER ? Binding.NEGATION : tighter);
        }
    }

    private void writeCall(Expr.Call call) {
        text.append(call.function());
        String separator = "(";
        for (Expr argument : call.arguments()) {
            text.append(separator);
            write(argument, Binding.OR);
            separator = ", ";
        }
        text.append(call.arguments().isEmpty() ? "" : ")");
    }

    private static Binding binding(Expr expression) {
        if (expression instanceof Expr.Chain chain) {
            return chain.binding();
        }
        if (expression instanceof Expr.Negation || (expression instanceof Expr.Constant number && number.value() < 0)) {
            return Binding.NEGATION;
        }
        return expression instanceof Expr.Not ? Binding.NOT : Binding.ATOM;
    }
}
