package fairweather.evaluation;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.UniqueNames;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.language.Event;
import fairweather.language.Scenario;
import fairweather.progress.CancelSignal;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.BasePath;
import fairweather.simulation.Sources;
import fairweather.simulation.TrialSettings;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The contenders of a backtest: the model with each set of sources, then the benchmark, the probit and the rivals. */
final class Contenders {
    private final EstimatedModel estimated;
    private final BacktestSettings settings;
    private final ScoredOutcomes outcomes;
    private final SimulatedContender fullest;

    /** By name. The fullest may stand under several. */
    final Map<String, Contender> byName = new LinkedHashMap<>();

    /** The names of those that the pool averages, the model's first. */
    final List<String> pooled = new ArrayList<>();

    final List<Diagnostic> notes = new ArrayList<>();

    /** The settings must give the horizon.  */
    Contenders(EstimatedModel estimated, BacktestSettings settings, List<Rival> rivals, ScoredOutcomes outcomes) {
        this.estimated = estimated;
        this.settings = settings;
        this.outcomes = outcomes;
        Sources most = settings.trials().fullest();
        this.fullest =
                new SimulatedContender(most.toString(), estimated, estimated, settings, most, Optional.of(outcomes));
        settings.trials()
                .sources()
                .forEach(sources -> byName.put(
                        sources.toString(),
                        sources.equals(most) || fullest.standsFor(sources)
                                ? fullest
                                : new SimulatedContender(
                                        sources.toString(),
                                        estimated,
                                        estimated,
                                        settings,
                                        sources,
                                        Optional.empty())));
        pooled.add(fullest.name());
        settings.benchmark()
                .ifPresent(series -> byName.put(
                        Autoregression.NAME,
                        new SimulatedContender(
                                Autoregression.NAME,
                                Autoregression.of(estimated, series),
                                estimated,
                                baseline().withForecast(baseline().forecast().withBasePath(BasePath.AUTOMATIC)),
                                Sources.parse("u"),
                                Optional.empty())));
        settings.contest()
                .probit()
                .ifPresent(indicator ->
                        enter(new ProbitContender(indicator, estimated, outcomes, settings.reestimation(), horizon())));
        rivals.forEach(this::enter);
        if (settings.contest().pool() && pooled.size() == 1) {
            notes.add(Diagnostic.note("the pool holds just the model, since there is no probit and no rival"));
        }
    }

    private int horizon() {
        return settings.forecast().horizon().orElseThrow();
    }

    /** A scenario belongs to the model that has it. */
    private BacktestSettings baseline() {
        return settings.withForecast(settings.forecast().withScenario(Scenario.BASELINE));
    }

    private void enter(Contender contender) {
        String name = UniqueNames.numbered(
                contender.name(),
                " (%d)",
                taken -> byName.containsKey(taken) || taken.equals(Track.CONSTANT) || taken.equals(Track.POOL));
        byName.put(name, contender);
        pooled.add(name);
    }

    private void enter(Rival rival) {
        if (rival instanceof Rival.Probabilities file) {
            OutsideContender.in(file, List.copyOf(outcomes.latest.keySet()), notes)
                    .forEach(this::enter);
            if (settings.reestimation().isOutOfSample()) {
                notes.add(Diagnostic.note(
                        Place.of(file.name()),
                        "these probabilities are taken on trust, as made without knowing their windows"));
            }
            return;
        }
        EstimatedModel other = ((Rival.OtherModel) rival).estimated();
        Place place = Place.of(rival.name());
        if (other.model().frequency() != estimated.model().frequency()) {
            throw new BadInputException(
                    place,
                    "this rival is %s, but the model is %s"
                            .formatted(
                                    other.model().frequency(), estimated.model().frequency()));
        }
        List<Event> shared = other.model().events().stream()
                .filter(event -> fullest.covers(event.name()))
                .toList();
        if (shared.isEmpty()) {
            throw new BadInputException(
                    place,
                    "this rival has no event called "
                            + Wording.quotedList(outcomes.latest.keySet()).replace(" and ", " or ")
                            + "; give it one of the same name");
        }
        shared.forEach(event -> compareOutcomes(event, other, place));
        enter(new SimulatedContender(
                rival.name(),
                other.withModel(other.model().withEvents(shared)),
                estimated,
                baseline(),
                settings.trials().fullest(),
                Optional.empty()));
    }

    /** Events of one name may be about different series. */
    private void compareOutcomes(Event event, EstimatedModel other, Place place) {
        outcomes.latest.forEach((name, ours) -> {
            if (name.equalsIgnoreCase(event.name()) && !settings.contest().nber()) {
                Series theirs = other.history().outcomes(event, ours.span(), horizon());
                long differing = ours.span().periods().stream()
                        .filter(start -> Math.abs(ours.get(start) - theirs.get(start)) > 0)
                        .count();
                if (differing > 0) {
                    notes.add(Diagnostic.warning(
                            place,
                            "its event %s came out otherwise than the model's in %s; it is scored on the model's"
                                    .formatted(Wording.quote(name), Wording.count(differing, "window"))));
                }
            }
        });
    }

    /** Each contender's setup over the windows from these starts, by name, and the pool's if there is one. */
    Map<String, Track.Setup> setups(Span starts) {
        Map<String, Track.Setup> setups = new TreeMap<>();
        byName.forEach((name, contender) -> setups.put(name, contender.setup(starts)));
        for (Sources sources : settings.trials().sources()) {
            setups.computeIfPresent(
                    sources.toString(),
                    (name, setup) -> new Track.Setup(
                            Track.Kind.MODEL, Optional.of(sources), setup.hindsight(), setup.predictsExogenous()));
        }
        if (settings.benchmark().isPresent()) {
            setups.computeIfPresent(
                    Autoregression.NAME, (name, setup) -> Track.Setup.of(Track.Kind.AUTOREGRESSION, setup.hindsight()));
        }
        if (settings.contest().pool()) {
            setups.put(
                    Track.POOL,
                    Track.Setup.of(
                            Track.Kind.POOL,
                            pooled.stream()
                                    .flatMap(name -> requireNonNull(setups.get(name)).hindsight().stream())
                                    .collect(Collectors.toSet())));
        }
        return setups;
    }

    /** Each contender's attempt at one window, by name. */
    Map<String, Contender.Attempt> attempt(
            Period start, boolean today, Contender.Pass pass, TrialSettings trials, CancelSignal cancel) {
        Contender.Window window = new Contender.Window(start, today, pass, trials, cancel, new IdentityHashMap<>());
        IdentityHashMap<Contender, Contender.Attempt> made = new IdentityHashMap<>();
        Map<String, Contender.Attempt> attempts = new LinkedHashMap<>();
        byName.forEach(
                (name, contender) -> attempts.put(name, made.computeIfAbsent(contender, own -> own.attempt(window))));
        return attempts;
    }
}
