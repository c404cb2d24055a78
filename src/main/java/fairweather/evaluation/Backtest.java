package fairweather.evaluation;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ModelKind;
import fairweather.health.HealthCheck;
import fairweather.language.Event;
import fairweather.language.PeriodAhead;
import fairweather.language.Scenario;
import fairweather.progress.CancelSignal;
import fairweather.progress.Pipeline;
import fairweather.progress.ProgressListener;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.TrialSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Section 3.3 of Fair (1993): a stochastic simulation from every starting period, beside what happened. */
public final class Backtest {
    /** What each contender gave for the window from one start. */
    private record Round(Period start, Contender.Pass pass, Map<String, Contender.Attempt> attempts) {
        Contender.Attempt of(String contender) {
            return requireNonNull(attempts.get(contender));
        }

        Optional<Prediction> of(String contender, String event) {
            return Optional.ofNullable(of(contender).predictions().get(event));
        }
    }

    /** A probability from so many is within about 6 points. */
    private static final int ROUGH_TRIALS = 256;

    /** With fewer, the whole run is hardly longer than the rough one. */
    private static final int FEWEST_TO_PREVIEW = 8 * ROUGH_TRIALS;

    private final EstimatedModel estimated;
    private final BacktestSettings settings;
    private final Span starts;
    private final Period now;
    private final int horizon;
    private final ScoredOutcomes outcomes;
    private final Contenders contenders;
    private final Map<String, Track.Setup> setups;
    private final List<Diagnostic> notes = new ArrayList<>();

    /** Compiles the model, and estimates the benchmark. A contest's rivals need {@code Analysis}, which reads them. */
    public Backtest(EstimatedModel estimated, BacktestSettings settings) {
        this(estimated, settings, List.of());
    }

    /** With the rivals that the settings name, already read. */
    @API(status = INTERNAL)
    public Backtest(EstimatedModel whole, BacktestSettings settings, List<Rival> rivals) {
        if (whole.model().events().isEmpty()) {
            throw new BadInputException("a backtest needs an event; add one, such as slump = any(growth(y) < 0)");
        }
        if (rivals.size() < settings.contest().rivals().size()) {
            throw new BadInputException(
                    "the contest's rivals have not been read; run it through Analyses.TRACK_RECORD");
        }
        this.starts = settings.starts(whole);
        this.now = settings.latestStart(whole);
        this.horizon = settings.forecast().window(whole).length();
        this.settings = settings.withForecast(settings.forecast().withHorizon(horizon));
        this.estimated = whole.withModel(
                whole.model().withEvents(DatedEvents.scorable(whole.model().events(), starts, horizon, notes)));
        Span known = starts.hull(ModelKind.of(estimated).longSample().hull()).hull(Span.of(now, 1));
        this.outcomes = new ScoredOutcomes(estimated, settings, starts, known, horizon);
        this.contenders = new Contenders(estimated, this.settings, rivals, outcomes);
        this.setups = contenders.setups(starts);
        notes.addAll(outcomes.notes);
        notes.addAll(contenders.notes);
        boolean assumesLater = whole.model().applying(settings.forecast().scenario()).stream()
                .flatMap(scenario -> scenario.assumptions().stream())
                .flatMap(assumption -> assumption.span().stream())
                .anyMatch(span -> span.last().since(starts.first()) >= horizon);
        if (assumesLater) {
            notes.add(Diagnostic.note("an assumption with dates plays no part in the windows that end before them"));
        }
    }

    /**
     * Runs the windows in order, several at a time. One that fails is recorded and passed over. For a listener that
     * wants a preview, a few trials of every window come first.
     *
     * @return those that had finished, if it is cancelled
     */
    public TrackRecord run(ProgressListener<TrackRecord> listener, CancelSignal cancel) {
        settings.trials().announce(starts.length());
        // The forecast of now goes first, so that a record is complete with its last window.
        List<Period> order =
                Stream.concat(Stream.of(now), starts.periods().stream()).toList();
        List<Round> rounds = new ArrayList<>();
        List<Contender.Pass> passes = passesFor(listener);
        for (Contender.Pass pass : passes) {
            long before = (long) passes.indexOf(pass) * starts.length();
            pass(
                    pass,
                    order,
                    rounds,
                    done -> listener.advanced(
                            before + done, (long) passes.size() * starts.length(), () -> snapshot(rounds)),
                    cancel);
        }
        List<Contender.Attempt> own = rounds.stream()
                .skip(1)
                .flatMap(round -> round.attempts.entrySet().stream())
                .filter(entry -> contenders.byName.get(entry.getKey()) instanceof SimulatedContender)
                .map(Map.Entry::getValue)
                .toList();
        if (rounds.size() == order.size()
                && own.stream()
                        .allMatch(attempt -> attempt.problem().isPresent()
                                && attempt.predictions().isEmpty())) {
            throw own.get(0).problem().orElseThrow();
        }
        return snapshot(rounds);
    }

    private List<Contender.Pass> passesFor(ProgressListener<?> listener) {
        if (!listener.wantsPreview()) {
            return List.of(Contender.Pass.ONLY);
        }
        return settings.trials().counted().trials() < FEWEST_TO_PREVIEW
                ? List.of(Contender.Pass.SHARP)
                : List.of(Contender.Pass.ROUGH, Contender.Pass.SHARP);
    }

    /** Puts each window's round in the place of any earlier one, and tells how many of the starts it has done. */
    private void pass(
            Contender.Pass pass, List<Period> order, List<Round> rounds, IntConsumer done, CancelSignal cancel) {
        int threads = Math.min(settings.trials().threads(), order.size());
        TrialSettings trials = (pass == Contender.Pass.ROUGH
                        ? settings.trials().withTrials(ROUGH_TRIALS)
                        : settings.trials())
                .withThreads(settings.trials().threads() / threads);
        Pipeline.inOrder(
                threads,
                order.size(),
                index -> Map.entry(
                        index,
                        new Round(
                                order.get(index),
                                pass,
                                contenders.attempt(order.get(index), index == 0, pass, trials, cancel))),
                made -> {
                    int index = made.getKey();
                    if (index < rounds.size()) {
                        rounds.set(index, made.getValue());
                    } else {
                        rounds.add(made.getValue());
                    }
                    if (index > 0) {
                        done.accept(index);
                    }
                },
                cancel);
    }

    private TrackRecord snapshot(List<Round> all) {
        int rough = (int) all.stream()
                .skip(1)
                .filter(round -> round.pass == Contender.Pass.ROUGH)
                .count();
        List<Round> rounds = all.stream().skip(1).toList();
        List<TrackRecord.Skipped> skipped = new ArrayList<>();
        rounds.forEach(round -> round.attempts.forEach((name, attempt) -> attempt.problem()
                .ifPresent(problem -> skipped.add(new TrackRecord.Skipped(
                        round.start, name, problem.diagnostics().get(0).message())))));
        List<EventRecord> events = estimated.model().events().stream()
                .map(event -> record(event, rounds))
                .toList();
        List<Round> latest = all.stream().limit(1).toList();
        BacktestDetail detail = new BacktestDetail(
                new HealthCheck(
                        estimated,
                        settings.forecast().withFrom(starts.last()),
                        Optional.of(settings.trials()),
                        HealthCheck.Scope.EVERY_WINDOW),
                now,
                events.stream().collect(Collectors.toMap(EventRecord::name, event -> probabilitiesNow(event, latest))),
                settings.trials().fullest(),
                fans(rounds),
                PeriodAhead.groups(estimated.model().events()).stream()
                        .limit(1)
                        .flatMap(List::stream)
                        .map(Event::name)
                        .toList(),
                Stream.concat(notes.stream(), incompletePoolNote(rounds).stream())
                        .toList(),
                rough);
        return new TrackRecord(
                estimated.model().title(),
                rough == 0
                        ? method()
                        : "so far just %s trials in %s, on the way to %s"
                                .formatted(ROUGH_TRIALS, Wording.count(rough, "window"), method()),
                starts,
                rounds.size(),
                horizon,
                settings.reestimation().isOutOfSample(),
                events,
                skipped,
                Optional.of(detail));
    }

    private String method() {
        Map<Set<Hindsight>, String> conditional = new LinkedHashMap<>();
        setups.entrySet().stream()
                .filter(entry -> !entry.getValue().hindsight().isEmpty())
                .collect(Collectors.groupingBy(
                        entry -> entry.getValue().hindsight(),
                        LinkedHashMap::new,
                        Collectors.mapping(Map.Entry::getKey, Collectors.toList())))
                .forEach((hindsight, names) -> conditional.put(hindsight, Wording.list(names)));
        List<String> predicting = setups.entrySet().stream()
                .filter(entry -> entry.getValue().predictsExogenous())
                .map(Map.Entry::getKey)
                .toList();
        Scenario scenario = estimated.model().scenario(settings.forecast().scenario());
        return "%s %s window, seed %s, %s"
                        .formatted(
                                settings.trials().extent(),
                                settings.trials().precision() == 0 ? "a" : "in each",
                                settings.trials().seed(),
                                settings.reestimation().description(conditional))
                + (outcomes.realTime.filter(RealTimeOutcomes::lacksVintages).isPresent()
                        ? "; but no series has vintages, so these are today's revised figures, cut off at each deadline"
                        : "")
                + (predicting.isEmpty() ? "" : "; " + Wording.list(predicting) + " with the exogenous series predicted")
                + (scenario.isBaseline() ? "" : "; scenario “" + scenario.label() + "”")
                + (settings.forecast().staticLags()
                        ? "; static, so each period knows the outcomes before it, which the constant does not"
                        : "")
                + settings.contest()
                        .probit()
                        .map(indicator -> "; probit on " + indicator)
                        .orElse("");
    }

    private EventRecord record(Event event, List<Round> rounds) {
        Series happened = outcomes.scored(event.name());
        List<Track> tracks = tracks(event.name(), rounds);
        String label = outcomes.label(event, estimated.eventWords());
        return settings.reestimation().isOutOfSample()
                ? EventRecord.of(
                        event.name(),
                        label,
                        happened,
                        tracks,
                        start -> frequencyBefore(start, outcomes.knownAt(start, event.name())))
                : EventRecord.inSample(event.name(), label, happened, tracks);
    }

    private List<Track> tracks(String event, List<Round> rounds) {
        List<Track> tracks = new ArrayList<>();
        contenders.byName.forEach((name, contender) -> {
            if (contender.covers(event)) {
                tracks.add(track(name, event, rounds.stream().flatMap(round -> round.of(name, event).stream())));
            }
        });
        if (settings.contest().pool()) {
            tracks.add(track(Track.POOL, event, rounds.stream().flatMap(round -> pool(round, event).stream())));
        }
        return tracks;
    }

    private Track track(String name, String event, Stream<Prediction> predictions) {
        return new Track(
                name,
                predictions
                        .map(one -> new Prediction(
                                one.start(),
                                one.probability(),
                                one.trials(),
                                one.failed(),
                                EventRecord.outcome(outcomes.scored(event), one.start())))
                        .toList(),
                requireNonNull(setups.get(name)));
    }

    /** The mean of the members that have a probability, if the model has one. */
    private Optional<Prediction> pool(Round round, String event) {
        return round.of(contenders.pooled.get(0), event)
                .map(own -> new Prediction(
                        round.start,
                        contenders.pooled.stream()
                                .flatMap(name -> round.of(name, event).stream())
                                .mapToDouble(Prediction::probability)
                                .sorted()
                                .average()
                                .orElseThrow(),
                        0,
                        0,
                        Optional.empty()));
    }

    private Optional<Diagnostic> incompletePoolNote(List<Round> rounds) {
        long incomplete = rounds.stream().filter(this::lacksPoolMember).count();
        if (!settings.contest().pool() || incomplete == 0) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.note("in " + Wording.count(incomplete, "window")
                + " a member of the pool has no probability, so the pool is the mean of the others"));
    }

    private boolean lacksPoolMember(Round round) {
        for (String name : contenders.pooled) {
            Contender member = requireNonNull(contenders.byName.get(name));
            if (outcomes.latest.keySet().stream()
                    .anyMatch(event ->
                            member.covers(event) && round.of(name, event).isEmpty())) {
                return true;
            }
        }
        return false;
    }

    private Map<String, Double> probabilitiesNow(EventRecord event, List<Round> latest) {
        Map<String, Double> probabilities = new HashMap<>();
        tracks(event.name(), latest)
                .forEach(track ->
                        track.predictions().forEach(one -> probabilities.put(track.model(), one.probability())));
        probabilities.put(
                Track.CONSTANT,
                settings.reestimation().isOutOfSample()
                        ? frequencyBefore(now, requireNonNull(outcomes.latest.get(event.name())))
                        : event.constant().predictions().stream()
                                .mapToDouble(Prediction::probability)
                                .findFirst()
                                .orElse(Double.NaN));
        return probabilities;
    }

    private List<FanCoverage> fans(List<Round> rounds) {
        Map<String, Map<Integer, FanCoverage>> sums = new LinkedHashMap<>();
        rounds.stream()
                .flatMap(round -> round.of(contenders.pooled.get(0)).fans().stream())
                .forEach(cell -> sums.computeIfAbsent(cell.series().text(), unused -> new TreeMap<>())
                        .merge(cell.horizon(), cell, FanCoverage::plus));
        return sums.values().stream()
                .flatMap(byHorizon -> byHorizon.values().stream())
                .toList();
    }

    /** Over the windows of the estimation sample that had ended by then. */
    private double frequencyBefore(Period start, Series happened) {
        int available = start.since(ModelKind.of(estimated).longSample().hull().first());
        int periods = Math.min(available, settings.reestimation().periods());
        return periods < horizon
                ? Double.NaN
                : Arrays.stream(happened.values(new Span(start.plus(-periods), start.plus(-horizon))))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN);
    }
}
