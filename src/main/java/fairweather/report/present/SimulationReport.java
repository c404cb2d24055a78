package fairweather.report.present;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.evaluation.Attribution;
import fairweather.evaluation.KeptRounds;
import fairweather.evaluation.SideBySide;
import fairweather.health.HealthCheck;
import fairweather.language.Event;
import fairweather.numerics.Decimals;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.DeferredList;
import fairweather.report.Method;
import fairweather.report.Report;
import fairweather.report.Table;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.simulation.Distribution;
import fairweather.simulation.Drivers;
import fairweather.simulation.EventDetail;
import fairweather.simulation.Forecast;
import fairweather.simulation.Probability;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.SolvedSeries;
import fairweather.simulation.Source;
import fairweather.simulation.SourceResult;
import fairweather.simulation.Sources;
import fairweather.simulation.TrialSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A stochastic simulation, with the tables of section 3.2 of Fair (1993). */
@API(status = INTERNAL)
public final class SimulationReport {
    private SimulationReport() {}

    /** What drives the events takes another pass through the trials, so it is asked for only if a reader wants it. */
    public static Report of(SimulationResult result, Function<Sources, Drivers> drivers) {
        return of(result, drivers, Optional.empty(), Optional::empty, KeptRounds.NONE);
    }

    /** With what has changed since a round, the scenarios for a briefing to set beside it, and the record of the rounds. */
    public static Report of(
            SimulationResult result,
            Function<Sources, Drivers> drivers,
            Optional<Attribution> changes,
            Supplier<Optional<SideBySide>> scenarios,
            KeptRounds rounds) {
        Forecast forecast = result.forecast();
        List<Table> tables = tables(result);
        List<Drivers> fullest =
                new DeferredList<>(() -> List.of(drivers.apply(result.settings().fullest())));
        List<Sources> explained =
                forecast.events().isEmpty() ? List.of() : result.settings().sources();
        tables.add(DriverReport.forScripts(new DeferredList<>(() -> explained.stream()
                .map(sources -> sources.equals(result.settings().fullest()) ? fullest.get(0) : drivers.apply(sources))
                .flatMap(found -> DriverReport.rows(found).stream())
                .toList())));
        tables.add(OutlookTable.forScripts(result));
        List<Diagnostic> notes = new ArrayList<>(forecast.estimated().model().warnings());
        notes.addAll(result.notes());
        List<String> summary = new ArrayList<>(summary(result));
        List<Chart> ofRounds = new ArrayList<>();
        changes.ifPresent(all -> {
            tables.addAll(ChangeReport.tables(all));
            notes.addAll(all.notes());
            for (Event event : forecast.events()) {
                summary.add(ChangeReport.sentences(all, event.name()));
                ChangeReport.waterfall(all, event.name()).ifPresent(ofRounds::add);
            }
        });
        if (!rounds.all().isEmpty()) {
            RoundsReport record = new RoundsReport(rounds, Optional.of(forecast.estimated()));
            tables.add(record.forScripts());
            if (rounds.all().size() > 1) {
                tables.add(record.table());
                ofRounds.add(record.chart());
            }
        }
        List<Chart> charts = new DeferredList<>(() -> Stream.concat(
                        charts(result, changes, () -> fullest.get(0)).stream(), ofRounds.stream())
                .toList());
        return HealthReport.added(
                        new Report(
                                Method.SIMULATION,
                                forecast.estimated().model().title(),
                                summary,
                                tables,
                                charts,
                                notes),
                        HealthCheck.of(result).findings())
                .with(OutlookReport.digest(
                        result,
                        "fan-",
                        () -> new OutlookReport(result, changes, scenarios.get())
                                .outlook(Optional.of(fullest)
                                        .filter(unused -> !forecast.events().isEmpty()
                                                && !forecast.series().isEmpty())
                                        .map(own -> own.get(0))),
                        "table/scenarios",
                        "table/outlook",
                        "chart/what-changed-" + firstEvent(forecast),
                        "chart/by-period-.*",
                        "chart/drivers-" + firstEvent(forecast) + "-.*",
                        "chart/fan-(?!given-).*",
                        "chart/timing-" + firstEvent(forecast)));
    }

    private static String firstEvent(Forecast forecast) {
        return Names.slugs(forecast.events().stream().map(Event::name).toList()).stream()
                .findFirst()
                .orElse("");
    }

    /** Those behind an event go through every kept trial, so they are made only for a reader who wants charts. */
    private static List<Chart> charts(
            SimulationResult result, Optional<Attribution> changes, Supplier<Drivers> drivers) {
        Forecast forecast = result.forecast();
        List<Chart> charts = new ArrayList<>();
        if (!forecast.events().isEmpty()) {
            charts.add(SimulationCharts.bySource(result));
            charts.add(SimulationCharts.convergence(result));
            charts.addAll(PeriodsAhead.charts(result));
        }
        IntStream.range(0, forecast.series().size())
                .forEach(series -> charts.add(changes.map(all -> ChangeReport.fan(result, series, all.before()))
                        .orElseGet(() -> SimulationCharts.fan(result, series))));
        result.comparison().ifPresent(comparison -> {
            charts.add(ScenarioReport.probabilities(result, comparison));
            IntStream.range(0, forecast.series().size())
                    .forEach(series -> charts.add(ScenarioReport.fan(result, comparison, series)));
            IntStream.range(0, forecast.series().size())
                    .forEach(series -> charts.add(ResponseReport.chart(result, comparison, series, false)));
        });
        result.kept()
                .ifPresent(kept -> IntStream.range(0, forecast.events().size())
                        .forEach(event -> EventDetail.of(kept, event)
                                .map(detail -> EventCharts.all(detail, result))
                                .ifPresent(charts::addAll)));
        IntStream.range(0, forecast.events().size())
                .filter(event -> result.fullest().probabilities().get(event).hits() > 0
                        && !forecast.series().isEmpty())
                .forEach(event -> charts.add(DriverReport.chart(
                        drivers.get(),
                        event,
                        forecast.seriesOf(forecast.events().get(event)))));
        return charts;
    }

    static List<String> summary(SimulationResult result) {
        TrialSettings settings = result.settings();
        String sources = Arrays.stream(Source.values())
                .map(source -> source.letter() + " " + source.description())
                .collect(joining(", "));
        return List.of(
                "%s over %s: %s, seed %s, %s errors."
                        .formatted(
                                result.forecast().settings().staticLags()
                                        ? "Static stochastic simulation"
                                        : "Stochastic simulation",
                                result.forecast().window().label() + PathFormat.scenario(result.forecast()),
                                PathFormat.trials(result),
                                settings.seed(),
                                settings.errors()),
                ("Sources of uncertainty: " + sources + ". " + Caveats.sentence(result.forecast())).strip());
    }

    /** Fair's table 3.2, with a row for each event. */
    public static Table events(SimulationResult result) {
        List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.of("Event")));
        result.bySources()
                .forEach(one -> columns.add(new Table.Column(
                        one.sources().toString(),
                        "The share of trials in which the event happens, drawing "
                                + one.sources().description() + ".")));
        columns.add(
                new Table.Column(
                        "±",
                        "How far the widest 95% interval in the row reaches. It measures simulation error only, and shrinks with more trials."));
        List<Event> events = result.forecast().events();
        List<Optional<Boolean>> outcomes =
                events.stream().map(result.forecast()::outcome).toList();
        boolean known = outcomes.stream().anyMatch(Optional::isPresent);
        if (known) {
            columns.add(new Table.Column("Happened", "Whether the event happened in the data."));
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < events.size(); i++) {
            List<Cell> row = new ArrayList<>(
                    Cell.row(result.forecast().estimated().eventWords().title(events.get(i))));
            double margin = 0;
            for (SourceResult one : result.bySources()) {
                Probability probability = one.probabilities().get(i);
                row.add(Cell.fixed(probability.value(), 3));
                margin = Math.max(margin, probability.margin());
            }
            row.add(Cell.fixed(margin, Math.max(3, Decimals.placesToShow(margin))));
            if (known) {
                row.add(Cell.words(
                        outcomes.get(i).map(happened -> happened ? "yes" : "no").orElse("")));
            }
            rows.add(row);
        }
        return Table.forPeople(
                        "events",
                        "Event probabilities",
                        columns,
                        rows,
                        (Caveats.footnote(result) + SourceReport.idle(result)).strip())
                .readAs(Map.of(), SourceReport.copies(result));
    }

    /** Fair's table 3.1, for one series. */
    public static Table means(SimulationResult result, int index) {
        SolvedSeries series = result.forecast().series().get(index);
        Span window = result.forecast().window();
        int places = PathFormat.places(series);
        List<List<Cell>> rows = new ArrayList<>();
        if (window.periods().stream().anyMatch(series.actual()::has)) {
            rows.add(PathFormat.row("Actual", "", series.actual().values(window), places));
        }
        rows.add(PathFormat.row("Deterministic", "", series.solution().values(), places));
        BiConsumer<String, ToDoubleFunction<Distribution>> section = (heading, statistic) -> {
            String shown = heading;
            for (SourceResult one : result.bySources()) {
                rows.add(PathFormat.row(
                        shown,
                        one.sources().toString(),
                        one.distributions().get(index).stream()
                                .mapToDouble(statistic)
                                .toArray(),
                        places));
                shown = "";
            }
        };
        section.accept("Mean", Distribution::mean);
        section.accept("Std. error", Distribution::standardError);
        List<Table.Column> columns = PathFormat.columns(
                window,
                new Table.Column(
                        "Statistic",
                        "Deterministic: solved once with every error at zero. Mean and standard error: the average and the spread over the trials."),
                new Table.Column("Drawn", "u: error terms, c: coefficients, e: exogenous variables."));
        return Table.forPeople(
                        "means-" + PathFormat.slugs(result.forecast().series()).get(index),
                        PathFormat.withUnits(series.shown()),
                        columns,
                        rows,
                        "")
                .readAs(Map.of(), SourceReport.copies(result));
    }

    static Table probabilities(SimulationResult result) {
        List<List<Cell>> rows = new ArrayList<>();
        List<Event> events = result.forecast().events();
        for (SourceResult one : result.bySources()) {
            for (int i = 0; i < events.size(); i++) {
                Probability p = one.probabilities().get(i);
                Cell outcome = result.forecast()
                        .outcome(events.get(i))
                        .map(happened -> Cell.count(happened ? 1 : 0))
                        .orElse(Cell.BLANK);
                rows.add(Cell.row(
                        one.sources(),
                        events.get(i).name(),
                        p.value(),
                        p.low(),
                        p.high(),
                        p.solved(),
                        p.failed(),
                        p.hits(),
                        p.basis(),
                        outcome));
            }
        }
        return Table.forScripts(
                "probabilities", "sources,event,probability,low,high,trials,failed,hits,basis,outcome", rows);
    }

    private static Table forecast(SimulationResult result) {
        List<List<Cell>> rows = new ArrayList<>();
        Span window = result.forecast().window();
        for (SourceResult one : result.bySources()) {
            for (int i = 0; i < result.forecast().series().size(); i++) {
                SolvedSeries series = result.forecast().series().get(i);
                for (int step = 0; step < window.length(); step++) {
                    Period period = window.get(step);
                    Distribution spread = one.distributions().get(i).get(step);
                    rows.add(Cell.row(
                            one.sources(),
                            series.shown().text(),
                            period,
                            series.solution().get(period),
                            spread.mean(),
                            spread.standardError(),
                            spread.quantile(0.05),
                            spread.quantile(0.5),
                            spread.quantile(0.95),
                            series.actual().get(period)));
                }
            }
        }
        return Table.forScripts(
                "forecast", "sources,series,period,deterministic,mean,std_error,q05,q50,q95,actual", rows);
    }

    private static Table discarded(SimulationResult result) {
        return Table.forScripts(
                "discarded",
                "sources,equation,period,trials,first_trial",
                result.bySources().stream()
                        .flatMap(one -> one.discards().stream()
                                .map(discard -> Cell.row(
                                        one.sources(),
                                        discard.variable(),
                                        discard.period(),
                                        discard.count(),
                                        discard.firstTrial())))
                        .toList());
    }

    private static List<Table> tables(SimulationResult result) {
        Forecast forecast = result.forecast();
        List<Table> tables = new ArrayList<>(List.of(probabilities(result), forecast(result), discarded(result)));
        if (!forecast.events().isEmpty()) {
            tables.add(events(result));
        }
        IntStream.range(0, forecast.series().size()).forEach(series -> tables.add(means(result, series)));
        if (result.bySources().size() > 1) {
            tables.addAll(List.of(SourceReport.probabilities(result), SourceReport.variances(result)));
        }
        result.comparison()
                .ifPresent(comparison -> tables.addAll(List.of(
                        ScenarioReport.forScripts(result, comparison),
                        ScenarioReport.changes(result, comparison),
                        ResponseReport.forScripts(result, comparison),
                        ResponseReport.table(result, comparison))));
        tables.addAll(ControlReport.tables(forecast));
        return tables;
    }
}
