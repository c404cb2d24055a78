package fairweather.report.present;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.estimation.DynamicRoots;
import fairweather.estimation.EstimatedModel;
import fairweather.numerics.Decimals;
import fairweather.report.Cell;
import fairweather.report.Table;
import fairweather.simulation.ForecastSettings;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A model's largest dynamic roots, where its default window starts.
 *
 * @param largest NaN if the roots are unknown
 * @param largestStable the largest that is below one; NaN if there is none
 */
@API(status = INTERNAL)
public record StabilityReport(double largest, double largestStable) {
    public static StabilityReport of(EstimatedModel estimated) {
        return DynamicRoots.before(ForecastSettings.DEFAULT.window(estimated).first(), estimated)
                .map(roots -> new StabilityReport(roots.largest().modulus(), roots.largestStable()))
                .orElse(new StabilityReport(Double.NaN, Double.NaN));
    }

    public Table forScripts() {
        return Table.forScripts(
                "stability",
                "statistic,value",
                List.of(Cell.row("largest_root", largest), Cell.row("largest_stable_root", largestStable)));
    }

    public String sentence() {
        if (Double.isNaN(largest)) {
            return "The model's dynamic roots are unknown: it is too large, or has no derivatives where its series stand still.";
        }
        String head = "The model's largest dynamic root is " + Decimals.fixed(largest, 3);
        if (largest < 1 - DynamicRoots.TOLERANCE) {
            return head + ", so shocks die out.";
        }
        return head
                + (largest > 1 + DynamicRoots.TOLERANCE
                        ? ", so some shocks grow"
                        : ", a unit root, so some shocks last")
                + (Double.isNaN(largestStable)
                        ? "."
                        : "; the largest below one is " + Decimals.fixed(largestStable, 3) + ".");
    }
}
