package fairweather.simulation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.estimation.EstimatedModel;
import fairweather.estimation.ModelKind;
import fairweather.lanes.Normals;
import fairweather.lanes.Rows;
import fairweather.numerics.CovarianceFactor;
import fairweather.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Draws source {@code c} one trial at a time, as {@link CoefficientDraws} does for a whole batch. It is immutable. */
@API(status = INTERNAL)
public final class CoefficientSampler {
    private final double[] estimates;
    private final double[][] factor;
    private final List<ModelKind.Bounds> bounds;
    private final int rank;
    private final RandomStreams streams;

    public CoefficientSampler(EstimatedModel estimated, long seed) {
        CovarianceFactor root = CovarianceFactor.of(estimated.coefficientCovariance());
        this.estimates =
                estimated.coefficients().stream().mapToDouble(estimated::value).toArray();
        this.factor = IntStream.range(0, estimates.length).mapToObj(root::row).toArray(double[][]::new);
        this.bounds = estimated.coefficients().stream()
                .map(ModelKind.of(estimated)::bounds)
                .toList();
        this.rank = root.rank();
        this.streams = new RandomStreams(seed, 0);
    }

    /** The first attempt, 0, is the draw that the trial has when none is rejected. */
    public double[] draw(long trial, int attempt) {
        Rows rows = new Rows(Normals.rowsFor(rank), 1);
        Normals.fill(rows, 0, rank, new long[] {streams.state(Source.COEFFICIENTS, trial, attempt)});
        double[] normals = new double[rank];
        Arrays.setAll(normals, row -> rows.get(row, 0));
        double[] drawn = new double[estimates.length];
        Arrays.setAll(
                drawn,
                i -> Math.max(
                        bounds.get(i).low(),
                        Math.min(bounds.get(i).high(), estimates[i] + Vectors.dot(factor[i], normals))));
        return drawn;
    }
}
