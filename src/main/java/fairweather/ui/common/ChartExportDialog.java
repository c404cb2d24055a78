package fairweather.ui.common;

import fairweather.report.ChartFormat;
import fairweather.report.ChartSize;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** Sets a chart's caption, size and format, with a preview. */
final class ChartExportDialog {
    private static final double PREVIEW_WIDTH = 560;
    private static final double PREVIEW_HEIGHT = 350;

    private ChartExportDialog() {}

    static void show(Node owner, ChartExportViewModel model, Services services) {
        Sheets.show(owner, services, "Export chart", () -> content(model), "Cancel", "Export…", model::export);
    }

    private static Region content(ChartExportViewModel model) {
        Form form = new Form();
        form.setPrefWidth(330);
        form.heading(
                "Caption",
                Widgets.iconButton("Go back to the automatic caption", Feather.ROTATE_CCW, model::resetCaption));
        form.add("Title", "It is kept with the project, and shown on screen too.", form.liveText(model.title()));
        form.add("Source", "The small line at the foot.", form.liveText(model.source()));
        form.heading("File");
        form.add(
                "Format",
                "SVG and PDF stay sharp at any size, and keep their text as text.",
                form.choice(model.format(), List.of(ChartFormat.values()), ChartFormat::name));
        Setting<ChartSize> size = model.size();
        form.add(
                "Width, cm",
                "On paper. The type stays about 9 points.",
                form.number(size.part(
                        ChartSize::widthInCm, (old, width) -> new ChartSize(width, old.heightInCm(), old.dpi()))));
        form.add(
                "Height, cm",
                "On paper.",
                form.number(size.part(
                        ChartSize::heightInCm, (old, height) -> new ChartSize(old.widthInCm(), height, old.dpi()))));
        Control dpi = form.count(
                size.part(ChartSize::dpi, (old, dots) -> new ChartSize(old.widthInCm(), old.heightInCm(), dots)));
        dpi.disableProperty().bind(model.format().value().map(format -> format != ChartFormat.PNG));
        form.add("Dots per inch", "For PNG. Printers ask for 300.", dpi);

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
        return new HBox(10, paper, form);
    }
}
