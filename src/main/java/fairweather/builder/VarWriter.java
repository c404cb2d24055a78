package fairweather.builder;

import static java.util.stream.Collectors.joining;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.language.Exprs;
import fairweather.language.Statement;
import fairweather.language.StatementPrinter;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Role;
import fairweather.series.Sample;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a proposed VAR as a short, commented model. */
final class VarWriter {
    private final List<Member> members;
    final Questions questions;
    private final Frequency frequency;
    private final List<String> heading;

    /** A long rate is better forecast, and says more, as its spread over a short one. */
    private record Spread(String name, String longRate, String shortRate) {}

    private final Optional<Spread> spread;

    /** The heading is the statements that come first: the title, and any data files. */
    VarWriter(List<Member> members, Dataset data, List<String> heading) {
        this.members = members;
        this.questions = new Questions(members, data, true);
        this.frequency = data.frequency();
        this.heading = heading;
        String name = Stream.iterate("spread", taken -> "term_" + taken)
                .filter(free -> !data.has(free))
                .findFirst()
                .orElseThrow();
        this.spread = inLevel(Role.LONG_RATE)
                .flatMap(longRate -> inLevel(Role.SHORT_RATE)
                        .filter(shortRate ->
                                shortRate.profile().kind() == longRate.profile().kind())
                        .map(shortRate -> new Spread(name, longRate.name(), shortRate.name())));
    }

    private Optional<Member> inLevel(Role role) {
        return members.stream()
                .skip(1)
                .filter(member -> member.is(role) && member.transformation() == Transformation.LEVEL)
                .findFirst();
    }

    Optional<String> indicator() {
        return spread.map(Spread::name);
    }

    /** The short rate that a series is measured from, if it enters as a spread. */
    Optional<String> baseOf(String name) {
        return spread.filter(own -> own.longRate.equals(name)).map(Spread::shortRate);
    }

    boolean adjustsOutput() {
        return questions.adjusted().isPresent();
    }

    /** Those that need seasonal terms. */
    List<String> seasonal() {
        return members.stream()
                .filter(member -> member.profile().isSeasonal())
                .filter(member -> !member.equals(members.get(0)) || !adjustsOutput())
                .map(Member::name)
                .toList();
    }

    String text(int lags, Sample sample, List<Span> leftOut) {
        List<String> lines = new ArrayList<>(
                List.of("# A Bayesian vector autoregression: each series depends on the recent past of them all.", ""));
        lines.addAll(heading);
        lines.addAll(List.of(
                "",
                "# An open end follows the data as they grow."
                        + (leftOut.isEmpty()
                                ? ""
                                : " Left out, as unlike any ordinary recession:  "
                                        + Wording.list(leftOut.stream()
                                                .map(Span::toString)
                                                .toList()) + "."),
                "sample " + sample,
                "horizon " + questions.horizon(),
                "",
                "# Errors are drawn about as large as in recent years, and some trials are much rougher than others.",
                "volatility "
                        + switch (frequency) {
                            case ANNUAL -> "0.92";
                            case QUARTERLY -> "0.98";
                            case MONTHLY -> "0.993";
                        },
                "tails 5",
                ""));
        lines.addAll(kinds());
        lines.add("");
        lines.addAll(definitions());
        lines.addAll(definitions().isEmpty() ? List.of() : List.of(""));
        lines.addAll(vectorAutoregression(lags));
        lines.add("");
        lines.addAll(questionsAndBaseline());
        return String.join("\n", lines) + "\n";
    }

    List<String> questionsAndBaseline() {
        List<String> lines = new ArrayList<>(questions.shown());
        lines.add("");
        lines.addAll(questions.events());
        lines.addAll(List.of(
                "",
                "# Some series are published before others, and the forecast takes those as given.",
                "scenario baseline",
                "    assume known"));
        return lines;
    }

    /** What each series is taken to be. */
    List<String> kinds() {
        return members.stream()
                .map(member -> StatementPrinter.print(new Statement.Kind(
                        Exprs.name(member.name()),
                        member.profile().kind(),
                        member.profile().role(),
                        Place.NOWHERE)))
                .toList();
    }

    /** The series that the model makes for itself. */
    List<String> definitions() {
        List<String> lines = new ArrayList<>();
        spread.ifPresent(own -> lines.addAll(List.of(
                "series %s = %s - %s    # the yield spread".formatted(own.name, own.longRate, own.shortRate),
                "identity %s = %s + %s".formatted(own.longRate, own.name, own.shortRate))));
        questions
                .adjustment()
                .ifPresent(definition -> lines.addAll(List.of(
                        "series " + definition + "    # growth, net of its usual seasons",
                        "identity " + members.get(0).name() + ": " + definition)));
        return lines;
    }

    List<String> vectorAutoregression(int lags) {
        List<String> lines = new ArrayList<>(items());
        lines.add("    lags " + lags);
        if (!seasonal().isEmpty()) {
            lines.add("    # For the seasons in " + Wording.list(seasonal()) + ".");
            lines.add(IntStream.rangeClosed(2, frequency.periodsPerYear())
                    .mapToObj(season -> "season(" + season + ")"
                            + (season == frequency.periodsPerYear() ? "" : season == 7 ? ",\n        " : ", "))
                    .collect(joining("", "    regressors ", "")));
        }
        return lines;
    }

    private List<String> items() {
        List<String> items = members.stream()
                .map(member -> baseOf(member.name())
                        .flatMap(unused -> indicator())
                        .or(() -> member.equals(members.get(0)) ? questions.adjusted() : Optional.empty())
                        .orElse(member.item().toString()))
                .toList();
        int width = items.stream().mapToInt(String::length).max().orElse(0) + 4;
        return IntStream.range(0, items.size())
                .mapToObj(i -> {
                    String item = items.get(i) + (i + 1 < items.size() ? "," : "");
                    String comment = baseOf(members.get(i).name()).isPresent()
                            ? ""
                            : members.get(i).description();
                    return (i == 0 ? "var " : "    ")
                            + item
                            + (comment.isEmpty() ? "" : " ".repeat(width - item.length()) + "# " + comment);
                })
                .toList();
    }
}
