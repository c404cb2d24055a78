package fairweather.ui.probabilities;

import fairweather.evaluation.Misspecification;
import fairweather.report.Chart;
import fairweather.report.Table;
import fairweather.report.present.MisspecificationReport;
import fairweather.report.present.SimulationReport;
import fairweather.ui.common.FollowUp;
import fairweather.ui.common.TaskRunner;
import fairweather.ui.common.Watch;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.beans.value.ObservableValue;

/** Row d of the table of means, and its outline on the fan, which are worked out only when asked for. */
final class MisspecificationViewModel {

    final FollowUp<Misspecification> found;
    private final ProbabilitiesViewModel owner;

    MisspecificationViewModel(ProbabilitiesViewModel owner, TaskRunner tasks) {
        this.owner = owner;
        this.found = new FollowUp<>(
                tasks,
                owner.job(),
                result -> Optional.of((listener, cancel) ->
                        Misspecification.of(result, Misspecification.usualStart(result.forecast()), listener, cancel)));
    }

    ObservableValue<Optional<Table>> means() {
        return adjusted(
                owner.ofSeries(SimulationReport::means),
                (table, all) -> MisspecificationReport.withRow(table, all, index(all)));
    }

    ObservableValue<Optional<Chart>> fan() {
        return adjusted(owner.fan(), (fan, all) -> MisspecificationReport.outlined(fan, all, index(all)));
    }

    private int index(Misspecification all) {
        return owner.series().indexIn(all.rows());
    }

    private <T> ObservableValue<Optional<T>> adjusted(
            ObservableValue<Optional<T>> plain, BiFunction<T, Misspecification, T> adjust) {
        return Watch.computed(
                () -> plain.getValue()
                        .map(own -> found.job
                                .result()
                                .getValue()
                                .filter(all -> found.wanted.get()
                                        && owner.job()
                                                .result()
                                                .getValue()
                                                .filter(now -> now.forecast()
                                                        .equals(all.result().forecast()))
                                                .isPresent())
                                .map(all -> adjust.apply(own, all))
                                .orElse(own)),
                plain,
                found.job.result(),
                found.wanted);
    }
}
