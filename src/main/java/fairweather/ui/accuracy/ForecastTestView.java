package fairweather.ui.accuracy;

import fairweather.accuracy.ForecastTestSettings;
import fairweather.accuracy.ModelTest;
import fairweather.accuracy.RivalTest;
import fairweather.simulation.BasePath;
import fairweather.simulation.ForecastSettings;
import fairweather.ui.common.ChartGrid;
import fairweather.ui.common.Form;
import fairweather.ui.common.SeriesPicker;
import fairweather.ui.common.Services;
import fairweather.ui.common.SpanSlider;
import fairweather.ui.common.TablePane;
import fairweather.ui.common.Tabs;
import fairweather.ui.common.Widgets;
import fairweather.ui.workspace.AnalysisView;
import fairweather.ui.workspace.TrialFields;
import java.util.List;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** The Forecast tests screen. */
public final class ForecastTestView {
    private ForecastTestView() {}

    public static Node create(ForecastTestViewModel model, Services services) {
        TablePane statistics = Widgets.withId("statistics", new TablePane(services, model.table(0)));
        statistics.setPrefRows(6);
        Tabs tabs = new Tabs(SeriesPicker.above("Series", model.series()));
        tabs.add("Accuracy", Widgets.chartsOverTables(services, new ChartGrid(services, model.charts()), statistics));
        tabs.onlyWhile(model.isHoldOut(), tabs.add("Each period", new TablePane(services, model.table(1))));
        tabs.onlyWhile(model.isHoldOut(), tabs.add("Estimates", new TablePane(services, model.table(2))));

        return new AnalysisView(model, services, settings(model), tabs);
    }

    private static Form settings(ForecastTestViewModel model) {
        Form form = new Form();
        form.heading("Test");
        form.add(
                "Test of",
                "One equation on periods that it was not estimated on; the whole model's errors by horizon; or its forecast against history and other people's.",
                form.choice(model.kind(), List.of(ForecastTestSettings.Kind.values()), kind -> switch (kind) {
                    case EQUATION -> "One equation";
                    case MODEL -> "Whole model";
                    case RIVALS -> "Rival forecasts";
                }));
        addEquation(form.when(model.kind().value().map(ForecastTestSettings.Kind.EQUATION::equals)), model);
        addModel(form.when(model.kind().value().map(ForecastTestSettings.Kind.MODEL::equals)), model);
        addRivals(form.when(model.kind().value().map(ForecastTestSettings.Kind.RIVALS::equals)), model);
        return form;
    }

    private static void addEquation(Form form, ForecastTestViewModel model) {
        form.add(
                "Equation",
                "By the variable that it determines.",
                SeriesPicker.in(form, model.equation(), model.equations(), model::entryOf));
        form.heading("Held out");
        form.addSpan(
                "First",
                "Last",
                "These periods are left out of the estimates, and forecast one at a time.",
                model.holdout());
        form.add(new SpanSlider(form, "Held out", model.holdout(), model.dataSpan()));
        form.heading("Then forecast");
        form.add(
                "Periods more",
                "Their outcome need not be known, but the data must hold the equation's right side.",
                form.count(model.periodsAhead()));
    }

    private static void addModel(Form form, ForecastTestViewModel model) {
        form.heading("Forecasts");
        form.addSpan(
                "First start", "Last start", "A dynamic forecast starts in each of these periods.", model.starts());
        form.add(new SpanSlider(form, "Starts", model.starts(), model.dataSpan()));
        form.add("Horizon", "How many periods each forecast covers.", form.count(model.modelHorizon()));
        TrialFields.addReestimation(
                form,
                model.modelTest()
                        .part(ModelTest::reestimation, (own, how) -> new ModelTest(own.starts(), own.forecast(), how)));
        form.add(
                "Exogenous",
                "Their values in the data give the model knowledge that the autoregression lacks.",
                form.choice(
                        model.modelForecast().part(ForecastSettings::basePath, ForecastSettings::withBasePath),
                        List.of(BasePath.PREDICTED, BasePath.ACTUAL),
                        TrialFields::name));
    }

    private static void addRivals(Form form, ForecastTestViewModel model) {
        form.add(
                "Series",
                "What the forecasts are of.",
                SeriesPicker.in(form, model.rivalsSeries(), model.shownSeries(), model::entryOf));
        form.heading("Window");
        form.add("From", "The first period of the prediction window.", form.period(model.rivalsFrom()));
        form.add("Periods", "The length of the window.", form.count(model.rivalsHorizon()));
        TrialFields.addCount(form, model.rivals().part(RivalTest::trials, RivalTest::withTrials));
        form.heading(
                "Outside forecasts",
                Widgets.withId(
                        "add-forecasts",
                        Widgets.iconButton("Add a file of forecasts", Feather.PLUS, model::chooseOutsideForecasts)));
        form.add(
                "File",
                "One of the project's data files.",
                form.choice(
                        model.rivals().part(RivalTest::file, RivalTest::withFile),
                        model.files(),
                        file -> file.orElse("None")));
        form.add(Widgets.paragraph(
                "It has a column for each forecaster, and may have NAME_se for standard errors.", "footnote"));
    }
}
