package fairweather.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;

/** How all of a model's equations are estimated, as its {@code method} says. */
@API(status = INTERNAL)
public enum Estimator {
    OLS("ols"),
    /** Least squares for an equation that has no instruments. It is what a model gets by saying nothing. */
    TWO_STAGE("2sls"),
    /** As 2SLS, except that each ρ is found by least squares, by turns with the other coefficients, and needs no instrument. */
    COCHRANE_ORCUTT("corc"),

    SUR("sur"),
    THREE_STAGE("3sls"),
    LIML("liml"),
    FIML("fiml");

    private final String keyword;

    Estimator(String keyword) {
        this.keyword = keyword;
    }

    public static Estimator parse(String text) {
        return Arrays.stream(values())
                .filter(one -> one.keyword.equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no method " + Wording.quote(text) + "; choose from "
                        + Wording.quotedList(List.of(values()))));
    }

    /** Whether it takes all the equations over one sample. */
    public boolean isSystem() {
        return this != OLS && this != TWO_STAGE && this != COCHRANE_ORCUTT;
    }

    public String label() {
        return keyword.toUpperCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return keyword;
    }
}
