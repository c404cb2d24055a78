package fairweather.ui.probabilities;

import fairweather.application.Pin;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.ProblemException;
import fairweather.language.ModelEdits;
import fairweather.language.ModelText;
import fairweather.language.References;
import fairweather.language.Scenario;
import fairweather.language.ScenarioEdits;
import fairweather.language.Statement;
import fairweather.series.Period;
import fairweather.simulation.Forecast;
import fairweather.simulation.SimulationResult;
import fairweather.ui.common.Banner;
import fairweather.ui.common.Derived;
import fairweather.ui.common.Services;
import fairweather.ui.common.Watch;
import fairweather.ui.workspace.Workspace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.apiguardian.api.API;

/** The points of the mean paths, which become assumptions when they are pulled. While one is dragged, a few trials answer at once; letting go writes it into the scenario, which runs again in full. */
@API(status = API.Status.INTERNAL)
public final class PinsViewModel {
    /** A point that can be pulled. */
    public record Point(Period period, double value, boolean pinned) {}

    /** A pin, and the result that was on show when it was taken hold of. */
    private record Pull(SimulationResult start, Pin pin, boolean compared) {}

    /** Without a result, the problems say why the pin cannot be met. */
    private record Answer(Pin pin, Optional<SimulationResult> result, List<Diagnostic> problems) {}

    private final ProbabilitiesViewModel owner;
    private final Workspace workspace;
    private final Banner banner;
    private final ObjectProperty<Optional<Pull>> pull = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableValue<Optional<Answer>> answer;
    private boolean released;

    PinsViewModel(ProbabilitiesViewModel owner, Workspace workspace, Services services) {
        this.owner = owner;
        this.workspace = workspace;
        this.banner = services.banner();
        this.answer = Derived.from(services.tasks(), pull, own -> Optional.of(answer(own)));
        Watch.changes(
                () -> {
                    answer.getValue()
                            .flatMap(Answer::result)
                            .ifPresent(result -> owner.job().showRough(result, result.trials()));
                    settle();
                },
                answer);
        Watch.changes(() -> pull.set(Optional.empty()), workspace.openings());
    }

    private static Answer answer(Pull pull) {
        try {
            return new Answer(pull.pin, Optional.of(pull.pin.tryOn(pull.start, pull.compared)), List.of());
        } catch (ProblemException problem) {
            return new Answer(pull.pin, Optional.empty(), problem.diagnostics());
        }
    }

    /** None for a series that no error moves, and none in a period that is already known. */
    public ObservableValue<List<Point>> points(ObservableValue<Integer> series) {
        return Watch.computed(
                () -> owner.job()
                        .result()
                        .getValue()
                        .filter(result ->
                                series.getValue() < result.forecast().series().size())
                        .map(result -> points(result, series.getValue()))
                        .orElse(List.of()),
                owner.job().result(),
                series,
                pull);
    }

    private List<Point> points(SimulationResult result, int series) {
        Forecast forecast = result.forecast();
        if (References.names(forecast.series().get(series).shown().value()).stream()
                .noneMatch(forecast.estimated().model().endogenous()::contains)) {
            return List.of();
        }
        Map<Period, Boolean> given = forecast.assumed(series);
        return forecast.window().periods().stream()
                .filter(period -> !given.getOrDefault(period, false))
                .map(period -> pull.get()
                        .map(Pull::pin)
                        .filter(pin -> pin.series() == series && pin.period().equals(period))
                        .map(pin -> new Point(period, pin.value(), true))
                        .orElseGet(() -> new Point(
                                period,
                                result.fullest()
                                        .distributions()
                                        .get(series)
                                        .get(period.since(forecast.window().first()))
                                        .mean(),
                                given.containsKey(period))))
                .filter(point -> Double.isFinite(point.value()))
                .toList();
    }

    boolean isPulling() {
        return pull.get().isPresent();
    }

    /** It does nothing to a chart that is out of date. */
    public void dragTo(Pin pin) {
        released = false;
        pull.set(pull.get()
                .map(Pull::start)
                .or(() -> owner.job()
                        .result()
                        .getValue()
                        .filter(unused -> !owner.job().dimmed().getValue()))
                .map(start -> new Pull(start, pin, owner.compared.onShow.get())));
    }

    public void release() {
        released = true;
        settle();
    }

    /** A pin that cannot be met never reaches the model. */
    private void settle() {
        pull.get()
                .filter(unused -> released)
                .ifPresent(own -> answer.getValue()
                        .filter(found -> found.pin.equals(own.pin))
                        .ifPresent(found -> {
                            if (found.result.isPresent()) {
                                write(
                                        own.start.forecast(),
                                        own.pin.series(),
                                        own.pin.period(),
                                        Optional.of(own.pin.value()));
                            } else {
                                banner.show(found.problems);
                            }
                            pull.set(Optional.empty());
                            owner.run();
                        }));
    }

    public void remove(int series, Period period) {
        owner.job()
                .result()
                .getValue()
                .map(SimulationResult::forecast)
                .filter(forecast -> forecast.assumed(series).containsKey(period))
                .ifPresent(forecast -> {
                    if (!write(forecast, series, period, Optional.empty())) {
                        banner.say(
                                "that is assumed in the baseline; choose Baseline on the left, and change it with the pencil");
                    }
                });
    }

    /** Whether it changed the model. A scenario that is left with nothing goes. */
    private boolean write(Forecast forecast, int series, Period period, Optional<Double> value) {
        Scenario home = Pin.targetScenario(forecast);
        Statement.Alternative old =
                ScenarioEdits.find(ModelText.parse("", workspace.text().getValue()), home.name());
        Statement.Alternative edited =
                ScenarioEdits.pin(old, forecast.series().get(series).shown().value(), period, value, forecast.window());
        if (value.isEmpty() && edited.assumed().equals(old.assumed())) {
            return false;
        }
        boolean empty = edited.steps().isEmpty() && edited.assumed().isEmpty() && !edited.known();
        workspace.edit(text -> empty
                ? ModelEdits.removeScenario(text, home.name())
                : ModelEdits.putScenario(
                        text,
                        new Statement.Alternative(
                                home.name(),
                                Optional.of(home.label()).filter(label -> !label.equals(home.name())),
                                edited.steps(),
                                edited.place(),
                                edited.assumed(),
                                edited.known(),
                                edited.announced())));
        owner.choose(empty ? Scenario.BASELINE : home.name());
        return true;
    }
}
