package fairweather.ui.statespace;

import fairweather.report.present.StateSpaceReport;
import fairweather.simulation.TrialSettings;
import fairweather.statespace.Search;
import fairweather.ui.common.ChartGrid;
import fairweather.ui.common.ChartPane;
import fairweather.ui.common.Form;
import fairweather.ui.common.SeriesPicker;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.TablePane;
import fairweather.ui.common.Tabs;
import fairweather.ui.common.Widgets;
import fairweather.ui.workspace.AnalysisView;
import fairweather.ui.workspace.TrialFields;
import java.util.List;
import javafx.scene.Node;

/** The State space screen. */
public final class StateSpaceView {
    private StateSpaceView() {}

    public static Node create(StateSpaceViewModel model, Services services) {
        ChartGrid charts = new ChartGrid(services, model.charts());
        TablePane comparison = Widgets.withId("comparison", new TablePane(services, model.comparison()));
        comparison.setPrefRows(5);
        Tabs tabs = new Tabs();
        tabs.add(
                "Forecast",
                Widgets.chartsOverTables(services, charts, comparison),
                SeriesPicker.above("Series", model.series()));
        tabs.add("States", new ChartPane(services, model.stateChart()), SeriesPicker.above("State", model.state()));
        tabs.add(
                "Estimates",
                new TablePane(services, model.ofResult(result -> StateSpaceReport.estimates(result.fit()))));

        return new AnalysisView(model, services, settings(model), tabs);
    }

    private static Form settings(StateSpaceViewModel model) {
        Form form = new Form();
        form.heading("Window");
        form.add(
                "From",
                "The first period to forecast. The filter sees the signals up to then.",
                form.period(model.from()));
        form.add("Periods", "The length of the window.", form.count(model.horizon()));
        form.heading("Paths");
        TrialFields.addCount(form, model.trials());
        TrialFields.addSeed(form, model.trials().part(TrialSettings::seed, TrialSettings::withSeed));
        form.add(Widgets.explained(
                form.check("Draw the coefficients too", model.drawsCoefficients()),
                "The theory takes the coefficients as known, so the paths then spread wider than it."));
        form.heading("Maximum likelihood");
        Setting<Search> search = model.search();
        form.add(
                "Starts",
                "The likelihood may have several peaks, so the search starts from this many points.",
                form.count(search.part(Search::starts, (own, starts) -> new Search(starts, own.standardErrors()))));
        form.add(
                "Std. errors",
                "From the curvature of the log likelihood, or from the outer product of its slopes in each period.",
                form.choice(
                        search.part(Search::standardErrors, (own, source) -> new Search(own.starts(), source)),
                        List.of(Search.StandardErrors.values()),
                        source -> source == Search.StandardErrors.HESSIAN ? "Hessian" : "Outer product"));
        form.add(Widgets.paragraph("The chances of this model's events are under Probabilities.", "footnote"));
        return form;
    }
}
