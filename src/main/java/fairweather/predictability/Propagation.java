package fairweather.predictability;

import fairweather.diagnostics.Diagnostic;
import fairweather.series.Frequency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apiguardian.api.API;

/**
 * Section 5 of the paper, finished or under way.
 *
 * @param persistence the logged and HP-filtered shock's P, for several values of γ
 * @param data the US series that stand for the model's, with their intervals
 */
public record Propagation(
        PropagationSettings settings,
        List<Curve> model,
        Map<Double, double[]> persistence,
        List<Observed> data,
        List<Diagnostic> notes,
        Optional<Subject> subject) {

    /** Of Hansen's economy. */
    public Propagation(
            PropagationSettings settings,
            List<Curve> model,
            Map<Double, double[]> persistence,
            List<Observed> data,
            List<Diagnostic> notes) {
        this(settings, model, persistence, data, notes, Optional.empty());
    }

    /**
     * Any other model.
     *
     * @param shocks the curves that are of its driving processes
     */
    @API(status = API.Status.INTERNAL)
    public record Subject(String title, Frequency frequency, List<String> shocks) {}
    /** What is done to a series before an autoregression is fitted. It prints as the tables name it. */
    public enum Filter {
        NONE,
        LOG_HP,
        LOG_TREND,
        LOG;

        Fitting fitting() {
            return Fitting.DEFAULT
                    .withTrend(this == LOG_TREND)
                    .withHp(this == LOG_HP ? OptionalDouble.of(1600) : OptionalDouble.empty());
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** One of the model's series. */
    public record Curve(String series, Filter filter, double[] predictability) {}

    /** Its counterpart in the data. */
    public record Observed(String series, Filter filter, Profile profile) {}

    public Optional<Curve> curve(String series, Filter filter) {
        return model.stream()
                .filter(curve -> curve.series.equals(series) && curve.filter == filter)
                .findFirst();
    }
}
