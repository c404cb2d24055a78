package fairweather.ui;

import atlantafx.base.theme.Styles;
import fairweather.files.Location;
import fairweather.report.ChartTheme;
import fairweather.report.Ink;
import fairweather.report.Look;
import fairweather.report.design.Design;
import fairweather.ui.builder.Builders;
import fairweather.ui.common.Banner;
import fairweather.ui.common.NoticeList;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The window's frame: menus, navigation, and the screen on show, which is built when first wanted. */
final class MainView extends StackPane {
    private static final double NOTE_SECONDS = 4;
    private static final int HUES = 6;

    private final MainViewModel model;
    private final Map<Screen, Node> screens = new EnumMap<>(Screen.class);

    MainView(MainViewModel model) {
        this.model = model;
        Label caption = Widgets.label("", "caption");
        caption.textProperty().bind(model.caption());
        MenuBar menus = Menus.create(model);
        menus.setMinWidth(USE_PREF_SIZE);
        HBox top = Widgets.row(menus, sections(), Widgets.growing(new Region()), caption);
        top.getStyleClass().add("top-bar");
        BorderPane frame = new BorderPane();
        frame.getStyleClass().add("frame");
        frame.setTop(Widgets.unlessPresenting(model.services, new VBox(top, pages())));
        Watch.value(
                model.screen, screen -> frame.setCenter(screens.computeIfAbsent(screen, shown -> shown.build(model))));
        getChildren().addAll(frame, banner(model.services.banner()));
        Watch.changes(
                this::useHouseColours,
                model.services.design().map(Design::style),
                model.services.preferences().dark());
        useHouseColours();
        Builders.serve(frame, model.workspace, model.opening, model.services);

        setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() && !frame.isDisabled()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        setOnDragDropped(event -> {
            List<Location> files = event.getDragboard().getFiles().stream()
                    .map(file -> Location.of(file.toPath()))
                    .toList();
            event.setDropCompleted(true);
            Platform.runLater(() -> model.opening.open(files));
        });
    }

    /** The cards and the handles on charts take the colours that the charts are drawn in. */
    private void useHouseColours() {
        Look look = new Look(
                model.services.preferences().dark().get() ? ChartTheme.DARK : ChartTheme.LIGHT,
                model.services.design().get().style());
        setStyle(IntStream.range(0, HUES)
                .mapToObj(hue -> "-ink-%s: #%s;".formatted(hue, Look.hex(look.colour(Ink.palette(hue)))))
                .collect(Collectors.joining()));
    }

    private Node sections() {
        HBox row = new HBox();
        row.getStyleClass().add("sections");
        for (Section section : Section.values()) {
            Button button = Widgets.button(section.title, section.icon, () -> model.navigation.go(section));
            button.setId("go-" + Widgets.idOf(section.title));
            markWhile(button, shown -> shown.section == section);
            row.getChildren()
                    .add(Widgets.shownWhen(
                            model.navigation
                                    .available()
                                    .map(unused ->
                                            !model.navigation.pagesOf(section).isEmpty()),
                            button));
        }
        return row;
    }

    /** The pages of the section on show, if it has several. */
    private Node pages() {
        ObservableValue<List<Screen>> pages = Watch.computed(
                () -> model.navigation.pagesOf(model.screen.get().section), model.screen, model.navigation.available());
        HBox row = new HBox();
        row.getStyleClass().add("pages");
        for (Screen page : Screen.values()) {
            Button button = Widgets.withId("page-" + Widgets.idOf(page.title), new Button(page.title));
            button.setOnAction(event -> model.screen.set(page));
            markWhile(button, shown -> shown == page);
            row.getChildren().add(Widgets.shownWhen(pages.map(all -> all.contains(page)), button));
        }
        return Widgets.shownWhen(pages.map(all -> all.size() > 1), row);
    }

    private void markWhile(Button button, Predicate<Screen> isCurrent) {
        Watch.value(
                model.screen,
                shown -> button.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), isCurrent.test(shown)));
    }

    private static Node banner(Banner banner) {
        ObservableValue<Optional<Banner.Message>> message = banner.message();
        Button offer = Widgets.withId(
                "offer",
                Widgets.button(
                        "",
                        Feather.ARROW_RIGHT,
                        () -> message.getValue().flatMap(Banner.Message::offer).ifPresent(taken -> {
                            banner.dismiss();
                            taken.action().run();
                        }),
                        Styles.ACCENT));
        offer.textProperty()
                .bind(message.map(shown -> shown.flatMap(Banner.Message::offer)
                        .map(Banner.Offer::label)
                        .orElse("")));
        HBox row = Widgets.row(
                new NoticeList(
                        message.map(shown -> shown.map(Banner.Message::notices).orElse(List.of()))),
                Widgets.shownWhen(offer.textProperty().isNotEmpty(), offer),
                Widgets.iconButton("Dismiss", Feather.X, banner::dismiss));
        row.getStyleClass().add("banner");
        row.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setAlignment(row, Pos.BOTTOM_CENTER);
        setMargin(row, new Insets(40));
        PauseTransition timer = new PauseTransition(javafx.util.Duration.seconds(NOTE_SECONDS));
        timer.setOnFinished(
                event -> message.getValue().filter(Banner.Message::isPassing).ifPresent(unused -> banner.dismiss()));
        Watch.changes(timer::playFromStart, message);
        return Widgets.shownWhen(message.map(Optional::isPresent), row);
    }
}
