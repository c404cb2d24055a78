package fairweather.ui.common;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.numerics.Decimals;
import fairweather.report.Cell;
import fairweather.series.Period;
import fairweather.series.RealTimeData;
import fairweather.series.Span;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;

/** A column of settings. A value that is refused gets its reason directly beneath its control. */
public class Form extends VBox {

    /** The reason shown beneath the row that is being built. */
    private Label problem = newProblem();

    public Form() {
        getStyleClass().add("form");
    }

    private static Label newProblem() {
        Label label = Widgets.paragraph("", "field-problem");
        return Widgets.shownWhen(label.textProperty().isNotEmpty(), label);
    }

    public void heading(String text, Node... actions) {
        HBox row = Widgets.row(Widgets.label(text, "form-heading"), Widgets.growing(new Region()));
        row.getChildren().addAll(actions);
        row.getStyleClass().add("form-section");
        getChildren().add(row);
    }

    /** Ends a row, whose controls must have been made by this form since the last one. */
    public void add(Node row) {
        getChildren().addAll(row, problem);
        problem = newProblem();
    }

    public void add(String name, String explanation, Control control) {
        Label label = Widgets.explained(Widgets.label(name, "field-name"), explanation);

        label.setLabelFor(control);
        control.setAccessibleText(name);
        control.setId(Widgets.idOf(name));
        control.setPrefWidth(60);
        control.setMaxWidth(Double.MAX_VALUE);
        add(Widgets.row(label, Widgets.growing(Widgets.explained(control, explanation))));
    }

    /** A row for each end. Moving one past the other takes that along. */
    public void addSpan(String first, String last, String explanation, Setting<Span> span) {
        add(
                first,
                explanation,
                period(span.part(
                        Span::first,
                        (own, start) -> new Span(
                                start,
                                start.frequency() == own.frequency() && start.isAfter(own.last())
                                        ? start
                                        : own.last()))));
        add(
                last,
                explanation,
                period(span.part(
                        Span::last,
                        (own, end) -> new Span(
                                end.frequency() == own.frequency() && end.isBefore(own.first()) ? end : own.first(),
                                end))));
    }

    /** Wraps an action so that a refusal shows beneath the current row. */
    public Runnable guarded(Runnable action) {
        Label shown = problem;
        return () -> {
            try {
                action.run();
                shown.setText("");
            } catch (BadInputException refusal) {
                shown.setText(Wording.forReaders(refusal.diagnostics().get(0).sentence()));
            }
        };
    }

    public CheckBox check(String text, Setting<Boolean> setting) {
        CheckBox box = new CheckBox(text);
        box.setMnemonicParsing(false);
        Watch.value(setting.value(), box::setSelected);
        Runnable apply = guarded(() -> setting.set(box.isSelected()));
        // A refused click leaves nothing in the box to correct, so its reason goes when the user moves on.
        Watch.changes(guarded(() -> {}), box.focusedProperty());
        box.setOnAction(event -> {
            apply.run();
            box.setSelected(setting.get());
        });
        return box;
    }

    public <T> ComboBox<T> choice(Setting<T> setting, List<T> choices, Function<T, String> naming) {
        return choice(setting, new SimpleObjectProperty<>(choices), naming);
    }

    public <T> ComboBox<T> choice(Setting<T> setting, ObservableValue<List<T>> choices, Function<T, String> naming) {
        ChoiceField<T> field = new ChoiceField<>(setting.value(), choices, naming);
        field.setOnChosen(guarded(() -> setting.set(field.getValue())));
        return field;
    }

    /** Takes effect on Enter, or on leaving the field. */
    public <T> TextField text(Setting<T> setting, Function<String, T> parse, Function<T, String> print) {
        TextField field = new TextField();
        bind(field, field, setting, parse, print);
        return field;
    }

    /** Takes effect with each key. What is typed stays, even while it is refused. */
    public TextField liveText(Setting<String> setting) {
        return live(new TextField(), setting);
    }

    public <C extends TextInputControl> C live(C field, Setting<String> setting) {
        Watch.value(setting.value(), value -> {
            if (!value.equals(field.getText())) {
                field.setText(value);
            }
        });
        Watch.changes(guarded(() -> setting.set(field.getText())), field.textProperty());
        return field;
    }

    public TextField number(Setting<Double> setting) {
        return text(setting, Decimals::parseTyped, Decimals::exact);
    }

    /** A form within this one, for settings that are seldom changed, which a link unfolds. */
    public Form more() {
        Form rest = new Form();
        rest.getStyleClass().add("inner");
        BooleanProperty open = new SimpleBooleanProperty();
        Hyperlink link = Widgets.withId("more", Widgets.link("", () -> open.set(!open.get())));
        link.textProperty().bind(open.map(unfolded -> unfolded ? "Fewer settings" : "More settings"));
        getChildren().addAll(Widgets.shownWhen(open, rest), link);
        return rest;
    }

    /** A form within this one, which is there only while a condition holds. */
    public Form when(ObservableValue<Boolean> condition) {
        Form part = new Form();
        part.getStyleClass().add("inner");
        getChildren().add(Widgets.shownWhen(condition, part));
        return part;
    }

    private <T> void bind(
            Control owner, TextField field, Setting<T> setting, Function<String, T> parse, Function<T, String> print) {
        Watch.value(setting.value(), value -> field.setText(print.apply(value)));
        Runnable commit = guarded(() -> {
            // A value that is shown rounded keeps its digits until it is changed.
            if (!field.getText().equals(print.apply(setting.get()))) {
                setting.set(parse.apply(field.getText().strip()));
            }
            field.setText(print.apply(setting.get()));
        });
        field.setOnAction(event -> commit.run());
        Watch.changes(
                () -> {
                    if (!owner.isFocused()) {
                        commit.run();
                    }
                },
                owner.focusedProperty());
    }

    /** A field with arrows, which move the value by so many steps. */
    <T> Spinner<String> stepper(
            Setting<T> setting, Function<String, T> parse, Function<T, String> print, BiFunction<T, Integer, T> step) {
        Spinner<String> spinner = new Spinner<>();
        AtomicInteger steps = new AtomicInteger();
        Runnable move = guarded(() -> setting.set(step.apply(setting.get(), steps.get())));
        SpinnerValueFactory<String> values = new SpinnerValueFactory<>() {
            @Override
            public void increment(int by) {
                steps.set(by);
                move.run();
            }

            @Override
            public void decrement(int by) {
                increment(-by);
            }
        };
        values.setConverter(new javafx.util.converter.DefaultStringConverter());
        spinner.setValueFactory(values);
        spinner.setEditable(true);
        bind(spinner, spinner.getEditor(), setting, parse, print);
        return spinner;
    }

    public Spinner<String> period(Setting<Period> setting) {
        return stepper(setting, Period::parse, Period::toString, Period::plus);
    }

    /** A day, or none for today. Its arrows go from the middle of one month to that of the next. */
    @API(status = INTERNAL)
    public Spinner<String> day(Setting<Optional<LocalDate>> setting) {
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        return stepper(
                setting,
                text -> text.isEmpty() || text.equalsIgnoreCase("today")
                        ? Optional.empty()
                        : Optional.of(RealTimeData.parseDay(text)),
                day -> day.map(LocalDate::toString).orElse("Today"),
                (day, by) -> Optional.of(day.orElse(today).withDayOfMonth(15).plusMonths(by))
                        .filter(today::isAfter));
    }

    public Spinner<String> count(Setting<Integer> setting) {
        return stepper(setting, Form::wholeNumber, Object::toString, Integer::sum);
    }

    /** Its arrows go through 1, 2, 5, 10, 20 and so on. */
    public Spinner<String> largeCount(Setting<Integer> setting) {
        NavigableSet<Integer> round = new TreeSet<>();
        IntStream.range(0, 9)
                .map(power -> (int) Math.pow(10, power))
                .forEach(ten -> round.addAll(List.of(ten, 2 * ten, 5 * ten, 10 * ten)));
        return stepper(
                setting,
                Form::wholeNumber,
                count -> Cell.count(count).text(),
                (count, by) -> Objects.requireNonNullElse(by > 0 ? round.higher(count) : round.lower(count), count));
    }

    public TextField seed(Setting<Long> setting) {
        return text(setting, text -> whole(text, Long.MAX_VALUE), Object::toString);
    }

    private static int wholeNumber(String text) {
        return (int) whole(text, Integer.MAX_VALUE);
    }

    /** Thousands may be set off in any country's way. */
    private static long whole(String text, long largest) {
        String digits = text.replaceAll("[,.' \\u00a0_](?=\\d{3}(\\D|$))", "");
        if (!digits.matches("-?\\d{1,18}") || Math.abs(Long.parseLong(digits)) > largest) {
            throw new BadInputException(Wording.quote(text) + " is not a whole number, or is too large");
        }
        return Long.parseLong(digits);
    }
}
