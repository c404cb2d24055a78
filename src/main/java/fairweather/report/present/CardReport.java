package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedEquation;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.RecursiveEstimates;
import fairweather.estimation.ReportCard;
import fairweather.estimation.TestResult;
import fairweather.estimation.UnitRoot;
import fairweather.numerics.Decimals;
import fairweather.numerics.Vectors;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.DeferredList;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Scale;
import fairweather.report.Table;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The tests of each equation, with their verdicts in words, and the charts that go beside them. */
@API(status = INTERNAL)
public final class CardReport {

    /** A test's name, and what it means to pass it and to fail it. A {@code %s} stands for its date. */
    private record Words(String name, String passed, String failed) {}

    private CardReport() {}

    private static Words words(TestResult.Kind kind) {
        return switch (kind) {
            case LAGS ->
                new Words(
                        "More lags",
                        "One more lag of each variable adds nothing",
                        "One more lag of each variable would fit better");
            case RHO ->
                new Words(
                        "More AR",
                        "One more autoregressive term adds nothing",
                        "The errors carry over; try one more order of ar");
            case TREND ->
                new Words(
                        "Time trend",
                        "A trend adds nothing",
                        "A trend would fit better, so something that trends is missing");
            case STABILITY -> new Words("Stability", "No sign of a break", "The coefficients changed, likeliest in %s");
            case END_OF_SAMPLE ->
                new Words("End of sample", "It fits as well as ever from %s", "It fits unusually badly from %s");
            case BREUSCH_GODFREY ->
                new Words(
                        "Breusch-Godfrey",
                        "The errors show no pattern over time",
                        "Past errors predict the next, so bands may be too narrow");
            case JARQUE_BERA ->
                new Words(
                        "Jarque-Bera",
                        "The errors look normal",
                        "The errors are not normal; try drawing historical errors");
            case SARGAN ->
                new Words(
                        "Sargan",
                        "The instruments look valid",
                        "Some instruments belong in the equation, or move with its error");
            case WHITE ->
                new Words(
                        "White",
                        "The errors' size does not follow the regressors",
                        "The errors' size follows the regressors; read the HAC errors");
            case ARCH -> new Words("ARCH", "Large errors do not cluster", "Large errors cluster; try volatility");
            case ENGLE_GRANGER ->
                new Words(
                        "Engle-Granger",
                        "The levels move together in the long run",
                        "The levels may drift apart, so the fit may be spurious");
            case WALD -> new Words("Wald", "The data accept it", "The data reject it");
        };
    }

    /** Engle and Granger's is the one test that an equation should reject. */
    private static boolean fails(TestResult test) {
        return test.rejects() != (test.kind() == TestResult.Kind.ENGLE_GRANGER);
    }

    private static String verdict(TestResult test) {
        Words words = words(test.kind());
        return (fails(test) ? words.failed : words.passed)
                .replace("%s", test.when().map(Period::toString).orElse(""));
    }

    public static Table card(EstimatedEquation equation, List<TestResult> tests) {
        return Table.forPeople(
                "tests-" + equation.variable(),
                "Tests of equation %s: it passes %s of %s"
                        .formatted(
                                equation.variable(),
                                tests.stream().filter(test -> !fails(test)).count(),
                                tests.size()),
                List.of(
                        Table.Column.of("Test"),
                        Table.Column.of("Statistic"),
                        new Table.Column(
                                "df",
                                "Degrees of freedom; for the end of the sample its periods, and for Engle-Granger its series."),
                        new Table.Column("p", "The chance of so extreme a statistic, were there nothing to find."),
                        Table.Column.of("Result"),
                        Table.Column.of("Verdict")),
                tests.stream()
                        .map(test -> Cell.row(
                                words(test.kind()).name,
                                test.kind() == TestResult.Kind.END_OF_SAMPLE
                                        ? test.statistic()
                                        : Cell.fixed(test.statistic(), 2),
                                test.degreesOfFreedom(),
                                Cell.fixed(test.pValue(), 3),
                                fails(test) ? "Fails" : "Passes",
                                verdict(test)))
                        .toList(),
                "At the 5% level, so a sound equation fails one test in twenty."
                        + (equation.isShrunk()
                                ? " Tests that estimate it again do not apply under a prior."
                                : equation.isInSystem()
                                        ? " Sargan's, and those that estimate it again, take it alone."
                                        : ""));
    }

    /** The tests are run when the rows are first read. */
    static Table forScripts(EstimatedModel estimated, List<List<TestResult>> cards) {
        return Table.forScripts(
                "tests",
                "equation,test,statistic,df,p,period",
                new DeferredList<>(() -> IntStream.range(0, cards.size())
                        .boxed()
                        .flatMap(i -> cards.get(i).stream()
                                .map(test -> Cell.row(
                                        estimated.equations().get(i).variable(),
                                        test.kind(),
                                        test.statistic(),
                                        test.degreesOfFreedom(),
                                        test.pValue(),
                                        test.when().map(Period::toString).orElse(""))))
                        .toList()));
    }

    public static String sentence(TestResult wald) {
        return "%s: χ²(%s) %s, p %s."
                .formatted(
                        verdict(wald),
                        wald.degreesOfFreedom(),
                        Decimals.fixed(wald.statistic(), 2),
                        Decimals.fixed(wald.pValue(), 3));
    }

    /** What the augmented Dickey-Fuller test says of a series, in its level, about a trend and in its changes; empty if it is too short. */
    public static String unitRoot(Series series) {
        double[] values = series.values();
        double[] changes = IntStream.range(1, values.length)
                .mapToDouble(t -> values[t] - values[t - 1])
                .toArray();
        Function<UnitRoot, String> figures =
                test -> "τ %s, p %s".formatted(Decimals.fixed(test.statistic(), 2), Decimals.fixed(test.pValue(), 3));
        return UnitRoot.of(values, false)
                .map(level -> "Unit root (augmented Dickey-Fuller, %s): %s. "
                                .formatted(Wording.count(level.lags(), "lag"), figures.apply(level))
                        + (level.isStationary()
                                ? "It returns to its mean."
                                : UnitRoot.of(values, true)
                                        .filter(UnitRoot::isStationary)
                                        .map(test -> "It returns to a trend (" + figures.apply(test) + ").")
                                        .or(() -> UnitRoot.of(changes, false)
                                                .filter(UnitRoot::isStationary)
                                                .map(test -> "It wanders, but its changes do not ("
                                                        + figures.apply(test) + ")."))
                                        .orElse("It wanders, and so may its changes.")))
                .orElse("");
    }

    public static Chart correlogram(EstimatedModel estimated, EstimatedEquation equation) {
        double[] values = ReportCard.correlogram(equation);
        double[] x = Layer.counting(values.length);
        double limit = 1.96 / Math.sqrt(equation.sample().size());
        return new Chart(
                "correlogram-" + equation.variable(),
                "Correlogram of the residuals",
                equation.equation().left().toString(),
                EquationCharts.source(estimated, equation),
                new Scale.Whole("Lag"),
                new Scale.Linear(""),
                List.of(
                        new Layer.Band(
                                "What chance allows (95%)",
                                Ink.palette(0).tinted(0.12),
                                x,
                                Vectors.filled(x.length, -limit),
                                Vectors.filled(x.length, limit)),
                        new Layer.Bars("Autocorrelation", Ink.palette(0), x, 0.6, values, false)));
    }

    /** The CUSUM, and then each coefficient. The first tenth of a coefficient's estimates swing too widely to be drawn. */
    public static List<Chart> recursive(
            EstimatedModel estimated, EstimatedEquation equation, RecursiveEstimates found) {
        Span span = equation.sample().hull();
        Span late =
                new Span(span.get(Math.min(span.length() - 2, found.paths().size() + span.length() / 10)), span.last());
        return Stream.concat(
                        Stream.of(EquationCharts.chart(
                                "cusum",
                                found.firstCrossing()
                                        .map(period -> "CUSUM: it leaves its band in " + period)
                                        .orElse("CUSUM: it stays within its band"),
                                estimated,
                                equation,
                                banded(
                                        "Sum of one-step errors",
                                        "What chance allows (95%)",
                                        found.cusum(),
                                        found.bound().map(bound -> -bound),
                                        found.bound(),
                                        span))),
                        found.paths().stream()
                                .map(path -> EquationCharts.chart(
                                        "recursive-"
                                                + (path.whole().coefficient().index() + 1),
                                        "Recursive estimates of "
                                                + path.whole().coefficient().name(),
                                        estimated,
                                        equation,
                                        banded(
                                                "Estimate on the data so far",
                                                "Two standard errors",
                                                path.values(),
                                                Series.of(
                                                        late,
                                                        period -> path.values().get(period)
                                                                - 2
                                                                        * path.standardErrors()
                                                                                .get(period)),
                                                Series.of(
                                                        late,
                                                        period -> path.values().get(period)
                                                                + 2
                                                                        * path.standardErrors()
                                                                                .get(period)),
                                                late))))
                .toList();
    }

    private static List<Layer> banded(String label, String band, Series line, Series low, Series high, Span span) {
        return List.of(
                new Layer.Band(
                        band, Ink.palette(0).tinted(0.12), Layer.indices(span), low.values(span), high.values(span)),
                Layer.Line.of(label, Ink.palette(0), Layer.Style.SOLID, line, span));
    }

    /** A warning for each test whose dates were given, and left some equation without it. */
    static List<Diagnostic> untested(
            EstimatedModel estimated, ReportCard.Settings settings, List<List<TestResult>> cards) {
        return Stream.concat(
                        settings.breaks().stream().map(unused -> TestResult.Kind.STABILITY),
                        settings.endFrom().stream().map(unused -> TestResult.Kind.END_OF_SAMPLE))
                .flatMap(
                        kind -> Stream.of(IntStream.range(0, cards.size())
                                        .filter(i -> cards.get(i).stream().noneMatch(test -> test.kind() == kind))
                                        .mapToObj(i ->
                                                estimated.equations().get(i).variable())
                                        .toList())
                                .filter(names -> !names.isEmpty())
                                .map(
                                        names -> Diagnostic.warning(
                                                "there is no " + kind + " test for " + Wording.quotedList(names)
                                                        + ", since these dates leave too few periods on one side, or there is a prior")))
                .toList();
    }
}
