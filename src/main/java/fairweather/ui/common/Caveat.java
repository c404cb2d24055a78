package fairweather.ui.common;

import fairweather.diagnostics.Diagnostic;
import fairweather.report.Chart;
import fairweather.report.Table;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.apiguardian.api.API;

/** Why a result is not final. Whatever leaves the window must say so itself, having no status bar and no dimming. */
@API(status = API.Status.INTERNAL)
public enum Caveat {
    NONE(""),
    PARTIAL("partial"),
    OUT_OF_DATE("out of date");

    private final String words;

    Caveat(String words) {
        this.words = words;
    }

    /** Tells the tables and charts within a node whose result they show. */
    public static void follow(Job<?> job, Node results) {
        results.getProperties().put(Caveat.class, job);
    }

    static Caveat on(Node part) {
        return Stream.iterate(part, Objects::nonNull, Node::getParent)
                .map(node -> node.getProperties().get(Caveat.class))
                .filter(Job.class::isInstance)
                .map(job -> of((Job<?>) job))
                .findFirst()
                .orElse(NONE);
    }

    private static Caveat of(Job<?> job) {
        if (job.stale().getValue()) {
            return OUT_OF_DATE;
        }
        return job.isSettled() && job.state().getValue() == Job.State.DONE ? NONE : PARTIAL;
    }

    String mark(String title) {
        return this == NONE ? title : title + " (" + words + ")";
    }

    Chart mark(Chart chart) {
        return chart.withTitles(mark(chart.title()), chart.source());
    }

    Table mark(Table table) {
        return new Table(
                table.name(),
                mark(table.title()),
                table.audience(),
                table.columns(),
                table.rows(),
                table.footnote(),
                table.plainWords());
    }

    /** For a file that may have no place for a title. */
    List<Diagnostic> warnings() {
        return this == NONE ? List.of() : List.of(Diagnostic.warning("this result is " + words));
    }
}
