package fairweather.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.estimation.Evaluator;
import fairweather.language.Expr;
import fairweather.language.Model;
import fairweather.language.ModelText;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.testing.RandomExpressions;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Compiled code against the tree evaluator, which shares none of its arithmetic. */
class CompiledExpressionTest {
    private static final Span WINDOW = Span.parse("2006Q1..2007Q1");
    private static final List<String> SUMMARIES = List.of(
            "count((%s) > 1)",
            "consecutive((%s) > 1)",
            "any((%s) > 1)",
            "all((%s) > 1)",
            "highest(%s)",
            "lowest(%s)",
            "average(%s)",
            "total(%s)",
            "first(%s)",
            "last(%s)",
            "at(%s, 2)",
            "at(%s, 2005Q4)",
            "count(x > average(%s))");

    @Property(seed = "1993", tries = 600)
    void compiledAndInterpretedValuesAgree(@ForAll long seed) throws UnsolvedException {
        Random random = new Random(seed);
        Dataset data = RandomExpressions.data(random);
        String text = RandomExpressions.text(random, 3);
        Model model = ModelText.parse("test", "identity q = x").check(data);
        Expr series = model.parseShown("test", text).value();
        Expr summary = model.parseEvent(
                        "test",
                        "e = " + SUMMARIES.get(random.nextInt(SUMMARIES.size())).formatted(text) + " > 0")
                .condition()
                .children()
                .get(0);
        Program program = Program.compile(
                model, new Request(WINDOW.length(), List.of(series), List.of(summary), List.of(), false, true));
        Solution solution = program.solve(data, WINDOW.first(), coefficient -> 0);
        Evaluator evaluator = Evaluator.of(data).withWindow(WINDOW);
        for (Period period : WINDOW.periods()) {
            assertClose(solution.path(program.series().get(0)).get(period), evaluator.value(series, period), text);
        }
        assertClose(
                solution.value(program.summaries().get(0), 0),
                evaluator.value(summary, WINDOW.first()),
                summary.toString());
    }

    private static void assertClose(double compiled, double interpreted, String text) {
        if (Double.isFinite(interpreted)) {
            assertThat(compiled).as(text).isCloseTo(interpreted, within(1e-9 * (1 + Math.abs(interpreted))));
        } else {
            assertThat(Double.isFinite(compiled)).as(text).isFalse();
        }
    }
}
