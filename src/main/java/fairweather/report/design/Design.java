package fairweather.report.design;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.report.Chart;
import fairweather.report.HouseStyle;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;

/**
 * All that the user has decided about how results look.
 *
 * @param charts by their names
 */
@API(status = INTERNAL)
public record Design(HouseStyle style, Map<String, ChartEdit> charts, Composition briefing) {
    public static final Design USUAL = new Design(HouseStyle.USUAL, Map.of(), Composition.USUAL);

    public ChartEdit editOf(String chart) {
        return charts.getOrDefault(chart, ChartEdit.NONE);
    }

    public Chart applyTo(Chart chart) {
        return editOf(chart.name()).applyTo(chart);
    }

    public Design withEdit(String chart, ChartEdit edit) {
        Map<String, ChartEdit> all = new TreeMap<>(charts);
        all.put(chart, edit);
        all.remove(chart, ChartEdit.NONE);
        return new Design(style, all, briefing);
    }

    public Design withStyle(HouseStyle other) {
        return new Design(other, charts, briefing);
    }

    public Design withBriefing(Composition other) {
        return new Design(style, charts, other);
    }
}
