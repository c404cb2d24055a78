package fairweather.ui.workspace;

import static org.apiguardian.api.API.Status.INTERNAL;

import atlantafx.base.theme.Styles;
import fairweather.diagnostics.Diagnostic;
import fairweather.health.Finding;
import fairweather.ui.common.NoticeList;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A result's warnings and notes, behind one badge. Each finding of the health check has its effect and its mend. */
@API(status = INTERNAL)
public final class HealthPane extends VBox {
    /** Room for the count of warnings and notes beside a long status. The words of a warning may be cut. */
    private static final double NARROWEST_BADGE = 165;

    private static final String SOUND =
            "No warnings. The health check sets the answer against history, and looks at links between series, identities, outliers, the ragged edge of the data, explosive roots, short samples, patterns in the residuals, dummies, events and scenarios.";

    private static final double TALLEST = 300;

    private final HealthViewModel model;

    private HealthPane(HealthViewModel model, ObservableValue<Remarks> remarks) {
        super(6);
        this.model = model;
        setId("findings");
        ObservableValue<Optional<List<Finding>>> listed = model.listed();
        Watch.changes(
                () -> getChildren()
                        .setAll(model.thorough().get() ? rows(remarks.getValue(), listed.getValue()) : List.of()),
                remarks,
                listed,
                model.thorough());
    }

    static ToggleButton badge(AnalysisViewModel<?, ?> screen) {
        FontIcon icon = new FontIcon();
        ToggleButton badge = Widgets.withId("warnings", new ToggleButton("", icon));
        badge.setMnemonicParsing(false);
        badge.setMinWidth(NARROWEST_BADGE);
        badge.getStyleClass().add("badge");
        Watch.value(screen.remarks(), remarks -> {
            badge.setText(remarks.headline());
            icon.setIconCode(remarks.warnings().isEmpty() ? Feather.INFO : Feather.ALERT_TRIANGLE);
            badge.pseudoClassStateChanged(
                    Styles.STATE_WARNING, !remarks.warnings().isEmpty());
        });
        Watch.changes(() -> badge.setSelected(false), screen.workspace.openings());
        screen.health().thorough().bind(badge.selectedProperty());
        return Widgets.shownWhen(
                screen.job().result().map(Optional::isPresent),
                Widgets.explained(badge, "Show the warnings, the notes and the health check."));
    }

    /** It lies over the foot of the results, so that what a mend does to the probabilities stays in sight. */
    static Node drawer(AnalysisViewModel<?, ?> screen, ToggleButton badge) {
        HealthPane pane = new HealthPane(screen.health(), screen.remarks());
        ScrollPane body = Widgets.scrolling(pane);
        Watch.value(
                pane.heightProperty(),
                height -> body.setPrefViewportHeight(Math.min(TALLEST, height.doubleValue() + 2)));
        VBox drawer = new VBox(
                4,
                Widgets.row(
                        Widgets.label("Warnings and notes", "panel-title"),
                        Widgets.growing(new Region()),
                        Widgets.iconButton("Close", Feather.X, () -> badge.setSelected(false))),
                body);
        drawer.getStyleClass().add("drawer");
        drawer.setMaxHeight(USE_PREF_SIZE);
        StackPane.setAlignment(drawer, Pos.BOTTOM_CENTER);
        return Widgets.shownWhen(badge.selectedProperty().and(badge.visibleProperty()), drawer);
    }

    private List<Node> rows(Remarks remarks, Optional<List<Finding>> listed) {
        List<Node> rows = new ArrayList<>();
        if (remarks.warnings().isEmpty() && !remarks.provisional()) {
            rows.add(Widgets.paragraph(listed.isPresent() ? SOUND : "No warnings.", "footnote"));
        }
        for (Diagnostic notice : Stream.concat(remarks.warnings().stream(), remarks.notes().stream())
                .toList()) {
            rows.add(model.findingOf(notice)
                    .map(this::card)
                    .orElseGet(() -> new NoticeList(new SimpleObjectProperty<>(List.of(notice)), model::revealer)));
        }
        return rows;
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
