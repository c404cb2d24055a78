package fairweather.estimation;

import fairweather.diagnostics.Diagnostic;
import fairweather.language.Equation;
import fairweather.numerics.Decimals;
import fairweather.numerics.Tails;
import fairweather.numerics.ThinQr;
import fairweather.numerics.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Whether an equation's instruments are valid and strong.
 *
 * @param instruments how many are linearly independent
 * @param restrictions how many more instruments than coefficients there are
 * @param overidentification Sargan's T·u′Du/u′u, which is χ² in the restrictions; NaN if there are none
 * @param weakest absent if every regressor is its own instrument
 */
public record InstrumentTests(
        int instruments, int restrictions, double overidentification, Optional<FirstStage> weakest) {
    /** Staiger and Stock's (1997) rule of thumb. */
    private static final double WEAK_BELOW = 10;

    /** The F statistic of the excluded instruments, when an endogenous regressor is regressed on all of them. */
    public record FirstStage(String regressor, double fStatistic) {}

    static InstrumentTests of(ThinQr instruments, double[] residuals, double[][] slopes, List<Optional<String>> names) {
        int restrictions = instruments.rank() - slopes.length;
        double sargan = residuals.length
                * Vectors.sumOfSquares(instruments.project(residuals))
                / Vectors.sumOfSquares(residuals);
        return new InstrumentTests(
                instruments.rank(),
                restrictions,
                restrictions > 0 ? sargan : Double.NaN,
                weakest(instruments, slopes, names));
    }

    private static Optional<FirstStage> weakest(ThinQr instruments, double[][] slopes, List<Optional<String>> names) {
        double[] unexplained = Arrays.stream(slopes)
                .mapToDouble(column -> Vectors.sumOfSquares(instruments.residuals(column)))
                .toArray();
        IntPredicate exogenous = j -> unexplained[j] <= 1e-18 * Vectors.sumOfSquares(slopes[j]);
        ThinQr included = ThinQr.of(IntStream.range(0, slopes.length)
                .filter(exogenous)
                .mapToObj(j -> slopes[j])
                .toArray(double[][]::new));
        return IntStream.range(0, slopes.length)
                .filter(j -> !exogenous.test(j) && names.get(j).isPresent())
                .mapToObj(j -> {
                    double gain = Vectors.sumOfSquares(included.residuals(slopes[j])) - unexplained[j];
                    double variance = unexplained[j] / (slopes[j].length - instruments.rank());
                    return new FirstStage(
                            names.get(j).orElseThrow(), gain / (instruments.rank() - included.rank()) / variance);
                })
                .min(Comparator.comparingDouble(FirstStage::fStatistic));
    }

    public double overidentificationP() {
        return Tails.chiSquared(overidentification, restrictions);
    }

    /** Only a note: a macro model's instruments are often weak for some regressor, and its forecasts suffer little. */
    Optional<Diagnostic> weakInstrumentNote(Equation equation) {
        return weakest.filter(stage -> stage.fStatistic() < WEAK_BELOW)
                .map(stage -> Diagnostic.note(
                        equation.place(),
                        "the instruments of %s are weak for %s (first-stage F %s, below 10), so its estimates may be biased"
                                .formatted(
                                        equation.description(),
                                        stage.regressor(),
                                        Decimals.fixed(stage.fStatistic(), 1))));
    }
}
