package fairweather.ui.common;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import org.apiguardian.api.API;
import org.controlsfx.control.SearchableComboBox;

/**
 * A drop-down of series that narrows as the user types any part of a name or a label. It reports a choice only when
 * its list closes, so that nothing runs for the series passed on the way.
 */
@API(status = INTERNAL)
public final class SeriesPicker<T> extends SearchableComboBox<T> {
    private static final String BEFORE_LABEL = ":";

    private final ObservableValue<T> chosen;
    private final ObservableValue<List<T>> choices;
    private final Function<T, String> naming;

    /** The choice to offer for a search that matches none. */
    private Function<String, Optional<T>> unmatched = typed -> Optional.empty();

    private SeriesPicker(ObservableValue<T> chosen, ObservableValue<List<T>> choices, Function<T, String> naming) {
        this.chosen = chosen;
        this.choices = choices;
        this.naming = naming;
        getStyleClass().add("series-picker");
        setVisibleRowCount(14);
        setPlaceholder(Widgets.label("No series matches", "footnote"));
        setConverter(new Naming<>(naming));
        Watch.changes(this::followSearch, skinProperty());
        Watch.changes(this::follow, chosen, choices);
        follow();
    }

    /** For a row of a form, beneath which any refusal shows. The naming gives a name, then any label after a colon. */
    public static <T> SeriesPicker<T> in(
            Form form, Setting<T> setting, ObservableValue<List<T>> choices, Function<T, String> naming) {
        SeriesPicker<T> picker = new SeriesPicker<>(setting.value(), choices, naming);
        picker.setOnPicked(form.guarded(() -> setting.set(picker.getValue())));
        return picker;
    }

    public static <T> SeriesPicker<T> in(Form form, Setting<T> setting, List<T> choices, Function<T, String> naming) {
        return in(form, setting, new SimpleObjectProperty<>(choices), naming);
    }

    /** For a row of a form. A search that matches no series is itself offered, to be taken as an expression. */
    public static SeriesPicker<String> withExpressions(
            Form form, Setting<String> setting, List<String> names, Function<String, String> naming) {
        SeriesPicker<String> picker = in(
                form,
                setting,
                setting.value()
                        .map(chosen -> Stream.concat(
                                        Stream.of(chosen).filter(own -> !names.contains(own)), names.stream())
                                .toList()),
                naming);
        picker.unmatched = Optional::of;
        return Widgets.explained(picker, "Search for a series, or type an expression such as r - 400*dlog(p).");
    }

    /** For the row above some results, while there is more than one to choose from. */
    public static Node above(String name, Selection selection) {
        SeriesPicker<String> picker = new SeriesPicker<>(selection.label(), selection.labels(), entry -> entry);
        picker.setOnPicked(() -> selection.setting().set(picker.getValue()));
        picker.setAccessibleText(name);
        picker.setId("shown-" + Widgets.idOf(name));
        picker.getStyleClass().add("chart-choice");
        return Widgets.shownWhen(
                selection.labels().map(labels -> labels.size() > 1),
                Widgets.explained(picker, name + " on show. Type to search."));
    }

    /** Like {@link #above}, but a search that matches nothing is itself offered, to be taken as an expression. */
    public static Node orExpression(
            String name, Setting<String> setting, ObservableValue<List<String>> entries, Banner banner) {
        SeriesPicker<String> picker = new SeriesPicker<>(setting.value(), entries, entry -> entry);
        picker.setOnPicked(() -> banner.attempt(() -> setting.set(picker.getValue())));
        picker.unmatched = Optional::of;
        picker.setAccessibleText(name);
        picker.setId("shown-" + Widgets.idOf(name));
        picker.getStyleClass().add("chart-choice");
        return Widgets.explained(
                picker, "The series on the chart. Search for any variable, or type an expression such as yoy(y).");
    }

    private void setOnPicked(Runnable action) {
        Watch.changes(
                () -> {
                    if (!isShowing()) {
                        if (getValue() != null) {
                            action.run();
                        }
                        // The skin is about to clear its search, which may clear the value too.
                        Platform.runLater(this::follow);
                    }
                },
                showingProperty());
    }

    private void follow() {
        if (!isShowing() && !getItems().equals(choices.getValue())) {
            // New items blank the skin's field, and only a change of value fills it again.
            setValue(null);
        }
        list(choices.getValue());
        if (!isShowing()) {
            setValue(chosen.getValue());
        }
    }

    private void followSearch() {
        if (lookup(".combo-box-search") instanceof TextField search) {
            Watch.changes(() -> highlight(search.getText().strip()), search.textProperty());
        }
    }

    /** Enter then takes the series that has the name typed, rather than the first whose label mentions it. */
    private void highlight(String search) {
        if (!isShowing()) {
            return;
        }
        if (search.isEmpty()) {
            list(choices.getValue());
            return;
        }
        String typed = search.toLowerCase(Locale.ROOT);
        Function<T, String> text = choice -> naming.apply(choice).toLowerCase(Locale.ROOT) + BEFORE_LABEL;
        Optional<T> best = choices.getValue().stream()
                .filter(choice -> Arrays.stream(typed.split(" ", -1)).allMatch(text.apply(choice)::contains))
                .min(Comparator.comparing(
                        text,
                        Comparator.comparing((String entry) -> !entry.startsWith(typed + BEFORE_LABEL))
                                .thenComparing(entry -> !entry.startsWith(typed))));
        // "r - p" must not be taken for a search that some label happens to match.
        if (search.matches(".*([+*/^]| - ).*")
                && unmatched.apply(search).isPresent()
                && best.filter(found -> text.apply(found).startsWith(typed + BEFORE_LABEL))
                        .isEmpty()) {
            best = Optional.empty();
        }
        Optional<T> extra = best.isPresent() ? Optional.empty() : unmatched.apply(search);
        list(extra.map(List::of).orElse(choices.getValue()));
        setValue(best.or(() -> extra).orElse(null));
        scrollToValue();
    }

    private void list(List<T> items) {
        if (!getItems().equals(items)) {
            setItems(FXCollections.observableArrayList(items));
        }
    }

    private void scrollToValue() {
        if (lookup("#filtered") instanceof ComboBox<?> filtered
                && filtered.getSkin() instanceof ComboBoxListViewSkin<?> skin
                && skin.getPopupContent() instanceof ListView<?> list) {
            list.scrollTo(Math.max(0, list.getItems().indexOf(getValue())));
        }
    }
}
