package fairweather.files.data;

import java.util.function.UnaryOperator;

/** One way to settle what a file leaves unclear. */
public record Answer(String label, UnaryOperator<ReadOptions> correction) {}
