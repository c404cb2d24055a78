package fairweather.progress;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class LatestFewTest {
    private final LatestFew<String> few = new LatestFew<>();

    private List<String> keptOf(String letters) {
        return Arrays.stream(letters.split(""))
                .filter(letter -> few.find(letter::equals).isPresent())
                .toList();
    }

    @Test
    void theOneUnusedForLongestGoesFirst() {
        List.of("a", "b", "c", "d", "e", "f", "a", "a", "g").forEach(few::put);

        assertThat(keptOf("abcdefg")).containsExactly("a", "c", "d", "e", "f", "g");
    }

    @Test
    void theMostRecentMatchIsFoundUntilAllAreCleared() {
        List.of("a1", "a2", "b").forEach(few::put);
        assertThat(few.find(value -> value.startsWith("a"))).contains("a2");

        few.clear();
        assertThat(few.find(value -> true)).isEmpty();
    }
}
