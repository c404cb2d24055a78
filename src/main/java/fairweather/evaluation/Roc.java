package fairweather.evaluation;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The receiver operating characteristic: the false alarms and hits of calling the event whenever its
 * probability reaches a threshold, as that falls from 1 to 0.
 *
 * @param area the chance that a window with the event had a higher probability than one without; ties count half
 */
public record Roc(double[] falseAlarmRates, double[] hitRates, double area) {
    static Roc of(List<Prediction> scored) {
        NavigableMap<Double, List<Prediction>> levels = scored.stream()
                .collect(Collectors.groupingBy(Prediction::probability, TreeMap::new, Collectors.toList()));
        double events = scored.stream().mapToDouble(Prediction::realised).sum();
        double[] alarms = new double[levels.size() + 1];
        double[] hits = new double[levels.size() + 1];
        double area = scored.isEmpty() ? Double.NaN : 0;
        int i = 0;
        for (List<Prediction> tied : levels.descendingMap().values()) {
            double happened = tied.stream().mapToDouble(Prediction::realised).sum();
            hits[i + 1] = hits[i] + happened / events;
            alarms[i + 1] = alarms[i] + (tied.size() - happened) / (scored.size() - events);
            area += (alarms[i + 1] - alarms[i]) * (hits[i] + hits[i + 1]) / 2;
            i++;
        }
        return new Roc(alarms, hits, area);
    }
}
