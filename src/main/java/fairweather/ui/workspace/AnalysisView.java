package fairweather.ui.workspace;

import atlantafx.base.theme.Styles;
import fairweather.diagnostics.Diagnostic;
import fairweather.files.BundledSample;
import fairweather.ui.common.Caveat;
import fairweather.ui.common.Form;
import fairweather.ui.common.NoticeList;
import fairweather.ui.common.Pace;
import fairweather.ui.common.Preferences;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.kordamp.ikonli.feather.Feather;

/** The frame of an analysis screen: settings on the left, results on the right, and progress beneath. */
public final class AnalysisView extends BorderPane {

    private final BooleanProperty settingsPresented = new SimpleBooleanProperty();

    public AnalysisView(AnalysisViewModel<?, ?> model, Services services, Form settings, Region results) {
        VBox side = new VBox(Widgets.growing(Widgets.scrolling(settings)), runControls(model, services.preferences()));
        side.getStyleClass().add("settings");
        BooleanProperty presenting = services.preferences().presenting();
        ObservableValue<Boolean> hasSubject = model.hasSubject();
        setLeft(Widgets.shownWhen(
                Watch.computed(
                        () -> hasSubject.getValue() && (settingsPresented.get() || !presenting.get()),
                        hasSubject,
                        presenting,
                        settingsPresented),
                side));
        Label heading = Widgets.withId("presented-heading", Widgets.label("", "presented-heading"));
        heading.textProperty().bind(model.presentedHeading());

        Widgets.dimmedWhen(model.job().dimmed(), results);
        Caveat.follow(model.job(), results);
        ObservableValue<Boolean> hasResult = model.job().result().map(Optional::isPresent);
        results.visibleProperty().bind(hasResult);
        Label waiting = Widgets.paragraph("", "empty-state");
        waiting.textProperty().bind(model.status());
        VBox empty = new VBox(waiting, new NoticeList(notices(model, false), model.workspace::revealer));
        empty.getStyleClass().add("empty-page");
        empty.getChildren()
                .add(
                        1,
                        Widgets.shownWhen(
                                model.busy().map(busy -> !busy),
                                new StackPane(
                                        model.suitsTheBuilder()
                                                ? BuildButton.of(model.workspace)
                                                : Widgets.shownWhen(
                                                        hasSubject.map(has -> !has),
                                                        BuildButton.sample(
                                                                "Open a sample",
                                                                BundledSample.TREND_CYCLE,
                                                                model.workspace)))));
        empty.visibleProperty().bind(results.visibleProperty().not());
        ToggleButton badge = HealthPane.badge(model);
        StackPane stack = new StackPane(empty, results, HealthPane.drawer(model, badge));
        stack.setMinSize(0, 0);
        VBox centre = new VBox(
                Widgets.shownWhen(presenting, heading),
                Widgets.growing(stack),
                new NoticeList(notices(model, true), model.workspace::revealer, model.health()::mends));
        centre.getStyleClass().add("content");
        setCenter(centre);
        setBottom(statusBar(model, badge));
    }

    /** For a screen whose settings are a part of the demonstration. */
    @API(status = API.Status.INTERNAL)
    public AnalysisView presentingSettings() {
        settingsPresented.set(true);
        return this;
    }

    /** Notices take the place of a result. Beneath one there are only errors, since the badge has the rest. */
    private static ObservableValue<List<Diagnostic>> notices(AnalysisViewModel<?, ?> model, boolean withResult) {
        ObservableValue<List<Diagnostic>> all = model.notices();
        return Watch.computed(
                () -> {
                    if (model.job().result().getValue().isPresent() != withResult) {
                        return List.of();
                    }
                    return all.getValue().stream()
                            .filter(notice -> !withResult || notice.isError())
                            .toList();
                },
                all,
                model.job().result());
    }

    private static Node runControls(AnalysisViewModel<?, ?> model, Preferences preferences) {
        Form form = new Form();
        form.getStyleClass().add("run-controls");
        form.add(
                "Pace",
                "Slow the run down so that a room can watch it. The results do not change.",
                form.choice(Setting.of(preferences.pace()), List.of(Pace.values()), Pace::label));
        CheckBox automatic = Widgets.explained(
                form.check("On every change", Setting.of(preferences.autoRun())),
                "Run again whenever a setting or the model changes.");
        form.add(Widgets.row(
                Widgets.withId("run", Widgets.button("Run", Feather.PLAY, model::run, Styles.ACCENT)), automatic));
        return form;
    }

    private static Node statusBar(AnalysisViewModel<?, ?> model, Node badge) {
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(model.progress());
        bar.setAccessibleText("Progress");
        Label status = Widgets.withId("status", new Label());
        status.textProperty().bind(model.status());
        Button cancel = Widgets.withId("cancel", Widgets.button("Cancel", Feather.X, model::cancel, Styles.SMALL));
        HBox row =
                Widgets.row(bar, status, Widgets.shownWhen(model.busy(), cancel), Widgets.growing(new Region()), badge);
        row.getStyleClass().add("status-bar");
        return row;
    }
}
