package fairweather.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.files.BundledSample;
import fairweather.ui.WorkspaceFixture;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelViewModelTest extends WorkspaceFixture {
    @Test
    void aFaultIsMarkedOnItsLineAndTheNamesStayKnown() {
        ModelViewModel editor = new ModelViewModel(workspace, services);
        open(BundledSample.KLEIN);
        editor.shown().set(true);
        assertThat(settled(editor.table("exogenous")).rows()).isNotEmpty();
        assertThat(editor.marks().getValue()).isEmpty();
        edit(text -> "identity z = (\n" + text);
        assertThat(editor.marks().getValue())
                .singleElement()
                .matches(mark -> mark.isError() && mark.place().line() == 1);
        assertThat(editor.completions("W", false))
                .extracting(ModelViewModel.Completion::word)
                .contains("wg", "wp");
        assertThat(editor.variables().getValue()).isPresent();
    }

    @Test
    void onlyAKeywordCompletesTheStartOfALine() {
        ModelViewModel editor = new ModelViewModel(workspace, services);
        open(BundledSample.KLEIN);
        assertThat(editor.completions("st", true))
                .extracting(ModelViewModel.Completion::word)
                .contains("state")
                .doesNotContain("streak");
        assertThat(editor.completions("st", false))
                .extracting(ModelViewModel.Completion::word)
                .containsExactly("streak");
    }

    @Test
    void findingIgnoresCaseAndGoesRound() {
        ModelViewModel editor = new ModelViewModel(workspace, services);
        open(BundledSample.KLEIN);
        assertThat(editor.find("TITLE \"", text().length() - 1)).isEqualTo(text().indexOf("title \""));
        assertThat(List.of(editor.find("(no such", 0), editor.find("", 0))).containsOnly(-1);
    }

    @Test
    void theExplorerStartsAtWhatIsAskedAboutAndKeepsAWayBack() {
        ExplorerViewModel explorer = new ExplorerViewModel(workspace);
        open(BundledSample.KLEIN);
        assertThat(settled(explorer.focus()).inputs())
                .extracting(ExplorerViewModel.Neighbour::name)
                .containsExactlyInAnyOrder("c", "i", "g");
        explorer.chosen().set("c");
        // Klein's constant of consumption by 2SLS.
        assertThat(settled(explorer.focus()).equation()).contains("16.5548");
        explorer.chosen().set("g");
        assertThat(settled(explorer.focus()).variable().exogenous()).isTrue();
        explorer.back();
        explorer.back();
        assertThat(explorer.chosen().get()).isEqualTo("x");
        assertThat(explorer.atStart().getValue()).isTrue();
    }
}
