package fairweather.simulation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.engine.Batch;
import fairweather.engine.Program;
import fairweather.engine.Solution;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ForwardModel;
import fairweather.estimation.Shocks;
import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Model;
import fairweather.language.Relation;
import fairweather.language.Shown;
import fairweather.numerics.Squares;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * How a model's variables respond to one standard deviation of each of its {@link Shocks}, on top of its baseline.
 *
 * @param responses by shock, then by variable
 */
@API(status = INTERNAL)
public record Impulses(
        EstimatedModel estimated,
        Forecast base,
        Shocks shocks,
        List<Shown> variables,
        List<List<Path>> responses,
        int draws) {

    /** A larger model gives only the series that it shows. */
    private static final int MOST_VARIABLES = 60;

    private static final int MOST_PERIODS = 400;
    private static final long MOST_KEPT = 20_000_000;

    /** What is wanted. The trials give the draws of source c. */
    public record Settings(ForecastSettings forecast, int periods, TrialSettings trials) {
        public static final Settings USUAL =
                new Settings(ForecastSettings.DEFAULT, 20, TrialSettings.DEFAULT.withTrials(2000));

        public Settings {
            if (periods < 1 || periods > MOST_PERIODS) {
                throw new BadInputException(
                        "responses are traced for 1 to " + MOST_PERIODS + " periods, not " + periods);
            }
        }
    }

    /** From the impact on, with the 5% and 95% points over the draws of the coefficients. */
    public record Path(double[] values, double[] low, double[] high) {}

    /** The listener counts the shocks. */
    public static Impulses of(
            EstimatedModel estimated, Settings settings, ProgressListener<?> listener, CancelSignal cancel) {
        Shocks shocks = new Shocks(estimated);
        if (shocks.names().isEmpty() && estimated.model().expectations().isEmpty()) {
            throw new BadInputException(
                    "this model has no error terms, so it has no shocks; to move an exogenous series, use a scenario");
        }
        List<Shown> variables = variables(estimated);
        ForecastSettings over = settings.forecast.withHorizon(settings.periods);
        Forecast base = Forecast.of(estimated, over, new ForecastPlan(over, variables, List.of(), false));
        int[] outputs = base.program().series().stream()
                .limit(variables.size())
                .flatMapToInt(slot -> IntStream.range(0, settings.periods).map(slot::row))
                .toArray();
        int count = estimated.coefficients().isEmpty()
                ? 0
                : (int) Math.min(settings.trials.counted().trials(), MOST_KEPT / outputs.length);
        Draws draws = StableDraws.areWanted(base, settings.trials)
                ? StableDraws.of(base, settings.trials.seed())
                : CoefficientDraws.of(base);
        Function<Multipliers.Direction, double[][]> drawn =
                shock -> trials(base, shock, outputs, draws, settings.trials.seed(), count, cancel);
        double[][] without = drawn.apply(new Multipliers.Direction(new int[0], new double[0]));
        List<List<Path>> responses = new ArrayList<>();
        for (String name : shocks.names()) {
            cancel.throwIfCancelled();
            Multipliers.Direction shock = direction(base.program(), shocks.impact(name), new double[] {1});
            responses.add(paths(base, shock, outputs, drawn.apply(shock), without, settings.periods));
            listener.counted(responses.size(), shocks.names().size());
        }
        return new Impulses(estimated, base, shocks, variables, responses, count);
    }

    /** A VAR's items as they are written, then the shown series, and then the variables of a model that is not large. */
    public static List<Shown> variables(EstimatedModel estimated) {
        Model model = estimated.model();
        Map<String, Shown> all = new LinkedHashMap<>();
        Stream.of(
                        model.equations().stream()
                                .filter(own -> model.varOf(own.variable()).isPresent())
                                .map(own -> Shown.of(own.left(), own.place())),
                        model.shown().stream()
                                .filter(shown -> model.relation(shown.text())
                                        .filter(Impulses::isBareShock)
                                        .isEmpty()),
                        model.relations().stream()
                                .filter(own -> (model.endogenous().size() <= MOST_VARIABLES
                                                || ForwardModel.of(estimated)
                                                        .filter(forward ->
                                                                forward.solved().closed())
                                                        .isPresent())
                                        && model.varOf(own.variable()).isEmpty()
                                        && !isBareShock(own))
                                .map(own -> Shown.of(Exprs.name(own.variable()), own.place())))
                .flatMap(some -> some)
                .forEach(shown -> all.merge(
                        shown.value().toString(), shown, (first, again) -> again.isLabelled() ? again : first));
        return all.values().stream()
                .map(shown -> estimated.seriesWords().labelled(shown, List.of()))
                .toList();
    }

    private static boolean isBareShock(Relation relation) {
        return relation instanceof Equation
                && relation.right() instanceof Expr.Constant
                && relation.left() instanceof Expr.Name;
    }

    /** A shock of these sizes, period by period, as changes to the errors that the program reads. */
    static Multipliers.Direction direction(Program program, Map<String, Double> impact, double[] sizes) {
        IntStream.Builder rows = IntStream.builder();
        DoubleStream.Builder changes = DoubleStream.builder();
        impact.forEach((variable, weight) -> program.error(variable).ifPresent(slot -> {
            for (int step = 0; step < sizes.length; step++) {
                rows.add(slot.row(step));
                changes.add(weight * sizes[step]);
            }
        }));
        return new Multipliers.Direction(rows.build().toArray(), changes.build().toArray());
    }

    /** By output, then by draw; NaN where a draw does not solve. */
    private static double[][] trials(
            Forecast base,
            Multipliers.Direction shock,
            int[] outputs,
            Draws draws,
            long seed,
            int count,
            CancelSignal cancel) {
        Program program = base.program();
        double[][] values = new double[outputs.length][count];
        Batch batch = program.newBatch(draws.spareRows());
        RandomStreams random = new RandomStreams(seed, program.lanes());
        batch.reset(base.solution());
        IntStream.range(0, shock.rows().length)
                .forEach(i ->
                        batch.rows().fill(shock.rows()[i], base.solution().at(shock.rows()[i]) + shock.changes()[i]));
        for (int first = 0; first < count; first += program.lanes()) {
            cancel.throwIfCancelled();
            int lanes = Math.min(program.lanes(), count - first);
            draws.write(batch.rows(), random, first);
            batch.solve(lanes);
            for (int i = 0; i < outputs.length; i++) {
                for (int lane = 0; lane < lanes; lane++) {
                    values[i][first + lane] =
                            batch.failed(lane) ? Double.NaN : batch.rows().get(outputs[i], lane);
                }
            }
        }
        return values;
    }

    private static List<Path> paths(
            Forecast base,
            Multipliers.Direction shock,
            int[] outputs,
            double[][] with,
            double[][] without,
            int periods) {
        Solution shocked = base.shifted(base.solution(), shock.rows(), shock.changes());
        List<Path> paths = new ArrayList<>();
        for (int first = 0; first < outputs.length; first += periods) {
            Path path = new Path(new double[periods], new double[periods], new double[periods]);
            for (int step = 0; step < periods; step++) {
                int i = first + step;
                path.values[step] = shocked.at(outputs[i]) - base.solution().at(outputs[i]);
                Vectors.addScaled(with[i], -1, without[i]);
                double[] sorted =
                        Arrays.stream(with[i]).filter(Double::isFinite).sorted().toArray();
                path.low[step] = with[i].length == 0 ? path.values[step] : Vectors.quantileOfSorted(sorted, 0.05);
                path.high[step] = with[i].length == 0 ? path.values[step] : Vectors.quantileOfSorted(sorted, 0.95);
            }
            paths.add(path);
        }
        return paths;
    }

    /**
     * Each shock's share of a variable's forecast variance, by period, taking the responses as linear. Correlated shocks
     * leave a rest, which comes last, under {@code correlation}. Shares are NaN while there is no variance.
     */
    public Map<String, double[]> varianceShares(int variable) {
        double[][] correlations = shocks.correlations();
        List<String> names = shocks.names();
        int periods = base.window().length();
        double[][] shares = new double[names.size() + 1][periods];
        double[] sums = new double[names.size()];
        double total = 0;
        for (int period = 0; period < periods; period++) {
            int step = period;
            double[] now = responses.stream()
                    .mapToDouble(all -> all.get(variable).values[step])
                    .toArray();
            total += Vectors.dot(now, Squares.times(correlations, now));
            for (int k = 0; k < sums.length; k++) {
                sums[k] += now[k] * now[k];
                shares[k][step] = sums[k] / total;
            }
            shares[sums.length][step] = 1 - Arrays.stream(sums).sum() / total;
        }
        Map<String, double[]> byName = new LinkedHashMap<>();
        IntStream.range(0, sums.length).forEach(k -> byName.put(names.get(k), shares[k]));
        if (IntStream.range(0, sums.length).anyMatch(k -> Vectors.sumOfSquares(correlations[k]) > 1 + 1e-12)) {
            byName.put("correlation", shares[sums.length]);
        }
        return byName;
    }
}
