package fairweather.files.data;

import fairweather.series.Frequency;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/**
 * The user's corrections to how a file is understood. Whatever is left out is decided from the file.
 *
 * @param frequency of the file's own periods, where they could be of more than one
 * @param header the row of names, or their column if the periods run across the top, counted from 1
 * @param aggregation how values of a higher frequency than the model's become one
 * @param names the model's name for a series, by the name that it would otherwise have
 * @param firstPeriod the cell from which the periods run
 * @param codePage the character set of a text file that is not Unicode
 * @param dashMeans what a cell that holds only a dash stands for
 * @param newer whether its figures take the place of those in the files before it
 * @param fiscalYear when it starts, if the periods are its quarters
 */
public record ReadOptions(
        Optional<String> sheet,
        Direction direction,
        OptionalInt header,
        Optional<Frequency> frequency,
        DateOrder dateOrder,
        DecimalMark decimalMark,
        Aggregation aggregation,
        Map<String, String> names,
        Optional<Position> firstPeriod,
        Optional<String> codePage,
        Dash dashMeans,
        boolean newer,
        FiscalYear fiscalYear) {

    /** For a file that must agree with any other that has the same series. */
    public ReadOptions(
            Optional<String> sheet,
            Direction direction,
            OptionalInt header,
            Optional<Frequency> frequency,
            DateOrder dateOrder,
            DecimalMark decimalMark,
            Aggregation aggregation,
            Map<String, String> names,
            Optional<Position> firstPeriod,
            Optional<String> codePage,
            Dash dashMeans) {
        this(
                sheet,
                direction,
                header,
                frequency,
                dateOrder,
                decimalMark,
                aggregation,
                names,
                firstPeriod,
                codePage,
                dashMeans,
                false,
                FiscalYear.UNKNOWN);
    }

    /** With the first period, the code page and the meaning of a dash left to the file. */
    public ReadOptions(
            Optional<String> sheet,
            Direction direction,
            OptionalInt header,
            Optional<Frequency> frequency,
            DateOrder dateOrder,
            DecimalMark decimalMark,
            Aggregation aggregation,
            Map<String, String> names) {
        this(
                sheet,
                direction,
                header,
                frequency,
                dateOrder,
                decimalMark,
                aggregation,
                names,
                Optional.empty(),
                Optional.empty(),
                Dash.AUTOMATIC);
    }

    /** In place of a sheet's name, which cannot hold this character. */
    @API(status = API.Status.INTERNAL)
    public static final String ALL_SHEETS = "*";

    public static final ReadOptions DEFAULT = new ReadOptions(
            Optional.empty(),
            Direction.AUTOMATIC,
            OptionalInt.empty(),
            Optional.empty(),
            DateOrder.AUTOMATIC,
            DecimalMark.AUTOMATIC,
            Aggregation.MEAN,
            Map.of());

    /** Which way the periods run. */
    public enum Direction {
        AUTOMATIC,
        DOWN,
        ACROSS
    }

    /** How to read a date such as 01/04/1990. */
    public enum DateOrder {
        AUTOMATIC,
        DMY,
        MDY
    }

    /** What sets off the decimals. */
    public enum DecimalMark {
        AUTOMATIC,
        POINT,
        COMMA
    }

    /** What stands for the days, weeks or months of a longer period. */
    public enum Aggregation {
        MEAN,
        SUM,
        LAST
    }

    /** Agencies differ. Left to the file, a dash is missing, with a warning. */
    @API(status = API.Status.INTERNAL)
    public enum Dash {
        AUTOMATIC,
        MISSING,
        ZERO
    }

    /** The month in which a fiscal year starts: in the year that names it, or in the one before. */
    @API(status = API.Status.INTERNAL)
    public enum FiscalYear {
        UNKNOWN(0),
        JANUARY(0),
        APRIL(1),
        JULY(2),
        OCTOBER(3),
        APRIL_BEFORE(-3),
        JULY_BEFORE(-2),
        OCTOBER_BEFORE(-1);

        /** From a fiscal quarter to the calendar's. */
        final int quarters;

        FiscalYear(int quarters) {
            this.quarters = quarters;
        }
    }

    /** A cell of a file, counted from 1. */
    @API(status = API.Status.INTERNAL)
    public record Position(int row, int column) {}

    public ReadOptions withSheet(Optional<String> other) {
        return with(draft -> draft.sheet = other);
    }

    public ReadOptions withDirection(Direction other) {
        return with(draft -> draft.direction = other);
    }

    public ReadOptions withHeader(OptionalInt other) {
        return with(draft -> draft.header = other);
    }

    public ReadOptions withFrequency(Optional<Frequency> other) {
        return with(draft -> draft.frequency = other);
    }

    public ReadOptions withDateOrder(DateOrder other) {
        return with(draft -> draft.dateOrder = other);
    }

    public ReadOptions withDecimalMark(DecimalMark other) {
        return with(draft -> draft.decimalMark = other);
    }

    public ReadOptions withAggregation(Aggregation other) {
        return with(draft -> draft.aggregation = other);
    }

    public ReadOptions withFirstPeriod(Optional<Position> other) {
        return with(draft -> draft.firstPeriod = other);
    }

    public ReadOptions withCodePage(Optional<String> other) {
        return with(draft -> draft.codePage = other);
    }

    public ReadOptions withFiscalYear(FiscalYear other) {
        return with(draft -> draft.fiscalYear = other);
    }

    public ReadOptions withDashMeans(Dash other) {
        return with(draft -> draft.dashMeans = other);
    }

    /** Taking the place of earlier files where they differ, or else having to agree with them. */
    public ReadOptions withNewer(boolean other) {
        return with(draft -> draft.newer = other);
    }

    /** The series is given by the name that it has now, which may itself be a correction. */
    public ReadOptions renaming(String series, String name) {
        Map<String, String> all = new TreeMap<>(names);
        String own = names.entrySet().stream()
                .filter(entry -> entry.getValue().equals(series))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(series);
        all.put(own, SeriesNames.of(name));
        all.remove(own, own);
        return with(draft -> draft.names = all);
    }

    private ReadOptions with(Consumer<Draft> change) {
        Draft draft = new Draft();
        change.accept(draft);
        return new ReadOptions(
                draft.sheet,
                draft.direction,
                draft.header,
                draft.frequency,
                draft.dateOrder,
                draft.decimalMark,
                draft.aggregation,
                draft.names,
                draft.firstPeriod,
                draft.codePage,
                draft.dashMeans,
                draft.newer,
                draft.fiscalYear);
    }

    /** A copy to change. */
    private final class Draft {
        Optional<String> sheet = sheet();
        Direction direction = direction();
        OptionalInt header = header();
        Optional<Frequency> frequency = frequency();
        DateOrder dateOrder = dateOrder();
        DecimalMark decimalMark = decimalMark();
        Aggregation aggregation = aggregation();
        Map<String, String> names = names();
        Optional<Position> firstPeriod = firstPeriod();
        Optional<String> codePage = codePage();
        Dash dashMeans = dashMeans();
        boolean newer = newer();
        FiscalYear fiscalYear = fiscalYear();
    }
}
