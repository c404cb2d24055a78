package fairweather.files.deck;

import fairweather.diagnostics.Diagnostic;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The SPACE command, which sets the calendar and the sizes of the program's tables. */
final class Space {
    /** Added to years of under four digits, which the model language cannot write. */
    private static final int CENTURY = 1900;

    private final Command command;

    Space(Command command) {
        Options.check(command, new ArrayList<>());
        this.command = command;
    }

    Memory memory(List<Diagnostic> notes) {
        if (command.has("YEAR") && command.has("MONTH")) {
            throw command.fault("the data cannot be both `YEAR` and `MONTH`");
        }
        Frequency frequency =
                command.has("YEAR") ? Frequency.ANNUAL : command.has("MONTH") ? Frequency.MONTHLY : Frequency.QUARTERLY;
        int added = command.option("FIRSTPER")
                        .filter(option -> option.value().matches("\\d{1,3}(\\..*)?"))
                        .isPresent()
                ? CENTURY
                : 0;
        Function<String, Optional<Period>> period = key ->
                command.option(key).map(option -> Notation.period(option.value(), frequency, added, option.place()));
        Period first = period.apply("FIRSTPER").orElse(Period.of(frequency, 1952, 1));
        Period last = period.apply("LASTPER").orElse(Period.of(frequency, 2010 + added, frequency.periodsPerYear()));
        if (last.isBefore(first)) {
            throw command.fault("LASTPER, " + last + ", is before FIRSTPER, " + first);
        }
        if (added > 0) {
            notes.add(Diagnostic.note(
                    command.required("FIRSTPER").place(),
                    "a year has four digits here, so " + added + " is added to each, and the first period is "
                            + first));
        }
        return new Memory(new Span(first, last), added, new Names(Names.LENGTH), command.place());
    }

    /** The program leaves out what does not fit, so its results are then not those of the deck as written. */
    List<Diagnostic> overflows(Memory memory, NavigableMap<Integer, Specification> equations) {
        return Stream.of(
                        overflow("MAXVAR", 100, memory.names.count()),
                        overflow("MAXS", 25, equations.isEmpty() ? 0 : equations.lastKey()),
                        overflow(
                                "MAXCOEF",
                                20,
                                equations.values().stream()
                                        .mapToInt(one -> one.regressors().size() + one.order())
                                        .max()
                                        .orElse(0)),
                        overflow(
                                "MAXFSR",
                                40,
                                equations.values().stream()
                                        .mapToInt(
                                                one -> one.firstStage().terms().size())
                                        .max()
                                        .orElse(0)))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Diagnostic> overflow(String key, int usual, int needed) {
        return needed <= command.number(key, usual)
                ? Optional.empty()
                : Optional.of(Diagnostic.warning(
                        command.place(),
                        "the Fair-Parke program needs " + key + "=" + needed + " to run this deck as it is read here"));
    }
}
