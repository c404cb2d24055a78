package fairweather.files.data;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The many ways to write a period. */
final class Stamps {
    private static final String YEAR = "(?<y>1[5-9]\\d\\d|2[01]\\d\\d)";
    private static final String ANY_YEAR = "'?(?<y>1[5-9]\\d\\d|2[01]\\d\\d|\\d\\d)";
    private static final String NEXT_YEAR = "[-/](?<n>\\d\\d|\\d{4})";
    private static final String GAP = "[-\\s:._/,]{0,3}";
    private static final String QUARTER =
            "(?:(?:qtr|quarter|trim|kw|[qtk])\\.?\\s?0?(?<q>[1-4])|(?<r>iv|i{1,3})|(?<s>[1-4])(?:st|nd|rd|th|er|e|\\.|º)?\\s?(?:quarter|quartal|trimestre|qtr|vj\\.?|[qt]))";
    private static final String MONTH = "(?<w>\\p{L}{3,10})\\.?";
    private static final String MONTHS_SPANNED = MONTH + "(?: ?- ?| to )(?<v>\\p{L}{3,10})\\.?";
    private static final String TIME = "(?:[ t]\\d\\d?:\\d\\d.{0,20})?";
    private static final int LONGEST = 40;
    private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv");
    private static final Map<String, Integer> MONTHS = monthNames();

    private record Form(Pattern pattern, Function<Matcher, Stamp> reader) {
        Form(String pattern, Function<Matcher, Stamp> reader) {
            this(Pattern.compile(pattern), reader);
        }
    }

    private static final List<Form> FORMS = List.of(
            new Form(
                    "(?:y|yr|fy|cy)?\\s?" + YEAR + "(?:\\s?\\[yr\\d{4}]|-?a1?|cy|jj00)?",
                    found -> stamp(Stamp.Kind.YEAR, found, 0, 0)),
            new Form(YEAR + GAP + QUARTER, Stamps::quarter),
            new Form(QUARTER + GAP + ANY_YEAR, Stamps::quarter),
            new Form("(?<y>\\d\\d)[:-]?q(?<q>[1-4])", found -> stamp(Stamp.Kind.QUARTER, found, number(found, "q"), 0)),
            new Form(YEAR + GAP + "mm?(?<a>\\d\\d?)", found -> stamp(Stamp.Kind.MONTH, found, number(found, "a"), 0)),
            new Form("(?<y>0\\d{3})(?<k>[qm])(?<a>\\d\\d?)", Stamps::early),
            new Form(YEAR + "-?w(?<a>[0-4]\\d|5[0-3])", Stamps::week),
            new Form("(?:fy ?)?" + YEAR + NEXT_YEAR + GAP + QUARTER, Stamps::fiscalQuarter),
            new Form(QUARTER + GAP + "(?:fy ?)?" + YEAR + NEXT_YEAR, Stamps::fiscalQuarter),
            new Form("fy ?" + ANY_YEAR + "(?<n>)" + GAP + QUARTER, Stamps::fiscalQuarter),
            new Form(QUARTER + GAP + "fy ?" + ANY_YEAR + "(?<n>)", Stamps::fiscalQuarter),
            new Form(
                    YEAR + "([-/.])(?<a>\\d\\d?)\\2(?<b>\\d\\d?)" + TIME,
                    found -> date(Stamp.Kind.DATE, found, "a", "b")),
            new Form(YEAR + "(?<a>0[1-9]|1[0-2])00", found -> counted(Stamp.Kind.DASHED, found)),
            new Form(YEAR + "(?<a>0\\d|1[0-2])(?<b>[0-3]\\d)", found -> date(Stamp.Kind.DATE, found, "a", "b")),
            new Form(
                    "(?<a>\\d\\d?)\\.\\s?(?<b>\\d\\d?)\\.\\s?" + ANY_YEAR + TIME,
                    found -> date(Stamp.Kind.DATE, found, "b", "a")),
            new Form(
                    "(?<a>\\d\\d?)([-/])(?<b>\\d\\d?)\\2" + ANY_YEAR + TIME,
                    found -> date(Stamp.Kind.SLASHED, found, "a", "b")),
            new Form(YEAR + "[: ](?<a>\\d\\d?)", found -> counted(Stamp.Kind.NUMBERED, found)),
            new Form(YEAR + "(?:[-/]|(?=(?:0[1-9]|1[0-2])$))(?<a>\\d\\d?)", found -> counted(Stamp.Kind.DASHED, found)),
            new Form("(?:fy ?)?" + YEAR + " ?[-/] ?(?<a>\\d\\d|\\d{4}|fy)", Stamps::fiscal),
            new Form(
                    YEAR + "[/ ] ?(?<a>\\d\\d?)- ?(?<b>\\d\\d?)\\.",
                    found -> spanning(found, number(found, "a"), number(found, "b"))),
            new Form(YEAR + GAP + MONTHS_SPANNED, Stamps::spanning),
            new Form(MONTHS_SPANNED + GAP + YEAR, Stamps::spanning),
            new Form("(?<a>\\d\\d?)[-/]" + YEAR, found -> counted(Stamp.Kind.DASHED, found)),
            new Form(YEAR + "[.,](?<a>\\d{1,9})\\d*", found -> counted(Stamp.Kind.DECIMAL, found)),
            new Form("(?<y>[3-9]\\d{3}|[1-7]\\d{4})(?:\\.0+)?", found -> stamp(Stamp.Kind.SERIAL, found, 0, 0)),
            new Form(YEAR + GAP + MONTH, found -> stamp(Stamp.Kind.MONTH, found, month(found), 0)),
            new Form(MONTH + GAP + ANY_YEAR, found -> stamp(Stamp.Kind.MONTH, found, month(found), 0)),
            new Form(
                    "(?<b>\\d\\d?)" + GAP + MONTH + GAP + ANY_YEAR,
                    found -> stamp(Stamp.Kind.DATE, found, month(found), number(found, "b"))),
            new Form(
                    MONTH + GAP + "(?<b>\\d\\d?),?\\s" + YEAR,
                    found -> stamp(Stamp.Kind.DATE, found, month(found), number(found, "b"))));

    /** A mark such as "(p)" for provisional, after a period. */
    private static final Pattern FOOTNOTE = Pattern.compile("(?<=\\d)\\s?(\\([a-z]\\)|\\[[a-z]]|\\*+|[pre])$");

    private Stamps() {}

    static Optional<Stamp> parse(String cell) {
        // R's readr writes the year 2000 so.
        if (cell.equals("2e3")) {
            return parse("2000");
        }
        if (cell.length() < 4 || cell.length() > LONGEST) {
            return Optional.empty();
        }
        String text = FOOTNOTE.matcher(AsianDates.western(cell.toLowerCase(Locale.ROOT)
                        .replaceAll("[\\p{Pd}−]", "-")
                        .replaceAll("[\\p{Z}]+", " ")
                        .replaceFirst("^'|^[pr] (?=\\d{6})", "")))
                .replaceFirst("");
        for (Form form : FORMS) {
            Matcher found = form.pattern.matcher(text);
            if (found.matches()) {
                Stamp stamp = form.reader.apply(found);
                if (isPossible(stamp)) {
                    return Optional.of(stamp);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isPossible(Stamp stamp) {
        return switch (stamp.kind()) {
            case MONTH, NUMBERED, DASHED, DATE -> stamp.first() >= 1 && stamp.first() <= 12;
            case QUARTER, FISCAL_QUARTER -> stamp.first() >= 1 && stamp.first() <= 4;
            case FISCAL -> stamp.first() == 0;
            default -> true;
        };
    }

    /** A year and a cell such as Q1, IV, Jan or M01 that stands apart from it. A bare number gives a numbered stamp. */
    static Optional<Stamp> within(int year, String part) {
        return part.isEmpty()
                ? Optional.empty()
                : parse(year + " " + part)
                        .filter(stamp -> stamp.kind() != Stamp.Kind.YEAR && stamp.kind() != Stamp.Kind.FISCAL);
    }

    private static Stamp stamp(Stamp.Kind kind, Matcher found, int first, int second) {
        return new Stamp(kind, number(found, "y"), first, second);
    }

    private static Stamp date(Stamp.Kind kind, Matcher found, String first, String second) {
        return stamp(kind, found, number(found, first), number(found, second));
    }

    private static Stamp counted(Stamp.Kind kind, Matcher found) {
        return stamp(kind, found, number(found, "a"), found.group("a").length());
    }

    private static Stamp quarter(Matcher found) {
        int quarter = found.group("r") != null
                ? ROMAN.indexOf(found.group("r")) + 1
                : number(found, found.group("q") != null ? "q" : "s");
        return stamp(Stamp.Kind.QUARTER, found, quarter, 0);
    }

    private static Stamp early(Matcher found) {
        return new Stamp(
                found.group("k").equals("q") ? Stamp.Kind.QUARTER : Stamp.Kind.MONTH,
                Stamp.EARLY + number(found, "y"),
                number(found, "a"),
                0);
    }

    /** An ISO week belongs to the month and year of its Thursday. */
    private static Stamp week(Matcher found) {
        LocalDate day =
                LocalDate.of(number(found, "y"), 1, 4).with(DayOfWeek.THURSDAY).plusWeeks(number(found, "a") - 1L);
        return new Stamp(
                Stamp.Kind.DATE,
                day.getYear(),
                day.get(IsoFields.WEEK_BASED_YEAR) == number(found, "y") ? day.getMonthValue() : 0,
                day.getDayOfMonth());
    }

    private static Stamp fiscalQuarter(Matcher found) {
        String next = found.group("n");
        return stamp(
                Stamp.Kind.FISCAL_QUARTER,
                found,
                Integer.toString(number(found, "y") + 1).endsWith(next)
                        ? quarter(found).first()
                        : 0,
                next.isEmpty() ? 0 : 1);
    }

    /** Impossible unless the second year follows the first. */
    private static Stamp fiscal(Matcher found) {
        String next = Integer.toString(number(found, "y") + 1);
        return stamp(
                Stamp.Kind.FISCAL, found, found.group("a").equals("fy") || next.endsWith(found.group("a")) ? 0 : -1, 0);
    }

    private static Stamp spanning(Matcher found) {
        return spanning(found, month(found), MONTHS.getOrDefault(found.group("v"), 0));
    }

    /** Impossible unless the months are those of a calendar quarter. */
    private static Stamp spanning(Matcher found, int from, int to) {
        return stamp(Stamp.Kind.QUARTER, found, to == from + 2 && to % 3 == 0 && to <= 12 ? to / 3 : 0, 0);
    }

    private static int number(Matcher found, String group) {
        return Integer.parseInt(found.group(group));
    }

    private static int month(Matcher found) {
        return MONTHS.getOrDefault(found.group("w"), 0);
    }

    /** In English, German, French, Spanish, Italian, Portuguese, Dutch, Swedish and Russian, whole or cut to any length that is not ambiguous. */
    private static Map<String, Integer> monthNames() {
        List<String> months = List.of(
                "january januar janvier enero gennaio janeiro januari январь",
                "february februar février fevrier febrero febbraio fevereiro februari февраль",
                "march märz maerz mrz mars marzo março maart mrt март",
                "april avril abril aprile апрель",
                "may mai mayo maggio maio mei maj май",
                "june juni juin junio giugno junho июнь",
                "july juli juillet julio luglio julho июль",
                "august août aout agosto augustus augusti август",
                "september septembre septiembre settembre setembro сентябрь",
                "october oktober octobre octubre ottobre outubro октябрь",
                "november novembre noviembre novembro ноябрь",
                "december dezember décembre diciembre dicembre dezembro декабрь");
        Map<String, Integer> names = new HashMap<>();
        for (int month = 1; month <= months.size(); month++) {
            for (String name : months.get(month - 1).split(" ", -1)) {
                for (int length = 3; length <= name.length(); length++) {
                    names.merge(name.substring(0, length), month, (one, other) -> one.equals(other) ? one : 0);
                }
            }
        }
        return Map.copyOf(names);
    }
}
