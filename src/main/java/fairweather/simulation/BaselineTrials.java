package fairweather.simulation;

import fairweather.engine.Program;
import fairweather.lanes.Rows;
import fairweather.progress.CancelSignal;
import java.util.stream.IntStream;

/** Solves the baseline on a batch's own draws, for a scenario that is told in terms of it. It is for one thread. */
final class BaselineTrials {
    private final TrialSolver solver;
    private final Chunk chunk;

    /** For each cell of the baseline's chunk, its row in the scenario's batch; negative if nothing reads it. */
    private final int[] rowOf;

    BaselineTrials(TrialSolver solver, Forecast baseline, Program scenario) {
        this.solver = solver;
        this.chunk = TrialSolver.newChunk(baseline, scenario.lanes());
        this.rowOf = baseline.series().stream()
                .flatMapToInt(series -> IntStream.range(0, baseline.window().length())
                        .map(step -> scenario.input(series.shown().text())
                                .map(slot -> slot.row(step))
                                .orElse(-1)))
                .toArray();
    }

    /** Where the baseline fails, its values are undefined, and so the scenario fails too. */
    void write(Rows rows, Sources sources, long firstTrial, int lanes) {
        chunk.firstTrial = firstTrial;
        chunk.size = lanes;
        solver.solve(sources, chunk, CancelSignal.NEVER);
        for (int cell = 0; cell < rowOf.length; cell++) {
            for (int lane = 0; rowOf[cell] >= 0 && lane < lanes; lane++) {
                rows.set(rowOf[cell], lane, chunk.failures[lane] == null ? chunk.paths[cell][lane] : Double.NaN);
            }
        }
    }
}
