package fairweather.ui.download;

import atlantafx.base.theme.Styles;
import fairweather.application.DataUpdate;
import fairweather.diagnostics.Wording;
import fairweather.ui.common.NoticeList;
import fairweather.ui.common.Services;
import fairweather.ui.common.Sheets;
import fairweather.ui.common.TablePane;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The offer to update the data, and what came of it. */
@API(status = API.Status.INTERNAL)
public final class UpdateView {
    private UpdateView() {}

    public static Button button(UpdateViewModel model, Services services) {
        Button button =
                Widgets.withId("update", Widgets.button("Update to today", Feather.REFRESH_CW, () -> {}, Styles.SMALL));
        button.setOnAction(event -> show(button, model, services));
        return Widgets.explained(button, "Download these series again, estimate anew, and see what has changed.");
    }

    /** A line that is there only while the data are old. */
    public static Node age(UpdateViewModel model, Services services) {
        Label text = Widgets.withId("age", new Label());
        text.textProperty().bind(model.age());
        HBox row = Widgets.row(new FontIcon(Feather.CLOCK), text, button(model, services));
        row.getStyleClass().addAll("notice", "age");
        return Widgets.shownWhen(text.textProperty().isNotEmpty(), row);
    }

    private static void show(Node owner, UpdateViewModel model, Services services) {
        model.start();
        Sheets.show(
                owner,
                "Update to today",
                () -> content(model, services),
                "Close",
                close -> {
                    Button button = Widgets.withId(
                            "confirm",
                            Widgets.button(
                                    "",
                                    Feather.CHECK,
                                    () -> {
                                        if (model.result().getValue().isPresent()) {
                                            close.run();
                                        } else {
                                            model.start();
                                        }
                                    },
                                    Styles.ACCENT));
                    Watch.value(model.result(), result -> button.setText(result.isPresent() ? "Done" : "Try again"));
                    Watch.value(model.transfer.running(), running -> {
                        button.setVisible(!running);
                        button.requestFocus();
                    });
                    return button;
                },
                model::cancel);
    }

    private static Region content(UpdateViewModel model, Services services) {
        ObservableValue<Optional<DataUpdate>> result =
                Watch.computed(() -> model.result().getValue(), model.result());
        TablePane probabilities = Widgets.withId(
                "before-and-now",
                new TablePane(services, result.map(found -> found.flatMap(DataUpdate::probabilities))));
        probabilities.setPrefRows(3);
        Label saved = Widgets.paragraph("", "footnote");
        saved.textProperty()
                .bind(result.map(found -> found.map(update -> "Saved as "
                                + Wording.list(update.written().stream()
                                        .map(Path::toString)
                                        .toList()) + ".")
                        .orElse("")));
        Node restore = Widgets.withId("restore", Widgets.link("Restore the previous data", () -> {
            model.restore();
            Sheets.dismiss(saved);
        }));
        VBox done = new VBox(
                8,
                Widgets.shownWhen(
                        result.map(found ->
                                found.flatMap(DataUpdate::probabilities).isPresent()),
                        probabilities),
                new TablePane(services, result.map(found -> found.map(DataUpdate::revisions))),
                Widgets.row(saved, Widgets.growing(new Region()), Widgets.shownWhen(model.restorable(), restore)));
        VBox page = new VBox(
                8,
                TransferBar.of(model.transfer),
                Widgets.shownWhen(result.map(Optional::isPresent), done),
                new NoticeList(model.notices()),
                Widgets.shownWhen(
                        Watch.computed(
                                () -> result.getValue().isEmpty()
                                        && !model.transfer.running().getValue(),
                                result,
                                model.transfer.running()),
                        FredKeyPane.of(services)),
                Widgets.shownWhen(
                        result.map(Optional::isEmpty),
                        Widgets.label("Your data stay as they are until every series has come.", "footnote")));
        page.setPrefWidth(900);
        return page;
    }
}
