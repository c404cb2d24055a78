package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import fairweather.evaluation.Attribution;
import fairweather.evaluation.Outlook;
import fairweather.evaluation.Round;
import fairweather.numerics.Decimals;
import fairweather.numerics.Vectors;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Scale;
import fairweather.report.Table;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.SimulationResult;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What has changed since a round, and why. */
@API(status = INTERNAL)
public final class ChangeReport {

    private static final int MOST_NEWS_CHARTED = 4;

    /** A part of a probability that is smaller than this would print as no points at all. */
    private static final double VISIBLE = 0.0005;

    private static final String ORDER =
            "The parts sum to the change, and those of a probability depend on their order.";

    /** One bar of a waterfall. The subject starts a sentence that goes on with "added 4 points". */
    private record Bar(String label, String subject, double change) {}

    private ChangeReport() {}

    /** "the round of 15 Aug 2008", or by the name that the user gave it. */
    static String nameOf(Round round) {
        return round.name().matches("\\d+ \\w+ \\d{4}.*")
                ? "the round of " + round.name()
                : "the round “" + round.name() + "”";
    }

    static List<Table> tables(Attribution all) {
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < all.targets().size(); i++) {
            Attribution.Target target = all.targets().get(i);
            for (Attribution.Part part : all.parts()) {
                rows.add(Cell.row(
                        target.name(),
                        target.period().map(Period::toString).orElse(""),
                        part.step(),
                        part.series(),
                        part.changes()[i],
                        part.surprise().map(Attribution.Surprise::actual).orElse(Double.NaN),
                        part.surprise().map(Attribution.Surprise::expected).orElse(Double.NaN)));
            }
        }
        return List.of(
                Table.forScripts("attribution", "target,period,step,series,change,actual,expected", rows),
                table(all),
                DataReport.changes(all.before().data(), all.after().data()));
    }

    /** A row for each part, and a column for each event. */
    public static Table table(Attribution all) {
        List<Integer> events = IntStream.range(0, all.targets().size())
                .filter(i -> all.targets().get(i).period().isEmpty())
                .boxed()
                .toList();
        List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.of("Step")));
        events.forEach(i -> columns.add(new Table.Column(label(all, i), "In percentage points.")));
        columns.addAll(List.of(
                new Table.Column("In", "The period in which the series was furthest from what was expected."),
                Table.Column.of("Came"),
                new Table.Column("Expected", "By the old forecast, on the revised data.")));
        List<List<Cell>> rows = new ArrayList<>();
        for (Attribution.Part part : all.parts()) {
            List<Cell> row = new ArrayList<>(Cell.row(
                    part.series().isEmpty()
                            ? bar(all, part, 0).label
                            : Wording.capitalised(part.step() + ": ") + part.label()));
            events.forEach(
                    i -> row.add(Cell.figure(100 * part.changes()[i], points -> OutlookTable.signed(points, 1))));
            row.addAll(part.surprise()
                    .map(own -> Cell.row(own.period(), own.actual(), own.expected()))
                    .orElse(Cell.row("", "", "")));
            rows.add(row);
        }
        return Table.forPeople("what-changed", "What changed since " + nameOf(all.before()), columns, rows, ORDER);
    }

    private static String label(Attribution all, int target) {
        return all.after().event(all.targets().get(target).name()).orElseThrow().label();
    }

    private static Bar bar(Attribution all, Attribution.Part part, double change) {
        return switch (part.step()) {
            case REVISIONS -> new Bar("Revisions", "Revisions to earlier figures", change);
            case NEWS ->
                part.series().isEmpty()
                        ? new Bar(
                                "Less left to chance",
                                "Having less left to chance, even had every figure come in as expected,",
                                change)
                        : new Bar(
                                part.label(),
                                part.surprise()
                                        .map(own -> surprise(part.label(), own) + ", which")
                                        .orElse("News of " + part.label()),
                                change);
            case WINDOW ->
                new Bar(
                        "Window",
                        "Moving the window on to " + all.after().window().label(),
                        change);
            case ESTIMATES -> new Bar("Estimates", "Estimating the model anew", change);
            case MODEL -> new Bar("Model", "Changes to the model and its settings", change);
            case ASSUMPTIONS ->
                part.series().isEmpty()
                        ? new Bar("Assumptions", "Changes to the assumptions", change)
                        : new Bar("Path of " + part.label(), "The new path of " + part.label(), change);
        };
    }

    private static String surprise(String label, Attribution.Surprise surprise) {
        double gap = surprise.actual() - surprise.expected();
        Period period = surprise.period();
        return "%s for %s came in %s %s what was expected"
                .formatted(
                        label,
                        period.frequency() == Frequency.MONTHLY
                                ? Month.of(period.withinYear()).getDisplayName(TextStyle.FULL, Locale.ENGLISH)
                                : period,
                        surprise.relative()
                                ? Decimals.significant(100 * Math.abs(gap) / surprise.expected(), 2) + "%"
                                : Decimals.significant(Math.abs(gap), 2),
                        gap < 0 ? "below" : "above");
    }

    /** In their order, without those that did nothing. The revisions are one, since a new base moves each series a long way, and all together hardly at all. */
    private static List<Bar> bars(Attribution all, int target) {
        List<Attribution.Part> charted = all.parts().stream()
                .filter(part ->
                        part.step() == Attribution.Step.NEWS && !part.series().isEmpty())
                .sorted(Comparator.comparingDouble(part -> -Math.abs(part.changes()[target])))
                .toList();
        List<Attribution.Part> small =
                charted.size() > MOST_NEWS_CHARTED + 1 ? charted.subList(MOST_NEWS_CHARTED, charted.size()) : List.of();
        Map<String, Bar> bars = new LinkedHashMap<>();
        for (Attribution.Part part : all.parts()) {
            double change = part.changes()[target];
            Bar bar = small.contains(part)
                    ? new Bar("Other news", "The news of the other series", change)
                    : bar(all, part, change);
            bars.merge(
                    part.step() + bar.label,
                    bar,
                    (sum, more) -> new Bar(sum.label, sum.subject, sum.change + more.change));
        }
        return bars.values().stream()
                .filter(bar -> Math.abs(bar.change) >= VISIBLE)
                .toList();
    }

    /** ", up from 4% in the round of 15 Aug 2008", or nothing if the event is new. */
    static String comparison(Attribution all, String event) {
        return all.indexOf(event).stream()
                .mapToObj(all.targets()::get)
                .map(target -> {
                    String before = OutlookReport.percent(target.before());
                    return (before.equals(OutlookReport.percent(target.after()))
                                    ? ", as"
                                    : (target.after() > target.before() ? ", up" : ", down") + " from " + before)
                            + " in " + nameOf(all.before()) + difference(all, event);
                })
                .findFirst()
                .orElse("");
    }

    /** How the earlier figure answered another question, if it did. */
    private static String difference(Attribution all, String event) {
        Round.Chance then = all.before().event(event).orElseThrow();
        String scenario = all.before().settings().forecast().scenario();
        return isRedefined(all, event)
                ? ", when it meant “"
                        + (then.label()
                                        .equals(all.after()
                                                .event(event)
                                                .orElseThrow()
                                                .label())
                                ? then.definition()
                                : then.label())
                        + "”"
                : scenario.equalsIgnoreCase(all.after().settings().forecast().scenario())
                        ? ""
                        : ", which ran the scenario “" + scenario + "”";
    }

    private static boolean isRedefined(Attribution all, String event) {
        return !all.before()
                .event(event)
                .map(Round.Chance::definition)
                .equals(all.after().event(event).map(Round.Chance::definition));
    }

    /** Whether the news made the event certain within the old window. */
    private static boolean hasHappened(Attribution all, int target) {
        double reached = all.targets().get(target).before()
                + all.parts().stream()
                        .takeWhile(part -> part.step() != Attribution.Step.WINDOW)
                        .mapToDouble(part -> part.changes()[target])
                        .sum();
        return reached > 1 - 1e-9
                && all.targets().get(target).before() < 1
                && all.targets().get(target).after() < 1
                && all.after().window().first().isAfter(all.before().window().first());
    }

    /** A sentence for each of the largest parts. The first is the largest that goes the way of the whole change. */
    static List<String> reasons(Attribution all, String event, int most) {
        if (all.indexOf(event).isPresent() && isRedefined(all, event)) {
            return List.of("The event has been redefined, so the two figures answer different questions.");
        }
        if (all.indexOf(event).stream().anyMatch(target -> hasHappened(all, target))) {
            return List.of("The new figures have settled last round's question: within %s, it happens."
                    .formatted(all.before().window().label()));
        }
        return all.indexOf(event).stream()
                .boxed()
                .flatMap(target -> {
                    double total = all.targets().get(target).after()
                            - all.targets().get(target).before();
                    List<Bar> bars = bars(all, target).stream()
                            .sorted(Comparator.comparingDouble(bar -> -Math.abs(bar.change)))
                            .toList();
                    return Stream.concat(
                                    bars.stream()
                                            .filter(bar -> bar.change * total > 0)
                                            .limit(1),
                                    bars.stream())
                            .distinct();
                })
                .limit(most)
                .map(bar -> {
                    double points = 100 * Math.abs(bar.change);
                    String size = Decimals.fixed(points, points < 0.95 ? 1 : 0);
                    return "%s %s %s point%s."
                            .formatted(
                                    bar.subject,
                                    bar.change > 0 ? "added" : "took off",
                                    size,
                                    size.equals("1") ? "" : "s");
                })
                .toList();
    }

    /** The change in an event's probability, and its largest causes once they are all known. */
    public static String sentences(Attribution all, String event) {
        return all.after()
                .event(event)
                .map(now -> "%s: %s%s. %s"
                        .formatted(
                                now.label(),
                                OutlookReport.percent(now.probability()),
                                all.indexOf(event).isEmpty()
                                        ? ", which has nothing to be compared with in " + nameOf(all.before())
                                        : comparison(all, event),
                                all.complete() ? String.join(" ", reasons(all, event, 2)) : "")
                        .strip())
                .orElse("");
    }

    /** From the old probability to the new; empty unless both rounds have the event. */
    public static Optional<Chart> waterfall(Attribution all, String event) {
        return all.indexOf(event).stream()
                .mapToObj(target -> waterfall(all, target))
                .findFirst();
    }

    private static Chart waterfall(Attribution all, int index) {
        Attribution.Target target = all.targets().get(index);
        List<Bar> bars = new ArrayList<>(bars(all, index));
        if (!all.complete()) {
            bars.add(new Bar(
                    "Still to come",
                    "",
                    target.after()
                            - target.before()
                            - bars.stream().mapToDouble(Bar::change).sum()));
        }
        int count = bars.size() + 2;
        double[] x = IntStream.range(0, count).asDoubleStream().toArray();
        double[] base = new double[count];
        double[] ends = Vectors.filled(count, Double.NaN);
        double[] rises = ends.clone();
        double[] falls = ends.clone();
        ends[0] = target.before();
        ends[count - 1] = target.after();
        List<String> names = new ArrayList<>(List.of("Then " + Decimals.percent(target.before(), 1)));
        double level = target.before();
        for (Bar bar : bars) {
            base[names.size()] = Math.max(0, level + Math.min(0, bar.change));
            (bar.change > 0 ? rises : falls)[names.size()] = Math.abs(bar.change);
            names.add(bar.label + " " + OutlookTable.signed(100 * bar.change, 1).replace('-', '−'));
            level += bar.change;
        }
        names.add("Now " + Decimals.percent(target.after(), 1));
        return new Chart(
                name(all, target.name()),
                label(all, index) + ": what changed",
                "Probability, and each step's percentage points, since " + nameOf(all.before()),
                ORDER,
                new Scale.Categories(names),
                new Scale.Share("", false),
                List.of(
                        new Layer.Bars("", Ink.PLAIN.tinted(0), x, 0.7, base, false),
                        new Layer.Bars("Probability", Ink.PLAIN.tinted(0.4), x, 0.7, ends, false),
                        new Layer.Bars("Raised it", Ink.palette(1), x, 0.7, rises, false, base),
                        new Layer.Bars("Lowered it", Ink.palette(0), x, 0.7, falls, false, base)));
    }

    static String name(Attribution all, String event) {
        List<String> events =
                all.after().events().stream().map(Round.Chance::name).toList();
        return "what-changed-" + Names.slugs(events).get(events.indexOf(event));
    }

    /** A series' fan, over the 90% band and the mean that a round gave it. */
    public static Chart fan(SimulationResult result, int index, Round before) {
        Chart fan = SimulationCharts.fan(result, index);
        String series = result.forecast().series().get(index).shown().text();
        Span span = before.window().reachingBack(1);
        if (span.frequency() != result.forecast().window().frequency()
                || before.entry(series, span.last()).isEmpty()) {
            return fan;
        }
        Function<ToDoubleFunction<Outlook.Entry>, double[]> path = value -> Series.of(
                        span,
                        period -> before.entry(series, period)
                                .map(value::applyAsDouble)
                                .orElse(Double.NaN))
                .values();
        List<Layer> layers = new ArrayList<>(fan.layers());
        layers.add(
                0,
                new Layer.Band(
                        "Last round, 90%",
                        Ink.PLAIN.tinted(0.12),
                        Layer.indices(span),
                        path.apply(Outlook.Entry::q05),
                        path.apply(Outlook.Entry::q95)));
        layers.add(new Layer.Line(
                "Last round's mean",
                Ink.PLAIN.tinted(0.6),
                Layer.Style.DOTTED,
                Layer.indices(span),
                path.apply(Outlook.Entry::mean)));
        return fan.withLayers(layers);
    }
}
