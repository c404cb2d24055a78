package fairweather.evaluation;

/**
 * Whose track record is wanted.
 *
 * @param fromData whether to score probabilities that the data hold, rather than backtest the model
 */
public record TrackSettings(boolean fromData, BacktestSettings backtest, ScoreSettings score) {
    public static final TrackSettings DEFAULT =
            new TrackSettings(false, BacktestSettings.DEFAULT, ScoreSettings.DEFAULT);

    public TrackSettings withFromData(boolean other) {
        return new TrackSettings(other, backtest, score);
    }

    public TrackSettings withBacktest(BacktestSettings other) {
        return new TrackSettings(fromData, other, score);
    }

    public TrackSettings withScore(ScoreSettings other) {
        return new TrackSettings(fromData, backtest, other);
    }
}
