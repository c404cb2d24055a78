package fairweather.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.report.Table;
import fairweather.ui.WorkspaceFixture;
import java.util.List;
import javafx.scene.Group;
import org.junit.jupiter.api.Test;

class CaveatTest extends WorkspaceFixture {
    @Test
    void aPartFollowsTheJobOfThePageThatHoldsIt() {
        Job<String> job = new Job<>(services.tasks());
        Group part = new Group();
        Caveat.follow(job, new Group(new Group(part)));
        job.start((listener, cancel) -> "whole");
        finish();
        assertThat(Caveat.on(part)).isEqualTo(Caveat.NONE);

        job.abandon();
        assertThat(Caveat.on(part)).isEqualTo(Caveat.OUT_OF_DATE);
        assertThat(Caveat.on(new Group())).isEqualTo(Caveat.NONE);

        job.start((listener, cancel) -> {
            job.cancel();
            return "some";
        });
        finish();
        assertThat(Caveat.on(part)).isEqualTo(Caveat.PARTIAL);
    }

    @Test
    void onlyATableThatIsNotFinalIsMarked() {
        Table table = Table.forPeople("scores", "Scores", List.of(), List.of(), "");

        assertThat(Caveat.NONE.mark(table)).isEqualTo(table);
        assertThat(Caveat.PARTIAL.mark(table).title()).isEqualTo("Scores (partial)");
    }
}
