package fairweather.simulation;

import fairweather.engine.Failure;
import fairweather.language.Event;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sums up the trials of one set of sources. It takes them in order, so the digits never depend on threads. */
final class Tally {
    /** The estimates are recorded each time the number of trials has grown by this factor. */
    private static final double CHECKPOINT_SPACING = 1.05;

    private static final int FIRST_CHECKPOINT = 10;

    private record Site(String variable, int step) {}

    private final Forecast forecast;
    private final Sources sources;
    private final RunningDistribution[] cells;
    private final List<EventCount> events = new ArrayList<>();
    private final Map<Site, Discard> discards = new LinkedHashMap<>();
    private long trials;
    private long failed;
    private long checkpoint = FIRST_CHECKPOINT;

    Tally(Forecast forecast, Sources sources) {
        this.forecast = forecast;
        this.sources = sources;
        cells = new RunningDistribution
                [forecast.series().size() * forecast.window().length()];
        Arrays.setAll(cells, unused -> new RunningDistribution());
        int condition = 0;
        for (Event event : forecast.events()) {
            events.add(new EventCount(condition, event.given().isPresent()));
            condition += event.conditions().size();
        }
    }

    void add(Chunk chunk) {
        for (int i = 0; i < chunk.size; i++) {
            Failure failure = chunk.failures[i];
            if (failure != null) {
                discard(chunk, i, failure);
            }
        }
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell].add(chunk.paths[cell], chunk.size);
        }
        for (int from = 0; from < chunk.size; ) {
            int to = (int) Math.min(chunk.size, from + checkpoint - trials);
            trials += to - from;
            for (EventCount event : events) {
                event.add(chunk, from, to);
            }
            if (trials == checkpoint) {
                events.forEach(event -> event.trace.add(event.probability()));
                checkpoint = (long) Math.ceil(checkpoint * CHECKPOINT_SPACING);
            }
            from = to;
        }
    }

    /** Blanks the trial's outputs, which every summary then skips. */
    private void discard(Chunk chunk, int index, Failure failure) {
        failed++;
        discards.merge(
                new Site(failure.variable(), failure.step()),
                new Discard(
                        failure.variable(), forecast.solvedSpan().get(failure.step()), 1, chunk.firstTrial + index + 1),
                (known, next) -> new Discard(known.variable(), known.period(), known.count() + 1, known.firstTrial()));
        for (double[] row : chunk.paths) {
            row[index] = Double.NaN;
        }
        for (double[] row : chunk.conditions) {
            row[index] = Double.NaN;
        }
    }

    List<Probability> probabilities() {
        return events.stream().map(EventCount::probability).toList();
    }

    SourceResult snapshot() {
        int horizon = forecast.window().length();
        return new SourceResult(
                sources,
                trials - failed,
                failed,
                probabilities(),
                events.stream()
                        .map(event -> Stream.concat(event.trace.stream(), Stream.of(event.probability()))
                                .distinct()
                                .toList())
                        .toList(),
                IntStream.range(0, forecast.series().size())
                        .mapToObj(series -> Arrays.stream(cells, series * horizon, (series + 1) * horizon)
                                .map(RunningDistribution::snapshot)
                                .toList())
                        .toList(),
                discards.values().stream()
                        .sorted(Comparator.comparingLong(Discard::count).reversed())
                        .toList());
    }

    private final class EventCount {
        private final int condition;
        private final boolean conditional;
        private final List<Probability> trace = new ArrayList<>();
        private long hits;
        private long basis;
        private long undefined;

        EventCount(int condition, boolean conditional) {
            this.condition = condition;
            this.conditional = conditional;
        }

        void add(Chunk chunk, int from, int to) {
            double[] happened = chunk.conditions[condition];
            for (int i = from; i < to; i++) {
                double given = conditional ? chunk.conditions[condition + 1][i] : 1;
                if (Double.isNaN(given) || (given != 0 && Double.isNaN(happened[i]))) {
                    undefined++;
                } else if (given != 0) {
                    basis++;
                    hits += (long) happened[i];
                }
            }
        }

        Probability probability() {
            return new Probability(hits, basis, trials - undefined, undefined);
        }
    }
}
