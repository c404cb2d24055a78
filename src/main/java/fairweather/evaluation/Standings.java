package fairweather.evaluation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Wording;
import fairweather.numerics.Decimals;
import fairweather.series.Period;
import fairweather.simulation.Sources;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * How the contenders for one event compare over the windows that they all forecast, so that none gains from an easy spell.
 * One that shares under half of the first's windows with the others is left out, or it would leave them too few.
 *
 * @param entries in the order of the tracks, with the constant last; none if no window is scored
 * @param leftOut the names of the contenders that are not compared
 */
@API(status = INTERNAL)
public record Standings(List<Entry> entries, List<String> leftOut) {
    /** Below this p, a gap is not put down to luck. */
    private static final double UNLIKELY = 0.05;

    /** The model's own tracks and then the longest, so that the order in which contenders were named decides nothing. */
    private static final Comparator<Track> PRECEDENCE = Comparator.comparing(
                    (Track track) -> track.setup().sources().isEmpty())
            .thenComparingInt(track -> -track.scored().size())
            .thenComparing(Track::model);

    /**
     * One contender, over the shared windows.
     *
     * @param gain the share of the constant's QPS that it saves
     * @param pValue of the test against the constant
     */
    public record Entry(Track track, Scores scores, double gain, double pValue) {
        public boolean couldBeLuck() {
            return Double.isNaN(pValue) || pValue >= UNLIKELY;
        }
    }

    public static Standings of(TrackRecord record, EventRecord event) {
        Set<Period> shared = scoredStarts(event.constant());
        List<Track> compared = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        int fewest = 1;
        List<Track> tracks = event.distinctModels();
        for (Track track : tracks.stream().sorted(PRECEDENCE).toList()) {
            Set<Period> both = scoredStarts(track);
            both.retainAll(shared);
            if (both.size() < fewest) {
                leftOut.add(track.model());
            } else {
                fewest = compared.isEmpty() ? (both.size() + 1) / 2 : fewest;
                compared.add(track);
                shared = both;
            }
        }
        compared.sort(Comparator.comparingInt(tracks::indexOf));
        return new Standings(
                compared.isEmpty() ? List.of() : entries(compared, event.constant(), shared, record.horizon()),
                leftOut);
    }

    private static Set<Period> scoredStarts(Track track) {
        return track.scored().stream().map(Prediction::start).collect(Collectors.toCollection(HashSet::new));
    }

    private static List<Entry> entries(List<Track> tracks, Track constant, Set<Period> starts, int horizon) {
        UnaryOperator<Track> cut = track -> new Track(
                track.model(),
                track.scored().stream()
                        .filter(one -> starts.contains(one.start()))
                        .toList(),
                track.setup());
        Track benchmark = cut.apply(constant);
        double usual = Scores.mean(benchmark.predictions(), Prediction::loss);
        return Stream.concat(tracks.stream().map(cut), Stream.of(benchmark))
                .map(track -> {
                    Scores scores = Scores.of(track.predictions(), Shrinkage.NONE);
                    return new Entry(
                            track,
                            scores,
                            track.isConstant() ? Double.NaN : 1 - scores.qps() / usual,
                            ScoreTest.of(track, benchmark, horizon).pValue());
                })
                .toList();
    }

    /** The model with the lowest QPS. One that knew a part of the future counts only if all did. */
    public Optional<Entry> best() {
        return entries.stream()
                .filter(entry -> !entry.track().isConstant())
                .min(Comparator.comparing((Entry entry) ->
                                Hindsight.revealsOutcomes(entry.track().setup().hindsight()))
                        .thenComparing(entry -> entry.track().conditional())
                        .thenComparingDouble(entry -> entry.scores().qps())
                        .thenComparing(Entry::track, PRECEDENCE));
    }

    /** The model's entry with these sources, or with the smaller set that has the same probabilities. */
    public Optional<Entry> entryFor(Sources sources, EventRecord event) {
        List<List<Prediction>> wanted = event.models().stream()
                .filter(track -> track.setup().sources().equals(Optional.of(sources)))
                .map(Track::predictions)
                .toList();
        return event.distinctModels().stream()
                .filter(track -> track.setup().sources().isPresent() && wanted.contains(track.predictions()))
                .flatMap(track ->
                        entries.stream().filter(entry -> entry.track().model().equals(track.model())))
                .findFirst();
    }

    /** Who wins, by how much against the constant, and whether that could be luck. It says if the estimates saw the windows. */
    public String verdict(boolean inSample, Function<Track, String> naming) {
        return best().map(best -> {
                    Scores constant = entries.get(entries.size() - 1).scores();
                    String windows = Wording.count(constant.count(), "window");
                    if (constant.meanOutcome() == 0 || constant.meanOutcome() == 1) {
                        return "The event happened in %s of the %s, so they cannot tell the contenders apart."
                                .formatted(constant.meanOutcome() == 0 ? "none" : "all", windows);
                    }
                    String name = naming.apply(best.track());
                    String qps = Decimals.fixed(best.scores().qps(), 3);
                    String gap = Decimals.percent(Math.abs(best.gain()), 0);
                    String usual = Decimals.fixed(constant.qps(), 3);
                    Set<Hindsight> hindsight = best.track().setup().hindsight();
                    if (Hindsight.revealsOutcomes(hindsight)) {
                        return "Over %s, %s has a QPS of %s against the constant's %s, but it is conditional on the %s, so this is no test of it."
                                .formatted(windows, name, qps, usual, Hindsight.inWords(hindsight));
                    }
                    return (best.gain() > 0
                                    ? "Over %s, %s wins: its QPS of %s is %s below the constant's %s"
                                            .formatted(windows, name, qps, gap, usual)
                                    : "Over %s, the constant wins: %s comes closest, with a QPS of %s, %s above the constant's %s"
                                            .formatted(windows, name, qps, gap, usual))
                            + luck(best.pValue())
                            + caveat(best, inSample);
                })
                .orElse("No window has been scored yet.");
    }

    private static String luck(double pValue) {
        return Double.isNaN(pValue)
                ? ", and they are too few to tell that from luck."
                : ", which %s luck (p %s)."
                        .formatted(
                                pValue < UNLIKELY ? "is unlikely to be" : "could be",
                                pValue < 0.001 ? "< 0.001" : "= " + Decimals.fixed(pValue, 3));
    }

    private static String caveat(Entry best, boolean inSample) {
        return best.track().conditional()
                ? " It was given the " + Hindsight.inWords(best.track().setup().hindsight()) + ", which flatters it."
                : !inSample ? "" : " This is in sample, which flatters a model.";
    }
}
