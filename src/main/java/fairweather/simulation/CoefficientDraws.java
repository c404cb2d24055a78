package fairweather.simulation;

import fairweather.engine.Program;
import fairweather.lanes.Rows;

/** Source {@code c}: once a trial, N(α̂, V), with each coefficient kept within its bounds. */
record CoefficientDraws(CoefficientFactor factor) implements Draws {
    static Draws of(Forecast forecast) {
        Program program = forecast.program();
        return new CoefficientDraws(new CoefficientFactor(
                forecast.estimated(),
                coefficient -> program.coefficient(coefficient).map(slot -> slot.row(0)),
                program.firstSpareRow(),
                program.lanes()));
    }

    @Override
    public int spareRows() {
        return factor.spareRows();
    }

    @Override
    public void write(Rows rows, RandomStreams random, long firstTrial) {
        factor.write(rows, random.states(Source.COEFFICIENTS, firstTrial, 0));
    }
}
