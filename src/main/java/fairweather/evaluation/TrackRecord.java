package fairweather.evaluation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.health.HealthCheck;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Probabilities beside what happened, from a backtest that is finished or under way, or from a file.
 *
 * @param method how the probabilities were made, as a phrase
 * @param done how many of the starts have been run
 * @param horizon the length of a window, and so how far the windows overlap
 * @param detail absent if the probabilities come from a file
 */
public record TrackRecord(
        String title,
        String method,
        Span starts,
        int done,
        int horizon,
        boolean outOfSample,
        List<EventRecord> events,
        List<Skipped> skipped,
        Optional<BacktestDetail> detail) {
    /** With no model behind it. */
    public TrackRecord(
            String title,
            String method,
            Span starts,
            int done,
            int horizon,
            boolean outOfSample,
            List<EventRecord> events,
            List<Skipped> skipped) {
        this(title, method, starts, done, horizon, outOfSample, events, skipped, Optional.empty());
    }

    /** The tests need about so many windows that do not overlap. */
    private static final int FEWEST_APART = 8;

    /** With fewer, simulation error alone can add 0.01 to QPS. */
    private static final int FEWEST_TRIALS = 50;

    /** A window for which a model could not be estimated or solved. */
    public record Skipped(Period start, String model, String reason) {}

    public boolean isComplete() {
        return done == starts.length()
                && detail.map(BacktestDetail::roughWindows).orElse(0) == 0;
    }

    /** With another title, and other labels for the events of these names. */
    @API(status = INTERNAL)
    public TrackRecord labelled(String otherTitle, Map<String, String> labels) {
        List<EventRecord> renamed = events.stream()
                .map(event -> new EventRecord(
                        event.name(),
                        labels.getOrDefault(event.name(), event.label()),
                        event.outcomes(),
                        event.tracks()))
                .toList();
        return new TrackRecord(otherTitle, method, starts, done, horizon, outOfSample, renamed, skipped, detail);
    }

    /** Of the model that made the probabilities, if one did. */
    public Optional<HealthCheck> health() {
        return detail.map(BacktestDetail::health);
    }

    public Scores scores(EventRecord event, Track track) {
        return Scores.of(
                track.scored(),
                track.isConstant()
                        ? Shrinkage.NONE
                        : outOfSample
                                ? Shrinkage.outOfSample(track, event.constant(), horizon)
                                : Shrinkage.inSample(track.scored()));
    }

    /** Each pair of an event's tracks, over the windows that they share. */
    public List<ScoreTest> tests(EventRecord event) {
        List<Track> tracks = event.tracks();
        return IntStream.range(0, tracks.size())
                .boxed()
                .flatMap(i -> tracks.subList(i + 1, tracks.size()).stream()
                        .map(other -> ScoreTest.of(tracks.get(i), other, horizon)))
                .toList();
    }

    public List<Diagnostic> notes() {
        List<Diagnostic> notes =
                new ArrayList<>(detail.map(BacktestDetail::notes).orElse(List.of()));
        skipped.stream()
                .collect(Collectors.groupingBy(Skipped::model, TreeMap::new, Collectors.toList()))
                .forEach((model, windows) -> notes.add(
                        Diagnostic.warning("with %s, %s could not be run and %s left out; in the first, from %s, %s"
                                .formatted(
                                        model,
                                        Wording.count(windows.size(), "window"),
                                        windows.size() == 1 ? "is" : "are",
                                        windows.get(0).start(),
                                        windows.get(0).reason()))));
        events.stream().limit(1).flatMap(event -> event.models().stream()).forEach(track -> noteFailures(track, notes));
        noteConditional(notes);
        noteFewWindows(notes);
        events.forEach(event -> noteFewTrials(event, notes));
        long moved = events.stream()
                .flatMap(event -> event.tracks().stream())
                .flatMap(track -> track.scored().stream())
                .filter(prediction -> Scores.movedIn(prediction) != prediction.probability())
                .count();
        if (moved > 0) {
            notes.add(
                    Diagnostic.note(
                            "for LPS, " + Wording.count(moved, "probability", "probabilities")
                                    + " of exactly 0 or 1 had to be moved in a little: by half a trial, or by 0.0005 where the number of trials is unknown"));
        }
        return notes;
    }

    private void noteConditional(List<Diagnostic> notes) {
        Map<Set<Hindsight>, Set<String>> groups = new LinkedHashMap<>();
        events.stream()
                .flatMap(event -> event.tracks().stream())
                .filter(Track::conditional)
                .sorted(Comparator.comparing(Track::model))
                .forEach(track -> groups.computeIfAbsent(track.setup().hindsight(), unused -> new TreeSet<>())
                        .add(track.model()));
        groups.forEach((hindsight, models) -> {
            String fact = "with %s, the probabilities are conditional on the %s in each window, so they are not %s"
                    .formatted(
                            Wording.list(models),
                            Hindsight.inWords(hindsight),
                            outOfSample ? "out of sample" : "forecasts");
            if (Hindsight.revealsOutcomes(hindsight)) {
                notes.add(
                        Diagnostic.warning(
                                fact
                                        + ", and their scores mean nothing; remove any `track`, and any clause that reads the data or is dated within these windows"));
            } else {
                notes.add(Diagnostic.note(fact
                        + (hindsight.equals(Set.of(Hindsight.EXOGENOUS))
                                ? "; with uce, or predicted exogenous series, they are"
                                : "")));
            }
        });
    }

    private void noteFewWindows(List<Diagnostic> notes) {
        int scored = events.stream()
                .mapToInt(event -> event.constant().scored().size())
                .max()
                .orElse(0);
        if (isComplete() && scored > 0 && scored < FEWEST_APART * horizon) {
            notes.add(Diagnostic.note(
                    "the scores rest on %s of %s, which is too few for the tests between models to be trusted"
                            .formatted(
                                    Wording.count(scored, "window"),
                                    Wording.count(horizon, starts.frequency().unit()))));
        }
    }

    private static void noteFewTrials(EventRecord event, List<Diagnostic> notes) {
        long thin = event.models().stream()
                .flatMap(track -> track.predictions().stream())
                .filter(one -> one.trials() > 0 && one.trials() < FEWEST_TRIALS)
                .map(Prediction::start)
                .distinct()
                .count();
        if (thin > 0) {
            notes.add(Diagnostic.warning("in %s the probability of “%s” rests on under %s; run more"
                    .formatted(Wording.count(thin, "window"), event.label(), Wording.count(FEWEST_TRIALS, "trial"))));
        }
    }

    private static void noteFailures(Track track, List<Diagnostic> notes) {
        long failed = track.predictions().stream().mapToLong(Prediction::failed).sum();
        if (failed == 0) {
            return;
        }
        Prediction worst = Collections.max(track.predictions(), Comparator.comparingLong(Prediction::failed));
        String text = "with %s, %s did not solve, most of all in the window from %s (%s)"
                .formatted(
                        track.model(),
                        Wording.count(failed, "trial"),
                        worst.start(),
                        Wording.count(worst.failed(), "trial"));
        boolean many = worst.failed() > 0.01 * (worst.failed() + worst.trials());
        notes.add(many ? Diagnostic.warning(text) : Diagnostic.note(text));
    }
}
