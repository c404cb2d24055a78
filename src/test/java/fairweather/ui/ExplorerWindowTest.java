package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.files.Location;
import fairweather.testing.Fixtures;
import fairweather.testing.Foreign;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExplorerWindowTest extends WindowFixture {
    @Test
    void aWorkfileLeadsToProbabilitiesAndCanBeWalkedThrough() throws Exception {
        dialogs.answers.add("M");
        interact(() -> main.opening.open(List.of(Location.of(Fixtures.write(folder, "w.wf2", Foreign.WORKFILE)))));
        await(() -> lookup("#usual-events")
                .tryQuery()
                .filter(button -> button.getParent().getParent().isVisible())
                .isPresent());
        clickOn("#usual-events");
        await(() -> lookup("#probability-1").tryQuery().isPresent());
        assertThat(main.workspace.text().getValue()).contains("event A \"Recession\" = streak(");

        clickOn("#go-model");
        assertThat(textOf("#variable-equation")).endsWith("y = 2 + 3*x");
        clickOn("#input-x");
        assertThat(textOf("#variable-title")).isEqualTo("x: Spending");
        clickOn("#back").clickOn("#user-z");
        assertThat(textOf("#variable-equation")).startsWith("Given by an identity");
    }
}
