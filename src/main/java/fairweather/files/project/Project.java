package fairweather.files.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.accuracy.ForecastTestSettings;
import fairweather.accuracy.RivalTest;
import fairweather.evaluation.BacktestSettings;
import fairweather.evaluation.Contest;
import fairweather.evaluation.KeptRounds;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.evaluation.Reestimation;
import fairweather.evaluation.TrackSettings;
import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.files.data.DataSource;
import fairweather.predictability.PaperFigure;
import fairweather.predictability.PredictabilitySettings;
import fairweather.predictability.PropagationSettings;
import fairweather.progress.CancelSignal;
import fairweather.report.Caption;
import fairweather.report.Report;
import fairweather.report.design.Design;
import fairweather.series.Period;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Everything that the user has set up.
 *
 * @param text the model's, where that is not simply what its file holds: an edited sample, say
 * @param data if empty, the files that the model names
 * @param analyses the settings of each that is set up, by its name
 * @param captions by the names of their charts
 * @param leftOut the analyses, by name, that the report does without; their settings are kept
 * @param modelName which of a workfile's models it is, if that was chosen
 * @param design the house style, the edits to charts, and the briefing
 * @param asOf the day whose data it sees, if not today's
 * @param rounds the forecasts that have been kept
 */
public record Project(
        Optional<Location> model,
        Optional<String> text,
        List<DataSource> data,
        Map<String, Object> analyses,
        Map<String, Caption> captions,
        Set<String> leftOut,
        Optional<String> modelName,
        Design design,
        Optional<LocalDate> asOf,
        KeptRounds rounds) {

    /** On today's data, with no rounds. */
    public Project(
            Optional<Location> model,
            Optional<String> text,
            List<DataSource> data,
            Map<String, Object> analyses,
            Map<String, Caption> captions,
            Set<String> leftOut,
            Optional<String> modelName,
            Design design) {
        this(model, text, data, analyses, captions, leftOut, modelName, design, Optional.empty(), KeptRounds.NONE);
    }

    public static final Project EMPTY = new Project(Optional.empty(), Optional.empty(), List.of(), Map.of(), Map.of());

    /** With nothing left out of its report. */
    public Project(
            Optional<Location> model,
            Optional<String> text,
            List<DataSource> data,
            Map<String, Object> analyses,
            Map<String, Caption> captions) {
        this(model, text, data, analyses, captions, Set.of(), Optional.empty(), Design.USUAL);
    }

    public static Project of(Location model) {
        return EMPTY.withModel(model, Optional.empty());
    }

    /** Set up to draw the errors that the model asks for, or as a round was. */
    @API(status = INTERNAL)
    public static Project of(ModelFile model) {
        if (model.imported().filter(own -> own.importer() instanceof RoundFile).isPresent()) {
            return of(model.location())
                    .with(
                            SettingsKey.PROBABILITIES,
                            RoundFile.read(model.location()).settings());
        }
        ProbabilitySettings usual = ProbabilitySettings.DEFAULT;
        return model.text().drawsHistoricalErrors()
                ? of(model.location()).with(SettingsKey.PROBABILITIES, usual.withTrials(model.usual(usual.trials())))
                : of(model.location());
    }

    /** With the analysis that the sample is there to show. */
    public static Project of(BundledSample sample) {
        DataSource own = DataSource.of(sample.location());
        Project data = EMPTY.withData(List.of(own));
        return switch (sample) {
            case FAIR_1993 -> data.with(SettingsKey.TRACK_RECORD, TrackSettings.DEFAULT.withFromData(true));
            case TERM_SPREAD -> of(sample.location()).with(SettingsKey.FORECAST_TEST, ForecastTestSettings.DEFAULT);
            case RIVALS_1990 ->
                of(BundledSample.US_1990.location())
                        .withData(List.of(DataSource.of(BundledSample.US_DATA), own))
                        .with(
                                SettingsKey.FORECAST_TEST,
                                ForecastTestSettings.DEFAULT
                                        .withKind(ForecastTestSettings.Kind.RIVALS)
                                        .withRivals(RivalTest.DEFAULT.withFile(
                                                Optional.of(sample.location().fileName()))));
            case PREDICTABILITY ->
                data.with(SettingsKey.PREDICTABILITY, PaperFigure.OUTPUT.applyTo(PredictabilitySettings.DEFAULT));
            case US_VAR ->
                of(sample.location()).withContest(Optional.of("spread"), Optional.of(Period.parse("1975Q1")));
            case US_TODAY -> of(sample.location()).withContest(Optional.empty(), Optional.of(Period.parse("2000Q1")));
            case HANSEN -> of(sample.model()).with(SettingsKey.PROPAGATION, PropagationSettings.DEFAULT);
            default -> of(sample.location());
        };
    }

    /**
     * Set up for a VAR's probabilities, and for its record out of sample.
     *
     * @param probit the indicator of a probit to compete and be pooled with
     * @param from the first start, if not the usual one
     */
    @API(status = INTERNAL)
    public Project withContest(Optional<String> probit, Optional<Period> from) {
        BacktestSettings usual = BacktestSettings.DEFAULT;
        return with(SettingsKey.PROBABILITIES, ProbabilitySettings.DEFAULT)
                .with(
                        SettingsKey.TRACK_RECORD,
                        TrackSettings.DEFAULT.withBacktest(usual.withForecast(
                                        from.map(usual.forecast()::withFrom).orElse(usual.forecast()))
                                .withReestimation(Reestimation.EXPANDING)
                                .withContest(new Contest(probit, List.of(), probit.isPresent()))));
    }

    public <S> S settings(Analysis<S, ?> analysis) {
        return settings(analysis.key());
    }

    <S> S settings(SettingsKey<S> key) {
        return key.type().cast(analyses.getOrDefault(key.name(), key.defaults()));
    }

    public boolean has(Analysis<?, ?> analysis) {
        return analyses.containsKey(analysis.name());
    }

    public <S> Project with(Analysis<S, ?> analysis, S settings) {
        return with(analysis.key(), settings);
    }

    <S> Project with(SettingsKey<S> key, S settings) {
        Map<String, Object> all = new TreeMap<>(analyses);
        all.put(key.name(), settings);
        return new Project(model, text, data, all, captions, leftOut, modelName, design, asOf, rounds);
    }

    /** Without the analysis of this name, and its settings. */
    public Project without(String analysis) {
        Map<String, Object> rest = new TreeMap<>(analyses);
        rest.remove(analysis);
        return new Project(model, text, data, rest, captions, leftOut, modelName, design, asOf, rounds)
                .reporting(analysis, true);
    }

    /** With the analysis of this name in the report, or left out of it. */
    public Project reporting(String analysis, boolean included) {
        Set<String> names = new TreeSet<>(leftOut);
        if (included) {
            names.remove(analysis);
        } else {
            names.add(analysis);
        }
        return new Project(model, text, data, analyses, captions, names, modelName, design, asOf, rounds);
    }

    public Project withModel(Location location, Optional<String> otherText) {
        return new Project(
                Optional.of(location),
                otherText,
                data,
                analyses,
                captions,
                leftOut,
                modelName.filter(unused -> model.equals(Optional.of(location))),
                design,
                asOf,
                rounds);
    }

    /** With another of its workfile's models. */
    public Project withModelName(Optional<String> name) {
        return new Project(model, text, data, analyses, captions, leftOut, name, design, asOf, rounds);
    }

    /** With another house style, edits or briefing. */
    @API(status = INTERNAL)
    public Project withDesign(Design other) {
        return new Project(model, text, data, analyses, captions, leftOut, modelName, other, asOf, rounds);
    }

    /** Seeing only what had been published by a day, or else everything. */
    @API(status = INTERNAL)
    public Project withAsOf(Optional<LocalDate> day) {
        return new Project(model, text, data, analyses, captions, leftOut, modelName, design, day, rounds);
    }

    /** With other rounds. */
    @API(status = INTERNAL)
    public Project withRounds(KeptRounds others) {
        return new Project(model, text, data, analyses, captions, leftOut, modelName, design, asOf, others);
    }

    public Project withData(List<DataSource> others) {
        return new Project(
                model, text, List.copyOf(others), analyses, captions, leftOut, modelName, design, asOf, rounds);
    }

    public Project withCaptions(Map<String, Caption> others) {
        return new Project(model, text, data, analyses, others, leftOut, modelName, design, asOf, rounds);
    }

    /** The model's and the data's. */
    public List<Location> files() {
        return Stream.concat(model.stream(), data.stream().map(DataSource::location))
                .toList();
    }

    /** Those that it cannot do without. */
    public List<Location> missingFiles() {
        return files().stream()
                .filter(file -> file.isMissing() && !(text.isPresent() && ModelFile.isPlain(file)))
                .toList();
    }

    /** Without the analyses that have only their default settings. */
    public Project withoutDefaults() {
        Map<String, Object> changed = new TreeMap<>(analyses);
        SettingsKey.ALL.forEach(analysis -> changed.remove(analysis.name(), analysis.defaults()));
        return new Project(model, text, data, changed, captions, leftOut, modelName, design, asOf, rounds);
    }

    /** For a file that has moved. */
    public Project relocating(Location old, Location found) {
        return new Project(
                model.map(own -> own.equals(old) ? found : own),
                text,
                data.stream()
                        .map(source -> source.location().equals(old) ? new DataSource(found, source.options()) : source)
                        .toList(),
                analyses,
                captions,
                leftOut,
                modelName,
                design);
    }

    /**
     * Runs each analysis that is set up and not left out, and adds the estimates. The reports are by name.
     *
     * @throws fairweather.diagnostics.ProblemException if any analysis fails
     * @deprecated {@code ProjectReport} keeps the other reports when one analysis fails
     */
    @Deprecated
    public Map<String, Report> reports(Loaded loaded, CancelSignal cancel) {
        return ReleasedRuns.reports(this, loaded, cancel);
    }
}
