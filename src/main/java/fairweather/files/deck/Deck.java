package fairweather.files.deck;

import fairweather.diagnostics.Diagnostic;
import fairweather.files.Location;
import fairweather.files.SafeWriter;
import fairweather.language.ModelEdits;
import fairweather.language.ModelText;
import fairweather.report.CsvWriter;
import fairweather.report.DataReport;
import fairweather.series.Dataset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What running a deck's commands leaves behind, as an ordinary model and data set.
 *
 * @param model its statements keep their places in the deck
 * @param files the deck itself, and those that it read
 */
public record Deck(ModelText model, Dataset data, List<Location> files, List<Diagnostic> notes) {
    /** Every deck has a title line and then SPACE, which starts no statement of a model. */
    public static boolean isDeck(String text) {
        return text.lines()
                .skip(1)
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("@"))
                .findFirst()
                .filter(line -> line.matches("(?is)SPACE(\\s*|\\s*;.*|\\s+[A-Z].*)"))
                .isPresent();
    }

    /** Runs the deck with this text. It reads the files that the deck names, and writes none. */
    public static Deck read(Location location, String text) {
        return new Translation(Interpreter.run(location, text)).deck();
    }

    /** Writes a {@code .model} and a {@code .csv} that give the same results, and returns them. */
    public List<Path> writeTo(Path folder, boolean overwrite) {
        String name = files.get(0).baseName();
        Path modelFile = folder.resolve(name + ".model");
        Path dataFile = folder.resolve(name + ".csv");
        String text = ModelEdits.addData(model, name + ".csv");
        Map<Path, String> contents =
                new TreeMap<>(Map.of(modelFile, text, dataFile, CsvWriter.text(DataReport.series(data))));
        if (!overwrite) {
            contents.forEach((file, content) -> SafeWriter.requireNewOrSame(
                    file, content.getBytes(StandardCharsets.UTF_8), "choose another folder, or add --overwrite"));
        }
        contents.forEach((file, content) -> SafeWriter.writeText(file, out -> out.write(content)));
        return List.of(modelFile, dataFile);
    }
}
