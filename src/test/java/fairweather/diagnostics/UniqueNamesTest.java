package fairweather.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UniqueNamesTest {
    @ParameterizedTest
    @CsvSource({"rate, rate", "gdp, gdp_3", "50%, 50%_2"})
    void aTakenNameGetsTheFirstFreeNumber(String wanted, String given) {
        assertThat(UniqueNames.numbered(wanted, "_%d", Set.of("gdp", "gdp_2", "gdp_4", "50%")::contains))
                .isEqualTo(given);
    }
}
