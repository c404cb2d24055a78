package fairweather.simulation;

import fairweather.engine.Slot;
import fairweather.lanes.Rows;
import fairweather.language.BaselineValues;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Solves the baseline on a batch's own draws, for a scenario that reads its values or inherits its errors. It is for one thread. */
final class BaselineTrials {
    private final TrialSolver solver;
    private final int baselineLanes;

    /** Each row of the scenario's batch that comes from the baseline's, and the row that it comes from. */
    private final Map<Integer, Integer> origins = new HashMap<>();

    BaselineTrials(TrialSolver solver, Forecast scenario) {
        Forecast baseline = scenario.reference().orElseThrow();
        this.solver = solver;
        this.baselineLanes = baseline.program().lanes();
        for (int i = 0; i < baseline.series().size(); i++) {
            String name = baseline.series().get(i).shown().text();
            Optional<Slot> read =
                    BaselineValues.isOne(name) ? scenario.program().input(name) : Optional.empty();
            for (int step = 0; read.isPresent() && step < baseline.window().length(); step++) {
                origins.put(
                        read.get().row(step), baseline.program().series().get(i).row(step));
            }
        }
        scenario.inherited()
                .ifPresent(errors -> IntStream.range(0, errors.scenarioRows.length)
                        .forEach(i -> origins.put(errors.scenarioRows[i], errors.baselineRows[i])));
    }

    /** Where the baseline fails, its values are undefined, and so the scenario fails too. */
    void write(Rows rows, Sources sources, long firstTrial, int lanes) {
        for (int done = 0; done < lanes; done += baselineLanes) {
            int offset = done;
            int count = Math.min(baselineLanes, lanes - done);
            Rows solved = solver.solveBatch(sources, firstTrial + done, count);
            origins.forEach((row, origin) -> {
                for (int lane = 0; lane < count; lane++) {
                    rows.set(row, offset + lane, solver.failure(lane) == null ? solved.get(origin, lane) : Double.NaN);
                }
            });
        }
    }
}
