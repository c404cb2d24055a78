package fairweather.ui.builder;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.application.NewModel;
import fairweather.builder.Catalogue;
import fairweather.builder.Choices;
import fairweather.builder.Proposal;
import fairweather.builder.Proposer;
import fairweather.builder.Transformation;
import fairweather.files.Location;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.ui.common.Derived;
import fairweather.ui.common.Setting;
import fairweather.ui.common.TaskRunner;
import fairweather.ui.common.Watch;
import fairweather.ui.project.Opening;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.apiguardian.api.API;

/** The series that the user ticks, and the model that is proposed for them. */
@API(status = INTERNAL)
public final class ModelBuilderViewModel {
    /** Nothing changes a catalogue, so one stands for its data. */
    private record Request(Catalogue catalogue, Optional<Choices> choices, String title) {
        Proposal propose() {
            return Proposer.propose(
                    catalogue,
                    choices.orElseGet(() -> Choices.of(catalogue.handful(Optional.empty()), Optional.empty())),
                    List.of(title));
        }
    }

    private final Opening opening;
    private final Catalogue catalogue;
    private final String title;
    private final StringProperty search = new SimpleStringProperty("");

    /** Absent until the user changes the first proposal. */
    private final ObjectProperty<Optional<Choices>> changed = new SimpleObjectProperty<>(Optional.empty());

    private final ObservableValue<Optional<Proposal>> proposal;

    public ModelBuilderViewModel(Dataset data, List<Location> files, Opening opening, TaskRunner tasks) {
        this.opening = opening;
        this.catalogue = new Catalogue(data);
        this.title = NewModel.title(files);
        this.proposal = Derived.from(
                tasks,
                Watch.computed(() -> Optional.of(request()), changed),
                request -> Optional.of(request.propose()));
    }

    private Request request() {
        return new Request(catalogue, changed.get(), title);
    }

    /** Absent until the first is ready. */
    public ObservableValue<Optional<Proposal>> proposal() {
        return proposal;
    }

    public Setting<Choices> choices() {
        return new Setting<>(
                Watch.computed(
                        () -> changed.get()
                                .or(() -> proposal.getValue().map(Proposal::choices))
                                .orElse(Choices.of(List.of(), Optional.empty())),
                        changed,
                        proposal),
                own -> changed.set(Optional.of(own)));
    }

    private <T> Setting<T> ofDraft(
            Function<Proposal.Draft, T> proposed,
            Function<Choices, Optional<T>> chosen,
            T fallback,
            BiFunction<Choices, Optional<T>, Choices> write) {
        return choices()
                .part(
                        own -> chosen.apply(own)
                                .or(() -> proposal.getValue()
                                        .flatMap(Proposal::model)
                                        .map(proposed))
                                .orElse(fallback),
                        (own, value) -> write.apply(own, Optional.of(value)),
                        proposal);
    }

    Setting<Integer> lags() {
        return ofDraft(Proposal.Draft::lags, Choices::lags, 1, Choices::withLags);
    }

    Setting<Period> from() {
        return ofDraft(
                draft -> draft.sample().hull().first(),
                Choices::from,
                catalogue.data().span().first(),
                Choices::withFrom);
    }

    public Setting<String> output() {
        return choices()
                .part(
                        own -> own.output()
                                .or(() -> parts().stream().findFirst().map(Proposal.Part::name))
                                .orElse(""),
                        Choices::withOutput,
                        proposal);
    }

    Setting<Boolean> leavesOutOutliers() {
        return choices().part(own -> !own.keepOutliers(), (own, leave) -> own.keepingOutliers(!leave));
    }

    List<Proposal.Part> parts() {
        return proposal.getValue().map(Proposal::parts).orElse(List.of());
    }

    public void tick(String name, boolean ticked) {
        choices().set(choices().get().including(name, ticked));
    }

    void transform(String name, Transformation transformation) {
        choices().set(choices().get().transforming(name, transformation));
    }

    Setting<String> search() {
        return Setting.of(search);
    }

    List<String> names() {
        return List.copyOf(catalogue.data().names());
    }

    /** Those that the search finds, with the ones that are ticked now first. */
    List<String> matches() {
        String wanted = search.get().strip().toLowerCase(Locale.ROOT);
        return Stream.concat(choices().get().series().stream(), names().stream())
                .distinct()
                .filter(name -> entryOf(name).toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
    }

    String entryOf(String name) {
        String label = catalogue.data().label(name);
        return label.equalsIgnoreCase(name) ? name : name + ": " + label;
    }

    /** Opens the model, or refuses with its obstacle. */
    public void apply() {
        Proposal.Draft draft = proposal.getValue()
                .filter(ready -> changed.get().map(ready.choices()::equals).orElse(true))
                .orElseGet(() -> request().propose())
                .require();
        opening.openNew(draft.text(), project -> project.withContest(draft.indicator(), Optional.empty()));
    }
}
