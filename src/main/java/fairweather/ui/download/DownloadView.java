package fairweather.ui.download;

import atlantafx.base.theme.Styles;
import fairweather.diagnostics.Wording;
import fairweather.files.data.ReadOptions;
import fairweather.files.download.Hit;
import fairweather.series.Frequency;
import fairweather.ui.common.ChartPane;
import fairweather.ui.common.Form;
import fairweather.ui.common.NoticeList;
import fairweather.ui.common.Services;
import fairweather.ui.common.Sheets;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The dialog that finds and downloads series. */
@API(status = API.Status.INTERNAL)
public final class DownloadView {
    private DownloadView() {}

    /** For the Data screen. */
    public static Node controls(DownloadViewModel model, UpdateViewModel update, Services services) {
        List<Button> buttons = List.of(
                button(model, services), Widgets.shownWhen(update.possible(), UpdateView.button(update, services)));
        buttons.forEach(button -> {
            button.setMaxWidth(Double.MAX_VALUE);
            button.getStyleClass().remove(Styles.SMALL);
        });
        return new VBox(
                4,
                buttons.get(0),
                buttons.get(1),
                Widgets.shownWhen(update.restorable(), Widgets.link("Restore the previous data", update::restore)));
    }

    public static Button button(DownloadViewModel model, Services services) {
        Button button = Widgets.withId("download", Widgets.button("Download…", Feather.DOWNLOAD_CLOUD, () -> {}));
        button.setOnAction(event -> show(button, model, services));
        return Widgets.explained(
                button,
                "Fetch series from FRED, or from Eurostat, the ECB, the OECD, the IMF and others through DBnomics.");
    }

    public static void show(Node owner, DownloadViewModel model, Services services) {
        model.begin();
        Sheets.show(
                owner,
                "Download data",
                () -> content(model, services),
                "Cancel",
                close -> {
                    Button button = Widgets.withId(
                            "confirm",
                            Widgets.button("", Feather.DOWNLOAD_CLOUD, () -> model.download(close), Styles.ACCENT));
                    Runnable follow = () -> {
                        int count = model.chosen().getValue().size();
                        button.setText(
                                count == 0
                                        ? "Download…"
                                        : "Download " + Wording.count(count, "series", "series") + "…");
                        button.setDisable(count == 0 || model.transfer.running().getValue());
                    };
                    Watch.changes(follow, model.chosen(), model.transfer.running());
                    follow.run();
                    return button;
                },
                model::end);
    }

    private static Region content(DownloadViewModel model, Services services) {
        Form form = new Form();
        form.getStyleClass().add("draft");
        form.setPrefWidth(1010);
        TextField words = Widgets.withId("find-series", form.liveText(model.words()));
        words.setPromptText("Words or a code: unemployment Spain, GDPC1, Eurostat/une_rt_m/M.SA.TOTAL.PC_ACT.T.ES");
        words.setAccessibleText("Words or a code");
        words.setOnAction(event -> model.search());
        form.add(Widgets.row(
                Widgets.growing(words),
                Widgets.withId("search-dbnomics", Widgets.button("Search DBnomics", Feather.SEARCH, model::search))));
        Label heading = Widgets.label("", "footnote");
        Watch.value(model.heading(), heading::setText);
        form.add(Widgets.row(
                heading,
                Widgets.shownWhen(model.hasFurther(), Widgets.link("Show more", model::searchFurther)),
                Widgets.shownWhen(model.inDataset(), Widgets.link("Back to the datasets", model::leaveDataset))));
        form.add(Widgets.columns(
                List.of(55, 45),
                hits(model),
                Widgets.unless(
                        model.previewHint(),
                        new ChartPane(
                                services, Watch.computed(() -> model.preview().getValue(), model.preview())))));
        FlowPane chosen = new FlowPane(6, 2);
        Watch.value(
                model.chosen(),
                all -> chosen.getChildren()
                        .setAll(all.stream()
                                .map(hit -> Widgets.explained(
                                        Widgets.button(
                                                hit.id().replaceFirst(".*[:/]", ""),
                                                Feather.X,
                                                () -> model.choose(hit, false),
                                                Styles.SMALL),
                                        hit.label()))
                                .toList()));
        form.add(chosen);
        form.add(Widgets.row(
                new Label("Frequency"),
                Widgets.sized(
                        "Download frequency",
                        210,
                        form.choice(
                                model.frequency(),
                                Stream.concat(
                                                Stream.of(Optional.<Frequency>empty()),
                                                Arrays.stream(Frequency.values())
                                                        .map(Optional::of))
                                        .toList(),
                                own -> own.map(one -> Wording.capitalised(one.toString()))
                                        .orElse("The lowest among them"))),
                new Label("Convert by"),
                Widgets.sized(
                        "Download conversion",
                        100,
                        form.choice(
                                model.aggregation(),
                                List.of(ReadOptions.Aggregation.values()),
                                own -> Wording.capitalised(own.name().toLowerCase(Locale.ROOT)))),
                Widgets.shownWhen(
                        new SimpleBooleanProperty(model.offersVintages()),
                        Widgets.explained(
                                form.check("Every vintage", model.vintages()),
                                "Each series as it was published on each day, from ALFRED. This needs a FRED key.")),
                TransferBar.of(model.transfer)));
        form.add(new NoticeList(model.problems()));
        form.add(FredKeyPane.of(services));
        return form;
    }

    /** Enter looks at a hit as a click does, and the space bar ticks it. */
    private static ListView<Hit> hits(DownloadViewModel model) {
        ListView<Hit> list = Widgets.withId("hits", new ListView<>());
        list.setAccessibleText("Series and datasets");
        list.getStyleClass().add("check-list");
        list.setPrefHeight(260);
        list.setPlaceholder(Widgets.label("Press Enter to search DBnomics.", "footnote"));
        Predicate<Hit> isChosen = hit ->
                model.chosen().getValue().stream().anyMatch(own -> own.id().equals(hit.id()));
        list.setCellFactory(unused -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Hit hit, boolean empty) {
                super.updateItem(hit, empty);
                setText(hit == null ? null : hit.label() + " · " + hit.id());
                setGraphic(
                        hit == null
                                ? null
                                : hit.dataset() ? new FontIcon(Feather.FOLDER) : tick(hit, isChosen.test(hit), model));
                setTooltip(hit == null ? null : new Tooltip(getText()));
                setOnMouseClicked(event -> Optional.ofNullable(hit).ifPresent(model::look));
            }
        });
        list.addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                        .ifPresent(hit -> {
                            if (event.getCode() == KeyCode.ENTER) {
                                model.look(hit);
                            } else if (event.getCode() == KeyCode.SPACE && !hit.dataset()) {
                                model.choose(hit, !isChosen.test(hit));
                            }
                        }));
        Watch.value(model.hits(), hits -> list.getItems().setAll(hits));
        Watch.changes(list::refresh, model.chosen());
        return list;
    }

    private static CheckBox tick(Hit hit, boolean ticked, DownloadViewModel model) {
        CheckBox box = new CheckBox();
        box.setSelected(ticked);
        box.setFocusTraversable(false);
        box.setOnAction(event -> model.choose(hit, box.isSelected()));
        return box;
    }
}
