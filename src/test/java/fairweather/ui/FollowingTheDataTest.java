package fairweather.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import fairweather.series.Period;
import fairweather.testing.Economy;
import fairweather.testing.Fixtures;
import fairweather.testing.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A window that began just after the data moves on with them. */
class FollowingTheDataTest extends ViewModelFixture {
    private static final String MODEL = "data \"d.csv\"\nvar y, rate\n lags 1\nevent A = streak(y < 0) >= 2\n";
    private static final Economy ECONOMY = Economy.of(Economy.Kind.VAR, false, 1);
    private static final Period EDGE = ECONOMY.edge();

    private void publishUntil(Period end) {
        Fixtures.write(
                folder,
                "d.csv",
                ECONOMY.csv()
                        .lines()
                        .takeWhile(line -> !line.startsWith(end.toString()))
                        .collect(joining("\n")));
    }

    private Path savedWithFrom(Period from, String model) {
        publishUntil(EDGE.plus(-1));
        open(Fixtures.write(folder, "m.model", model));
        main.screen.set(Screen.PROBABILITIES);
        main.probabilities.trials().set(main.probabilities.trials().get().withTrials(500));
        main.probabilities.from().set(from.plus(-1));
        main.probabilities.from().set(from);
        assertThat(simulated().forecast().window().first()).isEqualTo(from);
        Path project = folder.resolve("p.fairweather");
        dialogs.targets.add(project);
        main.saving.save();
        publishUntil(EDGE);
        return project;
    }

    private static String startOf(Path project) {
        return Run.table("probabilities/forecast", "run", project).get(0).text("period");
    }

    @ParameterizedTest
    @CsvSource({"'', 1", "window 1995Q1..1996Q1, 3"})
    void inTheWindowAndInASavedProject(String window, int format) {
        Path project = savedWithFrom(EDGE.plus(-1), MODEL + window);
        assertThat(Fixtures.text(project)).contains("\"format\": " + format);
        main.saving.tick();
        takeOffer();
        assertThat(simulated().forecast().window().first()).isEqualTo(EDGE);
        assertThat(startOf(project)).isEqualTo(EDGE.toString());
    }

    @Test
    void aDateInHistoryStaysWhereItIs() {
        assertThat(startOf(savedWithFrom(EDGE.plus(-20), MODEL)))
                .isEqualTo(EDGE.plus(-20).toString());
    }

    @Test
    void aWindowThatWasLeftBehindMovesOnInOneClick() {
        savedWithFrom(EDGE.plus(-2), MODEL);
        main.probabilities.notices().getValue().stream()
                .filter(notice -> notice.message().contains("the data already run to"))
                .flatMap(notice -> main.probabilities.health().mends(notice).stream())
                .findFirst()
                .orElseThrow()
                .action()
                .run();
        assertThat(simulated().forecast().startsInHistory()).isFalse();
        assertThat(banner()).contains("that mend ");
    }
}
