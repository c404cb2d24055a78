package fairweather.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.References;
import fairweather.language.Restriction;
import fairweather.numerics.Covariance;
import fairweather.numerics.Squares;
import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Every test that applies to an equation. Those that estimate it again do so by least squares or 2SLS with equal
 * weights, and are left out under a prior.
 */
@API(status = INTERNAL)
public final class ReportCard {

    /**
     * Where breaks are looked for.
     *
     * @param breaks if absent, the middle 70% of each sample
     * @param endFrom if absent, each sample's last two years
     */
    public record Settings(Optional<Span> breaks, Optional<Period> endFrom) {
        public static final Settings USUAL = new Settings(Optional.empty(), Optional.empty());

        /** Refuses dates that lie in no equation's sample. */
        public void check(EstimatedModel estimated) {
            Stream.concat(breaks.stream(), endFrom.stream().map(period -> Span.of(period, 1)))
                    .filter(span -> span.frequency() != estimated.model().frequency()
                            || estimated.equations().stream()
                                    .allMatch(own ->
                                            own.sample().hull().overlap(span).isEmpty()))
                    .forEach(span -> {
                        throw new BadInputException(
                                "no equation can be tested at " + span + ", which is outside every sample");
                    });
        }
    }

    private static final Set<Builtin> CHANGES = Set.of(Builtin.DIFF, Builtin.DLOG, Builtin.GROWTH, Builtin.YOY);

    private final EstimatedEquation equation;
    private final Evaluator data;
    private final Sample sample;
    private final double[] residuals;

    private ReportCard(EstimatedEquation equation, Evaluator data) {
        this.equation = equation;
        this.data = data;
        this.sample = equation.sample();
        this.residuals = equation.residuals().values(sample, 0);
    }

    public static List<TestResult> of(
            EstimatedModel estimated, EstimatedEquation equation, Settings settings, CancelSignal cancel) {
        if (!(equation.fit().rSquared() < 1 - 1e-14)) {
            return List.of();
        }
        ReportCard card = new ReportCard(equation, estimated.history().evaluator());
        ResidualTests usual = ResidualTests.of(equation);
        Period last = card.sample.hull().last();
        int year = last.frequency().periodsPerYear();
        List<Optional<TestResult>> tests = new ArrayList<>(List.of(
                TestResult.chiSquared(TestResult.Kind.BREUSCH_GODFREY, usual.breuschGodfrey(), usual.serialOrder()),
                TestResult.chiSquared(TestResult.Kind.JARQUE_BERA, usual.jarqueBera(), 2),
                equation.instrumentTests()
                        .flatMap(own -> TestResult.chiSquared(
                                TestResult.Kind.SARGAN, own.overidentification(), own.restrictions())),
                card.white(),
                card.arch(year)));
        if (!equation.isShrunk()) {
            AddedTerms added = new AddedTerms(equation, estimated.history(), cancel);
            BreakTests breaks = new BreakTests(Refits.of(equation, card.data, cancel), card.sample);
            tests.addAll(List.of(
                    added.lags(),
                    added.rho(),
                    added.trend(),
                    breaks.stability(settings.breaks),
                    breaks.endOfSample(settings.endFrom.orElse(last.plus(1 - 2 * year))),
                    card.engleGranger(added.variables)));
        }
        return tests.stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing(TestResult::kind))
                .toList();
    }

    /** Of the regressors, or their first-stage fits. Their cross products are left out if they would use up half the sample. */
    private Optional<TestResult> white() {
        ThinQr instruments = ThinQr.of(
                equation.equation().instruments().stream().map(this::values).toArray(double[][]::new));
        List<double[]> regressors = Arrays.stream(
                        ErrorFunction.of(equation.equation(), data, sample).slopes(equation.values(), equation.free()))
                .map(column -> instruments.rank() == 0
                        ? column
                        : instruments.combine(instruments.project(column), column.length))
                .filter(column -> Vectors.sumOfSquares(Vectors.demeaned(column)) > 1e-20 * Vectors.sumOfSquares(column))
                .map(Vectors::demeaned)
                .toList();
        int count = regressors.size();
        List<double[]> terms = new ArrayList<>(regressors);
        for (int i = 0; i < count; i++) {
            for (int j = count * (count + 3) <= residuals.length ? 0 : i; j <= i; j++) {
                terms.add(product(regressors.get(i), regressors.get(j)));
            }
        }
        return multiplier(TestResult.Kind.WHITE, product(residuals, residuals), terms);
    }

    private Optional<TestResult> arch(int order) {
        Series squares = equation.residuals().map(error -> error * error);
        return sample.filter(period -> IntStream.rangeClosed(1, order).allMatch(lag -> squares.has(period.plus(-lag))))
                .flatMap(rest -> multiplier(
                        TestResult.Kind.ARCH,
                        squares.values(rest, 0),
                        IntStream.rangeClosed(1, order)
                                .mapToObj(lag -> squares.values(rest, lag))
                                .toList()));
    }

    private static double[] product(double[] one, double[] other) {
        double[] product = one.clone();
        Vectors.multiply(product, other);
        return product;
    }

    /** T·R² of a regression on a constant and these terms. */
    private static Optional<TestResult> multiplier(TestResult.Kind kind, double[] left, List<double[]> terms) {
        ThinQr auxiliary = ThinQr.of(Stream.concat(Stream.of(Vectors.filled(left.length, 1)), terms.stream())
                .toArray(double[][]::new));
        double explained =
                1 - Vectors.sumOfSquares(auxiliary.residuals(left)) / Vectors.sumOfSquares(Vectors.demeaned(left));
        return TestResult.chiSquared(
                kind, auxiliary.rank() < left.length ? left.length * explained : Double.NaN, auxiliary.rank() - 1);
    }

    /** For a left side that may have a unit root, on those other regressors that may too, each series once. */
    private Optional<TestResult> engleGranger(List<Expr> variables) {
        Set<Set<String>> seen = new HashSet<>();
        List<Expr> wandering = variables.stream()
                .filter(term -> !References.contains(
                        term, part -> part instanceof Expr.Call call && CHANGES.contains(call.function())))
                .filter(term -> UnitRoot.of(values(term), false)
                        .filter(test -> !test.isStationary())
                        .isPresent())
                .filter(term -> seen.add(References.names(term)))
                .toList();
        if (wandering.size() < 2
                || wandering.size() > UnitRoot.MOST_SERIES
                || !wandering.get(0).equals(equation.equation().left())) {
            return Optional.empty();
        }
        return UnitRoot.ofResiduals(wandering.stream().map(this::values).toList())
                .map(test -> new TestResult(
                        TestResult.Kind.ENGLE_GRANGER,
                        test.statistic(),
                        wandering.size(),
                        test.pValue(),
                        Optional.empty()));
    }

    private double[] values(Expr term) {
        return data.series(term, sample.hull()).values(sample, 0);
    }

    /**
     * Wald's χ² for linear restrictions, as they would follow {@code restrict}, with the covariance that gives the standard errors.
     *
     * @throws BadInputException if they cannot be read, or leave nothing to test
     */
    public static TestResult wald(EstimatedModel estimated, EstimatedEquation equation, String text) {
        List<Restriction> restrictions = Restriction.parse(text, equation.equation(), estimated.model());
        List<Expr.Coefficient> all = estimated.coefficients();
        List<Estimate> own = equation.estimates();
        int[] rows = own.stream()
                .mapToInt(estimate -> all.indexOf(estimate.coefficient()))
                .toArray();
        Covariance joint = estimated.coefficientCovariance();
        double[][] correlation = Squares.zeros(rows.length);
        IntStream.range(0, rows.length)
                .forEach(i -> Arrays.setAll(
                        correlation[i],
                        j -> own.get(i).standardError() * own.get(j).standardError() > 0
                                ? joint.correlation(rows[i], rows[j])
                                : 0));
        double[][] weights = restrictions.stream()
                .map(one -> own.stream()
                        .mapToDouble(estimate -> estimate.standardError()
                                * (estimate.coefficient().index() == one.coefficient()
                                        ? 1
                                        : -one.weights()
                                                .getOrDefault(
                                                        estimate.coefficient().index(), 0.0)))
                        .toArray())
                .toArray(double[][]::new);
        double[][] variance = new double[weights.length][];
        Arrays.setAll(variance, i -> Squares.times(weights, Squares.times(correlation, weights[i])));
        double[][] whitening = Squares.inverseOfLower(Squares.cholesky(Covariance.of(variance)));
        if (restrictions.isEmpty()
                || IntStream.range(0, weights.length)
                        .anyMatch(i ->
                                whitening[i][i] == 0 || variance[i][i] < 1e-13 * Vectors.sumOfSquares(weights[i]))) {
            throw new BadInputException(Wording.quote(text) + " cannot be tested, since "
                    + equation.equation().description() + " already fixes it");
        }
        double[] gaps = restrictions.stream()
                .mapToDouble(one -> equation.values()[one.coefficient()] - one.valueAt(equation.values()))
                .toArray();
        return TestResult.chiSquared(
                        TestResult.Kind.WALD, Vectors.sumOfSquares(Squares.times(whitening, gaps)), gaps.length)
                .orElseThrow();
    }

    /** The residuals' autocorrelations from lag 1 on, for up to three years and at least eight lags, if the sample allows. */
    public static double[] correlogram(EstimatedEquation equation) {
        Sample sample = equation.sample();
        double mean = Vectors.mean(equation.residuals().values(sample, 0));
        Series centred = equation.residuals().map(error -> error - mean);
        IntToDoubleFunction covariance =
                lag -> Arrays.stream(product(centred.values(sample, 0), centred.values(sample, lag)))
                        .filter(Double::isFinite)
                        .sum();
        return IntStream.rangeClosed(
                        1,
                        Math.min(
                                sample.size() / 2,
                                Math.max(8, 3 * sample.hull().frequency().periodsPerYear())))
                .mapToDouble(lag -> covariance.applyAsDouble(lag) / covariance.applyAsDouble(0))
                .toArray();
    }
}
