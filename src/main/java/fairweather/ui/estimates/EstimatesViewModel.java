package fairweather.ui.estimates;

import fairweather.diagnostics.Diagnostic;
import fairweather.estimation.EstimatedEquation;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ForwardModel;
import fairweather.files.project.ModelFile;
import fairweather.language.Estimator;
import fairweather.language.ModelEdits;
import fairweather.language.ModelText;
import fairweather.language.Statement;
import fairweather.report.Table;
import fairweather.report.present.EstimationReport;
import fairweather.report.present.ForwardReport;
import fairweather.report.present.GivenReport;
import fairweather.report.present.StabilityReport;
import fairweather.report.present.VarReport;
import fairweather.ui.builder.EquationViewModel;
import fairweather.ui.common.Derived;
import fairweather.ui.common.Selection;
import fairweather.ui.common.Setting;
import fairweather.ui.common.TaskRunner;
import fairweather.ui.workspace.Building;
import fairweather.ui.workspace.SeriesEntries;
import fairweather.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** Presents one equation's estimates at a time. */
public final class EstimatesViewModel {
    final Workspace workspace;
    private final Selection equation;

    private final BooleanProperty shown = new SimpleBooleanProperty();
    private final ObservableValue<Optional<String>> stability;

    /** It finds the model's roots on the calling thread. */
    public EstimatesViewModel(Workspace workspace) {
        this(workspace, TaskRunner.atOnce());
    }

    public EstimatesViewModel(Workspace workspace, TaskRunner tasks) {
        this.stability = Derived.from(
                tasks,
                workspace.fromLoaded(loaded -> loaded.estimated().filter(unused -> shown.get()), shown),
                estimated -> Optional.of(
                        ((estimated.stateSpace().isPresent() ? "This model's estimates are on the States page." : "")
                                        + String.join(" ", VarReport.sentences(estimated))
                                        + String.join(" ", EstimationReport.likelihood(estimated)) + " "
                                        + EstimationReport.dynamics(estimated, StabilityReport.of(estimated)))
                                .strip()));
        this.workspace = workspace;
        this.equation = new Selection(workspace.listFromLoaded(loaded -> loaded.estimated().stream()
                .flatMap(estimated ->
                        estimated.equations().stream().map(one -> SeriesEntries.of(one.variable(), estimated)))
                .toList()));
    }

    public Selection equation() {
        return equation;
    }

    /** Something about the chosen equation. */
    <T> ObservableValue<Optional<T>> ofEquation(BiFunction<EstimatedModel, EstimatedEquation, T> derive) {
        return workspace.fromLoaded(
                loaded -> loaded.estimated()
                        .flatMap(estimated ->
                                equation.of(estimated.equations()).map(chosen -> derive.apply(estimated, chosen))),
                equation.label());
    }

    public ObservableValue<Optional<Table>> correlations() {
        return workspace.fromLoaded(loaded -> loaded.estimated().map(EstimationReport::correlations));
    }

    ObservableValue<Optional<Table>> steadyState() {
        return workspace.fromLoaded(
                loaded -> loaded.estimated().flatMap(ForwardModel::of).flatMap(ForwardReport::moments));
    }

    ObservableValue<Optional<Table>> given() {
        return workspace.fromLoaded(loaded -> loaded.estimated().flatMap(GivenReport::table));
    }

    /** What to do, if there are no estimates to show. */
    public ObservableValue<String> hint() {
        return workspace
                .fromLoaded(loaded -> loaded.file()
                        .map(unused -> loaded.estimated()
                                .map(estimated -> estimated.errors().isEmpty()
                                                && estimated
                                                        .model()
                                                        .expectations()
                                                        .isEmpty()
                                        ? "This model has only identities, so there is nothing to estimate."
                                        : "")
                                .orElse("There are no estimates until the problem below is mended.")))
                .map(hint ->
                        hint.orElse("Build a model from your data, open one, or pick a sample on the Start screen."));
    }

    /** Why there are no estimates, or else the notes on the chosen equation. */
    public ObservableValue<List<Diagnostic>> notices() {
        return workspace.listFromLoaded(
                loaded -> loaded.estimated()
                        .flatMap(estimated -> equation.of(estimated.equations()))
                        .map(EstimatedEquation::notes)
                        .orElse(loaded.problems()),
                equation.label());
    }

    /** The roots are only found while they are on show. */
    public BooleanProperty shown() {
        return shown;
    }

    /** A sentence on each VAR, and one on the model's largest dynamic root. */
    public ObservableValue<String> stability() {
        return stability.map(sentence -> sentence.orElse(""));
    }

    /** The chosen equation's variable, if the builder can say all of its equation. */
    ObservableValue<Optional<String>> changeable() {
        return ofEquation((estimated, chosen) -> Optional.of(chosen.variable())
                        .filter(name -> EquationViewModel.canExpress(
                                ModelText.parse("", workspace.text().getValue()),
                                name,
                                estimated.model().frequency())))
                .map(found -> found.flatMap(name -> name));
    }

    /** In the builder if that can say it, and otherwise in the text. */
    void change() {
        Optional<String> variable = changeable().getValue();
        if (variable.isPresent()) {
            workspace.build(new Building(Building.What.EQUATION, variable));
        } else {
            ofEquation((estimated, chosen) -> estimated.model().placeOf(chosen.variable()))
                    .getValue()
                    .flatMap(workspace::revealer)
                    .ifPresentOrElse(Runnable::run, workspace::revealModel);
        }
    }

    ObservableValue<Boolean> hasShocks() {
        return workspace
                .fromLoaded(
                        loaded -> loaded.estimated().filter(own -> !own.errors().isEmpty()))
                .map(Optional::isPresent);
    }

    /** It stays on show when a method fails, so that another can be chosen. */
    ObservableValue<Boolean> choosesMethod() {
        return workspace
                .fromLoaded(loaded -> loaded.file()
                        .map(ModelFile::text)
                        .filter(text -> text.statements(Statement.Var.class).isEmpty()
                                && text.statements(Statement.Stochastic.class).stream()
                                                .filter(Statement.Stochastic::isEstimated)
                                                .count()
                                        > 1))
                .map(Optional::isPresent);
    }

    Setting<Estimator> method() {
        return new Setting<>(
                workspace
                        .fromLoaded(
                                loaded -> loaded.file().map(file -> file.text().estimator()))
                        .map(found -> found.orElse(Estimator.TWO_STAGE)),
                chosen -> workspace.edit(text -> ModelEdits.putEstimator(text, chosen)));
    }
}
