package fairweather.ui.workspace;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.application.MendEffects;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.evaluation.ProbabilitySettings;
import fairweather.files.project.Loaded;
import fairweather.health.Finding;
import fairweather.health.HealthCheck;
import fairweather.health.Mend;
import fairweather.progress.CancelSignal;
import fairweather.ui.common.Banner;
import fairweather.ui.common.Derived;
import fairweather.ui.common.Services;
import fairweather.ui.common.Watch;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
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
    private final Function<Mend, Optional<Runnable>> settingMends;
    private final Supplier<ProbabilitySettings> question;
    private final ObservableValue<Optional<List<Finding>>> measured;
    private final ObservableValue<Optional<HealthCheck>> check;
    private final BooleanProperty thorough = new SimpleBooleanProperty();
    private final ObservableValue<Optional<List<Finding>>> findings;

    private record Wanted(Loaded loaded, ProbabilitySettings settings, List<Finding> findings) {}

    /**
     * Follows a check.
     *
     * @param settingMends the action of a mend that changes a setting, if the screen has that setting
     * @param question the run whose probabilities tell what a mend does
     */
    public HealthViewModel(
            Workspace workspace,
            Services services,
            ObservableValue<Optional<HealthCheck>> check,
            Function<Mend, Optional<Runnable>> settingMends,
            Supplier<ProbabilitySettings> question) {
        this.workspace = workspace;
        this.services = services;
        this.settingMends = settingMends;
        this.question = question;
        this.check = check;
        this.findings = Derived.from(
                services.tasks(),
                Watch.computed(
                        () -> check.getValue().map(own -> thorough.get() ? own.thorough() : own), check, thorough),
                own -> Optional.of(own.findings()));
        this.measured = Derived.from(
                services.tasks(),
                Watch.computed(this::wanted, findings, thorough),
                wanted -> Optional.of(
                        new MendEffects(wanted.loaded, wanted.settings, CancelSignal.NEVER).addedTo(wanted.findings)));
    }

    private Optional<Wanted> wanted() {
        if (!thorough.get()) {
            return Optional.empty();
        }
        return workspace
                .current()
                .getValue()
                .flatMap(loaded -> findings.getValue().map(found -> new Wanted(loaded, question.get(), found)));
    }

    /** The findings for the whole list, each of which comes to say what its mend would do once that has been run. */
    public ObservableValue<Optional<List<Finding>>> listed() {
        return Watch.computed(
                () -> findings.getValue()
                        .map(found -> measured.getValue()
                                .filter(told -> areSame(told, found))
                                .orElse(found)),
                findings,
                measured);
    }

    private static boolean areSame(List<Finding> measured, List<Finding> found) {
        Function<Finding, List<Object>> identity = finding -> List.of(finding.fact(), finding.mends());
        return measured.stream()
                .map(identity)
                .toList()
                .equals(found.stream().map(identity).toList());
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

    /** Whether there is a check to make that has yet to give its first findings. */
    boolean isPending() {
        return check.getValue().isPresent() && findings.getValue().isEmpty();
    }

    /** The finding behind a notice, with what its mend would do if that has been run. */
    Optional<Finding> findingOf(Diagnostic notice) {
        return found().filter(finding -> finding.diagnostic().equals(notice))
                .findFirst()
                .map(finding -> measured.getValue().stream()
                        .flatMap(List::stream)
                        .filter(told -> areSame(List.of(told), List.of(finding)))
                        .findFirst()
                        .orElse(finding));
    }

    /** What one click can do about a notice; nothing unless it is one of the findings. */
    public List<Banner.Offer> mends(Diagnostic notice) {
        return found().filter(finding -> finding.diagnostic().equals(notice))
                .flatMap(finding -> mends(finding).stream())
                .toList();
    }

    List<Banner.Offer> mends(Finding finding) {
        return finding.mends().stream()
                .flatMap(mend ->
                        action(mend).map(action -> new Banner.Offer(mend.label(), () -> apply(mend, action))).stream())
                .toList();
    }

    private Optional<Runnable> action(Mend mend) {
        return mend instanceof Mend.Edit edit
                ? Optional.of(() -> workspace.edit(edit.change()))
                : settingMends.apply(mend);
    }

    private void apply(Mend mend, Runnable action) {
        Optional<MendEffects> effects = workspace
                .current()
                .getValue()
                .map(loaded -> new MendEffects(loaded, question.get(), CancelSignal.NEVER));
        if (!services.banner().attempt(action)) {
            return;
        }
        if (mend instanceof Mend.Edit) {
            services.banner().say("changed the model; Undo in the Edit menu takes that back");
        }
        String text = workspace.text().getValue();
        effects.ifPresent(measure -> services.tasks()
                .inBackground(() -> measure.of(mend)
                        .ifPresent(outcome -> services.tasks().inForeground(() -> {
                            if (workspace.text().getValue().equals(text)) {
                                tell(mend, outcome);
                            }
                        }))));
    }

    private void tell(Mend mend, String outcome) {
        Diagnostic note = Diagnostic.note("that mend " + outcome);
        if (mend instanceof Mend.Edit) {
            services.banner().offer(note, "Undo", workspace.history()::undo);
        } else {
            services.banner().show(List.of(note));
        }
    }

    Optional<Runnable> revealer(Place place) {
        return workspace.revealer(place);
    }
}
