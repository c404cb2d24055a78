package fairweather.ui.workspace;

import fairweather.diagnostics.Wording;
import fairweather.numerics.Decimals;
import fairweather.simulation.ErrorDistribution;
import fairweather.simulation.TrialSettings;
import fairweather.ui.common.Form;
import fairweather.ui.common.Setting;
import java.util.List;
import java.util.stream.Stream;

/** The settings that every screen with trials has. */
public final class TrialFields {
    private static final List<ErrorDistribution> DISTRIBUTIONS = Stream.of(
                    "normal", "historical", "student:10", "student:5", "student:3")
            .map(ErrorDistribution::parse)
            .toList();

    private TrialFields() {}

    public static void addCountAndSeed(Form form, Setting<TrialSettings> trials) {
        form.add(
                "Trials",
                "How many times the model is solved. Four times as many halve the simulation error.",
                form.largeCount(trials.part(TrialSettings::trials, TrialSettings::withTrials)));
        form.add(
                "Seed",
                "The same seed gives the same digits.",
                form.seed(trials.part(TrialSettings::seed, TrialSettings::withSeed)));
    }

    public static void addDistribution(Form form, Setting<TrialSettings> trials) {
        form.add(
                "Errors",
                "What the error terms are drawn from: a normal distribution, the estimated residuals themselves, or Student's t, which has fatter tails.",
                form.choice(
                        trials.part(TrialSettings::errors, TrialSettings::withErrors),
                        DISTRIBUTIONS,
                        TrialFields::name));
    }

    private static String name(ErrorDistribution distribution) {
        return distribution instanceof ErrorDistribution.Student student
                ? "Student's t(" + Decimals.exact(student.degreesOfFreedom()) + ")"
                : Wording.capitalised(distribution.toString());
    }
}
