package fairweather.ui.common;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;

/** Holds long work back while the window is behind. The trials take every core, and Java's thread priorities do nothing on Linux. */
final class RightOfWay {
    /** The window is asked this often, and is behind if it takes as long to answer. */
    private static final long PATIENCE = TimeUnit.MILLISECONDS.toNanos(3);

    /** A window that is stuck, or is waiting for this very work, must not stop it. */
    private static final long LONGEST_WAIT = TimeUnit.MILLISECONDS.toNanos(150);

    private record Question(long asked, CountDownLatch answered) {}

    private final Executor foreground;
    private final AtomicReference<Question> latest =
            new AtomicReference<>(new Question(System.nanoTime(), new CountDownLatch(0)));

    RightOfWay(Executor foreground) {
        this.foreground = foreground;
    }

    void giveWay() {
        Question question = requireNonNull(latest.get());
        long age = System.nanoTime() - question.asked;
        if (age < PATIENCE) {
            return;
        }
        if (question.answered.getCount() == 0) {
            Question next = new Question(System.nanoTime(), new CountDownLatch(1));
            if (latest.compareAndSet(question, next)) {
                foreground.execute(next.answered::countDown);
            }
            return;
        }
        try {
            question.answered.await(LONGEST_WAIT - age, TimeUnit.NANOSECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
