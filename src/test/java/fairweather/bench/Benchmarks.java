package fairweather.bench;

import static java.util.Objects.requireNonNull;

import fairweather.estimation.EstimatedModel;
import fairweather.evaluation.StateSpaceSettings;
import fairweather.predictability.PaperFigure;
import fairweather.predictability.PredictabilitySettings;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Dataset;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Simulation;
import fairweather.simulation.TrialSettings;
import fairweather.testing.Fixtures;
import fairweather.ui.WindowBenchmark;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks that {@code -Dparts} names, or else all of them, and prints their figures. */
public final class Benchmarks {
    interface Part {
        void run() throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, Part> parts = new LinkedHashMap<>();
        parts.put("peer", ProcessBenchmarks::peer);
        parts.put("earlier", EarlierBenchmark::run);
        parts.put("waits", WaitingBenchmarks::run);
        parts.put("threads", ProcessBenchmarks::threadsAndMemory);
        parts.put("scaling", ProcessBenchmarks::scaling);
        parts.put("scenario", ProcessBenchmarks::scenario);
        parts.put("jobs", ProcessBenchmarks::jobs);
        parts.put("var", ProcessBenchmarks::vars);
        parts.put("real-time", RealTimeBenchmark::run);
        parts.put("rounds", RealTimeBenchmark::rounds);
        parts.put("systems", ProcessBenchmarks::systems);
        parts.put("data", ProcessBenchmarks::data);
        parts.put("analyses", Benchmarks::analyses);
        parts.put("assumptions", Benchmarks::assumptions);
        parts.put("proposals", ProposalBenchmark::run);
        parts.put("window", WindowBenchmark::run);
        parts.put("track", WindowBenchmark::track);
        parts.put("pins", WindowBenchmark::pins);
        parts.put(
                "kernels",
                () -> new Runner(new OptionsBuilder().include("KernelBenchmark").build()).run());
        String wanted = System.getProperty("parts", "");
        for (String name : wanted.isEmpty() ? List.copyOf(parts.keySet()) : List.of(wanted.split(","))) {
            System.out.println("== " + name);
            requireNonNull(parts.get(name), "the parts are " + parts.keySet()).run();
        }
        System.exit(0);
    }

    public static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    /** In this process, once the model is estimated. */
    private static void analyses() {
        EstimatedModel estimated = Fixtures.estimate(
                Fixtures.text(Fixtures.SAMPLES.resolve("unemployment-gnp.model")),
                Fixtures.data(Fixtures.SAMPLES.resolve("nelson-plosser.csv")));
        StateSpaceSettings paths = StateSpaceSettings.DEFAULT.withTrials(
                StateSpaceSettings.DEFAULT.trials().withTrials(500_000));
        timeThrice(
                "500,000 state-space paths", () -> paths.run(estimated, ProgressListener.none(), CancelSignal.NEVER));
        Dataset us = Fixtures.us();
        PredictabilitySettings figure = PaperFigure.OUTPUT.applyTo(PredictabilitySettings.DEFAULT);
        PredictabilitySettings one = figure.withChoice(figure.choice().withSeries(List.of("gnpc96")));
        timeThrice(
                "1,000 bootstrap replications", () -> one.ofData("", us, ProgressListener.none(), CancelSignal.NEVER));
    }

    private static void assumptions() {
        for (String clauses : List.of(
                "",
                "assume growth(y) = -2.5 in 1990Q2",
                "assume u = 5.5, 5.9 in 1990Q1..1990Q2;assume rs = 7 in 1990Q1",
                "assume growth(y) = 2 in 1990Q1..1990Q4 using g")) {
            EstimatedModel model = Fixtures.estimate(
                    Fixtures.text(Fixtures.SAMPLES.resolve("us-1990.model")) + "scenario s\n "
                            + clauses.replace(";", "\n "),
                    Fixtures.us());
            timeThrice(
                    "1,000,000 trials, " + (clauses.isEmpty() ? "nothing assumed" : clauses),
                    () -> Simulation.run(
                            model,
                            ForecastSettings.DEFAULT.withScenario("s"),
                            TrialSettings.DEFAULT.withSources("uce").withTrials(1_000_000)));
        }
    }

    private static void timeThrice(String name, Runnable job) {
        for (int run = 1; run <= 3; run++) {
            long start = System.nanoTime();
            job.run();
            print("%s, run %d: %.2f s", name, run, (System.nanoTime() - start) / 1e9);
        }
    }
}
