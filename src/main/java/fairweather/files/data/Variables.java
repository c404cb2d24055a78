package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A statistics program's data set, laid out as a sheet whose first row has the names.
 *
 * @param labels by series' name
 * @param dated whether the file says what its periods are, and they are in the first column
 * @param format such as "a Stata file"
 */
record Variables(Sheet sheet, Map<String, String> labels, boolean dated, String format) {
    /** Only the user's own pointing overrides what the file says. */
    ReadOptions settle(ReadOptions options) {
        if (sheet.rowCount() < 2) {
            throw new BadInputException(Place.of(sheet.source()), "this is " + format + " with no observations");
        }
        ReadOptions down = options.withDirection(ReadOptions.Direction.DOWN).withHeader(OptionalInt.of(1));
        if (options.firstPeriod().isPresent()) {
            return down;
        }
        int column = dated
                ? 0
                : IntStream.range(0, sheet.columnCount())
                        .filter(own ->
                                PeriodAxis.HEADING.matcher(sheet.text(0, own)).matches()
                                        && Stamps.parse(sheet.text(1, own))
                                                .filter(stamp -> stamp.kind() != Stamp.Kind.SERIAL)
                                                .isPresent())
                        .findFirst()
                        .orElseThrow(
                                () -> new BadInputException(
                                        Place.of(sheet.source()),
                                        "this is " + format
                                                + " with no dates; declare its periods and save it again, or if a variable holds them, point at its first on the Data screen or add --first-period"));
        return down.withFirstPeriod(Optional.of(new ReadOptions.Position(sheet.number(1), column + 1)));
    }

    Content describe(Content content) {
        return new Content(
                content.columns().stream()
                        .map(column -> column.labelled(labels.getOrDefault(column.name(), column.label())))
                        .toList(),
                format,
                content.axes());
    }
}
