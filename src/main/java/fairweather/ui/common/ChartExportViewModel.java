package fairweather.ui.common;

import fairweather.report.Caption;
import fairweather.report.Chart;
import fairweather.report.ChartData;
import fairweather.report.ChartFormat;
import fairweather.report.ChartPainter;
import fairweather.report.ChartSize;
import fairweather.report.HouseStyle;
import fairweather.report.Layer;
import fairweather.report.Look;
import fairweather.report.Scale;
import fairweather.report.TableFormat;
import fairweather.report.design.ChartEdit;
import fairweather.report.write.ChartWriter;
import fairweather.report.write.MissingGlyphs;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** A chart that is being edited, or is on its way to a file or the clipboard. Each edit is kept with the project at once. */
final class ChartExportViewModel {
    /** A kind of file: the chart itself, or its numbers. */
    record Target(String description, Optional<ChartFormat> picture, TableFormat numbers) {
        String extension() {
            return picture.map(ChartFormat::extension).orElse(numbers.extension());
        }
    }

    static final List<Target> TARGETS = List.of(
            picture("PNG", ChartFormat.PNG),
            picture("SVG", ChartFormat.SVG),
            picture("PDF", ChartFormat.PDF),
            picture("Word", ChartFormat.DOCX),
            picture("PowerPoint, editable", ChartFormat.PPTX),
            new Target("Its numbers, Excel", Optional.empty(), TableFormat.XLSX),
            new Target("Its numbers, CSV", Optional.empty(), TableFormat.CSV));

    private final Services services;
    private final Chart plain;
    private final Caveat caveat;
    private final ObjectProperty<Target> target = new SimpleObjectProperty<>(TARGETS.get(0));

    ChartExportViewModel(Services services, Chart chart, Caveat caveat) {
        this.caveat = caveat;
        this.services = services;
        this.plain = chart;
    }

    Setting<ChartEdit> edit() {
        return Setting.of(services.design())
                .part(design -> design.editOf(plain.name()), (design, other) -> design.withEdit(plain.name(), other));
    }

    private static Target picture(String description, ChartFormat format) {
        return new Target(description, Optional.of(format), TableFormat.CSV);
    }

    /** A project of release 1 keeps its titles as captions, which any edit goes on top of. */
    private Chart captioned() {
        return Caption.apply(services.captions().get(), plain);
    }

    Setting<String> text(ChartEdit.Text which) {
        return edit().part(
                        own -> own.text(which, captioned()),
                        (own, text) -> own.withText(which, text, captioned()),
                        services.captions());
    }

    /** The labels of its lines, bands and bars, as they first were. */
    List<String> series() {
        return plain.layers().stream()
                .map(Layer::label)
                .filter(label -> !label.isEmpty())
                .distinct()
                .toList();
    }

    Setting<String> label(String series) {
        return edit().part(
                        own -> own.labels().getOrDefault(series, series), (own, label) -> own.withLabel(series, label));
    }

    Setting<Boolean> shown(String series) {
        return edit().part(own -> !own.hidden().contains(series), (own, shown) -> own.showing(series, shown));
    }

    boolean hasDates() {
        return plain.x() instanceof Scale.Calendar;
    }

    /** What a number on the axis is a multiple of: a probability is typed in percent. */
    double unit() {
        return plain.y() instanceof Scale.Share ? 0.01 : 1;
    }

    Setting<Target> target() {
        return Setting.of(target);
    }

    Setting<ChartSize> size() {
        return Setting.of(services.preferences().chartSize());
    }

    /** Goes back to the chart as the results give it. */
    void reset() {
        Map<String, Caption> captions = new TreeMap<>(services.captions().get());
        captions.remove(plain.name());
        services.captions().set(captions);
        services.design().set(services.design().get().withEdit(plain.name(), ChartEdit.NONE));
    }

    private record Wanted(Chart chart, ChartSize size, HouseStyle style) {
        BufferedImage picture(double pixelsPerUnit) {
            return new ChartPainter(chart, Look.onPaper(style))
                    .picture(size.width(), size.height(), pixelsPerUnit)
                    .image();
        }
    }

    private Wanted wanted() {
        return new Wanted(
                caveat.mark(services.design().get().applyTo(captioned())),
                size().get(),
                services.design().get().style());
    }

    /** As the file will look, fitted to a box. */
    ObservableValue<Optional<BufferedImage>> preview(double width, double height) {
        return Derived.from(
                services.tasks(),
                Watch.computed(() -> Optional.of(wanted()), services.design(), services.captions(), size().value()),
                wanted -> Optional.of(
                        wanted.picture(2 * Math.min(width / wanted.size.width(), height / wanted.size.height()))));
    }

    void copy(Consumer<BufferedImage> clipboard) {
        Wanted wanted = wanted();
        services.tasks().inBackground(() -> {
            BufferedImage image = wanted.picture(wanted.size.pixelsPerUnit());
            services.tasks().inForeground(() -> {
                clipboard.accept(image);
                services.banner().say("copied the chart");
            });
        });
    }

    void export() {
        Wanted wanted = wanted();
        Target kind = target.get();
        services.export(
                "Export chart",
                plain.name(),
                Dialogs.FileKind.of(kind.description(), kind.extension()),
                out -> {
                    if (kind.picture.isPresent()) {
                        ChartWriter.write(kind.picture.get(), wanted.chart, wanted.size, wanted.style, out);
                    } else {
                        kind.numbers.write(ChartData.table(wanted.chart), out);
                    }
                },
                () -> kind.picture
                        .map(format -> new MissingGlyphs(wanted.style)
                                .in(wanted.chart, format)
                                .warnings())
                        .orElseGet(caveat::warnings));
    }
}
