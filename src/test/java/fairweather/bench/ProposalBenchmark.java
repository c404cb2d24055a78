package fairweather.bench;

import fairweather.files.Location;
import fairweather.files.data.DataFiles;
import fairweather.files.data.DataSource;
import fairweather.files.data.ReadOptions;
import fairweather.numerics.Decimals;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.testing.Fixtures;
import fairweather.testing.Row;
import fairweather.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Scores the builder's proposal out of sample on each economy of the GVAR database that has a long rate. */
final class ProposalBenchmark {
    private ProposalBenchmark() {}

    static void run() throws IOException {
        String workbook = System.getProperty("gvar", "");
        if (workbook.isEmpty()) {
            Benchmarks.print("skipped: give the database's workbook of country data with -Dgvar");
            return;
        }
        DataSource sheets = new DataSource(
                Location.parse(workbook), ReadOptions.DEFAULT.withSheet(Optional.of(ReadOptions.ALL_SHEETS)));
        Dataset all = DataFiles.readAs(sheets, Frequency.QUARTERLY);
        Path folder = Files.createTempDirectory("proposals");
        Benchmarks.print("| Economy | QPS | Plain | Constant | Bands | Plain |");
        for (String name :
                all.names().stream().filter(series -> series.endsWith("_lr")).toList()) {
            String economy = name.substring(0, name.length() - "_lr".length());
            Path model = folder.resolve(economy + ".model");
            Run.of("new", "--data", Fixtures.write(folder, economy + ".csv", inLevels(all, economy)), "--out", model)
                    .succeeded();
            Path plain = Fixtures.write(
                    folder, "plain.model", Fixtures.text(model).replaceAll("(?m)^(volatility|tails) .*", ""));
            Benchmarks.print(
                    "| %s | %.3f | %.3f | %.3f | %s | %s |",
                    economy, qps(model, "uc"), qps(plain, "uc"), qps(model, "constant"), bands(model), bands(plain));
        }
    }

    /** The database has the log of output, the quarter's change in log prices, and each rate as log(1 + R/100)/4. */
    private static String inLevels(Dataset all, String economy) {
        StringBuilder text =
                new StringBuilder("quarter,Real GDP,CPI,Short-term interest rate,Long-term interest rate\n");
        double logPrices = 0;
        for (Period period : all.span().periods()) {
            ToDoubleFunction<String> value =
                    series -> all.get(economy + "_" + series).get(period);
            logPrices += value.applyAsDouble("dp");
            text.append("%s,%s,%s,%s,%s\n"
                    .formatted(
                            period,
                            Math.exp(value.applyAsDouble("y")),
                            100 * Math.exp(logPrices),
                            100 * Math.expm1(4 * value.applyAsDouble("r")),
                            100 * Math.expm1(4 * value.applyAsDouble("lr"))));
        }
        return text.toString();
    }

    private static List<Row> backtest(String table, Path model) {
        return Run.table(
                table,
                "backtest",
                model,
                "--reestimate=expanding",
                "--from=1995Q1",
                "--to=2018Q4",
                "--sources=uc",
                "--trials=2000");
    }

    private static double qps(Path model, String contender) {
        return backtest("contest", model).stream()
                .filter(row ->
                        row.text("event").equals("A") && row.text("model").equals(contender))
                .findFirst()
                .orElseThrow()
                .number("qps");
    }

    /** The percent of output's growth rates that the 50, 70 and 90% bands held, over all horizons. */
    private static String bands(Path model) {
        List<Row> growth = backtest("coverage", model).stream()
                .filter(row -> row.text("series").contains("real_gdp"))
                .toList();
        return Stream.of(50, 70, 90)
                .map(band -> Decimals.fixed(
                        100
                                * growth.stream()
                                        .mapToDouble(row -> row.number("within_" + band))
                                        .average()
                                        .orElseThrow(),
                        0))
                .collect(Collectors.joining(", "));
    }
}
