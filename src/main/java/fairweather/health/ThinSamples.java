package fairweather.health;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedEquation;
import fairweather.estimation.FitStatistics;
import fairweather.estimation.ModelKind;
import fairweather.estimation.ShortSample;
import fairweather.numerics.Decimals;
import fairweather.series.Sample;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Samples that are too short for what is taken from them. */
final class ThinSamples {
    private static final int FEWEST_SHARED = 20;

    /** With more coefficients for each observation, dividing by T understates the errors by over a sixth. */
    private static final double CROWDED = 0.3;

    private ThinSamples() {}

    static List<Finding> find(Subject subject) {
        return Stream.concat(
                        Stream.concat(shortSample(subject).stream(), overlap(subject).stream()),
                        subject.equations().stream()
                                .filter(equation -> !ResidualPatterns.isExact(equation) && !equation.isShrunk())
                                .flatMap(equation -> crowding(equation).stream()))
                .toList();
    }

    private static Optional<Finding> shortSample(Subject subject) {
        return ShortSample.of(subject.estimated, subject::needs)
                .map(sample -> Finding.warning(
                                Hazard.SHORT_SAMPLE,
                                Place.NOWHERE,
                                "the sample is short, with %s for an equation's %s"
                                        .formatted(
                                                Wording.count(
                                                        sample.observations(),
                                                        subject.window
                                                                .frequency()
                                                                .unit()),
                                                Wording.count(sample.coefficients(), "coefficient")),
                                "the fans are too narrow, and the probabilities too sure",
                                "use longer data, or fewer series and lags")
                        .slightIf(!sample.isSerious()));
    }

    private static Optional<Finding> overlap(Subject subject) {
        Sample shared = subject.estimated.errorSample();
        return subject.estimated.equations().stream()
                .min(Comparator.comparingInt(equation -> equation.sample().size()))
                .filter(unused -> !ModelKind.of(subject.estimated).longSample().equals(shared))
                .map(shortest -> Finding.warning(
                                Hazard.SHORT_OVERLAP,
                                shortest.equation().place(),
                                "the equations' samples share only %s, %s"
                                        .formatted(Wording.count(shared.size(), "period"), shared),
                                "each error's variance comes from its own sample, and their correlations from just those periods",
                                "lengthen the sample of " + shortest.equation().description()
                                        + ", or choose the periods with `errors`")
                        .slightIf(shared.size() >= FEWEST_SHARED
                                || subject.equations().size() < 2));
    }

    private static Optional<Finding> crowding(EstimatedEquation equation) {
        FitStatistics fit = equation.fit();
        double share = (double) fit.coefficients() / fit.observations();
        return Optional.of(share)
                .filter(unused -> share > CROWDED)
                .map(unused -> Finding.warning(
                        Hazard.FEW_OBSERVATIONS,
                        equation.equation().place(),
                        "%s has %s for only %s"
                                .formatted(
                                        equation.equation().description(),
                                        Wording.count(fit.coefficients(), "coefficient"),
                                        Wording.count(fit.observations(), "observation")),
                        "it fits by chance, and its errors are drawn %s too small"
                                .formatted(Decimals.percent(1 - Math.sqrt(1 - share), 0)),
                        "drop some terms, or lengthen its sample"));
    }
}
