package fairweather.files.importing;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.files.FileSet;
import fairweather.files.Location;
import fairweather.files.SafeWriter;
import fairweather.language.EarlierData;
import fairweather.language.ModelEdits;
import fairweather.language.ModelText;
import fairweather.report.Cell;
import fairweather.report.CsvWriter;
import fairweather.report.Table;
import fairweather.report.present.DataReport;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.RealTimeData;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Another program's model, as one of ours.
 *
 * @param model its statements keep their places in the original
 * @param data absent if the format holds none
 * @param files the one that was opened, then any others that were read
 * @param notes what the user should know of the translation
 */
@API(status = INTERNAL)
public record ImportedModel(
        Importer importer, ModelText model, Optional<Dataset> data, List<Location> files, List<Diagnostic> notes) {
    /** With only the periods that had ended by a day, and samples that end with them. */
    public ImportedModel asOf(LocalDate day) {
        Dataset whole = data.orElseThrow(
                () -> new BadInputException("this model has no data to cut off at " + day + "; add --data FILE"));
        Period open = RealTimeData.periodOf(day, whole.frequency());
        if (!whole.span().first().isBefore(open)) {
            throw new BadInputException("the data hold nothing that was published by " + day);
        }
        return new ImportedModel(
                importer,
                EarlierData.fit(model, open)
                        .rewritten(
                                "From " + files.get(0).fileName() + ", on today's figures cut off at " + day + ".",
                                Map.of()),
                Optional.of(whole.before(open)),
                files,
                notes);
    }

    /** The data as a CSV file that reads back with the same digits. */
    public Optional<String> dataAsCsv() {
        return data.map(own -> {
            Table values = DataReport.series(own);
            List<List<Cell>> rows = new ArrayList<>(values.rows());
            if (own.names().stream().anyMatch(name -> !own.label(name).equalsIgnoreCase(name))) {
                rows.add(
                        0,
                        Stream.concat(Stream.of("label"), own.names().stream().map(own::label))
                                .map(Cell::words)
                                .toList());
            }
            return CsvWriter.text(
                    new Table(values.name(), values.title(), values.audience(), values.columns(), rows, ""));
        });
    }

    /** Writes a {@code .model}, and a {@code .csv} of any data, that give the same results, and returns them. */
    public List<Path> writeTo(Path folder, boolean overwrite) {
        String name = files.get(0).baseName();
        Map<Path, String> contents = new LinkedHashMap<>();
        contents.put(
                folder.resolve(name + ".model"),
                data.isPresent() ? ModelEdits.addData(model, name + ".csv") : model.text());
        dataAsCsv().ifPresent(csv -> contents.put(folder.resolve(name + ".csv"), csv));
        if (!overwrite) {
            contents.forEach((file, content) -> SafeWriter.requireNewOrSame(
                    file, content.getBytes(StandardCharsets.UTF_8), "choose another folder, or add --overwrite"));
        }
        FileSet.write(set -> contents.forEach((file, content) -> set.addText(file, out -> out.write(content))));
        return List.copyOf(contents.keySet());
    }
}
