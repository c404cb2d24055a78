package fairweather.engine;

/** Compiled code that runs for one period and a range of lanes. */
interface Kernel {
    /**
     * Runs lanes {@code from} to {@code to − 1}.
     *
     * @param shift the step of the window times the distance between rows
     */
    void run(double[] memory, int shift, int from, int to);
}
