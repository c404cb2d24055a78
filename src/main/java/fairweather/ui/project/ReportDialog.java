package fairweather.ui.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import atlantafx.base.theme.Styles;
import fairweather.application.ProjectReport;
import fairweather.report.design.Composition;
import fairweather.report.write.BriefingFormat;
import fairweather.ui.common.Form;
import fairweather.ui.common.NoticeList;
import fairweather.ui.common.Pictures;
import fairweather.ui.common.Services;
import fairweather.ui.common.Sheets;
import fairweather.ui.common.StyleForm;
import fairweather.ui.common.Tabs;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.kordamp.ikonli.feather.Feather;

/** The report composer, with a preview of its pages. */
@API(status = INTERNAL)
public final class ReportDialog {
    private static final double PAGE_HEIGHT = 480;
    private static final double FORM_WIDTH = 560;

    private ReportDialog() {}

    public static void show(Node owner, ReportExport model, Services services) {
        if (model.isReady()) {
            List<ComposerViewModel> open = new ArrayList<>();
            Sheets.show(
                    owner,
                    "Compose the report",
                    () -> {
                        open.add(new ComposerViewModel(model, services));
                        return content(open.get(0), services);
                    },
                    "Close",
                    close -> Widgets.withId(
                            "confirm",
                            Widgets.button(
                                    "Export…",
                                    Feather.CHECK,
                                    () -> {
                                        if (services.banner().attempt(model::export)) {
                                            close.run();
                                        }
                                    },
                                    Styles.ACCENT)),
                    () -> open.forEach(ComposerViewModel::close));
        }
    }

    private static Region content(ComposerViewModel model, Services services) {
        Form words = new Form();
        words.add(
                "Title",
                "Left empty, it is the model's.",
                words.liveText(model.composition.part(Composition::title, Composition::withTitle)));
        words.add(
                "Author",
                "It stands beside the date.",
                words.liveText(model.composition.part(Composition::author, Composition::withAuthor)));
        words.add(Widgets.row(
                Widgets.label("Format", "field-name"),
                Widgets.sized(
                        "Report format",
                        150,
                        words.choice(
                                model.export.format(), List.of(BriefingFormat.values()), BriefingFormat::description)),
                Widgets.growing(new Region()),
                Widgets.shownWhen(
                        model.composition.value().map(own -> !own.logo().isEmpty()),
                        Widgets.link(
                                "Remove the logo",
                                () -> model.composition.set(
                                        model.composition.get().withLogo("")))),
                Widgets.withId("logo", Widgets.button("Logo…", Feather.IMAGE, model::chooseLogo, Styles.SMALL))));
        words.add(words.check(
                "End with the model's text",
                model.composition.part(Composition::modelText, Composition::withModelText)));
        Tabs tabs = new Tabs();
        tabs.add("Charts, tables and text", new PartList(model));
        tabs.add("Analyses", contents(model.export));
        tabs.add("House style", new StyleForm(services));
        VBox left = new VBox(4, words, Widgets.growing(tabs), new NoticeList(model.problems()));
        left.setPrefSize(FORM_WIDTH, PAGE_HEIGHT);
        HBox whole = new HBox(14, Widgets.growing(left), preview(model));
        whole.setPrefWidth(FORM_WIDTH + PAGE_HEIGHT / Math.sqrt(2) + 20);
        return whole;
    }

    private static Node preview(ComposerViewModel model) {
        ImageView page = Widgets.withId("page", new ImageView());
        page.setFitHeight(PAGE_HEIGHT);
        page.setFitWidth(PAGE_HEIGHT / Math.sqrt(2));
        Watch.value(
                model.picture(),
                image -> page.setImage(image.map(Pictures::toFx).orElse(null)));
        StackPane paper = new StackPane(page);
        paper.getStyleClass().add("panel");
        paper.setMinSize(page.getFitWidth() + 4, PAGE_HEIGHT + 4);
        Label position = Widgets.withId("page-number", Widgets.label("", "footnote"));
        Watch.value(model.position(), position::setText);
        HBox turning = Widgets.row(
                Widgets.iconButton("Previous page", Feather.CHEVRON_LEFT, () -> model.turn(-1)),
                position,
                Widgets.withId(
                        "next-page", Widgets.iconButton("Next page", Feather.CHEVRON_RIGHT, () -> model.turn(1))));
        turning.setAlignment(Pos.CENTER);
        return new VBox(2, paper, turning);
    }

    private static Form contents(ReportExport model) {
        Form form = new Form();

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
