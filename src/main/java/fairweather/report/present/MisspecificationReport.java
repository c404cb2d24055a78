package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.evaluation.Misspecification;
import fairweather.report.Cell;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Report;
import fairweather.report.Table;
import fairweather.series.Span;
import fairweather.simulation.SolvedSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Row d of Fair's table 3.1, and its outline on the fan. */
@API(status = INTERNAL)
public final class MisspecificationReport {

    private static final double NINETY_PERCENT = 1.6448536269514722;

    private MisspecificationReport() {}

    /** The simulation's own report, with the adjustment in its tables and fans. */
    public static Report added(Report report, Misspecification found) {
        List<SolvedSeries> series = found.result().forecast().series();
        List<String> slugs = PathFormat.slugs(series);
        List<Table> tables = new ArrayList<>(report.tables());
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < series.size(); i++) {
            int index = i;
            tables.replaceAll(
                    table -> table.name().equals("means-" + slugs.get(index)) ? withRow(table, found, index) : table);
            int horizon = 0;
            for (Misspecification.Row row : found.rows().get(i)) {
                rows.add(Cell.row(
                        series.get(i).shown().text(),
                        ++horizon,
                        row.count(),
                        row.mean(),
                        row.standardError(),
                        row.d(),
                        row.adjusted(),
                        row.relative() ? 1 : 0));
            }
        }
        tables.add(Table.forScripts("misspecification", "series,horizon,n,mean,std_error,d,adjusted,relative", rows));
        List<String> fans = slugs.stream().map(slug -> "fan-" + slug).toList();
        return new Report(
                        report.method(),
                        report.title(),
                        report.summary(),
                        tables,
                        report.charts(),
                        Stream.concat(report.notes().stream(), found.notes().stream())
                                .toList(),
                        report.digest())
                .mapCharts(chart ->
                        fans.contains(chart.name()) ? outlined(chart, found, fans.indexOf(chart.name())) : chart);
    }

    public static Table withRow(Table means, Misspecification found, int index) {
        List<Misspecification.Row> own = found.rows().get(index);
        List<Cell> row = PathFormat.row(
                "With misspecification",
                "d",
                own.stream().mapToDouble(Misspecification.Row::adjusted).toArray(),
                PathFormat.places(found.result().forecast().series().get(index)));
        return new Table(
                means.name(),
                means.title(),
                means.audience(),
                means.columns(),
                Stream.concat(means.rows().stream(), Stream.of(row)).toList(),
                "Row d adds to the fullest variance what the model's misses from %s showed it to lack%s (Fair 1980). It is blank where the sum is negative, or no past forecast reaches. Probabilities are not adjusted."
                        .formatted(found.starts().label(), own.get(0).relative() ? ", as shares of the level" : ""),
                means.plainWords());
    }

    public static Chart outlined(Chart fan, Misspecification found, int index) {
        Span span = found.result().forecast().window().reachingBack(1);
        List<Layer> layers = new ArrayList<>(fan.layers());
        for (double side : new double[] {NINETY_PERCENT, -NINETY_PERCENT}) {
            layers.add(new Layer.Line(
                    side > 0 ? "90%, with misspecification" : "",
                    Ink.palette(1),
                    Layer.Style.DOTTED,
                    Layer.indices(span),
                    PathFormat.fromLastActual(
                            found.result().forecast().series().get(index),
                            found.rows().get(index).stream()
                                    .mapToDouble(row -> row.mean() + side * row.adjusted())
                                    .toArray())));
        }
        return fan.withLayers(layers);
    }
}
