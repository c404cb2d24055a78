package fairweather.simulation;

import static java.util.Objects.requireNonNull;

import fairweather.engine.Batch;
import fairweather.engine.Program;
import fairweather.engine.UnsolvedException;
import fairweather.estimation.ModelKind;
import fairweather.lanes.Processor;
import fairweather.progress.CancelSignal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws and solves trials on one thread, allocating nothing as it goes. */
final class TrialSolver {
    private final Forecast forecast;
    private final Program program;
    private final Batch batch;
    private final Map<Sources, List<Draws>> draws;
    private final RandomStreams random;

    /** Whose draws the batch holds. The same sources will overwrite them all, so it need not be reset. */
    private @Nullable Sources drawn;

    private TrialSolver(Forecast forecast, Map<Sources, List<Draws>> draws, long seed) {
        this.forecast = forecast;
        this.program = forecast.program();
        this.batch = program.newBatch(draws.values().stream()
                .flatMap(List::stream)
                .mapToInt(Draws::spareRows)
                .max()
                .orElseThrow());
        this.draws = draws;
        this.random = new RandomStreams(seed, program.lanes());
    }

    /** Factors the covariance matrices once, for all the solvers that the result makes. */
    static Supplier<TrialSolver> prepare(Forecast forecast, TrialSettings settings) {
        Processor.expect((long) settings.trials()
                * settings.sources().size()
                * forecast.program().firstSpareRow());
        Map<Source, Draws> draws = new EnumMap<>(Source.class);
        for (Source source : Source.values()) {
            if (settings.draws(source)) {
                draws.put(
                        source,
                        switch (source) {
                            case ERRORS -> ErrorDraws.of(forecast, settings.errors());
                            case COEFFICIENTS ->
                                StableDraws.areWanted(forecast, settings)
                                        ? StableDraws.of(forecast, settings.seed())
                                        : CoefficientDraws.of(forecast);
                            case EXOGENOUS -> new ExogenousDraws(forecast, settings.diagonalExogenous());
                        });
            }
        }
        Map<Sources, List<Draws>> bySet = new HashMap<>();
        for (Sources sources : settings.sources()) {
            Stream<Draws> start = ModelKind.of(forecast.estimated())
                    .startingState(forecast.window().first())
                    .stream()
                    .map(state -> new StateDraws(forecast, state, sources));
            bySet.put(
                    sources,
                    Stream.concat(sources.drawn().stream().map(draws::get), start)
                            .toList());
        }
        return () -> new TrialSolver(forecast, bySet, settings.seed());
    }

    /** Fills the chunk with the trials that it names. */
    void solve(Sources sources, Chunk chunk, CancelSignal cancel) {
        Draws[] active = requireNonNull(draws.get(sources)).toArray(Draws[]::new);
        if (!sources.equals(drawn)) {
            batch.reset(forecast.solution());
            drawn = sources;
        }
        for (int done = 0; done < chunk.size; done += program.lanes()) {
            cancel.throwIfCancelled();
            int lanes = Math.min(program.lanes(), chunk.size - done);
            for (Draws source : active) {
                source.write(batch.rows(), random, chunk.firstTrial + done);
            }
            batch.solve(lanes);
            collect(chunk, done, lanes);
        }
    }

    private void collect(Chunk chunk, int offset, int lanes) {
        int horizon = forecast.window().length();
        for (int cell = 0; cell < chunk.paths.length; cell++) {
            batch.rows()
                    .read(program.series().get(cell / horizon).row(cell % horizon), lanes, chunk.paths[cell], offset);
        }
        for (int i = 0; i < chunk.conditions.length; i++) {
            batch.rows().read(program.summaries().get(i).row(0), lanes, chunk.conditions[i], offset);
        }
        for (int lane = 0; lane < lanes; lane++) {
            chunk.failures[offset + lane] = batch.failure(lane);
        }
    }

    /** One trial alone, counted from 0. */
    Chunk replay(Sources sources, long trial) throws UnsolvedException {
        Chunk chunk = newChunk(forecast, 1);
        chunk.firstTrial = trial;
        chunk.size = 1;
        solve(sources, chunk, CancelSignal.NEVER);
        if (batch.failed(0)) {
            throw batch.explain(0);
        }
        return chunk;
    }

    static Chunk newChunk(Forecast forecast, int capacity) {
        return new Chunk(
                forecast.series().size() * forecast.window().length(),
                forecast.program().summaries().size(),
                capacity);
    }
}
