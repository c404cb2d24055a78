package fairweather.builder;

import fairweather.estimation.Evaluator;
import fairweather.language.Builtin;
import fairweather.language.Exprs;
import fairweather.language.StatementPrinter;
import fairweather.numerics.Vectors;
import fairweather.series.Frequency;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The events and shown series that suit a proposed VAR's series and their frequency. */
final class Questions {
    private static final int MOST_SHOWN = 5;

    private final List<Member> members;
    private final Frequency frequency;
    private final boolean outputIsKnown;

    /** A forecast of the future counts a run that is under way. One of the past counts within its window, as Fair does. */
    private final Builtin runs;

    /** Output is the first member. Unless it is known to be output, its falls are not called a recession. */
    Questions(List<Member> members, boolean outputIsKnown, boolean looksAhead) {
        this.runs = looksAhead ? Builtin.STREAK : Builtin.CONSECUTIVE;
        this.members = members;
        this.frequency = members.get(0).profile().series.span().frequency();
        this.outputIsKnown = outputIsKnown;
    }

    /** Through next year, as Fair's five quarters reach. */
    int horizon() {
        return switch (frequency) {
            case ANNUAL -> 2;
            case QUARTERLY -> 5;
            case MONTHLY -> 12;
        };
    }

    /** A month's change is mostly noise, and an unadjusted one mostly season. */
    private boolean goesByTheYear(Member member) {
        return frequency == Frequency.MONTHLY || member.profile().isSeasonal();
    }

    private String growth(Member member) {
        return (goesByTheYear(member) ? "yoy(" : "growth(") + member.name() + ")";
    }

    List<String> shown() {
        return members.stream()
                .limit(MOST_SHOWN)
                .map(member -> member.transformation() == Transformation.GROWTH
                        ? "show " + growth(member) + " "
                                + StatementPrinter.quoted(
                                        member.is(Role.PRICES) ? "Inflation" : member.title() + " growth")
                        : "show " + member.name() + " " + StatementPrinter.quoted(member.title()))
                .toList();
    }

    List<String> events() {
        Map<String, String> conditions = new LinkedHashMap<>();
        addFalls(conditions);
        find(Role.UNEMPLOYMENT)
                .ifPresent(member -> conditions.put(
                        "Unemployment a point up in a year",
                        "any(%s >= %s)"
                                .formatted(
                                        yearlyChange(member), member.profile().isFraction() ? "0.01" : "1")));
        find(Role.PRICES).filter(member -> member.transformation().takesLogs()).ifPresent(member -> {
            long level = highInflation(member.profile());
            conditions.put("Inflation above " + level + "%", "any(yoy(%s) > %s)".formatted(member.name(), level));
        });
        List<String> lines = new ArrayList<>();
        conditions.forEach((label, condition) -> lines.add(
                "event %s %s = %s".formatted((char) ('A' + lines.size()), StatementPrinter.quoted(label), condition)));
        return lines;
    }

    private Optional<Member> find(Role role) {
        return members.stream().filter(member -> member.is(role)).findFirst();
    }

    private String yearlyChange(Member member) {
        return "diff(" + member.name() + (frequency == Frequency.ANNUAL ? "" : ", " + frequency.periodsPerYear()) + ")";
    }

    private void addFalls(Map<String, String> conditions) {
        Member output = members.get(0);
        boolean yearly = goesByTheYear(output);
        String change = output.transformation().takesLogs()
                ? growth(output)
                : output.profile().isGrowthRate()
                        ? output.name()
                        : yearly ? yearlyChange(output) : "diff(" + output.name() + ")";
        String falls = change + " < 0";
        String subject = outputIsKnown ? "Output" : output.name();
        if (frequency == Frequency.ANNUAL) {
            conditions.put(outputIsKnown ? "Recession" : subject + " falls in some year", "any(" + falls + ")");
            conditions.put(subject + " falls next year", "first(" + change + ") < 0");
        } else if (yearly && !output.profile().isGrowthRate()) {
            conditions.put(
                    outputIsKnown ? "Recession" : subject + " stays down on the year",
                    "%s(%s) >= %s".formatted(runs, falls, frequency == Frequency.MONTHLY ? 3 : 2));
            conditions.put(subject + " ends down on the year", "last(" + change + ") < 0");
        } else {
            int run = frequency == Frequency.MONTHLY ? 3 : 2;
            conditions.put(
                    outputIsKnown ? "Recession" : subject + " keeps falling",
                    "%s(%s) >= %s".formatted(runs, falls, run));
            conditions.put(
                    run == 2 ? "Two bad quarters" : "Six bad months",
                    "count(%s) >= %s".formatted(falls, run == 2 ? 2 : 6));
        }
    }

    /** A whole number above the latest rate, and above three quarters of the last twenty years'. */
    private long highInflation(SeriesProfile prices) {
        Span recent = Span.of(prices.observed().last(), 1).reachingBack(20 * frequency.periodsPerYear());
        double[] rates = Arrays.stream(Evaluator.of(unused -> prices.series)
                        .values(Exprs.call(Builtin.YOY, Exprs.name(prices.name)), recent))
                .filter(Double::isFinite)
                .toArray();
        double latest = rates.length == 0 ? 0 : rates[rates.length - 1];
        Arrays.sort(rates);
        return (long) Math.ceil(Math.max(latest + 0.5, rates.length == 0 ? 0 : Vectors.quantileOfSorted(rates, 0.75)));
    }
}
