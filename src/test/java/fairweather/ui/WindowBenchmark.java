package fairweather.ui;

import fairweather.application.Pin;
import fairweather.bench.Benchmarks;
import fairweather.evaluation.Reestimation;
import fairweather.evaluation.TrackRecord;
import fairweather.files.BundledSample;
import fairweather.lanes.JitFocus;
import fairweather.series.Period;
import fairweather.simulation.SimulationResult;
import fairweather.ui.common.Job;
import fairweather.ui.common.Preferences;
import fairweather.ui.common.Services;
import fairweather.ui.common.TaskRunner;
import fairweather.ui.track.TrackViewModel;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.testfx.api.FxToolkit;

/** How the real window responds, drawn in software with no display. */
public final class WindowBenchmark {
    private static MainViewModel main;

    private WindowBenchmark() {}

    /** Goes just as far as the first probabilities, for the installer's list of classes. */
    public static void main(String[] arguments) throws Exception {
        openSample();
        System.exit(0);
    }

    private static void openSample() throws Exception {
        JitFocus.forWindow();
        Stage stage = FxToolkit.registerPrimaryStage();
        Services services = new Services(
                TaskRunner.forWindow(),
                new ScriptedDialogs(),
                new Preferences(Files.createTempDirectory("fairweather")));
        main = onFx(() -> WorkbenchApplication.show(stage, services));
        act(() -> main.opening.open(BundledSample.US_1990));
        untilDone();
    }

    public static void run() throws Exception {
        openSample();
        for (int run = 0; run < 3; run++) {
            int trials = 1_000_000 + run;
            act(() -> setTrials(trials));
            Benchmarks.print("longest pause of the JavaFX thread in 1,000,000 trials: %.0f ms", untilDone());
        }
        double[] delays = new double[20];
        for (int move = 0; move < delays.length; move++) {
            delays[move] = drag(-2 + 0.2 * move);
        }
        Benchmarks.print(
                "threshold to probability: first %.0f ms, median %.0f ms, slowest of the rest %.0f ms",
                delays[0],
                Arrays.stream(delays).sorted().toArray()[10],
                Arrays.stream(delays).skip(1).max().orElseThrow());
        for (int round = 0; round < 8; round++) {
            for (int change = 0; change < 50; change++) {
                int trials = 200_000 + change;
                act(() -> setTrials(trials));
                Thread.sleep(20);
            }
            untilDone();
            // The health check follows the result.
            Thread.sleep(1500);
            Benchmarks.print(
                    "after fifty quick changes: %d threads, %d MB of live heap",
                    Thread.getAllStackTraces().size(), liveBytes() >> 20);
        }
    }

    /** The sample's re-estimated track record from 1975Q1, in a window that has just opened it. */
    public static void track() throws Exception {
        openSample();
        Thread.sleep(3000);
        TrackViewModel track = main.track;
        timeTrack("a first track record", () -> {
            track.backtest().set(track.backtest().get().withReestimation(Reestimation.EXPANDING));
            track.first().set(Period.parse("1975Q1"));
            main.screen.set(Screen.TRACK_RECORD);
        });
        timeTrack(
                "with an event edited",
                () -> main.workspace.edit(text -> text.text().replace("> 7", "> 6")));
        timeTrack("with the edit undone", () -> main.workspace.history().undo());
    }

    private static void timeTrack(String name, Runnable change) throws Exception {
        Job<TrackRecord> job = main.track.job();
        long start = System.nanoTime();
        act(change);
        double first = until(
                () -> !job.stale().getValue() && main.track.verdict().getValue().contains("Over "));
        double verdict = (System.nanoTime() - start) / 1e9;
        double second = until(job::isSettled);
        Benchmarks.print(
                "%s: a verdict after %.2f s, the final one after %.2f s; longest pause %.0f ms",
                name, verdict, (System.nanoTime() - start) / 1e9, Math.max(first, second));
    }

    /** From the pointer's move to a result with that value, in a window that has just opened each sample. */
    public static void pins() throws Exception {
        openSample();
        for (BundledSample sample : List.of(BundledSample.US_1990, BundledSample.US_VAR, BundledSample.US_LATEST)) {
            act(() -> main.opening.open(sample));
            untilDone();
            Thread.sleep(2000);
            Period period = onFx(() -> result().forecast().window().get(2));
            double[] delays = new double[20];
            for (int move = 0; move < delays.length; move++) {
                SimulationResult before = onFx(WindowBenchmark::result);
                Pin pin = new Pin(0, period, -2 + 0.2 * move);
                long start = System.nanoTime();
                act(() -> main.probabilities.pins().dragTo(pin));
                while (onFx(WindowBenchmark::result).equals(before)) {
                    Thread.sleep(1);
                }
                delays[move] = (System.nanoTime() - start) / 1e6;
            }
            Benchmarks.print(
                    "pin to probabilities, %s: first %.0f ms, median %.0f ms, slowest of the rest %.0f ms",
                    sample,
                    delays[0],
                    Arrays.stream(delays).sorted().toArray()[10],
                    Arrays.stream(delays).skip(1).max().orElseThrow());
        }
    }

    private static SimulationResult result() {
        return main.probabilities.job().result().getValue().orElseThrow();
    }

    /** As the collector left it, since the window goes on making garbage while it redraws. */
    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }

    private static void setTrials(int trials) {
        main.probabilities.trials().set(main.probabilities.trials().get().withTrials(trials));
    }

    private static double drag(double level) throws Exception {
        long start = System.nanoTime();
        act(() -> main.probabilities.threshold().dragTo(level));
        while (!onFx(() -> main.probabilities
                .threshold()
                .preview()
                .getValue()
                .filter(found -> found.moved().level() == level)
                .isPresent())) {
            Thread.sleep(1);
        }
        return (System.nanoTime() - start) / 1e6;
    }

    private static double untilDone() throws Exception {
        return until(() -> main.probabilities.job().state().getValue() == Job.State.DONE);
    }

    /** Asks the JavaFX thread every two milliseconds, and returns the longest that it took to answer. */
    private static double until(Callable<Boolean> condition) throws Exception {
        long longest = 0;
        for (boolean done = false; !done; Thread.sleep(2)) {
            long start = System.nanoTime();
            done = onFx(condition);
            longest = Math.max(longest, System.nanoTime() - start);
        }
        return longest / 1e6;
    }

    private static void act(Runnable action) throws Exception {
        onFx(Executors.callable(action));
    }

    private static <T> T onFx(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        return task.get();
    }
}
