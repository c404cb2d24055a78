package fairweather.files.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.AnalysisFailedException;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ForwardModel;
import fairweather.files.Location;
import fairweather.files.data.DataFiles;
import fairweather.files.data.Reading;
import fairweather.language.Model;
import fairweather.language.ModelText;
import fairweather.report.PdfReport;
import fairweather.report.Report;
import fairweather.series.Dataset;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * How far a project's model and data could be taken.
 *
 * @param model absent if its text is at fault, or there is none
 * @param problems why there are no estimates, if there is a model without them, or why the data cannot be read
 * @param estimationFailed whether the input was sound, and the problem is that no estimates could be found
 */
public record Loaded(
        Optional<ModelFile> file,
        DataFiles files,
        Optional<Model> model,
        Optional<EstimatedModel> estimated,
        List<Diagnostic> problems,
        boolean estimationFailed) {
    /** With any problems being faults of the input. */
    public Loaded(
            Optional<ModelFile> file,
            DataFiles files,
            Optional<Model> model,
            Optional<EstimatedModel> estimated,
            List<Diagnostic> problems) {
        this(file, files, model, estimated, problems, false);
    }

    public Dataset requireData() {
        return files.required()
                .orElseThrow(() -> new BadInputException(
                        "this needs data; add a file on the Data screen, or drop one on the window"));
    }

    /** The estimates, or else the reason why there are none is thrown. */
    @API(status = INTERNAL)
    public EstimatedModel requireEstimates() {
        if (estimationFailed) {
            throw new AnalysisFailedException(
                    problems.get(0).place(), problems.get(0).message());
        }
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
        return estimated.orElseThrow(
                () -> new BadInputException("this needs a model; open one, or pick a sample on the Start screen"));
    }

    /** An edit of the model's text, with whatever it includes. */
    @API(status = INTERNAL)
    public ModelText parse(String edited) {
        return file.map(own -> own.withText(edited).text()).orElseGet(() -> ModelText.parse("", edited));
    }

    /** The data that the model is checked against, which for one that needs none are just a calendar. */
    @API(status = INTERNAL)
    public Dataset given() {
        return estimated.map(found -> found.history().given()).orElseGet(this::requireData);
    }

    /** With the series that the model defines, if it gets that far. */
    public Optional<Dataset> data() {
        return estimated.map(found -> found.history().data()).or(files::data);
    }

    /** The {@link #data} that a reader may take for fact: none without a file, and nothing that a model with leads has filled in. */
    @API(status = API.Status.INTERNAL)
    public Optional<Dataset> measured() {
        return files.data()
                .flatMap(unused -> estimated
                        .flatMap(ForwardModel::of)
                        .map(ForwardModel::measured)
                        .or(this::data));
    }

    /** The series that the model uses and the data do not have. */
    public List<String> lacking() {
        return file.stream()
                .flatMap(own -> own.text().seriesNeeded().stream())
                .filter(name -> files.data().filter(data -> data.has(name)).isEmpty())
                .toList();
    }

    /** The data files. */
    public List<Location> locations() {
        return files.readings().stream()
                .map(reading -> reading.source().location())
                .toList();
    }

    /** One of the data files alone, by its path or else its name. */
    @API(status = INTERNAL)
    public Dataset dataFile(String name) {
        return Stream.<Function<Location, String>>of(Location::toString, Location::fileName)
                .flatMap(naming -> files.readings().stream()
                        .map(Reading::source)
                        .filter(source -> naming.apply(source.location()).equals(name)))
                .findFirst()
                .map(source -> DataFiles.readAs(source, requireData().frequency()))
                .orElseThrow(() -> new BadInputException(
                        Wording.quote(name) + " is no longer among the data files; add it again, or choose another"));
    }

    public String dataName() {
        return Wording.list(locations().stream().map(Location::fileName).toList());
    }

    public String title() {
        return model.map(Model::title)
                .or(() -> file.map(own -> own.location().fileName()))
                .orElse(dataName());
    }

    /** On reading the files. */
    public List<Diagnostic> notes() {
        return Stream.concat(
                        file.stream().flatMap(own -> own.notes().stream()),
                        files.notes().stream().filter(note -> !note.isError()))
                .toList();
    }

    /**
     * Those reports as one PDF, with the model's text.
     *
     * @deprecated compose a briefing, which can also be written for Word or PowerPoint
     */
    @Deprecated
    public PdfReport pdf(Collection<Report> reports) {
        return new PdfReport(
                title(),
                List.copyOf(reports),
                file.map(own -> own.text().text()).orElse(""));
    }
}
