package fairweather.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoppingTest {
    private static Probability of(long hits, long trials) {
        return new Probability(hits, trials, trials, 0);
    }

    /** The ends of Wilson's interval are where the estimate lies 1.96 standard errors away. */
    @ParameterizedTest
    @CsvSource({"3, 10", "1, 1000", "480, 500"})
    void wilsonsInterval(long hits, long trials) {
        Probability found = of(hits, trials);
        for (double end : new double[] {found.low(), found.high()}) {
            assertThat(Math.abs(found.value() - end) / Math.sqrt(end * (1 - end) / trials))
                    .isCloseTo(1.959964, within(1e-6));
        }
        assertThat(found.value()).isStrictlyBetween(found.low(), found.high());
    }

    @Test
    void failedTrialsBoundAProbability() {
        Probability found = new Probability(30, 80, 80, 20);
        assertThat(new double[] {found.ifNoFailureMetIt(), found.ifEveryFailureMetIt()})
                .containsExactly(0.3, 0.5);
    }

    /** An even chance needs (1.96·50)² = 9,604 trials for one point, and the checkpoints are 1,600 apart. */
    @Test
    void aRunEndsAtTheFirstCheckpointThatIsPreciseEnough() {
        Stopping stopping = new Stopping(TrialSettings.DEFAULT.withPrecision(1), true);
        assertThat(stopping.expected()).isEqualTo(11_200);
        assertThat(stopping.most()).isEqualTo(20 * 11_200);
        assertThat(stopping.roomAfter(1600)).isEqualTo(1600);
        stopping.review(1000, () -> Stream.of(of(0, 1000)));
        assertThat(stopping.expected()).isEqualTo(11_200);
        // A chance of a tenth needs 3,457.
        stopping.review(1600, () -> Stream.of(of(0, 1600), of(160, 1600)));
        assertThat(stopping.expected()).isEqualTo(4800);
        stopping.review(4800, () -> Stream.of(of(480, 4800)));
        assertThat(stopping.expected()).isEqualTo(4800);
    }

    @Test
    void withNoEventTheCountHolds() {
        Stopping stopping = new Stopping(TrialSettings.DEFAULT.withTrials(5000), false);
        stopping.review(1600, Stream::empty);
        assertThat(stopping.expected()).isEqualTo(5000);
        assertThat(stopping.roomAfter(1600)).isEqualTo(3400);
    }
}
