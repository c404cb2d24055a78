package fairweather.builder;

import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Role;
import fairweather.series.SeriesKind;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a proposed model in which a VAR forecasts the months, and a bridge equation turns them into quarterly output. */
final class NowcastWriter {

    static final int USUAL_LAGS = 2;

    static final String PURPOSE =
            "It is for the near term: interest rates barely move its output, so it is not for policy scenarios.";

    private final List<Member> members;

    private final Dataset data;

    private final VarWriter plain;

    NowcastWriter(List<Member> members, Dataset data, VarWriter plain) {
        this.members = members;
        this.data = data;
        this.plain = plain;
    }

    /** Output must come by the quarter, something that could lead it by the month, and nothing may have seasons. */
    boolean isPossible() {
        return !isMonthly(members.get(0))
                && !bridged().isEmpty()
                && members.stream().noneMatch(member -> member.profile().isSeasonal());
    }

    private boolean isMonthly(Member member) {
        return data.months().containsKey(member.name());
    }

    /** Prices and interest rates say little of the same quarter's output. */
    private List<Member> bridged() {
        return members.stream()
                .skip(1)
                .filter(member -> isMonthly(member)
                        && Stream.of(Role.PRICES, Role.SHORT_RATE, Role.LONG_RATE)
                                .noneMatch(member::is))
                .toList();
    }

    /** The yield spread, as an expression. */
    Optional<String> indicator() {
        return members.stream()
                .flatMap(member -> plain.baseOf(member.name()).map(base -> member.name() + " - " + base).stream())
                .findFirst();
    }

    String text(List<String> heading, int lags, Period from, boolean keepOutliers) {
        List<String> lines =
                new ArrayList<>(List.of("# Each month that is published moves this forecast.", "# " + PURPOSE, ""));
        lines.addAll(heading);
        lines.addAll(List.of("", "sample " + Span.from(from), "horizon " + plain.questions.horizon()));
        if (!keepOutliers) {
            lines.add("outliers 10        # months like April 2020 are not estimated on");
        }
        lines.addAll(List.of("discount 0.99      # recent quarters count for more", "volatility 0.94", "tails 5", ""));
        lines.addAll(plain.kinds());
        lines.addAll(List.of(
                "",
                "var " + members.stream().skip(1).map(this::item).collect(Collectors.joining(",\n        ")),
                "    lags " + lags,
                "",
                "# The bridge from the months to output.",
                "equation " + members.get(0).name() + ": " + members.get(0).item(),
                "    regressors 1,\n        "
                        + bridged().stream().map(NowcastWriter::regressor).collect(Collectors.joining(",\n        ")),
                "    independent",
                ""));
        lines.addAll(plain.questionsAndBaseline());
        return String.join("\n", lines) + "\n";
    }

    private String item(Member member) {
        String name = member.name();
        boolean grows = isMonthly(member) && member.transformation() == Transformation.GROWTH;
        String value = plain.baseOf(name)
                .filter(base -> data.months().containsKey(base) || !isMonthly(member))
                .map(base -> name + ": " + name + " - " + base)
                .orElse((grows ? new Growth(name, member.profile().kind(), Frequency.MONTHLY).inLogs() : member.item())
                        .toString());
        return isMonthly(member) ? "months(" + value + ")" : value;
    }

    private static String regressor(Member member) {
        String name = member.name();
        if (member.transformation() == Transformation.GROWTH
                && member.profile().kind().isChange()) {
            return "quarter(" + name + ")";
        }
        boolean grows = member.transformation() == Transformation.GROWTH
                && member.profile().kind() == SeriesKind.LEVEL;
        return "diff(quarter(%s))"
                .formatted(
                        grows
                                ? "400*log(" + name + ")"
                                : member.transformation() == Transformation.LOG ? member.item() : name);
    }
}
