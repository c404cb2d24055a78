package fairweather.ui.data;

import fairweather.diagnostics.Wording;
import fairweather.files.data.ReadOptions;
import fairweather.files.data.Reading;
import fairweather.numerics.Decimals;
import fairweather.series.Frequency;
import fairweather.ui.common.Form;
import fairweather.ui.common.SeriesPicker;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import fairweather.ui.project.Opening;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The files, the corrections to how the chosen one is read, and the series that the model still lacks. */
final class DataForm extends Form {
    private static final int MOST_LACKING = 12;
    private static final List<String> CODE_PAGES = List.of(
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "windows-874",
            "KOI8-R",
            "IBM866",
            "IBM850",
            "MacRoman",
            "Shift_JIS",
            "EUC-JP",
            "GB18030",
            "Big5",
            "EUC-KR");

    private final DataViewModel model;

    DataForm(DataViewModel model, Services services, Node downloads) {
        this.model = model;
        Button remove = Widgets.iconButton("Remove this file", Feather.X, model::removeFile);
        remove.disableProperty().bind(model.reading().map(Optional::isEmpty));
        heading(
                "Files",
                new HBox(
                        Widgets.withId("add-data", Widgets.iconButton("Add a file…", Feather.PLUS, model::chooseFiles)),
                        Widgets.iconButton(
                                "Paste cells from a spreadsheet",
                                Feather.CLIPBOARD,
                                () -> DataView.paste(model, services)),
                        remove));
        ListView<String> files = Widgets.list("Files", model.file());
        files.prefHeightProperty().bind(model.file().labels().map(names -> 26 * Math.min(6, names.size()) + 4));
        add(files);
        add(downloads);
        add(
                Widgets.shownWhen(
                        model.workspace.openings().map(unused -> model.workspace.hasModel()),
                        Widgets.explained(
                                Widgets.withId(
                                        "add-vintages",
                                        Widgets.link(
                                                "Add vintages…",
                                                () -> model.addVintages(services.dialogs()
                                                        .chooseFiles("Add vintages", List.of(Opening.DATA))))),
                                "Files of series as they were published on each of many days, from the Philadelphia Fed or ALFRED.")));
        addLacking(when(model.lacking().map(names -> !names.isEmpty())));
        addOptions(when(model.reading().map(Optional::isPresent)), model.options());
    }

    private void addLacking(Form section) {
        section.heading("The model still lacks");
        VBox rows = new VBox();
        Watch.value(model.lacking(), names -> {
            Form form = new Form();
            form.getStyleClass().add("inner");
            names.stream()
                    .limit(MOST_LACKING)
                    .forEach(name -> form.add(
                            name,
                            "Choose the column that holds this series.",
                            SeriesPicker.in(
                                    form,
                                    new Setting<>(new SimpleStringProperty(""), column -> model.map(column, name)),
                                    model.columns(),
                                    column -> column.isEmpty() ? "Pick a column" : model.entryOf(column))));
            if (names.size() > MOST_LACKING) {
                form.add(Widgets.label("And " + (names.size() - MOST_LACKING) + " more.", "footnote"));
            }
            rows.getChildren().setAll(form);
        });
        section.add(rows);
    }

    private void addOptions(Form form, Setting<ReadOptions> options) {
        form.heading("How to read this file");
        ObservableValue<List<Optional<String>>> sheets = model.reading()
                .map(reading -> orAutomatic(withAll(reading.map(Reading::sheets).orElse(List.of()))));
        Form workbook = form.when(sheets.map(names -> names.size() > 1));
        workbook.add(
                "Sheet",
                "Automatic: the first that is visible and has data.",
                workbook.choice(
                        options.part(
                                ReadOptions::sheet,
                                (own, sheet) -> own.sheet().equals(sheet)
                                        ? own
                                        : own.withSheet(sheet).withFirstPeriod(Optional.empty())),
                        sheets,
                        sheet -> sheet.orElse("Automatic").replace(ReadOptions.ALL_SHEETS, "All sheets")));
        form.add(
                "Periods run",
                "Down the side, or across the top.",
                form.choice(
                        options.part(ReadOptions::direction, ReadOptions::withDirection),
                        List.of(ReadOptions.Direction.values()),
                        DataForm::word));
        form.add(
                "Names in",
                "The row of the series' names, or their column if the periods run across. Leave it empty to have it found.",
                form.text(
                        options.part(ReadOptions::header, ReadOptions::withHeader),
                        text -> text.isEmpty() ? OptionalInt.empty() : OptionalInt.of((int) Decimals.parseTyped(text)),
                        row -> row.isPresent() ? Integer.toString(row.getAsInt()) : ""));
        form.add(
                "Frequency",
                "Of the file's own periods, where they could be of more than one.",
                form.choice(
                        options.part(ReadOptions::frequency, ReadOptions::withFrequency),
                        orAutomatic(List.of(Frequency.values())),
                        frequency -> frequency.map(DataForm::word).orElse("Automatic")));
        form.add(
                "Dates",
                "How to read a date such as 01/04/1990.",
                form.choice(
                        options.part(ReadOptions::dateOrder, ReadOptions::withDateOrder),
                        List.of(ReadOptions.DateOrder.values()),
                        order -> switch (order) {
                            case AUTOMATIC -> "Automatic";
                            case DMY -> "Day first";
                            case MDY -> "Month first";
                        }));
        form.add(
                "Decimals",
                "The mark that sets off the decimals.",
                form.choice(
                        options.part(ReadOptions::decimalMark, ReadOptions::withDecimalMark),
                        List.of(ReadOptions.DecimalMark.values()),
                        DataForm::word));
        form.add(
                "Convert by",
                "What stands for the days, weeks or months of one of the model's periods.",
                form.choice(
                        options.part(ReadOptions::aggregation, ReadOptions::withAggregation),
                        List.of(ReadOptions.Aggregation.values()),
                        DataForm::word));
        addMarks(form, options);
        form.add(Widgets.explained(
                form.check("Newer than the files above", options.part(ReadOptions::newer, ReadOptions::withNewer)),
                "Its figures take the place of theirs. Otherwise files that share a series must agree."));
        form.add(renamings(options));
    }

    private static void addMarks(Form form, Setting<ReadOptions> options) {
        form.add(
                "A dash is",
                "What a cell that holds only a dash stands for. Automatic: missing, with a warning.",
                form.choice(
                        options.part(ReadOptions::dashMeans, ReadOptions::withDashMeans),
                        List.of(ReadOptions.Dash.values()),
                        DataForm::word));
        form.when(options.value().map(own -> own.fiscalYear() != ReadOptions.FiscalYear.UNKNOWN))
                .add(
                        "Fiscal year starts",
                        "The month, in the year that names it or in the one before.",
                        form.choice(
                                options.part(ReadOptions::fiscalYear, ReadOptions::withFiscalYear),
                                List.of(ReadOptions.FiscalYear.values()),
                                one -> word(one).replace('_', ' ')));
        form.add(
                "Encoding",
                "The code page of a text file that is not Unicode.",
                form.choice(
                        options.part(ReadOptions::codePage, ReadOptions::withCodePage),
                        options.value()
                                .map(own -> orAutomatic(Stream.concat(CODE_PAGES.stream(), own.codePage().stream())
                                        .distinct()
                                        .toList())),
                        name -> name.orElse("Automatic")));
    }

    private static VBox renamings(Setting<ReadOptions> options) {
        VBox renamed = new VBox();
        Watch.value(
                options.value(),
                own -> renamed.getChildren()
                        .setAll(own.names().entrySet().stream()
                                .map(entry -> Widgets.row(
                                        new Label(entry.getKey() + " is called " + entry.getValue()),
                                        Widgets.growing(new Region()),
                                        Widgets.iconButton(
                                                "Give it back its own name",
                                                Feather.X,
                                                () -> options.set(own.renaming(entry.getValue(), entry.getKey())))))
                                .toList()));
        return renamed;
    }

    private static List<String> withAll(List<String> sheets) {
        return sheets.size() < 2
                ? sheets
                : Stream.concat(Stream.of(ReadOptions.ALL_SHEETS), sheets.stream())
                        .toList();
    }

    private static <T> List<Optional<T>> orAutomatic(List<T> choices) {
        return Stream.concat(Stream.of(Optional.<T>empty()), choices.stream().map(Optional::of))
                .toList();
    }

    private static String word(Enum<?> choice) {
        return Wording.capitalised(choice.name().toLowerCase(Locale.ROOT));
    }
}
