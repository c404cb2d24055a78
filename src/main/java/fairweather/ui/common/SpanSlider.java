package fairweather.ui.common;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.apiguardian.api.API;
import org.controlsfx.control.RangeSlider;

/** A span within the data, whose ends or middle can be dragged. The setting changes when the user lets go. */
@API(status = INTERNAL)
public final class SpanSlider extends RangeSlider {
    private final Setting<Span> span;
    private final ObservableValue<Optional<Span>> data;

    /** For a row of a form, beneath which any refusal shows. It is hidden while there are no data. */
    public SpanSlider(Form form, String name, Setting<Span> span, ObservableValue<Optional<Span>> data) {
        this.span = span;
        this.data = data;
        setId(Widgets.idOf(name) + "-slider");
        setAccessibleText(name);
        setBlockIncrement(1);
        Widgets.shownWhen(data.map(Optional::isPresent), this);
        Runnable commit = form.guarded(() -> span.set(dragged()));
        Runnable release = () -> {
            commit.run();
            follow();
        };
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> release.run());
        addEventFilter(KeyEvent.KEY_RELEASED, event -> release.run());
        Tooltip readout = new Tooltip();
        setTooltip(readout);
        Watch.changes(() -> readout.setText(dragged().label()), lowValueProperty(), highValueProperty());
        Watch.changes(this::follow, span.value(), data);
        follow();
    }

    private Span dragged() {
        Frequency frequency = span.get().frequency();
        int first = (int) Math.round(getLowValue());
        return new Span(
                new Period(frequency, first), new Period(frequency, Math.max(first, (int) Math.round(getHighValue()))));
    }

    /** Each value is held between the others as it is set, so the range opens fully before it narrows. */
    private void follow() {
        Span own = span.get();
        Span whole = data.getValue()
                .filter(known -> known.frequency() == own.frequency())
                .orElse(own)
                .hull(own);
        setMin(0);
        setLowValue(0);
        setMax(whole.last().index());
        setHighValue(own.last().index());
        setLowValue(own.first().index());
        setMin(whole.first().index());
    }
}
