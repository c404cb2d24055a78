package fairweather.report.present;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedEquation;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.FitStatistics;
import fairweather.estimation.ForwardModel;
import fairweather.estimation.InstrumentTests;
import fairweather.estimation.ModelKind;
import fairweather.estimation.ReportCard;
import fairweather.estimation.ResidualTests;
import fairweather.estimation.TestResult;
import fairweather.language.Equation;
import fairweather.language.Estimator;
import fairweather.numerics.Covariance;
import fairweather.numerics.Decimals;
import fairweather.progress.CancelSignal;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.DeferredList;
import fairweather.report.Digest;
import fairweather.report.LazyList;
import fairweather.report.Method;
import fairweather.report.Report;
import fairweather.report.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A model's estimates. */
@API(status = INTERNAL)
public final class EstimationReport {
    private static final int MOST_CORRELATED = 40;
    private static final List<Table.Column> EQUATION_COLUMNS = List.of(
            Table.Column.of("Coefficient"),
            new Table.Column("Term", "The regressor that the coefficient multiplies."),
            Table.Column.of("Estimate"),
            new Table.Column(
                    "Std. error", "The estimate's standard error, with the residual variance divided by T − k."),
            new Table.Column(
                    "t", "The estimate divided by its standard error. Beyond about 2, it is unlikely to be zero."),
            new Table.Column("p", "The chance of a t this far from zero, were the true coefficient zero."),
            new Table.Column(
                    "HAC error",
                    "Newey and West's standard error, which allows for serial correlation and changing variance."));

    private EstimationReport() {}

    public static Report of(EstimatedModel estimated) {
        return of(estimated, ReportCard.Settings.USUAL, false, List.of());
    }

    /** With the Wald test of each restriction, such as {@code c: a1 + a2 = 1}. */
    public static Report of(
            EstimatedModel estimated, ReportCard.Settings settings, boolean printed, List<String> wald) {
        return estimated
                .stateSpace()
                .map(fit -> StateSpaceReport.ofEstimates(estimated.model(), fit))
                .orElseGet(() -> ofEquations(estimated, settings, printed, wald));
    }

    private static Report ofEquations(
            EstimatedModel estimated, ReportCard.Settings settings, boolean printed, List<String> wald) {
        List<Table> tables = new ArrayList<>(List.of(
                coefficients(estimated),
                equations(estimated),
                errorCovariance(estimated),
                coefficientCovariance(estimated)));
        settings.check(estimated);
        List<Map.Entry<EstimatedEquation, TestResult>> tested =
                wald.stream().map(text -> wald(estimated, text)).toList();
        List<List<TestResult>> cards = new DeferredList<>(() -> estimated.equations().parallelStream()
                .map(equation -> Stream.concat(
                                ReportCard.of(estimated, equation, settings, CancelSignal.NEVER).stream(),
                                tested.stream()
                                        .filter(found -> found.getKey().equals(equation))
                                        .map(Map.Entry::getValue))
                        .toList())
                .toList());
        for (int i = 0; i < estimated.equations().size(); i++) {
            tables.add(table(estimated.equations().get(i), !printed));
            if (printed) {
                tables.add(CardReport.card(estimated.equations().get(i), cards.get(i)));
            }
        }
        GivenReport.table(estimated).ifPresent(tables::add);
        tables.add(CardReport.forScripts(estimated, cards));
        StabilityReport stability = StabilityReport.of(estimated);
        tables.add(stability.forScripts());
        ForwardModel.of(estimated).ifPresent(model -> tables.addAll(ForwardReport.tables(model)));
        VarReport.forScripts(estimated).ifPresent(tables::add);
        List<Diagnostic> notes = new ArrayList<>(estimated.model().warnings());
        notes.addAll(estimated.notes());
        notes.addAll(CardReport.untested(estimated, settings, cards));
        String summary = (estimated.equations().isEmpty() ? "%s with %s. Nothing is estimated." : "%s with %s. %s %s.")
                .formatted(
                        Wording.count(estimated.errors().size(), "stochastic equation"),
                        Wording.count(estimated.coefficients().size(), "coefficient"),
                        ModelKind.of(estimated).longSample().equals(estimated.errorSample())
                                ? "The error covariance rests on"
                                : "Each error's variance rests on its own sample, and their correlations on",
                        estimated.errorSample().label());
        List<EstimatedEquation> equations = estimated.equations();
        List<Chart> charts = new LazyList<>(
                2 * equations.size(),
                i -> i % 2 == 0
                        ? EquationCharts.fit(estimated, equations.get(i / 2))
                        : EquationCharts.residuals(estimated, equations.get(i / 2)));
        return new Report(
                Method.ESTIMATION,
                estimated.model().title(),
                Stream.of(
                                List.of(summary),
                                VarReport.sentences(estimated),
                                List.of(dynamics(estimated, stability)),
                                likelihood(estimated),
                                IntStream.range(0, wald.size())
                                        .mapToObj(i -> "Wald test of " + wald.get(i) + ". "
                                                + CardReport.sentence(
                                                        tested.get(i).getValue()))
                                        .toList())
                        .flatMap(List::stream)
                        .toList(),
                tables,
                charts,
                notes,
                new Digest(Optional::empty, Map.of(), List.of("table/.*"), Map.of()));
    }

    private static Map.Entry<EstimatedEquation, TestResult> wald(EstimatedModel estimated, String text) {
        int colon = text.indexOf(':');
        return estimated.equations().stream()
                .filter(own -> colon < 0
                        ? estimated.equations().size() == 1
                        : own.variable()
                                .equalsIgnoreCase(text.substring(0, colon).strip()))
                .findFirst()
                .map(own -> Map.entry(
                        own,
                        ReportCard.wald(
                                estimated, own, text.substring(colon + 1).strip())))
                .orElseThrow(() ->
                        new BadInputException("start the restriction with its equation and a colon; the equations are "
                                + Wording.quotedList(estimated.equations().stream()
                                        .map(EstimatedEquation::variable)
                                        .toList())));
    }

    public static String dynamics(EstimatedModel estimated, StabilityReport stability) {
        return ForwardModel.of(estimated).map(ForwardReport::sentence).orElseGet(stability::sentence);
    }

    /** A sentence on FIML's, or none. */
    public static List<String> likelihood(EstimatedModel estimated) {
        return estimated.equations().stream()
                .limit(1)
                .filter(first -> estimated.model().weighting().estimator() == Estimator.FIML
                        && Double.isFinite(first.systemStatistic()))
                .map(first -> "The log likelihood is " + Decimals.fixed(first.systemStatistic(), 4) + ".")
                .toList();
    }

    /** One equation's estimates, with its statistics in the footnote. */
    public static Table table(EstimatedEquation equation) {
        return table(equation, true);
    }

    /** The tests are left out of the footnote where a report card has them. */
    public static Table table(EstimatedEquation equation, boolean withTests) {
        ResidualTests tests = ResidualTests.of(equation);
        List<List<Cell>> rows = equation.estimates().stream()
                .map(estimate -> Cell.row(
                        estimate.coefficient(),
                        estimate.term().equals("1") ? "constant" : estimate.term(),
                        estimate.value(),
                        estimate.standardError(),
                        Cell.fixed(estimate.tStatistic(), 2),
                        Cell.fixed(estimate.pValue(), 3),
                        tests.hacStandardErrors()[equation.estimates().indexOf(estimate)]))
                .toList();
        String title = "Equation %s: %s, %s over %s"
                .formatted(
                        equation.variable(),
                        equation.equation().left(),
                        rows.isEmpty() ? "with nothing to estimate," : "by " + equation.method(),
                        equation.sample().label());
        return Table.forPeople(
                "equation-" + equation.variable(),
                title,
                EQUATION_COLUMNS,
                rows,
                statistics(equation, withTests) + " "
                        + (equation.isInSystem() ? "Standard errors divide by T." : diagnostics(tests, withTests)));
    }

    private static String statistics(EstimatedEquation equation, boolean withTests) {
        FitStatistics fit = equation.fit();
        StringBuilder text = new StringBuilder("%s, R² %s, SER %s, Durbin-Watson %s."
                .formatted(
                        Wording.count(fit.observations(), "observation"),
                        Decimals.fixed(fit.rSquared(), 3),
                        Decimals.significant(fit.standardError(), 4),
                        Decimals.fixed(fit.durbinWatson(), 2)));
        int restrictions = equation.equation().restrictions().size();
        text.append(restrictions == 0 ? "" : " " + Wording.count(restrictions, "restriction") + ".");
        equation.instrumentTests().ifPresent(tests -> {
            text.append(' ').append(Wording.count(tests.instruments(), "instrument"));
            text.append(
                    tests.restrictions() == 0
                            ? ", exactly identified"
                            : !withTests
                                    ? ""
                                    : ", over-identification χ²(%s) %s (p %s)"
                                            .formatted(
                                                    tests.restrictions(),
                                                    Decimals.fixed(tests.overidentification(), 2),
                                                    Decimals.fixed(tests.overidentificationP(), 3)));
            tests.weakest()
                    .ifPresent(stage ->
                            text.append(", lowest first-stage F ").append(Decimals.fixed(stage.fStatistic(), 1)));
            text.append('.');
        });
        return text.toString();
    }

    private static String diagnostics(ResidualTests tests, boolean withTests) {
        Stream<String> parts = Stream.of(
                test(
                        "Breusch-Godfrey χ²(" + tests.serialOrder() + ")",
                        tests.breuschGodfrey(),
                        tests.breuschGodfreyP()),
                test("Jarque-Bera", tests.jarqueBera(), tests.jarqueBeraP()),
                Double.isFinite(tests.aic())
                        ? "AIC %s, BIC %s".formatted(Decimals.fixed(tests.aic(), 1), Decimals.fixed(tests.bic(), 1))
                        : "",
                "HAC with " + Wording.count(tests.hacLags(), "lag"));
        return parts.skip(withTests ? 0 : 2).filter(part -> !part.isEmpty()).collect(joining(", ", "", "."));
    }

    private static String test(String name, double statistic, double pValue) {
        return Double.isFinite(statistic)
                ? "%s %s (p %s)".formatted(name, Decimals.fixed(statistic, 2), Decimals.fixed(pValue, 3))
                : "";
    }

    private static Table coefficients(EstimatedModel estimated) {
        List<List<Cell>> rows = new ArrayList<>();
        for (EstimatedEquation equation : estimated.equations()) {
            PrimitiveIterator.OfDouble robust = Arrays.stream(
                            ResidualTests.of(equation).hacStandardErrors())
                    .iterator();
            equation.estimates()
                    .forEach(one -> rows.add(Cell.row(
                            one.coefficient().equation(),
                            one.coefficient(),
                            one.value(),
                            one.standardError(),
                            estimated.jointStandardError(one.coefficient()),
                            one.tStatistic(),
                            one.pValue(),
                            one.term(),
                            robust.nextDouble())));
        }
        rows.addAll(GivenReport.coefficients(estimated));
        return Table.forScripts(
                "coefficients", "equation,name,estimate,std_error,joint_std_error,t,p_value,term,hac_std_error", rows);
    }

    private static Table equations(EstimatedModel estimated) {
        List<List<Cell>> rows = new ArrayList<>();
        for (EstimatedEquation equation : estimated.equations()) {
            FitStatistics fit = equation.fit();
            Optional<InstrumentTests> tests = equation.instrumentTests();
            ResidualTests residuals = ResidualTests.of(equation);
            rows.add(Cell.row(
                    equation.variable(),
                    equation.method().toLowerCase(Locale.ROOT),
                    equation.sample(),
                    fit.observations(),
                    fit.coefficients(),
                    fit.rSquared(),
                    fit.standardError(),
                    fit.durbinWatson(),
                    tests.map(found -> Cell.count(found.instruments())).orElse(Cell.BLANK),
                    tests.map(InstrumentTests::overidentification).orElse(Double.NaN),
                    tests.map(InstrumentTests::overidentificationP).orElse(Double.NaN),
                    tests.flatMap(InstrumentTests::weakest)
                            .map(InstrumentTests.FirstStage::fStatistic)
                            .orElse(Double.NaN),
                    residuals.hacLags(),
                    residuals.serialOrder(),
                    residuals.breuschGodfrey(),
                    residuals.breuschGodfreyP(),
                    residuals.jarqueBera(),
                    residuals.jarqueBeraP(),
                    residuals.aic(),
                    residuals.bic(),
                    equation.method().equals("LIML") ? equation.systemStatistic() : Double.NaN,
                    equation.method().equals("FIML") ? equation.systemStatistic() : Double.NaN));
        }
        return Table.forScripts(
                "equations",
                "equation,method,sample,observations,coefficients,r_squared,ser,durbin_watson,instruments,overidentification,overidentification_p,first_stage_f,hac_lags,breusch_godfrey_lags,breusch_godfrey,breusch_godfrey_p,jarque_bera,jarque_bera_p,aic,bic,kappa,log_likelihood",
                rows);
    }

    private static Table errorCovariance(EstimatedModel estimated) {
        List<String> names =
                estimated.model().equations().stream().map(Equation::variable).toList();
        return matrix(
                "error-covariance",
                names,
                names.stream().mapToInt(estimated::errorIndex).toArray(),
                estimated.errorCovariance());
    }

    private static Table coefficientCovariance(EstimatedModel estimated) {
        List<String> names = estimated.coefficients().stream()
                .map(coefficient -> coefficient.equation() + "." + coefficient)
                .toList();
        return matrix(
                "coefficient-covariance",
                names,
                IntStream.range(0, names.size()).toArray(),
                estimated.coefficientCovariance());
    }

    /** Rows are made as they are read, since a large model's matrix would not fit in memory. */
    private static Table matrix(String name, List<String> names, int[] positions, Covariance covariance) {
        int size = names.size();
        return Table.forScripts(
                name,
                "row,column,value",
                new LazyList<>(
                        (int) Math.min(Integer.MAX_VALUE, (long) size * size),
                        i -> Cell.row(
                                names.get(i / size),
                                names.get(i % size),
                                covariance.get(positions[i / size], positions[i % size]))));
    }

    /** Of the first equations' errors, as many as a screen could be of use for. */
    public static Table correlations(EstimatedModel estimated) {
        List<String> names = estimated.equations().stream()
                .map(EstimatedEquation::variable)
                .limit(MOST_CORRELATED)
                .toList();
        Covariance sigma = estimated.errorCovariance();
        List<Table.Column> columns = Stream.concat(
                        Stream.of(Table.Column.of("Equation")),
                        names.stream()
                                .map(name -> new Table.Column(
                                        name, "The correlation with the error of the equation for " + name + ".")))
                .toList();
        return Table.forPeople(
                "correlations",
                "Correlations of the errors over " + estimated.errorSample().label(),
                columns,
                new LazyList<>(
                        names.size(),
                        row -> Stream.concat(
                                        Stream.of(Cell.words(names.get(row))),
                                        names.stream()
                                                .map(name -> Cell.fixed(
                                                        sigma.correlation(
                                                                estimated.errorIndex(names.get(row)),
                                                                estimated.errorIndex(name)),
                                                        2)))
                                .toList()),
                names.size() < estimated.equations().size() ? "The first " + names.size() + " equations." : "");
    }
}
