package fairweather.simulation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.estimation.EstimatedModel;
import fairweather.lanes.Rows;
import fairweather.language.Expr;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** Draws source {@code c} one trial at a time, as {@link CoefficientDraws} does for a whole batch. It is immutable. */
@API(status = INTERNAL)
public final class CoefficientSampler {
    private final int count;
    private final CoefficientFactor factor;
    private final RandomStreams streams;

    public CoefficientSampler(EstimatedModel estimated, long seed) {
        Map<Expr.Coefficient, Integer> rows = new HashMap<>();
        estimated.coefficients().forEach(coefficient -> rows.put(coefficient, rows.size()));
        this.count = rows.size();
        this.factor =
                new CoefficientFactor(estimated, coefficient -> Optional.ofNullable(rows.get(coefficient)), count, 1);
        this.streams = new RandomStreams(seed, 0);
    }

    /** The first attempt, 0, is the draw that the trial has when none is rejected. */
    public double[] draw(long trial, int attempt) {
        Rows rows = new Rows(count + factor.spareRows(), 1);
        factor.write(rows, new long[] {streams.state(Source.COEFFICIENTS, trial, attempt)});
        double[] drawn = new double[count];
        Arrays.setAll(drawn, row -> rows.get(row, 0));
        return drawn;
    }
}
