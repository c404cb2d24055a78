package fairweather.files;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.files.data.DataFiles;
import fairweather.files.data.DataSource;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Writes random data in random combinations of the forms that are read, and reads the same numbers back. */
class RandomDataFileTest {
    private static final List<String> MISSING = List.of("", ".", "..", "NA", "#N/A", "ND", ":");

    /** Patterns for a quarter's first or last day. */
    private static final List<String> DATES = List.of(
            "yyyy'Q'Q",
            "yyyy 'Q'Q",
            "yyyy-'Q'Q",
            "yyyy'q'Q",
            "'Q'Q yyyy",
            "yyyy:'Q'Q",
            "yyyy:Q",
            "yyyy:QQ",
            "yyyy.Q",
            "yyyy-'T'Q",
            "MMM-yyyy",
            "yyyy-MM-dd",
            "M/d/yyyy",
            "dd/MM/yyyy",
            "dd.MM.yyyy");

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Function<Period, String> periodForm(Random random) {
        boolean end = random.nextBoolean();
        Function<Period, LocalDate> day = period -> LocalDate.of(period.year(), 3 * period.withinYear() - 2, 1)
                .plusMonths(end ? 3 : 0)
                .minusDays(end ? 1 : 0);
        List<Function<Period, String>> forms = new ArrayList<>(List.of(
                period -> Double.toString(period.year() + (period.withinYear() - 1) / 4.0),
                period -> period.year() + ":" + List.of("I", "II", "III", "IV").get(period.withinYear() - 1),
                period -> Long.toString(ChronoUnit.DAYS.between(LocalDate.of(1899, 12, 30), day.apply(period)))));
        DATES.forEach(pattern -> forms.add(
                period -> DateTimeFormatter.ofPattern(pattern, Locale.US).format(day.apply(period))));
        return pick(random, forms);
    }

    private static DoubleFunction<String> numberForm(Random random) {
        Locale locale = pick(random, List.of(Locale.US, Locale.GERMANY, Locale.FRANCE));
        String pattern = pick(random, List.of("%.2f", "%,.2f", "%.2f%%", "%.2f p"));
        String minus = pick(random, List.of("-", "−"));
        String missing = pick(random, MISSING);
        return value -> Double.isNaN(value)
                ? missing
                : String.format(locale, pattern, value).replace("-", minus);
    }

    private static String layOut(List<List<String>> cells, Random random) {
        List<List<String>> rows = random.nextInt(3) > 0
                ? cells
                : IntStream.range(0, cells.get(0).size())
                        .mapToObj(column ->
                                cells.stream().map(row -> row.get(column)).toList())
                        .toList();
        String delimiter = pick(random, List.of(",", ";", "\t"));
        String margin = random.nextInt(4) == 0 ? delimiter : "";
        boolean quoted = random.nextBoolean();
        String body = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> quoted || cell.contains(delimiter) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(delimiter, margin, "\n")))
                .collect(Collectors.joining());
        return (pick(random, List.of("", "Comptes trimestriels, édition 2024\n\n"))
                        + body
                        + pick(random, List.of("", "\nSource: the office\n")))
                .replace("\n", pick(random, List.of("\n", "\r\n", "\r")));
    }

    @Property(tries = 1500, seed = "1993", shrinking = ShrinkingMode.OFF)
    void whatIsWrittenIsRead(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Span span = Span.of(
                Period.of(Frequency.QUARTERLY, 1950 + random.nextInt(60), 1 + random.nextInt(4)),
                9 + random.nextInt(30));
        Map<String, Series> data = new LinkedHashMap<>();
        for (String name : List.of("gdp", "cons", "prices", "jobs").subList(0, 1 + random.nextInt(4))) {
            data.put(
                    name,
                    Series.of(
                            span,
                            period -> random.nextInt(8) == 0 && !period.equals(span.get(3))
                                    ? Double.NaN
                                    : Math.round(random.nextGaussian() * Math.pow(10, 2 + random.nextInt(7))) / 100.0));
        }
        Function<Period, String> periods = periodForm(random);
        DoubleFunction<String> numbers = numberForm(random);
        List<List<String>> cells = new ArrayList<>();
        span.periods()
                .forEach(period -> cells.add(Stream.concat(
                                Stream.of(periods.apply(period)),
                                data.values().stream().map(series -> numbers.apply(series.get(period))))
                        .toList()));
        if (random.nextBoolean()) {
            Collections.reverse(cells);
        }
        cells.add(0, Stream.concat(Stream.of("date"), data.keySet().stream()).toList());
        String text = pick(random, List.of("", "\uFEFF")) + layOut(cells, random);

        Path file = Files.createTempFile("random", ".csv");
        try {
            Files.writeString(
                    file,
                    text,
                    pick(
                            random,
                            List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)));
            DataFiles read =
                    DataFiles.read(Optional.empty(), List.of(DataSource.of(Location.of(file))), Optional.empty());
            assertThat(read.data()).as("%s%n%s", read.notes(), text).isPresent();
            assertThat(read.data().get().names()).as(text).containsExactlyInAnyOrderElementsOf(data.keySet());
            data.forEach(
                    (name, series) -> assertThat(read.data().get().get(name).values(span))
                            .as(text)
                            .isEqualTo(series.values()));
        } finally {
            Files.delete(file);
        }
    }
}
