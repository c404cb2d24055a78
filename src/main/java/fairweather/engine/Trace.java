package fairweather.engine;

import fairweather.lanes.Rows;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The values of the fleeting variables in one lane, noted before their rows go to others. */
final class Trace {
    private final int horizon;
    private final Map<Slot, double[]> paths = new HashMap<>();

    Trace(int horizon) {
        this.horizon = horizon;
    }

    /** To be called as the stage ends. */
    void note(Stage stage, Rows rows, int step, int lane) {
        for (Slot slot : stage.mentioned()) {
            if (slot.isFleeting()) {
                paths.computeIfAbsent(slot, unused -> missing())[step] = rows.get(slot.row(step), lane);
            }
        }
    }

    private double[] missing() {
        double[] path = new double[horizon];
        Arrays.fill(path, Double.NaN);
        return path;
    }

    double value(Slot slot, int step) {
        double[] path = paths.get(slot);
        return path == null ? Double.NaN : path[step];
    }
}
