package fairweather.ui.builder;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.application.NewModel;
import fairweather.builder.Catalogue;
import fairweather.builder.Choices;
import fairweather.builder.Proposal;
import fairweather.builder.Proposer;
import fairweather.builder.Transformation;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.files.Location;
import fairweather.report.Chart;
import fairweather.report.present.ProposalReport;
import fairweather.series.Period;
import fairweather.series.Role;
import fairweather.series.SeriesKind;
import fairweather.ui.common.Derived;
import fairweather.ui.common.Setting;
import fairweather.ui.common.TaskRunner;
import fairweather.ui.common.Watch;
import fairweather.ui.project.Opening;
import fairweather.ui.workspace.Workspace;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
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

    private final Consumer<Proposal> use;
    private final Catalogue catalogue;
    private final String title;
    private final StringProperty search = new SimpleStringProperty("");

    /** Absent until the user changes the first proposal. */
    private final ObjectProperty<Optional<Choices>> changed = new SimpleObjectProperty<>(Optional.empty());

    private final ObservableValue<Optional<Proposal>> proposal;

    /** For a new model. */
    public ModelBuilderViewModel(Catalogue catalogue, List<Location> files, Opening opening, TaskRunner tasks) {
        this(
                catalogue,
                NewModel.title(files),
                Optional.empty(),
                tasks,
                proposal -> opening.openNew(
                        proposal.require().text(),
                        project -> project.withContest(proposal.require().indicator(), Optional.empty())));
    }

    /** For the open model, which keeps its events, scenarios and settings. Empty if the builder cannot say its VAR. */
    public static Optional<ModelBuilderViewModel> reopening(Workspace workspace, TaskRunner tasks) {
        return workspace
                .latest()
                .flatMap(loaded -> NewModel.reopen(loaded)
                        .map(old -> new ModelBuilderViewModel(
                                old.catalogue(),
                                NewModel.title(loaded.locations()),
                                Optional.of(old.choices()),
                                tasks,
                                proposal -> {
                                    String edited = old.with(proposal);
                                    loaded.parse(edited).check(loaded.given());
                                    workspace.edit(unused -> edited);
                                })));
    }

    private ModelBuilderViewModel(
            Catalogue catalogue, String title, Optional<Choices> first, TaskRunner tasks, Consumer<Proposal> use) {
        this.use = use;
        this.catalogue = catalogue;
        this.title = title;
        changed.set(first);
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

    Setting<Boolean> byMonth() {
        return choices().part(Choices::byMonth, Choices::withByMonth);
    }

    List<Proposal.Part> parts() {
        return proposal.getValue().map(Proposal::parts).orElse(List.of());
    }

    public void tick(String name, boolean ticked) {
        choices().set(choices().get().including(name, ticked));
    }

    void setRole(String name, Role role) {
        Choices now = choices().get();
        choices().set((role == Role.OUTPUT ? now.withOutput(name) : now).withRole(name, role));
    }

    void setKind(String name, SeriesKind kind) {
        choices().set(choices().get().withKind(name, kind));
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

    /** Uses the model, or refuses with its obstacle or with a question that is still open. */
    public void apply() {
        Proposal ready = proposal.getValue()
                .filter(made -> changed.get().map(made.choices()::equals).orElse(true))
                .orElseGet(() -> request().propose());
        ready.doubts().stream().findFirst().ifPresent(doubt -> {
            throw new BadInputException("first answer the question about " + Wording.quote(doubt.series()));
        });
        use.accept(ready);
    }

    /** A chart of output, and one of inflation if there are prices. */
    ObservableValue<Optional<Chart>> glance(int index) {
        return proposal.map(found -> found.flatMap(Proposal::model)
                .map(Proposal.Draft::glances)
                .filter(all -> index < all.size())
                .map(all -> ProposalReport.chart(all.get(index), index)));
    }
}
