package fairweather.simulation;

import fairweather.diagnostics.AnalysisFailedException;
import fairweather.diagnostics.BadInputException;
import fairweather.engine.UnsolvedException;
import fairweather.estimation.EstimatedModel;
import fairweather.lanes.Processor;
import fairweather.progress.CancelSignal;
import fairweather.progress.Pipeline;
import fairweather.progress.ProgressListener;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A stochastic simulation: trials drawn around a deterministic {@link Forecast}, as in Fair (1993). One seed gives the
 * same digits on any number of threads. It is immutable, and may be run more than once.
 */
public final class Simulation {
    private static final int LARGEST_CHUNK = 1024;
    /** Chunks shrink when many series are shown, to hold about this many values. */
    private static final int CHUNK_VALUES = 100_000;

    private final Forecast forecast;
    private final TrialSettings settings;
    private final Supplier<TrialSolver> solvers;
    private final Optional<Simulation> baseline;
    private final boolean keeping;

    /**
     * Prepares the trials: estimates the exogenous series' autoregressions if {@code e} is drawn, and factors the
     * covariance matrices.
     *
     * @param forecast from {@link Forecast#forSimulation}
     * @throws BadInputException if a source cannot be drawn, as when an exogenous series is too short
     */
    public Simulation(Forecast forecast, TrialSettings settings) {
        this(forecast, settings, TrialSolver.prepare(forecast, settings), Optional.empty(), false);
    }

    private Simulation(
            Forecast forecast,
            TrialSettings settings,
            Supplier<TrialSolver> solvers,
            Optional<Simulation> baseline,
            boolean keeping) {
        this.forecast = forecast;
        this.settings = settings;
        this.solvers = solvers;
        this.baseline = baseline;
        this.keeping = keeping;
    }

    /** This simulation, keeping its first trials whole, up to 20,000, in {@link SimulationResult#kept}. */
    public Simulation keepingTrials() {
        return new Simulation(forecast, settings, solvers, baseline, true);
    }

    /**
     * This simulation, also running the baseline on the same draws if there is a scenario, for {@link
     * SimulationResult#comparison}.
     */
    public Simulation againstBaseline() {
        TrialSettings fullest = settings.withSources(List.of(settings.fullest()));
        return new Simulation(
                forecast, settings, solvers, forecast.baseline().map(plain -> new Simulation(plain, fullest)), keeping);
    }

    /**
     * Solves a model over a window and runs all its trials, for a caller that need not watch or cancel them.
     *
     * @throws BadInputException if the data do not cover what the window needs
     * @throws AnalysisFailedException if the deterministic path, or every trial of some set of sources, does not solve
     */
    public static SimulationResult run(EstimatedModel estimated, ForecastSettings forecast, TrialSettings trials) {
        return new Simulation(Forecast.forSimulation(estimated, forecast), trials)
                .run(ProgressListener.none(), CancelSignal.NEVER);
    }

    /**
     * Runs the sets of sources side by side, so that every snapshot has the same trials for each.
     *
     * @return what had been tallied, if it is cancelled
     * @throws AnalysisFailedException if no trial of some set solves
     */
    public SimulationResult run(ProgressListener<SimulationResult> listener, CancelSignal cancel) {
        Totals totals = new Totals(forecast, settings, baseline.map(plain -> plain.forecast), keeping);
        Supplier<List<TrialSolver>> workspaces = () -> Stream.concat(Stream.of(this), baseline.stream())
                .map(one -> one.solvers.get())
                .toList();
        try (Pipeline<List<TrialSolver>, Chunk[]> pipeline = new Pipeline<>(settings.threads(), workspaces)) {
            Deque<Chunk[]> spare = new ArrayDeque<>();
            int[] twins = twins();
            long issued = 0;
            Stopping stopping = totals.stopping;
            while (totals.trials() < stopping.expected() && !cancel.isCancelled()) {
                while (issued < stopping.expected() && pipeline.hasRoom()) {
                    Chunk[] chunks = spare.isEmpty() ? newChunks() : spare.pop();
                    issued += assign(chunks, issued, stopping.roomAfter(issued));
                    pipeline.submit(solver -> solve(solver, chunks, twins, cancel));
                }
                Processor.giveWay(
                        totals.trials() == 0
                                ? 0
                                : (stopping.expected() - issued)
                                        * forecast.program().firstSpareRow());
                Optional<Chunk[]> next = pipeline.next();
                if (next.isEmpty()) {
                    break;
                }
                totals.add(next.get());
                spare.push(next.get());
                listener.advanced(totals.trials(), stopping.expected(), totals::snapshot);
            }
            pipeline.ownWorkspace().ifPresent(own -> own.forEach(TrialSolver::release));
        }
        return requireSomeSolved(totals.snapshot());
    }

    private int capacity() {
        int lanes = forecast.program().lanes();
        int cells = Math.max(1, forecast.series().size() * forecast.window().length());
        return lanes * Math.max(1, Math.min(LARGEST_CHUNK, CHUNK_VALUES / cells) / lanes);
    }

    private Chunk[] newChunks() {
        return IntStream.range(0, settings.sources().size() + (baseline.isPresent() ? 1 : 0))
                .mapToObj(unused -> TrialSolver.newChunk(forecast, capacity()))
                .toArray(Chunk[]::new);
    }

    /** Early chunks are small, so that the first snapshot comes at once and a slowed run moves smoothly. */
    private int assign(Chunk[] chunks, long firstTrial, long room) {
        int lanes = forecast.program().lanes();
        int size = (int) Math.min(room, Math.min(capacity(), lanes * (1 + firstTrial / (16L * lanes))));
        for (Chunk chunk : chunks) {
            chunk.firstTrial = firstTrial;
            chunk.size = size;
        }
        return size;
    }

    private Chunk[] solve(List<TrialSolver> own, Chunk[] chunks, int[] twins, CancelSignal cancel) {
        List<Sources> sets = new ArrayList<>();
        List<Chunk> distinct = new ArrayList<>();
        for (int i = 0; i < twins.length; i++) {
            if (twins[i] == i) {
                sets.add(settings.sources().get(i));
                distinct.add(chunks[i]);
            }
        }
        own.get(0).solve(sets, distinct, cancel);
        for (int i = 0; i < twins.length; i++) {
            if (twins[i] < i) {
                chunks[i].copy(chunks[twins[i]]);
            }
        }
        if (baseline.isPresent()) {
            own.get(1).solve(settings.fullest(), chunks[twins.length], cancel);
        }
        return chunks;
    }

    /** For each set of sources, the first with the same trials: uce is uc where no exogenous series is drawn. */
    private int[] twins() {
        List<Set<Source>> real = settings.sources().stream()
                .map(set -> set.drawn().stream()
                        .filter(source -> source == Source.ERRORS
                                || forecast.draws(source)
                                || forecast.reference()
                                        .filter(own -> own.draws(source))
                                        .isPresent())
                        .collect(Collectors.toSet()))
                .toList();
        return real.stream().mapToInt(real::indexOf).toArray();
    }

    private SimulationResult requireSomeSolved(SimulationResult result) {
        for (SourceResult one : result.bySources()) {
            if (result.isComplete() && one.solved() == 0) {
                replay(one.sources(), 1, "no trial solves with " + one.sources() + "; in the first, ");
            }
        }
        return result;
    }

    /**
     * The shown series in one trial, to the digit as a run has them.
     *
     * @param sources one of the settings' sets
     * @param trial counted from 1
     * @throws BadInputException if there is no such trial
     * @throws AnalysisFailedException with the cause, if that trial does not solve
     */
    public List<SolvedSeries> replay(Sources sources, long trial) {
        if (trial < 1 || !settings.sources().contains(sources)) {
            throw new BadInputException(
                    "there is no trial " + trial + " with " + sources + "; trials are counted from 1");
        }
        return replay(sources, trial, "in trial " + trial + " with " + sources + ", ");
    }

    private List<SolvedSeries> replay(Sources sources, long trial, String context) {
        try {
            double[][] paths = solvers.get().replay(sources, trial - 1, context).paths;
            Span window = forecast.window();
            List<SolvedSeries> series = new ArrayList<>();
            for (SolvedSeries base : forecast.series()) {
                int first = series.size() * window.length();
                series.add(new SolvedSeries(
                        base.shown(),
                        Series.of(window, period -> paths[first + period.since(window.first())][0]),
                        base.actual()));
            }
            return series;
        } catch (UnsolvedException unsolved) {
            throw new AnalysisFailedException(unsolved.place(), context + forecast.describe(unsolved));
        }
    }
}
