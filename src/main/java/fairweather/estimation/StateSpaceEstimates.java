package fairweather.estimation;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.language.StateSpace;
import fairweather.numerics.Decimals;
import fairweather.series.Sample;
import fairweather.statespace.Peak;
import fairweather.statespace.Uncertainty;
import java.util.ArrayList;
import java.util.List;

/**
 * What maximum likelihood found.
 *
 * @param observations the periods in which some signal was observed
 * @param peaks one for each start, highest first
 */
public record StateSpaceEstimates(
        StateSpace model, Sample sample, int observations, List<Peak> peaks, Uncertainty uncertainty) {
    /** Searches that end this close in log likelihood found the same peak. */
    private static final double SAME_PEAK = 0.01;

    public double[] values() {
        return peaks.get(0).coefficients().clone();
    }

    public double logLikelihood() {
        return peaks.get(0).logLikelihood();
    }

    public double aic() {
        return 2.0 * model.coefficients().size() - 2 * logLikelihood();
    }

    public double bic() {
        return Math.log(observations) * model.coefficients().size() - 2 * logLikelihood();
    }

    /** How many of the starts reached the highest peak. */
    public int agreeing() {
        return (int) peaks.stream()
                .filter(peak -> peak.logLikelihood() > logLikelihood() - SAME_PEAK)
                .count();
    }

    /** Whatever casts doubt on the estimates, in words. */
    public List<Diagnostic> notes() {
        List<Diagnostic> notes = new ArrayList<>();
        if (!peaks.get(0).converged()) {
            notes.add(
                    Diagnostic.warning(
                            "the likelihood was still rising when the search stopped; it may have no peak, or need starting values"));
        }
        if (agreeing() < peaks.size()) {
            double next = peaks.get(agreeing()).logLikelihood();
            String text = "the starts disagree: %s of %s reached a log likelihood of %s%s"
                    .formatted(
                            agreeing(),
                            peaks.size(),
                            Decimals.fixed(logLikelihood(), 2),
                            Double.isFinite(next) ? ", and the next best " + Decimals.fixed(next, 2) : "");
            notes.add(
                    agreeing() == 1
                            ? Diagnostic.warning(text + "; try more starts, as there may be a higher peak")
                            : Diagnostic.note(text));
        }
        List<Integer> held = uncertainty.onBounds();
        if (!held.isEmpty()) {
            notes.add(Diagnostic.note(names(held)
                    + (held.size() == 1
                            ? " sits on a bound, so it has no standard error and is not drawn"
                            : " sit on their bounds, so they have no standard errors and are not drawn")));
        }
        if (!uncertainty.barelyIdentified().isEmpty()) {
            notes.add(Diagnostic.warning(
                    "%s is near singular: the data barely determine %s, so do not rely on such estimates or their standard errors"
                            .formatted(uncertainty.source().description(), names(uncertainty.barelyIdentified()))));
        }
        return notes;
    }

    private String names(List<Integer> coefficients) {
        return Wording.quotedList(coefficients.stream().map(model::coefficient).toList());
    }
}
