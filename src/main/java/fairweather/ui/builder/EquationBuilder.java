package fairweather.ui.builder;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.application.Tryout;
import fairweather.language.Operator;
import fairweather.series.Frequency;
import fairweather.series.Sample;
import fairweather.series.Span;
import fairweather.ui.common.ChartPane;
import fairweather.ui.common.Form;
import fairweather.ui.common.NoticeList;
import fairweather.ui.common.SeriesPicker;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Sheets;
import fairweather.ui.common.TablePane;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import fairweather.ui.events.Transform;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.kordamp.ikonli.feather.Feather;

/** An equation or an identity as lines of drop-downs, beside what it gives on the data. */
@API(status = INTERNAL)
public final class EquationBuilder {
    private static final Map<Operator, String> SIGNS = Map.of(
            Operator.ADD, "plus", Operator.SUBTRACT, "less", Operator.MULTIPLY, "times", Operator.DIVIDE, "over");

    private EquationBuilder() {}

    public static void show(Node owner, EquationViewModel model, Services services) {
        Sheets.show(
                owner,
                services,
                "Equation",
                () -> {
                    ObservableValue<Optional<Tryout>> tryout = model.tryout(services.tasks());
                    TablePane table = Widgets.withId(
                            "trial-estimates", new TablePane(services, tryout.map(own -> own.flatMap(Tryout::table))));
                    table.setPrefRows(6);
                    table.setMinHeight(Region.USE_PREF_SIZE);
                    return page(model, equation(model, tryout), tryout, services, table);
                },
                "Cancel",
                "Use this equation",
                model::applyAsTyped);
    }

    public static void show(Node owner, IdentityViewModel model, Services services) {
        Sheets.show(
                owner,
                services,
                "Identity",
                () -> page(model, identity(model), model.tryout(services.tasks()), services),
                "Cancel",
                "Use this identity",
                model::apply);
    }

    private static Region page(
            RelationViewModel model,
            Form form,
            ObservableValue<Optional<Tryout>> tryout,
            Services services,
            Node... above) {
        TextArea text = Widgets.withId("as-text", new TextArea());
        text.getStyleClass().add("code");
        text.setAccessibleText("As text");
        text.setPrefRowCount(3);
        text.setEditable(model instanceof EquationViewModel);
        text.setFocusTraversable(text.isEditable());
        text.setMouseTransparent(!text.isEditable());
        ObservableValue<String> written = model.text();
        Watch.value(written, text::setText);
        Label replacement = Widgets.paragraph("", "field-problem");
        replacement.textProperty().bind(model.replacement());
        form.heading("As text");
        VBox box = new VBox(4, text, replacement);
        if (model instanceof EquationViewModel equation) {
            Runnable take = form.guarded(() -> equation.take(text.getText()));
            Node link = Widgets.withId("take-text", Widgets.link("Turn this text into the lists", take));
            box.getChildren()
                    .add(
                            1,
                            Widgets.shownWhen(
                                    Watch.computed(
                                            () -> !text.getText().equals(written.getValue()),
                                            text.textProperty(),
                                            written),
                                    link));
            Watch.value(text.textProperty(), equation.typed::set);
        }
        form.add(box);
        ScrollPane side = Widgets.scrolling(form);
        side.setMinWidth(520);
        side.setMaxWidth(520);
        VBox results = new VBox(8, above);
        results.getChildren()
                .addAll(
                        Widgets.growing(new ChartPane(services, tryout.map(own -> own.flatMap(Tryout::chart)))),
                        new NoticeList(
                                tryout.map(own -> own.map(Tryout::notices).orElse(List.of()))));
        HBox page = new HBox(8, side, Widgets.growing(results));
        page.setPrefSize(1240, 540);
        return page;
    }

    private static Form equation(EquationViewModel model, ObservableValue<Optional<Tryout>> tryout) {
        Form form = new Form();
        form.heading("Explain");
        form.add(Widgets.row(term(model, form, Setting.of(model.left), "left").toArray(Node[]::new)));
        form.heading("By");
        form.add(Widgets.row(
                form.check("A constant", Setting.of(model.constant)),
                form.check("A trend", Setting.of(model.trend)),
                Widgets.shownWhen(
                        new SimpleBooleanProperty(model.data.frequency() != Frequency.ANNUAL),
                        form.check("The seasons", Setting.of(model.seasons)))));
        form.add(rows(model, model.terms, "term", model::nextTerm, false));
        form.heading("Estimate");
        Setting<Span> sample = new Setting<>(
                Watch.computed(
                        () -> model.sample
                                .get()
                                .map(Sample::hull)
                                .filter(span -> !span.isOpen())
                                .or(() -> tryout.getValue().flatMap(Tryout::sample))
                                .orElse(model.data.span()),
                        model.sample,
                        tryout),
                model::useSample);
        form.addSpan(
                "From",
                "To",
                "The sample. Until you change it, it is the model's, or all that the data allow.",
                sample);
        form.add(
                "Errors",
                "Autoregressive errors carry a part of each period's error into the next.",
                form.choice(
                        Setting.of(model.errorLags),
                        List.of(0, 1, 2, 3, 4),
                        order -> order == 0 ? "Independent" : "Autoregressive, of order " + order));
        form.add(
                "Method",
                "Use instruments if a term of this period depends on the left side in turn.",
                form.choice(
                        new Setting<>(model.twoStage, model::useTwoStage),
                        List.of(false, true),
                        twoStage -> twoStage ? "Two-stage least squares" : "Least squares"));
        Form instruments = form.when(model.twoStage);
        instruments.heading(model.hasDefaultInstruments() ? "Instruments, if not the model's" : "Instruments");
        instruments.add(rows(model, model.instruments, "instrument", model::nextInstrument, false));
        return form;
    }

    private static Form identity(IdentityViewModel model) {
        Form form = new Form();
        form.heading("Determine");
        form.add(Widgets.row(term(model, form, Setting.of(model.left), "left").toArray(Node[]::new)));
        form.add(
                "Or a new one",
                "The name of a series that the data lack.",
                form.text(model.newName(), name -> name, name -> name));
        form.heading("As");
        form.add(rows(model, model.terms, "term", model::nextTerm, true));
        return form;
    }

    private static List<Node> term(RelationViewModel model, Form form, Setting<Term> term, String name) {
        Setting<String> series = term.part(Term::series, Term::withSeries);
        return List.of(
                Widgets.sized(
                        "Transform of " + name,
                        158,
                        form.choice(
                                term.part(Term::transform, Term::withTransform), Term.TRANSFORMS, Transform::label)),
                Widgets.growing(stretching(Widgets.sized(
                        "Series of " + name,
                        90,
                        name.equals("left")
                                ? SeriesPicker.in(form, series, model.names(), model::entryOf)
                                : SeriesPicker.withExpressions(form, series, model.names(), model::entryOf)))));
    }

    private static Control stretching(Control control) {
        control.setMaxWidth(Double.MAX_VALUE);
        return control;
    }

    /** Rows are built anew only when their number changes, so that a control keeps the focus while it is used. */
    private static Node rows(RelationViewModel model, Terms terms, String kind, Supplier<Term> next, boolean signed) {
        VBox rows = new VBox(4);
        Watch.value(terms.value().map(List::size), count -> {
            rows.getChildren()
                    .setAll(IntStream.range(0, count)
                            .mapToObj(index -> row(model, terms, kind + " " + index, index, signed))
                            .toList());
            rows.getChildren()
                    .add(Widgets.withId(
                            "add-" + kind,
                            Widgets.link(
                                    kind.equals("term") ? "Add a term" : "Add an instrument",
                                    () -> terms.add(next.get()))));
        });
        return rows;
    }

    private static Node row(RelationViewModel model, Terms terms, String name, int index, boolean signed) {
        Form line = new Form();
        line.getStyleClass().add("inner");
        Setting<Term> term = terms.row(index);
        HBox row = Widgets.row();
        row.setSpacing(5);
        if (signed) {
            Node sign = Widgets.sized(
                    "Sign of " + name,
                    80,
                    line.choice(
                            term.part(Term::operator, Term::withOperator),
                            SIGNS.keySet().stream().sorted().toList(),
                            operator -> SIGNS.getOrDefault(operator, "")));
            sign.setVisible(index > 0);
            row.getChildren().add(sign);
        }
        row.getChildren().addAll(term(model, line, term, name));
        Label lag = new Label("lag");
        lag.setMinWidth(Region.USE_PREF_SIZE);
        row.getChildren()
                .addAll(
                        lag,
                        Widgets.sized("Lag of " + name, 62, line.count(term.part(Term::lag, Term::withLag))),
                        Widgets.iconButton("Remove this line", Feather.X, () -> terms.remove(index)));
        line.add(row);
        return line;
    }
}
