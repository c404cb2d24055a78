package fairweather.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The first trials of a run, whole, for looking behind a probability. The run only ever appends to the
 * arrays, so a snapshot can share them.
 *
 * @param paths by series and step, then by trial; NaN for a trial that failed
 * @param conditions by the events' conditions, then by trial
 */
public record KeptTrials(Forecast forecast, Sources sources, double[][] paths, double[][] conditions, int size) {
    private static final int MOST_TRIALS = 20_000;
    private static final int MOST_VALUES = 2_000_000;

    static KeptTrials none(Forecast forecast, Sources sources, int trials) {
        int cells = forecast.series().size() * forecast.window().length();
        int room = Math.min(trials, Math.min(MOST_TRIALS, MOST_VALUES / Math.max(1, cells)));
        int conditions = forecast.events().stream()
                .mapToInt(event -> event.conditions().size())
                .sum();
        return new KeptTrials(forecast, sources, new double[cells][room], new double[conditions][room], 0);
    }

    /** With as many of the chunk's trials as there is room for. */
    KeptTrials with(Chunk chunk) {
        int count = paths.length == 0 ? 0 : Math.min(chunk.size, paths[0].length - size);
        if (count == 0) {
            return this;
        }
        for (int i = 0; i < paths.length; i++) {
            System.arraycopy(chunk.paths[i], 0, paths[i], size, count);
        }
        for (int i = 0; i < conditions.length; i++) {
            System.arraycopy(chunk.conditions[i], 0, conditions[i], size, count);
        }
        return new KeptTrials(forecast, sources, paths, conditions, size + count);
    }

    /** One trial's path of a shown series over the window. */
    public double[] path(int series, int trial) {
        double[] path = new double[forecast.window().length()];
        Arrays.setAll(path, step -> paths[series * path.length + step][trial]);
        return path;
    }

    /** A shown series' distribution in each period, over these trials alone. */
    public List<Distribution> distributions(int series, int[] trials) {
        int horizon = forecast.window().length();
        return Arrays.stream(paths, series * horizon, (series + 1) * horizon)
                .map(cell -> Distribution.of(
                        Arrays.stream(trials).mapToDouble(trial -> cell[trial]).toArray()))
                .toList();
    }

    /** The trials that solved and met an event's {@code given}. */
    public int[] basis(int event) {
        int first = firstCondition(event);
        boolean conditional = forecast.events().get(event).given().isPresent();
        return IntStream.range(0, size)
                .filter(trial ->
                        !Double.isNaN(conditions[first][trial]) && (!conditional || conditions[first + 1][trial] == 1))
                .toArray();
    }

    /** Those of the basis in which the event happened. */
    public int[] hits(int event) {
        double[] happened = conditions[firstCondition(event)];
        return Arrays.stream(basis(event)).filter(trial -> happened[trial] == 1).toArray();
    }

    private int firstCondition(int event) {
        return forecast.events().stream()
                .limit(event)
                .mapToInt(one -> one.conditions().size())
                .sum();
    }
}
