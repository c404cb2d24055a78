package fairweather.evaluation;

import fairweather.series.Period;
import fairweather.series.Series;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Every model's record for one event. The last track is the constant benchmark.
 *
 * @param outcomes 1, 0 or missing for each start
 */
public record EventRecord(String name, String label, Series outcomes, List<Track> tracks) {
    /**
     * Adds the constant benchmark.
     *
     * @param frequency its probability for each start
     */
    static EventRecord of(
            String name, String label, Series outcomes, List<Track> models, ToDoubleFunction<Period> frequency) {
        List<Prediction> constant = models.stream()
                .flatMap(track -> track.predictions().stream())
                .map(Prediction::start)
                .distinct()
                .sorted()
                .map(start -> new Prediction(start, frequency.applyAsDouble(start), 0, 0, outcome(outcomes, start)))
                .filter(prediction -> !Double.isNaN(prediction.probability()))
                .toList();
        return new EventRecord(
                name,
                label,
                outcomes,
                Stream.concat(models.stream(), Stream.of(Track.constant(constant)))
                        .toList());
    }

    /** With R̄ over the windows that were scored, as Fair has it. */
    static EventRecord inSample(String name, String label, Series outcomes, List<Track> models) {
        double mean = models.stream()
                .flatMap(track -> track.scored().stream())
                .map(Prediction::start)
                .distinct()
                .mapToDouble(outcomes::get)
                .average()
                .orElse(Double.NaN);
        return of(name, label, outcomes, models, start -> mean);
    }

    static Optional<Boolean> outcome(Series outcomes, Period start) {
        return outcomes.has(start) ? Optional.of(outcomes.get(start) != 0) : Optional.empty();
    }

    /** All but the constant benchmark. */
    public List<Track> models() {
        return tracks.subList(0, tracks.size() - 1);
    }

    /** Those models, less any set of sources that only repeats a smaller one, as uce repeats uc where nothing is exogenous. */
    public List<Track> distinctModels() {
        Set<List<Prediction>> seen = new HashSet<>();
        Set<String> repeats = new HashSet<>();
        models().stream()
                .filter(track -> track.setup().sources().isPresent()
                        && !track.predictions().isEmpty())
                .sorted(Comparator.comparingInt((Track track) -> track.model().length())
                        .thenComparing(Track::model))
                .filter(track -> !seen.add(track.predictions()))
                .forEach(track -> repeats.add(track.model()));
        return models().stream()
                .filter(track -> !repeats.contains(track.model()))
                .toList();
    }

    Track constant() {
        return tracks.get(tracks.size() - 1);
    }
}
