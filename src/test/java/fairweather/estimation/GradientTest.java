package fairweather.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairweather.language.Equation;
import fairweather.language.Expr;
import fairweather.language.ModelText;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Derivatives by variables and by coefficients, against central differences of the evaluator. */
class GradientTest {
    private static final Period NOW = Period.parse("2000Q1");
    private static final Span SPAN = Span.of(NOW, 1).reachingBack(20);
    private static final Map<String, Double> LEVELS = Map.of("x", 2.0, "z", -3.0, "y", 1.0);
    private static final double STEP = 1e-6;

    static Stream<String> formulas() {
        return Stream.of(
                "a*x - b*z(-2) + 7",
                "-(a*x*z/x(-1))/(b + z(-1))",
                "x^a + b^x(-1) + (a*x)^(b*z)",
                "log(a*x) + exp(b*z(-1)) + sqrt(a + x(-3))",
                "abs(a*z) + abs(b*x(-1))",
                "min(a*x, b*z) + max(a*x(-1), b*z(-1)) + if(z > 0, a*x, b*x(-2)) + (x > 1)*z",
                "lag(a*x*z(-1), 2) + diff(b*x^2, 3)",
                "dlog(a + x, 2) + growth(b + x*x(-1)) + yoy(a + x)",
                "movavg(a*x*z, 3) + movsum(diff(b*x(-1)^2), 2)",
                "a*time*x + b*season(1)*z + during(1999Q4)*x");
    }

    private static Equation equation(String formula) {
        Dataset data = Dataset.of(LEVELS.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, level -> Series.of(SPAN, period -> level.getValue()))));
        return ModelText.parse("", "equation y = " + formula + "\n coefficients a, b")
                .check(data)
                .equations()
                .get(0);
    }

    /** With one value of one series moved, and the coefficients a and b. */
    private static Evaluator at(String moved, int lag, double change, double... coefficients) {
        return Evaluator.of(name -> Series.of(
                        SPAN,
                        period ->
                                LEVELS.get(name) + (name.equals(moved) && period.equals(NOW.plus(-lag)) ? change : 0)))
                .withCoefficients(coefficient -> coefficients[coefficient.index()]);
    }

    /** It is taken at one set of coefficients, and evaluated at another. */
    @ParameterizedTest
    @MethodSource("formulas")
    void slopesByRelativeChangesInEachLag(String formula) {
        Equation equation = equation(formula);
        Map<Expr.Coefficient, Integer> coefficients =
                equation.unknowns().stream().collect(Collectors.toMap(one -> one, Expr.Coefficient::index));
        Gradient gradient = new Gradient(
                equation.right(),
                new Gradient.Point(at("", 0, 0, 0.5, 1.5), NOW, Map.of("x", 0, "z", 1), coefficients));
        double[][] found = new double[2][8];
        gradient.evaluate(new double[] {0.7, 1.2}, (variable, lag, slope) -> found[variable][lag] += slope);
        Set<Integer> listed = new HashSet<>();
        gradient.forEachVariable((variable, lag, slope) -> listed.add(8 * variable + lag));
        for (int place = 0; place < 16; place++) {
            String name = place < 8 ? "x" : "z";
            int lag = place % 8;
            double change = STEP * Math.abs(LEVELS.get(name));
            double expected = (at(name, lag, change, 0.7, 1.2).value(equation.right(), NOW)
                            - at(name, lag, -change, 0.7, 1.2).value(equation.right(), NOW))
                    / (2 * STEP);
            assertThat(found[place / 8][lag])
                    .as("%s(-%d)", name, lag)
                    .isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
            assertThat(expected == 0 || listed.contains(place)).isTrue();
        }
    }

    /** One lag is moved well away, so that differences and growth rates are not zero. */
    @ParameterizedTest
    @MethodSource("formulas")
    void aCoefficientsRegressor(String formula) {
        Equation equation = equation(formula);
        for (Expr.Coefficient coefficient : equation.unknowns()) {
            DoubleFunction<Evaluator> moved = step ->
                    coefficient.index() == 0 ? at("x", 0, 0.3, 0.7 + step, 1.2) : at("x", 0, 0.3, 0.7, 1.2 + step);
            double expected = (moved.apply(STEP).value(equation.right(), NOW)
                            - moved.apply(-STEP).value(equation.right(), NOW))
                    / (2 * STEP);
            assertThat(moved.apply(0).value(Derivative.regressor(equation, coefficient, Frequency.QUARTERLY), NOW))
                    .isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
        }
    }
}
