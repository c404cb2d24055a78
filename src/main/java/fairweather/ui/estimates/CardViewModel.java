package fairweather.ui.estimates;

import static java.util.stream.Collectors.joining;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedEquation;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.RecursiveEstimates;
import fairweather.estimation.ReportCard;
import fairweather.progress.CancelSignal;
import fairweather.report.Chart;
import fairweather.report.Table;
import fairweather.report.present.CardReport;
import fairweather.ui.common.FollowUp;
import fairweather.ui.common.Selection;
import fairweather.ui.common.TaskRunner;
import fairweather.ui.common.Watch;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The report card of the chosen equation. */
final class CardViewModel {

    /** What is slow to work out. */
    record Card(Table tests, Chart correlogram, List<Chart> recursive) {}

    final FollowUp<Card> card;
    final Selection recursive;
    final StringProperty restriction = new SimpleStringProperty("");
    private final EstimatesViewModel owner;

    CardViewModel(EstimatesViewModel owner, TaskRunner tasks) {
        this.owner = owner;
        this.card = new FollowUp<>(
                tasks,
                owner.workspace.loading(),
                loaded -> loaded.estimated()
                        .flatMap(estimated -> owner.equation()
                                .of(estimated.equations())
                                .map(equation -> (listener, cancel) -> card(estimated, equation, cancel))),
                owner.equation().label());
        this.recursive = new Selection(card.job
                .result()
                .map(found -> found.stream()
                        .flatMap(own -> own.recursive.stream())
                        .map(chart -> chart.title().replaceFirst(":.*", ""))
                        .toList()));
        Watch.changes(() -> restriction.set(""), owner.equation().label());
    }

    private static Card card(EstimatedModel estimated, EstimatedEquation equation, CancelSignal cancel) {
        return new Card(
                CardReport.card(equation, ReportCard.of(estimated, equation, ReportCard.Settings.USUAL, cancel)),
                CardReport.correlogram(estimated, equation),
                RecursiveEstimates.of(estimated, equation, cancel)
                        .map(found -> CardReport.recursive(estimated, equation, found))
                        .orElse(List.of()));
    }

    ObservableValue<Optional<Chart>> recursiveChart() {
        return card.of(own -> recursive.of(own.recursive), recursive.label())
                .map(found -> found.flatMap(chart -> chart));
    }

    /** One that names the equation's own coefficients. */
    ObservableValue<String> example() {
        return owner.ofEquation((estimated, equation) -> equation.estimates().stream()
                        .skip(1)
                        .limit(2)
                        .map(one -> one.coefficient().name())
                        .collect(joining(" + ")))
                .map(found -> "Test a restriction, such as "
                        + found.filter(sum -> !sum.isEmpty()).orElse("a1") + " = 1");
    }

    /** The Wald test of what is typed, or why there is none. */
    ObservableValue<String> verdict() {
        ObservableValue<Optional<Function<String, String>>> test = owner.ofEquation((estimated, equation) -> text -> {
            try {
                return CardReport.sentence(ReportCard.wald(estimated, equation, text));
            } catch (BadInputException fault) {
                return Wording.capitalised(
                        fault.diagnostics().get(0).message().replaceFirst("in a restriction on [^,]*, ", ""));
            }
        });
        return Watch.computed(
                () -> restriction.get().isBlank()
                        ? ""
                        : test.getValue()
                                .map(own -> own.apply(restriction.get()))
                                .orElse(""),
                test,
                restriction);
    }
}
