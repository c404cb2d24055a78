package fairweather.bench;

import static java.util.stream.Collectors.joining;

import fairweather.application.Overrides;
import fairweather.application.Rounds;
import fairweather.evaluation.Attribution;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.evaluation.Round;
import fairweather.files.Location;
import fairweather.files.data.DataSource;
import fairweather.files.project.Loaded;
import fairweather.files.project.ModelFile;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Period;
import fairweather.simulation.Sources;
import fairweather.simulation.TrialSettings;
import fairweather.testing.Fixtures;
import fairweather.testing.Philadelphia;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The record in real time: how long it takes beside the sample VAR's, and the manual's table of its scores. */
final class RealTimeBenchmark {

    private static final int QUARTERS = 5;

    private RealTimeBenchmark() {}

    static void run() throws Exception {
        Path model = Philadelphia.model(
                Files.createTempDirectory("real-time"),
                IntStream.rangeClosed(1, QUARTERS)
                        .mapToObj("event fall%1$d = at(growth(routput), %1$d) < 0\n"::formatted)
                        .collect(joining()));
        List<Object> record =
                List.of("backtest", model, "--real-time", "--outcomes=early", "--sources=u", "--to=2024Q2");
        List<Timed> ours = new ArrayList<>();
        List<Timed> plain = new ArrayList<>();
        for (int turn = 0; turn < 3; turn++) {
            ours.add(Timed.jar("600m", record, "--from=1975Q1"));
            plain.add(Timed.jar("600m", "backtest", "sample:us-var", "--reestimate=expanding", "--from=1975Q1"));
        }
        Benchmarks.print(
                "198 windows in real time: %s | the sample VAR's backtest: %s",
                Timed.median(ours), Timed.median(plain));
        List<Row> rows =
                Run.table("probabilities", record, "--from=2000Q1", "--rival", Fixtures.outside("real-time/prob.xlsx"));
        for (String contender : List.of("u", "prob.xlsx", "constant")) {
            Benchmarks.print(
                    "%s: QPS %.3f, and without 2020 %.3f",
                    contender, qps(rows, contender, 0), qps(rows, contender, 2020));
        }
    }

    /** The mean over the quarters ahead, without the forecasts in or of one year. */
    private static double qps(List<Row> rows, String contender, int leftOut) {
        return IntStream.range(0, QUARTERS)
                .mapToDouble(ahead -> rows.stream()
                        .filter(row -> row.text("model").equals(contender)
                                && row.text("event").equals("fall" + (ahead + 1))
                                && !row.text("outcome").isEmpty())
                        .filter(row -> Period.parse(row.text("start")).year() != leftOut
                                && Period.parse(row.text("start")).plus(ahead).year() != leftOut)
                        .mapToDouble(row -> 2 * Math.pow(row.number("probability") - row.number("outcome"), 2))
                        .average()
                        .orElseThrow())
                .average()
                .orElseThrow();
    }

    /** Explaining a change should take about one run for each of its parts. */
    static void rounds() throws Exception {
        Path model = Philadelphia.model(
                Files.createTempDirectory("rounds"), "event fall = consecutive(growth(routput) < 0) >= 2\n");
        ModelFile file = ModelFile.read(Location.of(model));
        List<Loaded> days = Stream.of("2008-05-15", "2008-08-15")
                .map(day -> Overrides.NONE
                        .withAsOf(Optional.of(LocalDate.parse(day)))
                        .load(
                                Optional.of(file),
                                file.namedData().stream().map(DataSource::of).toList()))
                .toList();
        ProbabilitySettings settings = ProbabilitySettings.DEFAULT.withTrials(
                TrialSettings.DEFAULT.withTrials(20_000).withSources(Sources.parseList("uc")));
        Round before = Rounds.forecast(days.get(0), settings, ProgressListener.none(), CancelSignal.NEVER)
                .round();
        long start = System.nanoTime();
        Round after = Rounds.forecast(days.get(1), settings, ProgressListener.none(), CancelSignal.NEVER)
                .round();
        double run = (System.nanoTime() - start) / 1e9;
        int parts = Attribution.between(before, after, ProgressListener.none(), CancelSignal.NEVER)
                .parts()
                .size();
        double whole = (System.nanoTime() - start) / 1e9 - run;
        Benchmarks.print(
                "one run %.2f s | %d parts in %.1f s, or %.2f runs each", run, parts, whole, whole / run / parts);
    }
}
