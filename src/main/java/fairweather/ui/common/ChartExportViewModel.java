package fairweather.ui.common;

import fairweather.report.Caption;
import fairweather.report.Chart;
import fairweather.report.ChartFormat;
import fairweather.report.ChartPainter;
import fairweather.report.ChartSize;
import fairweather.report.ChartTheme;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** A chart on its way to a file or the clipboard. Its caption is kept with the project. */
final class ChartExportViewModel {
    private final Services services;
    private final Chart chart;
    private final ObjectProperty<Caption> caption;
    private final ObjectProperty<ChartFormat> format = new SimpleObjectProperty<>(ChartFormat.PNG);

    public ChartExportViewModel(Services services, Chart chart) {
        this.services = services;
        this.chart = chart;
        this.caption = new SimpleObjectProperty<>(
                Caption.of(Caption.apply(services.captions().get(), chart)));
    }

    public Setting<String> title() {
        return Setting.of(caption).part(Caption::title, (old, title) -> new Caption(title, old.source()));
    }

    public Setting<String> source() {
        return Setting.of(caption).part(Caption::source, (old, source) -> new Caption(old.title(), source));
    }

    public Setting<ChartFormat> format() {
        return Setting.of(format);
    }

    public Setting<ChartSize> size() {
        return Setting.of(services.preferences().chartSize());
    }

    /** Goes back to the title and source line that follow the results. */
    void resetCaption() {
        caption.set(Caption.of(chart));
    }

    private Chart captioned() {
        return chart.withTitles(caption.get().title(), caption.get().source());
    }

    /** As the file will look, fitted to a box. */
    ObservableValue<Optional<BufferedImage>> preview(double width, double height) {
        record Look(Chart chart, ChartSize size) {}
        return Derived.from(
                services.tasks(),
                Watch.computed(() -> Optional.of(new Look(captioned(), size().get())), caption, size().value()),
                look -> Optional.of(picture(
                        look.chart, look.size, 2 * Math.min(width / look.size.width(), height / look.size.height()))));
    }

    private static BufferedImage picture(Chart chart, ChartSize size, double pixelsPerUnit) {
        return new ChartPainter(chart, ChartTheme.LIGHT)
                .picture(size.width(), size.height(), pixelsPerUnit)
                .image();
    }

    void copy(Consumer<BufferedImage> clipboard) {
        Chart shown = captioned();
        ChartSize size = size().get();
        services.tasks().inBackground(() -> {
            BufferedImage image = picture(shown, size, size.pixelsPerUnit());
            services.tasks().inForeground(() -> {
                clipboard.accept(image);
                services.banner().say("copied the chart");
            });
        });
    }

    public void export() {
        Map<String, Caption> captions = new TreeMap<>(services.captions().get());
        captions.put(chart.name(), caption.get());
        captions.remove(chart.name(), Caption.of(chart));
        services.captions().set(captions);
        Chart shown = captioned();
        ChartFormat kind = format.get();
        ChartSize size = size().get();
        services.export(
                "Export chart",
                chart.name(),
                Dialogs.FileKind.of(kind.name(), kind.extension()),
                out -> kind.write(shown, size, out));
    }
}
