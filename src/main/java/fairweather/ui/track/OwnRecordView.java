package fairweather.ui.track;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.report.present.RoundsReport;
import fairweather.ui.common.ChartPane;
import fairweather.ui.common.Form;
import fairweather.ui.common.Services;
import fairweather.ui.common.TablePane;
import fairweather.ui.common.Widgets;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.kordamp.ikonli.feather.Feather;

/** The Rounds page of the Track record screen. */
@API(status = INTERNAL)
public final class OwnRecordView {

    private OwnRecordView() {}

    public static Node create(OwnRecordViewModel model, Services services) {
        Form form = new Form();
        form.heading(
                "Rounds",
                Widgets.iconButton("Save this round as a file…", Feather.DOWNLOAD, model::export),
                Widgets.iconButton("Remove this round", Feather.X, model::remove));
        form.add(Widgets.list("Rounds", model.chosen));
        form.add(Widgets.withId("open-round", Widgets.button("Open as it was", Feather.FOLDER, model::open)));
        VBox side = new VBox(form);
        side.getStyleClass().add("settings");
        TablePane table = new TablePane(services, model.of(RoundsReport::table));
        table.setPrefRows(6);
        VBox centre = Widgets.chartsOverTables(services, new ChartPane(services, model.of(RoundsReport::chart)), table);
        centre.getStyleClass().add("content");
        return new BorderPane(centre, null, null, null, Widgets.unlessPresenting(services, side));
    }
}
