package fairweather.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Everything that a run has summed up so far. */
final class Totals {
    final Stopping stopping;

    private final Forecast forecast;
    private final TrialSettings settings;
    private final Optional<Forecast> baseline;
    private final int fullest;

    /** One for each set of sources, and then one for the baseline if there is one. */
    private final List<Tally> tallies = new ArrayList<>();

    private final PairedCounts pairs;
    private final PairedPaths responses;
    private Optional<KeptTrials> kept;
    private long trials;

    Totals(Forecast forecast, TrialSettings settings, Optional<Forecast> baseline, boolean keeping) {
        this.forecast = forecast;
        this.settings = settings;
        this.baseline = baseline;
        stopping = new Stopping(settings, !forecast.events().isEmpty());
        fullest = settings.sources().indexOf(settings.fullest());
        settings.sources().forEach(sources -> tallies.add(new Tally(forecast, sources)));
        baseline.ifPresent(plain -> tallies.add(new Tally(plain, settings.fullest())));
        pairs = new PairedCounts(forecast.events());
        responses = new PairedPaths(
                baseline.isPresent() ? forecast.series().size() : 0,
                forecast.window().length());
        kept = keeping ? Optional.of(KeptTrials.none(forecast, settings.fullest(), stopping.most())) : Optional.empty();
    }

    /** The next trials, with a chunk for each tally. */
    void add(Chunk[] chunks) {
        for (int i = 0; i < chunks.length; i++) {
            tallies.get(i).add(chunks[i]);
        }
        if (baseline.isPresent()) {
            pairs.add(chunks[chunks.length - 1], chunks[fullest]);
            responses.add(chunks[chunks.length - 1], chunks[fullest]);
        }
        kept = kept.map(earlier -> earlier.with(chunks[fullest]));
        trials += chunks[0].size;
        stopping.review(trials, () -> tallies.stream().flatMap(tally -> tally.probabilities().stream()));
    }

    long trials() {
        return trials;
    }

    SimulationResult snapshot() {
        List<SourceResult> results = tallies.stream().map(Tally::snapshot).toList();
        SourceResult last = results.get(results.size() - 1);
        return new SimulationResult(
                forecast,
                settings.withTrials(stopping.expected()).withPrecision(settings.precision()),
                trials,
                results.subList(0, settings.sources().size()),
                baseline.map(plain ->
                        new Comparison(plain, last, pairs.changes(last, results.get(fullest)), responses.snapshot())),
                kept);
    }
}
