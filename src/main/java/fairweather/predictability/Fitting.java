package fairweather.predictability;

import fairweather.diagnostics.BadInputException;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How an autoregression is fitted.
 *
 * @param lags the order, if it is not for the AIC to choose from 1 to {@code maxLags}
 * @param hp the smoothing parameter, if the series is first replaced by its Hodrick-Prescott cycle
 * @param unitRoot whether to impose one, by fitting the changes; the constant is then the trend
 */
public record Fitting(OptionalInt lags, int maxLags, boolean trend, OptionalDouble hp, boolean unitRoot) {
    public static final Fitting DEFAULT = new Fitting(OptionalInt.empty(), 8, false, OptionalDouble.empty(), false);

    /** The most lags of all the series together, since the bias correction's work grows with their fourth power. */
    static final int MOST_REGRESSORS = 48;

    public Fitting {
        int longest = lags.orElse(maxLags);
        if (longest < 1 || longest > MOST_REGRESSORS) {
            throw new BadInputException(
                    "an autoregression takes from 1 to " + MOST_REGRESSORS + " lags, not " + longest);
        }
        if (hp.isPresent() && !(hp.getAsDouble() > 0 && hp.getAsDouble() <= 1e10)) {
            throw new BadInputException(
                    "the HP filter's parameter is above 0 and at most 1e10; 1600 is usual for quarters");
        }
    }

    int longest() {
        return lags.orElse(maxLags);
    }

    /** The constant, and perhaps the trend. */
    int deterministic() {
        return trend && !unitRoot ? 2 : 1;
    }

    public Fitting withLags(OptionalInt other) {
        return new Fitting(other, maxLags, trend, hp, unitRoot);
    }

    public Fitting withMaxLags(int other) {
        return new Fitting(lags, other, trend, hp, unitRoot);
    }

    public Fitting withTrend(boolean other) {
        return new Fitting(lags, maxLags, other, hp, unitRoot);
    }

    public Fitting withHp(OptionalDouble other) {
        return new Fitting(lags, maxLags, trend, other, unitRoot);
    }

    public Fitting withUnitRoot(boolean other) {
        return new Fitting(lags, maxLags, trend, hp, other);
    }
}
