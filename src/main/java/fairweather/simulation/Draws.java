package fairweather.simulation;

import fairweather.engine.Batch;
import fairweather.engine.Slot;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Writes one source's random inputs into a batch. It has working memory, so each thread needs its own. */
interface Draws {
    /** Lane i gets the draws of trial {@code firstTrial + i}. */
    void write(Batch batch, long firstTrial, int lanes);

    /** A slot that the program reads, and the row of the covariance factor that drives it. */
    record Target(int row, Slot slot) {
        static <T> Target[] of(List<T> rows, Function<T, Optional<Slot>> slots) {
            return IntStream.range(0, rows.size())
                    .boxed()
                    .flatMap(row -> slots.apply(rows.get(row)).map(slot -> new Target(row, slot)).stream())
                    .toArray(Target[]::new);
        }
    }
}
