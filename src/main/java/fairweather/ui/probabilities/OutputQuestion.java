package fairweather.ui.probabilities;

import atlantafx.base.theme.Styles;
import fairweather.ui.common.Form;
import fairweather.ui.common.SeriesPicker;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Widgets;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Stands in place of the cards while a model has no events. */
final class OutputQuestion {
    private OutputQuestion() {}

    static Node or(Node cards, OutputViewModel model) {
        Form form = new Form();
        Setting<String> output = model.output();
        form.add(
                Widgets.row(
                        Widgets.label("Which series is output?", "panel-title"),
                        Widgets.sized("Output", 360, SeriesPicker.in(form, output, model.candidates(), model::entry)),
                        Widgets.withId(
                                "usual-events",
                                Widgets.explained(
                                        Widgets.button(
                                                "Add the usual events",
                                                Feather.ZAP,
                                                () -> model.addEvents(output.get()),
                                                Styles.ACCENT),
                                        "A recession, and any rise in unemployment or inflation that the model can tell of. Or add your own with + on the left."))));
        form.getStyleClass().add("panel");
        return new VBox(
                Widgets.shownWhen(model.asking(), form),
                Widgets.shownWhen(model.asking().map(asking -> !asking), cards));
    }
}
