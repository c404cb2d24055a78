package fairweather.simulation;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.engine.Program;
import fairweather.engine.Request;
import fairweather.engine.Solution;
import fairweather.engine.TrackingFactors;
import fairweather.engine.UnsolvedException;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Evaluator;
import fairweather.estimation.FilteredRule;
import fairweather.estimation.ForwardModel;
import fairweather.estimation.Jacobian;
import fairweather.estimation.Shocks;
import fairweather.estimation.SmoothedShocks;
import fairweather.language.Limits;
import fairweather.language.Shown;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * The past of a model's variables, split among its shocks. A shock's part is its effect integrated along the line from
 * no errors to all of them (Aumann and Shapley 1974), which in a linear model is simply its effect.
 *
 * @param parts for each variable, by shock; {@link #INITIAL} comes first, and {@link #OTHER} last if it is needed
 */
@API(status = INTERNAL)
public record ShockHistory(
        EstimatedModel estimated, Span span, List<Shown> variables, List<Map<String, double[]>> parts) {

    /** The path with no errors, from the starting values and the exogenous series. */
    public static final String INITIAL = "initial";

    /** What the data have beyond the model's solution, as when they miss an identity. */
    public static final String OTHER = "other";

    /** Gauss and Legendre's nodes on the unit interval, with their weights. */
    private static final double[][] NODES = {
        {0.06943184420297371, 0.17392742256872692}, {0.33000947820757187, 0.32607257743127305},
        {0.6699905217924281, 0.32607257743127305}, {0.9305681557970263, 0.17392742256872692}
    };

    /**
     * Over the longest stretch of the error sample in which every error is known. If the model cannot be solved for so long
     * without its errors, it takes the later half, and so on.
     *
     * @throws BadInputException if there is no such stretch
     */
    public static ShockHistory of(EstimatedModel estimated, CancelSignal cancel) {
        Optional<FilteredRule.Smoothed> smoothed = ForwardModel.of(estimated)
                .map(
                        forward -> forward.filter()
                                .map(FilteredRule::smoothed)
                                .orElseThrow(
                                        () -> new BadInputException(
                                                "the past shocks of a model that looks ahead come from its filter; give it data, and `observe` them")));
        Dataset data = SmoothedShocks.over(estimated)
                .orElse(estimated
                        .history()
                        .data()
                        .with(smoothed.map(FilteredRule.Smoothed::variables).orElse(Map.of())));
        Span past = estimated.history().past();
        Map<String, Series> errors =
                new HashMap<>(smoothed.map(FilteredRule.Smoothed::errors).orElse(Map.of()));
        estimated
                .model()
                .equations()
                .forEach(equation -> errors.putIfAbsent(
                        equation.variable(),
                        Evaluator.of(data).withCoefficients(estimated::value).series(Jacobian.error(equation), past)));
        Period first = estimated.errorSample().hull().first();
        Span span = Sample.of(past)
                .filter(period -> !period.isBefore(first)
                        && errors.values().stream().allMatch(error -> Double.isFinite(error.get(period))))
                .map(known -> known.spans().stream()
                        .max(Comparator.comparingInt(Span::length))
                        .orElseThrow())
                .orElseThrow(() -> new BadInputException(
                        "the past cannot be split among the shocks, since no period's data give every error"));
        for (int length = Math.min(span.length(), Limits.HORIZON);
                ;
                length = length > span.length() - 12 && length > 12 ? length - 4 : length / 2) {
            try {
                return over(Span.of(span.last().plus(1 - length), length), estimated, data, errors, cancel);
            } catch (UnsolvedException unsolved) {
                if (length < 2) {
                    throw new BadInputException(
                            unsolved.place(),
                            "the past cannot be split among the shocks, since the model does not solve over it");
                }
            }
        }
    }

    private static ShockHistory over(
            Span span, EstimatedModel estimated, Dataset data, Map<String, Series> errors, CancelSignal cancel)
            throws UnsolvedException {
        List<Shown> variables = Impulses.variables(estimated);
        Program program = Program.forDraws(
                estimated,
                new Request(
                        span.length(),
                        variables.stream().map(Shown::value).toList(),
                        List.of(),
                        List.of(),
                        false,
                        false));
        Solution none = program.solve(
                data.with(TrackingFactors.over(span, estimated, program).series()), span.first(), estimated::value);
        Shocks shocks = new Shocks(estimated);
        List<Multipliers.Direction> directions = shocks.names().stream()
                .map(name -> Impulses.direction(
                        program,
                        shocks.impact(name),
                        Series.of(
                                        span,
                                        period -> shocks.from(
                                                name,
                                                error -> requireNonNull(errors.get(error))
                                                        .get(period)))
                                .values()))
                .toList();
        int[] rows = directions.stream()
                .flatMapToInt(one -> Arrays.stream(one.rows()))
                .toArray();
        double[] all = directions.stream()
                .flatMapToDouble(one -> Arrays.stream(one.changes()))
                .toArray();
        int[] outputs = program.series().stream()
                .flatMapToInt(slot -> IntStream.range(0, span.length()).map(slot::row))
                .toArray();
        double[][] effects = new double[directions.size()][outputs.length];
        for (double[] node : NODES) {
            cancel.throwIfCancelled();
            double[][] slopes = Multipliers.along(
                    directions,
                    1e-3,
                    outputs,
                    program,
                    none.shifted(rows, Vectors.scaled(all, node[0])),
                    span.length());
            IntStream.range(0, effects.length).forEach(k -> Vectors.addScaled(effects[k], node[1], slopes[k]));
        }
        List<Map<String, double[]>> parts = new ArrayList<>();
        for (int v = 0; v < variables.size(); v++) {
            Map<String, double[]> own = new LinkedHashMap<>(
                    Map.of(INITIAL, none.path(program.series().get(v)).values()));
            for (int k = 0; k < effects.length; k++) {
                own.put(
                        shocks.names().get(k),
                        Arrays.copyOfRange(effects[k], v * span.length(), (v + 1) * span.length()));
            }
            parts.add(completed(own, Evaluator.of(data).values(variables.get(v).value(), span)));
        }
        return new ShockHistory(estimated, span, variables, parts);
    }

    /** A rest that is only rounding goes to the initial path. */
    private static Map<String, double[]> completed(Map<String, double[]> parts, double[] actual) {
        double[] rest = actual.clone();
        parts.values().forEach(part -> Vectors.addScaled(rest, -1, part));
        Arrays.setAll(rest, t -> Double.isFinite(rest[t]) ? rest[t] : 0);
        if (Vectors.rootMeanSquare(rest) > 1e-6 * Vectors.rootMeanSquare(actual)) {
            parts.put(OTHER, rest);
        } else {
            Vectors.addScaled(requireNonNull(parts.get(INITIAL)), 1, rest);
        }
        return parts;
    }
}
