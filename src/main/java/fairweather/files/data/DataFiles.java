package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Data files, read and merged by period.
 *
 * @param data absent if there are no files, or one is at fault
 * @param notes on the files and on their merging, errors included
 */
public record DataFiles(List<Reading> readings, Optional<Dataset> data, List<Diagnostic> notes) {
    /**
     * Reads one file of delimited text, a workbook or Fair-Parke data, working out its layout and frequency.
     *
     * @throws BadInputException if it cannot be read, or could be understood in more than one way
     */
    public static Dataset read(Location file) {
        return read(Optional.empty(), List.of(DataSource.of(file)), Optional.empty())
                .required()
                .orElseThrow();
    }

    /**
     * Reads files, and adds them to any data that there are already. They may share a series if they agree on its
     * values. Faults are in the result's notes, and {@link #required} throws them.
     *
     * @param wanted the frequency to convert to; by default the lowest among the files
     */
    public static DataFiles read(Optional<Dataset> known, List<DataSource> sources, Optional<Frequency> wanted) {
        Optional<Frequency> given = known.map(Dataset::frequency).or(() -> wanted);
        List<Reading> readings =
                sources.stream().map(source -> new Reading(source, given)).toList();
        List<Diagnostic> notes = new ArrayList<>();
        readings.forEach(reading -> notes.addAll(reading.notes()));
        if (readings.isEmpty() || notes.stream().anyMatch(Diagnostic::isError)) {
            return new DataFiles(readings, known.filter(unused -> readings.isEmpty()), notes);
        }
        Frequency frequency = given.or(() -> readings.stream()
                        .flatMap(reading -> reading.frequency().stream())
                        .min(Comparator.naturalOrder()))
                .orElse(Frequency.MONTHLY);
        try {
            Merger merger = new Merger(known, frequency, notes);
            readings.forEach(merger::add);
            return new DataFiles(readings, Optional.of(merger.dataset()), notes);
        } catch (BadInputException fault) {
            notes.addAll(fault.diagnostics());
            return new DataFiles(readings, Optional.empty(), notes);
        }
    }

    /**
     * The data, if there are any files.
     *
     * @throws BadInputException if one is at fault
     */
    public Optional<Dataset> required() {
        if (notes.stream().anyMatch(Diagnostic::isError)) {
            throw new BadInputException(
                    notes.stream().filter(Diagnostic::isError).toList());
        }
        return data;
    }

    /**
     * Reads one file, and converts it to a frequency.
     *
     * @throws BadInputException if it cannot be read, or is of a lower frequency
     */
    public static Dataset readAs(DataSource file, Frequency frequency) {
        return read(Optional.empty(), List.of(file), Optional.of(frequency))
                .required()
                .orElseThrow();
    }

    /** The quarterly US data that come with the program. */
    public static Dataset bundledUs() {
        return read(BundledSample.US_DATA);
    }
}
