package fairweather.estimation;

import fairweather.language.Builtin;
import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Operator;
import fairweather.language.Statement;
import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gagales' scheme: one regression over the estimation periods and some others, each of which has a dummy of its own.
 * The dummy takes its period out of the estimates, and its coefficient is that period's forecast error. Where the left
 * side is unknown it is set to zero, and the coefficient is then minus the forecast.
 */
public final class DummyRegression {
    /**
     * A static forecast of the left side.
     *
     * @param actual NaN if unknown
     * @param standardError of the forecast error, with the uncertainty of the coefficients
     */
    public record Point(Period period, double actual, double forecast, double standardError) {
        public double error() {
            return actual - forecast;
        }
    }

    private final EstimatedEquation plain;
    private final EstimatedEquation joint;
    private final List<Period> heldOut;
    private final List<Point> points = new ArrayList<>();

    /** The periods are outside the sample. Those that are held out must have data for the left side. */
    public DummyRegression(
            Equation equation,
            History history,
            Sample sample,
            List<Period> heldOut,
            List<Period> ahead,
            CancelSignal cancel) {
        this.heldOut = heldOut;
        this.plain = estimate(equation, history, sample, cancel);
        List<Period> own = Stream.concat(heldOut.stream(), ahead.stream()).toList();
        this.joint = EquationEstimator.estimate(withDummies(equation, sample, own, ahead), history, cancel);
        Evaluator evaluator = history.evaluator().withCoefficients(coefficient -> joint.values()[coefficient.index()]);
        List<Estimate> dummies = dummies(own.size());
        for (int i = 0; i < own.size(); i++) {
            double actual = evaluator.value(equation.left(), own.get(i));
            points.add(new Point(
                    own.get(i),
                    actual,
                    (i < heldOut.size() ? actual : 0) - dummies.get(i).value(),
                    dummies.get(i).standardError()));
        }
    }

    /** The equation alone, over another sample. */
    public static EstimatedEquation estimate(Equation equation, History history, Sample sample, CancelSignal cancel) {
        return EquationEstimator.estimate(equation.withSample(sample), history, cancel);
    }

    /**
     * Autoregressive errors are written out, so that a dummy takes up just its own period's surprise. The search starts
     * from the plain estimates, since such an equation may have several minima.
     */
    private Equation withDummies(Equation equation, Sample sample, List<Period> own, List<Period> ahead) {
        List<Statement.Declared> coefficients = new ArrayList<>();
        Set<Expr.Coefficient> kept =
                plain.estimates().stream().map(Estimate::coefficient).collect(Collectors.toSet());
        equation.unknowns()
                .forEach(unknown -> coefficients.add(new Statement.Declared(
                        Exprs.name(unknown.name()), OptionalDouble.of(plain.values()[unknown.index()]))));
        List<Expr.Link> terms = new ArrayList<>(List.of(new Expr.Link(Operator.ADD, equation.right())));
        terms.addAll(equation.carriedErrors());
        List<Expr> dummies =
                own.stream().map(period -> Exprs.during(Span.of(period, 1))).toList();
        for (Expr dummy : dummies) {
            terms.add(new Expr.Link(
                    Operator.ADD,
                    Exprs.times(
                            new Expr.Coefficient(equation.variable(), dummy.toString(), coefficients.size()), dummy)));
            coefficients.add(new Statement.Declared(Exprs.name(dummy.toString()), OptionalDouble.of(0)));
        }
        List<Expr> instruments = equation.instruments().isEmpty()
                ? List.of()
                : Stream.concat(
                                equation.instruments().stream().map(instrument -> zeroIn(own, instrument)),
                                dummies.stream())
                        .toList();
        Sample whole =
                new Sample(Stream.concat(sample.spans().stream(), own.stream().map(period -> Span.of(period, 1)))
                        .toList());
        return new Equation(
                equation.variable(),
                zeroIn(ahead, equation.left()),
                without(Exprs.sum(terms), kept, equation.unknowns().size()),
                coefficients,
                0,
                Optional.of(whole),
                instruments,
                Optional.empty(),
                equation.place(),
                equation.restrictions(),
                Optional.empty());
    }

    /** A coefficient that the sample had to drop stays at zero, even if its regressor comes to life later. */
    private static Expr without(Expr part, Set<Expr.Coefficient> kept, int original) {
        return part instanceof Expr.Coefficient coefficient
                        && coefficient.index() < original
                        && !kept.contains(coefficient)
                ? Exprs.ZERO
                : part.mapChildren(child -> without(child, kept, original));
    }

    private static Expr zeroIn(List<Period> periods, Expr value) {
        Expr result = value;
        for (Span span : periods.isEmpty()
                ? List.<Span>of()
                : new Sample(periods.stream().map(period -> Span.of(period, 1)).toList()).spans()) {
            result = Exprs.call(Builtin.IF, Exprs.during(span), Exprs.ZERO, result);
        }
        return result;
    }

    private List<Estimate> dummies(int count) {
        return joint.estimates()
                .subList(joint.estimates().size() - count, joint.estimates().size());
    }

    /** Over the estimation periods alone. */
    public EstimatedEquation plain() {
        return plain;
    }

    /** Those held out, and then those ahead. */
    public List<Point> points() {
        return Collections.unmodifiableList(points);
    }

    /** f′(Var f)⁻¹f over the held-out periods' dummies. */
    public double wald() {
        double[][] rows = dummies(points.size()).stream()
                .limit(heldOut.size())
                .map(dummy -> joint.influence(
                        dummy.coefficient().index(), joint.sample().hull()))
                .toArray(double[][]::new);
        ThinQr influence = ThinQr.of(rows);
        if (influence.rank() < rows.length) {
            return Double.NaN;
        }
        // With the rows as the columns of X, Var f is s²X′X, and f′(X′X)⁻¹f is the squared length of X(X′X)⁻¹f.
        double[][] inverse = influence.pseudoInverse(rows[0].length);
        double[] scaled = new double[rows[0].length];
        for (int i = 0; i < rows.length; i++) {
            Vectors.addScaled(scaled, points.get(i).error() / joint.fit().standardError(), inverse[i]);
        }
        return Vectors.sumOfSquares(scaled);
    }
}
