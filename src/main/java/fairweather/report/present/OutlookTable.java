package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.evaluation.Outlook;
import fairweather.evaluation.Round;
import fairweather.numerics.Decimals;
import fairweather.report.Cell;
import fairweather.report.DeferredList;
import fairweather.report.Table;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.simulation.Forecast;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SolvedSeries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The outlook table: series down, and periods and calendar years across. */
@API(status = INTERNAL)
public final class OutlookTable {

    private static final int MOST_PERIODS = 6;

    private static final int MOST_YEARS = 3;

    private OutlookTable() {}

    static Table forScripts(SimulationResult result) {
        return Table.forScripts(
                "outlook",
                "series,period,mean,q05,q95,published",
                new DeferredList<>(() -> Outlook.of(result).stream()
                        .map(entry -> Cell.row(
                                entry.series(),
                                entry.period(),
                                entry.mean(),
                                entry.q05(),
                                entry.q95(),
                                entry.published() ? 1 : 0))
                        .toList()));
    }

    /** Of the first so many series, with the change since a round beneath each. */
    public static Table of(SimulationResult result, Optional<Round> since, int mostSeries) {
        Forecast forecast = result.forecast();
        Map<String, Map<Period, Outlook.Entry>> entries = new HashMap<>();
        Outlook.of(result)
                .forEach(entry -> entries.computeIfAbsent(entry.series(), unused -> new HashMap<>())
                        .put(entry.period(), entry));
        List<Period> periods = periods(forecast.window(), entries);
        List<List<Cell>> rows = new ArrayList<>();
        for (SolvedSeries series : forecast.series().stream().limit(mostSeries).toList()) {
            int places = PathFormat.places(series) - 1;
            List<Cell> means = new ArrayList<>(Cell.row(series.shown().label()));
            List<Cell> changes = new ArrayList<>(Cell.row("   change"));
            for (Period period : periods) {
                Optional<Outlook.Entry> entry = Optional.ofNullable(
                        entries.getOrDefault(series.shown().text(), Map.of()).get(period));
                means.add(entry.map(own -> Cell.figure(
                                own.mean(), value -> Decimals.fixed(value, places) + (own.published() ? "*" : "")))
                        .orElse(Cell.BLANK));
                changes.add(entry.flatMap(own -> since.flatMap(round -> round.entry(own.series(), period))
                                .map(earlier ->
                                        Cell.figure(own.mean() - earlier.mean(), value -> signed(value, places))))
                        .orElse(Cell.BLANK));
            }
            rows.add(means);
            if (changes.stream().anyMatch(Cell.Figure.class::isInstance)) {
                rows.add(changes);
            }
        }
        boolean years = periods.stream()
                .anyMatch(period -> period.frequency() != forecast.window().frequency());
        return Table.forPeople(
                "outlook",
                "The outlook" + PathFormat.scenario(forecast),
                Stream.concat(Stream.of("Series"), periods.stream().map(Period::toString))
                        .map(Table.Column::of)
                        .toList(),
                rows,
                "* Published. The rest are means of the trials."
                        + (years
                                ? " A year's growth is that of the yearly average, and its other figures are averages."
                                : "")
                        + since.map(round -> " Changes are since " + ChangeReport.nameOf(round) + ".")
                                .orElse(""));
    }

    static String signed(double value, int places) {
        String size = Decimals.fixed(Math.abs(value), places);
        return (size.equals(Decimals.fixed(0, places)) ? "" : value > 0 ? "+" : "-") + size;
    }

    /** The last published period; the window, at even steps if it is long; and then the years nearest its start. */
    private static List<Period> periods(Span window, Map<String, Map<Period, Outlook.Entry>> entries) {
        int step = (window.length() + MOST_PERIODS - 1) / MOST_PERIODS;
        List<Period> periods = new ArrayList<>(List.of(window.first().plus(-1)));
        window.periods().stream()
                .filter(period -> window.last().since(period) % step == 0)
                .forEach(periods::add);
        entries.values().stream()
                .flatMap(own -> own.keySet().stream())
                .filter(period -> period.frequency() != window.frequency()
                        && period.year() >= window.first().plus(-1).year())
                .distinct()
                .sorted()
                .limit(MOST_YEARS)
                .forEach(periods::add);
        return periods;
    }
}
