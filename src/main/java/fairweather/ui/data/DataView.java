package fairweather.ui.data;

import atlantafx.base.theme.Styles;
import fairweather.files.data.ReadOptions;
import fairweather.files.data.Reading;
import fairweather.report.present.DataReport;
import fairweather.report.present.RevisionReport;
import fairweather.ui.common.ChartPane;
import fairweather.ui.common.ChoiceField;
import fairweather.ui.common.Form;
import fairweather.ui.common.NoticeList;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.TablePane;
import fairweather.ui.common.Tabs;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import fairweather.ui.events.Transform;
import fairweather.ui.workspace.BuildButton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.kordamp.ikonli.feather.Feather;

/** The Data screen. */
public final class DataView {
    private DataView() {}

    public static Node create(DataViewModel model, Services services) {
        return create(model, services, new VBox());
    }

    /** The controls for downloads go beneath the list of files. */
    @API(status = API.Status.INTERNAL)
    public static Node create(DataViewModel model, Services services, Node downloads) {
        Tabs tabs = new Tabs(
                Widgets.shownWhen(model.hint().map(String::isEmpty), new HBox(BuildButton.of(model.workspace))));
        ToggleButton series = tabs.add("Series", Widgets.unless(model.hint(), series(model, services)));
        RevisionsViewModel revisions = new RevisionsViewModel(model.workspace, services.tasks());
        tabs.onlyWhile(
                revisions.series.labels().map(names -> !names.isEmpty()),
                tabs.add("Revisions", revisions(revisions, services)));
        ToggleButton file = tabs.add("How the file was read", file(model, services));
        Watch.value(
                model.reading()
                        .map(reading ->
                                reading.filter(own -> own.names().isEmpty()).isPresent()),
                // Someone who has pointed at the periods may still want to point at the names.
                unread -> (unread
                                        || (file.isSelected()
                                                && model.options()
                                                        .get()
                                                        .firstPeriod()
                                                        .isPresent())
                                ? file
                                : series)
                        .setSelected(true));
        VBox centre = new VBox(Widgets.growing(tabs), new NoticeList(model.notices()));
        centre.getStyleClass().add("content");
        VBox side = new VBox(Widgets.growing(Widgets.scrolling(new DataForm(model, services, downloads))));
        side.getStyleClass().add("settings");
        return new BorderPane(centre, null, null, null, Widgets.unlessPresenting(services, side));
    }

    public static void paste(DataViewModel model, Services services) {
        services.banner()
                .attempt(() -> model.paste(Objects.requireNonNullElse(
                        Clipboard.getSystemClipboard().getString(), "")));
    }

    private static Node series(DataViewModel model, Services services) {
        Form form = new Form();
        TextField search = Widgets.withId("search", form.liveText(model.search()));
        search.setPromptText("Search names and labels");
        search.setAccessibleText("Search");
        Node transform = Widgets.withId("transform", transforms(model.transform()));
        Label unitRoot = Widgets.withId("unit-root", Widgets.paragraph("", "footnote"));
        unitRoot.textProperty().bind(model.unitRoot(services.tasks()));
        TablePane contents = new TablePane(services, model.contents());
        contents.setOnRowChosen(model::showSeries);
        return Widgets.columns(
                List.of(40, 60),
                new VBox(10, search, Widgets.growing(contents)),
                new VBox(
                        10,
                        transform,
                        Widgets.growing(new ChartPane(services, model.ofSeries(DataReport::chart))),
                        Widgets.columns(
                                List.of(1, 1),
                                new TablePane(services, model.ofSeries(DataReport::values)),
                                Widgets.withId(
                                        "summary-statistics",
                                        new TablePane(services, model.summary(services.tasks())))),
                        unitRoot));
    }

    private static Node transforms(Setting<Transform> setting) {
        ComboBox<Transform> choice = new Form()
                .choice(
                        setting,
                        List.of(Transform.values()),
                        one -> "Show " + one.label().replaceFirst(" (of|in)$", ""));
        choice.setAccessibleText("Transform");
        return choice;
    }

    private static Node revisions(RevisionsViewModel model, Services services) {
        TablePane table = new TablePane(services, model.of(RevisionReport::table));
        table.setOnRowChosen(model::follow);
        return Widgets.columns(
                List.of(35, 65),
                new VBox(
                        10,
                        Widgets.row(ChoiceField.of("Revised series", model.series), transforms(model.transform())),
                        Widgets.growing(table)),
                new VBox(
                        10,
                        Widgets.growing(new ChartPane(services, model.of(RevisionReport::firstAndLatest))),
                        Widgets.growing(new ChartPane(services, model.ofPeriod()))));
    }

    private static Node file(DataViewModel model, Services services) {
        ObservableValue<Optional<Reading>> reading = model.reading();
        Label summary = Widgets.withId("summary", Widgets.paragraph(""));
        summary.textProperty().bind(reading.map(own -> own.map(Reading::summary).orElse("")));
        HBox answers = Widgets.row();
        Setting<ReadOptions> options = model.options();
        Watch.value(
                reading,
                own -> answers.getChildren()
                        .setAll(own.stream()
                                .flatMap(found -> found.answers().stream())
                                .map(answer -> Widgets.button(
                                        answer.label(),
                                        Feather.CHECK,
                                        () -> options.set(answer.correction().apply(options.get())),
                                        Styles.ACCENT))
                                .toList()));
        return Widgets.unless(
                reading.map(own -> own.isPresent() ? "" : "Add a file to see how it is read."),
                new VBox(8, summary, Widgets.growing(new PreviewPane(model, services)), answers));
    }
}
