package fairweather.ui.workspace;

import fairweather.diagnostics.Wording;
import fairweather.evaluation.Outcomes;
import fairweather.evaluation.Reestimation;
import fairweather.numerics.Decimals;
import fairweather.simulation.BasePath;
import fairweather.simulation.ErrorDistribution;
import fairweather.simulation.ForecastSettings;
import fairweather.simulation.TrialSettings;
import fairweather.ui.common.Form;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Widgets;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Control;
import org.apiguardian.api.API;

/** The settings that the screens with trials share. */
public final class TrialFields {
    private static final List<ErrorDistribution> DISTRIBUTIONS = Stream.of(
                    "normal", "historical", "student:10", "student:5", "student:3")
            .map(ErrorDistribution::parse)
            .toList();
    private static final List<Reestimation> REESTIMATIONS = Stream.of(
                    "none", "expanding", "rolling:20", "rolling:40", "rolling:60", "rolling:80", "rolling:120")
            .map(Reestimation::parse)
            .toList();

    private static final List<Double> PRECISIONS = List.of(0.0, 1.0, 0.5, 0.2, 0.1, 0.05);

    private TrialFields() {}

    public static void addCount(Form form, Setting<TrialSettings> trials) {
        Control count = form.largeCount(trials.part(TrialSettings::trials, TrialSettings::withTrials));
        count.disableProperty().bind(trials.value().map(own -> own.precision() > 0));
        form.add("Trials", "How many times the model is solved. Four times as many halve the simulation error.", count);
    }

    /** For a screen whose trials estimate probabilities. */
    public static void addCountOrPrecision(Form form, Setting<TrialSettings> trials) {
        addCount(form, trials);
        form.add(
                "Stop at",
                "Run that many trials, or else as many as it takes for every probability's 95% interval to be this narrow.",
                form.choice(
                        trials.part(TrialSettings::precision, TrialSettings::withPrecision),
                        PRECISIONS,
                        points -> points == 0
                                ? "That count"
                                : "±" + Decimals.exact(points) + (points == 1 ? " point" : " points")));
    }

    public static void addSeed(Form form, Setting<Long> seed) {
        form.add("Seed", "The same seed gives the same digits.", form.seed(seed));
    }

    /** The seed, the errors' distribution, the exogenous series' base path, and whether explosive draws are kept. */
    public static void addDraws(
            Form form, Setting<TrialSettings> trials, Setting<ForecastSettings> forecast, String automatic) {
        addSeed(form, trials.part(TrialSettings::seed, TrialSettings::withSeed));
        form.add(
                "Errors",
                "What the error terms are drawn from: a normal distribution, the estimated residuals themselves, or Student's t, which has fatter tails.",
                form.choice(
                        trials.part(TrialSettings::errors, TrialSettings::withErrors),
                        DISTRIBUTIONS,
                        TrialFields::name));
        form.add(
                "Exogenous",
                "What the exogenous series do when nothing is drawn: follow their data, or be predicted from what was known before the window.",
                form.choice(
                        forecast.part(ForecastSettings::basePath, ForecastSettings::withBasePath),
                        List.of(BasePath.values()),
                        path -> path == BasePath.AUTOMATIC ? automatic : name(path)));
        form.add(Widgets.withId(
                "reject-explosive",
                Widgets.explained(
                        form.check(
                                "Reject explosive draws",
                                trials.part(TrialSettings::rejectExplosive, TrialSettings::withRejectExplosive)),
                        "Draw the coefficients again whenever they would make the model explosive.")));
    }

    public static void addReestimation(Form form, Setting<Reestimation> reestimation) {
        addReestimation(form, reestimation, List.of());
    }

    /** With the choice of the data as they were published, for each of these kinds of outcome. */
    @API(status = API.Status.INTERNAL)
    public static void addReestimation(Form form, Setting<Reestimation> reestimation, List<Outcomes> realTime) {
        form.add(
                "Estimates",
                "Keep the model's own samples, or estimate anew on just the data before the window: all of them, or only the latest periods. As published, they are those of the middle of the window's first period.",
                form.choice(
                        reestimation,
                        Stream.concat(REESTIMATIONS.stream(), realTime.stream().map(Reestimation.EXPANDING::inRealTime))
                                .toList(),
                        how -> how.realTime()
                                .map(outcomes -> outcomes == Outcomes.LATEST
                                        ? "As published then"
                                        : "As then, " + outcomes + " outcomes")
                                .orElseGet(() -> name(how))));
    }

    private static String name(Reestimation how) {
        if (!how.isOutOfSample()) {
            return "Own samples";
        }
        return how.equals(Reestimation.EXPANDING) ? "All earlier data" : "Last " + how.periods() + " periods";
    }

    /** The data may hold a projection, so they are not called actual values. */
    @API(status = API.Status.INTERNAL)
    public static String name(BasePath path) {
        return path == BasePath.ACTUAL ? "As in the data" : Wording.capitalised(path.toString());
    }

    private static String name(ErrorDistribution distribution) {
        return distribution instanceof ErrorDistribution.Student student
                ? "Student's t(" + Decimals.exact(student.degreesOfFreedom()) + ")"
                : Wording.capitalised(distribution.toString());
    }
}
