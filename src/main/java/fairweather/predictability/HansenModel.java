package fairweather.predictability;

import fairweather.diagnostics.BadInputException;
import fairweather.lanes.Normals;
import fairweather.numerics.Vectors;
import java.util.List;
import java.util.Random;

/**
 * The indivisible-labour economy of Hansen (1985): utility log c + B(1 − h), output z·k^θ·h^(1−θ), and technology
 * z′ = 1 − γ + γz + ε.
 *
 * @param beta the discount factor
 * @param delta the rate of depreciation
 * @param theta capital's share
 * @param gamma the persistence of technology
 * @param sigma the standard deviation of ε
 * @param leisure B
 */
public record HansenModel(double beta, double delta, double theta, double gamma, double sigma, double leisure) {
    public static final HansenModel DEFAULT =
            new HansenModel(0.99, 0.025, 0.36, 0.95, 0.00712, -2 * Math.log(0.47) / 0.53);

    static final List<String> SERIES =
            List.of("technology", "output", "consumption", "investment", "capital", "hours", "productivity");

    private static final int WARM_UP = 1000;

    /** A variable is its steady state, plus these weights on the distances of capital and technology from theirs. */
    public record DecisionRule(String variable, double steadyState, double onCapital, double onTechnology) {
        double at(double capital, double technology) {
            return steadyState + onCapital * capital + onTechnology * technology;
        }
    }

    public HansenModel {
        require(beta > 0 && beta < 1, "the discount factor beta lies between 0 and 1");
        require(delta > 0 && delta <= 1, "depreciation, delta, is above 0 and at most 1");
        require(theta > 0 && theta < 1, "capital's share, theta, lies between 0 and 1");
        require(Math.abs(gamma) < 1, "the persistence of technology, gamma, lies between -1 and 1");
        require(sigma > 0 && sigma < 1, "the shock's standard deviation, sigma, lies between 0 and 1");
        require(leisure > 0 && Double.isFinite(leisure), "the weight on leisure, B, is above 0");
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new BadInputException(rule);
        }
    }

    /**
     * For next period's capital, and for hours. In logs, with hours substituted out, the budget is
     * k′ = a·k + (Y/Kθ)z − m·c and the Euler equation q·E c′ = c + (r/θ)E z′, so the stable root is 1/q.
     */
    public List<DecisionRule> rules() {
        double r = 1 - beta * (1 - delta);
        double outputRatio = r / (beta * theta);
        double hours = (1 - theta) * outputRatio / (leisure * (outputRatio - delta));
        double capital = hours * Math.pow(outputRatio, 1 / (theta - 1));
        double q = 1 + r * (1 - theta) / theta;
        double m = outputRatio / theta - delta;
        double consumptionOnCapital = (1 - delta + outputRatio - 1 / q) / m;
        double consumptionOnTechnology = (q * consumptionOnCapital * outputRatio - r * gamma)
                / theta
                / (q * consumptionOnCapital * m + 1 - q * gamma);
        return List.of(
                new DecisionRule(
                        "capital", capital, 1 / q, capital * (outputRatio / theta - m * consumptionOnTechnology)),
                new DecisionRule(
                        "hours",
                        hours,
                        hours / capital * (1 - consumptionOnCapital / theta),
                        hours * (1 - consumptionOnTechnology) / theta));
    }

    /** In the order of {@link #SERIES}, then by period. */
    double[][] simulate(int length, long seed) {
        List<DecisionRule> rules = rules();
        double[] technology = technology(gamma, WARM_UP + length, seed);
        double[][] paths = new double[SERIES.size()][length];
        double steady = rules.get(0).steadyState;
        double capital = steady;
        for (int t = 0; t < technology.length; t++) {
            double z = technology[t];
            double next = rules.get(0).at(capital - steady, z - 1);
            double hours = rules.get(1).at(capital - steady, z - 1);
            double output = z * StrictMath.pow(capital, theta) * StrictMath.pow(hours, 1 - theta);
            double investment = next - (1 - delta) * capital;
            double[] now = {z, output, output - investment, investment, capital, hours, output / hours};
            for (int i = 0; t >= WARM_UP && i < now.length; i++) {
                paths[i][t - WARM_UP] = now[i];
            }
            capital = next;
        }
        return paths;
    }

    /** The same shocks serve every persistence. */
    double[] technology(double persistence, int length, long seed) {
        Random random = new Random(Normals.mix(seed));
        double[] path = Vectors.filled(length, 1);
        for (int t = 1; t < length; t++) {
            path[t] = 1 - persistence + persistence * path[t - 1] + sigma * random.nextGaussian();
        }
        return path;
    }
}
