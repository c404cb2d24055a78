package fairweather.files.eviews;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.files.importing.Word;
import fairweather.language.Expr;
import fairweather.series.Period;
import java.util.Optional;
import org.apiguardian.api.API;

/** What the names in an EViews formula mean, besides series. */
@API(status = INTERNAL)
public interface Scope {
    Calendar calendar();

    /** A series or a scalar. */
    Expr.Name series(Word name);

    /** An element of a vector, counted from 1; empty if there is no vector of that name. */
    Optional<Expr> coefficient(Word vector, int index);

    /** Whether a name is known to be a series, so that a positive number after it is a lead. */
    boolean isSeries(Word name);

    /** What stands for an expression's value in a fixed period. */
    Expr fixed(Expr value, Period period, Word where);

    void note(Diagnostic note);
}
