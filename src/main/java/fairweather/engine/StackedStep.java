package fairweather.engine;

import fairweather.numerics.Lu;
import fairweather.numerics.Squares;
import fairweather.numerics.Vectors;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One step of Newton's method for all the periods together, by the forward elimination of Laffargue, Boucekkine and
 * Juillard. Each period's changes are kept as a function of those that are still expected, with a constant last.
 */
final class StackedStep {

    private final StackedTime model;
    private final int count;
    private final int width;

    StackedStep(StackedTime model) {
        this.model = model;
        this.count = model.rules.size();
        this.width = model.firstLead[count] + 1;
    }

    /**
     * The change in each variable's path, which is zero before the first period, and not finite if there is none.
     *
     * @param slopes each term's values from the first period to the last that is solved; null for a constant
     */
    double[][] changes(
            double[][] residuals, double[] @Nullable [] slopes, int first, int periods, int length, PathEnd end) {
        double[][] states = new double[model.firstState[count]][width];
        double[][][] solved = new double[periods][][];
        for (int t = 0; t < periods; t++) {
            solved[t] = eliminate(residuals, slopes, t, states);
            states = advanced(states, solved[t]);
        }
        double[] expected = atEnd(states, end);
        double[][] changes = new double[count][length];
        for (int t = periods - 1; t >= 0; t--) {
            double[] earlier = expected.clone();
            for (int i = 0; i < count; i++) {
                changes[i][first + t] = Vectors.dot(solved[t][i], expected);
                int leads = model.firstLead[i + 1] - model.firstLead[i];
                if (leads > 0) {
                    earlier[model.firstLead[i]] = changes[i][first + t];
                    System.arraycopy(expected, model.firstLead[i], earlier, model.firstLead[i] + 1, leads - 1);
                }
            }
            expected = earlier;
        }
        end.extend(changes, first + periods, true);
        return changes;
    }

    /** This period's changes, by variable. */
    private double[][] eliminate(double[][] residuals, double[] @Nullable [] slopes, int t, double[][] states) {
        double[][] matrix = Squares.zeros(count);
        double[][] carried = new double[count][width];
        double[][] right = new double[width][count];
        for (int k = 0; k < slopes.length; k++) {
            StackedTime.Slope slope = model.slopes.get(k);
            double[] values = slopes[k];
            double value = values == null ? slope.constant() : values[t];
            if (slope.lag() == 0) {
                matrix[slope.row()][slope.variable()] += value;
            } else if (slope.lag() < 0) {
                right[model.firstLead[slope.variable()] - slope.lag() - 1][slope.row()] -= value;
            } else if (t >= slope.lag()) {
                Vectors.addScaled(
                        carried[slope.row()], value, states[model.firstState[slope.variable()] + slope.lag() - 1]);
            }
        }
        for (int i = 0; i < count; i++) {
            right[width - 1][i] = -residuals[i][t] - carried[i][width - 1];
        }
        for (int v = 0; v < count; v++) {
            for (int q = model.firstLead[v]; q < model.firstLead[v + 1]; q++) {
                for (int i = 0; i < count; i++) {
                    if (q == model.firstLead[v]) {
                        matrix[i][v] += carried[i][q];
                    } else {
                        right[q - 1][i] -= carried[i][q];
                    }
                }
            }
        }
        UnaryOperator<double[]> solver = Lu.solver(matrix);
        for (int q = 0; q < width; q++) {
            double[] column = solver.apply(right[q]);
            for (int i = 0; i < count; i++) {
                carried[i][q] = column[i];
            }
        }
        return carried;
    }

    /** The lagged changes a period later, in terms of what is then still expected. */
    private double[][] advanced(double[][] states, double[][] now) {
        double[][] next = new double[states.length][];
        int[] led = IntStream.range(0, count)
                .filter(v -> model.firstLead[v + 1] > model.firstLead[v])
                .toArray();
        for (int i = 0; i < count; i++) {
            for (int s = model.firstState[i]; s < model.firstState[i + 1]; s++) {
                if (s == model.firstState[i]) {
                    next[s] = now[i];
                    continue;
                }
                next[s] = new double[width];
                next[s][width - 1] = states[s - 1][width - 1];
                for (int v : led) {
                    Vectors.addScaled(next[s], states[s - 1][model.firstLead[v]], now[v]);
                    for (int q = model.firstLead[v] + 1; q < model.firstLead[v + 1]; q++) {
                        next[s][q - 1] += states[s - 1][q];
                    }
                }
            }
        }
        return next;
    }

    /** The changes after the last period, with a one last, such that they follow from those before it. */
    private double[] atEnd(double[][] states, PathEnd end) {
        double[][] matrix = Squares.zeros(width);
        for (int column = 0; column < width; column++) {
            double[][] paths = new double[count][model.longestLag + model.longestLead];
            for (int i = 0; i < count; i++) {
                for (int s = model.firstState[i]; s < model.firstState[i + 1]; s++) {
                    paths[i][model.longestLag - 1 - (s - model.firstState[i])] = states[s][column];
                }
            }
            end.extend(paths, model.longestLag, true);
            for (int i = 0; i < count; i++) {
                for (int q = model.firstLead[i]; q < model.firstLead[i + 1]; q++) {
                    matrix[q][column] = -paths[i][model.longestLag + q - model.firstLead[i]];
                }
            }
            matrix[column][column] += 1;
        }
        return new Lu(matrix).inverseColumn(width - 1);
    }
}
