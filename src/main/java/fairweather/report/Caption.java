package fairweather.report;

import java.util.Map;

/** The user's own title and source line for a chart. */
public record Caption(String title, String source) {
    public static Caption of(Chart chart) {
        return new Caption(chart.title(), chart.source());
    }

    /** The chart with its caption among these, which are by the charts' names, if it has one. */
    public static Chart apply(Map<String, Caption> captions, Chart chart) {
        Caption own = captions.getOrDefault(chart.name(), of(chart));
        return chart.withTitles(own.title, own.source);
    }
}
