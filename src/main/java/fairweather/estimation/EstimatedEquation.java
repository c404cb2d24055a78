package fairweather.estimation;

import fairweather.diagnostics.Diagnostic;
import fairweather.language.Equation;
import fairweather.language.Estimator;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** An equation with its estimates. */
public final class EstimatedEquation {
    private final Equation equation;
    private final Sample sample;
    private final double[] values;
    /** A = (G′DG)⁻¹G′D: a row for each unknown, zero for one that was dropped. */
    private final double[][] influence;

    private final List<Estimate> estimates;
    private final FitStatistics fit;
    private final double[] actual;
    private final double[] residuals;
    private final Optional<InstrumentTests> instrumentTests;
    private final List<Diagnostic> notes;
    private final boolean shrunk;
    private final Optional<Joint> joint;

    /**
     * What a system estimator adds.
     *
     * @param root a row for each unknown, whose inner products with those of any equation are the entries of V
     * @param statistic LIML's κ, or FIML's log likelihood; otherwise NaN
     */
    record Joint(Estimator estimator, double[][] root, double statistic) {}

    EstimatedEquation(
            Equation equation,
            Sample sample,
            double[] values,
            double[][] influence,
            List<Estimate> estimates,
            FitStatistics fit,
            double[] actual,
            double[] residuals,
            Optional<InstrumentTests> instrumentTests,
            List<Diagnostic> notes,
            boolean shrunk) {
        this(
                equation,
                sample,
                values,
                influence,
                estimates,
                fit,
                actual,
                residuals,
                instrumentTests,
                notes,
                shrunk,
                Optional.empty());
    }

    private EstimatedEquation(
            Equation equation,
            Sample sample,
            double[] values,
            double[][] influence,
            List<Estimate> estimates,
            FitStatistics fit,
            double[] actual,
            double[] residuals,
            Optional<InstrumentTests> instrumentTests,
            List<Diagnostic> notes,
            boolean shrunk,
            Optional<Joint> joint) {
        this.joint = joint;
        this.shrunk = shrunk;
        this.actual = actual;
        this.residuals = residuals;
        this.equation = equation;
        this.sample = sample;
        this.values = values;
        this.influence = influence;
        this.estimates = estimates;
        this.fit = fit;
        this.instrumentTests = instrumentTests;
        this.notes = notes;
    }

    public Equation equation() {
        return equation;
    }

    public String variable() {
        return equation.variable();
    }

    public Sample sample() {
        return sample;
    }

    /** In the order declared, then the ρ's, without any that were dropped. */
    public List<Estimate> estimates() {
        return estimates;
    }

    public FitStatistics fit() {
        return fit;
    }

    /** The left side, in the periods of the sample. */
    public Series actual() {
        return Series.of(sample, actual);
    }

    /** The errors u, in the periods of the sample. */
    public Series residuals() {
        return Series.of(sample, residuals);
    }

    /** Present for 2SLS. */
    public Optional<InstrumentTests> instrumentTests() {
        return instrumentTests;
    }

    public String method() {
        return joint.map(own -> own.estimator.label())
                .orElse(shrunk ? "BVAR" : instrumentTests.isPresent() ? "2SLS" : "OLS");
    }

    /** Whether a prior has pulled its estimates in. Its {@link #fit} then counts only the coefficients that the data set. */
    public boolean isShrunk() {
        return shrunk;
    }

    /** These estimates, with one more note. */
    public EstimatedEquation withNote(Diagnostic note) {
        return new EstimatedEquation(
                equation,
                sample,
                values,
                influence,
                estimates,
                fit,
                actual,
                residuals,
                instrumentTests,
                Stream.concat(notes.stream(), Stream.of(note)).toList(),
                shrunk,
                joint);
    }

    /** With a system estimator's values in place of these, which were its first step. */
    EstimatedEquation with(double[] alpha, Joint found, Evaluator data) {
        double[] errors = ErrorFunction.errors(equation, data, sample, alpha);
        double[] left = data.withCoefficients(unknown -> alpha[unknown.index()])
                .series(equation.left(), sample.hull())
                .values(sample, 0);
        FitStatistics statistics = FitStatistics.of(sample, left, errors, fit.coefficients());
        List<Estimate> revised = estimates.stream()
                .map(old -> Estimate.of(
                        old.coefficient(),
                        old.term(),
                        alpha[old.coefficient().index()],
                        found.root[old.coefficient().index()],
                        1,
                        statistics))
                .toList();
        return new EstimatedEquation(
                equation,
                sample,
                alpha,
                influence,
                revised,
                statistics,
                left,
                errors,
                instrumentTests,
                notes,
                false,
                Optional.of(found));
    }

    Optional<Joint> joint() {
        return joint;
    }

    /** Whether it was estimated by SUR, 3SLS, LIML or FIML. */
    @API(status = API.Status.INTERNAL)
    public boolean isInSystem() {
        return joint.isPresent();
    }

    /** LIML's κ, or FIML's log likelihood of the whole system; NaN under any other method. */
    @API(status = API.Status.INTERNAL)
    public double systemStatistic() {
        return joint.map(Joint::statistic).orElse(Double.NaN);
    }

    /** The unknowns that are neither restricted nor dropped. */
    int[] free() {
        return estimates.stream()
                .mapToInt(estimate -> estimate.coefficient().index())
                .filter(j -> equation.restrictions().stream().noneMatch(restriction -> restriction.coefficient() == j))
                .toArray();
    }

    /** Dropped regressors and weak instruments. */
    public List<Diagnostic> notes() {
        return notes;
    }

    double[] values() {
        return values;
    }

    /** A coefficient's row of A, padded with zeros to cover the span. */
    double[] influence(int coefficient, Span over) {
        double[] padded = new double[over.length()];
        int used = 0;
        for (Span span : sample.spans()) {
            System.arraycopy(influence[coefficient], used, padded, span.first().since(over.first()), span.length());
            used += span.length();
        }
        return padded;
    }
}
