package fairweather.application;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.builder.Catalogue;
import fairweather.builder.Choices;
import fairweather.builder.Proposal;
import fairweather.builder.Proposer;
import fairweather.builder.Reopened;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.FileSet;
import fairweather.files.Location;
import fairweather.files.SafeWriter;
import fairweather.files.data.DataFiles;
import fairweather.files.data.DataSource;
import fairweather.files.data.QuarterlyColumns;
import fairweather.files.data.Reading;
import fairweather.files.project.Loaded;
import fairweather.files.project.ProjectFile;
import fairweather.language.ModelText;
import fairweather.language.Statement;
import fairweather.language.StatementPrinter;
import fairweather.report.Table;
import fairweather.report.present.ProposalReport;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Role;
import fairweather.series.SeriesKind;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** A model that the builder writes. */
@API(status = INTERNAL)
public final class NewModel {
    /** Where a new model is until it is saved as a file. Like a sample's, its text is kept in the project. */
    public static final Location UNTITLED = new Location.Bundled("untitled.model");

    private NewModel() {}

    /** The {@code title} statement for a VAR of these files. */
    public static String title(List<Location> data) {
        return StatementPrinter.print(new Statement.Title(
                "A VAR of " + Wording.list(data.stream().map(Location::baseName).toList()), Place.NOWHERE));
    }

    /** The series to build a model from. Monthly data that hold output only once a quarter are taken by the quarter. */
    public static Catalogue catalogue(Loaded loaded) {
        Dataset data = loaded.requireData();
        Catalogue catalogue = new Catalogue(
                data,
                loaded.files().readings().stream()
                        .anyMatch(reading -> reading.sheets().size() > 1
                                && reading.source().options().sheet().isEmpty()));
        boolean quarterlyOutput = catalogue
                .first(Role.OUTPUT)
                .filter(name -> QuarterlyColumns.isOne(data.get(name)) || QuarterlyColumns.isRepeated(data.get(name)))
                .isPresent();
        if (!quarterlyOutput) {
            return catalogue;
        }
        List<DataSource> sources =
                loaded.files().readings().stream().map(Reading::source).toList();
        return new Catalogue(DataFiles.read(Optional.empty(), sources, Optional.of(Frequency.QUARTERLY))
                .required()
                .orElseThrow());
    }

    /** Empty unless the model is a VAR that the builder can say, in a text of its own. */
    public static Optional<Reopened> reopen(Loaded loaded) {
        return loaded.file()
                .filter(file -> loaded.estimated().isPresent()
                        && !file.text().statements(Statement.Var.class).isEmpty())
                .flatMap(file -> Reopened.of(ModelText.parse("", file.text().text()), new Catalogue(loaded.given())));
    }

    /** What a model in this file calls a data file. A bundled one has to be copied beside it. */
    public static String nameFrom(Path model, Location data) {
        return data instanceof Location.OnDisk ? ProjectFile.name(data, model) : data.fileName();
    }

    /**
     * Proposes a model for some data, and writes it.
     *
     * @param series by their names or labels; if there are none, it chooses
     * @throws BadInputException if they allow no model, or the file would replace a different one unasked
     */
    public static Proposal write(
            Loaded loaded,
            List<String> series,
            Optional<String> output,
            Map<String, SeriesKind> kinds,
            Map<String, Role> roles,
            boolean byMonth,
            Path file,
            boolean overwrite) {
        Catalogue catalogue = catalogue(loaded);
        UnaryOperator<String> named = text -> catalogue
                .data()
                .nameOf(text.strip())
                .orElseThrow(() -> new BadInputException("there is no series " + Wording.quote(text)
                        + Wording.didYouMean(
                                        text.toLowerCase(Locale.ROOT),
                                        catalogue.data().names())
                                .orElse(" in the data")));
        Choices choices = Choices.of(
                        series.isEmpty()
                                ? catalogue.handful(output.map(named))
                                : series.stream().map(named).toList(),
                        output.map(named))
                .withByMonth(byMonth);
        for (Map.Entry<String, Role> role : roles.entrySet()) {
            choices = choices.including(named.apply(role.getKey()), true)
                    .withRole(named.apply(role.getKey()), role.getValue());
        }
        for (Map.Entry<String, SeriesKind> kind : kinds.entrySet()) {
            choices = choices.including(named.apply(kind.getKey()), true)
                    .withKind(named.apply(kind.getKey()), kind.getValue());
        }
        Proposal proposal = Proposer.propose(
                catalogue,
                choices,
                List.of(
                        title(loaded.locations()),
                        StatementPrinter.print(new Statement.Data(
                                loaded.locations().stream()
                                        .map(data -> nameFrom(file, data))
                                        .toList(),
                                Place.NOWHERE))));
        proposal.obstacle().ifPresent(obstacle -> {
            throw new BadInputException(obstacle.message()
                    + obstacle.waysOn().keySet().stream()
                            .findFirst()
                            .map(way -> "; with --series and --output, " + Character.toLowerCase(way.charAt(0))
                                    + way.substring(1))
                            .orElse("; add longer data"));
        });
        if (byMonth && !proposal.require().canGoByMonth()) {
            throw new BadInputException(
                    "--months needs quarterly output and a monthly series of activity, such as employment or production, all without seasons");
        }
        byte[] text = proposal.require().text().getBytes(StandardCharsets.UTF_8);
        if (!overwrite) {
            SafeWriter.requireNewOrSame(file, text, "choose another name, or add --overwrite");
        }
        FileSet.write(set -> {
            loaded.locations().stream()
                    .filter(Location.Bundled.class::isInstance)
                    .forEach(data -> copyBeside(set, file, data));
            set.add(file, out -> out.write(text));
        });
        return proposal;
    }

    public static Table table(Proposal proposal) {
        return ProposalReport.forScripts(proposal);
    }

    /** For data that have no file of their own. */
    private static void copyBeside(FileSet set, Path model, Location data) {
        byte[] bytes = data.read(Long.MAX_VALUE);
        Path copy = model.resolveSibling(data.fileName());
        SafeWriter.requireNewOrSame(copy, bytes, "choose another folder");
        set.add(copy, out -> out.write(bytes));
    }
}
