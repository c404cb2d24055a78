package fairweather.ui.workspace;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.health.Finding;
import fairweather.health.HealthCheck;
import fairweather.health.Mend;
import fairweather.ui.common.Banner;
import fairweather.ui.common.Derived;
import fairweather.ui.common.Services;
import fairweather.ui.common.Watch;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.apiguardian.api.API;

/** The health check of what a screen shows. It runs in the background, so that it never holds up a result. */
@API(status = INTERNAL)
public final class HealthViewModel {
    private final Workspace workspace;
    private final Services services;
    private final Optional<Runnable> rejectExplosive;
    private final BooleanProperty thorough = new SimpleBooleanProperty();
    private final ObservableValue<Optional<List<Finding>>> findings;

    /** The action turns on the rejection of explosive draws, if the screen has that setting. */
    public HealthViewModel(
            Workspace workspace,
            Services services,
            ObservableValue<Optional<HealthCheck>> check,
            Optional<Runnable> rejectExplosive) {
        this.workspace = workspace;
        this.services = services;
        this.rejectExplosive = rejectExplosive;
        this.findings = Derived.from(
                services.tasks(),
                Watch.computed(
                        () -> check.getValue().map(own -> thorough.get() ? own.thorough() : own), check, thorough),
                own -> Optional.of(own.findings()));
    }

    /** The slow checks of a large model run only while the whole list is on show. */
    public BooleanProperty thorough() {
        return thorough;
    }

    /** Absent until the first check has run. */
    public ObservableValue<Optional<List<Finding>>> findings() {
        return findings;
    }

    public List<Diagnostic> notices() {
        return found().map(Finding::diagnostic).toList();
    }

    private Stream<Finding> found() {
        return findings.getValue().stream().flatMap(List::stream);
    }

    /** "Health check (2)", with the number of warnings. */
    public ObservableValue<String> title() {
        return findings.map(unused -> found().filter(Finding::isWarning).count())
                .map(count -> "Health check" + (count == 0 ? "" : " (" + count + ")"));
    }

    /** What one click can do about a notice; nothing unless it is one of the findings. */
    public List<Banner.Offer> mends(Diagnostic notice) {
        return found().filter(finding -> finding.diagnostic().equals(notice))
                .flatMap(finding -> finding.mends().stream())
                .flatMap(mend -> action(mend).map(action -> new Banner.Offer(mend.label(), action)).stream())
                .toList();
    }

    private Optional<Runnable> action(Mend mend) {
        if (!(mend instanceof Mend.Edit edit)) {
            return rejectExplosive;
        }
        return Optional.of(() -> services.banner().attempt(() -> {
            workspace.edit(edit.change());
            services.banner().say("changed the model; Undo in the Edit menu takes that back");
        }));
    }

    Optional<Runnable> revealer(Place place) {
        return workspace.revealer(place);
    }
}
