package fairweather.simulation;

/**
 * How often an event happened.
 *
 * @param basis the trials that the estimate rests on: those that solved and met the event's {@code given}
 * @param solved those in which the model solved and the event could be evaluated
 * @param failed all the others
 */
public record Probability(long hits, long basis, long solved, long failed) {
    static final double Z_95 = 1.959963984540054;

    /** The share of the basis in which the event happened, from 0 to 1; NaN if no trial counts. */
    public double value() {
        return (double) hits / basis;
    }

    /** The lower end of the 95% Wilson (1927) interval, which measures simulation error only. */
    public double low() {
        return hits == 0 && basis > 0 ? 0 : wilson(-Z_95);
    }

    /** The upper end of the 95% Wilson (1927) interval, which measures simulation error only. */
    public double high() {
        return hits == basis && basis > 0 ? 1 : wilson(Z_95);
    }

    /** How far the 95% interval reaches from the estimate, on its longer side. */
    public double margin() {
        return Math.max(high() - value(), value() - low());
    }

    /** Whether so few trials count that simulation error alone could be over five points. */
    public boolean restsOnFewTrials() {
        return margin() > 0.05;
    }

    private double wilson(double z) {
        return (hits + z * z / 2 + z * Math.sqrt(value() * (basis - hits) + z * z / 4)) / (basis + z * z);
    }

    /** What it would be had every failed trial missed the event. */
    double ifNoFailureMetIt() {
        return (double) hits / (basis + failed);
    }

    /** What it would be had every failed trial met the event. */
    double ifEveryFailureMetIt() {
        return (double) (hits + failed) / (basis + failed);
    }
}
