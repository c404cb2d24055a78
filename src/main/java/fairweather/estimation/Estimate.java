package fairweather.estimation;

import fairweather.language.Expr;
import fairweather.numerics.Tails;
import fairweather.numerics.Vectors;

/**
 * One estimated coefficient.
 *
 * @param term its regressor; empty if it enters nonlinearly
 * @param standardError from s²(G′DG)⁻¹
 * @param pValue two-sided, from Student's t; NaN if restrictions fix the coefficient
 */
public record Estimate(Expr.Coefficient coefficient, String term, double value, double standardError, double pValue) {
    /** The influence is the coefficient's row of A = (G′DG)⁻¹G′D, and AA′ = (G′DG)⁻¹. */
    static Estimate of(
            Expr.Coefficient coefficient, String term, double value, double[] influence, double s, FitStatistics fit) {
        double standardError = s * Math.sqrt(Vectors.sumOfSquares(influence));
        return new Estimate(
                coefficient,
                term,
                value,
                standardError,
                Vectors.sumOfSquares(influence) == 0
                        ? Double.NaN
                        : Tails.twoSidedT(value / standardError, fit.degreesOfFreedom()));
    }

    public double tStatistic() {
        return value / standardError;
    }
}
