package fairweather.evaluation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ExogenousEstimator;
import fairweather.language.Assumption;
import fairweather.language.Expr;
import fairweather.language.Model;
import fairweather.language.References;
import fairweather.language.Relation;
import fairweather.language.Scenario;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.simulation.BasePath;
import fairweather.simulation.ForecastSettings;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * What the forecast of a past window is handed: the data as they stood before it, and from within it only what its
 * {@link Hindsight} names. Out of sample, a model that reads any further finds nothing there, so it cannot see the
 * future without being marked conditional.
 */
@API(status = INTERNAL)
public final class InformationSet {
    private final EstimatedModel full;
    private final ForecastSettings settings;
    private final Reestimation reestimation;
    private final int horizon;
    private final Set<String> inputs;
    private final boolean hasUncertainInputs;

    /** The last period in which anything is published, and the first in which not everything is. */
    private final Period lastPublished;

    private final Period edge;

    /**
     * Sets out what one model may know.
     *
     * @param inputs the exogenous series that its forecasts read
     * @param scored the model whose data give the outcomes, which a rival may take for a mere projection
     */
    public InformationSet(
            EstimatedModel full,
            ForecastSettings settings,
            Reestimation reestimation,
            Set<String> inputs,
            EstimatedModel scored) {
        this.lastPublished = scored.history().past().last();
        this.edge = ForecastSettings.afterData(scored);
        this.full = full;
        this.settings = settings;
        this.reestimation = reestimation;
        this.horizon = settings.window(full).length();
        this.inputs = inputs;
        this.hasUncertainInputs = !ExogenousEstimator.uncertain(full, inputs).isEmpty();
    }

    /** Whether there are exogenous series whose future is news, and they are predicted rather than taken from the data. */
    boolean predictsExogenous() {
        return hasUncertainInputs && settings.basePath() == BasePath.PREDICTED;
    }

    /** What the windows from these starts are given from within themselves. */
    public Set<Hindsight> hindsight(Span starts) {
        Span covered = new Span(starts.first(), starts.last().plus(horizon - 1));
        Set<Hindsight> given = EnumSet.noneOf(Hindsight.class);
        if (hasUncertainInputs && settings.basePath() != BasePath.PREDICTED) {
            given.add(Hindsight.EXOGENOUS);
        }
        if (settings.staticLags() && horizon > 1) {
            given.add(Hindsight.LAGS);
        }
        if (reestimation.isOutOfSample() && knowsDates(covered)) {
            given.add(Hindsight.DUMMIES);
        }
        if (!readFromData(covered).isEmpty() || givesPastValues(covered)) {
            given.add(Hindsight.SCENARIO);
        }
        if (tracks(covered)) {
            given.add(Hindsight.TRACKING);
        }
        return given;
    }

    /** The model for one window, from estimates that {@link Reestimation#before} made for its start. */
    public EstimatedModel at(Period start, EstimatedModel estimates) {
        if (start.isAfter(lastPublished)) {
            return today(estimates);
        }
        Span window = Span.of(start, horizon);
        Model model = estimates.model();
        for (Scenario scenario : model.scenarios()) {
            model = model.withScenario(asItStood(scenario, window));
        }
        EstimatedModel then = estimates.withModel(model);
        if (!reestimation.isOutOfSample() || (settings.staticLags() && horizon > 1) || tracks(window)) {
            return today(then);
        }
        Set<String> revealed = readFromData(window);
        if (settings.basePath() != BasePath.PREDICTED) {
            // Those that the scored series do not read can tell them nothing, and the fans may need them.
            revealed.addAll(inputs);
            revealed.addAll(full.model().exogenous());
            full.model()
                    .shown()
                    .forEach(shown -> References.names(shown.value()).stream()
                            .filter(name -> full.model().relation(name).isEmpty())
                            .forEach(revealed::add));
        }
        return revealed.isEmpty() ? then : then.withHistory(then.history().revealing(revealed, full.history()));
    }

    /** Those estimates with all the data, for a forecast that is not scored. */
    EstimatedModel today(EstimatedModel estimates) {
        return reestimation.isOutOfSample() ? estimates.withHistory(full.history()) : estimates;
    }

    /** Drops what is assumed of later periods. {@code assume known} stays only in real time, where a window has its own ragged edge. */
    private Scenario asItStood(Scenario scenario, Span window) {
        List<Assumption> within = new ArrayList<>();
        for (Assumption assumption : scenario.assumptions()) {
            Optional<Span> part = assumption.span().flatMap(window::overlap);
            if (part.isPresent() || assumption.span().isEmpty()) {
                within.add(assumption.with(assumption.value(), part));
            }
        }
        return new Scenario(
                scenario.name(),
                scenario.label(),
                scenario.changes(),
                scenario.place(),
                within,
                scenario.assumesKnown() && reestimation.realTime().isPresent());
    }

    private boolean knowsDates(Span periods) {
        if (!periods.first().isBefore(edge)) {
            return false;
        }
        Stream<Expr> relations = full.model().relations().stream().map(Relation::gap);
        Stream<Expr> clauses = full.model().applying(settings.scenario()).stream()
                .flatMap(scenario -> Stream.concat(
                        scenario.changes().stream().map(Scenario.Change::value),
                        scenario.assumptions().stream().map(Assumption::value)));
        Span past = new Span(periods.first(), edge.plus(-1)).overlap(periods).orElseThrow();
        return DatedDummies.switchWithin(past, Stream.concat(relations, clauses), full);
    }

    private boolean tracks(Span periods) {
        return !periods.first().isAfter(lastPublished)
                && full.model().tracked().flatMap(periods::overlap).isPresent();
    }

    /** The series whose data in these periods a clause asks for by name. */
    private Set<String> readFromData(Span periods) {
        Set<String> names = new HashSet<>();
        for (Scenario scenario : full.model().applying(settings.scenario())) {
            for (Scenario.Change change : scenario.changes()) {
                if (change.kind() == Scenario.Kind.SET
                        && change.touches(periods)
                        && full.model().endogenous().contains(change.variable())
                        && References.unlagged(change.value()).contains(change.variable())) {
                    names.add(change.variable());
                }
            }
            for (Assumption assumption : scenario.assumptions()) {
                if (assumption.readsOwnData()
                        && assumption.span().orElse(periods).overlap(periods).isPresent()) {
                    names.addAll(References.names(assumption.subject()));
                }
            }
        }
        return names;
    }

    /** Whether a clause is dated on a period that is now history, so that whoever wrote it may have known the outcome. */
    private boolean givesPastValues(Span periods) {

        return full.model().applying(settings.scenario()).stream()
                .flatMap(scenario -> Stream.concat(
                        scenario.changes().stream().map(Scenario.Change::span),
                        scenario.assumptions().stream().map(Assumption::span)))
                .flatMap(span -> span.flatMap(periods::overlap).stream())
                .anyMatch(span -> span.first().isBefore(edge));
    }
}
