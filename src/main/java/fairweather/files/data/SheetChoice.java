package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Picks a workbook's sheet: the one asked for, or else the first that is visible and has data. */
record SheetChoice(String name, Sheet sheet) {
    /** What an index calls its columns of dates. */
    private static final Pattern EXTENT =
            Pattern.compile("(?i).*\\b(start|begin|end|first|last|from|to|updat|releas|publish)(s|e|ed|d)?\\b.*");

    static SheetChoice of(Workbook book, Optional<String> chosen, Place place, List<Diagnostic> notes) {
        List<String> names = book.names();
        if (chosen.isPresent()) {
            int index = IntStream.range(0, names.size())
                    .filter(i ->
                            names.get(i).strip().equalsIgnoreCase(chosen.get().strip()))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            place,
                            "there is no sheet " + Wording.quote(chosen.get()) + "; the workbook has "
                                    + Wording.quotedList(names)));
            return new SheetChoice(names.get(index), book.sheets().apply(index));
        }
        List<String> hidden = names.stream().filter(book.hidden()::contains).toList();
        SheetChoice found = firstWithData(book)
                .orElseThrow(() -> new BadInputException(
                        place,
                        "the workbook has no visible sheet; choose one of " + Wording.quotedList(names)
                                + " with --sheet"));
        if (names.size() > 1) {
            notes.add(Diagnostic.note(
                    place,
                    "of the sheets " + Wording.quotedList(names) + ", this reads " + Wording.quote(found.name)
                            + (hidden.isEmpty()
                                    ? ""
                                    : "; " + Wording.quotedList(hidden) + (hidden.size() == 1 ? " is" : " are")
                                            + " hidden")));
        }
        return found;
    }

    /** Failing that, an index, or else the largest sheet, so that its fault can be told and its cells shown. */
    private static Optional<SheetChoice> firstWithData(Workbook book) {
        SheetChoice index = null;
        SheetChoice largest = null;
        for (int i = 0; i < book.names().size(); i++) {
            if (book.hidden().contains(book.names().get(i))) {
                continue;
            }
            SheetChoice own = new SheetChoice(book.names().get(i), book.sheets().apply(i));
            Optional<PeriodAxis> axis = book.names().size() == 1 ? Optional.empty() : PeriodAxis.ofData(own.sheet);
            if (axis.isPresent() ? !isIndex(axis.get()) : own.isMostlyUnsaved()) {
                return Optional.of(own);
            }
            index = index == null && axis.isPresent() ? own : index;
            largest = largest == null || own.size() > largest.size() ? own : largest;
        }
        return Optional.ofNullable(index != null ? index : largest);
    }

    boolean hasData() {
        return PeriodAxis.ofData(sheet).filter(axis -> !isIndex(axis)).isPresent();
    }

    private long size() {
        return (long) sheet.rowCount() * sheet.columnCount();
    }

    /** Its data may all be formulas, and then the next sheet must not be taken in its place. */
    private boolean isMostlyUnsaved() {
        return sheet.columnCount() > 1
                && IntStream.range(0, sheet.rowCount())
                                        .filter(row -> IntStream.range(0, Math.min(60, sheet.columnCount()))
                                                .anyMatch(column -> sheet.isUnsaved(row, column)
                                                        && !sheet.text(row, column)
                                                                .startsWith("=HYPERLINK")))
                                        .count()
                                * 2
                        >= sheet.rowCount();
    }

    /** An index has a row for each series, with its own name, and dates that say when it starts or ends. */
    private static boolean isIndex(PeriodAxis axis) {
        Sheet sheet = axis.sheet();
        Set<Integer> rows = axis.stamps().keySet();
        boolean named = IntStream.range(0, Math.min(60, sheet.columnCount()))
                .filter(column -> !axis.holds(column))
                .anyMatch(column -> rows.stream()
                                .map(row -> sheet.raw(row, column))
                                .takeWhile(cell -> !Numbers.isValue(cell)
                                        && Stamps.parse(cell).isEmpty())
                                .distinct()
                                .count()
                        == rows.size());
        boolean repeats = 4 * axis.stamps().values().stream().distinct().count() <= 3L * rows.size();
        boolean extent = IntStream.rangeClosed(1, 2)
                .anyMatch(up -> EXTENT.matcher(sheet.text(axis.stamps().firstKey() - up, axis.column()))
                        .matches());
        return named
                && (extent
                        || (repeats
                                && LongLayout.byShape(axis, OptionalInt.empty()).isEmpty()));
    }

    /** The fault of a sheet that was not asked for says which it was. */
    BadInputException explain(BadInputException fault) {
        return new BadInputException(fault.diagnostics().stream()
                .map(error -> Diagnostic.error(
                        error.place(),
                        error.message() + " (this is the sheet " + Wording.quote(name)
                                + "; choose another on the Data screen, or with --sheet)"))
                .toList());
    }
}
