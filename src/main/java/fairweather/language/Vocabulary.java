package fairweather.language;

import fairweather.diagnostics.Wording;
import fairweather.series.Frequency;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The names that a model's expressions may use.
 *
 * @param series those of the data and those that the model defines
 * @param open whether the data are unknown, so that any other name may be a series too
 * @param variable the parameters that a scenario sets
 */
record Vocabulary(
        Frequency frequency, Set<String> series, Map<String, Double> parameters, boolean open, Set<String> variable) {
    Vocabulary(Frequency frequency, Set<String> series, Map<String, Double> parameters, boolean open) {
        this(frequency, series, parameters, open, Set.of());
    }

    String noSuchSeries(String name, Collection<String> coefficients) {
        Set<String> candidates = new HashSet<>(series);
        candidates.addAll(parameters.keySet());
        candidates.addAll(coefficients);
        if (name.matches(".+_m[123]")) {
            String monthly = name.substring(0, name.length() - 3);
            if (series.contains(monthly) || parameters.containsKey(monthly)) {
                return "the data do not have " + Wording.quote(monthly) + " month by month"
                        + (frequency == Frequency.QUARTERLY ? "" : " in a quarterly model");
            }
        }
        Builtin function = Builtin.named(name);
        String cure = function != null
                ? "; the function is written " + function.usage()
                : Wording.didYouMean(name, candidates).orElse(" in the data or the model");
        return "no series " + Wording.quote(name) + cure;
    }
}
