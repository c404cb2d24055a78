package fairweather.files.eviews;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.files.Location;
import fairweather.files.TextFile;
import fairweather.files.importing.Hints;
import fairweather.files.importing.ImportedModel;
import fairweather.files.importing.Importer;
import fairweather.files.importing.Translated;
import fairweather.files.workfile.Page;
import fairweather.files.workfile.Workfile;
import fairweather.language.ModelText;
import fairweather.language.Statement;
import fairweather.series.Dataset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Reads the text of an EViews model, whose data are in another file. */
@API(status = INTERNAL)
public record EviewsTextImporter() implements Importer {
    private static final long WORKFILE_BYTES = 100_000_000;

    @Override
    public String description() {
        return "the text of an EViews model";
    }

    @Override
    public List<String> extensions() {
        return List.of("txt", "prg");
    }

    /** Most of its lines are equations, none of which starts as a statement of ours does. */
    @Override
    public boolean recognises(byte[] content) {
        try {
            String text = TextFile.decode(content, Place.NOWHERE);
            if (AppendedModel.isOne(text)) {
                return true;
            }
            List<String> lines = text.replaceAll(" _[ \\t]*+\\R", " ")
                    .lines()
                    .map(line -> line.split("'", 2)[0].strip())
                    .filter(line -> !line.isEmpty())
                    .limit(200)
                    .toList();
            Pattern ours =
                    Pattern.compile("(?i)#.*|(" + String.join("|", ModelText.keywords()) + ")\\s+[\\p{L}\\d_\"].*");
            return lines.stream().noneMatch(ours.asMatchPredicate())
                    && 2
                                    * lines.stream()
                                            .filter(line -> line.matches(
                                                    "(?i)@(add|innov|identity)\\b.*|:\\s*\\w+|[\\p{L}_@(][^\";=]*+=.+"))
                                            .count()
                            > lines.size();
        } catch (BadInputException notText) {
            return false;
        }
    }

    @Override
    public ImportedModel read(Location location, byte[] content, Hints hints) {
        String text = TextFile.decode(content, Place.of(location.toString()));
        Translated out = new Translated();
        Optional<Dataset> data = hints.data().get();
        Calendar calendar = new Calendar(
                data.map(Dataset::frequency).orElse(Calendar.guess(text)),
                data.map(own -> own.span().first()));
        List<Page> pages = hints.files().stream()
                .filter(file -> file.fileName().matches("(?i).*\\.wf[12]"))
                .flatMap(file -> Workfile.pages(file.read(WORKFILE_BYTES), Place.of(file.toString())).stream())
                .toList();
        ModelLines lines = new ModelLines(
                location.toString(),
                AppendedModel.isOne(text)
                        ? AppendedModel.appended(location.toString(), text, out)
                        : Line.of(location.toString(), text),
                Optional.empty(),
                pages,
                calendar,
                out);
        out.add(new Statement.Title(location.baseName(), Place.NOWHERE));
        lines.write();
        out.fix(lines.neverDrawn());
        if (data.isEmpty()
                && Pattern.compile(
                                "(?i)@(date|during|trend|elem|mean|sum|before|after|isperiod|year|quarter|month|pchy)")
                        .matcher(text)
                        .find()) {
            out.note(Diagnostic.warning("with no data to tell, the model's dates are read as " + calendar.frequency()));
        }
        return new ImportedModel(
                this,
                out.text(location.toString(), "Translated from the EViews model " + location.fileName() + "."),
                Optional.empty(),
                List.of(location),
                out.notes());
    }
}
