package fairweather.simulation;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.language.Assumption;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Scenario;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Says what becomes of each clause that does not simply apply, so that none is passed over in silence. */
final class ScenarioNotes {
    /** A {@code set}, {@code adjust} or {@code assume}, with the periods that it has in this forecast. */
    private record Clause(
            Optional<Scenario.Kind> change, Expr subject, Span span, boolean dated, boolean isNews, Place place) {
        String name() {
            return Wording.quote(change.map(kind -> kind == Scenario.Kind.STEER
                                    ? "using"
                                    : kind.name().toLowerCase(Locale.ROOT))
                            .orElse("assume")
                    + " " + subject);
        }
    }

    private final EstimatedModel estimated;
    private final AppliedScenarios applied;
    private final Span window;
    private final List<Diagnostic> notes = new ArrayList<>();

    private ScenarioNotes(EstimatedModel estimated, AppliedScenarios applied, Span window) {
        this.estimated = estimated;
        this.applied = applied;
        this.window = window;
    }

    /** The last argument says why assumptions past the window were not met, if they were not. */
    static List<Diagnostic> of(
            EstimatedModel estimated, AppliedScenarios applied, Span window, Optional<String> unreached) {
        ScenarioNotes notes = new ScenarioNotes(estimated, applied, window);
        notes.notes.addAll(applied.steering.notes);
        notes.noteBaseline();
        for (Scenario scenario : estimated.model().applying(applied.chosen().name())) {
            notes.note(
                    scenario,
                    unreached.orElse("it lies over " + AppliedScenarios.YEARS_OF_REACH + " years past the window"));
        }
        Scenario chosen = applied.chosen();
        if (!chosen.isBaseline()
                && !chosen.touches(window)
                && chosen.assumptions().stream().noneMatch(notes::informs)) {
            notes.notes.add(Diagnostic.warning(
                    chosen.place(), "the scenario " + Wording.quote(chosen.name()) + " changes nothing in " + window));
        }
        return notes.notes;
    }

    /** What the forecast starts from: a date in history, or values from the ragged edge. */
    static List<Diagnostic> onStart(EstimatedModel estimated, Period start, List<Goal> goals) {
        Period edge = ForecastSettings.afterData(estimated);
        if (start.isBefore(edge)) {
            return List.of(Diagnostic.note("the forecast starts from a date in history, %s, though the data run to %s"
                            .formatted(start, edge.plus(-1)))
                    .about(Diagnostic.Topic.START));
        }
        List<Goal> known = goals.stream().filter(Goal::known).toList();
        if (known.isEmpty()) {
            return List.of();
        }
        return List.of(Diagnostic.note("the forecast takes as given what the data already hold for " + inWords(known))
                .about(Diagnostic.Topic.START));
    }

    /** A change reaches further than the series that it names, and may move others that are already published. */
    static Optional<Diagnostic> onMoved(Scenario written, List<Goal> moved) {
        if (moved.isEmpty()) {
            return Optional.empty();
        }
        String fact = "the scenario %s also moves what is already published for %s, so it is a counterfactual"
                .formatted(Wording.quote(written.name()), inWords(moved));
        boolean isDated =
                written.changes().stream().allMatch(change -> change.span().isPresent());
        Diagnostic note = isDated
                ? Diagnostic.note(written.place(), fact)
                : Diagnostic.warning(
                        written.place(),
                        fact + "; to leave the past alone, date it from "
                                + moved.get(moved.size() - 1).period().plus(1));
        return Optional.of(note.about(Diagnostic.Topic.CLAUSE));
    }

    /** The goals must be in the order of their periods. */
    private static String inWords(List<Goal> goals) {
        List<String> subjects = goals.stream()
                .map(goal -> goal.assumption().subject().toString())
                .distinct()
                .toList();
        return Wording.quotedList(subjects) + " in "
                + new Span(goals.get(0).period(), goals.get(goals.size() - 1).period());
    }

    private boolean informs(Assumption assumption) {
        return assumption.using().isEmpty() && applied.solved.periods().stream().anyMatch(assumption::covers);
    }

    private void noteBaseline() {
        Scenario baseline = applied.layers.get(0);
        List<String> changed = Stream.concat(
                        baseline.changes().stream()
                                .filter(change -> change.touches(window))
                                .map(Scenario.Change::variable),
                        baseline.assumptions().stream()
                                .filter(one -> applied.solved.periods().stream().anyMatch(one::covers))
                                .map(one -> one.subject().toString()))
                .distinct()
                .toList();
        if (!changed.isEmpty()) {
            notes.add(Diagnostic.note("the baseline scenario changes " + Wording.quotedList(changed))
                    .about(Diagnostic.Topic.BASELINE));
        }
    }

    private void note(Scenario scenario, String whyUnreached) {
        List<Clause> all = clauses(scenario);
        scenario.changes().stream()
                .flatMap(change -> change.announced().stream())
                .distinct()
                .forEach(period -> notes.add(Diagnostic.note("the changes of scenario " + Wording.quote(scenario.name())
                        + " are announced in " + period + ", so the model foresees those after that"
                        + (scenario.assumptions().isEmpty() ? "" : "; what is assumed is still a surprise"))));
        // A baseline's changes are a part of the model, such as a deck's path to 2030, and need no word for each
        // window.
        List<Clause> asked = all.stream()
                .filter(clause -> clause.dated && (!scenario.isBaseline() || clause.change.isEmpty()))
                .toList();
        Span solved = applied.solved;
        tell(
                asked,
                clause -> before(clause.span, window.first()),
                Diagnostic.Severity.WARNING,
                "%s is left out, since the forecast starts in " + window.first()
                        + "; change the dates, or start earlier for a counterfactual");
        tell(
                asked,
                clause -> clause.isNews ? after(clause.span, solved.last()) : Optional.empty(),
                Diagnostic.Severity.WARNING,
                "%s is left out, since " + whyUnreached.replace("%", "%%"));
        tell(
                asked,
                clause -> clause.isNews ? after(clause.span, window.last()).flatMap(solved::overlap) : Optional.empty(),
                Diagnostic.Severity.NOTE,
                "%s lies past the window, and is met all the same, since it is news about what comes before");
        tell(
                asked,
                clause -> clause.isNews
                                || scenario.changes().stream()
                                        .anyMatch(change -> change.announced().isPresent())
                        ? Optional.empty()
                        : after(clause.span, solved.last()),
                Diagnostic.Severity.NOTE,
                "%s lies past the window, and changes nothing within it");
        tell(
                all,
                clause -> clause.dated
                        ? Optional.empty()
                        : applied.published.after(clause.subject).flatMap(rest -> before(solved, rest.first())),
                Diagnostic.Severity.NOTE,
                "%s does not apply, since that series' published values stand");
        Predicate<Clause> cancelled =
                clause -> scenario.assumesKnown() && clause.change.equals(Optional.of(Scenario.Kind.ADJUST));
        tell(
                all,
                clause -> clause.dated && cancelled.test(clause)
                        ? periodsOf(clause, applied.published::has)
                        : Optional.empty(),
                Diagnostic.Severity.WARNING,
                "%s cannot move a value that the same scenario takes as known, and only makes that a surprise to the other series; start it later, or move it to another scenario");
        tell(
                all,
                clause -> clause.dated && !cancelled.test(clause)
                        ? periodsOf(clause, scenario.isBaseline() ? applied.published::has : this::isPublished)
                        : Optional.empty(),
                Diagnostic.Severity.NOTE,
                "%s is a counterfactual, since that value is already published");
    }

    /** Data that run on past those of the model's variables are a projection. */
    private boolean isPublished(Expr subject, Period period) {
        return applied.published.has(subject, period)
                || (period.isBefore(ForecastSettings.afterData(estimated))
                        && PublishedValues.isInData(estimated, subject, period));
    }

    private List<Clause> clauses(Scenario scenario) {
        return Stream.concat(
                        scenario.changes().stream()
                                .map(change -> new Clause(
                                        Optional.of(change.kind()),
                                        Exprs.name(change.variable()),
                                        change.span().orElse(applied.solved),
                                        change.span().isPresent(),
                                        false,
                                        change.place())),
                        scenario.assumptions().stream()
                                .map(one -> new Clause(
                                        Optional.empty(),
                                        one.subject(),
                                        one.span().orElse(applied.solved),
                                        one.span().isPresent(),
                                        one.using().isEmpty(),
                                        one.place())))
                .toList();
    }

    private Optional<Span> periodsOf(Clause clause, BiPredicate<Expr, Period> test) {
        return clause.span
                .overlap(applied.solved)
                .flatMap(span -> Sample.of(span).filter(period -> test.test(clause.subject, period)))
                .map(Sample::hull);
    }

    private static Optional<Span> before(Span span, Period period) {
        return span.first().isBefore(period) ? span.overlap(new Span(span.first(), period.plus(-1))) : Optional.empty();
    }

    private static Optional<Span> after(Span span, Period period) {
        return span.overlap(Span.from(period.plus(1)));
    }

    /** One message for all the clauses that have periods of some kind. */
    private void tell(
            List<Clause> clauses,
            Function<Clause, Optional<Span>> periods,
            Diagnostic.Severity severity,
            String message) {
        Map<String, Span> found = new TreeMap<>();
        List<Place> places = new ArrayList<>();
        for (Clause clause : clauses) {
            periods.apply(clause).ifPresent(span -> {
                found.merge(clause.name(), span, Span::hull);
                places.add(clause.place);
            });
        }
        if (!found.isEmpty()) {
            String subjects = Wording.list(found.entrySet().stream()
                    .map(entry -> entry.getKey() + " in " + entry.getValue())
                    .toList());
            notes.add(new Diagnostic(
                    severity,
                    places.get(0),
                    message.formatted((found.size() > 1 ? "each of " : "") + subjects),
                    Diagnostic.Topic.CLAUSE));
        }
    }
}
