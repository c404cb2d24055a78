package fairweather.files.frbus;

import fairweather.diagnostics.Place;
import java.util.List;
import java.util.Map;

/**
 * One variable of {@code model.xml}, under VAR expectations.
 *
 * @param equation its text in EViews' syntax, by line; none if it is exogenous
 * @param coefficients by their names there, such as {@code y_eco(1)}
 * @param forwardLooking whether it also has an equation for model-consistent expectations
 */
record Variable(
        String name,
        String definition,
        boolean stochastic,
        List<Place> equation,
        Map<String, Double> coefficients,
        boolean forwardLooking) {}
