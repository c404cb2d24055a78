package fairweather.ui.predictability;

import atlantafx.base.theme.Styles;
import fairweather.diagnostics.Wording;
import fairweather.predictability.Bootstrap;
import fairweather.predictability.Fitting;
import fairweather.predictability.Loss;
import fairweather.predictability.Measure;
import fairweather.predictability.PaperFigure;
import fairweather.predictability.PredictabilitySettings;
import fairweather.predictability.SeriesChoice;
import fairweather.simulation.Sources;
import fairweather.simulation.TrialSettings;
import fairweather.ui.common.ChartGrid;
import fairweather.ui.common.ChoiceField;
import fairweather.ui.common.Form;
import fairweather.ui.common.SeriesPicker;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.SpanSlider;
import fairweather.ui.common.TablePane;
import fairweather.ui.common.Tabs;
import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import fairweather.ui.workspace.AnalysisView;
import fairweather.ui.workspace.TrialFields;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import org.kordamp.ikonli.feather.Feather;

/** The Predictability screen. */
public final class PredictabilityView {
    private PredictabilityView() {}

    public static Node create(PredictabilityViewModel model, Services services) {
        Tabs tabs = new Tabs();
        tabs.add("Charts", new ChartGrid(services, model.charts()), ChoiceField.of("Page", model.page()));
        tabs.add("Table", Widgets.withId("profiles", new TablePane(services, model.table())));
        return new AnalysisView(model, services, settings(model), tabs);
    }

    private static Form settings(PredictabilityViewModel model) {
        Form form = new Form();
        Setting<Boolean> fromModel =
                model.settings().part(PredictabilitySettings::fromModel, PredictabilitySettings::withFromModel);
        form.heading("Predictability");
        form.add(
                "Of",
                "Series of the data, by autoregressions; or the series that the model shows, by simulating it.",
                form.choice(fromModel, List.of(false, true), own -> own ? "The model" : "The data"));
        addData(form.when(fromModel.value().map(own -> !own)), model);
        Form simulated = form.when(fromModel.value());
        Setting<TrialSettings> trials =
                model.settings().part(PredictabilitySettings::trials, PredictabilitySettings::withTrials);
        TrialFields.addCount(simulated, trials);
        simulated.add(
                "Drawing",
                "u: error terms, c: coefficients, e: exogenous variables.",
                simulated.choice(
                        trials.part(own -> own.sources().get(0), (own, set) -> own.withSources(List.of(set))),
                        Sources.parse("uce").buildUp(),
                        Sources::toString));
        Form rest = form.more();
        addMeasure(rest, model.settings().part(PredictabilitySettings::measure, PredictabilitySettings::withMeasure));
        addFitting(rest.when(fromModel.value().map(own -> !own)), model);
        return form;
    }

    private static void addData(Form form, PredictabilityViewModel model) {
        Form paper = form.when(model.hasUsData());
        paper.add(
                "Figure",
                "The series and sample of one of Diebold and Kilian's figures.",
                paper.choice(
                        model.figure(),
                        Stream.concat(
                                        Stream.of(Optional.<PaperFigure>empty()),
                                        Arrays.stream(PaperFigure.values()).map(Optional::of))
                                .toList(),
                        figure -> figure.map(PaperFigure::title).orElse("Your own")));
        addList(
                form,
                "Add a series",
                "Each is measured in turn.",
                model.choice().part(SeriesChoice::series, SeriesChoice::withSeries),
                model);
        form.addSpan("First", "Last", "The sample, with the periods that serve as lags.", model.sample());
        form.add(new SpanSlider(form, "Sample", model.sample(), model.dataSpan()));
        Setting<Fitting> fitting =
                model.settings().part(PredictabilitySettings::fitting, PredictabilitySettings::withFitting);
        form.add(Widgets.row(
                form.check("Logs", model.choice().part(SeriesChoice::logs, SeriesChoice::withLogs)),
                form.check("Trend", fitting.part(Fitting::trend, Fitting::withTrend)),
                Widgets.explained(
                        form.check("HP filter", model.hpFiltered()),
                        "Measure the Hodrick-Prescott cycle. This makes most series look alike.")));
    }

    private static void addFitting(Form form, PredictabilityViewModel model) {
        Setting<Fitting> fitting =
                model.settings().part(PredictabilitySettings::fitting, PredictabilitySettings::withFitting);
        addList(
                form,
                "Informed by",
                "Other series whose past the forecasts may use. They are taken without logs.",
                model.choice().part(SeriesChoice::with, SeriesChoice::informedBy),
                model);
        form.add(
                "Most lags",
                "The AIC chooses from 1 to this many.",
                form.count(fitting.part(Fitting::maxLags, Fitting::withMaxLags)));
        form.add(Widgets.explained(
                form.check("Impose a unit root", fitting.part(Fitting::unitRoot, Fitting::withUnitRoot)),
                "Fit the changes, in the estimate and the bootstrap."));
        addBootstrap(
                form, model.settings().part(PredictabilitySettings::bootstrap, PredictabilitySettings::withBootstrap));
    }

    static void addBootstrap(Form form, Setting<Bootstrap> bootstrap) {
        form.add(
                "Replications",
                "Of the bootstrap behind the 90% intervals.",
                form.largeCount(bootstrap.part(Bootstrap::replications, Bootstrap::withReplications)));
        TrialFields.addSeed(form, bootstrap.part(Bootstrap::seed, Bootstrap::withSeed));
    }

    private static void addMeasure(Form form, Setting<Measure> measure) {
        form.add(
                "Short horizon",
                "The charts run from j = 1 to this.",
                form.count(measure.part(Measure::near, (own, near) -> new Measure(near, own.far(), own.loss()))));
        form.add(
                "Long horizon",
                "k, which the short horizons are measured against.",
                form.count(measure.part(Measure::far, (own, far) -> new Measure(own.near(), far, own.loss()))));
        form.add(
                "Loss",
                "What an error costs. An asymmetric loss has the weight shown on forecasting too low.",
                form.choice(
                        measure.part(Measure::loss, (own, loss) -> new Measure(own.near(), own.far(), loss)),
                        Stream.of("quadratic", "absolute", "asymmetric:0.75", "asymmetric:0.25")
                                .map(Loss::parse)
                                .toList(),
                        loss -> Wording.capitalised(loss.toString())));
    }

    /** A drop-down that adds to a list, and the list with a button to remove each entry. */
    private static void addList(
            Form form, String name, String explanation, Setting<List<String>> list, PredictabilityViewModel model) {
        Setting<String> adder = list.part(
                all -> all.isEmpty() ? "" : all.get(all.size() - 1),
                (all, more) ->
                        Stream.concat(all.stream(), Stream.of(more)).distinct().toList());
        form.add(name, explanation, SeriesPicker.in(form, adder, model.names(), model::entryOf));
        FlowPane entries = new FlowPane(4, 4);
        Watch.value(
                list.value(),
                all -> entries.getChildren()
                        .setAll(all.stream()
                                .map(series -> Widgets.explained(
                                        Widgets.button(
                                                series,
                                                Feather.X,
                                                () -> list.set(all.stream()
                                                        .filter(other -> !other.equals(series))
                                                        .toList()),
                                                Styles.SMALL),
                                        "Remove " + series))
                                .toList()));
        form.add(entries);
    }
}
