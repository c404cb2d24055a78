package fairweather.engine;

import fairweather.diagnostics.Wording;
import fairweather.estimation.Evaluator;
import fairweather.estimation.Undefined;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Puts a lane's failure into words, by evaluating the rule at fault on that lane's values. */
final class FailureDiagnosis {
    private final Program program;
    private final Solution base;
    private final double[] rows;

    private final Trace trace;

    FailureDiagnosis(Program program, Solution base, double[] rows, Trace trace) {
        this.trace = trace;
        this.program = program;
        this.base = base;
        this.rows = rows;
    }

    UnsolvedException explain(Failure failure) {
        Rule rule = program.equations().rules().stream()
                .filter(each -> each.variable().equals(failure.variable()))
                .findFirst()
                .orElseThrow();
        Period period = base.window().get(failure.step());
        String unsolved = "the model does not solve in " + period + ": ";
        if (failure.kind() == Failure.Kind.UNDEFINED) {
            Undefined fault = Undefined.explain(
                            evaluator(program.hasStaticLags() ? Span.of(period, 1) : base.window()),
                            rule.formula(),
                            period)
                    .renamed(Rule::dataName);
            return new UnsolvedException(
                    fault.placeOr(rule.place()), unsolved + "in " + rule.description() + ", ", fault);
        }
        List<String> block = program.equations().stages().stream()
                .flatMap(stage -> Stream.ofNullable(stage.loop()))
                .map(loop -> loop.block().variables())
                .filter(variables -> variables.contains(rule.variable()))
                .findFirst()
                .orElseThrow();
        boolean alone = block.size() == 1;
        String subject = alone ? rule.description() : "the simultaneous equations for " + Wording.quotedList(block);
        String reason = failure.kind() == Failure.Kind.SINGULAR
                ? subject + (alone ? " has" : " have") + " either no solution or many"
                : "no solution was found for " + subject
                        + (alone ? "" : "; " + Wording.quote(rule.variable()) + " is furthest from settling");
        return new UnsolvedException(rule.place(), unsolved + reason, null);
    }

    /** The data, with the lane's values in the periods given. */
    Evaluator evaluator(Span solved) {
        Span window = base.window();
        Map<String, Series> paths = new HashMap<>();
        program.layout().allSeries().forEach((name, slot) -> {
            Series given = base.data().get(Rule.dataName(name));
            paths.put(
                    name,
                    Series.of(
                            given.span().hull(window),
                            when -> solved.contains(when) ? value(slot, when.since(window.first())) : given.get(when)));
        });
        return Evaluator.of(base.data().with(paths))
                .withCoefficients(coefficient ->
                        rows[program.coefficient(coefficient).orElseThrow().row(0)]);
    }

    private double value(Slot slot, int step) {
        return slot.isFleeting() ? trace.value(slot, step) : rows[slot.row(step)];
    }
}
