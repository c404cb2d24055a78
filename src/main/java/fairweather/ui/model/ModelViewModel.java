package fairweather.ui.model;

import fairweather.application.Analyses;
import fairweather.application.NewModel;
import fairweather.builder.Reopened;
import fairweather.diagnostics.Diagnostic;
import fairweather.files.project.Loaded;
import fairweather.health.HealthCheck;
import fairweather.language.Builtin;
import fairweather.language.Model;
import fairweather.language.ModelText;
import fairweather.report.Report;
import fairweather.report.Table;
import fairweather.report.present.CheckReport;
import fairweather.ui.common.Derived;
import fairweather.ui.common.Services;
import fairweather.ui.common.Watch;
import fairweather.ui.workspace.HealthViewModel;
import fairweather.ui.workspace.Workspace;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;

/** The model's text, its faults and its structure. */
public final class ModelViewModel {
    private static final int MOST_COMPLETIONS = 10;

    /** A word that what is being typed could become, and a hint of what it is. */
    public record Completion(String word, String hint) {}

    final Workspace workspace;
    private final BooleanProperty shown = new SimpleBooleanProperty();
    private final IntegerProperty findRequests = new SimpleIntegerProperty();
    private final ObservableValue<Optional<Report>> check;
    private final HealthViewModel health;
    private final ObservableValue<Optional<Reopened>> rebuildable;

    /** Names stay known while a half-typed line keeps the text from being checked. */
    private Optional<Model> lastGood = Optional.empty();

    public ModelViewModel(Workspace workspace, Services services) {
        this.workspace = workspace;
        Watch.value(
                workspace.current(),
                loaded -> lastGood = loaded.flatMap(Loaded::model).or(() -> lastGood));
        Watch.changes(() -> lastGood = Optional.empty(), workspace.openings());
        check = Derived.from(
                services.tasks(),
                workspace.fromLoaded(loaded -> Optional.of(loaded).filter(unused -> shown.get()), shown),
                loaded -> loaded.estimated()
                        .map(estimated -> CheckReport.of(estimated, List.of()))
                        .or(() -> loaded.model().map(CheckReport::of)));
        rebuildable = Derived.from(
                services.tasks(),
                workspace.fromLoaded(loaded -> Optional.of(loaded).filter(unused -> shown.get()), shown),
                NewModel::reopen);
        health = new HealthViewModel(
                workspace,
                services,
                workspace.fromLoaded(
                        loaded ->
                                loaded.estimated().filter(unused -> shown.get()).map(HealthCheck::of),
                        shown),
                mend -> Optional.empty(),
                () -> workspace.settings(Analyses.PROBABILITIES).get());
    }

    /** The structure is only worked out while it is on show. */
    public BooleanProperty shown() {
        return shown;
    }

    /** Whether the model is a VAR that the builder can say. */
    ObservableValue<Boolean> canRebuild() {
        return rebuildable.map(Optional::isPresent);
    }

    public void startFinding() {
        findRequests.set(findRequests.get() + 1);
    }

    ObservableValue<Number> findRequests() {
        return findRequests;
    }

    /** What stops the model, or else what casts doubt on it. */
    public ObservableValue<List<Diagnostic>> notices() {
        return workspace.listFromLoaded(
                loaded -> !loaded.problems().isEmpty()
                        ? loaded.problems()
                        : Stream.of(
                                        loaded.notes(),
                                        health.notices(),
                                        check.getValue().map(Report::notes).orElse(List.of()))
                                .flatMap(List::stream)
                                .toList(),
                check,
                health.findings());
    }

    /** Those of the notices that are at a place in the text as it now stands. */
    ObservableValue<List<Diagnostic>> marks() {
        ObservableValue<List<Diagnostic>> notices = notices();
        return Watch.computed(
                () -> workspace.current().getValue().isEmpty()
                        ? List.of()
                        : notices.getValue().stream()
                                .filter(notice -> notice.severity() != Diagnostic.Severity.NOTE
                                        && workspace.revealer(notice.place()).isPresent())
                                .toList(),
                notices,
                workspace.current());
    }

    public ObservableValue<Optional<Table>> variables() {
        return workspace.fromLoaded(loaded -> lastGood.map(CheckReport::variables), workspace.current());
    }

    /** One of the tables of {@link CheckReport}, if the model has it. */
    public ObservableValue<Optional<Table>> table(String name) {
        return check.map(report -> report.flatMap(found -> found.tables().stream()
                .filter(table -> table.name().equals(name))
                .findFirst()));
    }

    void reveal(String variable) {
        lastGood.flatMap(model -> workspace.revealer(model.placeOf(variable))).ifPresent(Runnable::run);
    }

    /** Where a line starts, only a keyword can. */
    List<Completion> completions(String prefix, boolean startsLine) {
        Map<String, String> words = new TreeMap<>();
        if (startsLine) {
            ModelText.keywords().forEach(keyword -> words.put(keyword, ""));
        } else {
            Arrays.stream(Builtin.values()).forEach(function -> words.put(function.toString(), function.usage()));
            workspace
                    .latest()
                    .flatMap(Loaded::data)
                    .ifPresent(data -> data.names()
                            .forEach(name -> words.put(
                                    name, data.label(name).equalsIgnoreCase(name) ? "in the data" : data.label(name))));
            lastGood.ifPresent(model -> Stream.concat(model.endogenous().stream(), model.exogenous().stream())
                    .forEach(name -> words.put(
                            name,
                            model.description(name)
                                    .orElse(model.relation(name).isPresent() ? "endogenous" : "exogenous"))));
        }
        String typed = prefix.toLowerCase(Locale.ROOT);
        return words.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(typed))
                .limit(MOST_COMPLETIONS)
                .map(entry -> new Completion(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** The next place that has the text, in any case, going round at the end; or −1. */
    public int find(String wanted, int from) {
        Matcher match = Pattern.compile(wanted, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(workspace.text().getValue());
        return !wanted.isEmpty() && (match.find(from) || match.find(0)) ? match.start() : -1;
    }

    public HealthViewModel health() {
        return health;
    }
}
