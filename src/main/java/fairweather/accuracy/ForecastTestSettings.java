package fairweather.accuracy;

import fairweather.estimation.EstimatedModel;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Dataset;
import java.util.function.Function;

/** Which forecast test is wanted, with the settings of each kind. */
public record ForecastTestSettings(Kind kind, EquationTest equation, ModelTest model, RivalTest rivals) {
    public static final ForecastTestSettings DEFAULT =
            new ForecastTestSettings(Kind.EQUATION, EquationTest.DEFAULT, ModelTest.DEFAULT, RivalTest.DEFAULT);

    /** What is tested. */
    public enum Kind {
        EQUATION,
        MODEL,
        RIVALS
    }

    /** The function reads the file of outside forecasts, given its name. */
    public Accuracy run(
            EstimatedModel estimated,
            Function<String, Dataset> files,
            ProgressListener<Accuracy> listener,
            CancelSignal cancel) {
        return switch (kind) {
            case EQUATION -> equation.run(estimated, listener, cancel);
            case MODEL -> model.run(estimated, listener, cancel);
            case RIVALS -> rivals.run(estimated, rivals.file().map(files), listener, cancel);
        };
    }

    public ForecastTestSettings withKind(Kind other) {
        return new ForecastTestSettings(other, equation, model, rivals);
    }

    public ForecastTestSettings withEquation(EquationTest other) {
        return new ForecastTestSettings(kind, other, model, rivals);
    }

    public ForecastTestSettings withModel(ModelTest other) {
        return new ForecastTestSettings(kind, equation, other, rivals);
    }

    public ForecastTestSettings withRivals(RivalTest other) {
        return new ForecastTestSettings(kind, equation, model, other);
    }
}
