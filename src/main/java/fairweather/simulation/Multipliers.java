package fairweather.simulation;

import fairweather.engine.Batch;
import fairweather.engine.Program;
import fairweather.engine.Solution;
import fairweather.lanes.Rows;
import java.util.Arrays;
import java.util.List;

/** How a solved model's outputs respond to its inputs near one solution, by central differences, two lanes to a direction. */
final class Multipliers {
    /** Changes to some inputs, by their rows. */
    record Direction(int[] rows, double[] changes) {}

    private Multipliers() {}

    /**
     * For each direction, the slope of each output along it; zero where a side does not solve.
     *
     * @param share how far along each direction the differences reach
     * @param periods how many the outputs need
     */
    static double[][] along(
            List<Direction> directions, double share, int[] outputs, Program program, Solution solution, int periods) {
        double[][] slopes = new double[directions.size()][outputs.length];
        Batch batch = program.newBatch(0);
        Rows rows = batch.rows();
        batch.reset(solution);
        for (int first = 0; first < 2 * directions.size(); first += program.lanes()) {
            int lanes = Math.min(program.lanes(), 2 * directions.size() - first);
            move(rows, solution, directions, first, lanes, share);
            batch.solveFirst(lanes, periods);
            for (int lane = 0; lane < lanes; lane++) {
                double[] own = slopes[(first + lane) / 2];
                for (int i = 0; i < outputs.length; i++) {
                    own[i] += batch.failed(lane)
                            ? Double.NaN
                            : sign(first + lane) * (rows.get(outputs[i], lane) - solution.at(outputs[i])) / (2 * share);
                }
            }
            move(rows, solution, directions, first, lanes, 0);
        }
        Arrays.stream(slopes).forEach(own -> Arrays.setAll(own, i -> Double.isFinite(own[i]) ? own[i] : 0));
        return slopes;
    }

    private static int sign(int side) {
        return side % 2 == 0 ? 1 : -1;
    }

    private static void move(
            Rows rows, Solution solution, List<Direction> directions, int first, int lanes, double share) {
        for (int lane = 0; lane < lanes; lane++) {
            Direction direction = directions.get((first + lane) / 2);
            for (int i = 0; i < direction.rows.length; i++) {
                rows.set(
                        direction.rows[i],
                        lane,
                        solution.at(direction.rows[i]) + sign(first + lane) * share * direction.changes[i]);
            }
        }
    }
}
