package fairweather.evaluation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.ProblemException;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Estimation;
import fairweather.estimation.History;
import fairweather.language.Event;
import fairweather.language.Exprs;
import fairweather.language.Model;
import fairweather.language.ModelText;
import fairweather.language.Shown;
import fairweather.language.Statement;
import fairweather.language.StatementPrinter;
import fairweather.numerics.Vectors;
import fairweather.progress.CancelSignal;
import fairweather.progress.ProgressListener;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.Simulation;
import fairweather.simulation.SimulationResult;
import fairweather.simulation.TrialSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Works out an {@link Attribution}. The news is split after Bańbura and Modugno: each figure goes from its expectation to what came. */
final class Attributor {

    /** Below this, a figure has been reproduced. */
    private static final double AGREEMENT = 1e-7;

    /** A forecast on the way, whose figures are by target. */
    private record Stage(
            Attribution.Step step,
            String series,
            Optional<Attribution.Surprise> surprise,
            Optional<Supplier<double[]>> figures) {}

    private final Round before;

    private final Round after;

    private final CancelSignal cancel;

    private final EstimatedModel old;

    private final Dataset given;

    private final List<Attribution.Target> targets = new ArrayList<>();

    private final List<Stage> stages = new ArrayList<>();

    private final List<Diagnostic> notes = new ArrayList<>();

    Attributor(Round before, Round after, CancelSignal cancel) {
        if (before.window().frequency() != after.window().frequency()) {
            throw new BadInputException("the round “%s” is %s, but this forecast is %s"
                    .formatted(
                            before.name(),
                            before.window().frequency(),
                            after.window().frequency()));
        }
        this.before = before;
        this.after = after;
        this.cancel = cancel;
        this.old = before.estimate(cancel);
        Dataset stacked = after.data().stacking(old.model()::knownSeries);
        Map<String, Series> gone = new HashMap<>(old.history().given().asMap());
        gone.keySet().removeIf(stacked::has);
        this.given = stacked.with(gone);
        findTargets();
    }

    private void findTargets() {
        for (Round.Chance event : after.events()) {
            before.event(event.name())
                    .filter(earlier -> Double.isFinite(earlier.probability() + event.probability()))
                    .ifPresentOrElse(
                            earlier -> targets.add(new Attribution.Target(
                                    event.name(), Optional.empty(), earlier.probability(), event.probability())),
                            () -> notes.add(Diagnostic.note(
                                    "“" + event.label() + "” has no earlier probability, so it is not explained")));
        }
        before.events().stream()
                .filter(event -> after.event(event.name()).isEmpty())
                .forEach(event -> notes.add(
                        Diagnostic.note("“" + event.label() + "” is no longer an event, so it is not explained")));
        for (Outlook.Entry entry : after.outlook()) {
            if (entry.period().frequency() == after.window().frequency()
                    && after.window().contains(entry.period())
                    && before.window().contains(entry.period())) {
                before.entry(entry.series(), entry.period())
                        .ifPresent(earlier -> targets.add(new Attribution.Target(
                                entry.series(), Optional.of(entry.period()), earlier.mean(), entry.mean())));
            }
        }
    }

    Attribution run(ProgressListener<Attribution> listener) {
        double[] kept = targets.stream().mapToDouble(Attribution.Target::before).toArray();
        double[] reached = figures(old, before.forecast(), before.replay());
        double[] drift = difference(reached, kept);
        if (IntStream.range(0, kept.length).anyMatch(i -> Math.abs(drift[i]) > AGREEMENT * (1 + Math.abs(kept[i])))) {
            notes.add(Diagnostic.warning("this release does not give quite the figures that the round “" + before.name()
                    + "” holds; the gap is counted under the model"));
        } else {
            Arrays.fill(drift, 0);
            reached = kept;
        }
        planData();
        planModel();
        List<Attribution.Part> parts = new ArrayList<>();
        for (Stage stage : stages) {
            double[] changes = difference(stage.figures.isPresent() ? attempt(stage, reached) : reached, reached);
            reached = reached.clone();
            Vectors.addScaled(reached, 1, changes);
            Vectors.addScaled(changes, stage.step == Attribution.Step.MODEL ? 1 : 0, drift);
            parts.add(new Attribution.Part(
                    stage.step,
                    stage.series,
                    stage.series.isEmpty() ? "" : old.seriesWords().title(Exprs.name(stage.series)),
                    changes,
                    stage.surprise));
            listener.advanced(parts.size(), stages.size(), () -> snapshot(parts));
        }
        return snapshot(parts);
    }

    private Attribution snapshot(List<Attribution.Part> parts) {
        return new Attribution(
                before,
                after,
                List.copyOf(targets),
                List.copyOf(parts),
                parts.size() == stages.size(),
                List.copyOf(notes));
    }

    /** A figure that a stage lacks stays as it was. */
    private static double[] difference(double[] to, double[] from) {
        return IntStream.range(0, to.length)
                .mapToDouble(i -> Double.isFinite(to[i] - from[i]) ? to[i] - from[i] : 0)
                .toArray();
    }

    private double[] attempt(Stage stage, double[] reached) {
        try {
            return stage.figures.orElseThrow().get();
        } catch (ProblemException unsolved) {
            notes.add(
                    Diagnostic.warning("the step “%s” is counted with the next, since it has no forecast of its own: %s"
                            .formatted(
                                    stage.step + (stage.series.isEmpty() ? "" : " of " + stage.series),
                                    unsolved.diagnostics().get(0).message())));
            return reached;
        }
    }

    private void add(Attribution.Step step, boolean changes, Supplier<double[]> figures) {
        stages.add(new Stage(step, "", Optional.empty(), changes ? Optional.of(figures) : Optional.empty()));
    }

    private EstimatedModel oldOn(Map<String, Series> values) {
        return old.withHistory(old.history().replacing(values));
    }

    private void planData() {
        History history = History.of(old.model(), given);
        NewData data = new NewData(old, history.data(), before.window(), after.window());
        BiConsumer<Attribution.Step, NewData.Swap> plan = (step, swap) -> stages.add(new Stage(
                step,
                swap.series(),
                Optional.empty(),
                Optional.of(() -> figures(oldOn(swap.values()), before.forecast(), before.replay()))));
        data.revisions().forEach(swap -> plan.accept(Attribution.Step.REVISIONS, swap));
        data.paths().forEach(swap -> plan.accept(Attribution.Step.ASSUMPTIONS, swap));
        if (!data.withNews().isEmpty()) {
            Map<String, Series> expected = data.asExpected(expectations(data));
            List<NewData.Swap> news = data.news(expected);
            // Where one series brings all the news, that it has come at all is its doing too.
            if (news.size() != 1) {
                add(Attribution.Step.NEWS, true, () -> overOldWindow(expected));
            }
            news.forEach(swap -> stages.add(new Stage(
                    Attribution.Step.NEWS,
                    swap.series(),
                    swap.surprise(),
                    Optional.of(() -> overOldWindow(swap.values())))));
        }
        ForecastSettings moved = before.forecast().withWindow(after.window());
        add(
                Attribution.Step.WINDOW,
                !before.window().equals(after.window()),
                () -> figures(old.withHistory(history), moved, before.replay()));
    }

    /** The old model's solution on the revised data, for each variable that has news. */
    private Map<String, Series> expectations(NewData data) {
        EstimatedModel revised = oldOn(data.revised());
        Map<String, Series> paths = new HashMap<>();
        try {
            Model showing = old.model()
                    .withEvents(List.of())
                    .showing(data.withNews().stream()
                            .map(name -> Shown.of(Exprs.name(name), Place.NOWHERE))
                            .toList());
            Forecast.forSimulation(revised.withModel(showing), before.forecast().withWindow(data.spanOfNews()))
                    .series()
                    .forEach(series -> paths.put(series.shown().text(), series.solution()));
        } catch (ProblemException unsolved) {
            notes.add(
                    Diagnostic.warning("the news is not split by series, since what was expected cannot be worked out: "
                            + unsolved.diagnostics().get(0).message()));
        }
        return paths;
    }

    /** The old questions, from the new start. An event keeps the old window, in which published periods count as they came out. */
    private double[] overOldWindow(Map<String, Series> values) {
        Period start = after.window().first();
        if (!start.isAfter(before.window().first())) {
            return figures(oldOn(values), before.forecast(), before.replay());
        }
        List<Event> dated = old.model().events().stream()
                .map(event -> event.withOver(event.over().or(() -> Optional.of(before.window()))))
                .toList();
        return figures(
                oldOn(values).withModel(old.model().withEvents(dated)),
                before.forecast().withFrom(start),
                before.replay());
    }

    private void planModel() {
        Predicate<Statement> isScenario = Statement.Alternative.class::isInstance;
        String scenario = before.forecast().scenario();
        boolean model = !printed(before, isScenario.negate()).equals(printed(after, isScenario.negate()))
                || !before.replay().withThreads(1).equals(after.replay().withThreads(1))
                || !before.forecast()
                        .withWindow(after.window())
                        .equals(after.forecast().withScenario(scenario))
                || !before.settings().reestimation().equals(after.settings().reestimation());
        boolean assumptions = !printed(before, isScenario).equals(printed(after, isScenario))
                || !scenario.equalsIgnoreCase(after.forecast().scenario());
        boolean estimates =
                !before.hasDataOf(after) || before.settings().reestimation().isOutOfSample();
        Supplier<double[]> last =
                () -> targets.stream().mapToDouble(Attribution.Target::after).toArray();
        add(
                Attribution.Step.ESTIMATES,
                estimates,
                !model && !assumptions
                        ? last
                        : () -> figures(
                                before.estimate(given, after.window(), cancel),
                                before.forecast().withWindow(after.window()),
                                before.replay()));
        add(
                Attribution.Step.MODEL,
                model,
                !assumptions
                        ? last
                        : () -> {
                            Model mixed = ModelText.parse(
                                            "the new model with the old scenarios",
                                            printed(after, isScenario.negate()) + "\n" + printed(before, isScenario))
                                    .check(after.data());
                            EstimatedModel estimated = after.settings()
                                    .withForecast(after.forecast())
                                    .estimates(Estimation.run(mixed, after.data(), cancel), cancel);
                            return figures(estimated, after.forecast().withScenario(scenario), after.replay());
                        });
        add(Attribution.Step.ASSUMPTIONS, assumptions, last);
    }

    private static String printed(Round round, Predicate<Statement> wanted) {
        return StatementPrinter.print(
                round.text().statements().stream().filter(wanted).toList());
    }

    /** NaN for a target that this forecast lacks. */
    private double[] figures(EstimatedModel estimated, ForecastSettings settings, TrialSettings trials) {
        SimulationResult result = new Simulation(Forecast.forSimulation(estimated, settings), trials)
                .run(ProgressListener.none(), cancel);
        cancel.throwIfCancelled();
        Forecast forecast = result.forecast();
        List<String> events = forecast.events().stream()
                .map(event -> event.name().toLowerCase(Locale.ROOT))
                .toList();
        List<String> series =
                forecast.series().stream().map(one -> one.shown().text()).toList();
        return targets.stream()
                .mapToDouble(target -> {
                    int index = target.period().isEmpty()
                            ? events.indexOf(target.name().toLowerCase(Locale.ROOT))
                            : series.indexOf(target.name());
                    if (index < 0) {
                        return Double.NaN;
                    }
                    return target.period()
                            .map(period -> result.fullest()
                                    .distributions()
                                    .get(index)
                                    .get(period.since(forecast.window().first()))
                                    .mean())
                            .orElseGet(() ->
                                    result.fullest().probabilities().get(index).value());
                })
                .toArray();
    }
}
