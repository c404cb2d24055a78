package fairweather.report.present;

import fairweather.diagnostics.Wording;
import fairweather.evaluation.ProbabilityCurve;
import fairweather.language.Event;
import fairweather.numerics.Decimals;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Method;
import fairweather.report.Report;
import fairweather.report.Scale;
import fairweather.report.Table;
import fairweather.simulation.Probability;
import fairweather.simulation.TrialSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Probabilities against the size of a scenario. */
@API(status = API.Status.INTERNAL)
public final class CurveReport {
    private CurveReport() {}

    public static Report of(ProbabilityCurve curve) {
        TrialSettings trials = curve.settings().simulation().trials();
        List<Event> events = curve.forecast().events();
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < events.size(); i++) {
            for (ProbabilityCurve.Point point : curve.points()) {
                Probability p = point.probabilities().get(i);
                rows.add(Cell.row(
                        trials.fullest(),
                        events.get(i).name(),
                        point.size(),
                        p.value(),
                        p.low(),
                        p.high(),
                        p.failed()));
            }
        }
        return new Report(
                Method.SIMULATION,
                curve.forecast().title(),
                List.of("Probability curve over %s: %s, drawing %s."
                        .formatted(
                                curve.forecast().window().label() + PathFormat.scenario(curve.forecast()),
                                trials(curve),
                                trials.fullest().within(curve.forecast()).description())),
                List.of(
                        Table.forScripts("curve", "sources,event,size,probability,low,high,failed", rows),
                        table(curve)),
                List.of(chart(curve)),
                curve.notes());
    }

    public static Table table(ProbabilityCurve curve) {
        return Table.forPeople(
                "sizes",
                "Probabilities by size",
                Stream.concat(
                                Stream.of(new Table.Column("Size", curve.size().label())),
                                curve.forecast().events().stream()
                                        .map(event -> new Table.Column(
                                                curve.forecast().nameOf(event),
                                                curve.forecast()
                                                        .estimated()
                                                        .eventWords()
                                                        .sentence(event))))
                        .toList(),
                curve.points().stream()
                        .map(point -> Stream.concat(
                                        Stream.of(Cell.figure(point.size(), Decimals::brief)),
                                        point.probabilities().stream().map(p -> Cell.fixed(p.value(), 3)))
                                .toList())
                        .toList(),
                ("Size: " + curve.size().label().substring(0, 1).toLowerCase(Locale.ROOT)
                                + curve.size().label().substring(1) + ". " + Caveats.sentence(curve.forecast())
                                + Caveats.datesOfEvents(curve.forecast()))
                        .strip());
    }

    public static Chart chart(ProbabilityCurve curve) {
        double[] x = curve.points().stream()
                .mapToDouble(ProbabilityCurve.Point::size)
                .toArray();
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < curve.forecast().events().size(); i++) {
            int event = i;
            Function<ToDoubleFunction<Probability>, double[]> values = value -> curve.points().stream()
                    .map(point -> point.probabilities().get(event))
                    .mapToDouble(value)
                    .toArray();
            layers.add(
                    0,
                    new Layer.Band(
                            "",
                            Ink.palette(i).tinted(0.16),
                            x,
                            values.apply(Probability::low),
                            values.apply(Probability::high)));
            layers.add(new Layer.Line(
                    curve.forecast().nameOf(curve.forecast().events().get(i)),
                    Ink.palette(i),
                    Layer.Style.nth(i),
                    x,
                    values.apply(Probability::value)));
        }
        return new Chart(
                "curve",
                "Probabilities by the size of “" + curve.forecast().scenario().label() + "”",
                "Percent of trials, " + curve.forecast().window().label(),
                "Source: %s; %s. %s"
                        .formatted(curve.forecast().title(), trials(curve), Caveats.sentence(curve.forecast()))
                        .strip(),
                new Scale.Linear(curve.size().label()),
                new Scale.Share("", false),
                layers);
    }

    private static String trials(ProbabilityCurve curve) {
        TrialSettings trials = curve.settings().simulation().trials();
        return Wording.count(trials.counted().trials(), "trial") + " at each size, seed " + trials.seed();
    }
}
