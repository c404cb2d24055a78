package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.evaluation.StateSpaceForecast;
import fairweather.language.Model;
import fairweather.report.Chart;
import fairweather.report.Ink;
import fairweather.report.Layer;
import fairweather.report.Scale;
import fairweather.series.Span;
import fairweather.simulation.Distribution;
import fairweather.simulation.Forecast;
import fairweather.simulation.SolvedSeries;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** The charts of a state-space model. */
@API(status = INTERNAL)
public final class StateSpaceCharts {
    private StateSpaceCharts() {}

    /** The Monte Carlo mean and interval, with the theoretical ones over them. */
    public static Chart forecast(StateSpaceForecast result, int index) {
        Forecast forecast = result.paths().forecast();
        SolvedSeries series = forecast.series().get(index);
        Span window = forecast.window();
        List<Layer> layers = new ArrayList<>(List.of(
                new Layer.Band(
                        "95% of paths",
                        Ink.palette(0).tinted(0.2),
                        Layer.indices(window),
                        result.simulated(index, spread -> spread.quantile(0.025))
                                .values(),
                        result.simulated(index, spread -> spread.quantile(0.975))
                                .values()),
                Layer.Line.of("Actual", Ink.PLAIN, Layer.Style.SOLID, series.actual(), PathFormat.withHistory(series)),
                Layer.Line.of(
                        "Monte Carlo mean",
                        Ink.palette(0),
                        Layer.Style.SOLID,
                        result.simulated(index, Distribution::mean),
                        window)));
        if (index < result.theory().size()) {
            StateSpaceForecast.Theory theory = result.theory().get(index);
            layers.add(Layer.Line.of("Theory: mean", Ink.palette(1), Layer.Style.DASHED, theory.mean(), window));
            layers.add(Layer.Line.of("Theory: 95%", Ink.palette(1), Layer.Style.DOTTED, theory.edge(1), window));
            layers.add(Layer.Line.of("", Ink.palette(1), Layer.Style.DOTTED, theory.edge(-1), window));
        }
        return new Chart(
                        "forecast-" + PathFormat.slugs(forecast.series()).get(index),
                        series.shown().label(),
                        PathFormat.unitsAnd(
                                series.shown(),
                                "forecast from " + window.first() + "; the paths draw "
                                        + result.paths().fullest().sources().inWords()
                                        + (index < result.theory().size()
                                                        && !result.paths()
                                                                .fullest()
                                                                .sources()
                                                                .toString()
                                                                .equals("u")
                                                ? ", and the theory errors alone"
                                                : "")),
                        PathFormat.source(result.paths()),
                        new Scale.Calendar(window.frequency()),
                        new Scale.Linear(""),
                        layers)
                .withHistory(series.actual());
    }

    public static Chart state(StateSpaceForecast result, StateSpaceForecast.StatePath state) {
        Span span = state.smoothed().mean().span();
        Model model = result.paths().forecast().estimated().model();
        return new Chart(
                "state-" + state.name(),
                "State " + state.name()
                        + model.description(state.name())
                                .map(words -> ": " + words)
                                .orElse(""),
                "Filtered uses the data up to each period; smoothed uses them all",
                "Source: %s; estimated over %s."
                        .formatted(
                                model.title(), result.fit().estimates().sample().label()),
                new Scale.Calendar(span.frequency()),
                new Scale.Linear(""),
                List.of(
                        new Layer.Band(
                                "95% interval, smoothed",
                                Ink.palette(0).tinted(0.2),
                                Layer.indices(span),
                                state.smoothed().edge(-1).values(),
                                state.smoothed().edge(1).values()),
                        Layer.Line.of(
                                "Smoothed",
                                Ink.palette(0),
                                Layer.Style.SOLID,
                                state.smoothed().mean(),
                                span),
                        Layer.Line.of(
                                "Filtered",
                                Ink.palette(1),
                                Layer.Style.THIN,
                                state.filtered().mean(),
                                span)));
    }
}
