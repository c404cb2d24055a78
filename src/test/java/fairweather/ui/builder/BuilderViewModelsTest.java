package fairweather.ui.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairweather.application.NewModel;
import fairweather.application.Tryout;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import fairweather.ui.WorkspaceFixture;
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
        ModelBuilderViewModel builder =
                new ModelBuilderViewModel(Fixtures.us(), List.of(Location.of(file)), opening, services.tasks());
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
}
