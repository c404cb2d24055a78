package fairweather.series;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** Data as they stood on any day. */
@API(status = INTERNAL)
public interface RealTimeData {
    /**
     * Only what had been published by the end of that day.
     *
     * @throws fairweather.diagnostics.BadInputException if it is before some series' first vintage
     */
    Dataset asOf(LocalDate day);

    /** The series that have vintages. Each of the others is taken as known, in its final form, from the day after its period ends. */
    Map<String, Vintages> vintages();

    /** The day that the data are as of, unless they are today's. Nothing later can be had from them. */
    Optional<LocalDate> day();

    /** The first day on which every series that has vintages has one. */
    Optional<LocalDate> firstDay();

    /** The same, with each day's data changed in this way. */
    default RealTimeData map(UnaryOperator<Dataset> change) {
        RealTimeData whole = this;
        return new RealTimeData() {
            @Override
            public Dataset asOf(LocalDate day) {
                return change.apply(whole.asOf(day));
            }

            @Override
            public Map<String, Vintages> vintages() {
                return whole.vintages();
            }

            @Override
            public Optional<LocalDate> day() {
                return whole.day();
            }

            @Override
            public Optional<LocalDate> firstDay() {
                return whole.firstDay();
            }
        };
    }

    /** The warning that these series have no vintages, unless there are none. */
    static Optional<Diagnostic> noVintages(List<String> names) {
        return Optional.of(names)
                .filter(own -> !own.isEmpty())
                .map(
                        own -> Diagnostic.warning(
                                "there are no vintages of " + Wording.quotedList(own)
                                        + ", so today's figures are taken as known once each period had ended; that is right only for a series that is never revised, such as an interest rate"));
    }

    static LocalDate parseDay(String text) {
        try {
            if (text.matches("\\d{4}-.*")) {
                return LocalDate.parse(text);
            }
        } catch (DateTimeParseException other) { // It is refused below.
        }
        throw new BadInputException(Wording.quote(text) + " is not a day; write one like 2008-11-15");
    }

    /** The one that holds this day. */
    static Period periodOf(LocalDate day, Frequency frequency) {
        return Period.of(frequency, day.getYear(), (day.getMonthValue() - 1) * frequency.periodsPerYear() / 12 + 1);
    }

    /** The day on which a forecast from this period is made: the 15th of its second month, or of a month itself. */
    static LocalDate deadline(Period start) {
        int months = 12 / start.frequency().periodsPerYear();
        return LocalDate.of(start.year(), (start.withinYear() - 1) * months + Math.min(2, months), 15);
    }
}
