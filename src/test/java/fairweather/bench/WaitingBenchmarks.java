package fairweather.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import fairweather.testing.Fixtures;
import java.util.ArrayList;
import java.util.List;

/** The jobs that a user waits for, each as a whole process. */
final class WaitingBenchmarks {
    private static final String BIMETS = System.getProperty("bimets", "");
    private static final int ROUNDS = 3;

    private WaitingBenchmarks() {}

    static void run() throws Exception {
        time("state-space sample:trend-cycle", "state-space", "sample:trend-cycle");
        List<String> backtest = List.of("backtest", "sample:trend-cycle", "--reestimate=expanding", "--from=1995Q1");
        double few = time("its backtest, 2 windows", backtest, "--to=1995Q2");
        double many = time("its backtest, 42 windows", backtest, "--to=2005Q2");
        Benchmarks.print("each further window: %.3f s", (many - few) / 40);
        time(
                "the US sample's backtest from 1975Q1",
                "backtest",
                "sample:us-1990",
                "--reestimate=expanding",
                "--from=1975Q1");
        time("simulate fminput.txt", "simulate", Fixtures.outside("fair-us/fminput.txt"));
        frbus();
    }

    private static void frbus() throws Exception {
        List<Object> job = List.of(
                "simulate",
                Fixtures.outside("frb-us/model.xml"),
                "--from=2026Q1",
                "--horizon=20",
                "--sources=u",
                "--errors=historical");
        time("FRB/US, 1,000 trials", job, "--trials=1000");
        double rate = 500_000 / time("FRB/US, 500,000 trials", job, "--trials=500000");
        if (!BIMETS.isEmpty()) {
            Process peer = new ProcessBuilder(BIMETS, "1000")
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            double theirs =
                    1000 / Double.parseDouble(new String(peer.getInputStream().readAllBytes(), UTF_8).strip());
            Benchmarks.print(
                    "bimets: %.0f trials a second after its start | ours: %.0f with our start, %.0f times",
                    theirs, rate, rate / theirs);
        }
    }

    /** Prints the median of a few runs in a heap of 256 MB, and gives its seconds. */
    private static double time(String name, Object... words) throws Exception {
        List<Timed> runs = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            runs.add(Timed.jar("256m", words));
        }
        Timed median = Timed.median(runs);
        Benchmarks.print("%s: %s", name, median);
        return median.seconds();
    }
}
