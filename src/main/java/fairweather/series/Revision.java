package fairweather.series;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.numerics.Vectors;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;

/**
 * How a series differs from an earlier version of itself.
 *
 * @param added the periods that had no value
 * @param revised those whose value has changed by more than rounding
 * @param lost those that no longer have one
 * @param factor by which the whole series has moved, as when its base year changes; otherwise 1
 */
@API(status = INTERNAL)
public record Revision(
        Series old, Series now, List<Period> added, List<Period> revised, List<Period> lost, double factor) {

    private static final double RELATIVE = 1e-5;

    private static final double ABSOLUTE = 5.1e-5;

    public static Revision of(Series old, Series now) {
        List<Period> all = old.span().hull(now.span()).periods();
        List<Period> shared = all.stream()
                .filter(period -> old.has(period) && now.has(period))
                .toList();
        return new Revision(
                old,
                now,
                all.stream()
                        .filter(period -> now.has(period) && !old.has(period))
                        .toList(),
                shared.stream()
                        .filter(period -> Math.abs(now.get(period) - old.get(period))
                                > Math.max(
                                        ABSOLUTE * Math.min(1, 10 * Math.abs(old.get(period))),
                                        RELATIVE * Math.abs(old.get(period))))
                        .toList(),
                all.stream()
                        .filter(period -> old.has(period) && !now.has(period))
                        .toList(),
                rebasing(shared, old, now));
    }

    /** The median ratio, if most periods have moved by nearly that, and not rather by one amount; or else 1. */
    private static double rebasing(List<Period> shared, Series old, Series now) {
        double[] ratios = sorted(shared, period -> now.get(period) / old.get(period) - 1);
        if (ratios.length < 2) {
            return 1;
        }
        double median = Vectors.quantileOfSorted(ratios, 0.5);
        boolean alike = ratios.length < 4
                ? Math.abs(median) > 0.02 && spread(ratios) < 0.02
                : Math.abs(median) > 0.005 && spread(ratios) < 0.5;
        return alike && !(spread(sorted(shared, period -> now.get(period) - old.get(period))) < spread(ratios) / 4)
                ? 1 + median
                : 1;
    }

    private static double[] sorted(List<Period> periods, ToDoubleFunction<Period> value) {
        return periods.stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    /** The interquartile range, as a share of the median. */
    private static double spread(double[] sorted) {
        return (Vectors.quantileOfSorted(sorted, 0.75) - Vectors.quantileOfSorted(sorted, 0.25))
                / Math.abs(Vectors.quantileOfSorted(sorted, 0.5));
    }

    /** The same figures, with every difference taken as real. */
    public Revision onOneBase() {
        return new Revision(old, now, added, revised, lost, 1);
    }

    /** The revision in one period, apart from any rebasing. */
    public double in(Period period) {
        return now.get(period) - factor * old.get(period);
    }

    public Optional<Period> largest() {
        return revised.stream().max(Comparator.comparingDouble(period -> Math.abs(in(period))));
    }

    /** The new figures, and the old ones on the new base wherever there are no new. */
    public Series spliced() {
        return Series.of(
                old.span().hull(now.span()), period -> now.has(period) ? now.get(period) : factor * old.get(period));
    }
}
