package fairweather.files.eviews;

import com.fasterxml.jackson.databind.JsonNode;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.files.importing.Word;
import fairweather.files.workfile.Page;
import fairweather.language.Exprs;
import fairweather.language.Given;
import fairweather.language.Limits;
import fairweather.language.References;
import fairweather.language.Statement;
import fairweather.numerics.Covariance;
import fairweather.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads an estimated equation that a model links to, with its stored coefficients, their covariance, and its standard error. */
final class LinkedEquation {
    private LinkedEquation() {}

    static ModelEquation read(Word link, Optional<Page> page, ModelScope scope) {
        String name = Wording.quote(link.text());
        JsonNode object = page.orElseThrow(() -> link.fault("this links to " + name
                        + ", which is in a workfile; open the .wf2, or break the model's links in EViews"))
                .find("equation", link.text())
                .orElseThrow(
                        () -> link.fault(
                                "this links to " + name
                                        + ", which is not an equation of this page; for a system, a VAR or another model, break the link in EViews"));
        String text = object.path("est string").asText();
        List<String> written = Arrays.stream(object.path("coef string")
                        .asText()
                        .toLowerCase(Locale.ROOT)
                        .strip()
                        .split("\\s+", -1))
                .toList();
        double[] values = Page.numbers(object.path("results").path("data"));
        if (values.length != written.size()
                || !Vectors.allFinite(values)
                || object.path("valid estimates").asInt() != 1) {
            throw link.fault("the equation " + name + " has no valid estimates; estimate it in EViews");
        }
        scope.estimated = written;
        try {
            Statement.Sides sides = new EviewsFormula(
                            Word.of(List.of(Word.piece(
                                    link.place().source() + ", equation " + link.text(), 1, text, 0, text.length()))),
                            scope)
                    .equation();
            List<Statement.Declared> coefficients = IntStream.range(0, values.length)
                    .mapToObj(i ->
                            new Statement.Declared(scope.coefficientName(written.get(i)), OptionalDouble.of(values[i])))
                    .toList();
            Set<String> constants =
                    coefficients.stream().map(one -> one.name().name()).collect(Collectors.toSet());
            // Moving averages, ARCH and the like have coefficients that the formula does not show.
            if (!References.names(Exprs.minus(sides.left(), sides.right())).containsAll(constants)) {
                throw link.fault(
                        "the equation " + name + " has terms, such as MA or ARCH ones, that cannot be honoured");
            }
            constants.addAll(scope.added.keySet());
            ModelEquation plain = ModelEquation.of(sides, false, constants, link.place());
            return new ModelEquation(
                    plain.variable(),
                    plain.left(),
                    plain.right(),
                    false,
                    coefficients,
                    Optional.of(
                            new Given(standardError(object, link), covariance(object, values.length, link, scope))));
        } finally {
            scope.estimated = List.of();
        }
    }

    /** A zero is left out of the file. */
    private static double standardError(JsonNode object, Word link) {
        return object.path("results")
                .path("summary")
                .path("summary stats")
                .valueStream()
                .filter(statistic -> statistic.path("token").asText().equals("@SE"))
                .map(statistic -> statistic.path("value").asDouble())
                .filter(value -> value >= 0)
                .findFirst()
                .orElseThrow(() -> link.fault(
                        "the equation " + Wording.quote(link.text()) + " has no standard error of the regression"));
    }

    /** The file has the upper triangle by rows, and our language the lower. */
    private static List<Double> covariance(JsonNode object, int size, Word link, ModelScope scope) {
        double[] upper = Page.numbers(object.path("results").path("covariance").path("data"));
        List<Double> lower = new ArrayList<>();
        for (int row = 0; row < size && upper.length == size * (size + 1L) / 2; row++) {
            for (int column = 0; column <= row; column++) {
                lower.add(upper[column * size - column * (column + 1) / 2 + row]);
            }
        }
        if (!lower.isEmpty()
                && Covariance.of(size, new Given(0, lower)::covariance).isPositiveSemidefinite()) {
            return lower;
        }
        if (size > Limits.LAG) {
            throw link.fault("the equation " + Wording.quote(link.text()) + " has too many coefficients");
        }
        scope.note(Diagnostic.warning(
                link.place(),
                "the equation " + Wording.quote(link.text())
                        + " has no sound covariance, so source c leaves its coefficients alone"));
        return Collections.nCopies(size * (size + 1) / 2, 0.0);
    }
}
