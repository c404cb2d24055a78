package fairweather.health;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedEquation;
import fairweather.estimation.Residuals;
import fairweather.numerics.Decimals;
import fairweather.numerics.Vectors;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** How an equation has done between the end of its sample and the start of the window, which no estimate has seen. */
final class RecentErrors {
    /** A last error of so many standard errors is a freak, or a fault of the data such as an incomplete period. */
    private static final double EXTREME = 7;

    /** The typical error of the last two years may be so many. */
    private static final double ADRIFT = 1.5;

    private static final int FEWEST = 8;

    private RecentErrors() {}

    static List<Finding> find(Subject subject) {
        if (!subject.hasWindow() || subject.isTracked()) {
            return List.of();
        }
        Span recent = Span.of(subject.window.first().plus(-1), 1)
                .reachingBack(Math.max(FEWEST, 2 * subject.window.frequency().periodsPerYear()) - 1);
        Map<EstimatedEquation, Double> jumps = new LinkedHashMap<>();
        Map<EstimatedEquation, Double> drifts = new LinkedHashMap<>();
        for (EstimatedEquation equation : subject.equations()) {
            if (equation.sample().contains(recent.last())
                    || ResidualPatterns.isExact(equation)
                    || isAdjusted(subject, equation)) {
                continue;
            }
            Series errors = Residuals.of(equation, subject.estimated.history(), recent)
                    .map(error -> error / equation.fit().standardError());
            double[] unseen = recent.periods().stream()
                    .filter(period -> !equation.sample().contains(period))
                    .mapToDouble(errors::get)
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            double median = unseen.length < recent.length() ? 0 : Vectors.quantileOfSorted(unseen, 0.5);
            if (Math.abs(median) > ADRIFT) {
                drifts.put(equation, median);
            } else if (Math.abs(errors.get(recent.last())) > EXTREME) {
                jumps.put(equation, errors.get(recent.last()));
            }
        }
        return Stream.concat(
                        worst(jumps)
                                .map(equation -> Finding.warning(
                                        Hazard.JUMP_OFF,
                                        equation.equation().place(),
                                        "the forecast starts from %s, which %s"
                                                .formatted(recent.last(), missing(equation, jumps)),
                                        "the lags carry that surprise into the window as if it were a usual one",
                                        "check the data for that period, or start from another"))
                                .stream(),
                        worst(drifts)
                                .map(equation -> Finding.warning(
                                        Hazard.DRIFT,
                                        equation.equation().place(),
                                        "in %s, after its sample, a typical period is one that %s"
                                                .formatted(recent, missing(equation, drifts)),
                                        "the forecast is likely to miss on the same side",
                                        "bring the sample up to date, or `adjust` the equation"))
                                .stream())
                .toList();
    }

    private static boolean isAdjusted(Subject subject, EstimatedEquation equation) {
        return subject.model.changes(subject.settings.scenario()).stream()
                .anyMatch(change -> change.variable().equals(equation.variable()) && change.touches(subject.window));
    }

    private static Optional<EstimatedEquation> worst(Map<EstimatedEquation, Double> errors) {
        return errors.entrySet().stream()
                .max(Comparator.comparingDouble(entry -> Math.abs(entry.getValue())))
                .map(Map.Entry::getKey);
    }

    private static String missing(EstimatedEquation worst, Map<EstimatedEquation, Double> errors) {
        double error = requireNonNull(errors.get(worst));
        List<String> others = errors.keySet().stream()
                .map(EstimatedEquation::variable)
                .filter(name -> !name.equals(worst.variable()))
                .toList();
        return "%s put %s standard errors too %s%s"
                .formatted(
                        worst.equation().description(),
                        Decimals.fixed(Math.abs(error), 1),
                        error > 0 ? "low" : "high",
                        others.isEmpty() ? "" : " (" + Wording.quotedList(others) + " missed too)");
    }
}
