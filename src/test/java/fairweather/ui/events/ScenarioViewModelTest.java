package fairweather.ui.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairweather.application.ScenarioPreview;
import fairweather.files.BundledSample;
import fairweather.series.Span;
import fairweather.ui.WorkspaceFixture;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ScenarioViewModelTest extends WorkspaceFixture {
    private static final Span WINDOW = Span.parse("1937..1939");
    private final List<String> applied = new ArrayList<>();

    private ScenarioViewModel grid() {
        open(BundledSample.KLEIN);
        return new ScenarioViewModel(
                workspace, workspace.latestEstimates().orElseThrow(), WINDOW, Optional.empty(), applied::add);
    }

    @Test
    void pastedCellsBecomeClausesOrChangeNothing() {
        ScenarioViewModel grid = grid();
        grid.text().set("set g = 5 in 1937");
        grid.paste(0, WINDOW.first(), "4\n5,5\n6");
        assertThat(grid.text().get()).isEqualTo("set g = 4, 5.5, 6 in 1937..1939");
        assertThatThrownBy(() -> grid.paste(0, WINDOW.first(), "1\t2\n3\t4"))
                .hasMessageContaining("add a change for each");
        assertThatThrownBy(() -> grid.paste(0, WINDOW.first(), "1\tmany")).hasMessageContaining("`many`");
        grid.apply();
        assertThat(text()).contains("scenario " + applied.get(0), "set g = 4, 5.5, 6 in 1937..1939");
    }

    /** Klein's impact multiplier of government spending is 1.817 by 2SLS. */
    @Test
    void thePreviewSolvesWhatIsTyped() {
        ScenarioViewModel grid = grid();
        grid.startPreview(services.tasks());
        grid.text().set("set g = g + 1");
        ScenarioPreview preview = settled(grid.preview());
        assertThat(preview.scenario().get("x").solution().get(WINDOW.first())
                        - preview.baseline().get("x").solution().get(WINDOW.first()))
                .isCloseTo(1.817, within(0.0005));
    }

    @Test
    void anExogenousSeriesCanOnlyBeHeld() {
        ScenarioViewModel grid = grid();
        grid.text().set("assume c = 60 in 1937");
        Move assumed = grid.rows().getValue().get(0);
        Move other = grid.withSubject(assumed, "g");
        assertThat(other.action()).isEqualTo(Move.Action.HOLD);
        assertThat(other.values()).isEmpty();
        assertThat(grid.withAction(assumed, Move.Action.HOLD).values()).isEqualTo(assumed.values());
        assertThat(grid.withAction(other, Move.Action.SHOCK).subject()).isNotEqualTo("g");
    }
}
