package fairweather.ui.events;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.UniqueNames;
import fairweather.estimation.EstimatedModel;
import fairweather.language.Event;
import fairweather.language.Model;
import fairweather.language.ModelEdits;
import fairweather.language.ModelText;
import fairweather.language.PeriodAhead;
import fairweather.language.Threshold;
import fairweather.report.Chart;
import fairweather.report.present.EventCharts;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.simulation.ForecastSettings;
import fairweather.ui.common.Derived;
import fairweather.ui.common.Setting;
import fairweather.ui.common.TaskRunner;
import fairweather.ui.common.Watch;
import fairweather.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** An event that is being built or changed. */
public final class EventViewModel extends Draft<Clause> {
    private final Workspace workspace;
    private final String name;
    private final Span window;
    private final boolean looksAhead;
    private final ObjectProperty<Optional<Span>> over = new SimpleObjectProperty<>(Optional.empty());

    /** Without an event, it starts a new one from the first template. */
    public EventViewModel(Workspace workspace, EstimatedModel estimated, int horizon, Optional<Event> event) {
        this(workspace, estimated, ForecastSettings.DEFAULT.withHorizon(horizon), event);
    }

    /** For the window that these settings give. */
    public EventViewModel(
            Workspace workspace, EstimatedModel estimated, ForecastSettings forecast, Optional<Event> event) {
        super(estimated);
        this.workspace = workspace;
        this.window = forecast.window(estimated);
        this.looksAhead = forecast.looksAhead(estimated);
        this.name = event.map(Event::name).orElseGet(() -> freeName(estimated.model()));
        event.ifPresentOrElse(
                old -> {
                    label().set(old.label().equals(name) ? "" : old.label());
                    text().set(old.definition());
                },
                () -> setRows(Template.RECESSION.clauses(estimated, looksAhead)));
    }

    /** A, B, C and so on. */
    public static String freeName(Model model) {
        return freeName(
                n -> (char) ('A' + n % 26) + (n < 26 ? "" : Integer.toString(n / 26)),
                model.events().stream().map(Event::name));
    }

    void use(Template template) {
        label().set(template.label);
        setRows(template.clauses(estimated, looksAhead));
    }

    /** Adds an event for each period of the window, up to a year and one more, unless the model has it already. */
    void addFallInEachPeriod() {
        Clause falls = Template.BAD_PERIODS.clauses(estimated, looksAhead).get(0);
        Threshold test =
                new Threshold(falls.transform().of(falls.series(), frequency), falls.comparison(), falls.level());
        workspace.edit(text -> {
            ModelText edited = text;
            for (int step = 1; step <= Math.min(window.length(), frequency.periodsPerYear() + 1); step++) {
                PeriodAhead ahead = new PeriodAhead(test, step);
                List<Event> events = estimated.model().events();
                if (events.stream()
                        .flatMap(event -> PeriodAhead.of(event).stream())
                        .noneMatch(own -> own.condition()
                                .toString()
                                .equals(ahead.condition().toString()))) {
                    String free = UniqueNames.numbered(
                            "fall" + step,
                            "_%d",
                            taken -> events.stream()
                                    .anyMatch(event -> event.name().equalsIgnoreCase(taken)));
                    Event added = new Event(
                            free,
                            "A fall in " + frequency.unit() + " " + step,
                            ahead.condition(),
                            Optional.empty(),
                            Place.NOWHERE);
                    edited = ModelText.parse("", ModelEdits.putEvent(edited, added.statement()));
                }
            }
            return edited.text();
        });
    }

    /** The periods that the event is about; empty for the forecast's window. */
    Setting<Optional<Span>> over() {
        return new Setting<>(
                over, span -> text().set(parse(text().get()).withOver(span).definition()));
    }

    /** The window, each calendar year that it touches and the next, and any span that has been typed. */
    ObservableValue<List<Optional<Span>>> spans() {
        Span years = new Span(
                Period.of(Frequency.ANNUAL, window.first().year(), 1),
                Period.of(Frequency.ANNUAL, window.last().year() + 1, 1));
        return Watch.computed(
                () -> Stream.of(
                                Stream.of(Optional.<Span>empty()),
                                years.periods().stream()
                                        .map(year -> Span.of(year, 1).in(frequency)),
                                Stream.of(over.get()))
                        .flatMap(spans -> spans)
                        .distinct()
                        .toList(),
                over);
    }

    String label(Optional<Span> span) {
        return span.map(own -> "in " + own.inYearsIfWhole().label())
                .orElse("in the forecast's window, now " + window.label());
    }

    @Override
    String write(List<Clause> clauses) {
        return Sentence.write(clauses, frequency)
                + over.get().map(span -> " over " + span.inYearsIfWhole()).orElse("");
    }

    @Override
    List<Clause> read(String written) {
        Event event = parse(written);
        over.set(event.over());
        return Sentence.read(event, frequency);
    }

    @Override
    Clause newRow() {
        return Template.INFLATION.clauses(estimated, looksAhead).get(0);
    }

    private Event parse(String written) {
        return estimated.model().parseEvent("", name + " = " + written);
    }

    /** Empty while the text is at fault. */
    ObservableValue<Optional<Chart>> history(TaskRunner tasks) {
        return Derived.from(tasks, text().value().map(Optional::of), written -> {
            try {
                Event event = parse(written);
                return Optional.of(EventCharts.history(
                        estimated.history(),
                        event.withOver(Optional.empty()),
                        event.over().orElse(window).length(),
                        estimated.seriesWords()::title));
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
                text,
                new Event(name, label, event.condition(), event.given(), event.place(), event.over()).statement()));
    }
}
