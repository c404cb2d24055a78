package fairweather.predictability;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Dataset;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * A study of how Hansen's model passes its shock on.
 *
 * @param length of the simulated run
 * @param bootstrap for the US data's intervals; its seed serves the run too
 * @param ofModel whether to study the open model instead, with as many trials as the run has periods
 */
public record PropagationSettings(
        HansenModel economy, int length, Measure measure, Bootstrap bootstrap, boolean ofModel) {

    /** Of Hansen's economy, as in the paper. */
    public PropagationSettings(HansenModel economy, int length, Measure measure, Bootstrap bootstrap) {
        this(economy, length, measure, bootstrap, false);
    }

    public static final PropagationSettings DEFAULT =
            new PropagationSettings(HansenModel.DEFAULT, 10_000, Measure.DEFAULT, Bootstrap.DEFAULT);

    private static final int LAGS = 8;
    private static final int SHORTEST = 100;
    private static final int LONGEST = 500_000;
    private static final List<Double> PERSISTENCES = List.of(0.0, 0.5, 0.8, 0.9, 0.95, 0.99);

    /** Hansen's own sample. The bundled data have no capital stock. */
    private static final Span SAMPLE = Span.parse("1955Q3..1984Q1");

    private static final List<Map.Entry<String, String>> COUNTERPARTS = List.of(
            Map.entry("output", "gnpc96"),
            Map.entry("consumption", "pcecc96"),
            Map.entry("investment", "gpdic1"),
            Map.entry("hours", "hoanbs"),
            Map.entry("productivity", "ophnfb"));

    public PropagationSettings {
        if (length < SHORTEST || length > LONGEST) {
            throw new BadInputException(
                    "the run has from " + SHORTEST + " to " + Wording.count(LONGEST, "period") + ", not " + length);
        }
    }

    /** Takes the bundled US data. */
    public Propagation run(Dataset us, ProgressListener<Propagation> listener, CancelSignal cancel) {
        List<Propagation.Curve> curves = new ArrayList<>();
        List<Diagnostic> notes = new ArrayList<>();
        double[][] paths = economy.simulate(length, bootstrap.seed());
        for (int i = 0; i < paths.length; i++) {
            cancel.throwIfCancelled();
            addCurves(HansenModel.SERIES.get(i), paths[i], curves, notes);
        }
        Map<Double, double[]> persistence = new TreeMap<>();
        for (double gamma : PERSISTENCES) {
            double[] shock = economy.technology(gamma, length, bootstrap.seed());
            if (Arrays.stream(shock).allMatch(value -> value > 0)) {
                persistence.put(gamma, estimate("technology", shock, Propagation.Filter.LOG_HP));
            }
        }
        List<Propagation.Observed> data = new ArrayList<>();
        Supplier<Propagation> snapshot = () -> new Propagation(this, curves, persistence, List.copyOf(data), notes);
        for (Propagation.Filter filter : List.of(Propagation.Filter.LOG_HP, Propagation.Filter.LOG_TREND)) {
            for (Map.Entry<String, String> pair : COUNTERPARTS) {
                listener.advanced(data.size() + 1L, 2L * COUNTERPARTS.size() + 1, snapshot);
                PredictabilitySettings one = PredictabilitySettings.DEFAULT
                        .withChoice(new SeriesChoice(List.of(pair.getValue()), List.of(), true, Optional.of(SAMPLE)))
                        .withFitting(filter.fitting())
                        .withMeasure(measure)
                        .withBootstrap(bootstrap);
                data.add(new Propagation.Observed(
                        pair.getKey(),
                        filter,
                        one.ofData("", us, ProgressListener.none(), cancel)
                                .profiles()
                                .get(0)));
            }
        }
        listener.advanced(1, 1, snapshot);
        return snapshot.get();
    }

    private void addCurves(String name, double[] path, List<Propagation.Curve> curves, List<Diagnostic> notes) {
        if (!Vectors.allFinite(path)) {
            throw new BadInputException(
                    "the shocks are so large that the linear rules make capital or hours negative; lower sigma");
        }
        // The shock is an AR(1), so its P is known exactly.
        curves.add(new Propagation.Curve(
                name,
                Propagation.Filter.NONE,
                name.equals("technology")
                        ? measure.of(new VectorAutoregression(new double[][] {{economy.gamma()}}, new double[][] {{1}})
                                .squaredErrors(measure.far(), false))
                        : estimate(name, path, Propagation.Filter.NONE)));
        if (Arrays.stream(path).allMatch(value -> value > 0)) {
            EnumSet.complementOf(EnumSet.of(Propagation.Filter.NONE))
                    .forEach(filter -> curves.add(new Propagation.Curve(name, filter, estimate(name, path, filter))));
        } else {
            notes.add(Diagnostic.warning(
                    name + " is sometimes negative with these parameters, so it is left out wherever logs are taken"));
        }
    }

    private double[] estimate(String name, double[] path, Propagation.Filter filter) {
        double[] values = filter == Propagation.Filter.NONE
                ? path
                : Arrays.stream(path).map(StrictMath::log).toArray();
        return new FittedSeries(name, new double[][] {values}, filter.fitting().withLags(OptionalInt.of(LAGS)), measure)
                .predictability();
    }

    public PropagationSettings withEconomy(HansenModel other) {
        return new PropagationSettings(other, length, measure, bootstrap, ofModel);
    }

    public PropagationSettings withLength(int other) {
        return new PropagationSettings(economy, other, measure, bootstrap, ofModel);
    }

    public PropagationSettings withBootstrap(Bootstrap other) {
        return new PropagationSettings(economy, length, measure, other, ofModel);
    }

    public PropagationSettings withOfModel(boolean other) {
        return new PropagationSettings(economy, length, measure, bootstrap, other);
    }
}
