package fairweather.ui.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairweather.application.Analyses;
import fairweather.application.NewModel;
import fairweather.application.Tryout;
import fairweather.builder.Catalogue;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import fairweather.ui.WorkspaceFixture;
import fairweather.ui.events.Transform;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.junit.jupiter.api.Test;

class BuilderViewModelsTest extends WorkspaceFixture {
    private static final Path KLEIN = Fixtures.SAMPLES.resolve("klein.csv");

    @Test
    void anEquationStartsAModelAndReopensAsItWasWritten() {
        open(KLEIN);
        EquationViewModel builder = new EquationViewModel(workspace, opening, Optional.of("c"));
        builder.terms.add(Term.of("x"));
        builder.trend.set(true);
        builder.useTwoStage(true);
        builder.useSample(Span.parse("1923..1940"));
        String written = builder.text().getValue();
        assertThat(written).contains("regressors 1, time, c(-1), x", "instruments 1, time, c(-1), c(-2), x(-1), x(-2)");
        assertThat(settled(builder.tryout(services.tasks())).sample()).contains(Span.parse("1923..1940"));
        builder.apply();
        finish();
        EquationViewModel again = new EquationViewModel(workspace, opening, Optional.of("c"));
        assertThat(again.text().getValue()).isEqualTo(written);
        assertThat(again.replacement().getValue()).startsWith("This replaces the equation for c");
    }

    @Test
    void oneThatCannotBeEstimatedNeverReachesTheModel() {
        open(BundledSample.KLEIN);
        String before = text();
        EquationViewModel builder = new EquationViewModel(workspace, opening, Optional.of("g"));
        builder.useSample(Span.parse("1930..1930"));
        assertThatThrownBy(builder::apply).isInstanceOf(BadInputException.class);
        assertThat(text()).isEqualTo(before);
    }

    @Test
    void anIdentityIsTriedOnTheData() {
        open(KLEIN);
        IdentityViewModel builder = new IdentityViewModel(workspace, opening);
        ObservableValue<Optional<Tryout>> tryout = builder.tryout(services.tasks());
        builder.left.set(Term.of("x"));
        builder.terms.set(List.of(Term.of("c"), Term.of("i")));
        assertThat(settled(tryout).notices())
                .singleElement()
                .matches(notice -> notice.severity() == Diagnostic.Severity.WARNING);
        builder.terms.add(Term.of("g"));
        assertThat(settled(tryout).notices()).containsExactly(Diagnostic.note("it holds in the data"));
        assertThatThrownBy(() -> builder.newName().set("two words")).hasMessageContaining("one word");
    }

    @Test
    void theProposedVarTakesTheUsersChangesEvenIfUsedAtOnce() {
        Path file = Fixtures.SAMPLES.resolve("us-quarterly.csv");
        open(file);
        ModelBuilderViewModel builder = new ModelBuilderViewModel(
                new Catalogue(Fixtures.us()), List.of(Location.of(file)), opening, services.tasks());
        assertThat(settled(builder.proposal()).choices().series()).contains("unrate");
        builder.search().set("UNEMPLOYMENT");
        assertThat(builder.matches()).startsWith("unrate").doesNotContain("tb3ms");
        builder.tick("unrate", false);
        builder.lags().set(2);
        builder.apply();
        finish();
        assertThat(text()).contains("lags 2", "streak(").doesNotContain("unrate");
    }

    @Test
    void theFirstEquationOfANewModelLeavesTheOpenOneAlone() {
        open(BundledSample.KLEIN);
        EquationViewModel builder = EquationViewModel.ofNewModel(workspace, opening);
        assertThat(builder.replacement().getValue()).isEmpty();
        builder.apply();
        finish();
        assertThat(text()).containsOnlyOnce("equation").doesNotContain("identity");
        assertThat(workspace.snapshot().getValue().model()).contains(NewModel.UNTITLED);
    }

    @Test
    void aTermMayBeAnExpressionAndTextTurnsIntoTheLists() {
        open(KLEIN);
        EquationViewModel builder = new EquationViewModel(workspace, opening, Optional.of("c"));
        builder.terms.set(List.of(Term.of("x").withSeries("log(c) - log(x)").withLag(1)));
        assertThat(builder.text().getValue()).contains("regressors 1, log(c(-1)) - log(x(-1))");
        builder.take("equation dlog(c) = a + b*dlog(x) + k*(wp + wg)/x\ncoefficients a, b, k\nar 1");
        assertThat(builder.text().getValue())
                .contains("equation dlog(c)", "regressors 1, dlog(x), (wp + wg)/x", "ar 1");
        assertThat(builder.terms.get().get(0).transform()).isEqualTo(Transform.LOG_CHANGE);
        assertThatThrownBy(() -> builder.take("equation c = a*x^b\ncoefficients a, b"))
                .hasMessageContaining("one linear equation");
        assertThatThrownBy(() -> Term.of("x").withSeries("x +")).isInstanceOf(BadInputException.class);
    }

    @Test
    void anEquationForASeriesThatAnIdentityDefinesKeepsThatIdentity() {
        open(
                Fixtures.write(folder, "m.model", "identity infl = 400*dlog(pcectpi)\n"),
                Fixtures.SAMPLES.resolve("us-quarterly.csv"));
        EquationViewModel builder = new EquationViewModel(workspace, opening, Optional.of("infl"));
        assertThat(builder.replacement().getValue()).isEmpty();
        builder.apply();
        finish();
        assertThat(workspace.latestEstimates().orElseThrow().model().endogenous())
                .containsExactly("pcectpi", "infl");
    }

    @Test
    void aDoubtMustBeAnsweredAndTheModelCanThenBeReopened() {
        open(KLEIN);
        ModelBuilderViewModel builder =
                new ModelBuilderViewModel(new Catalogue(Fixtures.klein()), List.of(), opening, services.tasks());
        assertThatThrownBy(builder::apply).hasMessageContaining("first answer the question about `x`");
        builder.choices()
                .set(settled(builder.proposal()).doubts().get(0).answers().get("That is right"));
        builder.apply();
        finish();
        workspace.chooseHorizon(3);
        ModelBuilderViewModel again =
                ModelBuilderViewModel.reopening(workspace, services.tasks()).orElseThrow();
        again.tick("g", true);
        again.apply();
        finish();
        assertThat(text()).contains("kind g level", "\"Recession\"");
        assertThat(workspace.settings(Analyses.PROBABILITIES).get().forecast().horizon())
                .hasValue(3);
    }
}
