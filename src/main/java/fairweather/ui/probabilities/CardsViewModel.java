package fairweather.ui.probabilities;

import fairweather.application.TestedModel;
import fairweather.language.Event;
import fairweather.numerics.Decimals;
import fairweather.report.present.Caveats;
import fairweather.report.present.Precedent;
import fairweather.report.present.Skill;
import fairweather.simulation.Change;
import fairweather.simulation.Forecast;
import fairweather.simulation.Probability;
import fairweather.simulation.SimulationResult;
import fairweather.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** What the cards say of each event. */
final class CardsViewModel {
    /**
     * One event's card. Any text but the figure may be empty.
     *
     * @param title empty for an event that has only its words
     * @param scenario its name, unless it is the baseline
     * @param change how far that moves the probability
     */
    record Card(
            Event event,
            String title,
            String words,
            String figure,
            String margin,
            Optional<Precedent> precedent,
            Optional<Skill> skill,
            String scenario,
            String change,
            String caveat) {}

    /** What stays the same while the trials run. */
    private record Standing(String title, String words, Optional<Precedent> precedent, Optional<Skill> skill) {}

    private final ObservableValue<Optional<Forecast>> forecast;
    private final ObservableValue<List<Card>> cards;
    private List<Object> standingsBasis = List.of();
    private List<Standing> standings = List.of();

    CardsViewModel(ProbabilitiesViewModel owner, Workspace workspace) {
        forecast = owner.ofResult(SimulationResult::forecast);
        ObservableValue<Optional<TestedModel>> tested = workspace.fromLoaded(
                loaded -> workspace.tested().get().filter(test -> test.holdsFor(loaded)), workspace.tested());
        ObservableValue<Optional<ThresholdViewModel.Preview>> preview =
                owner.threshold().preview();
        cards = owner.ofResult(result -> cards(result, tested.getValue(), preview.getValue()), tested, preview)
                .map(found -> found.orElse(List.of()));
    }

    private List<Card> cards(
            SimulationResult result, Optional<TestedModel> tested, Optional<ThresholdViewModel.Preview> preview) {
        List<Object> basis = List.of(result.forecast(), tested);
        if (!basis.equals(standingsBasis)) {
            standingsBasis = basis;
            standings = result.forecast().events().stream()
                    .map(event -> standing(event, result.forecast(), tested))
                    .toList();
        }
        List<Card> all = new ArrayList<>();
        for (int i = 0; i < standings.size(); i++) {
            String name = result.forecast().events().get(i).name();
            all.add(card(
                    result,
                    i,
                    standings.get(i),
                    preview.filter(moved -> moved.moved().event().name().equals(name))));
        }
        return all;
    }

    ObservableValue<List<Card>> cards() {
        return cards;
    }

    /** The window, and whatever must be said of every card. */
    ObservableValue<String> heading() {
        return forecast.map(found -> found.map(own -> ("The chance within "
                                + own.settings().window(own.estimated()).label() + ". " + Caveats.sentence(own))
                        .strip())
                .orElse(""));
    }

    /** Whether a track record could tell something that no card says yet. */
    ObservableValue<Boolean> untested() {
        return cards.map(all -> all.stream()
                        .anyMatch(card ->
                                card.precedent.isPresent() && card.event.dates().isEmpty())
                && all.stream().allMatch(card -> card.skill.isEmpty())
                && forecast.getValue()
                        .filter(own -> !own.estimated().coefficients().isEmpty()
                                && own.estimated().model().tracked().isEmpty())
                        .isPresent());
    }

    private static Standing standing(Event event, Forecast forecast, Optional<TestedModel> tested) {
        String sentence = forecast.estimated().eventWords().sentence(event);
        String name = forecast.nameOf(event);
        String dates = event.over()
                .map(span -> ", in " + span.inYearsIfWhole().label())
                .orElse("");
        return new Standing(
                name.equals(sentence) ? "" : name,
                sentence + dates,
                Precedent.of(event, forecast),
                tested.flatMap(test -> test.skillAt(event, forecast)));
    }

    /** While its threshold is dragged, the figure is a rough one from the kept trials. */
    private static Card card(
            SimulationResult result, int index, Standing standing, Optional<ThresholdViewModel.Preview> preview) {
        Forecast forecast = result.forecast();
        Probability probability = preview.map(ThresholdViewModel.Preview::probability)
                .orElse(result.fullest().probabilities().get(index));
        String margin = preview.map(
                        moved -> "at " + Decimals.exact(moved.moved().level()) + ", roughly")
                .orElseGet(() -> margin(probability, result.isComplete()));
        Optional<Change> change = result.comparison()
                .filter(unused -> preview.isEmpty())
                .map(comparison -> comparison.changes().get(index));
        return new Card(
                forecast.events().get(index),
                standing.title,
                standing.words,
                probability.basis() == 0 ? "–" : Decimals.percent(probability.value(), 1),
                margin,
                standing.precedent,
                standing.skill,
                forecast.scenario().isBaseline() ? "" : forecast.scenario().label(),
                change.map(CardsViewModel::points).orElse(""),
                String.join(" ", result.caveats(index)));
    }

    private static String margin(Probability probability, boolean complete) {
        if (probability.basis() == 0) {
            return "no trial counts";
        }
        double points = 100 * probability.margin();
        return "± " + Decimals.fixed(points, Math.max(1, Decimals.placesToShow(points))) + (complete ? "" : " so far");
    }

    private static String points(Change change) {
        double points = 100 * change.difference();
        if (Double.isNaN(points)) {
            return "";
        }
        if (Math.abs(points) < 0.05) {
            return "no change";
        }
        return (points > 0 ? "+" : "−") + Decimals.fixed(Math.abs(points), 1) + " points";
    }
}
