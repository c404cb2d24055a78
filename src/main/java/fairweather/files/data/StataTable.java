package fairweather.files.data;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A Stata data set, whose dates are counts from 1960 in the unit that their display format gives.
 *
 * @param valueLabels by the name of their table, and then by code
 * @param cells by observation and variable, as a sheet holds them
 */
record StataTable(
        List<Variable> columns,
        Map<String, String> characteristics,
        Map<String, Map<Integer, String>> valueLabels,
        int observations,
        BiFunction<Integer, Integer, String> cells) {
    private static final Pattern DATE_FORMAT = Pattern.compile("%-?(?:t([cCdwmqhy])|d).*");
    private static final LocalDate ORIGIN = LocalDate.of(1960, 1, 1);

    /** Its coding is the name of its table of value labels. */
    record Variable(String name, String label, String format, String coding) {
        /** Stata's letter for the unit of its dates, or a space. */
        char unit() {
            Matcher found = DATE_FORMAT.matcher(format);
            return !found.matches()
                    ? ' '
                    : found.group(1) == null
                            ? 'd'
                            : Character.toLowerCase(found.group(1).charAt(0));
        }
    }

    /** The periods are those of tsset, or else the first variable that is shown as a date. They go first. */
    Variables variables(String source) {
        int declared = declared("_TStvar", "tis");
        int time = declared >= 0
                        && (columns.get(declared).unit() != ' '
                                || (observations > 0 && cells.apply(0, declared).matches(".(1[5-9]|20)\\d\\d")))
                ? declared
                : IntStream.range(0, columns.size())
                        .filter(i -> columns.get(i).unit() != ' ')
                        .findFirst()
                        .orElse(-1);
        if (time >= 0 && columns.get(time).unit() == 'h') {
            throw new BadInputException(
                    Place.of(source),
                    "the periods of this Stata file are half-years; only years, quarters, months, weeks and days can be read");
        }
        int panel = declared("_TSpanel", "iis");
        boolean repeats = time >= 0
                && IntStream.range(0, observations)
                                .mapToObj(row -> cells.apply(row, time))
                                .distinct()
                                .count()
                        < observations;
        IntPredicate naming = i -> i != time
                && repeats
                && (panel >= 0 ? i == panel : !columns.get(i).coding.isEmpty());
        List<Integer> order = IntStream.range(0, columns.size())
                .boxed()
                .sorted(Comparator.comparing(i -> i == time ? 0 : naming.test(i) ? 1 : 2))
                .toList();
        Sheet.Builder sheet = new Sheet.Builder(source);
        sheet.add(1, order.stream().map(i -> columns.get(i).name).toList());
        IntStream.range(0, observations)
                .forEach(row -> sheet.add(
                        row + 2,
                        order.stream()
                                .map(i -> shown(cells.apply(row, i), columns.get(i), naming.test(i)))
                                .toList()));
        Map<String, String> labels = new HashMap<>();
        columns.stream()
                .filter(column -> !column.label.isBlank())
                .forEach(column -> labels.put(SeriesNames.of(column.name), column.label));
        return new Variables(sheet.build('\0'), labels, time >= 0, "a Stata file");
    }

    private int declared(String key, String olderKey) {
        return columns.stream()
                .map(Variable::name)
                .toList()
                .indexOf(characteristics.getOrDefault(key, characteristics.getOrDefault(olderKey, "")));
    }

    private String shown(String cell, Variable variable, boolean naming) {
        if (cell.isEmpty() || cell.charAt(0) != Sheet.TYPED || (!naming && !variable.format.matches("%-?[td].*"))) {
            return cell;
        }
        long count = (long) Math.floor(Double.parseDouble(cell.substring(1)));
        if (naming) {
            return valueLabels
                    .getOrDefault(variable.coding, Map.of())
                    .getOrDefault((int) count, variable.name + " " + cell.substring(1));
        }
        return switch (variable.unit()) {
            case 'q' -> (1960 + Math.floorDiv(count, 4)) + "Q" + (1 + Math.floorMod(count, 4));
            case 'm' -> (1960 + Math.floorDiv(count, 12)) + "M" + (1 + Math.floorMod(count, 12));
            case 'w' ->
                ORIGIN.plusYears(Math.floorDiv(count, 52))
                        .plusWeeks(Math.floorMod(count, 52))
                        .toString();
            case 'd' -> ORIGIN.plusDays(count).toString();
            case 'c' -> ORIGIN.plusDays(Math.floorDiv(count, 86_400_000)).toString();
            default -> cell;
        };
    }
}
