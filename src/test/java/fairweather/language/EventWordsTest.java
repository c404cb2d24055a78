package fairweather.language;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventWordsTest {
    private static final Dataset DATA = Dataset.of(Map.of(
                    "y", Series.of(Span.of(Period.parse("2000Q1"), 12), Period::time),
                    "u", Series.of(Span.of(Period.parse("2000Q1"), 12), Period::time)))
            .withLabels(Map.of("y", "Real GDP, billions", "u", "Unemployment"));

    private static final Model MODEL =
            ModelText.parse("", "identity y = y(-1)\nidentity u = u(-1)\n").check(DATA);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        consecutive(growth(y) < 0) >= 2 | Growth of real GDP is below 0% for at least 2 quarters running
        count(u > 7) <= 1 | Unemployment is above 7 in at most 1 quarter
        last(yoy(y)) >= 2 | Yearly growth of real GDP is 2% or more in the last quarter
        any(u - min(min(min(u(-1), u(-2)), u(-3)), u(-4)) >= 0.5) | Rise in unemployment from its low of the past year is 0.5 or more in some quarter
        any(u > 7) given all(diff(y) < 0) | Unemployment is above 7 in some quarter, given that the change in real GDP is below 0 in every quarter
        """)
    void anEventWithOnlyALetterIsNamedInWords(String definition, String words) {
        assertThat(new EventWords(MODEL, DATA).name(MODEL.parseEvent("", "F = " + definition)))
                .isEqualTo(words);
    }

    @Test
    void aLabelOrATellingNameIsKept() {
        EventWords words = new EventWords(MODEL, DATA);
        assertThat(words.name(MODEL.parseEvent("", "F \"Slump\" = any(u > 7)"))).isEqualTo("Slump");
        assertThat(words.name(MODEL.parseEvent("", "slump = any(u > 7)"))).isEqualTo("slump");
    }
}
