package fairweather.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.language.Expr;
import fairweather.language.ModelText;
import fairweather.series.Span;
import fairweather.testing.Fixtures;
import java.util.List;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
    private static final Expr RIGHT = ModelText.parse(
                    "m", "equation GDP = log(a + GDPC1) + b*dlog(GDPC1)\n coefficients a, b\n")
            .check(Fixtures.us())
            .equations()
            .get(0)
            .right();

    @Test
    void rememberingChangesNoValueWhateverTheSpanOrTheCoefficients() {
        Evaluator plain = Evaluator.of(Fixtures.us());
        Evaluator remembering = plain.remembering();
        for (String dates : List.of("1970Q1..1979Q4", "1972Q2..1973Q1", "1968Q1..1975Q1", "1970Q1..1979Q4")) {
            Span span = Span.parse(dates);
            for (double value : new double[] {1, 200}) {
                assertThat(remembering.withCoefficients(any -> value).values(RIGHT, span))
                        .doesNotContain(Double.NaN)
                        .containsExactly(plain.withCoefficients(any -> value).values(RIGHT, span));
            }
        }
    }
}
