package fairweather.simulation;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.AnalysisFailedException;
import fairweather.engine.Batch;
import fairweather.engine.Failure;
import fairweather.engine.Program;
import fairweather.engine.UnsolvedException;
import fairweather.estimation.ModelKind;
import fairweather.lanes.Processor;
import fairweather.lanes.Rows;
import fairweather.progress.CancelSignal;
import fairweather.statespace.Search;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws and solves trials on one thread, in memory that it uses again for each batch. */
final class TrialSolver {
    private final Forecast forecast;
    private final Program program;
    private final Batch batch;
    private final Map<Sources, Draws[]> draws;
    private final RandomStreams random;
    private final @Nullable ConditionalTrials conditional;
    private final ConditionalTrials.@Nullable Search search;
    private final @Nullable BaselineTrials baseline;

    /** Whether solving leaves the draws as they were written, and one source's never depend on another's. */
    private final boolean keepsDraws;

    /** Whose draws the batch holds. The same sources will overwrite them all, so it need not be reset. */
    private @Nullable Sources drawn;

    private TrialSolver(
            Forecast forecast,
            Map<Sources, Draws[]> draws,
            long seed,
            Optional<ConditionalTrials> conditional,
            Optional<TrialSolver> reference) {
        this.forecast = forecast;
        this.program = forecast.program();
        this.batch = program.newBatch(Math.max(
                conditional.map(ConditionalTrials::spareRows).orElse(0),
                draws.values().stream()
                        .flatMap(Arrays::stream)
                        .mapToInt(Draws::spareRows)
                        .max()
                        .orElseThrow()));
        this.draws = draws;
        this.keepsDraws = conditional.isEmpty()
                && reference.isEmpty()
                && !ModelKind.of(forecast.estimated()).drawsItsStart();
        this.random = new RandomStreams(seed, program.lanes());
        this.conditional = conditional.orElse(null);
        this.search = conditional.map(own -> own.new Search(batch)).orElse(null);
        this.baseline =
                reference.map(solver -> new BaselineTrials(solver, forecast)).orElse(null);
    }

    /** Factors the covariance matrices once, for all the solvers that the result makes. */
    static Supplier<TrialSolver> prepare(Forecast forecast, TrialSettings settings) {
        Processor.expect((long) settings.counted().trials()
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
        Map<Sources, Draws[]> bySet = new HashMap<>();
        for (Sources sources : settings.sources()) {
            Stream<Draws> start = ModelKind.of(forecast.estimated())
                    .startingState(forecast.window().first())
                    .stream()
                    .map(state -> new StateDraws(forecast, state, sources));
            bySet.put(
                    sources,
                    Stream.concat(sources.drawn().stream().map(draws::get), start)
                            .toArray(Draws[]::new));
        }
        Optional<ConditionalTrials> conditional = forecast.conditioning()
                .filter(own -> !own.linear().kept.isEmpty())
                .map(own -> new ConditionalTrials(own, forecast.program()));
        Optional<Supplier<TrialSolver>> reference = forecast.reference().map(own -> prepare(own, settings));
        return () -> new TrialSolver(forecast, bySet, settings.seed(), conditional, reference.map(Supplier::get));
    }

    /** Fills the chunk with the trials that it names. */
    void solve(Sources sources, Chunk chunk, CancelSignal cancel) {
        solve(List.of(sources), List.of(chunk), cancel);
    }

    /** Fills a chunk of the same trials for each set. A set that adds to the one before it keeps that one's draws. */
    void solve(List<Sources> sets, List<Chunk> chunks, CancelSignal cancel) {
        Chunk first = chunks.get(0);
        for (int done = 0; done < first.size; done += program.lanes()) {
            cancel.throwIfCancelled();
            int lanes = Math.min(program.lanes(), first.size - done);
            for (int i = 0; i < sets.size(); i++) {
                if (i > 0
                        && keepsDraws
                        && sets.get(i).drawn().containsAll(sets.get(i - 1).drawn())) {
                    solveAdding(sets.get(i), sets.get(i - 1), first.firstTrial + done, lanes);
                } else {
                    solveBatch(sets.get(i), first.firstTrial + done, lanes);
                }
                collect(chunks.get(i), done, lanes);
            }
        }
    }

    private void solveAdding(Sources sources, Sources before, long firstTrial, int lanes) {
        List<Draws> written = Arrays.asList(requireNonNull(draws.get(before)));
        for (Draws source : requireNonNull(draws.get(sources))) {
            if (!written.contains(source)) {
                source.write(batch.rows(), random, firstTrial);
            }
        }
        drawn = sources;
        batch.solve(lanes);
    }

    /** Leaves so many trials in the first lanes of the rows that it returns. */
    Rows solveBatch(Sources sources, long firstTrial, int lanes) {
        if (!sources.equals(drawn)) {
            batch.reset(forecast.solution());
            drawn = sources;
        }
        if (conditional != null) {
            conditional.beforeDraws(batch.rows());
        }
        for (Draws source : requireNonNull(draws.get(sources))) {
            source.write(batch.rows(), random, firstTrial);
        }
        if (baseline != null) {
            baseline.write(batch.rows(), sources, firstTrial, lanes);
        }
        if (search != null) {
            search.solve(lanes);
        } else {
            batch.solve(lanes);
        }
        if (forecast.inherited().isPresent() && forecast.inherited().get().makeExact(batch.rows(), lanes)) {
            batch.computeOutputs();
        }
        return batch.rows();
    }

    /** Ends its use, on the thread that used it. */
    void release() {
        batch.rows().release();
    }

    /** Where a lane of the last batch stopped, if it did. */
    @Nullable
    Failure failure(int lane) {
        Goal unmet = search == null || batch.failed(lane) ? null : search.unmet(lane);
        return unmet == null
                ? batch.failure(lane)
                : new Failure("assume " + unmet.assumption().subject(), unmet.step(), Failure.Kind.DIVERGED);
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
            chunk.failures[offset + lane] = failure(lane);
        }
    }

    /** One trial alone, counted from 0. The context leads up to the reason if it cannot meet an assumption. */
    Chunk replay(Sources sources, long trial, String context) throws UnsolvedException {
        Chunk chunk = newChunk(forecast, 1);
        chunk.firstTrial = trial;
        chunk.size = 1;
        solve(sources, chunk, CancelSignal.NEVER);
        if (batch.failed(0)) {
            throw batch.explain(0);
        }
        Goal unmet = search == null ? null : search.unmet(0);
        if (unmet != null) {
            throw new AnalysisFailedException(
                    unmet.assumption().place(), context + "no errors were found that meet the assumption " + unmet);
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
