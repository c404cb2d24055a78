package fairweather.language;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.numerics.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Checks an equation's {@code restrict} clauses, and solves them by Gauss-Jordan elimination. */
final class RestrictionChecker {
    private static final double ROUNDING = 1e-12;

    private final Equation equation;
    private final List<Expr.Coefficient> unknowns;
    private final Resolver resolver;

    /** Each row has a weight for every unknown and then a constant, and sums to zero. Its key is its pivot. */
    private final Map<Integer, double[]> rows = new LinkedHashMap<>();

    private RestrictionChecker(Equation equation, Resolver resolver) {
        this.equation = equation;
        this.unknowns = equation.unknowns();
        this.resolver = resolver;
    }

    static List<Restriction> check(List<Statement.Sides> written, Equation equation, Resolver resolver, Faults faults) {
        RestrictionChecker checker = new RestrictionChecker(equation, resolver);
        for (Statement.Sides sides : written) {
            try {
                checker.add(sides);
            } catch (BadInputException fault) {
                fault.diagnostics().forEach(faults::add);
            }
        }
        return checker.rows.entrySet().stream()
                .map(row -> solved(row.getKey(), row.getValue()))
                .toList();
    }

    private static Restriction solved(int pivot, double[] row) {
        Map<Integer, Double> weights = new TreeMap<>();
        IntStream.range(0, row.length - 1)
                .filter(i -> i != pivot && row[i] != 0)
                .forEach(i -> weights.put(i, -row[i]));
        return new Restriction(pivot, -row[row.length - 1], Collections.unmodifiableMap(weights));
    }

    private void add(Statement.Sides sides) {
        double[] row = linear(sides.left());
        Vectors.addScaled(row, -1, linear(sides.right()));
        double size =
                Arrays.stream(row).limit(unknowns.size()).map(Math::abs).max().orElse(0);
        double level = Math.abs(row[unknowns.size()]);
        rows.forEach((pivot, earlier) -> Vectors.addScaled(row, -row[pivot], earlier));
        OptionalInt pivot = IntStream.range(0, unknowns.size())
                .filter(i -> Math.abs(row[i]) > ROUNDING * size)
                .findFirst();
        if (!Vectors.allFinite(row) || (pivot.isEmpty() && Math.abs(row[unknowns.size()]) > ROUNDING * level)) {
            throw fault(Wording.quote(sides.left() + " = " + sides.right()) + " cannot hold"
                    + (rows.isEmpty() ? "" : " beside the restrictions before it"));
        }
        pivot.ifPresent(index -> {
            double[] scaled =
                    Arrays.stream(row).map(weight -> weight / row[index]).toArray();
            rows.values().forEach(earlier -> Vectors.addScaled(earlier, -earlier[index], scaled));
            rows.put(index, scaled);
        });
    }

    /** A coefficient that `regressors` brings is called by its regressor. */
    private double[] linear(Expr part) {
        double[] form = new double[unknowns.size() + 1];
        Optional<Expr.Coefficient> named = unknowns.stream()
                .filter(unknown -> unknown.name().equals(part.toString()))
                .findFirst();
        if (named.isPresent()) {
            form[named.get().index()] = 1;
        } else if (part instanceof Expr.Negation negation) {
            Vectors.addScaled(form, -1, linear(negation.operand()));
        } else if (part instanceof Expr.Chain chain && chain.binding() == Operator.Binding.SUM) {
            chain.terms()
                    .forEach(term ->
                            Vectors.addScaled(form, term.operator() == Operator.ADD ? 1 : -1, linear(term.operand())));
        } else if (part instanceof Expr.Chain chain && chain.binding() == Operator.Binding.PRODUCT) {
            return product(chain);
        } else {
            form[unknowns.size()] = resolver.number(part)
                    .orElseThrow(() -> part instanceof Expr.Name
                            ? fault("%s is not a coefficient of this equation, which has %s"
                                    .formatted(Wording.quote(part), Wording.quotedList(unknowns)))
                            : nonlinear(part));
        }
        return form;
    }

    private double[] product(Expr.Chain chain) {
        double[] form = linear(chain.first());
        for (Expr.Link link : chain.links()) {
            double[] factor = linear(link.operand());
            boolean multiplies = link.operator() == Operator.MULTIPLY;
            if (isNumber(factor)) {
                form = Vectors.scaled(form, multiplies ? factor[unknowns.size()] : 1 / factor[unknowns.size()]);
            } else if (multiplies && isNumber(form)) {
                form = Vectors.scaled(factor, form[unknowns.size()]);
            } else {
                throw nonlinear(chain);
            }
        }
        return form;
    }

    private boolean isNumber(double[] form) {
        return Arrays.stream(form).limit(unknowns.size()).allMatch(weight -> weight == 0);
    }

    private BadInputException nonlinear(Expr part) {
        return fault(Wording.quote(part)
                + " is not linear in the coefficients; write such a restriction into the equation itself");
    }

    private BadInputException fault(String message) {
        return new BadInputException(
                equation.place(), "in a restriction on " + equation.description() + ", " + message);
    }
}
