package fairweather.evaluation;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.numerics.Decimals;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.stage.Window;

/**
 * One forecaster's probabilities from a file.
 *
 * @param probabilities by the names of their events
 */
record OutsideContender(String name, Map<String, Series> probabilities) implements Contender {
    /**
     * The columns {@code A_survey} and {@code B_survey} are one forecaster's, for the events A and B. Failing such, the column
     * {@code A} is read; failing that, a file's only column is taken for the first event.
     */
    static List<Contender> in(Rival.Probabilities file, List<String> events, List<Diagnostic> notes) {
        Dataset data = file.columns();
        Map<String, Map<String, String>> byForecaster = new LinkedHashMap<>();
        for (String event : events) {
            String prefix = event.toLowerCase(Locale.ROOT) + "_";
            List<String> own = data.names().stream()
                    .filter(column ->
                            column.startsWith(prefix) && events.stream().noneMatch(column::equalsIgnoreCase))
                    .toList();
            own.forEach(column -> byForecaster
                    .computeIfAbsent(column.substring(prefix.length()), unused -> new HashMap<>())
                    .put(event, column));
            if (own.isEmpty() && data.has(event)) {
                byForecaster.computeIfAbsent("", unused -> new HashMap<>()).put(event, event);
            }
        }
        if (byForecaster.isEmpty() && data.names().size() == 1) {
            String only = data.names().iterator().next();
            byForecaster.put("", Map.of(events.get(0), only));
            notes.add(Diagnostic.note(
                    Place.of(file.name()),
                    "its one column, %s, is taken as the probability of event %s"
                            .formatted(Wording.quote(data.label(only)), Wording.quote(events.get(0)))));
        }
        if (byForecaster.isEmpty()) {
            throw new BadInputException(
                    Place.of(file.name()),
                    "no column is named after an event; call them %s, or %s_survey and the like"
                            .formatted(Wording.quotedList(events), events.get(0)));
        }
        double scale = scale(
                file,
                byForecaster.values().stream()
                        .flatMap(columns -> columns.values().stream())
                        .toList(),
                notes);
        return byForecaster.entrySet().stream()
                .<Contender>map(one -> new OutsideContender(
                        byForecaster.size() == 1 || one.getKey().isEmpty()
                                ? file.name()
                                : file.name() + ": " + one.getKey(),
                        one.getValue().entrySet().stream()
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey,
                                        column -> data.get(column.getValue()).map(value -> value / scale)))))
                .toList();
    }

    /** 100 if the columns hold percentages, and otherwise 1. */
    private static double scale(Rival.Probabilities file, List<String> columns, List<Diagnostic> notes) {
        Place place = Place.of(file.name());
        boolean percent = false;
        for (String column : columns) {
            Series series = file.columns().get(column);
            series.span().periods().stream()
                    .filter(period -> series.get(period) < 0 || series.get(period) > 100)
                    .findFirst()
                    .ifPresent(period -> {
                        throw new BadInputException(
                                place,
                                "%s is %s in %s, which is no probability"
                                        .formatted(Wording.quote(column), Decimals.brief(series.get(period)), period));
                    });
            percent |= Arrays.stream(series.values()).anyMatch(value -> value > 1);
            if (Arrays.stream(series.values()).filter(Double::isFinite).allMatch(value -> value == 0 || value == 1)) {
                notes.add(Diagnostic.warning(
                        place,
                        Wording.quote(column)
                                + " holds only 0 and 1, so it may be the outcome rather than a probability"));
            }
        }
        if (percent) {
            notes.add(Diagnostic.note(place, "some probabilities are above 1, so all are read as percentages"));
        }
        return percent ? 100 : 1;
    }

    @Override
    public boolean covers(String event) {
        return probabilities.containsKey(event);
    }

    @Override
    public Attempt attempt(Window window) {
        Period start = window.start();
        return new Attempt(
                probabilities.entrySet().stream()
                        .filter(column -> column.getValue().has(start))
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                column ->
                                        new Prediction(start, column.getValue().get(start), 0, 0, Optional.empty()))),
                Optional.empty(),
                List.of());
    }
}
