package fairweather.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import fairweather.application.Overrides;
import fairweather.engine.Program;
import fairweather.engine.Request;
import fairweather.engine.TrackingFactors;
import fairweather.estimation.EstimatedModel;
import fairweather.files.Location;
import fairweather.files.project.ModelFile;
import fairweather.report.CsvWriter;
import fairweather.report.present.DataReport;
import fairweather.series.Dataset;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The jobs that a user waits for, on this jar and on an earlier release's, taking turns. */
final class ReleaseBenchmarks {
    private static final String BEFORE = System.getProperty("before", "");
    private static final String BIMETS = System.getProperty("bimets", "");
    private static final Path FOLDER = Path.of("target/benchmark");
    private static final int ROUNDS = 3;
    private static final Span FRBUS_WINDOW = Span.parse("2026Q1..2030Q4");

    private record Pair(Timed before, Timed now) {}

    private ReleaseBenchmarks() {}

    static void run() throws Exception {
        if (BEFORE.isEmpty()) {
            Benchmarks.print("skipped: give -Dbefore=JAR");
            return;
        }
        compare("state-space sample:trend-cycle", List.of("state-space", "sample:trend-cycle"));
        List<String> backtest = List.of("backtest", "sample:trend-cycle", "--reestimate=expanding", "--from=1995Q1");
        Pair few = compare("its backtest, 2 windows", List.of(backtest, "--to=1995Q2"));
        Pair many = compare("its backtest, 42 windows", List.of(backtest, "--to=2005Q2"));
        double before = (many.before.seconds() - few.before.seconds()) / 40;
        double now = (many.now.seconds() - few.now.seconds()) / 40;
        Benchmarks.print("each further window: %.3f s | %.3f s | %.2f times", before, now, before / now);
        compare(
                "the US sample's backtest from 1975Q1",
                List.of("backtest", "sample:us-1990", "--reestimate=expanding", "--from=1975Q1"));
        compare("simulate fminput.txt", List.of("simulate", Fixtures.outside("fair-us/fminput.txt")));
        frbus();
    }

    private static void frbus() throws Exception {
        Path xml = Fixtures.outside("frb-us/model.xml");
        Path translated = forRelease1(xml);
        List<String> job = List.of("--from=2026Q1", "--horizon=20", "--sources=u", "--errors=historical", "--trials");
        compare(
                "FRB/US, 1,000 trials",
                List.of("simulate", translated, job, 1000),
                List.of("simulate", xml, job, 1000));
        double rate = 500_000
                / compare(
                                "FRB/US, 500,000 trials",
                                List.of("simulate", translated, job, 500_000),
                                List.of("simulate", xml, job, 500_000))
                        .now
                        .seconds();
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

    /** Release 1 has no `track`, so each relation gets a series that holds its add factors. */
    private static Path forRelease1(Path xml) throws IOException {
        EstimatedModel estimated = Overrides.NONE
                .load(Optional.of(ModelFile.read(Location.of(xml))), List.of())
                .estimated()
                .orElseThrow();
        Program whole = Program.compile(
                estimated.model(), new Request(FRBUS_WINDOW.length(), List.of(), List.of(), List.of(), false, true));
        Map<String, Series> columns =
                new LinkedHashMap<>(estimated.history().given().asMap());
        StringBuilder adjustments = new StringBuilder();
        TrackingFactors.over(FRBUS_WINDOW, estimated, whole).series().forEach((key, factors) -> {
            String name = key.substring(key.indexOf(':') + 1);
            columns.put(name + "_add", factors);
            adjustments.append("    adjust %s by %<s_add\n".formatted(name));
        });
        Fixtures.write(
                Files.createDirectories(FOLDER), "frbus.csv", CsvWriter.text(DataReport.series(Dataset.of(columns))));
        return Fixtures.write(
                FOLDER,
                "frbus.model",
                "data \"frbus.csv\"\n"
                        + ModelFile.read(Location.of(xml))
                                .text()
                                .text()
                                .replaceAll("(?m)^(history|track) .*", "")
                                .replace("errors historical", "errors")
                                .replaceAll("(?m)^scenario baseline.*\n", "$0" + adjustments));
    }

    private static Pair compare(String name, List<?> words) throws Exception {
        return compare(name, words, words);
    }

    /** The earlier release has the JVM's usual heap, and this one 256 MB. */
    private static Pair compare(String name, List<?> earlier, List<?> words) throws Exception {
        List<Timed> before = new ArrayList<>();
        List<Timed> now = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            before.add(Timed.java("-jar", BEFORE, earlier));
            now.add(Timed.jar("256m", words));
        }
        Pair pair = new Pair(Timed.median(before), Timed.median(now));
        Benchmarks.print(
                "%s: %s | %s | %.2f times", name, pair.before, pair.now, pair.before.seconds() / pair.now.seconds());
        return pair;
    }
}
