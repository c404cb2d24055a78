package fairweather.ui.common;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Errors, warnings and notes in plain words. Only the first is shown until the user asks for the rest. */
public final class NoticeList extends VBox {
    private static final int MOST_SHOWN = 8;

    private final BooleanProperty expanded = new SimpleBooleanProperty();

    private final Function<Place, Optional<Runnable>> revealer;
    private final Function<Diagnostic, List<Banner.Offer>> mends;

    public NoticeList(ObservableValue<List<Diagnostic>> notices) {
        this(notices, place -> Optional.empty());
    }

    /** A notice gets a link to its place, if the revealer can show that. */
    public NoticeList(ObservableValue<List<Diagnostic>> notices, Function<Place, Optional<Runnable>> revealer) {
        this(notices, revealer, notice -> List.of());
    }

    /** A notice also gets a link for each thing that can be done about it. */
    public NoticeList(
            ObservableValue<List<Diagnostic>> notices,
            Function<Place, Optional<Runnable>> revealer,
            Function<Diagnostic, List<Banner.Offer>> mends) {
        this.revealer = revealer;
        this.mends = mends;
        getStyleClass().add("notices");
        setMinHeight(USE_PREF_SIZE);
        Widgets.shownWhen(notices.map(list -> !list.isEmpty()), this);
        Watch.changes(() -> show(notices.getValue()), notices, expanded);
        show(notices.getValue());
    }

    private void show(List<Diagnostic> notices) {
        List<HBox> rows = notices.stream()
                .sorted(Comparator.comparing(Diagnostic::severity).reversed())
                .limit(expanded.get() ? MOST_SHOWN : 1)
                .map(this::row)
                .toList();
        if (notices.size() > 1) {
            Hyperlink more = new Hyperlink(expanded.get() ? "Fewer" : notices.size() - 1 + " more");
            more.setMinWidth(USE_PREF_SIZE);
            more.setOnAction(event -> expanded.set(!expanded.get()));
            rows.get(0).getChildren().addAll(Widgets.growing(new Region()), more);
        }
        getChildren().setAll(rows);
    }

    private HBox row(Diagnostic notice) {
        Feather icon = switch (notice.severity()) {
            case ERROR -> Feather.ALERT_OCTAGON;
            case WARNING -> Feather.ALERT_TRIANGLE;
            case NOTE -> Feather.INFO;
        };
        HBox row = Widgets.row(new FontIcon(icon), Widgets.paragraph(wording(notice)));
        Stream.concat(
                        mends.apply(notice).stream().map(mend -> Widgets.link(mend.label(), mend.action())),
                        revealer.apply(notice.place()).map(reveal -> Widgets.link("Show", reveal)).stream())
                .forEach(link -> {
                    link.setMinWidth(USE_PREF_SIZE);
                    row.getChildren().add(link);
                });
        row.getStyleClass().addAll("notice", notice.severity().name().toLowerCase(Locale.ROOT));
        return row;
    }

    /** A notice as the window words it. */
    public static String wording(Diagnostic notice) {
        return Wording.forReaders(notice.sentence());
    }

    /** A message with the window's quotation marks. */
    public static String plain(String message) {
        return Wording.forReaders(message);
    }
}
