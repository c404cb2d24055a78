package fairweather.ui.builder;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import atlantafx.base.theme.Styles;
import fairweather.builder.Proposal;
import fairweather.builder.Transformation;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.language.Event;
import fairweather.report.Chart;
import fairweather.series.Role;
import fairweather.series.SeriesKind;
import fairweather.series.Span;
import fairweather.ui.common.Banner;
import fairweather.ui.common.ChartPane;
import fairweather.ui.common.ChoiceField;
import fairweather.ui.common.Form;
import fairweather.ui.common.Naming;
import fairweather.ui.common.NoticeList;
import fairweather.ui.common.SeriesPicker;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Sheets;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.controlsfx.control.CheckListView;
import org.kordamp.ikonli.feather.Feather;

/** Series to tick on the left, and on the right what is proposed for them, with the reasons. */
@API(status = INTERNAL)
public final class ModelBuilder {
    private static final double HEIGHT = 590;
    private static final double CHART_HEIGHT = 165;

    private ModelBuilder() {}

    /** The last action leaves this dialog for the equation builder. */
    public static void show(Node owner, ModelBuilderViewModel model, Services services, Runnable writeEquations) {
        Sheets.show(
                owner,
                services,
                "Build a model",
                () -> content(model, services, Optional.of(writeEquations)),
                "Cancel",
                "Use this model",
                model::apply);
    }

    static void reopen(Node owner, ModelBuilderViewModel model, Services services) {
        Sheets.show(
                owner,
                services,
                "Change the model",
                () -> content(model, services, Optional.empty()),
                "Cancel",
                "Use this model",
                model::apply);
    }

    private static Region content(ModelBuilderViewModel model, Services services, Optional<Runnable> writeEquations) {
        Form form = new Form();
        TextField search = Widgets.withId("find-series", form.liveText(model.search()));
        search.setPromptText("Search " + Wording.count(model.names().size(), "series", "series"));
        search.setAccessibleText("Search");
        Hyperlink structural = Widgets.withId("write-equations", new Hyperlink("Or write structural equations…"));
        structural.setOnAction(event -> {
            Sheets.dismiss(structural);
            writeEquations.ifPresent(Runnable::run);
        });
        structural.setVisible(writeEquations.isPresent());
        VBox side = new VBox(6, search, Widgets.growing(checkList(model)), structural);
        side.setMinWidth(250);
        side.setMaxWidth(250);

        VBox parts = Widgets.withId("parts", new VBox(2));
        VBox summary = Widgets.withId("proposal", new VBox(2));
        summary.setMinHeight(Region.USE_PREF_SIZE);
        VBox doubts = Widgets.withId("doubts", new VBox(2));
        Watch.value(model.proposal(), proposal -> {
            doubts.getChildren()
                    .setAll(proposal.stream()
                            .flatMap(own -> own.doubts().stream())
                            .limit(1)
                            .map(doubt -> doubt(model, doubt))
                            .toList());
            parts.getChildren()
                    .setAll(proposal.map(own -> own.parts().stream()
                                    .map(part -> part(model, own, part))
                                    .toList())
                            .orElse(List.of(Widgets.label("Looking at the series…", "empty-state"))));
            summary.getChildren()
                    .setAll(proposal.map(own -> summary(model, own)).orElse(List.of()));
        });
        HBox page = new HBox(
                14,
                side,
                Widgets.growing(new VBox(
                        6,
                        settings(model),
                        Widgets.shownWhen(
                                model.proposal()
                                        .map(proposal -> writeEquations.isPresent()
                                                && proposal.flatMap(Proposal::model)
                                                        .filter(Proposal.Draft::canGoByMonth)
                                                        .isPresent()),
                                Widgets.withId(
                                        "by-month",
                                        new Form()
                                                .check(
                                                        "Month by month: each published month moves the forecast. For the near term, and not for policy scenarios",
                                                        model.byMonth()))),
                        doubts,
                        Widgets.growing(glances(model, services)),
                        Widgets.scrolling(parts),
                        summary)));
        page.setPrefSize(1220, HEIGHT);
        return page;
    }

    /** A mistake about what a series is shows at once in its growth. */
    private static Node glances(ModelBuilderViewModel model, Services services) {
        HBox row = new HBox(8);
        for (int index = 0; index < 2; index++) {
            ObservableValue<Optional<Chart>> chart = model.glance(index);
            row.getChildren()
                    .add(Widgets.shownWhen(
                            chart.map(Optional::isPresent),
                            Widgets.growing(Widgets.withId("glance-" + index, new ChartPane(services, chart)))));
        }
        row.setMinHeight(CHART_HEIGHT);
        row.setPrefHeight(CHART_HEIGHT);
        return row;
    }

    private static Node doubt(ModelBuilderViewModel model, Proposal.Doubt doubt) {
        FlowPane answers = new FlowPane(6, 4);
        doubt.answers()
                .forEach((text, choices) -> answers.getChildren()
                        .add(Widgets.withId(
                                "answer-" + answers.getChildren().size(),
                                Widgets.button(
                                        text,
                                        Feather.CHECK,
                                        () -> model.choices().set(choices),
                                        Styles.SMALL))));
        VBox question =
                new VBox(4, Widgets.paragraph(NoticeList.wording(Diagnostic.warning(doubt.question()))), answers);
        question.getStyleClass().addAll("notice", "warning", "doubt");
        return question;
    }

    private static <T> Control choice(
            String name, double width, T chosen, T[] choices, Function<T, String> naming, Consumer<T> choose) {
        return Widgets.sized(
                name,
                width,
                ChoiceField.of(
                        new Setting<>(new SimpleObjectProperty<>(chosen), choose),
                        new SimpleObjectProperty<>(List.of(choices)),
                        one -> Wording.capitalised(naming.apply(one))));
    }

    private static Node checkList(ModelBuilderViewModel model) {
        CheckListView<String> list = Widgets.withId("series-list", new CheckListView<>());
        list.setAccessibleText("Series in the model");
        list.getStyleClass().add("check-list");
        list.setPlaceholder(Widgets.label("No name or label matches", "empty-state"));
        list.setCellFactory(
                unused -> new CheckBoxListCell<>(list::getItemBooleanProperty, new Naming<>(model::entryOf)));
        Runnable follow = () -> list.getItems()
                .forEach(name -> list.getItemBooleanProperty(name)
                        .set(model.choices().get().series().contains(name)));
        Runnable fill = () -> {
            list.setItems(FXCollections.observableArrayList(model.matches()));
            follow.run();
            list.getItems()
                    .forEach(name -> list.getItemBooleanProperty(name).addListener((unused, before, ticked) -> {
                        if (ticked != model.choices().get().series().contains(name)) {
                            model.tick(name, ticked);
                        }
                    }));
        };
        // The order changes only with the search, so that a row never moves from under the pointer.
        Watch.changes(fill, model.search().value(), model.proposal().map(Optional::isPresent));
        Watch.changes(follow, model.choices().value());
        fill.run();
        return list;
    }

    private static Node settings(ModelBuilderViewModel model) {
        Form form = new Form();
        form.getStyleClass().add("inner");
        Control output =
                Widgets.sized("Output", 230, SeriesPicker.in(form, model.output(), model.names(), model::entryOf));
        CheckBox outliers = Widgets.withId(
                "leave-out-outliers", form.check("Leave out episodes like 2020", model.leavesOutOutliers()));
        outliers.disableProperty()
                .bind(model.proposal()
                        .map(proposal -> proposal.flatMap(Proposal::model)
                                .filter(draft -> !draft.outliers().isEmpty())
                                .isEmpty()));
        form.add(Widgets.row(
                Widgets.explained(new Label("Output"), "The series whose falls make a recession."),
                output,
                new Label("Lags"),
                Widgets.sized("Lags", 70, form.count(model.lags())),
                new Label("Sample from"),
                Widgets.sized("Sample from", 110, form.period(model.from())),
                outliers));
        return form;
    }

    private static Node part(ModelBuilderViewModel model, Proposal proposal, Proposal.Part part) {
        String name = part.name();
        Control how = choice(
                "How " + name + " enters",
                112,
                part.transformation(),
                Transformation.values(),
                Transformation::label,
                chosen -> model.transform(name, chosen));
        how.setDisable(!part.included());
        VBox words = new VBox(
                Widgets.label(part.label().isEmpty() ? part.name() : part.name() + ": " + part.label(), "part-name"),
                Widgets.label(NoticeList.plain(part.reason()), part.included() ? "footnote" : "field-problem"));
        words.setPrefWidth(60);
        List<Span> leftOut = proposal.model()
                .filter(unused -> !proposal.choices().keepOutliers())
                .map(Proposal.Draft::outliers)
                .orElse(List.of());
        Span span = proposal.model()
                .map(draft -> new Span(
                        draft.sample().hull().first(), part.values().span().last()))
                .orElse(part.values().span());
        HBox row = Widgets.row(
                new Sparkline(part.values(), span, leftOut),
                Widgets.growing(words),
                Widgets.explained(
                        choice(
                                "Role of " + name,
                                176,
                                part.meaning().role(),
                                Role.values(),
                                Role::description,
                                role -> model.setRole(name, role)),
                        "What the series stands for."),
                Widgets.explained(
                        choice(
                                "Kind of " + name,
                                190,
                                part.meaning().kind(),
                                SeriesKind.values(),
                                SeriesKind::description,
                                kind -> model.setKind(name, kind)),
                        "How it is written in your file."),
                how,
                Widgets.iconButton("Leave out " + part.name(), Feather.X, () -> model.tick(part.name(), false)));
        row.getStyleClass().addAll("panel", "part");
        return row;
    }

    private static List<Node> summary(ModelBuilderViewModel model, Proposal proposal) {
        List<Node> lines = new ArrayList<>();
        proposal.model().ifPresent(draft -> {
            lines.add(Widgets.paragraph(NoticeList.plain(String.join(" ", draft.reasons()))));
            lines.add(Widgets.explained(
                    Widgets.paragraph("Events: "
                            + draft.events().stream().map(Event::label).collect(joining("; ")) + "."),
                    draft.events().stream()
                            .map(event -> event.label() + ": " + event.definition())
                            .collect(joining("\n"))));
        });
        proposal.obstacle()
                .ifPresent(obstacle -> lines.add(new NoticeList(
                        new SimpleObjectProperty<>(List.of(Diagnostic.error(
                                Place.NOWHERE,
                                obstacle.message()
                                        + (obstacle.waysOn().isEmpty()
                                                ? "; add longer data on the Data screen"
                                                : "")))),
                        place -> Optional.empty(),
                        notice -> obstacle.waysOn().entrySet().stream()
                                .map(way -> new Banner.Offer(
                                        way.getKey(), () -> model.choices().set(way.getValue())))
                                .toList())));
        return lines;
    }
}
