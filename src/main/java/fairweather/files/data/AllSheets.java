package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Frequency;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads every visible sheet of a workbook that has data, as if each were a file. */
final class AllSheets {
    private AllSheets() {}

    /** A name that several sheets have takes each sheet's name before it. */
    static Content read(
            Workbook book,
            Optional<Frequency> wanted,
            Place place,
            List<Diagnostic> notes,
            Function<Sheet, Content> reader) {
        Map<String, List<Column>> bySheet = new LinkedHashMap<>();
        List<String> passedOver = new ArrayList<>();
        for (int i = 0; i < book.names().size(); i++) {
            SheetChoice choice =
                    new SheetChoice(book.names().get(i), book.sheets().apply(i));
            if (book.hidden().contains(choice.name()) || !choice.hasData()) {
                passedOver.add(choice.name());
                continue;
            }
            try {
                bySheet.put(choice.name(), reader.apply(choice.sheet()).columns());
            } catch (BadInputException fault) {
                throw choice.explain(fault);
            }
        }
        if (!passedOver.isEmpty()) {
            notes.add(Diagnostic.note(
                    place,
                    "these sheets are hidden or hold no series, and are passed over: "
                            + Wording.quotedList(passedOver)));
        }
        leaveOutCoarse(bySheet, wanted, place, notes);
        if (bySheet.isEmpty()) {
            throw new BadInputException(
                    place,
                    "no sheet has periods and series"
                            + wanted.map(frequency -> " that are " + frequency + " or finer")
                                    .orElse("") + "; choose one sheet to see why");
        }
        Map<String, Long> uses = bySheet.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Column::name, Collectors.counting()));
        List<Column> all = new ArrayList<>();
        bySheet.forEach((sheet, columns) -> columns.forEach(column -> all.add(
                uses.getOrDefault(column.name(), 0L) == 1
                        ? column
                        : column.named(SeriesNames.of(sheet + " " + column.name()))
                                .labelled(sheet + ", " + column.label()))));
        return new Content(all, "from " + Wording.count(bySheet.size(), "sheet"), Optional.empty());
    }

    /** One annual sheet must not turn the months and quarters of the others into years. */
    private static void leaveOutCoarse(
            Map<String, List<Column>> bySheet, Optional<Frequency> wanted, Place place, List<Diagnostic> notes) {
        Frequency needed = wanted.orElse(Frequency.QUARTERLY);
        List<String> coarse = bySheet.entrySet().stream()
                .filter(sheet -> sheet.getValue().stream()
                        .anyMatch(column -> column.timeline()
                                .frequency()
                                .filter(own -> own.compareTo(needed) < 0)
                                .isPresent()))
                .map(Map.Entry::getKey)
                .toList();
        if (!coarse.isEmpty() && (wanted.isPresent() || coarse.size() < bySheet.size())) {
            coarse.forEach(bySheet::remove);
            notes.add(Diagnostic.note(
                    place,
                    "these sheets cannot give " + needed + " data, and are passed over: "
                            + Wording.quotedList(coarse)));
        }
    }
}
