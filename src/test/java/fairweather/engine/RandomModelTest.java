package fairweather.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.estimation.Evaluator;
import fairweather.language.Expr;
import fairweather.language.Model;
import fairweather.language.ModelText;
import fairweather.series.Dataset;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The compiler rearranges loops and lends rows about. The tree evaluator, which does neither, checks what comes out. */
class RandomModelTest {
    private static final Span WINDOW = Span.parse("2006Q1..2006Q3");
    private static final Span HISTORY = Span.parse("2005Q1..2006Q4");

    /** Each keeps values near 1, and passes on at most about a fifth of a change, so every loop has a solution. */
    private static final List<String> TERMS = List.of(
            "0.2*A",
            "-0.1*A",
            "0.1*x*A",
            "0.1*(A + x - B(-1))",
            "0.1*x*(0.5*A + 0.5*B + 1)",
            "0.05*A*B",
            "0.1*A/(1 + B*B)",
            "0.1*exp(0.2*A - 0.3*x)",
            "0.2*log(x*exp(A))",
            "0.1*log(4 + A + B)",
            "0.1*abs(A - 1)",
            "0.1*(A - A)",
            "0.1*max(A, B(-2))");

    /** Variables mostly read earlier ones; reading a later one may close a loop. */
    private static Map<String, String> formulas(Random random, int size) {
        double forward = random.nextDouble(0.4);
        Map<String, String> formulas = new LinkedHashMap<>();
        for (int i = 0; i < size; i++) {
            StringBuilder formula = new StringBuilder("x");
            for (int term = random.nextInt(3); term >= 0; term--) {
                int a = random.nextDouble() < forward ? i + random.nextInt(4) : i - 1 - random.nextInt(3);
                int b = i - 1 - random.nextInt(random.nextBoolean() ? 3 : size);
                formula.append(" + ")
                        .append(TERMS.get(random.nextInt(TERMS.size()))
                                .replace("A", a < 0 || a >= size ? "x" : "v" + a)
                                .replace("B", b < 0 ? "x" : "v" + b));
            }
            formulas.put("v" + i, formula.toString());
        }
        return formulas;
    }

    private static Dataset data(Set<String> names, double x) {
        Map<String, Series> series = new HashMap<>();
        names.forEach(name -> series.put(name, Series.of(HISTORY, period -> 1 + name.hashCode() % 7 / 20.0)));
        series.put("x", Series.of(HISTORY, period -> WINDOW.contains(period) ? x : 1));
        return Dataset.of(series);
    }

    private static Model model(Map<String, String> formulas, Dataset data) {
        StringBuilder text = new StringBuilder();
        formulas.forEach((name, formula) -> text.append("identity " + name + " = " + formula + "\n"));
        return ModelText.parse("test", text.toString()).check(data);
    }

    private static Program compile(Model model, String shown) {
        Expr series = model.parseShown("test", shown).value();
        return Program.compile(model, new Request(WINDOW.length(), List.of(series), List.of(), List.of(), false, true));
    }

    /** Lane i has this value of x. */
    private static Batch solveLanes(Program program, Solution base, IntToDoubleFunction x) {
        Batch batch = program.newBatch(0);
        batch.reset(base);
        for (int step = 0; step < WINDOW.length(); step++) {
            for (int lane = 0; lane < program.lanes(); lane++) {
                batch.rows().set(program.input("x").orElseThrow().row(step), lane, x.applyAsDouble(lane));
            }
        }
        batch.solve(program.lanes());
        return batch;
    }

    private static void check(Random random, int size) throws UnsolvedException {
        Map<String, String> formulas = formulas(random, size);
        Model model = model(formulas, data(formulas.keySet(), 1));
        Program program = compile(model, "v" + (size - 1) + " + v" + size / 2);
        IntToDoubleFunction x = lane -> 0.7 + lane / 100.0;
        Batch batch = solveLanes(program, program.solve(data(formulas.keySet(), 1), WINDOW.first(), unused -> 0), x);
        int lane = random.nextInt(program.lanes());
        Solution alone = program.solve(data(formulas.keySet(), x.applyAsDouble(lane)), WINDOW.first(), unused -> 0);
        Evaluator evaluator = alone.evaluator();
        formulas.forEach((name, formula) -> assertThat(
                        evaluator.values(model.parseShown("test", name).value(), WINDOW))
                .as("%s = %s", name, formula)
                .doesNotContain(Double.NaN)
                .containsExactly(
                        evaluator.values(model.parseShown("test", formula).value(), WINDOW), within(1e-7)));
        Slot shown = program.series().get(0);
        assertThat(batch.failure(lane)).isNull();
        for (int step = 0; step < WINDOW.length(); step++) {
            assertThat(batch.rows().get(shown.row(step), lane)).isCloseTo(alone.value(shown, step), within(1e-7));
        }
    }

    @Property(seed = "1993", tries = 150)
    void everyIdentityHoldsAndATrialAgreesWithItsOwnSolution(@ForAll long seed) throws UnsolvedException {
        Random random = new Random(seed);
        check(random, 2 + random.nextInt(120));
    }

    @Test
    void soTheyDoInAModelThatOutgrowsTheCache() throws UnsolvedException {
        check(new Random(1), 4000);
    }

    @Test
    void aFailureIsExplainedByValuesWhoseRowsHaveSinceGoneToOthers() throws UnsolvedException {
        Map<String, String> formulas = new LinkedHashMap<>(Map.of("v0", "x - 0.75"));
        IntStream.range(1, 200).forEach(i -> formulas.put("v" + i, "if(x > 0.9, v" + (i - 1) + ", 7) + 1"));
        formulas.put("v100", "v99 + log(v0)");
        Dataset data = data(formulas.keySet(), 1);
        Program program = compile(model(formulas, data), "v199");
        Batch batch =
                solveLanes(program, program.solve(data, WINDOW.first(), unused -> 0), lane -> lane == 5 ? 0.5 : 1);
        assertThat(program.firstSpareRow()).as("rows for 200 variables").isLessThan(100);
        assertThat(IntStream.range(0, program.lanes()).filter(batch::failed)).containsExactly(5);
        assertThat(batch.failure(5)).isEqualTo(new Failure("v100", 0, Failure.Kind.UNDEFINED));
        assertThat(batch.explain(5).undefined().orElseThrow().reason()).contains("-0.25");
    }
}
