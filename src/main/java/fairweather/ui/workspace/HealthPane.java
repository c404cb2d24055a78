package fairweather.ui.workspace;

import static org.apiguardian.api.API.Status.INTERNAL;

import atlantafx.base.theme.Styles;
import fairweather.diagnostics.Diagnostic;
import fairweather.health.Finding;
import fairweather.ui.common.NoticeList;
import fairweather.ui.common.Tabs;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Every finding of the health check, with its effect and its mend. */
@API(status = INTERNAL)
public final class HealthPane extends VBox {
    private static final String SOUND =
            "No warnings. The check sets the answer against history, and looks at links between series, identities, outliers, the ragged edge of the data, explosive roots, short samples, patterns in the residuals, dummies, events and scenarios.";

    private final HealthViewModel model;

    private HealthPane(HealthViewModel model) {
        super(8);
        this.model = model;
        setId("findings");
        Watch.value(
                model.listed(),
                found -> getChildren()
                        .setAll(found.map(this::rows).orElse(List.of(Widgets.paragraph("Checking…", "empty-state")))));
    }

    /** Adds it as the last tab, whose title counts the warnings. */
    public static void addTo(Tabs tabs, HealthViewModel model) {
        ToggleButton tab = tabs.add("Health check", Widgets.scrolling(new HealthPane(model)));
        tab.textProperty().bind(model.title());
        model.thorough().bind(tab.selectedProperty());
    }

    private List<Node> rows(List<Finding> findings) {
        Stream<Node> sound = Stream.<Node>of(Widgets.paragraph(SOUND, "empty-state"))
                .filter(unused -> findings.stream().noneMatch(Finding::isWarning));
        return Stream.concat(sound, findings.stream().map(this::card)).toList();
    }

    private Node card(Finding finding) {
        HBox headline = Widgets.row(
                new FontIcon(finding.isWarning() ? Feather.ALERT_TRIANGLE : Feather.INFO),
                sentence("", finding.fact(), "panel-title"));
        headline.getStyleClass().addAll("notice", finding.isWarning() ? "warning" : "note");
        HBox actions = Widgets.row();
        model.mends(finding)
                .forEach(mend -> actions.getChildren()
                        .add(Widgets.button(mend.label(), Feather.TOOL, mend.action(), Styles.SMALL, "mend")));
        model.revealer(finding.place())
                .ifPresent(reveal -> actions.getChildren()
                        .add(Widgets.link("Show line " + finding.place().line(), reveal)));
        VBox card = new VBox(
                4, headline, sentence("Effect: ", finding.effect()), sentence("Mend: ", finding.remedy()), actions);
        card.getStyleClass().addAll("panel", "finding");
        return card;
    }

    private static Node sentence(String lead, String text, String... styles) {
        return Widgets.paragraph(NoticeList.wording(Diagnostic.note(lead + text)), styles);
    }
}
