package fairweather.application;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.evaluation.Falls;
import fairweather.language.Event;
import fairweather.language.Model;
import fairweather.language.PeriodAhead;
import fairweather.language.References;
import fairweather.series.Dataset;
import fairweather.series.Series;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The Survey of Professional Forecasters' chances of a fall in real GDP, as the Philadelphia Fed publishes them: in percent,
 * dated by the survey, with RECESS1 for its own quarter and RECESS2 to RECESS5 for the next four.
 */
final class Survey {

    private static final String VARIABLE = "recess";

    private static final int QUARTERS = 5;

    private Survey() {}

    /** The sheet that has them, if the file has one of that name. */
    static Optional<String> sheet(List<String> sheets) {
        return sheets.stream().filter(VARIABLE::equalsIgnoreCase).findFirst();
    }

    /** Under the names of the model's events that ask the same; any other data are returned as they are. */
    static Dataset forEvents(Dataset data, Model model, Place place) {
        if (!IntStream.rangeClosed(1, QUARTERS).allMatch(step -> data.has(VARIABLE + step))
                || model.events().stream().anyMatch(event -> data.has(event.name()))) {
            return data;
        }
        Map<String, Series> columns = new LinkedHashMap<>();
        for (Event event : Falls.among(model)) {
            PeriodAhead.of(event)
                    .filter(ahead -> ahead.step() <= QUARTERS
                            && References.longestLag(ahead.test().subject(), model.frequency()) <= 1)
                    .ifPresent(ahead -> columns.put(event.name(), data.get(VARIABLE + ahead.step())));
        }
        if (columns.isEmpty()) {
            throw new BadInputException(
                    place,
                    "the survey gives the chance of a fall in each quarter, and the model has no such event; choose “A fall in each quarter” in the event builder, or write one such as at(growth(y), 2) < 0");
        }
        return Dataset.of(columns);
    }
}
