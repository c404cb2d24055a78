package fairweather.bench;

import fairweather.testing.Fixtures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** This jar against an earlier release's, as whole processes that take turns. */
final class EarlierBenchmark {
    private static final String EARLIER = System.getProperty("earlier", "");
    private static final String DECK = System.getProperty("deck", "");
    private static final Path FOLDER = Path.of("target/benchmark");
    private static final String HEAP = "1g";
    private static final int ROUNDS = 5;

    private EarlierBenchmark() {}

    static void run() throws Exception {
        if (EARLIER.isEmpty()) {
            Benchmarks.print("skipped: give -Dearlier=JAR");
            return;
        }
        Files.createDirectories(FOLDER);
        List<String> backtest = List.of("backtest", "sample:us-1990", "--reestimate=expanding", "--from=1975Q1");
        compare("the re-estimated backtest, 1,000 trials", backtest, "--trials=1000");
        compare("and 10,000", backtest, "--trials=10000");
        compare("simulate", "simulate", "sample:us-1990");
        compare(
                "with three reports",
                "simulate",
                "sample:us-1990",
                "--out",
                FOLDER.resolve("out"),
                "--report=pdf,docx,pptx");
        if (!DECK.isEmpty()) {
            compare(
                    "the deck, 1,000,000 uc trials",
                    "simulate",
                    DECK,
                    "--sources=uc",
                    "--trials=1000000",
                    "--table=forecast");
        }
        compare("2,000 independent equations", independent(2000));
        for (int equations : new int[] {5000, 10_000, 20_000}) {
            Benchmarks.print("%,d of them, this jar alone: %s", equations, Timed.jar(HEAP, independent(equations)));
        }
    }

    private static void compare(String name, Object... words) throws Exception {
        List<Timed> theirs = new ArrayList<>();
        List<Timed> ours = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            theirs.add(Timed.java("-Xmx" + HEAP, "-jar", EARLIER, List.of(words)));
            ours.add(Timed.jar(HEAP, words));
        }
        Timed then = Timed.median(theirs);
        Timed now = Timed.median(ours);
        Benchmarks.print("%s: earlier %s | now %s | %.2f times", name, then, now, then.seconds() / now.seconds());
    }

    /** The command for a chain of given equations whose errors are not correlated. */
    private static List<Object> independent(int equations) {
        StringBuilder text = new StringBuilder("window 2030Q1..2031Q1\n");
        for (int i = 0; i < equations; i++) {
            text.append("series y%1$d = 0\nequation y%1$d = 0.5*y%1$d(-1)%2$s\n  std 1\n"
                    .formatted(i, i == 0 ? "" : " + 0.1*y" + (i - 1)));
        }
        Path model =
                Fixtures.write(FOLDER, "independent.model", text + "event A = any(y" + (equations - 1) + " > 2)\n");
        return List.of("simulate", model, "--trials=1000", "--sources=uc", "--table=probabilities");
    }
}
