package fairweather.accuracy;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.estimation.DummyRegression;
import fairweather.estimation.EstimatedEquation;
import fairweather.estimation.FitStatistics;
import fairweather.numerics.Tails;
import fairweather.numerics.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An equation's static forecasts outside its sample, and the tests on their errors.
 *
 * @param recursive for each held-out period so far, the forecast from estimates on all the periods before it
 * @param chowF from the sums of squares, or under 2SLS, where those do not nest, in its Wald form
 */
public record HoldOut(
        String title,
        EstimatedEquation equation,
        List<DummyRegression.Point> heldOut,
        List<DummyRegression.Point> ahead,
        List<Double> recursive,
        double chowF)
        implements Accuracy {
    static HoldOut of(
            String title,
            DummyRegression regression,
            int held,
            double restrictedSquares,
            List<Double> recursive,
            boolean hadPrior) {
        FitStatistics fit = regression.plain().fit();
        double chiSquared = held == 0
                ? Double.NaN
                : regression.plain().instrumentTests().isPresent()
                        ? regression.wald()
                        : (restrictedSquares - fit.sumOfSquares()) / Math.pow(fit.standardError(), 2);
        List<DummyRegression.Point> points = regression.points();
        return new HoldOut(
                title,
                hadPrior
                        ? regression
                                .plain()
                                .withNote(
                                        Diagnostic.warning(
                                                "these tests hold only for least squares, so the equation is fitted without its prior; to test the VAR as it is, test the whole model"))
                        : regression.plain(),
                points.subList(0, held),
                points.subList(held, points.size()),
                List.copyOf(recursive),
                chiSquared / held);
    }

    public List<DummyRegression.Point> points() {
        return Stream.concat(heldOut.stream(), ahead.stream()).toList();
    }

    public double ser() {
        return equation.fit().standardError();
    }

    /** Of the held-out errors, with the estimates fixed. */
    public double rmsfe() {
        return Vectors.rootMeanSquare(
                heldOut.stream().mapToDouble(DummyRegression.Point::error).toArray());
    }

    /** What the RMSFE should be once the uncertainty of the coefficients is added to the SER. */
    public double expectedRmsfe() {
        return Vectors.rootMeanSquare((heldOut.isEmpty() ? ahead : heldOut)
                .stream().mapToDouble(DummyRegression.Point::standardError).toArray());
    }

    public double recursiveRmsfe() {
        return Vectors.rootMeanSquare(IntStream.range(0, recursive.size())
                .mapToDouble(i -> heldOut.get(i).actual() - recursive.get(i))
                .toArray());
    }

    /** Z(q) = Σ f²/s². */
    public double z() {
        return heldOut.size() * Math.pow(rmsfe() / ser(), 2);
    }

    public double zPValue() {
        return Double.isFinite(z()) ? Tails.chiSquared(z(), heldOut.size()) : Double.NaN;
    }

    public double chowPValue() {
        return Double.isFinite(chowF)
                ? Tails.f(chowF, heldOut.size(), equation.fit().degreesOfFreedom())
                : Double.NaN;
    }

    @Override
    public String summary() {
        return "Equation %s by %s over %s: %s held out, %s forecast"
                .formatted(
                        equation.variable(),
                        equation.method(),
                        equation.sample().label(),
                        Wording.count(heldOut.size(), "period"),
                        ahead.size());
    }

    @Override
    public List<Diagnostic> notes() {
        List<Diagnostic> notes = new ArrayList<>(equation.notes());
        long lacking = recursive.stream().filter(forecast -> forecast.isNaN()).count();
        if (lacking > 0) {
            notes.add(Diagnostic.note("the pseudo out-of-sample RMSFE leaves out " + Wording.count(lacking, "period")
                    + " with too little before to estimate on"));
        }
        return notes;
    }
}
