package fairweather.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, 0, 0.00",
        "2.5, 2.5, 2.5, 2.50, 2.50",
        "-0.004, -0.004, -0.004, -0.00400, 0.00",
        "1.005, 1.005, 1.005, 1.01, 1.01",
        "999.99999, 999.99999, 1000, 1000, 1000.00",
        "1234567.8, 1234567.8, 1234570, 1234568, 1234567.80",
        "1e-5, 0.00001, 0.00001, 0.0000100, 0.00",
        "1.5e-6, 1.5e-6, 1.5e-6, 1.50e-6, 0.00",
        "1e15, 1e15, 1e15, 1.00e15, 1e15",
        "NaN, NaN, NaN, NaN, NaN"
    })
    void eachFormHasItsDigits(double value, String exact, String brief, String threeDigits, String twoPlaces) {
        assertThat(List.of(
                        Decimals.exact(value),
                        Decimals.brief(value),
                        Decimals.significant(value, 3),
                        Decimals.fixed(value, 2)))
                .containsExactly(exact, brief, threeDigits, twoPlaces);
    }

    @Test
    void sharesBecomePercentages() {
        assertThat(Decimals.percent(0.125, 1)).isEqualTo("12.5%");
        assertThat(Decimals.smallPercent(0.000123)).isEqualTo("0.012%");
    }

    @ParameterizedTest
    @CsvSource({"0.3, 0.5, 1", "0.5, 0.5, 1", "0.004, 0.005, 3", "0.006, 0.01, 2", "1, 1, 0", "11, 20, 0"})
    void aNumberHasARoundStepAndPlacesThatShowIt(double value, double step, int places) {
        assertThat(Decimals.roundStep(value)).isCloseTo(step, within(1e-15));
        assertThat(Decimals.placesToShow(value)).isEqualTo(places);
    }

    @ParameterizedTest
    @CsvSource({"' −1,5 ', -1.5", "12 %, 12", "'0,125', 0.125", ".5e2, 50"})
    void aTypedNumberMayHaveAComma(String text, double value) {
        assertThat(Decimals.parseTyped(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({"'1,234', decimals or thousands", "1.2.3, not a number", "NaN, not a number"})
    void butNotOneThatCouldMarkThousands(String text, String reason) {
        assertThatThrownBy(() -> Decimals.parseTyped(text)).hasMessageContaining(reason);
    }
}
