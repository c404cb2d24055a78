package fairweather.estimation;

import fairweather.diagnostics.Diagnostic;
import fairweather.language.Equation;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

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
        return shrunk ? "BVAR" : instrumentTests.isPresent() ? "2SLS" : "OLS";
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
                shrunk);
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
