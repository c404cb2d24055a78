package fairweather.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.application.Analyses;
import fairweather.report.CsvWriter;
import fairweather.series.Period;
import fairweather.testing.Economy;
import fairweather.testing.Fixtures;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The window, the command and a saved project are three ways to ask one question. */
class SameFiguresTest extends ViewModelFixture {
    static Stream<Economy> economies() {
        return Economy.all(1);
    }

    @ParameterizedTest
    @MethodSource("economies")
    void theyGiveTheSameFigures(Economy economy) {
        Fixtures.write(folder, "d.csv", economy.csv());
        Period edge = economy.edge();
        Path model = Fixtures.write(
                folder,
                "m.model",
                economy.text(
                        "data \"d.csv\"",
                        "event year = any(y < 0) over " + (edge.year() + 1),
                        "scenario s\n adjust rate by 1 in " + edge + "\n assume y = 0 in " + edge.plus(4)));
        open(model);
        main.screen.set(Screen.PROBABILITIES);
        main.probabilities
                .trials()
                .set(main.probabilities.trials().get().withTrials(500).withSeed(economy.seed()));
        main.probabilities.from().set(edge.plus(-1));
        main.probabilities.from().set(edge);
        main.probabilities.horizon().set(3);
        main.probabilities.scenario().set("s");
        String shown = CsvWriter.text(
                Analyses.PROBABILITIES.reporter().apply(simulated()).table("probabilities"));
        Path project = folder.resolve("p.fairweather");
        dialogs.targets.add(project);
        main.saving.save();

        assertThat(Run.of(
                                "simulate",
                                model,
                                "--trials=500",
                                "--seed=" + economy.seed(),
                                "--horizon=3",
                                "--scenario=s",
                                "--table=probabilities")
                        .succeeded()
                        .out())
                .isEqualTo(shown);
        assertThat(Run.of("run", project, "--table=probabilities/probabilities")
                        .succeeded()
                        .out())
                .isEqualTo(shown);
    }
}
