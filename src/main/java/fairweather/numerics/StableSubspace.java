package fairweather.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.progress.CancelSignal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * The solutions of Ax = λBx with |λ| below some radius, by the inverse-free iteration of Bai, Demmel and Gu (1997). It
 * gives the subspace that an ordered QZ would, from orthogonal transformations alone.
 */
@API(status = INTERNAL)
public final class StableSubspace {

    /** Each step squares the roots, so this parts those that are within 1e-10 of the radius. */
    private static final int MOST_STEPS = 40;

    private static final double NULL = 1e-9;

    private StableSubspace() {}

    /** An orthonormal basis, a vector to a row; empty if the pencil is singular, so that every λ is a root. */
    public static Optional<double[][]> of(double[][] a, double[][] b, double radius, CancelSignal cancel) {
        int size = a.length;
        DMatrixRMaj left = new DMatrixRMaj(a);
        DMatrixRMaj right = new DMatrixRMaj(b);
        CommonOps_DDRM.scale(radius, right);
        double previous = Double.NaN;
        for (int step = 0; step < MOST_STEPS; step++) {
            cancel.throwIfCancelled();
            QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr();
            qr.decompose(CommonOps_DDRM.concatRowsMulti(right, left));
            DMatrixRMaj r = qr.getR(null, true);
            double volume = IntStream.range(0, size)
                    .mapToDouble(i -> Math.log(Math.abs(r.get(i, i))))
                    .sum();
            if (!Double.isFinite(volume)) {
                return Optional.empty();
            }
            DMatrixRMaj q = qr.getQ(null, false);
            left = CommonOps_DDRM.multTransA(CommonOps_DDRM.extract(q, 0, size, size, 2 * size), left, null);
            right = CommonOps_DDRM.multTransA(
                    -1, CommonOps_DDRM.extract(q, size, 2 * size, size, 2 * size), right, null);
            if (Math.abs(volume - previous) < 1e-11) {
                break;
            }
            previous = volume;
        }
        return nullSpace(left, right);
    }

    /** Of the left matrix, once the rows of the two together are orthonormal. */
    private static Optional<double[][]> nullSpace(DMatrixRMaj left, DMatrixRMaj right) {
        int size = left.numRows;
        ThinQr rows = ThinQr.of(CommonOps_DDRM.concatColumnsMulti(left, right).get2DData());
        if (rows.rank() < size) {
            return Optional.empty();
        }
        DMatrixRMaj even = new DMatrixRMaj(IntStream.range(0, size)
                .mapToObj(i -> Arrays.copyOf(rows.direction(i), size))
                .toArray(double[][]::new));
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(false, true, false);
        if (!svd.decompose(even)) {
            return Optional.empty();
        }
        double[][] directions = svd.getV(null, true).get2DData();
        return Optional.of(IntStream.range(0, size)
                .filter(i -> svd.getSingularValues()[i] < NULL)
                .mapToObj(i -> directions[i])
                .toArray(double[][]::new));
    }
}
