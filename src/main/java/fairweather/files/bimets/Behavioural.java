package fairweather.files.bimets;

import fairweather.diagnostics.Wording;
import fairweather.files.importing.FormulaReader;
import fairweather.files.importing.Translated;
import fairweather.files.importing.Word;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Operator;
import fairweather.language.Statement;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** Turns a behavioural equation into one that we estimate. */
final class Behavioural {
    private final Group group;
    private final Set<String> written = new LinkedHashSet<>();
    private final List<String> coefficients = new ArrayList<>();
    private final List<Statement.Sides> restrictions = new ArrayList<>();
    private Expr right;
    private final Expr left;

    private Behavioural(Group group) {
        this.group = group;
        for (Word word : Word.of(group.required("COEFF").lines())) {
            if (word.isName()) {
                written.add(word.text());
                coefficients.add(FormulaReader.nameOf(word.text()));
            } else if (!word.text().isEmpty()) {
                throw word.fault("expected the name of a coefficient, but found " + Wording.quote(word.text()));
            }
        }
        Statement.Sides sides = group.sides(written);
        this.left = sides.left();
        this.right = sides.right();
    }

    static Statement translate(Group group, Frequency frequency) {
        return new Behavioural(group).statement(frequency);
    }

    private Statement statement(Frequency frequency) {
        group.all("PDL").forEach(this::distribute);
        group.all("RESTRICT").stream()
                .flatMap(clause -> clause.parts().stream())
                .flatMap(List::stream)
                .map(line -> group.formula(List.of(line), written))
                .filter(line -> !line.peek().text().isEmpty())
                .forEach(line -> {
                    restrictions.add(line.sides());
                    line.expectEnd();
                });
        return new Statement.Stochastic(
                Translated.sides(group.variable(), left, right),
                coefficients.stream()
                        .map(name -> new Statement.Declared(Exprs.name(name), OptionalDouble.empty()))
                        .toList(),
                List.of(),
                group.all("ERROR").stream().mapToInt(this::order).sum(),
                group.range().map(range -> Translated.dates(span(range, frequency))).stream()
                        .toList(),
                group.all("IV").stream()
                        .flatMap(clause -> clause.parts().stream())
                        .map(part -> group.formula(part, Set.of()).whole())
                        .toList(),
                Statement.Method.DEFAULT,
                Optional.empty(),
                group.head().place(),
                restrictions,
                Optional.empty());
    }

    private Span span(int[] range, Frequency frequency) {
        if (Math.min(range[1], range[3]) < 1
                || Math.max(range[1], range[3]) > frequency.periodsPerYear()
                || range[2] * 1000 + range[3] < range[0] * 1000 + range[1]) {
            throw group.required("TSRANGE").fault("this is not a span of " + frequency + " data");
        }
        return new Span(Period.of(frequency, range[0], range[1]), Period.of(frequency, range[2], range[3]));
    }

    private int order(Clause clause) {
        BimetsFormula line = group.formula(clause.lines(), Set.of());
        line.expect("AUTO");
        line.expect("(");
        int order = line.count(1);
        line.expect(")");
        line.expectEnd();
        return order;
    }

    /** Almon's lag: a coefficient for each lag, whose differences of one more than the degree are zero. */
    private void distribute(Clause clause) {
        BimetsFormula line = group.formula(clause.lines(), written);
        String name = line.name().name();
        int degree = line.count(0);
        int length = line.count(degree + 1);
        List<Expr.Link> terms = right instanceof Expr.Chain sum && sum.binding() == Operator.Binding.SUM
                ? sum.terms()
                : List.of(new Expr.Link(Operator.ADD, right));
        Expr.Link term = terms.stream()
                .filter(own -> coefficients.contains(name)
                        && (own.operand() instanceof Expr.Chain product && product.binding() == Operator.Binding.PRODUCT
                                        ? product.first()
                                        : own.operand())
                                .toString()
                                .equals(name))
                .findFirst()
                .orElseThrow(
                        () -> clause.fault("no term of the equation starts with a coefficient " + Wording.quote(name)));
        Expr regressor = Exprs.product(term.operand() instanceof Expr.Chain product ? product.links() : List.of());
        List<Expr.Link> spread = new ArrayList<>(terms);
        for (int lag = length - 1; lag > 0; lag--) {
            coefficients.add(coefficients.indexOf(name) + 1, BimetsFormula.lagged(name, lag));
            spread.add(
                    terms.indexOf(term) + 1,
                    new Expr.Link(
                            term.operator(),
                            Exprs.times(Exprs.name(BimetsFormula.lagged(name, lag)), Exprs.lag(regressor, lag))));
        }
        right = Exprs.sum(spread);
        for (int first = 0; first + degree + 1 < length; first++) {
            List<Expr.Link> difference = new ArrayList<>();
            for (int k = 0; k <= degree + 1; k++) {
                difference.add(new Expr.Link(
                        k % 2 == 0 ? Operator.ADD : Operator.SUBTRACT,
                        Exprs.times(
                                Exprs.number(CombinatoricsUtils.binomialCoefficientDouble(degree + 1, k)),
                                Exprs.name(BimetsFormula.lagged(name, first + k)))));
            }
            requireZero(Exprs.sum(difference));
        }
        while (line.peek().lower().matches("[nf]")) {
            requireZero(
                    Exprs.name(BimetsFormula.lagged(name, line.next().lower().equals("n") ? 0 : length - 1)));
        }
        line.expectEnd();
    }

    private void requireZero(Expr combination) {
        restrictions.add(new Statement.Sides(Optional.empty(), combination, Exprs.ZERO));
    }
}
