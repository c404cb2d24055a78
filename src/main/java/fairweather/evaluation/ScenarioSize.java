package fairweather.evaluation;

import fairweather.language.BaselineValues;
import fairweather.language.Departure;
import fairweather.language.Expr;
import fairweather.language.Model;
import fairweather.language.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** How the size of a scenario is told: in its own amount if it has just one, as "oil up 40 percent" does, and otherwise in percent of itself.
 *
 * @param written the size of the scenario as it stands
 */
@API(status = API.Status.INTERNAL)
public record ScenarioSize(String label, double written) {
    private record Amount(String subject, boolean addFactor, Optional<Departure> departure) {}

    public static ScenarioSize of(Scenario scenario, Model model) {
        List<Amount> amounts = Stream.concat(
                        scenario.changes().stream()
                                .map(change -> amount(
                                        change.variable(), change.kind() != Scenario.Kind.SET, change.value(), model)),
                        scenario.assumptions().stream()
                                .map(own -> amount(own.subject().toString(), false, own.value(), model)))
                .distinct()
                .toList();
        ScenarioSize whole = new ScenarioSize("Percent of the scenario as it is written", 100);
        if (amounts.size() != 1 || amounts.get(0).departure.isEmpty()) {
            return whole;
        }
        Amount only = amounts.get(0);
        Departure departure = only.departure.orElseThrow();
        if (departure.amount() == 0 || only.addFactor != (departure.unit() == Departure.Unit.LEVEL)) {
            return whole;
        }
        String label = switch (departure.unit()) {
            case LEVEL -> "Shock to the equation for " + only.subject;
            case POINTS -> "Points by which " + only.subject + " is above its baseline";
            case PERCENT -> "Percent by which " + only.subject + " is above its baseline";
        };
        return new ScenarioSize(label, departure.amount());
    }

    private static Amount amount(String subject, boolean addFactor, Expr value, Model model) {
        return new Amount(
                subject,
                addFactor,
                Departure.of(
                        value,
                        base -> base instanceof Expr.Name name
                                && name.lag() == 0
                                && (BaselineValues.isOne(name.name())
                                        || (name.name().equals(subject)
                                                && model.relation(subject).isEmpty()))));
    }
}
