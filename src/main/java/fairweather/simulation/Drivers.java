package fairweather.simulation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.engine.Program;
import fairweather.engine.Slot;
import fairweather.lanes.Rows;
import fairweather.language.Event;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.progress.Pipeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * What produces each event. For a shown series z in period t, an equation contributes Σ_s R(z, t; s)·ū(s), where R is the
 * derivative by its errors on the deterministic path, and ū their mean in the trials that meet the event. An exogenous series
 * contributes likewise, by its distance from its base path. No ordering of the errors is involved.
 *
 * @param events in the order of the forecast's
 */
@API(status = INTERNAL)
public record Drivers(Forecast forecast, Sources sources, long trials, List<OfEvent> events) {
    /** The trials of one task. Their number is fixed, so that the sums do not depend on the threads. */
    private static final int TASK = 4096;

    /** The differences reach this share of the way to the mean. */
    private static final double REACH = 0.05;

    /** One equation's errors, or one exogenous series. */
    public record Driver(String name, boolean exogenous) {}

    /**
     * Each array is by shown series, and then by period.
     *
     * @param gap the mean of the trials that meet the event, less the deterministic path
     */
    public record OfEvent(Event event, long hits, Map<Driver, double[][]> contributions, double[][] gap) {
        /** What coefficients and nonlinearity add. */
        public double other(int series, int step) {
            return gap[series][step]
                    - contributions.values().stream()
                            .mapToDouble(own -> own[series][step])
                            .sum();
        }
    }

    /** Runs a simulation's trials again, summing as it goes, so that a run which is not asked for its drivers pays nothing for them. */
    public static Drivers of(SimulationResult result, Sources sources, CancelSignal cancel) {
        Forecast forecast = result.forecast();
        Map<Driver, int[]> inputs = inputs(forecast, sources);
        int[] cells = forecast.program().series().stream()
                .limit(forecast.series().size())
                .flatMapToInt(slot -> Arrays.stream(rows(slot, forecast)))
                .toArray();
        int[] rows = IntStream.concat(
                        Arrays.stream(cells), inputs.values().stream().flatMapToInt(Arrays::stream))
                .toArray();
        ThreadLocal<TrialSolver> solvers = ThreadLocal.withInitial(
                TrialSolver.prepare(forecast, result.settings().withSources(List.of(sources))));
        double[][] sums = new double[forecast.events().size()][rows.length + 1];
        Pipeline.inOrder(
                result.settings().threads(),
                (int) ((result.trials() + TASK - 1) / TASK),
                task -> sum(
                        solvers.get(),
                        forecast,
                        sources,
                        (long) task * TASK,
                        Math.min(result.trials(), (task + 1L) * TASK),
                        rows),
                part -> IntStream.range(0, sums.length)
                        .forEach(event -> Vectors.addScaled(sums[event], 1, part[event])),
                cancel);
        solvers.remove();
        cancel.throwIfCancelled();
        return new Drivers(
                forecast,
                sources,
                result.trials(),
                IntStream.range(0, sums.length)
                        .mapToObj(event -> explain(forecast, forecast.events().get(event), sums[event], cells, inputs))
                        .toList());
    }

    private static int[] rows(Slot slot, Forecast forecast) {
        return IntStream.range(0, forecast.window().length()).map(slot::row).toArray();
    }

    private static Map<Driver, int[]> inputs(Forecast forecast, Sources sources) {
        Program program = forecast.program();
        Map<Driver, int[]> inputs = new LinkedHashMap<>();
        forecast.estimated()
                .model()
                .equations()
                .forEach(equation -> program.error(equation.variable())
                        .ifPresent(slot -> inputs.put(new Driver(equation.variable(), false), rows(slot, forecast))));
        Set<String> instruments = Stream.concat(
                        forecast.conditioning().stream(), forecast.reference().flatMap(Forecast::conditioning).stream())
                .flatMap(own -> own.levers.all.stream())
                .map(Levers.Lever::name)
                .collect(Collectors.toSet());
        program.inputs().stream()
                .filter(name -> sources.has(Source.EXOGENOUS) || instruments.contains(name))
                .forEach(name -> program.input(name)
                        .ifPresent(slot -> inputs.put(new Driver(name, true), rows(slot, forecast))));
        return inputs;
    }

    /** For each event, each row's distance from the deterministic path over the trials that meet it, and last their number. */
    private static double[][] sum(
            TrialSolver solver, Forecast forecast, Sources sources, long first, long end, int[] summed) {
        Program program = forecast.program();
        double[][] sums = new double[forecast.events().size()][summed.length + 1];
        double[] distances = new double[summed.length + 1];
        distances[summed.length] = 1;
        for (long trial = first; trial < end; trial += program.lanes()) {
            int lanes = (int) Math.min(program.lanes(), end - trial);
            Rows rows = solver.solveBatch(sources, trial, lanes);
            for (int lane = 0; lane < lanes; lane++) {
                for (int i = 0; i < summed.length; i++) {
                    distances[i] =
                            rows.get(summed[i], lane) - forecast.solution().at(summed[i]);
                }
                int condition = 0;
                for (int event = 0; event < sums.length; event++) {
                    boolean met = solver.failure(lane) == null;
                    for (int last = condition
                                    + (forecast.events().get(event).given().isPresent() ? 2 : 1);
                            condition < last;
                            condition++) {
                        met &= rows.get(program.summaries().get(condition).row(0), lane) == 1;
                    }
                    if (met) {
                        Vectors.addScaled(sums[event], 1, distances);
                    }
                }
            }
        }
        return sums;
    }

    private static OfEvent explain(
            Forecast forecast, Event event, double[] sums, int[] cells, Map<Driver, int[]> inputs) {
        int horizon = forecast.window().length();
        double hits = sums[sums.length - 1];
        double[] means = Vectors.scaled(sums, 1 / Math.max(1, hits));
        List<Multipliers.Direction> directions = new ArrayList<>();
        inputs.values()
                .forEach(rows -> directions.add(new Multipliers.Direction(
                        rows,
                        Arrays.copyOfRange(
                                means,
                                cells.length + directions.size() * horizon,
                                cells.length + (directions.size() + 1) * horizon))));
        double[][] slopes =
                Multipliers.along(directions, REACH, cells, forecast.program(), forecast.solution(), horizon);
        Function<double[], double[][]> bySeries =
                flat -> IntStream.range(0, forecast.series().size())
                        .mapToObj(series -> Arrays.copyOfRange(flat, series * horizon, (series + 1) * horizon))
                        .toArray(double[][]::new);
        Map<Driver, double[][]> contributions = new LinkedHashMap<>();
        inputs.keySet().forEach(driver -> contributions.put(driver, bySeries.apply(slopes[contributions.size()])));
        return new OfEvent(event, (long) hits, contributions, bySeries.apply(means));
    }
}
