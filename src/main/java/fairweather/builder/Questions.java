package fairweather.builder;

import fairweather.diagnostics.UniqueNames;
import fairweather.diagnostics.Wording;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.StatementPrinter;
import fairweather.numerics.Decimals;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Role;
import fairweather.series.Series;
import fairweather.series.SeriesKind;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The events and shown series that suit a proposed VAR's series and their frequency. */
final class Questions {
    private static final int MOST_SHOWN = 5;

    /** What each event is about, so that one can take another's place when a model is reopened. */
    enum Topic {
        FALLS,
        MORE_FALLS,
        UNEMPLOYMENT,
        INFLATION,
        RATES
    }

    record Question(String label, String condition) {
        String line(String name) {
            return "event %s %s = %s".formatted(name, StatementPrinter.quoted(label), condition);
        }
    }

    /** A series as it is charted and tested. */
    private record Measure(String text, String label, String units, Series values) {}

    private final List<Member> members;
    private final Member first;
    private final Frequency frequency;
    private final Dataset data;

    /** A forecast of the future counts a run that is under way. One of the past counts within its window, as Fair does. */
    private final Builtin runs;

    /** The name of unadjusted quarterly output's growth, net of its seasons. Absent if those shift too much to be taken out. */
    private final Optional<String> adjusted;

    /** Output, if there is any, is the first member. */
    Questions(List<Member> members, Dataset data, boolean looksAhead) {
        this.runs = looksAhead ? Builtin.STREAK : Builtin.CONSECUTIVE;
        this.members = members;
        this.first = members.get(0);
        this.data = data;
        this.frequency = data.frequency();
        boolean adjustable = frequency == Frequency.QUARTERLY
                && first.transformation() == Transformation.GROWTH
                && !first.is(Role.PRICES)
                && first.profile().isSeasonal()
                && !new Shape(rawGrowth().withoutSeasons()).hasSeasons();
        this.adjusted = adjustable
                ? Optional.of(UniqueNames.numbered(first.name() + "_adjusted", "%d", data::has))
                : Optional.empty();
    }

    /** An agency's wording marks a percent change. A bare "growth" is as often a log's change, and is left as it is. */
    private Expr unadjusted() {
        Growth growth = first.profile().growth();
        Heading heading = Heading.of(first.name(), data);
        boolean published = growth.kind() == SeriesKind.CHAIN
                || (Stream.of(Clues.PERCENT, Clues.PERIODIC, Clues.ANNUALISED).anyMatch(heading::says)
                        && !heading.says(Clues.LOGGED));
        return published ? growth.exactlyInLogs() : growth.inLogs();
    }

    private Shape rawGrowth() {
        return new Shape(first.profile().valuesOf(unadjusted()));
    }

    /** Through next year, as Fair's five quarters reach. */
    int horizon() {
        return switch (frequency) {
            case ANNUAL -> 2;
            case QUARTERLY -> 5;
            case MONTHLY -> 12;
        };
    }

    /** The name of output's growth net of its seasons, if those are taken out. */
    Optional<String> adjusted() {
        return adjusted;
    }

    /** Its definition, as {@code NAME = EXPR}. */
    Optional<String> adjustment() {
        return adjusted.map(name -> {
            double[] effects = rawGrowth().seasonalEffects();
            StringBuilder line = new StringBuilder(name + " = " + unadjusted());
            for (int i = 0; i < effects.length; i++) {
                line.append(effects[i] < 0 ? " + " : " - ")
                        .append(Decimals.exact(Math.round(100 * Math.abs(effects[i])) / 100.0))
                        .append("*season(")
                        .append(i + 1)
                        .append(')');
            }
            return line.toString();
        });
    }

    /** A month's change is mostly noise, and an unadjusted one mostly season. */
    private boolean goesByTheYear(Member member) {
        if (frequency == Frequency.ANNUAL || (member.equals(first) && adjusted.isPresent())) {
            return false;
        }
        return frequency == Frequency.MONTHLY
                || member.profile().kind().form() == SeriesKind.Form.YEAR_CHANGE
                || member.profile().isSeasonal();
    }

    private static boolean hasGrowth(Member member) {
        return member.profile().advice().transformation() == Transformation.GROWTH
                || (member.transformation() == Transformation.GROWTH
                        && !member.profile().role().isRate());
    }

    private Measure measure(Member member) {
        if (!hasGrowth(member)) {
            return new Measure(
                    member.name(),
                    member.title(),
                    member.profile().kind() == SeriesKind.RATE
                                    && member.profile().role().isRate()
                            ? "Percent"
                            : "",
                    member.profile().series);
        }
        return growth(member, goesByTheYear(member));
    }

    private Measure growth(Member member, boolean yearly) {
        SeriesProfile profile = member.profile();
        String label = member.is(Role.PRICES) ? "Inflation" : growthTitle(member);
        if (member.equals(first) && adjusted.isPresent()) {
            return new Measure(
                    adjusted.get(),
                    label,
                    "Percent, annual rate, net of the seasons",
                    rawGrowth().withoutSeasons());
        }
        Expr value = yearly ? profile.growth().onTheYear() : profile.growth().onThePeriod();
        return new Measure(
                value.toString(),
                label,
                yearly ? "Percent change on a year earlier" : "Percent, annual rate",
                profile.valuesOf(value));
    }

    /** A label that speaks of logs or of a change would be wrong before the word "growth". */
    private static String growthTitle(Member member) {
        if (member.profile().kind() == SeriesKind.LEVEL) {
            return member.title() + " growth";
        }
        return member.is(Role.OTHER)
                ? "Growth of " + member.name()
                : Wording.capitalised(member.profile().role().description()) + " growth";
    }

    List<String> shown() {
        List<Measure> measures = new ArrayList<>(
                members.stream().limit(MOST_SHOWN).map(this::measure).toList());
        prices().map(member -> growth(member, true))
                .filter(yearly -> measures.stream().noneMatch(other -> other.text.equals(yearly.text)))
                .ifPresent(yearly ->
                        measures.add(new Measure(yearly.text, "Yearly inflation", yearly.units, yearly.values)));
        return measures.stream()
                .map(one -> "show " + one.text + " " + StatementPrinter.quoted(one.label)
                        + (one.units.isEmpty() ? "" : " " + StatementPrinter.quoted(one.units)))
                .toList();
    }

    /** Output's growth and inflation as they are understood, with the periods that would count as recessions. */
    List<Proposal.Glance> glances() {
        Optional<Series> falls = asksAboutFalls() ? Optional.of(runsOfFalls(measure(first).values)) : Optional.empty();
        return Stream.concat(
                        Stream.of(measure(first)),
                        prices().filter(member -> !member.equals(first)).map(member -> growth(member, true)).stream())
                .map(one -> new Proposal.Glance(
                        one.label,
                        one.units,
                        one.values,
                        falls.filter(unused -> hasGrowth(first)),
                        isRecession() ? "Recessions" : "Runs of falls"))
                .toList();
    }

    private Series runsOfFalls(Series growth) {
        return Series.of(growth.span(), period -> {
            for (int before = 0; before < shortestRun(); before++) {
                if (Arrays.stream(growth.values(Span.of(period.plus(-before), shortestRun())))
                        .allMatch(value -> value < 0)) {
                    return 1;
                }
            }
            return 0;
        });
    }

    private int shortestRun() {
        return switch (frequency) {
            case ANNUAL -> 1;
            case QUARTERLY -> 2;
            case MONTHLY -> 3;
        };
    }

    List<String> events() {
        List<String> lines = new ArrayList<>();
        questions().values().forEach(one -> lines.add(one.line(Character.toString('A' + lines.size()))));
        return lines;
    }

    Map<Topic, Question> questions() {
        Map<Topic, Question> all = new EnumMap<>(Topic.class);
        if (first.profile().kind() == SeriesKind.GAP) {
            all.put(Topic.FALLS, new Question("Output ends below potential", "last(" + first.name() + ") < 0"));
            all.put(
                    Topic.MORE_FALLS,
                    new Question(
                            "The output gap ends lower than a year before", "last(" + yearlyChange(first) + ") < 0"));
        } else if (asksAboutFalls()) {
            addFalls(all);
        }
        find(Role.UNEMPLOYMENT).ifPresent(member -> all.put(Topic.UNEMPLOYMENT, pointUp("Unemployment", member)));
        prices().ifPresent(member -> {
            Measure yearly = growth(member, true);
            long level = highInflation(yearly.values);
            all.put(
                    Topic.INFLATION,
                    new Question("Inflation above " + level + "%", "any(%s > %s)".formatted(yearly.text, level)));
        });
        if (all.isEmpty()) {
            all.put(Topic.RATES, pointUp(first.title(), first));
        }
        return all;
    }

    private Question pointUp(String subject, Member member) {
        return new Question(
                subject + " a point up in a year",
                "any(%s >= %s)"
                        .formatted(
                                yearlyChange(member), member.profile().kind() == SeriesKind.FRACTION ? "0.01" : "1"));
    }

    private Optional<Member> find(Role role) {
        return members.stream().filter(member -> member.is(role)).findFirst();
    }

    private Optional<Member> prices() {
        return find(Role.PRICES).filter(Questions::hasGrowth);
    }

    /** A fall in unemployment, in a rate or in prices is no bad period. */
    private boolean asksAboutFalls() {
        return !first.profile().role().isRate() && !first.is(Role.PRICES);
    }

    /** The word is kept for falls in real output, and waits for any doubt to be settled. */
    private boolean isRecession() {
        return first.profile().role().isOutput() && first.profile().meaning.sure();
    }

    private String yearlyChange(Member member) {
        return "diff(" + member.name() + (frequency == Frequency.ANNUAL ? "" : ", " + frequency.periodsPerYear()) + ")";
    }

    private void addFalls(Map<Topic, Question> all) {
        boolean yearly =
                goesByTheYear(first) && (hasGrowth(first) || first.profile().kind() == SeriesKind.LEVEL);
        String change =
                hasGrowth(first) ? measure(first).text : yearly ? yearlyChange(first) : "diff(" + first.name() + ")";
        String falls = change + " < 0";
        String run = "%s(%s) >= %s".formatted(runs, falls, shortestRun());
        String subject = isRecession() ? "Output" : first.title();
        if (frequency == Frequency.ANNUAL) {
            all.put(
                    Topic.FALLS,
                    new Question(isRecession() ? "Recession" : subject + " falls in some year", "any(" + falls + ")"));
            all.put(Topic.MORE_FALLS, new Question(subject + " falls next year", "first(" + change + ") < 0"));
        } else if (yearly) {
            all.put(
                    Topic.FALLS,
                    new Question(
                            isRecession() ? "Recession (output down on the year)" : subject + " stays down on the year",
                            run));
            all.put(Topic.MORE_FALLS, new Question(subject + " ends down on the year", "last(" + change + ") < 0"));
        } else {
            all.put(Topic.FALLS, new Question(isRecession() ? "Recession" : subject + " keeps falling", run));
            all.put(
                    Topic.MORE_FALLS,
                    new Question(
                            isRecession() ? "Two bad quarters" : subject + " falls twice",
                            "count(" + falls + ") >= 2"));
        }
    }

    /** A whole number above the latest rate, and above three quarters of the last twenty years'. */
    private long highInflation(Series rates) {
        Period last = rates.observed().orElse(data.span()).last();
        Series recent = Series.of(Span.of(last, 1).reachingBack(20 * frequency.periodsPerYear()), rates::get);
        return (long) Math.ceil(Math.max(rates.get(last) + 0.5, new Shape(recent).quantile(0.75)));
    }
}
