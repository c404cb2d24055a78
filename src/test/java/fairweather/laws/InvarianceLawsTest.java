package fairweather.laws;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.application.Analyses;
import fairweather.estimation.EstimatedModel;
import fairweather.evaluation.Backtest;
import fairweather.evaluation.BacktestSettings;
import fairweather.evaluation.Contest;
import fairweather.evaluation.Prediction;
import fairweather.evaluation.Reestimation;
import fairweather.evaluation.Rival;
import fairweather.evaluation.Track;
import fairweather.numerics.Decimals;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.report.Cell;
import fairweather.report.Report;
import fairweather.report.present.TrackReport;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Probability;
import fairweather.simulation.Simulation;
import fairweather.simulation.TrialSettings;
import fairweather.testing.Economy;
import fairweather.testing.Fixtures;
import fairweather.testing.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must not matter to any model's figures: later data, order and units. {@code -Dlaws=50} tries more seeds. */
class InvarianceLawsTest {
    @TempDir
    Path folder;

    static Stream<Economy> economies() {
        return Economy.all(1);
    }

    private static Dataset mapped(Dataset data, Function<String, ToDoubleBiFunction<Period, Double>> change) {
        Map<String, Series> all = new LinkedHashMap<>();
        data.asMap()
                .forEach((name, series) -> all.put(
                        name,
                        Series.of(
                                series.span(),
                                period -> change.apply(name).applyAsDouble(period, series.get(period)))));
        return Dataset.of(all);
    }

    /** Each set-up that reads ahead is tried in the model, and in a rival and the pool. */
    @ParameterizedTest
    @MethodSource("economies")
    void laterDataMoveNoProbabilityThatIsNotMarkedConditional(Economy economy) {
        List<String> setUps = new ArrayList<>(List.of("", "set y = y", "assume rate = rate", "assume real = real + 0"));
        if (economy.kind() != Economy.Kind.STATE_SPACE) {
            setUps.add("track");
        }
        int unmarked = 0;
        for (String setUp : setUps) {
            Period start = economy.edge().plus(setUp.isEmpty() && economy.ragged() ? 0 : -8);
            Economy reading = economy.with(
                    Stream.concat(
                                    economy.statements().stream()
                                            .map(line -> line.startsWith("scenario") && setUp.contains("=")
                                                    ? line + "\n " + setUp
                                                    : line),
                                    Stream.of(setUp.equals("track") ? "track " + Economy.FIRST.plus(20) + ".." : ""))
                            .toList(),
                    economy.data());
            Dataset altered = mapped(
                    economy.data(),
                    name -> (period, value) -> period.isBefore(start) ? value : value - 3 - period.index() % 3);
            List<Track> real = tracks(economy, reading, economy.data(), start);
            List<Track> other = tracks(economy, reading, altered, start);
            assertThat(real).extracting(Track::model).contains("uce", "rival", "pool", "probit");
            for (int i = 0; i < real.size(); i++) {
                Track track = real.get(i);
                boolean readsAhead =
                        !setUp.isEmpty() && List.of("rival", "pool").contains(track.model());
                assertThat(track.conditional() || !readsAhead)
                        .as("%s is marked under %s", track.model(), setUp)
                        .isTrue();
                if (!track.conditional()) {
                    assertThat(other.get(i).predictions())
                            .extracting(Prediction::probability)
                            .as("%s under %s", track.model(), setUp)
                            .containsExactlyElementsOf(track.predictions().stream()
                                    .map(Prediction::probability)
                                    .toList());
                    unmarked += track.predictions().size();
                }
            }
        }
        assertThat(unmarked).isGreaterThan(4 * setUps.size());
    }

    private static List<Track> tracks(Economy model, Economy rival, Dataset data, Period start) {
        BacktestSettings settings = BacktestSettings.DEFAULT
                .withForecast(ForecastSettings.DEFAULT.withFrom(start))
                .withTo(start)
                .withTrials(TrialSettings.DEFAULT.withSources("u,uce").withTrials(200))
                .withReestimation(Reestimation.EXPANDING)
                .withContest(new Contest(
                        Optional.of(model.kind() == Economy.Kind.STATE_SPACE ? "cycle" : "real"), List.of(), true));
        return new Backtest(
                        Fixtures.estimate(model.text(), data),
                        settings,
                        List.of(new Rival.OtherModel("rival", Fixtures.estimate(rival.text(), data))))
                .run(ProgressListener.none(), CancelSignal.NEVER).events().stream()
                        .flatMap(event -> event.tracks().stream())
                        .toList();
    }

    /** Events and shown series keep their order among themselves, since that is the order of the rows. */
    @ParameterizedTest
    @MethodSource("economies")
    void theOrderOfStatementsChangesNothing(Economy economy) {
        List<String> shuffled = new ArrayList<>(economy.statements());
        Collections.reverse(shuffled);
        Collections.rotate(shuffled, (int) economy.seed());
        String scenario = "scenario s\n adjust rate by 1 in " + economy.edge() + "\n assume y = 0 in "
                + economy.edge().plus(1);
        List<Run> runs = Stream.of(economy, economy.with(shuffled, economy.data()))
                .map(one -> Run.of("simulate", files(one, scenario), "--trials=1000", "--scenario=s")
                        .succeeded())
                .toList();
        assertThat(runs.get(1).out()).isEqualTo(runs.get(0).out());
        assertThat(sentences(runs.get(1))).isEqualTo(sentences(runs.get(0)));
    }

    /** Without their places, which are lines of the text. */
    private static List<String> sentences(Run run) {
        return run.err()
                .lines()
                .map(line -> line.replaceFirst("^.*?(?=(note|warning): )", ""))
                .sorted()
                .toList();
    }

    private List<Object> files(Economy economy, String... more) {
        return List.of(
                Fixtures.write(folder, "m.model", "title \"T\"\n" + economy.text(more)),
                "--data",
                Fixtures.write(folder, "d.csv", economy.csv()));
    }

    @ParameterizedTest
    @MethodSource("economies")
    void theOrderOfSourcesAndContendersChangesNothing(Economy economy) {
        EstimatedModel estimated = economy.estimate();
        List<Rival> rivals = List.of(
                new Rival.OtherModel(
                        "short",
                        Fixtures.estimate(
                                "var y, rate, infl\n lags 1\n" + String.join("\n", Economy.EVENTS), economy.data())),
                new Rival.Probabilities(
                        "survey",
                        Dataset.of(Map.of(
                                "run",
                                Series.of(
                                        Span.of(economy.edge().plus(-14), 6),
                                        period -> 0.1 + period.index() % 5 / 10.0)))));
        List<List<String>> told = new ArrayList<>();
        for (boolean reversed : List.of(false, true)) {
            TrialSettings trials = TrialSettings.DEFAULT
                    .withSources(reversed ? "uce,uc,ce,u" : "u,ce,uc,uce")
                    .withTrials(200);
            BacktestSettings settings = BacktestSettings.DEFAULT
                    .withForecast(
                            ForecastSettings.DEFAULT.withFrom(economy.edge().plus(-20)))
                    .withTrials(trials)
                    .withContest(new Contest(Optional.of("real"), List.of(), true));
            Report record = TrackReport.of(
                    new Backtest(estimated, settings, reversed ? List.of(rivals.get(1), rivals.get(0)) : rivals)
                            .run(ProgressListener.none(), CancelSignal.NEVER));
            Report forecast = Analyses.PROBABILITIES
                    .reporter()
                    .apply(Simulation.run(
                            estimated,
                            ForecastSettings.DEFAULT,
                            trials.withSources(reversed ? "ce,ue,uc" : "uc,ue,ce")));
            List<String> all = new ArrayList<>(record.summary());
            all.addAll(record.digest().scores().values());
            Stream.of(
                            record.table("scores"),
                            record.table("contest"),
                            record.table("now"),
                            forecast.table("probabilities"))
                    .forEach(table -> table.rows()
                            .forEach(row -> all.add(row.stream().map(Cell::text).collect(joining(",")))));
            Stream.concat(record.notes().stream(), forecast.notes().stream()).forEach(note -> all.add(note.message()));
            forecast.digest().outlook().get().orElseThrow().answers().forEach(answer -> all.add(answer.toString()));
            told.add(all);
        }
        assertThat(told.get(1)).containsExactlyInAnyOrderElementsOf(told.get(0));
    }

    /** Output is put in other units, with its thresholds and with what a scenario says of it. */
    @ParameterizedTest
    @MethodSource("economies")
    void unitsChangeNoProbability(Economy economy) {
        List<List<Probability>> found = new ArrayList<>();
        for (double scale : List.of(1.0, 1e-4, 1e5)) {
            UnaryOperator<String> scaled = text -> Pattern.compile("(?<=y\\) < |y < |assume y = |\\b[mls]y = )[\\d.]+")
                    .matcher(text)
                    .replaceAll(number -> Decimals.exact(scale * Double.parseDouble(number.group())));
            Dataset data = mapped(
                    economy.data(),
                    name -> (period, value) -> name.equals("y") || name.equals("g") ? scale * value : value);
            EstimatedModel estimated = Fixtures.estimate(
                    scaled.apply(economy.text("scenario s\n adjust rate by 1 in " + economy.edge()
                            + "\n assume y = 0.5 in " + economy.edge().plus(1))),
                    data);
            found.add(Stream.of("baseline", "s")
                    .flatMap(scenario -> Simulation.run(
                            estimated,
                            ForecastSettings.DEFAULT.withScenario(scenario),
                            TrialSettings.DEFAULT.withTrials(1000))
                            .bySources()
                            .stream())
                    .flatMap(result -> result.probabilities().stream())
                    .toList());
        }
        // A trial that lies within rounding of a threshold may fall on its other side.
        for (List<Probability> rescaled : found.subList(1, found.size())) {
            assertThat(rescaled.stream().mapToDouble(Probability::value).toArray())
                    .containsExactly(
                            found.get(0).stream()
                                    .mapToDouble(Probability::value)
                                    .toArray(),
                            within(0.0025));
        }
    }
}
