package fairweather.language;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import fairweather.estimation.Estimate;
import fairweather.testing.Fixtures;
import fairweather.testing.RandomExpressions;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintingTest {
    /** The tree in full, so that two that print alike but differ cannot pass for equal. */
    private static String shape(Expr expression) {
        if (expression instanceof Expr.Chain chain) {
            return chain.links().stream()
                    .map(link -> link.operator() + " " + shape(link.operand()))
                    .collect(joining(" ", "[" + shape(chain.first()) + " ", "]"));
        }
        String head = expression instanceof Expr.Call call
                ? call.function().toString()
                : expression.children().isEmpty()
                        ? expression.toString()
                        : expression.getClass().getSimpleName();
        return head + expression.children().stream().map(PrintingTest::shape).toList();
    }

    private static Expr parse(String text) {
        ModelText parsed = ModelText.parse("test", "show " + text);
        assertThat(parsed.syntaxErrors()).isEmpty();
        return parsed.statements(Statement.Show.class).get(0).value();
    }

    @Property(seed = "1993", tries = 2000)
    void anExpressionPrintsAsTextThatParsesToTheSameTree(@ForAll long seed) {
        Expr first = parse(RandomExpressions.text(new Random(seed), 5));
        assertThat(shape(parse(first.toString()))).isEqualTo(shape(first));
    }

    @org.junit.jupiter.api.Nested
    class Examples {
        @ParameterizedTest
        @CsvSource(delimiter = '|', textBlock = """
                -x^2          | -(x^2)
                a^b^c         | a^(b^c)
                a + b*c       | a + (b*c)
                not a < b     | not (a < b)
                a or b and c  | a or (b and c)
                A − B × C     | a - b*c
                """)
        void precedenceAndTypography(String written, String meant) {
            assertThat(shape(parse(written))).isEqualTo(shape(parse(meant)));
        }

        @Test
        void aPrintedModelGivesTheSameEstimates() {
            String original = Fixtures.text(Fixtures.SAMPLES.resolve("us-1990.model"));
            String printed =
                    StatementPrinter.print(ModelText.parse("us", original).statements());
            assertThat(StatementPrinter.print(ModelText.parse("us", printed).statements()))
                    .isEqualTo(printed);
            Function<String, List<Estimate>> estimates =
                    text -> Fixtures.estimate(text, Fixtures.us()).equations().stream()
                            .flatMap(equation -> equation.estimates().stream())
                            .toList();
            assertThat(estimates.apply(printed)).hasSize(80).isEqualTo(estimates.apply(original));
        }
    }
}
