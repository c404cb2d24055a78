package fairweather.ui.common;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.report.HouseStyle;
import fairweather.report.Ink;
import fairweather.report.Look;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ColorPicker;
import javafx.scene.layout.HBox;
import javafx.scene.paint.Color;
import org.apiguardian.api.API;
import org.kordamp.ikonli.feather.Feather;

/** The house style, which every chart and briefing follows. New work starts in the one that was last chosen. */
@API(status = INTERNAL)
public final class StyleForm extends Form {
    private static final int COLOURS = 6;

    public StyleForm(Services services) {
        Setting<HouseStyle> style =
                new Setting<>(Watch.computed(() -> services.design().get().style(), services.design()), other -> {
                    services.design().set(services.design().get().withStyle(other));
                    services.preferences().houseStyle().set(other);
                });
        heading(
                "For every chart and report",
                Widgets.iconButton(
                        "Go back to the usual style", Feather.ROTATE_CCW, () -> style.set(HouseStyle.USUAL)));
        HBox colours = Widgets.row();
        colours.setSpacing(2);
        IntStream.range(0, COLOURS).forEach(i -> colours.getChildren().add(picker(style, i)));
        add(colours);
        add(
                "Typeface",
                "Word and PowerPoint files name it, so their readers need it too.",
                choice(
                        style.part(HouseStyle::typeface, HouseStyle::withTypeface),
                        Stream.concat(Stream.of("", style.get().typeface()), Look.typefaces().stream())
                                .distinct()
                                .toList(),
                        name -> name.isEmpty() ? "Roboto, or Arial in Office" : name));
        add(Widgets.withId(
                "greyscale", check("Greyscale", style.part(HouseStyle::greyscale, HouseStyle::withGreyscale))));
    }

    private static String colour(HouseStyle style, int index) {
        return "#" + Look.hex(Look.onPaper(style.withGreyscale(false)).colour(Ink.palette(index)));
    }

    private static ColorPicker picker(Setting<HouseStyle> style, int index) {
        ColorPicker picker = Widgets.explained(
                Widgets.sized("Colour " + (index + 1), 52, new ColorPicker()),
                "Colour " + (index + 1) + (index == 0 ? ", for fans and headings" : ""));
        picker.setStyle("-fx-color-label-visible: false");
        Watch.value(style.value(), own -> picker.setValue(Color.web(colour(own, index))));
        picker.setOnAction(event -> {
            String chosen = "#" + picker.getValue().toString().substring(2, 8);
            if (!chosen.equals(colour(style.get(), index))) {
                style.set(style.get()
                        .withColours(IntStream.range(0, COLOURS)
                                .mapToObj(i -> i == index ? chosen : colour(style.get(), i))
                                .toList()));
            }
        });
        return picker;
    }
}
