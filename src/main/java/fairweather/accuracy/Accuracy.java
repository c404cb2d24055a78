package fairweather.accuracy;

import fairweather.diagnostics.Diagnostic;
import java.util.List;

/** The result of a forecast test, finished or under way. */
public sealed interface Accuracy permits HoldOut, HorizonErrors, RivalForecasts {
    /** One line that says what was run. */
    String summary();

    List<Diagnostic> notes();
}
