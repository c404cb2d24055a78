package fairweather.ui.project;

import fairweather.diagnostics.Diagnostic;
import fairweather.files.Location;
import fairweather.report.briefing.Logo;
import fairweather.report.briefing.Material;
import fairweather.report.design.Composition;
import fairweather.report.design.Design;
import fairweather.report.write.PagedBriefing;
import fairweather.ui.common.Derived;
import fairweather.ui.common.Dialogs;
import fairweather.ui.common.Job;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Watch;
import fairweather.ui.workspace.Workspace;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;

/** Puts a briefing together, and shows its pages. Each choice is a part of the project from the moment it is made. */
final class ComposerViewModel {
    private static final long LOGO_BYTES = 20_000_000;
    private static final double PIXELS_PER_UNIT = 1.1;

    /** A line of the list, with its place among all the parts. */
    record Row(int index, Composition.Part part, String title) {}

    final ReportExport export;
    final Setting<Composition> composition;
    private final Services services;
    private final Job<Material> running;
    private final IntegerProperty page = new SimpleIntegerProperty(1);
    private final ObservableValue<Optional<PagedBriefing.Preview>> preview;

    ComposerViewModel(ReportExport export, Services services) {
        this.export = export;
        this.services = services;
        this.composition = Setting.of(services.design()).part(Design::briefing, Design::withBriefing);
        this.running = new Job<>(services.tasks());
        Workspace workspace = export.workspace;
        Watch.value(
                Watch.computed(() -> ReportExport.basis(workspace.snapshot().getValue()), workspace.snapshot()),
                project -> workspace
                        .current()
                        .getValue()
                        .ifPresent(loaded -> running.start((listener, cancel) ->
                                export.results(project, loaded, cancel).material())));
        record Wanted(Material material, Design design, int page) {}
        this.preview = Derived.from(
                services.tasks(),
                Watch.computed(
                        () -> running.result()
                                .getValue()
                                .map(material ->
                                        new Wanted(material, services.design().get(), page.get())),
                        running.result(),
                        services.design(),
                        page),
                wanted -> Optional.of(
                        PagedBriefing.preview(wanted.material.briefing(wanted.design), wanted.page, PIXELS_PER_UNIT)));
    }

    void close() {
        running.abandon();
    }

    ObservableValue<List<Diagnostic>> problems() {
        return running.problems();
    }

    ObservableValue<Optional<BufferedImage>> picture() {
        return preview.map(shown -> shown.map(PagedBriefing.Preview::page));
    }

    private int pages() {
        return preview.getValue().map(PagedBriefing.Preview::pages).orElse(1);
    }

    ObservableValue<String> position() {
        return Watch.computed(
                () -> running.state().getValue() == Job.State.RUNNING
                        ? "Running each analysis…"
                        : preview.getValue().isEmpty()
                                ? ""
                                : "Page " + Math.min(page.get(), pages()) + " of " + pages(),
                running.state(),
                preview,
                page);
    }

    void turn(int by) {
        page.set(Math.max(1, Math.min(pages(), Math.min(page.get(), pages()) + by)));
    }

    private List<Composition.Part> parts() {
        return new ArrayList<>(running.result()
                .getValue()
                .map(material -> material.parts(composition.get()))
                .orElse(composition.get().parts()));
    }

    ObservableValue<List<Row>> rows() {
        return Watch.computed(
                () -> {
                    List<Composition.Part> parts = parts();
                    return IntStream.range(0, parts.size())
                            .boxed()
                            .flatMap(i -> title(parts.get(i)).map(title -> new Row(i, parts.get(i), title)).stream())
                            .toList();
                },
                running.result(),
                composition.value());
    }

    private Optional<String> title(Composition.Part part) {
        return part.isParagraph()
                ? Optional.of(
                        part.text().isBlank()
                                ? "Your paragraph"
                                : part.text().strip().replace('\n', ' '))
                : running.result()
                        .getValue()
                        .flatMap(material -> material.item(part.item()))
                        .map(item -> item.title()
                                + item.chart()
                                        .map(chart -> " · " + chart.subtitle())
                                        .orElse(""));
    }

    private void change(Consumer<List<Composition.Part>> edit) {
        List<Composition.Part> parts = parts();
        edit.accept(parts);
        composition.set(composition.get().withParts(parts));
    }

    void include(Row row, boolean included) {
        change(parts -> parts.set(row.index, new Composition.Part(row.part.item(), row.part.text(), included)));
    }

    void write(Row row, String text) {
        change(parts -> parts.set(row.index, new Composition.Part("", text, row.part.included())));
    }

    void swap(Row one, Row other) {
        change(parts -> Collections.swap(parts, one.index, other.index));
    }

    /** Before the row given. At the top of the list, it opens the first page. */
    void addParagraph(Optional<Row> before) {
        change(parts -> parts.add(before.map(Row::index).orElse(0), new Composition.Part("", "", true)));
    }

    void remove(Row row) {
        change(parts -> parts.remove(row.index));
    }

    /** The user's paragraphs stay, at the top. */
    void useTheUsual() {
        composition.set(composition
                .get()
                .withParts(composition.get().parts().stream()
                        .filter(Composition.Part::isParagraph)
                        .toList()));
    }

    void chooseLogo() {
        services.banner()
                .attempt(() -> services
                        .dialogs()
                        .chooseFiles(
                                "Choose a logo", List.of(Dialogs.FileKind.of("Pictures", "png", "jpg", "jpeg", "gif")))
                        .stream()
                        .findFirst()
                        .ifPresent(file -> composition.set(composition
                                .get()
                                .withLogo(Logo.encode(Location.of(file).read(LOGO_BYTES))))));
    }
}
