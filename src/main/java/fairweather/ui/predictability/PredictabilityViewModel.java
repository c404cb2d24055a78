package fairweather.ui.predictability;

import fairweather.application.Analyses;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.files.BundledSample;
import fairweather.files.project.Loaded;
import fairweather.predictability.PaperFigure;
import fairweather.predictability.PredictabilitySettings;
import fairweather.predictability.Profiles;
import fairweather.predictability.SeriesChoice;
import fairweather.report.Chart;
import fairweather.report.Report;
import fairweather.report.Table;
import fairweather.report.present.PredictabilityReport;
import fairweather.series.Dataset;
import fairweather.series.Span;
import fairweather.simulation.ForecastSettings;
import fairweather.ui.common.Selection;
import fairweather.ui.common.Services;
import fairweather.ui.common.Setting;
import fairweather.ui.common.Watch;
import fairweather.ui.workspace.AnalysisViewModel;
import fairweather.ui.workspace.SeriesEntries;
import fairweather.ui.workspace.Workspace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;

/** Sets up the measuring of series or of a model, and presents it as the intervals fill in. */
public final class PredictabilityViewModel extends AnalysisViewModel<PredictabilitySettings, Profiles> {
    private static final int CHARTS_AT_ONCE = 6;

    private final ObservableValue<Optional<Report>> report = ofResult(PredictabilityReport::of);
    private final Selection page = selection(result -> IntStream.iterate(
                    0, first -> first < result.profiles().size(), first -> first + CHARTS_AT_ONCE)
            .mapToObj(first -> "Series " + (first + 1) + "–"
                    + Math.min(first + CHARTS_AT_ONCE, result.profiles().size()))
            .toList());

    public PredictabilityViewModel(Workspace workspace, Services services) {
        super(workspace, services, Analyses.PREDICTABILITY, 1);
    }

    @Override
    protected Optional<String> firstStep(Loaded loaded) {
        PredictabilitySettings own = settings().get();
        return own.fromModel()
                ? super.firstStep(loaded)
                : Optional.of("Add a series on the left, or choose there to measure the model.")
                        .filter(unused -> own.choice().series().isEmpty());
    }

    @Override
    protected String describe(Profiles result) {
        return Wording.capitalised(result.method());
    }

    @Override
    protected List<Diagnostic> notes(Profiles result) {
        return result.notes();
    }

    ObservableValue<List<String>> names() {
        return workspace.listFromLoaded(loaded ->
                loaded.measured().map(data -> List.copyOf(data.names())).orElse(List.of()));
    }

    String entryOf(String series) {
        return SeriesEntries.of(series, workspace);
    }

    Setting<SeriesChoice> choice() {
        return settings().part(PredictabilitySettings::choice, PredictabilitySettings::withChoice);
    }

    Setting<Span> sample() {
        return choice().part(
                        own -> own.sample()
                                .or(() -> workspace
                                        .latest()
                                        .flatMap(Loaded::measured)
                                        .map(Dataset::span))
                                .orElseGet(() -> workspace.window(ForecastSettings.DEFAULT)),
                        (own, span) -> own.withSample(Optional.of(span)),
                        workspace.loading().result());
    }

    /** The paper's figures are on offer only with the data that they need. */
    ObservableValue<Boolean> hasUsData() {
        return workspace
                .fromLoaded(loaded -> Optional.of(loaded.locations().contains(BundledSample.US_DATA)))
                .map(found -> found.orElse(false));
    }

    /** The one that the settings amount to, if any. */
    Setting<Optional<PaperFigure>> figure() {
        return settings()
                .part(
                        own -> Arrays.stream(PaperFigure.values())
                                .filter(figure -> figure.applyTo(own).equals(own))
                                .findFirst(),
                        (own, figure) -> figure.map(one -> one.applyTo(own)).orElse(own));
    }

    Setting<Boolean> hpFiltered() {
        return settings().part(own -> own.fitting().hp().isPresent(), (own, ticked) -> {
            // Ravn and Uhlig's rule: 1600 for quarters, and in proportion to the fourth power of the frequency.
            double lambda = 1600 * Math.pow(sample().get().frequency().periodsPerYear() / 4.0, 4);
            return own.withFitting(own.fitting().withHp(ticked ? OptionalDouble.of(lambda) : OptionalDouble.empty()));
        });
    }

    Selection page() {
        return page;
    }

    ObservableValue<List<Chart>> charts() {
        return Watch.computed(
                () -> report.getValue().stream()
                        .flatMap(found -> found.charts().stream())
                        .skip((long) page.index() * CHARTS_AT_ONCE)
                        .limit(CHARTS_AT_ONCE)
                        .toList(),
                report,
                page.label());
    }

    ObservableValue<Optional<Table>> table() {
        return report.map(found -> found.map(own -> own.table("summary")));
    }

    @Override
    protected boolean needsEstimates() {
        return false;
    }
}
