package fairweather.ui.workspace;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.ui.common.NoticeList;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * What the badge tells of a result.
 *
 * @param provisional whether the run or its health check is still under way, so that more may come
 */
@API(status = INTERNAL)
public record Remarks(List<Diagnostic> warnings, List<Diagnostic> notes, boolean provisional) {
    static Remarks of(List<Diagnostic> notices, boolean provisional) {
        Function<Diagnostic.Severity, List<Diagnostic>> only = severity -> notices.stream()
                .filter(notice -> notice.severity() == severity)
                .distinct()
                .toList();
        return new Remarks(only.apply(Diagnostic.Severity.WARNING), only.apply(Diagnostic.Severity.NOTE), provisional);
    }

    /** The count, and the start of the first warning, so that it is read without a click. */
    public String headline() {
        if (!warnings.isEmpty()) {
            return Wording.count(warnings.size(), "warning") + ": " + NoticeList.wording(warnings.get(0));
        }
        if (provisional) {
            return "Checking…";
        }
        return "No warnings" + (notes.isEmpty() ? "" : ", " + Wording.count(notes.size(), "note"));
    }
}
