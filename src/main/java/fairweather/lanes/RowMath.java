package fairweather.lanes;

/** The inner loops. Rows are given by where they start in the memory. */
interface RowMath {
    /** A whole {@link Tape}. */
    void run(double[] memory, long[] code, int shift, int first, int count);

    void log(double[] memory, int target, int a, int count);

    /** One review of a {@link Convergence}. It is negative if a lane strays, or else positive if one is open. */
    long review(double[] memory, int errors, int others, int open, int limit, double settled, double leeway, int count);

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
