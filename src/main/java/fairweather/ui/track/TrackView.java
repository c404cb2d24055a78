package fairweather.ui.track;

import fairweather.evaluation.BacktestSettings;
import fairweather.evaluation.Contest;
import fairweather.evaluation.Outcomes;
import fairweather.evaluation.ScoreSettings;
import fairweather.evaluation.TrackSettings;
import fairweather.report.present.ContestReport;
import fairweather.report.present.PeriodsAhead;
import fairweather.report.present.TrackCharts;
import fairweather.report.present.TrackReport;
import fairweather.simulation.Sources;
import fairweather.ui.common.ChartPane;
import fairweather.ui.common.ChoiceField;
import fairweather.ui.common.Form;
import fairweather.ui.common.SeriesPicker;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.TablePane;
import fairweather.ui.common.Tabs;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import fairweather.ui.workspace.AnalysisView;
import fairweather.ui.workspace.TrialFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The Track record screen. */
public final class TrackView {
    private static final List<Integer> HALVES = List.of(1, 1);

    private TrackView() {}

    public static Node create(TrackViewModel model, Services services) {
        Tabs tabs = new Tabs(ChoiceField.of("Event", model.event()));
        tabs.add("History", history(model, services));
        TablePane standings =
                Widgets.withId("standings", new TablePane(services, model.ofEvent(ContestReport::standings)));
        standings.setPrefRows(6);
        tabs.add(
                "Contest",
                Widgets.chartsOverTables(
                        services, new ChartPane(services, model.ofEvent(ContestReport::together)), standings));
        tabs.add(
                "Reliability",
                Widgets.chartsOverTables(
                        services,
                        Widgets.columns(
                                HALVES,
                                new ChartPane(services, model.ofEvent(TrackCharts::reliability)),
                                new ChartPane(services, model.ofEvent(TrackCharts::roc))),
                        Widgets.columns(
                                HALVES,
                                new TablePane(services, model.ofEvent(TrackReport::split)),
                                new TablePane(services, model.ofEvent(TrackReport::tests)))));
        tabs.onlyWhile(
                model.settings().value().map(own -> !own.fromData()),
                tabs.add("Fans", new TablePane(services, model.fromResult(ContestReport::fans))));
        tabs.onlyWhile(
                model.fromResult(PeriodsAhead::scores).map(Optional::isPresent),
                tabs.add("By period", new TablePane(services, model.fromResult(PeriodsAhead::scores))));
        tabs.add("Every window", new TablePane(services, model.ofEvent(TrackReport::windows)));
        Label verdict = Widgets.withId("verdict", Widgets.paragraph("", "verdict"));
        verdict.textProperty().bind(model.verdict());
        return new AnalysisView(model, services, settings(model), new VBox(4, verdict, Widgets.growing(tabs)));
    }

    /** One or two charts go across the whole width, and more in two columns with the table. */
    private static Node history(TrackViewModel model, Services services) {
        TablePane accuracy = Widgets.withId("accuracy", new TablePane(services, model.ofEvent(TrackReport::accuracy)));
        accuracy.setPrefRows(4);
        Widgets.unlessPresenting(services, accuracy);
        List<ChartPane> charts = new ArrayList<>();
        VBox page = new VBox(10);
        Watch.value(model.modelCount(), count -> {
            for (int i = charts.size(); i < count; i++) {
                int index = i;
                charts.add(Widgets.withId("history-" + i, new ChartPane(services, model.history(i))));
                charts.get(i).setOnClick(date -> model.open(index, date));
            }
            List<Node> cells = Stream.<Node>concat(charts.stream().limit(count), Stream.of(accuracy))
                    .toList();
            page.getChildren().clear();
            int across = count > 2 ? 2 : 1;
            for (int i = 0; i < cells.size(); i += across) {
                Node row = across == 2 && i + 1 < cells.size()
                        ? Widgets.columns(HALVES, cells.get(i), cells.get(i + 1))
                        : cells.get(i);
                VBox.setVgrow(row, i < count ? Priority.ALWAYS : Priority.NEVER);
                page.getChildren().add(row);
            }
        });
        return page;
    }

    private static Form settings(TrackViewModel model) {
        Form form = new Form();
        Setting<Boolean> fromData = model.settings().part(TrackSettings::fromData, TrackSettings::withFromData);
        form.heading("Probabilities");
        form.add(
                "Made by",
                "The model, simulated from every starting period; or someone else, such as a survey, in a file that you add on the Data screen.",
                form.choice(fromData, List.of(false, true), data -> data ? "A data file" : "The model"));
        addBacktest(form.when(fromData.value().map(data -> !data)), model);
        addScore(form.when(fromData.value()), model);
        return form;
    }

    private static void addBacktest(Form form, TrackViewModel model) {
        form.heading("Windows");
        form.add("First start", "The first period of the earliest window.", form.period(model.first()));
        form.add("Last start", "The first period of the latest window.", form.period(model.last()));
        form.add("Periods", "The length of each window.", form.count(model.horizon()));
        TrialFields.addReestimation(
                form,
                model.backtest().part(BacktestSettings::reestimation, BacktestSettings::withReestimation),
                List.of(Outcomes.values()));
        form.heading(
                "Contenders",
                Widgets.withId(
                        "add-rival",
                        Widgets.iconButton(
                                "Add a rival model, or a file of probabilities", Feather.PLUS, model::chooseRivals)));
        List<String> names = List.of("Error terms (u)", "And coefficients (uc)", "And exogenous (uce)");
        List<Sources> sets = Sources.parse("uce").buildUp();
        for (int i = 0; i < sets.size(); i++) {
            form.add(Widgets.shownWhen(
                    model.offers(sets.get(i)),
                    Widgets.withId("run-" + sets.get(i), form.check(names.get(i), model.runs(sets.get(i))))));
        }
        form.add(
                "Benchmark",
                "Also score an autoregression in the log of one series, as Fair does.",
                SeriesPicker.in(
                        form,
                        model.backtest().part(BacktestSettings::benchmark, BacktestSettings::withBenchmark),
                        model.benchmarks(),
                        series -> series.map(name -> "AR of " + model.entryOf(name))
                                .orElse("None")));
        addContest(form, model);
        form.heading("Trials in each window");
        TrialFields.addCount(form, model.trials());
        TrialFields.addDraws(form.more(), model.trials(), model.forecast(), "As Fair does");
        form.add(Widgets.paragraph(
                "Click a date on one of the model's charts to open that window's forecast.", "footnote"));
    }

    private static void addContest(Form form, TrackViewModel model) {
        Setting<Contest> contest = model.contest();
        form.add(
                "Probit on",
                "Also score a probit on one indicator in the period before each window. The yield spread is the usual one.",
                SeriesPicker.in(
                        form,
                        contest.part(Contest::probit, Contest::withProbit),
                        model.indicators(),
                        indicator -> indicator.map(model::entryOf).orElse("None")));
        VBox rivals = new VBox();
        Watch.value(
                contest.value().map(Contest::rivals),
                names -> rivals.getChildren()
                        .setAll(names.stream()
                                .map(name -> Widgets.row(
                                        Widgets.explained(new Label(name.replaceAll(".*[/\\\\]", "")), name),
                                        Widgets.growing(new Region()),
                                        Widgets.iconButton(
                                                "Remove this rival", Feather.X, () -> model.removeRival(name))))
                                .toList()));
        form.add(rivals);
        form.add(Widgets.withId(
                "pool",
                Widgets.explained(
                        form.check("Their pool", contest.part(Contest::pool, Contest::withPool)),
                        "The mean of the model with all its sources drawn, the probit and the rivals.")));
        form.add(
                "Scored on",
                "For events about falls in output: whether the event itself came about in the data, or the NBER dates a US recession in its periods.",
                form.choice(
                        contest.part(Contest::nber, Contest::withNber),
                        List.of(false, true),
                        nber -> nber ? "NBER recessions" : "The data"));
    }

    private static void addScore(Form form, TrackViewModel model) {
        Setting<ScoreSettings> score = model.score();
        Function<List<String>, String> one = names -> names.isEmpty() ? "" : names.get(0);
        Function<String, List<String>> list = name -> name.isEmpty() ? List.of() : List.of(name);
        Function<String, String> naming = name -> name.isEmpty() ? "Automatic" : model.entryOf(name);
        form.heading("Columns");
        form.add(
                "Outcome",
                "1 where the event happened and 0 where not. Automatic: every such column.",
                SeriesPicker.in(
                        form,
                        score.part(
                                own -> one.apply(own.outcomes()),
                                (own, name) -> new ScoreSettings(
                                        list.apply(name),
                                        own.probabilities(),
                                        own.percent(),
                                        own.horizon(),
                                        own.trials())),
                        model.columns(),
                        naming));
        form.add(
                "Probability",
                "Automatic: for an outcome A, the columns named A_…, or else all the others.",
                SeriesPicker.in(
                        form,
                        score.part(
                                own -> one.apply(own.probabilities()),
                                (own, name) -> new ScoreSettings(
                                        own.outcomes(), list.apply(name), own.percent(), own.horizon(), own.trials())),
                        model.columns(),
                        naming));
        form.add(form.check(
                "They are percentages",
                score.part(
                        ScoreSettings::percent,
                        (own, percent) -> new ScoreSettings(
                                own.outcomes(), own.probabilities(), percent, own.horizon(), own.trials()))));
        form.add(
                "Look ahead",
                "How many periods each probability covers. It sets the lags of the tests.",
                form.count(score.part(
                        ScoreSettings::horizon,
                        (own, horizon) -> new ScoreSettings(
                                own.outcomes(), own.probabilities(), own.percent(), horizon, own.trials()))));
    }
}
