package fairweather.lanes;

/** The inner loops. Rows are given by where they start in the memory. */
interface RowMath {
    /** One sum of a {@link Tape}, whose target is at {@code code[at]} and whose constant is {@code numbers[number]}. */
    void sum(double[] memory, int[] code, int at, double[] numbers, int number, int shift, int first, int count);

    void apply(Operation operation, double[] memory, int target, int a, int b, int c, int count);

    /** A whole {@link LinearMap}. */
    void multiply(
            double[] memory, int[] code, double[] numbers, int source, int stride, int shift, int first, int count);

    /** From each state plus the increment, a uniform draw in (0, 1) and a quarter of an angle. */
    void uniforms(double[] memory, int uniform, int angle, long[] states, long increment);

    /** Replaces the logs of uniform draws by normal ones, and writes a second row of them. */
    void polar(double[] memory, int logs, int second, int angle, int count);

    /** Adds to the partial sums of {@link Moments}. */
    void moments(double[] values, int from, int to, double centre, double[] sums);
}
