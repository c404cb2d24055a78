package fairweather.lanes;

import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Chooses between the scalar and the vector path. Vector code is very slow until the JVM has compiled it, so work
 * starts on the scalar path, and changes over once a warm-up in the background has had the other compiled.
 */
public final class Processor {
    private static final String MODULE = "jdk.incubator.vector";

    /** {@code off} keeps to the scalar path, and {@code always} takes the vector path from the start. */
    private static final String CHOICE = System.getProperty("fairweather.vector", "");

    /** In values computed: about as long on the scalar path as the warm-up takes. */
    private static final long WORTH_WARMING = 40_000_000;

    private static final long WORTH_WAITING = 5 * WORTH_WARMING;

    private static final long PAUSE_MILLIS = 50;

    private static final AtomicLong EXPECTED = new AtomicLong();
    private static final AtomicBoolean STARTED = new AtomicBoolean(CHOICE.equals("off") || CHOICE.equals("always"));
    private static final CountDownLatch WARMED = new CountDownLatch(CHOICE.isEmpty() ? 1 : 0);
    private static volatile RowMath best =
            CHOICE.equals("always") ? vectorMath().orElseThrow() : ScalarMath.INSTANCE;

    private Processor() {}

    static RowMath forLanes(int count) {
        return count % Rows.BLOCK == 0 ? best : ScalarMath.INSTANCE;
    }

    /** Saves a seventh of the time; see {@link Reach}. It holds for the whole JVM, so only our own launcher asks. */
    public static void skipChecksOnEachVector() {
        System.setProperty(MODULE + ".VECTOR_ACCESS_OOB_CHECK", "0");
    }

    /** Tells of work to come, so that a short job never pays for the warm-up. */
    public static void expect(long values) {
        if (EXPECTED.addAndGet(values) >= WORTH_WARMING && !STARTED.getAndSet(true)) {
            inBackground(() -> vectorMath().ifPresent(math -> JitWarmUp.run(math, Processor::adopt)), WARMED);
        }
    }

    /** Releases the latch however the work ends, or long jobs would give way to it for ever. */
    static Thread inBackground(Runnable work, CountDownLatch ended) {
        Thread thread = new Thread(
                () -> {
                    try {
                        work.run();
                    } finally {
                        ended.countDown();
                    }
                },
                "fairweather-warm-up");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private static void adopt(RowMath math) {
        best = math;
        WARMED.countDown();
    }

    /** Pauses a long job for a moment during the warm-up, since the compiler makes better use of the processor. */
    public static void giveWay(long valuesLeft) {
        try {
            if (STARTED.get() && valuesLeft >= WORTH_WAITING) {
                WARMED.await(PAUSE_MILLIS, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * Empty if this Java cannot supply the module. A jar's manifest cannot add one, but it can open the JDK's own
     * means of loading one, which saves starting a second JVM.
     */
    static Optional<WideMath> vectorMath() {
        if (!Elementary.FUSED) {
            return Optional.empty();
        }
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
            }

            return Optional.of(Class.forName(Processor.class.getPackageName() + ".VectorMath")
                    .asSubclass(WideMath.class)
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException | LinkageError absent) {
            return Optional.empty();
        }
    }
}
