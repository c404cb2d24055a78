package fairweather.cli;

import fairweather.application.Overrides;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.files.Location;
import fairweather.files.data.DataSource;
import fairweather.files.data.ReadOptions;
import fairweather.files.project.Loaded;
import fairweather.series.Frequency;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Corrections to how data files are understood. They apply to every file. */
final class ReadingOptions {
    @Option(
            names = "--frequency",
            paramLabel = "NAME",
            description = "annual, quarterly or monthly: convert to this, and read unclear periods as this.")
    @Nullable
    Frequency frequency;

    @Option(
            names = "--aggregate",
            paramLabel = "HOW",
            description = "Convert by the mean, sum or last value. Default: mean.")
    ReadOptions.Aggregation aggregation = ReadOptions.Aggregation.MEAN;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "A workbook's sheet, or * for them all. Default: the first visible one with data.")
    @Nullable
    String sheet;

    @Option(names = "--dates", paramLabel = "ORDER", description = "dmy or mdy, for dates such as 01/04/1990.")
    ReadOptions.DateOrder dateOrder = ReadOptions.DateOrder.AUTOMATIC;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma.")
    ReadOptions.DecimalMark decimalMark = ReadOptions.DecimalMark.AUTOMATIC;

    @Option(
            names = "--periods",
            paramLabel = "WAY",
            description = "down or across. For `impulses`, also how many to trace; default: 20.")
    List<String> periods = new ArrayList<>();

    @Option(
            names = "--header",
            paramLabel = "N",
            description = "The row of names, or their column if the periods run across.")
    @Nullable
    Integer header;

    @Option(
            names = "--first-period",
            paramLabel = "ROW,COLUMN",
            description = "The cell from which the periods run, such as 7,2.")
    @Nullable
    String firstPeriod;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "A text file's code page, such as Shift_JIS or windows-1251.")
    @Nullable
    String codePage;

    @Option(
            names = "--dash",
            paramLabel = "MEANING",
            description = "missing or zero, for a cell that holds only a dash.")
    ReadOptions.Dash dashMeans = ReadOptions.Dash.AUTOMATIC;

    @Option(
            names = "--fiscal-year",
            paramLabel = "MONTH",
            description = "When it starts, for fiscal quarters: april, july, october, or october_before and the like.")
    ReadOptions.FiscalYear fiscalYear = ReadOptions.FiscalYear.UNKNOWN;

    @Option(
            names = "--rename",
            paramLabel = "OLD=NEW",
            description = "Give a series the model's name for it; may be repeated.")
    Map<String, String> names = new LinkedHashMap<>();

    @Mixin
    AsOfOption asOf = new AsOfOption();

    /** The last count among the values of {@code --periods}, which then no longer bears on reading. */
    Optional<Integer> takeCount() {
        List<String> counts =
                periods.stream().filter(text -> text.matches("-?\\d{1,9}")).toList();
        periods.removeAll(counts);
        return counts.stream().map(Integer::valueOf).reduce((earlier, later) -> later);
    }

    private ReadOptions.Direction direction() {
        String way = periods.isEmpty() ? ReadOptions.Direction.AUTOMATIC.name() : periods.get(periods.size() - 1);
        return Arrays.stream(ReadOptions.Direction.values())
                .filter(one -> one.name().equalsIgnoreCase(way))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("--periods takes `down` or `across`, not " + Wording.quote(way)));
    }

    Optional<Frequency> frequency() {
        return Optional.ofNullable(frequency);
    }

    Overrides applyTo(Overrides overrides) {
        return overrides.withFrequency(frequency()).withAsOf(overrides.asOf().or(asOf::day));
    }

    DataSource source(Location location) {
        ReadOptions options = new ReadOptions(
                Optional.ofNullable(sheet),
                direction(),
                header == null ? OptionalInt.empty() : OptionalInt.of(header),
                frequency(),
                dateOrder,
                decimalMark,
                aggregation,
                Map.of(),
                Optional.ofNullable(firstPeriod).map(ReadingOptions::position),
                Optional.ofNullable(codePage),
                dashMeans);
        for (Map.Entry<String, String> name : names.entrySet()) {
            options = options.renaming(name.getKey().toLowerCase(Locale.ROOT), name.getValue());
        }
        return new DataSource(location, options.withFiscalYear(fiscalYear));
    }

    private static ReadOptions.Position position(String text) {
        if (!text.matches("\\d{1,9}, ?\\d{1,9}")) {
            throw new BadInputException(
                    "--first-period takes a row and a column, such as 7,2, and not " + Wording.quote(text));
        }
        String[] parts = text.split(", ?", -1);
        return new ReadOptions.Position(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    }

    /** Data with no model. */
    Loaded load(List<Location> files) {
        return applyTo(Overrides.NONE)
                .load(Optional.empty(), files.stream().map(this::source).toList());
    }
}
