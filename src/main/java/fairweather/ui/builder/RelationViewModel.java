package fairweather.ui.builder;

import fairweather.application.Tryout;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.estimation.History;
import fairweather.files.project.Loaded;
import fairweather.language.Expr;
import fairweather.language.Model;
import fairweather.language.ModelMends;
import fairweather.language.ModelText;
import fairweather.language.Statement;
import fairweather.language.StatementPrinter;
import fairweather.series.Dataset;
import fairweather.ui.common.Derived;
import fairweather.ui.common.TaskRunner;
import fairweather.ui.common.Watch;
import fairweather.ui.project.Opening;
import fairweather.ui.workspace.SeriesEntries;
import fairweather.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What the builders of an equation and of an identity share: a left side, some terms, and a live try-out. */
abstract class RelationViewModel {
    /** The variable comes with the statement, since either may change while the other is tried. */
    private record Written(String variable, Statement statement) {}

    final Dataset data;
    final ModelText model;
    final ObjectProperty<Term> left;
    final Terms terms = new Terms();

    private final Workspace workspace;
    private final Opening opening;
    private final Dataset given;
    private final boolean startsModel;

    /** If it is for a new model, or none is open, using it starts one. */
    RelationViewModel(Workspace workspace, Opening opening, Optional<String> variable, boolean forNewModel) {
        this.startsModel = forNewModel || !workspace.hasModel();
        this.workspace = workspace;
        this.opening = opening;
        Loaded loaded = workspace
                .latest()
                .orElseThrow(() -> new BadInputException("this needs data; add a file on the Data screen"));
        this.given = loaded.requireData();
        Optional<Model> edited = startsModel ? Optional.empty() : loaded.model();
        this.data = edited.map(own -> History.of(own, given).data()).orElse(given);
        this.model = ModelText.parse(
                "", startsModel ? "title \"My model\"\n" : workspace.text().getValue());
        Set<String> determined = edited.map(Model::endogenous).orElse(Set.of());
        // What the model uses and does not yet explain is the likeliest to come next.
        this.left = new SimpleObjectProperty<>(Term.of(variable.orElseGet(() -> Stream.concat(
                        edited.stream().flatMap(own -> own.exogenous().stream()), data.names().stream())
                .filter(name -> !determined.contains(name))
                .findFirst()
                .orElse(names().get(0)))));
    }

    abstract Statement statement();

    /** All that the statement depends on, besides the left side and the terms. */
    abstract List<ObservableValue<?>> settings();

    abstract Term nextTerm();

    final List<String> names() {
        return List.copyOf(data.names());
    }

    final String entryOf(String name) {
        return SeriesEntries.of(name, workspace);
    }

    final Expr value(Term term) {
        return term.value(data.frequency());
    }

    final ObservableValue<String> text() {
        return Watch.computed(() -> StatementPrinter.print(statement()), inputs());
    }

    private ObservableValue<?>[] inputs() {
        return Stream.concat(Stream.of(left, terms.value()), settings().stream())
                .toArray(ObservableValue<?>[]::new);
    }

    /** Says what using it would replace, if anything. */
    final ObservableValue<String> replacement() {
        return left.map(own -> ModelMends.replaced(model, own.series(), statement(), given)
                .map(old -> "This replaces the %s for %s on line %s."
                        .formatted(
                                old instanceof Statement.Exact ? "identity" : "equation",
                                own.series(),
                                old.place().line()))
                .orElse(""));
    }

    final ObservableValue<Optional<Tryout>> tryout(TaskRunner tasks) {
        return Derived.from(
                tasks,
                Watch.computed(() -> Optional.of(new Written(left.get().series(), statement())), inputs()),
                written -> Optional.of(Tryout.of(written.statement, written.variable, model, given)));
    }

    /** Writes it into the model, unless it has no estimates or clashes with the rest. */
    final void apply() {
        String variable = left.get().series();
        List<Diagnostic> faults = Tryout.of(statement(), variable, model, given).notices().stream()
                .filter(Diagnostic::isError)
                .toList();
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        String edited = ModelMends.putRelation(model, variable, statement(), given);
        if (startsModel) {
            ModelText.parse("", edited).check(given);
            opening.openNew(edited, project -> project);
            workspace.revealModel();
        } else {
            workspace.latest().orElseThrow().parse(edited).check(given);
            workspace.edit(unused -> edited);
        }
    }
}
