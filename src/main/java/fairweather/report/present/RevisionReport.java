package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import fairweather.estimation.Evaluator;
import fairweather.language.Shown;
import fairweather.numerics.Decimals;
import fairweather.numerics.Vectors;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.LazyList;
import fairweather.report.Scale;
import fairweather.report.Table;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.RealTimeData;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.series.Vintages;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** How one series, or a transform of it, was revised. A transform never mixes two vintages. */
@API(status = INTERNAL)
public final class RevisionReport {

    private final Shown shown;

    private final Vintages vintages;

    private final Series first;

    private final Series latest;

    /** The expression reads just this series. What the first vintage holds already had been published before, and so has no first figure. */
    public RevisionReport(Shown shown, Vintages vintages) {
        this.shown = shown;
        this.vintages = vintages;
        Span span = vintages.latest().span();
        double[] values = Vectors.filled(span.length(), Double.NaN);
        Period next = vintages.byDay().firstEntry().getValue().span().last();
        for (Series vintage : vintages.byDay().values()) {
            for (; !next.isAfter(vintage.span().last()); next = next.plus(1)) {
                if (span.contains(next)) {
                    values[next.since(span.first())] = value(vintage, next);
                }
            }
        }
        this.first = Series.of(span.first(), values);
        this.latest = Evaluator.of(unused -> vintages.latest()).series(shown.value(), span);
    }

    private double value(Series vintage, Period period) {
        return Evaluator.of(unused -> vintage).value(shown.value(), period);
    }

    private Span span() {
        return first.observed().orElse(first.span());
    }

    public Chart firstAndLatest() {
        double[] revisions = Arrays.stream(Series.of(span(), this::revision).values())
                .filter(Double::isFinite)
                .toArray();
        return chart(
                "revisions",
                shown.label(),
                "Revised by %s on average, and by %s regardless of sign"
                        .formatted(
                                Decimals.significant(Vectors.mean(revisions), 2),
                                Decimals.significant(
                                        Arrays.stream(revisions)
                                                .map(Math::abs)
                                                .average()
                                                .orElse(Double.NaN),
                                        2)),
                span().frequency(),
                Layer.Line.of("As first published", Ink.palette(1), Layer.Style.THIN, first, span()),
                Layer.Line.of("As it stands", Ink.palette(0), Layer.Style.SOLID, latest, span()));
    }

    private double revision(Period period) {
        return latest.get(period) - first.get(period);
    }

    /** One period's figure in each later month; by default that of the period which has been revised most. */
    public Chart ofPeriod(Optional<Period> chosen) {
        Period period = chosen.filter(own -> own.frequency() == span().frequency())
                .or(() -> span().periods().stream()
                        .filter(own -> Double.isFinite(revision(own)))
                        .max(Comparator.comparingDouble(own -> Math.abs(revision(own)))))
                .orElse(span().last());
        Span months = new Span(
                RealTimeData.periodOf(vintages.firstDay(), Frequency.MONTHLY),
                RealTimeData.periodOf(vintages.byDay().lastKey(), Frequency.MONTHLY));
        Series figures = Series.of(
                months,
                month -> value(
                        vintages.asOf(YearMonth.of(month.year(), month.withinYear())
                                        .atEndOfMonth())
                                .orElseThrow(),
                        period));
        return chart(
                "vintages",
                "The figure for " + period,
                "As published by the end of each month",
                Frequency.MONTHLY,
                Layer.Line.of(
                        "",
                        Ink.palette(0),
                        Layer.Style.SOLID,
                        figures,
                        figures.observed().orElse(months)));
    }

    private Chart chart(String kind, String title, String subtitle, Frequency frequency, Layer... layers) {
        return new Chart(
                kind + "-" + Names.slugs(List.of(shown.text())).get(0),
                title,
                PathFormat.unitsAnd(shown, subtitle.substring(0, 1).toLowerCase(Locale.ROOT) + subtitle.substring(1)),
                "Source: %s, from %s to %s."
                        .formatted(
                                Wording.count(vintages.byDay().size(), "vintage"),
                                vintages.firstDay(),
                                vintages.byDay().lastKey()),
                new Scale.Calendar(frequency),
                new Scale.Linear(""),
                List.of(layers));
    }

    /** The latest period first. */
    public Table table() {
        return Table.forPeople(
                "revisions",
                "Revisions",
                Stream.of("Period", "First", "Now", "Revision")
                        .map(Table.Column::of)
                        .toList(),
                new LazyList<>(span().length(), row -> {
                    Period period = span().last().plus(-row);
                    return Cell.row(
                            period,
                            Cell.brief(first.get(period)),
                            Cell.brief(latest.get(period)),
                            Cell.brief(revision(period)));
                }),
                "Click a period to follow its figure through the vintages.");
    }
}
