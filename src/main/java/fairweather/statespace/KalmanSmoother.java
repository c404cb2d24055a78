package fairweather.statespace;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The backward pass, with the exact diffuse terms of Durbin and Koopman (2012), sections 5.3 and 6.4. */
final class KalmanSmoother {
    private final KalmanFilter filter;
    private final RealMatrix identity;

    /** The terms of r and N in powers of 1/κ. */
    private final RealVector[] r = new RealVector[2];

    private final RealMatrix[] n = new RealMatrix[3];

    KalmanSmoother(KalmanFilter filter) {
        int size = filter.predicted.get(0).mean().length;
        this.filter = filter;
        this.identity = MatrixUtils.createRealIdentityMatrix(size);
        Arrays.fill(r, new ArrayRealVector(size));
        Arrays.fill(n, identity.scalarMultiply(0));
    }

    List<Belief> run() {
        Belief[] smoothed = new Belief[filter.predicted.size()];
        for (int t = smoothed.length - 1; t >= 0; t--) {
            List<KalmanFilter.Update> updates = filter.updates.get(t);
            for (int i = updates.size() - 1; i >= 0; i--) {
                if (updates.get(i).diffuseVariance() > 0) {
                    undoDiffuse(updates.get(i));
                } else {
                    undo(updates.get(i));
                }
            }
            smoothed[t] = correct(filter.predicted.get(t));
            passThrough(MatrixUtils.createRealMatrix(
                    filter.system.dynamics().apply(t).transition()));
        }
        return List.of(smoothed);
    }

    private void passThrough(RealMatrix l) {
        Arrays.setAll(r, i -> l.preMultiply(r[i]));
        Arrays.setAll(n, i -> between(l, n[i], l));
    }

    private void undo(KalmanFilter.Update update) {
        RealVector z = new ArrayRealVector(update.weights());
        passThrough(identity.subtract(
                new ArrayRealVector(update.gain()).mapDivide(update.variance()).outerProduct(z)));
        r[0] = r[0].add(z.mapMultiply(update.error() / update.variance()));
        n[0] = n[0].add(z.outerProduct(z).scalarMultiply(1 / update.variance()));
    }

    private void undoDiffuse(KalmanFilter.Update update) {
        double f = update.diffuseVariance();
        RealVector z = new ArrayRealVector(update.weights());
        RealVector k = new ArrayRealVector(update.diffuseGain()).mapDivide(f);
        RealMatrix l0 = identity.subtract(k.outerProduct(z));
        RealMatrix l1 = k.mapMultiply(update.variance())
                .subtract(new ArrayRealVector(update.gain()))
                .mapDivide(f)
                .outerProduct(z);
        RealMatrix square = z.outerProduct(z).scalarMultiply(1 / f);
        RealVector moreR = z.mapMultiply(update.error() / f).add(l1.preMultiply(r[0]));
        RealMatrix moreN1 = square.add(bothWays(between(l1, n[0], l0)));
        RealMatrix moreN2 = square.scalarMultiply(-update.variance() / f)
                .add(bothWays(between(l1, n[1], l0)))
                .add(between(l1, n[0], l1));
        passThrough(l0);
        r[1] = r[1].add(moreR);
        n[1] = n[1].add(moreN1);
        n[2] = n[2].add(moreN2);
    }

    private Belief correct(Belief predicted) {
        RealMatrix p = MatrixUtils.createRealMatrix(predicted.covariance());
        RealMatrix diffuse = MatrixUtils.createRealMatrix(predicted.diffuse());
        return new Belief(
                new ArrayRealVector(predicted.mean())
                        .add(p.operate(r[0]))
                        .add(diffuse.operate(r[1]))
                        .toArray(),
                p.subtract(between(p, n[0], p))
                        .subtract(bothWays(between(diffuse, n[1], p)))
                        .subtract(between(diffuse, n[2], diffuse))
                        .getData(),
                diffuse.subtract(between(diffuse, n[1], diffuse)).getData());
    }

    /** A′BC. */
    private static RealMatrix between(RealMatrix a, RealMatrix b, RealMatrix c) {
        return a.transpose().multiply(b).multiply(c);
    }

    private static RealMatrix bothWays(RealMatrix a) {
        return a.add(a.transpose());
    }
}
