package fairweather.files.data;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Frequency;
import fairweather.series.Period;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/** Decides what a column of stamps means, from all of them together. */
final class Dating {
    private final Sheet sheet;
    private final int column;
    private final ReadOptions options;
    private final List<Diagnostic> notes;
    private final NavigableMap<Integer, Stamp> stamps;

    private Dating(
            Sheet sheet, int column, NavigableMap<Integer, Stamp> stamps, ReadOptions options, List<Diagnostic> notes) {
        this.sheet = sheet;
        this.column = column;
        this.options = options;
        this.notes = notes;
        this.stamps = new TreeMap<>(stamps);
    }

    /** The stamps are by row. Where they mix frequencies, those of the one wanted are kept, or else the quarters. */
    static Timeline of(
            Sheet sheet,
            int column,
            NavigableMap<Integer, Stamp> stamps,
            ReadOptions options,
            Optional<Frequency> wanted,
            List<Diagnostic> notes) {
        Dating dating = new Dating(sheet, column, stamps, options, notes);
        dating.settleFiscal();
        dating.giveCenturies();
        dating.settleFiscalQuarters();
        dating.refuseThirds();
        dating.settleDecimals();
        dating.settleNumbered();
        dating.settleSerials();
        Map<Integer, Stamp> dates = dating.ofKind(Stamp.Kind.DATE, Stamp.Kind.SLASHED);
        if (!dates.isEmpty()) {
            NavigableMap<Integer, LocalDate> days = new Days(sheet, column, dates).read(options.dateOrder());
            if (Days.areWeeksOrLess(days.values())) {
                dating.stamps.keySet().stream()
                        .filter(row -> !days.containsKey(row))
                        .findFirst()
                        .ifPresent(row -> {
                            throw sheet.fault(row, column, "is not a day, as the other periods are");
                        });
                return timeline(Optional.empty(), days, day -> (int) day.toEpochDay());
            }
            days.forEach((row, day) ->
                    dating.stamps.put(row, new Stamp(Stamp.Kind.MONTH, day.getYear(), day.getMonthValue(), 0)));
        }
        return dating.periods(options.frequency().or(() -> wanted), !dates.isEmpty());
    }

    private static <T> Timeline timeline(
            Optional<Frequency> frequency, NavigableMap<Integer, T> byRow, ToIntFunction<T> time) {
        return new Timeline(
                frequency,
                byRow.keySet().stream().mapToInt(row -> row).toArray(),
                byRow.values().stream().mapToInt(time).toArray());
    }

    private NavigableMap<Integer, Stamp> ofKind(Stamp.Kind... kinds) {
        NavigableMap<Integer, Stamp> chosen = new TreeMap<>(stamps);
        chosen.values().removeIf(stamp -> !List.of(kinds).contains(stamp.kind()));
        return chosen;
    }

    /** Fiscal years are read only where there is nothing else. */
    private void settleFiscal() {
        NavigableMap<Integer, Stamp> fiscal = ofKind(Stamp.Kind.FISCAL);
        if (fiscal.isEmpty()) {
            return;
        }
        if (fiscal.size() == stamps.size()) {
            notes.add(sheet.warning(
                    fiscal.firstKey(),
                    column,
                    "is a fiscal year, and is read as "
                            + fiscal.firstEntry().getValue().year() + "; each goes by the year in which it starts"));
            fiscal.forEach((row, stamp) -> stamps.put(row, new Stamp(Stamp.Kind.YEAR, stamp.year(), 0, 0)));
        } else {
            notes.add(Diagnostic.warning(
                    sheet.place(fiscal.firstKey(), column),
                    "the periods mix frequencies, so this leaves out " + Wording.count(fiscal.size(), "fiscal year")
                            + ", from " + sheet.where(fiscal.firstKey(), column)));
            stamps.keySet().removeAll(fiscal.keySet());
        }
    }

    /** No file says when its fiscal year starts, so that is asked. */
    private void settleFiscalQuarters() {
        NavigableMap<Integer, Stamp> fiscal = ofKind(Stamp.Kind.FISCAL_QUARTER);
        if (!fiscal.isEmpty() && options.fiscalYear() == ReadOptions.FiscalYear.UNKNOWN) {
            Stamp first = fiscal.firstEntry().getValue();
            List<ReadOptions.FiscalYear> choices = Arrays.stream(ReadOptions.FiscalYear.values())
                    .skip(1)
                    .filter(one -> first.second() == 0 || one.quarters > 0)
                    .toList();
            throw new UnclearException(
                    sheet.place(fiscal.firstKey(), column),
                    "these are fiscal quarters, and the file does not say in which month the year "
                            + Wording.quote(sheet.text(fiscal.firstKey(), column)) + " starts",
                    "--fiscal-year with one of "
                            + Wording.quotedList(choices.stream()
                                    .map(one -> one.name().toLowerCase(Locale.ROOT))
                                    .toList()),
                    choices.stream()
                            .map(one -> new Answer(
                                    Wording.capitalised(one.name()
                                                    .toLowerCase(Locale.ROOT)
                                                    .replace("_before", "")) + " "
                                            + (first.year() - (one.quarters < 0 ? 1 : 0)),
                                    old -> old.withFiscalYear(one)))
                            .toArray(Answer[]::new));
        }
        fiscal.forEach((row, stamp) -> {
            Period period =
                    Period.of(Frequency.QUARTERLY, stamp.year(), stamp.first()).plus(options.fiscalYear().quarters);
            stamps.put(row, new Stamp(Stamp.Kind.QUARTER, period.year(), period.withinYear(), 0));
        });
    }

    /** T is a quarter in French and Spanish, but a third of a year in SDMX, where there is no T4. */
    private void refuseThirds() {
        if (stamps.size() > 2
                && stamps.keySet().stream()
                        .allMatch(row -> sheet.text(row, column).matches("\\d{4}-T[1-3]"))
                && (stamps.values().stream().distinct().count() > 3
                        || sheet.text(stamps.firstKey() - 1, column).startsWith("TIME_PERIOD"))) {
            throw sheet.fault(
                    stamps.firstKey(),
                    column,
                    "is a third of a year, since no year has a T4; only years, quarters, months, weeks and days can be used");
        }
    }

    /** Each two-digit year goes nearest to the one before it, and the latest of them between 1950 and 2049. */
    private void giveCenturies() {
        Map<Integer, Integer> years = new LinkedHashMap<>();
        int previous = 0;
        for (Map.Entry<Integer, Stamp> entry : stamps.entrySet()) {
            int year = entry.getValue().year();
            if (year < 100) {
                previous = years.isEmpty() ? year : previous + Math.floorMod(year - previous + 50, 100) - 50;
                years.put(entry.getKey(), previous);
            }
        }
        if (!years.isEmpty()) {
            int latest = Collections.max(years.values());
            int shift = 1950 + Math.floorMod(latest - 50, 100) - latest;
            years.forEach((row, year) -> stamps.computeIfPresent(
                    row, (unused, old) -> new Stamp(old.kind(), year + shift, old.first(), old.second())));
            notes.add(Diagnostic.note(
                    Place.of(sheet.source()),
                    "the years have two digits, and the latest is taken to be " + (latest + shift)));
        }
    }

    /** 1990.25 is a fraction of the year, 1990.1 its first quarter, and 1990.01 its first month. */
    private void settleDecimals() {
        Map<Integer, Stamp> decimals = ofKind(Stamp.Kind.DECIMAL);
        if (decimals.values().stream().allMatch(stamp -> stamp.first() == 0)) {
            decimals.forEach((row, stamp) -> stamps.put(row, new Stamp(Stamp.Kind.YEAR, stamp.year(), 0, 0)));
            return;
        }
        for (int parts : new int[] {4, 12}) {
            if (decimals.values().stream()
                    .allMatch(stamp ->
                            Math.abs(Math.IEEEremainder(parts * stamp.position(), 1)) < (parts == 4 ? 1e-9 : 0.045))) {
                ofKind(Stamp.Kind.DECIMAL, Stamp.Kind.YEAR)
                        .forEach((row, stamp) -> stamps.put(
                                row,
                                new Stamp(
                                        parts == 4 ? Stamp.Kind.QUARTER : Stamp.Kind.MONTH,
                                        stamp.year(),
                                        1 + (int) Math.round(parts * (stamp.position() - stamp.year())) % parts,
                                        0)));
                return;
            }
        }
        boolean padded = decimals.values().stream().anyMatch(stamp -> stamp.second() == 2 && stamp.first() < 10);
        boolean tenths = !padded
                && decimals.values().stream()
                        .allMatch(stamp -> stamp.first() % (int) Math.pow(10, stamp.second() - 1) == 0
                                && stamp.position() - stamp.year() < 0.45);
        decimals.forEach((row, stamp) -> {
            double fraction = stamp.position() - stamp.year();
            // A spreadsheet drops the last zero of 1990.10, and may pad 1990.1 with more.
            int number = padded
                    ? (int) Math.round(100 * fraction)
                    : tenths ? (int) Math.round(10 * fraction) : stamp.first();
            if (number < 1 || number > 12) {
                throw sheet.fault(row, column, "is not a quarter, a month or a fraction of a year as the others are");
            }
            stamps.put(row, new Stamp(tenths ? Stamp.Kind.QUARTER : Stamp.Kind.NUMBERED, stamp.year(), number, 0));
        });
    }

    /** Numbers that never pass 4 in several years are quarters. */
    private void settleNumbered() {
        NavigableMap<Integer, Stamp> numbered = ofKind(Stamp.Kind.NUMBERED, Stamp.Kind.DASHED);
        if (numbered.isEmpty()) {
            return;
        }
        Stamp sample = numbered.firstEntry().getValue();
        boolean low = numbered.values().stream().allMatch(stamp -> stamp.first() <= 4);
        boolean cycles = numbered.values().stream().anyMatch(stamp -> stamp.year() != sample.year())
                && numbered.values().stream().anyMatch(stamp -> stamp.first() != sample.first());
        Optional<Frequency> told = options.frequency().filter(frequency -> frequency != Frequency.ANNUAL);
        if (low && !cycles && told.isEmpty() && sample.kind() == Stamp.Kind.NUMBERED) {
            throw unclearFrequency(numbered.firstKey(), Frequency.QUARTERLY, Frequency.MONTHLY);
        }
        boolean quarters = low
                && (cycles || (sample.kind() == Stamp.Kind.NUMBERED && told.equals(Optional.of(Frequency.QUARTERLY))))
                && !told.equals(Optional.of(Frequency.MONTHLY));
        numbered.forEach((row, stamp) -> stamps.put(
                row, new Stamp(quarters ? Stamp.Kind.QUARTER : Stamp.Kind.MONTH, stamp.year(), stamp.first(), 0)));
    }

    private UnclearException unclearFrequency(int row, Frequency... choices) {
        return new UnclearException(
                sheet.place(row, column),
                Wording.quote(sheet.text(row, column)) + " could be a "
                        + Arrays.stream(choices).map(Frequency::unit).collect(joining(" or a "))
                        + ", and there are too few periods to tell",
                Arrays.stream(choices).map(choice -> "--frequency " + choice).collect(joining(" or ")),
                Arrays.stream(choices)
                        .map(choice -> new Answer(
                                Wording.capitalised(choice.unit()) + "s",
                                old -> old.withFrequency(Optional.of(choice))))
                        .toArray(Answer[]::new));
    }

    private void settleSerials() {
        Map<Integer, Stamp> serials = ofKind(Stamp.Kind.SERIAL);
        boolean quarters = serials.size() > 4
                && serials.values().stream()
                        .allMatch(stamp ->
                                stamp.year() >= 15_000 && stamp.year() < 22_000 && (stamp.year() - 1) % 10 < 4);
        serials.forEach((row, stamp) -> {
            LocalDate day = LocalDate.of(1899, 12, 30).plusDays(stamp.year());
            stamps.put(
                    row,
                    quarters
                            ? new Stamp(Stamp.Kind.QUARTER, stamp.year() / 10, stamp.year() % 10, 0)
                            : new Stamp(Stamp.Kind.DATE, day.getYear(), day.getMonthValue(), day.getDayOfMonth()));
        });
    }

    private Timeline periods(Optional<Frequency> wanted, boolean dated) {
        Map<Integer, Stamp> months = ofKind(Stamp.Kind.MONTH);
        long distinct = months.values().stream().distinct().count();
        if (dated && stamps.size() == 1 && wanted.isEmpty()) {
            throw unclearFrequency(stamps.firstKey(), Frequency.values());
        }
        // Months that are all three or twelve apart stand for their quarters or years.
        Frequency ofMonths = Arrays.stream(Frequency.values())
                .filter(frequency -> distinct > 1
                        ? months.values().stream()
                                        .map(stamp -> stamp.first() % (12 / frequency.periodsPerYear()))
                                        .distinct()
                                        .count()
                                == 1
                        : dated && wanted.equals(Optional.of(frequency)))
                .filter(frequency -> !options.frequency().equals(Optional.of(Frequency.MONTHLY)))
                .findFirst()
                .orElse(Frequency.MONTHLY);
        NavigableMap<Frequency, NavigableMap<Integer, Period>> groups = new TreeMap<>();
        stamps.forEach((row, stamp) -> {
            int year = stamp.year() % Stamp.EARLY;
            Period period = switch (stamp.kind()) {
                case YEAR -> Period.of(Frequency.ANNUAL, stamp.year(), 1);
                case QUARTER -> Period.of(Frequency.QUARTERLY, year, stamp.first());
                default -> Period.of(ofMonths, year, 1 + (stamp.first() - 1) * ofMonths.periodsPerYear() / 12);
            };
            groups.computeIfAbsent(period.frequency(), unused -> new TreeMap<>())
                    .put(row, period);
        });
        long most = groups.values().stream().mapToInt(Map::size).max().orElseThrow();
        Frequency kept = wanted.or(() -> Optional.of(Frequency.QUARTERLY))
                .filter(frequency ->
                        groups.getOrDefault(frequency, new TreeMap<>()).size() >= Math.max(1, most / 24))
                .orElseGet(() -> Collections.max(
                                groups.entrySet(),
                                Comparator.comparing(entry -> entry.getValue().size()))
                        .getKey());
        groups.forEach((frequency, rows) -> {
            if (frequency != kept) {
                notes.add(Diagnostic.warning(
                        sheet.place(rows.firstKey(), column),
                        "the periods mix frequencies, so only the %s ones are read; this leaves out %s, from %s"
                                .formatted(
                                        kept,
                                        Wording.count(rows.size(), frequency.unit()),
                                        sheet.where(rows.firstKey(), column))));
            }
        });
        return timeline(Optional.of(kept), requireNonNull(groups.get(kept)), Period::index);
    }
}
