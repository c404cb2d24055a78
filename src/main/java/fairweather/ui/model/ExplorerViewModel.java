package fairweather.ui.model;

import fairweather.builder.UsualQuestions;
import fairweather.files.project.Loaded;
import fairweather.language.Dependencies;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Model;
import fairweather.language.References;
import fairweather.language.Relation;
import fairweather.report.Chart;
import fairweather.report.present.DataReport;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Watch;
import fairweather.ui.workspace.SeriesEntries;
import fairweather.ui.workspace.Workspace;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** One variable at a time: what it is, its equation and history, and its neighbours in the model. */
final class ExplorerViewModel {
    /** A variable, with its label if it has one. */
    record Neighbour(String name, String entry, boolean exogenous, boolean lagged) {}

    /**
     * What is shown of a variable.
     *
     * @param equation its statement, or a sentence if it has none
     */
    record Focus(Neighbour variable, String equation, List<Neighbour> inputs, List<Neighbour> users) {}

    private final Workspace workspace;
    private final ObjectProperty<List<String>> trail = new SimpleObjectProperty<>(List.of());
    private final ObservableValue<List<String>> variables;
    private final ObservableValue<String> chosen;

    ExplorerViewModel(Workspace workspace) {
        this.workspace = workspace;
        this.variables = workspace.listFromLoaded(loaded -> loaded.model().stream()
                .flatMap(model -> Stream.concat(model.endogenous().stream().sorted(), model.exogenous().stream()))
                .toList());
        this.chosen = Watch.computed(
                () -> Stream.of(trail.get().stream(), usualStart().stream(), variables.getValue().stream())
                        .flatMap(names -> names)
                        .filter(variables.getValue()::contains)
                        .findFirst()
                        .orElse(""),
                trail,
                variables);
        Watch.changes(() -> trail.set(List.of()), workspace.openings());
    }

    private Optional<String> usualStart() {
        return workspace
                .latest()
                .flatMap(Loaded::model)
                .filter(model -> !model.events().isEmpty())
                .flatMap(model -> References.names(model.events().get(0).condition()).stream()
                        .findFirst())
                .or(() ->
                        workspace.latestEstimates().map(estimated -> new UsualQuestions(estimated).likeliestOutput()));
    }

    ObservableValue<List<String>> variables() {
        return variables;
    }

    /** Choosing one leaves a way back to the last. */
    Setting<String> chosen() {
        return new Setting<>(
                chosen,
                name -> trail.set(Stream.concat(
                                Stream.of(name, chosen.getValue()),
                                trail.get().stream().skip(1))
                        .toList()));
    }

    ObservableValue<Boolean> atStart() {
        return trail.map(names -> names.size() < 2);
    }

    void back() {
        trail.set(trail.get().stream().skip(1).toList());
    }

    String entry(String name) {
        return SeriesEntries.of(name, workspace);
    }

    ObservableValue<Optional<Focus>> focus() {
        return workspace.fromLoaded(
                loaded -> loaded.model().map(model -> {
                    String name = chosen.getValue();
                    Dependencies graph = new Dependencies(model);
                    Function<Dependencies.Link, Neighbour> neighbour = link -> new Neighbour(
                            link.series(),
                            entry(link.series()),
                            model.relation(link.series()).isEmpty(),
                            link.lagged());
                    return new Focus(
                            neighbour.apply(new Dependencies.Link(name, false)),
                            model.relation(name)
                                    .map(relation -> equation(relation, model))
                                    .orElse("Exogenous: it comes from the data."),
                            graph.inputsOf(name).stream().map(neighbour).toList(),
                            graph.usersOf(name).stream().map(neighbour).toList());
                }),
                chosen);
    }

    /** With its coefficients' values, and every number to six digits. */
    private String equation(Relation relation, Model model) {
        return "Given by " + model.kindOf(relation) + ":\n" + rounded(relation.left()) + " = "
                + Exprs.withPlainSigns(rounded(relation.right()));
    }

    private Expr rounded(Expr part) {
        Optional<Double> value = part instanceof Expr.Coefficient coefficient
                ? workspace.latestEstimates().map(estimated -> estimated.value(coefficient))
                : Exprs.valueOf(part);
        return value.map(number -> Exprs.literal(
                        BigDecimal.valueOf(number).round(new MathContext(6)).doubleValue()))
                .orElseGet(() -> part.mapChildren(this::rounded));
    }

    ObservableValue<Optional<Chart>> history() {
        return workspace.fromLoaded(
                loaded -> loaded.measured()
                        .filter(data -> data.get(chosen.getValue()).observed().isPresent())
                        .map(data -> DataReport.history(
                                chosen.getValue(), data, loaded.model().flatMap(Model::historyEnd))),
                chosen);
    }

    void reveal() {
        workspace
                .latest()
                .flatMap(Loaded::model)
                .flatMap(model -> workspace.revealer(model.placeOf(chosen.getValue())))
                .ifPresent(Runnable::run);
    }
}
