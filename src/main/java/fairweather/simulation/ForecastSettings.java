package fairweather.simulation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ExogenousEquation;
import fairweather.estimation.ModelKind;
import fairweather.language.Limits;
import fairweather.language.Model;
import fairweather.language.Scenario;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Which solution of a model is wanted.
 *
 * @param from if absent, the start of the model's {@code window}, or else the first period after the endogenous data,
 *     or after a state-space model's sample
 * @param horizon if absent, the model's {@code horizon} or the length of its {@code window}, or else five periods
 * @param exogenousLags the order of the exogenous series' autoregressions
 * @param staticLags whether lags come from the data, so that each period is a one-step forecast
 * @param scenario the name of the one to apply on top of the baseline
 * @param followsData whether, without {@code from}, the window starts just after the data even if the model names another
 */
public record ForecastSettings(
        Optional<Period> from,
        OptionalInt horizon,
        BasePath basePath,
        int exogenousLags,
        boolean staticLags,
        String scenario,
        boolean followsData) {
    /** A dynamic solution of the baseline over the model's own window, with actual exogenous values while they last. */
    public static final ForecastSettings DEFAULT = new ForecastSettings(
            Optional.empty(),
            OptionalInt.empty(),
            BasePath.AUTOMATIC,
            ExogenousEquation.DEFAULT_ORDER,
            false,
            Scenario.BASELINE);

    private static final int USUAL_HORIZON = 5;

    /**
     * Checks the settings.
     *
     * @throws BadInputException unless the horizon is from 1 to 1,000 periods, and the exogenous lags from 0 to 400
     */
    public ForecastSettings {
        horizon.ifPresent(ForecastSettings::checkHorizon);
        if (exogenousLags < 0 || exogenousLags > Limits.LAG) {
            throw new BadInputException(
                    "the exogenous autoregressions take from 0 to " + Limits.LAG + " lags, not " + exogenousLags);
        }
    }

    /** Settings that keep to any window that the model names, unless they give a start. */
    public ForecastSettings(
            Optional<Period> from,
            OptionalInt horizon,
            BasePath basePath,
            int exogenousLags,
            boolean staticLags,
            String scenario) {
        this(from, horizon, basePath, exogenousLags, staticLags, scenario, false);
    }

    /** These settings, with the window starting just after the data, and moving on as those grow. */
    public ForecastSettings followingData(EstimatedModel estimated) {
        boolean startsElsewhere = ownStart(estimated).isPresent();
        return new ForecastSettings(
                Optional.empty(), horizon, basePath, exogenousLags, staticLags, scenario, startsElsewhere);
    }

    /** These settings {@link #followingData following the data} if their start is the first period after those, and otherwise as they are. */
    public ForecastSettings keptCurrent(EstimatedModel estimated) {
        return from.equals(Optional.of(afterData(estimated))) ? followingData(estimated) : this;
    }

    private static int checkHorizon(int periods) {
        if (periods < 1 || periods > Limits.HORIZON) {
            throw new BadInputException(
                    "the horizon is from 1 to " + Wording.count(Limits.HORIZON, "period") + ", not " + periods);
        }
        return periods;
    }

    /** These settings over another window, of at most 1,000 periods. */
    public ForecastSettings withWindow(Span window) {
        return withFrom(window.first()).withHorizon(window.length());
    }

    /** These settings, with the window starting in a period of the data's frequency. */
    public ForecastSettings withFrom(Period first) {
        return new ForecastSettings(Optional.of(first), horizon, basePath, exogenousLags, staticLags, scenario);
    }

    /**
     * These settings, with a window of so many periods.
     *
     * @throws BadInputException unless that is from 1 to 1,000
     */
    public ForecastSettings withHorizon(int periods) {
        return new ForecastSettings(
                from, OptionalInt.of(periods), basePath, exogenousLags, staticLags, scenario, followsData);
    }

    /** These settings, with the exogenous series following another kind of path. */
    public ForecastSettings withBasePath(BasePath other) {
        return new ForecastSettings(from, horizon, other, exogenousLags, staticLags, scenario, followsData);
    }

    /** These settings under one of the model's scenarios. A name that it lacks is refused when it is solved. */
    public ForecastSettings withScenario(String name) {
        return new ForecastSettings(from, horizon, basePath, exogenousLags, staticLags, name, followsData);
    }

    /**
     * The prediction window, with whatever these settings leave open taken from the model and its data.
     *
     * @throws BadInputException if the start is not of the data's frequency
     */
    public Span window(EstimatedModel estimated) {
        Period first = from.or(() -> followsData ? Optional.empty() : ownStart(estimated))
                .orElseGet(() -> afterData(estimated));
        Frequency frequency = estimated.model().frequency();
        if (first.frequency() != frequency) {
            throw new BadInputException("the window starts in %s, but the data are %s; write it like %s"
                    .formatted(first, frequency, Period.of(frequency, first.year(), 1)));
        }
        return Span.of(
                first, checkHorizon(horizon.orElse(estimated.model().horizon().orElse(USUAL_HORIZON))));
    }

    /** Whether the window reaches past the data, or is a projection that the model tracks. */
    public boolean looksAhead(EstimatedModel estimated) {
        Span window = window(estimated);
        return !window.last().isBefore(afterData(estimated))
                || estimated
                        .model()
                        .tracked()
                        .filter(span -> span.contains(window.first()))
                        .isPresent();
    }

    /** Where the model would start, if that is not simply after the data. */
    private static Optional<Period> ownStart(EstimatedModel estimated) {
        Model model = estimated.model();
        boolean takesEdge = model.scenario(Scenario.BASELINE).assumesKnown();
        return model.window()
                .or(model::tracked)
                .map(Span::first)
                .or(() -> takesEdge ? Optional.empty() : ModelKind.of(estimated).usualStart());
    }

    /** The first period that some endogenous variable's data do not reach, or else the first of a projection. */
    public static Period afterData(EstimatedModel estimated) {
        Dataset data = estimated.history().data();
        return estimated.model().endogenous().stream()
                .flatMap(name -> data.get(name).observed().stream())
                .map(Span::last)
                .min(Comparator.naturalOrder())
                .filter(last -> last.isBefore(estimated.history().past().last()))
                .orElse(estimated.history().past().last())
                .plus(1);
    }
}
