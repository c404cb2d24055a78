package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.estimation.EstimatedEquation;
import fairweather.estimation.EstimatedModel;
import fairweather.numerics.Vectors;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Scale;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.List;
import org.apiguardian.api.API;

/** How an equation fits its sample. */
@API(status = INTERNAL)
public final class EquationCharts {
    private EquationCharts() {}

    public static Chart fit(EstimatedModel estimated, EstimatedEquation equation) {
        Span span = equation.sample().hull();
        Series actual = equation.actual();
        Series residuals = equation.residuals();
        Series fitted = Series.of(span, period -> actual.get(period) - residuals.get(period));
        return chart(
                "fit",
                "Actual and fitted values",
                estimated,
                equation,
                List.of(
                        Layer.Line.of("Actual", Ink.PLAIN, Layer.Style.THIN, actual, span),
                        Layer.Line.of("Fitted, in sample", Ink.palette(1), Layer.Style.DASHED, fitted, span)));
    }

    public static Chart residuals(EstimatedModel estimated, EstimatedEquation equation) {
        Span span = equation.sample().hull();
        double[] x = Layer.indices(span);
        double spread = 2 * equation.fit().standardError();
        return chart(
                "residuals",
                "Residuals",
                estimated,
                equation,
                List.of(
                        new Layer.Band(
                                "Two standard errors",
                                Ink.palette(0).tinted(0.12),
                                x,
                                Vectors.filled(x.length, -spread),
                                Vectors.filled(x.length, spread)),
                        new Layer.Bars(
                                "Actual less fitted",
                                Ink.palette(0),
                                x,
                                0.8,
                                equation.residuals().values(span),
                                false)));
    }

    static Chart chart(
            String kind, String title, EstimatedModel estimated, EstimatedEquation equation, List<Layer> layers) {
        return new Chart(
                kind + "-" + equation.variable(),
                title,
                equation.equation().left().toString(),
                source(estimated, equation),
                new Scale.Calendar(equation.sample().hull().frequency()),
                new Scale.Linear(""),
                layers);
    }

    static String source(EstimatedModel estimated, EstimatedEquation equation) {
        return "Source: %s; %s over %s."
                .formatted(
                        estimated.model().title(),
                        equation.method(),
                        equation.sample().label());
    }
}
