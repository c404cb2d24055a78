package fairweather.simulation;

import fairweather.engine.Slot;
import fairweather.lanes.Rows;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Writes one source's random inputs into a batch. It is immutable, and works in the batch's spare rows. */
interface Draws {
    /** How many spare rows it needs. */
    int spareRows();

    /** Lane i gets the draws of trial {@code firstTrial + i}. */
    void write(Rows rows, RandomStreams random, long firstTrial);

    /** A slot that the program reads, and the row of the covariance factor that drives it. */
    record Target(int row, Slot slot) {
        static <T> List<Target> of(List<T> rows, Function<T, Optional<Slot>> slots) {
            return IntStream.range(0, rows.size())
                    .boxed()
                    .flatMap(row -> slots.apply(rows.get(row)).map(slot -> new Target(row, slot)).stream())
                    .toList();
        }
    }
}
