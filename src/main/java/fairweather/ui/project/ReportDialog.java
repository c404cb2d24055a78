package fairweather.ui.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.files.project.ProjectReport;
import fairweather.ui.common.Form;
import fairweather.ui.common.Services;
import fairweather.ui.common.Sheets;
import fairweather.ui.common.Widgets;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.apiguardian.api.API;
import org.kordamp.ikonli.feather.Feather;

/** Chooses what the report holds, and exports it. The choice is a part of the project from the moment it is made. */
@API(status = INTERNAL)
public final class ReportDialog {
    private ReportDialog() {}

    public static void show(Node owner, ReportExport model, Services services) {
        if (model.isReady()) {
            Sheets.show(owner, services, "Export report", () -> contents(model), "Close", "Export…", model::export);
        }
    }

    private static Form contents(ReportExport model) {
        Form form = new Form();
        form.setPrefWidth(420);
        form.heading("What it holds");
        ObservableValue<List<String>> contents = model.contents();
        for (String analysis : contents.getValue()) {
            String title = ProjectReport.title(analysis);
            Button remove = Widgets.withId(
                    "remove-" + analysis,
                    Widgets.iconButton(
                            "Remove " + title + " and its settings from the project",
                            Feather.X,
                            () -> model.workspace.remove(analysis)));
            remove.setVisible(model.isRemovable(analysis));
            HBox row = Widgets.row(
                    Widgets.withId("report-" + analysis, form.check(title, model.workspace.inReport(analysis))),
                    Widgets.growing(new Region()),
                    remove);
            form.add(Widgets.shownWhen(contents.map(names -> names.contains(analysis)), row));
        }
        form.add(Widgets.paragraph(
                "An analysis joins this list once you have run it on its screen. The project keeps your choice.",
                "footnote"));
        return form;
    }
}
