package fairweather.ui.common;

import static org.apiguardian.api.API.Status.INTERNAL;

import atlantafx.base.theme.Styles;
import fairweather.diagnostics.Diagnostic;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;

/** Further work on top of a result, which is done only while its page is on show. */
@API(status = INTERNAL)
public final class FollowUp<R> {

    public final BooleanProperty wanted = new SimpleBooleanProperty();
    public final Job<R> job;
    private final Runnable start;

    /** The work is made anew from each finished result, and whenever one of the others changes. */
    public <S> FollowUp(
            TaskRunner tasks, Job<S> first, Function<S, Optional<Job.Work<R>>> work, ObservableValue<?>... others) {
        job = new Job<>(tasks);
        start = () -> {
            if (wanted.get() && job.state().getValue() == Job.State.IDLE && first.isSettled()) {
                first.result().getValue().flatMap(work).ifPresentOrElse(job::start, job::clear);
            }
        };
        Watch.changes(this::restart, Watch.all(first.state(), others));
        Watch.changes(
                () -> {
                    if (job.state().getValue() == Job.State.RUNNING
                            || job.state().getValue() == Job.State.CANCELLED) {
                        job.abandon();
                    }
                    start.run();
                },
                wanted);
    }

    private void restart() {
        job.abandon();
        start.run();
    }

    public <T> ObservableValue<Optional<T>> of(Function<R, T> derive, ObservableValue<?>... others) {
        return Watch.computed(() -> job.result().getValue().map(derive), Watch.all(job.result(), others));
    }

    /** Why it failed, or else the notes on its result. */
    public ObservableValue<List<Diagnostic>> notices(Function<R, List<Diagnostic>> notes) {
        return Watch.computed(
                () -> job.result().getValue().map(notes).orElse(job.problems().getValue()),
                job.result(),
                job.problems());
    }

    /** Its page, which is dimmed until it has caught up, with its progress and its notes beneath. */
    public Node awaited(Function<R, List<Diagnostic>> notes, Node page) {
        Widgets.dimmedWhen(job.stale(), page);
        ObservableValue<String> hint = Watch.computed(
                () -> job.result().getValue().isPresent()
                        ? ""
                        : job.state().getValue() == Job.State.RUNNING ? "Working…" : " ",
                job.result(),
                job.state());
        return new VBox(
                6,
                Widgets.growing(Widgets.unless(hint, page)),
                progress(),
                new NoticeList(notices(notes), place -> Optional.empty()));
    }

    /** A bar and a way to stop while it runs, and a way to start again once stopped. */
    public Node progress() {
        ProgressBar bar = new ProgressBar();
        bar.getStyleClass().add(Styles.SMALL);
        // A bar that does not know its share would repaint the window without end.
        bar.progressProperty().bind(job.progress().map(share -> Math.max(0, share.doubleValue())));
        return Widgets.row(
                Widgets.shownWhen(
                        job.state().map(Job.State.RUNNING::equals),
                        Widgets.row(bar, Widgets.link("Cancel", job::cancel))),
                Widgets.shownWhen(
                        job.state().map(Job.State.CANCELLED::equals), Widgets.link("Start again", this::restart)));
    }
}
