package fairweather.language;

import fairweather.diagnostics.Place;
import fairweather.series.Frequency;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** An expression. Each kind prints itself in the model language. */
public sealed interface Expr {
    /** A number. */
    record Constant(double value) implements Expr {
        @Override
        public String toString() {
            return ExpressionPrinter.print(this);
        }
    }

    /** A series, {@code lag} periods ago. Before checking, any name. */
    record Name(String name, int lag, Place place) implements Expr {
        @Override
        public String toString() {
            return ExpressionPrinter.print(this);
        }
    }

    /** One of the coefficients of the equation for a variable. Only checked expressions have these. */
    record Coefficient(String equation, String name, int index) implements Expr {
        @Override
        public String toString() {
            return name;
        }
    }

    /** A period or a span, as the last argument of {@code during} or of a window function. */
    record Dates(Span span, Place place) implements Expr {
        @Override
        public String toString() {
            return span.toString();
        }
    }

    /** Minus its operand. */
    record Negation(Expr operand) implements Expr {
        @Override
        public String toString() {
            return ExpressionPrinter.print(this);
        }
    }

    /** The opposite of a condition. */
    record Not(Expr operand) implements Expr {
        @Override
        public String toString() {
            return ExpressionPrinter.print(this);
        }
    }

    /** Operators that bind equally, applied from left to right. A long sum is thus wide, not deep. */
    record Chain(Expr first, List<Link> links) implements Expr {
        public Chain {
            links = List.copyOf(links);
        }

        public Operator.Binding binding() {
            return links.get(0).operator().binding();
        }

        /** Every operand of a sum or product with its operator; the first is added or multiplied. */
        public List<Link> terms() {
            List<Link> terms = new ArrayList<>(links.size() + 1);
            terms.add(new Link(binding() == Operator.Binding.SUM ? Operator.ADD : Operator.MULTIPLY, first));
            terms.addAll(links);
            return terms;
        }

        @Override
        public String toString() {
            return ExpressionPrinter.print(this);
        }
    }

    /** An operator of a chain and the operand on its right. */
    record Link(Operator operator, Expr operand) {}

    /** A function and its arguments. */
    record Call(Builtin function, List<Expr> arguments, Place place) implements Expr {
        public Call {
            arguments = List.copyOf(arguments);
        }

        public Expr argument() {
            return arguments.get(0);
        }

        /** The n of {@code diff(x, n)} and its like, which is 1 if left out. */
        public int periods() {
            return arguments.size() > 1 && arguments.get(1) instanceof Constant n ? (int) n.value() : 1;
        }

        /** How many periods back this call itself looks. */
        public int reach(Frequency frequency) {
            return switch (function) {
                case LAG, DIFF, DLOG, GROWTH -> periods();
                case MOVAVG, MOVSUM -> periods() - 1;
                case YOY -> frequency.periodsPerYear();
                default -> 0;
            };
        }

        /** The dates of {@code during} or of {@code at(x, PERIOD)}, or the span that an event gives a window function. */
        public Optional<Span> dates() {
            return !arguments.isEmpty() && arguments.get(arguments.size() - 1) instanceof Dates dates
                    ? Optional.of(dates.span())
                    : Optional.empty();
        }

        public boolean isWindowFunction() {
            return function.kind() == Builtin.Kind.WINDOW;
        }

        @Override
        public String toString() {
            return ExpressionPrinter.print(this);
        }
    }

    default List<Expr> children() {
        if (this instanceof Chain chain) {
            List<Expr> operands = new ArrayList<>(chain.links().size() + 1);
            operands.add(chain.first());
            chain.links().forEach(link -> operands.add(link.operand()));
            return operands;
        }
        if (this instanceof Negation negation) {
            return List.of(negation.operand());
        }
        if (this instanceof Not not) {
            return List.of(not.operand());
        }
        return this instanceof Call call ? call.arguments() : List.of();
    }

    /** The same form with each child replaced. */
    default Expr mapChildren(UnaryOperator<Expr> change) {
        if (this instanceof Chain chain) {
            Expr first = change.apply(chain.first());
            List<Link> links = new ArrayList<>();
            for (Link link : chain.links()) {
                links.add(new Link(link.operator(), change.apply(link.operand())));
            }
            return new Chain(first, links);
        }
        if (this instanceof Call call) {
            List<Expr> arguments = new ArrayList<>(call.arguments());
            arguments.replaceAll(change);
            return new Call(call.function(), arguments, call.place());
        }
        if (this instanceof Negation negation) {
            return new Negation(change.apply(negation.operand()));
        }
        return this instanceof Not not ? new Not(change.apply(not.operand())) : this;
    }
}
