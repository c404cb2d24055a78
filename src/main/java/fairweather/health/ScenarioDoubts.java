package fairweather.health;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.References;
import fairweather.language.Scenario;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Scenarios that do not do what they seem to. */
final class ScenarioDoubts {
    private ScenarioDoubts() {}

    static List<Finding> find(Subject subject) {
        List<Finding> findings = new ArrayList<>(
                subject.model.tracked().map(span -> tracking(subject, span)).orElse(List.of()));
        for (Scenario scenario : subject.scenarios()) {
            Set<String> seen = new HashSet<>();
            for (Scenario.Change change : scenario.changes()) {
                if (readsOwnData(subject, change) && seen.add(change.variable())) {
                    findings.add(ownData("set", Exprs.name(change.variable()), change.value(), change.place()));
                } else if (holdsSignal(subject, change) && seen.add(change.variable())) {
                    findings.add(heldSignal(change));
                } else if (!scenario.isBaseline()
                        && seen.add(change.variable())
                        && isUnread(subject, change.variable())) {
                    findings.add(unread(subject, scenario, change));
                }
            }
            scenario.assumptions().stream()
                    .filter(one -> one.readsOwnData()
                            && !one.value().toString().equals(one.subject().toString())
                            && seen.add(one.subject().toString()))
                    .forEach(one -> findings.add(ownData("assume", one.subject(), one.value(), one.place())));
        }
        return findings;
    }

    private static List<Finding> tracking(Subject subject, Span tracked) {
        return subject.model.changes(Scenario.BASELINE).stream()
                .filter(change -> change.kind() == Scenario.Kind.ADJUST && change.touches(tracked))
                .limit(1)
                .map(change -> Finding.warning(
                        Hazard.SCENARIO,
                        change.place(),
                        "the baseline adjusts " + Wording.quote(change.variable())
                                + ", but `track` keeps the baseline on the data",
                        "that moves no result",
                        "put the `adjust` in another scenario"))
                .toList();
    }

    /** Setting a variable to just itself is the usual way to take it from the data. */
    private static boolean readsOwnData(Subject subject, Scenario.Change change) {
        return change.kind() == Scenario.Kind.SET
                && subject.isEndogenous(change.variable())
                && !(change.value() instanceof Expr.Name)
                && References.unlagged(change.value()).contains(change.variable());
    }

    private static Finding ownData(String keyword, Expr subject, Expr value, Place place) {
        return Finding.warning(
                Hazard.SCENARIO,
                place,
                "in `%s %s = %s`, the %s on the right is the data, and not the baseline"
                        .formatted(keyword, subject, value, Wording.quote(subject)),
                "the scenario's effect includes the baseline's own error",
                "to move it from the baseline, write `baseline` on the right");
    }

    private static boolean holdsSignal(Subject subject, Scenario.Change change) {
        return change.kind() == Scenario.Kind.SET
                && subject.model.stateSpace().stream()
                        .flatMap(form -> form.signals().stream())
                        .anyMatch(signal -> signal.name().equals(change.variable())
                                || References.names(signal.measured()).contains(change.variable()));
    }

    private static Finding heldSignal(Scenario.Change change) {
        return Finding.warning(
                Hazard.SCENARIO,
                change.place(),
                "`set` holds " + Wording.quote(change.variable()) + ", but no state depends on what is measured",
                "the other signals do not move",
                "to take that value as news, write `assume` for `set`");
    }

    private static boolean isUnread(Subject subject, String name) {
        Stream<Expr> relations = subject.model.relations().stream()
                .filter(relation -> !relation.variable().equals(name))
                .flatMap(relation -> Subject.parts(relation).stream());
        Stream<Expr> changes = subject.changes().stream()
                .filter(change -> !change.variable().equals(name))
                .map(Scenario.Change::value);
        Stream<Expr> events = subject.model.events().stream().flatMap(event -> event.conditions().stream());
        return Stream.of(relations, changes, events, subject.questions().stream())
                        .flatMap(parts -> parts)
                        .noneMatch(part -> References.names(part).contains(name))
                && !SeriesLinks.tiedNames(subject).contains(name);
    }

    private static Finding unread(Subject subject, Scenario scenario, Scenario.Change change) {
        return Finding.warning(
                Hazard.SCENARIO,
                change.place(),
                "the scenario %s changes %s, which no other equation uses"
                        .formatted(Wording.quote(scenario.name()), Wording.quote(change.variable())),
                "that moves no result",
                subject.twin(change.variable())
                        .map(twin -> "change " + Wording.quote(twin) + ", which moves with it in the data")
                        .orElse("change a series that the equations use"));
    }
}
