package fairweather.ui.events;

import fairweather.language.Scenario;
import fairweather.language.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The scenario editor's {@code minimise} clause, as far as it has been filled in.
 *
 * @param loss with any {@code in SPAN} after it
 */
record Objective(String loss, List<String> controls) {

    static final Objective NONE = new Objective("", List.of());

    static Objective of(Statement.Alternative scenario) {
        List<Statement.Step> steered = scenario.steps().stream()
                .filter(step -> step.kind() == Scenario.Kind.STEER)
                .toList();
        return steered.stream()
                .findFirst()
                .map(first -> new Objective(
                        first.values().get(0)
                                + first.dates().map(dates -> " in " + dates).orElse(""),
                        steered.stream().map(step -> step.variable().name()).toList()))
                .orElse(NONE);
    }

    /** None until it has both a loss and a control. */
    Stream<String> clause() {
        return loss.isBlank() || controls.isEmpty()
                ? Stream.empty()
                : Stream.of("minimise " + loss.strip() + " using " + String.join(", ", controls));
    }

    /** With this control, or without it if it had it. */
    Objective toggling(String control) {
        List<String> others = new ArrayList<>(controls);
        if (!others.remove(control)) {
            others.add(control);
        }
        return new Objective(loss, List.copyOf(others));
    }
}
