package fairweather.ui;

import fairweather.files.BundledSample;
import fairweather.ui.common.Preferences;
import fairweather.ui.workspace.AnalysisViewModel;
import java.util.Arrays;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;

/** The menu bar, which also holds the shortcuts. */
final class Menus {
    private Menus() {}

    static MenuBar create(MainViewModel model) {
        Preferences preferences = model.services.preferences();
        Menu samples = new Menu("Open _sample");
        Arrays.stream(BundledSample.values())
                .forEach(sample -> samples.getItems().add(item(sample.title(), "", () -> model.start.open(sample))));
        return new MenuBar(
                new Menu(
                        "_File",
                        null,
                        item("_Open…", "Shortcut+O", model.start::chooseModel),
                        samples,
                        item("Add _data…", "Shortcut+D", model.start::chooseData),
                        new SeparatorMenuItem(),
                        item("_Quit", "Shortcut+Q", Platform::exit)),
                new Menu(
                        "_Run",
                        null,
                        item("_Run", "F5", () -> model.analysis().ifPresent(AnalysisViewModel::run)),
                        item("_Cancel", "Shortcut+.", () -> model.analysis().ifPresent(AnalysisViewModel::cancel)),
                        toggle("Run on _every change", "", preferences.autoRun())),
                new Menu("_View", null, toggle("_Dark theme", "Shortcut+T", preferences.dark())));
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
