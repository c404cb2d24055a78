package fairweather.health;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.estimation.ModelKind;
import fairweather.language.Equation;
import fairweather.language.ModelMends;
import fairweather.language.References;
import fairweather.language.Scenario;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Some series are published before others. A window starts where the slowest ends, and forecasts what is known of the rest. */
final class RaggedEdge {
    private RaggedEdge() {}

    /** The months of a quarter that is not yet whole, of which a quarterly model sees nothing. */
    static List<Finding> findSetAside(Subject subject) {
        Dataset given = subject.estimated.history().given();
        List<String> months = new ArrayList<>();
        for (String name : subject.needed()) {
            boolean inWindow = given.get(name)
                    .observed()
                    .filter(span -> subject.window.contains(span.last().plus(1)))
                    .isPresent();
            if (subject.hasWindow() && inWindow && subject.isEndogenous(name) && !isAssumed(subject, name)) {
                given.setAside(name).ifPresent(span -> months.add(Wording.quote(name) + " in " + span.label()));
            }
        }
        if (months.isEmpty()) {
            return List.of();
        }
        String unit = subject.window.frequency().unit();
        return List.of(Finding.warning(
                Hazard.RAGGED_EDGE,
                Place.NOWHERE,
                "the data hold " + Wording.list(months) + ", but only a whole " + unit + " counts",
                "the forecast knows nothing of that news",
                (subject.window.frequency() == Frequency.QUARTERLY
                                ? "take them in a `var` with `months`, as sample:us-today does, or "
                                : "")
                        + "assume the " + unit + "'s likely value in a scenario"));
    }

    private static boolean isAssumed(Subject subject, String name) {
        return subject.model.applying(subject.settings.scenario()).stream()
                .anyMatch(scenario -> scenario.changes().stream()
                                .anyMatch(change -> change.variable().equals(name))
                        || scenario.assumptions().stream()
                                .anyMatch(assumption ->
                                        References.names(assumption.subject()).contains(name)));
    }

    static List<Finding> find(Subject subject) {
        Span window = subject.window;
        List<String> observed = subject.needed().stream()
                .filter(name -> subject.isEndogenous(name)
                        && ModelKind.of(subject.estimated).isObserved(name)
                        && subject.data.get(name).observed().isPresent())
                .toList();
        Optional<String> slowest = observed.stream()
                .filter(name ->
                        subject.data.get(name).observed().orElseThrow().last().isBefore(window.first()))
                .findFirst();
        if (!subject.hasWindow()
                || slowest.isEmpty()
                || window.first().isAfter(subject.estimated.history().past().last())
                || subject.isTracked()
                || subject.model.applying(subject.settings.scenario()).stream().anyMatch(Scenario::assumesKnown)) {
            return List.of();
        }
        List<Scenario.Change> changes = subject.model.changes(subject.settings.scenario());

        Map<String, Series> known = new TreeMap<>();
        for (String name : observed) {
            Series values = Series.of(
                    window,
                    period -> changes.stream()
                                    .anyMatch(change -> change.kind() == Scenario.Kind.SET
                                            && change.variable().equals(name)
                                            && change.touches(Span.of(period, 1)))
                            ? Double.NaN
                            : subject.data.get(name).get(period));
            if (values.observed().isPresent()
                    && (subject.model.stateSpace().isPresent()
                            || subject.model.relation(name).orElseThrow() instanceof Equation)) {
                known.put(name, values);
            }
        }
        if (known.isEmpty()) {
            return List.of();
        }
        Period last = known.values().stream()
                .map(values -> values.observed().orElseThrow().last())
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return List.of(Finding.warning(
                Hazard.RAGGED_EDGE,
                Place.NOWHERE,
                "at the ragged edge of the data, %s %s already known in %s, though %s is not"
                        .formatted(
                                Wording.quotedList(known.keySet()),
                                known.size() == 1 ? "is" : "are",
                                new Span(window.first(), last),
                                Wording.quote(slowest.get())),
                "the forecast sets aside what is known, and predicts it instead",
                "write `assume known` in a scenario named `baseline`",
                new Mend.Edit("Use the known values", ModelMends::assumeKnown)));
    }
}
