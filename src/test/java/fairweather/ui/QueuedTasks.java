package fairweather.ui;

import fairweather.ui.common.TaskRunner;
import java.util.ArrayDeque;
import java.util.Deque;

/** Runs everything on the test's thread: background work when the test says so, and foreground work at once. */
final class QueuedTasks implements TaskRunner {
    final Deque<Runnable> waiting = new ArrayDeque<>();

    @Override
    public void inBackground(Runnable work) {
        waiting.add(work);
    }

    @Override
    public void inForeground(Runnable work) {
        work.run();
    }

    void finish() {
        while (!waiting.isEmpty()) {
            waiting.remove().run();
        }
    }
}
