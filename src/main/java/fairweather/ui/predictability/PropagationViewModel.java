package fairweather.ui.predictability;

import fairweather.application.Analyses;
import fairweather.diagnostics.Diagnostic;
import fairweather.files.project.Loaded;
import fairweather.predictability.HansenModel;
import fairweather.predictability.Propagation;
import fairweather.predictability.PropagationSettings;
import fairweather.report.Chart;
import fairweather.report.present.PropagationReport;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.workspace.AnalysisViewModel;
import fairweather.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;

/** Sets Hansen's parameters, and presents the comparisons as they come in. */
public final class PropagationViewModel extends AnalysisViewModel<PropagationSettings, Propagation> {
    private final Workspace open;

    public PropagationViewModel(Workspace workspace, Services services) {
        super(workspace, services, Analyses.PROPAGATION, 1);
        this.open = workspace;
    }

    /** Until it has been set up otherwise, it studies whatever model is open. */
    @Override
    protected void beforeShown() {
        if (open.hasModel() && !open.snapshot().getValue().has(Analyses.PROPAGATION)) {
            ofModel().set(true);
        }
    }

    Setting<Boolean> ofModel() {
        return settings().part(PropagationSettings::ofModel, PropagationSettings::withOfModel);
    }

    /** Hansen's economy and its data are built in. */
    @Override
    protected Optional<String> firstStep(Loaded loaded) {
        return settings().get().ofModel() ? super.firstStep(loaded) : Optional.empty();
    }

    @Override
    protected String describe(Propagation result) {
        return PropagationReport.describe(result);
    }

    @Override
    protected List<Diagnostic> notes(Propagation result) {
        return result.notes();
    }

    /** By its place among the economy's components. */
    Setting<Double> parameter(int index) {
        return settings().part(own -> parameters(own.economy())[index], (own, value) -> {
            double[] all = parameters(own.economy());
            all[index] = value;
            return own.withEconomy(new HansenModel(all[0], all[1], all[2], all[3], all[4], all[5]));
        });
    }

    private static double[] parameters(HansenModel economy) {
        return new double[] {
            economy.beta(), economy.delta(), economy.theta(), economy.gamma(), economy.sigma(), economy.leisure()
        };
    }

    ObservableValue<List<Chart>> charts(Function<Propagation, List<Chart>> figure) {
        return ofResult(figure).map(charts -> charts.orElse(List.of()));
    }

    @Override
    protected boolean needsEstimates() {
        return settings().get().ofModel();
    }
}
