package fairweather.ui.events;

import fairweather.diagnostics.BadInputException;
import fairweather.estimation.EstimatedModel;
import fairweather.language.Event;
import fairweather.language.Model;
import fairweather.language.ModelEdits;
import fairweather.report.Chart;
import fairweather.report.EventCharts;
import fairweather.ui.common.Derived;
import fairweather.ui.common.TaskRunner;
import fairweather.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** An event that is being built or changed. */
public final class EventViewModel extends Draft<Clause> {
    private final Workspace workspace;
    private final String name;
    private final int horizon;

    /** Without an event, it starts a new one from the first template. */
    public EventViewModel(Workspace workspace, EstimatedModel estimated, int horizon, Optional<Event> event) {
        super(estimated);
        this.workspace = workspace;
        this.horizon = horizon;
        this.name = event.map(Event::name).orElseGet(() -> freeName(estimated.model()));
        event.ifPresentOrElse(
                old -> {
                    label().set(old.label().equals(name) ? "" : old.label());
                    text().set(old.definition());
                },
                () -> setRows(Template.RECESSION.clauses(estimated)));
    }

    /** A, B, C and so on. */
    public static String freeName(Model model) {
        return freeName(
                n -> (char) ('A' + n % 26) + (n < 26 ? "" : Integer.toString(n / 26)),
                model.events().stream().map(Event::name));
    }

    void use(Template template) {
        label().set(template.label);
        setRows(template.clauses(estimated));
    }

    @Override
    String write(List<Clause> clauses) {
        return Sentence.write(clauses, frequency);
    }

    @Override
    List<Clause> read(String written) {
        return Sentence.read(parse(written), frequency);
    }

    @Override
    Clause newRow() {
        return Template.INFLATION.clauses(estimated).get(0);
    }

    private Event parse(String written) {
        return estimated.model().parseEvent("", name + " = " + written);
    }

    /** Empty while the text is at fault. */
    ObservableValue<Optional<Chart>> history(TaskRunner tasks) {
        return Derived.from(tasks, text().value().map(Optional::of), written -> {
            try {
                return Optional.of(EventCharts.history(estimated.history(), parse(written), horizon));
            } catch (BadInputException unfinished) {
                return Optional.empty();
            }
        });
    }

    @Override
    void apply() {
        Event event = parse(text().get());
        String label = label().get().isBlank() ? name : label().get().strip();
        workspace.edit(text -> ModelEdits.putEvent(
                text, new Event(name, label, event.condition(), event.given(), event.place()).statement()));
    }
}
