package fairweather.ui;

import fairweather.cli.Commands;
import fairweather.files.BundledSample;
import fairweather.files.Location;
import fairweather.ui.common.Pace;
import fairweather.ui.common.Preferences;
import fairweather.ui.common.Watch;
import fairweather.ui.data.DataView;
import fairweather.ui.help.ManualWindow;
import fairweather.ui.project.ReportDialog;
import fairweather.ui.workspace.AnalysisViewModel;
import java.util.List;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCombination;
import javafx.stage.WindowEvent;

/** The menu bar, which also holds the shortcuts. */
final class Menus {
    private Menus() {}

    static MenuBar create(MainViewModel model) {
        Preferences preferences = model.services.preferences();
        MenuBar bar = new MenuBar();
        Menu view = new Menu("_View");
        for (Section section : Section.values()) {
            view.getItems()
                    .add(item(
                            section.title,
                            "Shortcut+" + (view.getItems().size() + 1),
                            () -> model.navigation.go(section)));
        }
        view.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        toggle("_Dark theme", "Shortcut+T", preferences.dark()),
                        toggle("_Presentation", "F11", preferences.presenting()));
        bar.getMenus()
                .addAll(
                        file(model, bar),
                        new Menu(
                                "_Edit",
                                null,
                                item("_Undo a change to the model", "Shortcut+Z", model.workspace.history()::undo),
                                item("_Redo", "Shortcut+Shift+Z", model.workspace.history()::redo),
                                item("_Find in the model", "Shortcut+F", () -> {
                                    model.screen.set(Screen.MODEL);
                                    model.editor.startFinding();
                                }),
                                new SeparatorMenuItem(),
                                item(
                                        "_Paste cells as data",
                                        "Shortcut+Shift+V",
                                        () -> DataView.paste(model.data, model.services))),
                        new Menu(
                                "_Run",
                                null,
                                item("_Run", "F5", () -> model.analysis().ifPresent(AnalysisViewModel::run)),
                                item(
                                        "_Cancel",
                                        "Shortcut+.",
                                        () -> model.analysis().ifPresent(AnalysisViewModel::cancel)),
                                toggle("Run on _every change", "", preferences.autoRun()),
                                pace(preferences)),
                        view,
                        new Menu(
                                "_Help",
                                null,
                                item(
                                        "_Help for this screen",
                                        "F1",
                                        () -> manual(
                                                bar, model, model.screen.get().help())),
                                item("Ten-minute _tour", "", () -> manual(bar, model, "tour")),
                                item("_Manual", "", () -> manual(bar, model, "README")),
                                item(
                                        "_About Fairweather",
                                        "",
                                        () -> model.services
                                                .banner()
                                                .say(Commands.version() + ", after Ray Fair (1993)"))));
        // A dialog disables the bar, but JavaFX asks only the item itself before it obeys a shortcut. Help stays.
        bar.getMenus().subList(0, bar.getMenus().size() - 1).forEach(menu -> disableWith(bar, menu));
        return bar;
    }

    private static void disableWith(MenuBar bar, Menu menu) {
        for (MenuItem item : menu.getItems()) {
            if (item instanceof Menu inner) {
                disableWith(bar, inner);
            } else if (item.getAccelerator() != null) {
                item.disableProperty().bind(bar.disabledProperty());
            }
        }
    }

    private static void manual(MenuBar bar, MainViewModel model, String page) {
        ManualWindow.show(bar.getScene().getWindow(), page, address -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, address));
            model.services.banner().say("copied " + address + "; paste it into your browser");
        });
    }

    private static Menu file(MainViewModel model, MenuBar bar) {
        Runnable quit = () -> bar.getScene()
                .getWindow()
                .fireEvent(new WindowEvent(bar.getScene().getWindow(), WindowEvent.WINDOW_CLOSE_REQUEST));
        Menu samples = new Menu("Open sa_mple");
        BundledSample.inOrder()
                .forEach(sample -> samples.getItems().add(item(sample.title(), "", () -> model.opening.open(sample))));
        Menu recent = new Menu("Open _recent");
        Watch.value(model.services.preferences().recent(), files -> {
            recent.setDisable(files.isEmpty());
            recent.getItems()
                    .setAll(files.stream()
                            .map(file -> item(
                                    file.toString().replace("_", "__"),
                                    "",
                                    () -> model.opening.open(List.of(Location.of(file)))))
                            .toList());
        });
        return new Menu(
                "_File",
                null,
                item("New _project", "Shortcut+Shift+N", model::newProject),
                item("_New model…", "Shortcut+N", model.opening::newModel),
                item("_Open…", "Shortcut+O", model.opening::choose),
                recent,
                samples,
                item("Add _data…", "Shortcut+D", model.opening::chooseData),
                new SeparatorMenuItem(),
                item("_Save project", "Shortcut+S", model.saving::save),
                item("Save project _as…", "Shortcut+Shift+S", model.saving::saveAs),
                item("Save mode_l as…", "", model.saving::saveModelAs),
                item("_Export report…", "Shortcut+E", () -> ReportDialog.show(bar, model.report, model.services)),
                new SeparatorMenuItem(),
                item("_Close project", "Shortcut+W", model.opening::close),
                item("_Quit", "Shortcut+Q", quit));
    }

    private static Menu pace(Preferences preferences) {
        Menu menu = new Menu("_Pace");
        ToggleGroup group = new ToggleGroup();
        int number = 0;
        for (Pace pace : Pace.values()) {
            RadioMenuItem item = withShortcut(new RadioMenuItem(pace.label()), "F" + (6 + number++));
            item.setToggleGroup(group);
            item.setOnAction(event -> preferences.pace().set(pace));
            Watch.value(preferences.pace(), chosen -> item.setSelected(chosen == pace));
            menu.getItems().add(item);
        }
        return menu;
    }

    private static MenuItem item(String text, String shortcut, Runnable action) {
        MenuItem item = withShortcut(new MenuItem(text), shortcut);
        item.setOnAction(event -> action.run());
        return item;
    }

    private static MenuItem toggle(String text, String shortcut, BooleanProperty property) {
        CheckMenuItem item = withShortcut(new CheckMenuItem(text), shortcut);
        item.selectedProperty().bindBidirectional(property);
        return item;
    }

    private static <I extends MenuItem> I withShortcut(I item, String shortcut) {
        if (!shortcut.isEmpty()) {
            item.setAccelerator(KeyCombination.keyCombination(shortcut));
        }
        return item;
    }
}
