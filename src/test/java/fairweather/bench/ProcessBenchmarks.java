package fairweather.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whole runs of the jar, start-up included. */
final class ProcessBenchmarks {
    private static final Path FOLDER = Path.of("target/benchmark");
    private static final String DECK = System.getProperty("deck", "");
    private static final String MODEL = DECK.isEmpty() ? "sample:us-1990" : DECK;
    private static final String HEAP = "256m";
    private static final int ROUNDS = 3;

    private ProcessBenchmarks() {}

    /** Fair's model if its deck is given, and otherwise the sample. */
    private static Timed simulate(int trials, Object... more) throws Exception {
        return Timed.jar(
                HEAP, "simulate", MODEL, "--sources=uc", "--trials", trials, "--table=forecast", List.of(more));
    }

    /** The two programs take turns, so that a change in the machine's speed falls on both. */
    static void peer() throws Exception {
        String peer = System.getProperty("peer", "");
        if (peer.isEmpty() || DECK.isEmpty()) {
            Benchmarks.print("skipped: give -Dpeer=EXECUTABLE and -Ddeck=FILE");
            return;
        }
        for (int round = 1; round <= ROUNDS; round++) {
            double start = runPeer(peer, 1);
            double theirs = runPeer(peer, 10_000);
            double cold = simulate(10_000).seconds();
            double many = simulate(2_000_000).seconds();
            double rate = 9999 / (theirs - start);
            Benchmarks.print(
                    "peer: %.2f s for 10,000 trials, %.0f a second after its start | ours: %.2f s for 10,000 (%.1f times faster), %.2f s for 2,000,000 (%.0f times its rate)",
                    theirs, rate, cold, theirs / cold, many, 2e6 / many / rate);
        }
    }

    /** It wants its files in capitals, in the folder that it runs in. */
    private static double runPeer(String executable, int trials) throws Exception {
        return runPeer(executable, deck -> deck.replaceAll("NTRIALS=\\d+", "NTRIALS=" + trials));
    }

    private static double runPeer(String executable, UnaryOperator<String> edit) throws Exception {
        Path folder = Files.createDirectories(FOLDER.resolve("peer"));
        try (Stream<Path> files = Files.list(Path.of(DECK).toAbsolutePath().getParent())) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.write(
                        folder.resolve(file.getFileName().toString().toUpperCase(Locale.ROOT)),
                        Files.readAllBytes(file));
            }
        }
        Files.writeString(
                folder.resolve("JOB.TXT"),
                edit.apply(Files.readString(Path.of(DECK), StandardCharsets.ISO_8859_1)),
                StandardCharsets.ISO_8859_1);
        Path output = folder.resolve("output");
        Timed run =
                Timed.of(new ProcessBuilder(Path.of(executable).toAbsolutePath().toString())
                        .directory(folder.toFile())
                        .redirectInput(Fixtures.write(folder, "input", "INPUT FILE=JOB.TXT;\n")
                                .toFile())
                        .redirectOutput(output.toFile()));
        assertThat(Files.readString(output, StandardCharsets.ISO_8859_1)).contains("Normal End of Job");
        return run.seconds();
    }

    static void threadsAndMemory() throws Exception {
        for (int trials : new int[] {100_000, 2_000_000, 10_000_000}) {
            List<Timed> ones = new ArrayList<>();
            List<Timed> twos = new ArrayList<>();
            for (int round = 1; round <= ROUNDS; round++) {
                ones.add(simulate(trials, "--threads=1"));
                twos.add(simulate(trials, "--threads=2"));
                Benchmarks.print("  one thread %s | two threads %s", ones.get(round - 1), twos.get(round - 1));
            }
            Timed one = Timed.median(ones);
            Timed two = Timed.median(twos);
            Benchmarks.print(
                    "%,d trials: one thread %s | two threads %s | %.2f times",
                    trials, one, two, one.seconds() / two.seconds());
        }
    }

    /** The difference of two runs gives the cost of a trial, free of the start and the warm-up. */
    static void scaling() throws Exception {
        record Job(int equations, int periods, int trials) {}
        for (Job job : List.of(
                new Job(100, 5, 1_000_000),
                new Job(100, 50, 100_000),
                new Job(1000, 5, 100_000),
                new Job(10_000, 5, 10_000))) {
            List<Object> words = List.of(
                    "simulate",
                    GeneratedModel.write(FOLDER, job.equations()),
                    "--sources=u",
                    "--horizon=" + job.periods(),
                    "--table=probabilities");
            Timed few = medianOf(() -> Timed.jar("2g", words, "--trials", job.trials()));
            Timed many = medianOf(() -> Timed.jar("2g", words, "--trials", 10 * job.trials()));
            Benchmarks.print(
                    "%,d equations, %d periods: %,d trials %s | ten times as many %s | %.2f microseconds a further trial",
                    job.equations(),
                    job.periods(),
                    job.trials(),
                    few,
                    many,
                    1e6 * (many.seconds() - few.seconds()) / (9 * job.trials()));
        }
    }

    private static Timed medianOf(Callable<Timed> run) throws Exception {
        List<Timed> runs = new ArrayList<>();
        for (int round = 1; round <= ROUNDS; round++) {
            runs.add(run.call());
        }
        return Timed.median(runs);
    }

    static void jobs() throws Exception {
        Benchmarks.print("start alone: %s", medianOf(() -> Timed.jar(HEAP, "--version")));
        Benchmarks.print("read and estimate: %s", medianOf(() -> Timed.jar(HEAP, "estimate", MODEL)));
        Benchmarks.print("and compile, for one trial: %s", medianOf(() -> simulate(1)));
        Benchmarks.print(
                "sample US model, 1,000,000 uce trials: %s",
                medianOf(() -> Timed.jar(HEAP, "simulate", "sample:us-1990", "--sources=uce", "--trials=1000000")));
        Benchmarks.print(
                "its backtest, 145 windows of 10,000 uc and uce trials: %s",
                medianOf(() -> Timed.jar(HEAP, "backtest", "sample:us-1990")));
    }

    static void data() throws Exception {
        for (int series : new int[] {2000, 20_000}) {
            Path file = Files.createDirectories(FOLDER).resolve("wide.csv");
            Random random = new Random(1);
            try (PrintWriter out = new PrintWriter(file.toFile(), UTF_8)) {
                out.println(IntStream.range(0, series)
                        .mapToObj(i -> "s" + i)
                        .collect(Collectors.joining(",", "date,", "")));
                for (Period period : Span.of(Period.parse("1940M1"), 1000).periods()) {
                    out.println(random.ints(series, 0, 1_000_000)
                            .mapToObj(value -> Double.toString(value / 1000.0))
                            .collect(Collectors.joining(",", period + ",", "")));
                }
            }
            Benchmarks.print("%,d series by 1,000 periods: %s", series, Timed.jar("2g", "data", file));
        }
    }

    /** The changes are the baseline's, so that each job solves its trials just once. */
    static void scenario() throws Exception {
        Path plain = GeneratedModel.write(FOLDER, 290);
        Path adjusted = Fixtures.write(
                FOLDER,
                "adjusted.model",
                Fixtures.text(plain) + GeneratedModel.addFactors(284, Span.parse("2020Q1..2029Q4")));
        for (int trials : List.of(1000, 200_000)) {
            List<Object> words = List.of("--sources=u", "--horizon=40", "--table=probabilities", "--trials", trials);
            Benchmarks.print(
                    "%,d trials: no scenario %s | 284 of 291 relations adjusted in each of 40 quarters %s",
                    trials,
                    medianOf(() -> Timed.jar("2g", "simulate", plain, words)),
                    medianOf(() -> Timed.jar("2g", "simulate", adjusted, words)));
        }
    }

    /** The large VAR takes the first thirty series that the US data hold from 1959 to 2019. */
    static void vars() throws Exception {
        Benchmarks.print(
                "the sample VAR's backtest, 176 re-estimated windows of 10,000 trials: %s",
                medianOf(() -> Timed.jar(
                        HEAP, "backtest", "sample:us-var", "--reestimate=expanding", "--from=1975Q1", "--to=2018Q4")));
        Benchmarks.print(
                "the structural sample's, over the same windows: %s",
                medianOf(() -> Timed.jar(
                        HEAP,
                        "backtest",
                        "sample:us-latest",
                        "--reestimate=expanding",
                        "--from=1975Q1",
                        "--to=2018Q4")));
        Dataset us = Fixtures.us();
        String items = us.names().stream()
                .filter(name -> Arrays.stream(us.get(name).values(Span.parse("1959Q1..2019Q4")))
                        .allMatch(value -> value > 0))
                .limit(30)
                .map(name -> "400*dlog(" + name + ")")
                .collect(Collectors.joining(", "));
        Path large = Fixtures.write(
                Files.createDirectories(FOLDER),
                "large.model",
                "sample 1961Q1..2019Q4\nwindow 2020Q1..2021Q1\nvar " + items + "\nevent A = any(dlog(gdpc1) < 0)\n");
        Benchmarks.print(
                "%d series with 4 lags, 100,000 uc trials: %s",
                items.split(",").length,
                medianOf(() -> Timed.jar(
                        HEAP,
                        "simulate",
                        large,
                        "--data",
                        Fixtures.SAMPLES.resolve("us-quarterly.csv"),
                        "--sources=uc")));
    }

    /** His program's FIML needs a Jacobian written by hand, which the deck does not have. */
    static void systems() throws Exception {
        for (String method : List.of("2sls", "3sls", "fiml")) {
            List<Timed> runs = new ArrayList<>();
            for (int round = 1; round <= ROUNDS; round++) {
                runs.add(Timed.jar(HEAP, "estimate", MODEL, "--method", method, "--table=coefficients"));
            }
            Benchmarks.print("%s: %s", method, Timed.median(runs));
        }
    }
}
