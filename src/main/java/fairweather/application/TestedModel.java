package fairweather.application;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.evaluation.TrackRecord;
import fairweather.files.project.Loaded;
import fairweather.language.Event;
import fairweather.language.Scenario;
import fairweather.language.Statement;
import fairweather.language.StatementPrinter;
import fairweather.report.present.Skill;
import fairweather.simulation.Forecast;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** A finished track record out of sample, and the model and data that it is of. */
@API(status = INTERNAL)
public record TestedModel(Loaded loaded, TrackRecord record) {
    /** Whether it still holds for a model that has since been edited. Other events, scenarios and charts leave it standing. */
    public boolean holdsFor(Loaded edited) {
        return edited.files().equals(loaded.files()) && forecasting(edited).equals(forecasting(loaded));
    }

    private static List<String> forecasting(Loaded loaded) {
        return loaded.file().stream()
                .flatMap(file -> file.text().statements().stream())
                .filter(TestedModel::bearsOnForecasts)
                .map(StatementPrinter::print)
                .toList();
    }

    private static boolean bearsOnForecasts(Statement statement) {
        if (statement instanceof Statement.Alternative scenario) {
            return scenario.name().equalsIgnoreCase(Scenario.BASELINE);
        }
        return !(statement instanceof Statement.Occurrence
                || statement instanceof Statement.Show
                || statement instanceof Statement.Title);
    }

    /** Empty unless this very event was scored, over windows as long as the forecast's. */
    public Optional<Skill> skillAt(Event event, Forecast forecast) {
        boolean sameEvent = loaded.model().stream()
                .flatMap(model -> model.events().stream())
                .anyMatch(tested -> tested.name().equals(event.name())
                        && tested.definition().equals(event.definition()));
        if (!sameEvent || record.horizon() != forecast.windowOf(event).length()) {
            return Optional.empty();
        }
        return record.events().stream()
                .filter(scored -> scored.name().equals(event.name()))
                .findFirst()
                .flatMap(scored -> Skill.of(record, scored));
    }
}
