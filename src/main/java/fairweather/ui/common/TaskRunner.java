package fairweather.ui.common;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javafx.application.Platform;

/** Where work runs. Tests supply one that runs everything at once, on the calling thread. */
public interface TaskRunner {
    void inBackground(Runnable work);

    /** On the thread that owns the view models. */
    void inForeground(Runnable work);

    /** Long work calls this often, from any thread. It may pause for a moment, so that the foreground can catch up. */
    default void giveWay() {}

    /** Runs everything on the calling thread. */
    static TaskRunner atOnce() {
        return new TaskRunner() {
            @Override
            public void inBackground(Runnable work) {
                work.run();
            }

            @Override
            public void inForeground(Runnable work) {
                work.run();
            }
        };
    }

    static TaskRunner forWindow() {
        ExecutorService threads = Executors.newCachedThreadPool(work -> {
            Thread thread = new Thread(work, "fairweather-task");
            thread.setDaemon(true);
            return thread;
        });
        RightOfWay window = new RightOfWay(Platform::runLater);
        return new TaskRunner() {
            @Override
            public void inBackground(Runnable work) {
                threads.execute(work);
            }

            @Override
            public void inForeground(Runnable work) {
                Platform.runLater(work);
            }

            @Override
            public void giveWay() {
                window.giveWay();
            }
        };
    }
}
