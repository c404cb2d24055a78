package fairweather.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrongComponentsTest {
    /** The reference is the transitive closure, by Warshall's method. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void nodesShareAComponentOnlyIfEachReachesTheOtherAndWhatIsNeededComesFirst(long seed) {
        int size = 25;
        Random random = new Random(seed);
        int[][] needs = new int[size][];
        boolean[][] reaches = new boolean[size][size];
        for (int node = 0; node < size; node++) {
            needs[node] = random.ints(random.nextInt(4), 0, size).toArray();
            reaches[node][node] = true;
            for (int needed : needs[node]) {
                reaches[node][needed] = true;
            }
        }
        for (int via = 0; via < size; via++) {
            for (int pair = 0; pair < size * size; pair++) {
                reaches[pair / size][pair % size] |= reaches[pair / size][via] && reaches[via][pair % size];
            }
        }
        List<int[]> components = StrongComponents.of(needs);
        assertThat(components.stream().flatMapToInt(Arrays::stream))
                .hasSize(size)
                .doesNotHaveDuplicates();
        int[] order = new int[size];
        components.forEach(
                members -> Arrays.stream(members).forEach(node -> order[node] = components.indexOf(members)));
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                assertThat(order[a] == order[b]).isEqualTo(reaches[a][b] && reaches[b][a]);
                assertThat(!reaches[a][b] || order[b] <= order[a]).isTrue();
            }
        }
    }

    @Test
    void namesThatAreNotNodesAreIgnored() {
        assertThat(StrongComponents.of(
                        Map.of("a", List.of("c", "x"), "b", List.of("a"), "c", List.of("a", "d"), "d", List.of())))
                .containsExactly(List.of("d"), List.of("a", "c"), List.of("b"));
    }

    @Test
    void aLongChainDoesNotOverflowTheStack() {
        assertThat(StrongComponents.of(IntStream.range(0, 100_000)
                        .mapToObj(node -> new int[] {(node + 1) % 100_000})
                        .toArray(int[][]::new)))
                .hasSize(1);
    }
}
