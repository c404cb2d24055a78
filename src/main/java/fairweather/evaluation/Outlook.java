package fairweather.evaluation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.numerics.Vectors;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.simulation.Distribution;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SolvedSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** A forecast as a desk prints it: the last published periods, the window's, and each calendar year that those complete. */
@API(status = INTERNAL)
public final class Outlook {

    /**
     * One shown series in one period or year.
     *
     * @param series its text
     */
    public record Entry(String series, Period period, double mean, double q05, double q95, boolean published) {}

    private final SimulationResult result;

    private final int index;

    private final SolvedSeries series;

    private final Span window;

    private final List<Distribution> spreads;

    private final Map<Period, Boolean> given;

    private Outlook(SimulationResult result, int index) {
        this.result = result;
        this.index = index;
        this.series = result.forecast().series().get(index);
        this.window = result.forecast().window();
        this.spreads = result.fullest().distributions().get(index);
        this.given = result.forecast().assumed(index);
    }

    /** By series, with each one's years after its periods. The years need the result's kept trials. */
    public static List<Entry> of(SimulationResult result) {
        return IntStream.range(0, result.forecast().series().size())
                .mapToObj(index -> new Outlook(result, index).entries())
                .flatMap(List::stream)
                .toList();
    }

    private List<Entry> entries() {
        Frequency frequency = window.frequency();
        Span whole = new Span(Period.of(frequency, window.first().plus(-2).year(), 1), window.last());
        List<Entry> entries = new ArrayList<>();
        whole.periods().forEach(period -> entries.add(ofPeriod(period)));
        if (frequency != Frequency.ANNUAL && !result.forecast().settings().staticLags()) {
            for (int year = whole.first().year();
                    Period.of(frequency, year, frequency.periodsPerYear()).compareTo(whole.last()) <= 0;
                    year++) {
                entries.add(ofYear(Period.of(Frequency.ANNUAL, year, 1)));
            }
        }
        return entries.stream()
                .filter(entry -> Vectors.allFinite(new double[] {entry.mean, entry.q05, entry.q95}))
                .toList();
    }

    private boolean isPublished(Period period) {
        return period.isBefore(window.first())
                ? !period.isAfter(result.forecast().estimated().history().past().last())
                : given.getOrDefault(period, false);
    }

    private Entry ofPeriod(Period period) {
        if (period.isBefore(window.first())) {
            double value = series.actual().get(period);
            return new Entry(series.shown().text(), period, value, value, value, isPublished(period));
        }
        Distribution spread = spreads.get(period.since(window.first()));
        return new Entry(
                series.shown().text(),
                period,
                spread.mean(),
                spread.quantile(0.05),
                spread.quantile(0.95),
                isPublished(period));
    }

    private Entry ofYear(Period year) {
        Span periods = Span.of(year, 1).in(window.frequency()).orElseThrow();
        ToDoubleFunction<double[]> yearly = yearly(periods);
        double central = yearly.applyAsDouble(
                spreads.stream().mapToDouble(Distribution::mean).toArray());
        if (periods.last().isBefore(window.first())
                || periods.periods().stream().allMatch(this::isPublished)) {
            return new Entry(series.shown().text(), year, central, central, central, isPublished(periods.last()));
        }
        List<double[]> paths = result.kept().stream()
                .flatMap(kept -> IntStream.range(0, kept.size()).mapToObj(trial -> kept.path(index, trial)))
                .filter(Vectors::allFinite)
                .toList();
        double[] keptMeans = new double[window.length()];
        paths.forEach(path -> Vectors.addScaled(keptMeans, 1.0 / paths.size(), path));
        double[] sorted = paths.stream()
                .mapToDouble(yearly)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        // Only the first trials are kept, so the mean is moved by as much as theirs differ from those of all.
        double mean = Vectors.mean(sorted) + central - yearly.applyAsDouble(keptMeans);
        return new Entry(
                series.shown().text(),
                year,
                mean,
                Vectors.quantileOfSorted(sorted, 0.05),
                Vectors.quantileOfSorted(sorted, 0.95),
                false);
    }

    /** A year's figure from a path over the window: for {@code growth(x)} the growth of x's yearly mean, and otherwise the mean. */
    private ToDoubleFunction<double[]> yearly(Span year) {
        int length = year.length();
        Span span = year.reachingBack(length).hull(window.reachingBack(1));
        int start = window.first().since(span.first());
        int from = year.first().since(span.first());
        boolean growth = series.shown().value() instanceof Expr.Call call && call.function() == Builtin.GROWTH;
        double[] past = growth
                ? result.forecast()
                        .estimated()
                        .history()
                        .evaluator()
                        .values(series.shown().value().children().get(0), span)
                : series.actual().values(span);
        return path -> {
            double[] values = past.clone();
            for (int t = start; t < from + length; t++) {
                values[t] =
                        growth ? values[t - 1] * Math.pow(1 + path[t - start] / 100, 1.0 / length) : path[t - start];
            }
            double mean = Vectors.mean(Arrays.copyOfRange(values, from, from + length));
            return growth ? 100 * (mean / Vectors.mean(Arrays.copyOfRange(values, from - length, from)) - 1) : mean;
        };
    }
}
