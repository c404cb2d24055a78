package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.language.Scenario;
import fairweather.numerics.Decimals;
import fairweather.report.Cell;
import fairweather.report.Table;
import fairweather.simulation.Control;
import fairweather.simulation.Forecast;
import fairweather.simulation.SolvedSeries;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** The paths that a {@code minimise} chose, and what they do to the loss. */
@API(status = INTERNAL)
public final class ControlReport {

    private ControlReport() {}

    /** None if nothing is minimised. */
    static List<Table> tables(Forecast forecast) {
        return forecast.control()
                .map(control -> List.of(
                        Table.forScripts(
                                "loss",
                                "scenario,loss",
                                List.of(
                                        Cell.row(
                                                forecast.scenario().isBaseline() ? "unsteered" : Scenario.BASELINE,
                                                control.baseline()),
                                        Cell.row(forecast.scenario().name(), control.least()))),
                        Table.forScripts(
                                "controls",
                                "series,period,baseline,scenario",
                                control.paths().stream()
                                        .flatMap(path -> control.span().periods().stream()
                                                .map(period -> Cell.row(
                                                        path.series().text(),
                                                        period,
                                                        path.baseline().get(period),
                                                        path.chosen().get(period))))
                                        .toList()),
                        table(control)))
                .orElse(List.of());
    }

    public static Table table(Control control) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Control.Path path : control.paths()) {
            int places = PathFormat.places(new SolvedSeries(path.series(), path.chosen(), path.baseline()));
            rows.add(PathFormat.row(
                    path.series().label(), "Chosen", path.chosen().values(control.span()), places));
            rows.add(PathFormat.row("", "Baseline", path.baseline().values(control.span()), places));
        }
        return Table.forPeople(
                "chosen-paths",
                "The chosen paths take the loss from %s to %s"
                        .formatted(
                                Decimals.significant(control.baseline(), 4), Decimals.significant(control.least(), 4)),
                PathFormat.columns(control.span(), Table.Column.of("Control"), Table.Column.of("Path")),
                rows,
                "The loss is the sum of " + control.loss()
                        + ", with every error at zero. Each trial keeps these paths.");
    }
}
