package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.files.data.Answer;
import fairweather.files.data.Axes;
import fairweather.files.data.ReadOptions;
import fairweather.series.Dataset;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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

    @Test
    void theUserPointsAtThePeriodsAndNamesAndTheProjectRemembers() {
        Path project = folder.resolve("p.fairweather");
        open(Fixtures.write(
                folder, "two.csv", "year,a\n1990,1\n1991,2\n1992,3\n\nitem,code,2000,2001\nOutput,y,5,6\n"));
        main.data.pointAtPeriods(new ReadOptions.Position(6, 3), ReadOptions.Direction.ACROSS);
        main.data.pointAtNames(new ReadOptions.Position(7, 2));
        dialogs.targets.add(project);
        main.saving.save();
        assertThat(Fixtures.text(project)).contains("\"format\": 2");

        launch();
        open(project);
        assertThat(data().get("y").values()).containsExactly(5, 6);
        assertThat(main.data.reading().getValue().orElseThrow().axes()).contains(new Axes(true, 6, 3, 4, 2));

        main.data.forgetPointing();
        main.saving.save();
        assertThat(Fixtures.text(project))
                .contains("\"format\": 1")
                .doesNotContain("firstPeriod", "codePage", "dashMeans");
    }

    @Test
    void theProjectRemembersTheEncodingAndWhatADashIs() {
        open(Fixtures.write(folder, "dash.csv", "year,a\n1990,1\n1991,-\n"));
        ReadOptions told =
                ReadOptions.DEFAULT.withDashMeans(ReadOptions.Dash.ZERO).withCodePage(Optional.of("Big5"));
        main.data.options().set(told);
        dialogs.targets.add(folder.resolve("p.fairweather"));
        main.saving.save();
        launch();
        open(folder.resolve("p.fairweather"));
        assertThat(data().get("a").values()).containsExactly(1, 0);
        assertThat(main.data.options().get()).isEqualTo(told);
    }
}
