package fairweather.ui.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairweather.application.ScenarioPreview;
import fairweather.files.BundledSample;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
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

    @Test
    void aNewScenarioChangesNothingUntilItIsHeldAtTheLastValue() {
        ScenarioViewModel grid = grid();
        grid.startPreview(services.tasks());
        finish();
        assertThat(grid.text().get()).isEmpty();
        assertThat(grid.notices().getValue()).isEmpty();
        assertThatThrownBy(grid::apply).hasMessageContaining("changes nothing yet");
        grid.row(0).set(grid.withSubject(grid.row(0).get(), "g"));
        finish();
        grid.holdAtLastActual(0);
        assertThat(grid.text().get()).isEqualTo("set g = 2.9 in 1937..1939");
    }

    @Test
    void atARaggedEdgeTodaysValueIsTheOnePublishedWithinTheWindow() {
        Fixtures.write(folder, "d.csv", "year,y,r\n2000,1,2\n2001,3,1\n2002,2,4\n2003,5,3\n2004,1,2\n2005,,7\n");
        open(
                Fixtures.write(
                        folder,
                        "m.model",
                        "data \"d.csv\"\nequation y\n regressors 1\nequation r\n regressors 1\nscenario baseline\n assume known\n"));
        ScenarioViewModel grid = new ScenarioViewModel(
                workspace,
                workspace.latestEstimates().orElseThrow(),
                Span.parse("2005..2007"),
                Optional.empty(),
                applied::add);
        grid.startPreview(services.tasks());
        grid.row(0).set(grid.withSubject(grid.row(0).get(), "r"));
        finish();
        grid.holdAtLastActual(0);
        assertThat(grid.text().get()).isEqualTo("set r = 7 in 2006..2007");
    }
}
