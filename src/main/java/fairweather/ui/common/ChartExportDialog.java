package fairweather.ui.common;

import fairweather.diagnostics.Wording;
import fairweather.numerics.Decimals;
import fairweather.report.ChartSize;
import fairweather.report.design.ChartEdit;
import fairweather.report.design.Recessions;
import fairweather.series.Period;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The chart editor, with a preview and the ways out to a file. */
final class ChartExportDialog {
    private static final double PREVIEW_WIDTH = 600;
    private static final double PREVIEW_HEIGHT = 400;
    private static final double FORM_WIDTH = 380;

    private record Preset(String name, double width, double height) {}

    private static final Preset OWN = new Preset("As set below", 0, 0);
    private static final List<Preset> PRESETS = List.of(
            OWN,
            new Preset("A page's width", 16, 10),
            new Preset("Low, a page's width", 16, 7),
            new Preset("One of two columns", 8.2, 8),
            new Preset("A slide", 24, 13.5));

    private ChartExportDialog() {}

    static void show(Node owner, ChartExportViewModel model, Services services) {
        Sheets.show(
                owner,
                services,
                "Edit or export the chart",
                () -> content(model, services),
                "Close",
                "Export…",
                model::export);
    }

    private static Region content(ChartExportViewModel model, Services services) {
        Tabs tabs = new Tabs(Widgets.withId(
                "reset-chart", Widgets.iconButton("Undo every edit to this chart", Feather.ROTATE_CCW, model::reset)));
        Form words = words(model);
        addFile(words, model);
        tabs.add("Words and file", Widgets.scrolling(words));
        tabs.add("Series", Widgets.scrolling(series(model)));
        tabs.add("Axes", axes(model));
        tabs.add("House style", new StyleForm(services));
        tabs.setPrefSize(FORM_WIDTH, PREVIEW_HEIGHT + 50);
        ImageView preview = new ImageView();
        preview.setPreserveRatio(true);
        preview.setFitWidth(PREVIEW_WIDTH);
        preview.setFitHeight(PREVIEW_HEIGHT);
        Watch.value(
                model.preview(PREVIEW_WIDTH, PREVIEW_HEIGHT),
                image -> image.map(Pictures::toFx).ifPresent(preview::setImage));
        StackPane paper = new StackPane(preview);
        paper.getStyleClass().add("panel");
        paper.setMinSize(PREVIEW_WIDTH + 8, PREVIEW_HEIGHT + 8);
        HBox whole = new HBox(10, paper, tabs);
        whole.setPrefWidth(PREVIEW_WIDTH + FORM_WIDTH + 18);
        return whole;
    }

    private static Form words(ChartExportViewModel model) {
        Form form = new Form();
        for (ChartEdit.Text which : ChartEdit.Text.values()) {
            form.add(
                    Wording.capitalised(which.name().toLowerCase(Locale.ROOT)),
                    "It is kept with the project. Until you change it, it follows the results.",
                    form.liveText(model.text(which)));
        }
        return form;
    }

    private static void addFile(Form form, ChartExportViewModel model) {
        form.heading("File");
        form.add(
                "Format",
                "SVG and PDF stay sharp at any size. PowerPoint gets a chart of its own, with the numbers inside.",
                form.choice(model.target(), ChartExportViewModel.TARGETS, ChartExportViewModel.Target::description));
        Setting<ChartSize> size = model.size();
        form.add(
                "Size",
                "On paper. The type stays about 9 points.",
                form.choice(
                        size.part(
                                own -> PRESETS.stream()
                                        .filter(preset ->
                                                preset.width == own.widthInCm() && preset.height == own.heightInCm())
                                        .findFirst()
                                        .orElse(OWN),
                                (old, preset) -> preset.equals(OWN)
                                        ? old
                                        : new ChartSize(preset.width, preset.height, old.dpi())),
                        PRESETS,
                        Preset::name));
        form.add(
                "Width, cm",
                "On paper.",
                form.number(size.part(
                        ChartSize::widthInCm, (old, width) -> new ChartSize(width, old.heightInCm(), old.dpi()))));
        form.add(
                "Height, cm",
                "On paper.",
                form.number(size.part(
                        ChartSize::heightInCm, (old, height) -> new ChartSize(old.widthInCm(), height, old.dpi()))));
        form.add(
                "Dots per inch",
                "For PNG and Word. Printers ask for 300.",
                form.count(size.part(
                        ChartSize::dpi, (old, dots) -> new ChartSize(old.widthInCm(), old.heightInCm(), dots))));
    }

    private static Form series(ChartExportViewModel model) {
        Form form = new Form();
        form.add(Widgets.withId(
                "legend", form.check("Show the legend", model.edit().part(ChartEdit::legend, ChartEdit::withLegend))));
        form.heading("Lines and bands, with their labels");
        for (String series : model.series()) {
            CheckBox shown = Widgets.withId("show-" + Widgets.idOf(series), form.check("", model.shown(series)));
            shown.setAccessibleText("Show " + series);
            form.add(Widgets.row(shown, Widgets.sized("Label of " + series, 300, form.liveText(model.label(series)))));
        }
        return form;
    }

    private static Form axes(ChartExportViewModel model) {
        Form form = new Form();
        Setting<ChartEdit.Axes> axes = model.edit().part(ChartEdit::axes, ChartEdit::withAxes);
        Function<String, Optional<Double>> parse = text -> Optional.of(text)
                .filter(own -> !own.isEmpty())
                .map(own -> model.unit() * Decimals.parseTyped(own.replace("%", "")));
        Function<Optional<Double>, String> print =
                end -> end.map(value -> Decimals.brief(value / model.unit())).orElse("");
        form.add(
                "Highest",
                "The top of the vertical axis.",
                automatic(form.text(
                        axes.part(
                                ChartEdit.Axes::high,
                                (old, high) -> new ChartEdit.Axes(old.from(), old.low(), high, old.recessions())),
                        parse,
                        print)));
        form.add(
                "Lowest",
                "The foot of the vertical axis.",
                automatic(form.text(
                        axes.part(
                                ChartEdit.Axes::low,
                                (old, low) -> new ChartEdit.Axes(old.from(), low, old.high(), old.recessions())),
                        parse,
                        print)));
        if (model.hasDates()) {
            form.add(
                    "History from",
                    "A year or a period, such as 2005 or 2005Q3.",
                    automatic(form.text(
                            axes.part(
                                    ChartEdit.Axes::from,
                                    (old, from) -> new ChartEdit.Axes(from, old.low(), old.high(), old.recessions())),
                            text -> Optional.of(text)
                                    .filter(own -> !own.isEmpty())
                                    .map(Period::parse),
                            from -> from.map(Period::toString).orElse(""))));
            Setting<String> shaded = axes.part(
                    ChartEdit.Axes::recessions,
                    (old, text) -> new ChartEdit.Axes(old.from(), old.low(), old.high(), text));
            form.heading("Recession shading");
            form.add(Widgets.withId(
                    "nber",
                    form.check(
                            "US recessions, as the NBER dates them",
                            shaded.part(Recessions.US::equals, (old, us) -> us ? Recessions.US : ""))));
            TextField own = form.text(
                    shaded.part(text -> text.equals(Recessions.US) ? "" : text, (old, text) -> text),
                    text -> text,
                    text -> text);
            own.setPromptText("2008Q2..2009Q2, 2020Q1..2020Q2");
            form.add("Or these", "Spans with commas between them.", own);
        }
        return form;
    }

    private static TextField automatic(TextField field) {
        field.setPromptText("Automatic");
        return field;
    }
}
