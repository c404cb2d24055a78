package fairweather.application;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.evaluation.Attribution;
import fairweather.evaluation.KeptRounds;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.evaluation.Reestimation;
import fairweather.evaluation.Round;
import fairweather.evaluation.SideBySide;
import fairweather.files.project.Analysis;
import fairweather.files.project.Loaded;
import fairweather.files.project.ModelFile;
import fairweather.files.project.SettingsKey;
import fairweather.language.EarlierData;
import fairweather.language.Estimator;
import fairweather.language.Model;
import fairweather.language.ModelEdits;
import fairweather.language.ModelText;
import fairweather.language.Scenario;
import fairweather.language.Statement;
import fairweather.language.StatementPrinter;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.report.Report;
import fairweather.report.present.SimulationReport;
import fairweather.series.Dataset;
import fairweather.series.RealTimeData;
import fairweather.simulation.Drivers;
import fairweather.simulation.Forecast;
import fairweather.simulation.SimulationResult;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Makes a round of a forecast, and reports a forecast beside the rounds before it. */
@API(status = INTERNAL)
public final class Rounds {

    /** A briefing sets no more than these beside the baseline. */
    private static final int MOST_SCENARIOS = 4;

    /** A simulation, with what it came from. */
    public record Forecasted(Loaded loaded, ProbabilitySettings settings, SimulationResult result) {

        /** False for a window of a record in real time, whose data are not those that are loaded. */
        public boolean canBeKept() {
            return settings.reestimation().realTime().isEmpty();
        }

        /** Named by its date. */
        public Round round() {
            if (!canBeKept()) {
                throw new BadInputException(
                        "a round holds the data of one day; set As of to that day, and Estimates back to the model's own samples");
            }
            Dataset data = loaded.files().data().orElseGet(loaded::given);
            Optional<LocalDate> day = data.realTime().flatMap(RealTimeData::day);
            LocalDate date = day.orElse(LocalDate.now(ZoneId.systemDefault()));
            return Round.of(
                    date.format(DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH)),
                    date,
                    text(loaded, day),
                    data,
                    settings,
                    result);
        }
    }

    private Rounds() {}

    /** The model as it was run, naming no file. Where that is simply the user's text, its comments and layout stay. */
    private static String text(Loaded loaded, Optional<LocalDate> day) {
        Model model = loaded.requireEstimates().model();
        ModelFile file = loaded.file().orElseThrow();
        ModelText fitted = day.map(then -> EarlierData.fit(file.text(), RealTimeData.periodOf(then, model.frequency())))
                .orElse(file.text());
        ModelText dated = model.historyEnd().map(fitted::withHistoryEnding).orElse(fitted);
        Estimator used = model.weighting().estimator();
        ModelText whole = used == dated.estimator() ? dated : dated.withEstimator(used);
        Predicate<Statement> namesFile = statement -> statement instanceof Statement.Data
                || statement instanceof Statement.Revised
                || statement instanceof Statement.Published;
        ModelText own = ModelText.parse("", file.text().text());
        if (!StatementPrinter.print(own.statements()).equals(StatementPrinter.print(whole.statements()))) {
            Map<String, String> labels = new HashMap<>();
            model.knownSeries().forEach(name -> model.description(name).ifPresent(label -> labels.put(name, label)));
            own = ModelText.parse(
                    "",
                    whole.rewritten("As it was run, from " + file.location().fileName() + ".", labels)
                            .text());
        }
        own = without(own, namesFile);
        Model written = own.check(loaded.given());
        if (!questions(written).equals(questions(model))) {
            own = ModelText.parse(
                    "",
                    without(
                                            own,
                                            statement -> statement instanceof Statement.Occurrence
                                                    || statement instanceof Statement.Show)
                                    .text()
                            + "\n" + questions(model));
        }
        return own.text();
    }

    /** Its events and shown series, which a command's options may have changed. */
    private static String questions(Model model) {
        return Stream.concat(
                        model.shown().stream()
                                .map(shown -> "show " + shown.text()
                                        + (shown.isLabelled()
                                                ? " " + StatementPrinter.quoted(shown.label()) + " "
                                                        + StatementPrinter.quoted(shown.units())
                                                : "")),
                        model.events().stream().map(event -> StatementPrinter.print(event.statement())))
                .collect(joining("\n", "", "\n"));
    }

    private static ModelText without(ModelText text, Predicate<Statement> unwanted) {
        return text.statements().stream()
                .filter(unwanted)
                .findFirst()
                .map(first -> without(ModelText.parse("", ModelEdits.replace(text, first, List.of())), unwanted))
                .orElse(text);
    }

    public static Forecasted forecast(
            Loaded loaded, ProbabilitySettings settings, ProgressListener<Forecasted> listener, CancelSignal cancel) {
        SimulationResult result = settings.run(
                loaded.requireEstimates(),
                (done, total, snapshot) ->
                        listener.advanced(done, total, () -> new Forecasted(loaded, settings, snapshot.get())),
                cancel);
        cancel.throwIfCancelled();
        return new Forecasted(loaded, settings, result);
    }

    /** The probabilities, with what has changed since the last of these rounds. The last step is given each forecast before it is reported. */
    public static Analysis<ProbabilitySettings, Forecasted> analysis(KeptRounds rounds, Consumer<Forecasted> made) {
        return Analysis.of(
                SettingsKey.PROBABILITIES,
                (loaded, settings, listener, cancel) -> {
                    Forecasted now = forecast(loaded, settings, listener, cancel);
                    made.accept(now);
                    return now;
                },
                (now, cancel) -> report(
                        now.result,
                        rounds,
                        (result, baseline) -> changes(
                                new Forecasted(
                                        now.loaded,
                                        now.settings.withForecast(
                                                result.forecast().settings()),
                                        result),
                                rounds,
                                baseline,
                                cancel),
                        cancel));
    }

    private static Optional<Attribution> changes(
            Forecasted forecast, KeptRounds rounds, boolean ofBaseline, CancelSignal cancel) {
        if (rounds.all().isEmpty() || !forecast.canBeKept()) {
            return Optional.empty();
        }
        Round now = forecast.round();
        return rounds.before(now)
                .map(before -> Attribution.between(
                        ofBaseline ? before.ofBaseline(cancel) : before, now, ProgressListener.none(), cancel));
    }

    static Report report(SimulationResult result, CancelSignal cancel) {
        return report(result, KeptRounds.NONE, (own, baseline) -> Optional.empty(), cancel);
    }

    /** Whatever scenario is chosen, in a briefing the baseline leads, and is compared with the last round's baseline. */
    private static Report report(
            SimulationResult result,
            KeptRounds rounds,
            BiFunction<SimulationResult, Boolean, Optional<Attribution>> changes,
            CancelSignal cancel) {
        BiFunction<SimulationResult, Optional<Attribution>, Report> present = (own, found) -> SimulationReport.of(
                own, sources -> Drivers.of(own, sources, cancel), found, () -> scenarios(result, cancel), rounds);
        Optional<Attribution> found = changes.apply(result, false);
        Report report = present.apply(result, found);
        boolean plain = result.forecast().scenario().isBaseline();
        if (plain
                && found.stream()
                        .flatMap(all -> all.before().events().stream())
                        .allMatch(event -> Double.compare(event.probability(), event.baseline()) == 0)) {
            return report;
        }
        return report.with(report.digest().withOutlook(() -> {
            SimulationResult baseline = plain
                    ? result
                    : settingsOf(result, Scenario.BASELINE)
                            .run(result.forecast().estimated(), ProgressListener.none(), cancel);
            cancel.throwIfCancelled();
            Report lead = present.apply(baseline, changes.apply(baseline, true));
            return lead.digest().outlook().get().map(outlook -> outlook.adding(lead.charts(), lead.tablesForPeople()));
        }));
    }

    private static ProbabilitySettings settingsOf(SimulationResult result, String scenario) {
        return new ProbabilitySettings(
                result.forecast().settings().withScenario(scenario), result.settings(), Reestimation.NONE);
    }

    /** The chosen one, and the first others that do anything in the window. */
    private static Optional<SideBySide> scenarios(SimulationResult result, CancelSignal cancel) {
        Forecast forecast = result.forecast();
        List<String> names = Stream.concat(
                        Stream.of(forecast.scenario()),
                        forecast.estimated().model().scenarios().stream().filter(one -> one.touches(forecast.window())))
                .filter(one -> !one.isBaseline())
                .map(Scenario::name)
                .distinct()
                .limit(MOST_SCENARIOS)
                .toList();
        if (names.isEmpty() || forecast.events().isEmpty()) {
            return Optional.empty();
        }
        try {
            ProbabilitySettings settings = settingsOf(result, Scenario.BASELINE)
                    .withTrials(result.settings().withTrials((int) result.trials()));
            return Optional.of(SideBySide.run(
                    forecast.estimated(), new SideBySide.Settings(settings, names), ProgressListener.none(), cancel));
        } catch (BadInputException noneSolves) {
            return Optional.empty();
        }
    }
}
