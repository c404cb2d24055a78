package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.files.data.Answer;
import fairweather.files.data.ReadOptions;
import fairweather.series.Dataset;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import java.util.List;
import org.junit.jupiter.api.Test;

class DataViewModelTest extends ViewModelFixture {
    private Dataset data() {
        tasks.finish();
        return main.workspace.latest().orElseThrow().requireData();
    }

    @Test
    void anAmbiguousFileAsksAndTheProjectRemembersTheAnswer() {
        open(Fixtures.write(folder, "short.csv", "date,y\n01/01/1990,1\n01/02/1990,2\n01/03/1990,3\n"));
        List<Answer> answers = main.data.reading().getValue().orElseThrow().answers();
        assertThat(answers).hasSize(2);
        Answer dayFirst = answers.stream()
                .filter(answer ->
                        answer.correction().apply(ReadOptions.DEFAULT).dateOrder() == ReadOptions.DateOrder.DMY)
                .findFirst()
                .orElseThrow();
        main.data.options().set(dayFirst.correction().apply(ReadOptions.DEFAULT));
        dialogs.targets.add(folder.resolve("p.fairweather"));
        main.saving.save();

        launch();
        open(folder.resolve("p.fairweather"));

        assertThat(data().span()).isEqualTo(Span.parse("1990M1..1990M3"));
    }

    @Test
    void aColumnIsMappedToTheNameThatTheModelLacks() {
        open(Fixtures.write(folder, "m.model", "equation y = a + b*y(-1)\n  coefficients a, b\n"));
        main.data.paste("Year\tReal GDP\n1990\t1\n1991\t3\n1992\t2\n1993\t5\n1994\t4\n");
        tasks.finish();
        assertThat(main.data.lacking().getValue()).containsExactly("y");

        main.data.map("real_gdp", "y");

        assertThat(data().get("y").values()).containsExactly(1, 3, 2, 5, 4);
        assertThat(main.workspace.latestEstimates()).isPresent();
    }

    @Test
    void searchNarrowsTheSeries() {
        open(Fixtures.SAMPLES.resolve("us-quarterly.csv"));
        main.data.search().set("UNRA");
        assertThat(main.data.contents().getValue().orElseThrow().rows())
                .extracting(row -> row.get(0).text())
                .containsExactly("unrate");
    }
}
